//! A bill of materials, for a person: what to order and why, or why there is no bill.

use super::check::{item_in_words, money};
use super::finding::Finding;
use super::text::with_remark;
use super::{Look, Report, Table};
use crate::bom::{BODY, Bill, BillDiagnostic, BillLine};
use crate::configure::FieldValues;
use crate::message::{join_and, labelled, message, phrase};
use crate::rules::{Severity, Verdict};

impl Bill {
    /// The findings of the wanted severities, each under its place.
    pub(crate) fn write_findings(&self, out: &mut String, is_wanted: fn(Severity) -> bool, look: Look) {
        let (no_fields, mut last_place) = (FieldValues::default(), None);
        for found in self.diagnostics.iter().filter(|found| is_wanted(found.diagnostic.severity)) {
            let place = found.place();
            if place != last_place {
                place.iter().for_each(|place| look.write_headline(out, place));
                last_place = place;
            }
            let input = found.input.as_deref().map(|input| (input, &no_fields));
            Finding { input, ..Finding::plain(&found.diagnostic) }.write(out, look);
        }
    }

    /// The lines and their total. A caveat that was `said` already only marks its line.
    pub(crate) fn write_table(&self, out: &mut String, said: &[BillDiagnostic], look: Look) {
        let mut table = Table::with_heading(&[phrase!("Code"), phrase!("Qty"), phrase!("For"), phrase!("Part")]);
        for line in &self.lines {
            let (quantity, description) = match line.included {
                true => (format!("({})", line.quantity), message!("included: {part}", part = line.description)),
                false => (line.quantity.to_string(), line.description.clone()),
            };
            let axes = match &line.axes[..] {
                [only] => only.axis.clone(),
                _ => line.axes_in_words(),
            };
            let is_said = |caveat: &&String| said.iter().any(|found| found.diagnostic.message == **caveat);
            let (repeated, caveats): (Vec<_>, Vec<_>) = line.caveats.iter().partition(is_said);
            let description =
                if repeated.is_empty() { description } else { with_remark(description, Verdict::Consult.words()) };
            table.add(&[&line.code, &quantity, &axes, &description]);
            let reasons = line.reason.split(" / ").filter(|_| look.all || needs_a_reason(line)).map(str::to_owned);
            let caveats = caveats.iter().map(|caveat| labelled(Verdict::Consult.words(), caveat));
            for detail in reasons.chain(line.item.iter().map(item_in_words)).chain(caveats) {
                table.add(&["", "", "", &format!("  {detail}")]);
            }
        }
        table.write(out, 0, look);
        if let Some(total) = self.total_in_words() {
            look.write_heading(out, 0, &total);
        }
    }

    pub(super) fn total_in_words(&self) -> Option<String> {
        let totals: Vec<_> = self.totals.iter().map(|total| money(total.amount, total.currency.as_deref())).collect();
        (!totals.is_empty()).then(|| message!("total: {amounts}", amounts = join_and(&totals)))
    }
}

/// A body is there because it was asked for, and the bill of a whole machine is long enough without the reasons.
fn needs_a_reason(line: &BillLine) -> bool {
    line.role != BODY && line.axes.is_empty()
}

impl Report for Bill {
    fn write_human(&self, out: &mut String, look: Look) {
        if self.is_refused() {
            look.write_headline(out, phrase!("There is no bill until every part can be ordered."));
            return self.write_findings(out, |_| true, look);
        }
        if self.worst() == Some(Severity::Warning) {
            look.write_headline(out, phrase!("Look into this before ordering:"));
            self.write_findings(out, |severity| severity == Severity::Warning, look);
            out.push('\n');
        }
        self.write_table(out, &self.diagnostics, look);
        look.write_apart(out, |notes| self.write_findings(notes, |severity| severity == Severity::Note, look));
        if !look.all && self.lines.iter().any(|line| line.role != BODY && !needs_a_reason(line)) {
            look.write_hint(out, 0, phrase!("--all adds why each part is on the bill."));
        }
    }
}
