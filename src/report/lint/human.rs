//! Findings for a person. A code with nothing to say about it is only counted.

use std::io::{self, Write};

use super::{LintWriter, suggested};
use crate::lint::{Lint, LintRecord, LintSummary};
use crate::partlist::Location;
use crate::report::finding::Finding;
use crate::report::{Look, escaped};
use crate::rules::Severity;

pub struct Human(pub Look);

impl LintWriter for Human {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        let look = self.0;
        for record in lint.records().filter(|record| !record.check.diagnostics.is_empty()) {
            let (check, place) = (&record.check, look.bold(escaped(&heading(&record))));
            let mut text = if check.input.is_empty() {
                format!("{place}\n")
            } else {
                format!("{place}: {}\n", escaped(&check.input))
            };
            for diagnostic in &check.diagnostics {
                let input = diagnostic.span.as_ref().filter(|_| diagnostic.severity != Severity::Note);
                let input = input.map(|_| (check.input.as_str(), &check.fields));
                Finding { heading: &diagnostic.severity.to_string(), diagnostic, input }.write(&mut text, look);
            }
            text.extend(suggested(&record, |code| look.bold(escaped(code))).map(|sentence| format!("  {sentence}\n")));
            writeln!(out, "{text}")?;
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write, summary: LintSummary) -> io::Result<()> {
        writeln!(out, "{}", self.0.bold(summary))
    }
}

/// The file and the place in it. That of a text file is written as editors and terminals follow it.
pub fn heading(record: &LintRecord<'_>) -> String {
    match &record.location {
        None => record.file.to_owned(),
        Some(Location::Text { line, column }) => format!("{}:{line}:{column}", record.file),
        Some(location) => format!("{}, {location}", record.file),
    }
}
