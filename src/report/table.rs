//! Lines up text in columns, within the width of the terminal.

use super::text::Look;
use super::wrap::{least_width, padded, width, write_wrapped};
use crate::escape::escaped;

const GAP: usize = 2;

/// A last column that is wider than this holds sentences. It is wrapped, but never to less than this.
const NARROWEST_TEXT: usize = 24;

/// A row may have fewer cells than the others. Its last cell then runs on across the further columns.
#[derive(Default)]
pub struct Table {
    has_heading: bool,
    rows: Vec<Vec<String>>,
}

/// A column to write: its place in the rows, and its width.
#[derive(Clone, Copy)]
struct Column {
    index: usize,
    width: usize,
}

impl Table {
    pub fn with_heading(heading: &[impl AsRef<str>]) -> Self {
        let mut table = Self { has_heading: true, rows: Vec::new() };
        table.add(heading);
        table
    }

    pub fn add(&mut self, cells: &[impl AsRef<str>]) {
        self.rows.push(cells.iter().map(|cell| escaped(cell.as_ref()).into_owned()).collect());
    }

    pub fn is_empty(&self) -> bool {
        self.rows.len() == usize::from(self.has_heading)
    }

    pub fn heading_and_rows(&self) -> (Option<&[String]>, &[Vec<String>]) {
        let (heading, rows) = self.rows.split_at(usize::from(self.has_heading));
        (heading.first().map(Vec::as_slice), rows)
    }

    /// The places of the columns in which some row has something. The others are not shown.
    pub fn used_columns(&self) -> Vec<usize> {
        let rows = self.heading_and_rows().1;
        let is_used = |index: &usize| rows.iter().any(|row| !cell(row, *index).is_empty());
        (0..rows.iter().map(Vec::len).max().unwrap_or(0)).filter(is_used).collect()
    }

    /// Writes the table under a heading, unless it has no rows.
    pub fn write_section(&self, out: &mut String, indent: usize, heading: &str, look: Look) {
        if !self.is_empty() {
            look.write_heading(out, indent, heading);
            self.write(out, indent + 2, look);
        }
    }

    /// A table that is too wide first gets headings of several lines. If that is not enough, it is cut into parts that
    /// each repeat the first column.
    pub fn write(&self, out: &mut String, indent: usize, look: Look) {
        let room = look.width.saturating_sub(indent);
        let mut columns = self.columns(width);
        if !fits(&columns, room) {
            columns = self.columns(least_width);
        }
        let Some((first, mut rest)) = columns.split_first() else { return };
        loop {
            let with_first = |count: usize| [&[*first], &rest[..count]].concat();
            // Sentences that have no room beside the other columns go below each row, and so need no part of their own.
            let is_whole = |count: usize| count == rest.len() && rest[count - 1].width > NARROWEST_TEXT;
            let can_hold = |count: &usize| fits(&with_first(count - usize::from(is_whole(*count))), room);
            let count = (1..=rest.len()).take_while(can_hold).last().unwrap_or(rest.len().min(1));
            self.write_columns(out, indent, &with_first(count), look);
            rest = &rest[count..];
            if rest.is_empty() {
                return;
            }
            out.push('\n');
        }
    }

    fn columns(&self, heading_width: impl Fn(&str) -> usize) -> Vec<Column> {
        let ((heading, rows), used) = (self.heading_and_rows(), self.used_columns());
        let column = |index: &usize| {
            let ends_here = |row: &&Vec<String>| row.len() > index + 1 || used.last() == Some(index);
            let widths = rows.iter().filter(ends_here).map(|row| width(cell(row, *index)));
            let of_heading = heading.map(|heading| heading_width(cell(heading, *index)));
            Column { index: *index, width: widths.chain(of_heading).max().unwrap_or(0) }
        };
        used.iter().map(column).collect()
    }

