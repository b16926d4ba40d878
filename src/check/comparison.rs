//! Holds one part against another: whether they mount alike, where they differ, and which ratings are lower.
//!
//! The equivalents of `explain` and the replacements of `cross` both stand on this.

use serde::Serialize;

use super::specs::Specs;
use crate::catalog::{Figures, Mounting, Scheme};
use crate::grammar::{Value, Values};

const DYNAMIC_LOAD: &str = "guide_dynamic_load_n";
const DYNAMIC_LOAD_AT_50_KM: &str = "guide_dynamic_load_at_50_km_n";
const RATED_DISTANCE: &str = "guide_rated_distance_km";
const ROLLING_ELEMENT: &str = "rolling_element";

/// Ratings that differ by less than this share are equal, as when one of them was converted from kgf.
const ROUNDING: f64 = 0.001;

/// A figure in which two parts differ.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Difference<'c> {
    /// The figure's name, which ends in its unit.
    pub name: &'c str,
    /// The figure of the part that was asked about, if its catalogue has it.
    pub this: Option<Value>,
    /// The figure of the equivalent or replacement, if its catalogue has it.
    pub other: Option<Value>,
}

impl<'c> Difference<'c> {
    /// A spec that `explain` does not show loses its leading `_` here.
    pub(crate) fn new(name: &'c str, this: Option<Value>, other: Option<Value>) -> Self {
        Self { name: name.trim_start_matches('_'), this, other }
    }

    /// By what share of this figure the other is larger, if both are numbers. It is negative if the other is smaller.
    pub(crate) fn share(&self) -> Option<f64> {
        let (this, other) = (self.this.as_ref()?.as_number()?, self.other.as_ref()?.as_number()?);
        (this != 0.0).then(|| other / this - 1.0)
    }

    pub(crate) fn is_rating(&self) -> bool {
        is_rating(self.name) || self.name == DYNAMIC_LOAD_AT_50_KM
    }
}

/// Ratings are known by their names, so that no catalogue can forget to list one.
fn is_rating(name: &str) -> bool {
    !name.starts_with('_') && (name.ends_with("_load_n") || name.starts_with("static_moment") && name.ends_with("_n_m"))
}

/// Few catalogues rate a pair of blocks or another direction of load, so the lack of such a rating is not worth a line.
fn is_for_a_special_case(rating: &str) -> bool {
    ["_pair_", "_reverse_", "_lateral_"].iter().any(|part| rating.contains(part))
}

/// A code or a model of a scheme that has a `mounting`, with the figures that it determines.
pub struct Part<'c> {
    pub scheme: &'c Scheme,
    pub mounting: &'c Mounting,
    pub values: Values,
    given: Figures<'c>,
    /// For a model, the figures on which all of its codes agree.
    agreed: Specs<'c>,
}

impl<'c> Part<'c> {
    /// It is `None` if the catalogue does not say how the part mounts.
    pub fn new(scheme: &'c Scheme, values: Values) -> Option<Self> {
        let mounting = scheme.mounting.as_ref()?;
        let is_compared = |name: &str| {
            is_rating(name)
                || [RATED_DISTANCE, ROLLING_ELEMENT].contains(&name)
                || mounting.figures().any(|it| it == name)
        };
        let is_whole = (scheme.order_pattern().fields - values.known()).is_empty();
        let agreed = if is_whole { Specs::default() } else { Specs::among(scheme, &values, is_compared) };
        let part = Self { scheme, mounting, values, given: Figures::new(scheme, values), agreed };
        mounting.when.iter().all(|when| when.holds(|name| part.get(name))).then_some(part)
    }

    pub fn get(&self, name: &str) -> Option<Value> {
        let figure = self.agreed.get(name).cloned().or_else(|| self.given.get(name));
        figure.or_else(|| (name == DYNAMIC_LOAD_AT_50_KM).then(|| self.dynamic_load_at_50_km()).flatten())
    }

    pub fn number(&self, name: &str) -> Option<f64> {
        self.get(name)?.as_number()
    }

