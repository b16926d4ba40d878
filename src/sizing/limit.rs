//! What a part is held to, and the words for falling short.

use serde::Serialize;

use crate::grammar::rounded;
use crate::rules::{Diagnostic, Severity};

/// One comparison of what is needed with what there is.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Limit {
    /// What is compared.
    pub name: Criterion,
    /// The figure that must be the smaller.
    pub needed: f64,
    /// The figure that must be the greater. An infinite one is null in JSON.
    #[cfg_attr(feature = "server", schemars(with = "Option<f64>"))]
    pub available: f64,
    /// The unit of both; empty for a plain number.
    pub unit: &'static str,
    /// Whether there is enough.
    pub holds: bool,
}

/// What a [`Limit`] compares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Criterion {
    /// The duty's stroke with the part's.
    Stroke,
    /// The duty's speed with the part's greatest.
    Speed,
    /// The life that is asked for with the shortest of the parts' lives.
    Life,
    /// The static safety that is asked for with the least of the parts'.
    StaticSafety,
    /// The length of a slider with the span between two.
    SliderSpan,
    /// The width of a block with the span between the rails.
    RailSpan,
    /// The axial load with what a screw shaft takes without buckling.
    Buckling,
    /// The axial load with what a screw shaft takes without yielding.
    Yield,
    /// A screw's speed with the speed that is safely below its first resonance.
    CriticalSpeed,
    /// Ball circle times speed with what the nut's ball return stands.
    Dn,
    /// The part's repeatability with the one that is asked for.
    Repeatability,
    /// The part's length with the room for it.
    OverallLength,
}

impl Criterion {
    /// The name in a sentence, the unit, and the id of the rule.
    fn words(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Stroke => ("stroke", "mm", "stroke-too-short"),
            Self::Speed => ("speed", "mm/s", "speed-too-high"),
            Self::Life => ("life", "km", "life-too-short"),
            Self::StaticSafety => ("static safety", "", "static-safety-too-low"),
            Self::SliderSpan => ("slider span", "mm", "sliders-overlap"),
            Self::RailSpan => ("rail span", "mm", "rails-too-close"),
            Self::Buckling => ("buckling load", "N", "shaft-buckles"),
            Self::Yield => ("yield load", "N", "shaft-yields"),
            Self::CriticalSpeed => ("critical speed", "rpm", "critical-speed-exceeded"),
            Self::Dn => ("DN value", "mm·rpm", "dn-limit-exceeded"),
            Self::Repeatability => ("repeatability", "mm", "repeatability-too-coarse"),
            Self::OverallLength => ("overall length", "mm", "part-too-long"),
        }
    }

    /// The figures that a better grade of the same body may have more of.
    pub(super) fn improved_by(self) -> &'static [&'static str] {
        match self {
            Self::Speed => &["max_speed_mm_s"],
            Self::Life => &["screw_dynamic_load_n"],
            Self::StaticSafety => &["screw_static_load_n"],
            Self::Dn => &["dn_limit"],
            Self::Repeatability => &["repeatability_mm"],
            _ => &[],
        }
    }
}

impl Limit {
    pub(super) fn new(name: Criterion, needed: f64, available: f64) -> Self {
        // The margin forgives the noise of binary arithmetic, so that exactly enough is enough.
        Self { name, needed, available, unit: name.words().1, holds: needed <= available * (1.0 + 1e-12) }
    }

    /// What is compared, in plain words.
    pub fn label(&self) -> &'static str {
        self.name.words().0
    }

    /// `available` over `needed`: below 1, the limit fails.
    pub fn margin(&self) -> f64 {
        self.available / self.needed
    }

    pub(super) fn finding(&self) -> Diagnostic {
        let (label, unit, rule) = self.name.words();
        let show = |figure| format!("{} {unit}", number(figure, 4)).trim_end().to_owned();
        let (needed, available, gap) = (show(self.needed), show(self.available), show(self.needed - self.available));
        let message = match self.name {
            Criterion::Stroke | Criterion::Life | Criterion::StaticSafety => {
                format!("the {label} is {available}, which is {gap} short of {needed}")
            }
            Criterion::SliderSpan | Criterion::RailSpan => {
                format!("the {label} of {available} is {gap} less than the {needed} that the sliders take up")
            }
            Criterion::Buckling | Criterion::Yield => {
                format!("the axial load of {needed} is {gap} over the permitted {label} of {available}")
            }
            Criterion::CriticalSpeed => {
                format!("the screw turns at {needed}, which is {gap} over its permitted {label} of {available}")
            }
            _ => format!("the {label} of {needed} is {gap} over the limit of {available}"),
        };
        Diagnostic::new(rule, Severity::Error, message).with_help(self.remedy().map(str::to_owned))
    }

    fn remedy(&self) -> Option<&'static str> {
        match self.name {
            Criterion::Life | Criterion::StaticSafety => Some("take a larger size, or bring the load nearer"),
            Criterion::Buckling => Some("take a thicker shaft, or fix both ends"),
            Criterion::CriticalSpeed => Some("take a longer lead or a thicker shaft, or fix both ends"),
            Criterion::Dn => Some("take a longer lead, or a ground screw in place of a rolled one"),
            _ => None,
        }
    }
}

/// A figure for a person: to so many digits, in thousands, and with a power of ten where that is shorter.
pub(crate) fn number(figure: f64, digits: i32) -> String {
    let figure = rounded(figure, digits) + 0.0;
    match figure.abs() {
        f64::INFINITY => "unlimited".to_owned(),
        size if size >= 1e12 || (size > 0.0 && size < 1e-3) => format!("{figure:.2e}"),
        size if size >= 1e9 => format!("{} billion", rounded(figure / 1e9, digits)),
        size if size >= 1e6 => format!("{} million", rounded(figure / 1e6, digits)),
        size if size >= 1e4 => format!("{},{:03}", (figure / 1e3).trunc(), (size % 1e3).round()),
        _ => figure.to_string(),
    }
}
