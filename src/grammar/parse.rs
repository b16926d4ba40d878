//! Reads folded text against a pattern, in every way that it can be read.
//!
//! The nom parsers of [`Spelling`] read the tokens. The walk over the items is written out because nom commits to the
//! first alternative that matches, while here only the catalogue can say which reading is the right one.

use std::ops::Range;

use super::bytes::ByteSet;
use super::fold::Folded;
use super::spelling::literal;
use super::tolerance::{Tolerance, as_digits};
use super::{Field, FieldSet, FreeText, Item, MAX_FIELDS, Pattern, Slot, Spelling, Values};

/// Ends the walk on a pattern whose fields can split a text in very many ways.
const MAX_STEPS: usize = 20_000;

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
        let (bytes, bends) = (text.bytes(), |typed: &u8| tolerance.bends(*typed));
        let first = if tolerance == Tolerance::Exact { None } else { bytes.iter().position(bends) };
        let bent = first.and_then(|first| Some((first, bytes.iter().rposition(bends)? + 1)));
        let ahead = Ahead { text: bytes, openers: &self.openers, bent: bent.unwrap_or_default() };
        let (parse, placed) = (Parse::default(), FieldSet::NONE);
        let mut walk =
            Walk { pattern: self, fields, text, ahead, tolerance, visit, parse, placed, mended: *text, steps: 0 };
        walk.from(Position { item: 0, at: 0, read: FieldSet::NONE })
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
    ahead: Ahead<'w>,
    tolerance: Tolerance,
    visit: &'w mut dyn FnMut(&Parse, &Folded) -> bool,
    parse: Parse,
    /// The fields that `parse` has, also from readings that were given up. Those are cleared only when it is shown.
    placed: FieldSet,
    mended: Folded,
    steps: usize,
}

/// Looks ahead in the text, to give up a reading before any work is spent on it.
#[derive(Clone, Copy)]
struct Ahead<'w> {
    text: &'w [u8],
    openers: &'w [ByteSet],
    /// From the first character that passes for another to the last.
    bent: (usize, usize),
}

impl Ahead<'_> {
    /// Whether one of so many characters from `at` may pass for another.
    #[inline]
    fn bends(&self, at: usize, length: usize) -> bool {
        at < self.bent.1 && at + length > self.bent.0
    }

    /// False only if no reading goes on from here.
    #[inline]
    fn allows(&self, here: Position) -> bool {
        self.text.get(here.at).is_none_or(|next| self.openers[here.item].contains(*next) || self.bends(here.at, 1))
    }
}

/// How far one reading has come.
#[derive(Clone, Copy)]
struct Position {
    item: usize,
    at: usize,
    read: FieldSet,
}

impl Position {
    fn after(self, length: usize) -> Self {
        Self { item: self.item + 1, at: self.at + length, ..self }
    }
}