    /// Life goes with the third power of the load for balls, and with the power of 10/3 for rollers (ISO 14728-1).
    fn dynamic_load_at_50_km(&self) -> Option<Value> {
        let exponent = if self.get(ROLLING_ELEMENT)?.as_text() == Some("roller") { 0.3 } else { 1.0 / 3.0 };
        let load = self.number(DYNAMIC_LOAD)? * (self.number(RATED_DISTANCE)? / 50.0).powf(exponent);
        Some(Value::Number(load.round()))
    }

    /// Whether both parts have the figure, and it is the same.
    pub fn agrees(&self, other: &Self, name: &str) -> bool {
        self.get(name).zip(other.get(name)).is_some_and(|(one, other)| one.same_as(&other))
    }

    /// Whether the `same` figures of both are all known and equal, and nothing that must be kept is known to differ.
    pub fn is_equivalent(&self, other: &Self) -> bool {
        let (own, others) = (&self.mounting.same, &other.mounting.same);
        let is_kept =
            |name: &String| self.get(name).zip(other.get(name)).is_none_or(|(one, other)| one.same_as(&other));
        !own.is_empty()
            && !others.is_empty()
            && own.iter().chain(others).all(|name| self.agrees(other, name))
            && self.mounting.keep.iter().all(is_kept)
    }

    /// Whether these values of `scheme` are of this part's own series, as far as its `mounting` names a series.
    pub fn shares_series(&self, scheme: &Scheme, values: &Values) -> bool {
        let is_equal = |name: &String| {
            let series = self.get(name).zip(Figures::new(scheme, *values).get(name));
            series.is_some_and(|(one, other)| one.same_as(&other))
        };
        self.scheme.info.maker == scheme.info.maker && self.mounting.series.as_ref().is_some_and(is_equal)
    }

    pub fn difference(&self, other: &Self, name: &'c str) -> Difference<'c> {
        Difference::new(name, self.get(name), other.get(name))
    }

    /// The figures of `compare` that differ or that only one of the two has, and every rating that differs.
    pub fn differences(&self, other: &Self) -> Vec<Difference<'c>> {
        let listed = self.mounting.at_least.iter().chain(&self.mounting.compare).map(|name| (name.as_str(), true));
        let specs = self.scheme.shown_specs.iter().map(|spec| self.scheme.specs[*spec].name.as_str());
        let mut differences = Vec::<Difference<'c>>::new();
        for (name, is_listed) in listed.chain(specs.filter(|name| is_rating(name)).map(|name| (name, false))) {
            let name = if name == DYNAMIC_LOAD { self.dynamic_load_name(other) } else { name };
            let found = self.difference(other, name);
            let differs = match (&found.this, &found.other, found.share()) {
                (_, _, Some(share)) if found.is_rating() => share.abs() > ROUNDING,
                (Some(this), Some(other), _) => !this.same_as(other),
                (None, None, _) => false,
                (Some(_), None, _) => is_listed || !is_for_a_special_case(name),
                (None, Some(_), _) => is_listed,
            };
            if differs && differences.iter().all(|known| known.name != found.name) {
                differences.push(found);
            }
        }
        differences
    }

    /// Dynamic ratings are compared as printed only where no conversion to one distance is called for.
    fn dynamic_load_name(&self, other: &Self) -> &'static str {
        let distances = self.number(RATED_DISTANCE).zip(other.number(RATED_DISTANCE));
        let is_listed = self.mounting.compare.iter().any(|name| name == DYNAMIC_LOAD_AT_50_KM);
        match is_listed || distances.is_some_and(|(one, other)| one != other) {
            true => DYNAMIC_LOAD_AT_50_KM,
            false => DYNAMIC_LOAD,
        }
    }
}

/// The names of the ratings among `differences` that are lower in the other part.
pub fn weaker<'c>(differences: &[Difference<'c>]) -> Vec<&'c str> {
    let is_lower = |found: &&Difference<'c>| found.is_rating() && found.share().is_some_and(|share| share < 0.0);
    differences.iter().filter(is_lower).map(|found| found.name).collect()
}
