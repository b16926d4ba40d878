//! Words a name that is not known, with those that may have been meant.

use crate::catalog::Scheme;

const MOST_OFFERED: usize = 10;

/// All the known names if they are few, and else those that begin alike. Empty if there are none.
pub fn alternatives<'n>(name: &str, known: impl Iterator<Item = &'n str>) -> String {
    let mut known: Vec<_> = known.collect();
    if known.len() > MOST_OFFERED {
        known.retain(|known| known.chars().take(2).eq(name.chars().take(2)));
    }
    known.sort_unstable_by_key(|known| {
        (std::cmp::Reverse(known.bytes().zip(name.bytes()).take_while(|(one, other)| one == other).count()), *known)
    });
    known.truncate(MOST_OFFERED);
    if known.is_empty() { String::new() } else { format!("; known are {}", known.join(", ")) }
}

pub fn unknown_figure(name: &str, scheme: &Scheme) -> String {
    let known = scheme.fields.iter().map(|field| &field.name).chain(scheme.specs.iter().map(|spec| &spec.name));
    format!("unknown field or spec `{name}` in `{}`{}", scheme.name(), alternatives(name, known.map(String::as_str)))
}
