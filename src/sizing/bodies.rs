//! Lists the bodies that a request leaves to choose from, and completes a body to the plainest code for a stroke.
//!
//! A body is a size and shape of part, such as MCM06 with a 10 mm lead and one slider, in no length or grade yet.

use std::cmp::Ordering;
use std::collections::HashMap;

use super::duty::{Duty, DutyError, one_of};
use super::load_case::LoadCase;
use super::request::SelectRequest;
use super::travel::{self, Cut};
use crate::catalog::sizing::{SizedAs, SizingMethod};
use crate::catalog::{Catalog, Figures, Scheme};
use crate::configure::{Goal, Numbers, Solver, choose};
use crate::grammar::{FieldSet, Slot, Value, Values};
use crate::message::{labelled, message};
use crate::rules::verdict;

/// A scheme that has a sizing method.
pub struct ProductLine<'c> {
    pub scheme: &'c Scheme,
    pub method: &'c SizingMethod,
    /// The values to prefer where nothing asks for others.
    plain: Values,
}

#[derive(Clone, Copy)]
pub struct Body<'l> {
    pub line: &'l ProductLine<'l>,
    pub values: Values,
    /// Its place among all the bodies of a request, from small to large.
    pub size_rank: usize,
}

/// A body in one length.
#[derive(Clone, Copy)]
pub struct Length {
    /// The body's own fields and the length. A better grade has these too.
    pub partial: Values,
    /// The plainest completion.
    pub code: Values,
}

impl<'c> ProductLine<'c> {
    pub fn of(catalog: &'c Catalog, scheme: &'c Scheme) -> Option<Self> {
        let method = scheme.sizing.as_ref()?;
        let plain = method.offer.plain_code.as_ref().map(|code| catalog.of_maker_of(scheme).check(code));
        let plain = plain.filter(|check| check.scheme == Some(scheme.name())).map(|check| check.fields.values);
        Some(Self { scheme, method, plain: plain.unwrap_or(scheme.typical) })
    }

    /// The lines that `select` may offer for a request.
    pub fn offered(catalog: &'c Catalog, request: &SelectRequest) -> Result<Vec<Self>, DutyError> {
        let sized = catalog.sized_as(request.kind.sized_as()).filter_map(|scheme| Self::of(catalog, scheme));
        let mut lines: Vec<_> = sized.filter(|line| !line.method.offer.body_fields.is_empty()).collect();
        if let Some(name) = request.maker.as_deref().map(str::trim) {
            let name = catalog.maker(name).map_or(name, |maker| &maker.maker);
            one_of("maker", name, lines.iter().map(|line| line.scheme.info.maker.clone()).collect())?;
            lines.retain(|line| line.scheme.info.maker.eq_ignore_ascii_case(name));
        } else if request.series.is_none() {
            // The trade's names repeat the makers' own parts at lower ratings, so they are offered only when asked for.
            lines.retain(|line| !line.scheme.many_sellers);
        }
        Ok(lines)
    }

