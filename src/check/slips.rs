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
    /// What may have been meant, had this slip happened at `place`. Look-alikes are not undone one by one.
    pub fn undone(self, text: &Folded, place: usize) -> Option<Variant> {
        let (before, rest) = text.bytes().split_at_checked(place)?;
        let (pieces, tolerance): ([&[u8]; 3], _) = match (self, rest) {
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
        Some(Variant { text: Folded::join(pieces)?, place, tolerance })
    }
}

/// What a pasted text may be without its quotes and other words: the whole with other separators, or one word alone.
pub fn uncluttered(input: &str) -> impl Iterator<Item = Folded> {
    let bare = |text: &str| text.trim_matches(|mark: char| !mark.is_alphanumeric() && mark != ')').to_owned();
    let whole = [bare(input), bare(input).replace('_', "-"), bare(input).replace(['-', '_'], " ")];
    let words = input.split(|mark: char| mark.is_whitespace() || ",;:".contains(mark)).map(bare);
    whole.into_iter().chain(words).filter_map(|text| Folded::new(&text))
}
