//! Turns a candidate into an order code, by choosing its open fields so that its figures are those that are wanted.
//!
//! Makers spell their options differently, so it is figures that are carried over and not fields. HIWIN's preload `ZA`
//! and THK's `C1` both have the `_preload` 2, and an actuator's stroke may be a field in one scheme and follow from the
//! rail's length in another.

use super::candidates::Candidate;
use crate::catalog::{Catalog, Figures, Scheme};
use crate::check::{Check, Part};
use crate::configure::{Goal, Solver};
use crate::grammar::{FieldSet, Value, Values};

/// Bounds the search for a figure that hangs on many open fields.
const MOST_WAYS: usize = 5_000;

/// Of two options that are equally far from the wanted one, this makes the higher win.
const PENALTY_FOR_LOWER: f64 = 1e-6;

impl<'c> Candidate<'c> {
    /// The candidate with a figure that is within `tolerance` of `wanted`, if it is made so.
    pub fn with_figure(self, name: &str, wanted: &Value, tolerance: f64) -> Option<Self> {
        let distance = |values: &Values| Some(distance(wanted, &self.figure(values, name)?));
        let is_close = |distance: &f64| *distance <= tolerance + 2.0 * PENALTY_FOR_LOWER;
        // A length has hundreds of classes, and nearly always the very one that is wanted.
        let exactly = self.scheme.field_index(name).filter(|field| !self.values.has(*field)).and_then(|field| {
            let slot = self.scheme.fields[field].slot_of(wanted)?;
            let values = self.values.with(field, slot);
            (self.scheme.domains[field].contains(&slot.class) && self.is_made(&values, Goal::Orderable))
                .then_some(values)
        });
        let closest = || {
            let ways =
                self.ways_by(name, wanted, &Values::default(), |way| Some(vec![distance(way).filter(is_close)?]));
            self.first_made(&ways, Goal::Orderable)
        };
        Some(Self { values: exactly.or_else(closest)?, ..self })
    }

    /// The candidate with the least standard figure that reaches `wanted`; or else with one that is made to order.
    pub fn reaching(self, name: &str, wanted: &Value) -> Option<Self> {
        let surplus = |way: &Values| {
            let surplus = self.figure(way, name)?.as_number()? - wanted.as_number()?;
            // Bellows shorten a stroke, but are not to be added for that.
            let is_an_extra = |field: usize| self.scheme.fields[field].usual.is_some_and(|it| it != way.class(field));
            (surplus >= 0.0).then(|| vec![count(way.known() - self.values.known(), is_an_extra), surplus])
        };
        let ways = self.ways_by(name, wanted, &Values::default(), surplus);
        let values = self.first_made(&ways, Goal::Valid).or_else(|| self.first_made(&ways, Goal::Orderable))?;
        Some(Self { values, ..self })
    }

    /// The candidate with each of its `nearest` options as near to the original's as is made.
    pub fn with_options_of(mut self, original: &Part<'_>) -> Self {
        let (scheme, mounting) = (self.scheme, self.mounting);
        let wanted: Vec<(&str, Value)> =
            mounting.nearest.iter().filter_map(|name| Some((name.as_str(), original.get(name)?))).collect();
        let spelled_alike = values_of(scheme, |name| original.get(name));
        for (index, (name, value)) in wanted.iter().enumerate() {
            let open = scheme.fields_behind([*name]) - self.values.known();
            if open.is_empty() {
                continue;
            }
            // One field may decide several options, as when a seal comes with or without a lubricator.
            let shares_a_field = |other: &&(&str, Value)| !(scheme.fields_behind([other.0]) & open).is_empty();
            let later: Vec<_> = wanted[index + 1..].iter().filter(shares_a_field).collect();
            let distances = |way: &Values| {
                let of = |name: &str, wanted: &Value| Some(distance(wanted, &self.figure(way, name)?));
                let others = later.iter().map(|(name, wanted)| of(name, wanted).unwrap_or(f64::MAX));
                Some([of(name, value)?].into_iter().chain(others).collect::<Vec<f64>>())
            };
            let ways = self.ways_by(name, value, &spelled_alike, distances);
            // The very option is worth a call to the maker. One that is only near it is not.
            let exact = &ways[..ways.partition_point(|(distances, _)| distances[0] == 0.0)];
            let tries = [
                (exact, Goal::Valid),
                (exact, Goal::Orderable),
                (&ways[..], Goal::Valid),
                (&ways[..], Goal::Orderable),
            ];
            let chosen = tries.into_iter().find_map(|(ways, goal)| self.first_made(ways, goal));
            self.values = chosen.unwrap_or(self.values);
        }
        self
    }

