//! Whether the accessories can all be fitted at once: not too many, none excluding another, each with what it needs.

use std::collections::{BTreeMap, BTreeSet};

use foldhash::{HashMap, HashSet};

use super::joints::Joint;
use super::{Fault, Machine, likest, spoken};
use crate::catalog::{Link, Role, RoleKind};
use crate::configure::parts_fitting;
use crate::lint::rule;
use crate::rules::{Diagnostic, Severity};

/// Accessories of one role that go on the very same bodies, and so compete for them.
pub struct Group<'c> {
    pub role: &'c Role,
    pub bodies: Vec<usize>,
    /// For an accessory that ships with its body, that body.
    pub parts: Vec<usize>,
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
        let message = format!("it must share {} with {}, and {}", body.named(), other.named(), link.reason(figures));
        let help = instead.as_ref().map(|code| {
            format!("the {} {code} leaves room for the {}", spoken(&rival.role.name), spoken(&group.role.name))
        });
        let finding = Diagnostic::new(rule::PARTS_CONFLICT, Severity::Error, message).with_help(help);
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
        let (wanted, kind, needed) = (self.wanted(group), spoken(&group.role.name), spoken(&need.role));
        if served >= wanted {
            return None;
        }
        if let Some(joint) = short.filter(|_| self.is_counted(group)) {
            let (body, other) = (self.row(joint.body), self.row(group.parts[0]));
            let message =
                format!("this is enough for {served} of the {wanted} bodies that get the {kind} {}", other.named());
            let help = format!("each {} takes {}", body.named(), self.per_body(&joint)?);
            let finding = Diagnostic::new(rule::QUANTITY_MISMATCH, Severity::Warning, message).with_help(help);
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
        let finding = Diagnostic::new(
            rule::MISSING_COMPANION,
            Severity::Warning,
            format!("the {kind} needs a {needed}, which the list lacks"),
        );
        let finding = finding.with_help(format!("add {code} for {}", body.named())).citing(&fit.source);
        Some(Fault { part: group.parts[0], finding, related: vec![body], replacement: None })
    }

    /// How many bodies are to get a part of the group.
    fn wanted(&self, group: &Group<'c>) -> f64 {
        self.pieces(&group.parts).min(self.pieces(&group.bodies))
    }

    pub fn pieces(&self, parts: &[usize]) -> f64 {
        parts.iter().map(|part| self.parts[*part].pieces).sum()
    }

    pub fn is_counted(&self, group: &Group<'c>) -> bool {
        group.parts.iter().chain(&group.bodies).all(|part| self.parts[*part].is_counted)
    }

    pub fn per_body(&self, joint: &Joint<'c>) -> Option<f64> {
        joint.fit.quantity(&self.parts[joint.body].figures, &self.parts[joint.part].figures)
    }
}
