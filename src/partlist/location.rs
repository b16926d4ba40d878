//! Where a cell is, in the terms of the program that opens its file.

use std::fmt;

use memchr::{memchr_iter, memrchr2};
use serde::Serialize;

use crate::message::message;

/// A place in a file. It serialises as an object of its fields.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Location {
    /// In a text file.
    #[cfg_attr(feature = "server", schemars(title = "LocationLine"))]
    #[non_exhaustive]
    Text {
        /// The line, from 1.
        line: usize,
        /// The character on that line, from 1.
        column: usize,
    },
    /// In a workbook.
    #[cfg_attr(feature = "server", schemars(title = "LocationSheet"))]
    #[non_exhaustive]
    Sheet {
        /// The sheet's name.
        sheet: String,
        /// The cell, such as `B7`.
        cell: String,
    },
    /// In a DXF drawing.
    #[cfg_attr(feature = "server", schemars(title = "LocationLayout"))]
    #[non_exhaustive]
    Drawing {
        /// The layout's name.
        layout: String,
        /// The entity's handle, which an R12 drawing may lack.
        handle: Option<String>,
    },
    /// In a PDF.
    #[cfg_attr(feature = "server", schemars(title = "LocationPage"))]
    #[non_exhaustive]
    Page {
        /// The page, from 1.
        page: usize,
    },
    /// In a STEP file.
    #[cfg_attr(feature = "server", schemars(title = "LocationEntity"))]
    #[non_exhaustive]
    Entity {
        /// The product's instance number.
        entity: u64,
        /// The line where it starts, from 1.
        line: usize,
    },
    /// Among the requests that a program passed.
    #[cfg_attr(feature = "server", schemars(title = "LocationRequest"))]
    #[non_exhaustive]
    Request {
        /// Its position, from 1.
        request: usize,
    },
}

impl Location {
    /// The cell at a row and a column that count from 0.
    pub(super) fn sheet(sheet: &str, row: u32, column: u32) -> Self {
        Self::Sheet { sheet: sheet.to_owned(), cell: cell_address(row, column) }
    }

    /// No entity has the handle 0, so it stands for none.
    pub(super) fn drawing(layout: &str, handle: u64) -> Self {
        Self::Drawing { layout: layout.to_owned(), handle: (handle != 0).then(|| format!("{handle:X}")) }
    }
}

/// The address, such as `B7`, of a row and a column that count from 0.
pub(super) fn cell_address(row: u32, column: u32) -> String {
    let letters = std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1));
    let mut cell = (u64::from(row) + 1).to_string();
    letters.for_each(|rest| cell.insert(0, char::from(b'A' + (rest % 26) as u8)));
    cell
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Text { line, column } => message!("line {line}, column {column}", line, column),
            Self::Sheet { sheet, cell } => message!("sheet {sheet}, cell {cell}", sheet, cell),
            Self::Drawing { layout, handle: Some(handle) } => {
                message!("layout {layout}, handle {handle}", layout, handle)
            }
            Self::Drawing { layout, handle: None } => message!("layout {layout}", layout),
            Self::Page { page } => message!("page {page}", page),
            Self::Entity { entity, line } => message!("entity #{entity}, line {line}", entity, line),
            Self::Request { request } => message!("request {request}", request),
        })
    }
}

/// A cell's place in its compact form, from which a [`Location`] is made on demand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Origin {
    /// `offset` is where the cell's text starts in the decoded file.
    Text {
        offset: usize,
    },
    Sheet {
        row: u32,
    },
    Handle(u64),
    Page(u32),
    Entity {
        id: u64,
        line: u32,
    },
}

/// A place in the decoded text, from which later places are counted.
#[derive(Clone, Copy, Debug)]
pub(super) struct Position {
    pub offset: usize,
    pub line: usize,
    pub column: usize,
}

impl Position {
    pub const START: Self = Self { offset: 0, line: 1, column: 1 };

    /// The line and column of another offset.
    pub fn locate(self, text: &str, offset: usize) -> Location {
        let Self { line, column, .. } = self.moved(text, offset);
        Location::Text { line, column }
    }

    /// The position of another offset, which is cheap if it is near.
    pub fn moved(self, text: &str, offset: usize) -> Self {
        let Some(between) = text.get(self.offset.min(offset)..self.offset.max(offset)) else { return self };
        let is_forward = offset >= self.offset;
        if memrchr2(b'\n', b'\r', between.as_bytes()).is_none() {
            let width = between.chars().count();
            let column = if is_forward { self.column + width } else { self.column.saturating_sub(width) };
            return Self { offset, line: self.line, column };
        }
        let lines = line_ends(between.as_bytes());
        let line = if is_forward { self.line + lines } else { self.line.saturating_sub(lines) };
        let start = memrchr2(b'\n', b'\r', &text.as_bytes()[..offset]).map_or(0, |end| end + 1);
        Self { offset, line, column: text[start..offset].chars().count() + 1 }
    }
}

/// Counts LF, CRLF and a bare CR alike.
pub(super) fn line_ends(bytes: &[u8]) -> usize {
    let bare_returns = memchr_iter(b'\r', bytes).filter(|at| bytes.get(at + 1) != Some(&b'\n'));
    memchr_iter(b'\n', bytes).count() + bare_returns.count()
}
