//! Adds up the lines of an order that are the same part.

use std::collections::HashMap;

use super::record::{LineStatus, OrderLine, PurchaseLine};
use crate::grammar::{Value, rounded};

/// The parts by maker, each maker's in the customer's order. Those that were not checked come last.
pub fn add_up(lines: &[OrderLine<'_>]) -> Vec<PurchaseLine> {
    let (mut purchase, mut places) = (Vec::<PurchaseLine>::new(), HashMap::new());
    let count = |quantity: &Option<Value>| quantity.as_ref().and_then(Value::as_number);
    for line in lines {
        for part in line.parts.iter().filter(|part| !part.key.is_empty()) {
            // One quantity that cannot be read must not hide the sum of those that can.
            let at = match part.quantity {
                Some(_) => *places.entry(part.key.as_str()).or_insert(purchase.len()),
                None => purchase.len(),
            };
            let Some(known) = purchase.get_mut(at) else {
                purchase.push(PurchaseLine {
                    maker: part.maker.clone(),
                    code: part.code.as_ref().unwrap_or(&part.written).clone(),
                    description: part.description.clone(),
                    quantity: part.quantity.clone(),
                    status: part.status,
                    message: part.message.clone(),
                    locations: line.location.iter().cloned().collect(),
                });
                continue;
            };
            let sum = count(&known.quantity).zip(count(&part.quantity)).map(|(one, other)| rounded(one + other, 12));
            known.quantity = sum.map(Value::Number);
            known.locations.extend(line.location.clone());
            if part.status > known.status {
                (known.status, known.message) = (part.status, part.message.clone());
            }
        }
    }
    purchase.sort_by_cached_key(|line| {
        (line.status == LineStatus::Other, line.maker.is_none(), line.maker.as_ref().map(|maker| maker.to_lowercase()))
    });
    purchase
}
