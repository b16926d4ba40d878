//! Enumerates the completions of a partial code that differ in chosen fields.

use super::solver::Solver;
use crate::grammar::{Class, FieldSet, Slot, Values};

/// Which members of a class of numbers to visit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Numbers {
    All,
    /// The first and the last, which show whether a figure varies within the class.
    Ends,
    First,
}

pub struct Completions<'s> {
    solver: Solver<'s>,
    fields: Vec<usize>,
    numbers: Numbers,
    /// The frame at each depth chooses the field of that depth.
    stack: Vec<Frame>,
}

struct Frame {
    partial: Values,
    witness: Values,
    position: usize,
    /// Within a class of numbers that has been entered: the next one, and a completion of the last.
    within: Option<(Slot, Values)>,
}

impl<'s> Solver<'s> {
    /// One completion of `partial` for each way to fill the open ones of `fields`, in the catalogue's order.
    pub fn distinct(&self, partial: &Values, fields: FieldSet, numbers: Numbers) -> Completions<'s> {
        let root =
            self.complete(partial).map(|witness| Frame { partial: *partial, witness, position: 0, within: None });
        Completions {
            solver: *self,
            fields: (fields - partial.known()).iter().collect(),
            numbers,
            stack: root.into_iter().collect(),
        }
    }

    /// Every completion of `partial`.
    pub fn completions(&self, partial: &Values) -> Completions<'s> {
        self.distinct(partial, self.scheme.order_pattern().fields, Numbers::All)
    }
}

impl Completions<'_> {
    /// The next value of `field` that has a completion, with that completion.
    fn advance(&mut self, field: usize) -> Option<(Slot, Values)> {
        let (scheme, frame) = (self.solver.scheme, self.stack.last_mut()?);
        let (slot, witness) = match frame.within.take() {
            Some((slot, witness)) => (slot, witness.with(field, slot)),
            None => loop {
                let slot = scheme.fields[field].slot_near(*scheme.domains[field].get(frame.position)?, 0);
                frame.position += 1;
                if let Some(witness) = self.solver.extend(&frame.partial, &frame.witness, field, slot) {
                    break (slot, witness);
                }
            },
        };
        if let Class::Span { last, .. } = scheme.fields[field].class(slot.class)
            && slot.raw < *last
            && self.numbers != Numbers::First
        {
            let raw = if self.numbers == Numbers::All { slot.raw + 1 } else { *last };
            frame.within = Some((Slot { raw, ..slot }, witness));
        }
        Some((slot, witness))
    }
}

impl Iterator for Completions<'_> {
    type Item = Values;

    fn next(&mut self) -> Option<Values> {
        loop {
            let partial = self.stack.last()?.partial;
            let Some(&field) = self.fields.get(self.stack.len() - 1) else {
                return self.stack.pop().map(|leaf| leaf.witness);
            };
            match self.advance(field) {
                Some((slot, witness)) => {
                    self.stack.push(Frame { partial: partial.with(field, slot), witness, position: 0, within: None })
                }
                None => drop(self.stack.pop()),
            }
        }
    }
}
