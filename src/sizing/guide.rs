//! The life of a linear guide, alone or inside an actuator.
//!
//! Arrays of five hold radial, side, roll, pitch and yaw, in that order.

use std::sync::Arc;

use super::blocks::{Blocks, Corner, Layout, Load};
use super::inputs::Inputs;
use super::life::{BALL_EXPONENT, LoadTerms, PartLife, ROLLER_EXPONENT, Rating};
use super::load_case::PhaseLoad;
use crate::catalog::sizing::{GuideMethod, PairRating};
use crate::message::phrase;

const MOMENT_FACTORS: [&str; 3] = ["moment_factor_roll_per_m", "moment_factor_pitch_per_m", "moment_factor_yaw_per_m"];
const PAIR_FACTORS: [&str; 3] = ["pair_roll_factor_per_m", "pair_pitch_factor_per_m", "pair_yaw_factor_per_m"];
const STATIC_MOMENTS: [&str; 3] = ["static_moment_roll_n_m", "static_moment_pitch_n_m", "static_moment_yaw_n_m"];

/// How a guide's equivalent loads came about.
#[derive(Clone, Debug)]
pub struct GuideBasis {
    pub method: GuideMethod,
    pub source: Option<Arc<str>>,
    pub layout: Layout,
    /// Where the block that wears first stands.
    pub corner: Corner,
    /// The forces and moments on that block in each phase.
    pub block_loads: Vec<Load>,
}

pub fn life(
    inputs: &mut Inputs<'_>,
    layout: Layout,
    phases: &[PhaseLoad],
    load_factor: f64,
) -> Option<(PartLife, GuideBasis)> {
    let found = inputs.sourced_setting(|entry| &entry.guide_method);
    let (&method, source) = inputs.or_missing("guide_method", found)?;
    let pair = inputs.setting(|entry| &entry.pair).filter(|_| layout.blocks == Blocks::Pair);
    let rating = rating(inputs, pair)?;
    let on_block = |corner| phases.iter().map(|phase| layout.share(phase.on_guide, corner)).collect();
    let blocks: Vec<Vec<Load>> = layout.corners().map(on_block).collect();
    let is_carried = std::array::from_fn(|term| blocks.iter().flatten().any(|load| load.all()[term] != 0.0));

    let weights = weights(inputs, method, pair, is_carried)?;
    let (in_motion, at_rest) = match method {
        GuideMethod::ByDirection => Weighing::by_direction(inputs, weights)?,
        GuideMethod::ContactAngle => {
            (Weighing::Plain(weights), Weighing::by_static_rating(inputs, rating, is_carried)?)
        }
        _ => (Weighing::Plain(weights), Weighing::Plain(weights)),
    };
    let static_method = if method == GuideMethod::ContactAngle { GuideMethod::Sum } else { method };
    let grooves: &[Option<Groove>] = if method == GuideMethod::ByGroove { &Groove::ALL } else { &[None] };
    let places = blocks.iter().flat_map(|loads| grooves.iter().map(move |groove| (loads, *groove)));

    let static_loads = places.clone().flat_map(|(loads, groove)| {
        loads.iter().map(move |load| equivalent_load(static_method, at_rest.terms(*load, groove)))
    });
    let peak_load_n = static_loads.fold(0.0, f64::max);
    let means = places.map(|(loads, groove)| {
        let equivalents = loads.iter().map(|load| equivalent_load(method, in_motion.terms(*load, groove)));
        (rating.mean_load(phases, equivalents), loads, groove)
    });
    let (_, worst, groove) = means.max_by(|(one, ..), (other, ..)| one.total_cmp(other))?;

    let terms: Vec<_> = worst.iter().map(|load| in_motion.terms(*load, groove)).collect();
    let loads_n = terms.iter().map(|terms| equivalent_load(method, *terms)).collect();
    let (corner, _) = layout.corners().zip(&blocks).find(|(_, loads)| std::ptr::eq(*loads, worst))?;
    let life = rating.life(phases, loads_n, peak_load_n, load_factor);
    let life = PartLife { terms: terms.into_iter().map(LoadTerms::new).collect(), ..life };
    Some((life, GuideBasis { method, source, layout, corner, block_loads: worst.clone() }))
}

fn equivalent_load(method: GuideMethod, terms: [f64; 5]) -> f64 {
    let [radial, side, roll, pitch, yaw] = terms;
    let (sum, normal, lateral) = (terms.iter().sum::<f64>(), radial + roll + pitch, side + yaw);
    match method {
        GuideMethod::Sum | GuideMethod::ByDirection => sum,
        GuideMethod::LargestTerm | GuideMethod::ContactAngle => (sum + terms.into_iter().fold(0.0, f64::max)) / 2.0,
        GuideMethod::LargerDirection => normal.max(lateral) + normal.min(lateral) / 2.0,
        GuideMethod::ByGroove => normal.max(0.0) + lateral.max(0.0),
    }
}

