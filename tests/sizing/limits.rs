//! What the worked examples leave out, with each figure worked out from the catalogue's formula.

use std::f64::consts::TAU;

use partcode::{Criterion, Fitness, SelectRequest, SizeRequest};
use serde_json::json;

use super::{CATALOG, assert_near, duty, limit, rules, size};

#[test]
fn a_short_stroke_is_triangular() {
    let sizing = size("MCM06030H20K00", json!({"stroke": 100, "speed": 1000, "accel": 2.5, "mass": 5}));
    let motion = &sizing.motion;
    assert_eq!((motion.is_triangular, motion.phases.len()), (true, 4));
    assert_near([motion.peak_speed_mm_s, motion.stroke_time_s, motion.phases[0].distance_mm], [500.0, 0.4, 50.0]);
    assert_eq!(rules(&sizing), ["speed-not-reached"]);
}

#[test]
fn on_a_wall_the_weight_is_a_side_load_that_rolls_the_slider() {
    let sizing = size(
        "MCM06030H10K00",
        json!({"stroke": 300, "speed": 100, "mass": 10, "orientation": "wall", "offset_up": 80}),
    );
    assert_near([sizing.guide.unwrap().loads_n[1]], [45.5 * 98.0 * 0.08 + 98.0 / 2.0]);
    assert_near([sizing.screw.unwrap().loads_n[1]], [0.98]);
}

#[test]
fn of_two_spaced_sliders_the_one_under_the_load_counts() {
    for along in [50, -50] {
        let json = json!({"stroke": 300, "speed": 100, "mass": 10, "offset_along": along, "offset_side": 20});
        let guide = size("TCH09047H10D00", json).guide.unwrap();
        assert_near([guide.loads_n[1]], [49.0 + 98.0 * 50.0 / 124.0 + 39.0 * 98.0 * 0.02 / 2.0 / 2.0]);
    }
}

#[test]
fn sliders_set_apart_cost_stroke_and_cannot_overlap() {
    let spaced = |span| size("TCH09047H10D00", json!({"stroke": 470, "speed": 100, "mass": 1, "slider_span": span}));
    assert_eq!(spaced(138).fitness, Fitness::Meets);
    assert_eq!(limit(&spaced(200), Criterion::Stroke).available, 484.0 - 76.0);
    assert_eq!(rules(&spaced(100)), ["sliders-overlap"]);
}

#[test]
fn an_unloaded_guide_is_warned_of_and_limits_nothing() {
    let sizing = size("MCM06030H10K00", json!({"stroke": 300, "speed": 100, "mass": 10, "orientation": "vertical"}));
    assert_eq!((sizing.limited_by, rules(&sizing)), (Some("support"), vec!["guide-unloaded"]));
    assert!(serde_json::to_value(&sizing).unwrap()["guide"]["life_km"].is_null());
}

#[test]
fn a_thrust_opposes_the_motion_both_ways() {
    let json = json!({"stroke": 300, "speed": 100, "mass": 10, "orientation": "vertical", "thrust": "0.3kN"});
    let loads_n = size("MCM06030H10K00", json).screw.unwrap().loads_n;
    assert_near([loads_n[1], loads_n[4]], [398.0, 202.0]);
}

#[test]
fn a_robot_adds_its_terms_and_says_that_its_bearing_is_not_rated() {
    let json = json!({"stroke": 100, "speed": 100, "mass": 10, "offset_side": 50, "offset_along": 30});
    let sizing = size("KP03305VN-2-300-H+F04", json);
    assert_eq!((sizing.fitness, rules(&sizing)), (Fitness::Meets, vec!["support-not-rated"]));
    let guide = sizing.guide.unwrap();
    assert_near([guide.terms[1].radial_n, guide.terms[1].roll_n], [49.0, 47.9 * 98.0 * 0.05 / 2.0]);
    assert_near([guide.loads_n[1]], [49.0 + guide.terms[1].roll_n + guide.terms[1].pitch_n]);
    assert_near([guide.dynamic_rating_n, guide.static_rating_n], [0.81 * 11_199.0, 14_837.0]);
}

