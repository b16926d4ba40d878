//! The message for an unknown name, with the names that may have been meant.

use crate::catalog::Scheme;
use crate::message::{join_list, message};

const MOST_OFFERED: usize = 10;

/// In a long list, a name must be at least this similar to be offered.
const LEAST_SIMILARITY: f64 = 0.7;

/// The fault, followed by the known names that are most like `name`.
pub fn with_alternatives<'n>(fault: String, name: &str, known: impl Iterator<Item = &'n str>) -> String {
    let similarity = |known: &str| strsim::jaro_winkler(name, known);
    let mut known: Vec<_> = known.collect();
    if known.len() > MOST_OFFERED {
        known.retain(|known| similarity(known) >= LEAST_SIMILARITY);
    }
    known.sort_by(|one, other| similarity(other).total_cmp(&similarity(one)));
    known.truncate(MOST_OFFERED);
    if known.is_empty() { fault } else { message!("{fault}; known are {known}", fault, known = join_list(&known)) }
}

pub fn unknown_figure(name: &str, scheme: &Scheme) -> String {
    let known = scheme.fields.iter().map(|field| &field.name).chain(scheme.specs.iter().map(|spec| &spec.name));
    let fault = message!("unknown field or spec `{name}` in `{scheme}`", name, scheme = scheme.name());
    with_alternatives(fault, name, known.map(String::as_str))
}
