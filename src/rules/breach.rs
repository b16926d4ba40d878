//! Finds every fault of a code once, and words it.

use std::ops::Range;

use super::made::made_instead;
use super::{Diagnostic, Label, Severity, Verdict};
use crate::catalog::{Level, Rule, Scheme};
use crate::grammar::{FieldSet, Values};

/// A broken rule.
pub struct Breach<'s> {
    pub rule: &'s Rule,
    /// The values that it was judged on: the code's, less the fields that were found invalid before.
    pub trusted: Values,
}

/// The broken rules, worst first. One wrong field is one fault, however many rules it would break.
pub fn breaches<'s>(scheme: &'s Scheme, values: &Values) -> Vec<Breach<'s>> {
    let (mut found, mut trusted, mut invalid) = (Vec::<Breach<'s>>::new(), *values, FieldSet::NONE);
    for rule in scheme.suspect_rules(values) {
        let blamed = rule.blame[0];
        if invalid.contains(blamed) || !rule.is_broken(&trusted) {
            continue;
        }
        if found.iter().all(|earlier| earlier.rule.id != rule.id || earlier.rule.blame[0] != blamed) {
            found.push(Breach { rule, trusted });
        }
        if rule.level == Level::Invalid {
            invalid |= FieldSet::of(blamed);
            trusted = trusted.without(invalid);
        }
    }
    found
}

impl Breach<'_> {
    /// `span_of` says where a field stands in the input, if there is an input.
    pub fn diagnostic(
        &self,
        scheme: &Scheme,
        values: &Values,
        span_of: impl Fn(usize) -> Option<Range<usize>>,
    ) -> Diagnostic {
        let rule = self.rule;
        let fill = |name: &str, style| scheme.show(values, name, style);
        let labels = rule.blame.iter().filter_map(|field| Some(Label { span: span_of(*field)?, field: *field }));
        let labels: Vec<_> = labels.collect();
        Diagnostic {
            rule: rule.id.clone(),
            severity: Severity::of_breaking(rule.level),
            span: labels.first().map(|label| label.span.clone()),
            message: rule.message.render(fill),
            help: rule
                .help
                .as_ref()
                .map(|help| help.render(fill))
                .or_else(|| made_instead(scheme, rule, &self.trusted)),
            source: rule.source(&self.trusted),
            labels,
            verdict: Some(Verdict::of_breaking(rule.level)).filter(|verdict| *verdict != Verdict::Valid),
        }
    }
}
