//! The parts of one axis: the given codes are sized, and the others are selected to go with them and with the motor.

use super::error::MachineError;
use super::motor::{Motor, own_mount_help};
use super::motor_check::MotorCheck;
use super::profile::profile;
use super::record::AxisPart;
use super::request::{AxisRequest, PartRequest};
use crate::catalog::sizing::SizedAs;
use crate::catalog::{Catalog, SchemeKind};
use crate::message::{join_clauses, message};
use crate::rules::{Diagnostic, Severity, registry};
use crate::sizing::{CUT_OVERRUN_MM, Duty, DutyError, Fitness, Offer, PartKind, SelectRequest, Selection, Sizing};

/// If the motor cannot drive the first offer, so many are tried. Each lead of each size comes before any variant.
const OFFERS_FOR_A_MOTOR: usize = 60;

pub struct PartSearch<'s> {
    pub catalog: &'s Catalog,
    pub axis: &'s AxisRequest,
    pub duty: &'s Duty,
    /// The travel that the duty needs.
    pub stroke_mm: f64,
    pub motor: Option<&'s Motor>,
}

/// The parts of an axis, and an error for each that could not be found.
pub struct Parts {
    pub found: Vec<AxisPart>,
    pub lacking: Vec<Diagnostic>,
}

impl PartSearch<'_> {
    pub fn run(&self) -> Result<Parts, MachineError> {
        let (axis, count) = (self.axis, self.axis.code.len() + self.axis.select.len());
        if count == 0 {
            let help =
                message!("give a `code` to check, or let `select: actuator` or `select: [screw, guide]` find one");
            return Err(MachineError::new(message!("it has no part")).with_help(help).under("name"));
        } else if count > 2 {
            return Err(self.too_many());
        } else if axis.code.iter().any(|code| code.trim().is_empty()) {
            return Err(MachineError::new(message!("the code is empty")).under("code"));
        }
        let catalog = self.catalog.of_maker(axis.maker.as_deref().unwrap_or_default());
        let given = axis.code.iter().map(|code| sized_part(catalog, code, self.duty));
        let mut parts = Parts { found: given.collect::<Result<_, _>>()?, lacking: Vec::new() };
        let kinds = parts.found.iter().filter_map(|part| part.kind).chain(axis.select.iter().map(|part| part.kind));
        if let [one, other] = kinds.collect::<Vec<_>>()[..]
            && (one == PartKind::Guide) == (other == PartKind::Guide)
        {
            return Err(self.too_many());
        }

        // A rail's length goes in steps of its hole pitch and a screw's does not, so the rail is settled first.
        let mut wanted: Vec<_> = axis.select.iter().collect();
        wanted.sort_by_key(|part| part.kind != PartKind::Guide);
        for part in wanted {
            match self.select(part, parts.found.iter().find_map(AxisPart::travel_mm))? {
                Ok(found) => parts.found.push(found),
                Err(finding) => parts.lacking.push(finding),
            }
        }
        parts.found[axis.code.len()..]
            .sort_by_key(|found| axis.select.iter().position(|it| Some(it.kind) == found.kind));
        if count > 1 {
            // The offsets are for the guide and the supports for the screw, so neither part uses the whole duty.
            for part in &mut parts.found {
                part.sizing.diagnostics.retain(|finding| *finding.rule != *registry::FIGURE_NOT_USED.id);
            }
        }
        Ok(parts)
    }

    fn too_many(&self) -> MachineError {
        MachineError::new(message!("an axis has one actuator or screw, and one guide, at most"))
            .with_help(message!("for a second rail, give `rail_span`; for a second axis of the same kind, `quantity`"))
            .under(if self.axis.select.is_empty() { "code" } else { "select" })
    }

    /// The first offer that the motor can drive, or else the first. `travel_mm` is that of the axis's other part.
    fn select(&self, part: &PartRequest, travel_mm: Option<f64>) -> Result<Result<AxisPart, Diagnostic>, MachineError> {
        let mut request = self.request(part);
        let matching_mm = travel_mm.map(|travel_mm| travel_mm - CUT_OVERRUN_MM).filter(|mm| *mm > self.stroke_mm);
        let matching = matching_mm.filter(|_| part.kind != PartKind::Actuator).and_then(|stroke_mm| {
            let mut longer = request.clone();
            longer.duty.stroke_mm = Some(stroke_mm);
            let selection = self.catalog.select(&longer).ok().filter(|selection| !selection.results.is_empty())?;
            request = longer;
            Some(selection)
        });
        let selection = matching.map_or_else(|| self.catalog.select(&request), Ok).map_err(under_its_key)?;
        let Some(first) = selection.results.first() else { return Ok(Err(nothing_found(part.kind, &selection))) };
        if !self.overloads_the_motor(&first.sizing) {
            return Ok(Ok(selected_part(first, part.kind, selection.reason.clone())));
        }
        request.limit = OFFERS_FOR_A_MOTOR;
        let further = self.catalog.select(&request).map_err(under_its_key)?;
        let (offer, reason) = match further.results.iter().find(|offer| !self.overloads_the_motor(&offer.sizing)) {
            Some(offer) => {
                let code = offer.sizing.code.as_deref().unwrap_or_default();
                (offer, message!("{code} is the first that passes and that the motor can drive.", code))
            }
            None => (first, message!("The motor can drive none of the parts that were tried, so the first is shown.")),
        };
        Ok(Ok(selected_part(offer, part.kind, reason)))
    }

    fn request(&self, part: &PartRequest) -> SelectRequest {
        let of_actuator = |option: Option<String>| option.filter(|_| part.kind == PartKind::Actuator);
        SelectRequest {
            repeatability_mm: part.repeatability_mm,
            max_length_mm: part.max_length_mm,
            clean_room: part.clean_room,
            motor: of_actuator(self.axis.motor_to_mount()),
            cover: of_actuator(self.axis.cover.clone()),
            sensor: of_actuator(self.axis.sensor.clone()),
            maker: part.maker.clone().or_else(|| self.axis.maker.clone()),
            series: part.series.clone(),
            fields: part.fields.clone(),
            consult: part.consult,
            limit: 1,
            ..SelectRequest::new(part.kind, self.duty.clone())
        }
    }

    fn overloads_the_motor(&self, sizing: &Sizing) -> bool {
        self.motor.zip(sizing.motor.as_ref()).is_some_and(|(motor, load)| {
            let phases = profile(&sizing.motion, self.duty, Some(load), motor.figures.rotor_inertia_kg_m2);
            MotorCheck::new(motor, Some(load), &phases).fitness == Fitness::Fails
        })
    }
}

