//! Asks of one value of a field after another whether a partial code can have it.

use super::trail::Trail;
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
        self.witness = self.solver.extend_by(&self.partial, &self.witness, field, slot, |chosen| {
            if self.dead_end.as_mut().is_some_and(|trail| trail.rules_out(slot)) {
                return None;
            }
            self.solver.near(example).probe(chosen, field).map_err(|trail| self.dead_end = Some(trail)).ok()
        })?;
        Some(self.witness)
    }
}
