//! Counts that stand beside a code in its own cell: `4x AX20`, `AX20, 4 pcs`, `two AX20` and `AX20两套`.

use std::ops::Range;

use super::candidate::Candidate;
use crate::partlist::{Cell, Role, Row, number_at_start, pack_size_in};
use crate::words::{headings, mentions, numbers, qualifiers, rows, units};

/// No more of a text is looked at on either side of a code.
const REACH: usize = 80;

/// With no unit, a larger figure is more likely a length or a year.
const LARGEST_BARE_COUNT: f64 = 99.0;

/// A count in a text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Count {
    pub pieces: f64,
    pub wording: Wording,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wording {
    /// `4 pcs`, `4x` or `Qty: 4`.
    Unit,
    /// `x4`, which after a rail or a shaft may be a length.
    Times,
    /// `two`, or a figure in the middle of a sentence.
    Number,
    /// `4 pcs per axis`.
    Per,
    /// A figure that may as well be an item number or a size.
    Doubtful,
}

/// A count with its place in the text between two codes.
struct Placed {
    count: Count,
    place: Range<usize>,
}

/// The count of each code of a row. It is empty if the row has a quantity and all codes stand alone in their cells.
pub fn counts(row: &Row<'_>, candidates: &[Candidate<'_, '_>]) -> Vec<Option<Count>> {
    let is_in_a_table = row.header().is_some_and(|header| header.column(Role::Quantity).is_some());
    if is_in_a_table && candidates.iter().all(|it| it.sighting.is_bare()) {
        return Vec::new();
    }
    let cells = candidates.chunk_by(|one, next| one.cell().column() == next.cell().column());
    let mut counts: Vec<_> = cells.flat_map(counts_in_a_cell).collect();
    if is_in_a_table {
        return counts;
    }
    // A sentence may have been cut into cells at its commas: `AX20, 2 off, and 1,200 pcs AY20`.
    for (at, it) in candidates.iter().enumerate() {
        let column = it.cell().column();
        let has_no_code =
            |cell: &&Cell<'_>| candidates.get(at + 1).is_none_or(|next| next.cell().column() > cell.column());
        let next = row.cell(column + 1).filter(has_no_code).map(|cell| cell.text().trim_start_matches('"'));
        let worded = next.and_then(|text| with_a_unit(text).or_else(|| after_a_sign(text)));
        let is_cut = it.before().bytes().take_while(u8::is_ascii_digit).count() == 3
            && column
                .checked_sub(1)
                .and_then(|before| row.cell(before))
                .is_some_and(|cell| cell.text().ends_with(char::is_numeric));
        counts[at] = counts[at].filter(|_| !is_cut).or(worded.map(|(count, _)| count));
    }
    counts
}

fn counts_in_a_cell(codes: &[Candidate<'_, '_>]) -> Vec<Option<Count>> {
    let (before, after) = (codes[0].before(), codes[codes.len() - 1].after());
    let before = &before[before.ceil_char_boundary(before.len().saturating_sub(REACH))..];
    let between = codes.windows(2).map(|pair| pair[0].gap_to(&pair[1]).unwrap_or_default());
    let gaps: Vec<_> =
        [before].into_iter().chain(between).chain([&after[..after.floor_char_boundary(REACH)]]).collect();
    let found: Vec<_> = gaps.iter().enumerate().map(|(at, gap)| counts_in(gap, at > 0, at < codes.len())).collect();
    // Where nothing else tells, a writer who puts the first count before its code does so with all.
    let writes_counts_first = found[0].iter().any(|it| leads(before, it));
    let mut counts = vec![None::<Count>; codes.len()];
    for (at, (gap, found)) in gaps.iter().zip(&found).enumerate() {
        for placed in found {
            let (is_of_earlier, is_of_later) = (at > 0 && trails(gap, placed), at < codes.len() && leads(gap, placed));
            let is_parted = |text: &str| text.contains(ends_a_clause) || rows::AND.occurs_in(text);
            let owner = match (
                is_of_earlier,
                is_of_later,
                is_parted(&gap[..placed.place.start]),
                is_parted(&gap[placed.place.end..]),
            ) {
                (false, false, ..) => continue,
                (true, false, ..) | (true, true, false, true) => at - 1,
                (false, true, ..) | (true, true, true, false) => at,
                _ => at - usize::from(!writes_counts_first),
            };
            counts[owner] = Some(counts[owner].map_or(placed.count, |first| of_two(first, placed.count)));
        }
    }
    for at in 0..codes.len() {
        let clause = gaps[at + 1].split(['.', ';', '\n']).next().unwrap_or_default();
        let is_per = qualifiers::PER.places(clause).any(|it| !clause[it.end..].trim().is_empty())
            || rows::EACH_WITH.occurs_in(before);
        counts[at] = counts[at].map(|count| if is_per { Count { wording: Wording::Per, ..count } } else { count });
    }
    // In `2x BK12/BF12` and `BK12+BF12, 2 sets` the count is that of both.
    // So it is in `4 each of AX20 and AY20`.
    let is_for_each = || [gaps[0], gaps[codes.len()]].iter().any(|gap| qualifiers::EACH.occurs_in(gap));
    let is_a_joint = |gap: &str| ["", "/", "／", "+", "&"].contains(&gap) || rows::AND.has(gap) && is_for_each();
    let joints: Vec<_> = (1..codes.len()).filter(|at| is_a_joint(gaps[*at])).collect();
    joints.iter().for_each(|&at| counts[at] = counts[at].or(counts[at - 1]));
    joints.iter().rev().for_each(|&at| counts[at - 1] = counts[at - 1].or(counts[at]));
    counts
}

