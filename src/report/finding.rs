//! Draws one finding through miette, with the faulty characters marked.

use miette::{GraphicalReportHandler, GraphicalTheme};

use super::{Look, escaped};
use crate::annotated::AnnotatedDiagnostic;
use crate::configure::FieldValues;
use crate::rules::Diagnostic;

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
        draw(out, &AnnotatedDiagnostic::new(self.heading, self.diagnostic, self.input), look);
        write_source(out, self.diagnostic, look);
    }
}

/// Draws anything that miette can, in the command's style.
pub fn draw(out: &mut String, diagnostic: &dyn miette::Diagnostic, look: Look) {
    let theme = if look.colour { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
    let handler = GraphicalReportHandler::new_themed(theme)
        .with_width(look.width)
        .with_context_lines(1)
        .with_break_words(false)
        // A line never breaks at the hyphen of a code.
        .with_word_separator(textwrap::WordSeparator::AsciiSpace)
        .with_word_splitter(textwrap::WordSplitter::NoHyphenation);
    if handler.render_report(out, diagnostic).is_err() {
        out.push_str(&format!("  {diagnostic}\n"));
    }
}

/// The line that cites the catalogue, for a finding that has a source.
pub fn write_source(out: &mut String, found: &Diagnostic, look: Look) {
    let source = found.source.as_ref().map(|source| format!("source: {}", escaped(source)));
    out.extend(source.map(|source| format!("  {}\n", look.dim(source))));
}
