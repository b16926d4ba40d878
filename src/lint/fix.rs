//! The one fault that can be fixed without knowing what was meant: a look-alike character.

use std::ops::Range;

use crate::catalog::Catalog;
use crate::check::{self, Form};
use crate::grammar::Tolerance;
use crate::grammar::fold::{Folded, Offsets};
use crate::partlist::{Cell, Edit, Row};
use crate::rules::Verdict;

/// Each code or model that `text` becomes when look-alike characters are exchanged, as it would be typed.
pub fn corrections(catalog: &Catalog, text: &Folded) -> Vec<Folded> {
    let mut found = Vec::<Folded>::new();
    check::each_reading(catalog, text, Tolerance::LookAlikes, |reading, corrected| {
        let is_sound = reading.form != Form::CutShort && reading.verdict != Verdict::Invalid;
        if is_sound && found.iter().all(|known| known.bytes() != corrected.bytes()) {
            found.push(*corrected);
        }
        false
    });
    found
}

/// The characters of `typed` to exchange, each with its replacement. Empty unless there is just one way to fix it.
fn exchanges(catalog: &Catalog, typed: &str) -> Vec<(Range<usize>, char)> {
    let Some(text) = Folded::new(typed) else { return Vec::new() };
    let [corrected] = corrections(catalog, &text)[..] else { return Vec::new() };
    let offsets = Offsets::new(typed);
    text.differences(&corrected).map(|at| (offsets.typed(at..at + 1), char::from(corrected.bytes()[at]))).collect()
}

/// The edits that fix the code `typed`, which stands in a cell from the byte `start` on. Only a text file has any.
pub fn edits(catalog: &Catalog, row: &Row<'_>, cell: &Cell<'_>, start: usize, typed: &str) -> Vec<Edit> {
    let edit = |(span, meant): (Range<usize>, char)| {
        Some(Edit::new(row.span(cell, start + span.start..start + span.end)?, meant))
    };
    exchanges(catalog, typed).into_iter().filter_map(edit).collect()
}
