//! Rows that are kept for a while, so that one thread can work on them while another lays out the next.

use std::ops::Range;
use std::sync::Arc;

use super::guess::Guess;
use super::header::Header;
use super::row::{Meaning, Row};
use super::table::Table;
use crate::partlist::{Cell, RowPlace};
use crate::rules::Diagnostic;

/// A batch stays within the caches of a processor.
const MOST_ROWS: usize = 1_000;
const MOST_CELLS: usize = 5_000;

/// Consecutive rows of a list. What the rows have one or more of stands in one vector for all of them.
#[derive(Default)]
pub struct Batch<'a> {
    rows: Vec<KeptRow<'a>>,
    cells: Vec<Cell<'a>>,
    guesses: Vec<Guess>,
    assemblies: Vec<usize>,
    /// The header and the caveats of each table.
    tables: Vec<(Arc<Header>, Vec<Diagnostic>)>,
}

struct KeptRow<'a> {
    cells: Range<usize>,
    guesses: Range<usize>,
    assemblies: Range<usize>,
    table: Option<usize>,
    meaning: Meaning,
    number: usize,
    place: RowPlace<'a>,
}

/// A row that has just been laid out.
pub(super) struct LaidOut<'r, 'a> {
    pub cells: &'r mut Vec<Cell<'a>>,
    pub guesses: &'r [Guess],
    pub assemblies: &'r [usize],
    pub table: Option<&'r Table<'a>>,
    pub meaning: Meaning,
    pub number: usize,
    pub place: RowPlace<'a>,
}

impl<'r, 'a: 'r> LaidOut<'r, 'a> {
    #[inline]
    pub fn lend(self) -> Row<'r> {
        let Self { cells, guesses, assemblies, table, meaning, number, place } = self;
        let (header, caveats) =
            table.map_or((None, &[][..]), |table| (Some(&*table.header), &table.counting.caveats[..]));
        Row { cells, header, meaning, guesses, caveats, number, assemblies, place }
    }
}

impl<'a> Batch<'a> {
    pub fn clear(&mut self) {
        self.rows.clear();
        self.cells.clear();
        self.guesses.clear();
        self.assemblies.clear();
        self.tables.clear();
    }

    pub(super) fn is_full(&self) -> bool {
        self.rows.len() >= MOST_ROWS || self.cells.len() >= MOST_CELLS
    }

    #[inline]
    pub(super) fn push(&mut self, row: LaidOut<'_, 'a>) {
        let (cells, guesses, assemblies) = (self.cells.len(), self.guesses.len(), self.assemblies.len());
        self.cells.append(row.cells);
        self.guesses.extend_from_slice(row.guesses);
        self.assemblies.extend_from_slice(row.assemblies);
        let table = row.table.map(|table| {
            self.tables.iter().rposition(|(header, _)| Arc::ptr_eq(header, &table.header)).unwrap_or_else(|| {
                self.tables.push((table.header.clone(), table.counting.caveats.clone()));
                self.tables.len() - 1
            })
        });
        self.rows.push(KeptRow {
            cells: cells..self.cells.len(),
            guesses: guesses..self.guesses.len(),
            assemblies: assemblies..self.assemblies.len(),
            table,
            meaning: row.meaning,
            number: row.number,
            place: row.place,
        });
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> {
        self.rows.iter().map(|row| {
            let table = row.table.map(|table| &self.tables[table]);
            Row {
                cells: &self.cells[row.cells.clone()],
                header: table.map(|(header, _)| &**header),
                meaning: row.meaning,
                guesses: &self.guesses[row.guesses.clone()],
                caveats: table.map_or(&[], |(_, caveats)| caveats),
                number: row.number,
                assemblies: &self.assemblies[row.assemblies.clone()],
                place: row.place,
            }
        })
    }
}
