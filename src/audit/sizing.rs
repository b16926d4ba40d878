//! Audits how a catalogue sets up sizing: the old `_names`, which load unchecked, and each scheme's plain code.

use crate::catalog::load::{Claims, Problem, sizing_names};
use crate::catalog::{Catalog, Scheme};
use crate::grammar::Value;
use crate::message::{join_or, message};

/// A name with more slips than one in this many characters is taken to be a name of the author's own.
const CHARACTERS_PER_SLIP: usize = 6;

pub fn faults(catalog: &Catalog, claims: &Claims, scheme: &Scheme) -> Vec<Problem> {
    let mut problems = Vec::new();
    for (name, place) in claims.spec_places.get(scheme.name()).into_iter().flatten() {
        let fault = misspelt(scheme, name).or_else(|| unknown_value(scheme, name));
        problems.extend(fault.map(|message| (place.clone(), message)));
    }
    if let Some(method) = &scheme.sizing
        && let Some(code) = &method.offer.plain_code
        && catalog.of_maker_of(scheme).check(code).scheme != Some(scheme.name())
    {
        let message =
            message!("the plain code {code} is no code of the scheme `{scheme}`", code, scheme = scheme.name());
        problems.push((method.offer.place.clone(), message));
    }
    problems
}

/// Finds a hidden spec that is nearly one of the old names, and that no formula reads.
fn misspelt(scheme: &Scheme, name: &str) -> Option<String> {
    let (slips, nearest) = sizing_names::all().map(|known| (strsim::osa_distance(name, known), known)).min()?;
    let is_near = name.starts_with('_') && (1..=nearest.len() / CHARACTERS_PER_SLIP).contains(&slips);
    (is_near && !scheme.specs.iter().any(|spec| spec.formula_inputs().any(|input| input == name)))
        .then(|| message!("sizing knows no `{name}`, and ignores it; the nearest name is `{nearest}`", name, nearest))
}

fn unknown_value(scheme: &Scheme, name: &str) -> Option<String> {
    let known: Vec<_> = match name {
        sizing_names::SIZED_AS => sizing_names::KINDS.map(|(word, _)| word).into(),
        sizing_names::GUIDE_METHOD => sizing_names::GUIDE_METHODS.map(|(word, _)| word).into(),
        sizing_names::BODY_FIELDS | sizing_names::LENGTH_FIELD => {
            scheme.fields.iter().map(|field| field.name.as_str()).collect()
        }
        _ => return None,
    };
    let mut words = scheme.specs[scheme.spec_index(name)?].tabled(&scheme.tables).flat_map(Value::members);
    let word = words.find(|word| word.as_text().is_none_or(|word| !known.contains(&word)))?;
    Some(message!(
        "`{name}` cannot be `{word}` in `{scheme}`; it takes {known}",
        name,
        word,
        scheme = scheme.name(),
        known = join_or(&known)
    ))
}
