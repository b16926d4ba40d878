//! The answer to `cross`.

use std::fmt;

use serde::Serialize;

use crate::check::{Check, Difference};

/// What can be ordered in place of a part. It serialises to the answer of `POST /v1/cross`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Replacements<'c> {
    /// The check of the code that was asked about. There is none for measured dimensions.
    pub original: Option<Check<'c>>,
    /// The replacements, best first.
    pub results: Vec<Replacement<'c>>,
    /// Whether the limit left some out.
    pub has_more: bool,
    /// Why there are no results, or why they are models and not order codes.
    pub note: Option<String>,
}

/// One part that can be ordered instead. It serialises to a line of `partcode cross`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Replacement<'c> {
    /// Its order code or model, with the verdict.
    #[serde(flatten)]
    pub check: Check<'c>,
    /// Whether it goes in with no machining.
    pub r#match: Interchange,
    /// Whether its maker names it as the successor.
    pub successor: bool,
    /// The figures that differ, or that only one of the two has.
    pub differences: Vec<Difference<'c>>,
    /// The names of the load and moment ratings that are lower, compared at one rated distance.
    pub weaker: Vec<&'c str>,
    /// The names of the differences for which the machine has to be changed.
    pub rework: Vec<&'c str>,
    /// The names of the mounting figures that could not be compared, because one of the two parts does not give them.
    pub unknown: Vec<&'c str>,
    /// The options that could not be kept, in words. `other` is null where nothing stands in for one.
    pub changes: Vec<Difference<'c>>,
    /// What else to know before ordering it.
    pub notes: Vec<&'c str>,
    /// Whether it is one of the original's equivalents, which differ in their fixing at most.
    #[serde(skip)]
    pub(crate) is_equivalent: bool,
}

/// How well a replacement fits. The better sorts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Interchange {
    /// Every mounting figure is known and agrees, so nothing has to be machined again.
    DropIn,
    /// It is of about the same size, but a mounting figure differs or is not known.
    Near,
}

impl Interchange {
    pub(crate) fn drop_in_if(is_drop_in: bool) -> Self {
        if is_drop_in { Self::DropIn } else { Self::Near }
    }
}

impl fmt::Display for Interchange {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(match self {
            Self::DropIn => "drop-in",
            Self::Near => "near",
        })
    }
}

impl<'c> Replacement<'c> {
    /// The differences that have one of these names.
    pub(crate) fn differences_among(&self, names: &[&str]) -> Vec<&Difference<'c>> {
        self.differences.iter().filter(|found| names.contains(&found.name)).collect()
    }

    /// The share by which the rating that falls most is lower, or zero.
    pub(crate) fn shortfall(&self) -> f64 {
        let shares = self.differences_among(&self.weaker).into_iter().filter_map(Difference::share);
        shares.fold(0.0, |most: f64, share| most.max(-share))
    }
}
