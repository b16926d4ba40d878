//! Lists the parts that fit a code, and the bodies that it fits.

use std::sync::Arc;

use serde::Serialize;

use crate::catalog::{Catalog, Figures, Fit, Scheme};
use crate::configure::{Goal, Match, Solver, bodies_fitting, parts_fitting};
use crate::grammar::{Value, Values};
use crate::rules::{Verdict, verdict};

/// When one fit joins more codes than this, their models are listed instead.
const MOST_CODES: usize = 24;

/// The role of a code that the explained one is a part of.
const BODY: &str = "body";

/// A part that fits the explained code, or a body that the code fits.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Fitting<'c> {
    /// What the part is, such as `cover`; or `body`.
    pub role: &'c str,
    /// Its code. Where many fit, this is their model or their common beginning.
    pub code: String,
    /// `incomplete` where `code` stands for many.
    pub verdict: Verdict,
    /// The scheme of `code`.
    pub scheme: &'c str,
    /// How many of the part one body takes.
    pub quantity: Option<Value>,
    /// Why it fits.
    pub reason: String,
    /// The catalogue and its section or table.
    pub source: Arc<str>,
}

impl Fitting<'_> {
    /// Whether this is a body that the explained code fits, rather than a part that fits it.
    pub fn is_body(&self) -> bool {
        self.role == BODY
    }
}

impl Catalog {
    pub(super) fn fittings<'c>(&'c self, figures: &Figures<'c>) -> Vec<Fitting<'c>> {
        let mut fittings = Vec::<Fitting<'c>>::new();
        let mut add = |role: &'c str,
                       fit: &'c Fit,
                       body: &Figures<'c>,
                       part: &Figures<'c>,
                       scheme: &'c Scheme,
                       named: (String, Verdict)| {
            if !fittings.iter().any(|known| known.role == role && known.code == named.0) {
                let (quantity, reason) = (fit.quantity(body, part).map(Value::Number), fit.reason(body, part));
                let (code, verdict) = named;
                fittings.push(Fitting {
                    role,
                    code,
                    verdict,
                    scheme: scheme.name(),
                    quantity,
                    reason,
                    source: fit.source.clone(),
                });
            }
        };
        for fit in &figures.scheme.fits {
            let Some(scheme) = self.scheme(&fit.part) else { continue };
            let matches = parts_fitting(figures, fit, scheme);
            for (values, named) in codes(scheme, &matches).unwrap_or_else(|| models(scheme, &matches)) {
                add(&fit.role, fit, figures, &Figures::new(scheme, values), scheme, named);
            }
        }
        for scheme in self.bodies_taking(figures.scheme.name()) {
            for fit in scheme.fits.iter().filter(|fit| fit.part == figures.scheme.name()) {
                for (values, named) in models(scheme, &bodies_fitting(figures, fit, scheme)) {
                    add(BODY, fit, &Figures::new(scheme, values), figures, scheme, named);
                }
            }
        }
        fittings
    }
}

type Named = Vec<(Values, (String, Verdict))>;

/// Every code of the matches, unless they are too many.
fn codes(scheme: &Scheme, matches: &[Match]) -> Option<Named> {
    let solver = Solver::new(scheme, Goal::Orderable);
    let all: Vec<_> =
        matches.iter().flat_map(|found| solver.completions(&found.partial)).take(MOST_CODES + 1).collect();
    (all.len() <= MOST_CODES)
        .then(|| all.into_iter().map(|values| (values, (scheme.code(&values), verdict(scheme, &values)))).collect())
}

fn models(scheme: &Scheme, matches: &[Match]) -> Named {
    let name = |found: &Match| {
        let usual = scheme.with_absent(found.partial);
        if (scheme.required - usual.known()).is_empty() && verdict(scheme, &usual).is_orderable() {
            return (usual, (scheme.code(&usual), verdict(scheme, &usual)));
        }
        let beginning = scheme.code(&found.partial);
        let model = scheme.model(&found.partial).filter(|model| !beginning.starts_with(model));
        (found.example, (model.unwrap_or(beginning), Verdict::Incomplete))
    };
    matches.iter().map(name).collect()
}
