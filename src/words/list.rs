//! Finds the words of a list in a text, whatever their case, accents, spaces and punctuation.

use std::ops::Range;

use super::fold::{ANY_ENDING, fold_character, is_accent, is_significant};

/// No word of any list takes more bytes than this in a text.
const LONGEST_WORD: usize = 64;

/// Words and phrases that mean one thing.
pub struct WordList {
    /// Folded and sorted, so that the words which begin alike stand together.
    pub(super) words: &'static [&'static [u8]],
    /// Where the words that begin with each byte start. Most texts are told from all words by their first letter.
    starts: [u16; 257],
}

impl WordList {
    pub(super) const fn new(words: &'static [&'static [u8]]) -> Self {
        let (mut starts, mut byte, mut at) = ([0; 257], 0, 0);
        while byte < starts.len() {
            while at < words.len() && (words[at][0] as usize) < byte {
                at += 1;
            }
            starts[byte] = at as u16;
            byte += 1;
        }
        Self { words, starts }
    }

    /// Whether the whole text is one of the words, as `(Deleted)` is.
    pub fn has(&self, text: &str) -> bool {
        self.strip_start(text).is_some_and(|rest| !rest.contains(is_significant))
    }

    /// What follows the longest word that the text begins with. Spaces and punctuation may stand before the word.
    pub fn strip_start<'t>(&self, text: &'t str) -> Option<&'t str> {
        let text = &text[text.find(is_significant)?..];
        Some(&text[self.length_at_start(text)?..])
    }

    /// What stands before the longest word that the text ends with. Nothing may follow the word.
    pub fn strip_end<'t>(&self, text: &'t str) -> Option<&'t str> {
        let from = text.ceil_char_boundary(text.len().saturating_sub(LONGEST_WORD));
        let reaches_the_end = |at: &usize| self.length_at_start(&text[*at..]) == Some(text.len() - at);
        word_starts(text, from).find(reaches_the_end).map(|at| &text[..at])
    }

    /// The word that ends the text, also as the last part of a compound, as `platte` ends `Adapterplatte`.
    pub fn ending_of<'t>(&self, text: &'t str) -> Option<&'t str> {
        let tail = &text[text.ceil_char_boundary(text.len().saturating_sub(LONGEST_WORD))..];
        tail.char_indices().map(|(at, _)| &tail[at..]).find(|rest| self.length_at_start(rest) == Some(rest.len()))
    }

    /// Where the words stand in a text. Of two that begin at one place, it is the longer.
    pub fn places<'t>(&'t self, text: &'t str) -> impl Iterator<Item = Range<usize>> + 't {
        word_starts(text, 0).filter_map(|at| Some(at..at + self.length_at_start(&text[at..])?))
    }

    /// Whether one of the words stands anywhere in the text.
    pub fn occurs_in(&self, text: &str) -> bool {
        self.places(text).next().is_some()
    }

    /// The words in their folded form.
    #[cfg(test)]
    pub fn folded(&self) -> impl Iterator<Item = &'static str> {
        self.words.iter().map(|word| str::from_utf8(word).unwrap())
    }

    /// How many bytes the longest word takes that begins at the very start of the text, and ends where a word does.
    #[inline]
    fn length_at_start(&self, text: &str) -> Option<usize> {
        let first = *text.as_bytes().first()?;
        let may_begin = !first.is_ascii() || !self.beginning_with(first.to_ascii_lowercase()).is_empty();
        may_begin.then(|| self.longest_at_start(text))?
    }

    fn longest_at_start(&self, text: &str) -> Option<usize> {
        let (mut alike, mut depth, mut longest) = (self.words, 0, None);
        for (at, character) in text.char_indices().take_while(|(at, _)| *at < LONGEST_WORD) {
            if !is_significant(character) {
                if depth == 0 { break } else { continue }
            }
            fold_character(character, |byte| {
                alike = if depth == 0 { self.beginning_with(byte) } else { with_byte(alike, depth, byte) };
                depth += 1;
            });
            let (first, end) = (alike.first().filter(|_| depth > 0), at + character.len_utf8());
            let (Some(first), rest) = (first, &text[end..]) else { break };
            if alike.iter().take(2).any(|word| word.get(depth) == Some(&ANY_ENDING)) {
                let ending = rest.find(|next: char| !next.is_alphabetic() && !is_accent(next));
                longest = Some(end + ending.unwrap_or(rest.len()));
            } else if first.len() == depth && rest.chars().next().is_none_or(|next| is_boundary(character, next)) {
                longest = longest.max(Some(end));
            }
        }
        longest
    }

    fn beginning_with(&self, byte: u8) -> &'static [&'static [u8]] {
        &self.words[self.starts[usize::from(byte)].into()..self.starts[usize::from(byte) + 1].into()]
    }
}

