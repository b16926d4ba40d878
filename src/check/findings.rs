//! Turns the faults of a reading into findings, with their places in the text as it was typed.

use std::ops::Range;

use super::reading::Reading;
use crate::catalog::Level;
use crate::configure::{Clash, Solver};
use crate::grammar::Item;
use crate::grammar::fold::{Folded, Offsets};
use crate::language::Phrase;
use crate::message::{join_and, message};
use crate::rules::{Breach, Diagnostic, Verdict, registry};

/// The text as it was typed. It turns positions in the folded text into positions in the input.
pub struct TypedText<'t> {
    input: &'t str,
    offsets: Offsets,
}

impl<'t> TypedText<'t> {
    pub fn new(input: &'t str) -> Self {
        Self { input, offsets: Offsets::new(input) }
    }

    pub fn span(&self, folded: Range<usize>) -> Range<usize> {
        self.offsets.typed(folded)
    }

    pub fn text(&self, folded: Range<usize>) -> &'t str {
        &self.input[self.span(folded)]
    }

    pub fn whole(&self) -> Range<usize> {
        self.span(0..self.offsets.len())
    }

    fn end(&self) -> Range<usize> {
        self.whole().end..self.whole().end
    }

    /// The folded text, with each character that no code has as it was typed.
    pub fn plain(&self, text: &Folded) -> String {
        let character = |(at, byte): (usize, &u8)| match byte.is_ascii_graphic() {
            true => Some(char::from(*byte)),
            false => self.text(at..at + 1).chars().next(),
        };
        text.bytes().iter().enumerate().filter_map(character).collect()
    }

    pub fn findings(&self, reading: &Reading<'_>, breaches: &[Breach<'_>]) -> Vec<Diagnostic> {
        let mut findings = self.breach_findings(reading, breaches);
        let is_explained = breaches.first().is_some_and(|breach| breach.rule.level == Level::Invalid);
        if reading.verdict == Verdict::Invalid && !is_explained {
            let clash = Clash::among(reading.scheme, &reading.parse.values);
            findings.insert(0, clash.diagnostic(reading.scheme, |field| self.span_of(reading, field)));
        } else if reading.verdict == Verdict::Incomplete && !reading.is_whole {
            findings.insert(0, self.missing_fields(reading));
        }
        findings
    }

    pub fn breach_findings(&self, reading: &Reading<'_>, breaches: &[Breach<'_>]) -> Vec<Diagnostic> {
        let finding = |breach: &Breach<'_>| {
            let found = breach.diagnostic(reading.scheme, &reading.parse.values, |field| self.span_of(reading, field));
            Diagnostic { span: found.span.clone().or_else(|| Some(self.whole())), ..found }
        };
        breaches.iter().map(finding).collect()
    }

    /// A field that is left out has an empty span, where it would stand.
    fn span_of(&self, reading: &Reading<'_>, field: usize) -> Option<Range<usize>> {
        let span = reading.parse.span(field);
        let is_spelled = reading.pattern.fields.contains(field) && reading.parse.values.has(field);
        is_spelled.then(|| if span.end == 0 { self.end() } else { self.span(span) })
    }

    fn missing_fields(&self, reading: &Reading<'_>) -> Diagnostic {
        let (scheme, values) = (reading.scheme, &reading.parse.values);
        let next = reading
            .parse
            .cut_short_at
            .and_then(|at| reading.pattern.next_required(at))
            .map(|at| &reading.pattern.items[at]);
        let lacking = (reading.lacking() - values.known()).iter();
        let labels: Vec<_> = lacking.map(|field| &scheme.fields[field].label).collect();
        let needs = |labels: &[&Phrase]| message!("an order also needs the {fields}", fields = join_and(labels));
        let message = match next {
            _ if !labels.is_empty() => needs(&labels),
            Some(Item::Field { index, .. }) => needs(&[&scheme.fields[*index].label]),
            Some(Item::Literal { written, .. }) => message!("the code stops before its `{literal}`", literal = written),
            _ => message!("this names a model, and is not its order code"),
        };
        let is_writable = scheme.order_pattern().unwritable(&scheme.fields, values).is_empty();
        let help = match Solver::best_completion(scheme, values).filter(|_| is_writable) {
            Some(example) => message!("for example {code}", code = scheme.code(&example)),
            None => message!("the catalogue gives no order code for it; ask the maker"),
        };
        let finding = registry::MISSING_FIELDS.finding(message).at(self.end()).with_help(help);
        Diagnostic { verdict: Some(Verdict::Incomplete), ..finding.citing(&scheme.source) }
    }
}
