//! The rows of a linted file, each with its items: what the commands that answer or compare a list stand on.

use super::count;
use super::item::{Item, Pieces, Reason, Remark};
use super::record::{Lint, LintRecord};
use crate::budget;
use crate::partlist::{Document, Location, Omission, Role, Row};
use crate::rules::Diagnostic;

/// A row that is not blank, with what the `count` and `judge` steps made of it.
pub struct CountedRow<'r, 'c> {
    /// The cells as written, the header with its roles, and whether the row is a heading or an item.
    pub row: Row<'r>,
    lint: &'r Lint<'c>,
    items: &'r [Item],
    remarks: &'r [&'r Remark],
}

/// Shows `visit` every row of `document` that is not blank, in the file's order. `lint` must be that of `document`.
///
/// Rows are never kept, so they are laid out a second time. That is how the findings across rows reach each row.
pub fn each_row<'c>(lint: &Lint<'c>, document: &Document, mut visit: impl FnMut(&CountedRow<'_, 'c>)) {
    let mut remarks: Vec<_> = lint.items.remarks.iter().filter(|remark| remark.row.is_some()).collect();
    remarks.sort_by_key(|remark| remark.row);
    let (mut later_items, mut later_remarks, mut number) = (&lint.items.list[..], &remarks[..], 0);
    for list in document.lists() {
        let mut rows = list.rows();
        while let Some(row) = rows.next_row().filter(|_| budget::check().is_ok()) {
            let items = take_leading(&mut later_items, |item| item.row() == number);
            let remarks = take_leading(&mut later_remarks, |remark| remark.row == Some(number));
            visit(&CountedRow { row, lint, items, remarks });
            number += 1;
        }
    }
}

fn take_leading<'s, T>(slice: &mut &'s [T], is_wanted: impl Fn(&T) -> bool) -> &'s [T] {
    let (leading, rest) = slice.split_at(slice.iter().take_while(|it| is_wanted(it)).count());
    *slice = rest;
    leading
}

impl<'r> CountedRow<'r, '_> {
    /// Where the row's part number is, or else its first cell.
    pub fn location(&self) -> Option<Location> {
        Some(self.row.location(self.row.get(Role::Code).or(self.row.cells().first())?, 0))
    }

    /// How many the row orders of its own part, or why none. That holds whether or not the part is a covered one.
    pub fn pieces(&self) -> Pieces {
        let of_items = || self.items.iter().map(|item| item.pieces);
        // A code in the column of alternates says nothing about the part that has the row's own number.
        let has_an_alternate = self.row.get(Role::Alternate).and(self.row.get(Role::Code)).is_some();
        let is_listed = |pieces: &Pieces| {
            pieces.quantity() == Some(0.0) && !(has_an_alternate && pieces.reason() == Some(Reason::Alternate))
        };
        let ordered = of_items().find(|pieces| pieces.is_ordered());
        ordered.or_else(|| of_items().find(is_listed)).unwrap_or_else(|| match self.row.is_title() {
            true => Pieces::NotOrdered(Reason::Row(Omission::Title)),
            false => count::pieces_of(&self.row),
        })
    }

    /// The record of each code in the row, with the findings across rows too.
    pub fn records(&self) -> impl Iterator<Item = LintRecord<'r>> {
        self.items.iter().map(|item| self.lint.record(item))
    }

    /// The findings that are about the row or the table that it heads, and about none of its codes.
    pub fn remarks(&self) -> impl Iterator<Item = &'r Diagnostic> {
        self.remarks.iter().map(|remark| &remark.finding)
    }
}
