//! The catalogues' worked examples. Where the print has a slip, the figure is recomputed from the printed inputs.

use partcode::{Fitness, Sizing};
use serde_json::json;

use super::{assert_near, size};

const KGF: f64 = 9.80665;

/// Mean load, life and static safety of the guide, the screw and the support bearing.
#[track_caller]
fn assert_parts(sizing: &Sizing, wanted: [[f64; 3]; 3]) {
    assert_eq!((sizing.fitness, sizing.parts().count()), (Fitness::Meets, 3));
    for ((_, part), wanted) in sizing.parts().zip(wanted) {
        assert_near([part.mean_load_n, part.life_km, part.static_safety], wanted);
    }
}

#[test]
fn a_level_monocarrier() {
    let sizing =
        size("MCM06060H20K00", json!({"stroke": 600, "speed": 1000, "accel": 10, "mass": 10, "offset_up": 100}));
    assert_parts(&sizing, [[387.0, 802_817.0, 24.29], [55.0, 9.101e6, 73.88], [55.0, 1.951e7, 27.04]]);
    assert_eq!(sizing.limited_by, Some("guide"));
}

#[test]
fn an_upright_monocarrier_with_two_sliders() {
    let sizing = size(
        "MCM08068H10D00",
        json!({"stroke": 600, "speed": 500, "accel": 1, "mass": 20, "orientation": "vertical",
               "offset_up": 150, "offset_side": 100}),
    );
    assert_parts(&sizing, [[299.2, 3.138e6, 69.44], [196.8, 409_209.0, 59.26], [196.8, 271_548.0, 14.07]]);
    assert_eq!(sizing.limited_by, Some("support"));
}

#[test]
fn a_level_toughcarrier() {
    let sizing =
        size("TCH06050H20K00", json!({"stroke": 500, "speed": 1000, "accel": 10, "mass": 10, "offset_up": 100}));
    assert_parts(&sizing, [[604.4, 3.668e6, 45.97], [58.5, 1.089e6, 37.63], [58.5, 1.663e7, 26.74]]);
}

#[test]
fn an_upright_toughcarrier_with_two_sliders() {
    let sizing = size(
        "TCH09067H10D00",
        json!({"stroke": 600, "speed": 500, "accel": 1, "mass": 20, "orientation": "vertical",
               "offset_up": 150, "offset_side": 100, "slider_span": 130}),
    );
    assert_parts(&sizing, [[303.1, 4.686e8, 291.6], [196.8, 409_209.0, 59.26], [196.8, 517_035.0, 23.56]]);
}

/// MOSIONX General Catalogue, linear guides 1-3-6.
#[test]
fn one_block_under_a_steady_load_in_km_and_hours() {
    let sizing = size("TRH30FE", json!({"stroke": 3000, "speed": 500, "mass": 266.5, "load_factor": 1.5, "cycles": 4}));
    assert_near([sizing.life_km.unwrap(), sizing.life_h.unwrap()], [86_076.0, 59_775.0]);
}

/// MOSIONX General Catalogue, linear guides 1-6-1, which rounds the table's pitch factor of 13.3 to 13.
#[test]
fn two_blocks_that_touch() {
    let sizing = size(
        "TRH30FE-2-1000-N-Z0",
        json!({"stroke": 500, "speed": 100, "mass": 5, "offset_side": 150, "offset_along": 200}),
    );
    let guide = sizing.guide.unwrap();
    assert_near([guide.loads_n[1] / KGF, guide.dynamic_rating_n / KGF], [42.3 + (13.3 - 13.0), 0.81 * 4791.0]);
}

/// MOSIONX General Catalogue, linear guides 1-8, example I. Its masses of 600 and 380 kg are here one.
#[test]
fn a_table_on_four_blocks_that_brakes_gently() {
    let centre = |first_mm: f64, second_mm: f64| (600.0 * first_mm + 380.0 * second_mm) / 980.0;
    let sizing = size(
        "TRH30FE-2-2400-N-Z0-II",
        json!({"stroke": 1450, "speed": 500, "accel": 10, "decel": 3.333, "mass": 980, "load_factor": 1.5,
               "offset_along": centre(100.0, 0.0), "offset_side": centre(50.0, 0.0), "offset_up": centre(400.0, 200.0),
               "slider_span": 600, "rail_span": 400}),
    );
    let guide = sizing.guide.unwrap();
    assert_near([guide.loads_n[1], guide.peak_load_n, guide.mean_load_n].map(|load| load / KGF), [332.5, 626.7, 335.6]);
    assert_near([guide.life_km, guide.static_safety], [43_107.0, 14.37]);
}

/// MOSIONX General Catalogue, linear guides 3-1.
#[test]
fn an_upright_miniature_table() {
    let sizing = size(
        "TM12NNS",
        json!({"stroke": 3000, "speed": 1000, "accel": 0.5, "mass": 10, "orientation": "vertical", "load_factor": 1.5,
               "offset_along": 80, "offset_side": 250, "offset_up": 280, "slider_span": 200, "rail_span": 300}),
    );
    let guide = sizing.guide.unwrap();
    assert_near([guide.peak_load_n, guide.mean_load_n], [136.475, 130.07]);
    assert_near([guide.life_km, guide.static_safety], [150_960.0, 28.5]);
}

/// NSK Linear Guides, the machining centre, from its printed mean loads.
#[test]
fn the_three_axes_of_a_machining_centre() {
    for (model, load_n, life_km) in
        [("LA55AL", 4927.0, 332_654.0), ("LA35AL", 922.0, 4_396_720.0), ("LA65AN", 6659.0, 881_839.0)]
    {
        let sizing = size(model, json!({"stroke": 400, "speed": 100, "mass": load_n / 9.8, "load_factor": 1.5}));
        assert_near([sizing.life_km.unwrap()], [life_km]);
    }
}
