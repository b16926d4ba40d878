//! The supports of ball screws: each screw needs a fixed one, and the two ends of a screw take one size.

use super::fits::{is_meant_for, key};
use super::machine::{Fault, Machine};
use crate::catalog::{BomOption, Role, Scheme};
use crate::message::message;
use crate::rules::{Severity, Verdict, registry, verdict};

/// A support on the list.
struct Support<'c> {
    part: usize,
    role: &'c Role,
    /// It is in the first of the screw's roles for supports, which no screw can do without.
    is_fixed: bool,
    size: Option<String>,
}

/// The roles in which a screw takes supports. The first is that of the fixed end.
fn support_roles(screw: &Scheme) -> impl Iterator<Item = &Role> {
    screw.roles.iter().filter(|role| matches!(role.option, Some((BomOption::Support, _))))
}

impl<'c> Machine<'_, 'c> {
    /// `strays` are the faults of the parts that suit nothing on the list, about which enough has been said.
    pub fn ill_matched_supports(&self, strays: &[Fault]) -> Vec<Fault> {
        let supports = self.supports();
        if supports.iter().any(|it| !self.parts[it.part].is_sound || strays.iter().any(|fault| fault.part == it.part)) {
            return Vec::new();
        }
        self.too_few_fixed(&supports).into_iter().chain(self.unequal_ends(&supports)).collect()
    }

    fn supports(&self) -> Vec<Support<'c>> {
        let mut supports = Vec::new();
        for (name, parts) in &self.joints.by_scheme {
            let fits = |screw: &'c Scheme| {
                let roles = support_roles(screw).enumerate();
                roles.flat_map(move |(at, role)| screw.fits_in(&role.name).map(move |fit| (at == 0, role, fit)))
            };
            let fits: Vec<_> =
                self.catalog.bodies_taking(name).flat_map(fits).filter(|it| it.2.part == *name).collect();
            for &part in parts {
                let figures = &self.parts[part].figures;
                supports.extend(fits.iter().find(|it| is_meant_for(it.2, figures)).map(|&(is_fixed, role, _)| {
                    Support {
                        part,
                        role,
                        is_fixed,
                        size: key([role.alike.as_ref().and_then(|name| figures.get(name))]),
                    }
                }));
            }
        }
        supports
    }

    /// A screw for which the list has no support at all may get its supports elsewhere, and is not counted.
    fn too_few_fixed(&self, supports: &[Support<'c>]) -> Option<Fault> {
        let mut screws: Vec<_> =
            supports.iter().flat_map(|it| &self.joints.of[it.part]).map(|joint| joint.body).collect();
        screws.sort_unstable();
        screws.dedup();
        screws
            .retain(|screw| self.parts[*screw].is_sound && support_roles(self.parts[*screw].scheme()).next().is_some());
        if !screws.iter().copied().chain(supports.iter().map(|it| it.part)).all(|part| self.parts[part].is_counted) {
            return None;
        }
        // Beside screws with a length, the bare name of one stands for its nut.
        let rows = screws.iter().flat_map(|screw| &self.parts[*screw].items).map(|item| &self.items[*item]);
        let pieces = |has_length: bool| {
            let alike = rows.clone().filter(|item| self.codes[item.code].length().is_some() == has_length);
            alike.filter_map(|item| item.pieces.count()).sum::<f64>()
        };
        let needed = Some(pieces(true)).filter(|count| *count > 0.0).unwrap_or_else(|| pieces(false));
        let fixed: f64 = supports.iter().filter(|it| it.is_fixed).map(|it| self.parts[it.part].pieces).sum();
        let (screw, blamed) =
            (self.row(*screws.first().filter(|_| fixed < needed)?), supports.iter().min_by_key(|it| !it.is_fixed)?);
        let message = message!(
            "the list has more screws ({screws}) than fixed supports ({fixed})",
            screws = needed,
            fixed = fixed
        );
        let help = message!("each screw, such as {screw}, needs a fixed support", screw = screw.named());
        let finding = registry::QUANTITY_MISMATCH.finding(message).with_help(help);
        Some(Fault { part: blamed.part, finding, related: vec![screw], replacement: None })
    }

    /// A free support of a size that no fixed one has, beside a fixed support of a size that no free one has.
    fn unequal_ends(&self, supports: &[Support<'c>]) -> Option<Fault> {
        let is_single = |it: &&Support<'c>| {
            it.size.is_some() && !supports.iter().any(|other| other.is_fixed != it.is_fixed && other.size == it.size)
        };
        let single = |is_fixed: bool| supports.iter().filter(is_single).find(|it| it.is_fixed == is_fixed);
        let (fixed, free) = (single(true)?, single(false)?);
        let (figures, name) = (&self.parts[free.part].figures, free.role.alike.as_ref()?);
        let (scheme, mut values) = (figures.scheme, figures.values);
        let (field, size) = (scheme.field_index(name)?, self.parts[fixed.part].figures.get(name)?);
        values.set(field, scheme.fields[field].slot_of(&size)?);
        // The smallest fixed supports have no free one of their size, and go with a smaller one.
        let code = (verdict(scheme, &values) == Verdict::Valid).then(|| scheme.code(&values))?;
        let other = self.row(fixed.part);
        let message = message!("it is of another size than the fixed support {other}", other = other.named());
        let help = message!("the usual free support for that one is {code}", code = code);
        let finding = registry::PARTS_CONFLICT.finding(message).with_severity(Severity::Warning).with_help(help);
        Some(Fault { part: free.part, finding, related: vec![other], replacement: Some(code) })
    }
}
