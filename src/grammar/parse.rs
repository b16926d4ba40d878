//! Reads folded text against a pattern, in every way that it can be read.
//!
//! The nom parsers of [`Spelling`] read the tokens. The walk over the items is written out because nom commits to the
//! first alternative that matches, while here only the catalogue can say which reading is the right one.

use std::ops::Range;

use super::fold::{Folded, has_look_alike, looks_like};
use super::spelling::literal;
use super::{Field, FieldSet, FreeText, Item, MAX_FIELDS, Pattern, Slot, Spelling, Values};

/// In a text that is read with [`Tolerance::Wildcard`], stands for any one character.
pub const WILDCARD: u8 = 1;

/// Ends the walk on a pattern whose fields can split a text in very many ways.
const MAX_STEPS: usize = 20_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tolerance {
    Exact,
    LookAlikes,
    Wildcard,
}

impl Tolerance {
    pub fn passes(self, typed: u8, meant: u8) -> bool {
        typed == meant
            || match self {
                Self::Exact => false,
                Self::LookAlikes => looks_like(typed, meant),
                Self::Wildcard => typed == WILDCARD,
            }
    }

    /// Whether `typed` passes for anything but itself.
    pub fn bends(self, typed: u8) -> bool {
        match self {
            Self::Exact => false,
            Self::LookAlikes => has_look_alike(typed),
            Self::Wildcard => typed == WILDCARD,
        }
    }
}

/// One way to read a text.
#[derive(Clone, Copy, Default)]
pub struct Parse {
    pub values: Values,
    spans: [(u8, u8); MAX_FIELDS],
    /// The item before which the text stops too early.
    pub cut_short_at: Option<usize>,
}

impl Parse {
    /// Where a field stands in the folded text; empty if it is not written.
    pub fn span(&self, field: usize) -> Range<usize> {
        usize::from(self.spans[field].0)..usize::from(self.spans[field].1)
    }

    pub(super) fn place(&mut self, field: usize, slot: Slot, span: Range<usize>) {
        self.values.set(field, slot);
        self.spans[field] = (span.start as u8, span.end as u8);
    }

    pub(super) fn leave_out(&mut self, fields: &[Field], left_out: FieldSet, at: usize) {
        for field in left_out.iter() {
            self.place(field, fields[field].absent.map(Slot::choice).unwrap_or_default(), at..at);
        }
    }
}

impl Pattern {
    /// Shows `visit` each reading, with the text as it should have been typed, until it says true.
    pub fn parse(
        &self,
        fields: &[Field],
        text: &Folded,
        tolerance: Tolerance,
        visit: &mut dyn FnMut(&Parse, &Folded) -> bool,
    ) -> bool {
        let parse = Parse::default();
        Walk { pattern: self, fields, text, tolerance, visit, parse, mended: *text, steps: 0 }.from(0, 0)
    }
}

/// Whether a hyphen that is not at `at` was needed there to tell where a number ends.
pub(super) fn numbers_run_together(text: &Folded, at: usize) -> bool {
    let is_digit = |at: usize| text.bytes().get(at).is_some_and(u8::is_ascii_digit);
    at > 0 && is_digit(at - 1) && is_digit(at) && !text.has_gap_before(at)
}

struct Walk<'w> {
    pattern: &'w Pattern,
    fields: &'w [Field],
    text: &'w Folded,
    tolerance: Tolerance,
    visit: &'w mut dyn FnMut(&Parse, &Folded) -> bool,
    parse: Parse,
    mended: Folded,
    steps: usize,
}

