//! Undoes slips of the hand: a swapped, doubled, dropped, surplus or mistyped character.

use crate::grammar::fold::Folded;
use crate::grammar::{Tolerance, Variant, WILDCARD};

/// Likeliest first: a swap or a doubled character has one explanation, while a dropped one has many.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Slip {
    LookAlike,
    /// The code came with other words, in quotes, or with separators of its own. See [`uncluttered`].
    Cluttered,
    Swapped,
    Doubled,
    Dropped,
    Surplus,
    Mistyped,
}

impl Slip {
    /// What may have been meant, had this slip happened at one of `places`.
    pub fn undone(self, text: &Folded, places: &[usize]) -> impl Iterator<Item = Variant> {
        let bytes = text.bytes();
        let places = if self == Self::LookAlike { &[0] } else { places };
        places.iter().copied().filter(move |at| *at <= bytes.len()).filter_map(move |at| {
            let (before, rest) = bytes.split_at(at);
            let (pieces, tolerance): ([&[u8]; 3], _) = match (self, rest) {
                (Self::LookAlike, _) => {
                    return Some(Variant { text: *text, place: 0, tolerance: Tolerance::LookAlikes });
                }
                (Self::Swapped, [one, other, after @ ..]) if one != other => {
                    ([before, &[*other, *one], after], Tolerance::Exact)
                }
                (Self::Doubled, [one, other, ..]) if one == other && before.last() != Some(one) => {
                    ([before, &[], &rest[1..]], Tolerance::Exact)
                }
                (Self::Dropped, _) => ([before, &[WILDCARD], rest], Tolerance::Wildcard),
                (Self::Surplus, [_, after @ ..]) => ([before, &[], after], Tolerance::Exact),
                (Self::Mistyped, [_, after @ ..]) => ([before, &[WILDCARD], after], Tolerance::Wildcard),
                _ => return None,
            };
            Some(Variant { text: Folded::join(pieces)?, place: at, tolerance })
        })
    }
}

/// What a pasted text may be without its quotes and other words: the whole with other separators, or one word alone.
pub fn uncluttered(input: &str) -> impl Iterator<Item = Folded> {
    let bare = |text: &str| text.trim_matches(|mark: char| !mark.is_alphanumeric() && mark != ')').to_owned();
    let whole = [bare(input), bare(input).replace('_', "-"), bare(input).replace(['-', '_'], " ")];
    let words = input.split(|mark: char| mark.is_whitespace() || ",;:".contains(mark)).map(bare);
    whole.into_iter().chain(words).filter_map(|text| Folded::new(&text))
}
