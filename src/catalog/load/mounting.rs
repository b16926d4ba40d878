//! Loads a scheme's `mounting`, and checks the names that it uses.

use std::sync::OnceLock;

use super::fault::Problem;
use super::schema::MountingEntry;
use super::tables::Tables;
use super::unknown::unknown_figure;
use crate::catalog::{Condition, Mounting, Place, Scheme};

pub fn load_mounting(
    entry: &MountingEntry,
    scope: &Condition,
    tables: &Tables,
    place: &Place,
) -> Result<Mounting, Problem> {
    if entry.same.is_empty() {
        return Err((place.at("same"), "`same` must name the figures that make two parts mount alike".to_owned()));
    }
    let when = entry.when.as_ref().map(|when| tables.condition(when, &place.at("when"))).transpose()?;
    Ok(Mounting {
        kind: entry.kind.clone(),
        when: [scope.clone()].into_iter().chain(when).collect(),
        same: entry.same.clone(),
        compare: entry.compare.clone(),
        series: entry.series.clone(),
        models: OnceLock::new(),
        place: place.clone(),
    })
}

/// A figure to compare may be one that only the other part has, so it need only exist in some scheme of the kind.
pub fn check_names<'s>(scheme: &Scheme, all: impl Iterator<Item = &'s Scheme> + Clone) -> Option<Problem> {
    let mounting = scheme.mounting.as_ref()?;
    let of_kind = all.filter(|other| other.mounting.as_ref().is_some_and(|other| other.kind == mounting.kind));
    let own = mounting.same.iter().chain(&mounting.series).map(String::as_str);
    let stranger = own.chain(mounting.when.iter().flat_map(Condition::names)).find(|name| !scheme.has_figure(name));
    let uncompared = mounting.compare.iter().find(|name| !of_kind.clone().any(|other| other.has_figure(name)));
    let name = stranger.or(uncompared.map(String::as_str))?;
    Some((mounting.place.clone(), unknown_figure(name, scheme)))
}
