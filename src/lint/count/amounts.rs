//! How many of an ordered code a row orders: its quantity, joined with the counts and the lengths in its cells.

use super::candidate::{Assumed, Candidate};
use super::in_words::{self, Count, Wording};
use crate::catalog::Figures;
use crate::lint::codes::Codes;
use crate::lint::find::words_for;
use crate::lint::item::{Pieces, Reason};
use crate::partlist::{Doubt, Guess, Quantity, Role, Row, RowKind, number_at_start, pack_size_in};
use crate::words::units;

/// A rail or a shaft is no shorter than this, so a smaller quantity is not its length.
const SHORTEST_LENGTH: f64 = 100.0;

/// Beside a column of quantities, the figure in `AX20 x 30` is more likely a size.
const LARGEST_TIMES: f64 = 12.0;

/// How many of its part a row orders, by its marks and its columns alone.
pub fn pieces_of(row: &Row<'_>) -> Pieces {
    row.omission().map_or_else(|| stated_by(row), |omission| Pieces::NotOrdered(Reason::Row(omission)))
}

fn stated_by(row: &Row<'_>) -> Pieces {
    match row.quantity() {
        Quantity::Count { total, .. } => Pieces::Count(total),
        Quantity::Unclear(_) | Quantity::Length(_) => Pieces::Unclear,
        Quantity::Absent if row.kind() == RowKind::Item && !row.is_title() => Pieces::Unstated,
        Quantity::Absent => Pieces::Noted,
    }
}

/// Gives each code of a row its pieces.
pub fn decide(row: &Row<'_>, candidates: &mut [Candidate<'_, '_>], codes: &Codes<'_>) {
    let counts = in_words::counts(row, candidates);
    let ordered = candidates.iter().filter(|it| it.is_ordered()).count();
    let is_counted = |at: &usize| candidates[*at].is_ordered();
    let sum = (0..counts.len()).filter(is_counted).map(|at| counts[at].map_or(1.0, |count| count.pieces)).sum();
    let shares = (ordered > 1 && row.quantity() == Quantity::Unclear(Doubt::NotACount))
        .then(|| shares(row, candidates))
        .flatten();
    let mut shares = shares.unwrap_or_default().into_iter();
    for (at, it) in candidates.iter_mut().enumerate().filter(|(_, it)| !it.is_repeat) {
        if let Some(reason) = it.reason {
            it.pieces = Pieces::NotOrdered(reason);
            continue;
        }
        let length = || {
            let code = &codes[it.code];
            let figures = Figures::new(code.scheme()?, code.trusted_values());
            ["rail_length_mm", "length_mm"]
                .into_iter()
                .find_map(|name| figures.number(name))
                .filter(|length| *length > 0.0)
        };
        let count = counts.get(at).copied().flatten();
        let (pieces, assumed) = match (row.quantity(), count, shares.next()) {
            (.., Some(share)) => (Some(share), None),
            (Quantity::Absent, Some(count), _) => in_prose(row, count),
            (Quantity::Length(all), ..) => {
                let pieces =
                    length().map(|length| all / length).filter(|pieces| (pieces - pieces.round()).abs() < 1e-6);
                (pieces.map(f64::round), pieces.map(|_| Assumed::CutFromLength))
            }
            (Quantity::Count { total, .. }, ..) if ordered == 2 && row.guesses().contains(&Guess::Pairs) => {
                (Some(total / 2.0), Some(Assumed::OneOfEachPair))
            }
            (Quantity::Count { each, total }, Some(count), _) if is_a_count_beside_a_column(count, ordered) => {
                beside_a_column(count, each, total, (ordered > 1).then_some(sum))
            }
            (Quantity::Count { each, total }, ..) if !row.states_its_unit() => match pack_size(row, it)
                .or_else(|| remarked_pack_size(row).filter(|size| each % size != 0.0))
                .or_else(|| described_count(row).filter(|count| *count != each && *count != total))
            {
                Some(size) => (Some(if each % size == 0.0 { total } else { total * size }), Some(Assumed::Packs)),
                None if each >= SHORTEST_LENGTH && length().is_some_and(|length| each % length == 0.0) => {
                    (None, Some(Assumed::NoLength))
                }
                None => (None, None),
            },
            _ => (None, None),
        };
        it.pieces = pieces.map_or_else(|| stated_by(row), Pieces::Count);
        it.is_counted_in_words = pieces.is_some() && row.quantity() == Quantity::Absent;
        it.assumed = assumed.or(it.assumed);
    }
}

