//! A length that stands apart from its code, as in `AX20 rail, 600 mm` and `600mm AX20`.

use std::ops::Range;

use super::kinds::without_kind_words;
use crate::words::{WordList, figures, units};

/// The figures of a longer text may be about anything.
const LONGEST_TEXT: usize = 200;

/// A smaller figure is a diameter or a width.
const SHORTEST: u32 = 100;

/// The length of the part whose code is at `code`, if only words for its `kinds` stand between the two.
pub fn beside(words: &str, code: Range<usize>, kinds: &[&'static WordList]) -> Option<u32> {
    if words.len() > LONGEST_TEXT {
        return None;
    }
    let mut text = words.to_owned();
    text.replace_range(code.clone(), &"|".repeat(code.len()));
    let (length, place) = only_length(&text)?;
    let between = text.get(code.end..place.start).or_else(|| text.get(place.end..code.start))?;
    says_nothing_else(between, kinds).then_some(length)
}

/// The length in a description that holds nothing else but the part's kind, as `Linear rail 600 mm` does.
pub fn described(text: &str, kinds: &[&'static WordList]) -> Option<u32> {
    let (length, place) = (text.len() <= LONGEST_TEXT).then(|| only_length(text))??;
    let (before, after) = (&text[..place.start], &text[place.end..]);
    let names_the_kind = kinds.iter().any(|kind| kind.occurs_in(text));
    (names_the_kind && says_nothing_else(before, kinds) && says_nothing_else(after, kinds)).then_some(length)
}

fn says_nothing_else(text: &str, kinds: &[&'static WordList]) -> bool {
    without_kind_words(text, &[kinds, &[&figures::LENGTH]].concat()).is_empty()
}

/// The one length in millimetres that a text has, with its place. A stroke, a range or a speed is none.
fn only_length(text: &str) -> Option<(u32, Range<usize>)> {
    let mut lengths = units::MILLIMETRES.places(text).filter_map(|unit| {
        let figure = text[..unit.start].trim_end();
        let before = figure.trim_end_matches(|last: char| last.is_ascii_digit());
        let length: u32 = figure[before.len()..].parse().ok().filter(|length| *length >= SHORTEST)?;
        Some((length, before.len()..unit.end))
    });
    let (length, place) = lengths.next().filter(|_| lengths.next().is_none())?;
    let after = &text[place.end..];
    let is_of_another = after.starts_with('/') || figures::STROKE.strip_start(after).is_some();
    (!is_of_another).then_some((length, place))
}
