//! What a buyer must change between two lists.

mod compare;
mod export;
mod parts;
mod record;
mod replacement;

pub(crate) use parts::fields_key;
pub use record::{Change, ChangeKind, Diff, DiffDiagnostic, DiffPart, FieldChange};
