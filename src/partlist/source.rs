//! Gives the rows of a sheet, a layout or a text file one at a time, whichever reader they came from.

use std::ops::Range;

use super::{cell::Cell, raw_row::RawRow, stored::StoredRows, text::Splitter};

/// The rows of one list. A clone goes on from the same row, and so can look ahead.
#[derive(Clone)]
pub(crate) struct Source<'a> {
    reader: Reader<'a>,
    /// The columns that are passed over.
    skipped: Range<usize>,
}

#[derive(Clone)]
enum Reader<'a> {
    Text(Splitter<'a>),
    Stored(StoredRows<'a>),
}

impl<'a> Source<'a> {
    pub(super) fn of_text(splitter: Splitter<'a>) -> Self {
        Self { reader: Reader::Text(splitter), skipped: 0..0 }
    }

    pub(super) fn of_stored(rows: StoredRows<'a>) -> Self {
        Self { reader: Reader::Stored(rows), skipped: 0..0 }
    }

    /// The same rows, as if these columns had never been added.
    pub(super) fn without(self, skipped: Range<usize>) -> Self {
        Self { skipped, ..self }
    }

    /// Puts the cells of the next row that is not empty in the buffer.
    #[inline]
    pub fn fill(&mut self, cells: &mut Vec<Cell<'a>>) -> Option<RawRow<'a>> {
        loop {
            let mut row = match &mut self.reader {
                Reader::Text(splitter) => splitter.fill(cells),
                Reader::Stored(rows) => rows.fill(cells),
            }?;
            if self.skipped.is_empty() {
                return Some(row);
            }
            cells.retain(|cell| !self.skipped.contains(&cell.column()));
            if let Some(last) = cells.last() {
                // The row was filled up with empty cells to reach the columns.
                row.width = row.width.map(|_| last.column() + 1);
                return Some(row);
            }
        }
    }

    /// The name of the sheet or layout. It is empty for a file that is one list.
    pub fn name(&self) -> &'a str {
        match &self.reader {
            Reader::Text(_) => "",
            Reader::Stored(rows) => rows.name(),
        }
    }

    /// Whether the rows are lines of a text file.
    pub fn is_text(&self) -> bool {
        matches!(self.reader, Reader::Text(_))
    }

    /// The decimal mark, where the file's separator gives it away.
    pub fn decimal_mark(&self) -> Option<char> {
        match &self.reader {
            Reader::Text(splitter) => splitter.decimal_mark(),
            Reader::Stored(_) => None,
        }
    }
}
