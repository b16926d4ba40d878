//! Which parts of a list go on which of its bodies.

use std::collections::BTreeMap;

use foldhash::HashMap;

use super::fits::{fits_between, is_unmapped_sibling, key, may_join};
use super::parts::Part;
use crate::budget;
use crate::catalog::{Catalog, Fit, Role, RoleKind};
use crate::grammar::Values;

#[derive(Clone, Copy)]
pub struct Joint<'c> {
    pub body: usize,
    pub part: usize,
    pub fit: &'c Fit,
    pub role: &'c Role,
    /// Otherwise a code is faulty or a figure is not known, and nothing says that the part does not fit.
    pub is_certain: bool,
}

pub struct Joints<'c> {
    /// For each part of the list, what goes on it.
    pub on: Vec<Vec<Joint<'c>>>,
    /// For each part of the list, what it goes on.
    pub of: Vec<Vec<Joint<'c>>>,
    /// The parts by the name of their scheme.
    pub by_scheme: BTreeMap<&'c str, Vec<usize>>,
}

impl<'c> Joints<'c> {
    pub fn among(catalog: &'c Catalog, parts: &[Part<'c>]) -> Self {
        let mut by_scheme = BTreeMap::<_, Vec<_>>::new();
        parts
            .iter()
            .enumerate()
            .for_each(|(index, part)| by_scheme.entry(part.scheme().name()).or_default().push(index));
        let mut joints =
            Self { on: vec![Vec::new(); parts.len()], of: vec![Vec::new(); parts.len()], by_scheme: BTreeMap::new() };
        for (name, candidates) in &by_scheme {
            for taker in catalog.bodies_taking(name) {
                for (fit, role) in fits_between(taker, parts[candidates[0]].scheme()) {
                    let takes = |bodies: &&Vec<usize>| {
                        let scheme = parts[bodies[0]].scheme();
                        scheme.name() == taker.name()
                            || role.kind == RoleKind::Accessory && is_unmapped_sibling(scheme, taker)
                    };
                    for bodies in by_scheme.values().filter(takes) {
                        joints.join(parts, bodies, candidates, fit, role);
                    }
                }
            }
        }
        Self { by_scheme, ..joints }
    }

    pub fn in_role(&self, body: usize, role: &str) -> impl Iterator<Item = &Joint<'c>> {
        self.on[body].iter().filter(move |joint| joint.role.name == role)
    }

    fn join(&mut self, parts: &[Part<'c>], bodies: &[usize], candidates: &[usize], fit: &'c Fit, role: &'c Role) {
        let mut index = HashMap::<Option<String>, Vec<usize>>::default();
        for part in candidates {
            let figures = fit.same.iter().map(|(_, name)| parts[*part].figures.get(name));
            index.entry(key(figures)).or_default().push(*part);
        }
        let bucket = |key: &Option<String>| index.get(key).map_or(&[][..], Vec::as_slice);
        let scheme = parts[bodies[0]].scheme();
        let deciding = scheme.fields_behind(fit.deciding_names().0);
        let mut answers = HashMap::<Values, Vec<(usize, bool)>>::default();
        for body in bodies {
            let figures = &parts[*body].figures;
            let fitting = answers.entry(figures.values.only(deciding)).or_insert_with(|| {
                let tried = match key(fit.same.iter().map(|(ours, _)| ours.value(&|name| figures.get(name)))) {
                    None => [candidates, &[]],
                    key => [bucket(&key), bucket(&None)],
                };
                let possible =
                    tried.into_iter().flatten().filter(|part| may_join(fit, figures, &parts[**part].figures));
                possible
                    .map(|part| (*part, !scheme.fits.is_empty() && fit.joins(figures, &parts[*part].figures)))
                    .collect()
            });
            if budget::charge(4 * fitting.len() * size_of::<Joint<'_>>()).is_err() {
                return;
            }
            for (part, joins) in fitting {
                let is_certain = *joins && parts[*body].is_sound && parts[*part].is_sound;
                let joint = Joint { body: *body, part: *part, fit, role, is_certain };
                self.on[*body].push(joint);
                self.of[*part].push(joint);
            }
        }
    }
}
