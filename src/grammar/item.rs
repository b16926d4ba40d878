//! One piece of a pattern.

use serde::{Deserialize, Serialize};

use super::spelling::Spelling;
use super::values::FieldSet;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Item {
    Literal {
        written: String,
        folded: Vec<u8>,
    },
    /// May be left out, unless it ends a number of free width and a digit follows.
    Hyphen {
        ends_number: bool,
    },
    /// A mark such as `{+/}`, which is printed as `first` unless the code has that already, and then as `later`.
    /// Either is read.
    Separator {
        first: u8,
        later: u8,
    },
    Field {
        index: usize,
        spelling: Spelling,
        /// Outside brackets, a field with an `absent` value may be left out by itself.
        optional: bool,
    },
    /// An opening bracket. The optional part runs up to the item `end`.
    Bracket {
        end: usize,
        fields: FieldSet,
    },
}

impl Item {
    /// The most characters that the item itself takes.
    pub(super) fn longest(&self) -> usize {
        match self {
            Self::Literal { folded, .. } => folded.len(),
            Self::Hyphen { .. } | Self::Separator { .. } => 1,
            Self::Field { spelling, .. } => spelling.longest,
            Self::Bracket { .. } => 0,
        }
    }
}
