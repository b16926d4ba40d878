//! Parts that nothing on the list goes with: accessories without their body.

use foldhash::HashMap;

use super::fits::{is_meant_for, key, uses};
use super::machine::{Fault, Machine, likest};
use crate::catalog::{Fit, Role, RoleKind, Scheme};
use crate::message::message;
use crate::rules::{Severity, registry};

/// The list's bodies that an accessory may have been meant for, by one fit.
struct Kin<'c> {
    fit: &'c Fit,
    role: &'c Role,
    first: usize,
    by_size: HashMap<Option<String>, usize>,
    /// Its own kind of body explains it best.
    remoteness: (bool, bool),
}

impl<'c> Machine<'_, 'c> {
    /// With no body of its kind on the list, an accessory is a spare.
    pub fn stray_accessories(&self) -> Vec<Fault> {
        let mut faults = Vec::new();
        for (name, parts) in &self.joints.by_scheme {
            let strays: Vec<_> =
                parts.iter().filter(|it| self.parts[**it].is_sound && self.joints.of[**it].is_empty()).collect();
            let uses = self.catalog.bodies_taking(name).flat_map(|taker| uses(taker, name, RoleKind::Accessory));
            let kin: Vec<_> = uses.filter(|_| !strays.is_empty()).filter_map(|it| self.kin(it.0, it.1, it.2)).collect();
            let mut offers = HashMap::default();
            for stray in strays {
                let figures = &self.parts[*stray].figures;
                let best = kin.iter().min_by_key(|kin| (kin.remoteness, !is_meant_for(kin.fit, figures)));
                let Some(Kin { fit, role, first, by_size, .. }) = best else { continue };
                let body = *by_size.get(&key(fit.same.first().map(|(_, name)| figures.get(name)))).unwrap_or(first);
                let offered = offers.entry((body, &role.name)).or_insert_with(|| self.offered(body, &role.name));
                let replacement = likest(offered.iter().map(|(_, part)| part), &self.row(*stray).code);
                faults.push(self.stray(*stray, body, fit, role, replacement));
            }
        }
        faults
    }

    fn kin(&self, taker: &Scheme, fit: &'c Fit, role: &'c Role) -> Option<Kin<'c>> {
        let bodies = self.bodies_like(taker, role);
        let (first, mut by_size) = (*bodies.first()?, HashMap::default());
        for body in bodies {
            let figure = |name: &str| self.parts[body].figures.get(name);
            by_size.entry(key(fit.same.first().map(|(ours, _)| ours.value(&figure)))).or_insert(body);
        }
        let remoteness = (self.parts[first].scheme().name() != taker.name(), has_only_short_names(taker));
        Some(Kin { fit, role, first, by_size, remoteness })
    }

    fn stray(&self, part: usize, body: usize, fit: &Fit, role: &Role, replacement: Option<String>) -> Fault {
        let (other, kind) = (self.row(body), role.words());
        let severity = match role.advisory {
            true if has_only_short_names(self.parts[body].scheme()) => Severity::Note,
            true => Severity::Warning,
            false => Severity::Error,
        };
        let help = match &replacement {
            Some(code) => message!("{body} takes {code}", body = other.named(), code = code),
            None => message!("the catalogue has no {kind} for {body}", kind = kind, body = other.named()),
        };
        let message = if role.advisory {
            message!("this part suits nothing on this list")
        } else {
            message!("this part fits nothing on this list")
        };
        let finding = registry::FITS_NO_BODY.finding(message).with_severity(severity);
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
}

/// Such a body may as well be a diode, and its list may have others from any maker.
fn has_only_short_names(scheme: &Scheme) -> bool {
    scheme.generic && scheme.model_count == 0
}
