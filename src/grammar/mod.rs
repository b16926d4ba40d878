//! How codes are spelled: fields, patterns, and the parser and printer that a pattern drives.

mod bytes;
mod field;
pub mod fold;
mod outline;
mod parse;
mod pattern;
mod print;
mod printed;
mod recover;
mod spelling;
mod tolerance;
mod value;
mod values;

pub use field::{Class, ClassId, Field, FreeText, Number, UNKNOWN, split_unit};
pub use outline::Outline;
pub use parse::Parse;
pub use pattern::{Head, Item, Pattern};
pub use recover::{Flaw, FlawKind, Recovery};
pub use spelling::{Spelling, Tokens};
pub use tolerance::{Tolerance, WILDCARD};
pub use value::{Value, rounded};
pub use values::{FieldSet, MAX_FIELDS, Slot, Values};
