//! The answer to `machine`.

use serde::Serialize;

use super::motor_check::MotorCheck;
use super::profile::CyclePhase;
use crate::bom::Bill;
use crate::rules::Diagnostic;
use crate::sizing::{Criterion, Duty, Fitness, PartKind, Sizing};

/// A machine with every axis sized. It serialises to the JSON record of `partcode machine`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Machine {
    /// As the file gives it.
    pub name: Option<String>,
    /// That of the worst axis.
    pub fitness: Fitness,
    /// In the order of the file.
    pub axes: Vec<MachineAxis>,
    /// What to order for all axes. It is refused if an axis lacks a part.
    pub bill: Bill,
    /// The findings about each axis and its motor, and the errors and warnings of its parts and its bill.
    pub diagnostics: Vec<MachineDiagnostic>,
}

/// A finding about one axis of a machine.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct MachineDiagnostic {
    /// What was found.
    #[serde(flatten)]
    pub diagnostic: Diagnostic,
    /// The name of the axis.
    pub axis: String,
    /// The code that it is about, if it is about one.
    pub input: Option<String>,
}

/// How one axis stands up to its duty.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct MachineAxis {
    /// As the file gives it.
    pub name: String,
    /// That of its worst part or its motor. It also fails if a part cannot be found, or an accessory is not made.
    pub fitness: Fitness,
    /// How many such axes the machine has.
    pub quantity: u32,
    /// The most that it moves, with the axes that it carries.
    pub mass_kg: f64,
    /// The axes that ride on it, directly or on one another.
    pub carries: Vec<CarriedAxis>,
    /// The time of its moves, dwells and pauses.
    pub cycle_time_s: f64,
    /// The shortest travel of its parts.
    pub travel_mm: Option<f64>,
    /// The shortest life of its parts. It is infinite, and null in JSON, where nothing carries a load.
    pub life_km: Option<f64>,
    /// The same in years, given the shifts.
    pub life_years: Option<f64>,
    /// The given codes, and then the selected ones.
    pub parts: Vec<AxisPart>,
    /// Its motor, if the file or the actuator's code names one.
    pub motor: Option<MotorCheck>,
    /// Its speed and torque over one cycle.
    pub profile: Vec<CyclePhase>,
    /// As its parts were sized: with the carried mass and the machine's life.
    #[serde(skip)]
    pub(crate) duty: Duty,
}

/// What one axis adds to the mass of an axis that carries it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct CarriedAxis {
    /// Its name.
    pub name: String,
    /// How many of it there are.
    pub quantity: u32,
    /// The mass of its parts and its motor, as far as they are known.
    pub own_mass_kg: f64,
    /// Its heaviest load, without the axes that it carries in turn.
    pub load_kg: f64,
}

/// An actuator, a screw or a guide of an axis.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct AxisPart {
    /// The code to order. A model's name is completed, and options that the code orders are written into it.
    pub code: String,
    /// How many one axis takes: one for each rail of a guide, one for each of its loose blocks, and else one.
    pub quantity: u32,
    /// Who makes it.
    pub maker: Option<String>,
    /// For a selected part, why it was taken.
    pub reason: Option<String>,
    /// How it stands up to the duty.
    pub sizing: Sizing,
    #[serde(skip)]
    pub(crate) kind: Option<PartKind>,
}

impl CarriedAxis {
    pub(crate) fn total_kg(&self) -> f64 {
        f64::from(self.quantity) * (self.own_mass_kg + self.load_kg)
    }
}

impl AxisPart {
    pub(crate) fn travel_mm(&self) -> Option<f64> {
        self.sizing.limits.iter().find(|limit| limit.name == Criterion::Stroke).map(|limit| limit.available)
    }
}

/// One failure fails the whole, and otherwise one part that is not sized leaves the whole not sized.
pub fn worst(all: impl IntoIterator<Item = Fitness>) -> Fitness {
    let badness = |fitness: &Fitness| match fitness {
        Fitness::Meets => 0,
        Fitness::NotSized => 1,
        Fitness::Fails => 2,
    };
    all.into_iter().max_by_key(badness).unwrap_or(Fitness::Meets)
}
