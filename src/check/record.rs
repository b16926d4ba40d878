//! The answer to `check`.

use serde::Serialize;

use crate::catalog::Scheme;
use crate::configure::FieldValues;
use crate::grammar::Values;
use crate::rules::{Diagnostic, Verdict};

/// What was found out about one code. It serialises to the JSON record of `partcode check`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Check<'c> {
    /// The text as it was given.
    pub input: String,
    /// The canonical spelling. A malformed code is only put in capitals, and an unknown one has none.
    pub code: Option<String>,
    /// Whether it can be ordered.
    pub verdict: Verdict,
    /// Who makes the part.
    pub maker: Option<&'c str>,
    /// The name of the scheme that the code is of.
    pub scheme: Option<&'c str>,
    /// The fields that could be read.
    pub fields: FieldValues<'c>,
    /// Every fault and caveat.
    pub diagnostics: Vec<Diagnostic>,
    /// Orderable codes that may have been meant, likeliest first. For a model's name, these are models.
    pub suggestions: Vec<String>,
}

impl<'c> Check<'c> {
    pub(super) fn new(input: &str, scheme: &'c Scheme, values: Values, verdict: Verdict) -> Self {
        Self {
            input: input.to_owned(),
            code: None,
            verdict,
            maker: Some(&scheme.info.maker),
            scheme: Some(scheme.name()),
            fields: FieldValues { scheme: Some(scheme), values },
            diagnostics: Vec::new(),
            suggestions: Vec::new(),
        }
    }
}
