//! Holds a catalogue's figures to the regularities that it states.

use std::collections::BTreeSet;

use crate::catalog::load::{Problem, Regularity};
use crate::catalog::{Catalog, Figures};
use crate::configure::{Goal, Numbers, Solver};
use crate::grammar::Value;
use crate::message::message;

/// The most codes of a scheme that one test tries. They differ in the fields that matter, so few schemes have as many.
pub const MOST_CODES: usize = 200_000;

/// No more breaks are reported for one regularity. With so many, the regularity itself is probably wrong.
const MOST_REPORTED: usize = 12;

pub fn breaks(catalog: &Catalog, regularity: &Regularity) -> Vec<Problem> {
    let (mut problems, mut told, mut is_tested) = (Vec::new(), BTreeSet::new(), false);
    for scheme in regularity.schemes.iter().filter_map(|name| catalog.scheme(name)) {
        let valid = Solver::new(scheme, Goal::Valid);
        let solver =
            if valid.complete(&scheme.blank()).is_some() { valid } else { Solver::new(scheme, Goal::Orderable) };
        let codes = solver.distinct(&scheme.blank(), scheme.fields_behind(regularity.names()), Numbers::Ends);
        for figures in codes.take(MOST_CODES).map(|values| Figures::new(scheme, values)) {
            let value_of = |name: &str| figures.get(name);
            let applies = regularity.when.iter().all(|when| when.holds(value_of)) && !regularity.except.holds(value_of);
            let sides = applies.then(|| regularity.left.number(&value_of).zip(regularity.right.number(&value_of)));
            let Some((left, right)) = sides.flatten() else { continue };
            is_tested = true;
            if regularity.holds(left, right) || problems.len() >= MOST_REPORTED {
                continue;
            }
            let names = [regularity.left.names(), regularity.right.names()].concat();
            let row = names.iter().find_map(|name| Some(figures.rows_behind(name).first()?.0));
            let place = row.unwrap_or(&regularity.place);
            if told.insert(place.clone()) {
                let (code, left, right) = (scheme.code(&figures.values), Value::Number(left), Value::Number(right));
                problems.push((
                    place.clone(),
                    message!(
                        "{code} breaks `{regularity}`: {left} against {right}",
                        code,
                        regularity = regularity.text,
                        left,
                        right
                    ),
                ));
            }
        }
    }
    if !is_tested {
        problems.push((regularity.place.clone(), message!("no valid code has the figures to test this regularity")));
    }
    problems
}
