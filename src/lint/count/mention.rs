//! Tells from the words around a code that its row only mentions it: the row's part goes with it, it is gone, or a
//! remark speaks of it.

use std::ops::Range;

use super::candidate::Candidate;
use super::named_after::{self, PartNames, head, names_of, tail};
use crate::catalog::{Catalog, Scheme};
use crate::lint::codes::Codes;
use crate::lint::find::{without_kind_words, words_for};
use crate::lint::item::Reason;
use crate::partlist::{Cell, Role, Row};
use crate::rules::Verdict;
use crate::words::{kinds, mentions, rows, statuses, units};

/// Gives a reason to each code that the words of its row only mention.
pub fn mark(catalog: &Catalog, row: &Row<'_>, candidates: &mut [Candidate<'_, '_>]) {
    // In `for AX20/AY20` the word is about both. In Chinese one character may join them, and more are other words.
    let is_a_joint = |gap: &str| {
        let is_a_mark = !gap.contains(|it: char| it.is_ascii_alphanumeric() || ":：)）".contains(it))
            && gap.chars().filter(|it| it.is_alphabetic()).count() <= 1;
        is_a_mark || rows::AND.has(gap) || rows::OR.has(gap)
    };
    for at in 0..candidates.len() {
        let it = &candidates[at];
        let earlier = candidates[..at].last().filter(|earlier| earlier.gap_to(it).is_some_and(is_a_joint));
        candidates[at].reason = reason_before(it.before(), it.find().scheme).or(earlier.and_then(|it| it.reason));
    }
    // In `AX20/AY20 deleted` too.
    let mut later_reason = None;
    for at in (0..candidates.len()).rev() {
        let gap = candidates.get(at + 1).and_then(|later| candidates[at].gap_to(later));
        let is_paired = gap.is_some_and(|gap| ["/", "／", "&", "、"].contains(&gap.trim()));
        later_reason = reason_after(candidates[at].after()).or(later_reason.filter(|_| is_paired));
        candidates[at].reason = candidates[at].reason.or(later_reason);
    }
    named_after::mark(catalog, row, candidates);
}

/// Whether a row orders the motor whose name stands at `place` in one of its cells.
pub fn orders_the_motor(row: &Row<'_>, cell: &Cell<'_>, place: Range<usize>) -> bool {
    let (before, after, names) = (&cell.text()[..place.start], &cell.text()[place.end..], PartNames::of_a_motor());
    let is_named_otherwise = || match row.role_of(cell) {
        Some(Role::Alternate | Role::Related | Role::Parent) => true,
        Some(Role::Code) => false,
        Some(Role::Remark) => !names_of(row, cell).any(|name| names.is_its_name(name)),
        _ => names_of(row, cell).any(|name| names.is_a_made_part(name)),
    };
    let is_for_it = || {
        let rest = without_kind_words(tail(before), &[&kinds::MOTOR]);
        // The maker's name may stand in between, as in `Bracket for Acme AB-01`.
        let mut leads = [Some(rest), rest.rsplit_once(' ').map(|(rest, _)| rest)].into_iter().flatten();
        leads.any(|lead| before_for(lead).is_some_and(|name| !names.is_its_name(name)))
    };
    let is_left_out = row.omission().is_some() || cell.is_struck() || row.quantity().total() == Some(0.0);
    !(is_left_out
        || reason_before(before, None).or_else(|| reason_after(after)).is_some()
        || is_for_it()
        || names.is_beside_a_made_part(before, after)
        || is_named_otherwise())
}

/// A remark orders a code only if nothing else in its row does, and it gives the code as the row's part.
pub fn mark_those_in_remarks(row: &Row<'_>, candidates: &mut [Candidate<'_, '_>], codes: &Codes<'_>) {
    let is_remark = |it: &Candidate<'_, '_>| row.role_of(it.cell()) == Some(Role::Remark);
    if !candidates.iter().any(is_remark) {
        return;
    }
    let elsewhere = candidates.iter().filter(|it| !is_remark(it) && it.reason.is_none());
    // A remark may well have the order code of a part whose name is only a model's.
    let is_only_a_model = elsewhere.map(|it| codes[it.code].verdict() == Verdict::Incomplete).min();
    for at in 0..candidates.len() {
        let it = &candidates[at];
        if it.reason.is_some() || !is_remark(it) {
            continue;
        }
        let earlier = candidates[..at].last().and_then(|earlier| Some((earlier, earlier.gap_to(it)?)));
        let is_given = match (is_only_a_model, earlier) {
            (Some(is_only_a_model), _) => is_only_a_model && it.sighting.is_bare(),
            (None, Some((earlier, gap))) if !gap.contains(char::is_alphabetic) => earlier.reason.is_none(),
            (None, _) => is_given_as_the_part(row, it, earlier.map_or(it.before(), |(_, gap)| gap)),
        };
        candidates[at].reason = (!is_given).then_some(Reason::InRemark);
    }
}

