//! One row and its cells.

use std::ops::Range;

use super::guess::Guess;
use super::header::Header;
use super::headings::Role;
use super::omission::Omission;
use super::quantity::Quantity;
use crate::message::message;
use crate::partlist::{Cell, Location, RowPlace, cell_in};
use crate::rules::Diagnostic;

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
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// The row has more cells than its header, so the columns may have shifted.
    ExtraCells { found: usize, expected: usize },
    /// The code reads like `9.55167E+12`.
    CodeAsNumber(String),
}

impl Flaw {
    pub fn message(&self) -> String {
        match self {
            Self::ExtraCells { found, expected } => message!(
                "the row has {found} cells and its header {expected}; put quotes around text that holds the separator",
                found = found,
                expected = expected
            ),
            Self::CodeAsNumber(number) => message!(
                "a spreadsheet has turned the part number into the number {number}; enter it again as text",
                number = number
            ),
        }
    }
}

/// What the layout makes of a row's cells. [`Row`] explains each field.
#[derive(Clone, Copy, Debug)]
pub(super) struct Meaning {
    pub kind: RowKind,
    pub quantity: Quantity,
    pub omission: Option<Omission>,
    pub multiplier: Option<f64>,
    pub is_title: bool,
    pub says_total: bool,
    pub states_its_unit: bool,
    pub is_in_order: bool,
}

impl Meaning {
    /// That of a row which says nothing about what is ordered.
    pub fn of(kind: RowKind) -> Self {
        let (quantity, omission, multiplier) = (Quantity::Absent, None, Some(1.0));
        Self {
            kind,
            quantity,
            omission,
            multiplier,
            is_title: false,
            says_total: false,
            states_its_unit: false,
            is_in_order: true,
        }
    }
}

/// A row with at least one cell, borrowed from [`Rows`](super::Rows).
#[derive(Clone, Copy, Debug)]
pub struct Row<'r> {
    pub(super) cells: &'r [Cell<'r>],
    pub(super) header: Option<&'r Header>,
    pub(super) meaning: Meaning,
    pub(super) guesses: &'r [Guess],
    pub(super) caveats: &'r [Diagnostic],
    /// Its place among the list's rows, from 0.
    pub(crate) number: usize,
    /// The numbers of the rows whose assemblies it is in.
    pub(crate) assemblies: &'r [usize],
    pub(super) place: RowPlace<'r>,
}

impl<'r> Row<'r> {
    /// The part that the row plays.
    pub fn kind(&self) -> RowKind {
        self.meaning.kind
    }

    /// Whether the row is only the heading of a section, or a note, in a table.
    pub fn is_title(&self) -> bool {
        self.meaning.is_title
    }

    /// Whether the row speaks of a total. Unless its omission says so too, only its code can tell whether it is one.
    pub fn says_total(&self) -> bool {
        self.meaning.says_total
    }

    /// Whether the row follows the one before it on the page. The notes of a drawing come in no order.
    pub fn is_in_order(&self) -> bool {
        self.meaning.is_in_order
    }

    /// Whether the row or its heading says what the quantity counts.
    pub fn states_its_unit(&self) -> bool {
        self.meaning.states_its_unit
    }

    /// How many there are of the assembly that the row is in, unless that is unclear. The quantity includes this.
    pub fn multiplier(&self) -> Option<f64> {
        self.meaning.multiplier
    }

    /// What was assumed to give the row its quantity and its omission.
    pub fn guesses(&self) -> &'r [Guess] {
        self.guesses
    }

    /// What was assumed about the row's whole table, such as which column counts.
    pub fn caveats(&self) -> &'r [Diagnostic] {
        self.caveats
    }

    /// Whether no cell of the row says which part it is about.
    pub fn names_no_part(&self) -> bool {
        names_no_part(self.header, self.cells)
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
        self.meaning.quantity
    }

    /// Why the row orders nothing, if that is so.
    pub fn omission(&self) -> Option<Omission> {
        self.meaning.omission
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

#[inline]
pub(super) fn names_no_part(header: Option<&Header>, cells: &[Cell<'_>]) -> bool {
    let may_name_it = |cell: &Cell<'_>| match header.and_then(|header| header.role(cell.column())) {
        Some(Role::Code | Role::Description) => true,
        None | Some(Role::Item | Role::Remark) => cell.text().contains(char::is_alphabetic),
        Some(_) => false,
    };
    let has_a_code = || header.and_then(|header| cell_in(cells, header.column(Role::Code)?)).is_some();
    !has_a_code() && !cells.iter().any(may_name_it)
}
