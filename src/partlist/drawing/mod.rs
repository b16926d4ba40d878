//! Rebuilds rows from pieces of text that have only a position, as DXF and PDF give them.
//!
//! The pieces fall into lines, a line of known headings marks a table and its columns, and the lines above or
//! below it are its rows. What is left over is given line by line, so that no text is lost. All distances are
//! measured in letter heights, which makes the drawing's scale irrelevant.

mod columns;
mod fragment;
mod slice;
mod strokes;
mod table;
mod wrap;

use std::collections::BTreeMap;

use self::{
    columns::Columns,
    fragment::{cells, lines},
};
pub use self::{
    fragment::{Fragment, Letters},
    strokes::{MOST_STROKES, strike_out},
};
use super::{
    cell::Cell,
    error::Notice,
    layout::Vocabulary,
    raw_row::{Hidden, RowMarks, TablePart},
    stored::StoredRow,
};
use crate::{budget, message::message, rules::registry};

/// Arranges the pages or layouts of one drawing.
pub struct Arranger<'a> {
    vocabulary: &'a Vocabulary,
    /// The columns of the last table, which a following page may continue without a header.
    previous: Option<Columns>,
    has_tables: bool,
    has_hidden_table: bool,
}

impl<'a> Arranger<'a> {
    pub fn new(vocabulary: &'a Vocabulary) -> Self {
        Self { vocabulary, previous: None, has_tables: false, has_hidden_table: false }
    }

    /// Says that the next sheet does not continue the last.
    pub fn break_off(&mut self) {
        self.previous = None;
    }

    /// The rows of one sheet: its tables, then all other text, and then the text that it does not show.
    pub fn rows(&mut self, fragments: Vec<Fragment>) -> Vec<StoredRow> {
        let mut directions = BTreeMap::<(bool, i16), Vec<Fragment>>::new();
        for fragment in fragments.into_iter().filter(|fragment| !fragment.text.is_empty()) {
            directions.entry((fragment.is_hidden, fragment.direction)).or_default().push(fragment);
        }
        let (mut rows, mut loose) = (Vec::new(), Vec::new());
        let continued = self.previous.take();
        for ((is_hidden, direction), fragments) in directions {
            let mut lines = lines(fragments);
            if is_hidden {
                let count = lines.len();
                loose.extend(lines.iter().map(|line| hidden_row(cells(&line.fragments))));
                let is_header = |index| Columns::take_header(&mut lines, index, self.vocabulary).is_some();
                self.has_hidden_table = self.has_hidden_table || (0..count).any(is_header);
                continue;
            }
            let (mut tables, mut first_header) = (Vec::new(), lines.len());
            for index in (0..lines.len()).take_while(|_| budget::check().is_ok()) {
                while let Some(columns) = Columns::take_header(&mut lines, index, self.vocabulary) {
                    let body = table::take_body(&mut lines, index, &columns);
                    tables.extend(StoredRow::table([columns.cells()].into_iter().chain(body)));
                    first_header = first_header.min(index);
                    (self.previous, self.has_tables) = (Some(columns), true);
                }
            }
            if let Some(columns) = continued.as_ref().filter(|columns| columns.direction() == direction) {
                let body = table::take_continuation(&mut lines[..first_header], columns);
                if let Some(origin) = body.iter().flatten().next().map(|cell| cell.origin) {
                    let header = columns.cells().into_iter().map(|cell| Cell { origin, ..cell }).collect();
                    rows.extend(StoredRow::table([header].into_iter().chain(body)));
                    self.previous.get_or_insert_with(|| columns.clone());
                }
            }
            rows.extend(tables);
            loose.extend(lines.iter().map(|line| StoredRow::new(cells(&line.fragments), TablePart::Outside)));
        }
        rows.extend(loose);
        rows
    }

    /// Whether the only table so far is one that does not show.
    pub fn hides_its_only_table(&self) -> bool {
        self.has_hidden_table && !self.has_tables
    }

    pub fn notice(&self) -> Option<Notice> {
        let message = message!("the rows of the part list were rebuilt from the positions of its text");
        self.has_tables.then(|| Notice::new(registry::ROWS_INFERRED, message))
    }
}

/// A row of text that the drawing holds and does not show. It is in no table, so it has no quantity.
pub fn hidden_row(cells: Vec<Cell<'static>>) -> StoredRow {
    let marks = RowMarks { hidden: Some(Hidden::Drawing), ..RowMarks::default() };
    StoredRow { marks, ..StoredRow::new(cells, TablePart::Outside) }
}
