//! A duty with its gaps filled, and the forces of each phase. It is the same for every part that is tried.

use super::blocks::Load;
use super::{Assumption, Duty, DutyError, Motion, Orientation};
use crate::grammar::{Value, rounded};

/// As in every catalogue's examples.
pub const GRAVITY_M_S2: f64 = 9.8;

const USUAL_ACCEL_M_S2: f64 = 3.0;
pub const USUAL_FRICTION: f64 = 0.01;
const USUAL_STATIC_SAFETY: f64 = 2.0;

pub struct Job<'d> {
    pub duty: &'d Duty,
    pub stroke_mm: f64,
    pub speed_mm_s: f64,
    pub mass_kg: f64,
    pub static_safety: f64,
    /// The greater of the lives that are asked for in km and in hours.
    pub life_km: Option<f64>,
    pub motion: Motion,
    pub steps: Vec<Step>,
    pub assumptions: Vec<Assumption>,
}

/// What acts during one phase.
#[derive(Clone, Copy)]
pub struct Step {
    pub distance_mm: f64,
    pub on_guide: Load,
    /// What the screw must push with, outwards.
    pub axial_n: f64,
}

impl<'d> Job<'d> {
    pub fn new(duty: &'d Duty) -> Result<Self, DutyError> {
        duty.validate()?;
        let required = |name, figure: Option<f64>| figure.ok_or_else(|| DutyError::new(name, "is required"));
        let (stroke_mm, speed_mm_s) = (required("stroke", duty.stroke_mm)?, required("speed", duty.speed_mm_s)?);
        let mass_kg = required("mass", duty.mass_kg)?;
        let accel_m_s2 = duty.accel_m_s2.unwrap_or(USUAL_ACCEL_M_S2);
        let motion = Motion::new(stroke_mm, speed_mm_s, accel_m_s2, duty.decel_m_s2.unwrap_or(accel_m_s2));

        let most_cycles = 30.0 / motion.stroke_time_s;
        if duty.cycles_per_min.is_some_and(|cycles| cycles > most_cycles) {
            let problem = format!("is more than the {} a minute that this motion allows", rounded(most_cycles, 3));
            return Err(DutyError::new("cycles", problem));
        }
        let of_hours = duty.life_h.zip(km_per_hour(duty)).map(|(hours, rate)| hours * rate);
        Ok(Self {
            duty,
            stroke_mm,
            speed_mm_s,
            mass_kg,
            static_safety: duty.static_safety.unwrap_or(USUAL_STATIC_SAFETY),
            life_km: duty.life_km.into_iter().chain(of_hours).reduce(f64::max),
            steps: steps(duty, mass_kg, &motion),
            assumptions: assumptions(duty),
            motion,
        })
    }

    pub fn hours(&self, life_km: f64) -> Option<f64> {
        Some(life_km / km_per_hour(self.duty)?)
    }

    /// At the duty's rate of cycles, or else without pauses.
    pub fn running_hours(&self, life_km: f64) -> f64 {
        self.hours(life_km).unwrap_or(life_km * 1e6 / self.stroke_mm * self.motion.stroke_time_s / 3600.0)
    }
}

fn km_per_hour(duty: &Duty) -> Option<f64> {
    Some(2.0 * duty.stroke_mm? * duty.cycles_per_min? * 60.0 / 1e6)
}

fn steps(duty: &Duty, mass_kg: f64, motion: &Motion) -> Vec<Step> {
    let weight = mass_kg * GRAVITY_M_S2;
    let [along, side, up] = match duty.orientation.unwrap_or(Orientation::Horizontal) {
        Orientation::Horizontal => [0.0, 0.0, -weight],
        Orientation::Vertical => [-weight, 0.0, 0.0],
        Orientation::Wall => [0.0, -weight, 0.0],
    };
    let friction = duty.friction.unwrap_or(USUAL_FRICTION) * side.hypot(up);
    let centre = [duty.offset_along_mm, duty.offset_side_mm, duty.offset_up_mm].map(Option::unwrap_or_default);
    let step = |phase: &super::Phase| {
        let sign = phase.direction.sign();
        let along = along - sign * (mass_kg * phase.accel_m_s2 + duty.thrust_n.unwrap_or_default());
        let on_guide = Load::of([along, side, up], centre);
        Step { distance_mm: phase.distance_mm, on_guide, axial_n: sign * friction - along }
    };
    motion.phases.iter().map(step).collect()
}

fn assumptions(duty: &Duty) -> Vec<Assumption> {
    let mut assumed = Vec::new();
    if duty.accel_m_s2.is_none() {
        assumed.push(Assumption::new("accel_m_s2", Value::Number(USUAL_ACCEL_M_S2), "about 0.3 g"));
    }
    if duty.orientation.is_none() {
        assumed.push(Assumption::new("orientation", "horizontal".into(), "the weight bears on the rail"));
    }
    if duty.thrust_n.is_none() {
        assumed.push(Assumption::new("thrust_n", Value::Number(0.0), "no outside force"));
    }
    if duty.life_km.or(duty.life_h).is_none() {
        assumed.push(Assumption::new("life_km", Value::Number(0.0), "no least life is asked for, so any passes"));
    }
    if duty.static_safety.is_none() {
        let reason = "the least that passes; heavy shock calls for more";
        assumed.push(Assumption::new("static_safety", Value::Number(USUAL_STATIC_SAFETY), reason));
    }
    assumed
}
