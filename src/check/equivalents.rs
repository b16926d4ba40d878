//! The models of other series and makers that mount as a code does, and how they differ from it.

use serde::Serialize;

use super::comparison::{Difference, Part, weaker};
use super::specs::with_usual;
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
    /// The names of the load and moment ratings that are lower, compared at one rated distance.
    pub weaker: Vec<&'c str>,
    /// Whether many sellers share its name, so that `maker` is no company.
    #[serde(skip)]
    #[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "only the text for a person words this differently"))]
    pub(crate) is_trade_name: bool,
}

pub fn equivalents<'c>(catalog: &'c Catalog, scheme: &'c Scheme, values: &Values) -> Vec<Equivalent<'c>> {
    let Some(this) = Part::new(scheme, *values).filter(|part| !part.mounting.same.is_empty()) else {
        return Vec::new();
    };
    let mut equivalents = Vec::<Equivalent<'c>>::new();
    for (other_scheme, mounting) in catalog.offered_as(&this.mounting.kind) {
        let wanted = mounting.same.iter().map(|name| this.get(name)).collect::<Option<Vec<_>>>();
        let Some(wanted) = wanted.filter(|wanted| !wanted.is_empty()) else { continue };
        if std::ptr::eq(scheme, other_scheme) && mounting.series.is_none() {
            continue;
        }
        let models = mounting.models.get_or_init(|| models(other_scheme, mounting));
        for (model, _) in
            models.iter().filter(|(_, figures)| figures.iter().zip(&wanted).all(|(one, other)| one.same_as(other)))
        {
            let Some((code, values)) = named(other_scheme, model, &this) else { continue };
            if this.shares_series(other_scheme, &values) || equivalents.iter().any(|known| known.code == code) {
                continue;
            }
            let Some(other) = Part::new(other_scheme, values).filter(|other| this.is_equivalent(other)) else {
                continue;
            };
            let differences = this.differences(&other);
            equivalents.push(Equivalent {
                code,
                maker: &other_scheme.info.maker,
                scheme: other_scheme.name(),
                same: this.mounting.same.iter().map(String::as_str).collect(),
                weaker: weaker(&differences),
                differences,
                is_trade_name: other_scheme.many_sellers,
            });
        }
    }
    equivalents
}

/// The standard parts that have every mounting figure: bare models where those settle them, else fuller codes.
fn models(scheme: &Scheme, mounting: &Mounting) -> Vec<(Values, Vec<Value>)> {
    let solver = Solver::for_standard_parts(scheme);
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
    // A field that a name may leave out, such as a width, can still make another model.
    let listed: FieldSet = mounting.model.iter().filter_map(|name| scheme.field_index(name)).collect();
    let identifying = scheme.identifying_fields() | (listed & scheme.model_fields());
    distinct(&scheme.blank(), identifying).flat_map(of_model).take(MOST_MODELS).collect()
}

/// The model's name, or else its code that is most like the explained one.
fn named(scheme: &Scheme, model: &Values, this: &Part<'_>) -> Option<(String, Values)> {
    if let Some(name) =
        scheme.model(model).filter(|_| (model.known() - scheme.model_fields() - scheme.fixed).is_empty())
    {
        return Some((name, *model));
    }
    let mut like_this = Values::default();
    for (index, field) in scheme.fields.iter().enumerate() {
        like_this.set(index, this.get(&field.name).and_then(|value| field.slot_of(&value)).unwrap_or_default());
    }
    let completion = |goal| Solver::new(scheme, goal).near(&like_this).complete(model);
    let values = completion(Goal::Valid).or_else(|| completion(Goal::Orderable))?;
    Some((scheme.code(&values), values))
}
