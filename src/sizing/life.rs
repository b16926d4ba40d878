//! The rated life of a guide, a screw or a bearing, from its load in each phase.

use serde::Serialize;

use super::load_case::PhaseLoad;

pub const BALL_EXPONENT: f64 = 3.0;
pub const ROLLER_EXPONENT: f64 = 10.0 / 3.0;

/// The life of a guide, a screw or a support bearing, with the figures that it comes from:
/// `rated_distance_km * (dynamic_rating_n / (load_factor * mean_load_n)) ^ exponent`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct PartLife {
    /// What nine in ten reach. Without a load it is infinite, which is null in JSON.
    #[cfg_attr(feature = "server", schemars(with = "Option<f64>"))]
    pub life_km: f64,
    /// `static_rating_n` over `peak_load_n`; likewise infinite without a load, and not a number without a rating.
    #[cfg_attr(feature = "server", schemars(with = "Option<f64>"))]
    pub static_safety: f64,
    /// The steady load that would give the same life.
    pub mean_load_n: f64,
    /// The greatest static load on any block in any phase.
    pub peak_load_n: f64,
    /// The dynamic load rating, with the contact factor of blocks that touch.
    pub dynamic_rating_n: f64,
    /// The static load rating, or a support bearing's limit load. A support unit may have none: the figure is then not
    /// a number, which is null in JSON.
    #[cfg_attr(feature = "server", schemars(with = "Option<f64>"))]
    pub static_rating_n: f64,
    /// The life under a load equal to the dynamic rating.
    pub rated_distance_km: f64,
    /// 3 for balls and 10/3 for rollers.
    pub exponent: f64,
    /// The allowance for shock and vibration.
    pub load_factor: f64,
    /// The equivalent load in each phase of the motion; of a guide, on the block that wears first.
    pub loads_n: Vec<f64>,
    /// What makes up each of a guide's `loads_n`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub terms: Vec<LoadTerms>,
}

/// The forces and moments on a block, each as the radial load that wears it as much. Where the method
/// follows one direction or one groove, a term that relieves it is negative.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct LoadTerms {
    /// Towards the rail or away from it.
    pub radial_n: f64,
    /// Across the rail.
    pub side_n: f64,
    /// Of the moment about the travel.
    pub roll_n: f64,
    /// Of the moment that tips the block forwards.
    pub pitch_n: f64,
    /// Of the moment that turns it on its mounting face.
    pub yaw_n: f64,
}

impl LoadTerms {
    pub(super) fn new([radial_n, side_n, roll_n, pitch_n, yaw_n]: [f64; 5]) -> Self {
        Self { radial_n, side_n, roll_n, pitch_n, yaw_n }
    }

    pub(crate) fn all(self) -> [f64; 5] {
        [self.radial_n, self.side_n, self.roll_n, self.pitch_n, self.yaw_n]
    }
}

#[derive(Clone, Copy)]
pub struct Rating {
    pub dynamic_n: f64,
    pub static_n: f64,
    pub distance_km: f64,
    pub exponent: f64,
}

impl Rating {
    /// `loads_n` has one load for each phase.
    pub fn mean_load(self, phases: &[PhaseLoad], loads_n: impl IntoIterator<Item = f64>) -> f64 {
        let power = |load: f64| if self.exponent == BALL_EXPONENT { load.powi(3) } else { load.powf(self.exponent) };
        let wear: f64 = phases.iter().zip(loads_n).map(|(phase, load)| power(load) * phase.distance_mm).sum();
        (wear / phases.iter().map(|phase| phase.distance_mm).sum::<f64>()).powf(1.0 / self.exponent)
    }

    pub fn life(self, phases: &[PhaseLoad], loads_n: Vec<f64>, peak_load_n: f64, load_factor: f64) -> PartLife {
        let mean_load_n = self.mean_load(phases, loads_n.iter().copied());
        PartLife {
            life_km: self.distance_km * (self.dynamic_n / (load_factor * mean_load_n)).powf(self.exponent),
            static_safety: self.static_n / peak_load_n,
            mean_load_n,
            peak_load_n,
            dynamic_rating_n: self.dynamic_n,
            static_rating_n: self.static_n,
            rated_distance_km: self.distance_km,
            exponent: self.exponent,
            load_factor,
            loads_n,
            terms: Vec::new(),
        }
    }
}
