//! Loads a scheme's `mounting`, and checks the names that it uses.

use std::sync::OnceLock;

use super::fault::{At, Problem};
use super::node::Node;
use super::schema::MountingEntry;
use super::tables::Tables;
use super::unknown::unknown_figure;
use crate::catalog::{Condition, Mounting, MountingNote, Place, Scheme, Successor};
use crate::grammar::Value;
use crate::message::message;

pub fn load_mounting(
    entry: &MountingEntry,
    scope: &Condition,
    tables: &Tables,
    place: &Place,
) -> Result<Mounting, Problem> {
    if entry.same.is_empty() && entry.near.0.is_empty() {
        return Err((place.at("same"), message!("`same` must name the figures that make two parts mount alike")));
    }
    if let Some((name, _)) = entry.near.0.iter().find(|(_, percent)| !(0.0..=100.0).contains(percent)) {
        return Err((place.at("near"), message!("`{name}` must have a percentage from 0 to 100", name)));
    }
    let condition =
        |when: &Option<Node>, place: Place| when.as_ref().map(|when| tables.condition(when, &place)).transpose();
    let ways = |entry: &Node| match entry.members() {
        [] => Err(message!("an entry of `fixing` is an empty list")),
        names => names.iter().map(|name| name.value().map(Value::to_string)).collect::<Result<Vec<_>, String>>(),
    };
    let defaults = entry.defaults.0.iter().map(|(name, node)| node.value().map(|value| (name.clone(), value.clone())));
    let mut notes = Vec::new();
    for (index, note) in entry.notes.iter().enumerate() {
        let when = condition(&note.when, place.at("notes").at(index))?;
        notes.push(MountingNote { when, text: note.text.as_str().into(), rules_out_drop_in: note.rules_out_drop_in });
    }
    let exactly_the_same = || entry.same.iter().map(|name| (name.clone(), 0.0)).collect();
    Ok(Mounting {
        kind: entry.kind.clone(),
        when: [scope.clone()].into_iter().chain(condition(&entry.when, place.at("when"))?).collect(),
        same: entry.same.clone(),
        fixing: entry.fixing.iter().map(ways).collect::<Result<Vec<_>, String>>().at(&place.at("fixing"))?,
        compare: entry.compare.clone(),
        series: entry.series.clone(),
        model: entry.model.clone(),
        near: if entry.near.0.is_empty() { exactly_the_same() } else { entry.near.0.clone() },
        keep: entry.keep.clone(),
        at_least: entry.at_least.clone(),
        nearest: entry.nearest.clone(),
        defaults: defaults.collect::<Result<Vec<_>, String>>().at(&place.at("defaults"))?,
        notes,
        not_offered: entry.not_offered.clone(),
        successor: (entry.successor.as_ref())
            .map(|successor| Successor { scheme: successor.scheme.clone(), fields: successor.fields.0.clone() }),
        models: OnceLock::new(),
        candidates: OnceLock::new(),
        place: place.clone(),
    })
}

/// The scheme must have the figures of `same`, `series` and `when`. Any other name may be one that only the other part
/// has, so it need only exist in some scheme of the kind.
pub fn check_names<'s>(scheme: &Scheme, all: impl Iterator<Item = &'s Scheme> + Clone) -> Option<Problem> {
    let mounting = scheme.mounting.as_ref()?;
    let of_kind = all.filter(|other| other.mounting.as_ref().is_some_and(|other| other.kind == mounting.kind));
    let named = |name: &str| of_kind.clone().find(|other| other.name() == name);
    let problem = |cause: String| Some((mounting.place.clone(), cause));

    let own = mounting.same.iter().chain(&mounting.series).map(String::as_str);
    let stranger = own.chain(mounting.when.iter().flat_map(Condition::names)).find(|name| !scheme.has_figure(name));
    let mut shared: Vec<&str> = mounting.figures().collect();
    shared.extend(mounting.model.iter().chain(mounting.defaults.iter().map(|(name, _)| name)).map(String::as_str));
    shared.extend(mounting.notes.iter().flat_map(|note| &note.when).flat_map(Condition::names));
    shared.extend(mounting.successor.iter().flat_map(|it| &it.fields).map(|(_, figure)| figure.as_str()));
    let unused = shared.into_iter().find(|name| !of_kind.clone().any(|other| other.has_figure(name)));
    if let Some(name) = stranger.or(unused) {
        return problem(unknown_figure(name, scheme));
    }
    for (name, value) in &mounting.defaults {
        if scheme.field_index(name).is_some_and(|field| scheme.fields[field].slot_of(value).is_none()) {
            return problem(message!(
                "`{value}` is no value of `{name}` in `{scheme}`",
                value,
                name,
                scheme = scheme.name()
            ));
        }
    }
    let mut schemes = mounting.not_offered.iter().chain(mounting.successor.iter().map(|it| &it.scheme));
    if let Some(name) = schemes.find(|name| named(name).is_none()) {
        return problem(message!("no scheme `{name}` has a `mounting` of this kind", name));
    }
    let successor = mounting.successor.as_ref()?;
    let newer = named(&successor.scheme)?;
    let (field, _) = successor.fields.iter().find(|(field, _)| newer.field_index(field).is_none())?;
    problem(unknown_figure(field, newer))
}
