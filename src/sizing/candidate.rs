//! Holds one code to all that a request asks, and judges how much it has in reserve.

use super::bodies::{Length, ProductLine};
use super::calculation::Calculation;
use super::duty::Duty;
use super::equipment::{Equipment, Equipped};
use super::limit::{Criterion, speed_margin};
use super::load_case::LoadCase;
use super::record::Fitness;
use super::request::{PartKind, SelectRequest};
use super::supports::Supports;
use super::travel;
use crate::catalog::sizing::SizedAs;
use crate::catalog::{Catalog, Condition};
use crate::grammar::{FieldSet, Values};
use crate::message::message;
use crate::rules::{Diagnostic, registry};

/// A part should be able to run this much faster than it has to.
const SPEED_RESERVE_PERCENT: f64 = 10.0;

/// A part should be able to travel this much farther than it has to, for both ends together.
const LEAST_OVERRUN_MM: f64 = 10.0;

/// No real load has its centre of gravity in the sliders. Where a duty gives no offsets, a part should also take the
/// moments of these.
const LIKELY_OFFSET_UP_MM: f64 = 50.0;
const LIKELY_OFFSET_SIDE_MM: f64 = 25.0;

/// Among near misses, a missing option weighs as much as a figure that is off by this factor.
const ERROR_AS_FACTOR: f64 = 2.0;

/// A missing figure weighs this much, so that a part does not look near because a limit could not be checked.
const UNKNOWN_AS_FACTOR: f64 = 10.0;

/// Why a part that meets the request is offered after others.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Drawback {
    LittleSpeedReserve,
    NoOverrun,
    OneBlock,
    WeakAgainstMoments,
    /// The calculation warns of this itself.
    WearsOutSoon,
    CostsMoreForAccuracy,
}

impl Drawback {
    pub fn note(self) -> Option<Diagnostic> {
        let message = match self {
            Self::LittleSpeedReserve => {
                message!("it has less than {percent} % of speed in reserve", percent = SPEED_RESERVE_PERCENT)
            }
            Self::NoOverrun => message!("it has less than {overrun} mm of overrun", overrun = LEAST_OVERRUN_MM),
            Self::OneBlock => message!("one block on a rail tilts under a moment, where two would not"),
            Self::WeakAgainstMoments => message!(
                "it would not last with the load {up} mm above the sliders and {side} mm aside; give the real offsets",
                up = LIKELY_OFFSET_UP_MM,
                side = LIKELY_OFFSET_SIDE_MM
            ),
            Self::CostsMoreForAccuracy => message!("it is a precision part, and no accuracy was asked for"),
            Self::WearsOutSoon => return None,
        };
        Some(registry::NOT_FIRST_CHOICE.finding(message))
    }
}

/// The duty with the load where it is likely to be, if the request does not say where it is.
pub fn with_likely_offsets(request: &SelectRequest) -> Option<Duty> {
    (request.kind != PartKind::Screw && !request.duty.has_offsets()).then(|| Duty {
        offset_up_mm: Some(LIKELY_OFFSET_UP_MM),
        offset_side_mm: Some(LIKELY_OFFSET_SIDE_MM),
        ..request.duty.clone()
    })
}

/// All that a request asks of a code.
pub struct Requirements<'s> {
    pub catalog: &'s Catalog,
    pub request: &'s SelectRequest,
    pub case: &'s LoadCase<'s>,
    /// The load case of [`with_likely_offsets`].
    pub likely_case: Option<&'s LoadCase<'s>>,
    pub equipment: Option<Equipment<'s>>,
}

pub struct Candidate<'s> {
    pub calculation: Calculation<'s>,
    pub accessories: Vec<String>,
    pub drawbacks: Vec<Drawback>,
}

