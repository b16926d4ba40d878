//! Whether the accessories can all be fitted at once: not too many, none excluding another, each with what it needs.

use std::collections::{BTreeMap, BTreeSet};

use foldhash::{HashMap, HashSet};

use super::joints::Joint;
use super::machine::{Fault, Machine, likest};
use crate::catalog::{Link, Role, RoleKind};
use crate::configure::parts_fitting;
use crate::grammar::name_words;
use crate::message::message;
use crate::rules::{Diagnostic, Severity, registry};

/// Where a bill has one part for each end, a designer may put the same part at both.
const ENDS: f64 = 2.0;

/// Accessories of one role that go on the very same bodies, and so compete for them.
struct Group<'c> {
    role: &'c Role,
    bodies: Vec<usize>,
    /// For an accessory that ships with its body, that body.
    parts: Vec<usize>,
}

impl<'c> Machine<'_, 'c> {
    pub fn amounts(&self) -> Vec<Fault> {
        let mut faults = Vec::new();
        for group in self.groups() {
            faults.extend(self.surplus(&group));
            if group.role.advisory {
                continue;
            }
            let (conflict, taken) = self.conflict(&group);
            faults.extend(group.role.needs.iter().filter_map(|need| self.shortage(&group, need, &taken)));
            faults.extend(conflict);
        }
        for group in self.included() {
            faults.extend(group.role.needs.iter().filter_map(|need| self.shortage(&group, need, &HashSet::default())));
        }
        faults
    }

    /// Nothing can be counted for a part that may go on a body of which too little is known.
    fn groups(&self) -> Vec<Group<'c>> {
        let mut groups = BTreeMap::<(&str, Vec<usize>), Group<'c>>::new();
        for (part, joints) in self.joints.of.iter().enumerate() {
            let is_countable = |joint: &Joint<'_>| joint.is_certain && joint.role.kind == RoleKind::Accessory;
            let Some(Joint { role, .. }) = joints.first().filter(|_| joints.iter().all(is_countable)) else { continue };
            let bodies: Vec<_> = joints.iter().map(|joint| joint.body).collect::<BTreeSet<_>>().into_iter().collect();
            groups
                .entry((&role.name, bodies.clone()))
                .or_insert(Group { role, bodies, parts: Vec::new() })
                .parts
                .push(part);
        }
        groups.into_values().collect()
    }

    /// What ships with a body has its needs too, unless a row of its own has already raised them.
    fn included(&self) -> Vec<Group<'c>> {
        let mut groups = Vec::new();
        for (body, part) in self.parts.iter().enumerate().filter(|(_, part)| part.is_sound) {
            for role in part.scheme().roles.iter().filter(|role| !role.needs.is_empty()) {
                let mut shipped = part.scheme().fits_in(&role.name).filter(|fit| fit.included);
                let is_shipped = shipped.any(|fit| {
                    self.catalog.scheme(&fit.part).is_some_and(|it| !parts_fitting(&part.figures, fit, it).is_empty())
                });
                if is_shipped && self.joints.in_role(body, &role.name).next().is_none() {
                    groups.push(Group { role, bodies: vec![body], parts: vec![body] });
                }
            }
        }
        groups
    }

    /// Also gives the bodies that are wholly taken by parts which exclude the group's.
    fn conflict(&self, group: &Group<'c>) -> (Option<Fault>, HashSet<usize>) {
        let mut rivals = BTreeMap::<usize, (Joint<'c>, &Link)>::new();
        for joint in
            group.bodies.iter().flat_map(|body| &self.joints.on[*body]).filter(|_| !group.role.excludes.is_empty())
        {
            let (body, other) = (&self.parts[joint.body].figures, &self.parts[joint.part].figures);
            if let Some(link) = group.role.exclusion(body, &joint.role.name, other) {
                rivals.entry(joint.part).or_insert((*joint, link));
            }
        }
        let has_nowhere_else = |joint: &Joint<'_>| joint.is_certain && group.bodies.binary_search(&joint.body).is_ok();
        rivals.retain(|part, _| self.joints.of[*part].iter().all(has_nowhere_else));
        let mut free: HashMap<usize, f64> = group.bodies.iter().map(|body| (*body, self.parts[*body].pieces)).collect();
        for rival in rivals.keys() {
            let mut unplaced = self.parts[*rival].pieces;
            for joint in &self.joints.of[*rival] {
                let room = free.entry(joint.body).or_default();
                let placed = unplaced.min(*room);
                (*room, unplaced) = (*room - placed, unplaced - placed);
            }
        }
        let is_forced = |body: &usize| {
            self.joints.on[*body].iter().any(|it| rivals.contains_key(&it.part) && self.joints.of[it.part].len() == 1)
        };
        let taken = group.bodies.iter().copied().filter(|body| free[body] <= 0.0 && is_forced(body)).collect();
        let is_short = group.bodies.iter().map(|body| free[body]).sum::<f64>() < self.wanted(group);
        let is_clear = group.bodies.iter().all(|body| !self.parts[*body].is_unclear);
        let first = rivals.values().next().filter(|_| is_short && is_clear);
        (first.map(|(joint, link)| self.conflict_fault(group, joint, link, rivals.len() == 1)), taken)
    }

    /// A single rival is the row to change. Of many, nobody can say which.
    fn conflict_fault(&self, group: &Group<'c>, rival: &Joint<'c>, link: &Link, is_only_rival: bool) -> Fault {
        let (part, other) = if is_only_rival { (rival.part, group.parts[0]) } else { (group.parts[0], rival.part) };
        let (figures, body, other) = (&self.parts[rival.body].figures, self.row(rival.body), self.row(other));
        let offered = self.offered(rival.body, &rival.role.name);
        let allowed =
            offered.iter().map(|(_, it)| it).filter(|it| group.role.exclusion(figures, &rival.role.name, it).is_none());
        let instead = likest(allowed, &self.row(rival.part).code);
        let message = message!(
            "it must share {body} with {other}, and {reason}",
            body = body.named(),
            other = other.named(),
            reason = link.reason(figures)
        );
        let help = instead.as_ref().map(|code| {
            message!(
                "the {kind} {code} leaves room for the {other}",
                kind = rival.role.words(),
                code = code,
                other = group.role.words()
            )
        });
        let finding = registry::PARTS_CONFLICT.finding(message).with_help(help);
        let finding = Diagnostic { source: link.source.clone(), ..finding };
        Fault { part, finding, related: vec![other, body], replacement: instead.filter(|_| is_only_rival) }
    }

    /// Hands out the list's parts in the needed role to the group's bodies, and sees how many are served.
    fn shortage(&self, group: &Group<'c>, need: &Link, taken: &HashSet<usize>) -> Option<Fault> {
        let (mut served, mut stock) = (0.0, HashMap::<usize, f64>::default());
        let (mut without, mut short) = (Vec::new(), None);
        for body in group.bodies.iter().copied().filter(|body| !taken.contains(body)) {
            let mut unserved = self.parts[body].pieces;
            if need.applies(&self.parts[body].figures, None) {
                for joint in self.joints.in_role(body, &need.role) {
                    let each = self
                        .per_body(joint)
                        .filter(|each| *each > 0.0 && joint.is_certain && self.parts[joint.part].is_counted);
                    let left = stock.entry(joint.part).or_insert(self.parts[joint.part].pieces);
                    let given = each.map_or(unserved, |each| unserved.min((*left / each).floor()));
                    (*left, unserved) = (*left - given * each.unwrap_or(0.0), unserved - given);
                    short = short.or((unserved > 0.0).then_some(*joint));
                }
                without.extend(self.joints.in_role(body, &need.role).next().is_none().then_some(body));
                served -= unserved;
            }
            served += self.parts[body].pieces;
        }
        let (wanted, kind, needed) = (self.wanted(group), group.role.words(), name_words(&need.role));
        if served >= wanted {
            return None;
        }
        if let Some(joint) = short.filter(|_| self.is_counted(group)) {
            let (body, other) = (self.row(joint.body), self.row(group.parts[0]));
            let message = message!(
                "this is enough for {served} of the {wanted} bodies that get the {kind} {part}",
                served = served,
                wanted = wanted,
                kind = kind,
                part = other.named()
            );
            let help = message!("each {body} takes {count}", body = body.named(), count = self.per_body(&joint)?);
            let finding = registry::QUANTITY_MISMATCH.finding(message).with_help(help);
            return Some(Fault {
                part: joint.part,
                finding: finding.citing(&joint.fit.source),
                related: vec![other, body],
                replacement: None,
            });
        }
        let (body, (fit, part)) =
            without.into_iter().find_map(|body| Some((body, self.offered(body, &need.role).into_iter().next()?)))?;
        let (body, code) = (self.row(body), part.scheme.code(&part.values));
        let finding = registry::MISSING_COMPANION.finding(message!(
            "the {kind} needs a {needed}, which the list lacks",
            kind = kind,
            needed = needed
        ));
        let finding =
            finding.with_help(message!("add {code} for {body}", code = code, body = body.named())).citing(&fit.source);
        Some(Fault { part: group.parts[0], finding, related: vec![body], replacement: None })
    }

    /// How many bodies are to get a part of the group.
    fn wanted(&self, group: &Group<'c>) -> f64 {
        self.pieces(&group.parts).min(self.pieces(&group.bodies))
    }

    fn pieces(&self, parts: &[usize]) -> f64 {
        parts.iter().map(|part| self.parts[*part].pieces).sum()
    }

    fn is_counted(&self, group: &Group<'c>) -> bool {
        group.parts.iter().chain(&group.bodies).all(|part| self.parts[*part].is_counted)
    }

    fn per_body(&self, joint: &Joint<'c>) -> Option<f64> {
        joint.fit.quantity(&self.parts[joint.body].figures, &self.parts[joint.part].figures)
    }
}