/// The count of a code that has two. A bare figure yields to one with a unit, as the number of the line `1 AX20 2 pcs` does.
fn of_two(first: Count, second: Count) -> Count {
    match (first.wording, second.wording) {
        (Wording::Unit | Wording::Times, Wording::Doubtful) => first,
        (Wording::Doubtful, Wording::Unit | Wording::Times) => second,
        _ if first.pieces == second.pieces => second,
        _ => Count { wording: Wording::Doubtful, ..second },
    }
}

fn ends_a_clause(character: char) -> bool {
    ",;+&\n，；、。".contains(character)
}

/// Whether a count may be that of the code after it: only words that describe the part stand between them.
fn leads(gap: &str, placed: &Placed) -> bool {
    let rest = &gap[placed.place.end..];
    let words = rest.split_whitespace().filter(|word| word.contains(char::is_alphanumeric)).count();
    let is_linked = mentions::LINKS.occurs_in(rest) && !rows::FILLERS.has(rest) || rest.contains(". ") && words > 0;
    let is_parted = rest.trim_start_matches([',', '，']).contains(ends_a_clause) && words > 0 || rest.contains('\n');
    let counts_something_else = placed.count.wording == Wording::Number && rest.contains(char::is_numeric);
    !(is_linked || is_parted || words > 4 || counts_something_else)
}

/// Whether a count may be that of the code before it: it ends its clause, or stands right after the code.
fn trails(gap: &str, placed: &Placed) -> bool {
    let (before, rest) = (&gap[..placed.place.start], &gap[placed.place.end..]);
    let clause = rest.split(|it| ends_a_clause(it) || matches!(it, '.' | ')' | '）')).next().unwrap_or_default();
    let goes_on =
        [&qualifiers::PER, &mentions::BEFORE, &rows::AND, &rows::OR].iter().any(|it| it.strip_start(clause).is_some());
    let ends = !clause.contains(char::is_alphanumeric) || goes_on;
    // A particle may stand in between, as in `AX20を8個`.
    let is_next =
        (!before.contains(char::is_alphanumeric) || rows::FILLERS.has(before)) && !before.contains(['+', '&']);
    let has_its_unit = placed.count.wording == Wording::Unit && !gap[placed.place.clone()].ends_with(['x', 'X', '×']);
    placed.count.wording != Wording::Number
        && !before.contains('\n')
        && (ends && !before.contains(". ") && (is_next || !rows::AND.occurs_in(before))
            || is_next && has_its_unit && !before.contains(ends_a_clause))
}

/// The counts in the text before, between or after codes.
fn counts_in(gap: &str, follows_a_code: bool, precedes_a_code: bool) -> Vec<Placed> {
    let (mut found, mut from) = (Vec::new(), 0);
    for (at, _) in gap.char_indices() {
        let before = &gap[..at];
        // The figures of `M5x20` and `2.5` begin no count, and neither does the last letter of a word.
        let is_inside = before.ends_with(|it: char| it.is_alphanumeric() && it < '\u{2e80}' || it.is_numeric())
            || before.strip_suffix(['.', ',', '-', '/']).is_some_and(|rest| {
                rest.ends_with(char::is_numeric)
                    || rest.is_empty()
                        && follows_a_code
                        && !before.ends_with(',')
                        && !gap[at..].contains(char::is_alphabetic)
            });
        let ends_a_large_number = || {
            let before = before.trim_end_matches([' ', '-']);
            let before = rows::AND.strip_end(before).map_or(before, str::trim_end);
            numbers::LARGER.strip_end(before).is_some() || numbers::TEN.strip_end(before).is_some()
        };
        if at < from
            || is_inside
            || gap[at..].starts_with(|first: char| !first.is_alphanumeric() && !"×*".contains(first))
        {
            continue;
        }
        let is_a_number = || number_at_start(&gap[at..]).is_some();
        if is_a_number() && ends_a_large_number() {
            continue;
        }
        let bare = || bare_count(gap, at, follows_a_code, precedes_a_code);
        if let Some((count, rest)) = with_a_unit(&gap[at..]).or_else(|| after_a_sign(&gap[at..])).or_else(bare) {
            from = gap.len() - rest.len();
            found.push(Placed { count, place: at..from });
        }
    }
    found
}

