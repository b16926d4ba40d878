//! What a part has to do, as its designer states it.

use serde::{Deserialize, Serialize};

use super::units;
use crate::grammar::Value;
use crate::message::{english, join_or, message};

/// No machine has a figure outside these, and within them no formula overflows.
const SMALLEST: f64 = 1e-6;
const LARGEST: f64 = 1e9;

/// The most steps in a cycle.
const MOST_STEPS: usize = 1000;

/// Defines a struct with its own fields, and with those that a duty and each step of its cycle both have. They are
/// public fields of both, so they cannot be a struct of their own.
macro_rules! with_figures_of_a_move {
    ($(#[$attribute:meta])* pub struct $name:ident { $($own:tt)* }) => {
        $(#[$attribute])*
        pub struct $name {
            $($own)*
            /// The top speed.
            #[serde(alias = "speed", deserialize_with = "units::speed")]
            pub speed_mm_s: Option<f64>,
            /// The acceleration.
            #[serde(alias = "accel", deserialize_with = "units::acceleration")]
            pub accel_m_s2: Option<f64>,
            /// The deceleration, where it differs.
            #[serde(alias = "decel", deserialize_with = "units::acceleration")]
            pub decel_m_s2: Option<f64>,
            /// All that moves with the sliders.
            #[serde(alias = "mass", deserialize_with = "units::mass")]
            pub mass_kg: Option<f64>,
            /// From the sliders' centre to the load's centre of gravity, normal to the mounting face.
            #[serde(alias = "offset_up", deserialize_with = "units::length")]
            pub offset_up_mm: Option<f64>,
            /// The same, across the mounting face.
            #[serde(alias = "offset_side", deserialize_with = "units::length")]
            pub offset_side_mm: Option<f64>,
            /// The same, along the travel.
            #[serde(alias = "offset_along", deserialize_with = "units::length")]
            pub offset_along_mm: Option<f64>,
        }

        impl $name {
            /// Along, side and up.
            pub(super) fn offsets_mm(&self) -> [Option<f64>; 3] {
                [self.offset_along_mm, self.offset_side_mm, self.offset_up_mm]
            }

            /// The figures that a dwell cannot have, by their keys.
            fn of_motion(&self) -> [(&'static str, Option<f64>); 3] {
                [("speed", self.speed_mm_s), ("accel", self.accel_m_s2), ("decel", self.decel_m_s2)]
            }

            fn validate_move(&self) -> Result<(), DutyError> {
                self.of_motion().into_iter().try_for_each(|(name, figure)| above_zero(name, figure))?;
                above_zero("mass", self.mass_kg)?;
                within("dwell", self.dwell_s, 0.0, LARGEST)?;
                within("thrust", self.thrust_n, 0.0, LARGEST)?;
                let mut offsets = ["offset_along", "offset_side", "offset_up"].into_iter().zip(self.offsets_mm());
                offsets.try_for_each(|(name, offset_mm)| within(name, offset_mm, -LARGEST, LARGEST))
            }
        }
    };
}

with_figures_of_a_move! {
    /// A load that goes out and back over a stroke, or through a `cycle` of moves and dwells. Stroke, speed and mass
    /// are required, unless the cycle gives them. Whatever else is left out is assumed, and the answer says how.
    ///
    /// In JSON a figure is a number in the unit of its key, or a text such as `"24in"`. A key may lack its unit.
    #[derive(Clone, Debug, Default, PartialEq, Deserialize)]
    #[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
    #[serde(default, deny_unknown_fields)]
    #[non_exhaustive]
    pub struct Duty {
        /// The travel in one direction. With a cycle, it is by default the travel that the moves cover.
        #[serde(alias = "stroke", deserialize_with = "units::length")]
        pub stroke_mm: Option<f64>,
        /// How the axis is mounted.
        pub orientation: Option<Orientation>,
        /// An outside force against the motion, both ways, at the load's centre of gravity.
        #[serde(alias = "thrust", deserialize_with = "units::force")]
        pub thrust_n: Option<f64>,
        /// A pause at each end of the stroke.
        #[serde(alias = "dwell", deserialize_with = "units::duration")]
        pub dwell_s: Option<f64>,
        /// Moves and dwells in place of one round trip. A step takes from the duty whatever figure it does not give.
        pub cycle: Option<Vec<CycleStep>>,
        /// The guide's coefficient of friction.
        #[serde(deserialize_with = "units::plain")]
        pub friction: Option<f64>,
        /// The allowance for shock and vibration, 1 or more.
        #[serde(deserialize_with = "units::plain")]
        pub load_factor: Option<f64>,
        /// Round trips or cycles in a minute, which turn a life in km into hours. By default, a duty with a `cycle` or
        /// a dwell repeats without a further pause.
        #[serde(alias = "cycles", deserialize_with = "units::rate")]
        pub cycles_per_min: Option<f64>,
        /// The least life.
        #[serde(alias = "life", deserialize_with = "units::distance")]
        pub life_km: Option<f64>,
        /// The least life in hours of running. It needs `cycles_per_min`, a `cycle` or a dwell.
        #[serde(alias = "life_hours", deserialize_with = "units::time")]
        pub life_h: Option<f64>,
        /// The least life in years of shifts. It needs what `life_h` needs.
        #[serde(deserialize_with = "units::years")]
        pub life_years: Option<f64>,
        /// The hours of running in a working day.
        #[serde(deserialize_with = "units::time")]
        pub hours_per_day: Option<f64>,
        /// The working days in a year.
        #[serde(deserialize_with = "units::plain")]
        pub days_per_year: Option<f64>,
        /// The least static safety factor, 1 or more.
        #[serde(deserialize_with = "units::plain")]
        pub static_safety: Option<f64>,
        /// From centre to centre of two sliders on one rail.
        #[serde(alias = "slider_span", deserialize_with = "units::length")]
        pub slider_span_mm: Option<f64>,
        /// A guide's blocks on each rail: 1 or 2.
        #[serde(deserialize_with = "crate::count::read")]
        pub blocks: Option<u8>,
        /// A guide's rails: 1 or 2.
        #[serde(deserialize_with = "crate::count::read")]
        pub rails: Option<u8>,
        /// From centre to centre of two rails.
        #[serde(alias = "rail_span", deserialize_with = "units::length")]
        pub rail_span_mm: Option<f64>,
        /// How a screw's ends are held.
        pub end_fixing: Option<EndFixing>,
        /// The free length of a screw between its bearings, no less than the stroke.
        #[serde(alias = "support_span", deserialize_with = "units::length")]
        pub support_span_mm: Option<f64>,
        /// What the two machined ends take of a screw's length.
        #[serde(alias = "shaft_ends", deserialize_with = "units::length")]
        pub shaft_ends_mm: Option<f64>,
        /// The series of a screw's support units, such as `BK`. They and the coupling are then sized with the screw.
        pub support: Option<String>,
        /// The diameter of the motor's shaft, which chooses that coupling.
        #[serde(alias = "motor_shaft", deserialize_with = "units::length")]
        pub motor_shaft_mm: Option<f64>,
    }
}

with_figures_of_a_move! {
    /// One move or one dwell of a [`Duty::cycle`]. A move starts and ends at rest.
    /// Its figures hold for this step alone.
    #[derive(Clone, Debug, Default, PartialEq, Deserialize)]
    #[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
    #[serde(default, deny_unknown_fields)]
    #[non_exhaustive]
    pub struct CycleStep {
        /// The distance of a move. Positive is outwards, which is up on a vertical axis.
        #[serde(alias = "move", deserialize_with = "units::length")]
        pub move_mm: Option<f64>,
        /// The time of a dwell.
        #[serde(alias = "dwell", deserialize_with = "units::duration")]
        pub dwell_s: Option<f64>,
        /// An outside force against this move. In a dwell, it is a force that is held against the move before.
        #[serde(alias = "thrust", deserialize_with = "units::force")]
        pub thrust_n: Option<f64>,
    }
}

impl CycleStep {
    /// A move over a distance, which is negative on the way back.
    pub fn moving(distance_mm: f64) -> Self {
        Self { move_mm: Some(distance_mm), ..Self::default() }
    }

    /// A pause.
    pub fn dwelling(time_s: f64) -> Self {
        Self { dwell_s: Some(time_s), ..Self::default() }
    }

    fn validate(&self) -> Result<(), DutyError> {
        match (self.move_mm, self.dwell_s) {
            (None, None) => return Err(DutyError::new("move", message!("or `dwell` is required"))),
            (Some(_), Some(_)) => {
                return Err(DutyError::new("dwell", message!("must be a step of its own, apart from the move")));
            }
            (Some(0.0), None) => return Err(DutyError::new("move", message!("must not be zero"))),
            (Some(distance_mm), None) => above_zero("move", Some(distance_mm.abs()))?,
            (None, Some(_)) => {
                if let Some((name, _)) = self.of_motion().iter().find(|(_, figure)| figure.is_some()) {
                    return Err(DutyError::new(name, message!("is for a move, not a dwell")));
                }
            }
        }
        self.validate_move()
    }
}

/// A figure that neither the duty nor the catalogue gave, and what was taken for it.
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
    pub(crate) fn new(name: &'static str, value: Value, reason: &'static str) -> Self {
        Self { name, value, reason }
    }
}

/// How an axis is mounted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Orientation {
    /// The weight presses the slider on to the rail.
    Horizontal,
    /// The travel is up and down, and the screw carries the weight.
    Vertical,
    /// The travel is level and the mounting face upright.
    Wall,
}

/// How the two ends of a screw are held.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum EndFixing {
    /// A bearing pair at each end.
    FixedFixed,
    /// A bearing pair, and a single bearing.
    FixedSupported,
    /// A single bearing at each end.
    SupportedSupported,
    /// A bearing pair, and nothing at the far end.
    FixedFree,
}