/// The keys that only a selection has stand under `select`.
fn under_its_key(fault: DutyError) -> MachineError {
    let is_of_select = ["series", "fields", "repeatability", "max_length", "clean_room"].contains(&fault.name);
    if is_of_select { MachineError::from(fault).under("select") } else { fault.into() }
}

/// A part that is given by its code, or by the name of its model.
pub fn sized_part(catalog: &Catalog, code: &str, duty: &Duty) -> Result<AxisPart, DutyError> {
    let (sizing, check) = (catalog.size(code, duty)?, catalog.check(code));
    let kind = check.fields.scheme.and_then(|scheme| scheme.sizing.as_ref()).map(|method| match method.kind {
        SizedAs::Actuator => PartKind::Actuator,
        SizedAs::Guide => PartKind::Guide,
        SizedAs::Screw => PartKind::Screw,
    });
    let rails = 1 + u32::from(kind == Some(PartKind::Guide) && duty.rail_span_mm.is_some());
    let is_loose_block = check.fields.scheme.is_some_and(|scheme| scheme.info.kind == Some(SchemeKind::GuideBlock));
    let on_each_rail = duty.blocks.filter(|_| is_loose_block).map_or(1, u32::from);
    let completed = sizing.assumptions.iter().find(|assumed| assumed.name == "code");
    Ok(AxisPart {
        code: completed.map_or_else(|| code.trim().to_owned(), |assumed| assumed.value.to_string()),
        quantity: rails * on_each_rail,
        maker: check.maker.map(str::to_owned),
        reason: None,
        sizing,
        kind,
    })
}

fn selected_part(offer: &Offer<'_>, kind: PartKind, reason: String) -> AxisPart {
    let mut sizing = offer.sizing.clone();
    // It tells the reader to order two, which the bill already does.
    sizing.diagnostics.retain(|finding| *finding.rule != *registry::ONE_CODE_PER_RAIL.id);
    AxisPart {
        code: sizing.code.clone().unwrap_or_default(),
        quantity: offer.quantity,
        maker: offer.explanation.check.maker.map(str::to_owned),
        reason: Some(reason),
        sizing,
        kind: Some(kind),
    }
}

fn nothing_found(kind: PartKind, selection: &Selection<'_>) -> Diagnostic {
    let nearest = selection.nearest.iter().chain(&selection.not_sized).find_map(|sizing| {
        let fault = sizing.diagnostics.iter().find(|finding| finding.severity == Severity::Error)?;
        Some(message!("{code} comes nearest: {fault}", code = sizing.code.as_ref()?, fault = fault.message))
    });
    let to_confirm = selection.to_confirm.as_ref().map(|code| {
        message!("{code} would do if its maker confirms it; give `consult: true` under `select` to take it", code)
    });
    let message = message!("no {kind} is selected. {reason}", kind = kind.words(), reason = selection.reason);
    let mut faults = selection.nearest.iter().take(1).flat_map(|sizing| &sizing.diagnostics);
    let lacks_a_mount = faults.any(|finding| *finding.rule == *registry::MOTOR_DOES_NOT_FIT.id);
    let help = to_confirm.or(nearest).into_iter().chain(lacks_a_mount.then(own_mount_help));
    registry::NO_PART_MEETS_DUTY.finding(message).with_help(Some(join_clauses(help)).filter(|help| !help.is_empty()))
}
