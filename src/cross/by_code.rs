//! The replacements of a code or a model, each with what it means for the machine and for the order.

use super::candidates::{self, Candidate, model_fields};
use super::record::{Interchange, Replacement, Replacements};
use crate::catalog::{Catalog, MountingNote, SchemeKind};
use crate::check::{Check, Difference, Part, weaker};
use crate::grammar::{FieldSet, Value};
use crate::message::{join_list, message};
use crate::rules::Verdict;

pub fn replacements<'c>(catalog: &'c Catalog, original: Check<'c>, maker: Option<&str>) -> Replacements<'c> {
    let scheme = original.fields.scheme.filter(|_| original.verdict != Verdict::Invalid);
    let Some(part) = scheme.and_then(|scheme| Part::new(scheme, original.fields.values)) else {
        let note = Some(why_not_compared(&original));
        return Replacements { original: Some(original), results: Vec::new(), has_more: false, note };
    };
    let successor = candidates::successor(catalog, &part).filter(|_| maker.is_none_or(|it| original.maker == Some(it)));
    let others = candidates::near(catalog, &part, maker).into_iter().map(|candidate| (candidate, false));
    let is_whole = original.verdict.is_orderable();
    let replace = |(candidate, is_successor): (Candidate<'c>, bool)| {
        let (other, check) = carry_over(catalog, &part, is_whole, candidate)?;
        Some(compare(&part, &other, check, is_successor))
    };
    let results: Vec<_> = successor.map(|it| (it, true)).into_iter().chain(others).filter_map(replace).collect();
    let has_models = results.iter().any(|found| found.check.verdict == Verdict::Incomplete);
    let note = match maker {
        _ if has_models => Some(message!("only a complete code, with its length or stroke, gives complete codes")),
        _ if !results.is_empty() => None,
        Some(maker) => Some(message!("no other series of {maker} that is covered has a part like it", maker)),
        None => Some(message!("no other series that is covered has a part like it")),
    };
    Replacements { original: Some(original), results, has_more: false, note }
}

fn why_not_compared(original: &Check<'_>) -> String {
    match (original.verdict, original.fields.scheme.and_then(|scheme| scheme.info.kind)) {
        (Verdict::Unknown, _) => {
            message!("the code is not known; measure the part, and give its dimensions, such as height_mm=30")
        }
        (Verdict::Invalid, _) => message!("the code is faulty, so its dimensions are not known"),
        (_, Some(SchemeKind::GuideRail)) => {
            message!("a rail is replaced together with its blocks; give the code of a block or of the whole guide")
        }
        _ => message!("the catalogue does not say how this part mounts"),
    }
}

/// The candidate with the original's length, counts and options. It is `None` if it is not made with the first two.
fn carry_over<'c>(
    catalog: &'c Catalog,
    original: &Part<'c>,
    is_whole: bool,
    mut candidate: Candidate<'c>,
) -> Option<(Part<'c>, Check<'c>)> {
    let known = |names: &'c [String]| -> Vec<(&'c str, Value)> {
        names.iter().filter_map(|name| Some((name.as_str(), original.get(name)?))).collect()
    };
    let mounting = candidate.mounting;
    for (name, wanted) in known(&mounting.keep) {
        candidate = candidate.with_figure(name, &wanted, 0.0)?;
    }
    let minima = known(&mounting.at_least);
    let long_enough = |candidate: Candidate<'c>| {
        minima.iter().try_fold(candidate, |candidate, (name, wanted)| candidate.reaching(name, wanted))
    };
    let has_numbers = candidate.has_its_numbers(minima.iter().map(|(name, _)| *name));
    let as_order_code = has_numbers && is_whole || candidate.scheme.model_count == 0;
    let chosen = if as_order_code {
        // An option may rule out a long stroke, and the stroke matters more.
        let options_first = long_enough(candidate.with_options_of(original));
        options_first.or_else(|| Some(long_enough(candidate)?.with_options_of(original)))
    } else {
        long_enough(candidate)
    };
    chosen?.finish(catalog, as_order_code)
}

fn compare<'c>(original: &Part<'c>, other: &Part<'c>, check: Check<'c>, successor: bool) -> Replacement<'c> {
    let (mut differences, unknown) = mounting_differences(original, other);
    let rework: Vec<_> = differences.iter().map(|found| found.name).collect();
    differences.extend(original.differences(other).into_iter().filter(|found| !rework.contains(&found.name)));

    let notes: Vec<_> = notes_on(original).chain(notes_on(other)).collect();
    let is_equivalent = original.is_equivalent(other);
    let has_fixing_alone = |part: &Part<'_>| part.mounting.same.is_empty() && !part.mounting.fixing.is_empty();
    let is_drop_in = rework.is_empty()
        && unknown.is_empty()
        && (is_equivalent || has_fixing_alone(original) && has_fixing_alone(other))
        && !notes.iter().any(|note| note.rules_out_drop_in);
    let is_a_model = check.verdict == Verdict::Incomplete;
    Replacement {
        check,
        r#match: Interchange::drop_in_if(is_drop_in),
        successor,
        weaker: weaker(&differences),
        changes: if is_a_model { Vec::new() } else { changed_options(original, other) },
        differences,
        rework,
        unknown,
        notes: without_repeats(notes.iter().map(|note| note.text.as_str())),
        is_equivalent,
    }
}

