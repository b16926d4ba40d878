//! The one kind of finding that every command reports.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use serde::{Serialize, Serializer};

use super::Verdict;
use crate::catalog::Level;
use crate::message::phrase;

/// How much a finding matters. The worst sorts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// Something is wrong.
    Error,
    /// Something needs a person's attention before it is ordered.
    Warning,
    /// Worth knowing, and no fault.
    Note,
}

impl Severity {
    /// The severity's word for a reader, in the current language.
    pub(crate) fn words(self) -> &'static str {
        match self {
            Self::Error => phrase!("error"),
            Self::Warning => phrase!("warning"),
            Self::Note => phrase!("note"),
        }
    }

    pub(crate) fn of_breaking(level: Level) -> Self {
        match level {
            Level::Invalid => Self::Error,
            Level::Incomplete | Level::Consult => Self::Warning,
            Level::Note => Self::Note,
        }
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Note => "note",
        })
    }
}

/// One finding: what is wrong, where, what to do, and who says so.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Diagnostic {
    /// Names the fault, and never changes.
    pub rule: Arc<str>,
    /// How much it matters.
    pub severity: Severity,
    /// The bytes of the input that are at fault. It is empty where something is missing.
    #[serde(serialize_with = "span_as_pair")]
    #[cfg_attr(feature = "server", schemars(with = "Option<[usize; 2]>"))]
    pub span: Option<Range<usize>>,
    /// What is wrong, in plain words.
    pub message: String,
    /// What to do, or what is made instead.
    pub help: Option<String>,
    /// The catalogue and its section or table.
    pub source: Option<Arc<str>>,
    #[serde(skip)]
    pub(crate) labels: Vec<Label>,
    /// What this finding alone makes of a code, where that is not plain from its severity.
    #[serde(skip)]
    pub(crate) verdict: Option<Verdict>,
}

/// A field of the input to point at. Its words are looked up only if a person is to read them.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub span: Range<usize>,
    pub field: usize,
}

impl Diagnostic {
    pub(crate) fn new(rule: &str, severity: Severity, message: impl Into<String>) -> Self {
        let message = message.into();
        Self {
            rule: rule.into(),
            severity,
            span: None,
            message,
            help: None,
            source: None,
            labels: Vec::new(),
            verdict: None,
        }
    }

    /// The word before the rule's id when the finding is about a code.
    pub(crate) fn heading(&self) -> &'static str {
        match (self.verdict, self.severity) {
            (Some(verdict), _) => verdict.words(),
            (None, Severity::Error) => Verdict::Invalid.words(),
            (None, severity) => severity.words(),
        }
    }

    pub(crate) fn at(self, span: Range<usize>) -> Self {
        Self { span: Some(span), ..self }
    }

    pub(crate) fn with_severity(self, severity: Severity) -> Self {
        Self { severity, ..self }
    }

    pub(crate) fn with_help(self, help: impl Into<Option<String>>) -> Self {
        Self { help: help.into(), ..self }
    }

    pub(crate) fn citing(self, source: &Arc<str>) -> Self {
        Self { source: Some(source.clone()), ..self }
    }
}

pub fn span_as_pair<S: Serializer>(span: &Option<Range<usize>>, serializer: S) -> Result<S::Ok, S::Error> {
    span.as_ref().map(|span| [span.start, span.end]).serialize(serializer)
}
