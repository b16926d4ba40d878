//! What an incomplete code can stand for.

use super::reading::{Form, Reading};
use crate::configure::{Goal, Numbers, Solver};
use crate::grammar::Class;
use crate::grammar::fold::Folded;

const MOST_NAMES: usize = 6;

/// The catalogue's models that a short form can mean; or, once the model is plain, the codes if they are few.
pub fn models(reading: &Reading<'_>, text: &Folded) -> Vec<String> {
    let (scheme, values) = (reading.scheme, &reading.parse.values);
    let solvers = [Goal::Valid, Goal::Orderable].map(|goal| Solver::new(scheme, goal));
    let is_writable = scheme.order_pattern().unwritable(&scheme.fields, values).is_empty();
    let model = scheme.model(values);
    // A model's name would throw away a length that was given, as in `AR15 400mm`.
    let has_a_length = (values.known() - scheme.model_fields())
        .iter()
        .any(|field| matches!(scheme.fields[field].class(values.class(field)), Class::Span { .. }));
    let wants_a_model = scheme.model_count > 0 && !has_a_length && (model.is_none() || reading.form == Form::Other);
    let mut names: Vec<_> = match solvers.iter().find(|solver| is_writable && solver.complete(values).is_some()) {
        None => model.into_iter().collect(),
        Some(solver) if wants_a_model => {
            let found = solver.distinct(values, scheme.identifying_fields(), Numbers::First).take(MOST_NAMES);
            found.filter_map(|found| scheme.model(&found.only(scheme.identifying_fields() | values.known()))).collect()
        }
        Some(solver) => {
            let found: Vec<_> = solver.distinct(values, scheme.required, Numbers::All).take(MOST_NAMES + 1).collect();
            found.iter().filter(|_| found.len() <= MOST_NAMES).map(|found| scheme.code(found)).collect()
        }
    };
    let typed = reading.shown(text);
    names.dedup();
    names.retain(|name| *name != typed);
    names
}
