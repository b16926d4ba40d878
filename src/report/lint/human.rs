//! Findings for a person. A code with nothing to say about it is only counted, and equal findings are said once.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};

use foldhash::HashMap;

use super::{LintWriter, suggested};
use crate::lint::{Lint, LintRecord, LintSummary, Standing};
use crate::message::message;
use crate::partlist::Location;
use crate::report::finding::Finding;
use crate::report::{Look, escaped};
use crate::rules::{Severity, registry};

/// Of the further rows with one warning, or with one reason not to be ordered, no more are named.
const MOST_NAMED: usize = 12;

/// Each row with an error has to be found and corrected, so more of those are named.
const MOST_NAMED_WITH_AN_ERROR: usize = 200;

pub struct Human(pub Look);

/// Rows that have something in common.
#[derive(Default)]
struct Rows {
    /// The first few, each as its text and its place.
    named: Vec<(String, Location)>,
    count: usize,
}

impl LintWriter for Human {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        let look = self.0;
        let with_findings = || lint.notable_records().filter(|record| !record.check.diagnostics.is_empty());
        let mut further = HashMap::<u64, Rows>::default();
        for record in with_findings() {
            further.entry(fingerprint(&record)).and_modify(|rows| rows.add(&record)).or_default();
        }
        for record in with_findings() {
            let Some(rows) = further.remove(&fingerprint(&record)) else { continue };
            let mut text = findings(&record, look);
            if rows.count > 0 {
                text += &wrapped(&message!("the same for {rows}", rows = rows.listed()), look);
            }
            writeln!(out, "{text}")?;
        }
        write_those_not_ordered(out, lint, look)
    }

    fn finish(&mut self, out: &mut dyn Write, summary: LintSummary) -> io::Result<()> {
        writeln!(out, "{}", self.0.bold(summary))
    }
}

/// Equal for records whose findings read alike, whatever their codes.
fn fingerprint(record: &LintRecord<'_>) -> u64 {
    let mut hasher = DefaultHasher::new();
    for finding in &record.check.diagnostics {
        (&finding.rule, finding.severity, &finding.message).hash(&mut hasher);
        // The help for an incomplete code is only an example of a complete one.
        if &*finding.rule != registry::MISSING_FIELDS.id {
            (&finding.help, &record.check.suggestions).hash(&mut hasher);
        }
    }
    record.location.is_some().hash(&mut hasher);
    hasher.finish()
}

fn findings(record: &LintRecord<'_>, look: Look) -> String {
    let (check, place) = (&record.check, look.bold(escaped(&heading(record))));
    let mut text =
        if check.input.is_empty() { format!("{place}\n") } else { format!("{place}: {}\n", escaped(&check.input)) };
    for diagnostic in &check.diagnostics {
        let input = diagnostic.span.as_ref().filter(|_| diagnostic.severity != Severity::Note);
        let input = input.map(|_| (check.input.as_str(), &check.fields));
        Finding { heading: &diagnostic.severity.to_string(), diagnostic, input }.write(&mut text, look);
    }
    text.extend(suggested(record, |code| look.bold(escaped(code))).map(|sentence| format!("  {sentence}\n")));
    text
}

/// Names the codes that a list has and does not order, so that none is left out in silence.
fn write_those_not_ordered(out: &mut dyn Write, lint: &Lint<'_>, look: Look) -> io::Result<()> {
    let mut by_reason = Vec::<(String, Rows)>::new();
    for record in lint.notable_records().filter(|record| record.standing != Some(Standing::Mentioned)) {
        let Some(reason) = &record.reason else { continue };
        let at = by_reason.iter().position(|(known, _)| known == reason).unwrap_or_else(|| {
            by_reason.push((reason.clone(), Rows::default()));
            by_reason.len() - 1
        });
        by_reason[at].1.add(&record);
    }
    if by_reason.is_empty() {
        return Ok(());
    }
    let lines = by_reason.iter().map(|(reason, rows)| {
        wrapped(&message!("not ordered, since {reason}: {rows}", reason = reason, rows = rows.listed()), look)
    });
    writeln!(out, "{}\n{}", look.bold(escaped(lint.file())), lines.collect::<String>())
}

impl Rows {
    fn add(&mut self, record: &LintRecord<'_>) {
        let has_an_error = record.check.diagnostics.iter().any(|finding| finding.severity == Severity::Error);
        if self.named.len() < if has_an_error { MOST_NAMED_WITH_AN_ERROR } else { MOST_NAMED } {
            self.named.extend(record.location.clone().map(|location| (record.check.input.clone(), location)));
        }
        self.count += 1;
    }

    /// As in `BK12 (line 3, line 8), BF12 (line 4) and 20 more`.
    fn listed(&self) -> String {
        let mut by_text = Vec::<(&str, Vec<String>)>::new();
        for (text, location) in &self.named {
            let place = match location {
                Location::Text { line, .. } => message!("line {line}", line = line),
                Location::Sheet { sheet, cell } => format!("{sheet}!{cell}"),
                other => other.to_string(),
            };
            match by_text.iter_mut().find(|(known, _)| known == text) {
                Some((_, places)) => places.push(place),
                None => by_text.push((text, vec![place])),
            }
        }
        let each = by_text.iter().map(|(text, places)| format!("{text} ({})", places.join(", ")).trim().to_owned());
        let named = each.collect::<Vec<_>>().join(", ");
        match self.count - self.named.len() {
            0 => named,
            more => message!("{rows} and {count} more", rows = named, count = more),
        }
    }
}

fn wrapped(text: &str, look: Look) -> String {
    // A line never breaks at the hyphen of a code.
    let options = textwrap::Options::new(look.width)
        .initial_indent("  ")
        .subsequent_indent("    ")
        .break_words(false)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(&escaped(text), options) + "\n"
}

/// The file and the place in it. That of a text file is written as editors and terminals follow it.
pub fn heading(record: &LintRecord<'_>) -> String {
    match &record.location {
        None => record.file.to_owned(),
        Some(Location::Text { line, column }) => format!("{}:{line}:{column}", record.file),
        Some(location) => format!("{}, {location}", record.file),
    }
}
