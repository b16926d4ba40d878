//! Workflow commands, which GitHub Actions shows beside the lines of a pull request.

use std::io::{self, Write};

use super::place::{Region, plain_path, with_place};
use super::{LintWriter, in_full};
use crate::lint::Lint;
use crate::report::escaped;
use crate::rules::Severity;

pub struct Github;

impl LintWriter for Github {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        let file = property(&plain_path(lint.file()));
        for record in lint.records() {
            for finding in &record.check.diagnostics {
                let level =
                    if finding.severity == Severity::Note { "notice".to_owned() } else { finding.severity.to_string() };
                let location = record.location.as_ref();
                let place = Region::of(location, &record.check.input).map(properties).unwrap_or_default();
                let (title, message) =
                    (property(&finding.rule), data(&with_place(location, in_full(&record, finding))));
                writeln!(out, "::{level} file={file}{place},title={title}::{message}")?;
            }
        }
        Ok(())
    }
}

/// GitHub takes columns only within one line, and its `endColumn` is the last one of the stretch.
fn properties(region: Region) -> String {
    let line = region.start_line;
    match (region.end_line, region.start_column, region.end_column) {
        (Some(end), ..) => format!(",line={line},endLine={end}"),
        (None, Some(start), Some(end)) => format!(",line={line},col={start},endColumn={}", end - 1),
        (None, ..) => format!(",line={line}"),
    }
}

/// A line break in a user's text would start a command of its own.
fn data(text: &str) -> String {
    escaped(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
