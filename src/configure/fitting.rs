//! Follows a fit from a body to its parts, and from a part back to its bodies.

use super::{Goal, Numbers, Solver};
use crate::catalog::{Figures, Fit, Scheme};
use crate::grammar::{FieldSet, Value, Values};

/// Bounds the search where a fit leaves a free length open.
const MAX_CANDIDATES: usize = 20_000;

/// The codes that have certain values in the fields which decide a fit.
#[derive(Clone, Copy)]
pub struct Match {
    /// The deciding fields. Each orderable completion of these fits.
    pub partial: Values,
    /// One such completion, valid if any is.
    pub example: Values,
}

/// The codes of the scheme `part` that `fit` joins to `body`.
pub fn parts_fitting<'s>(body: &Figures<'s>, fit: &Fit, part: &'s Scheme) -> Vec<Match> {
    let equal_to = fit.same.iter().map(|(ours, theirs)| (theirs.as_str(), ours.value(&|name| body.get(name))));
    let Some(start) = pinned(part, equal_to) else { return Vec::new() };
    let Some(joins) = fit.joining(body) else { return Vec::new() };
    let deciding = part.fields_behind(fit.deciding_names().1);
    let found = matching(Solver::new(part, Goal::Orderable), &start, deciding, Numbers::All, joins);
    let with_best_example = |found: Match| Match {
        example: Solver::best_completion(part, &found.partial).unwrap_or(found.example),
        ..found
    };
    found.into_iter().map(with_best_example).collect()
}

/// The standard codes of the scheme `body` that `fit` joins `part` to.
pub fn bodies_fitting<'s>(part: &Figures<'s>, fit: &Fit, body: &'s Scheme) -> Vec<Match> {
    let equal_to = fit.same.iter().filter_map(|(ours, theirs)| Some((ours.as_name()?, part.get(theirs))));
    let Some(start) = pinned(body, equal_to) else { return Vec::new() };
    let deciding = body.fields_behind(fit.deciding_names().0);
    matching(Solver::new(body, Goal::Valid), &start, deciding, Numbers::First, |body| fit.joins(body, part))
}

/// Sets each named field at once, so that the solver need not search for it. `None` if one cannot have its value.
fn pinned<'n>(scheme: &Scheme, equal_to: impl Iterator<Item = (&'n str, Option<Value>)>) -> Option<Values> {
    let mut values = scheme.blank();
    for (name, value) in equal_to {
        let value = value?;
        if let (Some(field), [single]) = (scheme.field_index(name), value.members()) {
            let slot = scheme.fields[field].slot_of(single)?;
            values.set(field, Some(slot).filter(|slot| scheme.domains[field].contains(&slot.class))?);
        }
    }
    Some(values)
}

fn matching<'s>(
    solver: Solver<'s>,
    start: &Values,
    deciding: FieldSet,
    numbers: Numbers,
    fits: impl Fn(&Figures<'s>) -> bool,
) -> Vec<Match> {
    let candidates = solver.distinct(start, deciding, numbers).take(MAX_CANDIDATES);
    let fitting = candidates.filter(|values| fits(&Figures::new(solver.scheme, *values)));
    fitting.map(|example| Match { partial: example.only(deciding | start.known()), example }).collect()
}
