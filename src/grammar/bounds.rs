//! A quick test that rules out most patterns for a text: it is too long, or has characters that they never have.

use serde::{Deserialize, Serialize};

use super::bytes::ByteSet;
use super::fold::Folded;
use super::{Field, FreeText, Item, Tolerance};

/// The characters, the length and the number of hyphens that a text has, or that a pattern allows at most.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Bounds {
    characters: ByteSet,
    pub(super) length: usize,
    hyphens: usize,
}

impl Bounds {
    pub fn of_text(text: &Folded, tolerance: Tolerance) -> Self {
        let bytes = text.bytes();
        let characters = bytes.iter().copied().filter(|byte| !tolerance.is_ambiguous(*byte)).collect();
        Self { characters, length: bytes.len(), hyphens: hyphens(bytes) }
    }

    pub(super) fn of_all(items: &[Self]) -> Self {
        items.iter().fold(Self::default(), |all, one| Self {
            characters: all.characters | one.characters,
            length: all.length + one.length,
            hyphens: all.hyphens + one.hyphens,
        })
    }

    pub(super) fn of_item(item: &Item, fields: &[Field]) -> Self {
        let of_literal = |text: &[u8]| Self {
            characters: text.iter().copied().collect(),
            length: text.len(),
            hyphens: hyphens(text),
        };
        match item {
            Item::Literal { folded, .. } => of_literal(folded),
            Item::Separator { first, later } => Self { length: 1, ..of_literal(&[*first, *later]) },
            Item::Hyphen { .. } => of_literal(b"-"),
            Item::Bracket { .. } => Self::default(),
            Item::Field { index, spelling, .. } => {
                let likes = fields[*index].free_text.iter().flat_map(|free_text| &free_text.like);
                let marks: Vec<u8> = likes.flat_map(|like| like.bytes()).chain(spelling.widths.map(|_| b'#')).collect();
                let free = (0..=127).filter(|byte| marks.iter().any(|mark| FreeText::allows(*mark, *byte)));
                Self {
                    characters: spelling.tokens.iter().flat_map(|(token, _)| token).copied().chain(free).collect(),
                    length: spelling.longest,
                    hyphens: spelling.shapes.iter().map(|shape| hyphens(shape)).max().unwrap_or(0),
                }
            }
        }
    }

    /// False only if no text that differs from `text` in one character reads as the pattern.
    pub fn may_nearly_hold(&self, text: &Self) -> bool {
        text.length <= self.length + 1
            && text.hyphens <= self.hyphens + 1
            && self.characters.lacks(&text.characters) <= 1
    }

    /// The most characters at the start of `text` that the item or pattern may take.
    pub(super) fn reach(&self, text: &[u8]) -> usize {
        text.iter().take(self.length).take_while(|byte| self.characters.contains(**byte)).count()
    }

    /// False only if the text does not read as the pattern.
    pub fn may_hold(&self, text: &Self) -> bool {
        text.length <= self.length && text.hyphens <= self.hyphens && self.characters.includes(&text.characters)
    }
}

fn hyphens(text: &[u8]) -> usize {
    text.iter().filter(|byte| **byte == b'-').count()
}
