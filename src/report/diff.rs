//! The differences between two lists, for a person.

use super::finding::Finding;
use super::{Look, Report, escaped};
use crate::diff::{ChangeKind, Diff};
use crate::message::message;

impl Diff {
    /// The findings that cast doubt on the comparison, each under its place.
    pub(crate) fn write_doubts(&self, out: &mut String, look: Look) {
        for doubt in &self.diagnostics {
            let place =
                doubt.location.as_ref().map_or_else(|| doubt.file.clone(), |at| format!("{}, {at}", doubt.file));
            out.push_str(&format!("{}:\n", look.bold(escaped(&place))));
            Finding::plain(&doubt.diagnostic.severity.to_string(), &doubt.diagnostic).write(out, look);
        }
    }
}

impl Report for Diff {
    fn write_human(&self, out: &mut String, look: Look) {
        let count = |kind| self.results.iter().filter(|change| change.change == kind).count();
        let headline = match self.results.is_empty() {
            true if self.is_complete && self.diagnostics.is_empty() => message!("The lists order the same parts."),
            true => message!("No difference was found in what could be compared."),
            false => message!(
                "{replaced} replaced, {added} added, {removed} removed, {quantity} in another quantity",
                replaced = count(ChangeKind::Replaced),
                added = count(ChangeKind::Added),
                removed = count(ChangeKind::Removed),
                quantity = count(ChangeKind::Quantity),
            ),
        };
        out.push_str(&format!("{}\n", look.bold(headline)));
        out.extend((!self.results.is_empty()).then_some('\n'));
        for change in &self.results {
            let old = change.old.as_ref().filter(|_| change.change != ChangeKind::Quantity);
            let codes: Vec<_> = old.into_iter().chain(&change.new).map(|part| look.bold(escaped(&part.code))).collect();
            out.push_str(&format!(
                "{:9} {}: {}\n",
                change.change.as_str(),
                codes.join(" → "),
                escaped(&change.message)
            ));
            for found in &change.diagnostics {
                Finding::plain(&found.severity.to_string(), found).write(out, look);
                out.extend((!out.ends_with('\n')).then_some('\n'));
            }
        }
        out.extend((!self.diagnostics.is_empty()).then_some('\n'));
        self.write_doubts(out, look);
    }
}
