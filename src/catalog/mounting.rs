//! How a scheme's parts mount, and what a replacement must keep. Equivalents and `cross` are worked out from this.

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::{Condition, Place};
use crate::grammar::{Value, Values};
use crate::language::Phrase;

/// The keys are those of `mounting` in docs/writing-a-catalogue.md.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Mounting {
    /// Only parts of one kind are compared.
    pub kind: String,
    pub when: Vec<Condition>,
    /// The figures that must be known and equal for two parts to be equivalents. With none, a part has no equivalents.
    pub same: Vec<String>,
    /// What must agree as well for a drop-in replacement. Each entry lists the ways in which one thing may be fixed.
    pub fixing: Vec<Vec<String>>,
    /// The figures whose differences are shown.
    pub compare: Vec<String>,
    /// The field that tells the scheme's series apart, if it has several.
    pub series: Option<String>,
    /// The fields that make one candidate differ from the next. With none, they are those of the model's name.
    pub model: Vec<String>,
    /// The figures by which a part is of about the right size, each with the percentage by which it may differ.
    pub near: Vec<(String, f64)>,
    /// The figures that a replacement must have unchanged.
    pub keep: Vec<String>,
    /// The figures that a replacement must reach.
    pub at_least: Vec<String>,
    /// The options that a replacement has as nearly as it can, the most important first.
    pub nearest: Vec<String>,
    /// The values of a replacement's fields where the original does not decide them.
    pub defaults: Vec<(String, Value)>,
    pub notes: Vec<MountingNote>,
    /// The schemes that are replaced but never offered, such as another spelling of the same part.
    pub not_offered: Vec<String>,
    pub successor: Option<Successor>,
    /// Each model with its `same` figures, worked out when first asked for.
    #[serde(skip)]
    pub models: OnceLock<Vec<(Values, Vec<Value>)>>,
    /// Each candidate with its `near` figures, worked out when first asked for.
    #[serde(skip)]
    pub candidates: OnceLock<Vec<(Values, Vec<Option<Value>>)>>,
    #[serde(skip)]
    pub place: Place,
}

/// What to know when a part replaces another, or is replaced.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct MountingNote {
    pub when: Option<Condition>,
    pub text: Phrase,
    /// Whether it rules out a drop-in replacement.
    pub rules_out_drop_in: bool,
}

/// The part that the maker has put in the place of an older one.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Successor {
    pub scheme: String,
    /// Each field of the successor's model, with the figure of the older part that gives its value.
    pub fields: Vec<(String, String)>,
}

impl Mounting {
    /// Every figure that is compared or carried over.
    pub fn figures(&self) -> impl Iterator<Item = &str> {
        let lists = [&self.same, &self.compare, &self.keep, &self.at_least, &self.nearest];
        let listed = lists.into_iter().chain(&self.fixing).flatten();
        listed.chain(self.near.iter().map(|(name, _)| name)).map(String::as_str)
    }

    pub fn offers(&self, scheme: &str) -> bool {
        self.not_offered.iter().all(|name| name != scheme)
    }
}
