//! Holds a motor to the cycle of its axis, by the checks of THK's General Catalog, A-717 to A-721.

use serde::Serialize;

use super::motor::Motor;
use super::profile::{CyclePhase, cycle_time_s};
use super::request::MotorRequest;
use crate::message::{join_and, message};
use crate::rules::{Diagnostic, Severity, registry};
use crate::sizing::units::number;
use crate::sizing::{Criterion, Fitness, Limit, MotorLoad, limit_failure};

pub const METHOD: &str = "THK General Catalog, A-717 to A-721";

/// Where the motor's own limit is not known, a load of more than this many rotors is warned of.
const USUAL_INERTIA_RATIO: f64 = 10.0;

/// A stepper that meets its torque curve loses steps, so it must have this many times the torque that is needed.
pub const STEPPER_RESERVE: f64 = 2.0;

/// How a motor stands up to the cycle of its axis. Its speed and torques are `None` if the axis has no sized screw.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct MotorCheck {
    /// Its name, if it has one.
    pub model: Option<String>,
    /// Whether it can drive the axis. A motor that lacks a figure never passes.
    pub fitness: Fitness,
    /// The highest speed that it reaches.
    pub speed_rpm: Option<f64>,
    /// The greatest torque of any phase, with the rotor if that is known.
    pub peak_torque_n_m: Option<f64>,
    /// The root mean square of the torque over the cycle, with its dwells and pauses.
    pub rms_torque_n_m: Option<f64>,
    /// The inertia of the load over that of the rotor.
    pub inertia_ratio: Option<f64>,
    /// The inertia of the screw and of the greatest mass, as the motor feels them.
    pub load_inertia_kg_m2: Option<f64>,
    /// The inertia of the rotor, with the brake's where that is known.
    pub rotor_inertia_kg_m2: Option<f64>,
    /// Each comparison with one of the motor's figures.
    pub limits: Vec<Limit>,
    /// Where the figures come from that the machine file does not give.
    pub source: Option<&'static str>,
    /// Those figures were read from somebody's copy, and are to be confirmed with the maker.
    pub is_second_hand: bool,
    #[serde(skip)]
    pub(super) findings: Vec<Diagnostic>,
}

impl MotorCheck {
    /// `phases` have the torques of `load` with this motor's rotor.
    pub(super) fn new(motor: &Motor, load: Option<&MotorLoad>, phases: &[CyclePhase]) -> Self {
        let (figures, load_inertia_kg_m2) = (&motor.figures, load.map(|load| load.load_inertia_kg_m2));
        let heat: f64 = phases.iter().map(|phase| phase.effort_n_m().powi(2) * phase.time_s).sum();
        let mut check = Self {
            model: figures.model.clone(),
            fitness: Fitness::NotSized,
            speed_rpm: load.map(|load| load.speed_rpm),
            peak_torque_n_m: load.map(|_| phases.iter().map(CyclePhase::effort_n_m).fold(0.0, f64::max)),
            rms_torque_n_m: load.map(|_| (heat / cycle_time_s(phases)).sqrt()),
            inertia_ratio: load_inertia_kg_m2.zip(figures.rotor_inertia_kg_m2).map(|(load, rotor)| load / rotor),
            load_inertia_kg_m2,
            rotor_inertia_kg_m2: figures.rotor_inertia_kg_m2,
            limits: Vec::new(),
            source: motor.source,
            is_second_hand: motor.is_second_hand,
            findings: motor.findings.clone(),
        };
        if load.is_none() {
            let message = message!("the motor is not sized, because the axis has no screw or actuator that is");
            check.findings.push(registry::MOTOR_NOT_SIZED.finding(message));
            return check;
        }
        let mut missing = if figures.stepper { check.hold_stepper(figures, phases) } else { check.hold_servo(figures) };
        missing.extend(figures.rotor_inertia_kg_m2.is_none().then_some("rotor_inertia_kg_m2"));
        check.hold_inertia(figures);
        check.findings.extend(check.limits.iter().filter(|limit| !limit.holds).map(limit_failure));
        check.findings.extend((!missing.is_empty()).then(|| lacking(figures, &missing)));
        if check.limits.iter().any(|limit| !limit.holds) {
            check.fitness = Fitness::Fails;
        } else if missing.is_empty() {
            check.fitness = Fitness::Meets;
        }
        check
    }

    /// False if a figure is lacking, so that nothing could be compared.
    fn hold(&mut self, criterion: Criterion, needed: Option<f64>, available: Option<f64>) -> bool {
        let limit = needed.zip(available).map(|(needed, available)| Limit::new(criterion, needed, available));
        self.limits.extend(limit);
        limit.is_some()
    }

