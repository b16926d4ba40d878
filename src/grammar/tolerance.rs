//! Which characters may pass for others while a text is read.

use super::fold::{has_look_alike, looks_like};

/// In a text that is read with [`Tolerance::Wildcard`], stands for any one character.
pub const WILDCARD: u8 = 1;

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

/// The runs of digits that `typed` passes for: ten where it has a wildcard, else one at most.
pub fn as_digits(typed: &[u8], tolerance: Tolerance) -> impl Iterator<Item = [u8; 16]> {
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
