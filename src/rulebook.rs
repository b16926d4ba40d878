//! Describes every rule: those of the registry, and those that the catalogues define.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::catalog::{Catalog, Level, Rule};
use crate::message::{phrase, translate};
use crate::rules::Severity;
use crate::rules::registry::{self, BuiltinRule, Example, Topic};

/// What a rule means. It serialises to the JSON record of `partcode rules`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct RuleInfo {
    /// Names the fault, and never changes.
    pub id: String,
    /// What the rule is about, as a heading.
    pub topic: &'static str,
    /// The default severity. Where the catalogues differ, it is the gravest of theirs.
    pub severity: Severity,
    /// What is wrong when the rule is broken.
    pub explanation: String,
    /// The arguments of a command that breaks it.
    pub command: Option<String>,
    /// The list that this command reads from the file `parts.csv`.
    pub list: Option<&'static str>,
    /// A similar code that is valid.
    pub valid: Option<String>,
    /// An example in words, where it takes more than a command.
    pub story: Option<&'static str>,
}

/// An entry of `catalog/rule-ids.toml`.
#[derive(Deserialize)]
struct Wording {
    explanation: String,
    bad: String,
    good: Option<String>,
}

impl Catalog {
    /// Every rule that a finding can name, grouped by topic.
    ///
    /// ```
    /// let rules = partcode::Catalog::builtin().rules();
    /// let rule = rules.iter().find(|rule| rule.id == "lead-not-made").unwrap();
    /// assert_eq!(rule.severity, partcode::Severity::Error);
    /// ```
    pub fn rules(&self) -> Vec<RuleInfo> {
        let mut wordings: BTreeMap<String, Wording> =
            toml::from_str(include_str!("../catalog/rule-ids.toml")).expect("a test has read this very file");
        let mut of_catalogues: Vec<_> = self.all().flat_map(|scheme| &scheme.rules).collect();
        of_catalogues.retain(|rule| registry::find(&rule.id).is_none());
        of_catalogues.sort_by_key(|rule| (&rule.id, rule.level));
        of_catalogues.dedup_by_key(|rule| &rule.id);
        of_catalogues.sort_by_key(|rule| rule.level);
        let of_catalogues = of_catalogues.into_iter().map(|rule| of_catalogue(rule, wordings.remove(&*rule.id)));
        let (spelling, others) = registry::ALL.iter().partition::<Vec<_>, _>(|rule| rule.topic == Topic::Spelling);
        spelling.into_iter().map(built_in).chain(of_catalogues).chain(others.into_iter().map(built_in)).collect()
    }
}

fn built_in(rule: &&BuiltinRule) -> RuleInfo {
    let (command, list, valid, story) = match rule.example {
        Example::Code(bad, good) => (Some(format!("check {bad}")), None, Some(good.to_owned()), None),
        Example::Command(command) => (Some(command.to_owned()), None, None, None),
        Example::List(command, list) => (Some(format!("{command} parts.csv")), Some(list), None, None),
        Example::Story(story) => (None, None, None, Some(translate(story))),
    };
    let (id, explanation) = (rule.id.to_owned(), translate(rule.explanation.trim()).to_owned());
    RuleInfo { id, topic: rule.topic.heading(), severity: rule.severity, explanation, command, list, valid, story }
}

/// A rule of a user's own catalogue has no wording, and is explained by its message.
fn of_catalogue(rule: &Rule, wording: Option<Wording>) -> RuleInfo {
    let (explanation, command, valid) = match wording {
        Some(Wording { explanation, bad, good }) => {
            (translate(&explanation).to_owned(), Some(format!("check {bad}")), good)
        }
        None => (rule.message.render(|field, _| format!("{{{field}}}")), None, None),
    };
    let topic = match rule.level {
        Level::Invalid => phrase!("Not made"),
        Level::Incomplete => phrase!("Incomplete"),
        Level::Consult => phrase!("Consult the maker"),
        Level::Note => phrase!("Notes on a code"),
    };
    let (id, severity) = (rule.id.to_string(), Severity::of_breaking(rule.level));
    RuleInfo { id, topic, severity, explanation, command, list: None, valid, story: None }
}
