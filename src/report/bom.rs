//! A bill of materials, for a person.

use super::check::{item_in_words, money};
use super::finding::Finding;
use super::{Look, Report, Table, escaped};
use crate::bom::Bill;
use crate::configure::FieldValues;
use crate::message::message;
use crate::rules::join_and;

impl Bill {
    pub(crate) fn write_findings(&self, out: &mut String, look: Look) {
        let (no_fields, mut last_place) = (FieldValues::default(), None);
        for found in &self.diagnostics {
            let place = found.place();
            if place != last_place {
                out.extend(place.iter().map(|place| format!("{}:\n", look.bold(escaped(place)))));
                last_place = place;
            }
            let input = found.input.as_deref().filter(|_| found.diagnostic.span.is_some());
            let (heading, diagnostic) = (&found.diagnostic.severity.to_string(), &found.diagnostic);
            Finding { heading, diagnostic, input: input.map(|input| (input, &no_fields)) }.write(out, look);
        }
    }

    pub(crate) fn write_table(&self, out: &mut String, look: Look) {
        let mut table = Table::with_heading(&["code", "qty", "part, and why"]);
        for line in &self.lines {
            let (quantity, mark) = match line.included {
                true => (format!("({})", line.quantity), "included: "),
                false => (line.quantity.to_string(), ""),
            };
            table.add(&[&line.code, &quantity, &format!("{mark}{}", line.description)]);
            let caveats = line.caveats.iter().map(|caveat| format!("consult: {caveat}"));
            let axes = (!line.axes.is_empty()).then(|| format!("for {}", line.axes_in_words()));
            for detail in line
                .reason
                .split(" / ")
                .map(str::to_owned)
                .chain(axes)
                .chain(line.item.iter().map(item_in_words))
                .chain(caveats)
            {
                table.add(&["", "", &format!("  {detail}")]);
            }
        }
        if !table.is_empty() {
            table.write(out, 0, look);
        }
        out.extend(self.total_in_words().map(|total| format!("\n{}\n", look.bold(escaped(&total)))));
    }

    pub(super) fn total_in_words(&self) -> Option<String> {
        let totals: Vec<_> = self.totals.iter().map(|total| money(total.amount, total.currency.as_deref())).collect();
        (!totals.is_empty()).then(|| message!("total: {amounts}", amounts = join_and(&totals)))
    }
}

impl Report for Bill {
    fn write_human(&self, out: &mut String, look: Look) {
        self.write_table(out, look);
        out.extend((!self.lines.is_empty() && !self.diagnostics.is_empty()).then_some('\n'));
        self.write_findings(out, look);
    }
}
