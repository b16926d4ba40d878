//! Why a whole row orders nothing.

use crate::message::message;

/// Why a row orders nothing, whatever part it names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Omission {
    Struck,
    /// A drawing holds the row and does not show it.
    NotShown,
    /// The row or its sheet is hidden, or a filter leaves it out.
    Hidden,
    OldSheet,
    /// Its status, a remark or the heading above it says so.
    Withdrawn,
    Alternate,
    /// The assembly that it is in is struck out or withdrawn.
    WithItsAssembly,
    Subtotal,
    /// It is the heading of a section, or a note.
    Title,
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
            Self::Hidden => message!("the row is hidden"),
            Self::OldSheet => message!("the sheet is named like an earlier state of the list"),
            Self::Withdrawn => message!("the row is marked as not to be ordered"),
            Self::Alternate => message!("the row is an alternative to another"),
            Self::WithItsAssembly => message!("the assembly that the row belongs to is not ordered"),
            Self::Subtotal => message!("the row adds up other rows"),
            Self::Title => message!("the row is a heading or a note"),
            Self::Revision => message!("the row is in a table of revisions"),
            Self::ForReference => message!("the quantity is in brackets, which means that it is only for reference"),
            Self::Zero => message!("the quantity is 0"),
        }
    }
}
