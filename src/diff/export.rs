//! The changes as a table, for purchasing.

use super::record::{Change, Diff, DiffPart};
use crate::grammar::Value;
use crate::message::{join_clauses, phrase, translate};
use crate::sheet::{Entry, Sheet};

impl Diff {
    /// The changes as CSV that Excel opens correctly. No text in it can become a formula.
    pub fn to_csv(&self) -> Vec<u8> {
        self.changes().to_csv(b',')
    }

    /// The changes as a Markdown table.
    pub fn to_markdown(&self) -> String {
        self.changes().to_markdown()
    }

    /// The changes as an Excel workbook. No text in it can become a formula.
    #[cfg(feature = "xlsx")]
    pub fn to_xlsx(&self) -> std::io::Result<Vec<u8>> {
        crate::sheet::to_xlsx(&[self.changes()])
    }

    fn changes(&self) -> Sheet {
        let headings = vec![
            phrase!("Change"),
            phrase!("Old code"),
            phrase!("Old quantity"),
            phrase!("New code"),
            phrase!("New quantity"),
            phrase!("Difference"),
            phrase!("Finding"),
            phrase!("Old place"),
            phrase!("New place"),
        ];
        let row = |change: &Change| {
            let sides = [change.old.as_ref(), change.new.as_ref()];
            let count =
                |part: Option<&DiffPart>| part.and_then(|part| part.quantity.as_ref()).and_then(Value::as_number);
            let findings: Vec<_> = change.diagnostics.iter().map(|found| found.message.as_str()).collect();
            let mut row = vec![Entry::from(translate(change.change.as_str()))];
            row.extend(sides.into_iter().flat_map(|part| [part.map(|part| &*part.code).into(), count(part).into()]));
            row.extend([&change.message, &join_clauses(findings)].map(|text| Entry::from(text.as_str())));
            row.extend(
                sides.map(|part| {
                    part.and_then(|part| part.location.as_ref()).map(ToString::to_string).as_deref().into()
                }),
            );
            row
        };
        Sheet { name: phrase!("Changes"), headings, rows: self.results.iter().map(row).collect() }
    }
}
