//! A row for each finding, and for each code that has none: as CSV, or as a workbook.

use std::io::{self, Read, Write};

use super::LintWriter;
use crate::grammar::Value;
use crate::language::Language;
use crate::lint::{Lint, LintRecord, LintSummary, Standing};
use crate::message::{english, phrase, translate};
use crate::rules::Diagnostic;
use crate::sheet::{CsvWriter, Entry, XlsxWriter};

const HEADINGS: [&str; 14] = [
    english!("File"),
    english!("Location"),
    english!("Written"),
    english!("Code"),
    english!("Quantity"),
    english!("Verdict"),
    english!("Severity"),
    english!("Rule"),
    english!("Message"),
    english!("Help"),
    english!("Suggestions"),
    english!("Source"),
    english!("Standing"),
    english!("Why not ordered"),
];

const SHEETS: [&str; 3] = [english!("Findings"), english!("Codes"), english!("Summary")];

#[derive(Default)]
pub struct Csv {
    has_headings: bool,
}

impl LintWriter for Csv {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        let mut writer = if self.has_headings { CsvWriter::continuing(out, b',') } else { CsvWriter::new(out, b',')? };
        if !std::mem::replace(&mut self.has_headings, true) {
            writer.row(&HEADINGS.map(translate).map(Entry::from))?;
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

/// The workbook is there from [`Xlsx::new`] until it is finished.
pub struct Xlsx {
    workbook: Option<XlsxWriter>,
    findings: usize,
    codes: usize,
}

/// The columns that are about the code, and not about a finding.
const CODE_COLUMNS: [usize; 8] = [0, 1, 2, 3, 4, 5, 12, 13];

impl Xlsx {
    pub fn new() -> io::Result<Self> {
        let mut workbook = XlsxWriter::spooled();
        let findings = workbook.add_sheet(translate(SHEETS[0]), &HEADINGS.map(translate))?;
        let codes =
            workbook.add_sheet(translate(SHEETS[1]), &CODE_COLUMNS.map(|column| translate(HEADINGS[column])))?;
        Ok(Self { workbook: Some(workbook), findings, codes })
    }
}

impl LintWriter for Xlsx {
    fn add(&mut self, _: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        let Some(workbook) = &mut self.workbook else { return Ok(()) };
        for record in lint.records() {
            for finding in &record.check.diagnostics {
                workbook.add_row(self.findings, &row(&record, Some(finding)))?;
            }
            if !record.check.input.is_empty() {
                let entries = row(&record, None);
                workbook.add_row(self.codes, &CODE_COLUMNS.map(|column| entries[column].clone()))?;
            }
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write, summary: LintSummary) -> io::Result<()> {
        let Some(mut workbook) = self.workbook.take() else { return Ok(()) };
        let LintSummary { files, unread, rows, codes, errors, warnings, notes, .. } = summary;
        let counts = [files, unread, rows, codes, errors, warnings, notes].map(|count| Entry::Number(count as f64));
        let counted = [
            phrase!("Files"),
            phrase!("Not read in full"),
            phrase!("Rows"),
            phrase!("Codes"),
            phrase!("Errors"),
            phrase!("Warnings"),
            phrase!("Notes"),
        ];
        let sheet = workbook.add_sheet(translate(SHEETS[2]), &counted)?;
        workbook.add_row(sheet, &counts)?;
        out.write_all(&workbook.finish()?)
    }
}

/// Whether these bytes start as a CSV report does.
pub fn is_csv_report(content: &[u8]) -> bool {
    in_any_language(|| content.starts_with(format!("\u{feff}{}", HEADINGS.map(translate)[..4].join(",")).as_bytes()))
}

/// Whether this is a workbook with the sheets of a report, and no other.
pub fn is_xlsx_report(content: &[u8]) -> bool {
    let sheets = || {
        let (mut archive, mut xml) = (zip::ZipArchive::new(io::Cursor::new(content)).ok()?, String::new());
        archive.by_name("xl/workbook.xml").ok()?.take(1 << 16).read_to_string(&mut xml).ok()?;
        let names = xml.split("<sheet name=\"").skip(1).filter_map(|rest| rest.split('"').next());
        Some(in_any_language(|| names.clone().eq(SHEETS.map(translate))))
    };
    sheets().unwrap_or(false)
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
        record.standing.map(Standing::as_str).into(),
        record.reason.as_deref().into(),
    ]
}

/// An earlier report may be in another language than this run.
fn in_any_language(holds: impl Fn() -> bool) -> bool {
    Language::all().any(|language| language.run(&holds))
}
