//! A bill as a table, for purchasing.

use super::{Bill, BillDiagnostic, BillLine};
use crate::sheet::{Entry, Sheet, escaped_markdown};

impl Bill {
    /// The lines as CSV that Excel opens correctly. No text in it can become a formula.
    pub fn to_csv(&self) -> Vec<u8> {
        self.to_csv_separated(b',')
    }

    pub(crate) fn to_csv_separated(&self, separator: u8) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.parts().write_csv(&mut bytes, separator).expect("memory takes rows of equal length");
        bytes
    }

    /// The lines as a Markdown table, followed by the diagnostics.
    pub fn to_markdown(&self) -> String {
        let item =
            |found: &BillDiagnostic| format!("- {}: {}\n", found.diagnostic.severity, escaped_markdown(&words(found)));
        let notes: String = self.diagnostics.iter().map(item).collect();
        let table = if self.lines.is_empty() { String::new() } else { self.parts().to_markdown() };
        let gap = if table.is_empty() || notes.is_empty() { "" } else { "\n" };
        format!("{table}{gap}{notes}")
    }

    /// The lines as an Excel workbook, with the diagnostics on a second sheet. No text in it can become a formula.
    #[cfg(feature = "xlsx")]
    pub fn to_xlsx(&self) -> std::io::Result<Vec<u8>> {
        let row = |found: &BillDiagnostic| {
            vec![Entry::Text(found.diagnostic.severity.to_string()), Entry::Text(words(found))]
        };
        let notes = Sheet {
            name: "Notes",
            headings: vec!["Severity", "Note"],
            rows: self.diagnostics.iter().map(row).collect(),
        };
        let sheets = [self.parts(), notes];
        crate::sheet::to_xlsx(&sheets[..if self.diagnostics.is_empty() { 1 } else { 2 }])
    }

    /// What is included has a column of its own, so that ordering by `Quantity` buys nothing twice.
    fn parts(&self) -> Sheet {
        let mut headings = vec!["Code", "Quantity", "Included", "Maker", "Description", "Reason", "Caveat"];
        let has_axes = self.lines.iter().any(|line| !line.axes.is_empty());
        headings.extend(has_axes.then_some("Axes"));
        let row = |line: &BillLine| {
            let count_if = |included: bool| Entry::from((line.included == included).then_some(line.quantity as f64));
            let mut row = vec![Entry::from(&*line.code), count_if(false), count_if(true)];
            row.extend([&*line.maker, &line.description, &line.reason, &line.caveats.join("; ")].map(Entry::from));
            row.extend(has_axes.then(|| Entry::Text(line.axes_in_words())));
            row
        };
        Sheet { name: "Parts", headings, rows: self.lines.iter().map(row).collect() }
    }
}

fn words(found: &BillDiagnostic) -> String {
    let leads = [found.place(), found.input.clone()].into_iter().flatten().map(|lead| lead + ": ");
    let help = found.diagnostic.help.as_ref().map(|help| format!(" ({help})"));
    leads.chain([found.diagnostic.message.clone()]).chain(help).collect()
}
