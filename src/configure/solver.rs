//! Fills in the open fields of a code so that no rule is broken.

use super::search_log::SearchLog;
use crate::catalog::{Level, Rule, Scheme};
use crate::grammar::{FieldSet, MAX_FIELDS, Slot, Values};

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

/// A depth-first search over the classes of the open fields.
#[derive(Clone, Copy)]
pub struct Solver<'s> {
    pub scheme: &'s Scheme,
    goal: Goal,
    near: Option<&'s Values>,
    waived: Option<&'s str>,
    /// The fields with the least rank are filled in first.
    ranks: [u8; MAX_FIELDS],
}

impl<'s> Solver<'s> {
    pub fn new(scheme: &'s Scheme, goal: Goal) -> Self {
        Self { scheme, goal, near: None, waived: None, ranks: [u8::MAX; MAX_FIELDS] }
    }

    /// Aims at valid codes; or at orderable ones, in a scheme whose codes must all be confirmed.
    pub fn for_standard_parts(scheme: &'s Scheme) -> Self {
        let valid = Self::new(scheme, Goal::Valid);
        if valid.complete(&scheme.blank()).is_some() { valid } else { Self::new(scheme, Goal::Orderable) }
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
        if self.enforced(partial).any(|rule| rule.is_broken(partial)) {
            return None;
        }
        self.fill(partial, &mut SearchLog::default())
    }

    /// Any completion of a code that has just been given `field` and breaks no rule yet; or else the log of the search.
    pub fn complete_logged(mut self, partial: &Values, field: usize) -> Result<Values, SearchLog<'s>> {
        // The fields of the simplest rules that the new value may break go first, to meet a dead end at once.
        for rule in self.enforced_on(field, partial).collect::<Vec<_>>() {
            let size = rule.fields.iter().count() as u8;
            rule.fields.iter().for_each(|other| self.ranks[other] = self.ranks[other].min(size));
        }
        let mut log = SearchLog::watching(field);
        self.fill(partial, &mut log).ok_or(log)
    }

    fn fill(&self, partial: &Values, log: &mut SearchLog<'s>) -> Option<Values> {
        let mut values = *partial;
        let open = (self.scheme.order_pattern().fields | self.scheme.may_be_absent) - partial.known();
        self.search(&mut values, open, log).ok().map(|()| values)
    }

    /// A completion of `partial` with `slot` in `field`. `witness` completes `partial`, and often needs no other change.
    pub fn extend(&self, partial: &Values, witness: &Values, field: usize, slot: Slot) -> Option<Values> {
        self.extend_by(partial, witness, field, slot, |chosen| self.complete(chosen))
    }

    /// As [`extend`](Self::extend), with `search` for the cases that need one.
    pub fn extend_by(
        &self,
        partial: &Values,
        witness: &Values,
        field: usize,
        slot: Slot,
        search: impl FnOnce(&Values) -> Option<Values>,
    ) -> Option<Values> {
        let (chosen, changed) = (partial.with(field, slot), witness.with(field, slot));
        if self.broken_on(field, &changed).is_none() {
            Some(changed)
        } else if self.broken_on(field, &chosen).is_some() {
            None
        } else {
            search(&chosen)
        }
    }

    /// A rule that looks at `field` and stands in the way of the goal.
    pub fn broken_on(&self, field: usize, values: &Values) -> Option<&'s Rule> {
        self.enforced_on(field, values).find(|rule| rule.is_broken(values))
    }

    /// The rules that these values may break, less those that the goal allows to be broken.
    fn enforced(&self, values: &Values) -> impl Iterator<Item = &'s Rule> {
        let enforced = self.scheme.suspect_rules(values).take_while(|rule| !self.goal.allows(rule.level));
        enforced.filter(|rule| self.waived != Some(&rule.id))
    }

    fn enforced_on(&self, field: usize, values: &Values) -> impl Iterator<Item = &'s Rule> {
        self.enforced(values).filter(move |rule| rule.fields.contains(field))
    }

    /// Depth first. A failure names the fields that caused it, so that the search jumps back over all others.
    fn search(&self, values: &mut Values, open: FieldSet, log: &mut SearchLog<'s>) -> Result<(), FieldSet> {
        let order = |field: &usize| (self.ranks[*field], self.scheme.fields[*field].number.is_some());
        let Some(field) = open.iter().min_by_key(order) else {
            return Ok(());
        };
        let (mut causes, mut last_broken) = (FieldSet::NONE, None::<&'s Rule>);
        for slot in self.outward(field) {
            log.tries += 1;
            values.set(field, slot);
            // The rule that the last value broke is likely to be broken by this one too, so it is tested first.
            let broken = last_broken.filter(|rule| rule.is_broken(values)).or_else(|| self.broken_on(field, values));
            last_broken = broken.or(last_broken);
            let outcome = match broken {
                Some(rule) => {
                    log.note(rule, values);
                    Err(rule.fields)
                }
                None => self.search(values, open - FieldSet::of(field), log),
            };
            match outcome {
                Ok(()) => return Ok(()),
                Err(others) if others.contains(field) && log.tries < MAX_TRIES => causes |= others,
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
