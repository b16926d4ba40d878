//! What a catalogue says about sizing a scheme's parts: which formulas apply, and with which coefficients.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::formula::Formula;
use super::template::Template;
use super::{Condition, Place};
use crate::grammar::FieldSet;

/// All the `sizing` entries of one scheme.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SizingMethod {
    pub kind: SizedAs,
    /// The catalogue and section that the method follows.
    pub source: Option<Arc<str>>,
    /// How `select` makes codes of the scheme. Without body fields, the scheme is sized but never offered.
    pub offer: Offering,
    /// Each setting is taken from the first of these that applies to the code and has it.
    pub entries: Vec<SizingSettings>,
}

/// The kind of part as which a scheme is sized.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum SizedAs {
    Actuator,
    Guide,
    Screw,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Offering {
    /// The fields that tell one body from another, such as size and lead.
    pub body_fields: FieldSet,
    /// The field that the stroke decides.
    pub length_field: Option<usize>,
    /// A code whose values are preferred in all other fields. By default it is the scheme's example.
    pub plain_code: Option<String>,
    #[serde(skip)]
    pub place: Place,
}

/// The settings of one `sizing` entry. `docs/writing-a-catalogue.md` describes each.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct SizingSettings {
    /// The entry applies to a code for which all of these hold.
    pub when: Vec<Condition>,
    pub source: Option<Arc<str>>,
    pub guide_method: Option<GuideMethod>,
    pub screw_method: Option<ScrewMethod>,
    pub derive_moment_factors: bool,
    pub pair: Option<PairRating>,
    pub load_factors: Option<LoadFactors>,
    pub shaft: Option<ShaftCoefficients>,
    pub drag_n: Option<Formula>,
    pub guideline_speed_mm_s: Option<Formula>,
    pub least_reliable_life_km: Option<Formula>,
    pub largest_motor_w: Option<Formula>,
    /// Figures to take, by name, where the catalogue prints none for the part.
    pub assume: Vec<(String, Formula)>,
    pub caveat: Option<Template>,
    pub note: Option<Template>,
    pub clean_room: bool,
    pub precision: bool,
}

/// How a catalogue makes one equivalent load from the forces and moments on a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum GuideMethod {
    /// All terms count in full.
    Sum,
    /// The largest term counts in full, and the others count half.
    LargestTerm,
    /// As `LargestTerm`, but a side load counts by the contact angle, and each direction has its own static rating.
    ContactAngle,
    /// The larger of the radial and the lateral load counts in full, and the smaller counts half.
    LargerDirection,
    /// The radial, reverse radial and lateral loads are each held against their own rating.
    ByDirection,
    /// Each end of each groove of a block inside a U-shaped rail counts only the loads that press on it.
    ByGroove,
}

/// Which axial loads wear a screw and its bearing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum ScrewMethod {
    /// The loads of both directions add up.
    BothWays,
    /// Each flank of the groove counts only the loads that press on it.
    ByGroove,
}

/// How two blocks that touch are rated together.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PairRating {
    /// For roll, pitch and yaw: the load on one block from a moment of 1 N·m on the pair.
    pub factors_per_m: [Formula; 3],
    /// What is left of each block's dynamic rating. Without a figure, all of it is.
    pub dynamic_share: Option<Formula>,
    pub static_share: Option<Formula>,
}

/// The load factor to assume at each speed.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum LoadFactors {
    /// From slow to fast.
    Bands(Vec<SpeedBand>),
    /// The names of two specs that are lists, as the old `_names` give them.
    Listed { speeds: String, factors: String },
}

/// The load factor from one speed on.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct SpeedBand {
    /// The speed above which the factor applies.
    pub above_mm_s: f64,
    /// The load factor.
    pub factor: f64,
}

/// The coefficients of the handbook formulas for a screw shaft, which work in kgf and mm.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ShaftCoefficients {
    /// By end fixing: fixed-fixed, fixed-supported, supported-supported and fixed-free.
    pub buckling: [Formula; 4],
    pub whirling: [Formula; 4],
    pub yielding: Formula,
    /// By how many balls the ball circle is taken to exceed the shaft, where the circle is not printed.
    pub ball_circle_excess: Option<Formula>,
}
