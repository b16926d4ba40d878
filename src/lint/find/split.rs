//! Cuts a cell into words, at whose edges a code can begin and end.

use std::ops::Range;

use super::plain::plain;
use crate::grammar::fold::{Folded, MAX_CODE_LENGTH, fold_character};
use crate::words::{mentions, units};

/// No code is spelled in more pieces.
const MOST_WORDS: usize = 16;

/// How a word hangs on the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    /// By something that no code holds, such as a comma.
    Apart,
    /// By a space, or by nothing but a change of style, as in `4xAX20` and `AX20cover`.
    Loose,
    /// By punctuation alone, as the pieces of a code do.
    Tight,
}

pub struct Word {
    pub span: Range<usize>,
    pub joint: Joint,
    /// Its place in [`Words::folded`].
    letters: Range<usize>,
}

pub struct Words {
    /// The cell at its own byte offsets, with links blanked out and the stand-ins for a space replaced.
    pub text: String,
    pub list: Vec<Word>,
    /// The letters and digits of all words, as ASCII capitals.
    folded: Vec<u8>,
}

struct Glyph {
    byte: u8,
    is_lower: bool,
    span: Range<usize>,
}

impl Words {
    /// One of the `makers`, in folded letters, is a word of its own even where it is written onto a code.
    pub fn new(cell: &str, makers: &[Vec<u8>]) -> Self {
        let text = plain(cell);
        let glyph = |(at, character): (usize, char)| {
            let span = at..at + character.len_utf8();
            Some(Glyph { byte: letter_or_digit(character)?, is_lower: character.is_lowercase(), span })
        };
        let glyphs: Vec<_> = text.char_indices().filter_map(glyph).collect();
        let folded: Vec<_> = glyphs.iter().map(|glyph| glyph.byte).collect();
        let (mut list, mut start) = (Vec::<Word>::new(), 0);
        for run in glyphs.chunk_by(|one, next| one.span.end == next.span.start) {
            let (bytes, mut from) = (&folded[start..start + run.len()], 0);
            let is_mixed = bytes.iter().any(u8::is_ascii_digit) && !is_number(bytes);
            let parts = |at| {
                run.len() <= MAX_CODE_LENGTH
                    && (changes_case(run, bytes, at)
                        || is_mixed && (parts_at(bytes, at) || parts_from_a_maker(bytes, at, makers)))
            };
            for to in (1..=run.len()).filter(|at| *at == run.len() || parts(*at)) {
                let span = run[from].span.start..run[to - 1].span.end;
                let joint = match list.last() {
                    None => Joint::Apart,
                    // The `x` of `AX-20-8x10` is as much a part of the code as its hyphens are.
                    Some(last) if from > 0 && bytes[from] == b'X' && last.joint == Joint::Tight => Joint::Tight,
                    Some(last) => joint(&text[last.span.end..span.start]),
                };
                list.push(Word { span, joint, letters: start + from..start + to });
                from = to;
            }
            start += run.len();
        }
        let mut words = Self { text, list, folded };
        for word in 0..words.list.len() {
            if words.stands_apart(word) {
                words.list[word].joint = Joint::Apart;
            }
        }
        words
    }

    /// Whether a word cannot go on with the code before it, although a code may hold what stands between them.
    fn stands_apart(&self, word: usize) -> bool {
        let gap = self.gap_before(word);
        // The `x` of `8 x 10` is no unit of pieces.
        let is_a_count = || self.is_a_count(word) && !self.word(word + 1).starts_with(b"X");
        self.names_an_axis(word)
            || gap.contains('\t')
            || gap.contains(' ') && (self.numbers_a_copy(word) || self.resumes_a_sentence(word) || is_a_count())
    }

    /// Whether this is the letter of `X axis`, which is never the end of the code before it.
    fn names_an_axis(&self, word: usize) -> bool {
        let is_followed = || self.text[self.list[word].span.end..].trim_start().starts_with(['轴', '軸']);
        is_axis_letter(self.word(word)) && (matches!(self.word(word + 1), b"AXIS" | b"ACHSE") || is_followed())
    }

    /// Whether this is the number that a CAD program gives to a copy or a version, as in `AX20 (2)` and `AX20 v2`.
    fn numbers_a_copy(&self, word: usize) -> bool {
        let (typed, span) = (self.word(word), &self.list[word].span);
        let is_bracketed = self.gap_before(word).ends_with('(') && self.text[span.end..].starts_with(')');
        is_bracketed && is_number(typed) && typed.len() <= 2
            || self.text[span.clone()].starts_with('v') && is_number(&typed[1..])
    }

    /// Whether this is the `a` of `AX20 a cover`, although `AX20A` is a code too.
    fn resumes_a_sentence(&self, word: usize) -> bool {
        self.is_small_word(word) && self.turns_to_lower_case(word)
    }

