//! When a part of one scheme fits a body of another.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::formula::Formula;
use super::template::Template;
use super::{Condition, Place};

/// Marks a name as the part's rather than the body's.
pub const PART: &str = "part.";

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Fit {
    pub role: String,
    /// The name of the part's scheme.
    pub part: String,
    /// Each figure of the body, with the name of the part's figure that must equal it.
    pub same: Vec<(Formula, String)>,
    /// All must hold.
    pub conditions: Vec<Condition>,
    pub quantity: Formula,
    /// The part ships with the body.
    pub included: bool,
    /// The sources leave the pairing in doubt.
    pub unconfirmed: bool,
    /// A figure of the part, and the least that it must be for a bill to choose that part.
    pub enough: Option<(String, Formula)>,
    /// A figure of the part, and the most that the body has room for on a bill.
    pub room: Option<(String, Formula)>,
    /// Of the parts that fit, a bill chooses one for which this holds, if it can.
    pub prefer: Option<Condition>,
    pub reason: Template,
    pub source: Arc<str>,
    #[serde(skip)]
    pub place: Place,
}

impl Fit {
    /// The bounds on a part's size, each as its figure and a formula.
    pub fn bounds(&self) -> impl Iterator<Item = &(String, Formula)> {
        self.enough.iter().chain(&self.room)
    }

    /// The body's names, then the part's, on which it depends whether the two are joined.
    pub fn deciding_names(&self) -> (Vec<&str>, Vec<&str>) {
        let compared = self.same.iter().flat_map(|(ours, _)| ours.names());
        let (parts, bodies): (Vec<_>, Vec<_>) =
            compared.chain(self.conditions.iter().flat_map(Condition::names)).partition(|name| name.starts_with(PART));
        let parts = parts.into_iter().map(|name| &name[PART.len()..]);
        (bodies, parts.chain(self.same.iter().map(|(_, theirs)| theirs.as_str())).collect())
    }
}
