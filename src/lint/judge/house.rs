//! Holds a row's house number against the order code beside it.

use crate::catalog::Catalog;
use crate::check::status_finding;
use crate::lint::codes::Code;
use crate::lint::find::numbered_item;
use crate::message::message;
use crate::partlist::Row;
use crate::rules::{Diagnostic, registry};

/// What the item list has against a row that orders `code`, beyond what it has against that code itself.
pub fn contradiction(catalog: &Catalog, row: &Row<'_>, code: &Code<'_>) -> Option<Diagnostic> {
    let (_, item) = numbered_item(catalog, row).filter(|(_, item)| !item.code.is_empty())?;
    let check = code.check();
    if check.item == Some(item) {
        return None;
    }
    match catalog.check(&item.number).code == check.code {
        // The code has several house numbers, and the row names one that is not the first choice.
        true => status_finding(item),
        false => Some(registry::ITEM_MISMATCH.finding(message!(
            "the item list has {number} as {code}",
            number = item.number,
            code = item.code
        ))),
    }
}
