//! A rule, in the one form to which every kind of test in the YAML is compiled.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::relation::Relation;
use super::template::Template;
use crate::grammar::{ClassId, FieldSet, MAX_FIELDS, Slot, Values};

/// The sources of a rule's table, each with the first row that it is the source of.
pub type Sources = Vec<(usize, Arc<str>)>;

/// What breaking a rule does to a code, worst first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Level {
    Invalid,
    Incomplete,
    Consult,
    Note,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Rule {
    pub id: Arc<str>,
    pub level: Level,
    /// The rule is broken when all of these hold and `allowed` does not.
    pub triggers: Vec<Relation>,
    pub allowed: Option<Relation>,
    pub fields: FieldSet,
    /// The fields to mark, the main one first.
    pub blame: Vec<usize>,
    pub message: Template,
    pub help: Option<Template>,
    /// False where the nearest code that is made would be the wrong part.
    pub suggests: bool,
    pub sources: Sources,
}

impl Rule {
    /// On a partial assignment, true only if the rule is broken however the rest is filled in.
    #[inline]
    pub fn is_broken(&self, values: &Values) -> bool {
        self.triggers.iter().all(|trigger| trigger.holds(values))
            && !self.allowed.as_ref().is_some_and(|allowed| allowed.may_hold(values))
    }

    /// For each class of `field`, whether a code that has it can break the rule.
    pub fn can_break(&self, field: usize, classes: impl Iterator<Item = ClassId>) -> Vec<bool> {
        let can_break = |class| {
            let values = Values::default().with(field, Slot::choice(class));
            let is_allowed = self.allowed.as_ref().is_some_and(|allowed| allowed.holds(&values));
            !is_allowed && self.triggers.iter().all(|trigger| trigger.may_hold(&values))
        };
        classes.map(can_break).collect()
    }

    /// The source of the table rows that are nearest to a code which breaks the rule.
    pub fn source(&self, values: &Values) -> Option<Arc<str>> {
        let table = self.allowed.as_ref().or(self.triggers.last()).filter(|_| self.sources.len() > 1);
        let row = table.and_then(|table| {
            let later_fields_first = (0..MAX_FIELDS).rev();
            let mut relaxed = *values;
            table.possible_rows(values).next().or_else(|| {
                self.blame.iter().take(1).copied().chain(later_fields_first).find_map(|field| {
                    relaxed = relaxed.without(FieldSet::of(field));
                    table.possible_rows(&relaxed).next()
                })
            })
        });
        let (_, source) = self.sources.iter().rfind(|(first_row, _)| *first_row <= row.unwrap_or(0))?;
        Some(source.clone())
    }
}
