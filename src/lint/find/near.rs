//! Finds the order code that a text misses so narrowly, and so near its start, that no scheme claims it.

use super::mistyped::{Suspect, is_own_order_code};
use super::prefilter::{LONG_RUN, Prefilter};
use super::split::Joint;
use crate::catalog::Catalog;
use crate::check::{self, Reading};
use crate::grammar::fold::Folded;

const GUESSES: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

impl<'c> Suspect<'_, 'c> {
    pub fn near_miss(&self, catalog: &'c Catalog, prefilter: &Prefilter) -> Option<Reading<'c>> {
        let (typed, letters) = (self.words.text(self.first, self.last), self.words.letters(self.first, self.last));
        let is_mixed = letters.iter().any(u8::is_ascii_digit) && letters.iter().take(3).any(u8::is_ascii_alphabetic);
        if typed.len() < LONG_RUN || !is_mixed {
            return None;
        }
        let text = Folded::new(typed).filter(|text| check::uncovered_series(catalog, text).is_none())?;
        let beyond_the_head = || {
            let meant = self.without_hyphens().into_iter().filter_map(|text| Folded::new(&text));
            let mut meant = meant.chain(std::iter::once_with(|| self.one_slip_away(catalog)).flatten());
            meant.find_map(|text| check::read(catalog, &text).filter(is_own_order_code))
        };
        with_another_head(catalog, prefilter, text.bytes())
            .or_else(|| prefilter.begins(letters).then(beyond_the_head)?)
    }

    /// The text with spaces for its hyphens, at the same byte offsets. `None` if it has none.
    pub fn without_hyphens(&self) -> Option<String> {
        let (words, mut text) = (self.words, self.words.text(self.first, self.last).to_owned());
        let start = words.list[self.first].span.start;
        let is_hyphen = |word: &usize| {
            words.joint(*word) == Joint::Tight
                && Folded::new(words.gap_before(*word)).is_some_and(|gap| gap.bytes() == b"-")
        };
        let gaps = (self.first + 1..=self.last)
            .filter(is_hyphen)
            .map(|word| words.list[word - 1].span.end..words.list[word].span.start);
        let replaced =
            gaps.map(|gap| text.replace_range(gap.start - start..gap.end - start, &" ".repeat(gap.len()))).count();
        (replaced > 0).then_some(text)
    }
}

/// Undoes each slip among the first three letters and digits. The prefilter spares nearly all the reading.
fn with_another_head<'c>(catalog: &'c Catalog, prefilter: &Prefilter, text: &[u8]) -> Option<Reading<'c>> {
    let mut places = (0..text.len()).filter(|at| text[*at].is_ascii_alphanumeric());
    let places = [places.next()?, places.next()?, places.next()?, places.next()?];
    let head = places.map(|at| text[at]);
    let read = |head: [u8; 3], pieces: [&[u8]; 3]| {
        check::read(catalog, &prefilter.begins(&head).then(|| Folded::join(pieces))??).filter(is_own_order_code)
    };
    let reordered = (0..3).find_map(|nth| {
        let (at, next) = (places[nth], places[nth + 1]);
        let (mut swapped, mut other) = (head, text[at..=next].to_vec());
        swapped.swap(nth, nth + 1);
        other.swap(0, next - at);
        let shorter = std::array::from_fn(|kept| head[kept + usize::from(kept >= nth)]);
        read([swapped[0], swapped[1], swapped[2]], [&text[..at], &other, &text[next + 1..]])
            .or_else(|| read(shorter, [&text[..at], &[], &text[at + 1..]]))
    });
    let guessed = |nth: usize, guess: u8| {
        let (at, after_last) = (places[nth], nth.checked_sub(1).map_or(0, |last| places[last] + 1));
        let longer = std::array::from_fn(|kept| if kept == nth { guess } else { head[kept - usize::from(kept > nth)] });
        let changed = std::array::from_fn(|kept| if kept == nth { guess } else { head[kept] });
        read(longer, [&text[..after_last], &[guess], &text[after_last..]])
            .or_else(|| (after_last < at).then(|| read(longer, [&text[..at], &[guess], &text[at..]]))?)
            .or_else(|| read(changed, [&text[..at], &[guess], &text[at + 1..]]))
    };
    reordered.or_else(|| (0..3).find_map(|nth| GUESSES.iter().find_map(|guess| guessed(nth, *guess))))
}
