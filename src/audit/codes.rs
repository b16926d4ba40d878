//! Audits by trying codes: the examples, codes that two schemes of one maker claim, and fits that join nothing.

use std::collections::BTreeMap;

use crate::catalog::load::{Example, Expected, Problem};
use crate::catalog::{Catalog, Figures, Level, Scheme};
use crate::check;
use crate::configure::{Goal, Numbers, Solver, parts_fitting};
use crate::grammar::fold::Folded;
use crate::grammar::{FieldSet, Tolerance, Values};
use crate::message::{join_or, labelled, message};
use crate::rules::{Verdict, verdict};

const MOST_BODIES: usize = 5_000;
const MOST_MODELS: usize = 2_000;

pub fn check_example(catalog: &Catalog, example: &Example) -> Vec<Problem> {
    // Another maker may spell a part alike, and that is no fault of either.
    let first_scheme = example.schemes.iter().find_map(|name| catalog.scheme(name));
    let catalog = first_scheme.map_or(catalog, |scheme| catalog.of_maker_of(scheme));
    let (code, check) = (&example.code, catalog.check(&example.code));
    let verdict = check.verdict.words();
    let found = check.diagnostics.first().map_or_else(
        || verdict.to_owned(),
        |first| message!("{name} ({detail})", name = verdict, detail = labelled(&first.rule, &first.message)),
    );
    let should_be = |wanted: Verdict| {
        let fault = || message!("{code} should be {wanted}, and is {found}", code, wanted = wanted.words(), found);
        (check.verdict != wanted).then(fault)
    };
    let scheme = check.fields.scheme.filter(|scheme| example.schemes.iter().any(|name| name == scheme.name()));
    let fault = match (&example.expected, scheme) {
        (_, None) => Some(message!(
            "{code} should be read as {schemes}, not as `{scheme}`, and is {found}",
            code,
            schemes = join_or(&example.schemes.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>()),
            scheme = check.scheme.unwrap_or("unknown"),
            found
        )),
        (Expected::Orderable, Some(scheme)) => {
            let has_valid_codes = Solver::new(scheme, Goal::Valid).complete(&scheme.blank()).is_some();
            should_be(if has_valid_codes { Verdict::Valid } else { Verdict::Consult })
        }
        (Expected::Invalid, _) => should_be(Verdict::Invalid),
        (Expected::Breaks { rule, level }, _) => {
            let is_found = check.diagnostics.iter().any(|finding| *finding.rule == **rule);
            let is_graded = check.verdict == Verdict::of_breaking(*level) || *level == Level::Note;
            let wanted = Verdict::of_breaking(*level).words();
            (!is_found || !is_graded).then(|| {
                message!("{code} should be {wanted} by the rule `{rule}`, and is {found}", code, wanted, rule, found)
            })
        }
    };
    let mut messages = Vec::from_iter(fault);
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
    let Some(text) = Folded::new(&code) else { return Some(message!("{code} is too long for a code", code)) };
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
        Some(rival) => {
            Some(message!("two schemes claim {code}: `{scheme}` and `{rival}`", code, scheme = scheme.name(), rival))
        }
        None => (best != expected).then(|| {
            message!(
                "{code} is {expected} by its fields, and reads back as {best}",
                code,
                expected = expected.words(),
                best = best.words()
            )
        }),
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
    idle.map(|(place, _)| (place.clone(), message!("this fit joins no part to any body"))).collect()
}