impl Walk<'_> {
    /// Reads the text from `at` with the items from `item`. True ends the whole walk.
    fn from(&mut self, item: usize, at: usize) -> bool {
        let (pattern, rest) = (self.pattern, &self.text.bytes()[at..]);
        self.steps += 1;
        if rest.is_empty() {
            return self.finish(item, at);
        }
        match pattern.items.get(item).filter(|_| self.steps < MAX_STEPS) {
            None => false,
            Some(Item::Literal { folded, .. }) => self.take(folded, at) && self.from(item + 1, at + folded.len()),
            Some(Item::Hyphen { ends_number }) => {
                if self.take(b"-", at) && self.from(item + 1, at + 1) {
                    return true;
                }
                let is_needed = rest[0] == b'-' || *ends_number && numbers_run_together(self.text, at);
                !is_needed && self.from(item + 1, at)
            }
            Some(Item::Bracket { end, fields }) => self.from(item + 1, at) || self.without(*fields, *end, at),
            Some(Item::Field { index, spelling, optional }) => {
                let field = &self.fields[*index];
                let found = match self.tolerance {
                    Tolerance::Exact => {
                        spelling.read(field, rest, |slot, length| self.with(item, *index, slot, at, length))
                    }
                    _ => self.read_tolerantly(item, *index, spelling, at),
                };
                found || *optional && self.without(FieldSet::of(*index), item + 1, at)
            }
        }
    }

    fn finish(&mut self, item: usize, at: usize) -> bool {
        let next = self.pattern.next_required(item);
        // A token that is no text at all still has to be read.
        if let Some((next, Item::Field { index, spelling, .. })) = next.map(|next| (next, &self.pattern.items[next]))
            && spelling.read(&self.fields[*index], &[], |slot, _| self.with(next, *index, slot, at, 0))
        {
            return true;
        }
        self.parse.cut_short_at = next.map(|_| item);
        (next.is_some() || self.mended.bytes().last() != Some(&b'-')) && (self.visit)(&self.parse, &self.mended)
    }

    fn take(&mut self, meant: &[u8], at: usize) -> bool {
        let tolerance = self.tolerance;
        let passes = literal(meant, |typed, meant| tolerance.passes(typed, meant))(&self.text.bytes()[at..]).is_ok();
        if passes && tolerance != Tolerance::Exact {
            self.mended.overwrite(at, meant);
        }
        passes
    }

    fn with(&mut self, item: usize, field: usize, slot: Slot, at: usize, length: usize) -> bool {
        // A field that is written twice must say the same twice.
        if self.parse.values.has(field) {
            return self.parse.values.get(field) == slot && self.from(item + 1, at + length);
        }
        self.parse.place(field, slot, at..at + length);
        let found = self.from(item + 1, at + length);
        self.parse.place(field, Slot::default(), 0..0);
        found
    }

    fn without(&mut self, fields: FieldSet, item: usize, at: usize) -> bool {
        let left_out = fields.iter().filter(|field| !self.parse.values.has(*field)).collect();
        self.parse.leave_out(self.fields, left_out, at);
        let found = self.from(item, at);
        left_out.iter().for_each(|field| self.parse.place(field, Slot::default(), 0..0));
        found
    }

    fn read_tolerantly(&mut self, item: usize, index: usize, spelling: &Spelling, at: usize) -> bool {
        let (field, rest, tolerance) = (&self.fields[index], &self.text.bytes()[at..], self.tolerance);
        for (token, class) in &spelling.tokens {
            if self.take(token, at) && self.with(item, index, Slot::choice(*class), at, token.len()) {
                return true;
            }
        }
        let (fewest, most) = spelling.widths.unwrap_or((1, 0));
        for length in (fewest..=most.min(rest.len())).rev() {
            for digits in as_digits(&rest[..length], tolerance) {
                let Some(slot) = spelling.number(field, &digits[..length]) else { continue };
                if self.take(&digits[..length], at) && self.with(item, index, slot, at, length) {
                    return true;
                }
            }
        }
        let Some(free_text) = &field.free_text else { return false };
        free_text.like.iter().any(|like| {
            let typed = rest.get(..like.len()).filter(|typed| FreeText::has_shape(like, typed));
            typed.is_some_and(|typed| {
                self.take(typed, at) && self.with(item, index, free_text.slot(typed), at, like.len())
            })
        })
    }
}

/// The runs of digits that `typed` passes for: ten where it has a wildcard, else one at most.
fn as_digits(typed: &[u8], tolerance: Tolerance) -> impl Iterator<Item = [u8; 16]> {
    let last_guess = if typed.contains(&WILDCARD) { b'9' } else { b'0' };
    (b'0'..=last_guess).map_while(move |guess| {
        let mut digits = [0; 16];
        for (digit, typed) in digits.iter_mut().zip(typed) {
            *digit = match *typed {
                WILDCARD => guess,
                b'0'..=b'9' => *typed,
                _ => (b'0'..=b'9').find(|meant| tolerance.passes(*typed, *meant))?,
            };
        }
        Some(digits)
    })
}
