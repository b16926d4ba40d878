//! The question of `cross`, and what can be wrong with it.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::message::{labelled, message};

const USUAL_LIMIT: usize = 10;

/// A part to replace: either its code, or what was measured on it.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct CrossRequest {
    /// Its order code, or the name of its model.
    pub code: Option<String>,
    /// Its figures, named as `explain` names them. A length may be off by 0.5 mm.
    #[serde(default)]
    pub dimensions: BTreeMap<String, Measurement>,
    /// Offers only this maker's parts.
    pub to: Option<String>,
    /// Reads the code as this maker's. With dimensions, it is the same as `to`.
    pub maker: Option<String>,
    /// The most parts to offer; 0 offers all.
    #[serde(default = "usual_limit", deserialize_with = "crate::count::read")]
    pub limit: usize,
}

/// One figure of a part.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(untagged, expecting = "a string or a number")]
#[non_exhaustive]
pub enum Measurement {
    /// A number in the unit that the figure's name ends with.
    Number(f64),
    /// A length with its unit, such as `1.2in`, or a word, such as the thread `M5`.
    Text(String),
}

fn usual_limit() -> usize {
    USUAL_LIMIT
}

impl Default for CrossRequest {
    fn default() -> Self {
        Self { code: None, dimensions: BTreeMap::new(), to: None, maker: None, limit: USUAL_LIMIT }
    }
}

impl CrossRequest {
    /// Asks for the ten best replacements of a code or a model, from any maker.
    pub fn of_code(code: impl Into<String>) -> Self {
        Self { code: Some(code.into()), ..Self::default() }
    }

    /// Asks for ten parts of any maker that have these figures, such as `("height_mm", 30.0)`.
    pub fn of_dimensions<'n>(dimensions: impl IntoIterator<Item = (&'n str, f64)>) -> Self {
        let measured = dimensions.into_iter().map(|(name, size)| (name.to_owned(), Measurement::Number(size)));
        Self { dimensions: measured.collect(), ..Self::default() }
    }
}

/// A request that cannot be answered as it was put.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say what each part is")]
pub enum CrossError {
    #[error("{}", message!("give a code, or dimensions such as height_mm=30"))]
    NothingAsked,
    #[error("{}", message!("give either a code or dimensions, not both"))]
    CodeAndDimensions,
    #[error("{}", message!("no series of `{maker}` is covered; the makers that are covered are {known}", maker, known))]
    #[non_exhaustive]
    UnknownMaker { maker: String, known: String },
    #[error("{}", message!("no part has a figure `{name}`; the most like it are {alike}", name, alike))]
    #[non_exhaustive]
    UnknownDimension { name: String, alike: String },
    #[error("{}", labelled(name, problem))]
    #[non_exhaustive]
    BadDimension { name: String, problem: String },
}