impl<'s> Requirements<'s> {
    /// The plainest code of this length if it will do, else the plainest in a better grade that will, else the nearest.
    pub fn best(&self, line: &ProductLine<'s>, length: Length) -> Candidate<'s> {
        let mut best = self.bare(line, length.code);
        let fields = fields_to_improve(&best.calculation, &length.partial).filter(|fields| !fields.is_empty());
        let grades = fields.map(|fields| line.grades(&length.partial, fields, self.request.goal())).unwrap_or_default();
        for other in grades.into_iter().filter(|code| *code != length.code).map(|code| self.bare(line, code)) {
            let is_as_well_known = other.calculation.inputs.missing.len() <= best.calculation.inputs.missing.len();
            if is_as_well_known && other.shortfall() < best.shortfall() {
                best = other;
            }
        }
        if best.fitness() == Fitness::Fails {
            return best;
        }
        let drawbacks = self.drawbacks(line, &best.calculation);
        let mut best = Candidate { drawbacks, ..self.equipped(line, best) };
        best.drawbacks.extend(best.calculation.wears_out_soon().then_some(Drawback::WearsOutSoon));
        best
    }

    /// The body alone, without accessories.
    pub fn bare(&self, line: &ProductLine<'s>, code: Values) -> Candidate<'s> {
        self.candidate(line, code, None)
    }

    /// The body with the motor, cover and sensors that are asked for, or a screw with its supports.
    pub fn equipped(&self, line: &ProductLine<'s>, mut bare: Candidate<'s>) -> Candidate<'s> {
        let figures = &bare.calculation.inputs.figures;
        if line.method.kind == SizedAs::Screw {
            let supports = Supports::of(self.catalog, figures, self.case.duty);
            return if supports.is_some() { self.candidate(line, figures.values, supports) } else { bare };
        }
        match self.equipment.as_ref().map(|equipment| equipment.fit(figures)) {
            Some(Ok(Equipped { body, accessories, note })) => {
                let mut candidate = Candidate { accessories, ..self.bare(line, body) };
                candidate.calculation.findings.extend(note);
                return candidate;
            }
            Some(Err(errors)) => bare.calculation.findings.extend(errors),
            None => {}
        }
        bare
    }

    fn candidate(&self, line: &ProductLine<'s>, code: Values, supports: Option<Supports<'_>>) -> Candidate<'s> {
        let mut calculation = Calculation::new(line.method, line.figures(code), self.case, supports);
        let bounds = [
            (Criterion::Repeatability, "repeatability_mm", self.request.repeatability_mm),
            (Criterion::OverallLength, travel::length_name(line.method.kind), self.request.max_length_mm),
        ];
        for (criterion, name, most) in bounds {
            if let Some((most, figure)) = most.and_then(|most| Some((most, calculation.inputs.need(name)?))) {
                calculation.hold(criterion, figure, most);
            }
        }
        if self.request.clean_room && !calculation.inputs.settings().any(|entry| entry.clean_room) {
            let message = message!("it is not catalogued with clean-room grease");
            calculation.findings.push(registry::NO_CLEAN_ROOM_GREASE.finding(message));
        }
        let each = calculation.drive.iter().flat_map(|part| (0..part.quantity).map(|_| part.code.clone()));
        Candidate { accessories: each.collect(), calculation, drawbacks: Vec::new() }
    }

    fn drawbacks(&self, line: &ProductLine<'s>, calculation: &Calculation<'s>) -> Vec<Drawback> {
        let (request, figures) = (self.request, &calculation.inputs.figures);
        // The allowance forgives the noise of binary arithmetic, so that exactly 10 % is enough.
        let least_margin = 1.0 + SPEED_RESERVE_PERCENT / 100.0 - 1e-9;
        let travel_mm = travel::stroke_limit(line.method.kind, figures, self.case.duty);
        let is_weak = |case| {
            let likely = Calculation::new(line.method, line.figures(figures.values), case, None);
            likely.fitness() != Fitness::Meets || likely.wears_out_soon() && !calculation.wears_out_soon()
        };
        let is_precise = calculation.inputs.settings().any(|entry| entry.precision);
        let asks_for_accuracy = request.repeatability_mm.is_some() || self.chooses_precision(line);
        let drawbacks = [
            (Drawback::LittleSpeedReserve, speed_margin(&calculation.limits).is_some_and(|it| it < least_margin)),
            (Drawback::NoOverrun, travel_mm.is_some_and(|mm| mm < self.case.stroke_mm + LEAST_OVERRUN_MM)),
            (Drawback::OneBlock, request.leaves_blocks_open() && figures.number("blocks") == Some(1.0)),
            (Drawback::WeakAgainstMoments, self.likely_case.is_some_and(is_weak)),
            (Drawback::CostsMoreForAccuracy, is_precise && !asks_for_accuracy),
        ];
        drawbacks.into_iter().filter_map(|(drawback, applies)| applies.then_some(drawback)).collect()
    }

