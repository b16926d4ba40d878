//! The `count` step: whether a row orders each code that was found in it, and how many.

mod alternates;
mod amounts;
mod candidate;
mod in_words;
mod mention;
mod named_after;
mod neighbours;
mod nesting;
mod standing;
pub mod summaries;

pub use self::amounts::pieces_of;
pub use self::candidate::{Assumed, Candidate};
pub use self::mention::orders_the_motor;
pub use self::named_after::is_an_accessory;
use self::neighbours::Neighbours;
use self::nesting::Nesting;
use super::config::LintConfig;
use super::item::{Items, Pieces};
use crate::catalog::Catalog;
use crate::partlist::{Row, RowKind};

/// Counts the rows of one list, in their order.
pub struct Counter<'c, 's> {
    catalog: &'c Catalog,
    config: &'s LintConfig,
    neighbours: Neighbours,
    nesting: Nesting,
}

impl<'c, 's> Counter<'c, 's> {
    /// `first_item` is the index that the list's first item will have.
    pub fn new(catalog: &'c Catalog, config: &'s LintConfig, first_item: usize) -> Self {
        Self { catalog, config, neighbours: Neighbours::new(first_item), nesting: Nesting::new(first_item) }
    }

    /// Adds the items of the row that has this number in its file. Each candidate then says which item it became.
    pub fn count(&mut self, row: &Row<'_>, number: usize, candidates: &mut [Candidate<'c, '_>], items: &mut Items<'c>) {
        if candidates.is_empty() {
            return self.neighbours.take_plain_row(row, number, items);
        }
        candidates.iter_mut().for_each(|candidate| candidate.identify(row, self.config, &mut items.codes));
        standing::decide(self.catalog, row, candidates, &items.codes);
        if row.says_total() {
            self.neighbours.settle_totals(row, candidates, items);
        }
        self.neighbours.compare_item_numbers(row, candidates, &items.codes);
        amounts::decide(row, candidates, &items.codes);

        let mut row = *row;
        for candidate in candidates.iter_mut().filter(|it| !it.is_repeat) {
            candidate.excuse_if_not_ordered(self.config, &mut items.codes);
            let location = row.next_location(candidate.cell(), candidate.find().span.start);
            let item = items.push(candidate.code, number, candidate.pieces, location);
            candidate.item = Some(item);
            if matches!(candidate.pieces, Pieces::Noted | Pieces::Unstated) {
                self.neighbours.await_count(&row, item, candidate.cell().column(), items);
            }
            if row.kind() == RowKind::Item && candidate.is_ordered() {
                self.nesting.add(&row, item, candidate.sighting.is_bare(), items);
            }
        }
    }

    /// Settles what had to wait for the end of the list.
    pub fn finish(self, items: &mut Items<'c>) {
        self.nesting.finish(items);
        self.neighbours.finish(items);
    }
}
