//! Notices a table of revisions, whose codes are history and no order.

use super::quantity::Quantity;
use super::row::RowKind;
use crate::partlist::cell::Cell;
use crate::words::{WordList, revisions};

#[derive(Default)]
pub struct Revisions {
    is_open: bool,
}

impl Revisions {
    /// Takes each row of a list in turn, and says whether it is a revision.
    pub fn hold(&mut self, cells: &[Cell<'_>], kind: RowKind, quantity: Quantity) -> bool {
        if kind == RowKind::Header || matches!(quantity, Quantity::Count { .. }) {
            self.is_open = false;
        } else if !self.is_open {
            self.is_open = opens_a_table(cells, kind);
        }
        // The notes of a drawing come in no order, so one that follows the table is no part of it.
        self.is_open && (kind != RowKind::Loose || cells.len() > 1)
    }
}

/// `Rev | B` is a field of a title block, so one heading is not enough.
fn opens_a_table(cells: &[Cell<'_>], kind: RowKind) -> bool {
    if cells.iter().any(|cell| cell.text().bytes().any(|byte| byte.is_ascii_digit())) {
        return false;
    }
    let has = |words: &WordList| cells.iter().any(|cell| words.has(cell.text()));
    match cells {
        [_] => kind != RowKind::Loose && has(&revisions::TITLES),
        _ => has(&revisions::HEADINGS) && has(&revisions::FURTHER_HEADINGS),
    }
}
