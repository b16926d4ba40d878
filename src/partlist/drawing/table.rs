//! Tells which lines belong to a table.

use super::{
    columns::Columns,
    fragment::Line,
    slice::{LONGEST_PAUSE, Slice, WRAP},
    wrap::take_rows,
};
use crate::partlist::{Cell, Role, layout::starts_with_digit};

/// The farthest that two rows lie apart, with room for an empty row between them.
const ROW_GAP: f64 = 10.0;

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
    let slices: Vec<_> = (0..lines.len()).filter_map(|line| Slice::of(lines, line, columns)).collect();
    let has = |at: usize, role| slices[at].text(lines, columns.column(role)).is_some();
    let is_just_below = |at: usize| at > 0 && slices[at].gap(&slices[at - 1], lines, columns) <= WRAP;
    let is_row = |&at: &usize| {
        let names_a_part = match columns.column(Role::Code) {
            // A quantity may stand between the two lines of its code.
            Some(_) => has(at, Role::Code) || is_just_below(at) && has(at - 1, Role::Code),
            None => slices[at].places.len() > 1,
        };
        slices[at].is_anchor && has(at, Role::Quantity) && names_a_part
    };
    let continues = |at: usize| {
        let is_centred = !has(at, Role::Code) && is_just_below(at);
        !slices[at - 1].is_anchor && (is_centred || slices[at].may_share_a_code(&slices[at - 1], lines, columns))
    };
    let top = |row: usize| (1..=row).rev().find(|&at| !continues(at)).unwrap_or(0);
    let first = (0..slices.len()).find(is_row).map(|row| slices[top(row)].line);
    let slices = first.map(|first| walk(lines, first, first..lines.len(), columns));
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
        let is_wrapped = |last: &Slice| gap <= WRAP || slice.may_share_a_code(last, lines, columns);
        if !is_foreign && (slice.is_anchor || kept == slices.len() && slices.last().is_some_and(is_wrapped)) {
            kept = slices.len() + 1;
        }
        slices.push(slice);
        last = lines[line].middle;
    }
    slices.truncate(kept);
    slices
}
