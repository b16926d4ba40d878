//! The comparisons that decide whether a part meets a duty.

use serde::Serialize;

use super::units::number;
use crate::message::{english, message, translate};
use crate::rules::{Diagnostic, registry};

/// One comparison of what is needed with what there is.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Limit {
    /// What is compared.
    pub name: Criterion,
    /// The figure that must be the smaller.
    pub needed: f64,
    /// The figure that must be the greater. An infinite one is null in JSON.
    #[cfg_attr(feature = "server", schemars(with = "Option<f64>"))]
    pub available: f64,
    /// The unit of both; empty for a plain number.
    pub unit: &'static str,
    /// Whether there is enough.
    pub holds: bool,
}

/// What a [`Limit`] compares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Criterion {
    /// The duty's stroke with the part's.
    Stroke,
    /// The duty's speed with the part's greatest.
    Speed,
    /// The life that is asked for with the shortest of the parts' lives.
    Life,
    /// The static safety that is asked for with the least of the parts'.
    StaticSafety,
    /// The length of a slider with the span between two.
    SliderSpan,
    /// The width of a block with the span between the rails.
    RailSpan,
    /// The axial load with what a screw shaft takes without buckling.
    Buckling,
    /// The axial load with what a screw shaft takes without yielding.
    Yield,
    /// A screw's speed with the speed that is safely below its first resonance.
    CriticalSpeed,
    /// Ball circle times speed with what the nut's ball return stands.
    Dn,
    /// The part's repeatability with the one that is asked for.
    Repeatability,
    /// The part's length with the room for it.
    OverallLength,
    /// The peak torque with the rated torque of a screw's coupling.
    CouplingTorque,
    /// A screw's speed with the greatest speed of its coupling.
    CouplingSpeed,
    /// A screw's speed with the top speed of its motor.
    MotorSpeed,
    /// The greatest torque of a cycle with a servo motor's peak torque.
    PeakTorque,
    /// The rms torque of a cycle with a servo motor's rated torque.
    RmsTorque,
    /// Twice the torque of a phase with what a stepper has at that speed.
    StepperTorque,
    /// The load's inertia over the rotor's, with what the motor permits.
    InertiaRatio,
}

impl Criterion {
    /// The name in a table, and the unit.
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Stroke => (english!("stroke"), "mm"),
            Self::Speed => (english!("speed"), "mm/s"),
            Self::Life => (english!("life"), "km"),
            Self::StaticSafety => (english!("static safety"), ""),
            Self::SliderSpan => (english!("slider span"), "mm"),
            Self::RailSpan => (english!("rail span"), "mm"),
            Self::Buckling => (english!("buckling load"), "N"),
            Self::Yield => (english!("yield load"), "N"),
            Self::CriticalSpeed => (english!("critical speed"), "rpm"),
            Self::Dn => (english!("DN value"), "mm·rpm"),
            Self::Repeatability => (english!("repeatability"), "mm"),
            Self::OverallLength => (english!("overall length"), "mm"),
            Self::CouplingTorque => (english!("coupling torque"), "N·m"),
            Self::CouplingSpeed => (english!("coupling speed"), "rpm"),
            Self::MotorSpeed => (english!("motor speed"), "rpm"),
            Self::PeakTorque => (english!("peak torque"), "N·m"),
            Self::RmsTorque => (english!("rms torque"), "N·m"),
            Self::StepperTorque => (english!("torque with its reserve"), "N·m"),
            Self::InertiaRatio => (english!("inertia ratio"), ""),
        }
    }

    /// The figures that a better grade of the same body may have more of.
    pub(super) fn improved_by(self) -> &'static [&'static str] {
        match self {
            Self::Speed => &["max_speed_mm_s"],
            Self::Life => &["screw_dynamic_load_n"],
            Self::StaticSafety => &["screw_static_load_n"],
            Self::Dn => &["dn_limit"],
            Self::Repeatability => &["repeatability_mm"],
            _ => &[],
        }
    }
}

impl Limit {
    pub(crate) fn new(name: Criterion, needed: f64, available: f64) -> Self {
        // The margin forgives the noise of binary arithmetic, so that exactly enough is enough.
        Self { name, needed, available, unit: name.words().1, holds: needed <= available * (1.0 + 1e-12) }
    }

    /// What is compared, in plain words.
    pub fn label(&self) -> &'static str {
        translate(self.name.words().0)
    }

    /// `available` over `needed`: below 1, the limit fails.
    pub fn margin(&self) -> f64 {
        self.available / self.needed
    }
}

/// How many times the duty's speed the tightest of the speed limits allows, where there is one.
pub fn speed_margin(limits: &[Limit]) -> Option<f64> {
    use Criterion::{CouplingSpeed, CriticalSpeed, Dn, Speed};
    let of_speed = limits.iter().filter(|limit| matches!(limit.name, Speed | CriticalSpeed | Dn | CouplingSpeed));
    of_speed.map(Limit::margin).reduce(f64::min)
}

