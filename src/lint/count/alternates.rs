//! Codes that a row offers in place of its own, or that its marks and columns set aside.

use super::candidate::{Assumed, Candidate};
use crate::catalog::SchemeKind;
use crate::lint::item::Reason;
use crate::partlist::{Omission, Role, Row};
use crate::words::{self, WordList, rows};

/// A longer text between two codes is a sentence of its own.
const LONGEST_GAP: usize = 40;

/// Gives a reason to each code that is struck out, hidden, in a column that orders nothing, or offered as an alternate.
pub fn mark(row: &Row<'_>, candidates: &mut [Candidate<'_, '_>]) {
    let has_a_shown_code = candidates.iter().any(|it| !it.cell().is_hidden());
    for at in 0..candidates.len() {
        let (it, earlier) = (&candidates[at], candidates[..at].last());
        candidates[at].reason = match row.role_of(it.cell()) {
            _ if it.cell().is_struck() => Some(Reason::Struck),
            _ if it.cell().is_hidden() && has_a_shown_code => Some(Reason::HiddenColumn),
            Some(Role::Alternate) => Some(Reason::Alternate),
            Some(Role::Related | Role::Parent | Role::AlternateOf) => Some(Reason::GoesWith),
            _ if is_offered_instead(it, earlier) => Some(Reason::Alternate),
            _ => continue,
        };
    }
    if candidates.len() > 1 {
        question_the_rest(candidates);
        question_rival_columns(row, candidates);
    }
}

/// What a row's own omission means for one of its codes. A new code beside a struck one is its replacement.
pub fn omission_of(row: &Row<'_>, candidate: &Candidate<'_, '_>, candidates: &[Candidate<'_, '_>]) -> Option<Omission> {
    let omission = row.omission()?;
    let mut struck = candidates.iter().filter(|it| it.cell().is_struck()).peekable();
    let replaces = omission == Omission::Struck
        && !candidate.cell().is_struck()
        && row.get(Role::Quantity).is_some_and(|cell| !cell.is_struck())
        && struck.peek().is_some()
        && struck.all(|it| it.sighting.typed() != candidate.sighting.typed());
    (!replaces).then_some(omission)
}

/// As in `AX20 or AY20`, `alt.: AY20` and `AY20 (alternative)`.
fn is_offered_instead(it: &Candidate<'_, '_>, earlier: Option<&Candidate<'_, '_>>) -> bool {
    if it.sighting.is_bare() {
        return false;
    }
    let before = it.before().trim_end_matches(|last: char| !last.is_alphanumeric());
    let gap = earlier.and_then(|earlier| earlier.gap_to(it)).filter(|gap| gap.len() <= LONGEST_GAP);
    let leads = |words: &WordList| {
        let opens_the_gap =
            gap.and_then(|gap| words.strip_start(gap)).is_some_and(|rest| !rest.contains([',', ';', ')', '+']));
        opens_the_gap || words.strip_end(before).is_some()
    };
    let follows = it.after().trim_start().starts_with(['(', '（'])
        && rows::ALTERNATE
            .strip_start(it.after())
            .is_some_and(|rest| rest.trim_start_matches('.').starts_with([')', '）']));
    let ends_its_cell = !it.after().contains(char::is_numeric)
        && rows::ALTERNATE
            .strip_end(it.after())
            .is_some_and(|rest| rows::AS.has(rest) || !rest.contains(char::is_alphabetic));
    let goes_on = earlier.zip(gap).is_some_and(|(earlier, gap)| {
        let is_listed = earlier.reason == Some(Reason::Alternate) && [",", "/", "、", "，"].contains(&gap.trim());
        (is_listed || rows::OR_BETWEEN_CODES.has(gap)) && are_rivals(earlier, it)
    });
    leads(&rows::OR) || leads(&rows::ALTERNATE) || follows || ends_its_cell || goes_on
}

/// Whether two codes are of one kind that does not come in pairs, as fixed and free supports do.
fn are_rivals(one: &Candidate<'_, '_>, other: &Candidate<'_, '_>) -> bool {
    rival_kind(one).is_some() && rival_kind(one) == rival_kind(other)
}

pub fn rival_kind(candidate: &Candidate<'_, '_>) -> Option<SchemeKind> {
    candidate.find().scheme?.info.kind.filter(|kind| *kind != SchemeKind::ScrewSupport && !kind.is_accessory())
}

/// `AX12/15` is most likely a size still to be chosen, and in `AX20 + AX21 or AY20 + AY21` the word reaches further than
/// one code. Neither is certain.
fn question_the_rest(candidates: &mut [Candidate<'_, '_>]) {
    let is_open = |it: &Candidate<'_, '_>| matches!(it.reason, None | Some(Reason::Alternate));
    for at in 1..candidates.len() {
        let (earlier, it) = (&candidates[at - 1], &candidates[at]);
        let Some(gap) = earlier.gap_to(it).map(str::trim).filter(|_| it.reason.is_none()) else { continue };
        let is_slashed = ["/", "／", "|"].contains(&gap)
            && is_open(earlier)
            && (are_rivals(earlier, it) || are_sizes_of_one_part(earlier, it));
        let goes_with_an_alternate = earlier.reason == Some(Reason::Alternate) && ["+", "/", "&"].contains(&gap);
        let next =
            candidates.get(at + 1).filter(|next| next.reason == Some(Reason::Alternate) && it.gap_to(next).is_some());
        let is_amid_a_choice = gap == "," && are_rivals(earlier, it) && next.is_some_and(|next| are_rivals(it, next));
        if ["->", "=>", "→", "⇒"].contains(&gap) && earlier.reason.is_none() && are_rivals(earlier, it) {
            (candidates[at - 1].reason, candidates[at].assumed) = (Some(Reason::Removed), Some(Assumed::Successor));
        } else if is_slashed || goes_with_an_alternate || is_amid_a_choice {
            (candidates[at].reason, candidates[at].assumed) = (Some(Reason::Alternate), Some(Assumed::Alternate));
        }
    }
}

/// As in `AX12/15` and `AX12/AX15`, but not in `AX12/AY12`.
fn are_sizes_of_one_part(one: &Candidate<'_, '_>, other: &Candidate<'_, '_>) -> bool {
    let series = |it: &Candidate<'_, '_>| it.find().text.to_uppercase().replace(|it: char| !it.is_alphabetic(), "");
    series(one) == series(other)
}

/// Two parts of one kind in two columns, with one quantity for the row, are most likely a first and a second choice.
/// A code that only repeats the first is dropped later, whatever it is marked as here.
fn question_rival_columns(row: &Row<'_>, candidates: &mut [Candidate<'_, '_>]) {
    let is_a_choice = |it: &Candidate<'_, '_>| {
        it.sighting.is_bare() && it.reason.is_none() && matches!(row.role_of(it.cell()), None | Some(Role::Code))
    };
    let Some(first) = candidates.iter().position(is_a_choice).filter(|_| row.quantity().total().is_some()) else {
        return;
    };
    let letters = |it: &Candidate<'_, '_>| words::fold(&it.find().text);
    for at in first + 1..candidates.len() {
        let (first, it) = (&candidates[first], &candidates[at]);
        let is_in_full = letters(it).starts_with(&letters(first));
        if is_a_choice(it) && it.is_own == first.is_own && are_rivals(first, it) && !is_in_full {
            (candidates[at].reason, candidates[at].assumed) = (Some(Reason::Alternate), Some(Assumed::Alternate));
        }
    }
}
