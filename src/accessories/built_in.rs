//! Options that have no code of their own, and are written into the body's.

use super::{OptionValue, Part, Refusal};
use crate::catalog::{BomOption, Role, Scheme};
use crate::configure::{Goal, Numbers, Solver};
use crate::grammar::{FieldSet, Slot, Value, Values};

/// A field of the body that an option has set, and the other values that would have done.
pub struct Tie {
    pub option: BomOption,
    pub field: usize,
    pub rivals: Vec<Slot>,
}

impl Scheme {
    pub fn built_in_field(&self, role: &Role) -> Option<usize> {
        self.field_index(role.built_in.as_ref()?)
    }

    /// The built-in fields that no option sets. They follow from the others, as a flange does from its motor.
    pub fn following_fields(&self) -> FieldSet {
        self.roles.iter().filter(|role| role.option.is_none()).filter_map(|role| self.built_in_field(role)).collect()
    }
}

/// `body` with its built-in options set, and with the fields that follow from them.
pub fn set_built_in_options<'c>(
    mut body: Part<'c>,
    wanted: &[OptionValue],
    refusals: &mut Vec<Refusal<'c>>,
) -> (Part<'c>, Vec<Tie>) {
    let (scheme, mut ties) = (body.scheme, Vec::new());
    for role in &scheme.roles {
        let (Some(field), Some((option, figure))) = (scheme.built_in_field(role), &role.option) else { continue };
        let Some(choice) = wanted.iter().find(|choice| choice.option == *option) else { continue };
        let (described, given) = (&scheme.fields[field], body.values.get(field));
        let is_asked = |slot: &Slot| {
            let listed = Part { scheme, values: body.values.with(field, *slot) }.get(figure);
            // Where the motor itself is supplied, a longer nameplate number is another part: one with a brake, say.
            let names = |value: &Value| {
                choice.met_by(value).is_some_and(|(likeness, _)| likeness.surplus == 0 || !role.supplies_motor())
            };
            listed.as_ref().is_some_and(names) || scheme.token(field, *slot).eq_ignore_ascii_case(&choice.value)
        };
        if body.values.has(field) && described.usual != Some(given.class) {
            if !is_asked(&given) {
                refusals.push(Refusal::Taken { choice: choice.clone(), has: described.words(given) });
            }
            continue;
        }
        let slots = scheme.domains[field].iter().map(|class| described.slot_near(*class, 0)).filter(is_asked);
        let mut slots = slots.filter(|slot| followed(scheme, &body.values.with(field, *slot)).is_some());
        match slots.next() {
            Some(slot) => {
                ties.push(Tie { option: *option, field, rivals: slots.collect() });
                body.values.set(field, slot);
            }
            None => refusals.push(Refusal::Unmet(choice.clone(), Some(role))),
        }
    }
    (Part { scheme, values: followed(scheme, &body.values).unwrap_or(body.values) }, ties)
}

/// The orderable code that keeps the following fields of `values` if it can, and else has the first that suit.
fn followed(scheme: &Scheme, values: &Values) -> Option<Values> {
    let (solver, following) = (Solver::new(scheme, Goal::Orderable), scheme.following_fields());
    let first = |values: Values| solver.distinct(&values, following, Numbers::First).next();
    first(*values).or_else(|| first(values.without(following)))
}
