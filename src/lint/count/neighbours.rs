//! What other rows say about an item: a subtotal of it, a ditto mark, its count on a line of its own, or its rival.

use compact_str::CompactString;
use foldhash::HashMap;

use super::alternates::rival_kind;
use super::amounts::pieces_of;
use super::candidate::{Assumed, Candidate};
use crate::catalog::SchemeKind;
use crate::lint::codes::Codes;
use crate::lint::item::{Items, Pieces, Reason};
use crate::partlist::{Omission, Quantity, Role, Row, count_in, names_a_quantity, number_at_start};
use crate::words::{headings, rows};

/// The code and the quantity of a form stand no more rows apart than this.
const FORM_ROWS: usize = 8;

/// What is remembered of the rows of a list so far.
#[derive(Default)]
pub struct Neighbours {
    /// The index of the list's first item.
    first: usize,
    /// The pieces of each code among the items before `summed`. They are added up when a subtotal asks for them.
    sums: HashMap<String, f64>,
    summed: usize,
    /// The item number of the last row, with the kind, the code and the quantity of what it ordered.
    last: Option<(CompactString, SchemeKind, usize, Quantity)>,
    /// The items of a form that wait for their quantity, each with its column.
    uncounted: Vec<(usize, usize)>,
    /// The quantity of a form that waits for its code, with its row.
    early_count: Option<(f64, usize)>,
    has_notes: bool,
}

impl Neighbours {
    pub fn new(first: usize) -> Self {
        Self { first, summed: first, ..Self::default() }
    }

    /// A row that speaks of a total adds up the earlier rows of its code. With no such rows, it orders the code itself.
    pub fn settle_totals(&mut self, row: &Row<'_>, candidates: &mut [Candidate<'_, '_>], items: &Items<'_>) {
        for at in std::mem::replace(&mut self.summed, items.list.len())..items.list.len() {
            if let Some(count) = items.list[at].pieces.count() {
                *self.sums.entry(items.code(at).name()).or_default() += count;
            }
        }
        let subtotal = Some(Reason::Row(Omission::Subtotal));
        for it in candidates.iter_mut().filter(|it| it.reason.is_none() || it.reason == subtotal) {
            let sum = self.sums.get(&items.codes[it.code].name()).copied();
            // A subtotal of one section is less than the sum so far, and the layout has checked that.
            let is_right = row
                .quantity()
                .total()
                .zip(sum)
                .is_none_or(|(total, sum)| total == sum || total < sum && it.reason == subtotal);
            it.assumed = (!is_right).then_some(Assumed::Subtotal).or(it.assumed);
            it.reason = sum.and(subtotal);
        }
    }

    /// Two rows with one item number, as `3a` and `3b`, that order as many parts of one kind may be alternatives.
    pub fn compare_item_numbers(&mut self, row: &Row<'_>, candidates: &mut [Candidate<'_, '_>], codes: &Codes<'_>) {
        let ([it], Some(cell)) = (candidates, row.get(Role::Item)) else { return self.last = None };
        let number =
            cell.text().trim_end_matches(|last: char| last.is_ascii_alphabetic() || matches!(last, '.' | '-' | ' '));
        let kind = rival_kind(it).filter(|_| it.is_ordered() && number.ends_with(|last: char| last.is_ascii_digit()));
        let this = kind.map(|kind| (CompactString::new(number), kind, it.code, row.quantity()));
        if let (Some(last), Some(this)) = (&self.last, &this)
            && (&last.0, last.1, last.3) == (&this.0, this.1, this.3)
            && !codes.are_same(last.2, this.2)
        {
            it.assumed = it.assumed.or(Some(Assumed::NoAlternate));
        }
        self.last = this;
    }

    /// Takes an item that has no quantity, which a neighbouring line may give.
    pub fn await_count(&mut self, row: &Row<'_>, item: usize, column: usize, items: &mut Items<'_>) {
        self.has_notes |= items.list[item].pieces == Pieces::Noted;
        let number = items.list[item].row();
        if !row.is_in_order()
            || row.header().is_some_and(|header| header.column(Role::Quantity).is_some() && header.names().count() > 1)
        {
            return;
        }
        match self.early_count.take().filter(|(_, row)| number - row <= FORM_ROWS) {
            Some((count, _)) => items.list[item].pieces = Pieces::Count(count),
            None => {
                self.uncounted.retain(|(earlier, _)| items.list[*earlier].row() == number && item - earlier < 256);
                self.uncounted.push((item, column));
            }
        }
    }

    /// Takes a row without a code. It may repeat the code above it, or give that code's quantity.
    pub fn take_plain_row(&mut self, row: &Row<'_>, number: usize, items: &mut Items<'_>) {
        if let Some(cell) = row
            .get(Role::Code)
            .filter(|cell| !cell.text().bytes().rev().any(|byte| byte.is_ascii_digit()) && rows::DITTO.has(cell.text()))
        {
            let above = items.list[self.first..].iter().rev().take_while(|item| item.row() + 1 == number);
            let codes: Vec<_> = above.filter(|item| item.pieces.is_ordered()).map(|item| item.code()).collect();
            codes
                .into_iter()
                .rev()
                .for_each(|code| _ = items.push(code, number, pieces_of(row), row.location(cell, 0)));
        } else if row.header().is_none_or(|header| header.names().count() < 2) && row.is_in_order() {
            self.take_form_line(row, number, items);
        }
    }

    /// `Qty: 4` on a line of its own, or `Qty | 4 | 2` under a row of codes.
    fn take_form_line(&mut self, row: &Row<'_>, number: usize, items: &mut Items<'_>) {
        let counts: Vec<_> = match row.cells() {
            [line] => {
                let rest = headings::QUANTITY.strip_start(line.text().trim_start_matches('"'));
                let figure = rest.map(|rest| rest.trim_start_matches([' ', '.', ':', '：', '=', '"', '*']));
                Vec::from_iter(figure.and_then(number_at_start).map(|(count, _)| (line.column(), count)))
            }
            [name, cells @ ..] if names_a_quantity(name.text()) => {
                cells.iter().filter_map(|cell| Some((cell.column(), count_in(cell)?))).collect()
            }
            _ => return,
        };
        if counts.is_empty() {
            return;
        }
        let mut waiting = std::mem::take(&mut self.uncounted);
        waiting.retain(|(item, _)| number - items.list[*item].row() <= FORM_ROWS);
        if let ([], [(_, count)]) = (&waiting[..], &counts[..]) {
            self.early_count = Some((*count, number));
        }
        for (item, column) in waiting {
            if let Some((_, count)) = counts.iter().find(|it| it.0 == column) {
                items.list[item].pieces = Pieces::Count(*count);
            }
        }
    }

    /// A code in a title or a note only mentions the part, if a row counts it too.
    pub fn finish(self, items: &mut Items<'_>) {
        if !self.has_notes {
            return;
        }
        let mut notes = HashMap::<String, Vec<usize>>::default();
        for at in (self.first..items.list.len()).filter(|at| items.list[*at].pieces == Pieces::Noted) {
            notes.entry(items.code(at).name()).or_default().push(at);
        }
        for at in self.first..items.list.len() {
            if !notes.is_empty() && items.list[at].pieces.count().is_some() {
                let repeated = notes.remove(&items.code(at).name()).unwrap_or_default();
                repeated
                    .into_iter()
                    .for_each(|note| items.list[note].pieces = Pieces::NotOrdered(Reason::CountedElsewhere));
            }
        }
    }
}
