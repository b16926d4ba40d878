//! A motor, held to the cycle of its axis.

use std::f64::consts::TAU;

use partcode::{Fitness, Machine, MachineAxis, MotorCheck};
use serde_json::{Value as Json, json};

use crate::assert_near;
use crate::machine::{machine, rules};

/// 20 kg on a lead of 20 mm at 2400 rpm: 0.519 N·m at the peak without the rotor, and a load of 2.35 kg·cm².
fn driven_by(motor: Json, changes: Json) -> Machine {
    let mut axis = json!({ "name": "X", "code": "MCM08060H20K00", "mass": 20, "offset_up": 80, "stroke": 600,
        "speed": 800, "accel": 5, "motor": motor });
    axis.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    machine(json!([axis]))
}

fn motor(machine: &Machine) -> &MotorCheck {
    machine.axes[0].motor.as_ref().unwrap()
}

/// Holds an axis to a worked example of THK's General Catalog, whose figures are rounded by up to 3 %.
///
/// THK divides the steady force by the efficiency whichever way the power flows, and the force of acceleration not at
/// all. partcode passes the nut's whole force through the efficiency, as `size` does. So that one term is exchanged, and
/// all the rest must be as printed: the phases, the forces, the screw's and the rotor's inertia, and the pause.
fn assert_as_printed(axis: &MachineAxis, lead_m: f64, forces_n: &[f64], torques_n_m: &[f64], rms_n_m: f64) {
    let (arm_m, motion) = (lead_m / TAU, &axis.parts[0].sizing.motion.phases);
    let (mut heat, is_near) = (0.0, |got: f64, printed: f64| (got - printed).abs() <= 0.03 * printed.abs());
    assert_eq!(axis.profile.len(), torques_n_m.len());
    for (at, phase) in axis.profile.iter().enumerate() {
        let inertia_n = motion.get(at).map_or(0.0, |phase| phase.mass_kg * phase.accel_m_s2);
        let (steady_n, is_resting) = (forces_n[at], phase.start_speed_mm_s == 0.0 && phase.end_speed_mm_s == 0.0);
        let (ours_n, theirs_n) = match steady_n + inertia_n {
            // At rest, THK takes off the 20 N of the vertical example's drag.
            weight_n if is_resting => (weight_n, (weight_n - 20.0).max(0.0) / 0.9),
            force_n if force_n > 0.0 => (force_n / 0.9, steady_n / 0.9 + inertia_n),
            force_n => (force_n * 0.9, steady_n / 0.9 + inertia_n),
        };
        let torque_n_m = phase.torque_n_m.unwrap() + (theirs_n - ours_n) * arm_m;
        assert!(is_near(torque_n_m, torques_n_m[at]), "phase {at}: {torque_n_m}");
        heat += torque_n_m.powi(2) * phase.time_s;
    }
    assert!(is_near((heat / axis.cycle_time_s).sqrt(), rms_n_m));
}

#[test]
fn the_level_example_of_thk() {
    let machine = machine(
        json!([{ "name": "X", "code": "SFYR02040A2DGC7-1200-P0", "shaft_ends": 60, "mass": 80, "stroke": 1000,
        "speed": "1m/s", "accel": 1.0 / 0.15, "friction": 0.003, "thrust": 15, "cycles": 8, "motor": { "rotor_inertia": "10 kgcm2" } }]),
    );
    let (axis, motor) = (&machine.axes[0], motor(&machine));
    assert_near([axis.cycle_time_s, motor.speed_rpm.unwrap(), motor.inertia_ratio.unwrap()], [7.5, 1500.0, 3.39]);
    let forces_n = [17.352, 17.352, 17.352, 17.352, 17.352, 17.352, 0.0];
    assert_as_printed(axis, 0.04, &forces_n, &[4.73, 0.12, -4.49, 4.73, 0.12, -4.49, 0.0], 1.305);
    // (80 × 6.667 + 17.35) × 0.006366 / 0.9 + 11.47e-4 × 1047.2, where THK prints 4.73 and an rms torque of 1.305.
    assert_near([motor.peak_torque_n_m.unwrap(), motor.rms_torque_n_m.unwrap()], [5.096, 1.317]);
}

