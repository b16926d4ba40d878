//! Checks the rows of one list against each other, by the fits and roles of the catalogue.
//!
//! Rows are first gathered into parts that no fit can tell apart, and parts are joined through an index, so the work
//! grows with the rows and not with their pairs.

mod amounts;
mod joints;
mod loose;
mod motors;
mod parts;
mod strays;
mod surplus;

use self::joints::Joints;
use self::parts::{Part, gather};
use super::codes::Code;
use super::entry::Entry;
use super::{LintConfig, RelatedRow};
use crate::catalog::{Catalog, Figures, Fit};
use crate::configure::{Goal, Solver, parts_fitting};
use crate::partlist::List;
use crate::rules::Diagnostic;

/// Of the codes that a fit does not tell apart, such as the brackets of one size, no more are offered.
const MOST_VARIANTS: usize = 24;

/// The parts of one list, and which goes on which.
struct Machine<'l, 'c> {
    catalog: &'c Catalog,
    codes: &'l [Code<'c>],
    entries: &'l [Entry],
    parts: Vec<Part<'c>>,
    joints: Joints<'c>,
}

/// What is wrong with every row of a part.
struct Fault {
    part: usize,
    finding: Diagnostic,
    related: Vec<RelatedRow>,
    replacement: Option<String>,
}

pub fn check<'c>(
    catalog: &'c Catalog,
    config: &LintConfig,
    list: &List<'_>,
    codes: &[Code<'c>],
    entries: &mut [Entry],
) {
    let parts = gather(catalog, codes, entries);
    let machine = Machine { catalog, codes, entries, joints: Joints::among(catalog, &parts), parts };
    let faults = [machine.stray_accessories(), machine.lone_bodies(), machine.amounts(), machine.wrong_brackets(list)];
    let parts = machine.parts;
    for Fault { part, finding, related, replacement } in faults.into_iter().flatten() {
        let Some(finding) = config.weigh(finding) else { continue };
        for entry in &parts[part].entries {
            let faults = entries[*entry].add(finding.clone());
            faults.related.extend_from_slice(&related);
            faults.replacements.extend(replacement.clone());
        }
    }
}

impl<'c> Machine<'_, 'c> {
    /// The first row of a part.
    fn row(&self, part: usize) -> RelatedRow {
        let entry = &self.entries[self.parts[part].entries[0]];
        let check = self.codes[entry.code].check(self.catalog);
        RelatedRow { code: check.code.clone().unwrap_or_else(|| check.input.clone()), location: entry.location() }
    }

    /// The parts that the catalogue has for `body` in a role.
    fn offered(&self, body: usize, role: &str) -> Vec<(&'c Fit, Figures<'c>)> {
        let body = &self.parts[body].figures;
        let mut offered = Vec::new();
        for fit in body.scheme.fits_in(role) {
            let Some(scheme) = self.catalog.scheme(&fit.part) else { continue };
            for found in parts_fitting(body, fit, scheme) {
                let variants = Solver::new(scheme, Goal::Orderable).completions(&found.partial).take(MOST_VARIANTS);
                let codes = [found.example].into_iter().chain(variants);
                offered.extend(codes.map(|values| (fit, Figures::new(scheme, values))));
            }
        }
        offered
    }
}

impl RelatedRow {
    /// For a sentence.
    fn named(&self) -> String {
        format!("{} ({})", self.code, self.location)
    }
}

/// Of several parts, the code that begins and ends most like `code`; of equals, the first.
fn likest<'f>(parts: impl IntoIterator<Item = &'f Figures<'f>>, code: &str) -> Option<String> {
    let likeness = |other: &String| {
        let from_start = code.bytes().zip(other.bytes()).take_while(|(one, other)| one == other).count();
        from_start + code.bytes().rev().zip(other.bytes().rev()).take_while(|(one, other)| one == other).count()
    };
    parts.into_iter().map(|part| part.scheme.code(&part.values)).min_by_key(|other| std::cmp::Reverse(likeness(other)))
}

/// A role's name in a sentence.
fn spoken(role: &str) -> String {
    role.replace('-', " ")
}
