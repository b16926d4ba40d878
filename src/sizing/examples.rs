//! The catalogues' worked examples whose load changes along the stroke, which a duty cannot state. Where the print
//! has a slip, the figure here is recomputed from the printed inputs.

use super::blocks::{Blocks, Layout, Load};
use super::job::{Job, Step};
use super::sheet::Sheet;
use super::units::NEWTONS_PER_KGF as KGF;
use super::{Duty, PartLife, guide, screw};
use crate::catalog::{Catalog, Figures};

fn life(code: &str, load_factor: f64, of: impl Fn(&mut Sheet<'_>) -> Option<PartLife>) -> PartLife {
    let (catalog, duty) = (Catalog::builtin(), Duty { load_factor: Some(load_factor), ..Duty::new(1.0, 1.0, 1.0) });
    let (fields, job) = (catalog.check(code).fields, Job::new(&duty).unwrap());
    of(&mut Sheet::new(Figures::new(fields.scheme.unwrap(), fields.values), &job)).unwrap()
}

/// A stroke under these forces, each with its point.
fn stroke(forces: &[([f64; 3], [f64; 3])]) -> Step {
    let sum = |part: fn(Load) -> f64| forces.iter().map(|(force, point)| part(Load::of(*force, *point))).sum();
    let on_guide = Load {
        radial_n: sum(|load| load.radial_n),
        side_n: sum(|load| load.side_n),
        roll_n_m: sum(|load| load.roll_n_m),
        pitch_n_m: sum(|load| load.pitch_n_m),
        yaw_n_m: sum(|load| load.yaw_n_m),
    };
    Step { distance_mm: 1000.0, on_guide, axial_n: 0.0 }
}

fn four_blocks(span_mm: f64, rail_span_mm: f64) -> Layout {
    Layout { blocks: Blocks::Apart { span_mm }, rail_span_mm: Some(rail_span_mm) }
}

#[track_caller]
fn assert_near<const N: usize>(got: [f64; N], wanted: [f64; N]) {
    assert!(got.iter().zip(wanted).all(|(got, wanted)| (got / wanted - 1.0).abs() < 1e-3), "{got:?} is not {wanted:?}");
}

/// NSK Linear Guides, the single-axis conveyor: out with a payload and back without, under a side force.
#[test]
fn the_conveyor() {
    let table = ([0.0, 0.0, -150.0], [30.0, -20.0, 20.0]);
    let payload = ([0.0, 0.0, -200.0], [80.0, -90.0, 120.0]);
    let push = ([0.0, -200.0, 0.0], [-50.0, -135.0, 30.0]);
    let steps = [stroke(&[table, payload, push]), stroke(&[table, push])];
    let guide = life("LU151200ALC2-**PN0", 1.2, |sheet| guide::life(sheet, four_blocks(100.0, 90.0), &steps));
    assert_near([guide.loads_n[0], guide.loads_n[1], guide.mean_load_n], [340.0, 110.0, 272.9]);
    assert_near([guide.life_km, guide.static_safety], [243_464.0, 19.41]);
}

/// MOSIONX General Catalogue, linear guides 1-8, example II: up loaded, down empty.
#[test]
fn the_lift() {
    let weight = |kg: f64, side_mm, up_mm| ([-kg * KGF, 0.0, 0.0], [0.0, side_mm, up_mm]);
    let (table, bracket, payload) =
        (weight(400.0, 50.0, 150.0), weight(200.0, 50.0, 250.0), weight(200.0, 80.0, 280.0));
    let steps = [stroke(&[table, bracket, payload]), stroke(&[table, bracket])];
    let guide = life("TRH30FE-2-1500-N-Z0", 1.2, |sheet| guide::life(sheet, four_blocks(300.0, 400.0), &steps));
    assert_near([guide.loads_n[0], guide.loads_n[1], guide.mean_load_n].map(|load| load / KGF), [353.3, 233.3, 305.1]);
    assert_near([guide.life_km, guide.static_safety], [112_013.0, 25.48]);
}

/// MOSIONX General Catalogue, ball screws 1-9: four feeds of a machine tool, at 470 rpm on average.
#[test]
fn the_feed_screw() {
    let feeds = [(70.0, 1000.0, 10.0), (170.0, 600.0, 50.0), (270.0, 200.0, 30.0), (370.0, 100.0, 10.0)];
    let steps = feeds.map(|(kgf, rpm, share)| Step { distance_mm: rpm * share, axial_n: kgf * KGF, ..stroke(&[]) });
    for (load_factor, hours) in [(1.2, 77_798.0), (1.5, 39_833.0), (2.0, 16_804.0)] {
        let screw = life("SFNIR02510T4DGC5-1200-P1", load_factor, |sheet| screw::life(sheet, screw::SCREW, &steps));
        let km_per_hour = 470.0 * 60.0 * 10.0 / 1e6;
        assert_near([screw.mean_load_n / KGF, screw.life_km / km_per_hour], [189.4, hours]);
        assert_near([screw.static_safety], [7295.0 / 370.0]);
    }
}