/// Accessories of which the list has more than its bodies take.
impl<'c> Machine<'_, 'c> {
    fn surplus(&self, group: &Group<'c>) -> Vec<Fault> {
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
        let is_one_row = group.bodies.len() == 1 && self.parts[group.bodies[0]].items.len() == 1;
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
        let (body, kind) = (self.row(shipped.map_or(group.bodies[0], |joint| joint.body)), group.role.words());
        let message = match shipped {
            Some(_) if room == 0.0 => message!(
                "the list has {listed} for the {kind}, which comes with the body",
                listed = listed,
                kind = kind
            ),
            _ => message!(
                "the list has {listed} for the {kind}, and the bodies that it fits take {room}",
                listed = listed,
                kind = kind,
                room = room
            ),
        };
        let help = match shipped {
            Some(_) => message!("{body} includes it", body = body.named()),
            None if is_one_row => message!("it goes on {body}", body = body.named()),
            None => message!("it goes on {body} and others", body = body.named()),
        };
        let finding = registry::QUANTITY_MISMATCH.finding(message).with_severity(severity).with_help(help);
        Some(Fault { part: *parts.last()?, finding, related: vec![body], replacement: None })
    }

    /// Whoever lists a part that no body comes without, such as a grease nipple, most likely wants a spare.
    fn always_ships(&self, joint: &Joint<'c>) -> bool {
        self.parts[joint.body].scheme().fits_in(&joint.role.name).all(|fit| fit.included)
    }
}
