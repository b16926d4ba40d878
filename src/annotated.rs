//! Findings as miette diagnostics, so that a program can print them as the command does.

use std::fmt;
use std::ops::Range;

use miette::{LabeledSpan, SourceCode};

use crate::check::Check;
use crate::configure::FieldValues;
use crate::escape::escaped;
use crate::message::labelled;
use crate::rules::{Diagnostic, Severity, Verdict};

/// A finding together with the code that it is about, whose faulty fields are marked and named.
///
/// A [`Diagnostic`] is a `miette::Diagnostic` too, but has only the positions in the code and not its text.
///
/// ```
/// let catalog = partcode::Catalog::builtin();
/// let finding = catalog.check("TCH06007H20A00").annotated().remove(0);
/// let mut text = String::new();
/// miette::NarratableReportHandler::new().render_report(&mut text, &finding)?;
/// assert!(text.starts_with("invalid[lead-not-made]") && text.contains("lead: 20 mm"));
/// # Ok::<(), std::fmt::Error>(())
/// ```
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct AnnotatedDiagnostic {
    message: String,
    severity: Severity,
    text: Option<String>,
    labels: Vec<LabeledSpan>,
    help: Option<String>,
}

impl AnnotatedDiagnostic {
    /// `heading` is the word before the rule's id. `input` is the text that the spans are of, with its fields.
    pub(crate) fn new(heading: &str, found: &Diagnostic, input: Option<(&str, &FieldValues<'_>)>) -> Self {
        let (text, fields) = input.unzip();
        let typed = text.unwrap_or_default();
        let shown_at = |at: usize| escaped(typed.get(..at).unwrap_or(typed)).len();
        let label =
            |span: &Range<usize>, text| LabeledSpan::new_with_span(text, shown_at(span.start)..shown_at(span.end));
        let words = |field: usize| {
            let (scheme, values) = fields.and_then(|fields| Some((fields.scheme?, fields.values)))?;
            let (field, slot) = (scheme.fields.get(field)?, values.get(field));
            Some(escaped(&labelled(&field.label, field.words(slot))).into_owned())
        };
        let mut labels: Vec<_> = found.labels.iter().map(|marked| label(&marked.span, words(marked.field))).collect();
        if labels.is_empty() {
            labels.extend(found.span.as_ref().map(|span| label(span, None)));
        }
        Self {
            message: labelled(format!("{heading}[{}]", escaped(&found.rule)), escaped(&found.message)),
            severity: found.severity,
            // The space gives a mark at the very end something to stand under.
            text: text.map(|text| format!("{} ", escaped(text))),
            labels,
            help: found.help.as_ref().map(|help| escaped(help).into_owned()),
        }
    }
}

impl Check<'_> {
    /// The findings, ready for miette to draw.
    pub fn annotated(&self) -> Vec<AnnotatedDiagnostic> {
        let annotate = |found: &Diagnostic| match self.verdict {
            Verdict::Unknown => AnnotatedDiagnostic::new(self.verdict.as_str(), found, None),
            _ => AnnotatedDiagnostic::new(found.heading(), found, Some((&self.input, &self.fields))),
        };
        self.diagnostics.iter().map(annotate).collect()
    }
}

impl miette::Diagnostic for AnnotatedDiagnostic {
    fn severity(&self) -> Option<miette::Severity> {
        Some(in_miette(self.severity))
    }

    fn help(&self) -> Option<Box<dyn fmt::Display + '_>> {
        Some(Box::new(self.help.as_ref()?))
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self.text.as_ref()?)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        (!self.labels.is_empty()).then(|| Box::new(self.labels.iter().cloned()) as _)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&escaped(&self.message))
    }
}

impl std::error::Error for Diagnostic {}

impl miette::Diagnostic for Diagnostic {
    fn code(&self) -> Option<Box<dyn fmt::Display + '_>> {
        Some(Box::new(escaped(&self.rule)))
    }

    fn severity(&self) -> Option<miette::Severity> {
        Some(in_miette(self.severity))
    }

    fn help(&self) -> Option<Box<dyn fmt::Display + '_>> {
        Some(Box::new(escaped(self.help.as_ref()?)))
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new([LabeledSpan::underline(self.span.clone()?)].into_iter()))
    }
}

fn in_miette(severity: Severity) -> miette::Severity {
    match severity {
        Severity::Error => miette::Severity::Error,
        Severity::Warning => miette::Severity::Warning,
        Severity::Note => miette::Severity::Advice,
    }
}