    fn write_columns(&self, out: &mut String, indent: usize, columns: &[Column], look: Look) {
        let (heading, rows) = self.heading_and_rows();
        let is_crowded = !fits(columns, look.width.saturating_sub(indent)) && columns.len() > 1;
        let (beside, below) = columns.split_at(columns.len() - usize::from(is_crowded));
        for line in heading.map(|heading| stacked(heading, beside)).unwrap_or_default() {
            out.push_str(&format!("{}{}\n", " ".repeat(indent), look.bold(line.trim_end())));
        }
        for row in rows {
            let filled = beside.iter().rposition(|column| !cell(row, column.index).is_empty());
            if let Some((last, others)) = filled.and_then(|at| beside[..=at].split_last()) {
                let cells = others.iter().map(|column| padded(cell(row, column.index), column.width + GAP));
                write_cell(out, " ".repeat(indent) + &cells.collect::<String>(), cell(row, last.index), look);
            }
            for text in below.iter().map(|column| cell(row, column.index)).filter(|text| !text.is_empty()) {
                write_cell(out, " ".repeat(indent + 2 * GAP), text, look);
            }
        }
    }
}

fn cell(row: &[String], index: usize) -> &str {
    row.get(index).map_or("", String::as_str)
}

/// Whether the columns can stand side by side, with the last one wrapped if it holds sentences.
fn fits(columns: &[Column], room: usize) -> bool {
    let Some((last, others)) = columns.split_last() else { return true };
    others.iter().map(|column| column.width + GAP).sum::<usize>() + last.width.min(NARROWEST_TEXT) <= room
}

/// Writes the last cell of a line. Spaces at its start indent all of its lines.
fn write_cell(out: &mut String, mut start: String, cell: &str, look: Look) {
    let text = cell.trim_start();
    start.push_str(&cell[..cell.len() - text.len()]);
    write_wrapped(out, &start, width(&start), text, look.width);
}

/// The lines of a heading whose cells are each wrapped within their column. All end in the last line.
fn stacked(heading: &[String], columns: &[Column]) -> Vec<String> {
    let wrapped = |column: &Column| {
        let (mut lines, text) = (String::new(), cell(heading, column.index));
        write_wrapped(
            &mut lines,
            "",
            0,
            text,
            if width(text) > column.width { least_width(text) } else { column.width },
        );
        lines
    };
    let cells: Vec<_> = columns.iter().map(wrapped).collect();
    let line = |from_the_end: usize| {
        let piece = |(cell, column): (&String, &Column)| {
            padded(cell.lines().nth_back(from_the_end).unwrap_or_default(), column.width + GAP)
        };
        cells.iter().zip(columns).map(piece).collect()
    };
    (0..cells.iter().map(|cell| cell.lines().count()).max().unwrap_or(0)).rev().map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(rows: &[&[&str]], width: usize) -> String {
        let (mut table, mut out) = (Table::with_heading(rows[0]), String::new());
        rows[1..].iter().for_each(|row| table.add(row));
        table.write(&mut out, 0, Look { colour: false, width, all: false });
        out
    }

    #[test]
    fn columns_line_up_by_display_width_and_an_empty_one_is_left_out() {
        let rows: &[&[&str]] = &[&["型号", "Qty", "N"], &["KK60", "", "1"], &["滑块滑块", "", "2"]];
        assert_eq!(written(rows, 80), "型号      N\nKK60      1\n滑块滑块  2\n");
    }

    #[test]
    fn sentences_wrap_in_their_column_or_go_below_their_row() {
        let rows: &[&[&str]] = &[&["Code", "Part"], &["MC-SR08-13", "three photo sensors on one rail"]];
        assert_eq!(written(rows, 38), "Code        Part\nMC-SR08-13  three photo sensors on one\n            rail\n");
        assert_eq!(written(rows, 35), "Code\nMC-SR08-13\n    three photo sensors on one rail\n");
    }

    #[test]
    fn figures_that_are_too_wide_get_taller_headings_and_then_a_second_part() {
        let rows: &[&[&str]] = &[&["Code", "Life km", "Mass kg"], &["KK60", "9600", "3.6"]];
        assert_eq!(written(rows, 16), "      Life  Mass\nCode  km    kg\nKK60  9600  3.6\n");
        assert_eq!(written(rows, 12), "      Life\nCode  km\nKK60  9600\n\n      Mass\nCode  kg\nKK60  3.6\n");
        assert_eq!(written(&[&["型号", "速度余量"], &["KK60", "143 %"]], 12), "      速度\n型号  余量\nKK60  143 %\n");
    }
}
