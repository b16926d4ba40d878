//! A check, for a person.

use super::finding::{draw, write_source};
use super::{Look, Report, escaped};
use crate::check::Check;
use crate::message::message;
use crate::rules::{Verdict, join_words};

/// Of a longer input, only the beginning is shown.
const MOST_SHOWN: usize = 60;

impl Check<'_> {
    /// The line that gives the verdict.
    pub(super) fn write_verdict(&self, out: &mut String, look: Look) {
        let code = self.code.as_deref().unwrap_or(self.input.trim());
        let cut = code.char_indices().nth(MOST_SHOWN).map_or(code.to_owned(), |(at, _)| format!("{}…", &code[..at]));
        let kind = self.fields.scheme.map(|scheme| format!("  {} {}", scheme.info.maker, scheme.info.title));
        let kind = look.dim(escaped(&kind.unwrap_or_default()));
        out.push_str(&format!("{}: {}{kind}\n", look.bold(escaped(&cut)), look.verdict(self.verdict)));
    }

    pub(super) fn write_findings(&self, out: &mut String, look: Look) {
        for (annotated, diagnostic) in self.annotated().iter().zip(&self.diagnostics) {
            draw(out, annotated, look);
            write_source(out, diagnostic, look);
        }
        if !self.suggestions.is_empty() {
            let codes: Vec<_> = self.suggestions.iter().map(|code| look.bold(escaped(code))).collect();
            let line = match self.verdict {
                Verdict::Consult => message!("in the catalogue: {codes}", codes = join_words(&codes, "and")),
                _ => message!("did you mean {codes}?", codes = join_words(&codes, "or")),
            };
            out.push_str(&format!("  {line}\n"));
        }
        for other in &self.also {
            let (maker, code, verdict) =
                (escaped(other.maker), look.bold(escaped(&other.code)), look.verdict(other.verdict));
            let line =
                message!("also a code of {maker}: {code} is {verdict}", maker = maker, code = code, verdict = verdict);
            out.push_str(&format!("  {line}\n"));
        }
    }
}

impl Report for Check<'_> {
    fn write_human(&self, out: &mut String, look: Look) {
        self.write_verdict(out, look);
        self.write_findings(out, look);
        if !self.diagnostics.is_empty() {
            out.push('\n');
        }
    }
}
