//! A motor's figures: those in the machine file, and for the rest those that are known for its model.

use std::sync::LazyLock;

use serde::Deserialize;

use super::error::MachineError;
use super::request::MotorRequest;
use crate::accessories::motor::find;
use crate::catalog::load::yaml;
use crate::grammar::{Value, rounded};
use crate::message::message;
use crate::rules::{Diagnostic, registry};

const KG_M2_PER_KG_CM2: f64 = 1e-4;

/// No motor has a figure outside this range, and within it no formula overflows.
const SMALLEST: f64 = 1e-12;
const LARGEST: f64 = 1e9;

static KNOWN: LazyLock<KnownMotors> = LazyLock::new(|| {
    yaml::parse(include_str!("../../motors/ratings.yaml")).expect("the built-in motors are read by the tests")
});

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct KnownMotors {
    servos: Vec<Family>,
    steppers: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Family {
    maker: String,
    source: String,
    #[serde(default)]
    second_hand: bool,
    rated_speed_rpm: f64,
    max_speed_rpm: Option<f64>,
    max_inertia_ratio: Option<f64>,
    rows: Vec<Row>,
}

/// The file's header names the columns.
#[derive(Deserialize)]
struct Row(String, f64, f64, f64, Option<f64>, Option<f64>, Option<f64>);

/// All that is known of one axis's motor.
pub struct Motor {
    pub figures: MotorRequest,
    pub maker: Option<&'static str>,
    pub shaft_mm: Option<f64>,
    /// Where the ratings come from that the file does not give.
    pub source: Option<&'static str>,
    pub is_second_hand: bool,
    /// What the reader should know about those ratings.
    pub findings: Vec<Diagnostic>,
}

impl Motor {
    pub fn new(mut figures: MotorRequest, has_brake: bool) -> Self {
        let model = figures.model.clone().unwrap_or_default();
        let named = |listed: &str| find(&Value::from(listed), &model).map(|(likeness, _)| likeness);
        figures.stepper |= figures.holding_torque_n_m.is_some()
            || !figures.pull_out_curve.is_empty()
            || KNOWN.steppers.iter().any(|start| named(start).is_some());
        let mut motor =
            Self { figures, maker: None, shaft_mm: None, source: None, is_second_hand: false, findings: Vec::new() };
        let rows = KNOWN.servos.iter().flat_map(|family| family.rows.iter().map(move |row| (family, row)));
        let matches = rows.filter_map(|(family, row)| Some((named(&row.0)?, family, row)));
        if let Some((likeness, family, row)) = matches.min_by_key(|(likeness, ..)| *likeness) {
            motor.fill_in(family, row, has_brake);
            if likeness.surplus > 0 && motor.source.is_some() {
                motor.findings.push(registry::MOTOR_SUFFIX_UNCHECKED.finding(message!(
                    "{model} is sized with the figures of {listed}; a gear or a brake in the rest of its name is not \
                     accounted for",
                    model,
                    listed = row.0
                )));
            }
        }
        motor
    }

    fn fill_in(&mut self, family: &'static Family, row: &Row, has_brake: bool) {
        let Row(ref listed, rated_n_m, peak_n_m, rotor_kg_cm2, brake_kg_cm2, mass_kg, shaft_mm) = *row;
        let figures = &mut self.figures;
        if has_brake && brake_kg_cm2.is_none() && figures.rotor_inertia_kg_m2.is_none() {
            let message = message!("the inertia of the brake of {listed} is not known, and is left out", listed);
            self.findings.push(registry::METHOD_NOTE.finding(message));
        }
        let inertia_kg_cm2 = rotor_kg_cm2 + brake_kg_cm2.filter(|_| has_brake).unwrap_or_default();
        let ratings = [
            (&mut figures.rated_torque_n_m, Some(rated_n_m)),
            (&mut figures.peak_torque_n_m, Some(peak_n_m)),
            (&mut figures.rotor_inertia_kg_m2, Some(rounded(inertia_kg_cm2 * KG_M2_PER_KG_CM2, 9))),
            (&mut figures.max_speed_rpm, family.max_speed_rpm),
            (&mut figures.max_inertia_ratio, family.max_inertia_ratio),
        ];
        for (figure, known) in ratings.into_iter().filter(|(given, known)| given.is_none() && known.is_some()) {
            *figure = known;
            self.source = Some(&family.source);
        }
        figures.rated_speed_rpm.get_or_insert(family.rated_speed_rpm);
        // A brake makes a small motor up to twice as heavy.
        figures.mass_kg = figures.mass_kg.or(mass_kg.filter(|_| !has_brake));
        (self.maker, self.shaft_mm) = (Some(family.maker.as_str()), shaft_mm);
        self.is_second_hand = family.second_hand && self.source.is_some();
        if self.is_second_hand {
            let message = message!("the figures of {listed} are second-hand, and not from its maker", listed);
            let help = message!("confirm them with {maker}, and give them under `motor`", maker = family.maker);
            let finding = registry::FIGURES_SECOND_HAND.finding(message).with_help(help);
            self.findings.push(finding.citing(&family.source.as_str().into()));
        }
    }
}

/// What to do about a motor for which the catalogue lists no bracket.
pub fn own_mount_help() -> String {
    message!("to mount it with a part of your own, give `own_mount: true` under `motor`")
}

/// Refuses figures that no motor has.
pub fn validate(motor: &MotorRequest) -> Result<(), MachineError> {
    let is_possible = |figure: f64| (SMALLEST..=LARGEST).contains(&figure);
    let figures = [
        ("rated_torque_n_m", motor.rated_torque_n_m),
        ("peak_torque_n_m", motor.peak_torque_n_m),
        ("rated_speed_rpm", motor.rated_speed_rpm),
        ("max_speed_rpm", motor.max_speed_rpm),
        ("rotor_inertia_kg_m2", motor.rotor_inertia_kg_m2),
        ("max_inertia_ratio", motor.max_inertia_ratio),
        ("holding_torque_n_m", motor.holding_torque_n_m),
        ("mass_kg", motor.mass_kg),
    ];
    let curve = &motor.pull_out_curve;
    let is_curve = curve.iter().all(|[rpm, torque]| (0.0..=LARGEST).contains(rpm) && is_possible(*torque))
        && curve.windows(2).all(|pair| pair[0][0] < pair[1][0]);
    let (key, message) = if let Some((key, _)) = figures.iter().find(|(_, it)| it.is_some_and(|it| !is_possible(it))) {
        (*key, message!("the motor's `{key}` must be above zero, and at most {most}", key, most = LARGEST))
    } else if motor.rated_torque_n_m.zip(motor.peak_torque_n_m).is_some_and(|(rated, peak)| peak < rated) {
        ("peak_torque_n_m", message!("the motor's peak torque must be at least its rated torque"))
    } else if !is_curve {
        ("pull_out_curve", message!("the pull-out curve must have rising speeds, and torques above zero"))
    } else if motor.model.as_ref().is_some_and(|model| model.trim().is_empty()) {
        ("model", message!("the motor's model is empty"))
    } else {
        return Ok(());
    };
    Err(MachineError::new(message).under(key).under("motor"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_known_motor_is_found_by_its_name_and_has_figures_that_grow_with_its_size() {
        for family in &KNOWN.servos {
            for Row(model, rated_n_m, peak_n_m, ..) in &family.rows {
                let motor = Motor::new(MotorRequest { model: Some(model.clone()), ..MotorRequest::default() }, false);
                assert_eq!((motor.figures.peak_torque_n_m, motor.figures.stepper), (Some(*peak_n_m), false), "{model}");
                assert!((2.9..3.6).contains(&(peak_n_m / rated_n_m)) && validate(&motor.figures).is_ok(), "{model}");
            }
            assert!(family.rows.windows(2).all(|pair| pair[0].1 < pair[1].1 && pair[0].3 < pair[1].3));
        }
    }
}
