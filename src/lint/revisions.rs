//! Notices a table of revisions, whose codes are history and no order.

use crate::partlist::{Quantity, Row, RowKind};

const HEADINGS: &str = "rev|revision|revno|ecn|eco|änderung|änd|版本|版次|更改标记|改訂|改版";
const FURTHER_HEADINGS: &str =
    "description|change|changes|date|beschreibung|datum|日期|说明|更改内容|变更内容|内容|日付";
const TITLES: &str =
    "revisions|revisionhistory|changehistory|changelog|änderungen|修订记录|更改记录|变更记录|改訂履歴|変更履歴";

const LONGEST_HEADING: usize = 24;

#[derive(Default)]
pub struct Revisions {
    is_open: bool,
}

impl Revisions {
    /// Takes each row of a list in turn, and says whether it is a revision.
    pub fn hold(&mut self, row: &Row<'_>) -> bool {
        if row.kind() == RowKind::Header || matches!(row.quantity(), Quantity::Count { .. }) {
            self.is_open = false;
        } else if !self.is_open {
            self.is_open = opens_a_table(row);
        }
        // The notes of a drawing come in no order, so one that follows the table is no part of it.
        self.is_open && (row.kind() == RowKind::Item || row.cells().len() > 1)
    }
}

/// `Rev | B` is a field of a title block, so one heading is not enough.
fn opens_a_table(row: &Row<'_>) -> bool {
    if row.cells().iter().any(|cell| cell.text().bytes().any(|byte| byte.is_ascii_digit())) {
        return false;
    }
    let has = |words: &str| {
        row.cells().iter().filter(|cell| cell.text().len() <= LONGEST_HEADING).any(|cell| {
            let folded: String = cell.text().to_lowercase().chars().filter(|it| it.is_alphabetic()).collect();
            words.split('|').any(|word| word == folded)
        })
    };
    match row.cells() {
        [_] => row.kind() == RowKind::Item && has(TITLES),
        _ => has(HEADINGS) && has(FURTHER_HEADINGS),
    }
}
