//! The reports of `lint`, one writer for each format.

mod github;
mod human;
mod json;
mod sarif;
mod table;

use std::io::{self, Write};

pub use self::github::Github;
pub use self::human::{Human, heading};
pub use self::json::Json;
pub use self::sarif::Sarif;
pub use self::table::{Csv, Xlsx};
use crate::lint::{Lint, LintRecord, LintSummary};
use crate::rules::{Diagnostic, join_words};

/// Takes the files one by one, and writes as early as its format lets it.
pub trait LintWriter {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()>;

    fn finish(&mut self, _out: &mut dyn Write, _summary: LintSummary) -> io::Result<()> {
        Ok(())
    }
}

/// A finding as one text, for a format that has no other place for the help and the suggestions.
fn in_full(record: &LintRecord<'_>, finding: &Diagnostic) -> String {
    let check = &record.check;
    let mut text =
        if check.input.is_empty() { finding.message.clone() } else { format!("{}: {}", check.input, finding.message) };
    text.extend(finding.help.as_ref().map(|help| format!("; {help}")));
    if check.diagnostics.first() == Some(finding) && record.related.is_empty() && !check.suggestions.is_empty() {
        text += &format!("; did you mean {}?", join_words(&check.suggestions, "or"));
    }
    text
}
