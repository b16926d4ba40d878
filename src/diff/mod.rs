//! What a buyer must change between two lists.

mod compare;
mod export;
mod parts;
mod record;
mod replacement;

pub use record::{Change, ChangeKind, Diff, DiffDiagnostic, DiffPart, FieldChange};
