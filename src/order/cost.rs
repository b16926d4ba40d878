//! What an order costs, by the company's item list.

use super::record::{LineStatus, OrderCost, OrderLine, OrderPart};
use crate::bom::PriceSums;
use crate::catalog::{HouseItem, HouseItems, HouseStatus};

/// Gives each listed part its item, whether or not its series is covered, and adds up those that can be ordered.
pub fn price<'c>(items: &'c HouseItems, lines: &mut [OrderLine<'c>]) -> OrderCost {
    let (mut sums, mut unpriced_lines) = (PriceSums::default(), 0);
    for line in lines {
        let mut is_priced = true;
        // A line of prose has no key.
        for part in line.parts.iter_mut().filter(|part| !part.key.is_empty()) {
            let written = &part.written;
            part.item = part.item.or_else(|| items.with_number(written)).or_else(|| items.with_code(written));
            is_priced &= pieces_to_buy(part).is_some_and(|(item, count)| sums.add(item, count));
        }
        unpriced_lines += usize::from(!is_priced);
    }
    OrderCost { totals: sums.totals(), unpriced_lines }
}

fn pieces_to_buy<'c>(part: &OrderPart<'c>) -> Option<(&'c HouseItem, u64)> {
    let item = part.item.filter(|item| item.status != Some(HouseStatus::Blocked))?;
    let count = part.quantity.as_ref()?.as_number().filter(|count| count.fract() == 0.0 && *count >= 0.0)?;
    (part.status <= LineStatus::Confirm).then_some((item, count as u64))
}