    /// Whether this is a word in lower case after a code in capitals, and no unit, times sign or `l` for a length.
    fn turns_to_lower_case(&self, word: usize) -> bool {
        let has_lower_case = |word: usize| self.text(word, word).contains(char::is_lowercase);
        let with_letters = || (0..word).rev().take(MOST_WORDS).find(|earlier| !is_number(self.word(*earlier)));
        self.is_alphabetic(word)
            && self.gap_before(word).contains(' ')
            && !matches!(self.word(word), b"MM" | b"X" | b"L")
            && has_lower_case(word)
            && with_letters().is_some_and(|earlier| !has_lower_case(earlier))
    }

    /// Whether this is a word such as `and` or `is`.
    pub fn is_small_word(&self, word: usize) -> bool {
        self.is_alphabetic(word) && self.word(word).len() <= 3 && mentions::SMALL_WORDS.has(self.text(word, word))
    }

    fn is_alphabetic(&self, word: usize) -> bool {
        !self.word(word).is_empty() && self.word(word).iter().all(u8::is_ascii_alphabetic)
    }

    /// Whether this is a length with its unit, as `600mm` is, or the unit after one.
    pub fn is_millimetres(&self, word: usize) -> bool {
        let figure = self.word(word).strip_suffix(b"MM");
        let figure = figure.map(|figure| if figure.is_empty() { self.word(word.wrapping_sub(1)) } else { figure });
        figure.and_then(<[u8]>::last).is_some_and(u8::is_ascii_digit)
    }

    /// Whether these words are a code with spaces between its fields, as the catalogues print it.
    pub fn are_spelled_out(&self, first: usize, last: usize) -> bool {
        (first + 1..=last).filter(|word| self.gap_before(*word).contains(' ')).count() >= 3
    }

    /// Whether this is a number of pieces.
    pub fn is_a_count(&self, word: usize) -> bool {
        let has_a_unit = || {
            let after = self.text[self.list[word].span.end..].trim_start();
            after.starts_with(|first: char| first.is_alphabetic() || first == '×')
                && units::PIECES.strip_start(after).is_some()
        };
        is_number(self.word(word)) && has_a_unit()
    }

    /// Whether this begins a count such as `x4`. A longer figure after the sign is a length.
    pub fn is_times_a_count(&self, word: usize) -> bool {
        let figure =
            self.word(word).strip_prefix(b"X").map(|rest| if rest.is_empty() { self.word(word + 1) } else { rest });
        figure.is_some_and(|figure| is_number(figure) && figure.len() <= 2)
    }

    /// The letters and digits of the words from `first` to `last`.
    pub fn letters(&self, first: usize, last: usize) -> &[u8] {
        &self.folded[self.list[first].letters.start..self.list[last].letters.end]
    }

    /// The letters and digits of one word; none if there is no such word.
    pub fn word(&self, word: usize) -> &[u8] {
        self.list.get(word).map_or(&[], |word| &self.folded[word.letters.clone()])
    }

    pub fn joint(&self, word: usize) -> Joint {
        self.list.get(word).map_or(Joint::Apart, |word| word.joint)
    }

    /// What stands between a word and the one before it.
    pub fn gap_before(&self, word: usize) -> &str {
        match (word.checked_sub(1), self.list.get(word)) {
            (Some(before), Some(word)) => &self.text[self.list[before].span.end..word.span.start],
            _ => "",
        }
    }

    /// The bytes from `first` to `last`, with the bracket that closes one opened among them.
    pub fn span(&self, first: usize, last: usize) -> Range<usize> {
        let span = self.list[first].span.start..self.list[last].span.end;
        let closing = self.text[span.end..].chars().next().filter(|next| matches!(next, ')' | '）'));
        let is_open = || self.text[span.clone()].rfind(['(', '（']) > self.text[span.clone()].rfind([')', '）']);
        span.start..span.end + closing.filter(|_| is_open()).map_or(0, char::len_utf8)
    }

    pub fn text(&self, first: usize, last: usize) -> &str {
        &self.text[self.span(first, last)]
    }

    /// The last word that a code which begins with `first` can reach, over joints that `holds`.
    pub fn reach(&self, first: usize, holds: impl Fn(usize) -> bool) -> usize {
        (first + 1..first + MOST_WORDS).take_while(|word| holds(*word)).last().unwrap_or(first)
    }

    /// Whether this is a word of the language, rather than a piece of a code.
    pub fn is_prose(&self, word: usize) -> bool {
        let is_inner_piece =
            || self.joint(word + 1) == Joint::Tight && !self.text(word, word).contains(char::is_lowercase);
        // `AN` and `IS` may be pieces of a code in spaced spelling, unless the sentence goes on after them.
        let goes_on = || self.is_small_word(word + 1) || self.is_alphabetic(word + 1) && self.word(word + 1).len() >= 3;
        match self.word(word).len() {
            _ if !self.is_alphabetic(word) => false,
            4.. => !is_inner_piece(),
            length => {
                self.turns_to_lower_case(word)
                    || self.gap_before(word).contains(' ') && self.is_small_word(word) && (length == 3 || goes_on())
            }
        }
    }
}

