//! How one field is written at one place in a pattern.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::field::{Class, Field, FreeText};
use super::fold::Folded;
use super::values::{ClassId, Slot};

/// Tokens as the grammar gives them, each with the class that it stands for.
pub type Tokens = Vec<(String, ClassId)>;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Spelling {
    /// Folded, and sorted so that those with one first byte stand together.
    pub tokens: Vec<(Vec<u8>, ClassId)>,
    /// For each byte, where the tokens that begin with it start, up to the end of the last. It is empty if a token is no
    /// text at all, which any text can begin with.
    starts: Vec<u32>,
    /// The token that is printed, by class.
    printed: Vec<Option<String>>,
    /// The fewest and the most digits of a number.
    pub widths: Option<(usize, usize)>,
    /// The different shapes that the field is written in: `#` is a digit, `@` a letter and `?` either.
    pub shapes: Vec<Vec<u8>>,
    /// The length of the longest of them.
    pub longest: usize,
    /// No text begins with two of its values, as `1605` does with 16 and 160.
    pub(super) reads_one_way: bool,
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
        let begins_another = |(at, (token, _)): (usize, &(Vec<u8>, _))| {
            tokens.iter().enumerate().any(|(other, (longer, _))| other != at && longer.starts_with(token))
        };
        let reads_one_way = field.free_text.is_none()
            && widths.is_none_or(|(fewest, most)| fewest == most && tokens.is_empty())
            && !tokens.iter().enumerate().any(begins_another);
        Self {
            reads_one_way,
            starts: starts(&tokens),
            tokens,
            printed,
            widths,
            longest: shapes.iter().map(Vec::len).max().unwrap_or(0),
            shapes: shapes.into_iter().collect(),
        }
    }

    #[inline]
    pub fn token(&self, class: ClassId) -> Option<&str> {
        self.printed[usize::from(class)].as_deref()
    }

    /// The tokens that a text can begin with if `first` is its first character; all of them if that is not known.
    #[inline(always)]
    pub fn tokens_to_try(&self, first: Option<u8>) -> &[(Vec<u8>, ClassId)] {
        let Some(first) = first.filter(|_| !self.starts.is_empty()) else { return &self.tokens };
        match self.starts.get(usize::from(first)..usize::from(first) + 2) {
            Some(&[start, end]) => &self.tokens[start as usize..end as usize],
            _ => &[],
        }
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

    #[inline]
    pub fn write(&self, field: &Field, slot: Slot, code: &mut String) {
        match self.token(slot.class) {
            // Most tokens are one letter, for which a call to copy them would take longer than the rest.
            Some(token) if let [letter @ 0..0x80] = token.as_bytes() => code.push(char::from(*letter)),
            Some(token) => code.push_str(token),
            None => self.write_without_token(field, slot, code),
        }
    }

    #[inline(never)]
    fn write_without_token(&self, field: &Field, slot: Slot, code: &mut String) {
        match field.class(slot.class) {
            Class::Unknown | Class::Choice { .. } => {}
            Class::Span { .. } => {
                let mut buffer = itoa::Buffer::new();
                let digits = buffer.format(slot.raw);
                (digits.len()..self.widths.map_or(0, |(fewest, _)| fewest)).for_each(|_| code.push('0'));
                code.push_str(digits);
            }
            Class::Other { .. } => code.extend(FreeText::unpack(slot.raw)),
        }
    }

    /// The slot that `digits` stand for. Leading zeros may only fill the field's own width.
    #[inline]
    pub fn number(&self, field: &Field, digits: &[u8]) -> Option<Slot> {
        let padded_to = field.number.as_ref()?.widths.0.max(self.widths?.0);
        if digits.len() > padded_to && digits[0] == b'0' {
            return None;
        }
        field.slot_of_digits(digits.iter().fold(0, |raw, digit| raw * 10 + u64::from(digit - b'0')))
    }
}

fn starts(tokens: &[(Vec<u8>, ClassId)]) -> Vec<u32> {
    let initials: Option<Vec<u16>> = tokens.iter().map(|(token, _)| token.first().copied().map(u16::from)).collect();
    let Some(initials @ [.., last]) = initials.as_deref() else { return Vec::new() };
    (0..=last + 1).map(|byte| initials.partition_point(|initial| *initial < byte) as u32).collect()
}

/// A character as it stands in one of [`Spelling::shapes`].
pub fn shape(byte: u8) -> u8 {
    match byte {
        b'0'..=b'9' => b'#',
        b'A'..=b'Z' => b'@',
        other => other,
    }
}
