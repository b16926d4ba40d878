//! The nom parsers for the pieces of a code: fixed text, a listed token, a number and free text.

use nom::branch::alt;
use nom::bytes::complete::take;
use nom::combinator::verify;
use nom::{IResult, Parser};

use super::bytes::ByteSet;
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
    let matches = typed.iter().zip(meant).all(|(typed, meant)| tolerance.accepts(*typed, *meant));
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

/// Reads one field, as it is spelled at one place in a pattern. `IS_EXACT` promises [`Tolerance::Exact`].
pub struct FieldParser<'p, const IS_EXACT: bool> {
    pub field: &'p Field,
    pub spelling: &'p Spelling,
    pub tolerance: Tolerance,
    /// The characters that can follow the field, if a value before any other is of no interest.
    pub next_characters: Option<&'p ByteSet>,
}

/// The parser for all that follows a field. It is given the field's value, how that is written, and the rest of the text.
pub trait Then<'t>: Copy + Fn(Slot, &[u8], &'t [u8]) -> Parsed<'t> {}

impl<'t, F: Copy + Fn(Slot, &[u8], &'t [u8]) -> Parsed<'t>> Then<'t> for F {}

impl<const IS_EXACT: bool> FieldParser<'_, IS_EXACT> {
    /// Reads a value and then what follows it. If that fails, it tries the next value that the text can begin with.
    #[inline(always)]
    pub fn followed_by<'t>(&self, then: impl Then<'t>, input: &'t [u8]) -> Parsed<'t> {
        alt((
            #[inline(always)]
            |input| self.token(then, input),
            #[inline(always)]
            |input| self.number(self.spelling.widths.ok_or(NO_MATCH)?, then, input),
            #[inline(always)]
            |input| self.free_text(self.field.free_text.as_ref().ok_or(NO_MATCH)?, then, input),
        ))
        .parse(input)
    }

    #[inline(always)]
    fn tolerance(&self) -> Tolerance {
        if IS_EXACT { Tolerance::Exact } else { self.tolerance }
    }

    #[inline(always)]
    fn token<'t>(&self, then: impl Then<'t>, input: &'t [u8]) -> Parsed<'t> {
        let first = input.first().copied().filter(|first| !self.tolerance().is_ambiguous(*first));
        any_of(self.spelling.tokens_to_try(first), |(token, class)| {
            let (rest, ()) = literal(token, self.tolerance(), input)?;
            then(Slot::choice(*class), token, rest)
        })
    }

    /// The longest number comes first. Few fields are numbers, so this stays out of the parser for tokens.
    #[inline(never)]
    fn number<'t>(&self, (fewest, most): (usize, usize), then: impl Then<'t>, input: &'t [u8]) -> Parsed<'t> {
        let tolerance = self.tolerance();
        let run = input.iter().take(most).take_while(|typed| tolerance.digit(**typed, b'0').is_some()).count();
        let can_follow =
            |&next: &u8| self.next_characters.is_none_or(|it| it.contains(next) || tolerance.is_ambiguous(next));
        any_of((fewest..run + 1).rev().filter(|width| input.get(*width).is_none_or(can_follow)), |width| {
            any_of(tolerance.guesses(&input[..width]), |guess| {
                let mut buffer = [0; MAX_DIGITS];
                let (rest, typed) = take(width).parse(input)?;
                let digits = tolerance.digits(typed, guess, &mut buffer);
                then(self.spelling.number(self.field, digits).ok_or(NO_MATCH)?, digits, rest)
            })
        })
    }

    /// A text that is one of the field's tokens is that token, and no free text.
    #[inline(never)]
    fn free_text<'t>(&self, free_text: &FreeText, then: impl Then<'t>, input: &'t [u8]) -> Parsed<'t> {
        any_of(&free_text.like, |like| {
            let is_free = |typed: &[u8]| {
                FreeText::has_shape(like, typed) && self.spelling.tokens.iter().all(|(token, _)| token != typed)
            };
            let (rest, typed) = verify(take(like.len()), is_free).parse(input)?;
            then(free_text.slot(typed), typed, rest)
        })
    }
}
