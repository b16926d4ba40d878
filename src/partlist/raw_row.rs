//! What a reader knows about a row beside its cells: its marks, its table and its place in the file.

use std::ops::Range;

use super::{
    cell::Cell,
    location::{Location, Origin, Position},
};

/// A row as a reader gives it, before any heading is understood.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RawRow<'a> {
    pub part: TablePart,
    pub marks: RowMarks,
    pub place: RowPlace<'a>,
    /// The number of cells, empty ones included, where a wrong number means shifted columns.
    pub width: Option<usize>,
    /// How often the part occurs in the whole, where the file says so by its structure. NaN if it cannot be told.
    pub count: Option<f64>,
    /// The numbers of the rows whose assemblies the part is in, where the file says so by its structure.
    pub assemblies: &'a [usize],
}

/// What a reader knows about the table that a row is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TablePart {
    /// The row starts a table, so no earlier header governs it.
    Opens,
    Continues,
    /// The row is in no table.
    Outside,
}

/// How a whole row is set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct RowMarks {
    /// Why the row is out of sight, if it is.
    pub hidden: Option<Hidden>,
    /// How many groups of a spreadsheet's outline the row is in.
    pub outline: u8,
    /// Whether the sheet puts the summary row of a group below it. That is Excel's default, so many programs leave
    /// it set although they write an assembly above its parts.
    pub summary_below: bool,
}

/// Why a row is out of sight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hidden {
    /// The row itself was hidden.
    Row,
    /// A filter leaves it out.
    Filter,
    /// Its group of the outline is folded up.
    Collapsed,
    /// Its whole sheet is hidden.
    Sheet,
    /// A drawing holds the text and does not show it, as on a frozen layer or outside a clipping path.
    Drawing,
}

/// Turns the cells of one row into locations.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RowPlace<'a> {
    /// The name of the sheet or layout.
    pub(super) list: &'a str,
    /// The decoded file and the row's start in it. It is empty unless the file is text.
    pub(super) text: &'a str,
    pub(super) start: Position,
}

impl RowPlace<'_> {
    /// Where the byte at `offset` of one of this row's cells is. Only a text file places it closer than the cell.
    pub fn location(&self, cell: &Cell<'_>, offset: usize) -> Location {
        match cell.origin {
            Origin::Text { offset: start } => self.start.locate(self.text, start + cell.written_length(offset)),
            Origin::Sheet { row } => Location::sheet(self.list, row, cell.column),
            Origin::Handle(handle) => Location::drawing(self.list, handle),
            Origin::Page(page) => Location::Page { page: page as usize },
            Origin::Entity { id, line } => Location::Entity { entity: id, line: line as usize },
        }
    }

    /// [`location`](Self::location) for places that are asked for in rising order, without counting from the row's
    /// start each time.
    pub fn next_location(&mut self, cell: &Cell<'_>, offset: usize) -> Location {
        let Origin::Text { offset: start } = cell.origin else { return self.location(cell, offset) };
        self.start = self.start.moved(self.text, start + cell.written_length(offset));
        Location::Text { line: self.start.line, column: self.start.column }
    }

    /// Where a byte range of a cell's text is in the decoded file, to make an [`Edit`](super::Edit) of. `None`
    /// unless the file is text, the range lies in the cell, and no markup or entity stands in it.
    pub fn span(&self, cell: &Cell<'_>, range: Range<usize>) -> Option<Range<usize>> {
        let Origin::Text { offset } = cell.origin else { return None };
        let wanted = cell.text.get(range.clone())?;
        let start = offset + cell.written_length(range.start);
        match cell.details {
            None => Some(start..offset + cell.written_length(range.end)),
            Some(_) => self.text.get(start..)?.starts_with(wanted).then_some(start..start + wanted.len()),
        }
    }
}
