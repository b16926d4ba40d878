//! Which characters may stand for others while a text is read.

use std::ops::Range;

use super::fold::{digit_like, has_look_alike, looks_like};

/// In a text that is read with [`Tolerance::Wildcard`], stands for any one character.
pub const WILDCARD: u8 = 1;

/// How closely a text must match a pattern.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tolerance {
    Exact,
    /// A character may stand for one that looks like it, as O does for 0.
    LookAlikes,
    /// [`WILDCARD`] may stand for any character.
    Wildcard,
}

impl Tolerance {
    /// Whether `typed` may stand for `meant`.
    #[inline]
    pub fn accepts(self, typed: u8, meant: u8) -> bool {
        typed == meant
            || match self {
                Self::Exact => false,
                Self::LookAlikes => looks_like(typed, meant),
                Self::Wildcard => typed == WILDCARD,
            }
    }

    /// Whether `typed` may stand for anything but itself.
    #[inline]
    pub fn is_ambiguous(self, typed: u8) -> bool {
        match self {
            Self::Exact => false,
            Self::LookAlikes => has_look_alike(typed),
            Self::Wildcard => typed == WILDCARD,
        }
    }

    /// The digit that `typed` may stand for. A wildcard stands for `guess`.
    #[inline]
    pub fn digit(self, typed: u8, guess: u8) -> Option<u8> {
        match self {
            _ if typed.is_ascii_digit() => Some(typed),
            Self::Exact => None,
            Self::LookAlikes => digit_like(typed),
            Self::Wildcard => (typed == WILDCARD).then_some(guess),
        }
    }

    /// The digits that a run of characters stands for, each of which is a [digit](Self::digit).
    #[inline]
    pub fn digits<'d>(self, typed: &'d [u8], guess: u8, buffer: &'d mut [u8]) -> &'d [u8] {
        if self == Self::Exact {
            return typed;
        }
        buffer.iter_mut().zip(typed).for_each(|(digit, typed)| *digit = self.digit(*typed, guess).unwrap_or(guess));
        &buffer[..typed.len()]
    }

    /// The guesses to try for a number: all ten digits if it has a wildcard, and otherwise any one.
    #[inline]
    pub fn guesses(self, typed: &[u8]) -> Range<u8> {
        let has_a_wildcard = self == Self::Wildcard && typed.contains(&WILDCARD);
        b'0'..b'0' + if has_a_wildcard { 10 } else { 1 }
    }
}
