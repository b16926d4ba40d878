//! How codes are spelled: fields, patterns, and the parser and printer that a pattern drives.

mod bounds;
mod bytes;
mod field;
pub mod fold;
mod item;
mod parse;
mod pattern;
mod print;
mod recover;
mod spelling;
mod token;
mod tolerance;
mod value;
mod values;

pub use bounds::Bounds;
pub use field::{Class, Field, FreeText, MAX_DIGITS, Number, UNSTATED, figure_words, name_words, split_unit};
pub use item::Item;
pub use parse::{Parse, Variant, numbers_run_together};
pub use pattern::{Head, Pattern};
pub use recover::{Flaw, FlawKind, Recovery};
pub use spelling::{Spelling, Tokens};
pub use tolerance::{Tolerance, WILDCARD};
pub use value::{Value, rounded};
pub use values::{ClassId, FieldSet, MAX_FIELDS, PackedValues, Slot, UNKNOWN, Values};
