//! One row and its cells.

use std::ops::Range;

use super::header::Header;
use super::headings::Role;
use super::omission::Omission;
use super::quantity::Quantity;
use crate::partlist::{Cell, Location, RowPlace, cell_in};

/// The part that a row plays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RowKind {
    /// A row of headings.
    Header,
    /// A row that a header governs.
    Item,
    /// Any other text: a title, a note, or a row of a table without a header.
    Loose,
}

/// Something wrong with a row's form.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Flaw {
    /// The columns may have shifted.
    #[error("the row has {found} cells and its header {expected}; put quotes around text that holds the separator")]
    #[non_exhaustive]
    ExtraCells {
        /// Cells in the row.
        found: usize,
        /// Cells in the header.
        expected: usize,
    },
    /// The code reads like `9.55167E+12`.
    #[error("a spreadsheet has turned the part number into the number {0}; enter it again as text")]
    CodeAsNumber(String),
}

/// A row with at least one cell, borrowed from [`Rows`](super::Rows).
#[derive(Clone, Copy, Debug)]
pub struct Row<'r> {
    pub(super) cells: &'r [Cell<'r>],
    pub(super) kind: RowKind,
    pub(super) header: Option<&'r Header>,
    pub(super) quantity: Quantity,
    pub(super) omission: Option<Omission>,
    /// Its place among the list's rows, from 0.
    pub(crate) number: usize,
    /// The numbers of the rows whose assemblies it is in.
    pub(crate) assemblies: &'r [usize],
    pub(super) place: RowPlace<'r>,
}

impl<'r> Row<'r> {
    /// The part that the row plays.
    pub fn kind(&self) -> RowKind {
        self.kind
    }

    /// The header of the row's table. A list can hold several tables.
    pub fn header(&self) -> Option<&'r Header> {
        self.header
    }

    /// The cells that are not empty, from left to right.
    pub fn cells(&self) -> &'r [Cell<'r>] {
        self.cells
    }

    /// The cell in a column, unless it is empty.
    pub fn cell(&self, column: usize) -> Option<&'r Cell<'r>> {
        cell_in(self.cells, column)
    }

    /// The cell in the column that best fills a role, unless it is empty.
    pub fn get(&self, role: Role) -> Option<&'r Cell<'r>> {
        self.cell(self.header?.column(role)?)
    }

    /// The row's quantity.
    pub fn quantity(&self) -> Quantity {
        self.quantity
    }

    /// Why the row orders nothing, if that is so.
    pub fn omission(&self) -> Option<Omission> {
        self.omission
    }

    /// The role of the column that one of the row's cells is in.
    pub fn role_of(&self, cell: &Cell<'_>) -> Option<Role> {
        self.header?.role(cell.column())
    }

    /// What is wrong with the row's form, if anything.
    pub fn flaw(&self) -> Option<Flaw> {
        extra_cells(self.cells, self.header?).or_else(|| {
            let code = self.get(Role::Code)?.text();
            let is_mangled = matches!(code.as_bytes(), [b'1'..=b'9', b'.' | b',' | b'E', ..])
                && code.contains("E+")
                && code.replace(',', ".").parse::<f64>().is_ok();
            is_mangled.then(|| Flaw::CodeAsNumber(code.to_owned()))
        })
    }

    /// Where the byte at `offset` of one of this row's cells is. Only a text file places it closer than the cell.
    pub fn location(&self, cell: &Cell<'_>, offset: usize) -> Location {
        self.place.location(cell, offset)
    }

    /// [`location`](Self::location) for places that are asked for in rising order, without counting from the row's
    /// start each time.
    pub(crate) fn next_location(&mut self, cell: &Cell<'_>, offset: usize) -> Location {
        self.place.next_location(cell, offset)
    }

    /// Where a byte range of a cell's text is in [`Document::text`](crate::partlist::Document::text), to make an
    /// [`Edit`](crate::partlist::Edit) of. `None` unless the file is text and the range lies in the cell.
    pub fn span(&self, cell: &Cell<'_>, range: Range<usize>) -> Option<Range<usize>> {
        self.place.span(cell, range)
    }
}

pub(super) fn extra_cells(cells: &[Cell<'_>], header: &Header) -> Option<Flaw> {
    let (found, expected) = (cells.last()?.column() + 1, header.width?);
    (found > expected).then_some(Flaw::ExtraCells { found, expected })
}
