//! Lists the parts that fit a code, and the bodies that it fits.

use std::collections::HashSet;
use std::sync::Arc;

use serde::Serialize;

use crate::catalog::{Catalog, Figures, Fit, Scheme};
use crate::configure::{Goal, Match, Numbers, Solver, bodies_fitting, parts_fitting};
use crate::grammar::{Value, Values};
use crate::message::{join_and, message};
use crate::rules::{Verdict, verdict};

/// When one fit joins more parts than this, one stands for all that are like it.
const MOST_CODES: usize = 16;

/// Bounds the search for a part of the right size.
const MOST_TRIED: usize = 200;

/// When the parts have more fields in common than this, the fields are not listed: the example shows them.
const MOST_NAMED: usize = 4;

/// The role of a code that the explained one is a part of.
const BODY: &str = "body";

/// A part that fits the explained code, or a body that the code fits.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Fitting<'c> {
    /// What the part is, such as `cover`; or `body`.
    pub role: &'c str,
    /// An orderable code that fits.
    pub code: String,
    /// The verdict of `code`.
    pub verdict: Verdict,
    /// The scheme of `code`.
    pub scheme: &'c str,
    /// Where `code` is one of many that fit, what they have in common, such as `any with size 09`.
    pub stands_for: Option<String>,
    /// How many of the part one body takes.
    pub quantity: Option<Value>,
    /// Why it fits.
    pub reason: String,
    /// The catalogue and its section or table.
    pub source: Arc<str>,
}

impl<'c> Fitting<'c> {
    /// Whether this is a body that the explained code fits, rather than a part that fits it.
    pub fn is_body(&self) -> bool {
        self.role == BODY
    }

    /// `found` is the one of `body` and `part` that is being listed.
    fn new(
        fit: &'c Fit,
        body: &Figures<'c>,
        part: &Figures<'c>,
        found: &Figures<'c>,
        stands_for: Option<String>,
    ) -> Self {
        Self {
            role: if std::ptr::eq(found, body) { BODY } else { &fit.role },
            code: found.scheme.code(&found.values),
            verdict: verdict(found.scheme, &found.values),
            scheme: found.scheme.name(),
            stands_for,
            quantity: fit.quantity(body, part).map(Value::Number),
            reason: fit.reason(body, part),
            source: fit.source.clone(),
        }
    }
}

pub fn fittings<'c>(catalog: &'c Catalog, explained: &Figures<'c>) -> Vec<Fitting<'c>> {
    let (mut fittings, own_name) = (Vec::new(), explained.scheme.name());
    for (fit, scheme) in explained.scheme.fits.iter().filter_map(|fit| Some((fit, catalog.scheme(&fit.part)?))) {
        let matches = parts_fitting(explained, fit, scheme);
        let solver = Solver::new(scheme, Goal::Orderable);
        let has_the_size = |part: &Values| !fit.is_of_wrong_size(explained, &Figures::new(scheme, *part));
        let codes = |found: &Match| {
            solver.distinct(&found.partial, scheme.required, Numbers::All).take(MOST_TRIED).filter(has_the_size)
        };
        let mut parts: Vec<_> =
            matches.iter().flat_map(codes).take(MOST_CODES + 1).map(|values| (values, None)).collect();
        if parts.len() > MOST_CODES {
            let example = |found: &Match| Some(found.example).filter(has_the_size).or_else(|| codes(found).next());
            parts = matches.iter().filter_map(|found| Some((example(found)?, likeness(fit, scheme, found)))).collect();
        }
        for (part, stands_for) in parts.into_iter().map(|(values, like)| (Figures::new(scheme, values), like)) {
            fittings.push(Fitting::new(fit, explained, &part, &part, stands_for));
        }
    }
    // A fit that is written both ways has been listed above.
    let is_listed = |scheme: &Scheme| {
        explained.scheme.fits.iter().any(|fit| fit.part == scheme.name()) && scheme.name() != own_name
    };
    for scheme in catalog.bodies_taking(own_name).filter(|scheme| !is_listed(scheme)) {
        for fit in scheme.fits.iter().filter(|fit| fit.part == own_name) {
            for found in bodies_fitting(explained, fit, scheme) {
                let body = Figures::new(scheme, found.example);
                fittings.push(Fitting::new(fit, &body, explained, &body, likeness(fit, scheme, &found)));
            }
        }
    }
    let mut seen = HashSet::new();
    fittings.retain(|fitting| seen.insert((fitting.role, fitting.code.clone())));
    fittings
}

/// What the codes of a match have in common, unless it has only one.
fn likeness(fit: &Fit, scheme: &Scheme, found: &Match) -> Option<String> {
    let common: &Values = &found.partial;
    let named = (common.known() - scheme.fixed).iter().map(|field| scheme.fields[field].named(common.get(field)));
    let likeness = match named.collect::<Vec<_>>() {
        _ if (scheme.required - common.known()).is_empty() => return None,
        named if named.is_empty() => message!("any of its kind"),
        named if named.len() > MOST_NAMED => message!("another like it"),
        named => message!("any with {values}", values = join_and(&named)),
    };
    let depends_on_size = fit.bounds().next().is_some();
    Some(if depends_on_size { message!("{parts}, if the size suits", parts = likeness) } else { likeness })
}
