//! How one field is written at one place in a pattern, and the nom parsers that read it.

use std::collections::BTreeSet;

use nom::bytes::complete::{tag, take, take_while_m_n};
use nom::combinator::verify;
use nom::{IResult, Parser};
use serde::{Deserialize, Serialize};

use super::fold::Folded;
use super::{Class, ClassId, Field, FreeText, Slot};

/// Tokens as the grammar gives them, each with the class that it stands for.
pub type Tokens = Vec<(String, ClassId)>;

type Read<'t> = IResult<&'t [u8], &'t [u8], ()>;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Spelling {
    /// Folded, and sorted so that those with one first byte stand together.
    pub tokens: Vec<(Vec<u8>, ClassId)>,
    /// The first byte of each token that has one, side by side for a quick search.
    initials: Vec<u8>,
    /// The token that is printed, by class.
    printed: Vec<Option<String>>,
    /// The printed tokens that are short, longest first: their bytes as a number, their length and their class.
    packed: Vec<(u64, u8, ClassId)>,
    /// The fewest and the most digits of a number.
    pub widths: Option<(usize, usize)>,
    /// The different shapes that the field is written in: `#` is a digit, `@` a letter and `?` either.
    pub shapes: Vec<Vec<u8>>,
    /// The length of the longest of them.
    pub longest: usize,
}

impl Spelling {
    /// A `loose` spelling also reads each token without its leading zeros.
    pub fn new(field: &Field, written: &Tokens, widths: Option<(usize, usize)>, loose: bool) -> Self {
        let mut printed = vec![None; field.classes.len()];
        let mut tokens = Vec::new();
        for (token, class) in written {
            printed[usize::from(*class)].get_or_insert_with(|| token.clone());
            let folded = Folded::new(token).map(|folded| folded.bytes().to_vec()).unwrap_or_default();
            let zeros = folded.windows(2).take_while(|pair| loose && pair[0] == b'0' && pair[1].is_ascii_digit());
            for form in (0..=zeros.count()).map(|dropped| &folded[dropped..]) {
                for form in [form.to_vec(), form.iter().copied().filter(|byte| *byte != b'-').collect()] {
                    if !tokens.contains(&(form.clone(), *class)) {
                        tokens.push((form, *class));
                    }
                }
            }
        }
        tokens.sort_by_key(|(token, _)| token.first().copied());
        if let (Some(number), Some((width, _))) = (&field.number, widths) {
            for (raw, class) in &number.starts {
                if matches!(field.class(*class), Class::Choice { .. }) {
                    printed[usize::from(*class)].get_or_insert_with(|| format!("{raw:0width$}"));
                }
            }
        }
        let widths = widths.map(|(fewest, most)| (if loose { 1 } else { fewest }, most));
        let numbers = widths.into_iter().flat_map(|(fewest, most)| fewest..=most).map(|width| vec![b'#'; width]);
        let texts = field.free_text.iter().flat_map(|free_text| &free_text.like).map(String::as_bytes);
        let texts = tokens.iter().map(|(token, _)| token.as_slice()).chain(texts);
        let shapes: BTreeSet<Vec<u8>> =
            texts.map(|text| text.iter().copied().map(shape).collect()).chain(numbers).collect();
        let mut packed: Vec<_> = field
            .class_ids()
            .filter_map(|class| {
                let token = printed[usize::from(class)].as_ref().filter(|token| (1..8).contains(&token.len()))?;
                Some((first_bytes(token.as_bytes()), token.len() as u8, class))
            })
            .collect();
        packed.sort_by_key(|(_, length, _)| std::cmp::Reverse(*length));
        Self {
            packed,
            initials: tokens.iter().filter_map(|(token, _)| token.first().copied()).collect(),
            tokens,
            printed,
            widths,
            longest: shapes.iter().map(Vec::len).max().unwrap_or(0),
            shapes: shapes.into_iter().collect(),
        }
    }

    pub fn token(&self, class: ClassId) -> Option<&str> {
        self.printed[usize::from(class)].as_deref()
    }

    /// The length and the class of the longest printed token that `text` begins with, if that is a short one.
    #[inline]
    pub fn printed_token(&self, text: &[u8]) -> Option<(usize, ClassId)> {
        let start = first_bytes(text);
        let (_, length, class) =
            self.packed.iter().find(|(token, length, _)| start & ((1 << (8 * length)) - 1) == *token)?;
        Some((usize::from(*length), *class))
    }

