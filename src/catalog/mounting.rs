//! How a scheme's parts mount, from which their equivalents in other series are worked out.

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::{Condition, Place};
use crate::grammar::{Value, Values};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Mounting {
    /// Only parts of one kind are compared.
    pub kind: String,
    pub when: Vec<Condition>,
    /// The figures that must be known and equal for two parts to mount alike.
    pub same: Vec<String>,
    /// The figures whose differences are shown.
    pub compare: Vec<String>,
    /// The field that tells the scheme's series apart, if it has several.
    pub series: Option<String>,
    /// Each model with its `same` figures, worked out when first asked for.
    #[serde(skip)]
    pub models: OnceLock<Vec<(Values, Vec<Value>)>>,
    #[serde(skip)]
    pub place: Place,
}
