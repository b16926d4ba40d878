//! The dead ends of a search, kept to tell without a new search that another value of one field fails too.

use crate::catalog::Rule;
use crate::grammar::{Slot, Values};

/// A longer search is not kept, which bounds the memory.
const MOST_TRIES_KEPT: usize = 50_000;

#[derive(Default)]
pub struct SearchLog<'s> {
    pub tries: usize,
    watched: Option<usize>,
    /// The broken rules that look at the watched field. The others stay broken whatever its value.
    breaches: Vec<(&'s Rule, Values)>,
}

impl<'s> SearchLog<'s> {
    pub fn watching(field: usize) -> Self {
        Self { watched: Some(field), ..Self::default() }
    }

    pub fn note(&mut self, broken: &'s Rule, values: &Values) {
        if self.watched_field().is_some_and(|field| broken.fields.contains(field)) {
            self.breaches.push((broken, *values));
        }
    }

    /// Whether the search, which failed, would fail in the same way with `slot` in the watched field.
    pub fn rules_out(&mut self, slot: Slot) -> bool {
        self.watched_field().is_some_and(|field| {
            self.breaches.iter_mut().all(|(rule, values)| {
                values.set(field, slot);
                rule.is_broken(values)
            })
        })
    }

    /// `None` once the log has been given up.
    fn watched_field(&self) -> Option<usize> {
        self.watched.filter(|_| self.tries <= MOST_TRIES_KEPT)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_search_too_long_to_keep_rules_nothing_out() {
        let after = |tries| SearchLog { tries, ..SearchLog::watching(0) }.rules_out(Slot::choice(1));
        assert!(after(MOST_TRIES_KEPT));
        assert!(!after(MOST_TRIES_KEPT + 1));
    }
}
