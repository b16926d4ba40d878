//! Works out the loads, life and limits of one code under a duty, and finds the codes that meet a duty.
//!
//! A [`Duty`] becomes a `LoadCase`: the phases of the motion, with the forces in each. A `Calculation` holds one code to
//! that case, by the formulas that its catalogue's `sizing` entries pick, and ends as a [`Sizing`]. `select` makes a
//! calculation for each candidate, and ranks those that pass.

mod blocks;
mod bodies;
mod calculation;
mod candidate;
mod duty;
mod equipment;
mod guide;
mod inputs;
mod life;
mod limit;
mod load_case;
mod motion;
mod motor;
mod record;
mod request;
mod screw;
mod search;
mod select;
mod size;
mod supports;
mod travel;
pub(crate) mod units;
pub(crate) mod working;

pub(crate) use duty::above_zero;
pub use duty::{Assumption, CycleStep, Duty, DutyError, EndFixing, Orientation};
pub use life::{LoadTerms, PartLife};
pub(crate) use limit::failure as limit_failure;
pub use limit::{Criterion, Limit};
pub(crate) use load_case::{GRAVITY_M_S2, LoadCase};
pub use motion::{Direction, Motion, Phase, Stage};
pub use motor::MotorLoad;
pub use record::{Fitness, Sizing};
pub(crate) use request::with_wanted_part;
pub use request::{PartKind, SelectRequest, SizeRequest};
pub use select::{Offer, Selection};
pub use supports::DrivePart;
pub(crate) use travel::CUT_OVERRUN_MM;
