//! The rows of a drawing's part list that have findings. A page or a handle alone does not lead a person to a row.

use foldhash::HashMap;

use crate::lint::{Lint, LintRecord, each_row};
use crate::partlist::{Document, Location};
use crate::report::text::shortened;

/// In characters.
const LONGEST_CELL: usize = 40;

/// The text of each such row, by the place and the text of its code. Several rows of a page may have the same code.
#[derive(Default)]
pub struct DrawnRows(HashMap<(String, String), Vec<String>>);

impl DrawnRows {
    /// `lint` must be that of `document`. A file that is no drawing has no such rows, and is not read again.
    pub fn of(lint: &Lint<'_>, document: &Document) -> Self {
        let mut rows = Self::default();
        let first_place = lint.notable_records().find_map(|record| record.location);
        if !matches!(first_place, Some(Location::Drawing { .. } | Location::Page { .. })) {
            return rows;
        }
        each_row(lint, document, |counted| {
            let cells = counted.row.cells().iter().map(|cell| cell.text().trim()).filter(|text| !text.is_empty());
            let cells: Vec<_> = cells.map(|text| shortened(text, LONGEST_CELL)).collect();
            for record in counted.records().filter(|record| cells.len() > 1 && !record.check.diagnostics.is_empty()) {
                rows.0.entry(key(&record)).or_default().push(cells.join(" | "));
            }
        });
        rows
    }

    pub fn with(&self, record: &LintRecord<'_>) -> &[String] {
        self.0.get(&key(record)).map_or(&[], Vec::as_slice)
    }
}

fn key(record: &LintRecord<'_>) -> (String, String) {
    (record.location.as_ref().map(ToString::to_string).unwrap_or_default(), record.check.input.clone())
}
