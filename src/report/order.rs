//! An answered order, for the clerk: first what must be decided, and the lines that are in order only as a count.

use anstyle::{AnsiColor, Style};

use super::text::{grouped, shortened};
use super::wrap::{padded, width, write_wrapped};
use super::{Look, Report, escaped, words};
use crate::message::{join_clauses, join_list, labelled, message};
use crate::order::{LineStatus, Order, OrderLine, brief, sentence};
use crate::rules::Severity;

/// In the order in which they are shown.
const STATUSES: [LineStatus; 6] = [
    LineStatus::Faulty,
    LineStatus::Incomplete,
    LineStatus::Confirm,
    LineStatus::Ok,
    LineStatus::Other,
    LineStatus::NotOrdered,
];

/// Without `--all`, so many lines that were not checked are named, and so many notes on lines that are in order.
const FEW_UNCHECKED: usize = 5;
const FEW_NOTES: usize = 3;

/// In characters.
const LONGEST_NAME: usize = 60;

impl Order<'_> {
    fn with_status(&self, status: LineStatus) -> impl Iterator<Item = &OrderLine<'_>> {
        self.results.iter().filter(move |line| line.status == status)
    }

    fn count(&self, status: LineStatus) -> usize {
        self.with_status(status).count()
    }

    fn headline(&self) -> String {
        let (lines, confirm) = (self.results.len(), self.count(LineStatus::Confirm));
        let stopped = self.count(LineStatus::Faulty) + self.count(LineStatus::Incomplete);
        match (stopped, confirm) {
            _ if !self.is_complete => message!("The file was read only in part, so lines may be missing."),
            (0, 0) if self.count(LineStatus::Ok) == 0 => message!("No line orders a part of a covered series."),
            (0, 0) if self.count(LineStatus::Other) > 0 => message!("Every line that was checked can be ordered."),
            (0, 0) => message!("Every line can be ordered."),
            (0, _) => message!("{confirm} of {lines} lines must be confirmed.", confirm, lines),
            (_, 0) => message!("{stopped} of {lines} lines cannot be ordered.", stopped, lines),
            _ => message!(
                "{stopped} of {lines} lines cannot be ordered, and {confirm} must be confirmed.",
                stopped,
                lines,
                confirm
            ),
        }
    }

    /// Such as `2 faulty, 1 to confirm, 3 ok`.
    fn counts(&self) -> String {
        let counted = |status: LineStatus| {
            let count = self.count(status);
            (count > 0).then(|| match status {
                LineStatus::Faulty => message!("{count} faulty", count),
                LineStatus::Incomplete => message!("{count} incomplete", count),
                LineStatus::Confirm => message!("{count} to confirm", count),
                LineStatus::Ok => message!("{count} ok", count),
                LineStatus::Other => message!("{count} not checked", count),
                LineStatus::NotOrdered => message!("{count} not ordered", count),
            })
        };
        join_list(&STATUSES.into_iter().filter_map(counted).collect::<Vec<_>>())
    }

    /// The findings about the file, less those that are in the `shown` text already.
    pub(crate) fn write_findings(&self, out: &mut String, shown: &str, look: Look) {
        for found in self.diagnostics.iter().filter(|it| !shown.contains(&sentence(&it.diagnostic.message))) {
            let finding = &found.diagnostic;
            let said = join_clauses([&finding.message].into_iter().chain(&finding.help));
            let placed = found.location.as_ref().map(|place| labelled(brief(place), &said));
            write_after(out, finding.severity.words(), Style::new(), &escaped(&placed.unwrap_or(said)), look);
        }
    }

    /// The lines of one status that have something to say. Those that say the same stand together. It gives the number
    /// of lines that it left out.
    fn write_lines(&self, status: LineStatus, out: &mut String, look: Look) -> usize {
        let lines = self.with_status(status).filter(|line| !line.message.is_empty());
        let (mut notes, mut left_out) = (0, 0);
        for ((said, suggestion), lines) in grouped(lines.map(|line| ((&line.message, suggestions(line)), line))) {
            notes += usize::from(status == LineStatus::Ok && suggestion.is_empty());
            if suggestion.is_empty() && notes > look.at_most(FEW_NOTES) {
                left_out += lines.len();
                continue;
            }
            out.push('\n');
            lines.iter().for_each(|line| write_name(out, line, look));
            look.write_text(out, margin(), said);
            let is_just_said = said.trim_end_matches(|it: char| !it.is_alphanumeric()).ends_with(&suggestion);
            if !is_just_said {
                look.write_text(out, margin(), &message!("Suggestion: {codes}", codes = suggestion));
            }
        }
        left_out
    }

    /// Names the lines that were not checked. It gives the number that it left out.
    fn write_unchecked(&self, out: &mut String, look: Look) -> usize {
        let is_a_part = |line: &&OrderLine<'_>| line.cells.concat().contains(char::is_numeric);
        let mut lines = self.with_status(LineStatus::Other).filter(is_a_part);
        let shown = lines.by_ref().take(look.at_most(FEW_UNCHECKED));
        look.write_apart(out, |text| shown.for_each(|line| write_name(text, line, look)));
        lines.count()
    }
}

