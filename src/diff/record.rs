//! The answer to `diff`.

use serde::Serialize;

use crate::grammar::Value;
use crate::message::english;
use crate::partlist::Location;
use crate::rules::Diagnostic;

/// The differences between two lists.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Diff {
    /// The changes in the order of the new list, and then the parts that were removed.
    pub results: Vec<Change>,
    /// What casts doubt on the comparison, such as a quantity that could not be read.
    pub diagnostics: Vec<DiffDiagnostic>,
    /// Whether both files were read to their end.
    pub is_complete: bool,
}

/// One difference. It serialises to the JSON record of `partcode diff`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Change {
    /// What happened to the part.
    pub change: ChangeKind,
    /// The part in the old list, unless it was added.
    pub old: Option<DiffPart>,
    /// The part in the new list, unless it was removed.
    pub new: Option<DiffPart>,
    /// How a replacement differs from the part that went.
    pub fields: Vec<FieldChange>,
    /// The difference as a buyer would say it, such as `stroke 300 → 500 mm`.
    pub message: String,
    /// The new part's own faults, and the parts that stayed and no longer fit.
    pub diagnostics: Vec<Diagnostic>,
}

/// What happened to a part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ChangeKind {
    /// Only the new list has it.
    Added,
    /// Only the old list has it.
    Removed,
    /// Both lists have it, in different numbers.
    Quantity,
    /// It went, and a part of its kind took its place.
    Replaced,
}

impl ChangeKind {
    /// The word for it, as in JSON.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Added => english!("added"),
            Self::Removed => english!("removed"),
            Self::Quantity => english!("quantity"),
            Self::Replaced => english!("replaced"),
        }
    }
}

/// A part as one list has it, with all its rows added up.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct DiffPart {
    /// The order code, or the part number of a part that is not covered.
    pub code: String,
    /// How many the list orders. It is `None` if the quantity of one of its rows cannot be read.
    #[cfg_attr(feature = "server", schemars(with = "Option<f64>"))]
    pub quantity: Option<Value>,
    /// Its first row.
    pub location: Option<Location>,
}

/// A field in which two codes differ.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct FieldChange {
    /// The field's name, as `check` gives it.
    pub name: String,
    /// Its value in the old code, if that states one.
    pub old: Option<Value>,
    /// Its value in the new code, if that states one.
    pub new: Option<Value>,
}

/// A finding about one of the two files.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct DiffDiagnostic {
    /// What was found.
    #[serde(flatten)]
    pub diagnostic: Diagnostic,
    /// The file's name, as it was given.
    pub file: String,
    /// Where in the file.
    pub location: Option<Location>,
}