/// Says by how much a limit fails, and what helps.
pub fn failure(limit: &Limit) -> Diagnostic {
    let show = |figure| format!("{} {}", number(figure, 4), limit.unit).trim_end().to_owned();
    let (needed, available, gap) = (show(limit.needed), show(limit.available), show(limit.needed - limit.available));
    let larger_size = || message!("take a larger size, or bring the load nearer");
    match limit.name {
        Criterion::Stroke => registry::STROKE_TOO_SHORT.finding(message!("the stroke is {available}, which is {gap} short of {needed}", needed, available, gap)),
        Criterion::Speed => registry::SPEED_TOO_HIGH.finding(message!("the speed of {needed} is {gap} over the limit of {available}", needed, available, gap)),
        Criterion::Life => registry::LIFE_TOO_SHORT.finding(message!("the life is {available}, which is {gap} short of {needed}", needed, available, gap))
            .with_help(larger_size()),
        Criterion::StaticSafety => {
            registry::STATIC_SAFETY_TOO_LOW.finding(message!("the static safety is {available}, which is {gap} short of {needed}", needed, available, gap))
                .with_help(larger_size())
        }
        Criterion::SliderSpan => registry::SLIDERS_OVERLAP.finding(message!("the slider span of {available} is {gap} less than the {needed} that the sliders take up", needed, available, gap)),
        Criterion::RailSpan => registry::RAILS_TOO_CLOSE.finding(message!("the rail span of {available} is {gap} less than the {needed} that the sliders take up", needed, available, gap)),
        Criterion::Buckling => registry::SHAFT_BUCKLES.finding(message!("the axial load of {needed} is {gap} over the permitted buckling load of {available}", needed, available, gap))
        .with_help(message!("take a thicker shaft, or fix both ends")),
        Criterion::Yield => {
            registry::SHAFT_YIELDS.finding(message!("the axial load of {needed} is {gap} over the permitted yield load of {available}", needed, available, gap))
        }
        Criterion::CriticalSpeed => registry::CRITICAL_SPEED_EXCEEDED.finding(message!("the screw turns at {needed}, which is {gap} over its permitted critical speed of {available}", needed, available, gap))
        .with_help(message!("take a longer lead or a thicker shaft, or fix both ends")),
        Criterion::Dn => registry::DN_LIMIT_EXCEEDED.finding(message!("the DN value of {needed} is {gap} over the limit of {available}", needed, available, gap))
            .with_help(message!("take a longer lead, or a ground screw in place of a rolled one")),
        Criterion::Repeatability => {
            registry::REPEATABILITY_TOO_COARSE.finding(message!("the repeatability of {needed} is {gap} over the limit of {available}", needed, available, gap))
        }
        Criterion::OverallLength => {
            registry::PART_TOO_LONG.finding(message!("the overall length of {needed} is {gap} over the limit of {available}", needed, available, gap))
        }
        Criterion::CouplingTorque => {
            registry::COUPLING_OVERLOADED.finding(message!("the peak torque of {needed} is {gap} over the coupling's rated {available}", needed, available, gap))
                .with_help(message!("take a shorter lead or a thicker screw, or order a larger coupling"))
        }
        Criterion::CouplingSpeed => {
            registry::COUPLING_OVERLOADED.finding(message!("the screw turns at {needed}, which is {gap} over the coupling's {available}", needed, available, gap))
                .with_help(message!("take a longer lead"))
        }
        Criterion::MotorSpeed => {
            registry::MOTOR_TOO_SLOW.finding(message!("the screw turns at {needed}, which is {gap} over the motor's {available}", needed, available, gap))
                .with_help(message!("take a longer lead"))
        }
        Criterion::PeakTorque => {
            registry::MOTOR_OVERLOADED.finding(message!("the peak torque of {needed} is {gap} over the motor's {available}", needed, available, gap))
                .with_help(message!("take a larger motor or a shorter lead, or accelerate more gently"))
        }
        Criterion::RmsTorque => {
            registry::MOTOR_OVERLOADED.finding(message!("the rms torque of {needed} is {gap} over the motor's rated {available}", needed, available, gap))
                .with_help(message!("take a larger motor or a shorter lead"))
        }
        Criterion::StepperTorque => registry::MOTOR_OVERLOADED.finding(message!("twice the torque, which a stepper needs to keep in step, is {needed}: {gap} over the motor's {available}", needed, available, gap))
        .with_help(message!("take a larger motor, or move more slowly")),
        Criterion::InertiaRatio => registry::INERTIA_RATIO_TOO_HIGH.finding(message!("the inertia ratio of {needed} is {gap} over the motor's limit of {available}", needed, available, gap))
        .with_help(message!("take a shorter lead, or a motor with a heavier rotor")),
    }
}
