//! A code that takes the place of one in a row, as when a clerk accepts a suggestion.

use std::collections::BTreeMap;

use super::{Confidence, Find, Sighting, Sightings};
use crate::catalog::Catalog;

pub struct Exchange {
    /// The code as the row has it.
    pub written: String,
    pub code: String,
}

/// By the place of each one's row among all rows of its file.
pub type Exchanges = BTreeMap<usize, Exchange>;

impl Exchange {
    pub(in crate::lint) fn apply<'c>(&self, catalog: &'c Catalog, sightings: &mut Sightings<'c, '_>) {
        for sighting in sightings.iter_mut().filter(|sighting| sighting.typed() == self.written) {
            let find = Find {
                span: sighting.find().span.clone(),
                text: self.code.clone(),
                is_expanded: true,
                scheme: catalog.check(&self.code).fields.scheme,
                confidence: Confidence::Sure,
                near_miss: None,
                catalog,
                plain: None,
            };
            *sighting = Sighting { cell: sighting.cell, is_doubtful: false, finds: [find].into(), index: 0 };
        }
    }
}