    pub fn figures(&self, values: Values) -> Figures<'c> {
        Figures::new(self.scheme, values)
    }

    fn solver(&self, goal: Goal) -> Solver<'_> {
        Solver::new(self.scheme, goal).near(&self.plain)
    }

    /// The plainest completion: a valid one if there is any, else one that `goal` allows.
    fn complete(&self, partial: &Values, goal: Goal) -> Option<Values> {
        let solver = self.solver(Goal::Valid);
        // Most bodies take all the plain values, and testing those is much quicker than a search that ends in them.
        let open = self.plain.known() - partial.known();
        let all_plain = open.iter().fold(*partial, |code, field| code.with(field, self.plain.get(field)));
        let valid = solver.complete(&all_plain).or_else(|| solver.complete(partial));
        valid.or_else(|| (goal != Goal::Valid).then(|| self.solver(goal).complete(partial))?)
    }

    /// Writes the duty's blocks and rails into a guide's code, where it has not got them.
    pub fn with_layout(&self, values: Values, duty: &Duty) -> Values {
        let count = |given: Option<u8>, span: Option<f64>| given.unwrap_or(1 + u8::from(span.is_some()));
        let layout =
            [("blocks", count(duty.blocks, duty.slider_span_mm)), ("rails", count(duty.rails, duty.rail_span_mm))];
        layout.into_iter().fold(values, |values, (name, count)| match self.count_slot(name, count) {
            Some((field, slot)) if !values.has(field) => values.with(field, slot),
            _ => values,
        })
    }

    fn count_slot(&self, name: &str, count: u8) -> Option<(usize, Slot)> {
        let field = self.scheme.field_index(name).filter(|_| self.method.kind == SizedAs::Guide)?;
        Some((field, self.scheme.fields[field].slot_of(&Value::Number(count.into()))?))
    }

    /// `body` in each length that gives the stroke, shortest first.
    pub fn lengths(&self, body: Values, case: &LoadCase<'_>, goal: Goal, cut: Cut) -> impl Iterator<Item = Length> {
        let (solver, kind) = (self.solver(goal), self.method.kind);
        let free = self.method.offer.length_field.filter(|field| !body.has(*field));
        let any_code = self.complete(&body, goal);
        let partials = free.zip(any_code).into_iter().flat_map(move |(field, any_code)| {
            let cut_mm = travel::length_to_cut(kind, &self.figures(any_code), case.duty, case.stroke_mm, cut);
            let partials = self.slots_from(field, cut_mm.unwrap_or(case.stroke_mm)).map(move |it| body.with(field, it));
            partials.filter(move |partial| solver.broken_on(field, partial).is_none())
        });
        let completed =
            partials.filter_map(move |partial| Some(Length { partial, code: self.complete(&partial, goal)? }));
        let is_long_enough = move |length: &Length| {
            travel::stroke(kind, &self.figures(length.code), case.duty)
                .is_none_or(|stroke_mm| stroke_mm >= case.stroke_mm)
        };
        let as_given = any_code.filter(|_| free.is_none()).map(|code| Length { partial: body, code });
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
        let (field, solver) = (self.method.offer.length_field?, self.solver(goal));
        let slots =
            self.scheme.domains[field].iter().map(|class| self.scheme.fields[field].slot_near(*class, u64::MAX));
        let mut partials = slots.rev().map(|slot| body.with(field, slot));
        partials.find_map(|partial| solver.broken_on(field, &partial).is_none().then(|| solver.complete(&partial))?)
    }

    /// The completions of `partial` that differ in `fields`, plainest first.
    pub fn grades(&self, partial: &Values, fields: FieldSet, goal: Goal) -> Vec<Values> {
        let chosen = fields | partial.known();
        let found = self.solver(goal).distinct(partial, fields, Numbers::First);
        let mut codes: Vec<_> = found.filter_map(|code| self.complete(&code.only(chosen), goal)).collect();
        let distance = |code: &Values, field| u32::from(code.class(field).abs_diff(self.plain.class(field)));
        let plainness = |code: &Values| fields.iter().map(|field| distance(code, field)).sum::<u32>();
        codes.sort_by_cached_key(|code| (verdict(self.scheme, code), plainness(code)));
        codes
    }
}

/// The bodies in families, in the order of their smallest members.
///
/// The members of a family are one maker's, and have the
/// same rail or shaft and the same lead: they differ in such things as the length of the block or the shape of the nut.
pub fn families<'l>(
    catalog: &Catalog,
    lines: &'l [ProductLine<'l>],
    request: &SelectRequest,
) -> Result<Vec<Vec<Body<'l>>>, DutyError> {
    let mut bodies = measured_bodies(catalog, lines, request)?;
    bodies.sort_by(|one, other| {
        let mut orders = one.bulk.iter().zip(&other.bulk).map(|(one, other)| one.total_cmp(other));
        orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    });
    let (mut families, mut positions) = (Vec::<Vec<Body<'l>>>::new(), HashMap::new());
    for (size_rank, Measured { body, family, .. }) in bodies.into_iter().enumerate() {
        let position = *positions.entry((&body.line.scheme.info.maker, family)).or_insert_with(|| {
            families.push(Vec::new());
            families.len() - 1
        });
        families[position].push(Body { size_rank, ..body });
    }
    Ok(families)
}