impl EndFixing {
    pub(crate) fn as_str(self) -> &'static str {
        match self {
            Self::FixedFixed => english!("fixed-fixed"),
            Self::FixedSupported => english!("fixed-supported"),
            Self::SupportedSupported => english!("supported-supported"),
            Self::FixedFree => english!("fixed-free"),
        }
    }
}

/// A duty or a requirement that cannot be worked with.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", message!("`{name}` {problem}", name, problem))]
#[non_exhaustive]
pub struct DutyError {
    /// The key at fault, without its unit, such as `rail_span`.
    pub name: &'static str,
    /// The rest of the sentence, which reads on from the key or from a label for it: `must be above zero, and is 0`.
    pub problem: String,
    /// If one step of the `cycle` is at fault, its index, counted from 0.
    pub step: Option<usize>,
}

impl DutyError {
    pub(crate) fn new(name: &'static str, problem: String) -> Self {
        Self { name, problem, step: None }
    }

    /// The same fault, found in one step of the cycle.
    pub(super) fn in_step(self, index: usize) -> Self {
        let problem = message!("is faulty in step {step}: {fault}", step = index + 1, fault = self);
        Self { name: "cycle", problem, step: Some(index) }
    }
}

impl Duty {
    /// A duty with the three figures that are required.
    pub fn new(stroke_mm: f64, speed_mm_s: f64, mass_kg: f64) -> Self {
        Self { stroke_mm: Some(stroke_mm), speed_mm_s: Some(speed_mm_s), mass_kg: Some(mass_kg), ..Self::default() }
    }

