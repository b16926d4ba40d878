//! Findings as sentences that can be sent on to a customer.

use crate::message::message;
use crate::partlist::Location;
use crate::rules::{Diagnostic, Severity};

/// These end a sentence in Chinese or Japanese, and no space follows them.
const WIDE_STOPS: [char; 3] = ['。', '？', '！'];

/// The findings with their help, the gravest first. Notes are left out beside a warning or an error.
pub fn sentences<'d>(findings: impl IntoIterator<Item = &'d Diagnostic>) -> String {
    let mut findings: Vec<_> = findings.into_iter().collect();
    findings.sort_by_key(|finding| finding.severity);
    if findings.first().is_some_and(|gravest| gravest.severity != Severity::Note) {
        findings.retain(|finding| finding.severity != Severity::Note);
    }
    let texts = findings.into_iter().flat_map(|finding| [Some(&finding.message), finding.help.as_ref()]).flatten();
    joined(texts.map(|text| sentence(text)))
}

/// `text` with a capital and a full stop.
pub fn sentence(text: &str) -> String {
    let mut characters = text.chars();
    let capital: String = characters.next().into_iter().flat_map(char::to_uppercase).collect();
    let text = capital + characters.as_str();
    let has_stop = text.is_empty() || text.ends_with(['.', '?', '!']) || text.ends_with(WIDE_STOPS);
    if has_stop { text } else { message!("{sentence}.", sentence = text) }
}

/// Sentences in a row, each said once.
pub fn joined(texts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut all = String::new();
    for text in texts {
        if !all.contains(text.as_ref()) {
            all.extend([if all.is_empty() || all.ends_with(WIDE_STOPS) { "" } else { " " }, text.as_ref()]);
        }
    }
    all
}

/// A row's place in few words, such as `line 7` or `Order!B7`.
pub fn brief(location: &Location) -> String {
    match location {
        Location::Text { line, .. } => message!("line {line}", line),
        Location::Sheet { sheet, cell } => format!("{sheet}!{cell}"),
        other => other.to_string(),
    }
}
