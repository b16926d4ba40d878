//! `partcode.toml`: how much each rule matters, and which special codes are agreed with the maker.

use std::collections::{BTreeMap, HashSet};

use serde::Deserialize;

use crate::catalog::Catalog;
use crate::grammar::fold::Folded;
use crate::rules::{Diagnostic, Severity, registry};

const FORMAT: i64 = 1;

/// The settings of `lint`. The default reports every rule at its own severity.
#[derive(Clone, Debug, Default)]
pub struct LintConfig {
    levels: BTreeMap<String, Level>,
    agreed: HashSet<Vec<u8>>,
}

/// Why a configuration cannot be used.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct LintConfigError(String);

#[derive(Clone, Copy, Debug, Deserialize)]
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

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "format")]
    _format: Option<i64>,
    #[serde(default)]
    agreed: Vec<String>,
    #[serde(default)]
    rules: BTreeMap<String, Level>,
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
        let refuse = |cause: toml::de::Error| LintConfigError(cause.to_string().trim_end().to_owned());
        let format = toml::from_str::<Version>(text).map_err(refuse)?.format.unwrap_or(FORMAT);
        if format != FORMAT {
            return Err(LintConfigError(format!("it is in format {format}, and this partcode reads format {FORMAT}")));
        }
        let file: File = toml::from_str(text).map_err(refuse)?;
        // That a file was not read can never be turned off.
        let is_built_in = |id: &str| registry::find(id).is_some() && id != registry::FILE_UNREADABLE.id;
        let is_known = |id: &str| is_built_in(id) || catalog.all().flat_map(|it| &it.rules).any(|rule| *rule.id == *id);
        if let Some(id) = file.rules.keys().find(|id| !is_known(id)) {
            return Err(LintConfigError(format!(
                "no rule is named `{id}`; a finding shows its rule in square brackets"
            )));
        }
        let agreed = file.agreed.iter().map(|code| {
            bare(code)
                .filter(|code| !code.is_empty())
                .ok_or_else(|| LintConfigError(format!("`{code}` cannot be an agreed code")))
        });
        Ok(Self { agreed: agreed.collect::<Result<_, _>>()?, levels: file.rules })
    }

    pub(super) fn has_agreed(&self, code: &str) -> bool {
        !self.agreed.is_empty() && bare(code).is_some_and(|code| self.agreed.contains(&code))
    }

    /// The finding at the severity that is set for its rule; `None` if the rule is off.
    pub(super) fn weigh(&self, finding: Diagnostic) -> Option<Diagnostic> {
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