fn in_prose(row: &Row<'_>, count: Count) -> (Option<f64>, Option<Assumed>) {
    let assumed = match count.wording {
        // On a drawing, such a figure is the number of a balloon or of a note.
        Wording::Doubtful if !row.is_in_order() => return (None, None),
        Wording::Doubtful => Some(Assumed::Count),
        Wording::Per => Some(Assumed::NotMultiplied),
        Wording::Unit | Wording::Times | Wording::Number => None,
    };
    (row.multiplier().map(|times| count.pieces * times), assumed)
}

fn is_a_count_beside_a_column(count: Count, ordered: usize) -> bool {
    match count.wording {
        Wording::Unit | Wording::Per => true,
        Wording::Times => count.pieces <= LARGEST_TIMES,
        Wording::Number | Wording::Doubtful => ordered > 1,
    }
}

/// The count of a code whose row has a quantity too. `kit` is the sum of the counts, if the row orders several codes.
fn beside_a_column(count: Count, each: f64, total: f64, kit: Option<f64>) -> (Option<f64>, Option<Assumed>) {
    let (per_kit, doubt) = (count.pieces, Some(Assumed::CountAndQuantity));
    match kit {
        // The quantity may be the pieces of the kit, added up.
        Some(sum) if each == sum => (Some(per_kit * total / each), doubt),
        Some(_) => (Some(per_kit * total), (count.wording == Wording::Doubtful).then_some(Assumed::Count)),
        None if [1.0, each, total].contains(&per_kit) => (None, None),
        None if each % per_kit == 0.0 => (None, doubt.filter(|_| count.wording != Wording::Per)),
        None => (Some(per_kit * total), doubt),
    }
}

/// The size of a pack that the code's cell or the description names.
fn pack_size(row: &Row<'_>, candidate: &Candidate<'_, '_>) -> Option<f64> {
    let description = row.get(Role::Description).map_or("", |cell| cell.text());
    let texts = [candidate.before(), candidate.after(), description];
    texts.into_iter().filter(|text| text.bytes().any(|byte| byte.is_ascii_digit())).find_map(pack_size_in)
}

/// The size of a pack that the remark names, as in `sold in packs of 4`.
fn remarked_pack_size(row: &Row<'_>) -> Option<f64> {
    let remark = row.get(Role::Remark)?.text();
    remark.contains(|it: char| it.is_ascii_digit()).then(|| pack_size_in(remark))?
}

/// The count that ends a description in brackets, as in `Bushing (4 pcs)`.
fn described_count(row: &Row<'_>) -> Option<f64> {
    let (_, inside) = row.get(Role::Description)?.text().strip_suffix([')', '）'])?.rsplit_once(['(', '（'])?;
    number_at_start(inside).filter(|(count, unit)| *count > 1.0 && units::PIECES.has(unit)).map(|(count, _)| count)
}

/// The counts of a quantity such as `2 rails + 4 blocks`, in the order of the row's ordered codes.
fn shares(row: &Row<'_>, candidates: &[Candidate<'_, '_>]) -> Option<Vec<f64>> {
    let parts = row
        .get(Role::Quantity)?
        .text()
        .split(['+', '/', ',', ';', '&', '\n', '、'])
        .map(|part| number_at_start(part.trim()));
    let mut parts: Vec<_> = parts.collect::<Option<_>>()?;
    let ordered = || candidates.iter().filter(|it| it.is_ordered());
    if parts.len() != ordered().count() {
        return None;
    }
    let is_named = |rest: &str| rest.contains(char::is_alphabetic) && !units::PIECES.has(rest);
    let times = row.multiplier()?;
    let share = |candidate: &Candidate<'_, '_>| {
        let kinds = words_for(candidate.find().scheme?);
        let named = kinds.iter().find_map(|kind| parts.iter().position(|(_, rest)| kind.occurs_in(rest)));
        let at = named.or((!is_named(parts[0].1)).then_some(0))?;
        Some(parts.remove(at).0 * times)
    };
    ordered().map(share).collect()
}