pub fn notes_on<'c>(part: &Part<'c>) -> impl Iterator<Item = &'c MountingNote> + use<'c> {
    let applies = |note: &&MountingNote| note.when.as_ref().is_none_or(|when| when.holds(|name| part.get(name)));
    part.mounting.notes.iter().filter(applies).collect::<Vec<_>>().into_iter()
}

/// The mounting figures that differ, and the names of those that cannot be compared.
///
/// A block may be bolted from above, from below or both. Nobody knows which of these the machine uses, so the
/// replacement must offer each way that the original does. It may offer more.
fn mounting_differences<'c>(original: &Part<'c>, other: &Part<'c>) -> (Vec<Difference<'c>>, Vec<&'c str>) {
    let (mut differing, mut unknown) = (Vec::new(), Vec::new());
    // Two series may have no mounting figure in common, as when each only says which other series it mounts like.
    let same = original.mounting.same.iter().filter(|name| other.mounting.same.contains(name));
    let fixings = original.mounting.fixing.iter().chain(&other.mounting.fixing);
    for ways in same.map(std::slice::from_ref).chain(fixings.map(Vec::as_slice)) {
        let has_a_way = |part: &Part<'c>| ways.iter().any(|name| part.get(name).is_some());
        if has_a_way(original) && has_a_way(other) {
            let used = ways.iter().filter(|name| original.get(name).is_some());
            differing.extend(used.filter(|name| !original.agrees(other, name)).map(String::as_str));
        } else {
            unknown.extend(ways.first().map(|name| name.trim_start_matches('_')));
        }
    }
    let differences = without_repeats(differing).into_iter().map(|name| original.difference(other, name));
    (differences.collect(), without_repeats(unknown))
}

/// The options that are only near the original's, and those that the replacement lacks.
fn changed_options<'c>(original: &Part<'c>, other: &Part<'c>) -> Vec<Difference<'c>> {
    let (scheme, mounting) = (original.scheme, original.mounting);
    let is_plain = |field: usize| {
        let (described, class) = (&scheme.fields[field], Some(original.values.class(field)));
        let is_default = |(name, value): &(String, Value)| {
            *name == described.name && original.get(name).is_some_and(|it| it.same_as(value))
        };
        !original.values.has(field)
            || [described.absent, described.usual].contains(&class)
            || mounting.defaults.iter().any(is_default)
    };
    let mut changes = Vec::<Difference<'c>>::new();
    for name in mounting.nearest.iter().filter(|name| !mounting.fixing.iter().flatten().any(|it| it == *name)) {
        let Some(wanted) = original.get(name).filter(|_| !original.agrees(other, name)) else { continue };
        let is_nothing_lost = other.get(name).is_none()
            && (wanted == Value::Number(0.0) || option_fields(original, name).iter().all(is_plain));
        let change = Difference::new(name, in_words(original, name), in_words(other, name));
        if !is_nothing_lost && changes.iter().all(|known| (&known.this, &known.other) != (&change.this, &change.other))
        {
            changes.push(change);
        }
    }

    let carried = mounting.keep.iter().chain(&mounting.nearest).chain(mounting.defaults.iter().map(|(name, _)| name));
    let accounted = scheme.fields_behind(carried.map(String::as_str)) | model_fields(scheme, mounting);
    for index in (original.values.known() - accounted).iter().filter(|field| !is_plain(*field)) {
        let field = &scheme.fields[index];
        if field.usual.or(field.absent).is_some() && !original.agrees(other, &field.name) {
            let words = field.words(original.values.get(index));
            changes.push(Difference::new(&field.name, Some(words.as_str().into()), None));
        }
    }
    changes
}

/// The fields that choose an option, less those that only say which model it is chosen for.
fn option_fields(part: &Part<'_>, name: &str) -> FieldSet {
    part.scheme.fields_behind([name]) - model_fields(part.scheme, part.mounting) - part.scheme.fixed
}

/// A spec whose name starts with `_` is a level on a scale that makers share, so its fields say it better.
fn in_words(part: &Part<'_>, name: &str) -> Option<Value> {
    let figure = part.get(name)?;
    let fields = option_fields(part, name).iter().map(|field| part.scheme.fields[field].words(part.values.get(field)));
    let words = join_list(&fields.collect::<Vec<_>>());
    Some(match figure {
        _ if !name.starts_with('_') => figure,
        Value::Number(_) if words.is_empty() => message!("as standard").as_str().into(),
        _ if words.is_empty() => figure,
        _ => words.as_str().into(),
    })
}

fn without_repeats<'t>(texts: impl IntoIterator<Item = &'t str>) -> Vec<&'t str> {
    let mut kept = Vec::new();
    for text in texts {
        if !kept.contains(&text) {
            kept.push(text);
        }
    }
    kept
}
