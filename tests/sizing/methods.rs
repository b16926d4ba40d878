//! What sets each maker's method apart, with each figure worked out from the catalogue's formula.

use partcode::Fitness;
use serde_json::json;

use super::{CATALOG, assert_near, duty, rules, size};

fn spec(code: &str, name: &str) -> f64 {
    CATALOG.explain(code).specs.get(name).unwrap().as_number().unwrap()
}

#[test]
fn rollers_are_rated_for_100_km_with_an_exponent_of_ten_thirds() {
    let life_km = |model| size(model, json!({"stroke": 500, "speed": 100, "mass": 500})).life_km.unwrap();
    let ratio = |model| spec(model, "guide_dynamic_load_n") / (1.2 * 4900.0);
    assert_near([life_km("RGH25CA")], [100.0 * ratio("RGH25CA").powf(10.0 / 3.0)]);
    assert_near([life_km("HGH25CA")], [50.0 * (34_900.0 / 5880f64).powi(3)]);
    assert_near([life_km("NH25AN")], [50.0 * ratio("NH25AN").powi(3)]);
}

#[test]
fn hiwin_adds_both_directions_but_for_mg_only_half_of_the_smaller() {
    // On a wall, the weight is a side load of 98 N, and its roll of 0.98 N·m counts as C0 over the static moment.
    let on_wall = |model| {
        let sizing =
            size(model, json!({"stroke": 100, "speed": 100, "mass": 10, "orientation": "wall", "offset_up": 10}));
        assert!(sizing.assumptions.iter().any(|assumed| assumed.name == "moment_factor_roll_per_m"));
        sizing.guide.unwrap().loads_n[1]
    };
    assert_near(
        [on_wall("HGH20CA"), on_wall("MGN12H")],
        [98.0 + 0.98 * 36_680.0 / 270.0, 0.98 * 5880.0 / 38.22 + 49.0],
    );
}

#[test]
fn a_radial_guide_of_thk_is_held_to_the_rating_of_each_direction() {
    let guide = |mut json: serde_json::Value| {
        let usual = json!({"stroke": 300, "speed": 1, "accel": 0.001, "mass": 100});
        json.as_object_mut().unwrap().extend(usual.as_object().unwrap().clone());
        let guide = size("SR25W", json).guide.unwrap();
        [guide.mean_load_n, guide.peak_load_n]
    };
    assert_near(guide(json!({})), [980.0, 980.0]);
    assert_near(guide(json!({"orientation": "wall"})), [980.0 / 0.56, 980.0 / 0.43]);
    // The upper of two blocks is pulled with 980 N and pushed aside with 490 N.
    let lifted = guide(json!({"orientation": "vertical", "offset_up": 200, "offset_side": 100, "slider_span": 200}));
    assert_near(lifted, [0.62, 0.5].map(|share| (980.0 + 1.155 * 490.0) / share));
}

#[test]
fn two_thk_blocks_that_touch_have_their_own_factors_and_lose_some_rating() {
    let json = json!({"stroke": 300, "speed": 100, "mass": 10, "offset_along": 200, "offset_side": 100});
    let guide = size("HSR25A2SS+1000L", json).guide.unwrap();
    assert_near([guide.loads_n[1]], [49.0 + 20.2 * 19.6 + 99.6 * 9.8 / 2.0]);
    assert_near([guide.dynamic_rating_n, guide.static_rating_n], [0.81 * 27_600.0, 0.81 * 36_400.0]);
}

#[test]
fn a_borrowed_method_says_so() {
    let json = json!({"stroke": 100, "speed": 100, "mass": 10, "offset_along": 50, "orientation": "wall"});
    for code in ["KK06010C0300A2F000", "NH301000ANC2-**PN0"] {
        let sizing = size(code, json.clone());
        assert!(sizing.fitness == Fitness::Meets && rules(&sizing).contains(&"method-note"), "{code}");
    }
    assert_near([size("KK06010C0300A2F000", json).guide.unwrap().terms[1].yaw_n], [4.9 * 21_462.0 / 348.0]);
}

#[test]
fn a_shared_name_has_the_lowest_rating_unless_its_maker_is_named() {
    let duty = duty(json!({"stroke": 400, "speed": 100, "mass": 50, "support": "BK"}));
    let (shared, named) =
        (CATALOG.size("SFU1605", &duty).unwrap(), CATALOG.of_maker("TBI").size("SFU1605", &duty).unwrap());
    assert!(rules(&shared).contains(&"shared-name") && shared.support.is_some());
    assert_near([shared, named].map(|sizing| sizing.screw.unwrap().dynamic_rating_n), [6300.0, 1380.0 * 9.80665]);
    for name in ["SFU2010", "DFU1605", "SFI1605-600mm", "DFI2005", "SFE1616", "SFS1610", "SFH2010", "SFK0802"] {
        assert_eq!(size(name, json!({"stroke": 100, "speed": 20, "mass": 1})).fitness, Fitness::Meets, "{name}");
    }
}

#[test]
fn every_family_is_sized_and_offered() {
    for (kind, all_series) in
        [("guide", "HG EG QH QE WE RG MGN MGW HSR SHS SSR SR SRS RSR NH NS"), ("actuator", "KK KR SKR")]
    {
        for series in all_series.split(' ') {
            let json = json!({"kind": kind, "series": series, "stroke": 40, "speed": 100, "mass": 0.5, "offset_up": 10,
                              "offset_side": 5, "limit": 0});
            let selection = CATALOG.select(&serde_json::from_value(json).unwrap()).unwrap();
            assert!(
                !selection.results.is_empty() && selection.not_sized.is_empty(),
                "{series}: {:?}",
                selection.not_sized.first()
            );
        }
    }
}

#[test]
fn a_loose_block_lasts_as_long_as_it_does_in_a_set() {
    let sized = |code| size(code, json!({"stroke": 200, "speed": 100, "mass": 20, "offset_side": 10}));
    for (block, set) in [
        ("HGH20CAZ0C", "HGH20CA1R400Z0C"),
        ("MGN12HZ0HM", "MGN12H1R400Z0HM"),
        ("SSR15XV1SS(GK)", "SSR15XV1SS+400LY"),
        ("SRS15MUU(GK)", "1SRS15MUU+400LM"),
        ("NAH25ANZ", "NH250400ANC1-**PCZ"),
    ] {
        let (loose, whole) = (sized(block), sized(set));
        assert_eq!(loose.fitness, Fitness::Meets, "{block}");
        assert_near([loose.life_km.unwrap()], [whole.life_km.unwrap()]);
    }
}
