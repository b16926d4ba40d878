//! The answer to `size`.

use std::sync::Arc;

use serde::Serialize;

use super::duty::Assumption;
use super::guide::GuideBasis;
use super::life::PartLife;
use super::limit::{self, Limit};
use super::load_case::{PhaseLoad, Schedule};
use super::motion::Motion;
use super::motor::MotorLoad;
use super::screw::Shaft;
use super::supports::DrivePart;
use crate::message::english;
use crate::rules::{Diagnostic, Verdict};

/// How one code stands up to a duty, with the working. It serialises to the JSON record of `partcode size`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Sizing {
    /// The canonical spelling, as `check` gives it.
    pub code: Option<String>,
    /// Whether the code can be ordered.
    pub verdict: Verdict,
    /// Whether it meets the duty.
    pub fitness: Fitness,
    /// The shortest of the parts' lives. It is infinite, and null in JSON, where nothing carries a load.
    pub life_km: Option<f64>,
    /// The same in hours, given a cycle rate.
    pub life_h: Option<f64>,
    /// The same in years, given the shifts as well.
    pub life_years: Option<f64>,
    /// The part with that life: `guide`, `screw` or `support`.
    pub limited_by: Option<&'static str>,
    /// The least of the parts' static safety factors.
    pub static_safety: Option<f64>,
    /// The linear guide.
    pub guide: Option<PartLife>,
    /// The ball screw.
    pub screw: Option<PartLife>,
    /// The bearing that takes the screw's thrust.
    pub support: Option<PartLife>,
    /// The support units and the coupling that a screw was sized with.
    pub drive: Vec<DrivePart>,
    /// The mass of what the code orders, without `drive`. Of a guide, it is that of one rail with its blocks.
    pub mass_kg: Option<f64>,
    /// The phases of a cycle. Each part has a load for each.
    pub motion: Motion,
    /// What the motor must give, for a part with a screw.
    pub motor: Option<MotorLoad>,
    /// Every limit that the part was held to.
    pub limits: Vec<Limit>,
    /// Every figure that neither the duty nor the catalogue gave.
    pub assumptions: Vec<Assumption>,
    /// The catalogue and section of the method.
    pub source: Option<Arc<str>>,
    /// Failed limits, missing figures and caveats, then the findings about the code itself.
    pub diagnostics: Vec<Diagnostic>,
    #[serde(skip)]
    pub(super) basis: Basis,
}

/// Whether a part meets a duty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Fitness {
    /// Every limit holds.
    Meets,
    /// A limit fails.
    Fails,
    /// No limit is known to fail, but a figure, a method or a real code is lacking.
    NotSized,
}

/// The figures between the duty and the result that the record leaves out. `working` writes its steps from them.
#[derive(Clone, Debug, Default)]
pub struct Basis {
    pub loads: Vec<PhaseLoad>,
    pub schedule: Schedule,
    /// The resistance of the blocks and their seals, which the screw overcomes beside the friction.
    pub drag_n: f64,
    pub guide: Option<GuideBasis>,
    pub shaft: Option<Shaft>,
}

impl Sizing {
    /// The parts that have a life, by name.
    pub fn parts(&self) -> impl Iterator<Item = (&'static str, &PartLife)> {
        named_parts([&self.guide, &self.screw, &self.support])
    }

    /// How many times the duty's speed the tightest limit allows, where there is one.
    pub fn speed_margin(&self) -> Option<f64> {
        limit::speed_margin(&self.limits)
    }
}

pub fn named_parts(parts: [&Option<PartLife>; 3]) -> impl Iterator<Item = (&'static str, &PartLife)> {
    [english!("guide"), english!("screw"), english!("support")]
        .into_iter()
        .zip(parts)
        .filter_map(|(name, part)| Some((name, part.as_ref()?)))
}
