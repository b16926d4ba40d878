//! What to order for one axis.

use super::motor::{Motor, own_mount_help};
use super::record::AxisPart;
use super::request::AxisRequest;
use crate::bom::{Bill, BillLine, BomError, BomRequest, bill_for, note_gaps};
use crate::catalog::{Catalog, SchemeKind};
use crate::check::status_finding;
use crate::message::{join_clauses, message};
use crate::rules::registry;
use crate::sizing::{Duty, PartKind};

/// The bill of each part with its accessories. A part takes over the code that its bill gives it.
pub fn bills(
    catalog: &Catalog,
    axis: &AxisRequest,
    duty: &Duty,
    parts: &mut [AxisPart],
) -> Result<Vec<Bill>, BomError> {
    let mut orders: Vec<_> = parts.iter().map(|part| order(axis, duty, part)).collect();
    if axis.sensor.is_some() {
        ask_for(catalog, &mut orders, |order| order.sensor.clone_from(&axis.sensor));
    }
    if axis.cover.is_some() {
        ask_for(catalog, &mut orders, |order| order.cover.clone_from(&axis.cover));
    }
    for further in &axis.with {
        ask_for(catalog, &mut orders, |order| order.with.push(further.clone()));
    }
    if axis.split || axis.assembled {
        ask_for(catalog, &mut orders, |order| (order.split, order.assembled) = (axis.split, axis.assembled));
    }
    let bill_of = |(order, part): (&BomRequest, &mut AxisPart)| {
        let mut bill = note_gaps(bill_for(catalog, order)?);
        follow_end_fixing(&mut bill, part, order.quantity);
        if let Some(body) = bill.body() {
            part.code.clone_from(&body.code);
        }
        let of_mounts = bill.diagnostics.iter_mut().map(|found| &mut found.diagnostic);
        for finding in of_mounts.filter(|finding| *finding.rule == *registry::MOTOR_DOES_NOT_FIT.id) {
            finding.help = Some(join_clauses(finding.help.take().into_iter().chain([own_mount_help()])));
        }
        Ok(bill)
    };
    orders.iter().zip(parts).map(bill_of).collect()
}

fn order(axis: &AxisRequest, duty: &Duty, part: &AxisPart) -> BomRequest {
    let is_screw = part.kind == Some(PartKind::Screw);
    BomRequest {
        maker: part.maker.clone().or_else(|| axis.maker.clone()),
        quantity: part.quantity.saturating_mul(axis.quantity.unwrap_or(1)),
        motor: axis.motor_to_mount().filter(|_| part.kind == Some(PartKind::Actuator)),
        support: duty.support.clone().filter(|_| is_screw),
        motor_shaft_mm: duty.motor_shaft_mm.filter(|_| is_screw),
        ..BomRequest::new(&part.code)
    }
}

/// Adds an option to each order that takes it. If none does, the first gets it, so that its bill says why not.
fn ask_for(catalog: &Catalog, orders: &mut [BomRequest], add_option: impl Fn(&mut BomRequest)) {
    let mut is_taken = false;
    if orders.len() > 1 {
        for order in orders.iter_mut() {
            let mut trial = order.clone();
            add_option(&mut trial);
            if bill_for(catalog, &trial).is_ok_and(|bill| !bill.is_refused()) {
                (*order, is_taken) = (trial, true);
            }
        }
    }
    if !is_taken && let Some(first) = orders.first_mut() {
        add_option(first);
    }
}

/// A plain bill has one fixed and one free support. The screw was sized with those that its end fixing takes.
fn follow_end_fixing(bill: &mut Bill, part: &AxisPart, screws: u32) {
    let drive = &part.sizing.drive;
    let is_support = |line: &&mut BillLine| line.kind == Some(SchemeKind::ScrewSupport) && !drive.is_empty();
    for line in bill.lines.iter_mut().filter(is_support) {
        let each = drive.iter().find(|sized| sized.role == line.role).map_or(0, |sized| sized.quantity);
        line.quantity = u64::from(each) * u64::from(screws);
    }
    bill.lines.retain(|line| line.quantity > 0);
}

/// The bill of a motor that is bought apart from its actuator. A motor without a name has only a note.
pub fn of_motor(catalog: &Catalog, motor: &Motor, axis: &AxisRequest) -> Bill {
    let Some(model) = &motor.figures.model else {
        let message = message!("the motor has no `model`, so this bill leaves it out");
        return Bill { diagnostics: vec![registry::NOT_ON_BILL.finding(message).into()], ..Bill::default() };
    };
    let note = match axis.brake {
        true => message!("the name is not checked as an order code; order the motor with a holding brake"),
        false => message!("the name is not checked as an order code"),
    };
    let line = BillLine {
        code: model.trim().to_owned(),
        quantity: axis.quantity.unwrap_or(1).into(),
        description: if axis.brake { message!("Motor, with a holding brake") } else { message!("Motor") },
        reason: message!("the motor that the machine file names"),
        role: "motor".to_owned(),
        maker: motor.maker.unwrap_or_default().to_owned(),
        notes: vec![note],
        item: catalog.house_items().and_then(|items| items.with_code(model.trim())).cloned(),
        ..BillLine::blank()
    };
    let diagnostics = line.item.as_ref().and_then(status_finding).into_iter().map(Into::into).collect();
    Bill { lines: vec![line], diagnostics, ..Bill::default() }
}
