//! Reads a house number as the code that it stands for, and adds what the company's item list says about a code.

use super::record::{Check, unknown};
use crate::catalog::{HouseItem, HouseItems, HouseStatus};
use crate::message::message;
use crate::rules::{Diagnostic, registry};

/// `check` gives the verdict on an order code.
pub fn with_item<'c>(items: &'c HouseItems, input: &str, check: impl FnOnce(&str) -> Check<'c>) -> Check<'c> {
    let numbered = items.with_number(input);
    let mut check = match numbered {
        None => check(input),
        Some(item) if item.code.is_empty() => {
            let message = message!("the item list gives no order code for {number}", number = item.number);
            unknown(input, registry::UNKNOWN_CODE.finding(message), Vec::new())
        }
        Some(item) => {
            let mut check = Check { input: input.to_owned(), ..check(&item.code) };
            // The places of the findings are in the code, and the input is its number.
            check.diagnostics.iter_mut().for_each(|found| (found.span, found.labels) = (None, Vec::new()));
            check
        }
    };
    check.item = numbered.or_else(|| items.with_code(check.code.as_deref().unwrap_or(input)));
    check.diagnostics.extend(check.item.and_then(status_finding));
    check
}

/// The finding on an item that should not be bought.
pub fn status_finding(item: &HouseItem) -> Option<Diagnostic> {
    let number = &item.number;
    match item.status? {
        HouseStatus::Preferred => None,
        HouseStatus::PhaseOut => {
            Some(registry::ITEM_PHASED_OUT.finding(message!("item {number} is being phased out", number)))
        }
        HouseStatus::Blocked => {
            Some(registry::ITEM_BLOCKED.finding(message!("item {number} is blocked, and must not be ordered", number)))
        }
    }
}
