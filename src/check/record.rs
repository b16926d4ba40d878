//! The answer to `check`.

use serde::Serialize;

use crate::catalog::{HouseItem, Scheme};
use crate::configure::FieldValues;
use crate::grammar::Values;
use crate::rules::{Diagnostic, Verdict, registry};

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
    /// How other makers read the same text, where it is no faulty code of theirs. JSON leaves it out if it is empty.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub also: Vec<OtherReading<'c>>,
    /// What the company's item list says about the part. JSON leaves it out if the part is not listed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub item: Option<&'c HouseItem>,
}

/// What another maker makes of the same text.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct OtherReading<'c> {
    /// Who makes that part.
    pub maker: &'c str,
    /// The name of its scheme.
    pub scheme: &'c str,
    /// That maker's spelling.
    pub code: String,
    /// `valid`, `consult` or `incomplete`.
    pub verdict: Verdict,
}

impl<'c> Check<'c> {
    /// Whether more than the code may have been given, such as a count after it.
    pub(crate) fn may_hold_more_than_a_code(&self) -> bool {
        let rules = [registry::TEXT_AFTER_CODE.id, registry::DIGITS_JOINED.id];
        self.diagnostics.iter().any(|finding| rules.contains(&&*finding.rule))
    }

    /// A record without any text or finding yet.
    #[inline]
    pub(super) fn new(scheme: &'c Scheme, values: &Values, verdict: Verdict) -> Self {
        Self {
            input: String::new(),
            code: None,
            verdict,
            maker: Some(&scheme.info.maker),
            scheme: Some(scheme.name()),
            fields: FieldValues { scheme: Some(scheme), values: *values },
            diagnostics: Vec::new(),
            suggestions: Vec::new(),
            also: Vec::new(),
            item: None,
        }
    }
}

/// The record of a text that no scheme claims.
pub fn unknown<'c>(input: &str, finding: Diagnostic, suggestions: Vec<String>) -> Check<'c> {
    Check {
        input: input.to_owned(),
        code: None,
        verdict: Verdict::Unknown,
        maker: None,
        scheme: None,
        fields: FieldValues::default(),
        diagnostics: vec![finding],
        suggestions,
        also: Vec::new(),
        item: None,
    }
}
