//! The models of other series and makers that mount as a code does, and how they differ from it.

use serde::Serialize;

use super::specs::{Specs, with_usual};
use crate::catalog::{Catalog, Figures, Mounting, Scheme};
use crate::configure::{Goal, Numbers, Solver};
use crate::grammar::{FieldSet, Value, Values};

/// Bounds the search in a catalogue whose mounting figures depend on a free length.
const MOST_MODELS: usize = 20_000;

/// A part of another series that mounts in the same way.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Equivalent<'c> {
    /// Its model; or its order code, where the model does not settle how it mounts.
    pub code: String,
    /// Who makes it.
    pub maker: &'c str,
    /// The scheme of `code`.
    pub scheme: &'c str,
    /// The figures that were found equal. A part for which one is missing is no equivalent.
    pub same: Vec<&'c str>,
    /// The figures that differ, or that only one of the two has.
    pub differences: Vec<Difference<'c>>,
}

/// A figure in which an equivalent differs.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Difference<'c> {
    /// The figure's name, which ends in its unit.
    pub name: &'c str,
    /// The figure of the explained code, if its catalogue has it.
    pub this: Option<Value>,
    /// The figure of the equivalent, if its catalogue has it.
    pub other: Option<Value>,
}

/// The fields and specs that a code or a model determines.
struct KnownFigures<'c> {
    given: Figures<'c>,
    specs: Specs<'c>,
}

impl KnownFigures<'_> {
    fn get(&self, name: &str) -> Option<Value> {
        self.specs.get(name).cloned().or_else(|| self.given.get(name))
    }
}

pub fn equivalents<'c>(
    catalog: &'c Catalog,
    scheme: &'c Scheme,
    values: &Values,
    specs: &Specs<'c>,
) -> Vec<Equivalent<'c>> {
    let this = KnownFigures { given: Figures::new(scheme, *values), specs: specs.clone() };
    let Some(mounting) =
        scheme.mounting.as_ref().filter(|mounting| mounting.when.iter().all(|when| when.holds(|name| this.get(name))))
    else {
        return Vec::new();
    };
    let is_compared = |name: &str| mounting.same.iter().chain(&mounting.compare).any(|it| it == name);
    let mut equivalents = Vec::<Equivalent<'c>>::new();
    for (other_scheme, other_mounting) in
        catalog.mounting_as(&mounting.kind).filter_map(|scheme| Some((scheme, scheme.mounting.as_ref()?)))
    {
        let Some(wanted) = other_mounting.same.iter().map(|name| this.get(name)).collect::<Option<Vec<_>>>() else {
            continue;
        };
        let models = other_mounting.models.get_or_init(|| models(other_scheme, other_mounting));
        for (model, _) in
            models.iter().filter(|(_, figures)| figures.iter().zip(&wanted).all(|(one, other)| one.same_as(other)))
        {
            let Some((code, values)) = named(other_scheme, model, &this) else { continue };
            let is_series_equal = |name: &String| {
                let series = Figures::new(other_scheme, values).get(name);
                this.get(name).zip(series).is_some_and(|(one, other)| one.same_as(&other))
            };
            let is_own_series =
                std::ptr::eq(scheme, other_scheme) && mounting.series.as_ref().is_none_or(is_series_equal);
            if is_own_series || equivalents.iter().any(|known| known.code == code) {
                continue;
            }
            let specs = Specs::among(other_scheme, &values, is_compared);
            let other = KnownFigures { given: Figures::new(other_scheme, values), specs };
            let is_equal =
                |name: &String| this.get(name).zip(other.get(name)).is_some_and(|(one, other)| one.same_as(&other));
            if !mounting.same.iter().all(is_equal) {
                continue;
            }
            let differing = mounting.compare.iter().filter(|name| !is_equal(name));
            let differences = differing.map(|name| Difference { name, this: this.get(name), other: other.get(name) });
            equivalents.push(Equivalent {
                code,
                maker: &other_scheme.info.maker,
                scheme: other_scheme.name(),
                same: mounting.same.iter().map(String::as_str).collect(),
                differences: differences
                    .filter(|difference| difference.this.is_some() || difference.other.is_some())
                    .collect(),
            });
        }
    }
    equivalents
}

/// The standard parts that have every mounting figure: bare models where those settle them, else fuller codes.
fn models(scheme: &Scheme, mounting: &Mounting) -> Vec<(Values, Vec<Value>)> {
    let valid = Solver::new(scheme, Goal::Valid);
    let solver = if valid.complete(&scheme.blank()).is_some() { valid } else { Solver::new(scheme, Goal::Orderable) };
    let with_figures = |values: Values| {
        let figures = Figures::new(scheme, with_usual(scheme, &values).0);
        let same = mounting.same.iter().map(|name| figures.get(name)).collect::<Option<_>>()?;
        mounting.when.iter().all(|when| when.holds(|name| figures.get(name))).then_some((values, same))
    };
    let distinct = |partial: &Values, fields: FieldSet| {
        let kept = fields | partial.known();
        solver.distinct(partial, fields, Numbers::First).map(move |values| values.only(kept))
    };
    let deciding = scheme.fields_behind(mounting.same.iter().chain(&mounting.series).map(String::as_str));
    let of_model = |model: Values| match with_figures(model) {
        Some(found) => vec![found],
        // A figure that the whole code lacks too is missing from the catalogue, not merely unsettled.
        None if solver.complete(&model).and_then(with_figures).is_none() => Vec::new(),
        None => distinct(&model, deciding).take(MOST_MODELS).filter_map(with_figures).collect(),
    };
    distinct(&scheme.blank(), scheme.identifying_fields()).flat_map(of_model).take(MOST_MODELS).collect()
}

/// The model's name, or else its code that is most like the explained one.
fn named(scheme: &Scheme, model: &Values, this: &KnownFigures<'_>) -> Option<(String, Values)> {
    if let Some(name) =
        scheme.model(model).filter(|_| (model.known() - scheme.model_fields() - scheme.fixed).is_empty())
    {
        return Some((name, *model));
    }
    let mut like_this = Values::default();
    for (index, field) in scheme.fields.iter().enumerate() {
        like_this.set(index, this.given.get(&field.name).and_then(|value| field.slot_of(&value)).unwrap_or_default());
    }
    let completion = |goal| Solver::new(scheme, goal).near(&like_this).complete(model);
    let values = completion(Goal::Valid).or_else(|| completion(Goal::Orderable))?;
    Some((scheme.code(&values), values))
}
