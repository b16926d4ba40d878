//! A bill as a table, for purchasing.

use super::{Bill, BillLine};
use crate::message::{english, join_clauses, phrase, translate};
use crate::sheet::{Entry, Sheet};

const HOUSE_HEADINGS: [&str; 6] = [
    english!("Item number"),
    english!("Price"),
    english!("Amount"),
    english!("Currency"),
    english!("Stock"),
    english!("Lead time"),
];

impl Bill {
    /// The lines as CSV that Excel opens correctly. No text in it can become a formula.
    pub fn to_csv(&self) -> Vec<u8> {
        self.to_csv_separated(b',')
    }

    pub(crate) fn to_csv_separated(&self, separator: u8) -> Vec<u8> {
        self.parts().to_csv(separator)
    }

    /// The lines as a Markdown table.
    pub fn to_markdown(&self) -> String {
        self.parts().to_markdown()
    }

    /// The lines as an Excel workbook. No text in it can become a formula.
    #[cfg(feature = "xlsx")]
    pub fn to_xlsx(&self) -> std::io::Result<Vec<u8>> {
        crate::sheet::to_xlsx(&[self.parts()])
    }

    /// What is included has a column of its own, so that ordering by `Quantity` buys nothing twice.
    fn parts(&self) -> Sheet {
        let mut headings = vec![
            phrase!("Code"),
            phrase!("Quantity"),
            phrase!("Included"),
            phrase!("Maker"),
            phrase!("Description"),
            phrase!("Reason"),
            phrase!("Caveat"),
            phrase!("Note"),
        ];
        let has_axes = self.lines.iter().any(|line| !line.axes.is_empty());
        headings.extend(has_axes.then_some(phrase!("Axes")));
        headings.extend(HOUSE_HEADINGS.into_iter().filter(|_| self.has_item_list).map(translate));
        let row = |line: &BillLine| {
            let count_if = |included: bool| Entry::from((line.included == included).then_some(line.quantity as f64));
            let mut row = vec![Entry::from(&*line.code), count_if(false), count_if(true)];
            row.extend([&*line.maker, &line.description, &line.reason, &join_clauses(&line.caveats)].map(Entry::from));
            row.push(Entry::from(&*join_clauses(&line.notes)));
            row.extend(has_axes.then(|| Entry::Text(line.axes_in_words())));
            row.extend(self.has_item_list.then(|| house_entries(line)).into_iter().flatten());
            row
        };
        Sheet { name: phrase!("Parts"), headings, rows: self.lines.iter().map(row).collect() }
    }
}

fn house_entries(line: &BillLine) -> [Entry; 6] {
    let Some(item) = &line.item else { return [const { Entry::Empty }; 6] };
    let [currency, lead_time] = [&item.currency, &item.lead_time].map(|text| text.as_deref().into());
    [item.number.as_str().into(), item.price.into(), line.amount().into(), currency, item.stock.into(), lead_time]
}
