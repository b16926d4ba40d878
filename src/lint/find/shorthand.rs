//! What people write around a code: a second code in brief, a count, or that the row's part is only *for* it.

use super::words::{Words, is_number, leading_letters};

/// Words after which a code names what the row's part belongs to, or what it has taken the place of.
const FOR: &str = "for|for the|fits|suits|to fit|to suit|für|fuer|pour|用于|用於|适用|適用|适用于|適用於|\
    replaces|supersedes|was|formerly|previously|instead of|changed from|deleted|removed|ersetzt|statt|anstatt|\
    删除|刪除|取消|替代|代替|原为|原為|原型号|旧型番";

/// The code that the word before `first` stands for, as `AX` does in `AX/AY20`.
pub fn before(words: &Words, first: usize, last: usize) -> Option<String> {
    let (series, code) = (words.word(first.checked_sub(1)?), words.word(first));
    let is_a_series = series.len() == leading_letters(series)
        && series.len() == leading_letters(code)
        && series.first() == code.first();
    let is_paired = is_a_series && ["", "/", "／", "+", "&", "-"].contains(&words.gap_before(first).trim());
    let rest = words.text(first, last).chars().skip(series.len());
    is_paired.then(|| series.iter().map(|byte| char::from(*byte)).chain(rest).collect())
}

/// The code that the word `next` stands for, as `30` does in `AX20/30` and `AY` in `AX20/AY`.
pub fn after(words: &Words, code: &str, next: usize) -> Option<String> {
    let word = words.word(next);
    let typed = String::from_utf8_lossy(word);
    if !["/", "／"].contains(&words.gap_before(next)) {
        None
    } else if is_number(word) {
        let stem = code.trim_end_matches(char::is_numeric);
        // In `AX20/2` the number is a count or a page.
        (word.len() >= code[stem.len()..].chars().count() && stem.len() < code.len()).then(|| format!("{stem}{typed}"))
    } else {
        let size = code.trim_start_matches(char::is_alphabetic);
        let is_a_series = word.len() == leading_letters(word) && word.len() == code.len() - size.len();
        // In `AX-CV20/AX-SR20` the word begins a whole code.
        let is_a_size = size.trim_start_matches(['-', ' ']).starts_with(char::is_numeric);
        (is_a_series && is_a_size && !is_number(words.word(next + 1))).then(|| format!("{typed}{size}"))
    }
}

/// The count in `4x AX20`, `4 pcs AX20` or `AX20 x4`.
pub fn count(words: &Words, first: usize, last: usize) -> Option<f64> {
    let number =
        |word: &[u8]| std::str::from_utf8(word).ok().filter(|_| is_number(word) && word.len() <= 2)?.parse().ok();
    let (mark, next) = (words.word(first.wrapping_sub(1)), words.word(last + 1));
    let before = [&b"X"[..], b"PCS"].into_iter().find_map(|unit| match mark.strip_suffix(unit)? {
        [] => number(words.word(first.wrapping_sub(2))),
        digits => number(digits),
    });
    before.or_else(|| match next.strip_prefix(b"X")? {
        [] => number(words.word(last + 2)),
        digits => number(digits),
    })
}

pub fn is_only_mentioned(words: &Words, first: usize) -> bool {
    let before = words.text[..words.list[first].span.start].trim_end_matches([' ', ':', '：']);
    // In `AX20 deleted: AY20` the word is about the code before it.
    let is_about_another =
        |rest: &str, word: &str| word.ends_with("ed") && rest.trim_end().ends_with(|last: char| last.is_ascii_digit());
    !before.is_empty()
        && FOR.split('|').any(|word| {
            let (rest, ending) = before.split_at_checked(before.len().saturating_sub(word.len())).unwrap_or_default();
            ending.eq_ignore_ascii_case(word)
                && !(word.is_ascii() && rest.ends_with(char::is_alphabetic))
                && !is_about_another(rest, word)
        })
}
