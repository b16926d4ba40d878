//! Walks a list's rows, and parts the tables that stand side by side.

use super::batch::{Batch, LaidOut};
use super::guess::Guess;
use super::header::{Header, Vocabulary};
use super::headings::Role;
use super::lane::Lane;
use super::omission::Omission;
use super::quantity::starts_with_digit;
use super::row::{Row, RowKind};
use super::sample::Ahead;
use crate::partlist::{Cell, RawRow, Source, TablePart, cell_in};
use crate::words::rows;

const ROWS_ABOVE_A_HEADER: usize = 5_000;

/// No sheet has more tables side by side.
const MOST_LANES: usize = 32;

/// The rows of a list. Each is lent until the next is asked for, so that a list of any length takes no memory.
pub struct Rows<'a> {
    source: Source<'a>,
    vocabulary: &'a Vocabulary,
    /// From left to right. There is always one, and the first begins at the first column.
    lanes: Vec<Lane<'a>>,
    /// The cells of the row that is lent.
    cells: Vec<Cell<'a>>,
    /// The line of the file that it is from, with the cells that belong to the lanes further right.
    line: Option<(RawRow<'a>, Vec<Cell<'a>>)>,
    /// A header that stands below the rows, and governs the first table.
    header_below: Option<Header>,
    /// The list is a sheet that is named like an earlier state of another.
    is_old_sheet: bool,
    /// The number of the next row.
    number: usize,
}

impl<'a> Rows<'a> {
    pub(in crate::partlist) fn new(source: Source<'a>, vocabulary: &'a Vocabulary, is_one_of_several: bool) -> Self {
        let is_old_sheet = is_one_of_several && rows::OLD_SHEET.occurs_in(source.name());
        let (header_below, lanes) = (header_below(&source, vocabulary), vec![Lane::default()]);
        Self { source, vocabulary, lanes, cells: Vec::new(), line: None, header_below, is_old_sheet, number: 0 }
    }

