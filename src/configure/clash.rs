//! Explains why a partial code has no orderable completion.

use std::ops::Range;

use super::{Goal, Numbers, Solver};
use crate::catalog::{Level, Scheme};
use crate::grammar::{FieldSet, Values};
use crate::message::{join_and, message};
use crate::rules::{Diagnostic, Label, breaches, describe_classes, registry};

/// Sets of up to this many fields are all tried. A larger clash is pared down until no field can be spared.
const TRIED_IN_FULL: usize = 3;

/// A smallest set of fields whose values no orderable code has together.
pub struct Clash {
    pub fields: FieldSet,
    values: Values,
}

impl Clash {
    /// `values` must have no orderable completion.
    pub fn among(scheme: &Scheme, values: &Values) -> Self {
        let solver = Solver::new(scheme, Goal::Orderable);
        let clashes = |fields: FieldSet| solver.complete(&values.only(fields | scheme.fixed)).is_none();
        let chosen = values.known() - scheme.fixed;
        let mut sets = vec![FieldSet::NONE];
        let small = (0..TRIED_IN_FULL).find_map(|_| {
            let grown = |set: FieldSet| {
                chosen
                    .iter()
                    .filter(move |next| set.iter().all(|field| field < *next))
                    .map(move |next| set | FieldSet::of(next))
            };
            sets = sets.iter().copied().flat_map(grown).collect();
            sets.iter().copied().find(|set| clashes(*set))
        });
        let pared = || {
            chosen
                .iter()
                .fold(chosen, |set, field| Some(set - FieldSet::of(field)).filter(|less| clashes(*less)).unwrap_or(set))
        };
        let fields = small.unwrap_or_else(pared);
        Self { fields, values: values.only(fields | scheme.fixed) }
    }

    /// The finding of the rule that is broken, or of one that each completion would break.
    pub fn diagnostic(&self, scheme: &Scheme, span_of: impl Fn(usize) -> Option<Range<usize>>) -> Diagnostic {
        let is_grave = |level| level <= Level::Incomplete;
        let named = |field: usize| scheme.fields[field].named(self.values.get(field));
        let message = message!(
            "no orderable code has {values}",
            values = join_and(&self.fields.iter().map(named).collect::<Vec<_>>())
        );

        let solver = Solver::new(scheme, Goal::Orderable);
        let involved =
            scheme.rules.iter().filter(|rule| is_grave(rule.level) && !(rule.fields & self.fields).is_empty());
        let direct = breaches(scheme, &self.values).into_iter().find(|breach| is_grave(breach.rule.level));
        let mut last_first: Vec<_> = involved.collect();
        last_first.sort_by_key(|rule| !self.fields.contains(rule.blame[0]));
        let rule = direct.map(|breach| (breach.rule, self.values)).or_else(|| {
            let values = last_first.iter().find_map(|rule| solver.waiving(&rule.id).complete(&self.values))?;
            Some((scheme.first_broken_rule(&values)?, values))
        });
        let blamed = rule.map(|(rule, _)| rule.blame[0]).filter(|field| self.fields.contains(*field));
        let Some(blamed) = blamed.or(self.fields.iter().last()) else {
            return registry::MODEL_NOT_MADE.finding(message!("the scheme has no orderable code"));
        };

        let others = self.values.without(FieldSet::of(blamed));
        let made: Vec<_> =
            solver.distinct(&others, FieldSet::of(blamed), Numbers::First).map(|code| code.class(blamed)).collect();
        let help = message!(
            "{field} made: {values}",
            field = scheme.fields[blamed].label,
            values = describe_classes(scheme, blamed, &made)
        );
        let labelled = [blamed].into_iter().chain((self.fields - FieldSet::of(blamed)).iter());
        Diagnostic {
            span: span_of(blamed),
            labels: labelled.filter_map(|field| Some(Label { span: span_of(field)?, field })).collect(),
            source: rule.map_or(Some(scheme.source.clone()), |(rule, values)| rule.source(&values)),
            rule: rule.map_or(registry::MODEL_NOT_MADE.id.into(), |(rule, _)| rule.id.clone()),
            ..registry::MODEL_NOT_MADE.finding(message).with_help((!made.is_empty()).then_some(help))
        }
    }
}
