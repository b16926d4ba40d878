//! A code that takes the place of one in a row, as when a clerk accepts a suggestion.

use std::collections::BTreeMap;

use super::{Confidence, Find, Sighting};
use crate::catalog::Catalog;

pub struct Exchange {
    /// The code as the row has it.
    pub written: String,
    pub code: String,
}

/// By the place of each one's row among all rows of its file.
pub type Exchanges = BTreeMap<usize, Exchange>;

impl Exchange {
    pub(in crate::lint) fn apply<'c>(&self, catalog: &'c Catalog, sighting: &mut Sighting<'c, '_>) {
        if sighting.typed() == self.written {
            let find = Find {
                span: sighting.find().span.clone(),
                text: self.code.as_str().into(),
                is_expanded: true,
                scheme: catalog.check(&self.code).fields.scheme,
                confidence: Confidence::Sure,
                near_miss: None,
                catalog,
                plain: None,
            };
            *sighting = Sighting::new(sighting.cell, find);
        }
    }
}