#[test]
fn a_steep_contact_angle_takes_less_from_the_side_and_from_below() {
    let wall = size("LH301000ANC1-**PN0", json!({"stroke": 500, "speed": 100, "mass": 100, "orientation": "wall"}));
    let guide = wall.guide.unwrap();
    assert_near([guide.mean_load_n, guide.peak_load_n], [980.0 * 50f64.to_radians().tan(), 980.0 / 0.65]);

    // Under a moment alone, one block is pulled as hard as the other is pressed.
    let json = json!({"stroke": 500, "speed": 100, "accel": 0.2, "mass": 100, "orientation": "vertical",
                      "offset_up": 200, "slider_span": 200});
    assert_near([size("LH301000ANC2-**PN0", json).guide.unwrap().peak_load_n], [1000.0 / 0.78]);
}

#[test]
fn one_block_on_each_of_two_rails_keeps_half_the_pitch() {
    let json =
        json!({"stroke": 500, "speed": 100, "mass": 100, "offset_side": 50, "offset_along": 10, "rail_span": 200});
    let terms = size("LH301000ANC1-**PN0", json).guide.unwrap().terms[1];
    assert_near([terms.radial_n, terms.pitch_n], [490.0 + 245.0, 70.0 * 9.8 / 2.0]);
    assert_eq!(terms.roll_n, 0.0);
}

#[test]
fn a_screw_is_held_to_the_limits_of_its_end_fixing() {
    let root_mm: f64 = 25.0 - 3.175;
    for (fixing, buckling, whirling) in [
        ("fixed-fixed", 20.3, 21.9),
        ("fixed-supported", 10.2, 15.1),
        ("supported-supported", 5.1, 9.7),
        ("fixed-free", 1.3, 3.4),
    ] {
        let json = json!({"stroke": 800, "speed": 200, "mass": 50, "end_fixing": fixing, "support_span": "1m"});
        let sizing = size("SFNUR02505T4DGC5-1200-P1", json);
        let [load, speed, dn] =
            [Criterion::Buckling, Criterion::CriticalSpeed, Criterion::Dn].map(|it| limit(&sizing, it));
        assert_near(
            [load.available, speed.available],
            [buckling * root_mm.powi(4) * 9.80665e-3, whirling * root_mm * 10.0],
        );
        assert_near([speed.needed, dn.needed, dn.available], [2400.0, 2400.0 * 26.11, 70_000.0]);
        assert_eq!(rules(&sizing) == ["critical-speed-exceeded", "supports-not-included"], whirling < 10.0);
    }
}

#[test]
fn the_motor_lifts_accelerates_and_overcomes_the_drag() {
    let json = json!({"stroke": 400, "speed": 500, "accel": 2, "mass": 10, "orientation": "vertical"});
    let (motor, arm_m) = (size("MCH06040H10D02", json).motor.unwrap(), 0.01 / TAU);
    assert_near([motor.speed_rpm, motor.load_inertia_kg_m2], [3000.0, 1.07e-5 + 10.0 * arm_m * arm_m]);
    assert_near([motor.peak_torque_n_m], [118.0 * arm_m / 0.9 + 1.07e-5 * 2.0 / arm_m + 0.096]);
    assert_near([motor.torques_n_m[4]], [-98.0 * arm_m * 0.9 + 0.096]);
}

#[test]
fn every_failed_limit_is_reported() {
    let json = json!({"stroke": 400, "speed": 2000, "accel": 20, "mass": 200, "life_hours": 9000, "cycles": 60});
    let sizing = size("MCM06030H10K00", json);
    assert_eq!(rules(&sizing), ["stroke-too-short", "speed-too-high", "life-too-short", "static-safety-too-low"]);
    assert_near([limit(&sizing, Criterion::Life).needed], [9000.0 * 60.0 * 60.0 * 0.8e-3]);
}

