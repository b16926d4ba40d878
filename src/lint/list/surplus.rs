//! Accessories of which the list has more than its bodies take.

use std::collections::BTreeMap;

use super::amounts::Group;
use super::joints::Joint;
use super::{Fault, Machine, spoken};
use crate::lint::rule;
use crate::rules::{Diagnostic, Severity};

/// Where a bill has one part for each end, a designer may put the same part at both.
const ENDS: f64 = 2.0;

impl<'c> Machine<'_, 'c> {
    pub fn surplus(&self, group: &Group<'c>) -> Vec<Fault> {
        if !self.is_counted(group) {
            return Vec::new();
        }
        // Where a body takes one of each, the parts do not compete.
        let rivals = group.parts.chunks(if group.role.each { 1 } else { group.parts.len() });
        rivals.filter_map(|parts| self.surplus_of(group, parts)).collect()
    }

    fn surplus_of(&self, group: &Group<'c>, parts: &[usize]) -> Option<Fault> {
        let joints = || parts.iter().flat_map(|part| &self.joints.of[*part]);
        let is_worked_out = |joint: &Joint<'_>| !joint.fit.quantity.names().is_empty();
        let is_advisory = joints().any(|joint| joint.role.advisory);
        // Such parts, like caps, are bought by the bag.
        if is_advisory && joints().any(is_worked_out) {
            return None;
        }
        let mut per_body = BTreeMap::<usize, f64>::new();
        for joint in joints() {
            let most = per_body.entry(joint.body).or_default();
            *most = most.max(if joint.fit.included { 0.0 } else { self.per_body(joint)? });
        }
        let room: f64 = per_body.iter().map(|(body, each)| self.parts[*body].pieces * each).sum();
        let (listed, shipped) = (self.pieces(parts), joints().find(|joint| joint.fit.included));
        let is_one_row = group.bodies.len() == 1 && self.parts[group.bodies[0]].entries.len() == 1;
        let severity = if is_advisory || group.role.each {
            // A fixed count is that of the usual mounting, and the list may have bodies from other makers.
            let is_sure = joints().all(is_worked_out);
            (listed > room * ENDS).then_some(if is_sure { Severity::Warning } else { Severity::Note })?
        } else if listed > room {
            if shipped.is_some_and(|joint| self.always_ships(joint)) { Severity::Note } else { Severity::Warning }
        } else {
            // Not every axis of a machine has every accessory.
            (listed < room && is_one_row).then_some(Severity::Note)?
        };
        let (body, kind) = (self.row(shipped.map_or(group.bodies[0], |joint| joint.body)), spoken(&group.role.name));
        let message = match shipped {
            Some(_) if room == 0.0 => format!("the list has {listed} for the {kind}, which comes with the body"),
            _ => format!("the list has {listed} for the {kind}, and the bodies that it fits take {room}"),
        };
        let help = match shipped {
            Some(_) => format!("{} includes it", body.named()),
            None => format!("it goes on {}{}", body.named(), if is_one_row { "" } else { " and others" }),
        };
        let finding = Diagnostic::new(rule::QUANTITY_MISMATCH, severity, message).with_help(help);
        Some(Fault { part: *parts.last()?, finding, related: vec![body], replacement: None })
    }

    /// Whoever lists a part that no body comes without, such as a grease nipple, most likely wants a spare.
    fn always_ships(&self, joint: &Joint<'c>) -> bool {
        self.parts[joint.body].scheme().fits_in(&joint.role.name).all(|fit| fit.included)
    }
}