    /// The next row that is not empty. A line across two tables gives a row for each.
    pub fn next_row(&mut self) -> Option<Row<'_>> {
        self.lay_out_next().map(LaidOut::lend)
    }

    /// Fills an empty batch with the next rows. `None` if there are no more.
    pub fn fill(&mut self, batch: &mut Batch<'a>) -> Option<()> {
        batch.push(self.lay_out_next()?);
        while !batch.is_full()
            && let Some(row) = self.lay_out_next()
        {
            batch.push(row);
        }
        Some(())
    }

    #[inline]
    fn lay_out_next(&mut self) -> Option<LaidOut<'_, 'a>> {
        let raw = match self.line.take() {
            Some((raw, rest)) => {
                self.cells = rest;
                raw
            }
            None => {
                let raw = self.source.fill(&mut self.cells)?;
                self.arrange_lanes(&raw);
                raw
            }
        };
        let at = self.lane_of(self.cells.first().map_or(0, Cell::column));
        let columns = self.lanes[at].from..self.lanes.get(at + 1).map_or(usize::MAX, |next| next.from);
        if self.cells.last().is_some_and(|cell| cell.column() >= columns.end) {
            let own = self.cells.partition_point(|cell| cell.column() < columns.end);
            self.line = Some((raw, self.cells.split_off(own)));
        }
        let (lane, number) = (&mut self.lanes[at], self.number);
        self.number += 1;
        let ahead = || Ahead { source: self.source.clone(), columns: columns.clone(), vocabulary: self.vocabulary };
        let mut meaning = lane.lay_out(&mut self.cells, &raw, number, &mut self.header_below, ahead);
        if self.is_old_sheet && meaning.omission.is_none() {
            meaning.omission = Some(Omission::OldSheet);
            lane.guesses = vec![Guess::OldSheet];
        }
        let table = lane.table().filter(|_| meaning.kind != RowKind::Loose);
        let assemblies =
            table.filter(|_| raw.assemblies.is_empty()).map_or(raw.assemblies, |it| it.levels.above(number));
        Some(LaidOut {
            cells: &mut self.cells,
            guesses: &lane.guesses,
            assemblies,
            table,
            meaning,
            number,
            place: raw.place,
        })
    }

    fn lane_of(&self, column: usize) -> usize {
        self.lanes.iter().rposition(|lane| lane.from <= column).unwrap_or(0)
    }

    /// Opens a lane for each header that the line just read has beside another table, and ends those that it spans.
    fn arrange_lanes(&mut self, raw: &RawRow<'_>) {
        if raw.part != TablePart::Continues {
            self.lanes.truncate(1);
            self.lanes[0].close();
        }
        if self.cells.len() < 2 || raw.part == TablePart::Outside {
            return;
        }
        let tables = || self.lanes.iter().filter_map(Lane::table);
        if !tables().any(|table| table.counts(&self.cells)) {
            let Some(header) = self.vocabulary.header(&self.cells, true) else { return };
            let (starts, extent) = (header.tables_side_by_side(), header.extent());
            self.lanes
                .retain(|lane| lane.from <= extent.start || lane.from >= extent.end || starts.contains(&lane.from));
            return starts.into_iter().for_each(|from| self.open_lane(from));
        }
        // A table may begin lower down than its neighbour, on either side of it. Most rows have no cell there.
        if let [lane] = &self.lanes[..]
            && let Some(extent) = lane.table().map(|table| table.header.extent())
            && extent.start <= self.cells[0].column()
            && self.cells[self.cells.len() - 1].column() < extent.end
        {
            return;
        }
        let extents = || tables().map(|table| table.header.extent()).filter(|extent| !extent.is_empty());
        let (Some(first), Some(last)) = (extents().next(), extents().next_back()) else { return };
        let left = &self.cells[..self.cells.iter().take_while(|cell| cell.column() < first.start).count()];
        let right = &self.cells[self.cells.partition_point(|cell| cell.column() < last.end)..];
        let is_header = |cells: &[Cell<'_>]| cells.len() > 1 && self.vocabulary.header(cells, true).is_some();
        let (opens_left, opens_right) =
            (is_header(left) && self.lane_of(first.start) == 0, is_header(right).then(|| right[0].column()));
        if opens_left {
            self.lanes[0].from = first.start;
            self.lanes.insert(0, Lane::default());
        }
        opens_right.into_iter().for_each(|from| self.open_lane(from));
    }

    fn open_lane(&mut self, from: usize) {
        let at = self.lane_of(from);
        if self.lanes[at].from != from && self.lanes.len() < MOST_LANES {
            let lane = Lane::beside(from, &self.lanes[0]);
            self.lanes.insert(at + 1, lane);
        }
    }
}

/// The header of the first table, if it stands below its rows as it does on many drawings.
fn header_below(first_row: &Source<'_>, vocabulary: &Vocabulary) -> Option<Header> {
    let (mut source, mut cells) = (first_row.clone(), Vec::new());
    let (mut rows_above, mut table_start) = (0, 0);
    let header = loop {
        let raw = source.fill(&mut cells).filter(|_| rows_above < ROWS_ABOVE_A_HEADER)?;
        if raw.part != TablePart::Continues {
            table_start = rows_above;
        }
        match vocabulary.header(&cells, true) {
            Some(header) => break header,
            None => rows_above += 1,
        }
    };
    let counted = header.column(Role::Quantity).or(header.column(Role::Item))?;
    let is_item = |cells: &[Cell<'_>]| {
        cells.len() > 1 && cell_in(cells, counted).is_some_and(|cell| starts_with_digit(cell.text()))
    };
    let (mut above, mut items_above) = (first_row.clone(), 0);
    for row in 0..rows_above {
        above.fill(&mut cells);
        items_above = if row >= table_start && is_item(&cells) { items_above + 1 } else { 0 };
    }
    let mut items_below = 0;
    while items_below < items_above && source.fill(&mut cells).is_some() {
        items_below += usize::from(is_item(&cells));
    }
    (items_above > items_below).then_some(header)
}
