//! A second code that is written in brief beside the first.

use super::split::{Words, is_number, leading_letters};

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

/// The code that the word `next` stands for, as `30` does in `AX20/30`, `30H` in `AX20H/30H` and `AY` in `AX20/AY`.
pub fn after(words: &Words, code: &str, next: usize) -> Option<String> {
    let word = words.word(next);
    let typed = String::from_utf8_lossy(word);
    if !["/", "／"].contains(&words.gap_before(next).trim()) || words.is_a_count(next) {
        None
    } else if is_number(word) {
        let stem = code.trim_end_matches(char::is_numeric);
        // In `AX20/2` the number is a count or a page.
        (word.len() >= code[stem.len()..].chars().count() && stem.len() < code.len()).then(|| format!("{stem}{typed}"))
    } else if leading_letters(word) == 0 {
        Some(code.chars().take_while(char::is_ascii_alphabetic).chain(typed.chars()).collect())
    } else {
        let size = code.trim_start_matches(char::is_alphabetic);
        let is_a_series = word.len() == leading_letters(word) && word.len() == code.len() - size.len();
        // In `AX-CV20/AX-SR20` the word begins a whole code.
        let is_a_size = size.trim_start_matches(['-', ' ']).starts_with(char::is_numeric);
        (is_a_series && is_a_size && !is_number(words.word(next + 1))).then(|| format!("{typed}{size}"))
    }
}
