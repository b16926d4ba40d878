//! The one place that decides which of the codes in a row it orders.

use super::candidate::{Assumed, Candidate};
use super::{alternates, mention};
use crate::catalog::Catalog;
use crate::check::Check;
use crate::lint::codes::Codes;
use crate::lint::find::Confidence;
use crate::lint::item::Reason;
use crate::partlist::Row;
use crate::rules::Verdict;

/// A row with more codes than this is a text, in which a code that is repeated is not worth the search.
const MOST_COMPARED: usize = 64;

/// Gives each code that is not ordered its reason.
pub fn decide(catalog: &Catalog, row: &Row<'_>, candidates: &mut [Candidate<'_, '_>], codes: &Codes<'_>) {
    mention::mark(catalog, row, candidates);
    alternates::mark(row, candidates);
    if candidates.len() > 1 {
        mark_those_beside_the_part_number(candidates, codes);
    }
    mention::mark_those_in_remarks(row, candidates, codes);
    if candidates.len() > 1 {
        mark_repeats(candidates, codes);
    }
    for at in 0..candidates.len() {
        if row.omission().is_some() && matches!(candidates[at].reason, None | Some(Reason::Removed | Reason::Alternate))
        {
            let omission = alternates::omission_of(row, &candidates[at], candidates);
            candidates[at].reason = omission.map(Reason::Row).or(candidates[at].reason);
            candidates[at].assumed = omission.is_none().then_some(Assumed::Replacement);
        }
    }
}

/// Where the part number is a code, the description and the remarks only name the parts that go with it.
fn mark_those_beside_the_part_number(candidates: &mut [Candidate<'_, '_>], codes: &Codes<'_>) {
    let is_own = |it: &Candidate<'_, '_>| it.is_own && it.reason.is_none();
    let Some(own_column) = candidates.iter().find(|it| is_own(it)).map(|it| it.cell().column()) else { return };
    for it in candidates {
        if !is_own(it) && it.cell().column() != own_column {
            it.reason = it.reason.or(Some(Reason::BesideThePartNumber));
        }
        // `MCM06` in `MCM06 cover` names a family, and is not worth a record.
        it.is_repeat = it.reason.is_some_and(|reason| reason != Reason::Alternate)
            && it.find().confidence != Confidence::Sure
            && codes[it.code].verdict() == Verdict::Incomplete;
    }
}

/// A description often repeats the row's code, in full or only its beginning. The fullest one is kept.
fn mark_repeats(candidates: &mut [Candidate<'_, '_>], codes: &Codes<'_>) {
    let left: Vec<_> = (0..candidates.len()).filter(|at| !candidates[*at].is_repeat).collect();
    if left.len() > MOST_COMPARED {
        return;
    }
    let checks: Vec<_> = left.iter().map(|at| codes[candidates[*at].code].check()).collect();
    let rank = |at: usize| (candidates[left[at]].reason.is_some(), at);
    let repeats = |at: usize, other: usize| {
        let (brief, fuller) = (&checks[at], &checks[other]);
        if fuller.code.as_ref().unwrap_or(&fuller.input) == brief.code.as_ref().unwrap_or(&brief.input) {
            return rank(other) < rank(at);
        }
        let (all, some) = (fuller.fields.values, brief.fields.values);
        let is_within = fuller.scheme == brief.scheme && all.only(some.known()) == some;
        let is_first = all != some || rank(other) < rank(at);
        let is_incomplete = brief.verdict == Verdict::Incomplete;
        // A name in one column begins the code in another, as `AX20` does `AX20H-400mm`.
        let is_its_name = || {
            let kind = |check: &Check<'_>| check.fields.scheme.map(|scheme| scheme.info.kind);
            let (name, code) = (letters(&brief.input), letters(&fuller.input));
            candidates[left[at]].cell().column() != candidates[left[other]].cell().column()
                && (is_incomplete || kind(brief) == kind(fuller))
                && code.len() > name.len()
                && code.starts_with(&name)
        };
        rank(other).0 <= rank(at).0 && (is_incomplete && is_within && is_first || is_its_name())
    };
    let repeated: Vec<_> = (0..left.len()).filter(|at| (0..left.len()).any(|other| repeats(*at, other))).collect();
    repeated.into_iter().for_each(|at| candidates[left[at]].is_repeat = true);
}

fn letters(code: &str) -> String {
    code.chars().filter(|it| it.is_alphanumeric()).flat_map(char::to_uppercase).collect()
}
