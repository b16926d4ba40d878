//! The catalogues' worked examples. Where the print has a slip, the figure is recomputed from the printed inputs.

use partcode::{Fitness, Sizing};
use serde_json::{Value as Json, json};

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

/// One move of an example whose load stays the same along it. The ramps are too gentle and too short to count.
fn steady(distance_mm: f64, masses: &[(f64, [f64; 3])]) -> Json {
    let mass_kg: f64 = masses.iter().map(|(kg, _)| kg).sum();
    let [along, side, up] = [0, 1, 2].map(|axis| masses.iter().map(|(kg, at)| kg * at[axis]).sum::<f64>() / mass_kg);
    json!({"move": distance_mm, "speed": 0.1, "accel": 1e-4, "mass": mass_kg,
           "offset_along": along, "offset_side": side, "offset_up": up})
}

/// MOSIONX General Catalogue, linear guides 1-8, example II: up loaded, down empty.
#[test]
fn a_lift_that_comes_down_empty() {
    let masses = [(400.0, [0.0, 50.0, 150.0]), (200.0, [0.0, 50.0, 250.0]), (200.0, [0.0, 80.0, 280.0])];
    let sizing = size(
        "TRH30FE-2-1500-N-Z0",
        json!({"cycle": [steady(1000.0, &masses), steady(-1000.0, &masses[..2])], "orientation": "vertical",
               "slider_span": 300, "rail_span": 400}),
    );
    let guide = sizing.guide.unwrap();
    assert_near([guide.loads_n[1], guide.loads_n[4], guide.mean_load_n].map(|load| load / KGF), [353.3, 233.3, 305.1]);
    assert_near([guide.life_km, guide.static_safety], [112_013.0, 25.48]);
}

/// MOSIONX General Catalogue, ball screws 1-9: four feeds of a machine tool, at 470 rpm on average.
#[test]
fn a_feed_screw_with_four_feeds() {
    let feeds = [(70.0, 1000.0, 10.0), (170.0, 600.0, 50.0), (270.0, 200.0, 30.0), (370.0, 100.0, 10.0)];
    let moves =
        |way: f64| feeds.map(|(kgf, rpm, share)| json!({"move": way * rpm * share / 100.0, "thrust": kgf * KGF}));
    for (load_factor, hours) in [(1.2, 77_798.0), (1.5, 39_833.0), (2.0, 16_804.0)] {
        let cycle = [moves(1.0), moves(-1.0)].concat();
        let json = json!({"cycle": cycle, "speed": 10, "mass": 0.001, "load_factor": load_factor});
        let screw = size("SFNIR02510T4DGC5-1200-P1", json).screw.unwrap();
        let km_per_hour = 470.0 * 60.0 * 10.0 / 1e6;
        assert_near([screw.mean_load_n / KGF, screw.life_km / km_per_hour], [189.4, hours]);
        assert_near([screw.static_safety], [7295.0 / 370.0]);
    }
}

/// THK LM Guide General Catalog, B1-77 to B1-81. It prints 44,800 km, cut short from 44,880.
#[test]
fn a_level_table_on_hsr35la() {
    let centre = |first_mm: f64, second_mm: f64| (800.0 * first_mm + 500.0 * second_mm) / 1300.0;
    let sizing = size(
        "HSR35LA2SS+2500LP-II",
        json!({"stroke": 1450, "speed": 500, "accel": 10, "decel": 3.333, "mass": 1300, "load_factor": 1.5,
               "offset_along": centre(120.0, 0.0), "offset_side": centre(50.0, 0.0), "offset_up": centre(350.0, 200.0),
               "slider_span": 600, "rail_span": 400}),
    );
    let guide = sizing.guide.unwrap();
    assert_near([guide.loads_n[1], guide.peak_load_n, guide.mean_load_n], [4459.0, 7958.9, 4492.2]);
    assert_near([guide.life_km, guide.static_safety], [44_880.0, 11.52]);
}

/// THK LM Guide General Catalog, B1-82 to B1-84: up loaded, down empty.
#[test]
fn a_lift_on_hsr25ca() {
    let masses = [(200.0, [0.0, 50.0, 150.0]), (100.0, [0.0, 50.0, 250.0]), (100.0, [0.0, 80.0, 280.0])];
    let sizing = size(
        "HSR25CA2SS+1500L-II",
        json!({"cycle": [steady(1000.0, &masses), steady(-1000.0, &masses[..2])], "orientation": "vertical",
               "slider_span": 300, "rail_span": 200}),
    );
    let guide = sizing.guide.unwrap();
    assert_near([guide.loads_n[1], guide.loads_n[4], guide.mean_load_n], [1731.3, 1143.3, 1495.1]);
    assert_near([guide.life_km, guide.static_safety], [182_000.0, 21.02]);
}

/// THK General Catalog (2006), A-403 to A-411. The example takes the block's drag as 10 N, where its table has 8.8,
/// so the difference is added to the friction here.
#[test]
fn a_kr5520a_level_and_upright() {
    let mounted = |orientation| {
        let json = json!({"stroke": 1200, "speed": 500, "accel": 2.4, "mass": 30, "offset_side": 40, "offset_up": 193,
                          "friction": 0.005 + 1.2 / 294.0, "orientation": orientation});
        size("KR5520A+1380L0-0000", json)
    };
    let assert_within = |got: f64, printed: f64, share: f64| assert!((got / printed - 1.0).abs() < share, "{got}");
    let (level, upright) = (mounted("horizontal"), mounted("vertical"));
    let printed = [
        (&level.guide, 790.0, 3.25e6, 33.9),
        (&level.screw, 26.2, 3.05e7, 111.9),
        (&level.support, 26.2, 2.82e8, 48.0),
        (&upright.guide, 5947.0, 7610.0, 8.4),
        (&upright.screw, 296.0, 2.12e4, 24.5),
        (&upright.support, 296.0, 1.96e5, 10.5),
    ];
    for (part, mean_load_n, life_km, static_safety) in printed {
        let part = part.as_ref().unwrap();
        assert_within(part.mean_load_n, mean_load_n, 0.01);
        assert_within(part.life_km, life_km, 0.03);
        assert_within(part.static_safety, static_safety, 0.02);
    }
}

/// HIWIN Linear Guideway, 1-5-4, whose 30,258 km come from the earlier rating of 38.74 kN. Today's is 48.5 kN.
#[test]
fn a_lift_on_hgh30ca() {
    // The example's upward force of 1 kN at 250 mm leaves the moment of 15 kN at 183.3 mm.
    let masses = [(15_000.0 / 9.8, [0.0, 0.0, 200.0 - 250.0 / 15.0])];
    let sizing = size(
        "HGH30CA2R1600Z0C",
        json!({"cycle": [steady(500.0, &masses), steady(-500.0, &masses)], "orientation": "vertical",
               "slider_span": 600, "rail_span": 400, "load_factor": 2}),
    );
    let guide = sizing.guide.unwrap();
    assert_near([guide.mean_load_n, guide.life_km * (38.74f64 / 48.5).powi(3)], [2290.0, 30_258.0]);
}
