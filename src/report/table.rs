//! Lines up text in columns.

use unicode_width::UnicodeWidthStr;

use super::{Look, escaped};

#[derive(Default)]
pub struct Table {
    has_heading: bool,
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn with_heading(heading: &[&str]) -> Self {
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

    pub fn write(&self, out: &mut String, indent: usize, look: Look) {
        let columns = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        let width = |column| self.rows.iter().filter_map(|row| row.get(column)).map(|cell: &String| cell.width()).max();
        let widths: Vec<_> = (0..columns).filter_map(width).collect();
        for (index, row) in self.rows.iter().enumerate() {
            let used = row.iter().zip(&widths).filter(|(_, width)| **width > 0);
            let line: String =
                used.map(|(cell, width)| format!("{cell}{}", " ".repeat(width - cell.width() + 2))).collect();
            let line = line.trim_end();
            out.push_str(&" ".repeat(indent));
            out.push_str(&if self.has_heading && index == 0 { look.bold(line) } else { line.to_owned() });
            out.push('\n');
        }
    }
}
