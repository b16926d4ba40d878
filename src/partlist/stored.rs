//! Rows held in memory: what every reader gives, except the text reader, which streams.

use std::{borrow::Cow, ops::Range, slice, sync::Arc};

use super::{
    cell::{Cell, CellKind, CellMarks, Details},
    error::Notice,
    location::{Origin, Position},
    raw_row::{RawRow, RowMarks, RowPlace, TablePart},
};

/// What a reader makes of a file.
#[derive(Debug, Default)]
pub(super) struct Contents {
    pub lists: Vec<StoredList>,
    pub notices: Vec<Notice>,
}

/// A row on its way into a [`StoredList`]. The fields are those of [`RawRow`].
#[derive(Debug)]
pub(super) struct StoredRow {
    pub cells: Vec<Cell<'static>>,
    pub part: TablePart,
    pub marks: RowMarks,
    pub structure: Option<Structure>,
}

/// What the structure of a STEP or XML file says about a row.
#[derive(Debug)]
pub(super) struct Structure {
    pub count: Option<f64>,
    pub assemblies: Box<[usize]>,
    pub start: Position,
}

impl StoredRow {
    pub fn new(cells: Vec<Cell<'static>>, part: TablePart) -> Self {
        Self { cells, part, marks: RowMarks::default(), structure: None }
    }

    /// The rows of one table, without the empty ones.
    pub fn table(rows: impl IntoIterator<Item = Vec<Cell<'static>>>) -> impl Iterator<Item = Self> {
        let part = |index| if index == 0 { TablePart::Opens } else { TablePart::Continues };
        let filled = rows.into_iter().filter(|cells| !cells.is_empty());
        filled.enumerate().map(move |(index, cells)| Self::new(cells, part(index)))
    }
}

/// The rows of a sheet, a layout or a whole file. A workbook can have millions of cells, so their texts share one
/// string, and what many have in common or few have at all is kept in lists of its own.
#[derive(Debug, Default)]
pub(super) struct StoredList {
    pub name: String,
    pub cells: Vec<PackedCell>,
    rows: Vec<PackedRow>,
    text: String,
    origins: Vec<Origin>,
    details: Vec<Arc<Details>>,
    structures: Vec<Structure>,
}

/// An index that leads to nothing. The limits keep all others far below it.
const NONE: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub(super) struct PackedCell {
    pub row: u32,
    pub column: u32,
    pub kind: CellKind,
    pub marks: CellMarks,
    text: Range<u32>,
    origin: u32,
    details: u32,
}

#[derive(Debug)]
struct PackedRow {
    cells: Range<u32>,
    part: TablePart,
    marks: RowMarks,
    structure: u32,
}

fn push_and_index<T>(list: &mut Vec<T>, item: Option<T>) -> u32 {
    item.map_or(NONE, |item| {
        list.push(item);
        list.len() as u32 - 1
    })
}

impl StoredList {
    pub fn of(name: impl Into<String>, rows: impl IntoIterator<Item = StoredRow>) -> Self {
        let mut list = Self { name: name.into(), ..Self::default() };
        rows.into_iter().for_each(|row| list.push(row));
        list
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Adds a row, unless it has no cells.
    pub fn push(&mut self, StoredRow { cells, part, marks, structure }: StoredRow) {
        let start = self.cells.len() as u32;
        for cell in cells {
            self.push_cell(self.rows.len() as u32, cell);
        }
        let cells = start..self.cells.len() as u32;
        if !cells.is_empty() {
            let structure = push_and_index(&mut self.structures, structure);
            self.rows.push(PackedRow { cells, part, marks, structure });
        }
    }

    /// Adds a cell that [`push_row`](Self::push_row) will put in a row.
    pub fn push_cell(&mut self, row: u32, Cell { text, origin, column, kind, marks, details }: Cell<'_>) {
        if self.origins.last() != Some(&origin) {
            self.origins.push(origin);
        }
        let start = self.text.len() as u32;
        self.text.push_str(&text);
        let (text, origin) = (start..self.text.len() as u32, self.origins.len() as u32 - 1);
        let details = push_and_index(&mut self.details, details);
        self.cells.push(PackedCell { row, column, kind, marks, text, origin, details });
    }

    pub fn push_row(&mut self, cells: Range<usize>, marks: RowMarks) {
        let part = if self.rows.is_empty() { TablePart::Opens } else { TablePart::Continues };
        self.rows.push(PackedRow { cells: cells.start as u32..cells.end as u32, part, marks, structure: NONE });
    }

    pub fn text_of(&self, cell: &PackedCell) -> &str {
        &self.text[cell.text.start as usize..cell.text.end as usize]
    }

    /// The rows from the first on. `file` is the decoded file, if the cells have their places in one.
    pub fn rows<'a>(&'a self, file: &'a str) -> StoredRows<'a> {
        StoredRows { list: self, file, rows: self.rows.iter() }
    }
}

/// The rows of a stored list that are still to come.
#[derive(Clone)]
pub(crate) struct StoredRows<'a> {
    list: &'a StoredList,
    file: &'a str,
    rows: slice::Iter<'a, PackedRow>,
}

impl<'a> StoredRows<'a> {
    pub(super) fn name(&self) -> &'a str {
        &self.list.name
    }

    pub(super) fn fill(&mut self, cells: &mut Vec<Cell<'a>>) -> Option<RawRow<'a>> {
        let (list, row) = (self.list, self.rows.next()?);
        cells.clear();
        cells.extend(list.cells[row.cells.start as usize..row.cells.end as usize].iter().map(|cell| Cell {
            text: Cow::Borrowed(list.text_of(cell)),
            origin: list.origins[cell.origin as usize],
            column: cell.column,
            kind: cell.kind,
            marks: cell.marks,
            details: list.details.get(cell.details as usize).cloned(),
        }));
        let structure = list.structures.get(row.structure as usize);
        let start = structure.map_or(Position::START, |it| it.start);
        Some(RawRow {
            part: row.part,
            marks: row.marks,
            place: RowPlace { list: &list.name, text: self.file, start },
            width: None,
            count: structure.and_then(|it| it.count),
            assemblies: structure.map_or(&[], |it| &it.assemblies),
        })
    }
}
