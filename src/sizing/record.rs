//! The answer to `size`.

use std::sync::Arc;

use serde::Serialize;

use super::{Criterion, Limit, Motion, MotorLoad, PartLife};
use crate::grammar::Value;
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
    /// The phases of a round trip. Each part has a load for each.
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

/// A figure that was taken for granted.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Assumption {
    /// Its name, which ends in its unit. Where a duty can set it, this is the key.
    pub name: &'static str,
    /// What was taken.
    pub value: Value,
    /// Why.
    pub reason: &'static str,
}

impl Assumption {
    pub(super) fn new(name: &'static str, value: Value, reason: &'static str) -> Self {
        Self { name, value, reason }
    }
}

impl Sizing {
    /// The parts that have a life, by name.
    pub fn parts(&self) -> impl Iterator<Item = (&'static str, &PartLife)> {
        named_parts([&self.guide, &self.screw, &self.support])
    }

    /// How many times the duty's speed the tightest limit allows, where there is one.
    pub fn speed_margin(&self) -> Option<f64> {
        let of_speed =
            |limit: &&Limit| matches!(limit.name, Criterion::Speed | Criterion::CriticalSpeed | Criterion::Dn);
        self.limits.iter().filter(of_speed).map(Limit::margin).reduce(f64::min)
    }
}

pub fn named_parts(parts: [&Option<PartLife>; 3]) -> impl Iterator<Item = (&'static str, &PartLife)> {
    ["guide", "screw", "support"].into_iter().zip(parts).filter_map(|(name, part)| Some((name, part.as_ref()?)))
}
