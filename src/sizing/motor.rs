//! What a duty asks of the motor that turns the screw directly.

use std::f64::consts::{PI, TAU};

use serde::Serialize;

use super::inputs::Inputs;
use super::load_case::{LoadCase, PhaseLoad};
use super::motion::{Phase, Stage};
use crate::message::phrase;

const EFFICIENCY: f64 = 0.9;
const STEEL_KG_M3: f64 = 7800.0;

/// The load on a motor, without its own rotor and the coupling.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct MotorLoad {
    /// At the highest speed that is reached.
    pub speed_rpm: f64,
    /// The greatest torque of any phase.
    pub peak_torque_n_m: f64,
    /// The root mean square over the phases of the motion. Dwells count, and a pause that `cycles_per_min` leaves does not.
    pub rms_torque_n_m: f64,
    /// The greatest product of torque and speed with which the motor drives.
    pub peak_power_w: f64,
    /// The screw's inertia, and the greatest mass as the motor feels it.
    pub load_inertia_kg_m2: f64,
    /// The torque in each phase of the motion: negative where the motor brakes. In a dwell, it is what holds the load.
    pub torques_n_m: Vec<f64>,
    #[serde(skip)]
    pub(crate) drive: ScrewDrive,
    /// One for each phase of the motion.
    #[serde(skip)]
    pub(crate) phases: Vec<ShaftPhase>,
}

/// The screw, as its motor feels it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ScrewDrive {
    pub lead_mm: f64,
    pub efficiency: f64,
    pub screw_inertia_kg_m2: f64,
    pub no_load_torque_n_m: f64,
}

/// One phase of the motion at the motor's shaft. Forces, torques and accelerations are positive along the motion.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ShaftPhase {
    pub time_s: f64,
    pub start_rpm: f64,
    pub end_rpm: f64,
    pub accel_rad_s2: f64,
    /// What the nut pushes with, against weight, friction, thrust and the inertia of the mass.
    pub force_n: f64,
    /// The torque without the rotor, which adds its inertia times `accel_rad_s2`.
    pub torque_n_m: f64,
}

impl ScrewDrive {
    /// `None` if the catalogue gives too little, which does not stand in the way of the life.
    fn new(inputs: &mut Inputs<'_>) -> Option<Self> {
        Some(Self {
            lead_mm: inputs.number("lead_mm").filter(|lead_mm| *lead_mm > 0.0)?,
            screw_inertia_kg_m2: screw_inertia(inputs)?,
            no_load_torque_n_m: no_load_torque(inputs),
            efficiency: inputs.assume_figure("efficiency", EFFICIENCY, phrase!("usual for a ball screw")),
        })
    }

    pub fn metres_per_radian(self) -> f64 {
        self.lead_mm / 1000.0 / TAU
    }

    fn at_shaft(self, phase: &Phase, load: &PhaseLoad, drag_n: f64) -> ShaftPhase {
        let (arm_m, force_n) = (self.metres_per_radian(), load.axial_n(drag_n) * phase.direction.sign());
        let accel_rad_s2 = phase.accel_m_s2 / arm_m;
        let torque_n_m = if phase.stage == Stage::Dwelling {
            // Friction would help to hold the load, but cannot be relied on.
            force_n.abs() * arm_m
        } else {
            let losses = if force_n > 0.0 { 1.0 / self.efficiency } else { self.efficiency };
            force_n * arm_m * losses + self.screw_inertia_kg_m2 * accel_rad_s2 + self.no_load_torque_n_m
        };
        let [start_rpm, end_rpm] =
            [phase.start_speed_mm_s, phase.end_speed_mm_s].map(|speed| speed * 60.0 / self.lead_mm);
        ShaftPhase { time_s: phase.time_s, start_rpm, end_rpm, accel_rad_s2, force_n, torque_n_m }
    }
}

impl MotorLoad {
    pub(super) fn new(inputs: &mut Inputs<'_>, case: &LoadCase<'_>, drag_n: f64) -> Option<Self> {
        let (drive, motion) = (ScrewDrive::new(inputs)?, &case.motion);
        let phases: Vec<_> =
            motion.phases.iter().zip(&case.loads).map(|(phase, load)| drive.at_shaft(phase, load, drag_n)).collect();
        let most = |figure: fn(&ShaftPhase) -> f64| phases.iter().map(figure).fold(0.0, f64::max);
        let heat: f64 = phases.iter().map(|phase| phase.torque_n_m.powi(2) * phase.time_s).sum();
        Some(Self {
            speed_rpm: most(|phase| phase.end_rpm),
            peak_torque_n_m: most(|phase| phase.torque_n_m.abs()),
            rms_torque_n_m: (heat / motion.cycle_time_s).sqrt(),
            peak_power_w: most(|phase| phase.torque_n_m * phase.start_rpm.max(phase.end_rpm) * TAU / 60.0),
            load_inertia_kg_m2: drive.screw_inertia_kg_m2
                + motion.greatest_mass_kg() * drive.metres_per_radian().powi(2),
            torques_n_m: phases.iter().map(|phase| phase.torque_n_m).collect(),
            drive,
            phases,
        })
    }
}

fn screw_inertia(inputs: &mut Inputs<'_>) -> Option<f64> {
    inputs.number("inertia_kg_m2").or_else(|| {
        let length_mm = inputs.first_of(&["length_mm", "overall_length_mm", "rail_length_mm"])?;
        let diameter_m = inputs.number("shaft_diameter_mm")? / 1000.0;
        let inertia = PI * STEEL_KG_M3 * length_mm / 1000.0 * diameter_m.powi(4) / 32.0;
        Some(inputs.assume_figure("screw_inertia_kg_m2", inertia, phrase!("not printed: that of a plain steel shaft")))
    })
}

fn no_load_torque(inputs: &mut Inputs<'_>) -> f64 {
    match inputs.first_of(&["dynamic_torque_max_n_cm", "starting_torque_n_cm"]) {
        Some(printed) => {
            inputs.assume_figure("no_load_torque_n_m", printed / 100.0, phrase!("the most that is printed"))
        }
        None => inputs.assume_figure(
            "no_load_torque_n_m",
            0.0,
            phrase!("not printed: add that of preload, seals and bearings"),
        ),
    }
}
