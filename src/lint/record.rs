//! The answer to `lint`.

use std::borrow::Cow;
use std::fmt;
use std::ops::AddAssign;

use serde::Serialize;

use super::item::{Item, Items, Reason, RelatedRow, Remark, Standing};
use crate::catalog::Catalog;
use crate::check::{self, Check};
use crate::grammar::Value;
use crate::message::{fill, join_clauses, labelled, message, phrase};
use crate::partlist::{self, Edit, Location};
use crate::rules::{Severity, registry};

/// What was found in one file.
pub struct Lint<'c> {
    pub(super) file: String,
    pub(super) rows: usize,
    pub(super) is_fully_read: bool,
    pub(super) items: Items<'c>,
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
    #[cfg_attr(feature = "server", schemars(with = "Option<f64>"))]
    pub quantity: Option<Value>,
    /// The other rows that the findings name.
    pub related: &'l [RelatedRow],
    /// Whether the row orders the code. A finding about a file has none.
    pub standing: Option<Standing>,
    /// Why the code is not ordered. JSON leaves it out for one that is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
}

/// A [`LintRecord`] that outlives its [`Lint`]. It borrows only from the catalogue, and serialises alike.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct OwnedLintRecord<'c> {
    /// See [`LintRecord::check`].
    #[serde(flatten)]
    pub check: Check<'c>,
    /// See [`LintRecord::file`].
    pub file: String,
    /// See [`LintRecord::location`].
    pub location: Option<Location>,
    /// See [`LintRecord::quantity`].
    #[cfg_attr(feature = "server", schemars(with = "Option<f64>"))]
    pub quantity: Option<Value>,
    /// See [`LintRecord::related`].
    pub related: Vec<RelatedRow>,
    /// See [`LintRecord::standing`].
    pub standing: Option<Standing>,
    /// See [`LintRecord::reason`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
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
    /// The codes whose look-alike characters can be corrected in only one way.
    pub fixable: usize,
}

impl<'c> Lint<'c> {
    pub(super) fn new(file: &str) -> Self {
        let (items, edits) = Default::default();
        Self { file: file.to_owned(), rows: 0, is_fully_read: true, items, edits, fixable: 0 }
    }

    /// The report on a file that could not be read: one error, with the cause.
    pub(crate) fn unreadable(_: &'c Catalog, error: &partlist::Error) -> Self {
        let mut lint = Self { is_fully_read: false, ..Self::new(&error.file) };
        lint.items.remark(None, None, registry::FILE_UNREADABLE.finding(error.kind.to_string()));
        lint
    }

