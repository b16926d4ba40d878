//! Parts that a body takes in pairs, as a screw takes a fixed and a free support of one size.
//!
//! The catalogue marks the roles of a pair with `alike`. Every body needs a part in the first of them, and may do
//! without the second.

use std::collections::BTreeSet;

use super::fits::{is_meant_for, paired_uses};
use super::machine::{Fault, Machine};
use crate::catalog::Role;
use crate::grammar::Value;
use crate::message::message;
use crate::rules::{Severity, Verdict, registry};

/// A part of the list in one role of a pair.
struct Member<'c> {
    part: usize,
    role: &'c Role,
    is_first: bool,
    /// The name and the value of the figure in which the two should agree.
    figure: (&'c str, Value),
}

impl<'c> Machine<'_, 'c> {
    pub fn broken_pairs(&self) -> Vec<Fault> {
        let members = self.members();
        let (firsts, seconds): (Vec<_>, Vec<_>) = members.iter().partition(|it| it.is_first);
        let is_single = |it: &Member<'_>, others: &[&Member<'_>]| {
            self.parts[it.part].is_sound && !others.iter().any(|other| other.figure.1.same_as(&it.figure.1))
        };
        let single_firsts: Vec<_> = firsts.iter().filter(|it| is_single(it, &seconds)).collect();
        let single_seconds = seconds.iter().filter(|it| is_single(it, &firsts));
        let mut faults: Vec<_> = single_seconds
            .filter_map(|second| single_firsts.iter().find_map(|first| self.mismatch(first, second)))
            .collect();
        let mut judged = BTreeSet::new();
        for first in &firsts {
            let bodies = self.bodies_of(first.part);
            if judged.insert(bodies.clone()) {
                faults.extend(self.shortfall(first, &bodies));
            }
        }
        faults
    }

    fn members(&self) -> Vec<Member<'c>> {
        let mut members = Vec::new();
        for (name, parts) in &self.joints.by_scheme {
            let uses: Vec<_> = paired_uses(self.catalog, name).collect();
            let member = |part: &usize| {
                let figures = &self.parts[*part].figures;
                let &(taker, _, role) = uses.iter().find(|(_, fit, _)| is_meant_for(fit, figures))?;
                let is_first = taker.roles.iter().find(|it| it.alike.is_some())?.name == role.name;
                let figure = role.alike.as_deref()?;
                Some(Member { part: *part, role, is_first, figure: (figure, figures.get(figure)?) })
            };
            members.extend(parts.iter().filter_map(member));
        }
        members
    }

    fn bodies_of(&self, part: usize) -> BTreeSet<usize> {
        self.joints.of[part].iter().map(|joint| joint.body).collect()
    }

    /// Two that each lack their partner, and that go on one body. With no body on the list they may be spares.
    fn mismatch(&self, first: &Member<'c>, second: &Member<'c>) -> Option<Fault> {
        let (ours, theirs) = (self.bodies_of(first.part), self.bodies_of(second.part));
        let takes_pairs = |parts: &Vec<usize>| self.parts[parts[0]].scheme().roles.iter().any(|it| it.alike.is_some());
        let severity = match () {
            _ if !ours.is_disjoint(&theirs) => Severity::Warning,
            _ if !self.joints.by_scheme.values().any(takes_pairs) => Severity::Note,
            _ => return None,
        };
        // Where the series lacks that size, another one is its usual partner.
        let figures = &self.parts[second.part].figures;
        let (field, mut values) = (figures.scheme.field_index(second.figure.0)?, figures.values);
        values.set(field, figures.scheme.fields[field].slot_of(&first.figure.1)?);
        let partner = self.catalog.check(&figures.scheme.code(&values));
        let code = partner.code.filter(|_| partner.verdict == Verdict::Valid)?;
        let other = self.row(first.part);
        let message = message!("it is of another size than its partner {other}", other = other.named());
        let help = message!("{other} is paired with {code}", other = other.code, code = code);
        let finding = registry::PAIR_MISMATCH.finding(message).with_severity(severity).with_help(help);
        Some(Fault { part: second.part, finding, related: vec![other], replacement: Some(code) })
    }

    /// Whether these bodies are more than all the parts that they can take in the first role.
    fn shortfall(&self, first: &Member<'c>, bodies: &BTreeSet<usize>) -> Option<Fault> {
        let joints = || bodies.iter().flat_map(|body| self.joints.in_role(*body, &first.role.name));
        let parts: BTreeSet<_> = joints().map(|joint| joint.part).collect();
        let is_counted = parts.iter().chain(bodies).all(|part| self.parts[*part].is_counted);
        if !is_counted || !joints().all(|joint| joint.is_certain) {
            return None;
        }
        let body = self.row(*bodies.first()?);
        let (listed, needed) = (parts.iter().map(|part| self.parts[*part].pieces).sum::<f64>(), self.whole(bodies));
        let message = message!(
            "the list has {listed} of these, and {needed} parts that each need one",
            listed = listed,
            needed = needed
        );
        let help = message!("{body} is one of those parts", body = body.named());
        let finding = registry::QUANTITY_MISMATCH.finding(message).with_help(help);
        (listed > 0.0 && listed < needed).then(|| Fault {
            part: first.part,
            finding,
            related: vec![body],
            replacement: None,
        })
    }

    /// The least number of these bodies. A screw's name without a length may be its nut, listed beside the screw.
    fn whole(&self, bodies: &BTreeSet<usize>) -> f64 {
        let (mut with_a_length, mut most_without) = (0.0, 0.0_f64);
        for item in bodies.iter().flat_map(|body| &self.parts[*body].items).map(|item| &self.items[*item]) {
            let pieces = item.pieces.count().unwrap_or(0.0);
            match self.codes[item.code()].check().fields.get("length_mm") {
                Some(_) => with_a_length += pieces,
                None => most_without = most_without.max(pieces),
            }
        }
        if with_a_length > 0.0 { with_a_length } else { most_without }
    }
}
