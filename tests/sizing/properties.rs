//! What must hold for any duty.

use fastrand::Rng;
use partcode::{Duty, Orientation};

use super::CATALOG;

/// One of each method and layout, with the spans that it takes.
const PARTS: [(&str, Option<f64>, Option<f64>); 12] = [
    ("MCM06060H20K00", None, None),
    ("MCH06040H10D02", None, None),
    ("TCH06050H20K00", None, None),
    ("TCH09067H10D00", Some(130.0), None),
    ("KP03305VN-2-300-H+F04", None, None),
    ("TRH20VN-1-1200-N-Z0", None, Some(200.0)),
    ("TRH20VN-2-1200-N-Z0", None, None),
    ("TM12NNS-2-500-NS-Z0-II", Some(90.0), Some(120.0)),
    ("LH301000ANC2-**PN0", Some(200.0), None),
    ("LH301000ANC1-**PN0", None, None),
    ("RA25AN", Some(300.0), Some(300.0)),
    ("SFNUR02505T4DGC5-600-P1", None, None),
];

fn between(rng: &mut Rng, least: f64, most: f64) -> f64 {
    least * (most / least).powf(rng.f64())
}

fn any_duty(rng: &mut Rng) -> Duty {
    let mut duty = Duty::new(between(rng, 1.0, 2000.0), between(rng, 1.0, 3000.0), between(rng, 0.01, 1000.0));
    duty.accel_m_s2 = Some(between(rng, 0.1, 50.0));
    duty.orientation = rng.choice([Orientation::Horizontal, Orientation::Vertical, Orientation::Wall]);
    duty.thrust_n = rng.bool().then(|| between(rng, 1.0, 5000.0));
    duty.load_factor = Some(between(rng, 1.0, 3.0));
    for offset in [&mut duty.offset_up_mm, &mut duty.offset_side_mm, &mut duty.offset_along_mm] {
        *offset = rng.bool().then(|| 600.0 * rng.f64() - 300.0);
    }
    duty
}

#[test]
fn more_load_never_gives_more_life_or_safety() {
    let mut rng = Rng::with_seed(1);
    for (code, slider_span_mm, rail_span_mm) in PARTS.into_iter().cycle().take(1200) {
        let mut light = any_duty(&mut rng);
        (light.slider_span_mm, light.rail_span_mm) = (slider_span_mm, rail_span_mm);
        let (mut heavy, factor) = (light.clone(), between(&mut rng, 1.001, 5.0));
        match rng.u8(..3) {
            0 => heavy.mass_kg = light.mass_kg.map(|mass| mass * factor),
            1 => heavy.thrust_n = Some(light.thrust_n.unwrap_or(1.0) * factor),
            _ => heavy.load_factor = light.load_factor.map(|allowance| allowance * factor),
        }
        let (before, after) = (CATALOG.size(code, &light).unwrap(), CATALOG.size(code, &heavy).unwrap());
        assert!(after.life_km.is_some(), "{code} is not sized for {heavy:?}");
        for ((name, before), (_, after)) in before.parts().zip(after.parts()) {
            let is_no_more = |after: f64, before: f64| after <= before * (1.0 + 1e-9);
            assert!(is_no_more(after.life_km, before.life_km), "{name} of {code}: {light:?} {heavy:?}");
            assert!(is_no_more(after.static_safety, before.static_safety), "{name} of {code}: {light:?} {heavy:?}");
        }
    }
}

#[test]
fn the_phases_cover_the_stroke_twice_without_a_jump_in_speed() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let mut duty = any_duty(&mut rng);
        duty.decel_m_s2 = Some(between(&mut rng, 0.1, 50.0));
        let motion = CATALOG.size(PARTS[0].0, &duty).unwrap().motion;
        let distance_mm: f64 = motion.phases.iter().map(|phase| phase.distance_mm).sum();
        assert!((distance_mm / duty.stroke_mm.unwrap() - 2.0).abs() < 1e-9, "{duty:?}");
        assert!(motion.phases.windows(2).all(|pair| pair[0].end_speed_mm_s == pair[1].start_speed_mm_s), "{duty:?}");
        assert!(Some(motion.peak_speed_mm_s) <= duty.speed_mm_s, "{duty:?}");
    }
}

#[test]
fn no_figure_within_the_bounds_gives_a_life_that_is_no_number() {
    let mut rng = Rng::with_seed(3);
    for (code, slider_span_mm, rail_span_mm) in PARTS.into_iter().cycle().take(360) {
        let mut extreme = || if rng.bool() { 1e-6 } else { 1e9 };
        let mut duty = Duty::new(extreme(), extreme(), extreme());
        (duty.accel_m_s2, duty.offset_up_mm, duty.thrust_n) = (Some(extreme()), Some(extreme()), Some(extreme()));
        (duty.slider_span_mm, duty.rail_span_mm) = (slider_span_mm.map(|_| extreme()), rail_span_mm.map(|_| extreme()));
        let sizing = CATALOG.size(code, &duty).unwrap();
        assert!(sizing.life_km.is_some_and(|life_km| life_km > 0.0), "{code}: {duty:?}");
    }
}