/// `4 pcs`, `4x`, `two sets`, `2 pairs` or `3 packs of 4`, and the rest of the text.
fn with_a_unit(text: &str) -> Option<(Count, &str)> {
    let (number, rest) = number_at_start(text)?;
    let unit = rest.trim_start_matches([' ', '\u{a0}']);
    let count = |pieces, wording| Count { pieces, wording };
    if let Some(rest) = unit.strip_prefix(['x', 'X', '×', '*']).filter(|rest| !rest.starts_with(char::is_alphabetic)) {
        return (!rest.trim_start().starts_with(char::is_numeric)).then_some((count(number, Wording::Unit), rest));
    }
    if !unit.starts_with(char::is_alphabetic) {
        return None;
    }
    if let Some(rest) = units::PACKS.strip_start(unit) {
        let size = rows::FILLERS.strip_start(rest).and_then(|rest| number_at_start(rest.trim_start()));
        return Some(size.map_or((count(number, Wording::Doubtful), rest), |(size, rest)| {
            (count(number * size, Wording::Unit), rest)
        }));
    }
    let units = [
        (&units::PIECES, count(number, Wording::Unit)),
        (&units::DOZENS, count(12.0 * number, Wording::Unit)),
        (&units::PAIRS, count(2.0 * number, Wording::Doubtful)),
    ];
    let (count, rest) = units
        .into_iter()
        .find_map(|(unit, count)| Some((count, unit.strip_start(text[text.len() - rest.len()..].trim_start())?)))?;
    // `10 pcs/bag` is the size of a pack.
    let is_a_size = pack_size_in(&text[..text.floor_char_boundary(text.len() - rest.len() + 12)]) == Some(number);
    (!is_a_size).then_some((count, rest.strip_prefix('.').unwrap_or(rest)))
}

/// `x4` or `Qty: 4`, and the rest of the text.
fn after_a_sign(text: &str) -> Option<(Count, &str)> {
    let named = headings::QUANTITY.strip_start(text).filter(|_| text.starts_with(char::is_alphabetic));
    let (figure, wording) = match named {
        Some(rest) => (rest.trim_start_matches([' ', '.', ':', '：', '=', '"']), Wording::Unit),
        None => (text.strip_prefix(['x', 'X', '×', '*', 'х'])?.trim_start(), Wording::Times),
    };
    let (pieces, rest) = number_at_start(figure).filter(|_| figure.starts_with(char::is_numeric))?;
    if let Some(rest) = units::PIECES.strip_start(rest).filter(|_| !rest.starts_with(['x', 'X', '×', ',', ';'])) {
        return Some((Count { pieces, wording: Wording::Unit }, rest));
    }
    let has_decimals = rest.strip_prefix(['.', ',']).is_some_and(|rest| rest.starts_with(char::is_numeric));
    let is_a_measure = has_decimals
        || rest.starts_with(|it: char| it.is_ascii_alphabetic())
        || units::MILLIMETRES.strip_start(rest).is_some();
    (!is_a_measure && (wording == Wording::Unit || pieces <= LARGEST_BARE_COUNT))
        .then_some((Count { pieces, wording }, rest))
}

/// A number without a unit: right before a code, before the code's name, or at the very end after a code.
fn bare_count(gap: &str, at: usize, follows_a_code: bool, precedes_a_code: bool) -> Option<(Count, &str)> {
    let (before, text) = (gap[..at].trim_end(), &gap[at..]);
    let (pieces, rest) = number_at_start(text).filter(|(number, _)| (1.0..1_000.0).contains(number))?;
    let is_figure = text.starts_with(char::is_numeric);
    let is_a_name =
        [&headings::ITEM, &headings::PLACE, &headings::OTHER, &headings::LENGTH, &headings::STROKE, &headings::LEAD]
            .iter()
            .any(|it| it.strip_end(before.trim_end_matches(['.', ':'])).is_some());
    let measures =
        [&units::MILLIMETRES, &units::METRES, &units::INCHES, &units::OTHER, &headings::MULTIPLIER, &headings::PLACE];
    if is_a_name || before.ends_with('#') || measures.iter().any(|unit| unit.strip_start(rest).is_some()) {
        return None;
    }
    let has_words = |text: &str| text.contains(char::is_alphanumeric);
    let wording = if precedes_a_code && rest.starts_with(' ') && !rest.trim_start().starts_with(['-', ':', '|']) {
        // At the start of a line it may number the line.
        let is_in_a_sentence =
            has_words(before) || follows_a_code && before.contains(ends_a_clause) || before.ends_with(['-', '*', '•']);
        if !is_figure || is_in_a_sentence && pieces <= LARGEST_BARE_COUNT { Wording::Number } else { Wording::Doubtful }
    } else if is_figure
        && pieces <= LARGEST_BARE_COUNT
        && follows_a_code
        && (!precedes_a_code || before.ends_with('(') && rest.starts_with(')'))
        && !has_words(before)
        && !has_words(rest)
        && gap.starts_with([' ', ':', '：', '\t', ','])
    {
        if before.ends_with([':', '：', '=']) { Wording::Times } else { Wording::Doubtful }
    } else {
        return None;
    };
    Some((Count { pieces, wording }, rest))
}