#[test]
fn what_lacks_a_figure_a_method_or_a_real_code_never_passes() {
    for (code, rule) in [
        ("MCM08080H30K00", "figure-missing"),
        ("LL150120PLK1-**PN0", "figure-missing"),
        ("MCM06", "model-too-vague"),
        ("BK12", "no-sizing-method"),
        ("TCH06007H20A00", "lead-not-made"),
        ("XYZZY1", "unknown-code"),
    ] {
        let sizing = size(code, json!({"stroke": 50, "speed": 100, "mass": 0.1, "offset_up": 10}));
        assert_eq!((sizing.fitness, rules(&sizing)[0]), (Fitness::NotSized, rule), "{code}");
    }
}

#[test]
fn only_what_is_left_out_is_assumed() {
    let assumed = |json| size("MCM06030H10K00", json).assumptions.iter().map(|it| it.name).collect::<Vec<_>>();
    let bare = assumed(json!({"stroke": 300, "speed": 100, "mass": 1}));
    let stated = assumed(json!({"stroke": 300, "speed": 100, "mass": 1, "accel": 1, "load_factor": 2, "friction": 0}));
    for name in ["accel_m_s2", "load_factor", "friction"] {
        assert!(bare.contains(&name) && !stated.contains(&name), "{name}");
    }
}

#[test]
fn the_assumed_load_factor_follows_the_catalogues_speed_bands() {
    for (model, speed, factor) in
        [("TRH20VN", 1000, 1.2), ("TRH20VN", 1001, 1.5), ("TRH20VN", 2500, 2.0), ("TM12NNS", 300, 1.5)]
    {
        assert_eq!(size(model, json!({"stroke": 500, "speed": speed, "mass": 1})).guide.unwrap().load_factor, factor);
    }
}

#[test]
fn a_duty_and_a_code_must_agree_on_the_layout() {
    for (code, json, name) in [
        ("TRH20VN-2-1200-N-Z0-II", json!({"stroke": 500, "speed": 100, "mass": 1}), "rail_span"),
        ("TRH20VN-4-1200-N-Z0", json!({"stroke": 500, "speed": 100, "mass": 1}), "blocks"),
        ("TRH20VN-1-1200-N-Z0", json!({"stroke": 500, "speed": 100, "mass": 1, "blocks": 2}), "blocks"),
    ] {
        assert_eq!(CATALOG.size(code, &duty(json)).unwrap_err().name, name, "{code}");
    }
}

#[test]
fn requests_are_flat_and_refuse_unknown_keys() {
    let request: SizeRequest = serde_json::from_value(json!({"code": "X", "stroke": "2in", "mass_kg": 3})).unwrap();
    assert_eq!((request.duty.stroke_mm, request.duty.mass_kg), (Some(50.8), Some(3.0)));
    let fault = serde_json::from_value::<SizeRequest>(json!({"code": "X", "strok": 1})).unwrap_err();
    assert!(fault.to_string().contains("`strok`"), "{fault}");
    assert!(serde_json::from_value::<SelectRequest>(json!({"kind": "guide", "colour": "red"})).is_err());
    assert!(serde_json::from_value::<SelectRequest>(json!({"kind": "guide", "stroke": "3kg"})).is_err());
}

#[test]
fn the_caveats_of_an_assumed_code_are_passed_on() {
    let sizing = size("TXH20VN", json!({"stroke": 500, "speed": 100, "mass": 1}));
    let caveat = sizing.diagnostics.iter().find(|found| &*found.rule == "special-order").unwrap();
    assert!(caveat.message.starts_with("for the assumed code TXH20VN-") && caveat.span.is_none(), "{caveat:?}");
}