/// Of words that are equal before `depth`, those that have `byte` there.
fn with_byte(words: &'static [&'static [u8]], depth: usize, byte: u8) -> &'static [&'static [u8]] {
    let later = &words[words.partition_point(|word| word.get(depth) < Some(&byte))..];
    &later[..later.partition_point(|word| word.get(depth) == Some(&byte))]
}

/// The offsets, from `from` on, at which a word begins.
fn word_starts(text: &str, from: usize) -> impl Iterator<Item = usize> {
    let mut before = text[..from].chars().next_back().unwrap_or(' ');
    text[from..].char_indices().filter_map(move |(at, character)| {
        let before = std::mem::replace(&mut before, character);
        (is_boundary(before, character) && is_significant(character)).then_some(from + at)
    })
}

/// Whether one word may end and another begin between two characters, as in `4pcs` and `QtyDelivered`.
#[inline(always)]
fn is_boundary(before: char, after: char) -> bool {
    // Chinese and Japanese put no spaces between words, and Korean none before an ending.
    let is_letter = |character: char| match character {
        '\0'..='\x7f' => character.is_ascii_alphabetic(),
        '\u{2e80}'..='\u{d7ff}' | '\u{ff66}'..='\u{ff9f}' => is_accent(character),
        _ => character.is_alphabetic() || is_accent(character),
    };
    let is_one_word = is_letter(before) && is_letter(after) && !(before.is_lowercase() && after.is_uppercase());
    let is_one_number = before.is_ascii_digit() && after.is_ascii_digit();
    !(is_one_word || is_one_number || is_accent(after))
}

#[cfg(test)]
mod tests {
    use crate::words::{headings, mentions, statuses, units};

    #[test]
    fn case_accents_width_and_punctuation_make_no_difference() {
        for text in
            ["QTY.", "Q'ty", "Ｑｔｙ", "数 量", "Množství", "MNOZSTVI", "Mnoz\u{30c}stvi\u{301}", "Ilosc", "КОЛ-ВО"]
        {
            assert!(headings::QUANTITY.has(text), "{text}");
        }
        assert!(headings::MAKER.has("ﾒｰｶｰ") && headings::MAKER.has("メーカ"));
        assert!(!headings::QUANTITY.has("Quantity surveyor") && !headings::QUANTITY.has("-"));
    }

    #[test]
    fn a_word_is_not_found_inside_another() {
        assert_eq!(mentions::BEFORE.strip_end("Foot for the"), Some("Foot "));
        assert_eq!(mentions::BEFORE.strip_end("Platform"), None);
        assert_eq!(mentions::BEFORE.strip_end("therefor"), None);
        assert_eq!(units::PIECES.strip_start("pcs, black"), Some(", black"));
        assert_eq!(units::PIECES.strip_start("setscrew"), None);
        assert!(statuses::WITHDRAWN.occurs_in("该零件已取消了") && !statuses::WITHDRAWN.occurs_in("avoid"));
        assert_eq!(mentions::MADE_PARTS.ending_of("Adapterplatte"), Some("platte"));
    }

    #[test]
    fn a_stem_takes_any_ending() {
        for text in ["zrušen", "Zrušeno", "отменена", "supprimées"] {
            assert!(statuses::WITHDRAWN.has(text), "{text}");
        }
        assert!(!statuses::WITHDRAWN.has("zrušeno dne"));
    }
}
