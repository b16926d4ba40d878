//! Tells which lines are the rows of a table, and joins the lines of wrapped cells.

use std::collections::BTreeMap;

use super::{Fragment, Line, columns::Columns};
use crate::partlist::{Cell, Role, quantity::starts_with_digit};

/// The farthest that two lines of one cell lie apart.
const WRAP: f64 = 2.0;
/// The farthest that two rows lie apart, with room for an empty row between them.
const ROW_GAP: f64 = 10.0;
/// How many lines without a number can stand between two rows.
const LONGEST_PAUSE: usize = 12;

/// The part of a line that lies in the table.
struct Slice {
    line: usize,
    /// The index and the column of each fragment.
    places: Vec<(usize, usize)>,
    /// Whether it has a quantity or an item number, as only one line of a row does.
    is_anchor: bool,
    item: Option<u32>,
}

impl Slice {
    fn of(lines: &[Line], line: usize, columns: &Columns) -> Option<Self> {
        let places = columns.place(&lines[line].fragments);
        let is_inside = places.iter().any(|&(at, _)| !columns.is_outside(&lines[line].fragments[at]));
        let mut slice = is_inside.then_some(Self { line, places, is_anchor: false, item: None })?;
        let text = |role| slice.text(lines, columns.column(role));
        let is_number = |role| text(role).is_some_and(|text| starts_with_digit(text) && text.len() <= 12);
        let is_numbered = columns.column(Role::Quantity).or(columns.column(Role::Item)).is_some();
        (slice.is_anchor, slice.item) = (
            is_number(Role::Quantity) || is_number(Role::Item) || !is_numbered && text(Role::Code).is_some(),
            text(Role::Item).and_then(|item| item.parse().ok()),
        );
        Some(slice)
    }

    fn text<'l>(&self, lines: &'l [Line], column: Option<usize>) -> Option<&'l str> {
        let (at, _) = self.places.iter().find(|place| Some(place.1) == column)?;
        Some(&lines[self.line].fragments[*at].text)
    }
}

/// Takes the rows of the header at `index` out of the lines, nearest first.
pub(super) fn take_body(lines: &mut [Line], index: usize, columns: &Columns) -> Vec<Vec<Cell<'static>>> {
    let below = walk(lines, index, index + 1..lines.len(), columns);
    let above = walk(lines, index, (0..index).rev(), columns);
    // The other side may be a title block or the next table, but items are numbered away from their header.
    let merit = |slices: &[Slice]| {
        let items: Vec<u32> = slices.iter().filter_map(|slice| slice.item).collect();
        let anchors = slices.iter().filter(|slice| slice.is_anchor && slice.places.len() > 1).count();
        (items.len() > 1 && items[0] < items[1], items.first() == Some(&1), anchors)
    };
    if merit(&above) > merit(&below) {
        let mut rows = take_rows(lines, above.into_iter().rev().collect(), columns);
        rows.reverse();
        rows
    } else {
        take_rows(lines, below, columns)
    }
}

/// Takes the rows of a table whose header was on the page before.
pub(super) fn take_continuation(lines: &mut [Line], columns: &Columns) -> Vec<Vec<Cell<'static>>> {
    let is_row = |slice: &Slice| {
        let has = |role| slice.text(lines, columns.column(role)).is_some();
        let names_a_part = if columns.column(Role::Code).is_some() { has(Role::Code) } else { slice.places.len() > 1 };
        slice.is_anchor && has(Role::Quantity) && names_a_part
    };
    let first = (0..lines.len()).filter_map(|line| Slice::of(lines, line, columns)).find(is_row);
    let slices = first.map(|first| walk(lines, first.line, first.line..lines.len(), columns));
    take_rows(lines, slices.unwrap_or_default(), columns)
}

