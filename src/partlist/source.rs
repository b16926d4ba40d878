//! Gives the rows of a sheet, a layout or a text file one at a time, whichever reader they came from.

use super::{cell::Cell, raw_row::RawRow, stored::StoredRows, text::Splitter};

/// The rows of one list. A clone goes on from the same row, and so can look ahead.
#[derive(Clone)]
pub(crate) enum Source<'a> {
    Text(Splitter<'a>),
    Stored(StoredRows<'a>),
}

impl<'a> Source<'a> {
    /// Puts the cells of the next row that is not empty in the buffer.
    #[inline]
    pub fn fill(&mut self, cells: &mut Vec<Cell<'a>>) -> Option<RawRow<'a>> {
        match self {
            Self::Text(splitter) => splitter.fill(cells),
            Self::Stored(rows) => rows.fill(cells),
        }
    }

    /// The name of the sheet or layout. It is empty for a file that is one list.
    pub fn name(&self) -> &'a str {
        match self {
            Self::Text(_) => "",
            Self::Stored(rows) => rows.name(),
        }
    }

    /// Whether the rows are lines of a text file.
    pub fn is_text(&self) -> bool {
        matches!(self, Self::Text(_))
    }

    /// The decimal mark, where the file's separator gives it away.
    pub fn decimal_mark(&self) -> Option<char> {
        match self {
            Self::Text(splitter) => splitter.decimal_mark(),
            Self::Stored(_) => None,
        }
    }
}