    /// The file's name, as it was given.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The findings about the file, then every code in the file's order, valid ones too.
    pub fn records(&self) -> impl Iterator<Item = LintRecord<'_>> {
        let remarks = self.items.remarks.iter().map(|remark| self.record_of_remark(remark));
        remarks.chain(self.items.list.iter().map(|item| self.record(item)))
    }

    /// How many records there are.
    pub(crate) fn record_count(&self) -> usize {
        self.items.remarks.len() + self.items.list.len()
    }

    /// The record with this index, in the order of [`records`](Self::records).
    pub(crate) fn record_at(&self, index: usize) -> LintRecord<'_> {
        match index.checked_sub(self.items.remarks.len()) {
            None => self.record_of_remark(&self.items.remarks[index]),
            Some(item) => self.record(&self.items.list[item]),
        }
    }

    /// The records that have a finding or are not ordered.
    pub(crate) fn notable_records(&self) -> impl Iterator<Item = LintRecord<'_>> {
        let Items { list, codes, remarks } = &self.items;
        let is_plain = |item: &Item| {
            item.faults().is_none() && item.pieces.is_ordered() && codes[item.code()].diagnostics().is_empty()
        };
        let items = list.iter().filter(move |item| !is_plain(item)).map(|item| self.record(item));
        remarks.iter().map(|remark| self.record_of_remark(remark)).chain(items)
    }

    /// The same as [`records`](Self::records), in a form that can be kept after this report is dropped.
    pub fn owned_records(&self) -> impl Iterator<Item = OwnedLintRecord<'c>> {
        let owned = |check: Check<'c>, record: LintRecord<'_>| {
            let LintRecord { file, location, quantity, related, standing, reason, .. } = record;
            OwnedLintRecord {
                check,
                file: file.to_owned(),
                location,
                quantity,
                related: related.to_vec(),
                standing,
                reason,
            }
        };
        let remarks = self.items.remarks.iter().map(move |it| owned(check_of_remark(it), self.record_of_remark(it)));
        remarks.chain(self.items.list.iter().map(move |item| owned(self.check(item).into_owned(), self.record(item))))
    }

    /// The exchanges of look-alike characters that correct a code in only one way, for
    /// [`Document::rewrite`](partlist::Document::rewrite). Only a text file has any.
    pub(crate) fn edits(&self) -> &[Edit] {
        &self.edits
    }

    /// How much was read, and how much is wrong.
    pub fn summary(&self) -> LintSummary {
        let (rows, codes, fixable) = (self.rows, self.items.list.len(), self.fixable);
        let unread = usize::from(!self.is_fully_read);
        let mut summary = LintSummary { files: 1, unread, rows, codes, fixable, ..LintSummary::default() };
        let Items { list, codes, remarks } = &self.items;
        let of_items = list.iter().flat_map(|item| codes[item.code()].diagnostics().iter().chain(item.findings()));
        for finding in remarks.iter().map(|remark| &remark.finding).chain(of_items) {
            match finding.severity {
                Severity::Error => summary.errors += 1,
                Severity::Warning => summary.warnings += 1,
                Severity::Note => summary.notes += 1,
            }
        }
        summary
    }

    pub(super) fn record<'l>(&'l self, item: &'l Item) -> LintRecord<'l> {
        LintRecord {
            // The match shortens the catalogue's lifetime, which a `Cow` does not do by itself.
            check: match self.check(item) {
                Cow::Borrowed(check) => Cow::Borrowed(check),
                Cow::Owned(check) => Cow::Owned(check),
            },
            file: &self.file,
            location: Some(item.location()),
            quantity: item.pieces.quantity().map(Value::Number),
            related: item.faults().map_or(&[], |faults| &faults.related),
            standing: Some(item.pieces.standing()),
            reason: item.pieces.reason().map(Reason::message),
        }
    }

    /// The verdict on an item's code, with the findings of its row and its list.
    #[inline]
    fn check(&self, item: &Item) -> Cow<'_, Check<'c>> {
        let code = &self.items.codes[item.code()];
        let Some(faults) = item.faults() else { return code.check() };
        let mut check = code.check().into_owned();
        check.diagnostics.extend_from_slice(&faults.findings);
        if !faults.replacements.is_empty() {
            check.suggestions.clone_from(&faults.replacements);
        }
        Cow::Owned(check)
    }

    fn record_of_remark(&self, remark: &Remark) -> LintRecord<'_> {
        let (check, location) = (Cow::Owned(check_of_remark(remark)), remark.location.clone());
        LintRecord { check, file: &self.file, location, quantity: None, related: &[], standing: None, reason: None }
    }
}

fn check_of_remark<'c>(remark: &Remark) -> Check<'c> {
    check::unknown("", remark.finding.clone(), Vec::new())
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
        let counted =
            |count: usize, one: &str, many: &str| fill(if count == 1 { one } else { many }, &[("count", &count)]);
        let read = message!(
            "{files}, {rows}, {codes}",
            files = counted(self.files, phrase!("1 file"), phrase!("{count} files")),
            rows = counted(self.rows, phrase!("1 row"), phrase!("{count} rows")),
            codes = counted(self.codes, phrase!("1 code"), phrase!("{count} codes")),
        );
        let found = message!(
            "{errors}, {warnings}, {notes}",
            errors = counted(self.errors, phrase!("1 error"), phrase!("{count} errors")),
            warnings = counted(self.warnings, phrase!("1 warning"), phrase!("{count} warnings")),
            notes = counted(self.notes, phrase!("1 note"), phrase!("{count} notes")),
        );
        let caveat = match (self.unread, self.codes) {
            (0, 0) => Some(message!("no code of a covered series was found")),
            (0, _) => None,
            (1, _) => Some(message!("1 file could not be read in full")),
            (count, _) => Some(message!("{count} files could not be read in full", count)),
        };
        out.write_str(&join_clauses([labelled(read, found)].into_iter().chain(caveat)))
    }
}
