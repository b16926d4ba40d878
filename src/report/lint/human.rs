//! Findings for a person, the gravest of each file first. A code with nothing to say about it is only counted, and equal
//! findings are said once.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};

use foldhash::HashMap;

use super::{DrawnRows, LintWriter};
use crate::lint::{Lint, LintRecord, LintSummary, Standing};
use crate::message::{join_list, labelled, message};
use crate::order::brief;
use crate::partlist::Location;
use crate::report::finding::{Finding, write_suggestions};
use crate::report::text::{grouped, with_remark};
use crate::report::{Look, escaped};
use crate::rules::{Severity, registry};

/// Without `--all`, no more rows are named that have only the same note, or the same reason not to be ordered.
const FEW_ROWS: usize = 12;

/// Without `--all`, no more different notes are shown for a file.
const FEW_NOTES: usize = 5;

const GRAVEST_FIRST: [Severity; 3] = [Severity::Error, Severity::Warning, Severity::Note];

pub struct Human(pub Look);

/// Rows that have something in common.
#[derive(Default)]
struct Rows {
    /// Those that are named, each as its text and its place.
    named: Vec<(String, Location)>,
    count: usize,
}

impl LintWriter for Human {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        self.add_with_rows(out, lint, &DrawnRows::default())
    }

    fn add_with_rows(&mut self, out: &mut dyn Write, lint: &Lint<'_>, drawn: &DrawnRows) -> io::Result<()> {
        let look = self.0;
        // For each severity, the rows that have the same findings as an earlier one.
        let mut further = GRAVEST_FIRST.map(|_| HashMap::<u64, Rows>::default());
        for record in lint.notable_records() {
            let Some(severity) = gravest(&record) else { continue };
            let alike = further[severity as usize].entry(fingerprint(&record));
            alike.and_modify(|rows| rows.add(&record, look)).or_default();
        }
        let [errors, warnings, _] = further.each_ref().map(|alike| alike.values().map(|rows| rows.count + 1).sum());
        let mut text = String::new();
        let is_unread = errors > 0 && lint.summary().unread > 0;
        if let Some(decision) = is_unread.then(|| message!("not read in full")).or(decision(errors, warnings)) {
            look.write_headline(&mut text, &labelled(lint.file(), decision));
            writeln!(out, "{text}")?;
        }
        for (severity, alike) in GRAVEST_FIRST.into_iter().zip(further) {
            write_findings(out, lint, drawn, severity, alike, look)?;
        }
        write_those_not_ordered(out, lint, look)
    }

    fn finish(&mut self, out: &mut dyn Write, summary: LintSummary) -> io::Result<()> {
        writeln!(out, "{}", self.0.bold(summary))
    }
}

fn gravest(record: &LintRecord<'_>) -> Option<Severity> {
    record.check.diagnostics.iter().map(|finding| finding.severity).min()
}

/// What has to be done about a file with so many places that have an error, and so many that have only a warning.
fn decision(errors: usize, warnings: usize) -> Option<String> {
    Some(match (errors, warnings) {
        (0, 0) => return None,
        (_, 0) => message!("{errors} to correct", errors),
        (0, _) => message!("no error, but {warnings} to look into", warnings),
        _ => message!("{errors} to correct, {warnings} to look into", errors, warnings),
    })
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

/// Writes the records whose gravest finding has this severity, each with the `further` rows that are like it.
fn write_findings(
    out: &mut dyn Write,
    lint: &Lint<'_>,
    drawn: &DrawnRows,
    severity: Severity,
    mut further: HashMap<u64, Rows>,
    look: Look,
) -> io::Result<()> {
    let most = if severity == Severity::Note { look.at_most(FEW_NOTES) } else { usize::MAX };
    let (count, records) = (further.len(), lint.notable_records().filter(|record| gravest(record) == Some(severity)));
    let firsts = records.filter_map(|record| Some((further.remove(&fingerprint(&record))?, record)));
    for (rows, record) in firsts.take(count.min(most)) {
        let mut text = findings(&record, drawn, look);
        if rows.count > 0 {
            look.write_entry(&mut text, 2, &message!("the same for {rows}", rows = rows.listed()));
        }
        writeln!(out, "{text}")?;
    }
    let hint = match count.saturating_sub(most) {
        0 => return Ok(()),
        1 => message!("--all adds one more note on {file}.", file = lint.file()),
        count => message!("--all adds {count} more notes on {file}.", count, file = lint.file()),
    };
    writeln!(out, "{}\n", look.dim(escaped(&hint)))
}

fn findings(record: &LintRecord<'_>, drawn: &DrawnRows, look: Look) -> String {
    let (check, place) = (&record.check, look.bold(escaped(&heading(record))));
    // Editors and terminals follow a place only if it ends in a plain colon.
    let mut text =
        if check.input.is_empty() { format!("{place}\n") } else { format!("{place}: {}\n", escaped(&check.input)) };
    drawn.with(record).iter().for_each(|row| look.write_entry(&mut text, 2, &message!("in the row: {row}", row)));
    check.diagnostics.iter().for_each(|found| Finding::about(check, found).write(&mut text, look));
    // A finding across rows names its code in its help instead.
    if record.related.is_empty() {
        write_suggestions(&mut text, check, look);
    }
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
        by_reason[at].1.add(&record, look);
    }
    if by_reason.is_empty() {
        return Ok(());
    }
    let mut text = String::new();
    look.write_headline(&mut text, lint.file());
    for (reason, rows) in by_reason {
        look.write_entry(&mut text, 2, &message!("not ordered, since {reason}: {rows}", reason, rows = rows.listed()));
    }
    writeln!(out, "{text}")
}

impl Rows {
    fn add(&mut self, record: &LintRecord<'_>, look: Look) {
        let is_faulty = gravest(record).is_some_and(|severity| severity != Severity::Note);
        if is_faulty || self.named.len() < look.at_most(FEW_ROWS) {
            self.named.extend(record.location.clone().map(|location| (record.check.input.clone(), location)));
        }
        self.count += 1;
    }

    /// As in `BK12 (line 3, line 8), BF12 (line 4) and 20 more`.
    fn listed(&self) -> String {
        let by_text = grouped(self.named.iter().map(|(text, location)| (text, brief(location))));
        let each = by_text.iter().map(|(text, places)| with_remark(text, join_list(places)).trim().to_owned());
        let names = join_list(&each.collect::<Vec<_>>());
        match self.count - self.named.len() {
            0 => names,
            count => message!("{names} and {count} more", names, count),
        }
    }
}

/// The file and the place in it. That of a text file is written as editors and terminals follow it.
pub fn heading(record: &LintRecord<'_>) -> String {
    match &record.location {
        None => record.file.to_owned(),
        Some(Location::Text { line, column }) => format!("{}:{line}:{column}", record.file),
        Some(location) => message!("{file}, {place}", file = record.file, place = location),
    }
}