#[test]
fn the_vertical_example_of_thk() {
    let machine =
        machine(json!([{ "name": "Z", "code": "SFVR01510B1DGC7-800-P0", "orientation": "vertical", "mass": 50,
        "speed": 300, "accel": 1.5, "thrust": 20, "motor": { "rotor_inertia": 0.5e-4 },
        "cycle": [{ "move": 600 }, { "move": -600 }, { "dwell": 7.6, "mass": 40 }] }]));
    let (axis, motor) = (&machine.axes[0], motor(&machine));
    assert_near(
        [axis.cycle_time_s, motor.speed_rpm.unwrap(), motor.load_inertia_kg_m2.unwrap()],
        [12.0, 1800.0, 1.577e-4],
    );
    let forces_n = [510.0, 510.0, 510.0, -470.0, -470.0, -470.0, 392.0];
    assert_as_printed(axis, 0.01, &forces_n, &[1.1, 0.9, 0.7, -0.63, -0.83, -1.03, 0.658], 0.743);
    // THK prints 1.1 and 0.743: it has the screw's losses add to the torque on the way down, where they help to brake.
    assert_near([motor.peak_torque_n_m.unwrap(), motor.rms_torque_n_m.unwrap()], [1.111, 0.694]);
}

#[test]
fn each_figure_of_a_servo_motor_can_fail_it() {
    let cases = [
        ("mass", 1.0, Fitness::Meets, vec![]),
        ("max_speed", 2000.0, Fitness::Fails, vec!["motor-too-slow"]),
        ("peak_torque", 0.6, Fitness::Fails, vec!["motor-overloaded"]),
        ("rated_torque", 0.3, Fitness::Fails, vec!["motor-overloaded"]),
        ("max_inertia_ratio", 2.0, Fitness::Fails, vec!["inertia-ratio-too-high"]),
        ("rotor_inertia", 1e-5, Fitness::Meets, vec!["inertia-ratio-too-high"]),
        ("rated_speed", 2000.0, Fitness::Meets, vec!["motor-above-rated-speed"]),
    ];
    for (key, figure, fitness, expected) in cases {
        let mut figures = json!({ "rated_torque": 0.5, "peak_torque": 1.5, "max_speed": 5000, "rotor_inertia": 1e-4 });
        figures[key] = figure.into();
        let machine = driven_by(figures, json!({}));
        assert_eq!((machine.fitness, rules(&machine)), (fitness, expected), "{key}");
    }
}

#[test]
fn a_pause_counts_for_the_rms_torque_and_a_vertical_axis_holds_its_load_and_needs_a_brake() {
    let lifting = |changes: Json| {
        let mut all = json!({ "orientation": "vertical" });
        all.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
        driven_by(json!({ "model": "SGMAH-08", "own_mount": true }), all)
    };
    let (busy, paused) = (lifting(json!({})), lifting(json!({ "cycles": 6 })));
    let holding_n_m: f64 = 20.0 * 9.8 * 0.02 / TAU;
    let heat = motor(&busy).rms_torque_n_m.unwrap().powi(2) * 1.82 + holding_n_m.powi(2) * 8.18;
    assert_near([motor(&paused).rms_torque_n_m.unwrap()], [(heat / 10.0).sqrt()]);
    let braked = lifting(json!({ "brake": true }));
    assert_eq!((rules(&busy), rules(&braked)), (vec!["brake-needed"], vec![]));
    assert_near([&busy, &braked].map(|it| motor(it).rotor_inertia_kg_m2.unwrap()), [0.672e-4, 0.812e-4]);
}

