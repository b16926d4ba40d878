//! Cuts text into rows and cells without copying it.
//!
//! A CSV crate would not do here: a fix needs each cell's place in the file, and a stray quotation mark must not
//! swallow the rows after it.

use std::{borrow::Cow, ops::Range};

use memchr::{memchr2, memchr3};

use super::{
    dialect::{Dialect, is_rule},
    quotes::{Quoted, quoted},
    trim,
};
use crate::partlist::{
    cell::{Cell, CellKind},
    limits,
    location::{Origin, Position, line_ends},
    raw_row::{RawRow, RowMarks, RowPlace, TablePart},
};

/// Indented lines must not let one row grow without bound.
const MOST_CELLS_WITH_REMARKS: usize = 64;

#[derive(Clone)]
pub struct Splitter<'a> {
    text: &'a str,
    dialect: &'a Dialect,
    next: Position,
}

impl<'a> Splitter<'a> {
    pub(super) fn new(text: &'a str, dialect: &'a Dialect) -> Self {
        Self { text, dialect, next: Position::START }
    }

    /// Spreadsheets separate with semicolons exactly where the comma is the decimal mark.
    pub fn decimal_mark(&self) -> Option<char> {
        match self.dialect {
            Dialect::Separated(',') => Some('.'),
            Dialect::Separated(';') => Some(','),
            _ => None,
        }
    }

