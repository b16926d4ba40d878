//! Draws one finding through miette, with the faulty characters marked.

use std::fmt;

use anstyle::AnsiColor;
use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan, SourceCode};

use super::text::{Look, with_remark};
use super::wrap::{SEPARATOR, unbroken};
use crate::annotated::AnnotatedDiagnostic;
use crate::check::Check;
use crate::configure::FieldValues;
use crate::escape::escaped;
use crate::message::{join_and, join_or, message, phrase};
use crate::rules::{Diagnostic, Severity, registry};

/// The command or flag that does what a rule's help says. The library cannot name it, since the page and the API share
/// its texts.
const COMMANDS: [(&str, &str); 8] = [
    (registry::UNKNOWN_CODE.id, "`partcode list`"),
    (registry::TEXT_AFTER_CODE.id, "`partcode lint`"),
    (registry::SHARED_NAME.id, "`partcode explain`"),
    (registry::CODE_NOT_ORDERABLE.id, "`partcode options`"),
    (registry::MODEL_TOO_VAGUE.id, "`partcode select`"),
    (registry::SUPPORTS_NOT_INCLUDED.id, "--support"),
    (registry::QUANTITY_COLUMN_UNCLEAR.id, "--quantity-column"),
    ("superseded", "`partcode cross`"),
];

/// A finding with what is needed to draw it.
pub struct Finding<'f> {
    /// The word before the rule's id: a verdict or a severity, in the current language.
    pub heading: &'f str,
    pub diagnostic: &'f Diagnostic,
    /// The text that the spans are of, with the fields that were read from it.
    pub input: Option<(&'f str, &'f FieldValues<'f>)>,
    /// The codes that will be suggested after it.
    pub suggestions: &'f [String],
}

impl<'f> Finding<'f> {
    /// A finding under its severity, that is about no text.
    pub fn plain(diagnostic: &'f Diagnostic) -> Self {
        Self { heading: diagnostic.severity.words(), diagnostic, input: None, suggestions: &[] }
    }

    /// A finding under its severity, that is about the code of `check`.
    pub fn about(check: &'f Check<'f>, diagnostic: &'f Diagnostic) -> Self {
        Self { input: Some((&check.input, &check.fields)), suggestions: &check.suggestions, ..Self::plain(diagnostic) }
    }

    pub fn write(&self, out: &mut String, look: Look) {
        let found = self.diagnostic;
        let lacks_fields = *found.rule == *registry::MISSING_FIELDS.id;
        // A note has nothing to correct, and missing fields have no characters to point at.
        let is_marked = found.span.is_some() && found.severity != Severity::Note && !lacks_fields;
        let is_a_part = |text: &str| !found.labels.is_empty() || found.span != Some(0..text.len());
        let input = self.input.filter(|(text, _)| is_marked && is_a_part(text));
        write_marked(out, &AnnotatedDiagnostic::new(self.heading, found, input), look);
        // The help for missing fields is only an example, which may be among the suggestions.
        let is_repeated = |help: &&String| lacks_fields && self.suggestions.iter().any(|code| help.ends_with(code));
        if let Some(help) = found.help.as_ref().filter(|help| !is_repeated(help)) {
            let command = COMMANDS.iter().find(|(rule, _)| **rule == *found.rule);
            write_help(out, &command.map_or_else(|| help.clone(), |(_, it)| with_remark(help, unbroken(it))), look);
        }
        if let Some(source) = &found.source {
            look.write_aside(out, 2, &message!("source: {source}", source));
        }
    }
}

/// The suggestions of a check as a sentence, with each code as `show` gives it.
pub fn suggested(check: &Check<'_>, show: impl Fn(&str) -> String) -> Option<String> {
    let codes: Vec<_> = check.suggestions.iter().map(|code| show(code)).collect();
    (!codes.is_empty()).then(|| match check.verdict.is_orderable() {
        true => message!("in the catalogue: {codes}", codes = join_and(&codes)),
        false => message!("did you mean {codes}?", codes = join_or(&codes)),
    })
}

pub fn write_suggestions(out: &mut String, check: &Check<'_>, look: Look) {
    if let Some(sentence) = suggested(check, |code| look.bold(escaped(code))) {
        look.write_painted(out, 2, &sentence);
    }
}

/// Draws anything that miette can, in the command's style.
pub fn draw(out: &mut String, diagnostic: &dyn miette::Diagnostic, look: Look) {
    write_marked(out, diagnostic, look);
    if let Some(help) = diagnostic.help() {
        write_help(out, &help.to_string(), look);
    }
}

fn write_help(out: &mut String, help: &str, look: Look) {
    look.write_beside(out, &format!("  {}", look.paint(AnsiColor::Cyan.on_default(), phrase!("help: "))), help);
}

fn write_marked(out: &mut String, diagnostic: &dyn miette::Diagnostic, look: Look) {
    let theme = if look.colour { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
    let handler = GraphicalReportHandler::new_themed(theme)
        // miette keeps two columns free.
        .with_width(look.width + 2)
        .with_context_lines(1)
        .with_break_words(false)
        .with_word_separator(SEPARATOR)
        .with_word_splitter(textwrap::WordSplitter::NoHyphenation);
    if handler.render_report(out, &WithoutHelp(diagnostic)).is_err() {
        out.push_str(&format!("  {diagnostic}\n"));
    }
}

/// miette has only the English word for "help", so it gets the rest of a finding and the help is written apart.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct WithoutHelp<'d>(&'d dyn miette::Diagnostic);

impl miette::Diagnostic for WithoutHelp<'_> {
    fn code(&self) -> Option<Box<dyn fmt::Display + '_>> {
        self.0.code()
    }

    fn severity(&self) -> Option<miette::Severity> {
        self.0.severity()
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        self.0.source_code()
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        self.0.labels()
    }
}
