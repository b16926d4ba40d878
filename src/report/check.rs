//! A check, for a person.

use super::finding::{Finding, write_suggestions};
use super::text::{shortened, with_maker};
use super::wrap::width;
use super::{Look, Report, escaped};
use crate::catalog::{HouseItem, HouseStatus};
use crate::check::Check;
use crate::message::{join_list, labelled, message};
use crate::rules::{Diagnostic, Severity, Verdict};

/// Of a longer input, only the beginning is shown.
const MOST_SHOWN: usize = 60;

impl Check<'_> {
    /// The line that gives the verdict, and what kind of part it is.
    pub(super) fn write_verdict(&self, out: &mut String, look: Look) {
        let code = shortened(self.code.as_deref().unwrap_or(self.input.trim()), MOST_SHOWN);
        let verdict = labelled(look.bold(escaped(&code)), look.verdict(self.verdict));
        out.push_str(&verdict);
        match self.fields.scheme.map(|scheme| with_maker(&scheme.info.maker, scheme.info.title(), scheme.many_sellers))
        {
            Some(kind) => {
                out.extend((width(&verdict) + 2 + width(&kind) > look.width).then_some('\n'));
                look.write_aside(out, 2, &kind);
            }
            None => out.push('\n'),
        }
        if let Some(item) = self.item {
            look.write_text(out, 2, &item_in_words(item));
        }
    }

    /// The errors and warnings, and what may have been meant.
    pub(super) fn write_faults(&self, out: &mut String, look: Look) {
        for fault in self.diagnostics.iter().filter(|found| found.severity != Severity::Note) {
            self.write_finding(out, fault, look);
        }
        write_suggestions(out, self, look);
        if let Some(command) = self.options_command().filter(|_| self.verdict == Verdict::Incomplete) {
            // It is not wrapped, so that it can be copied.
            out.push_str(&format!("  {}\n", look.dim(escaped(&message!("to choose the rest: {command}", command)))));
        }
    }

    /// The `options` command that goes on from the fields of this code.
    pub(crate) fn options_command(&self) -> Option<String> {
        let scheme = self.fields.scheme?;
        let values = &self.fields.values;
        let choice = |index: usize| {
            let (field, slot) = (&scheme.fields[index], values.get(index));
            let value = field.stated_value(slot).filter(|_| field.absent != Some(slot.class))?.to_string();
            let is_plain = value.chars().all(|it| it.is_ascii_alphanumeric() || "-+./".contains(it));
            Some(if is_plain { format!(" {}={value}", field.name) } else { format!(" \"{}={value}\"", field.name) })
        };
        let choices: String = scheme.order_pattern().fields.iter().filter_map(choice).collect();
        Some(format!("partcode options {}{choices}", scheme.name()))
    }

    /// The notes, and how other makers read the text.
    pub(super) fn write_notes(&self, out: &mut String, look: Look) {
        for note in self.diagnostics.iter().filter(|found| found.severity == Severity::Note) {
            self.write_finding(out, note, look);
        }
        for other in &self.also {
            let (maker, code, verdict) =
                (escaped(other.maker), look.bold(escaped(&other.code)), look.verdict(other.verdict));
            look.write_painted(out, 2, &message!("also a code of {maker}: {code} is {verdict}", maker, code, verdict));
        }
    }

    fn write_finding(&self, out: &mut String, found: &Diagnostic, look: Look) {
        let finding = match self.verdict {
            Verdict::Unknown => Finding { heading: self.verdict.words(), ..Finding::plain(found) },
            _ => Finding { heading: found.heading(), ..Finding::about(self, found) },
        };
        finding.write(out, look);
    }
}

/// Such as `item 100-2345, preferred, 1250.50 EUR each, 3 in stock`.
pub fn item_in_words(item: &HouseItem) -> String {
    let words = [
        Some(message!("item {number}", number = item.number)),
        (item.status == Some(HouseStatus::Preferred)).then(|| message!("preferred")),
        item.price.map(|price| message!("{price} each", price = money(price, item.currency.as_deref()))),
        item.stock.map(|count| message!("{count} in stock", count)),
        item.lead_time.as_ref().map(|time| message!("lead time {time}", time)),
    ];
    join_list(&words.into_iter().flatten().collect::<Vec<_>>())
}

/// An amount with two decimals, or with as many more as it has. It is never rounded.
pub fn money(amount: f64, currency: Option<&str>) -> String {
    let decimals = amount.to_string().split_once('.').map_or(0, |(_, decimals)| decimals.len()).max(2);
    format!("{amount:.decimals$} {}", currency.unwrap_or_default()).trim_end().to_owned()
}

impl Report for Check<'_> {
    fn write_human(&self, out: &mut String, look: Look) {
        self.write_verdict(out, look);
        self.write_faults(out, look);
        self.write_notes(out, look);
        if !self.diagnostics.is_empty() {
            out.push('\n');
        }
    }
}
