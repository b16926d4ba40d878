//! Decides which new part has taken the place of one that went, and how the two differ.

use std::collections::HashMap;

use super::parts::Part;
use super::record::FieldChange;
use crate::budget;
use crate::catalog::SchemeKind;
use crate::grammar::{Value, split_unit};
use crate::message::message;

/// A part that went is held against this many new ones of its kind: those whose codes sort nearest to its own.
const MOST_RIVALS: usize = 64;
/// Two part numbers that are not covered are taken for variants of one part if they are this alike, from 0 to 1.
const ALIKE: f64 = 0.75;

/// Only parts of one kind replace each other.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Kind<'c> {
    Covered(SchemeKind),
    /// A scheme of a user's catalogue that states no kind.
    Scheme(&'c str),
    Other,
}

impl<'c> Kind<'c> {
    fn of(part: &Part<'c>) -> Self {
        part.reading
            .map_or(Self::Other, |(scheme, _)| scheme.info.kind.map_or(Self::Scheme(scheme.name()), Self::Covered))
    }
}

/// Pairs indices into `removed` with indices into `added`. The likest pairs are taken first.
pub fn pair_up(removed: &[&Part<'_>], added: &[&Part<'_>]) -> Vec<(usize, usize)> {
    let mut by_kind = HashMap::<_, Vec<usize>>::new();
    added.iter().enumerate().for_each(|(at, part)| by_kind.entry(Kind::of(part)).or_default().push(at));
    by_kind.values_mut().for_each(|group| group.sort_by_key(|at| &added[*at].key));
    let mut gone = HashMap::<_, usize>::new();
    removed.iter().for_each(|part| *gone.entry(Kind::of(part)).or_default() += 1);

    let mut candidates = Vec::new();
    for (old, part) in removed.iter().enumerate().take_while(|_| budget::check().is_ok()) {
        let Some(group) = by_kind.get(&Kind::of(part)) else { continue };
        let is_only_pair = group.len() == 1 && gone[&Kind::of(part)] == 1;
        let nearest = group.partition_point(|at| added[*at].key < part.key);
        let rivals = group.iter().skip(nearest.saturating_sub(MOST_RIVALS / 2)).take(MOST_RIVALS);
        candidates.extend(rivals.filter_map(|new| Some((distance(part, added[*new], is_only_pair)?, old, *new))));
    }
    candidates.sort_unstable();
    let (mut old_is_free, mut new_is_free) = (vec![true; removed.len()], vec![true; added.len()]);
    let take = |(_, old, new): (_, usize, usize)| {
        (old_is_free[old] && new_is_free[new]).then(|| {
            (old_is_free[old], new_is_free[new]) = (false, false);
            (old, new)
        })
    };
    candidates.into_iter().filter_map(take).collect()
}

/// How unlike two parts of one kind are, or `None` if nothing suggests that one took the place of the other.
fn distance(old: &Part<'_>, new: &Part<'_>, is_only_pair: bool) -> Option<(bool, bool, usize, usize, bool)> {
    let is_described_alike = !old.description.is_empty() && old.description == new.description;
    let is_one_scheme = old.reading.zip(new.reading).is_some_and(|((one, _), (other, _))| one.name() == other.name());
    // A cell can be very long, and the start of a part number says enough.
    let [one, other] = [old, new].map(|part| &part.key[..part.key.floor_char_boundary(64)]);
    let is_likely = match old.reading {
        Some(_) => is_one_scheme || is_only_pair,
        None => strsim::normalized_levenshtein(one, other) >= ALIKE,
    };
    (is_described_alike || is_likely).then(|| {
        let (fields, letters) = (differences(old, new).len(), strsim::levenshtein(one, other));
        (!is_described_alike, !is_one_scheme, fields, letters, old.quantity != new.quantity)
    })
}

/// The fields that both parts have and that differ, each with its words: `stroke 300 → 500 mm`.
pub fn differences(old: &Part<'_>, new: &Part<'_>) -> Vec<(FieldChange, String)> {
    let Some(((old_scheme, old_values), (new_scheme, new_values))) = old.reading.zip(new.reading) else {
        return Vec::new();
    };
    let difference = |old_at: usize| {
        let old_field = &old_scheme.fields[old_at];
        let new_at = new_scheme.field_index(&old_field.name)?;
        let old = old_field.stated_value(old_values.get(old_at));
        let new = new_scheme.fields[new_at].stated_value(new_values.get(new_at));
        let [from, to] = [&old, &new].map(|value| value.as_ref().map_or_else(|| message!("not stated"), Value::words));
        let is_number = |value: &Option<Value>| value.as_ref().is_some_and(|value| value.as_number().is_some());
        let words = match split_unit(&old_field.name).1 {
            Some(unit) if is_number(&new) => format!("{} {from} → {to} {unit}", old_field.label),
            Some(unit) if is_number(&old) => format!("{} {from} {unit} → {to}", old_field.label),
            _ => format!("{} {from} → {to}", old_field.label),
        };
        // One maker writes a size as `06` and another as `6`.
        (from.trim_start_matches('0') != to.trim_start_matches('0'))
            .then(|| (FieldChange { name: old_field.name.clone(), old, new }, words))
    };
    let (from, to) = (&old_scheme.info.maker, &new_scheme.info.maker);
    let maker = (from != to).then(|| {
        let [old, new] = [from, to].map(|maker| Some(Value::from(maker.as_str())));
        (FieldChange { name: "maker".to_owned(), old, new }, message!("maker {from} → {to}", from, to))
    });
    maker.into_iter().chain((0..old_scheme.fields.len()).filter_map(difference)).collect()
}
