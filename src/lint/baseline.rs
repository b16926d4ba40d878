//! The findings that a team has accepted on its old lists, so that only new ones are reported.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::record::{Lint, LintRecord};
use crate::grammar::fold::spelling_key;
use crate::message::message;
use crate::rules::Diagnostic;

const FORMAT: u32 = 1;

/// Accepted findings, each known by its file, its rule and its code. Rows may move without making a finding new.
///
/// ```
/// let catalog = partcode::Catalog::builtin();
/// let lint = |rows: &str| catalog.lint_bytes("a.csv", format!("Part,Qty\n{rows}").into());
/// let mut baseline = partcode::Baseline::default();
/// baseline.accept("a.csv", &lint("TCH06007H20A00,1\n")?);
///
/// let mut later = lint("MCM07030H10K00,1\nTCH06007H20A00,1\n")?;
/// assert_eq!((baseline.hide("a.csv", &mut later), later.summary().errors), (1, 1));
/// # Ok::<(), partcode::partlist::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Baseline {
    /// For each file, how often it has each finding.
    files: BTreeMap<String, BTreeMap<Finding, usize>>,
}

/// A rule's id, and the code that it is about. That is empty for a finding about a row or a file.
type Finding = (String, String);

/// Why a baseline cannot be used.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct BaselineError(String);

#[derive(Serialize, Deserialize)]
struct File<F> {
    format: u32,
    findings: F,
}

#[derive(Serialize, Deserialize)]
struct Entry {
    file: String,
    rule: String,
    code: String,
    count: usize,
}

impl Baseline {
    /// Reads the text of a baseline file.
    pub fn from_json(text: &str) -> Result<Self, BaselineError> {
        let refuse = |cause: serde_json::Error| BaselineError(message!("it is not a baseline: {cause}", cause));
        let file: File<serde_json::Value> =
            serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(refuse)?;
        if file.format != FORMAT {
            let (found, known) = (file.format, FORMAT);
            return Err(BaselineError(message!(
                "it is in format {found}, and this partcode reads format {known}",
                found,
                known
            )));
        }
        let mut baseline = Self::default();
        for Entry { file, rule, code, count } in Vec::deserialize(file.findings).map_err(refuse)? {
            baseline.files.entry(file).or_default().insert((rule, spelling_key(&code)), count);
        }
        Ok(baseline)
    }

    /// The text of a baseline file. It has one finding on each line and is sorted, so that it changes little in version control.
    pub fn to_json(&self) -> String {
        let entries = self.files.iter().flat_map(|(file, findings)| {
            findings.iter().map(|((rule, code), count)| Entry {
                file: file.clone(),
                rule: rule.clone(),
                code: code.clone(),
                count: *count,
            })
        });
        let lines: Vec<_> =
            entries.map(|entry| format!("\n  {}", serde_json::to_string(&entry).unwrap_or_default())).collect();
        format!("{{\"format\": {FORMAT}, \"findings\": [{}\n]}}\n", lines.join(","))
    }

    /// Accepts every finding of a file that was read to its end. `file` is the name to keep them under, such as its path
    /// from the baseline's folder.
    pub fn accept(&mut self, file: &str, lint: &Lint<'_>) {
        for record in lint.records().filter(|_| lint.is_fully_read) {
            for found in &record.check.diagnostics {
                *self
                    .files
                    .entry(file.to_owned())
                    .or_default()
                    .entry(finding(found, &record.code_key()))
                    .or_default() += 1;
            }
        }
    }

    /// Takes the accepted findings out of `lint`, and says how many they were. A file that has a finding more often than
    /// was accepted keeps the later ones.
    pub fn hide(&self, file: &str, lint: &mut Lint<'_>) -> usize {
        let Some(mut allowance) = self.files.get(file).filter(|_| lint.is_fully_read).cloned() else { return 0 };
        let mut hidden = 0;
        let mut is_new = |found: &Diagnostic, code: &str| {
            let Some(left) = allowance.get_mut(&finding(found, code)).filter(|left| **left > 0) else { return true };
            (*left, hidden) = (*left - 1, hidden + 1);
            false
        };
        lint.items.remarks.retain(|remark| is_new(&remark.finding, ""));
        for at in 0..lint.items.list.len() {
            let code = lint.record(&lint.items.list[at]).code_key();
            let item = &mut lint.items.list[at];
            item.set_code(lint.items.codes.retaining(item.code(), |found| is_new(found, &code)));
            item.retain_findings(|found| is_new(found, &code));
        }
        hidden
    }
}

impl LintRecord<'_> {
    /// What its findings are known by from one run to the next, however the code is spelled and wherever its row moves.
    pub(crate) fn code_key(&self) -> String {
        spelling_key(self.check.code.as_deref().unwrap_or(&self.check.input))
    }
}

fn finding(found: &Diagnostic, code: &str) -> Finding {
    (found.rule.to_string(), code.to_owned())
}