/// The ASCII capital or digit that a character stands for or imitates.
pub fn letter_or_digit(character: char) -> Option<u8> {
    let byte = match character {
        '\0'..='\x7f' => character.to_ascii_uppercase() as u8,
        // Latin letters with an accent, and most characters of a Chinese or Japanese list.
        'À'..='Ö' | 'Ø'..='ɏ' | '\u{3000}'..='\u{d7ff}' => return None,
        _ => *Folded::new(character.encode_utf8(&mut [0; 4]))?.bytes().first()? & 0x7f,
    };
    byte.is_ascii_alphanumeric().then_some(byte)
}

pub fn is_axis_letter(word: &[u8]) -> bool {
    matches!(word, b"X" | b"Y" | b"Z")
}

pub fn is_number(word: &[u8]) -> bool {
    !word.is_empty() && word.iter().all(u8::is_ascii_digit)
}

/// How many letters a word begins with.
pub fn leading_letters(word: &[u8]) -> usize {
    word.iter().take_while(|byte| byte.is_ascii_alphabetic()).count()
}

fn joint(gap: &str) -> Joint {
    let is_space = |character: char| fold_character(character) == b' ';
    let is_inner = |character: char| b" -+*./()[]".contains(&fold_character(character)) || "□…".contains(character);
    match gap {
        " " => Joint::Loose,
        _ if !gap.chars().all(is_inner) => Joint::Apart,
        _ if gap.is_empty() || gap.contains(is_space) => Joint::Loose,
        _ => Joint::Tight,
    }
}

/// Whether the case shows that a word begins at `at`, as in `leftAX20` and `AX20cover`.
#[inline]
fn changes_case(run: &[Glyph], bytes: &[u8], at: usize) -> bool {
    let is_capital = |glyph: &Glyph| glyph.byte.is_ascii_alphabetic() && !glyph.is_lower;
    if run[at - 1].is_lower {
        return is_capital(&run[at]);
    }
    at > 2
        && run[..at].iter().any(is_capital)
        && leading_letters(&bytes[at..]) >= 3
        && run[at + 1..at + 3].iter().all(|glyph| glyph.is_lower)
}

/// Whether a count or a second code meets a code before `at`, in a run of letters and digits.
fn parts_at(bytes: &[u8], at: usize) -> bool {
    let (before, after) = bytes.split_at(at);
    let count = [&b"X"[..], b"PCS"].into_iter().find_map(|mark| before.strip_suffix(mark));
    let follows_a_count = count.is_some_and(is_number) && leading_letters(after) >= 2;
    let begins_a_factor =
        at > 1 && after.strip_prefix(b"X").is_some_and(|rest| is_number(rest.strip_suffix(b"MM").unwrap_or(rest)));
    follows_a_count || begins_a_factor || is_pair(before, after)
}

fn parts_from_a_maker(bytes: &[u8], at: usize, makers: &[Vec<u8>]) -> bool {
    let (before, after) = bytes.split_at(at);
    let may_be_a_code = |rest: &[u8]| leading_letters(rest) >= 2 && rest.iter().any(u8::is_ascii_digit);
    makers
        .iter()
        .any(|maker| before == maker && may_be_a_code(after) || after == maker && before.iter().any(u8::is_ascii_digit))
}

/// Whether these are two parts of one size, written like `AX20AY20` or `AXAY20`.
fn is_pair(one: &[u8], other: &[u8]) -> bool {
    let series = leading_letters(one);
    series >= 2
        && series == leading_letters(other)
        && one[0] == other[0]
        && is_number(&other[series..])
        && (one.len() == series || one[series..] == other[series..])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(cell: &str) -> Vec<String> {
        let words = Words::new(cell, &[b"ACME".to_vec()]);
        (0..words.list.len()).map(|word| words.text(word, word).to_owned()).collect()
    }

    #[test]
    fn counts_and_prose_come_apart_from_a_code() {
        assert_eq!(words("4xAB20"), ["4x", "AB20"]);
        assert_eq!(words("AB20*2"), ["AB20", "x2"]);
        assert_eq!(words("leftAB20cover"), ["left", "AB20", "cover"]);
        assert_eq!(words("ACMEAB20 AB20ACME ACME20"), ["ACME", "AB20", "AB20", "ACME", "ACME20"]);

        assert_eq!(words("AB20AC20 ABAC20"), ["AB20", "AC20", "AB", "AC20"]);
        assert_eq!(words("轴ＡＢ２０两套"), ["ＡＢ２０"]);
    }

    #[test]
    fn links_hold_no_words() {
        assert_eq!(words("[AB20](https://shop.example/AB30) example.com/AB40 or www.AB50.example"), ["AB20", "or"]);
    }
}
