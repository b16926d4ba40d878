//! Rows held in memory: what every reader gives, except the text reader, which streams.

use std::{borrow::Cow, slice};

use super::{
    cell::Cell,
    error::Notice,
    location::{Origin, Position},
    raw_row::{RawRow, RowMarks, RowPlace, TablePart},
    text,
};

/// What a reader makes of a file.
#[derive(Debug, Default)]
pub(super) struct Contents {
    pub lists: Vec<StoredList>,
    pub notices: Vec<Notice>,
}

#[derive(Debug)]
pub(super) struct StoredList {
    pub name: String,
    pub rows: Vec<StoredRow>,
}

#[derive(Debug)]
pub(super) struct StoredRow {
    pub cells: Vec<Cell<'static>>,
    pub part: TablePart,
    pub marks: RowMarks,
    pub count: Option<f64>,
    pub assemblies: Box<[usize]>,
}

impl StoredRow {
    pub fn new(cells: Vec<Cell<'static>>, part: TablePart) -> Self {
        Self { cells, part, marks: RowMarks::default(), count: None, assemblies: Box::default() }
    }

    /// The rows of one table, without the empty ones.
    pub fn table(rows: impl IntoIterator<Item = Vec<Cell<'static>>>) -> impl Iterator<Item = Self> {
        let part = |index| if index == 0 { TablePart::Opens } else { TablePart::Continues };
        let filled = rows.into_iter().filter(|cells| !cells.is_empty());
        filled.enumerate().map(move |(index, cells)| Self::new(cells, part(index)))
    }
}

impl StoredList {
    pub fn rows(&self) -> StoredRows<'_> {
        StoredRows { name: &self.name, rows: self.rows.iter() }
    }
}

/// The rows of a stored list that are still to come.
#[derive(Clone)]
pub(crate) struct StoredRows<'a> {
    name: &'a str,
    rows: slice::Iter<'a, StoredRow>,
}

impl<'a> StoredRows<'a> {
    pub(super) fn name(&self) -> &'a str {
        self.name
    }

    pub(super) fn fill(&mut self, cells: &mut Vec<Cell<'a>>) -> Option<RawRow<'a>> {
        let StoredRow { cells: stored, part, marks, count, assemblies } = self.rows.next()?;
        cells.clear();
        cells.extend(stored.iter().map(|it| Cell {
            text: Cow::Borrowed(&*it.text),
            details: it.details.clone(),
            ..*it
        }));
        let place = RowPlace { list: self.name, text: "", start: Position::START };
        Some(RawRow { part: *part, marks: *marks, place, width: None, count: *count, assemblies })
    }
}

impl Cell<'_> {
    /// A cell of text, unless the text is blank.
    pub(super) fn stored(text: &str, column: usize, origin: Origin) -> Option<Cell<'static>> {
        let (text, column) = (text::trim(text).1, u32::try_from(column).ok()?);
        (!text.is_empty()).then(|| Cell::new(Cow::Owned(text.to_owned()), column, origin))
    }
}
