//! The parts that have the dimensions which were measured on a worn one.

use std::collections::{BTreeMap, BTreeSet};

use super::by_code::notes_on;
use super::candidates::{self, Candidate};
use super::order_code::distance;
use super::record::{Interchange, Replacement, Replacements};
use super::request::{CrossError, Measurement};
use crate::catalog::{Catalog, Figures, Mounting, Scheme, SchemeKind};
use crate::check::{Difference, with_usual};
use crate::grammar::{Value, split_unit};
use crate::message::{join_and, message};
use crate::rules::Verdict;
use crate::sizing::units::LENGTH;

/// How far a measured length may be from the printed one. The last digit makes up for binary arithmetic.
const TOLERANCE_MM: f64 = 0.500_01;

/// How many names are suggested for one that no part has.
const SUGGESTED_NAMES: usize = 3;

/// One figure that was measured, under the catalogue's name for it.
struct Measured<'c> {
    name: &'c str,
    value: Value,
    tolerance: f64,
}

pub fn parts<'c>(
    catalog: &'c Catalog,
    dimensions: &BTreeMap<String, Measurement>,
    maker: Option<&str>,
) -> Result<Replacements<'c>, CrossError> {
    // A loose block has the dimensions of its guide, which is listed.
    let is_searched = |scheme: &&Scheme| scheme.info.kind != Some(SchemeKind::GuideBlock);
    let schemes: Vec<_> = catalog.all().filter(is_searched).filter_map(Scheme::offered).collect();
    let names: BTreeSet<&str> = schemes.iter().flat_map(|(scheme, _)| figure_names(scheme)).collect();
    let measured = dimensions.iter().map(|(name, given)| read(name, given, &names)).collect::<Result<Vec<_>, _>>()?;

    let mut results = Vec::new();
    for (scheme, mounting) in schemes {
        let is_wanted = maker.is_none_or(|maker| maker == scheme.info.maker);
        if is_wanted && measured.iter().all(|figure| scheme.has_figure(figure.name)) {
            let candidates = candidates::all(scheme, mounting).iter();
            let candidates = candidates.map(|(values, _)| Candidate { scheme, mounting, values: *values });
            results.extend(candidates.filter_map(|candidate| matching(catalog, candidate, &measured)));
        }
    }
    let note = if results.is_empty() {
        Some(message!("no part that is covered has all of these dimensions, within 0.5 mm"))
    } else {
        let has_models = results.iter().any(|found| found.check.verdict == Verdict::Incomplete);
        has_models.then(|| message!("for complete codes, also give rail_length_mm and blocks, length_mm or stroke_mm"))
    };
    Ok(Replacements { original: None, results, has_more: false, note })
}

fn figure_names(scheme: &Scheme) -> impl Iterator<Item = &str> {
    let specs = scheme.shown_specs.iter().map(|spec| scheme.specs[*spec].name.as_str());
    specs.chain(scheme.fields.iter().map(|field| field.name.as_str()))
}

/// A length may be named without its `_mm`.
fn read<'c>(written: &str, given: &Measurement, names: &BTreeSet<&'c str>) -> Result<Measured<'c>, CrossError> {
    let plain = written.trim().to_lowercase().replace('-', "_");
    let Some(&name) = names.get(plain.as_str()).or_else(|| names.get(format!("{plain}_mm").as_str())) else {
        let mut alike: Vec<_> = names.iter().map(|name| (strsim::jaro_winkler(&plain, name), *name)).collect();
        alike.sort_by(|one, other| other.0.total_cmp(&one.0));
        let alike: Vec<_> = alike.into_iter().take(SUGGESTED_NAMES).map(|(_, name)| name).collect();
        return Err(CrossError::UnknownDimension { name: written.to_owned(), alike: join_and(&alike) });
    };
    let bad = |problem: String| CrossError::BadDimension { name: name.to_owned(), problem };
    let is_length = split_unit(name).1 == Some("mm");
    let value = match given {
        Measurement::Number(number) => Value::Number(*number),
        Measurement::Text(text) if is_length => Value::Number(LENGTH.read(text).map_err(bad)?),
        Measurement::Text(text) => text.trim().into(),
    };
    if is_length && !value.as_number().is_some_and(|length| length > 0.0 && length.is_finite()) {
        return Err(bad(message!("a length must be above zero")));
    }
    Ok(Measured { name, value, tolerance: if is_length { TOLERANCE_MM } else { 0.0 } })
}

fn matching<'c>(
    catalog: &'c Catalog,
    mut candidate: Candidate<'c>,
    measured: &[Measured<'c>],
) -> Option<Replacement<'c>> {
    let Candidate { scheme, mounting, .. } = candidate;
    let (to_choose, of_the_model): (Vec<&Measured<'c>>, Vec<_>) =
        measured.iter().partition(|figure| is_chosen_in_an_order(scheme, mounting, figure.name));
    let plain = Figures::new(scheme, with_usual(scheme, &candidate.values).0);
    let is_close = |figure: &Measured<'_>, printed: Value| distance(&figure.value, &printed) <= figure.tolerance;
    if of_the_model.iter().any(|figure| plain.get(figure.name).is_some_and(|printed| !is_close(figure, printed))) {
        return None;
    }
    for figure in to_choose {
        candidate = candidate.with_figure(figure.name, &figure.value, figure.tolerance)?;
    }
    let (part, check) = candidate.finish(catalog, candidate.has_its_numbers([]))?;

    let mut differences = Vec::new();
    for figure in measured {
        let printed =
            part.get(figure.name).or_else(|| plain.get(figure.name)).filter(|it| is_close(figure, it.clone()))?;
        if distance(&figure.value, &printed) > 0.0 {
            differences.push(Difference::new(figure.name, Some(figure.value.clone()), Some(printed)));
        }
    }
    let is_measured = |name: &String| measured.iter().any(|figure| figure.name == name);
    let needed = mounting.same.iter().map(std::slice::from_ref).chain(mounting.fixing.iter().map(Vec::as_slice));
    let unmeasured = needed.filter(|ways| !ways.iter().any(is_measured)).filter_map(|ways| ways.first());
    let unknown: Vec<_> = unmeasured.map(|name| name.trim_start_matches('_')).collect();
    let is_described = !mounting.same.is_empty() || !mounting.fixing.is_empty();
    let is_drop_in = is_described && unknown.is_empty() && !notes_on(&part).any(|note| note.rules_out_drop_in);
    Some(Replacement {
        check,
        r#match: Interchange::drop_in_if(is_drop_in),
        successor: false,
        differences,
        weaker: Vec::new(),
        rework: Vec::new(),
        unknown,
        changes: Vec::new(),
        notes: notes_on(&part).map(|note| note.text.as_str()).collect(),
        is_equivalent: false,
    })
}

/// Whether an order chooses the figure, as it does a length. Any other is taken from the model with its usual options.
fn is_chosen_in_an_order(scheme: &Scheme, mounting: &Mounting, name: &str) -> bool {
    let mut carried = mounting.keep.iter().chain(&mounting.at_least).chain(&mounting.nearest);
    scheme.field_index(name).is_some() || carried.any(|it| it == name)
}
