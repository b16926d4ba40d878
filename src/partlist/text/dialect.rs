//! Works out how a text file divides its lines into cells.

use std::collections::BTreeMap;

use super::split::{Dialect, Splitter, has_table_rule};
use crate::partlist::{layout::Vocabulary, location::Origin};

/// These count on the evidence of even columns alone. Of equals, the last wins.
const USUAL_SEPARATORS: [char; 4] = [',', '|', ';', '\t'];
/// These occur in codes and prose too, so they count only where they reveal a header.
const RARE_SEPARATORS: [char; 10] = [' ', ':', '~', '^', '!', '#', '\x1f', '，', '；', '│'];
const SAMPLE_BYTES: usize = 1 << 16;
const SAMPLE_ROWS: usize = 200;

/// The file's dialect, and whether a header bears it out.
pub fn detect(text: &str, vocabulary: &Vocabulary) -> (Dialect, bool) {
    if let Some(separator) = declared_separator(text) {
        return (Dialect::Separated(separator), true);
    }
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let candidates = RARE_SEPARATORS.iter().chain(&USUAL_SEPARATORS).filter(|&&separator| sample.contains(separator));
    let best = candidates
        .map(|&separator| (Fit::of(sample, separator, vocabulary), separator))
        .filter(|(fit, separator)| match USUAL_SEPARATORS.contains(separator) {
            true => fit.roles > 0 || fit.even_rows * 2 > fit.rows,
            false => fit.roles > 1 && fit.even_rows * 10 >= fit.rows * 9 && fit.header_is_even,
        })
        .max_by_key(|(fit, _)| (fit.roles, fit.even_rows));
    let aligned = aligned(sample, vocabulary);
    match best {
        Some((fit, separator)) if fit.roles > 1 && fit.even_rows * 2 > fit.rows && !"| ".contains(separator) => {
            (Dialect::Separated(separator), true)
        }
        _ if has_table_rule(text) => (Dialect::Markdown, false),
        Some((fit, separator)) if aligned.is_none() || fit.roles > 1 && separator != ' ' => {
            (Dialect::Separated(separator), fit.roles > 0)
        }
        _ => (aligned.unwrap_or(Dialect::Lines), false),
    }
}

/// Excel's first line `sep=;`.
fn declared_separator(text: &str) -> Option<char> {
    let mut rest = text.strip_prefix("sep=")?.chars();
    rest.next().filter(|&separator| !"\"\r\n".contains(separator) && matches!(rest.next(), Some('\r' | '\n')))
}

/// How well a separator explains a sample.
#[derive(Default)]
struct Fit {
    /// Roles in the best header of two or more cells.
    roles: usize,
    rows: usize,
    /// Rows of the commonest width above one.
    even_rows: usize,
    header_is_even: bool,
}

impl Fit {
    fn of(sample: &str, separator: char, vocabulary: &Vocabulary) -> Self {
        let dialect = Dialect::Separated(separator);
        let (mut splitter, mut cells) = (Splitter::new(sample, &dialect), Vec::new());
        let (mut fit, mut widths, mut header_width) = (Self::default(), BTreeMap::new(), 0);
        while let Some(row) = splitter.fill(&mut cells).filter(|_| fit.rows < SAMPLE_ROWS) {
            fit.rows += 1;
            let Some(width @ 2..) = row.width else { continue };
            *widths.entry(width).or_insert(0) += 1;
            let roles = vocabulary.header(&cells, false).map_or(0, |header| header.roles());
            if roles > fit.roles {
                (fit.roles, header_width) = (roles, width);
            }
        }
        fit.even_rows = widths.values().copied().max().unwrap_or(0);
        fit.header_is_even = widths.get(&header_width) == Some(&fit.even_rows);
        fit
    }
}

/// The columns of the first header whose headings stand two or more spaces apart.
fn aligned(sample: &str, vocabulary: &Vocabulary) -> Option<Dialect> {
    let dialect = Dialect::Aligned(Vec::new());
    let (mut splitter, mut cells) = (Splitter::new(sample, &dialect), Vec::new());
    for _ in 0..SAMPLE_ROWS {
        let start = splitter.fill(&mut cells)?.place.start.offset;
        if vocabulary.header(&cells, true).is_some_and(|header| header.roles() > 1) {
            let extents = cells.iter().filter_map(|cell| {
                let Origin::Text { offset } = cell.origin else { return None };
                let left = sample[start..offset].chars().count();
                Some((left, left + cell.text().chars().count()))
            });
            return Some(Dialect::Aligned(extents.collect()));
        }
    }
    None
}