/// `Use AX20` and `NSK AX20` give a row's part, and so does any remark in a row that is named for that kind of part.
fn is_given_as_the_part(row: &Row<'_>, candidate: &Candidate<'_, '_>, lead: &str) -> bool {
    let Some(scheme) = candidate.find().scheme else { return true };
    let (names, lead) = (PartNames::of(scheme), tail(lead).trim_end());
    let lead = without_kind_words(lead.strip_suffix(scheme.info.maker.as_str()).unwrap_or(lead), &words_for(scheme));
    let is_introduced = !lead.contains(char::is_alphabetic)
        || is_a_count(lead)
        || mentions::INTRODUCTIONS.strip_end(lead).or_else(|| statuses::REPLACED.strip_end(lead)).is_some();
    let is_spoken_of = mentions::IS.strip_start(head(candidate.after())).is_some();
    let mut row_names = names_of(row, candidate.cell()).peekable();
    is_introduced && !is_spoken_of || row_names.peek().is_none() || row_names.any(|name| names.is_its_name(name))
}

/// What the text before a code says about it, as in `Foot for AX20`.
fn reason_before(before: &str, scheme: Option<&Scheme>) -> Option<Reason> {
    let before = Some(before.trim_end_matches([' ', '_', ':', '：'])).filter(|before| !before.is_empty())?;
    // In `AX20 deleted: AY20` the word is about the code before it.
    let follows_a_code = |rest: &str| rest.trim_end().ends_with(|last: char| last.is_ascii_digit());
    let lead_in = without_a_count(before);
    match [&mentions::REMOVED, &mentions::NOT_WANTED, &statuses::WITHDRAWN].iter().find_map(|it| it.strip_end(lead_in))
    {
        Some(rest) => (!follows_a_code(rest)).then_some(Reason::Removed),
        None => {
            let is_for_it = before_for(before).is_some() || is_for_a_described_part(before, scheme);
            is_for_it.then_some(Reason::GoesWith)
        }
    }
}

/// A text without the article and the count at its end, as `cancel` is of `cancel the 2 pcs`.
fn without_a_count(text: &str) -> &str {
    let figure = units::PIECES.strip_end(text).unwrap_or(text).trim_end();
    let rest = figure.trim_end_matches(|it: char| it.is_ascii_digit());
    let rest = if rest.len() < figure.len() { rest.trim_end_matches([' ', ':', '：']) } else { text };
    mentions::ARTICLES.strip_end(rest).map_or(rest, str::trim_end)
}

/// What stands before a closing word such as `for`. In `a quote for AX20` the part itself is asked for.
fn before_for(text: &str) -> Option<&str> {
    mentions::BEFORE.strip_end(text).filter(|rest| mentions::REQUESTS.strip_end(rest.trim_end()).is_none())
}

/// As in `Foot for 2x NSK actuator AX20`. In `Block for linear guide AX20` the code is the block's own.
fn is_for_a_described_part(before: &str, scheme: Option<&Scheme>) -> bool {
    let Some(scheme) = scheme else { return false };
    let (kinds, maker) = (words_for(scheme), scheme.info.maker.as_str());
    let closest = &kinds[..kinds.len().min(1)];
    let mut rest = tail(before);
    for _ in 0..2 {
        rest = without_kind_words(rest.trim_end().strip_suffix(maker).unwrap_or(rest), closest);
    }
    if let Some(count) = rest.rsplit(' ').next().filter(|word| is_a_count(word) || mentions::ARTICLES.has(word)) {
        rest = rest[..rest.len() - count.len()].trim_end();
    }
    let is_own_kind = |name: &str| kinds.iter().any(|kind| kind.strip_end(name.trim_end()).is_some());
    before_for(rest).is_some_and(|name| name.contains(char::is_alphabetic) && !is_own_kind(name))
}

/// As `2x` is.
fn is_a_count(word: &str) -> bool {
    word.strip_suffix(['x', '×']).is_some_and(|figure| figure.parse::<u8>().is_ok())
}

/// What the text after a code says about it, as in `AX20 is deleted` and `AX20用`.
fn reason_after(after: &str) -> Option<Reason> {
    let after = after.trim_start_matches([' ', '_', '-', ':', '：', '(', '（', ')', '）']);
    if !after.starts_with(char::is_alphabetic) {
        return None;
    }
    let said = mentions::IS.strip_start(after).unwrap_or(after);
    let is_withdrawn =
        statuses::WITHDRAWN.strip_start(said).is_some_and(|rest| !rest.trim_start().starts_with(char::is_alphabetic));
    if is_withdrawn || mentions::REMOVED.strip_start(said).or(statuses::REPLACED.strip_start(said)).is_some() {
        return Some(Reason::Removed);
    }
    let is_for_it = mentions::AFTER.strip_start(after).is_some() && mentions::PURPOSE.strip_start(after).is_none();
    is_for_it.then_some(Reason::GoesWith)
}
