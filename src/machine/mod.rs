//! Sizes or selects every axis of a machine, holds each motor to its cycle, and adds up one bill.
//!
//! A machine file becomes a [`MachineRequest`]. `stack` orders its axes from the tool outwards, so that each is sized
//! with the mass of those that ride on it. `axis` puts the questions of `size`, `select` and `bom` for one axis, and
//! `answer` joins the axes into a [`Machine`].

mod answer;
mod axis;
mod bill;
mod error;
mod file;
mod motor;
mod motor_check;
mod parts;
mod profile;
mod record;
mod request;
mod short_forms;
mod stack;
pub(crate) mod working;

pub(crate) use answer::of_one_part;
pub use error::MachineError;
pub use motor_check::MotorCheck;
pub use profile::CyclePhase;
pub use record::{AxisPart, CarriedAxis, Machine, MachineAxis, MachineDiagnostic};
pub use request::MachineRequest;
#[cfg(feature = "server")]
pub(crate) use request::{AxisRequest, MotorRequest, PartRequest, ServiceLife};
