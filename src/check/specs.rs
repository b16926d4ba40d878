//! The specifications of a code, or those that a bare model determines.

use serde::{Serialize, Serializer};

use crate::catalog::{Figures, Scheme};
use crate::configure::{Goal, Numbers, Solver};
use crate::grammar::{FieldSet, Slot, Value, Values};

/// A figure is compared in at most this many completions. If there are more, it is taken to vary and is left out.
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
        Self::among(scheme, values, |_| true)
    }

    /// The same, but only those whose names are wanted.
    pub(crate) fn among(scheme: &'c Scheme, values: &Values, is_wanted: impl Fn(&str) -> bool) -> Self {
        let (values, completed) = with_usual(scheme, values);
        let given = Figures::new(scheme, values);
        let figure = |spec: usize| match (scheme.specs[spec].fields - values.known(), &completed) {
            // Starting from a known completion spares the search for one.
            (open, Some((goal, witness))) if !open.is_empty() => {
                agreed(Solver::new(scheme, *goal).near(witness), &values, spec, open)
            }
            _ => given.spec(spec),
        };
        Self(
            scheme
                .shown_specs
                .iter()
                .filter(|spec| is_wanted(&scheme.specs[**spec].name))
                .filter_map(|spec| Some((scheme.specs[*spec].name.as_str(), figure(*spec)?)))
                .collect(),
        )
    }
}

/// Adds the `usual` values, which the printed figures of a bare model assume. It also returns the best goal that the
/// code can reach, with one completion.
pub fn with_usual(scheme: &Scheme, values: &Values) -> (Values, Option<(Goal, Values)>) {
    let completion = |goal| Some((goal, Solver::new(scheme, goal).complete(values)?));
    let (mut values, mut completed) = (*values, completion(Goal::Valid).or_else(|| completion(Goal::Orderable)));
    for (index, field) in scheme.fields.iter().enumerate() {
        let Some(usual) = field.usual.filter(|_| !values.has(index)).map(Slot::choice) else { continue };
        if let Some((goal, witness)) = &mut completed {
            let Some(extended) = Solver::new(scheme, *goal).extend(&values, witness, index, usual) else { continue };
            *witness = extended;
        }
        values.set(index, usual);
    }
    (values, completed)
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