    pub(super) fn validate(&self) -> Result<(), DutyError> {
        let positive = [
            ("stroke", self.stroke_mm),
            ("cycles", self.cycles_per_min),
            ("life", self.life_km),
            ("life_hours", self.life_h),
            ("life_years", self.life_years),
            ("hours_per_day", self.hours_per_day),
            ("days_per_year", self.days_per_year),
            ("motor_shaft", self.motor_shaft_mm),
            ("slider_span", self.slider_span_mm),
            ("rail_span", self.rail_span_mm),
            ("support_span", self.support_span_mm),
        ];
        positive.into_iter().try_for_each(|(name, figure)| above_zero(name, figure))?;
        self.validate_move()?;
        within("hours_per_day", self.hours_per_day, 0.0, 24.0)?;
        within("days_per_year", self.days_per_year, 0.0, 366.0)?;
        within("shaft_ends", self.shaft_ends_mm, 0.0, LARGEST)?;
        within("friction", self.friction, 0.0, 1.0)?;
        within("load_factor", self.load_factor, 1.0, LARGEST)?;
        within("static_safety", self.static_safety, 1.0, LARGEST)?;
        one_or_two("blocks", self.blocks)?;
        one_or_two("rails", self.rails)?;
        if self.blocks == Some(1) && self.slider_span_mm.is_some() {
            return Err(DutyError::new("slider_span", message!("needs two blocks, and one is asked for")));
        }
        if self.rails == Some(1) && self.rail_span_mm.is_some() {
            return Err(DutyError::new("rail_span", message!("needs two rails, and one is asked for")));
        }
        if self.support.is_some() && self.end_fixing == Some(EndFixing::SupportedSupported) {
            return Err(DutyError::new("end_fixing", message!("must have a fixed end, since support units hold one")));
        }
        if self.motor_shaft_mm.is_some() && self.support.is_none() {
            return Err(DutyError::new(
                "support",
                message!("is required with a motor shaft, since it decides the screw's end"),
            ));
        }
        self.cycle.as_deref().map_or(Ok(()), |steps| self.validate_cycle(steps))
    }

