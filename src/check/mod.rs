//! A code's verdict: read it, judge it, and suggest what was meant.

mod comparison;
mod equivalents;
mod explain;
mod findings;
mod fits;
mod house;
mod identify;
mod judge;
#[cfg(feature = "cli")]
mod key_figures;
mod malformed;
mod owned;
mod plain;
mod reading;
mod record;
mod sellers;
mod slips;
mod specs;
mod suggest;
mod trailing;

pub use comparison::{Difference, Part, weaker};
pub use equivalents::Equivalent;
pub use explain::{Explanation, Segment, explain};
pub use fits::Fitting;
pub use house::status_finding;
pub use identify::uncovered_series;
#[cfg(feature = "cli")]
pub use key_figures::FigureGroup;
#[cfg(feature = "server")]
pub use key_figures::key_figures;
pub use malformed::{Damage, LOOK_ALIKE, Malformed};
pub use owned::{OwnedCheck, OwnedExplanation};
pub use plain::PlainCode;
pub use reading::{Form, Reading, each_reading, read};
pub use record::{Check, OtherReading, unknown};
pub use sellers::SellerFigures;
pub use specs::{Specs, with_usual};
pub use trailing::is_blank;
