//! An explanation, for a person: the code with each field labelled, then its figures and what fits.

use unicode_width::UnicodeWidthStr;

use super::{Look, Report, Table, escaped};
use crate::check::{Explanation, Fitting};
use crate::grammar::{Value, rounded, split_unit};
use crate::rules::Verdict;

const MOST_MODELS_IN_A_LINE: usize = 6;

impl Report for Explanation<'_> {
    fn write_human(&self, out: &mut String, look: Look) {
        self.check.write_verdict(out, look);
        if !self.segments.is_empty() {
            out.push('\n');
            self.write_fields(out, look);
            out.push_str(if self.check.diagnostics.is_empty() { "" } else { "\n" });
        }
        self.check.write_findings(out, look);

        let mut specs = Table::default();
        for (name, value) in self.specs.iter() {
            let (words, unit) = split_unit(name);
            let mut lines = figure_lines(value, unit).into_iter();
            specs.add(&[words.replace('_', " "), lines.next().unwrap_or_default()]);
            lines.for_each(|line| specs.add(&["", &line]));
        }
        let (bodies, parts): (Vec<_>, Vec<_>) = self.fits.iter().partition(|fitting| fitting.is_body());
        for (heading, table) in
            [("Specifications", specs), ("Takes", parts_table(&parts)), ("Fits", bodies_table(&bodies))]
        {
            if !table.is_empty() {
                out.push_str(&format!("\n  {}\n", look.bold(heading)));
                table.write(out, 4, look);
            }
        }
        out.push('\n');
    }
}

impl Explanation<'_> {
    /// Draws a line from each field of the code to its meaning, the last field first so that none cross.
    fn write_fields(&self, out: &mut String, look: Look) {
        let code = self.check.code.as_deref().unwrap_or_default();
        let column = |at: usize| escaped(code.get(..at).unwrap_or(code)).width();
        let mut written: Vec<_> =
            self.segments.iter().filter_map(|segment| Some((segment.span.clone()?, segment))).collect();
        written.sort_by_key(|(span, _)| span.start);
        let end = column(code.len());

        let (mut marks, mut stems) = (vec![' '; end], vec![' '; end]);
        for (span, _) in written.iter().filter(|(span, _)| column(span.start) < column(span.end)) {
            marks[column(span.start)..column(span.end)].fill('─');
            (marks[column(span.start)], stems[column(span.start)]) = ('┬', '│');
        }
        out.push_str(&format!("  {}\n  {}\n", look.bold(escaped(code)), look.dim(String::from_iter(marks).trim_end())));
        for (span, segment) in written.iter().rev() {
            let start = column(span.start);
            let line = format!("{}╰{}", String::from_iter(&stems[..start]), "─".repeat(end - start));
            out.push_str(&format!("  {} {}: {}\n", look.dim(line), escaped(segment.label), escaped(&segment.meaning)));
        }
        for segment in self.segments.iter().filter(|segment| segment.span.is_none()) {
            out.push_str(&format!(
                "  {}  {}\n",
                " ".repeat(end),
                look.dim(escaped(&format!("{}: {}", segment.label, segment.meaning)))
            ));
        }
    }
}

fn figure_lines(value: &Value, unit: Option<&str>) -> Vec<String> {
    match (value, unit) {
        (Value::Number(number), unit) => {
            vec![format!("{} {}", Value::Number(rounded(*number, 6)), unit.unwrap_or_default())]
        }
        _ => value.members().chunks(MOST_MODELS_IN_A_LINE).map(|line| Value::List(line.into()).to_string()).collect(),
    }
}

fn shown_code(fitting: &Fitting<'_>) -> String {
    match fitting.verdict {
        Verdict::Valid => fitting.code.clone(),
        Verdict::Incomplete => format!("{}…", fitting.code),
        verdict => format!("{} ({verdict})", fitting.code),
    }
}

fn parts_table(parts: &[&Fitting<'_>]) -> Table {
    let mut table = Table::default();
    for (index, part) in parts.iter().enumerate() {
        let is_first_of_role = index == 0 || parts[index - 1].role != part.role;
        let role = if is_first_of_role { part.role.replace('-', " ") } else { String::new() };
        let count =
            part.quantity.as_ref().filter(|count| count.as_number() != Some(1.0)).map(|count| format!("{count} × "));
        table.add(&[role, count.unwrap_or_default() + &shown_code(part), part.reason.clone()]);
    }
    table
}

fn bodies_table(bodies: &[&Fitting<'_>]) -> Table {
    let mut table = Table::default();
    bodies
        .chunks(MOST_MODELS_IN_A_LINE)
        .for_each(|line| table.add(&line.iter().map(|body| shown_code(body)).collect::<Vec<_>>()));
    table
}