fn rating(inputs: &mut Inputs<'_>, pair: Option<&PairRating>) -> Option<Rating> {
    let shares = pair.map_or([None; 2], |pair| [pair.dynamic_share.as_ref(), pair.static_share.as_ref()]);
    let [dynamic_share, static_share] =
        shares.map(|share| share.and_then(|share| inputs.evaluate(share)).unwrap_or(1.0));
    let exponent = match inputs.figures.get("rolling_element").as_ref().and_then(|element| element.as_text()) {
        Some("ball") => Some(BALL_EXPONENT),
        Some("roller") => Some(ROLLER_EXPONENT),
        _ => None,
    };
    Some(Rating {
        dynamic_n: inputs.need("guide_dynamic_load_n")? * dynamic_share,
        static_n: inputs.need("guide_static_load_n")? * static_share,
        distance_km: inputs.need("guide_rated_distance_km")?,
        exponent: inputs.or_missing("rolling_element", exponent)?,
    })
}

/// What turns each force or moment into a radial load. A figure is needed only for a term that carries something.
fn weights(
    inputs: &mut Inputs<'_>,
    method: GuideMethod,
    pair: Option<&PairRating>,
    is_carried: [bool; 5],
) -> Option<[f64; 5]> {
    let mut weights = [1.0; 5];
    if method == GuideMethod::ContactAngle && is_carried[1] {
        weights[1] = inputs.need("contact_angle_deg")?.to_radians().tan();
    }
    for axis in (0..3).filter(|axis| is_carried[2 + axis]) {
        weights[2 + axis] = match pair {
            Some(pair) => inputs.need_figure(PAIR_FACTORS[axis], inputs.evaluate(&pair.factors_per_m[axis]))?,
            None => moment_factor(inputs, axis)?,
        };
    }
    Some(weights)
}

fn moment_factor(inputs: &mut Inputs<'_>, axis: usize) -> Option<f64> {
    let name = MOMENT_FACTORS[axis];
    if inputs.number(name).is_some() || !inputs.settings().any(|entry| entry.derive_moment_factors) {
        return inputs.need(name);
    }
    let factor = inputs.need("guide_static_load_n")? / inputs.need(STATIC_MOMENTS[axis])?;
    Some(inputs.assume_figure(
        name,
        factor,
        phrase!("not printed: the static load rating over the static moment rating"),
    ))
}

/// One end of one groove of a block that runs inside a U-shaped rail. Each figure is 1 or -1.
#[derive(Clone, Copy)]
struct Groove {
    /// 1 for a groove that takes a load towards the rail, and -1 for one that takes a load away from it.
    row: f64,
    side: f64,
    end: f64,
}

impl Groove {
    const ALL: [Option<Self>; 8] = {
        const fn at(row: f64, side: f64, end: f64) -> Option<Groove> {
            Some(Groove { row, side, end })
        }
        [
            at(1.0, 1.0, 1.0),
            at(1.0, 1.0, -1.0),
            at(1.0, -1.0, 1.0),
            at(1.0, -1.0, -1.0),
            at(-1.0, 1.0, 1.0),
            at(-1.0, 1.0, -1.0),
            at(-1.0, -1.0, 1.0),
            at(-1.0, -1.0, -1.0),
        ]
    };

    /// For each term, the sign with which it presses on this groove.
    fn signs(self) -> [f64; 5] {
        let Self { row, side, end } = self;
        [row, side, row * side, row * end, side * end]
    }
}

/// How the forces and moments on a block become the terms of its equivalent load.
#[derive(Clone, Copy)]
enum Weighing {
    /// Each has its weight.
    Plain([f64; 5]),
    /// The same, but a load that lifts the block has a weight of its own.
    Lifting { weights: [f64; 5], lifted: f64 },
    /// The direction that uses most of its own rating decides.
    ByDirection { weights: [f64; 5], directions: Directions },
}

/// The ratings of a block that is stronger in one direction than in another, as shares of its radial rating.
#[derive(Clone, Copy)]
struct Directions {
    reverse_share: f64,
    lateral_share: f64,
    /// A moment lifts one end of the block by this share of what it presses on the other.
    lifting_share: f64,
    /// What a lateral load counts for beside a radial one. Without it, each is held against its own rating.
    lateral_with_radial: Option<f64>,
    lateral_with_reverse: f64,
}

impl Weighing {
    /// For the dynamic rating, and for the static one.
    fn by_direction(inputs: &mut Inputs<'_>, weights: [f64; 5]) -> Option<(Self, Self)> {
        let (dynamic_n, static_n) = (inputs.need("guide_dynamic_load_n")?, inputs.need("guide_static_load_n")?);
        let reverse_share = inputs.need("guide_reverse_static_load_n")? / static_n;
        let at_rest = Directions {
            reverse_share,
            lateral_share: inputs.need("guide_lateral_static_load_n")? / static_n,
            lifting_share: reverse_share,
            lateral_with_radial: inputs.number("lateral_factor_radial"),
            lateral_with_reverse: inputs.need("lateral_factor_reverse")?,
        };
        let in_motion = Directions {
            reverse_share: inputs.need("guide_reverse_dynamic_load_n")? / dynamic_n,
            lateral_share: inputs.need("guide_lateral_dynamic_load_n")? / dynamic_n,
            ..at_rest
        };
        Some((Self::ByDirection { weights, directions: in_motion }, Self::ByDirection { weights, directions: at_rest }))
    }

