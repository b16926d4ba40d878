//! Fills in the open fields of a code so that no rule is broken.

use crate::catalog::{Level, Rule, Scheme};
use crate::grammar::{FieldSet, Slot, Values};

/// Ends the search in a user's catalogue whose rules amount to a puzzle. No real one comes near it.
const MAX_TRIES: usize = 2_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Valid,
    /// Valid, or to be confirmed by the maker.
    Orderable,
}

impl Goal {
    /// Whether a code may break a rule of this level.
    pub fn allows(self, level: Level) -> bool {
        level >= if self == Self::Valid { Level::Note } else { Level::Consult }
    }
}

#[derive(Clone, Copy)]
pub struct Solver<'s> {
    pub scheme: &'s Scheme,
    goal: Goal,
    near: Option<&'s Values>,
    waived: Option<&'s str>,
}

impl<'s> Solver<'s> {
    pub fn new(scheme: &'s Scheme, goal: Goal) -> Self {
        Self { scheme, goal, near: None, waived: None }
    }

    /// Prefers values near these to the typical ones.
    pub fn near(self, values: &'s Values) -> Self {
        Self { near: Some(values), ..self }
    }

    /// Lets the rules of one id be broken.
    pub fn waiving(self, rule: &'s str) -> Self {
        Self { waived: Some(rule), ..self }
    }

    /// The best completion: a valid one if there is any, else an orderable one.
    pub fn best_completion(scheme: &Scheme, partial: &Values) -> Option<Values> {
        [Goal::Valid, Goal::Orderable].into_iter().find_map(|goal| Solver::new(scheme, goal).complete(partial))
    }

    pub fn complete(&self, partial: &Values) -> Option<Values> {
        if self.first_broken(self.scheme.suspect_rules(partial), partial).is_some() {
            return None;
        }
        let mut values = *partial;
        let has_a_value = |field: &usize| self.scheme.fields[*field].absent.is_some();
        let unwritten: FieldSet = (0..self.scheme.fields.len()).filter(has_a_value).collect();
        let open = (self.scheme.order_pattern().fields | unwritten) - partial.known();
        self.search(&mut values, open, &mut 0).ok().map(|()| values)
    }

    /// A completion of `partial` with `slot` in `field`. `witness` completes `partial`, and often needs no other change.
    pub fn extend(&self, partial: &Values, witness: &Values, field: usize, slot: Slot) -> Option<Values> {
        let (chosen, changed) = (partial.with(field, slot), witness.with(field, slot));
        if self.broken_on(field, &changed).is_none() {
            Some(changed)
        } else if self.broken_on(field, &chosen).is_some() {
            None
        } else {
            self.complete(&chosen)
        }
    }

    /// A rule that looks at `field` and stands in the way of the goal.
    pub fn broken_on(&self, field: usize, values: &Values) -> Option<&'s Rule> {
        self.first_broken(self.scheme.suspect_rules(values).filter(|rule| rule.fields.contains(field)), values)
    }

    fn first_broken(&self, rules: impl Iterator<Item = &'s Rule>, values: &Values) -> Option<&'s Rule> {
        let mut binding = rules.take_while(|rule| !self.goal.allows(rule.level));
        binding.find(|rule| rule.is_broken(values) && self.waived != Some(&rule.id))
    }

    /// Depth first. A failure names the fields that caused it, so that the search jumps back over all others.
    fn search(&self, values: &mut Values, open: FieldSet, tries: &mut usize) -> Result<(), FieldSet> {
        let Some(field) = open.iter().min_by_key(|field| self.scheme.fields[*field].number.is_some()) else {
            return Ok(());
        };
        let mut causes = FieldSet::NONE;
        for slot in self.outward(field) {
            *tries += 1;
            values.set(field, slot);
            let outcome = match self.broken_on(field, values) {
                Some(rule) => Err(rule.fields),
                None => self.search(values, open - FieldSet::of(field), tries),
            };
            match outcome {
                Ok(()) => return Ok(()),
                Err(others) if others.contains(field) && *tries < MAX_TRIES => causes |= others,
                Err(others) => {
                    causes = others;
                    break;
                }
            }
        }
        values.set(field, Slot::default());
        Err(causes - FieldSet::of(field))
    }

    /// The value that is preferred for `field`, and its position in the field's domain.
    pub fn preferred(&self, field: usize) -> (Slot, usize) {
        let described = &self.scheme.fields[field];
        let given = self.near.filter(|near| near.has(field)).map(|near| near.get(field));
        let slot = given.or(described.usual.map(Slot::choice)).unwrap_or(self.scheme.typical.get(field));
        (slot, self.scheme.domains[field].iter().position(|class| *class == slot.class).unwrap_or(0))
    }

    /// A member of each class, from the preferred one outward.
    fn outward(&self, field: usize) -> impl Iterator<Item = Slot> + use<'s> {
        let (described, domain) = (&self.scheme.fields[field], &self.scheme.domains[field]);
        let (preferred, start) = self.preferred(field);
        let positions = (0..domain.len()).flat_map(move |step| [start.checked_sub(step), Some(start + step + 1)]);
        positions.filter_map(|position| domain.get(position?)).map(move |class| match *class == preferred.class {
            true => preferred,
            false => described.slot_near(*class, preferred.raw),
        })
    }
}
