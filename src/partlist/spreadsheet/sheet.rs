//! Gathers a sheet's cells. Only filled cells are kept, so a stray one far away costs no more than any other.

use std::ops::RangeInclusive;

use crate::partlist::{
    Cell, ErrorKind,
    cell::CellKind,
    limits::{self, Budget},
    location::Origin,
    stored::{Contents, StoredList, StoredRow},
};

pub struct Workbook {
    pub contents: Contents,
    budget: Budget,
    /// The cells of the sheet being read, each with its row.
    cells: Vec<(u32, Cell<'static>)>,
    /// The first column and the rows of each merged range of that sheet.
    merges: Vec<(u32, RangeInclusive<u32>)>,
}

impl Workbook {
    pub fn new() -> Self {
        let budget = Budget::new(limits::CELLS, "cells");
        Self { contents: Contents::default(), budget, cells: Vec::new(), merges: Vec::new() }
    }

    pub fn put(&mut self, (row, column): (u32, u32), text: &str, kind: CellKind) -> Result<(), ErrorKind> {
        if let Some(cell) = Cell::stored(text, column as usize, Origin::Sheet { row }) {
            self.budget.spend(1, text.len())?;
            self.cells.push((row, Cell { kind, ..cell }));
        }
        Ok(())
    }

    pub fn merge(&mut self, column: u32, rows: RangeInclusive<u32>) {
        self.merges.push((column, rows));
    }

    pub fn end_sheet(&mut self, name: &str) -> Result<(), ErrorKind> {
        let mut cells = std::mem::take(&mut self.cells);
        let place = |(row, cell): &(u32, Cell<'_>)| (*row, cell.column);
        cells.sort_by_key(place);
        let mut filled_rows: Vec<u32> = cells.iter().map(|(row, _)| *row).collect();
        filled_rows.dedup();
        let mut repeats = Vec::new();
        for (column, rows) in self.merges.drain(..) {
            let Ok(at) = cells.binary_search_by_key(&(*rows.start(), column), place) else { continue };
            let below = &filled_rows[filled_rows.partition_point(|row| row <= rows.start())..];
            for &row in below.iter().take_while(|row| rows.contains(row)) {
                self.budget.spend(1, cells[at].1.text().len())?;
                repeats.push((row, Cell { kind: CellKind::Repeat, ..cells[at].1.clone() }));
            }
        }
        // A value that hides under a merged range comes first and stays, so that no text is lost.
        cells.extend(repeats);
        cells.sort_by_key(place);
        cells.dedup_by_key(|cell| place(cell));
        let mut cells = cells.into_iter().peekable();
        let rows = filled_rows
            .iter()
            .map(|&row| std::iter::from_fn(|| cells.next_if(|(at, _)| *at == row)).map(|(_, cell)| cell).collect());
        self.contents.lists.push(StoredList { name: name.to_owned(), rows: StoredRow::table(rows).collect() });
        Ok(())
    }
}
