//! The reports of `lint`, one writer for each format.

mod drawn_rows;
mod github;
mod human;
mod json;
mod place;
mod sarif;
mod table;

use std::io::{self, Write};

pub use self::drawn_rows::DrawnRows;
pub use self::github::Github;
pub use self::human::{Human, heading};
pub use self::json::Json;
pub use self::sarif::Sarif;
pub use self::table::{Csv, Xlsx};
use super::finding::suggested;
use crate::Language;
use crate::lint::{Lint, LintRecord, LintSummary};
use crate::message::{join_clauses, labelled};
use crate::rules::Diagnostic;

/// Takes the files one by one, and writes as early as its format lets it.
pub trait LintWriter {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()>;

    /// The same for a format that can show a drawing's rows too.
    fn add_with_rows(&mut self, out: &mut dyn Write, lint: &Lint<'_>, _rows: &DrawnRows) -> io::Result<()> {
        self.add(out, lint)
    }

    fn finish(&mut self, _out: &mut dyn Write, _summary: LintSummary) -> io::Result<()> {
        Ok(())
    }
}

/// Whether a file is an earlier report in any language, which a new one may replace although it has the ending of a
/// part list.
pub fn is_report(content: &[u8]) -> bool {
    let is_one = || ends_in_summary(content) || table::is_csv_report(content) || table::is_xlsx_report(content);
    content.is_empty() || Language::all().any(|language| language.run(is_one))
}

fn ends_in_summary(content: &[u8]) -> bool {
    let last_line = content.trim_ascii_end().rsplit(|byte| *byte == b'\n').next().unwrap_or_default();
    let last_line = String::from_utf8_lossy(last_line);
    let numbers = last_line.split(|it: char| !it.is_ascii_digit()).filter_map(|digits| digits.parse().ok());
    let [files, rows, codes, errors, warnings, notes, ref rest @ ..] = numbers.collect::<Vec<_>>()[..] else {
        return false;
    };
    let unread = rest.first().copied().unwrap_or_default();
    LintSummary { files, rows, codes, errors, warnings, notes, unread, ..Default::default() }.to_string() == last_line
}

/// A finding as one text, for a format that has no other place for the help and the suggestions.
fn in_full(record: &LintRecord<'_>, finding: &Diagnostic) -> String {
    let check = &record.check;
    let said = if check.input.is_empty() { finding.message.clone() } else { labelled(&check.input, &finding.message) };
    // A finding across rows names its code in its help instead.
    let has_suggestions = record.related.is_empty() && check.diagnostics.first() == Some(finding);
    let suggested = suggested(check, str::to_owned).filter(|_| has_suggestions);
    join_clauses([said].into_iter().chain(finding.help.clone()).chain(suggested))
}
