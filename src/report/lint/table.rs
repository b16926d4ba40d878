//! A row for each finding, and for each code that has none: as CSV, or as a workbook.

use std::io::{self, Write};

use super::LintWriter;
use crate::grammar::Value;
use crate::lint::{Lint, LintRecord, LintSummary};
use crate::rules::Diagnostic;
use crate::sheet::{CsvWriter, Entry, Sheet, to_xlsx};

const HEADINGS: [&str; 12] = [
    "File",
    "Location",
    "Written",
    "Code",
    "Quantity",
    "Verdict",
    "Severity",
    "Rule",
    "Message",
    "Help",
    "Suggestions",
    "Source",
];

/// What a sheet holds below its headings.
const MOST_ROWS: usize = 1_048_575;

#[derive(Default)]
pub struct Csv {
    has_headings: bool,
}

impl LintWriter for Csv {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        let mut writer = if self.has_headings { CsvWriter::continuing(out, b',') } else { CsvWriter::new(out, b',')? };
        if !std::mem::replace(&mut self.has_headings, true) {
            writer.row(&HEADINGS.map(Entry::from))?;
        }
        for record in lint.records() {
            if record.check.diagnostics.is_empty() {
                writer.row(&row(&record, None))?;
            }
            record.check.diagnostics.iter().try_for_each(|finding| writer.row(&row(&record, Some(finding))))?;
        }
        writer.finish()
    }
}

#[derive(Default)]
pub struct Xlsx {
    findings: Vec<Vec<Entry>>,
    codes: Vec<Vec<Entry>>,
}

/// The columns that are about the code, and not about a finding.
const CODE_COLUMNS: usize = 6;

impl LintWriter for Xlsx {
    fn add(&mut self, _: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        for record in lint.records() {
            self.findings.extend(record.check.diagnostics.iter().map(|finding| row(&record, Some(finding))));
            self.codes.extend((!record.check.input.is_empty()).then(|| row(&record, None)[..CODE_COLUMNS].to_vec()));
            if self.findings.len().max(self.codes.len()) > MOST_ROWS {
                return Err(io::Error::other(format!("a sheet holds {MOST_ROWS} rows at most; choose the csv format")));
            }
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write, summary: LintSummary) -> io::Result<()> {
        let LintSummary { files, unread, rows, codes, errors, warnings, notes, .. } = summary;
        let counts = [files, unread, rows, codes, errors, warnings, notes].map(|count| Entry::Number(count as f64));
        let counted = ["Files", "Not read in full", "Rows", "Codes", "Errors", "Warnings", "Notes"];
        out.write_all(&to_xlsx(&[
            Sheet { name: "Findings", headings: HEADINGS.into(), rows: std::mem::take(&mut self.findings) },
            Sheet { name: "Codes", headings: HEADINGS[..CODE_COLUMNS].into(), rows: std::mem::take(&mut self.codes) },
            Sheet { name: "Summary", headings: counted.into(), rows: vec![counts.into()] },
        ])?)
    }
}

fn row(record: &LintRecord<'_>, finding: Option<&Diagnostic>) -> Vec<Entry> {
    let check = &record.check;
    vec![
        record.file.into(),
        record.location.as_ref().map(ToString::to_string).as_deref().into(),
        check.input.as_str().into(),
        check.code.as_deref().into(),
        record.quantity.as_ref().and_then(Value::as_number).into(),
        (!check.input.is_empty()).then(|| check.verdict.as_str()).into(),
        finding.map(|finding| finding.severity.to_string()).as_deref().into(),
        finding.map(|finding| &*finding.rule).into(),
        finding.map(|finding| finding.message.as_str()).into(),
        finding.and_then(|finding| finding.help.as_deref()).into(),
        check.suggestions.join(", ").as_str().into(),
        finding.and_then(|finding| finding.source.as_deref()).into(),
    ]
}
