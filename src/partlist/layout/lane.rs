//! The rows of a list in one range of columns: titles, headers, and the tables under them.
//!
//! Most lists have one lane. Tables that stand side by side have one each.

use std::sync::Arc;

use super::guess::Guess;
use super::header::Header;
use super::headings::{self, Role, Tally};
use super::omission::Omission;
use super::quantity::{self, Doubt, Quantity};
use super::revisions::Revisions;
use super::row::{Meaning, RowKind};
use super::sample::{Ahead, Sample};
use super::status::{self, Said};
use super::table::{Incoming, Table};
use crate::message::message;
use crate::partlist::{Cell, CellKind, RawRow, TablePart};
use crate::rules::registry;
use crate::words::{headings::MULTIPLIER, qualifiers, rows, units};

/// Fewer rows of figures than this, above a header, are a title block and no table.
const LEAST_ROWS_ABOVE_A_HEADER: usize = 6;

const LONGEST_TITLE: usize = 120;

/// What the heading of a section says about the rows under it.
#[derive(Clone, Copy, Default)]
struct Section {
    said: Said,
    /// The count in `Gripper (2x)`.
    times: Option<f64>,
    /// It repeats the other rows, added up.
    is_summary: bool,
}

#[derive(Default)]
pub struct Lane<'a> {
    /// Its first column.
    pub from: usize,
    /// The latest table. It outlasts the end of a page, since the next may repeat its header.
    table: Option<Table<'a>>,
    /// Whether `table` governs the next row.
    is_open: bool,
    /// The rows since the last header have been searched for a table without one.
    is_searched: bool,
    /// The next row is the lower half of the header.
    has_subheadings: bool,
    /// The last row was just the word "or".
    follows_or: bool,
    section: Section,
    /// The section that the last row began, which a header right under it belongs to.
    fresh_section: Section,
    /// The last row, if it was outside the tables.
    last_loose: Vec<Cell<'a>>,
    /// The lines of an indented list that have a count and no part number, as `2x Gripper`, each with its indent.
    bullets: Vec<(u8, f64)>,
    /// The count in a title such as `Number of machines: 5`.
    machines: Option<f64>,
    revisions: Revisions,
    pub guesses: Vec<Guess>,
}

impl<'a> Lane<'a> {
    /// A lane from this column on, beside `neighbour`, which has read the titles above it.
    pub fn beside(from: usize, neighbour: &Self) -> Self {
        let title = neighbour.last_loose.iter().find(|cell| cell.column() >= from);
        let fresh_section = title.map(|title| Section::under(title.text())).unwrap_or_default();
        Self { from, fresh_section, machines: neighbour.machines, ..Self::default() }
    }

