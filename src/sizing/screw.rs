//! The life of a ball screw and of its support bearing, and the limits of a bare shaft.

use std::sync::Arc;

use super::duty::EndFixing;
use super::inputs::Inputs;
use super::life::{BALL_EXPONENT, PartLife, Rating};
use super::limit::{Criterion, Limit};
use super::load_case::LoadCase;
use super::travel;
use super::units::NEWTONS_PER_KGF;
use crate::catalog::sizing::{ScrewMethod, ShaftCoefficients};
use crate::message::phrase;

/// The axial loads that a screw and its bearing share.
pub struct AxialLoads {
    /// The load that wears them in each phase.
    wearing_n: Vec<f64>,
    pub peak_n: f64,
}

impl AxialLoads {
    pub fn new(inputs: &Inputs<'_>, case: &LoadCase<'_>, drag_n: f64) -> Self {
        let signed_n = case.loads.iter().map(|phase| phase.axial_n(drag_n));
        let wearing_n = match inputs.setting(|entry| &entry.screw_method) {
            Some(ScrewMethod::ByGroove) => {
                // Cubes keep their sign, so the sum says which flank wears faster.
                let wear: f64 = case.loads.iter().map(|phase| phase.axial_n(drag_n).powi(3) * phase.distance_mm).sum();
                signed_n.clone().map(|load_n| (load_n * wear.signum()).max(0.0)).collect()
            }
            Some(ScrewMethod::BothWays) | None => signed_n.clone().map(f64::abs).collect(),
        };
        Self { wearing_n, peak_n: signed_n.map(f64::abs).fold(0.0, f64::max) }
    }

    /// A screw and a bearing are rated for a million turns, which carry the nut as many km as the lead has mm.
    pub fn life(&self, [dynamic_n, static_n]: [f64; 2], lead_mm: f64, case: &LoadCase<'_>, factor: f64) -> PartLife {
        let rating = Rating { dynamic_n, static_n, distance_km: lead_mm, exponent: BALL_EXPONENT };
        rating.life(&case.loads, self.wearing_n.clone(), self.peak_n, factor)
    }
}

/// A bare screw shaft between its bearings, with the coefficients for its end fixing.
#[derive(Clone, Debug)]
pub struct Shaft {
    pub source: Option<Arc<str>>,
    pub root_mm: f64,
    pub ball_circle_mm: f64,
    pub span_mm: f64,
    pub speed_rpm: f64,
    pub buckling: f64,
    pub yielding: f64,
    pub whirling: f64,
    dn_limit: f64,
}

impl Shaft {
    pub fn new(inputs: &mut Inputs<'_>, case: &LoadCase<'_>) -> Option<Self> {
        let found = inputs.sourced_setting(|entry| &entry.shaft);
        let (coefficients, source) = inputs.or_missing("shaft_coefficients", found)?;
        let (ball_circle_mm, root_mm) = diameters(inputs, coefficients)?;
        let fixing = case.duty.end_fixing.unwrap_or_else(|| {
            inputs.assume(
                "end_fixing",
                EndFixing::FixedSupported.as_str().into(),
                phrase!("the usual pair of support units"),
            );
            EndFixing::FixedSupported
        });
        let span_mm = match case.duty.support_span_mm {
            Some(given) => given,
            None => {
                let thread_mm =
                    travel::thread_length(&inputs.figures, case.duty).or_else(|| inputs.need("length_mm"))?;
                inputs.assume_figure(
                    "support_span_mm",
                    thread_mm.max(case.stroke_mm),
                    phrase!("the length of the thread"),
                )
            }
        };
        let column = match fixing {
            EndFixing::FixedFixed => 0,
            EndFixing::FixedSupported => 1,
            EndFixing::SupportedSupported => 2,
            EndFixing::FixedFree => 3,
        };
        Some(Self {
            source,
            root_mm,
            ball_circle_mm,
            span_mm,
            speed_rpm: case.speed_mm_s * 60.0 / inputs.need("lead_mm")?,
            buckling: inputs.need_figure("buckling_coefficient", inputs.evaluate(&coefficients.buckling[column]))?,
            yielding: inputs.need_figure("yield_coefficient", inputs.evaluate(&coefficients.yielding))?,
            whirling: inputs.need_figure("whirling_coefficient", inputs.evaluate(&coefficients.whirling[column]))?,
            dn_limit: inputs.need("dn_limit")?,
        })
    }

    /// Buckling, yield, critical speed and the DN value, by the handbook formulas, which work in kgf and mm.
    pub fn limits(&self, peak_load_n: f64) -> [Limit; 4] {
        let Self { root_mm, span_mm, speed_rpm, .. } = *self;
        let buckling_kgf = self.buckling * root_mm.powi(4) / span_mm.powi(2) * 1e3;
        [
            Limit::new(Criterion::Buckling, peak_load_n, buckling_kgf * NEWTONS_PER_KGF),
            Limit::new(Criterion::Yield, peak_load_n, self.yielding * root_mm.powi(2) * NEWTONS_PER_KGF),
            Limit::new(Criterion::CriticalSpeed, speed_rpm, self.whirling * root_mm / span_mm.powi(2) * 1e7),
            Limit::new(Criterion::Dn, self.ball_circle_mm * speed_rpm, self.dn_limit),
        ]
    }
}

/// The ball circle and the root. Where they are not printed, each is estimated on its safe side.
fn diameters(inputs: &mut Inputs<'_>, coefficients: &ShaftCoefficients) -> Option<(f64, f64)> {
    let ball_mm = inputs.need("ball_diameter_mm")?;
    if let Some(circle_mm) = inputs.number("ball_circle_diameter_mm") {
        let reason = phrase!("not printed: the ball circle less one ball");
        return Some((circle_mm, inputs.assume_figure("root_diameter_mm", circle_mm - ball_mm, reason)));
    }
    let shaft_mm = inputs.number("actual_diameter_mm").or_else(|| inputs.need("shaft_diameter_mm"))?;
    let excess = coefficients.ball_circle_excess.as_ref().and_then(|excess| inputs.evaluate(excess));
    let circle_mm = shaft_mm + inputs.need_figure("ball_circle_diameter_mm", excess)? * ball_mm;
    Some((
        inputs.assume_figure("ball_circle_diameter_mm", circle_mm, phrase!("not printed: estimated on the large side")),
        inputs.assume_figure("root_diameter_mm", shaft_mm - ball_mm, phrase!("not printed: the shaft less one ball")),
    ))
}
