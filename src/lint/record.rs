//! The answer to `lint`.

use std::borrow::Cow;
use std::fmt;
use std::ops::AddAssign;

use serde::Serialize;

use super::codes::Code;
use super::entry::Entry;
use super::rule;
use crate::catalog::Catalog;
use crate::check::{self, Check};
use crate::grammar::Value;
use crate::partlist::{self, Edit, Location};
use crate::rules::{Diagnostic, Severity};

/// What was found in one file.
pub struct Lint<'c> {
    pub(super) catalog: &'c Catalog,
    pub(super) file: String,
    pub(super) rows: usize,
    pub(super) is_fully_read: bool,
    /// Findings that are about no code.
    pub(super) remarks: Vec<(Option<Location>, Diagnostic)>,
    pub(super) codes: Vec<Code<'c>>,
    pub(super) entries: Vec<Entry>,
    pub(super) edits: Vec<Edit>,
    pub(super) fixable: usize,
}

/// A code in a file, or a finding about the file. It serialises to the JSON record of `partcode lint`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct LintRecord<'l> {
    /// The verdict on the code itself, with the findings of its row and list too. About a file, it has no input.
    #[serde(flatten)]
    pub check: Cow<'l, Check<'l>>,
    /// The file's name, as it was given.
    pub file: &'l str,
    /// Where in the file.
    pub location: Option<Location>,
    /// How many are ordered, if the row says so. A code that the row only mentions has none.
    pub quantity: Option<Value>,
    /// The other rows that the findings name.
    pub related: &'l [RelatedRow],
}

/// Another row of the list, which a finding names.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct RelatedRow {
    /// The code or the motor in that row.
    pub code: String,
    /// Where it is.
    pub location: Location,
}

/// How much was read, and how much is wrong. Those of several files add up with `+=`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct LintSummary {
    /// All files, read or not.
    pub files: usize,
    /// The files that could not be read to their end.
    pub unread: usize,
    /// Rows that are not empty, headings aside.
    pub rows: usize,
    /// Codes found.
    pub codes: usize,
    /// Findings that are errors.
    pub errors: usize,
    /// Findings that are warnings.
    pub warnings: usize,
    /// Findings that are notes.
    pub notes: usize,
    /// The codes whose look-alike characters can be mended in only one way.
    pub fixable: usize,
}

impl<'c> Lint<'c> {
    pub(super) fn new(catalog: &'c Catalog, file: &str) -> Self {
        let (remarks, codes, entries, edits) = Default::default();
        Self {
            catalog,
            file: file.to_owned(),
            rows: 0,
            is_fully_read: true,
            remarks,
            codes,
            entries,
            edits,
            fixable: 0,
        }
    }

    /// The report on a file that could not be read: one error, with the cause.
    pub(crate) fn unreadable(catalog: &'c Catalog, error: &partlist::Error) -> Self {
        let finding = Diagnostic::new(rule::FILE_UNREADABLE, Severity::Error, error.kind.to_string());
        Self { is_fully_read: false, remarks: vec![(None, finding)], ..Self::new(catalog, &error.file) }
    }

    /// The file's name, as it was given.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The findings about the file, then every code in the file's order, valid ones too.
    pub fn records(&self) -> impl Iterator<Item = LintRecord<'_>> {
        let remarks = self.remarks.iter().map(|(location, finding)| LintRecord {
            check: Cow::Owned(check::unknown("", finding.clone(), Vec::new())),
            file: &self.file,
            location: location.clone(),
            quantity: None,
            related: &[],
        });
        remarks.chain(self.entries.iter().map(|entry| self.record(entry)))
    }

    /// The exchanges of look-alike characters that mend a code in only one way, for
    /// [`Document::rewrite`](partlist::Document::rewrite). Only a text file has any.
    pub(crate) fn edits(&self) -> &[Edit] {
        &self.edits
    }

    /// How much was read, and how much is wrong.
    pub fn summary(&self) -> LintSummary {
        let (rows, codes, fixable) = (self.rows, self.entries.len(), self.fixable);
        let unread = usize::from(!self.is_fully_read);
        let mut summary = LintSummary { files: 1, unread, rows, codes, fixable, ..LintSummary::default() };
        let of_entries =
            self.entries.iter().flat_map(|entry| self.codes[entry.code].diagnostics().iter().chain(entry.findings()));
        for finding in self.remarks.iter().map(|(_, finding)| finding).chain(of_entries) {
            match finding.severity {
                Severity::Error => summary.errors += 1,
                Severity::Warning => summary.warnings += 1,
                Severity::Note => summary.notes += 1,
            }
        }
        summary
    }

    fn record<'l>(&'l self, entry: &'l Entry) -> LintRecord<'l> {
        let mut check = self.codes[entry.code].check(self.catalog);
        if let Some(faults) = &entry.faults {
            let check = check.to_mut();
            check.diagnostics.extend_from_slice(&faults.findings);
            if !faults.replacements.is_empty() {
                check.suggestions.clone_from(&faults.replacements);
            }
        }
        LintRecord {
            check,
            file: &self.file,
            location: Some(entry.location()),
            quantity: entry.pieces.count().map(Value::Number),
            related: entry.faults.as_ref().map_or(&[], |faults| &faults.related),
        }
    }
}

impl fmt::Debug for Lint<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.records()).finish()
    }
}

impl AddAssign for LintSummary {
    fn add_assign(&mut self, other: Self) {
        self.files += other.files;
        self.unread += other.unread;
        self.rows += other.rows;
        self.codes += other.codes;
        self.errors += other.errors;
        self.warnings += other.warnings;
        self.notes += other.notes;
        self.fixable += other.fixable;
    }
}

impl fmt::Display for LintSummary {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = |number: usize, noun: &str| format!("{number} {noun}{}", if number == 1 { "" } else { "s" });
        write!(out, "{}, {}, {}: ", count(self.files, "file"), count(self.rows, "row"), count(self.codes, "code"))?;
        write!(
            out,
            "{}, {}, {}",
            count(self.errors, "error"),
            count(self.warnings, "warning"),
            count(self.notes, "note")
        )?;
        match (self.unread, self.codes) {
            (0, 0) => write!(out, "; no code of a covered series was found"),
            (0, _) => Ok(()),
            (unread, _) => write!(out, "; {} could not be read in full", count(unread, "file")),
        }
    }
}
