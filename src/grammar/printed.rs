//! Reads a code that is written just as it is printed, which nearly all are. That needs no search, and no printing after.

use std::ops::Range;

use super::{Class, Field, FieldSet, Item, Parse, Pattern, Slot, Spelling};

impl Pattern {
    /// A reading that prints as `text`. `None` says nothing: [`parse`](Self::parse) may still find one.
    pub fn parse_as_printed(&self, fields: &[Field], text: &[u8]) -> Option<Parse> {
        let mut reader = Reader { items: &self.items, fields, text, parse: Parse::default() };
        let (end, _) = reader.read(0..self.items.len(), 0)?;
        (end == text.len() && !self.repeats_a_field && !text.ends_with(b"-")).then_some(reader.parse)
    }
}

struct Reader<'r> {
    items: &'r [Item],
    fields: &'r [Field],
    text: &'r [u8],
    parse: Parse,
}

impl Reader<'_> {
    /// Where the text of these items ends, and whether it has a value that could not be left out.
    fn read(&mut self, Range { start: mut item, end }: Range<usize>, mut at: usize) -> Option<(usize, bool)> {
        let mut says_something = false;
        while item < end {
            let rest = &self.text[at..];
            match &self.items[item] {
                Item::Literal { written, .. } => at += rest.starts_with(written.as_bytes()).then_some(written.len())?,
                Item::Hyphen { .. } => at += rest.starts_with(b"-").then_some(1)?,
                Item::Bracket { end, .. } if rest.is_empty() => item = end - 1,
                Item::Bracket { end, fields } => {
                    match self.read(item + 1..*end, at) {
                        Some((after, true)) => (at, says_something) = (after, true),
                        _ => self.parse.leave_out(self.fields, *fields, at),
                    }
                    item = end - 1;
                }
                Item::Field { index, spelling, optional } => {
                    let field = &self.fields[*index];
                    if let Some((slot, length)) = value(field, spelling, rest) {
                        self.parse.place(*index, slot, at..at + length);
                        (at, says_something) = (at + length, says_something || Some(slot.class) != field.absent);
                    } else if *optional && spelling.token(field.absent?).is_none_or(str::is_empty) {
                        self.parse.leave_out(self.fields, FieldSet::of(*index), at);
                    } else {
                        return None;
                    }
                }
            }
            item += 1;
        }
        Some((at, says_something))
    }
}

/// The longest printed form of a value that `text` begins with, and its length.
fn value(field: &Field, spelling: &Spelling, text: &[u8]) -> Option<(Slot, usize)> {
    let (fewest, most) = spelling.widths.unwrap_or_default();
    let digits = &text[..text.iter().take(most).take_while(|byte| byte.is_ascii_digit()).count()];
    if digits.is_empty() {
        let (length, class) = spelling.printed_token(text)?;
        return Some((Slot::choice(class), length));
    }
    let slot = spelling.number(field, digits)?;
    let is_printed = match field.class(slot.class) {
        Class::Span { .. } => digits.len() == fewest || digits.len() > fewest && digits[0] != b'0',
        _ => spelling.token(slot.class)?.as_bytes() == digits,
    };
    is_printed.then_some((slot, digits.len()))
}
