//! SARIF 2.1.0. The results are written as they come, and the rules that they name after them.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use serde_json::{Value, json};

use super::{LintWriter, in_full};
use crate::lint::{Lint, LintSummary};
use crate::partlist::Location;
use crate::{Catalog, RuleInfo};

const OPENING: &str = r#"{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"columnKind":"unicodeCodePoints","results":["#;

pub struct Sarif<'c> {
    catalog: &'c Catalog,
    /// Those of the results so far.
    rules: BTreeSet<Arc<str>>,
}

impl<'c> Sarif<'c> {
    pub fn new(catalog: &'c Catalog) -> Self {
        Self { catalog, rules: BTreeSet::new() }
    }
}

impl LintWriter for Sarif<'_> {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        let uri = uri(lint.file());
        for record in lint.records() {
            for finding in &record.check.diagnostics {
                let related = record.related.iter().enumerate().map(|(id, row)| {
                    let mut place = place(&uri, Some(&row.location), &row.code);
                    (place["id"], place["message"]) = (json!(id), message(&row.code));
                    place
                });
                let result = json!({
                    "ruleId": finding.rule,
                    "level": finding.severity,
                    "message": message(&in_full(&record, finding)),
                    "locations": [place(&uri, record.location.as_ref(), &record.check.input)],
                    "relatedLocations": related.collect::<Vec<_>>(),
                });
                write!(out, "{}\n{result}", if self.rules.is_empty() { OPENING } else { "," })?;
                self.rules.insert(finding.rule.clone());
            }
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write, summary: LintSummary) -> io::Result<()> {
        let known = self.catalog.rules();
        let described =
            |id: &Arc<str>| known.iter().find(|rule| *rule.id == **id).map_or(json!({ "id": id }), descriptor);
        let rules: Vec<_> = self.rules.iter().map(described).collect();
        let tool = json!({ "driver": { "name": "partcode", "version": env!("CARGO_PKG_VERSION"), "rules": rules } });
        let invocation = json!({ "executionSuccessful": summary.unread == 0, "properties": summary });
        let opening = if self.rules.is_empty() { OPENING } else { "" };
        writeln!(out, "{opening}\n],\"tool\":{tool},\"invocations\":[{invocation}]}}]}}")
    }
}

fn descriptor(rule: &RuleInfo) -> Value {
    let first_sentence = rule.explanation.split_inclusive(". ").next().unwrap_or_default().trim_end();
    json!({
        "id": rule.id,
        "shortDescription": { "text": first_sentence },
        "fullDescription": { "text": rule.explanation },
        "help": { "text": format!("{} `partcode rules {}` gives an example.", rule.explanation, rule.id) },
        "defaultConfiguration": { "level": rule.severity },
    })
}

/// A viewer reads `[text](target)` as a link.
fn message(text: &str) -> Value {
    json!({ "text": text.replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]") })
}

fn place(uri: &str, location: Option<&Location>, text: &str) -> Value {
    let mut place = json!({ "physicalLocation": { "artifactLocation": { "uri": uri } } });
    place["physicalLocation"]["region"] = match location {
        Some(Location::Text { line, column }) => {
            json!({ "startLine": line, "startColumn": column, "endColumn": column + text.chars().count() })
        }
        Some(Location::Entity { line, .. }) => json!({ "startLine": line }),
        // Code scanning refuses a result without a line.
        _ => json!({ "startLine": 1 }),
    };
    if let Some(location) = location.filter(|location| !matches!(location, Location::Text { .. })) {
        place["logicalLocations"] = json!([{ "name": location.to_string() }]);
    }
    place
}

fn uri(file: &str) -> String {
    let path = file.replace(std::path::MAIN_SEPARATOR, "/");
    let is_absolute = Path::new(file).is_absolute();
    let encoded =
        |byte: u8| match byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) || byte == b':' && is_absolute {
            true => char::from(byte).to_string(),
            false => format!("%{byte:02X}"),
        };
    let path: String = path.trim_start_matches("./").bytes().map(encoded).collect();
    if is_absolute { format!("file:///{}", path.trim_start_matches('/')) } else { path }
}