    /// Puts the cells of the next row that is not empty in the buffer.
    pub(in crate::partlist) fn fill(&mut self, cells: &mut Vec<Cell<'a>>) -> Option<RawRow<'a>> {
        cells.clear();
        let place = RowPlace { list: "", text: self.text, start: self.next };
        let (part, marks) = (TablePart::Continues, RowMarks::default());
        let mut row = RawRow { part, marks, place, width: None, count: None, assemblies: &[] };
        while cells.is_empty() {
            row.place.start = self.next;
            if row.place.start.offset >= self.text.len() {
                return None;
            }
            match self.dialect {
                Dialect::Separated(separator) => row.width = Some(self.separated(*separator, cells)),
                Dialect::Markdown => row.part = self.markdown(cells),
                Dialect::Aligned(columns) => self.aligned(columns, cells),
                Dialect::Lines => {
                    let line = self.line();
                    self.push(cells, line, 0);
                }
            }
        }
        Some(row)
    }

    #[inline]
    fn push(&self, cells: &mut Vec<Cell<'a>>, range: Range<usize>, column: usize) {
        let (padding, text) = trim(&self.text[range.clone()]);
        if !text.is_empty() {
            let origin = Origin::Text { offset: range.start + padding };
            cells.push(Cell::new(Cow::Borrowed(text), column as u32, origin));
        }
    }

    fn pass_line_end(&mut self, end: usize) {
        let length = if self.text.as_bytes()[end..].starts_with(b"\r\n") { 2 } else { 1 };
        self.next = Position { offset: end + length, line: self.next.line + 1, column: 1 };
    }

    fn line(&mut self) -> Range<usize> {
        let start = self.next.offset;
        let end = memchr2(b'\n', b'\r', &self.text.as_bytes()[start..]).map_or(self.text.len(), |end| start + end);
        self.pass_line_end(end);
        start..end
    }

    /// Splits one row, and gives its width.
    fn separated(&mut self, separator: char, cells: &mut Vec<Cell<'a>>) -> usize {
        let bytes = self.text.as_bytes();
        let (mut start, mut column) = (self.next.offset, 0);
        loop {
            // Quoted line ends must not let one row grow without bound.
            let end = if let Quoted::Closed { inside, end } = quoted(self.text, start, separator)
                && end - self.next.offset <= limits::LINE_BYTES
            {
                self.next.line += line_ends(&bytes[inside.clone()]);
                self.push_quoted(cells, inside, column);
                end
            } else {
                let length = match separator.is_ascii() {
                    true => memchr3(separator as u8, b'\n', b'\r', &bytes[start..]),
                    false => self.text[start..].find([separator, '\n', '\r']),
                };
                let end = length.map_or(bytes.len(), |length| start + length);
                self.push(cells, start..end, column);
                end
            };
            column += 1;
            if matches!(bytes.get(end), None | Some(b'\n' | b'\r')) {
                self.pass_line_end(end);
                return column;
            }
            start = end + separator.len_utf8();
        }
    }

    fn push_quoted(&self, cells: &mut Vec<Cell<'a>>, inside: Range<usize>, column: usize) {
        let is_escaped = self.text[inside.clone()].contains('"');
        self.push(cells, inside, column);
        if let Some(cell) = cells.last_mut().filter(|_| is_escaped) {
            (cell.text, cell.kind) = (Cow::Owned(cell.text.replace("\"\"", "\"")), CellKind::Escaped);
        }
    }

    fn markdown(&mut self, cells: &mut Vec<Cell<'a>>) -> TablePart {
        let range = self.line();
        let line = &self.text[range.clone()];
        if is_rule(line.as_bytes()) {
            return TablePart::Continues;
        }
        let mut bars = line.match_indices('|').map(|(at, _)| at).filter(|&at| !line[..at].ends_with('\\')).peekable();
        if bars.peek().is_none() {
            self.push(cells, range, 0);
            return TablePart::Outside;
        }
        let mut start = bars.next_if(|&at| line[..at].trim().is_empty()).map_or(0, |at| at + 1);
        for (column, end) in bars.chain([line.len()]).enumerate() {
            self.push(cells, range.start + start..range.start + end, column);
            start = end + 1;
        }
        if line.contains('<') {
            cells.retain_mut(blank_line_breaks);
        }
        // The line above a `|---|` is a header, even one whose headings mean nothing to us.
        let next = self.text.get(self.next.offset..).and_then(|rest| rest.split(['\n', '\r']).next());
        let opens = next.is_some_and(|next| is_rule(next.as_bytes()) && next.contains('|'));
        if opens { TablePart::Opens } else { TablePart::Continues }
    }

    fn aligned(&mut self, columns: &[(usize, usize)], cells: &mut Vec<Cell<'a>>) {
        let range = self.line();
        let line = &self.text[range.clone()];
        let (mut start, mut left, mut lefts) = (range.start, 0, smallvec::SmallVec::<[usize; 16]>::new());
        for piece in line.split("  ").filter(|_| !is_rule(line.as_bytes())) {
            self.push(cells, start..start + piece.len(), cells.len());
            lefts.resize(cells.len(), left);
            start += piece.len() + 2;
            left += piece.chars().count() + 2;
        }
        // With cells missing, only its place on the line tells a cell's column.
        let mut spare = columns.len().saturating_sub(cells.len());
        let mut column = 0;
        for (cell, left) in cells.iter_mut().zip(lefts) {
            let right = left + cell.text.chars().count();
            let distance = |&(from, to): &(usize, usize)| from.saturating_sub(right) + left.saturating_sub(to);
            while spare > 0 && distance(&columns[column + 1]) < distance(&columns[column]) {
                (column, spare) = (column + 1, spare - 1);
            }
            cell.column = column as u32;
            column += 1;
        }
        if let Some(last) = cells.last().filter(|last| last.column() + 1 == columns.len() && last.text.contains(' '))
            && let Origin::Text { offset } = last.origin
        {
            self.hanging_lines(self.text[range.start..offset].chars().count(), cells);
        }
    }

    /// Lines that are indented under a row's last cell remark on that row, so they become further cells of it.
    fn hanging_lines(&mut self, left: usize, cells: &mut Vec<Cell<'a>>) {
        let hangs = |rest: &str| rest.as_bytes().get(..=left).is_some_and(|indent| indent.iter().all(|&it| it == b' '));
        while cells.len() < MOST_CELLS_WITH_REMARKS && self.text.get(self.next.offset..).is_some_and(hangs) {
            let line = self.line();
            self.push(cells, line, cells.last().map_or(0, |last| last.column() + 1));
        }
    }
}

/// Turns each `<br>` into white space of the same length, so that offsets hold. False if no text is left.
fn blank_line_breaks(cell: &mut Cell<'_>) -> bool {
    let mut text = cell.text.to_string();
    for tag in ["<br>", "<br/>", "<br />", "<BR>", "<BR/>", "<BR />"] {
        text = text.replace(tag, &format!("{:1$}", "\n", tag.len()));
    }
    let (padding, text) = trim(&text);
    if let Origin::Text { offset } = &mut cell.origin {
        *offset += padding;
    }
    cell.text = Cow::Owned(text.to_owned());
    !text.is_empty()
}
