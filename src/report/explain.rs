//! An explanation, for a person: the code with each field labelled, then its figures and what fits.

use std::collections::BTreeSet;

use unicode_width::UnicodeWidthStr;

use super::{Look, Report, Table, escaped};
use crate::check::{Equivalent, Explanation, Fitting, SellerFigures};
use crate::grammar::{Value, rounded, split_unit};
use crate::rules::Verdict;

const NAMES_IN_A_LINE: usize = 6;
const MOST_LINES: usize = 16;

/// Figures are grouped by unit, so that sizes, speeds and loads each stand together.
const FIRST_UNITS: [&str; 8] = ["mm", "mm/s", "rpm", "kg", "N", "km", "N·m", "1/m"];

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
        let mut figures: Vec<_> = self.specs.iter().collect();
        figures.sort_by_key(|(name, _)| {
            FIRST_UNITS.iter().position(|unit| Some(*unit) == split_unit(name).1).unwrap_or(usize::MAX)
        });
        for (name, value) in figures {
            let (words, unit) = split_unit(name);
            let mut lines = figure_lines(value, unit).into_iter();
            specs.add(&[words.replace('_', " "), lines.next().unwrap_or_default()]);
            lines.for_each(|line| specs.add(&["", &line]));
        }
        let (bodies, parts): (Vec<_>, Vec<_>) = self.fits.iter().partition(|fitting| fitting.is_body());
        let sections = [
            ("Specifications", specs),
            ("By seller", sellers_table(&self.sellers)),
            ("Takes", parts_table(&parts)),
            ("Fits", bodies_table(&bodies)),
            ("Mounts like", equivalents_table(&self.equivalents)),
        ];
        for (heading, table) in sections {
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

fn figure(value: &Value, unit: Option<&str>) -> String {
    match (value, unit) {
        (Value::Number(number), Some(unit)) => format!("{} {unit}", Value::Number(rounded(*number, 5))),
        _ => value.to_string(),
    }
}

fn figure_lines(value: &Value, unit: Option<&str>) -> Vec<String> {
    match value {
        Value::List(members) => {
            members.chunks(NAMES_IN_A_LINE).map(|line| Value::List(line.into()).to_string()).collect()
        }
        _ => vec![figure(value, unit)],
    }
}

/// A column for each field and figure that any seller gives, under a row of headings.
fn sellers_table(sellers: &[SellerFigures<'_>]) -> Table {
    let mut table = Table::default();
    let fields: BTreeSet<_> = sellers.iter().flat_map(|seller| seller.fields.keys().copied()).collect();
    let specs: BTreeSet<_> = sellers.iter().flat_map(|seller| seller.specs.keys().copied()).collect();
    let names: Vec<_> = fields.into_iter().chain(specs).collect();
    if !sellers.is_empty() {
        let headings = names.iter().map(|name| split_unit(name).0.replace('_', " "));
        table.add(&[String::new()].into_iter().chain(headings).collect::<Vec<_>>());
    }
    for seller in sellers {
        let cell = |name: &&str| {
            let value = seller.fields.get(name).or_else(|| seller.specs.get(name));
            value.map(|value| figure(value, split_unit(name).1)).unwrap_or_default()
        };
        table.add(&[seller.seller.to_owned()].into_iter().chain(names.iter().map(cell)).collect::<Vec<_>>());
    }
    table
}

fn shown_code(fitting: &Fitting<'_>) -> String {
    if fitting.verdict == Verdict::Valid {
        fitting.code.clone()
    } else {
        format!("{} ({})", fitting.code, fitting.verdict)
    }
}

fn parts_table(parts: &[&Fitting<'_>]) -> Table {
    let mut table = Table::default();
    for of_role in parts.chunk_by(|one, other| one.role == other.role) {
        for (index, part) in of_role.iter().enumerate().take(MOST_LINES) {
            let role = if index == 0 { part.role.replace('-', " ") } else { String::new() };
            let count = part
                .quantity
                .as_ref()
                .filter(|count| count.as_number() != Some(1.0))
                .map(|count| format!("{count} × "));
            let others = part.stands_for.as_ref().map(|others| format!("; or {others}")).unwrap_or_default();
            table.add(&[role, count.unwrap_or_default() + &shown_code(part), format!("{}{others}", part.reason)]);
        }
        if of_role.len() > MOST_LINES {
            table.add(&["", "…", &more(of_role.len())]);
        }
    }
    table
}

fn bodies_table(bodies: &[&Fitting<'_>]) -> Table {
    let mut table = Table::default();
    for body in bodies.iter().take(MOST_LINES) {
        table.add(&[
            shown_code(body),
            body.stands_for.as_ref().map(|others| format!("or {others}")).unwrap_or_default(),
        ]);
    }
    if bodies.len() > MOST_LINES {
        table.add(&["…", &more(bodies.len())]);
    }
    table
}

fn more(count: usize) -> String {
    format!("{} more, which --format json lists", count - MOST_LINES)
}

fn equivalents_table(equivalents: &[Equivalent<'_>]) -> Table {
    let mut table = Table::default();
    for equivalent in equivalents {
        let mut name = format!("{} {}", equivalent.maker, equivalent.code);
        for difference in &equivalent.differences {
            let (words, unit) = split_unit(difference.name);
            let show =
                |value: &Option<Value>| value.as_ref().map_or("not given".to_owned(), |value| figure(value, unit));
            let figures = format!("{}, for {} here", show(&difference.other), show(&difference.this));
            table.add(&[std::mem::take(&mut name), words.replace('_', " "), figures]);
        }
        if !name.is_empty() {
            table.add(&[name]);
        }
    }
    table
}
