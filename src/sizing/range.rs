//! The bodies of one scheme, and the plainest complete code of each for a stroke.

use super::job::Job;
use super::{Duty, PartKind, travel};
use crate::catalog::{Catalog, Figures, Scheme};
use crate::configure::{Goal, Numbers, Solver};
use crate::grammar::{FieldSet, Slot, Value, Values};
use crate::rules::verdict;

/// A part that is cut to length is offered in whole centimetres.
const LENGTH_STEP_MM: f64 = 10.0;

pub struct Range<'c> {
    pub scheme: &'c Scheme,
    pub kind: PartKind,
    /// The fields that tell one body from another. None, if the scheme is sized and never offered.
    pub body_fields: FieldSet,
    /// The field that the stroke decides.
    pub length: Option<usize>,
    /// The values to prefer where nothing asks for others.
    plain: Values,
}

impl<'c> Range<'c> {
    pub fn of(catalog: &'c Catalog, scheme: &'c Scheme) -> Option<Self> {
        let figures = Figures::new(scheme, scheme.blank());
        let kind = PartKind::of(&figures)?;
        let fields = |name| -> FieldSet {
            let names = figures.get(name);
            names.iter().flat_map(Value::members).filter_map(|name| scheme.field_index(name.as_text()?)).collect()
        };
        let plain = figures.get("_plain_code").map(|code| catalog.of_maker_of(scheme).check(&code.to_string()));
        let plain = plain.filter(|check| check.scheme == Some(scheme.name())).map(|check| check.fields.values);
        Some(Self {
            scheme,
            kind,
            body_fields: fields("_body_fields"),
            length: fields("_length_field").iter().next(),
            plain: plain.unwrap_or(scheme.typical),
        })
    }

    pub fn solver(&self, goal: Goal) -> Solver<'_> {
        Solver::new(self.scheme, goal).near(&self.plain)
    }

    /// The plainest completion: a valid one if there is any, else one that `goal` allows.
    pub fn complete(&self, partial: &Values, goal: Goal) -> Option<Values> {
        let valid = self.solver(Goal::Valid).complete(partial);
        valid.or_else(|| (goal != Goal::Valid).then(|| self.solver(goal).complete(partial))?)
    }

    /// Writes the duty's blocks and rails into a guide's code, where it has not got them.
    pub fn with_layout(&self, mut values: Values, duty: &Duty) -> Values {
        let count = |given: Option<u8>, span: Option<f64>| given.unwrap_or(1 + u8::from(span.is_some()));
        let layout =
            [("blocks", count(duty.blocks, duty.slider_span_mm)), ("rails", count(duty.rails, duty.rail_span_mm))];
        for (name, count) in layout.into_iter().filter(|_| self.kind == PartKind::Guide) {
            if let Some(field) = self.scheme.field_index(name).filter(|field| !values.has(*field))
                && let Some(slot) = self.scheme.fields[field].slot_of(&Value::Number(count.into()))
            {
                values.set(field, slot);
            }
        }
        values
    }

    /// `body` in each length that gives the stroke, shortest first, with its plainest completion.
    pub fn lengths(&self, body: Values, job: &Job<'_>, goal: Goal) -> impl Iterator<Item = (Values, Values)> {
        let solver = self.solver(goal);
        let free = self.length.filter(|field| !body.has(*field));
        let witness = solver.complete(&body);
        let slots = free.zip(witness).into_iter().flat_map(move |(field, witness)| {
            let dead_mm = travel::dead_length(self.kind, &Figures::new(self.scheme, witness), job.duty);
            let cut_mm = dead_mm.map(|dead_mm| ((job.stroke_mm + dead_mm) / LENGTH_STEP_MM).ceil() * LENGTH_STEP_MM);
            self.slots_from(field, cut_mm.unwrap_or(job.stroke_mm)).map(move |slot| (field, body.with(field, slot)))
        });
        let completed = slots
            .filter(move |(field, partial)| solver.broken_on(*field, partial).is_none())
            .filter_map(move |(_, partial)| Some((partial, self.complete(&partial, goal)?)));
        let is_long_enough = move |(_, code): &(Values, Values)| {
            let stroke_mm = travel::stroke(self.kind, &Figures::new(self.scheme, *code), job.duty);
            stroke_mm.is_none_or(|stroke_mm| stroke_mm >= job.stroke_mm)
        };
        let as_given = witness.filter(|_| free.is_none()).map(|code| (body, code));
        completed.filter(is_long_enough).chain(as_given)
    }

    /// The first value of each class of a length that is not below `least_mm`.
    fn slots_from(&self, field: usize, least_mm: f64) -> impl Iterator<Item = Slot> {
        let described = &self.scheme.fields[field];
        let raw = described.number.as_ref().map_or(0, |number| (least_mm / number.times).ceil() as u64);
        let slots = self.scheme.domains[field].iter().map(move |class| described.slot_near(*class, raw));
        slots.filter(move |slot| described.value(*slot).and_then(|value| value.as_number()) >= Some(least_mm))
    }

    /// `body` as long as it is made.
    pub fn longest(&self, body: &Values, goal: Goal) -> Option<Values> {
        let (field, solver) = (self.length?, self.solver(goal));
        let slots =
            self.scheme.domains[field].iter().map(|class| self.scheme.fields[field].slot_near(*class, u64::MAX));
        let mut partials = slots.rev().map(|slot| body.with(field, slot));
        partials.find_map(|partial| solver.broken_on(field, &partial).is_none().then(|| solver.complete(&partial))?)
    }

    /// The completions of `partial` that differ in `fields`, plainest first.
    pub fn variants(&self, partial: &Values, fields: FieldSet, goal: Goal) -> Vec<Values> {
        let chosen = fields | partial.known();
        let found = self.solver(goal).distinct(partial, fields, Numbers::First);
        let mut codes: Vec<_> = found.filter_map(|code| self.complete(&code.only(chosen), goal)).collect();
        let distance = |code: &Values, field| u32::from(code.class(field).abs_diff(self.plain.class(field)));
        let plainness = |code: &Values| fields.iter().map(|field| distance(code, field)).sum::<u32>();
        codes.sort_by_cached_key(|code| (verdict(self.scheme, code), plainness(code)));
        codes
    }
}
