//! What a bill costs, by the company's item list.

use std::collections::BTreeMap;

use super::{Bill, BillLine, BillTotal};
use crate::catalog::PRICE_SCALE;
use crate::message::message;
use crate::rules::{join_and, registry};

impl BillLine {
    /// The price of all its pieces. A line that ships inside another costs nothing of its own.
    pub(crate) fn amount(&self) -> Option<f64> {
        self.exact_amount().map(as_number)
    }

    fn exact_amount(&self) -> Option<i128> {
        self.item.as_ref().filter(|_| !self.included)?.exact_price?.checked_mul(self.quantity.into())
    }
}

/// The bill with a total for each currency, and a note on the lines that those leave out.
pub fn add_up_prices(mut bill: Bill) -> Bill {
    if !bill.has_item_list {
        return bill;
    }
    let (mut totals, mut unpriced) = (BTreeMap::<_, i128>::new(), Vec::new());
    for line in bill.lines.iter().filter(|line| !line.included) {
        match line.exact_amount().zip(line.item.as_ref()) {
            Some((amount, item)) => {
                let total = totals.entry(item.currency.clone()).or_default();
                *total = total.saturating_add(amount);
            }
            None => unpriced.push(&line.code),
        }
    }
    if !unpriced.is_empty() {
        let message = message!(
            "the item list has no price for {codes}, so the total is not complete",
            codes = join_and(&unpriced)
        );
        bill.diagnostics.push(registry::PRICE_MISSING.finding(message).into());
    }
    bill.totals =
        totals.into_iter().map(|(currency, amount)| BillTotal { currency, amount: as_number(amount) }).collect();
    bill
}

/// The number nearest to an exact amount. Going by its digits rounds once, where a division would round twice.
fn as_number(amount: i128) -> f64 {
    format!("{amount}e-{}", PRICE_SCALE.ilog10()).parse().unwrap_or(f64::MAX)
}