    /// Weighs each term by the share that it takes of its own static rating.
    fn by_static_rating(inputs: &mut Inputs<'_>, rating: Rating, is_carried: [bool; 5]) -> Option<Self> {
        let mut weights = [1.0; 5];
        weights[1] = 1.0 / inputs.need("guide_static_lateral_ratio")?;
        for axis in (0..3).filter(|axis| is_carried[2 + axis]) {
            weights[2 + axis] = rating.static_n / inputs.need(STATIC_MOMENTS[axis])?;
        }
        Some(Self::Lifting { weights, lifted: 1.0 / inputs.need("guide_static_reverse_ratio")? })
    }

    fn terms(self, load: Load, groove: Option<Groove>) -> [f64; 5] {
        let parts = load.all();
        let signs = groove.map_or(parts.map(f64::signum), Groove::signs);
        // Adding zero turns a negative zero into a plain one.
        let weighed = |weights: [f64; 5]| std::array::from_fn(|term| parts[term] * signs[term] * weights[term] + 0.0);
        match self {
            Self::Lifting { mut weights, lifted } if load.radial_n < 0.0 => {
                weights[0] = lifted;
                weighed(weights)
            }
            Self::Plain(weights) | Self::Lifting { weights, .. } => weighed(weights),
            Self::ByDirection { weights, directions } => directions.deciding_terms(load.radial_n, weighed(weights)),
        }
    }
}

impl Directions {
    /// The terms of the direction that uses most of its rating, scaled to the radial rating.
    fn deciding_terms(self, radial: f64, [_, side, roll, pitch, yaw]: [f64; 5]) -> [f64; 5] {
        let (with_radial, with_reverse) = (self.lateral_with_radial.unwrap_or_default(), self.lateral_with_reverse);
        let (lifting_roll, lifting_pitch) = (roll * self.lifting_share, pitch * self.lifting_share);
        let pressed = [radial, side * with_radial, roll, pitch, yaw * with_radial];
        let sideways = [0.0, side, 0.0, 0.0, yaw].map(|term| term / self.lateral_share);
        let lifted = [0.0 - radial, side * with_reverse, lifting_roll, lifting_pitch, yaw * with_reverse];
        let lifted = (lifting_roll + lifting_pitch > radial).then(|| lifted.map(|term| term / self.reverse_share));
        let sum = |terms: &[f64; 5]| terms.iter().sum::<f64>();
        lifted
            .into_iter()
            .chain([sideways])
            .fold(pressed, |most, other| if sum(&other) > sum(&most) { other } else { most })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::{Catalog, Figures};

    /// A stroke under these forces, each with its point.
    fn stroke(forces: &[([f64; 3], [f64; 3])]) -> PhaseLoad {
        let sum = |term: usize| forces.iter().map(|(force, point)| Load::of(*force, *point).all()[term]).sum();
        let on_guide = Load { radial_n: sum(0), side_n: sum(1), roll_n_m: sum(2), pitch_n_m: sum(3), yaw_n_m: sum(4) };
        let (force_n, centre_mm) = ([0.0; 3], [0.0; 3]);
        PhaseLoad { distance_mm: 1000.0, heading: 1.0, force_n, centre_mm, on_guide, friction_n: 0.0 }
    }

    /// NSK Linear Guides, the single-axis conveyor: out with a payload and back without. A duty cannot state its side
    /// force. Where the print has a slip, the figure is recomputed from the printed inputs.
    #[test]
    fn a_conveyor_under_a_side_force() {
        let table = ([0.0, 0.0, -150.0], [30.0, -20.0, 20.0]);
        let payload = ([0.0, 0.0, -200.0], [80.0, -90.0, 120.0]);
        let push = ([0.0, -200.0, 0.0], [-50.0, -135.0, 30.0]);
        let phases = [stroke(&[table, payload, push]), stroke(&[table, push])];
        let layout = Layout { blocks: Blocks::Apart { span_mm: 100.0 }, rail_span_mm: Some(90.0) };

        let catalog = Catalog::builtin();
        let fields = catalog.check("LU151200ALC2-**PN0").fields;
        let scheme = fields.scheme.unwrap();
        let mut inputs = Inputs::new(scheme.sizing.as_ref().unwrap(), Figures::new(scheme, fields.values));
        let (guide, _) = life(&mut inputs, layout, &phases, 1.2).unwrap();
        let got = [guide.loads_n[0], guide.loads_n[1], guide.mean_load_n, guide.life_km, guide.static_safety];
        let printed = [340.0, 110.0, 272.9, 243_464.0, 19.41];
        assert!(got.iter().zip(printed).all(|(got, printed)| (got / printed - 1.0).abs() < 1e-3), "{got:?}");
    }
}
