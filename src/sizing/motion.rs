//! The phases of one round trip.

use serde::Serialize;

/// How the load goes out and comes back.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Motion {
    /// The stroke is too short to reach the speed, so no phase has a constant one.
    pub is_triangular: bool,
    /// The speed that is reached.
    pub peak_speed_mm_s: f64,
    /// The time for one stroke.
    pub stroke_time_s: f64,
    /// Those of the way out, then those of the way back.
    pub phases: Vec<Phase>,
}

/// A stretch of the motion with one acceleration.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Phase {
    /// Which way the load moves.
    pub direction: Direction,
    /// What its speed does.
    pub stage: Stage,
    /// How far it gets.
    pub distance_mm: f64,
    /// How long that takes.
    pub time_s: f64,
    /// The speed at the start. It is never negative.
    pub start_speed_mm_s: f64,
    /// The speed at the end.
    pub end_speed_mm_s: f64,
    /// The change of speed: negative while slowing down.
    pub accel_m_s2: f64,
}

/// Which way the load moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Direction {
    /// Away from the start. On a vertical axis this is up.
    Out,
    /// Back to the start.
    Back,
}

/// What the speed does in a phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Stage {
    /// It rises.
    Accelerating,
    /// It stays.
    Constant,
    /// It falls.
    Decelerating,
}

impl Direction {
    pub(super) fn sign(self) -> f64 {
        if self == Self::Out { 1.0 } else { -1.0 }
    }
}

impl Motion {
    pub(super) fn new(stroke_mm: f64, speed_mm_s: f64, accel_m_s2: f64, decel_m_s2: f64) -> Self {
        let ramp_mm = |speed: f64, rate: f64| speed * speed / (2000.0 * rate);
        let ramps_mm = ramp_mm(speed_mm_s, accel_m_s2) + ramp_mm(speed_mm_s, decel_m_s2);
        let peak = speed_mm_s * (stroke_mm / ramps_mm).min(1.0).sqrt();
        let stages = [
            (Stage::Accelerating, ramp_mm(peak, accel_m_s2), 0.0, peak, accel_m_s2),
            (Stage::Constant, stroke_mm - ramps_mm, peak, peak, 0.0),
            (Stage::Decelerating, ramp_mm(peak, decel_m_s2), peak, 0.0, -decel_m_s2),
        ];
        let stroke = |direction| {
            stages.into_iter().filter(|(_, distance_mm, ..)| *distance_mm > 0.0).map(
                move |(stage, distance_mm, start_speed_mm_s, end_speed_mm_s, accel_m_s2)| {
                    let time_s = 2.0 * distance_mm / (start_speed_mm_s + end_speed_mm_s);
                    Phase { direction, stage, distance_mm, time_s, start_speed_mm_s, end_speed_mm_s, accel_m_s2 }
                },
            )
        };
        Self {
            is_triangular: ramps_mm > stroke_mm,
            peak_speed_mm_s: peak,
            stroke_time_s: stroke(Direction::Out).map(|phase| phase.time_s).sum(),
            phases: stroke(Direction::Out).chain(stroke(Direction::Back)).collect(),
        }
    }
}
