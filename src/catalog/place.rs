//! Where something stands in a catalogue's files.

use std::sync::Arc;

/// A file, and the keys and list positions that lead to a node in it. The line is looked up only to report a fault.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub file: Arc<str>,
    pub path: Vec<Arc<str>>,
}

impl Place {
    pub fn at(&self, step: impl ToString) -> Self {
        let mut inner = self.clone();
        inner.path.push(step.to_string().into());
        inner
    }
}
