//! Asks of one value of a field after another whether a partial code can have it.

use super::solver::Trail;
use super::{Goal, Solver};
use crate::catalog::Scheme;
use crate::grammar::Values;

/// Neighbouring values tend to succeed with the same other values and to fail for the same reasons, so the last
/// success and the last failure are tried before a new search.
pub struct Sweep<'s> {
    solver: Solver<'s>,
    partial: Values,
    field: usize,
    witness: Values,
    dead_end: Option<Trail<'s>>,
}

impl<'s> Sweep<'s> {
    /// `witness` completes `partial` to `goal`.
    pub fn new(scheme: &'s Scheme, goal: Goal, partial: Values, field: usize, witness: Values) -> Self {
        Self { solver: Solver::new(scheme, goal), partial, field, witness, dead_end: None }
    }

    /// Some completion in which the field is as in `example`.
    pub fn complete_like(&mut self, example: &'s Values) -> Option<Values> {
        let (field, slot) = (self.field, example.get(self.field));
        let (chosen, changed) = (self.partial.with(field, slot), self.witness.with(field, slot));
        if self.solver.broken_on(field, &changed).is_none() {
            return Some(changed);
        }
        let fails_alike = |trail: &mut Trail| {
            trail.breaches.iter_mut().all(|(rule, values)| {
                values.set(field, slot);
                rule.is_broken(values)
            })
        };
        if self.solver.broken_on(field, &chosen).is_some() || self.dead_end.as_mut().is_some_and(fails_alike) {
            return None;
        }
        match self.solver.near(example).probe(&chosen, field) {
            Ok(code) => {
                self.witness = code;
                Some(code)
            }
            Err(trail) => {
                self.dead_end = Some(trail);
                None
            }
        }
    }
}
