//! Loads, life and limits of one code under a duty, and the search for the codes that meet one.
//!
//! The formulas are here. A scheme picks them, and gives their coefficients, with specs whose names start with `_`.

mod blocks;
mod bodies;
mod duty;
mod equipment;
#[cfg(test)]
mod examples;
mod guide;
mod job;
mod life;
pub(crate) mod limit;
mod method;
mod motion;
mod motor;
mod range;
mod record;
mod request;
mod screw;
mod search;
mod select;
mod sheet;
mod size;
mod travel;
mod trial;
pub(crate) mod units;

pub use duty::{Duty, DutyError, EndFixing, Orientation};
pub use life::{LoadTerms, PartLife};
pub use limit::{Criterion, Limit};
pub use motion::{Direction, Motion, Phase, Stage};
pub use motor::MotorLoad;
pub use record::{Assumption, Fitness, Sizing};
pub use request::{PartKind, SelectRequest, SizeRequest};
pub use select::{Offer, Selection};
