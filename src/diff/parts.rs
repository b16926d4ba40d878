//! Adds up what one list orders, so that spelling and the order of rows make no difference.

use std::collections::HashMap;

use super::record::{DiffDiagnostic, DiffPart};
use crate::budget;
use crate::catalog::{Catalog, Scheme};
use crate::grammar::fold::spelling_key;
use crate::grammar::{Value, Values, rounded};
use crate::lint::{self, CountedRow, LintConfig, LintRecord, Pieces, Standing};
use crate::message::message;
use crate::partlist::{Document, Location, Role, RowKind};
use crate::rules::{Diagnostic, Severity, Verdict, registry};

/// About how many bytes a part takes, for the server's budget.
const PART_BYTES: usize = 800;

/// One part of a list, with all its rows added up.
pub struct Part<'c> {
    pub code: String,
    /// The code without what differs between two spellings of it.
    pub key: String,
    /// The scheme and the fields of a covered code.
    pub reading: Option<(&'c Scheme, Values)>,
    pub description: String,
    pub quantity: Option<f64>,
    pub location: Option<Location>,
    /// The errors and warnings of its rows.
    pub findings: Vec<Diagnostic>,
    /// The codes of the other rows that those findings name.
    pub related: Vec<String>,
    /// Only a title or a note names it, without a count.
    is_noted: bool,
    /// The code is faulty, so its fields may not say all that is written.
    is_invalid: bool,
}

/// The parts of one file, in the order of their first rows.
#[derive(Default)]
pub struct Parts<'c> {
    pub list: Vec<Part<'c>>,
    /// The findings that cast doubt on what the file orders.
    pub doubts: Vec<DiffDiagnostic>,
    pub is_complete: bool,
    /// The index of the part that each of [`Part::names`] stands for.
    by_name: HashMap<String, usize>,
}

impl<'c> Parts<'c> {
    pub fn of(catalog: &'c Catalog, document: &Document, config: &LintConfig) -> Self {
        let lint = catalog.lint(document, config);
        let mut parts = Self { is_complete: lint.summary().unread == 0, ..Self::default() };
        let doubt = |location, diagnostic| DiffDiagnostic { diagnostic, file: document.name().to_owned(), location };
        for record in lint.records() {
            // A finding that marks a place in the code is about the code, and not about what its row orders.
            let is_of_list = |found: &&Diagnostic| {
                let is_of_row = registry::find(&found.rule).is_some_and(|rule| rule.topic == registry::Topic::Row);
                found.severity < Severity::Note && (record.standing.is_none() || is_of_row && found.span.is_none())
            };
            let findings = record.check.diagnostics.iter().filter(is_of_list);
            parts.doubts.extend(findings.map(|found| doubt(record.location.clone(), found.clone())));
        }
        lint::each_row(&lint, document, |row| parts_in(catalog, row).into_iter().for_each(|part| parts.add(part)));
        for part in parts.list.iter().filter(|part| part.quantity.is_none() && part.reading.is_none()) {
            let message =
                message!("the quantity of {code} is no count of pieces, so it is not compared", code = part.code);
            parts.doubts.push(doubt(part.location.clone(), registry::QUANTITY_UNCLEAR.finding(message)));
        }
        parts
    }

    /// The index of the part that is the same as `part`, however it is spelled.
    pub fn find(&self, part: &Part<'_>) -> Option<usize> {
        part.names().find_map(|name| self.by_name.get(&name).copied())
    }

    fn add(&mut self, part: Part<'c>) {
        let Some(at) = self.find(&part) else {
            // The walk over the rows stops when the budget is spent.
            let _ = budget::charge(PART_BYTES);
            self.by_name.extend(part.names().map(|name| (name, self.list.len())));
            return self.list.push(part);
        };
        let known = &mut self.list[at];
        match (known.is_noted, part.is_noted) {
            (_, true) => {}
            (true, false) => *known = part,
            (false, false) => {
                known.quantity = known.quantity.zip(part.quantity).map(|(one, other)| rounded(one + other, 12));
                if known.findings.is_empty() {
                    (known.findings, known.related) = (part.findings, part.related);
                }
            }
        }
    }
}

impl Part<'_> {
    pub fn record(&self) -> DiffPart {
        DiffPart {
            code: self.code.clone(),
            quantity: self.quantity.map(Value::Number),
            location: self.location.clone(),
        }
    }

    /// Two parts are the same if their codes are, or if their fields are: `SFU1605-600mm` and `SFU1605 L600`.
    fn names(&self) -> impl Iterator<Item = String> {
        let fields = self.reading.filter(|_| !self.is_invalid).map(|(scheme, values)| fields_key(scheme, values));
        [self.key.clone()].into_iter().chain(fields)
    }
}

/// A text that is the same for two codes with the same fields, however they are spelled.
pub fn fields_key(scheme: &Scheme, values: Values) -> String {
    let fields = scheme.fields.iter().enumerate().map(|(at, field)| field.quantity(values.get(at)));
    format!("{} {}", scheme.name(), fields.collect::<Vec<_>>().join(" "))
}

/// The covered codes that the row orders, or else its own part number.
fn parts_in<'c>(catalog: &'c Catalog, counted: &CountedRow<'_, '_>) -> Vec<Part<'c>> {
    let (row, pieces) = (&counted.row, counted.pieces());
    let text = |role| row.get(role).map(|cell| cell.text());
    let plain = |code: &str, count: Option<f64>, location| Part {
        code: code.to_owned(),
        key: spelling_key(code),
        reading: None,
        description: text(Role::Description).map(spelling_key).unwrap_or_default(),
        quantity: count.or((pieces != Pieces::Unclear).then_some(1.0)),
        location,
        findings: Vec::new(),
        related: Vec::new(),
        is_invalid: false,
        is_noted: count.is_none() && row.kind() != RowKind::Item,
    };
    let covered = |record: LintRecord<'_>| {
        let check = &record.check;
        let scheme = check.scheme.and_then(|name| catalog.scheme(name));
        let count = record.quantity.as_ref().and_then(Value::as_number);
        Part {
            reading: scheme.map(|scheme| (scheme, check.fields.values)),
            is_invalid: check.verdict == Verdict::Invalid,
            findings: check.diagnostics.iter().filter(|found| found.severity < Severity::Note).cloned().collect(),
            related: record.related.iter().map(|row| spelling_key(&row.code)).collect(),
            ..plain(check.code.as_deref().unwrap_or(&check.input), count, record.location.clone())
        }
    };
    let ordered = counted.records().filter(|record| record.standing == Some(Standing::Ordered));
    let mut parts: Vec<_> = ordered.map(covered).collect();
    if parts.is_empty() && row.kind() == RowKind::Item && pieces.is_ordered() {
        let number = text(Role::Code).or_else(|| text(Role::Description));
        parts.extend(number.map(|number| plain(number, pieces.count(), counted.location())));
    }
    parts
}