    fn validate_cycle(&self, steps: &[CycleStep]) -> Result<(), DutyError> {
        if self.dwell_s.is_some() {
            return Err(DutyError::new("dwell", message!("is for a plain round trip; in a cycle, make it a step")));
        }
        if steps.len() > MOST_STEPS {
            return Err(DutyError::new(
                "cycle",
                message!("may have {most} steps at most, and has {count}", most = MOST_STEPS, count = steps.len()),
            ));
        }
        steps.iter().enumerate().try_for_each(|(index, step)| step.validate().map_err(|fault| fault.in_step(index)))?;
        let moves = steps.iter().filter_map(|step| step.move_mm);
        let (rest_mm, travel_mm) = (moves.clone().sum::<f64>(), moves.map(f64::abs).sum::<f64>());
        if travel_mm == 0.0 {
            Err(DutyError::new("cycle", message!("must have a move")))
        } else if rest_mm.abs() > travel_mm * 1e-9 {
            let rest = units::number(rest_mm, 6);
            Err(DutyError::new("cycle", message!("must return to its start, but its moves add up to {rest} mm", rest)))
        } else {
            Ok(())
        }
    }

    /// Whether the duty or any of its steps says where the load's centre of gravity is.
    pub(super) fn has_offsets(&self) -> bool {
        let of_steps = self.cycle.iter().flatten().flat_map(CycleStep::offsets_mm);
        self.offsets_mm().into_iter().chain(of_steps).any(|offset| offset.is_some())
    }
}

pub fn above_zero(name: &'static str, figure: Option<f64>) -> Result<(), DutyError> {
    match figure {
        Some(figure) if figure <= 0.0 => {
            Err(DutyError::new(name, message!("must be above zero, and is {figure}", figure)))
        }
        _ => within(name, figure, SMALLEST, LARGEST),
    }
}

fn within(name: &'static str, figure: Option<f64>, least: f64, most: f64) -> Result<(), DutyError> {
    let problem = match figure {
        Some(figure) if !figure.is_finite() => message!("must be a finite number"),
        Some(figure) if figure < least => message!("must be at least {least}", least),
        Some(figure) if figure > most => message!("must be at most {most}", most),
        _ => return Ok(()),
    };
    Err(DutyError::new(name, problem))
}

fn one_or_two(name: &'static str, count: Option<u8>) -> Result<(), DutyError> {
    match count {
        None | Some(1 | 2) => Ok(()),
        Some(count) => Err(DutyError::new(name, message!("must be 1 or 2, and is {count}", count))),
    }
}

/// Refuses a word that is not among the known ones, and lists those.
pub fn one_of(name: &'static str, wanted: &str, mut known: Vec<String>) -> Result<(), DutyError> {
    if known.iter().any(|known| known.eq_ignore_ascii_case(wanted)) {
        return Ok(());
    }
    known.sort();
    known.dedup();
    Err(DutyError::new(name, message!("cannot be `{wanted}`; it takes {known}", wanted, known = join_or(&known))))
}
