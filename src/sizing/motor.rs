//! What a duty asks of the motor that turns the screw directly.

use std::f64::consts::{PI, TAU};

use serde::Serialize;

use super::limit::number;
use super::sheet::Sheet;
use crate::rules::Severity;

const EFFICIENCY: f64 = 0.9;
const STEEL_KG_M3: f64 = 7800.0;

/// The load on a motor, without its own rotor and the coupling.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct MotorLoad {
    /// At the speed that is reached.
    pub speed_rpm: f64,
    /// The greatest torque of any phase.
    pub peak_torque_n_m: f64,
    /// The root mean square over a round trip without pauses.
    pub rms_torque_n_m: f64,
    /// The greatest product of torque and speed with which the motor drives.
    pub peak_power_w: f64,
    /// The screw's inertia, and the mass as the motor feels it.
    pub load_inertia_kg_m2: f64,
    /// The torque in each phase of the motion: negative where the motor brakes.
    pub torques_n_m: Vec<f64>,
}

/// `None` if the catalogue gives too little, which does not stand in the way of the life.
pub fn load(sheet: &mut Sheet<'_>) -> Option<MotorLoad> {
    let (job, lead_mm) = (sheet.job, sheet.figures.number("lead_mm")?);
    let (inertia, drag_n_m) = (screw_inertia(sheet)?, drag(sheet));
    let efficiency = sheet.assume_figure("efficiency", EFFICIENCY, "usual for a ball screw");
    let metres_per_radian = lead_mm / 1000.0 / TAU;

    let phases = &job.motion.phases;
    let torques = phases.iter().zip(&job.steps).map(|(phase, step)| {
        let push_n = step.axial_n * phase.direction.sign();
        let losses = if push_n > 0.0 { 1.0 / efficiency } else { efficiency };
        push_n * metres_per_radian * losses + inertia * phase.accel_m_s2 / metres_per_radian + drag_n_m
    });
    let torques_n_m: Vec<_> = torques.collect();
    let heat: f64 = phases.iter().zip(&torques_n_m).map(|(phase, torque)| torque * torque * phase.time_s).sum();
    let powers = phases.iter().zip(&torques_n_m).map(|(phase, torque)| {
        torque * phase.start_speed_mm_s.abs().max(phase.end_speed_mm_s.abs()) / 1000.0 / metres_per_radian
    });
    Some(MotorLoad {
        peak_power_w: powers.fold(0.0, f64::max),
        speed_rpm: job.motion.peak_speed_mm_s * 60.0 / lead_mm,
        peak_torque_n_m: torques_n_m.iter().map(|torque| torque.abs()).fold(0.0, f64::max),
        rms_torque_n_m: (heat / (2.0 * job.motion.stroke_time_s)).sqrt(),
        load_inertia_kg_m2: inertia + job.mass_kg * metres_per_radian.powi(2),
        torques_n_m,
    })
}

/// For a part that ships with its motor. Only the rated output is printed, which a motor can pass for a moment and
/// does not give at a low speed, so it can neither pass nor fail a part.
pub fn compare_with_supplied(sheet: &mut Sheet<'_>) {
    let Some(needed_w) = sheet.motor.as_ref().map(|load| load.peak_power_w) else { return };
    let figures = &sheet.figures;
    let roles = figures.scheme.roles.iter().filter(|role| role.supplies_motor());
    let has_motor = roles.filter_map(|role| role.option.as_ref()).any(|(_, names)| figures.get(names).is_some());
    let (rated, which) = match has_motor {
        true => (figures.number("motor_power_w"), "the motor in the code"),
        false => (figures.number("_largest_motor_w"), "the largest motor that is listed for this size"),
    };
    if let Some(rated_w) = rated.filter(|rated_w| needed_w > *rated_w) {
        let words = format!(
            "the duty needs up to {} W, and {which} is rated at {rated_w} W; check the motor's torque curve",
            number(needed_w, 3)
        );
        sheet.remark("motor-power-exceeded", Severity::Warning, words);
    } else if has_motor {
        let words = "the catalogue gives no torque or top speed for the motor; check both against its maker's figures";
        sheet.remark("motor-not-rated", Severity::Note, words);
    }
}

fn screw_inertia(sheet: &mut Sheet<'_>) -> Option<f64> {
    sheet.figures.number("inertia_kg_m2").or_else(|| {
        let length_mm = sheet.first_of(&["length_mm", "overall_length_mm", "rail_length_mm"])?;
        let diameter_m = sheet.figures.number("shaft_diameter_mm")? / 1000.0;
        let inertia = PI * STEEL_KG_M3 * length_mm / 1000.0 * diameter_m.powi(4) / 32.0;
        Some(sheet.assume_figure("screw_inertia_kg_m2", inertia, "not printed: that of a plain steel shaft"))
    })
}

fn drag(sheet: &mut Sheet<'_>) -> f64 {
    match sheet.first_of(&["dynamic_torque_max_n_cm", "starting_torque_n_cm"]) {
        Some(printed) => sheet.assume_figure("no_load_torque_n_m", printed / 100.0, "the most that is printed"),
        None => sheet.assume_figure("no_load_torque_n_m", 0.0, "not printed: add that of preload, seals and bearings"),
    }
}
