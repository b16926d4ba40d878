//! Loose parts that are useless alone, and whose counterpart the list lacks: a block without its rail.

use std::cell::LazyCell;

use foldhash::HashSet;

use super::fits::{loose_pieces, may_join, pieces, uses};
use super::machine::{Fault, Machine, likest};
use super::parts::Part;
use crate::catalog::{Figures, Fit, RoleKind, Scheme};
use crate::configure::{Goal, Solver, parts_fitting};
use crate::grammar::name_words;
use crate::message::message;
use crate::rules::{Severity, registry};

impl<'c> Machine<'_, 'c> {
    /// With no counterpart of any size on the list, a loose part is a spare.
    pub fn lone_bodies(&self) -> Vec<Fault> {
        let mut faults = Vec::new();
        for bodies in self.joints.by_scheme.values() {
            let scheme = self.parts[bodies[0]].scheme();
            for role in scheme.roles.iter().filter(|role| role.kind == RoleKind::Counterpart) {
                let Some((fit, other)) = scheme
                    .fits_in(&role.name)
                    .next()
                    .and_then(|fit| Some((fit, *self.counterparts_like(fit).first()?)))
                else {
                    continue;
                };
                let in_sets = LazyCell::new(|| self.counterparts_in_sets(fit, true));
                let is_spare = |body: usize| {
                    self.joints.of[body].iter().any(|joint| joint.role.kind == RoleKind::Piece)
                        || in_sets.iter().any(|it| may_join(fit, &self.parts[body].figures, it))
                };
                let is_lone = |body: &usize| {
                    self.parts[*body].is_sound
                        && self.joints.in_role(*body, &role.name).next().is_none()
                        && !is_spare(*body)
                };
                // Where each is the other's counterpart, one that is left over beside a sound pair may be a spare.
                let is_mutual = uses(self.parts[other].scheme(), scheme.name(), RoleKind::Counterpart).next().is_some();
                let severity = match role.advisory {
                    true => Severity::Note,
                    false if is_mutual && !self.joints.of[other].is_empty() => Severity::Warning,
                    false => Severity::Error,
                };
                let lone = bodies.iter().copied().filter(is_lone);
                faults.extend(lone.filter_map(|body| self.lone(body, &self.parts[body].figures, other, fit, severity)));
            }
            faults.extend(self.lone_models(scheme, bodies));
        }
        faults
    }

    /// A model's name may mean the set or its loose block, so a missing rail is only a warning.
    fn lone_models(&self, scheme: &'c Scheme, sets: &[usize]) -> Vec<Fault> {
        let models = sets.iter().filter(|set| self.parts[**set].is_model && self.parts[**set].is_sound);
        let (mut faults, mut judged) = (Vec::new(), HashSet::default());
        for (piece, loose, fit) in loose_pieces(self.catalog, scheme).take_while(|_| models.clone().next().is_some()) {
            // A rail of another family that has its own blocks says nothing about a model, which may be a whole set.
            let mut others = self.counterparts_like(fit).into_iter();
            let is_telling = |it: &usize| self.parts[*it].scheme().name() == fit.part || !self.is_in_use(*it);
            let Some(other) = others.find(is_telling) else { continue };
            let listed = self.joints.by_scheme.get(fit.part.as_str()).into_iter().flatten();
            let in_sets = self.counterparts_in_sets(fit, false);
            let counterparts = listed.map(|part| &self.parts[*part].figures).chain(&in_sets);
            for model in models.clone() {
                let block = piece_of(&self.parts[*model].figures, piece, loose).filter(|_| judged.insert(*model));
                let lone = block.filter(|block| !counterparts.clone().any(|it| may_join(fit, block, it)));
                faults.extend(lone.and_then(|block| self.lone(*model, &block, other, fit, Severity::Warning)));
            }
        }
        faults
    }

    /// What the list's sets hold that `fit` may take, such as their rails.
    fn counterparts_in_sets(&self, fit: &Fit, are_models_sets: bool) -> Vec<Figures<'c>> {
        let Some(scheme) = self.catalog.scheme(&fit.part) else { return Vec::new() };
        let (deciding, mut found) = (scheme.fields_behind(fit.deciding_names().1), HashSet::default());
        for set in self.parts.iter().filter(|set| are_models_sets || !set.is_model) {
            for piece in pieces(set.scheme()).filter(|piece| piece.part == fit.part) {
                let sold = parts_fitting(&set.figures, piece, scheme);
                let vague = sold.is_empty().then(|| piece_of(&set.figures, piece, scheme)).flatten();
                let values = sold.iter().map(|it| it.example).chain(vague.map(|it| it.values));
                found.extend(values.map(|values| values.only(deciding)));
            }
        }
        found.into_iter().map(|values| Figures::new(scheme, values)).collect()
    }

    fn lone(&self, part: usize, loose: &Figures<'c>, other: usize, fit: &Fit, severity: Severity) -> Option<Fault> {
        let (offered, other) = (self.counterparts_near(loose, &fit.role, &self.parts[other].figures), self.row(other));
        let fitting = likest(&offered, &other.code)?;
        let message = message!("no {kind} on this list goes with it", kind = name_words(&fit.role));
        let help = match self.parts[part].is_model {
            true => message!(
                "if it is ordered loose, it takes {code}, and the list has {other}",
                code = fitting,
                other = other.named()
            ),
            false => message!("it takes {code}, and the list has {other}", code = fitting, other = other.named()),
        };
        let finding =
            registry::NO_COUNTERPART.finding(message).with_severity(severity).with_help(help).citing(&fit.source);
        Some(Fault { part, finding, related: vec![other], replacement: None })
    }

    /// The parts for `loose` in a role, each as like `model` as it can be: of its length, even in another series.
    fn counterparts_near(&self, loose: &Figures<'c>, role: &str, model: &Figures<'c>) -> Vec<Figures<'c>> {
        let mut offered = Vec::new();
        for fit in loose.scheme.fits_in(role) {
            let Some(scheme) = self.catalog.scheme(&fit.part) else { continue };
            let mut wished = scheme.blank();
            for (index, field) in scheme.fields.iter().enumerate() {
                let value = model.scheme.field_index(&field.name).and_then(|_| model.get(&field.name));
                value.and_then(|value| field.slot_of(&value)).into_iter().for_each(|slot| wished.set(index, slot));
            }
            for found in parts_fitting(loose, fit, scheme) {
                let near = |goal| Solver::new(scheme, goal).near(&wished).complete(&found.partial);
                let values = near(Goal::Valid).or_else(|| near(Goal::Orderable)).unwrap_or(found.example);
                offered.push(Figures::new(scheme, values));
            }
        }
        offered
    }

    /// Whether a loose block on the list runs on this rail, or the block of a model's name does.
    fn is_in_use(&self, rail: usize) -> bool {
        let figures = &self.parts[rail].figures;
        let runs_on_it = |model: &Part<'c>| {
            loose_pieces(self.catalog, model.scheme()).any(|(piece, loose, fit)| {
                fit.part == figures.scheme.name()
                    && piece_of(&model.figures, piece, loose).is_some_and(|block| may_join(fit, &block, figures))
            })
        };
        !self.joints.of[rail].is_empty() || self.parts.iter().filter(|part| part.is_model).any(runs_on_it)
    }

    /// The parts of the list that are counterparts in the role of `fit`, and are paired by the same figure. The free
    /// ones come first.
    fn counterparts_like(&self, fit: &Fit) -> Vec<usize> {
        let paired_by = |fit: &Fit| fit.same.first().map(|(_, name)| name.clone());
        let is_alike = |name: &str| {
            let mut uses = self.catalog.bodies_taking(name).flat_map(|taker| uses(taker, name, RoleKind::Counterpart));
            uses.any(|(_, other, _)| other.role == fit.role && paired_by(other) == paired_by(fit))
        };
        let alike = self.joints.by_scheme.iter().filter(|(name, _)| is_alike(name)).flat_map(|(_, parts)| parts);
        let mut sound: Vec<_> = alike.copied().filter(|part| self.parts[*part].is_sound).collect();
        sound.sort_by_key(|part| (!self.joints.of[*part].is_empty(), self.parts[*part].scheme().name() != fit.part));
        sound
    }
}

/// As much of a set's piece as the set's code tells. `None` if that piece is not sold loose.
fn piece_of<'c>(set: &Figures<'_>, fit: &Fit, scheme: &'c Scheme) -> Option<Figures<'c>> {
    let mut values = scheme.blank();
    for (ours, theirs) in &fit.same {
        let value = ours.value(&|name| set.get(name));
        if let (Some(value), Some(field)) = (value, scheme.field_index(theirs)) {
            values.set(field, scheme.fields[field].slot_of(&value)?);
        }
    }
    Some(Figures::new(scheme, values)).filter(|piece| may_join(fit, set, piece))
}