    /// Whether an order code can be written without making up a length or a count, once these figures are chosen too.
    pub fn has_its_numbers<'n>(&self, chosen: impl IntoIterator<Item = &'n str>) -> bool {
        let settled = self.values.known() | self.defaults().known() | self.scheme.fields_behind(chosen);
        (self.scheme.required - settled).iter().all(|field| self.scheme.fields[field].number.is_none())
    }

    /// The part with its check record: as an order code with defaults in the open fields, or else as a model.
    pub fn finish(self, catalog: &'c Catalog, as_order_code: bool) -> Option<(Part<'c>, Check<'c>)> {
        let (scheme, defaults) = (self.scheme, self.defaults());
        let completion = |goal| Solver::new(scheme, goal).near(&defaults).complete(&self.values);
        let code = completion(Goal::Valid).or_else(|| completion(Goal::Orderable))?;
        let (text, values) = match scheme.model(&code).filter(|_| !as_order_code) {
            Some(model) => (model, code.only(self.values.known() | scheme.model_fields())),
            None => (scheme.code(&code), code),
        };
        Some((Part::new(scheme, values)?, catalog.of_maker_of(scheme).check(&text)))
    }

    fn defaults(&self) -> Values {
        let default = |name: &str| self.mounting.defaults.iter().find(|(field, _)| field == name);
        values_of(self.scheme, |name| default(name).map(|(_, value)| value.clone()))
    }

    fn figure(&self, values: &Values, name: &str) -> Option<Value> {
        Figures::new(self.scheme, *values).get(name)
    }

    fn is_made(&self, values: &Values, goal: Goal) -> bool {
        Solver::new(self.scheme, goal).complete(values).is_some()
    }

    fn first_made(&self, ways: &[(Vec<f64>, Values)], goal: Goal) -> Option<Values> {
        ways.iter().map(|(_, values)| *values).find(|values| self.is_made(values, goal))
    }

    /// Each way to fill the open fields behind a figure that has a `cost`, the cheapest first. Between equals, the way
    /// with more of the `preferred` values wins, and then the plainer one.
    fn ways_by(
        &self,
        name: &str,
        wanted: &Value,
        preferred: &Values,
        cost: impl Fn(&Values) -> Option<Vec<f64>>,
    ) -> Vec<(Vec<f64>, Values)> {
        let (scheme, defaults) = (self.scheme, self.defaults());
        let open = scheme.fields_behind([name]) - self.values.known();
        let mut ways = vec![self.values];
        for index in open.iter() {
            let field = &scheme.fields[index];
            let digits = field.number.as_ref().zip(wanted.as_number()).map(|(it, size)| (size / it.times).ceil());
            let slot = |class: &u16| field.slot_near(*class, digits.unwrap_or_default() as u64);
            let slots: Vec<_> = scheme.domains[index].iter().map(slot).collect();
            let longer = ways.iter().flat_map(|way| slots.iter().map(move |slot| way.with(index, *slot)));
            ways = longer.take(MOST_WAYS).collect();
        }
        let plain = Solver::new(scheme, Goal::Orderable).near(&defaults);
        let with_cost = |way: Values| {
            let mut cost = cost(&way)?;
            cost.push(count(open, |field| way.get(field) != preferred.get(field)));
            cost.push(count(open, |field| way.get(field) != plain.preferred(field).0));
            Some((cost, way))
        };
        let mut ways: Vec<_> = ways.into_iter().filter_map(with_cost).collect();
        ways.sort_by(|one, other| one.0.partial_cmp(&other.0).unwrap_or(std::cmp::Ordering::Equal));
        ways
    }
}

fn count(fields: FieldSet, is_counted: impl Fn(usize) -> bool) -> f64 {
    fields.iter().filter(|field| is_counted(*field)).count() as f64
}

/// The fields of `scheme` for whose names there is a value that they can have.
fn values_of(scheme: &Scheme, value_of: impl Fn(&str) -> Option<Value>) -> Values {
    let mut values = Values::default();
    for (index, field) in scheme.fields.iter().enumerate() {
        values.set(index, value_of(&field.name).and_then(|value| field.slot_of(&value)).unwrap_or_default());
    }
    values
}

/// Two words that differ are 1 apart.
pub fn distance(wanted: &Value, figure: &Value) -> f64 {
    match wanted.as_number().zip(figure.as_number()) {
        Some((wanted, figure)) if figure < wanted => wanted - figure + PENALTY_FOR_LOWER,
        Some((wanted, figure)) => figure - wanted,
        None => f64::from(u8::from(!wanted.to_string().eq_ignore_ascii_case(&figure.to_string()))),
    }
}
