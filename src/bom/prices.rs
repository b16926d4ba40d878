//! What a bill costs, by the company's item list.

use std::collections::BTreeMap;

use super::{Bill, BillLine, BillTotal};
use crate::catalog::{HouseItem, PRICE_SCALE};
use crate::message::{join_and, message};
use crate::rules::registry;

impl BillLine {
    /// The price of all its pieces. A line that ships inside another costs nothing of its own.
    pub(crate) fn amount(&self) -> Option<f64> {
        exact_amount(self.item.as_ref().filter(|_| !self.included)?, self.quantity).map(as_number)
    }
}

/// An exact sum of prices in each currency.
#[derive(Default)]
pub struct PriceSums(BTreeMap<Option<String>, i128>);

impl PriceSums {
    /// Adds `count` pieces, and says whether they have a price.
    pub fn add(&mut self, item: &HouseItem, count: u64) -> bool {
        let Some(amount) = exact_amount(item, count) else { return false };
        let sum = self.0.entry(item.currency.clone()).or_default();
        *sum = sum.saturating_add(amount);
        true
    }

    pub fn totals(self) -> Vec<BillTotal> {
        self.0.into_iter().map(|(currency, amount)| BillTotal { currency, amount: as_number(amount) }).collect()
    }
}

fn exact_amount(item: &HouseItem, count: u64) -> Option<i128> {
    item.exact_price?.checked_mul(count.into())
}

/// The bill with a total for each currency, and a note on the lines that those leave out.
pub fn add_up_prices(mut bill: Bill) -> Bill {
    if !bill.has_item_list {
        return bill;
    }
    let (mut sums, mut unpriced) = (PriceSums::default(), Vec::new());
    for line in bill.lines.iter().filter(|line| !line.included) {
        if !line.item.as_ref().is_some_and(|item| sums.add(item, line.quantity)) {
            unpriced.push(&line.code);
        }
    }
    if !unpriced.is_empty() {
        let message = message!(
            "the item list has no price for {codes}, so the total is not complete",
            codes = join_and(&unpriced)
        );
        bill.diagnostics.push(registry::PRICE_MISSING.finding(message).into());
    }
    bill.totals = sums.totals();
    bill
}

/// The number nearest to an exact amount. Going by its digits rounds once, where a division would round twice.
fn as_number(amount: i128) -> f64 {
    format!("{amount}e-{}", PRICE_SCALE.ilog10()).parse().unwrap_or(f64::MAX)
}
