//! `partcode.toml`: how much each rule matters, and which special codes are agreed with the maker.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use serde::de::IgnoredAny;
use serde::{Deserialize, Deserializer};

use crate::catalog::Catalog;
use crate::grammar::fold::Folded;
use crate::message::message;
use crate::rules::{Diagnostic, Severity, registry};

const FORMAT: i64 = 1;

/// The settings of `lint`. The default reports every rule at its own severity.
#[derive(Clone, Debug, Default)]
pub struct LintConfig {
    levels: BTreeMap<String, Level>,
    agreed: HashSet<Vec<u8>>,
}

/// The files that a `partcode.toml` names. Each path is from the folder of that file.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct ProjectFiles {
    /// The folders of further catalogues.
    #[serde(deserialize_with = "one_or_many")]
    pub catalog: Vec<PathBuf>,
    /// The company's item list.
    pub items: Option<PathBuf>,
    /// The files that `lint` leaves out, as the lines of a `.gitignore` would name them.
    #[serde(deserialize_with = "one_or_many")]
    pub exclude: Vec<String>,
}

impl ProjectFiles {
    /// Reads the text of a `partcode.toml`. This comes first, since the rest of it may name the rules of these catalogues.
    pub fn from_toml(text: &str) -> Result<Self, LintConfigError> {
        toml::from_str(text.trim_start_matches('\u{feff}')).map_err(refuse)
    }
}

fn one_or_many<'de, D: Deserializer<'de>, T: Deserialize<'de>>(deserializer: D) -> Result<Vec<T>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "a text, or a list of texts")]
    enum OneOrMany<T> {
        One(T),
        Many(Vec<T>),
    }
    Ok(match OneOrMany::deserialize(deserializer)? {
        OneOrMany::One(one) => vec![one],
        OneOrMany::Many(many) => many,
    })
}

fn refuse(cause: toml::de::Error) -> LintConfigError {
    LintConfigError(cause.to_string().trim_end().to_owned())
}

/// Why a configuration cannot be used.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct LintConfigError(String);

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
enum Level {
    Error,
    Warning,
    Note,
    Off,
}

/// Read first, since a later format may have keys that this one refuses.
#[derive(Deserialize)]
struct Version {
    format: Option<i64>,
}

/// The settings of `partcode lint`, in a file named `partcode.toml`.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct File {
    /// The version of the file format, which is 1. A file without it is of format 1.
    #[serde(rename = "format")]
    #[cfg_attr(test, schemars(with = "Option<u32>", range(min = 1, max = 1)))]
    _format: Option<i64>,
    /// Special codes that are agreed with the maker. Their own faults become one note.
    #[serde(default)]
    agreed: Vec<String>,
    /// How much each rule matters, by its id. `partcode rules` lists the ids.
    #[serde(default)]
    rules: BTreeMap<String, Level>,
    // The next three keys are read as `ProjectFiles`.
    /// The folders of further catalogues, from the folder of this file.
    #[serde(rename = "catalog")]
    #[cfg_attr(test, schemars(with = "Option<TextOrList>"))]
    _catalog: Option<IgnoredAny>,
    /// The company's item list, from the folder of this file.
    #[serde(rename = "items")]
    #[cfg_attr(test, schemars(with = "Option<String>"))]
    _items: Option<IgnoredAny>,
    /// The files that `lint` leaves out, as the lines of a `.gitignore` would name them.
    #[serde(rename = "exclude")]
    #[cfg_attr(test, schemars(with = "Option<TextOrList>"))]
    _exclude: Option<IgnoredAny>,
}

impl LintConfig {
    /// The name under which the command looks for a configuration.
    pub const FILE_NAME: &str = "partcode.toml";

    /// Reads the text of a `partcode.toml`. A rule that `catalog` does not know is refused as misspelled.
    ///
    /// ```
    /// use partcode::{Catalog, LintConfig};
    ///
    /// let catalog = Catalog::builtin();
    /// assert!(LintConfig::from_toml("format = 1\nrules.missing-fields = 'error'", &catalog).is_ok());
    /// assert!(LintConfig::from_toml("format = 2", &catalog).is_err());
    /// ```
    pub fn from_toml(text: &str, catalog: &Catalog) -> Result<Self, LintConfigError> {
        let text = text.trim_start_matches('\u{feff}');
        let format = toml::from_str::<Version>(text).map_err(refuse)?.format.unwrap_or(FORMAT);
        if format != FORMAT {
            return Err(LintConfigError(message!(
                "it is in format {found}, and this partcode reads format {known}",
                found = format,
                known = FORMAT
            )));
        }
        let file: File = toml::from_str(text).map_err(refuse)?;
        // That a file was not read can never be turned off.
        let is_built_in = |id: &str| registry::find(id).is_some() && id != registry::FILE_UNREADABLE.id;
        let is_known = |id: &str| is_built_in(id) || catalog.all().flat_map(|it| &it.rules).any(|rule| *rule.id == *id);
        if let Some(id) = file.rules.keys().find(|id| !is_known(id)) {
            return Err(LintConfigError(message!(
                "no rule is named `{id}`; a finding shows its rule in square brackets",
                id
            )));
        }
        let agreed = file.agreed.iter().map(|code| {
            bare(code)
                .filter(|code| !code.is_empty())
                .ok_or_else(|| LintConfigError(message!("`{code}` cannot be an agreed code", code)))
        });
        Ok(Self { agreed: agreed.collect::<Result<_, _>>()?, levels: file.rules })
    }

    pub(super) fn has_agreed(&self, code: &str) -> bool {
        !self.agreed.is_empty() && bare(code).is_some_and(|code| self.agreed.contains(&code))
    }

    /// The finding at the severity that is set for its rule; `None` if the rule is off.
    pub(crate) fn weigh(&self, finding: Diagnostic) -> Option<Diagnostic> {
        let severity = match self.levels.get(&*finding.rule) {
            None => finding.severity,
            Some(Level::Error) => Severity::Error,
            Some(Level::Warning) => Severity::Warning,
            Some(Level::Note) => Severity::Note,
            Some(Level::Off) => return None,
        };
        Some(Diagnostic { severity, ..finding })
    }
}

fn bare(code: &str) -> Option<Vec<u8>> {
    Some(Folded::new(code)?.bytes().iter().copied().filter(|byte| *byte != b'-').collect())
}

#[cfg(test)]
#[derive(schemars::JsonSchema)]
#[schemars(untagged)]
#[allow(dead_code, reason = "only its schema is used")]
enum TextOrList {
    Text(String),
    List(Vec<String>),
}

#[cfg(test)]
pub(crate) fn settings_schema(generator: schemars::SchemaGenerator) -> schemars::Schema {
    generator.into_root_schema_for::<File>()
}
