//! Cuts text into rows and cells without copying it.
//!
//! A CSV crate would not do here: a fix needs each cell's place in the file, and a stray quotation mark must not
//! swallow the rows after it.

use std::{borrow::Cow, ops::Range};

use memchr::{memchr, memchr2, memchr3, memrchr2};

use super::{
    markup,
    quotes::{Quoted, quoted},
};
use crate::partlist::{
    cell::{Cell, CellKind, indent, trim},
    limits,
    location::{Origin, Position, line_ends},
    raw_row::{Hidden, RawRow, RowMarks, RowPlace, TablePart},
};

/// Indented lines must not let one row grow without bound.
const MOST_CELLS_WITH_REMARKS: usize = 64;

/// How a text file divides its lines into cells.
#[derive(Clone, Debug, PartialEq)]
pub enum Dialect {
    /// Cells with this character between them, quoted where need be.
    Separated(char),
    /// Tables drawn with `|`, among lines of prose.
    Markdown,
    /// Columns lined up with spaces. The numbers are the characters at which the headings start and end.
    Aligned(Vec<(usize, usize)>),
    /// Each line is one cell.
    Lines,
}

#[derive(Clone)]
pub struct Splitter<'a> {
    text: &'a str,
    dialect: &'a Dialect,
    next: Position,
    /// Whether any cell may hold entities, strikes or other markup.
    has_markup: bool,
    /// Whether a `<!--` at the start of a Markdown line is still open.
    is_in_comment: bool,
}

impl<'a> Splitter<'a> {
    pub(super) fn new(text: &'a str, dialect: &'a Dialect) -> Self {
        Self { text, dialect, next: Position::START, has_markup: true, is_in_comment: false }
    }

    pub(super) fn with_markup(self, has_markup: bool) -> Self {
        Self { has_markup, ..self }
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
                Dialect::Markdown => {
                    row.marks.hidden = self.is_commented_out().then_some(Hidden::Row);
                    row.part = self.markdown(cells);
                }
                Dialect::Aligned(columns) => self.aligned(columns, cells),
                Dialect::Lines => {
                    let line = self.line();
                    self.push(cells, line, 0);
                }
            }
            if self.has_markup {
                cells.retain_mut(|cell| markup::apply(cell, *self.dialect == Dialect::Markdown));
            }
        }
        Some(row)
    }

    #[inline(always)]
    fn push(&self, cells: &mut Vec<Cell<'a>>, range: Range<usize>, column: usize) {
        let (padding, text) = trim(&self.text[range.clone()]);
        if !text.is_empty() {
            let origin = Origin::Text { offset: range.start + padding };
            let cell = cells.push_mut(Cell::new(Cow::Borrowed(text), column as u32, origin));
            // Markdown pads its cells to line them up, and shows none of that.
            if padding > 0 && *self.dialect != Dialect::Markdown {
                cell.marks.indent = indent(&self.text[range.start..range.start + padding]);
            }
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

    /// Whether the next line is in a comment, which a viewer does not show.
    fn is_commented_out(&mut self) -> bool {
        let line = self.text[self.next.offset..].split(['\n', '\r']).next().unwrap_or_default().trim();
        let is_inside = self.is_in_comment || line.starts_with("<!--");
        self.is_in_comment = is_inside && !line.contains("-->");
        is_inside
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
            // The indent counts from the heading, unless the cell is set flush right under it.
            let is_flush_right = columns.get(column).is_some_and(|&(_, to)| to == right);
            let start = columns.get(column).filter(|_| !is_flush_right).map_or(usize::MAX, |&(from, _)| from);
            cell.marks.indent = (left + usize::from(cell.marks.indent)).saturating_sub(start).min(255) as u8;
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

/// Whether some line reads like `|---|:-:|`, or a `+---+` has a line of cells beside it.
pub fn has_table_rule(text: &str) -> bool {
    let mut rest = text.as_bytes();
    while let Some(bar) = memchr(b'|', rest) {
        let start = memrchr2(b'\n', b'\r', &rest[..bar]).map_or(0, |end| end + 1);
        let end = memchr2(b'\n', b'\r', &rest[bar..]).map_or(rest.len(), |end| bar + end);
        if is_rule(&rest[start..end]) || rest[end..].trim_ascii_start().starts_with(b"+-") {
            return true;
        }
        rest = &rest[end..];
    }
    false
}

fn is_rule(line: &[u8]) -> bool {
    line.iter().all(|byte| b"|-+=: \t".contains(byte)) && line.iter().any(|byte| b"-=".contains(byte))
}
