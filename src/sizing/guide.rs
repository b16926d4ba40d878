//! The life of a linear guide, alone or inside an actuator.

use super::blocks::{Blocks, Layout, Load};
use super::job::Step;
use super::life::{BALL_EXPONENT, ROLLER_EXPONENT, Rating};
use super::sheet::Sheet;
use super::{LoadTerms, PartLife};

/// How a catalogue makes one load of those in several directions.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Method {
    /// All terms count in full.
    Sum,
    /// The largest term counts in full, and the others half.
    LargestTerm,
    /// Likewise, but a side load counts by the contact angle, and each direction has its own static rating.
    ContactAngle,
}

const MOMENT_FACTORS: [&str; 3] = ["moment_factor_roll_per_m", "moment_factor_pitch_per_m", "moment_factor_yaw_per_m"];
const PAIR_FACTORS: [&str; 3] = ["_pair_roll_per_m", "_pair_pitch_per_m", "_pair_yaw_per_m"];
const STATIC_MOMENTS: [&str; 3] = ["static_moment_roll_n_m", "static_moment_pitch_n_m", "static_moment_yaw_n_m"];

/// Whether the catalogue rates two touching blocks together.
pub fn rates_pairs(sheet: &Sheet<'_>) -> bool {
    sheet.figures.scheme.has_figure(PAIR_FACTORS[1])
}

pub fn life(sheet: &mut Sheet<'_>, layout: Layout, steps: &[Step]) -> Option<PartLife> {
    let method = sheet.need_one_of(
        "_guide_method",
        &[("sum", Method::Sum), ("largest-term", Method::LargestTerm), ("contact-angle", Method::ContactAngle)],
    )?;
    let rating = rating(sheet, layout)?;
    let blocks: Vec<Vec<Load>> =
        layout.corners().map(|corner| steps.iter().map(|step| layout.share(step.on_guide, corner)).collect()).collect();
    let carried = blocks.iter().flatten().fold([false; 5], |carried, load| {
        let parts = magnitudes(load);
        std::array::from_fn(|at| carried[at] || parts[at] > 0.0)
    });

    let weights = dynamic_weights(sheet, method, layout, carried)?;
    let terms = |load: &Load| weighted(load, weights);
    let equivalent = |load: &Load| method.combine(terms(load));
    let peak_load_n = match method {
        Method::ContactAngle => static_peak(sheet, rating, carried, blocks.iter().flatten())?,
        _ => blocks.iter().flatten().map(equivalent).fold(0.0, f64::max),
    };
    let means = blocks.iter().map(|loads| (loads, rating.mean_load(steps, loads.iter().map(equivalent))));
    let (worst, _) = means.max_by(|(_, one), (_, other)| one.total_cmp(other))?;
    let life = rating.life(steps, worst.iter().map(equivalent).collect(), peak_load_n, sheet.load_factor);
    Some(PartLife { terms: worst.iter().map(terms).collect(), ..life })
}

impl Method {
    fn combine(self, terms: LoadTerms) -> f64 {
        let sum: f64 = terms.all().iter().sum();
        match self {
            Self::Sum => sum,
            Self::LargestTerm | Self::ContactAngle => (sum + terms.all().into_iter().fold(0.0, f64::max)) / 2.0,
        }
    }
}

fn rating(sheet: &mut Sheet<'_>, layout: Layout) -> Option<Rating> {
    let contact = |name| sheet.figures.number(name).filter(|_| layout.blocks == Blocks::Pair).unwrap_or(1.0);
    let (dynamic_share, static_share) = (contact("_pair_dynamic_share"), contact("_pair_static_share"));
    Some(Rating {
        dynamic_n: sheet.need("guide_dynamic_load_n")? * dynamic_share,
        static_n: sheet.need("guide_static_load_n")? * static_share,
        distance_km: sheet.need("guide_rated_distance_km")?,
        exponent: sheet.need_one_of("rolling_element", &[("ball", BALL_EXPONENT), ("roller", ROLLER_EXPONENT)])?,
    })
}

/// A coefficient is needed only for a direction that carries something.
fn dynamic_weights(sheet: &mut Sheet<'_>, method: Method, layout: Layout, carried: [bool; 5]) -> Option<[f64; 5]> {
    let mut weights = [1.0; 5];
    if method == Method::ContactAngle && carried[1] {
        weights[1] = sheet.need("contact_angle_deg")?.to_radians().tan();
    }
    let factors = if layout.blocks == Blocks::Pair { PAIR_FACTORS } else { MOMENT_FACTORS };
    for (at, name) in (2..).zip(factors).filter(|(at, _)| carried[*at]) {
        weights[at] = sheet.need(name)?;
    }
    Some(weights)
}

/// Each direction takes its share of its own static rating, and the shares add up.
fn static_peak<'l>(
    sheet: &mut Sheet<'_>,
    rating: Rating,
    carried: [bool; 5],
    loads: impl Iterator<Item = &'l Load>,
) -> Option<f64> {
    let mut pressed = [1.0; 5];
    pressed[1] = 1.0 / sheet.need("guide_static_lateral_ratio")?;
    for (at, name) in (2..).zip(STATIC_MOMENTS).filter(|(at, _)| carried[*at]) {
        pressed[at] = rating.static_n / sheet.need(name)?;
    }
    let mut pulled = pressed;
    pulled[0] = 1.0 / sheet.need("guide_static_reverse_ratio")?;
    let total = |load: &Load| Method::Sum.combine(weighted(load, if load.radial_n < 0.0 { pulled } else { pressed }));
    Some(loads.map(total).fold(0.0, f64::max))
}

fn magnitudes(load: &Load) -> [f64; 5] {
    [load.radial_n, load.side_n, load.roll_n_m, load.pitch_n_m, load.yaw_n_m].map(f64::abs)
}

fn weighted(load: &Load, weights: [f64; 5]) -> LoadTerms {
    let parts = magnitudes(load);
    let [radial_n, side_n, roll_n, pitch_n, yaw_n] = std::array::from_fn(|at| parts[at] * weights[at]);
    LoadTerms { radial_n, side_n, roll_n, pitch_n, yaw_n }
}
