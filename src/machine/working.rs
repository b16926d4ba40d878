//! Writes out what a machine adds to the sizing of its parts, as steps that a person can follow with a calculator.

use super::motor_check::{METHOD, STEPPER_RESERVE};
use super::profile::CyclePhase;
use super::record::{CarriedAxis, MachineAxis};
use crate::message::{english, message, phrase};
use crate::sizing::Criterion;
use crate::sizing::working::{WorkingStep, n};

/// How the carried axes make up the mass. An axis that carries none has no steps.
pub fn mass_steps(axis: &MachineAxis) -> Vec<WorkingStep> {
    if axis.carries.is_empty() {
        return Vec::new();
    }
    let step = |quantity, formula: &str, numbers, result| WorkingStep {
        part: english!("mass"),
        quantity,
        formula: formula.to_owned(),
        numbers,
        result,
        unit: "kg",
        source: None,
    };
    let of_carried = |carried: &CarriedAxis| {
        let numbers = format!("{} × ({} + {})", carried.quantity, n(carried.own_mass_kg), n(carried.load_kg));
        let quantity = message!("mass of axis {name}", name = carried.name);
        step(quantity, phrase!("number × (parts and motor + heaviest load)"), numbers, carried.total_kg())
    };
    let mut steps: Vec<_> = axis.carries.iter().map(of_carried).collect();
    let own_load_kg = axis.mass_kg - steps.iter().map(|step| step.result).sum::<f64>();
    let terms: Vec<_> = [own_load_kg].into_iter().chain(steps.iter().map(|step| step.result)).map(n).collect();
    steps.push(step(
        message!("greatest mass"),
        phrase!("heaviest load + Σ carried axes"),
        terms.join(" + "),
        axis.mass_kg,
    ));
    steps
}

/// How the rotor and the pauses turn the load's torques into the motor's.
pub fn motor_steps(axis: &MachineAxis) -> Vec<WorkingStep> {
    let mut steps = Vec::new();
    let Some(motor) = &axis.motor else { return steps };
    let Some((peak_n_m, rms_n_m)) = motor.peak_torque_n_m.zip(motor.rms_torque_n_m) else { return steps };
    let mut add = |quantity, formula: &str, numbers, (result, unit): (f64, &'static str)| {
        let (formula, source) = (formula.to_owned(), Some(METHOD.into()));
        steps.push(WorkingStep { part: english!("motor"), quantity, formula, numbers, result, unit, source });
    };
    let rotor = n(motor.rotor_inertia_kg_m2.unwrap_or_default());
    if let Some((phase, number)) = axis.profile.iter().zip(1..).find(|(phase, _)| phase.effort_n_m() == peak_n_m) {
        add(
            message!("peak torque, in phase {number}", number),
            phrase!("abs(load torque + rotor inertia × angular acceleration)"),
            format!("abs({} + {rotor} × {})", n(phase.load_torque_n_m), n(phase.accel_rad_s2)),
            (peak_n_m, "N·m"),
        );
    }
    let heat = |phase: &CyclePhase| format!("{}^2 × {}", n(phase.effort_n_m()), n(phase.time_s));
    let heats: Vec<_> = axis.profile.iter().map(heat).collect();
    let numbers = format!("(({}) / {})^0.5", heats.join(" + "), n(axis.cycle_time_s));
    add(message!("rms torque"), "(Σ T^2 × t / Σ t)^0.5", numbers, (rms_n_m, "N·m"));
    if let Some((ratio, load)) = motor.inertia_ratio.zip(motor.load_inertia_kg_m2) {
        add(
            message!("inertia ratio"),
            phrase!("load inertia / rotor inertia"),
            format!("{} / {rotor}", n(load)),
            (ratio, ""),
        );
    }
    for limit in motor.limits.iter().filter(|limit| limit.name == Criterion::StepperTorque) {
        let numbers = format!("{STEPPER_RESERVE} × {}", n(limit.needed / STEPPER_RESERVE));
        let formula = phrase!("reserve × torque of the phase that comes nearest to the curve");
        add(message!("torque that a stepper must have"), formula, numbers, (limit.needed, "N·m"));
    }
    steps
}