    /// Gives the keys of the figures that are lacking.
    fn hold_servo(&mut self, figures: &MotorRequest) -> Vec<&'static str> {
        let speed_rpm = self.speed_rpm.unwrap_or_default();
        // A motor reaches its rated speed, whatever its top speed is.
        let top_rpm = figures.max_speed_rpm.or(figures.rated_speed_rpm.filter(|rated| speed_rpm <= *rated));
        let exceeded_rpm = figures.rated_speed_rpm.filter(|rated| speed_rpm > *rated);
        if let Some(rated_rpm) = exceeded_rpm.filter(|_| top_rpm.is_some_and(|top| speed_rpm <= top)) {
            let message = message!(
                "the motor turns at {speed} rpm, and its torques are rated only up to {rated} rpm",
                speed = number(speed_rpm, 4),
                rated = number(rated_rpm, 4)
            );
            let help = message!("check the maker's torque curve at that speed, or take a longer lead");
            self.findings.push(registry::MOTOR_ABOVE_RATED_SPEED.finding(message).with_help(help));
        }
        let comparisons = [
            ("max_speed_rpm", Criterion::MotorSpeed, self.speed_rpm, top_rpm),
            ("peak_torque_n_m", Criterion::PeakTorque, self.peak_torque_n_m, figures.peak_torque_n_m),
            ("rated_torque_n_m", Criterion::RmsTorque, self.rms_torque_n_m, figures.rated_torque_n_m),
        ];
        let lacks = |(key, criterion, needed, available)| (!self.hold(criterion, needed, available)).then_some(key);
        comparisons.into_iter().filter_map(lacks).collect()
    }

    /// Gives the keys of the figures that are lacking.
    fn hold_stepper(&mut self, figures: &MotorRequest, phases: &[CyclePhase]) -> Vec<&'static str> {
        let curve = &figures.pull_out_curve;
        let top_rpm = curve.last().map(|[rpm, _]| *rpm).into_iter().chain(figures.max_speed_rpm).reduce(f64::min);
        self.hold(Criterion::MotorSpeed, self.speed_rpm, top_rpm);
        if curve.is_empty() {
            // The curve never rises above the holding torque, so a motor that fails here fails at any speed.
            let needed_n_m = self.peak_torque_n_m.map(|peak| STEPPER_RESERVE * peak);
            if needed_n_m.zip(figures.holding_torque_n_m).is_some_and(|(needed, holding)| needed > holding) {
                self.hold(Criterion::StepperTorque, needed_n_m, figures.holding_torque_n_m);
            }
            return vec!["pull_out_curve"];
        }
        let limit = |phase: &CyclePhase| {
            Limit::new(
                Criterion::StepperTorque,
                STEPPER_RESERVE * phase.effort_n_m(),
                least_torque(curve, phase.top_rpm),
            )
        };
        self.limits.extend(phases.iter().map(limit).min_by(|one, other| one.margin().total_cmp(&other.margin())));
        Vec::new()
    }

    fn hold_inertia(&mut self, figures: &MotorRequest) {
        if !self.hold(Criterion::InertiaRatio, self.inertia_ratio, figures.max_inertia_ratio)
            && let Some(ratio) = self.inertia_ratio.filter(|ratio| *ratio > USUAL_INERTIA_RATIO)
        {
            let message = message!(
                "the load has {ratio} times the inertia of the rotor; up to {usual} is usual, and this motor's own limit \
                 is not known",
                ratio = number(ratio, 3),
                usual = USUAL_INERTIA_RATIO
            );
            let help = message!("give its maker's limit as `max_inertia_ratio`, or take a shorter lead");
            let finding = registry::INERTIA_RATIO_TOO_HIGH.finding(message).with_severity(Severity::Warning);
            self.findings.push(finding.with_help(help).citing(&METHOD.into()));
        }
    }
}

/// The lowest torque of a curve between rest and a speed, since a motor passes through every lower speed on its way.
fn least_torque(curve: &[[f64; 2]], rpm: f64) -> f64 {
    let (passed, ahead) = curve.split_at(curve.partition_point(|[at_rpm, _]| *at_rpm <= rpm));
    let at_speed = match (passed.last(), ahead.first()) {
        (Some([from_rpm, from]), Some([to_rpm, to])) => from + (to - from) * (rpm - from_rpm) / (to_rpm - from_rpm),
        (Some([_, torque]), None) | (None, Some([_, torque])) => *torque,
        (None, None) => 0.0,
    };
    passed.iter().map(|[_, torque]| *torque).fold(at_speed, f64::min)
}

fn lacking(figures: &MotorRequest, keys: &[&str]) -> Diagnostic {
    let message = match &figures.model {
        _ if figures.stepper && figures.pull_out_curve.is_empty() => message!(
            "a stepper is not sized without its torque curve, since it has far less than its holding torque at speed"
        ),
        Some(model) => message!("the motor {model} is not sized, because figures of it are not known", model),
        None => message!("the motor is not sized, because figures of it are not given"),
    };
    let keys: Vec<_> = keys.iter().map(|key| format!("`{key}`")).collect();
    let help = message!("give {keys} under `motor`, from its data sheet", keys = join_and(&keys));
    registry::MOTOR_NOT_SIZED.finding(message).with_help(help)
}
