//! The speed of an axis and the torque of its motor over one cycle.

use serde::Serialize;

use crate::sizing::{Duty, GRAVITY_M_S2, Motion, MotorLoad, Orientation};

/// A shorter rest between two cycles is only the noise of binary arithmetic.
const SHORTEST_PAUSE_S: f64 = 1e-9;

/// A stretch of the cycle in which the speed changes evenly and the torque stays the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct CyclePhase {
    /// When it begins, counted from the start of the cycle.
    pub start_s: f64,
    /// How long it takes.
    pub time_s: f64,
    /// The speed at its start, which is negative on the way back.
    pub start_speed_mm_s: f64,
    /// The speed at its end.
    pub end_speed_mm_s: f64,
    /// The motor's torque, with its rotor if that is known. It is negative where the motor brakes, and `None` without a screw.
    pub torque_n_m: Option<f64>,
    /// The higher of the motor's speeds at its two ends.
    #[serde(skip)]
    pub(crate) top_rpm: f64,
    #[serde(skip)]
    pub(crate) accel_rad_s2: f64,
    /// The torque without the rotor.
    #[serde(skip)]
    pub(crate) load_torque_n_m: f64,
}

/// The phases of the motion, and then the pause that the duty's rate of cycles leaves.
pub fn profile(motion: &Motion, duty: &Duty, load: Option<&MotorLoad>, rotor_kg_m2: Option<f64>) -> Vec<CyclePhase> {
    let (mut phases, mut start_s) = (Vec::new(), 0.0);
    for (index, phase) in motion.phases.iter().enumerate() {
        let (shaft, sign) = (load.map(|load| load.phases[index]), phase.direction.sign());
        phases.push(CyclePhase {
            start_s,
            time_s: phase.time_s,
            // Adding zero turns a negative zero into a plain one.
            start_speed_mm_s: sign * phase.start_speed_mm_s + 0.0,
            end_speed_mm_s: sign * phase.end_speed_mm_s + 0.0,
            torque_n_m: shaft.map(|shaft| shaft.torque_n_m + rotor_kg_m2.unwrap_or_default() * shaft.accel_rad_s2),
            top_rpm: shaft.map_or(0.0, |shaft| shaft.start_rpm.max(shaft.end_rpm)),
            accel_rad_s2: shaft.map_or(0.0, |shaft| shaft.accel_rad_s2),
            load_torque_n_m: shaft.map_or(0.0, |shaft| shaft.torque_n_m),
        });
        start_s += phase.time_s;
    }
    let pause_s = duty.cycles_per_min.map(|cycles| 60.0 / cycles - start_s);
    if let Some((time_s, last)) = pause_s.filter(|time_s| *time_s > SHORTEST_PAUSE_S).zip(motion.phases.last()) {
        let weight_n = if duty.orientation == Some(Orientation::Vertical) { last.mass_kg * GRAVITY_M_S2 } else { 0.0 };
        let torque_n_m = load.map(|load| weight_n * load.drive.metres_per_radian());
        let load_torque_n_m = torque_n_m.unwrap_or_default();
        phases.push(CyclePhase { start_s, time_s, torque_n_m, load_torque_n_m, ..CyclePhase::default() });
    }
    phases
}

impl CyclePhase {
    /// The size of the torque, whichever way it acts.
    pub(crate) fn effort_n_m(&self) -> f64 {
        self.torque_n_m.unwrap_or_default().abs()
    }
}

pub fn cycle_time_s(phases: &[CyclePhase]) -> f64 {
    phases.iter().map(|phase| phase.time_s).sum()
}
