//! Questions about partial codes: what can still be chosen, which codes there are, which are near, and which fit.

mod choice;
mod clash;
mod draft;
mod fitting;
mod list;
mod nearest;
mod options;
mod reach;
mod solver;
mod sweep;
mod trail;
mod walk;

pub use choice::{QueryError, choose};
pub use clash::Clash;
pub use draft::DraftPiece;
pub use fitting::{Match, bodies_fitting, parts_fitting};
pub use list::{FieldValues, Listed};
pub use nearest::nearest;
pub use options::{Choice, FieldOptions, NumberRange, Options};
pub use solver::{Goal, Solver};
pub use walk::Numbers;
