//! The nom parsers for the pieces of a code: fixed text, a listed token, a number and free text.

use nom::branch::alt;
use nom::bytes::complete::{take, take_while_m_n};
use nom::combinator::{map_opt, peek, verify};
use nom::{IResult, Parser};

use super::field::{Field, FreeText, MAX_DIGITS};
use super::spelling::Spelling;
use super::tolerance::Tolerance;
use super::values::Slot;

/// A failure says nothing of its cause: a malformed code is explained by [`recover`](super::recover) instead.
pub type Parsed<'t, O = ()> = IResult<&'t [u8], O, ()>;

pub const NO_MATCH: nom::Err<()> = nom::Err::Error(());

/// Like nom's `tag`, but it also reads the characters that `tolerance` accepts in the place of `meant`.
#[inline(always)]
pub fn literal<'t>(meant: &[u8], tolerance: Tolerance, input: &'t [u8]) -> Parsed<'t> {
    let (rest, typed) = take(meant.len()).parse(input)?;
    let matches = (0..meant.len()).all(|at| tolerance.accepts(typed[at], meant[at]));
    if matches { Ok((rest, ())) } else { Err(NO_MATCH) }
}

/// Like nom's `alt`, for alternatives that are known only when the catalogue is loaded.
#[inline(always)]
fn any_of<'t, A>(alternatives: impl IntoIterator<Item = A>, mut parse: impl FnMut(A) -> Parsed<'t>) -> Parsed<'t> {
    for alternative in alternatives {
        if let read @ Ok(_) = parse(alternative) {
            return read;
        }
    }
    Err(NO_MATCH)
}

/// Reads one field, as it is spelled at one place in a pattern.
pub struct FieldParser<'p> {
    pub field: &'p Field,
    pub spelling: &'p Spelling,
    pub tolerance: Tolerance,
}

/// The parser for all that follows a field. It is given the field's value, how that is written, and the rest of the text.
pub trait Then<'t>: Fn(Slot, &[u8], &'t [u8]) -> Parsed<'t> {}

impl<'t, F: Fn(Slot, &[u8], &'t [u8]) -> Parsed<'t>> Then<'t> for F {}

impl FieldParser<'_> {
    /// Reads a value and then what follows it. If that fails, it tries the next value that the text can begin with.
    #[inline(always)]
    pub fn followed_by<'t>(&self, then: &impl Then<'t>, input: &'t [u8]) -> Parsed<'t> {
        let token = |input| self.token(then, input);
        let number = |input| self.number(self.spelling.widths.ok_or(NO_MATCH)?, then, input);
        let free_text = |input| self.free_text(self.field.free_text.as_ref().ok_or(NO_MATCH)?, then, input);
        alt((token, number, free_text)).parse(input)
    }

    #[inline(always)]
    fn token<'t>(&self, then: &impl Then<'t>, input: &'t [u8]) -> Parsed<'t> {
        let first = input.first().copied().filter(|first| !self.tolerance.is_ambiguous(*first));
        any_of(self.spelling.tokens_to_try(first), |(token, class)| {
            let (rest, ()) = literal(token, self.tolerance, input)?;
            then(Slot::choice(*class), token, rest)
        })
    }

    /// The longest number comes first. Few fields are numbers, so this stays out of the parser for tokens.
    #[inline(never)]
    fn number<'t>(&self, (fewest, most): (usize, usize), then: &impl Then<'t>, input: &'t [u8]) -> Parsed<'t> {
        let is_digit = |typed| self.tolerance.digit(typed, b'0').is_some();
        let (_, run) = peek(take_while_m_n(fewest, most, is_digit)).parse(input)?;
        any_of((fewest..run.len() + 1).rev(), |width| {
            any_of(self.tolerance.guesses(&run[..width]), |guess| {
                let mut digits = [0; MAX_DIGITS];
                let value = |typed: &[u8]| {
                    for (digit, typed) in digits.iter_mut().zip(typed) {
                        *digit = self.tolerance.digit(*typed, guess)?;
                    }
                    self.spelling.number(self.field, &digits[..width])
                };
                let (rest, slot) = map_opt(take(width), value).parse(input)?;
                then(slot, &digits[..width], rest)
            })
        })
    }

    /// A text that is one of the field's tokens is that token, and no free text.
    #[inline(never)]
    fn free_text<'t>(&self, free_text: &FreeText, then: &impl Then<'t>, input: &'t [u8]) -> Parsed<'t> {
        any_of(&free_text.like, |like| {
            let is_free = |typed: &[u8]| {
                FreeText::has_shape(like, typed) && self.spelling.tokens.iter().all(|(token, _)| token != typed)
            };
            let (rest, typed) = verify(take(like.len()), is_free).parse(input)?;
            then(free_text.slot(typed), typed, rest)
        })
    }
}
