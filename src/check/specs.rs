//! The specifications of a code, or those that a bare model determines.

use serde::{Serialize, Serializer};

use crate::catalog::{Figures, Scheme};
use crate::configure::{Goal, Numbers, Solver};
use crate::grammar::{FieldSet, Slot, Value, Values};

/// A figure that could vary in more ways than this is taken to vary.
const MOST_COMPARED: usize = 5_000;

/// Figures from the catalogue, by name. Each name ends in its unit. In JSON it is an object.
#[derive(Clone, Debug, Default)]
pub struct Specs<'c>(Vec<(&'c str, Value)>);

impl<'c> Specs<'c> {
    /// One figure, such as `rail_length_mm`.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.iter().find(|(spec, _)| *spec == name).map(|(_, value)| value)
    }

    /// Each figure with its name, in the catalogue's order.
    pub fn iter(&self) -> impl Iterator<Item = (&'c str, &Value)> {
        self.0.iter().map(|(name, value)| (*name, value))
    }

    /// The figures on which all completions of `values` agree.
    pub(crate) fn of(scheme: &'c Scheme, values: &Values) -> Self {
        let (values, goal) = with_usual(scheme, values);
        let given = Figures::new(scheme, values);
        let figure = |spec: usize| match (scheme.specs[spec].fields - values.known(), goal) {
            (open, Some(goal)) if !open.is_empty() => agreed(Solver::new(scheme, goal), &values, spec, open),
            _ => given.spec(spec),
        };
        Self(
            scheme
                .shown_specs
                .iter()
                .filter_map(|spec| Some((scheme.specs[*spec].name.as_str(), figure(*spec)?)))
                .collect(),
        )
    }
}

/// Adds the values that a bare model's printed figures assume, and says which completions there are to compare.
pub fn with_usual(scheme: &Scheme, values: &Values) -> (Values, Option<Goal>) {
    let completes = |goal, values: &Values| Solver::new(scheme, goal).complete(values).is_some();
    let goal = [Goal::Valid, Goal::Orderable].into_iter().find(|goal| completes(*goal, values));
    let mut values = *values;
    for (index, field) in scheme.fields.iter().enumerate() {
        if let (false, Some(usual)) = (values.has(index), field.usual) {
            let assumed = values.with(index, Slot::choice(usual));
            values = if goal.is_none_or(|goal| completes(goal, &assumed)) { assumed } else { values };
        }
    }
    (values, goal)
}

fn agreed(solver: Solver<'_>, values: &Values, spec: usize, open: FieldSet) -> Option<Value> {
    let mut figures =
        solver.distinct(values, open, Numbers::Ends).map(|code| Figures::new(solver.scheme, code).spec(spec));
    let first = figures.next()??;
    figures.enumerate().all(|(count, figure)| count < MOST_COMPARED && figure.as_ref() == Some(&first)).then_some(first)
}

impl Serialize for Specs<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}
