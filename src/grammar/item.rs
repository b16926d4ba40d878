//! One piece of a pattern.

use serde::{Deserialize, Serialize};

use super::spelling::Spelling;
use super::values::FieldSet;

// A plain tag is quicker to match on than one that is hidden in a field.
#[repr(u8)]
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