#[test]
fn a_motor_that_lacks_a_figure_never_passes() {
    for lacking in [json!("SGMJV-02A"), json!({}), json!({ "rated_torque": 9, "peak_torque": 20, "max_speed": 5000 })] {
        let machine = driven_by(lacking, json!({}));
        assert_eq!((machine.fitness, rules(&machine)), (Fitness::NotSized, vec!["motor-not-sized"]));
        assert_near([motor(&machine).peak_torque_n_m.unwrap()], [0.5195]);
    }
}

#[test]
fn a_stepper_passes_only_by_its_curve() {
    let fitness = |figures: Json| motor(&driven_by(figures, json!({}))).fitness;
    assert_eq!(fitness(json!({ "holding_torque": 9, "rotor_inertia": 1e-4, "max_speed": 3000 })), Fitness::NotSized);
    assert_eq!(fitness(json!({ "holding_torque": 1, "rotor_inertia": 1e-4 })), Fitness::Fails);
    let as_servo =
        json!({ "model": "PK566", "rated_torque": 9, "peak_torque": 9, "max_speed": 3000, "rotor_inertia": 1e-4 });
    assert_eq!(fitness(as_servo), Fitness::NotSized);
    // Twice the peak is 1.353 N·m, at 2400 rpm.
    let with_curve =
        |end: [f64; 2]| fitness(json!({ "pull_out_curve": [[0, 3], [1800, 2], end], "rotor_inertia": 1e-4 }));
    let ends = [[3000.0, 0.8], [3000.0, 0.6], [2300.0, 2.0]];
    assert_eq!(ends.map(with_curve), [Fitness::Meets, Fitness::Fails, Fitness::Fails]);
}

#[test]
fn second_hand_figures_say_so_until_the_file_gives_its_own() {
    let named = driven_by(json!({ "model": "Mitsubishi HG-KR43", "own_mount": true }), json!({}));
    assert_eq!((named.fitness, rules(&named)), (Fitness::Meets, vec!["figures-second-hand"]));
    let confirmed = json!({ "model": "HG-KR43", "own_mount": true, "rated_torque": 1.3, "peak_torque": 4.5,
        "max_speed": 6000, "rotor_inertia": 0.371e-4 });
    assert_eq!(rules(&driven_by(confirmed, json!({}))), [""; 0]);
}

#[test]
fn a_motor_needs_its_mount_and_is_ordered_once() {
    let unmounted = driven_by(json!("SGMAH-08"), json!({}));
    assert_eq!((unmounted.fitness, rules(&unmounted)), (Fitness::Fails, vec!["motor-does-not-fit"]));
    let loose =
        |machine: &Machine| machine.bill.lines.iter().filter(|line| line.role == "motor" && !line.included).count();
    assert_eq!(loose(&driven_by(json!("SGMJV-02A"), json!({}))), 1);
    let supplied = driven_by(Json::Null, json!({ "code": "KP04610VN-1-540-H+M28F10", "stroke": 300, "speed": 300 }));
    assert_eq!((motor(&supplied).model.as_deref(), motor(&supplied).fitness), (Some("SGM7J-02AF61"), Fitness::Meets));
    assert_eq!(loose(&supplied), 0);
    let by_name = json!({ "code": "KP04610VN-1-540-H", "stroke": 300, "speed": 300, "brake": true });
    assert!(rules(&driven_by(json!("HG-KR23"), by_name)).contains(&"brake-needed"));
}

#[test]
fn selection_passes_over_a_lead_that_the_motor_cannot_drive() {
    let selected = |max_speed: f64| {
        let figures = json!({ "rated_torque": 2, "peak_torque": 6, "max_speed": max_speed, "rotor_inertia": 1e-4 });
        let machine =
            driven_by(figures, json!({ "code": null, "select": "actuator", "stroke": 200, "speed": 300, "mass": 5 }));
        assert_eq!(machine.fitness, Fitness::Meets);
        motor(&machine).speed_rpm.unwrap()
    };
    assert!(selected(6000.0) > 1000.0 && selected(1000.0) <= 1000.0);
}
