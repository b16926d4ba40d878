//! The reports of `lint`, one writer for each format.

mod github;
mod human;
mod json;
mod place;
mod sarif;
mod table;

use std::io::{self, Write};

pub use self::github::Github;
pub use self::human::{Human, heading};
pub use self::json::Json;
pub use self::sarif::Sarif;
pub use self::table::{Csv, Xlsx};
use crate::lint::{Lint, LintRecord, LintSummary};
use crate::rules::{Diagnostic, join_and, join_or};

/// Takes the files one by one, and writes as early as its format lets it.
pub trait LintWriter {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()>;

    fn finish(&mut self, _out: &mut dyn Write, _summary: LintSummary) -> io::Result<()> {
        Ok(())
    }
}

/// Whether a file is an earlier report, which a new one may replace although it has the ending of a part list.
pub fn is_report(content: &[u8]) -> bool {
    let last_line = content.trim_ascii_end().rsplit(|byte| *byte == b'\n').next().unwrap_or_default();
    let words = String::from_utf8_lossy(last_line).replace(|letter: char| letter.is_ascii_digit() || letter == 's', "");
    let ends_in_summary = words.starts_with(" file,  row,  code:  error,  warning,  note");
    content.is_empty() || ends_in_summary || table::is_csv_report(content) || table::is_xlsx_report(content)
}

/// A finding as one text, for a format that has no other place for the help and the suggestions.
fn in_full(record: &LintRecord<'_>, finding: &Diagnostic) -> String {
    let check = &record.check;
    let mut text =
        if check.input.is_empty() { finding.message.clone() } else { format!("{}: {}", check.input, finding.message) };
    text.extend(finding.help.as_ref().map(|help| format!("; {help}")));
    let suggested = suggested(record, str::to_owned).filter(|_| check.diagnostics.first() == Some(finding));
    text.extend(suggested.map(|suggested| format!("; {suggested}")));
    text
}

/// The suggestions as a sentence. A finding across rows names its code in its help instead.
fn suggested(record: &LintRecord<'_>, show: impl Fn(&str) -> String) -> Option<String> {
    let codes: Vec<_> = record.check.suggestions.iter().map(|code| show(code)).collect();
    (!codes.is_empty() && record.related.is_empty()).then(|| match record.check.verdict.is_orderable() {
        true => format!("in the catalogue: {}", join_and(&codes)),
        false => format!("did you mean {}?", join_or(&codes)),
    })
}
