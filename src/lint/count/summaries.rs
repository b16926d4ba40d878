//! A sheet that repeats the other sheets of its workbook, so that each part would be bought twice.

use std::ops::Range;

use foldhash::HashMap;

use crate::lint::item::{Items, Pieces, Reason};
use crate::partlist::{Location, Omission};
use crate::words::rows;

/// Finds the sheet whose totals are those of all others together, and gives the index of its first item. If its name
/// calls it a summary, its items are no longer ordered. `lists` has the items of each list of the file.
pub fn set_aside(lists: &[Range<usize>], items: &mut Items<'_>) -> Option<usize> {
    let sheet = |list: &Range<usize>| match items.list[list.clone()].first()?.location() {
        Location::Sheet { sheet, .. } => Some((list.clone(), sheet)),
        _ => None,
    };
    let sheets: Vec<_> = lists.iter().filter_map(sheet).collect();
    if sheets.len() < 2 {
        return None;
    }
    let totals = |list: Range<usize>| {
        let mut totals = HashMap::<String, f64>::default();
        for (at, count) in list.filter_map(|at| Some((at, items.list[at].pieces.count()?))) {
            *totals.entry(items.code(at).name()).or_default() += count;
        }
        totals
    };
    let all = totals(0..items.list.len());
    let is_named = |name: &str| rows::SUMMARY.occurs_in(name) || rows::TOTAL.occurs_in(name);
    let repeats = |(list, name): &&(Range<usize>, String)| {
        let own = totals(list.clone());
        own.len() == all.len()
            && (own.len() > 1 || is_named(name))
            && own.iter().all(|(code, total)| all[code] == 2.0 * total)
    };
    let (list, name) = sheets.iter().filter(repeats).max_by_key(|(_, name)| is_named(name))?;
    for item in items.list[list.clone()].iter_mut().filter(|item| is_named(name) && item.pieces.is_ordered()) {
        item.pieces = Pieces::NotOrdered(Reason::Row(Omission::Subtotal));
    }
    Some(list.start)
}
