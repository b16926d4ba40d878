//! The answer to `check`.

use serde::Serialize;

use super::reading::Form;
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
    #[serde(skip)]
    pub(crate) basis: Basis,
}

/// How a text came to be taken for a code, and so how sure that is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Read(Form),
    /// It reads once look-alike characters are exchanged.
    Mended(Form),
    /// It does not read, but this many of its characters stand where the scheme has them.
    Aligned {
        in_place: usize,
    },
    Unread,
}

impl<'c> Check<'c> {
    pub(super) fn new(input: &str, scheme: &'c Scheme, values: Values, verdict: Verdict, basis: Basis) -> Self {
        Self {
            input: input.to_owned(),
            code: None,
            verdict,
            maker: Some(&scheme.info.maker),
            scheme: Some(scheme.name()),
            fields: FieldValues { scheme: Some(scheme), values },
            diagnostics: Vec::new(),
            suggestions: Vec::new(),
            basis,
        }
    }
}
