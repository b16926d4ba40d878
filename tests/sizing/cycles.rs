//! Cycles of moves and dwells, lives in years, and a screw with its supports.

use std::f64::consts::TAU;

use partcode::{BomRequest, Criterion, Fitness, Stage};
use serde_json::{Value as Json, json};

use super::{CATALOG, assert_near, duty, limit, rules, size};

const BODY: &str = "MCM08060H20K00";
const SCREW: &str = "SFNUR01605T4DGC5-600-P1";

#[test]
fn out_and_back_is_the_plain_duty() {
    let plain = size(BODY, json!({"stroke": 600, "speed": 800, "accel": 5, "mass": 20, "offset_up": 80, "thrust": 30}));
    let cycle = size(
        BODY,
        json!({"speed": 800, "accel": 5, "mass": 20, "offset_up": 80, "thrust": 30, "cycle": [{"move": 600}, {"move": -600}]}),
    );
    assert_eq!((&plain.guide, &plain.screw, &plain.motor), (&cycle.guide, &cycle.screw, &cycle.motor));
    assert_eq!((&plain.motion, &plain.limits, plain.life_h), (&cycle.motion, &cycle.limits, None));
    assert_near([cycle.life_h.unwrap()], [cycle.life_km.unwrap() * 1e6 / 1200.0 * 1.82 / 3600.0]);
}

#[test]
fn a_force_over_the_last_of_the_stroke_counts_only_there() {
    let press = json!({"move": 40, "speed": 50, "thrust": 900});
    let sizing =
        size(BODY, json!({"speed": 800, "accel": 5, "mass": 20, "cycle": [{"move": 560}, press, {"move": -600}]}));
    let stages = [(101.96, 128.0), (1.96, 904.0), (98.04, 128.0), (1001.96, 0.25), (901.96, 39.5), (801.96, 0.25)];
    let wear: f64 = stages.iter().map(|(load, distance): &(f64, f64)| load.powi(3) * distance).sum();
    let screw = sizing.screw.as_ref().unwrap();
    assert_near([screw.mean_load_n, screw.peak_load_n], [(wear / 1200.0).cbrt(), 1001.96]);
    assert_eq!([Criterion::Stroke, Criterion::Speed].map(|it| limit(&sizing, it).needed), [600.0, 800.0]);
}

#[test]
fn a_dwell_wears_nothing_but_takes_time_and_holding_torque() {
    let with = |dwell| {
        let json = json!({"stroke": 600, "speed": 800, "mass": 20, "orientation": "vertical", "dwell": dwell});
        size(BODY, json)
    };
    let (running, pausing) = (with("0s"), with("1500ms"));
    assert_eq!((running.life_km, pausing.motion.phases[3].stage), (pausing.life_km, Stage::Dwelling));
    let (moving_s, holding) = (running.motion.cycle_time_s, 196.0 * 0.02 / TAU);
    assert_near([pausing.life_h.unwrap() / running.life_h.unwrap()], [(moving_s + 3.0) / moving_s]);
    let (before, after) = (running.motor.unwrap().rms_torque_n_m, pausing.motor.unwrap());
    let rms = ((before * before * moving_s + holding * holding * 3.0) / (moving_s + 3.0)).sqrt();
    assert_near([after.torques_n_m[3], after.rms_torque_n_m], [holding, rms]);
}

#[test]
fn a_force_that_is_held_in_a_dwell_counts_for_static_safety() {
    let cycle = json!([{"move": 100}, {"dwell": 2, "thrust": "5kN"}, {"move": -100}]);
    let sizing = size(BODY, json!({"speed": 100, "mass": 1, "cycle": cycle}));
    assert_eq!((sizing.screw.as_ref().unwrap().peak_load_n, rules(&sizing)), (5000.0, vec!["static-safety-too-low"]));
}

#[test]
fn years_of_shifts_become_km() {
    let sizing = size(
        BODY,
        json!({"stroke": 500, "speed": 800, "mass": 20, "cycles": 10, "life_years": 8, "hours_per_day": 16}),
    );
    let km_a_year = 0.001 * 10.0 * 60.0 * 16.0 * 250.0;
    assert_near([limit(&sizing, Criterion::Life).needed], [8.0 * km_a_year]);
    assert_near([sizing.life_years.unwrap()], [sizing.life_km.unwrap() / km_a_year]);
    assert!(sizing.assumptions.iter().any(|assumed| assumed.name == "days_per_year"));
}

