//! The job that a part has to do, as its designer states it.

use serde::Deserialize;

use super::units;
use crate::grammar::rounded;

/// No machine has a figure outside these, and within them no formula overflows.
const SMALLEST: f64 = 1e-6;
const LARGEST: f64 = 1e9;

/// A load that goes out and back over a stroke. Stroke, speed and mass are required; what else is left out is assumed,
/// and the answer says how.
///
/// In JSON a figure is a number in the unit of its key, or a text such as `"24in"`. A key may lack its unit.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Duty {
    /// The travel in one direction.
    #[serde(alias = "stroke", deserialize_with = "units::length")]
    pub stroke_mm: Option<f64>,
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
    /// How the axis is mounted.
    pub orientation: Option<Orientation>,
    /// From the sliders' centre to the load's centre of gravity, normal to the mounting face.
    #[serde(alias = "offset_up", deserialize_with = "units::length")]
    pub offset_up_mm: Option<f64>,
    /// The same, across the mounting face.
    #[serde(alias = "offset_side", deserialize_with = "units::length")]
    pub offset_side_mm: Option<f64>,
    /// The same, along the travel.
    #[serde(alias = "offset_along", deserialize_with = "units::length")]
    pub offset_along_mm: Option<f64>,
    /// An outside force against the motion, both ways, at the load's centre of gravity.
    #[serde(alias = "thrust", deserialize_with = "units::force")]
    pub thrust_n: Option<f64>,
    /// The guide's coefficient of friction.
    #[serde(deserialize_with = "units::plain")]
    pub friction: Option<f64>,
    /// The allowance for shock and vibration, 1 or more.
    #[serde(deserialize_with = "units::plain")]
    pub load_factor: Option<f64>,
    /// Round trips in a minute, which turn a life in km into hours.
    #[serde(alias = "cycles", deserialize_with = "units::rate")]
    pub cycles_per_min: Option<f64>,
    /// The least life.
    #[serde(alias = "life", deserialize_with = "units::distance")]
    pub life_km: Option<f64>,
    /// The least life in hours of running. It needs `cycles_per_min`.
    #[serde(alias = "life_hours", deserialize_with = "units::time")]
    pub life_h: Option<f64>,
    /// The least static safety factor, 1 or more.
    #[serde(deserialize_with = "units::plain")]
    pub static_safety: Option<f64>,
    /// From centre to centre of two sliders on one rail.
    #[serde(alias = "slider_span", deserialize_with = "units::length")]
    pub slider_span_mm: Option<f64>,
    /// A guide's blocks on each rail: 1 or 2.
    pub blocks: Option<u8>,
    /// A guide's rails: 1 or 2.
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
    pub(super) fn as_str(self) -> &'static str {
        match self {
            Self::FixedFixed => "fixed-fixed",
            Self::FixedSupported => "fixed-supported",
            Self::SupportedSupported => "supported-supported",
            Self::FixedFree => "fixed-free",
        }
    }
}

/// A duty or a requirement that cannot be worked with.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("`{name}` {problem}")]
#[non_exhaustive]
pub struct DutyError {
    /// The key at fault, without its unit, such as `rail_span`.
    pub name: &'static str,
    /// The rest of the sentence.
    pub problem: String,
}

impl DutyError {
    pub(super) fn new(name: &'static str, problem: impl Into<String>) -> Self {
        Self { name, problem: problem.into() }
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
            ("speed", self.speed_mm_s),
            ("accel", self.accel_m_s2),
            ("decel", self.decel_m_s2),
            ("mass", self.mass_kg),
            ("cycles", self.cycles_per_min),
            ("life", self.life_km),
            ("life_hours", self.life_h),
            ("slider_span", self.slider_span_mm),
            ("rail_span", self.rail_span_mm),
            ("support_span", self.support_span_mm),
        ];
        positive.into_iter().try_for_each(|(name, figure)| above_zero(name, figure))?;
        within("offset_up", self.offset_up_mm, -LARGEST, LARGEST)?;
        within("offset_side", self.offset_side_mm, -LARGEST, LARGEST)?;
        within("offset_along", self.offset_along_mm, -LARGEST, LARGEST)?;
        within("thrust", self.thrust_n, 0.0, LARGEST)?;
        within("shaft_ends", self.shaft_ends_mm, 0.0, LARGEST)?;
        within("friction", self.friction, 0.0, 1.0)?;
        within("load_factor", self.load_factor, 1.0, LARGEST)?;
        within("static_safety", self.static_safety, 1.0, LARGEST)?;
        one_or_two("blocks", self.blocks, "slider_span", self.slider_span_mm)?;
        one_or_two("rails", self.rails, "rail_span", self.rail_span_mm)?;
        if let Some((span, stroke)) = self.support_span_mm.zip(self.stroke_mm).filter(|(span, stroke)| span < stroke) {
            let (span, stroke) = (rounded(span, 9), rounded(stroke, 9));
            return Err(DutyError::new(
                "support_span",
                format!("must be at least the stroke of {stroke} mm, and is {span}"),
            ));
        }
        if self.life_h.is_some() && self.cycles_per_min.is_none() {
            return Err(DutyError::new("cycles", "is required with a life in hours"));
        }
        Ok(())
    }
}

pub fn above_zero(name: &'static str, figure: Option<f64>) -> Result<(), DutyError> {
    match figure {
        Some(figure) if figure <= 0.0 => Err(DutyError::new(name, format!("must be above zero, and is {figure}"))),
        _ => within(name, figure, SMALLEST, LARGEST),
    }
}

fn within(name: &'static str, figure: Option<f64>, least: f64, most: f64) -> Result<(), DutyError> {
    let problem = match figure {
        Some(figure) if !figure.is_finite() => "must be a finite number".to_owned(),
        Some(figure) if figure < least => format!("must be at least {least}"),
        Some(figure) if figure > most => format!("must be at most {most}"),
        _ => return Ok(()),
    };
    Err(DutyError::new(name, problem))
}

fn one_or_two(name: &'static str, count: Option<u8>, span: &'static str, given: Option<f64>) -> Result<(), DutyError> {
    match count {
        Some(1) if given.is_some() => Err(DutyError::new(span, format!("needs two {name}, and one is asked for"))),
        None | Some(1 | 2) => Ok(()),
        Some(count) => Err(DutyError::new(name, format!("must be 1 or 2, and is {count}"))),
    }
}
