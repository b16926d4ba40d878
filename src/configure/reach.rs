//! Which classes of a field a partial code can still have.

use super::sweep::Sweep;
use super::{Goal, Solver};
use crate::catalog::{Prospect, Scheme};
use crate::grammar::{ClassId, Values};
use crate::rules::Verdict;

/// A partial code with a completion for each goal that it can reach.
pub struct Reach<'s> {
    scheme: &'s Scheme,
    partial: Values,
    pub valid: Option<Values>,
    pub orderable: Values,
}

impl<'s> Reach<'s> {
    pub fn new(scheme: &'s Scheme, partial: &Values) -> Option<Self> {
        let valid = Solver::new(scheme, Goal::Valid).complete(partial);
        let orderable = valid.or_else(|| Solver::new(scheme, Goal::Orderable).complete(partial))?;
        Some(Self { scheme, partial: *partial, valid, orderable })
    }

    pub fn offered(&self, field: usize) -> Vec<(ClassId, Verdict)> {
        let at_best = self.scheme.prospects.get_or_init(|| survey(self.scheme));
        let verdict = |prospect: &Prospect| if prospect.is_valid { Verdict::Valid } else { Verdict::Consult };
        self.narrowed(field, &at_best[field]).map(|prospect| (prospect.code.class(field), verdict(&prospect))).collect()
    }

    /// What is left of `prospects`, which are for the classes of `field`, with this partial code.
    fn narrowed(&self, field: usize, prospects: &'s [Prospect]) -> impl Iterator<Item = Prospect> {
        // Outward from a length that works, what rules out one length mostly rules out all beyond it.
        let middle = prospects.iter().position(|prospect| prospect.code.class(field) == self.orderable.class(field));
        let (below, above) = prospects.split_at(middle.unwrap_or(0));
        self.swept(field, below.iter().rev()).into_iter().rev().chain(self.swept(field, above.iter()))
    }

    fn swept(&self, field: usize, prospects: impl Iterator<Item = &'s Prospect>) -> Vec<Prospect> {
        let sweep = |goal, witness| Sweep::new(self.scheme, goal, self.partial, field, witness);
        let mut valid = self.valid.map(|witness| sweep(Goal::Valid, witness));
        let mut orderable = sweep(Goal::Orderable, self.orderable);
        let left_of = |prospect: &'s Prospect| {
            let hopeful = valid.as_mut().filter(|_| prospect.is_valid);
            match hopeful.and_then(|valid| valid.complete_like(&prospect.code)) {
                Some(code) => Some(Prospect { code, is_valid: true }),
                None => orderable.complete_like(&prospect.code).map(|code| Prospect { code, is_valid: false }),
            }
        };
        prospects.filter_map(left_of).collect()
    }
}

/// The prospects with nothing chosen. To show that no model takes a very short or long length is most of the work of
/// a question, and no choice can undo it.
fn survey(scheme: &Scheme) -> Vec<Vec<Prospect>> {
    let (reach, written) = (Reach::new(scheme, &scheme.blank()), scheme.order_pattern().fields);
    let of_field = |field: usize| {
        let hope = |class: &ClassId| Prospect {
            code: Values::default().with(field, scheme.fields[field].slot_near(*class, 0)),
            is_valid: true,
        };
        let hopes: Vec<_> = scheme.domains[field].iter().filter(|_| written.contains(field)).map(hope).collect();
        reach.iter().flat_map(|reach| reach.narrowed(field, &hopes)).collect()
    };
    (0..scheme.fields.len()).map(of_field).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Catalog;

    #[test]
    fn each_class_is_offered_as_a_search_of_its_own_finds_it() {
        let catalog = Catalog::builtin();
        for (scheme, choice) in [
            ("screw", ("nuts", "10")),
            ("screw", ("hand", "left")),
            ("screw", ("preload", "P4")),
            ("nsk-guide", ("blocks", "9")),
            ("nsk-guide", ("series", "VH")),
        ] {
            let chosen = crate::configure::choose(&catalog, scheme, &[choice]).unwrap();
            let (scheme, partial) = (chosen.scheme, chosen.values);
            let reach = Reach::new(scheme, &partial).unwrap();
            for field in (scheme.order_pattern().fields - partial.known()).iter() {
                let searched = scheme.domains[field].iter().filter_map(|class| {
                    let alone = Reach::new(scheme, &partial.with(field, scheme.fields[field].slot_near(*class, 0)))?;
                    Some((*class, if alone.valid.is_some() { Verdict::Valid } else { Verdict::Consult }))
                });
                assert_eq!(reach.offered(field), searched.collect::<Vec<_>>(), "{choice:?}, field {field}");
            }
        }
    }
}