#[test]
fn a_faulty_cycle_names_its_step() {
    let (out, back) = (json!({"move": 100}), json!({"move": -100}));
    for (cycle, more, name, step, told) in [
        (json!([out]), json!({}), "cycle", None, "add up to 100 mm"),
        (json!([]), json!({}), "cycle", None, "must have a move"),
        (json!([out, {}, back]), json!({}), "cycle", Some(1), "`move` or `dwell` is required"),
        (json!([out, {"move": -100, "dwell": 1}]), json!({}), "cycle", Some(1), "a step of its own"),
        (json!([{"dwell": 1, "speed": 5}, out, back]), json!({}), "cycle", Some(0), "`speed` is for a move"),
        (json!([out, {"move": -100, "mass": -1}]), json!({}), "cycle", Some(1), "`mass` must be above zero"),
        (json!([out, back]), json!({"speed": null}), "cycle", Some(0), "`speed` is required"),
        (json!([out, out, back, back]), json!({"stroke": 150}), "stroke", None, "the 200 mm that the cycle covers"),
        (json!([out, back]), json!({"dwell": 1}), "dwell", None, "make it a step"),
        (json!([out, back]), json!({"hours_per_day": 25}), "hours_per_day", None, "at most 24"),
        (Json::Null, json!({"stroke": 100, "life_years": 5}), "cycles", None, "is required"),
    ] {
        let mut json = json!({"speed": 100, "mass": 1, "cycle": cycle});
        json.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        let fault = CATALOG.size(BODY, &duty(json)).unwrap_err();
        assert!((fault.name, fault.step) == (name, step) && fault.problem.contains(told), "{fault:?}");
    }
}

fn lifting(more: Json) -> Json {
    let mut json = json!({"stroke": 400, "speed": 100, "mass": 150, "orientation": "vertical", "life": 1000});
    json.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    json
}

#[test]
fn the_support_gives_the_life_where_it_is_the_weakest() {
    let (bare, supported) = (size(SCREW, lifting(json!({}))), size(SCREW, lifting(json!({"support": "bk"}))));
    assert_eq!((bare.fitness, rules(&bare)), (Fitness::Meets, vec!["supports-not-included"]));
    assert_eq!((supported.fitness, supported.limited_by), (Fitness::Fails, Some("support")));
    let mean_load_n = bare.screw.unwrap().mean_load_n;
    assert_near([supported.life_km.unwrap()], [5.0 * (679.0 * 9.80665 / (1.2 * mean_load_n)).powi(3)]);
    assert_eq!(supported.static_safety, bare.static_safety);
    assert!(serde_json::to_value(&supported).unwrap()["support"]["static_safety"].is_null());
}

#[test]
fn the_supports_and_the_coupling_are_those_of_the_bill() {
    let drive =
        |more| size(SCREW, lifting(more)).drive.into_iter().map(|it| (it.code, it.quantity)).collect::<Vec<_>>();
    let mut request = BomRequest::new(SCREW);
    (request.support, request.motor_shaft_mm) = (Some("FK".into()), Some(14.0));
    let billed: Vec<_> = CATALOG.bom(&request).unwrap().lines[1..].iter().map(|line| (line.code.clone(), 1)).collect();
    assert_eq!((drive(json!({"support": "FK", "motor_shaft": 14})), billed.len()), (billed, 3));
    let both_fixed = drive(json!({"support": "BK", "end_fixing": "fixed-fixed"}));
    assert_eq!(both_fixed, [("BK-12".to_owned(), 2), ("SRJ-30C-10x10".to_owned(), 1)]);
}

#[test]
fn a_coupling_is_held_to_its_torque_and_supports_must_be_made_for_the_screw() {
    let pressing = json!({"stroke": 100, "speed": 50, "mass": 5, "thrust": 8000, "support": "BK", "life": 0.1});
    let sizing = size("SFNUR01610T3DGC5-300-P1", pressing);
    let torque = limit(&sizing, Criterion::CouplingTorque);
    assert_eq!((torque.available, torque.holds), (12.5, false));
    assert_eq!(torque.needed, sizing.motor.unwrap().peak_torque_n_m);

    let thick = size("SFNUR05010T4DGC5-1200-P1", lifting(json!({"support": "EK"})));
    assert_eq!((thick.fitness, rules(&thick)), (Fitness::Fails, vec!["accessory-not-available"]));
    assert_eq!(CATALOG.size(SCREW, &duty(lifting(json!({"support": "XY"})))).unwrap_err().name, "support");
}

#[test]
fn select_offers_only_the_screws_that_pass_with_their_supports() {
    let request = serde_json::from_value(lifting(json!({"kind": "screw", "support": "BK", "limit": 20}))).unwrap();
    let selection = CATALOG.select(&request).unwrap();
    assert_eq!(selection.results.len(), 20);
    for offer in &selection.results {
        assert!(offer.sizing.support.as_ref().unwrap().life_km >= 1000.0 && offer.accessories[0].starts_with("BK-"));
        let again = CATALOG.size(offer.sizing.code.as_ref().unwrap(), &request.duty).unwrap();
        assert_eq!(again.limits, offer.sizing.limits);
    }
}