/// The slices from the line `from` on, until the table ends.
fn walk(lines: &[Line], from: usize, order: impl Iterator<Item = usize>, columns: &Columns) -> Vec<Slice> {
    let (mut slices, mut kept, mut last) = (Vec::new(), 0, lines[from].middle);
    let mut is_numbered = false;
    for line in order {
        let gap = (lines[line].middle - last).abs() / columns.height();
        if gap > ROW_GAP || slices.len() > kept + LONGEST_PAUSE {
            break;
        }
        let Some(slice) = Slice::of(lines, line, columns) else { continue };
        if columns.is_repeated_by(&lines[line].fragments, &slice.places) {
            break;
        }
        // A title block that adjoins the table has words where its rows have their item numbers.
        let item = slice.text(lines, columns.column(Role::Item));
        let is_foreign = is_numbered && item.is_some_and(|item| !starts_with_digit(item));
        is_numbered |= slice.item.is_some();
        if !is_foreign && (slice.is_anchor || kept == slices.len() && kept > 0 && gap <= WRAP) {
            kept = slices.len() + 1;
        }
        slices.push(slice);
        last = lines[line].middle;
    }
    slices.truncate(kept);
    slices
}

/// Takes slices, given from the top down, out of their lines as rows.
fn take_rows(lines: &mut [Line], slices: Vec<Slice>, columns: &Columns) -> Vec<Vec<Cell<'static>>> {
    let starts = row_starts(lines, &slices, columns);
    let mut rows: Vec<BTreeMap<usize, Fragment>> = Vec::new();
    for (slice, starts_row) in slices.iter().zip(starts) {
        if starts_row {
            rows.push(BTreeMap::new());
        }
        let Some(row) = rows.last_mut() else { continue };
        for (taken, &(at, column)) in slice.places.iter().enumerate() {
            let fragment = lines[slice.line].fragments.remove(at - taken);
            row.entry(column).and_modify(|cell| append(cell, &fragment)).or_insert(fragment);
        }
    }
    let cell = |(column, fragment): (usize, Fragment)| Cell::stored(&fragment.text, column, fragment.origin);
    rows.into_iter().map(|row| row.into_iter().filter_map(cell).collect()).collect()
}

/// For each slice, whether a row starts with it. The closest lines are joined first, and no row gets two anchors.
fn row_starts(lines: &[Line], slices: &[Slice], columns: &Columns) -> Vec<bool> {
    let gap = |at: usize| (lines[slices[at - 1].line].middle - lines[slices[at].line].middle) / columns.height();
    let code = |slice: &Slice| slice.text(lines, columns.column(Role::Code));
    let mut joints: Vec<usize> = (1..slices.len()).filter(|&at| gap(at) <= WRAP).collect();
    joints.sort_by_key(|&at| (gap(at) * 20.0).round() as i64);
    let mut starts = vec![true; slices.len()];
    for at in joints {
        let start = (0..at).rev().take(LONGEST_PAUSE).find(|&at| starts[at]);
        let end = (at + 1..=slices.len()).take(LONGEST_PAUSE).find(|&at| starts.get(at) != Some(&false));
        let (Some(start), Some(end)) = (start, end) else { continue };
        let (upper, lower) = (&slices[start..at], &slices[at..end]);
        let both_anchored = [upper, lower].iter().all(|row| row.iter().any(|slice| slice.is_anchor));
        // A code is wrapped at a hyphen. Any other second code is a row that lacks its quantity.
        let two_codes = upper.iter().rev().find_map(code).is_some_and(|code| !code.ends_with('-'))
            && lower.iter().find_map(code).is_some_and(|code| !code.starts_with('-'));
        starts[at] = both_anchored || two_codes;
    }
    starts
}

fn append(cell: &mut Fragment, more: &Fragment) {
    let is_same_line = (cell.middle - more.middle).abs() <= cell.height;
    let is_one_word = match is_same_line {
        true => cell.gap(more) < 0.1 * cell.height && more.left > cell.right - 0.5 * cell.height,
        false => cell.text.ends_with('-') || more.text.starts_with('-'),
    };
    if !is_one_word {
        cell.text.push(' ');
    }
    cell.text.push_str(&more.text);
    (cell.middle, cell.right) = (more.middle, more.right);
}
