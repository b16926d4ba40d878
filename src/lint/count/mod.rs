//! The `count` step: whether a row orders each code that was found in it, and how many.

mod candidate;
mod in_words;
mod mention;
mod nesting;
mod standing;

pub use self::candidate::{Candidate, Candidates};
pub use self::mention::is_an_accessory;
use self::nesting::Nesting;
use super::config::LintConfig;
use super::find::Sightings;
use super::item::{Items, Pieces, Reason};
use crate::catalog::Catalog;
use crate::partlist::{Quantity, Row, RowKind};

/// Counts the rows of one list, in their order.
pub struct Counter<'c, 's> {
    catalog: &'c Catalog,
    config: &'s LintConfig,
    nesting: Nesting,
}

impl<'c, 's> Counter<'c, 's> {
    pub fn new(catalog: &'c Catalog, config: &'s LintConfig) -> Self {
        Self { catalog, config, nesting: Nesting::default() }
    }

    /// Adds the items of the row that has this number in its file, and says which sighting became which.
    pub fn count<'r>(
        &mut self,
        row: &Row<'r>,
        number: usize,
        sightings: Sightings<'c, 'r>,
        items: &mut Items<'c>,
    ) -> Candidates<'c, 'r> {
        let checked =
            sightings.into_iter().map(|sighting| Candidate::new(row, sighting, self.config, &mut items.codes));
        let mut candidates: Candidates<'c, 'r> = checked.collect();
        standing::decide(self.catalog, row, &mut candidates, &items.codes);
        let in_words = in_words::counts(&candidates);
        let mut row = *row;
        for (index, candidate) in candidates.iter_mut().enumerate().filter(|(_, it)| !it.is_repeat) {
            candidate.excuse_if_not_ordered(self.config, &mut items.codes);
            let pieces = match (candidate.reason, row.quantity(), in_words.get(index)) {
                (Some(reason), ..) => Pieces::NotOrdered(reason),
                (None, Quantity::Absent, Some(Some(count))) => Pieces::Count(*count),
                _ => pieces_of(&row),
            };
            let location = row.next_location(candidate.cell(), candidate.find().span.start);
            let item = items.push(candidate.code, number, pieces, location);
            candidate.item = Some(item);
            if row.kind() == RowKind::Item && pieces.is_ordered() {
                self.nesting.add(&row, item, candidate.sighting.is_bare(), items);
            }
        }
        candidates
    }

    /// Settles what had to wait for the end of the list.
    pub fn finish(self, items: &mut Items<'c>) {
        self.nesting.finish(items);
    }
}

/// How many of its part a row orders, by its marks and its columns alone.
pub fn pieces_of(row: &Row<'_>) -> Pieces {
    match (row.omission(), row.quantity()) {
        (Some(omission), _) => Pieces::NotOrdered(Reason::Row(omission)),
        (None, Quantity::Count { total, .. }) => Pieces::Count(total),
        (None, Quantity::Unclear(_)) => Pieces::Unclear,
        (None, Quantity::Absent) if row.kind() == RowKind::Item => Pieces::Unstated,
        (None, Quantity::Absent) => Pieces::Noted,
    }
}
