//! Rows held in memory: what every reader gives, except the text reader, which streams.

use std::borrow::Cow;

use super::{Cell, Notice, Quantity, location::Origin, row::CellKind, text};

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
    pub standing: Standing,
    /// The quantity, where the file gives it by its structure and not in a cell.
    pub quantity: Option<Quantity>,
    /// The numbers of the rows whose assemblies it is in, where the file gives them by its structure.
    pub assemblies: Box<[usize]>,
}

/// What a reader knows about the table that a row is in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Standing {
    /// The row starts a table, so no earlier header governs it.
    Opens,
    Continues,
    /// The row is in no table.
    Outside,
}

impl StoredRow {
    pub fn new(cells: Vec<Cell<'static>>, standing: Standing) -> Self {
        Self { cells, standing, quantity: None, assemblies: Box::default() }
    }

    /// The rows of one table, without the empty ones.
    pub fn table(rows: impl IntoIterator<Item = Vec<Cell<'static>>>) -> impl Iterator<Item = Self> {
        let standing = |index| if index == 0 { Standing::Opens } else { Standing::Continues };
        let filled = rows.into_iter().filter(|cells| !cells.is_empty());
        filled.enumerate().map(move |(index, cells)| Self::new(cells, standing(index)))
    }
}

impl Cell<'_> {
    /// A cell of text, unless the text is blank.
    pub(super) fn stored(text: &str, column: usize, origin: Origin) -> Option<Cell<'static>> {
        let (text, column) = (text::trim(text).1, u32::try_from(column).ok()?);
        (!text.is_empty()).then(|| Cell { text: Cow::Owned(text.to_owned()), origin, column, kind: CellKind::Text })
    }

    pub(super) fn borrowed(&self) -> Cell<'_> {
        Cell { text: Cow::Borrowed(&self.text), origin: self.origin, column: self.column, kind: self.kind }
    }
}