    /// The table that the latest row is in.
    pub fn table(&self) -> Option<&Table<'a>> {
        self.table.as_ref().filter(|_| self.is_open)
    }

    /// Ends the table, as the end of a page does.
    pub fn close(&mut self) {
        (self.is_open, self.is_searched) = (false, false);
    }

    /// Works out what a row is. `header_below` is a header that stands under the first table, until that is reached.
    pub fn lay_out(
        &mut self,
        cells: &mut Vec<Cell<'a>>,
        raw: &RawRow<'_>,
        number: usize,
        header_below: &mut Option<Header>,
        ahead: impl Fn() -> Ahead<'a>,
    ) -> Meaning {
        self.guesses.clear();
        let kind = self.classify(cells, raw, header_below, &ahead);
        let by_indent =
            (kind == RowKind::Loose && ahead().source.is_text()).then(|| self.times_by_indent(&cells[0])).flatten();
        let fresh_section = std::mem::take(&mut self.fresh_section);
        if kind == RowKind::Header {
            self.section = fresh_section;
            self.fresh_section = if self.has_subheadings { fresh_section } else { Section::default() };
        }
        // The notes of a drawing come in no order, so none is the heading of the next.
        let is_in_order = raw.part != TablePart::Outside || ahead().source.is_text();
        let table = self.table.as_mut().filter(|_| kind == RowKind::Item);
        let is_title = table.as_ref().map_or(kind == RowKind::Loose && cells.len() == 1, |table| table.is_title(cells));
        let is_or = is_title && is_in_order && rows::OR.has(cells[0].text());
        if is_title && is_in_order && !is_or && (kind == RowKind::Item || is_heading(cells[0].text())) {
            self.section = Section::under(cells[0].text());
            self.fresh_section = self.section;
        }
        let after_or = std::mem::replace(&mut self.follows_or, is_or).then_some(Omission::Alternate);
        // A heading is no part of its own section.
        let section = if is_title && kind == RowKind::Item { Section::default() } else { self.section };
        let said = status::of_strikes(table.as_ref().map(|table| &*table.header), cells)
            .or(Said { omission: after_or, guess: None })
            .or(section.said);
        let hiding = status::of_hiding(raw.marks.hidden);
        let mut meaning = match (table, raw.count) {
            (Some(table), None) => {
                let said = if hiding.omission.is_some() { hiding } else { said };
                let row =
                    Incoming { cells, marks: raw.marks, number, said, section_times: section.times.unwrap_or(1.0) };
                let meaning = table.lay_out(row, &mut self.guesses);
                self.guesses.extend(hiding.guess.filter(|_| meaning.omission.is_none()));
                if raw.width.is_none() && !table.is_own_item(cells) {
                    cells.retain(|cell| cell.kind() != CellKind::Repeat);
                }
                meaning
            }
            (_, count) => {
                let said = hiding.or(said);
                self.guesses.extend(said.guess);
                let times = by_indent.or(section.times);
                self.guesses.extend(times.map(|_| Guess::SectionTimes));
                cells.retain(|cell| cell.kind() != CellKind::Repeat);
                let stated =
                    |count: f64| if count.is_nan() { Quantity::Unclear(Doubt::NotACount) } else { Quantity::of(count) };
                let (quantity, multiplier) = (count.map_or(Quantity::Absent, stated), times.or(Some(1.0)));
                Meaning { quantity, omission: said.omission, multiplier, ..Meaning::of(kind) }
            }
        };
        meaning.says_total |= section.is_summary;
        meaning.is_in_order = is_in_order;
        if self.revisions.hold(cells, kind, meaning.quantity) {
            meaning.omission = Some(Omission::Revision);
            self.guesses.clear();
        }
        self.last_loose.clear();
        if kind == RowKind::Loose {
            self.last_loose.clone_from(cells);
            self.machines = machines_in(cells).filter(|_| is_in_order).or(self.machines);
        }
        meaning
    }

    /// Takes a line outside the tables, and gives how often the lines that it is indented under need it.
    fn times_by_indent(&mut self, line: &Cell<'_>) -> Option<f64> {
        self.bullets.retain(|(indent, _)| *indent < line.indent());
        let times = self.bullets.iter().map(|(_, count)| *count).reduce(|all, count| all * count);
        let text = line.text().trim_start_matches(['-', '*', '•', ' ']);
        let leading = quantity::number_at_start(text)
            .filter(|(_, rest)| units::PIECES.strip_start(rest).is_some_and(|name| !name.contains(char::is_numeric)));
        let count = leading.map(|(count, _)| count).or_else(|| times_in(text));
        self.bullets.extend(count.filter(|count| *count > 1.0).map(|count| (line.indent(), count)));
        times
    }

    fn classify(
        &mut self,
        cells: &[Cell<'a>],
        raw: &RawRow<'_>,
        header_below: &mut Option<Header>,
        ahead: &impl Fn() -> Ahead<'a>,
    ) -> RowKind {
        if raw.part == TablePart::Outside {
            return RowKind::Loose;
        }
        if std::mem::take(&mut self.has_subheadings) {
            return RowKind::Header;
        }
        if raw.count.is_some() || self.table().is_some_and(|table| table.counts(cells)) {
            return RowKind::Item;
        }
        let vocabulary = ahead().vocabulary;
        let inside_table = self.table().is_some_and(|table| !table.header.is_assumed);
        if let Some(mut header) = vocabulary.header(cells, inside_table) {
            header.width = raw.width;
            *header_below = None;
            self.open(header, ahead());
            return RowKind::Header;
        }
        if !self.is_open
            && let Some(header) = header_below.clone().or_else(|| vocabulary.positional())
        {
            let sample = Sample::take(&header, cells, ahead());
            let mut table = Table::new(header, &sample, None, ahead().source.decimal_mark());
            table.is_read_upwards = header_below.is_some();
            self.table = Some(table);
            self.is_open = true;
        }
        let has_a_figure = cells.len() > 1 && cells.iter().any(|cell| quantity::count_in(cell).is_some());
        if !self.is_open && has_a_figure && !std::mem::replace(&mut self.is_searched, true) {
            self.open_without_a_header(cells, ahead());
        }
        match self.table() {
            // Without a header, nothing shows that a row without figures is in the table.
            Some(table) if has_a_figure || table.header.is_known() => RowKind::Item,
            _ => RowKind::Loose,
        }
    }

    fn open(&mut self, header: Header, mut ahead: Ahead<'a>) {
        let (mut below, mut after) = (Vec::new(), ahead.clone());
        let merged = after.fill(&mut below).and_then(|_| with_subheadings(&header, &below, &ahead));
        self.has_subheadings = merged.is_some();
        if self.has_subheadings {
            ahead = after;
        }
        let header = merged.unwrap_or(header);
        (self.is_open, self.is_searched) = (true, false);
        // A header that is repeated on a new page starts nothing.
        if let Some(table) = self.table.as_mut().filter(|table| table.header.names().eq(header.names())) {
            table.is_read_upwards = false;
            if table.header.width != header.width {
                Arc::make_mut(&mut table.header).width = header.width;
            }
            return;
        }
        let (sample, decimal_mark) = (Sample::take(&header, &[], ahead.clone()), ahead.source.decimal_mark());
        let mut table = Table::new(header, &sample, Some(ahead), decimal_mark);
        let is_for_one = !table.counting.holds_totals && table.header.column(Role::Multiplier).is_none();
        // `Order for 5 machines` may as well head totals, unless it or the heading says `per`.
        let is_each = table.header.tallies().any(|(_, tally)| tally == Tally::Each);
        let titles = self.last_loose.iter().map(Cell::text);
        let spoken_of = titles.filter(|title| is_each || qualifiers::PER.occurs_in(title)).find_map(machines_spoken_of);
        let machines = self.machines.or(spoken_of);
        if let Some(count) = machines.filter(|_| is_for_one && table.header.column(Role::Quantity).is_some()) {
            let message = message!(
                "the quantities are counted as they stand, but a title speaks of {count} machines",
                count = count
            );
            let help = message!("if they are for one machine, add a column `Total qty`");
            table.counting.caveats.push(registry::QUANTITY_COLUMN_UNCLEAR.finding(message).with_help(help));
        }
        self.table = Some(table);
    }

    /// Takes rows of texts and figures for a table, and the row of words above them, if there is one, for its header.
    fn open_without_a_header(&mut self, first: &[Cell<'a>], ahead: Ahead<'a>) {
        let is_headings =
            self.last_loose.len() > 1 && self.last_loose.iter().all(|cell| !cell.text().contains(char::is_numeric));
        let header =
            Header::assumed(if is_headings && self.last_loose.len() >= first.len() { &self.last_loose } else { &[] });
        let (decimal_mark, sample) = (ahead.source.decimal_mark(), Sample::take(&header, first, ahead));
        if !sample.meets_a_header || sample.rows.len() >= LEAST_ROWS_ABOVE_A_HEADER {
            (self.table, self.is_open) = (Some(Table::new(header, &sample, None, decimal_mark)), true);
        }
    }
}

/// The header in two rows, if the cells `below` qualify its headings as `per unit` and `total` do under `Quantity`.
fn with_subheadings(header: &Header, below: &[Cell<'_>], ahead: &Ahead<'_>) -> Option<Header> {
    let below: Vec<_> = below.iter().filter(|cell| cell.kind() != CellKind::Repeat).collect();
    let names_a_part = |cell: &&Cell<'_>| matches!(header.role(cell.column()), Some(Role::Code | Role::Description));
    let is_subheadings = below.len() > 1
        && below.iter().any(|cell| headings::is_qualifier(cell.text()))
        && !below.iter().any(|cell| names_a_part(cell) || quantity::count_in(cell).is_some());
    is_subheadings.then(|| header.above(&below, ahead.vocabulary))
}

/// Whether a line outside the tables may head the lines under it. A line with a part number in it does not.
fn is_heading(text: &str) -> bool {
    text.trim_end_matches('*').ends_with([':', '：']) || text.starts_with('#') || !text.contains(char::is_numeric)
}

impl Section {
    fn under(title: &str) -> Self {
        if title.len() > LONGEST_TITLE {
            return Self::default();
        }
        let is_summary = rows::TOTAL.has(title) || rows::SUMMARY.strip_start(title).is_some();
        Self { said: status::of_title(title), times: times_in(title), is_summary }
    }
}

/// The count at the end of a title: `Gripper (2x)`, `Station x3` or `Lift, 4 sets`.
fn times_in(title: &str) -> Option<f64> {
    let title = title.trim_end_matches([')', '）', ':', '：', '*', '.', ' ']);
    let counted = units::PIECES.strip_end(title).map(str::trim_end);
    let lead_in = counted.unwrap_or(title).trim_end_matches(|it: char| it.is_ascii_digit());
    let count: f64 = counted.unwrap_or(title)[lead_in.len()..].parse().ok()?;
    // The capital of `Axis X2` is the name of an axis.
    let lead_in = if counted.is_some() { lead_in } else { lead_in.trim_end().strip_suffix(['x', '×'])? };
    // With a part number in it, the title is an item, and the count is that of the part.
    let is_apart =
        !lead_in.ends_with(|it: char| it.is_ascii_alphanumeric()) && lead_in.matches(char::is_numeric).count() < 2;
    (is_apart && lead_in.contains(char::is_alphabetic) && count > 1.0).then_some(count)
}

/// The count in a title such as `Number of machines: 5`, in one cell or in two.
fn machines_in(cells: &[Cell<'_>]) -> Option<f64> {
    let count = cells.iter().enumerate().find_map(|(at, cell)| {
        let rest = MULTIPLIER.strip_start(cell.text())?.trim_start_matches([':', '：', '=', ' ', '*']);
        if rest.is_empty() { quantity::count_in(cells.get(at + 1)?) } else { Some(quantity::number_at_start(rest)?.0) }
    });
    count.filter(|count| *count > 1.0)
}

/// The count in a title such as `Parts for 5 machines`.
fn machines_spoken_of(title: &str) -> Option<f64> {
    let count = MULTIPLIER.places(title).find_map(|place| {
        let before = title[..place.start].trim_end();
        before[before.trim_end_matches(|it: char| it.is_ascii_digit()).len()..].parse::<f64>().ok()
    });
    count.filter(|count| *count > 1.0)
}
