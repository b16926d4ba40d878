//! The five answers to "can this be ordered?".

use std::fmt;

use serde::Serialize;

use crate::catalog::{Level, Scheme};
use crate::grammar::Values;
use crate::message::phrase;

/// Whether a code can be ordered. Better verdicts sort first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// Orderable as catalogued.
    Valid,
    /// Well formed, but the maker must confirm it. The diagnostics say why.
    Consult,
    /// Names a real model, but lacks what an order needs.
    Incomplete,
    /// Of a known scheme, but malformed or not made.
    Invalid,
    /// Of no scheme that is covered. This says nothing about whether the part exists.
    Unknown,
}

impl Verdict {
    /// Whether the code can go to the maker as it stands: `valid` or `consult`.
    pub fn is_orderable(self) -> bool {
        self <= Self::Consult
    }

    /// The verdict's word, as in JSON.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Valid => "valid",
            Self::Consult => "consult",
            Self::Incomplete => "incomplete",
            Self::Invalid => "invalid",
            Self::Unknown => "unknown",
        }
    }

    /// The verdict's word for a reader, in the current language.
    pub(crate) fn words(self) -> &'static str {
        match self {
            Self::Valid => phrase!("valid"),
            Self::Consult => phrase!("consult"),
            Self::Incomplete => phrase!("incomplete"),
            Self::Invalid => phrase!("invalid"),
            Self::Unknown => phrase!("unknown"),
        }
    }

    pub(crate) fn of_breaking(level: Level) -> Self {
        match level {
            Level::Invalid => Self::Invalid,
            Level::Incomplete => Self::Incomplete,
            Level::Consult => Self::Consult,
            Level::Note => Self::Valid,
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.as_str())
    }
}

/// What the rules alone say of these values. A rule that needs an unknown field is silent.
pub fn verdict(scheme: &Scheme, values: &Values) -> Verdict {
    scheme.first_broken_rule(values).map_or(Verdict::Valid, |rule| Verdict::of_breaking(rule.level))
}
