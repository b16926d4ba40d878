//! An answered order, for the clerk: first what must be decided, and the lines that are in order only as a count.

use std::collections::HashMap;

use anstyle::AnsiColor;

use super::{Look, Report, Table, escaped};
use crate::message::message;
use crate::order::{LineStatus, Order, OrderLine, brief, sentence};
use crate::rules::Severity;

/// Beyond so many lines that were not checked, the rest are only counted.
const MOST_UNCHECKED: usize = 10;
/// In characters.
const LONGEST_NAME: usize = 60;
const INDENT: &str = "            ";

impl Order<'_> {
    fn count(&self, status: LineStatus) -> usize {
        self.results.iter().filter(|line| line.status == status).count()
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

    /// The findings about the file, a line for each, less those that are in the `shown` text already.
    pub(crate) fn findings_beside(&self, shown: &str) -> String {
        let mut text = String::new();
        for found in self.diagnostics.iter().filter(|it| !shown.contains(&sentence(&it.diagnostic.message))) {
            let (place, finding) = (found.location.as_ref().map(|place| brief(place) + ": "), &found.diagnostic);
            let help = finding.help.as_ref().map(|help| format!("; {help}"));
            let said = format!("{}{}{}", place.unwrap_or_default(), finding.message, help.unwrap_or_default());
            text += &format!("{:11} {}\n", finding.severity, escaped(&said));
        }
        text
    }

    /// The lines of one status that have something to say. Those that say the same stand together.
    fn write_lines(&self, status: LineStatus, out: &mut String, look: Look) {
        let (mut groups, mut places) = (Vec::<Vec<&OrderLine<'_>>>::new(), HashMap::new());
        for line in self.results.iter().filter(|line| line.status == status && !line.message.is_empty()) {
            let at = *places.entry((&line.message, suggestions(line))).or_insert(groups.len());
            groups.resize(groups.len().max(at + 1), Vec::new());
            groups[at].push(line);
        }
        let colour = match status {
            LineStatus::Faulty | LineStatus::Incomplete => AnsiColor::Red,
            LineStatus::Ok => AnsiColor::Green,
            _ => AnsiColor::Yellow,
        };
        let options = textwrap::Options::new(look.width)
            .initial_indent(INDENT)
            .subsequent_indent(INDENT)
            .break_words(false)
            .word_separator(textwrap::WordSeparator::AsciiSpace)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        for lines in groups {
            out.push('\n');
            for line in &lines {
                let word = look.paint(colour.on_default().bold(), format!("{status:11}"));
                *out += &format!("{word} {}: {}\n", escaped(&place_of(line)), look.bold(escaped(&name_of(line))));
            }
            let suggestion = Some(suggestions(lines[0])).filter(|codes| !codes.is_empty());
            let suggestion = suggestion.map(|codes| message!("Suggestion: {codes}", codes));
            for text in [&lines[0].message].into_iter().chain(&suggestion) {
                *out += &(textwrap::fill(&escaped(text), &options) + "\n");
            }
        }
    }

    fn write_unchecked(&self, out: &mut String, look: Look) {
        let is_a_part =
            |line: &&OrderLine<'_>| line.status == LineStatus::Other && line.cells.concat().contains(char::is_numeric);
        let (mut lines, mut table) = (self.results.iter().filter(is_a_part), Table::default());
        for line in lines.by_ref().take(MOST_UNCHECKED) {
            table.add(&[format!("{:10}", line.status), format!("{}: {}", place_of(line), name_of(line))]);
        }
        out.extend((!table.is_empty()).then_some('\n'));
        table.write(out, 0, look);
        let more = Some(lines.count()).filter(|more| *more > 0);
        out.extend(more.map(|more| format!("{INDENT}{}\n", message!("and {more} more", more))));
    }
}

impl Report for Order<'_> {
    fn write_human(&self, out: &mut String, look: Look) {
        let mut lines = String::new();
        for status in [LineStatus::Faulty, LineStatus::Incomplete, LineStatus::Confirm, LineStatus::Ok] {
            self.write_lines(status, &mut lines, look);
        }
        self.write_unchecked(&mut lines, look);
        let findings =
            Some(self.findings_beside(&lines)).filter(|text| !text.is_empty()).map(|text| format!("\n{text}"));
        let findings = findings.unwrap_or_default();
        let is_urgent = self.diagnostics.iter().any(|found| found.diagnostic.severity != Severity::Note);
        let (first, second) = if is_urgent { (findings, lines) } else { (lines, findings) };
        let counts = message!(
            "{ok} ok, {confirm} to confirm, {incomplete} incomplete, {faulty} faulty, {other} not checked, {left_out} not ordered",
            ok = self.count(LineStatus::Ok),
            confirm = self.count(LineStatus::Confirm),
            incomplete = self.count(LineStatus::Incomplete),
            faulty = self.count(LineStatus::Faulty),
            other = self.count(LineStatus::Other),
            left_out = self.count(LineStatus::NotOrdered),
        );
        *out += &format!("{}\n{first}{second}\n{counts}\n", look.bold(self.headline()));
    }
}

fn place_of(line: &OrderLine<'_>) -> String {
    line.location.as_ref().map(brief).unwrap_or_default()
}

fn name_of(line: &OrderLine<'_>) -> String {
    let mut names: Vec<_> = line.parts.iter().map(|part| part.written.as_str()).collect();
    if names.is_empty() {
        names.extend(line.items.iter().map(|item| item.check.input.as_str()));
    }
    let name = names.join(" + ");
    name.char_indices().nth(LONGEST_NAME).map_or_else(|| name.clone(), |(at, _)| format!("{}…", &name[..at]))
}

fn suggestions(line: &OrderLine<'_>) -> String {
    line.parts.iter().filter_map(|part| part.proposal()).collect::<Vec<_>>().join(" + ")
}
