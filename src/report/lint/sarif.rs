//! SARIF 2.1.0. The results are written as they come, and the rules that they name after them.

use std::collections::HashMap;
use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use serde_json::{Value, json};

use super::place::{Region, plain_path, with_place};
use super::{LintWriter, in_full};
use crate::lint::{Lint, LintRecord, LintSummary, RelatedRow};
use crate::message::message;
use crate::partlist::Location;
use crate::{Catalog, Diagnostic, Language, RuleInfo};

const OPENING: &str = r#"{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"columnKind":"unicodeCodePoints","results":["#;

pub struct Sarif<'c> {
    catalog: &'c Catalog,
    /// Those of the results so far, in the order in which they first came.
    rules: Vec<Arc<str>>,
}

impl<'c> Sarif<'c> {
    pub fn new(catalog: &'c Catalog) -> Self {
        Self { catalog, rules: Vec::new() }
    }

    fn index_of(&mut self, rule: &Arc<str>) -> usize {
        self.rules.iter().position(|known| known == rule).unwrap_or_else(|| {
            self.rules.push(rule.clone());
            self.rules.len() - 1
        })
    }
}

impl LintWriter for Sarif<'_> {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        let (uri, mut occurrences) = (uri(lint.file()), HashMap::new());
        for record in lint.records() {
            for finding in &record.check.diagnostics {
                let hash = fnv_1a(&[&uri, &finding.rule, &record.code_key()]);
                let occurrence = occurrences.entry(hash).and_modify(|count| *count += 1).or_insert(1_usize);
                let separator = if self.rules.is_empty() { OPENING } else { "," };
                let mut result = result(&uri, &record, finding);
                result["ruleIndex"] = self.index_of(&finding.rule).into();
                // GitHub heeds no other key. Its own hash is of the lines there, which all findings in a workbook share.
                result["partialFingerprints"] =
                    json!({ "primaryLocationLineHash": format!("{hash:016x}:{occurrence}") });
                write!(out, "{separator}\n{result}")?;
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
        let language = json!(Language::current().tag());
        writeln!(out, "{opening}\n],\"language\":{language},\"tool\":{tool},\"invocations\":[{invocation}]}}]}}")
    }
}

fn result(uri: &str, record: &LintRecord<'_>, finding: &Diagnostic) -> Value {
    let related = |(id, row): (usize, &RelatedRow)| {
        // The row's code is in its canonical spelling, so its length in the file is not known.
        let mut place = place(uri, Some(&row.location), "");
        (place["id"], place["message"]) = (json!(id), text(&with_place(Some(&row.location), row.code.clone())));
        place
    };
    let location = record.location.as_ref();
    json!({
        "ruleId": finding.rule,
        "level": finding.severity,
        "message": text(&with_place(location, in_full(record, finding))),
        "locations": [place(uri, location, &record.check.input)],
        "relatedLocations": record.related.iter().enumerate().map(related).collect::<Vec<_>>(),
    })
}

fn descriptor(rule: &RuleInfo) -> Value {
    let explanation = &rule.explanation;
    let first_sentence = explanation.split_inclusive(". ").flat_map(|part| part.split_inclusive('。')).next();
    let help = match rule.command.is_some() || rule.story.is_some() {
        true => message!("{explanation} `partcode rules {id}` gives an example.", explanation, id = rule.id),
        false => explanation.clone(),
    };
    json!({
        "id": rule.id,
        "shortDescription": { "text": first_sentence.unwrap_or_default().trim_end() },
        "fullDescription": { "text": explanation },
        "help": { "text": help },
        "defaultConfiguration": { "level": rule.severity },
    })
}

/// A message. A viewer would read `[text](target)` in it as a link, and `{0}` as a placeholder.
fn text(text: &str) -> Value {
    let without_links = text.replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]");
    json!({ "text": without_links.replace('{', "{{").replace('}', "}}") })
}

fn place(uri: &str, location: Option<&Location>, written: &str) -> Value {
    // Code scanning refuses a result without a line.
    let region = Region::of(location, written).unwrap_or(Region { start_line: 1, ..Region::default() });
    let mut place = json!({ "physicalLocation": { "artifactLocation": { "uri": uri }, "region": region } });
    if let Some(location) = location.filter(|location| !matches!(location, Location::Text { .. })) {
        place["logicalLocations"] = json!([{ "name": location.to_string(), "properties": location }]);
    }
    place
}

fn uri(file: &str) -> String {
    let is_absolute = Path::new(file).is_absolute();
    let encoded =
        |byte: u8| match byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) || byte == b':' && is_absolute {
            true => char::from(byte).to_string(),
            false => format!("%{byte:02X}"),
        };
    match plain_path(file).bytes().map(encoded).collect::<String>() {
        relative if !is_absolute => relative,
        on_a_share if on_a_share.starts_with("//") => format!("file:{on_a_share}"),
        absolute => format!("file:///{}", absolute.trim_start_matches('/')),
    }
}

/// The 64-bit FNV-1a hash. A fingerprint must be the same in every release, which the standard library's hashes are not.
fn fnv_1a(parts: &[&str]) -> u64 {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    parts.join("\n").bytes().fold(0xcbf2_9ce4_8422_2325, step)
}
