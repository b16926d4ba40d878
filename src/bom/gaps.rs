//! Says what a bill leaves out that its axes will need, such as a coupling.

use super::Bill;
use crate::accessories::Part;
use crate::catalog::{BomOption, Catalog, RoleKind, SchemeKind};
use crate::message::{join_and, message};
use crate::rules::registry;

/// The kinds of part without which `body` cannot work.
pub fn needs(catalog: &Catalog, body: Part<'_>) -> Vec<SchemeKind> {
    let scheme = body.scheme;
    let motor_role = scheme.roles.iter().find(|role| role.answers(BomOption::Motor));
    let mut needs = match scheme.info.kind {
        Some(SchemeKind::Screw) => vec![SchemeKind::ScrewSupport, SchemeKind::Coupling],
        // Where the code itself orders the motor or its mount, the catalogue settles what comes with it.
        Some(SchemeKind::Actuator) if motor_role.is_some_and(|role| role.built_in.is_none()) => {
            vec![SchemeKind::MotorBracket, SchemeKind::Coupling]
        }
        _ => Vec::new(),
    };
    let counterparts = scheme.roles.iter().filter(|role| role.kind == RoleKind::Counterpart);
    let first_fits = counterparts.filter_map(|role| scheme.fits_in(&role.name).next());
    needs.extend(first_fits.filter_map(|fit| catalog.scheme(&fit.part)?.info.kind));
    needs
}

/// The bill, with a note on each kind of part that a line needs and no line is.
pub fn note_gaps(mut bill: Bill) -> Bill {
    let mut lacking = Vec::new();
    for kind in bill.lines.iter().flat_map(|line| &line.needs) {
        if !lacking.contains(kind) && bill.lines.iter().all(|line| line.kind != Some(*kind)) {
            lacking.push(*kind);
        }
    }
    let parts: Vec<_> = lacking.into_iter().filter_map(in_words).collect();
    if !parts.is_empty() {
        let message = message!("the axis will also need {parts}, which this bill leaves out", parts = join_and(&parts));
        bill.diagnostics.push(registry::NOT_ON_BILL.finding(message).into());
    }
    bill
}

fn in_words(kind: SchemeKind) -> Option<String> {
    Some(match kind {
        SchemeKind::Coupling => message!("a coupling"),
        SchemeKind::MotorBracket => message!("a motor bracket"),
        SchemeKind::ScrewSupport => message!("support units"),
        SchemeKind::GuideBlock => message!("blocks"),
        SchemeKind::GuideRail | SchemeKind::SupportedShaft => message!("a rail"),
        SchemeKind::ScrewNut | SchemeKind::SplineNut => message!("a nut"),
        SchemeKind::ScrewShaft | SchemeKind::SplineShaft | SchemeKind::Shaft => message!("a shaft"),
        _ => return None,
    })
}
