//! A check, for a person.

use super::finding::{draw, write_source};
use super::{Look, Report, escaped};
use crate::catalog::{HouseItem, HouseStatus};
use crate::check::Check;
use crate::message::message;
use crate::rules::{Verdict, join_and, join_or};

/// Of a longer input, only the beginning is shown.
const MOST_SHOWN: usize = 60;

impl Check<'_> {
    /// The line that gives the verdict.
    pub(super) fn write_verdict(&self, out: &mut String, look: Look) {
        let code = self.code.as_deref().unwrap_or(self.input.trim());
        let cut = code.char_indices().nth(MOST_SHOWN).map_or(code.to_owned(), |(at, _)| format!("{}…", &code[..at]));
        let kind = self.fields.scheme.map(|scheme| format!("  {} {}", scheme.info.maker, scheme.info.title()));
        let kind = look.dim(escaped(&kind.unwrap_or_default()));
        out.push_str(&format!("{}: {}{kind}\n", look.bold(escaped(&cut)), look.verdict(self.verdict)));
        out.extend(self.item.map(|item| format!("  {}\n", escaped(&item_in_words(item)))));
    }

    pub(super) fn write_findings(&self, out: &mut String, look: Look) {
        for (annotated, diagnostic) in self.annotated().iter().zip(&self.diagnostics) {
            draw(out, annotated, look);
            write_source(out, diagnostic, look);
        }
        if !self.suggestions.is_empty() {
            let codes: Vec<_> = self.suggestions.iter().map(|code| look.bold(escaped(code))).collect();
            let line = match self.verdict {
                Verdict::Consult => message!("in the catalogue: {codes}", codes = join_and(&codes)),
                _ => message!("did you mean {codes}?", codes = join_or(&codes)),
            };
            out.push_str(&format!("  {line}\n"));
        }
        for other in &self.also {
            let (maker, code, verdict) =
                (escaped(other.maker), look.bold(escaped(&other.code)), look.verdict(other.verdict));
            let line =
                message!("also a code of {maker}: {code} is {verdict}", maker = maker, code = code, verdict = verdict);
            out.push_str(&format!("  {line}\n"));
        }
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
    words.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

/// An amount with two decimals, or with as many more as it has. It is never rounded.
pub fn money(amount: f64, currency: Option<&str>) -> String {
    let decimals = amount.to_string().split_once('.').map_or(0, |(_, decimals)| decimals.len()).max(2);
    format!("{amount:.decimals$} {}", currency.unwrap_or_default()).trim_end().to_owned()
}

impl Report for Check<'_> {
    fn write_human(&self, out: &mut String, look: Look) {
        self.write_verdict(out, look);
        self.write_findings(out, look);
        if !self.diagnostics.is_empty() {
            out.push('\n');
        }
    }
}
