//! Workflow commands, which GitHub Actions shows beside the lines of a pull request.

use std::io::{self, Write};

use super::{LintWriter, in_full};
use crate::lint::Lint;
use crate::partlist::Location;
use crate::report::escaped;
use crate::rules::Severity;

pub struct Github;

impl LintWriter for Github {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        let file = property(lint.file().trim_start_matches("./"));
        for record in lint.records() {
            for finding in &record.check.diagnostics {
                let level =
                    if finding.severity == Severity::Note { "notice".to_owned() } else { finding.severity.to_string() };
                let (place, prefix) = match &record.location {
                    Some(Location::Text { line, column }) => (format!(",line={line},col={column}"), String::new()),
                    Some(Location::Entity { line, .. }) => (format!(",line={line}"), String::new()),
                    Some(other) => (String::new(), format!("{other}: ")),
                    None => Default::default(),
                };
                let (title, message) = (property(&finding.rule), data(&(prefix + &in_full(&record, finding))));
                writeln!(out, "::{level} file={file}{place},title={title}::{message}")?;
            }
        }
        Ok(())
    }
}

/// A line break in a user's text would start a command of its own.
fn data(text: &str) -> String {
    escaped(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
