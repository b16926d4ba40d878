//! Audits by trying codes: the examples, codes that two schemes of one maker claim, and fits that join nothing.

use std::collections::BTreeMap;

use crate::catalog::load::{Example, Expected, Problem};
use crate::catalog::{Catalog, Figures, Level, Scheme};
use crate::check;
use crate::configure::{Goal, Numbers, Solver, parts_fitting};
use crate::grammar::fold::Folded;
use crate::grammar::{FieldSet, Tolerance, Values};
use crate::rules::{Verdict, verdict};

const MOST_BODIES: usize = 5_000;
const MOST_MODELS: usize = 2_000;

pub fn check_example(catalog: &Catalog, example: &Example) -> Vec<Problem> {
    // Another maker may spell a part alike, and that is no fault of either.
    let first_scheme = example.schemes.iter().find_map(|name| catalog.scheme(name));
    let catalog = first_scheme.map_or(catalog, |scheme| catalog.of_maker_of(scheme));
    let (code, check) = (&example.code, catalog.check(&example.code));
    let found = check
        .diagnostics
        .first()
        .map(|finding| format!(" ({}: {})", finding.rule, finding.message))
        .unwrap_or_default();
    let scheme = check.fields.scheme.filter(|scheme| example.schemes.iter().any(|name| name == scheme.name()));
    let should = match (&example.expected, scheme) {
        (_, None) => Some(format!(
            "be read as `{}`, not as `{}`",
            example.schemes.join("` or `"),
            check.scheme.unwrap_or("unknown")
        )),
        (Expected::Orderable, Some(scheme)) => {
            let has_valid_codes = Solver::new(scheme, Goal::Valid).complete(&scheme.blank()).is_some();
            let wanted = if has_valid_codes { Verdict::Valid } else { Verdict::Consult };
            (check.verdict != wanted).then(|| format!("be {wanted}"))
        }
        (Expected::Invalid, _) => (check.verdict != Verdict::Invalid).then(|| "be invalid".to_owned()),
        (Expected::Breaks { rule, level }, _) => {
            let is_found = check.diagnostics.iter().any(|finding| *finding.rule == **rule);
            let is_graded = check.verdict == Verdict::of_breaking(*level) || *level == Level::Note;
            (!is_found || !is_graded).then(|| format!("be {} by the rule `{rule}`", Verdict::of_breaking(*level)))
        }
    };
    let mut messages: Vec<_> =
        should.map(|should| format!("{code} should {should}, and is {}{found}", check.verdict)).into_iter().collect();
    if let (Expected::Orderable, Some(scheme)) = (&example.expected, scheme) {
        messages.extend(samples(scheme).find_map(|values| misreading(catalog, scheme, &values)));
    }
    messages.into_iter().map(|message| (example.place.clone(), message)).collect()
}

/// A code for each value of each field, and one for each model.
fn samples(scheme: &Scheme) -> impl Iterator<Item = Values> {
    let solver = Solver::new(scheme, Goal::Orderable);
    let by_field = scheme.order_pattern().fields.iter().map(|field| (FieldSet::of(field), Numbers::Ends));
    let varied = by_field.chain([(scheme.model_fields(), Numbers::First)]);
    varied.flat_map(move |(fields, numbers)| solver.distinct(&scheme.blank(), fields, numbers).take(MOST_MODELS))
}

/// What goes wrong when an orderable code is printed and read again.
fn misreading(catalog: &Catalog, scheme: &Scheme, values: &Values) -> Option<String> {
    let (code, expected) = (scheme.code(values), verdict(scheme, values));
    let Some(text) = Folded::new(&code) else { return Some(format!("{code} is too long for a code")) };
    let (mut rival, mut best) = (None, Verdict::Unknown);
    check::each_reading(catalog, &text, Tolerance::Exact, |reading, _| {
        if std::ptr::eq(reading.scheme, scheme) {
            best = best.min(reading.verdict);
        } else if reading.verdict.is_orderable() {
            rival = Some(reading.scheme.name());
        }
        false
    });
    match rival {
        Some(rival) => Some(format!("two schemes claim {code}: `{}` and `{rival}`", scheme.name())),
        None => (best != expected).then(|| format!("{code} is {expected} by its fields, and reads back as {best}")),
    }
}

/// A fit that several schemes share is in use if it joins a part to a body of any of them.
pub fn idle_fits(catalog: &Catalog, schemes: &[&Scheme]) -> Vec<Problem> {
    let mut in_use = BTreeMap::new();
    for (body, fit) in schemes.iter().flat_map(|body| body.fits.iter().map(move |fit| (*body, fit))) {
        let Some(part) = catalog.scheme(&fit.part) else { continue };
        let deciding = body.fields_behind(fit.deciding_names().0);
        let joins_any = |goal| {
            let mut bodies = Solver::new(body, goal).distinct(&body.blank(), deciding, Numbers::Ends).enumerate();
            bodies.any(|(count, values)| {
                count > MOST_BODIES || !parts_fitting(&Figures::new(body, values), fit, part).is_empty()
            })
        };
        let is_used = in_use.entry(&fit.place).or_insert(false);
        *is_used = *is_used || joins_any(Goal::Valid) || joins_any(Goal::Orderable);
    }
    let idle = in_use.into_iter().filter(|(_, is_used)| !is_used);
    idle.map(|(place, _)| (place.clone(), "this fit joins no part to any body".to_owned())).collect()
}
