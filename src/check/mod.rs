//! A code's verdict: read it, judge it, and suggest what was meant.

mod equivalents;
mod explain;
mod findings;
mod fits;
mod malformed;
mod models;
mod reading;
mod record;
mod slips;
mod specs;
mod suggest;

pub use equivalents::{Difference, Equivalent};
pub use explain::{Explanation, Segment};
pub use fits::Fitting;
pub use malformed::{Damage, LOOK_ALIKE, Malformed};
pub use reading::{Form, Reading};
pub use record::Check;
pub use specs::Specs;

use self::findings::Typed;
use crate::catalog::Catalog;
use crate::configure::FieldValues;
use crate::grammar::fold::{Folded, MAX_CODE_LENGTH};
use crate::rules::{Diagnostic, Severity, Verdict};

impl Catalog {
    /// Says whether a code can be ordered, and if not, what is wrong and what was probably meant.
    ///
    /// ```
    /// use partcode::{Catalog, Verdict};
    ///
    /// let catalog = Catalog::builtin();
    /// let check = catalog.check("tch06007h20a00");
    /// assert_eq!(check.verdict, Verdict::Invalid);
    /// assert_eq!(check.diagnostics[0].span, Some(9..11));
    /// assert_eq!(check.suggestions[0], "TCH06007H10A00");
    /// ```
    pub fn check(&self, input: &str) -> Check<'_> {
        let Some(text) = Folded::new(input) else {
            let message = format!("too long for an order code, which has {MAX_CODE_LENGTH} characters at most");
            return unknown(input, Diagnostic::new("too-long", Severity::Error, message), Vec::new());
        };
        match &self.read(&text) {
            Some(reading) => self.check_reading(input, &text, reading),
            None => self.check_unreadable(input, &text),
        }
    }

    /// `reading` must be the best one of `text`, which is `input` folded.
    pub(crate) fn check_reading<'c>(&'c self, input: &str, text: &Folded, reading: &Reading<'c>) -> Check<'c> {
        let mut check = Check::new(input, reading.scheme, reading.parse.values, reading.verdict);
        check.code = Some(reading.shown(text));
        if !reading.is_flawless {
            let breaches = reading.breaches();
            check.diagnostics = Typed::new(input).findings(reading, &breaches);
            check.suggestions = suggest::for_reading(self, text, reading, &breaches);
        }
        check
    }

    fn check_unreadable(&self, input: &str, text: &Folded) -> Check<'_> {
        let typed = Typed::new(input);
        if let Some(series) = self.not_covered(text) {
            return unknown(
                input,
                Diagnostic::new("not-covered", Severity::Note, &series.note).at(typed.whole()),
                Vec::new(),
            );
        }
        let Some(malformed) = Malformed::claim(self, text) else {
            let finding =
                Diagnostic::new("unknown-code", Severity::Warning, "not a code of any series that is covered");
            let help = "the part may still exist; `partcode list` names the series".to_owned();
            return unknown(input, finding.at(typed.whole()).with_help(help), suggest::for_stranger(self, input, text));
        };
        let (reading, guessed) = (&malformed.reading, malformed.guessed_fields());
        let mut check = Check::new(input, reading.scheme, reading.parse.values.without(guessed), Verdict::Invalid);
        let mut breaches = reading.breaches();
        breaches.retain(|breach| (breach.rule.fields & guessed).is_empty());
        check.code = Some(typed.plain(text));
        check.diagnostics = malformed.findings(&typed, text);
        check.diagnostics.extend(typed.breach_findings(reading, &breaches));
        check.suggestions = suggest::for_malformed(self, input, text, &malformed, &breaches);
        check
    }
}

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
    }
}
