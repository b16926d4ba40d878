//! Holds one candidate to all that a request asks.

use super::equipment::{ACCESSORIES_CLASH, Equipment, Fitted, Lack, MOTOR_DOES_NOT_FIT};
use super::job::Job;
use super::range::Range;
use super::sheet::Sheet;
use super::{Criterion, Fitness, PartKind, SelectRequest, Sizing, travel};
use crate::accessories::motor::Tail;
use crate::catalog::{Catalog, Figures};
use crate::check::Check;
use crate::configure::Goal;
use crate::grammar::{FieldSet, Values};
use crate::rules::Severity;

const CLEAN_ROOM: &str = "_clean_room";
const NO_CLEAN_ROOM: &str = "no-clean-room-grease";

/// Among near misses, a missing option weighs as much as a figure that is off by this factor.
const REFUSAL_AS_FACTOR: f64 = 2.0;

/// A limit that cannot be checked must not pass for one that holds.
const UNKNOWN_AS_FACTOR: f64 = 10.0;

pub struct Trials<'s> {
    pub equipment: Option<Equipment<'s>>,
    pub request: &'s SelectRequest,
    pub job: &'s Job<'s>,
}

pub struct Trial<'s> {
    pub sheet: Sheet<'s>,
    pub accessories: Vec<String>,
}

impl<'s> Trials<'s> {
    pub fn new(catalog: &'s Catalog, request: &'s SelectRequest, job: &'s Job<'s>) -> Self {
        Self { equipment: Equipment::of(catalog, request), request, job }
    }

    pub fn goal(&self) -> Goal {
        self.request.goal()
    }

    /// `plain` if it will do, else the plainest completion of `partial` in a better grade that will, else the nearest.
    pub fn best(&self, range: &Range<'s>, partial: &Values, plain: Values) -> Trial<'s> {
        let mut best = self.bare(range, plain);
        let fields = self.fields_to_improve(&best, partial).filter(|fields| !fields.is_empty());
        let variants = fields.map(|fields| range.variants(partial, fields, self.goal())).unwrap_or_default();
        for trial in variants.into_iter().filter(|code| *code != plain).map(|code| self.bare(range, code)) {
            if trial.sheet.missing.len() <= best.sheet.missing.len() && trial.shortfall() < best.shortfall() {
                best = trial;
            }
        }
        if best.sheet.fitness() == Fitness::Fails { best } else { self.equipped(range, best) }
    }

    /// `None` if something fails that no open field bears on.
    fn fields_to_improve(&self, trial: &Trial<'_>, partial: &Values) -> Option<FieldSet> {
        let sheet = &trial.sheet;
        let wants = sheet.failed().map(|limit| limit.name.improved_by());
        wants.chain((sheet.refusals() > 0).then_some(&[CLEAN_ROOM][..])).try_fold(FieldSet::NONE, |fields, names| {
            let open = sheet.figures.scheme.fields_behind(names.iter().copied()) - partial.known();
            (!open.is_empty()).then_some(fields | open)
        })
    }

    /// The body alone, without accessories.
    pub fn bare(&self, range: &Range<'s>, code: Values) -> Trial<'s> {
        let mut sheet = Sheet::of(range.kind, Figures::new(range.scheme, code), self.job);
        let bounds = [
            (Criterion::Repeatability, "repeatability_mm", self.request.repeatability_mm),
            (Criterion::OverallLength, travel::cut_length(range.kind), self.request.max_length_mm),
        ];
        for (criterion, name, most) in bounds {
            if let Some((most, figure)) = most.and_then(|most| Some((most, sheet.need(name)?))) {
                sheet.hold(criterion, figure, most);
            }
        }
        if self.request.clean_room && sheet.figures.get(CLEAN_ROOM).is_none() {
            sheet.remark(NO_CLEAN_ROOM, Severity::Error, "it is not catalogued with clean-room grease");
        }
        Trial { sheet, accessories: Vec::new() }
    }

    /// The body with the motor, cover and sensors that are asked for.
    pub fn equipped(&self, range: &Range<'s>, trial: Trial<'s>) -> Trial<'s> {
        let Some(equipment) = &self.equipment else { return trial };
        match equipment.fit(&trial.sheet.figures) {
            Ok(Fitted { body, accessories, motor_tail }) => {
                let mut sheet = self.bare(range, body).sheet;
                if let Some(tail) = motor_tail {
                    sheet.remark(Tail::RULE, Severity::Note, tail.words());
                }
                Trial { sheet, accessories }
            }
            Err(lacks) => trial.lacking(lacks),
        }
    }
}

impl Trial<'_> {
    fn lacking(mut self, lacks: Vec<Lack>) -> Self {
        lacks.into_iter().for_each(|(rule, words)| self.sheet.remark(rule, Severity::Error, words));
        self
    }

    pub fn code(&self) -> String {
        self.sheet.figures.scheme.code(&self.sheet.figures.values)
    }

    pub fn has_motor_tail(&self) -> bool {
        self.sheet.remarks.iter().any(|(rule, ..)| *rule == Tail::RULE)
    }

    /// How far it is from meeting the request: the sum of the logarithms of the factors by which it is off.
    pub fn shortfall(&self) -> f64 {
        // Life goes with the cube of the load, and would otherwise outweigh all else.
        let weight = |name| if name == Criterion::Life { 1.0 / 3.0 } else { 1.0 };
        let limits: f64 = self.sheet.failed().map(|limit| -limit.margin().ln() * weight(limit.name)).sum();
        let (refusals, unknowns) = (self.sheet.refusals() as f64, self.sheet.missing.len() as f64);
        limits + refusals * REFUSAL_AS_FACTOR.ln() + unknowns * UNKNOWN_AS_FACTOR.ln()
    }

    /// A longer body may have a cover or a speed that this one lacks, but it is no stronger, and has the same mounts.
    pub fn is_hopeless_if_longer(&self) -> bool {
        let is_of_body = |rule| [MOTOR_DOES_NOT_FIT, ACCESSORIES_CLASH, NO_CLEAN_ROOM].contains(rule);
        self.sheet.failed().any(|limit| limit.name != Criterion::Speed)
            || self.sheet.remarks.iter().any(|(rule, ..)| is_of_body(rule))
    }

    pub fn finish(mut self, kind: PartKind, check: &Check<'_>) -> Sizing {
        self.sheet.annotate(kind);
        self.sheet.finish(check)
    }
}
