//! Parts that nothing on the list goes with: an accessory without its body, and a block without its rail.

use foldhash::HashMap;

use super::joints::key;
use super::{Fault, Machine, likest, spoken};
use crate::catalog::{Fit, Role, RoleKind, Scheme};
use crate::lint::rule;
use crate::rules::{Diagnostic, Severity};

impl<'c> Machine<'_, 'c> {
    /// With no body of its kind on the list, an accessory is a spare.
    pub fn stray_accessories(&self) -> Vec<Fault> {
        let mut faults = Vec::new();
        for (name, parts) in &self.joints.by_scheme {
            let strays: Vec<_> =
                parts.iter().filter(|it| self.parts[**it].is_sound && self.joints.of[**it].is_empty()).collect();
            let uses = self.catalog.bodies_taking(name).flat_map(|taker| uses(taker, name, RoleKind::Accessory));
            let kin = uses.filter(|_| !strays.is_empty()).map(|it| (self.bodies_like(it.0, it.2), it));
            // Its own kind of body explains it best.
            let is_foreign = |bodies: &[usize], taker: &Scheme| self.parts[bodies[0]].scheme().name() != taker.name();
            let kin = kin
                .filter(|(bodies, _)| !bodies.is_empty())
                .min_by_key(|(bodies, it)| (is_foreign(bodies, it.0), has_only_short_names(it.0)));
            let Some((bodies, (_, fit, role))) = kin else { continue };
            let mut by_size = HashMap::default();
            for body in &bodies {
                let figure = |name: &str| self.parts[*body].figures.get(name);
                by_size.entry(key(fit.same.first().map(|(ours, _)| ours.value(&figure)))).or_insert(*body);
            }
            let mut offers = HashMap::default();
            for stray in strays {
                let figures = &self.parts[*stray].figures;
                let body =
                    *by_size.get(&key(fit.same.first().map(|(_, name)| figures.get(name)))).unwrap_or(&bodies[0]);
                let offered = offers.entry(body).or_insert_with(|| self.offered(body, &role.name, None));
                let replacement = likest(offered.iter().map(|(_, part)| part), &self.row(*stray).code);
                faults.push(self.stray(*stray, body, fit, role, replacement));
            }
        }
        faults
    }

    fn stray(&self, part: usize, body: usize, fit: &Fit, role: &Role, replacement: Option<String>) -> Fault {
        let (other, kind) = (self.row(body), spoken(&role.name));
        let (severity, verb) = match role.advisory {
            true if has_only_short_names(self.parts[body].scheme()) => (Severity::Note, "suits"),
            true => (Severity::Warning, "suits"),
            false => (Severity::Error, "fits"),
        };
        let help = match &replacement {
            Some(code) => format!("{} takes {code}", other.named()),
            None => format!("the catalogue has no {kind} for {}", other.named()),
        };
        let finding = Diagnostic::new(rule::FITS_NO_BODY, severity, format!("it {verb} nothing on this list"));
        Fault { part, finding: finding.with_help(help).citing(&fit.source), related: vec![other], replacement }
    }

    /// The list's bodies that somebody may have taken for a `taker`: its own first, and those that lack the role first.
    fn bodies_like(&self, taker: &Scheme, role: &Role) -> Vec<usize> {
        let is_strict = |role: &Role| role.kind == RoleKind::Accessory && !role.advisory;
        let is_shared = |theirs: &Role| {
            let is_of_both = is_strict(role) && is_strict(theirs) && taker.role(&theirs.name).is_some_and(is_strict);
            is_of_both || theirs.kind == RoleKind::Accessory && theirs.name == role.name
        };
        let is_kin = |scheme: &Scheme| scheme.info.maker == taker.info.maker && scheme.roles.iter().any(is_shared);
        let kin = self.joints.by_scheme.values().filter(|bodies| is_kin(self.parts[bodies[0]].scheme()));
        let mut bodies: Vec<_> = kin.flatten().copied().filter(|body| self.parts[*body].is_sound).collect();
        bodies.sort_by_cached_key(|body| {
            (
                self.parts[*body].scheme().name() != taker.name(),
                self.joints.in_role(*body, &role.name).next().is_some(),
                *body,
            )
        });
        bodies
    }

    /// With no counterpart of any size on the list, a loose part is a spare.
    pub fn lone_bodies(&self) -> Vec<Fault> {
        let mut faults = Vec::new();
        for bodies in self.joints.by_scheme.values() {
            let scheme = self.parts[bodies[0]].scheme();
            for role in scheme.roles.iter().filter(|role| role.kind == RoleKind::Counterpart) {
                let is_spare =
                    |body: usize| self.joints.of[body].iter().any(|joint| joint.role.kind == RoleKind::Piece);
                let is_lone = |body: &usize| {
                    self.parts[*body].is_sound
                        && self.joints.in_role(*body, &role.name).next().is_none()
                        && !is_spare(*body)
                };
                let Some((fit, other)) =
                    scheme.fits_in(&role.name).next().and_then(|fit| Some((fit, self.counterpart_like(fit)?)))
                else {
                    continue;
                };
                // Where each is the other's counterpart, one that is left over beside a sound pair may be a spare.
                let is_mutual = uses(self.parts[other].scheme(), scheme.name(), RoleKind::Counterpart).next().is_some();
                let severity = match role.advisory {
                    true => Severity::Note,
                    false if is_mutual && !self.joints.of[other].is_empty() => Severity::Warning,
                    false => Severity::Error,
                };
                faults.extend(
                    bodies.iter().copied().filter(is_lone).filter_map(|body| self.lone(body, other, fit, severity)),
                );
            }
        }
        faults
    }

    fn lone(&self, body: usize, other: usize, fit: &Fit, severity: Severity) -> Option<Fault> {
        let (offered, other) = (self.offered(body, &fit.role, Some(&self.parts[other].figures)), self.row(other));
        let fitting = likest(offered.iter().map(|(_, part)| part), &other.code)?;
        let message = format!("no {} on this list goes with it", spoken(&fit.role));
        let help = format!("it takes {fitting}, and the list has {}", other.named());
        let finding = Diagnostic::new(rule::NO_COUNTERPART, severity, message).with_help(help).citing(&fit.source);
        Some(Fault { part: body, finding, related: vec![other], replacement: None })
    }

    /// A part of the list that is a counterpart in the role of `fit`, and is paired by the same figure; a free one first.
    fn counterpart_like(&self, fit: &Fit) -> Option<usize> {
        let paired_by = |fit: &Fit| fit.same.first().map(|(_, name)| name.clone());
        let is_alike = |name: &str| {
            let mut uses = self.catalog.bodies_taking(name).flat_map(|taker| uses(taker, name, RoleKind::Counterpart));
            uses.any(|(_, other, _)| other.role == fit.role && paired_by(other) == paired_by(fit))
        };
        let alike = self.joints.by_scheme.iter().filter(|(name, _)| is_alike(name)).flat_map(|(_, parts)| parts);
        let sound = alike.copied().filter(|part| self.parts[*part].is_sound);
        sound.min_by_key(|part| (!self.joints.of[*part].is_empty(), self.parts[*part].scheme().name() != fit.part))
    }
}

/// Such a body may as well be a diode, and its list may have others from any maker.
fn has_only_short_names(scheme: &Scheme) -> bool {
    scheme.generic && scheme.model_count == 0
}

/// The fits by which `taker` takes parts of the scheme `part` in a role of one kind.
fn uses<'c>(taker: &'c Scheme, part: &str, kind: RoleKind) -> impl Iterator<Item = (&'c Scheme, &'c Fit, &'c Role)> {
    let fits = taker.fits.iter().filter(move |fit| fit.part == part);
    fits.filter_map(move |fit| Some((taker, fit, taker.role(&fit.role).filter(|role| role.kind == kind)?)))
}
