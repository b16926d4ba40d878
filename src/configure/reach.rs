//! Which classes of a field a partial code can still have.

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
    fn narrowed(&self, field: usize, prospects: &[Prospect]) -> impl Iterator<Item = Prospect> {
        // Neighbouring classes tend to go with the same other values, so each completion is the next one's start.
        let mut goals = [(Goal::Valid, self.valid), (Goal::Orderable, Some(self.orderable))];
        prospects.iter().filter_map(move |prospect| {
            let slot = prospect.code.get(field);
            goals[usize::from(!prospect.is_valid)..].iter_mut().find_map(|(goal, witness)| {
                let solver = Solver::new(self.scheme, *goal).near(&prospect.code).taking_any();
                let code = solver.extend(&self.partial, witness.as_ref()?, field, slot)?;
                *witness = Some(code);
                Some(Prospect { code, is_valid: *goal == Goal::Valid })
            })
        })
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
