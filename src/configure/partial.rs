//! Which values each field of a partial code can still have.
//!
//! The plain way is one search for each class of each field. Three shortcuts make `options` several times as fast, and
//! the test below holds the result equal to the plain one:
//!
//! - A class that no code at all has is found once for the scheme, and never tried again.
//! - The completion that worked for one class is tried for the next, as it often needs no other change.
//! - The dead ends that ruled out one class are tried for the next, as they often rule it out too.

use super::search_log::SearchLog;
use super::solver::{Goal, Solver};
use crate::catalog::{Completion, Scheme};
use crate::grammar::{ClassId, Values};
use crate::rules::Verdict;

/// A partial code that can still become an orderable one.
pub struct PartialCode<'s> {
    scheme: &'s Scheme,
    values: Values,
    /// A valid completion, if there is any.
    pub valid: Option<Values>,
    /// An orderable completion.
    pub orderable: Values,
}

impl<'s> PartialCode<'s> {
    /// `None` if no orderable code has these values.
    pub fn new(scheme: &'s Scheme, values: &Values) -> Option<Self> {
        let valid = Solver::new(scheme, Goal::Valid).complete(values);
        let orderable = valid.or_else(|| Solver::new(scheme, Goal::Orderable).complete(values))?;
        Some(Self { scheme, values: *values, valid, orderable })
    }

    /// The classes that `field` can still have, each with the best verdict that it leaves within reach.
    pub fn offered(&self, field: usize) -> Vec<(ClassId, Verdict)> {
        let candidates = self.scheme.completions_by_class.get_or_init(|| completions_by_class(self.scheme));
        let verdict = |found: &Completion| if found.is_valid { Verdict::Valid } else { Verdict::Consult };
        self.still_possible(field, &candidates[field]).map(|found| (found.code.class(field), verdict(&found))).collect()
    }

    /// `candidates` has a code for each class of `field`. This gives a completion for those that go with this code.
    fn still_possible(&self, field: usize, candidates: &'s [Completion]) -> impl Iterator<Item = Completion> {
        // The scan runs outward from a length that works, since what rules out one length mostly rules out all beyond.
        let middle = candidates.iter().position(|found| found.code.class(field) == self.orderable.class(field));
        let (below, above) = candidates.split_at(middle.unwrap_or(0));
        self.scan(field, below.iter().rev()).into_iter().rev().chain(self.scan(field, above.iter()))
    }

    fn scan(&self, field: usize, candidates: impl Iterator<Item = &'s Completion>) -> Vec<Completion> {
        let scan_for = |goal, last_success| ClassScan {
            solver: Solver::new(self.scheme, goal),
            partial: self.values,
            field,
            last_success,
            last_failure: None,
        };
        let mut valid = self.valid.map(|code| scan_for(Goal::Valid, code));
        let mut orderable = scan_for(Goal::Orderable, self.orderable);
        let complete = |candidate: &'s Completion| {
            let valid = valid.as_mut().filter(|_| candidate.is_valid);
            match valid.and_then(|valid| valid.complete_like(&candidate.code)) {
                Some(code) => Some(Completion { code, is_valid: true }),
                None => orderable.complete_like(&candidate.code).map(|code| Completion { code, is_valid: false }),
            }
        };
        candidates.filter_map(complete).collect()
    }
}

/// Tries one class of a field after another, and remembers how the last searches went.
struct ClassScan<'s> {
    solver: Solver<'s>,
    partial: Values,
    field: usize,
    last_success: Values,
    last_failure: Option<SearchLog<'s>>,
}

impl<'s> ClassScan<'s> {
    /// Some completion in which the field has the value that it has in `example`.
    fn complete_like(&mut self, example: &'s Values) -> Option<Values> {
        let (field, slot) = (self.field, example.get(self.field));
        self.last_success = self.solver.extend_by(&self.partial, &self.last_success, field, slot, |chosen| {
            if self.last_failure.as_mut().is_some_and(|log| log.rules_out(slot)) {
                return None;
            }
            self.solver.near(example).complete_logged(chosen, field).map_err(|log| self.last_failure = Some(log)).ok()
        })?;
        Some(self.last_success)
    }
}

/// For each field, a code for each class that any code has.
fn completions_by_class(scheme: &Scheme) -> Vec<Vec<Completion>> {
    let (nothing_chosen, written) = (PartialCode::new(scheme, &scheme.blank()), scheme.order_pattern().fields);
    let of_field = |field: usize| {
        let untried = |class: &ClassId| Completion {
            code: Values::default().with(field, scheme.fields[field].slot_near(*class, 0)),
            is_valid: true,
        };
        let all: Vec<_> = scheme.domains[field].iter().filter(|_| written.contains(field)).map(untried).collect();
        nothing_chosen.iter().flat_map(|code| code.still_possible(field, &all)).collect()
    };
    (0..scheme.fields.len()).map(of_field).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Catalog;
    use crate::configure::choose;

    fn assert_offers_what_plain_searches_find(scheme: &Scheme, values: &Values) {
        let partial = PartialCode::new(scheme, values).unwrap();
        for field in (scheme.order_pattern().fields - values.known()).iter() {
            let searched = scheme.domains[field].iter().filter_map(|class| {
                let alone = PartialCode::new(scheme, &values.with(field, scheme.fields[field].slot_near(*class, 0)))?;
                Some((*class, if alone.valid.is_some() { Verdict::Valid } else { Verdict::Consult }))
            });
            let context = format!("{} of {} with {values:?}", scheme.fields[field].name, scheme.name());
            assert_eq!(partial.offered(field), searched.collect::<Vec<_>>(), "{context}");
        }
    }

    #[test]
    fn the_shortcuts_change_nothing_for_random_choices_in_any_scheme() {
        let (catalog, mut rng) = (Catalog::builtin(), fastrand::Rng::with_seed(1));
        for scheme in catalog.all() {
            let (mut values, mut fields) = (scheme.blank(), scheme.order_pattern().fields.iter().collect::<Vec<_>>());
            rng.shuffle(&mut fields);
            for field in fields.into_iter().take(3) {
                let (class, _) = rng.choice(PartialCode::new(scheme, &values).unwrap().offered(field)).unwrap();
                values.set(field, scheme.fields[field].slot_near(class, 0));
                assert_offers_what_plain_searches_find(scheme, &values);
            }
        }
    }

    #[test]
    fn the_shortcuts_change_nothing_where_a_choice_rules_out_many_lengths() {
        let catalog = Catalog::builtin();
        for (scheme, choice) in [("screw", ("nuts", "10")), ("screw", ("hand", "left")), ("nsk-guide", ("blocks", "9"))]
        {
            let chosen = choose(&catalog, scheme, &[choice]).unwrap();
            assert_offers_what_plain_searches_find(chosen.scheme, &chosen.values);
        }
    }
}
