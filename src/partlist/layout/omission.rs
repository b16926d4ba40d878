//! Why a whole row orders nothing.

use crate::message::message;

/// Why a row orders nothing, whatever part it names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Omission {
    Struck,
    /// A drawing holds the row and does not show it.
    NotShown,
    /// It is in a table of revisions.
    Revision,
    /// Its quantity stands in brackets.
    ForReference,
    Zero,
}

impl Omission {
    pub fn message(self) -> String {
        match self {
            Self::Struck => message!("the row is struck out"),
            Self::NotShown => message!("the drawing does not show the row"),
            Self::Revision => message!("the row is in a table of revisions"),
            Self::ForReference => message!("the quantity is in brackets, so the row is only for reference"),
            Self::Zero => message!("the quantity is 0"),
        }
    }
}