impl Walk<'_> {
    /// Reads the rest of the text. True ends the whole walk.
    ///
    /// Most items can be read in only one way that the next character allows. The loop follows an item's last way, and
    /// only those before it need a call.
    fn from(&mut self, mut here: Position) -> bool {
        let (items, text) = (self.pattern.items.as_slice(), self.ahead.text);
        self.steps += 1;
        if self.steps > MAX_STEPS {
            return false;
        }
        while let Some(next) = text.get(here.at).copied() {
            let Some(item) = items.get(here.item) else { return false };
            here = match item {
                Item::Literal { folded, .. } if self.take(folded, here.at) => here.after(folded.len()),
                Item::Literal { .. } => return false,
                Item::Hyphen { .. } if next == b'-' => here.after(1),
                Item::Hyphen { .. }
                    if self.ahead.bends(here.at, 1) && self.take(b"-", here.at) && self.from(here.after(1)) =>
                {
                    return true;
                }
                Item::Hyphen { ends_number: true } if numbers_run_together(self.text, here.at) => return false,
                Item::Hyphen { .. } => here.after(0),
                Item::Bracket { .. } if self.ahead.allows(here.after(0)) && self.from(here.after(0)) => return true,
                Item::Bracket { end, .. } if !self.ahead.allows(Position { item: *end, ..here }) => return false,
                Item::Bracket { end, fields } => Position { item: *end, ..self.leave_out(*fields, here) },
                Item::Field { index, spelling, optional } => {
                    let (ahead, mut last) = (self.ahead, None);
                    let is_done = match ahead.bends(here.at, spelling.longest) {
                        true => self.read_tolerantly(*index, spelling, here),
                        false => spelling.read(
                            &self.fields[*index],
                            &text[here.at..],
                            |length| ahead.allows(here.after(length)),
                            |slot, length| {
                                last.replace((slot, length)).is_some_and(|earlier| self.with(*index, earlier, here))
                            },
                        ),
                    };
                    match last {
                        _ if is_done => return true,
                        Some(last) if *optional && self.with(*index, last, here) => return true,
                        _ if *optional => self.leave_out(FieldSet::of(*index), here).after(0),
                        Some(last) if let Some(next) = self.place(*index, last, here) => next,
                        _ => return false,
                    }
                }
            };
        }
        self.finish(here)
    }

    #[inline(never)]
    fn finish(&mut self, here: Position) -> bool {
        let next = self.pattern.next_required(here.item);
        // A token that is no text at all still has to be read.
        if let Some((item, Item::Field { index, spelling, .. })) = next.map(|next| (next, &self.pattern.items[next]))
            && spelling.read(
                &self.fields[*index],
                &[],
                |_| true,
                |slot, _| self.with(*index, (slot, 0), Position { item, ..here }),
            )
        {
            return true;
        }
        (self.placed - here.read).iter().for_each(|field| self.parse.place(field, Slot::default(), 0..0));
        self.placed = here.read;
        self.parse.cut_short_at = next.map(|_| here.item);
        (next.is_some() || self.mended.bytes().last() != Some(&b'-')) && (self.visit)(&self.parse, &self.mended)
    }

    fn take(&mut self, meant: &[u8], at: usize) -> bool {
        let tolerance = self.tolerance;
        let passes = literal(meant, |typed, meant| tolerance.passes(typed, meant))(&self.ahead.text[at..]).is_ok();
        if passes && tolerance != Tolerance::Exact {
            self.mended.overwrite(at, meant);
        }
        passes
    }

    /// Reads on with a value of the given length in `field`.
    #[inline(never)]
    fn with(&mut self, field: usize, value: (Slot, usize), here: Position) -> bool {
        self.place(field, value, here).is_some_and(|next| self.from(next))
    }

    #[inline]
    fn place(&mut self, field: usize, (slot, length): (Slot, usize), here: Position) -> Option<Position> {
        // A field that is written twice must say the same twice.
        if here.read.contains(field) {
            return (self.parse.values.get(field) == slot).then(|| here.after(length));
        }
        self.parse.place(field, slot, here.at..here.at + length);
        self.placed |= FieldSet::of(field);
        Some(Position { read: here.read | FieldSet::of(field), ..here.after(length) })
    }

    fn leave_out(&mut self, fields: FieldSet, here: Position) -> Position {
        let left_out = (fields - here.read).iter().filter(|field| self.fields[*field].absent.is_some()).collect();
        self.parse.leave_out(self.fields, left_out, here.at);
        self.placed |= left_out;
        Position { read: here.read | left_out, ..here }
    }

    #[inline(never)]
    fn read_tolerantly(&mut self, index: usize, spelling: &Spelling, here: Position) -> bool {
        let (field, rest, tolerance) = (&self.fields[index], &self.ahead.text[here.at..], self.tolerance);
        let mut read = |meant: &[u8], slot: Slot| {
            self.ahead.allows(here.after(meant.len()))
                && self.take(meant, here.at)
                && self.with(index, (slot, meant.len()), here)
        };
        let may_begin = |token: &[u8]| token.first().is_none_or(|meant| tolerance.passes(rest[0], *meant));
        if spelling.tokens.iter().any(|(token, class)| may_begin(token) && read(token, Slot::choice(*class))) {
            return true;
        }
        let (fewest, most) = spelling.widths.unwrap_or((1, 0));
        for length in (fewest..=most.min(rest.len())).rev() {
            for digits in as_digits(&rest[..length], tolerance) {
                if spelling.number(field, &digits[..length]).is_some_and(|slot| read(&digits[..length], slot)) {
                    return true;
                }
            }
        }
        let Some(free_text) = &field.free_text else { return false };
        free_text.like.iter().any(|like| {
            let typed = rest.get(..like.len()).filter(|typed| FreeText::has_shape(like, typed));
            typed.is_some_and(|typed| read(typed, free_text.slot(typed)))
        })
    }
}