#[test]
fn sliders_that_are_rated_as_a_pair_lose_stroke_when_set_apart() {
    let spaced = |code, span| size(code, json!({"stroke": 200, "speed": 100, "mass": 1, "slider_span": span}));
    let stroke = |code, span| limit(&spaced(code, span), Criterion::Stroke).available;
    // The stroke limit of 232 mm leaves 22 mm before the nominal stroke is touched.
    assert_eq!([104, 126, 204].map(|span| stroke("MCM06021H10D00", span)), [210.0, 210.0, 132.0]);
    assert_eq!(rules(&spaced("MCM06021H10D00", 204)), ["stroke-too-short", "span-not-rated"]);
    assert_eq!(rules(&spaced("MCM06021H10D00", 50)), ["sliders-overlap"]);
    assert_eq!((stroke("MCH06030H10D02", 188), stroke("KP03305VN-2-400-H+F04", 177)), (215.0, 136.5));
    assert_eq!(rules(&spaced("MCH09025H10D02", 200)), ["figure-missing"]);
}

#[test]
fn the_least_span_is_the_travel_that_a_second_slider_takes() {
    let figure = |code, name| CATALOG.explain(code).specs.get(name).unwrap().as_number().unwrap();
    for (single, double) in [
        ("MCM05030H10K00", "MCM05021H10D00"),
        ("MCM06030H10K00", "MCM06021H10D00"),
        ("MCM08030H10K00", "MCM08018H10D00"),
        ("MCM10030H10K00", "MCM10017H10D00"),
        ("MCH06030H10K02", "MCH06020H10D02"),
        ("MCH10040H10K02", "MCH10025H10D02"),
        ("KP02602KN-1-200-H+F00", "KP02602KN-2-200-H+F00"),
        ("KP03305VN-1-300-H+F04", "KP03305VN-2-300-H+F04"),
        ("KP03305VS-1-300-H+F04", "KP03305VS-2-300-H+F04"),
        ("KP04610VN-1-540-H+F10", "KP04610VN-2-540-H+F10"),
        ("KP04610VS-1-540-H+F10", "KP04610VS-2-540-H+F10"),
    ] {
        let lost_mm = figure(single, "stroke_limit_mm") - figure(double, "stroke_limit_mm");
        assert_eq!(figure(double, "least_slider_span_mm"), lost_mm, "{double}");
    }
}

#[test]
fn a_supplied_motor_is_compared_by_its_output_alone() {
    let lifting = |code, mass| {
        let json = json!({"stroke": 200, "speed": 700, "accel": 5, "mass": mass, "orientation": "vertical",
                          "offset_up": 10, "life": 1});
        let sizing = size(code, json);
        assert_eq!(sizing.fitness, Fitness::Meets);
        assert!(sizing.motor.as_ref().unwrap().peak_power_w > f64::from(mass) * 14.8 * 0.7);
        rules(&sizing).into_iter().filter(|rule| rule.starts_with("motor")).collect::<String>()
    };
    assert_eq!(lifting("KP03310VN-1-300-H+M01F05", 5), "motor-power-exceeded");
    assert_eq!(lifting("KP03310VN-1-300-H+M03F05", 2), "motor-not-rated");
    assert_eq!(lifting("KP03310VN-1-300-H+M40F09", 20), "motor-not-rated");
    assert_eq!(lifting("KP03310VN-1-300-H+F04", 20), "motor-power-exceeded");
    assert_eq!(lifting("KP03310VN-1-300-H+F04", 2), "");
}

#[test]
fn a_short_life_is_warned_of_unless_it_is_all_that_was_asked_for() {
    let is_warned = |more: serde_json::Value| {
        let mut json = json!({"stroke": 300, "speed": 400, "mass": 120, "orientation": "vertical", "offset_up": 1});
        json.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        rules(&size("MCM06030H10K00", json)).contains(&"life-short")
    };
    assert!(is_warned(json!({})));
    assert!(![json!({"life": 100}), json!({"cycles": 1}), json!({"mass": 10})].into_iter().any(is_warned));
}
