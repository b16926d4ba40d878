//! The parts of one list as the checks across rows see them, and the words in which those checks speak of them.

use super::joints::Joints;
use super::parts::Part;
use crate::catalog::{Catalog, Figures, Fit, Scheme};
use crate::configure::{Goal, Numbers, Solver, parts_fitting};
use crate::lint::codes::Codes;
use crate::lint::item::{Item, RelatedRow};
use crate::message::message;
use crate::rules::Diagnostic;

/// Of the codes that a fit does not tell apart, such as the brackets of one size, no more are offered.
const MOST_VARIANTS: usize = 24;

/// A fit that leaves a length open would otherwise give thousands of parts.
const MOST_SIZES: usize = 400;

/// The parts of one list, and which goes on which.
pub struct Machine<'l, 'c> {
    pub catalog: &'c Catalog,
    pub codes: &'l Codes<'c>,
    pub items: &'l [Item],
    pub parts: Vec<Part<'c>>,
    pub joints: Joints<'c>,
}

/// What is wrong with every row of a part.
pub struct Fault {
    pub part: usize,
    pub finding: Diagnostic,
    pub related: Vec<RelatedRow>,
    pub replacement: Option<String>,
}

impl<'c> Machine<'_, 'c> {
    /// The first row of a part.
    pub fn row(&self, part: usize) -> RelatedRow {
        let item = &self.items[self.parts[part].items[0]];
        let check = self.codes[item.code()].check();
        RelatedRow { code: check.code.clone().unwrap_or_else(|| check.input.clone()), location: item.location() }
    }

    /// The parts that the catalogue has for `body` in a role.
    pub fn offered(&self, body: usize, role: &str) -> Vec<(&'c Fit, Figures<'c>)> {
        let body = &self.parts[body].figures;
        let mut offered = Vec::new();
        for fit in body.scheme.fits_in(role) {
            let Some(scheme) = self.catalog.scheme(&fit.part) else { continue };
            // Of the parts that are made to length, as bellows are, only one that is long enough is worth naming.
            if fit.enough.is_some() {
                offered.extend(large_enough(body, fit, scheme).map(|part| (fit, part)));
                continue;
            }
            for found in parts_fitting(body, fit, scheme) {
                let variants = Solver::new(scheme, Goal::Orderable).completions(&found.partial).take(MOST_VARIANTS);
                let codes = [found.example].into_iter().chain(variants);
                offered.extend(codes.map(|values| (fit, Figures::new(scheme, values))));
            }
        }
        offered
    }
}

/// The smallest part by this fit that is large enough for `body`.
fn large_enough<'c>(body: &Figures<'c>, fit: &Fit, scheme: &'c Scheme) -> Option<Figures<'c>> {
    let solver = Solver::new(scheme, Goal::Orderable);
    let mut fitting = parts_fitting(body, fit, scheme).into_iter();
    fitting.find_map(|found| {
        let codes = solver.distinct(&scheme.with_absent(found.partial), scheme.order_pattern().fields, Numbers::All);
        codes.take(MOST_SIZES).map(|values| Figures::new(scheme, values)).find(|it| !fit.is_of_wrong_size(body, it))
    })
}

impl RelatedRow {
    /// For a sentence.
    pub fn named(&self) -> String {
        message!("{name} ({detail})", name = self.code, detail = self.location)
    }
}

/// Of several parts, the code that begins and ends most like `code`; of equals, the first.
pub fn likest<'f>(parts: impl IntoIterator<Item = &'f Figures<'f>>, code: &str) -> Option<String> {
    let likeness = |other: &String| {
        let from_start = code.bytes().zip(other.bytes()).take_while(|(one, other)| one == other).count();
        from_start + code.bytes().rev().zip(other.bytes().rev()).take_while(|(one, other)| one == other).count()
    };
    parts.into_iter().map(|part| part.scheme.code(&part.values)).min_by_key(|other| std::cmp::Reverse(likeness(other)))
}
