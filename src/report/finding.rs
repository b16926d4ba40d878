//! Draws one finding through miette, with the faulty characters marked.

use std::fmt;
use std::ops::Range;

use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan, SourceCode};

use super::{Look, escaped};
use crate::configure::FieldValues;
use crate::rules::{Diagnostic, Severity};

/// A finding with what is needed to draw it.
pub struct Finding<'f> {
    /// The word before the rule's id: a verdict or a severity.
    pub heading: &'f str,
    pub diagnostic: &'f Diagnostic,
    /// The text that the spans are of, with the fields that were read from it.
    pub input: Option<(&'f str, &'f FieldValues<'f>)>,
}

impl<'f> Finding<'f> {
    /// A finding that is about no text.
    pub fn plain(heading: &'f str, diagnostic: &'f Diagnostic) -> Self {
        Self { heading, diagnostic, input: None }
    }

    pub fn write(&self, out: &mut String, look: Look) {
        let found = self.diagnostic;
        let (input, fields) = self.input.unzip();
        let input = input.unwrap_or_default();
        let shown_at = |at: usize| escaped(input.get(..at).unwrap_or(input)).len();
        let label =
            |span: &Range<usize>, text| LabeledSpan::new_with_span(text, shown_at(span.start)..shown_at(span.end));
        let words = |field: usize| {
            let (scheme, values) = fields.and_then(|fields| Some((fields.scheme?, fields.values)))?;
            let (field, slot) = (scheme.fields.get(field)?, values.get(field));
            Some(escaped(&format!("{}: {}", field.label, field.words(slot))).into_owned())
        };
        let mut labels: Vec<_> = found.labels.iter().map(|marked| label(&marked.span, words(marked.field))).collect();
        if labels.is_empty() {
            labels.extend(found.span.as_ref().map(|span| label(span, None)));
        }
        let source = found.source.as_ref().map(|source| format!("source: {}", escaped(source)));
        let drawn = Drawn {
            message: format!("{}[{}]: {}", self.heading, escaped(&found.rule), escaped(&found.message)),
            severity: found.severity,
            // The space gives a mark at the very end something to stand under.
            text: self.input.map(|_| format!("{} ", escaped(input))),
            labels,
            help: found.help.as_ref().map(|help| escaped(help).into_owned()),
        };
        let theme = if look.colour { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
        let handler = GraphicalReportHandler::new_themed(theme)
            .with_width(look.width)
            .with_context_lines(1)
            .with_break_words(false)
            // A line never breaks at the hyphen of a code.
            .with_word_separator(textwrap::WordSeparator::AsciiSpace)
            .with_word_splitter(textwrap::WordSplitter::NoHyphenation);
        if handler.render_report(out, &drawn).is_err() {
            out.push_str(&format!("  {}\n", drawn.message));
        }
        out.extend(source.map(|source| format!("  {}\n", look.dim(source))));
    }
}

#[derive(Debug, thiserror::Error)]
#[error("{message}")]
struct Drawn {
    message: String,
    severity: Severity,
    text: Option<String>,
    labels: Vec<LabeledSpan>,
    help: Option<String>,
}

impl miette::Diagnostic for Drawn {
    fn severity(&self) -> Option<miette::Severity> {
        Some(match self.severity {
            Severity::Error => miette::Severity::Error,
            Severity::Warning => miette::Severity::Warning,
            Severity::Note => miette::Severity::Advice,
        })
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
