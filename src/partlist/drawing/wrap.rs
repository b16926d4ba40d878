//! Joins the lines of wrapped cells into rows.
//!
//! A second line in the column of codes is either the rest of a code or a row that lacks its quantity. Where the two
//! lines may be one cell but not surely one word, a space joins them, and the reader of codes has the last word.

use std::collections::BTreeMap;

use super::{
    columns::Columns,
    fragment::{Fragment, Line},
    slice::{LONGEST_PAUSE, LOOSE_WRAP, Slice, WRAP, may_be_cut},
};
use crate::partlist::{Cell, Role};

/// Names begin with two letters, so `00-N` and `K00` are likelier the end of one.
fn is_like_an_ending(text: &str) -> bool {
    let is_of_a_code = |c: char| c.is_ascii_uppercase() || c.is_ascii_digit() || "-+*./".contains(c);
    text.chars().all(is_of_a_code) && !matches!(text.as_bytes(), [b'A'..=b'Z', b'A'..=b'Z', ..])
}

/// Takes slices, given from the top down, out of their lines as rows.
pub(super) fn take_rows(lines: &mut [Line], slices: Vec<Slice>, columns: &Columns) -> Vec<Vec<Cell<'static>>> {
    let joints = Table::new(lines, &slices, columns).joints();
    let mut rows: Vec<BTreeMap<usize, Fragment>> = Vec::new();
    for (slice, Joint { starts_row, mut continues_word }) in slices.iter().zip(joints) {
        if starts_row {
            rows.push(BTreeMap::new());
        }
        let Some(row) = rows.last_mut() else { continue };
        for (taken, &(at, column)) in slice.places.iter().enumerate() {
            let fragment = lines[slice.line].fragments.remove(at - taken);
            let is_cut = Some(column) == columns.column(Role::Code) && std::mem::take(&mut continues_word);
            row.entry(column).and_modify(|cell| append(cell, &fragment, is_cut)).or_insert(fragment);
        }
    }
    let cell = |(column, fragment): (usize, Fragment)| fragment.cell(column);
    rows.into_iter().map(|row| row.into_iter().filter_map(cell).collect()).collect()
}

/// How a slice hangs on those above it.
#[derive(Clone, Copy)]
struct Joint {
    starts_row: bool,
    /// Its code is the rest of the word above.
    continues_word: bool,
}

struct Table<'a> {
    lines: &'a [Line],
    slices: &'a [Slice],
    columns: &'a Columns,
    /// The width of the widest line in the column of codes.
    code_width: f64,
    /// The least distance between two rows, the header among them.
    row_pitch: f64,
    is_numbered: bool,
}

impl<'a> Table<'a> {
    fn new(lines: &'a [Line], slices: &'a [Slice], columns: &'a Columns) -> Self {
        let codes = slices.iter().filter_map(|slice| slice.fragment(lines, columns.column(Role::Code)));
        let anchors: Vec<_> = slices.iter().filter(|slice| slice.is_anchor).collect();
        let between_rows = anchors.windows(2).map(|pair| pair[0].gap(pair[1], lines, columns));
        let to_header = slices.iter().map(|it| (lines[it.line].middle - columns.middle()).abs() / columns.height());
        Self {
            lines,
            slices,
            columns,
            code_width: codes.map(Fragment::width).fold(0.0, f64::max),
            row_pitch: between_rows.chain(to_header).fold(f64::INFINITY, f64::min),
            is_numbered: slices.iter().any(|slice| slice.item.is_some()),
        }
    }

    fn code(&self, slice: &Slice) -> Option<&'a Fragment> {
        slice.fragment(self.lines, self.columns.column(Role::Code))
    }

    fn gap_above(&self, at: usize) -> f64 {
        self.slices[at].gap(&self.slices[at - 1], self.lines, self.columns)
    }

    /// The closest lines are joined first, and no row gets two anchors.
    fn joints(&self) -> Vec<Joint> {
        let slices = self.slices;
        let mut near: Vec<usize> = (1..slices.len()).filter(|&at| self.gap_above(at) <= LOOSE_WRAP).collect();
        // Among evenly spaced lines, the likeliest endings come first.
        near.sort_by_cached_key(|&at| {
            let code = self.code(&slices[at]).map(|code| (!is_like_an_ending(&code.text), code.text.len()));
            ((self.gap_above(at) * 20.0).round() as i64, code)
        });
        let mut joints = vec![Joint { starts_row: true, continues_word: false }; slices.len()];
        for at in near {
            let starts = |at: &usize| joints.get(*at).is_none_or(|joint| joint.starts_row);
            let start = (0..at).rev().take(LONGEST_PAUSE).find(starts);
            let end = (at + 1..=slices.len()).take(LONGEST_PAUSE).find(starts);
            let (Some(start), Some(end)) = (start, end) else { continue };
            if [start..at, at..end].into_iter().all(|row| slices[row].iter().any(|slice| slice.is_anchor)) {
                continue;
            }
            let has_code = |at: &usize| self.code(&slices[*at]).is_some();
            match (start..at).rev().find(has_code).zip((at..end).find(has_code)) {
                None => joints[at].starts_row = self.gap_above(at) > WRAP,
                Some((upper, lower)) => {
                    let Some(is_one_word) = self.one_cell(upper, lower, self.gap_above(at)) else { continue };
                    (joints[at].starts_row, joints[lower].continues_word) = (false, is_one_word);
                }
            }
        }
        joints
    }

    /// If the codes of two slices are lines of one cell, whether they are one word too.
    fn one_cell(&self, upper: usize, lower: usize, gap: f64) -> Option<bool> {
        let pair = [&self.slices[upper], &self.slices[lower]];
        let (first, second) = (self.code(pair[0])?, self.code(pair[1])?);
        if first.text.ends_with('-') || second.text.starts_with('-') && gap <= WRAP {
            return Some(true);
        }
        // A quantity such as `as needed` marks a row as well as a number does.
        if pair.iter().all(|slice| slice.fragment(self.lines, self.columns.column(Role::Quantity)).is_some()) {
            return None;
        }
        let (is_cut, is_ending) = (may_be_cut(first, self.code_width), is_like_an_ending(&second.text));
        let is_closer_than_rows = gap < 0.9 * self.row_pitch;
        if is_cut && (is_closer_than_rows || self.is_numbered) {
            return Some(is_ending && !first.text.contains(' '));
        }
        let has_bare_line = pair.iter().any(|slice| slice.places.len() == 1);
        (is_closer_than_rows && gap <= WRAP || is_cut && is_ending && has_bare_line).then_some(false)
    }
}

fn append(cell: &mut Fragment, more: &Fragment, is_cut: bool) {
    let is_same_line = (cell.middle - more.middle).abs() <= cell.height;
    let is_one_word = match is_same_line {
        true => cell.gap(more) < 0.1 * cell.height && more.left > cell.right - 0.5 * cell.height,
        false => is_cut || cell.text.ends_with('-') || more.text.starts_with('-'),
    };
    if !is_one_word {
        cell.text.push(' ');
    }
    cell.text.push_str(&more.text);
    (cell.middle, cell.right) = (more.middle, more.right);
}
