//! The differences between two lists, for a person: how many, what casts doubt on them, and the gravest first.

use super::finding::Finding;
use super::wrap::{padded, width, write_wrapped};
use super::{Look, Report, escaped, words};
use crate::diff::{Change, ChangeKind, Diff};
use crate::message::{join_list, labelled, message};

/// In the order in which they are shown.
const KINDS: [ChangeKind; 4] = [ChangeKind::Replaced, ChangeKind::Quantity, ChangeKind::Added, ChangeKind::Removed];

impl Diff {
    /// The findings that cast doubt on the comparison, each under its place.
    pub(crate) fn write_doubts(&self, out: &mut String, look: Look) {
        for doubt in &self.diagnostics {
            let place = doubt.location.as_ref().map(|place| message!("{file}, {place}", file = doubt.file, place));
            look.write_headline(out, place.as_ref().unwrap_or(&doubt.file));
            Finding::plain(&doubt.diagnostic).write(out, look);
        }
    }

    fn headline(&self) -> String {
        let counted = |kind: ChangeKind| {
            let count = self.results.iter().filter(|change| change.change == kind).count();
            (count > 0).then(|| match kind {
                ChangeKind::Replaced => message!("{count} replaced", count),
                ChangeKind::Quantity => message!("{count} changed in quantity", count),
                ChangeKind::Added => message!("{count} added", count),
                ChangeKind::Removed => message!("{count} removed", count),
            })
        };
        let counts: Vec<_> = KINDS.into_iter().filter_map(counted).collect();
        match counts.is_empty() {
            true if self.is_complete && self.diagnostics.is_empty() => message!("The lists order the same parts."),
            true => message!("No difference was found in what could be compared."),
            false => message!("The lists differ: {counts}.", counts = join_list(&counts)),
        }
    }
}

impl Report for Diff {
    fn write_human(&self, out: &mut String, look: Look) {
        look.write_headline(out, &self.headline());
        out.extend((!self.diagnostics.is_empty()).then_some('\n'));
        self.write_doubts(out, look);
        out.extend((!self.results.is_empty()).then_some('\n'));
        let mut changes: Vec<_> = self.results.iter().collect();
        changes.sort_by_key(|it| (it.diagnostics.is_empty(), KINDS.iter().position(|kind| *kind == it.change)));
        changes.into_iter().for_each(|change| write_change(out, change, look));
    }
}

fn write_change(out: &mut String, change: &Change, look: Look) {
    let column = KINDS.into_iter().map(|kind| width(words::change(kind))).max().unwrap_or(0) + 2;
    let old = change.old.as_ref().filter(|_| change.change != ChangeKind::Quantity);
    let codes: Vec<_> = old.into_iter().chain(&change.new).map(|part| look.bold(escaped(&part.code))).collect();
    let text = labelled(codes.join(" → "), escaped(&change.message));
    write_wrapped(out, &padded(words::change(change.change), column), column, &text, look.width);
    change.diagnostics.iter().for_each(|found| Finding::plain(found).write(out, look));
}