    /// Whether the request gives the grade, or a field that makes a code a precision part.
    fn chooses_precision(&self, line: &ProductLine<'s>) -> bool {
        let conditions = line.method.entries.iter().filter(|entry| entry.precision).flat_map(|entry| &entry.when);
        let mut names = conditions.flat_map(Condition::names).chain(["grade"]);
        names.any(|name| self.request.fields.keys().any(|given| given.eq_ignore_ascii_case(name)))
    }
}

/// The open fields in which another value may correct all that fails. `None` if something fails that none bears on.
fn fields_to_improve(calculation: &Calculation<'_>, partial: &Values) -> Option<FieldSet> {
    let inputs = &calculation.inputs;
    let of_limits = calculation.failed_limits().map(|limit| limit.name.improved_by().to_vec());
    // The only error that a bare body can have is that it lacks clean-room grease.
    let of_grease = calculation.errors().map(|_| {
        let entries = inputs.method.entries.iter().filter(|entry| entry.clean_room);
        entries.flat_map(|entry| &entry.when).flat_map(Condition::names).collect()
    });
    of_limits.chain(of_grease).try_fold(FieldSet::NONE, |fields, names| {
        let open = inputs.figures.scheme.fields_behind(names) - partial.known();
        (!open.is_empty()).then_some(fields | open)
    })
}

impl Candidate<'_> {
    pub fn code(&self) -> String {
        let figures = &self.calculation.inputs.figures;
        figures.scheme.code(&figures.values)
    }

    pub fn fitness(&self) -> Fitness {
        self.calculation.fitness()
    }

    pub fn has_finding(&self, rule: &registry::BuiltinRule) -> bool {
        self.calculation.findings.iter().any(|finding| *finding.rule == *rule.id)
    }

    /// Whether it would meet the request but for a motor, a cover, a sensor or supports that are not made for it.
    pub fn lacks_only_accessories(&self) -> bool {
        let calculation = &self.calculation;
        let holds = calculation.failed_limits().next().is_none() && calculation.inputs.missing.is_empty();
        holds && self.fitness() == Fitness::Fails && !self.has_finding(registry::NO_CLEAN_ROOM_GREASE)
    }

    /// How far it is from meeting the request: the sum of the logarithms of the factors by which it is off.
    pub fn shortfall(&self) -> f64 {
        // Life goes with the cube of the load, and would otherwise outweigh all else.
        let weight = |name| if name == Criterion::Life { 1.0 / 3.0 } else { 1.0 };
        let calculation = &self.calculation;
        let limits: f64 = calculation.failed_limits().map(|limit| -limit.margin().ln() * weight(limit.name)).sum();
        let (errors, unknowns) = (calculation.errors().count() as f64, calculation.inputs.missing.len() as f64);
        limits + errors * ERROR_AS_FACTOR.ln() + unknowns * UNKNOWN_AS_FACTOR.ln()
    }

    /// Whether the next length of the body may pass where this one fails.
    pub fn may_pass_in_another_length(&self) -> bool {
        use Criterion::{Buckling, CriticalSpeed, OverallLength, Speed};
        let mut failed = self.calculation.failed_limits().map(|limit| limit.name);
        if self.calculation.kind() != SizedAs::Actuator {
            // The next length of a rail or a screw is shorter, since it goes without overrun.
            return failed.all(|name| matches!(name, OverallLength | CriticalSpeed | Buckling))
                && self.calculation.errors().next().is_none();
        }
        // A longer actuator may have a cover or a speed that this one lacks. It is no stronger, and has the same mounts.
        let of_body = [registry::MOTOR_DOES_NOT_FIT, registry::ACCESSORIES_CLASH, registry::NO_CLEAN_ROOM_GREASE];
        failed.all(|name| name == Speed) && !of_body.into_iter().any(|rule| self.has_finding(rule))
    }
}
