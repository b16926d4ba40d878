//! The models that are of about the size of a part, and the one that succeeds it.

use crate::catalog::{Catalog, Figures, Mounting, Scheme};
use crate::check::Part;
use crate::configure::{Numbers, Solver};
use crate::grammar::{FieldSet, Value, Values};

/// Bounds the search in a catalogue whose models hang on a free length.
const MOST_CANDIDATES: usize = 20_000;

/// A model that may take the place of a part. Its length and its options are still open.
#[derive(Clone, Copy)]
pub struct Candidate<'c> {
    pub scheme: &'c Scheme,
    pub mounting: &'c Mounting,
    pub values: Values,
}

/// The fields that make one candidate differ from the next.
pub fn model_fields(scheme: &Scheme, mounting: &Mounting) -> FieldSet {
    let listed: FieldSet = mounting.model.iter().filter_map(|name| scheme.field_index(name)).collect();
    let or_else = [listed, scheme.identifying_fields()].into_iter().find(|fields| !fields.is_empty());
    or_else.unwrap_or_else(|| scheme.fields_behind(mounting.near.iter().map(|(name, _)| name.as_str())))
}

/// Every standard model of a scheme, with its `near` figures.
pub fn all<'c>(scheme: &'c Scheme, mounting: &'c Mounting) -> &'c [(Values, Vec<Option<Value>>)] {
    mounting.candidates.get_or_init(|| {
        let fields = model_fields(scheme, mounting);
        let with_figures = |code: Values| {
            let figures = Figures::new(scheme, code);
            (code.only(fields | scheme.fixed), mounting.near.iter().map(|(name, _)| figures.get(name)).collect())
        };
        let codes = Solver::for_standard_parts(scheme).distinct(&scheme.blank(), fields, Numbers::First);
        codes.take(MOST_CANDIDATES).map(with_figures).collect()
    })
}

/// The models of other series that are of about the original's size, of one maker or of all.
pub fn near<'c>(catalog: &'c Catalog, original: &Part<'c>, maker: Option<&str>) -> Vec<Candidate<'c>> {
    let mut found = Vec::new();
    for (scheme, mounting) in catalog.offered_as(&original.mounting.kind) {
        let wanted: Vec<_> = mounting.near.iter().map(|(name, _)| original.get(name)).collect();
        if maker.is_some_and(|maker| maker != scheme.info.maker) || wanted.iter().all(Option::is_none) {
            continue;
        }
        for (values, figures) in all(scheme, mounting) {
            let mut pairs = wanted.iter().zip(figures).zip(&mounting.near);
            if !pairs.all(|((wanted, figure), (_, percent))| is_within(wanted, figure, *percent)) {
                continue;
            }
            let is_the_original =
                std::ptr::eq(scheme, original.scheme) && original.values.only(values.known()) == *values;
            if !is_the_original && !original.shares_series(scheme, values) {
                found.push(Candidate { scheme, mounting, values: *values });
            }
        }
    }
    found
}

/// A figure that both parts lack, as two nuts may lack a flange, does not tell them apart.
fn is_within(wanted: &Option<Value>, figure: &Option<Value>, percent: f64) -> bool {
    let (Some(wanted), Some(figure)) = (wanted, figure) else { return wanted.is_none() && figure.is_none() };
    match wanted.as_number().zip(figure.as_number()) {
        Some((wanted, figure)) => (wanted - figure).abs() * 100.0 <= percent * wanted.max(figure),
        None => wanted == figure,
    }
}

/// The model that the maker has put in the original's place.
pub fn successor<'c>(catalog: &'c Catalog, original: &Part<'c>) -> Option<Candidate<'c>> {
    let successor = original.mounting.successor.as_ref()?;
    let (scheme, mounting) = catalog.scheme(&successor.scheme)?.offered()?;
    let mut values = scheme.blank();
    for (name, figure) in &successor.fields {
        let field = scheme.field_index(name)?;
        values.set(field, scheme.fields[field].slot_of(&original.get(figure)?)?);
    }
    Some(Candidate { scheme, mounting, values })
}