impl Report for Order<'_> {
    fn write_human(&self, out: &mut String, look: Look) {
        look.write_headline(out, &self.headline());
        if !self.results.is_empty() {
            look.write_text(out, 0, &self.counts());
        }
        let (mut lines, mut findings) = (String::new(), String::new());
        let left_out = STATUSES[..4].iter().map(|status| self.write_lines(*status, &mut lines, look)).sum::<usize>()
            + self.write_unchecked(&mut lines, look);
        let of_faulty_lines = self.results.iter().filter(|line| line.status >= LineStatus::Confirm);
        let shown: String = of_faulty_lines.map(|line| line.message.as_str()).collect();
        look.write_apart(&mut findings, |text| self.write_findings(text, &shown, look));
        let is_urgent = self.diagnostics.iter().any(|found| found.diagnostic.severity != Severity::Note);
        out.extend(if is_urgent { [findings, lines] } else { [lines, findings] });
        match left_out {
            0 => {}
            1 => look.write_hint(out, 0, &message!("--all adds one line that was not checked or has only a note.")),
            count => {
                let hint = message!("--all adds {count} lines that were not checked or have only a note.", count);
                look.write_hint(out, 0, &hint);
            }
        }
    }
}

/// The columns that the statuses take.
fn margin() -> usize {
    STATUSES.into_iter().map(|status| width(words::status(status))).max().unwrap_or(0) + 2
}

/// Writes a painted text with a word in the margin.
fn write_after(out: &mut String, word: &str, style: Style, text: &str, look: Look) {
    write_wrapped(out, &padded(&look.paint(style, word), margin()), margin(), text, look.width);
}

fn write_name(out: &mut String, line: &OrderLine<'_>, look: Look) {
    let style = match line.status {
        LineStatus::Faulty | LineStatus::Incomplete => AnsiColor::Red.on_default().bold(),
        LineStatus::Confirm => AnsiColor::Yellow.on_default().bold(),
        LineStatus::Ok => AnsiColor::Green.on_default().bold(),
        LineStatus::Other | LineStatus::NotOrdered => Style::new(),
    };
    let mut names: Vec<_> = line.parts.iter().map(|part| part.written.as_str()).collect();
    if names.is_empty() {
        names.extend(line.items.iter().map(|item| item.check.input.as_str()));
    }
    let name = look.bold(escaped(&shortened(&names.join(" + "), LONGEST_NAME)));
    let placed = line.location.as_ref().map(|place| labelled(escaped(&brief(place)), &name));
    write_after(out, words::status(line.status), style, &placed.unwrap_or(name), look);
}

fn suggestions(line: &OrderLine<'_>) -> String {
    line.parts.iter().filter_map(|part| part.proposal()).collect::<Vec<_>>().join(" + ")
}
