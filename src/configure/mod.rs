//! Questions about partial codes: what can still be chosen, which codes there are, which are near, and which fit.

mod choice;
mod clash;
mod completions;
mod draft;
mod fitting;
mod list;
mod nearest;
mod options;
mod partial;
mod search_log;
mod solver;

pub use choice::{QueryError, choose};
pub use clash::Clash;
pub use completions::Numbers;
pub use draft::DraftPiece;
pub use fitting::{Match, bodies_fitting, parts_fitting};
pub use list::{FieldValues, Listed};
pub use nearest::nearest;
pub use options::{Choice, FieldOptions, NumberRange, Options};
pub use solver::{Goal, Solver};