    /// Whether the members of `class` have a written form here.
    pub fn writes(&self, field: &Field, class: ClassId) -> bool {
        match field.class(class) {
            Class::Unknown => false,
            Class::Choice { .. } => self.token(class).is_some(),
            Class::Span { .. } => self.widths.is_some(),
            Class::Other { .. } => true,
        }
    }

    pub fn write(&self, field: &Field, slot: Slot, code: &mut String) {
        match field.class(slot.class) {
            Class::Unknown | Class::Choice { .. } => code.push_str(self.token(slot.class).unwrap_or_default()),
            Class::Span { .. } => {
                let mut buffer = itoa::Buffer::new();
                let digits = buffer.format(slot.raw);
                (digits.len()..self.widths.map_or(0, |(fewest, _)| fewest)).for_each(|_| code.push('0'));
                code.push_str(digits);
            }
            Class::Other { .. } => code.extend(FreeText::unpack(slot.raw)),
        }
    }

    /// Offers each way to read the field at the start of `text`, with its length, until `accept` says true. Only
    /// lengths at which it `can_end` are offered.
    pub fn read(
        &self,
        field: &Field,
        text: &[u8],
        can_end: impl Fn(usize) -> bool,
        mut accept: impl FnMut(Slot, usize) -> bool,
    ) -> bool {
        let (empty, others) = self.tokens.split_at(self.tokens.len() - self.initials.len());
        if empty.iter().any(|(_, class)| can_end(0) && accept(Slot::choice(*class), 0)) {
            return true;
        }
        let Some(first) = text.first() else { return false };
        for (_, (token, class)) in self.initials.iter().zip(others).filter(|(initial, _)| *initial == first) {
            // The first byte is known to match, and most tokens have no other.
            let matches = token.len() == 1 || Read::is_ok(&tag(token.as_slice())(text));
            if matches && can_end(token.len()) && accept(Slot::choice(*class), token.len()) {
                return true;
            }
        }
        if let Some((fewest, most)) = self.widths
            && let Read::Ok((_, digits)) = take_while_m_n(fewest, most, |byte: u8| byte.is_ascii_digit()).parse(text)
        {
            for length in (fewest..digits.len() + 1).rev().filter(|length| can_end(*length)) {
                if self.number(field, &digits[..length]).is_some_and(|slot| accept(slot, length)) {
                    return true;
                }
            }
        }
        let Some(free_text) = &field.free_text else { return false };
        free_text.like.iter().any(|like| {
            let Ok((_, read)) = literal(like.as_bytes(), |typed, mark| FreeText::allows(mark, typed))(text) else {
                return false;
            };
            let is_free = can_end(read.len()) && self.tokens.iter().all(|(token, _)| token != read);
            is_free && accept(free_text.slot(read), read.len())
        })
    }

    /// The slot that `digits` stand for. Leading zeros may only fill the field's own width.
    pub fn number(&self, field: &Field, digits: &[u8]) -> Option<Slot> {
        let padded_to = field.number.as_ref()?.widths.0.max(self.widths?.0);
        if digits.len() > padded_to && digits[0] == b'0' {
            return None;
        }
        field.slot_of_digits(digits.iter().fold(0, |raw, digit| raw * 10 + u64::from(digit - b'0')))
    }
}

/// Up to eight bytes, the first of them lowest.
#[inline]
fn first_bytes(text: &[u8]) -> u64 {
    let fewer = || text.iter().rev().fold(0, |bytes, byte| bytes << 8 | u64::from(*byte));
    text.first_chunk().map_or_else(fewer, |bytes| u64::from_le_bytes(*bytes))
}

/// A character as it stands in one of [`Spelling::shapes`].
pub fn shape(byte: u8) -> u8 {
    match byte {
        b'0'..=b'9' => b'#',
        b'A'..=b'Z' => b'@',
        other => other,
    }
}

/// Reads as many bytes as `meant` has, if each passes for its counterpart.
pub fn literal<'t>(meant: &[u8], passes: impl Fn(u8, u8) -> bool) -> impl Fn(&'t [u8]) -> Read<'t> {
    move |text| {
        let alike = |typed: &[u8]| typed.iter().zip(meant).all(|(typed, meant)| passes(*typed, *meant));
        verify(take(meant.len()), alike).parse(text)
    }
}
