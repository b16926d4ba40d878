//! Weighs how likely it is that a text which reads as a code was meant as one.
//!
//! Diodes, fasteners and other makers' parts are named like the beginnings of our codes. The longer the match, and the
//! more of it is letters, the less likely it is chance.

use super::split::{Joint, Words, is_axis_letter, is_number};
use crate::catalog::SchemeKind;
use crate::check::{Form, Reading};
use crate::rules::Verdict;

/// How far a text can be trusted to be a covered part. A row that names the maker removes all doubt.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Confidence {
    /// More likely something else. It is passed over, unless its row names the kind of part.
    Faint,
    /// It may be another maker's part, so its faults are only notes.
    Doubtful,
    Sure,
}

/// Three letters and two digits.
pub const NOTABLE: usize = 8;
/// Three letters and three digits, or four letters and one.
pub const TELLING: usize = 9;
/// Four letters and two digits.
pub const CONVINCING: usize = 10;

/// A letter counts two and a digit one.
pub fn weight(letters: impl IntoIterator<Item = u8>) -> usize {
    letters
        .into_iter()
        .map(|byte| 2 * usize::from(byte.is_ascii_alphabetic()) + usize::from(byte.is_ascii_digit()))
        .sum()
}

/// A hyphen binds words together, while words that only stand side by side may have nothing to do with each other.
fn weight_of(words: &Words, first: usize, last: usize) -> usize {
    let joints = |joint| (first + 1..=last).filter(|word| words.joint(*word) == joint).count().min(2);
    (weight(words.letters(first, last).iter().copied()) + joints(Joint::Tight)).saturating_sub(joints(Joint::Loose))
}

/// Whether other makers use this very spelling. A full order code is the maker's own.
pub fn is_trade_name(reading: &Reading<'_>) -> bool {
    let scheme = reading.scheme;
    scheme.many_sellers || scheme.generic && (scheme.model_count == 0 || !is_order_spelling(reading))
}

pub fn is_order_spelling(reading: &Reading<'_>) -> bool {
    std::ptr::eq(reading.pattern, reading.scheme.order_pattern())
}

/// A trade name in a size that the catalogue lacks. A diode is written without the catalogue's hyphen.
pub fn of_odd_size(reading: &Reading<'_>, words: &Words, first: usize, last: usize) -> Confidence {
    // Resistors and photodiodes have the two or three letters of the names that nobody owns, with any number after them.
    let letters = words.letters(first, last).iter().filter(|byte| byte.is_ascii_alphabetic()).count();
    if reading.scheme.many_sellers && letters <= 3 {
        return Confidence::Faint;
    }
    let is_as_catalogued = first == 0 && last == 1 && words.list.len() == 2 && words.joint(last) == Joint::Tight;
    if is_as_catalogued || weight_of(words, first, last) >= NOTABLE { Confidence::Doubtful } else { Confidence::Faint }
}

/// The confidence in the words from `first` to `last`, which read as they are written.
pub fn of_reading(reading: &Reading<'_>, words: &Words, first: usize, last: usize) -> Confidence {
    let weight = weight_of(words, first, last);
    let by_weight = |sure: usize, doubtful: usize| match weight {
        _ if weight >= sure => Confidence::Sure,
        _ if weight >= doubtful => Confidence::Doubtful,
        _ => Confidence::Faint,
    };
    let letters = words.letters(first, last).iter().filter(|byte| byte.is_ascii_alphabetic()).count();
    let is_whole_cell = first == 0 && last + 1 == words.list.len();
    // Two letters and a size are also a designator or a thread, but no other part is named like an actuator.
    let is_telling_alone = is_whole_cell && (letters > 2 || reading.scheme.info.kind == Some(SchemeKind::Actuator));
    match (reading.form, reading.verdict) {
        (Form::CutShort, _) if is_trade_name(reading) => by_weight(usize::MAX, CONVINCING),
        (Form::CutShort, Verdict::Invalid) => by_weight(CONVINCING + 3, CONVINCING + 1),
        (Form::CutShort, _) if is_telling_alone => by_weight(CONVINCING + 1, 0),
        (Form::CutShort, _) => by_weight(CONVINCING + 1, if letters > 2 { NOTABLE } else { CONVINCING }),
        (_, Verdict::Invalid) if is_trade_name(reading) => of_odd_size(reading, words, first, last),
        (_, Verdict::Invalid) => by_weight(CONVINCING, NOTABLE),
        _ if reading.is_whole && weight < TELLING && is_of_other_text(reading, words, first, last) => Confidence::Faint,
        (_, Verdict::Valid) => Confidence::Sure,
        _ => by_weight(if is_whole_cell { NOTABLE } else { TELLING }, 0),
    }
}

/// Whether a short code is rather a piece of a date, a measure, a longer name or a serial number.
fn is_of_other_text(reading: &Reading<'_>, words: &Words, first: usize, last: usize) -> bool {
    let (before, next) = (words.word(first.wrapping_sub(1)), words.word(last + 1));
    let is_spaced = (first + 1..=last).any(|word| words.joint(word) == Joint::Loose);
    let is_capitalised = !reading.scheme.generic
        && words.text(first, first).contains(char::is_lowercase)
        && words.text(first, first).starts_with(char::is_uppercase);
    let is_measure = words.joint(last + 1) == Joint::Loose
        && (next == b"MM" || next.starts_with(b"X") && !words.is_times_a_count(last + 1));
    let has_two_numbers = (first + 1..=last)
        .any(|word| is_number(words.word(word)) && words.word(word - 1).last().is_some_and(u8::is_ascii_digit));
    let has_decimals = words.gap_before(last + 1) == "." && is_number(next);
    let follows_a_prefix =
        last > first && words.gap_before(first) == "-" && before.len() <= 2 && !is_axis_letter(before);
    let is_figures = |word: &[u8]| word.len() >= 4 && word.iter().all(u8::is_ascii_hexdigit);
    let is_in_a_serial =
        words.gap_before(first) == "-" && is_figures(before) && words.gap_before(last + 1) == "-" && is_figures(next);
    is_spaced && (is_capitalised || is_measure || has_two_numbers) || has_decimals || follows_a_prefix || is_in_a_serial
}