#[derive(Clone, Copy)]
struct Measured<'l> {
    body: Body<'l>,
    /// The figures that make one part smaller than another, the most important first.
    bulk: [f64; 4],
    /// The figures that the members of a family share, as bits so that they can be hashed. The rated distance
    /// tells rollers from balls, and the DN limit a ground screw from a rolled one.
    family: [u64; 4],
}

impl<'l> Measured<'l> {
    fn new(body: Body<'l>, figures: &Figures<'_>) -> Self {
        // A part that lacks a figure comes last.
        let figure = |name| figures.number(name).unwrap_or(f64::INFINITY);
        let (bulk, family) = match body.line.method.kind {
            SizedAs::Actuator => (
                ["rail_width_mm", "sliders", "guide_static_load_n", "lead_mm"].map(figure),
                ["sliders", "rail_width_mm", "guide_rated_distance_km", "lead_mm"],
            ),
            SizedAs::Guide => {
                let section = figure("height_mm") * figure("block_width_mm");
                (
                    [section, figure("block_length_mm"), figure("rail_width_mm"), figure("block_mass_kg")],
                    ["blocks", "rail_width_mm", "guide_rated_distance_km", "rail_height_mm"],
                )
            }
            SizedAs::Screw => (
                ["shaft_diameter_mm", "nut_diameter_mm", "nut_length_mm", "lead_mm"].map(figure),
                ["nuts", "shaft_diameter_mm", "dn_limit", "lead_mm"],
            ),
        };
        Self { body, bulk, family: family.map(|name| figure(name).to_bits()) }
    }

    /// The same guide with a second block on each rail.
    fn with_two_blocks(mut self) -> Option<Self> {
        let (field, slot) = self.body.line.count_slot("blocks", 2)?;
        self.body.values.set(field, slot);
        self.family[0] = 2f64.to_bits();
        Some(self)
    }
}

fn measured_bodies<'l>(
    catalog: &Catalog,
    lines: &'l [ProductLine<'l>],
    request: &SelectRequest,
) -> Result<Vec<Measured<'l>>, DutyError> {
    let choices: Vec<_> = request.fields.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect();
    let (mut bodies, mut all_series, mut faults) = (Vec::new(), Vec::new(), Vec::new());
    for line in lines {
        let start = match choose(catalog, line.scheme.name(), &choices) {
            Ok(chosen) if chosen.unwritable.is_empty() => line.with_layout(chosen.values, &request.duty),
            other => {
                let fault = other.map_or_else(|fault| fault.to_string(), |chosen| chosen.unwritable[0].message.clone());
                faults.push(labelled(line.scheme.name(), fault));
                continue;
            }
        };
        if line.method.kind == SizedAs::Guide {
            travel::validate_layout(&line.figures(start), &request.duty)?;
        }
        // The series need not be a body field, as where one only repeats another. Asking for a series makes it one.
        let of_series = line.scheme.fields_behind(request.series.as_ref().map(|_| "series"));
        let fields = line.method.offer.body_fields | of_series;
        for code in line.solver(request.goal()).distinct(&start, fields, Numbers::First) {
            let figures = line.figures(code);
            if request.series.is_some() {
                let series = figures.get("series").map_or(line.scheme.name().to_uppercase(), |name| name.to_string());
                let is_wanted = request.series().any(|wanted| wanted.eq_ignore_ascii_case(&series));
                all_series.push(series);
                if !is_wanted {
                    continue;
                }
            }
            let measured =
                Measured::new(Body { line, values: code.only(fields | start.known()), size_rank: 0 }, &figures);
            bodies.extend(measured.with_two_blocks().filter(|_| request.leaves_blocks_open()));
            bodies.push(measured);
        }
    }
    if faults.len() == lines.len() && !faults.is_empty() {
        faults.insert(0, message!("suit no {kind}", kind = request.kind.words()));
        return Err(DutyError::new("fields", faults.join("\n")));
    }
    if let Err(fault) = request.series().try_for_each(|wanted| one_of("series", wanted, all_series.clone())) {
        if request.consult {
            return Err(fault);
        }
        // The series may be real, and have only bodies that the maker must confirm.
        measured_bodies(catalog, lines, &request.consulting())?;
    }
    Ok(bodies)
}
