//! Tells from the words around a code that its row only mentions it: the row's part is made for it, or it is gone.

use super::candidate::Candidate;
use crate::catalog::{Scheme, SchemeKind};
use crate::lint::find::words_for;
use crate::lint::item::Reason;
use crate::partlist::{Cell, Role, Row};
use crate::words::{kinds, mentions, rows, statuses};

/// No more of a text is looked at on either side of a code.
const REACH: usize = 60;

/// Gives a reason to each code that the row only mentions.
pub fn mark(row: &Row<'_>, candidates: &mut [Candidate<'_, '_>]) {
    // In `for AX20/AY20` the word is about both. In Chinese one character may join them, and more are other words.
    let is_a_joint = |gap: &str| {
        let is_bare = !gap.contains(|it: char| it.is_ascii_alphanumeric())
            && gap.chars().filter(|it| it.is_alphabetic()).count() <= 1;
        is_bare && !gap.contains([':', '：', ')', '）']) || rows::AND.has(gap) || rows::OR.has(gap)
    };
    for at in 0..candidates.len() {
        let earlier = candidates[..at].last().filter(|it| it.gap_to(&candidates[at]).is_some_and(is_a_joint));
        candidates[at].reason = reason_before(candidates[at].before()).or(earlier.and_then(|it| it.reason));
    }
    // In `AX20/AY20 deleted` too.
    let mut later_reason = None;
    for at in (0..candidates.len()).rev() {
        let gap = candidates.get(at + 1).and_then(|later| candidates[at].gap_to(later));
        let is_paired = gap.is_some_and(|gap| ["/", "／", "&", "、"].contains(&gap.trim()));
        let candidate = &mut candidates[at];
        let made_part = || is_beside_a_made_part(row, candidate).then_some(Reason::MadePart);
        later_reason = reason_after(candidate.after()).or(later_reason.filter(|_| is_paired)).or_else(made_part);
        candidate.reason = candidate.reason.or(later_reason);
    }
    for at in 0..candidates.len() {
        if candidates[at].reason.is_none() && is_in_passing(row, &candidates[at], candidates) {
            candidates[at].reason = Some(Reason::InARemark);
        }
    }
}

/// Whether the words on either side of a name, such as a motor's, show that the row is about something else.
pub fn is_only_mentioned(before: &str, after: &str) -> bool {
    reason_before(before).or(reason_after(after)).is_some()
        || phrases(before, after).into_iter().any(|it| made_part_in(it).is_some())
}

/// What the text before a code says about it, as in `Foot for AX20`.
fn reason_before(before: &str) -> Option<Reason> {
    let before = Some(before.trim_end_matches([' ', '_', ':', '：'])).filter(|before| !before.is_empty())?;
    // In `AX20 deleted: AY20` the word is about the code before it.
    let follows_a_code = |rest: &str| rest.trim_end().ends_with(|last: char| last.is_ascii_digit());
    if let Some(rest) = mentions::REMOVED.strip_end(before).or_else(|| statuses::WITHDRAWN.strip_end(before)) {
        return (!follows_a_code(rest)).then_some(Reason::Removed);
    }
    // In `a quote for AX20` the part itself is asked for.
    let rest = mentions::BEFORE.strip_end(before)?;
    mentions::REQUESTS.strip_end(rest.trim_end()).is_none().then_some(Reason::GoesWith)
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

/// A remark explains its row. It orders a code only if it says nothing else, or the row's name leaves the code to it.
fn is_in_passing(row: &Row<'_>, candidate: &Candidate<'_, '_>, candidates: &[Candidate<'_, '_>]) -> bool {
    let is_a_remark = |it: &Candidate<'_, '_>| row.role_of(it.cell()) == Some(Role::Remark);
    if !is_a_remark(candidate) {
        return false;
    }
    let is_named_elsewhere = candidates.iter().any(|it| {
        !is_a_remark(it) && it.reason.is_none() && it.code != candidate.code && !candidate.sighting.is_bare()
    });
    let names = || [Role::Code, Role::Description].into_iter().filter_map(|role| row.get(role)).map(Cell::text);
    let kind = candidate.find().scheme.and_then(|scheme| words_for(scheme).first().copied());
    let is_of_its_kind = |name: &str| {
        kind.is_some_and(|kind| kind.occurs_in(name))
            && !name.contains(char::is_numeric)
            && made_part_in(name).is_none()
    };
    let tells_more = |text: &str| {
        mentions::LINKS.occurs_in(text)
            || mentions::BEFORE.occurs_in(text)
            || mentions::LIKE.occurs_in(text)
            || text.split_whitespace().count() > 3
    };
    let is_the_new_part = statuses::REPLACED.strip_end(candidate.before().trim_end()).is_some();
    let is_a_sentence = tells_more(head(candidate.before())) && !is_the_new_part;
    is_named_elsewhere && !is_the_new_part || is_a_sentence && names().next().is_some() && !names().any(is_of_its_kind)
}

/// Whether the code only qualifies the name of a made part, as in `Adapter plate AX20` and `AX20 bracket`.
fn is_beside_a_made_part(row: &Row<'_>, candidate: &Candidate<'_, '_>) -> bool {
    let Some(scheme) = candidate.find().scheme else { return false };
    if candidate.sighting.is_bare() {
        // A bare code among the remarks is the order code, unless the row's name says otherwise.
        let name = row.get(Role::Description).filter(|_| !candidate.is_own);
        return name.is_some_and(|name| names_another_part(scheme, name.text()));
    }
    let [before, after] = phrases(candidate.before(), candidate.after());
    // `Actuator AX20 full cover` has named its part already, and `AX20 AY12 bracket` is a kit.
    let is_named = words_for(scheme).iter().any(|kind| kind.strip_end(before).is_some());
    let is_printed = || {
        let is_a_mesh = candidate.after().rsplit_once('.').is_some_and(|(_, ending)| mentions::PRINTED.has(ending));
        is_a_mesh || row.cells().iter().any(|cell| mentions::PRINTED.has(cell.text()))
    };
    names_another_part(scheme, before) || !is_named && names_another_part(scheme, after) || is_printed()
}

/// The words right before a code and right after it, up to the nearest comma or bracket.
fn phrases<'t>(before: &'t str, after: &'t str) -> [&'t str; 2] {
    let before = &before[before.ceil_char_boundary(before.len().saturating_sub(REACH))..];
    let before = before.trim_end_matches([' ', '(', '（', ',', ':', '：']).rsplit(ends_a_phrase).next();
    let after = head(after).split(ends_a_phrase).next().unwrap_or_default();
    // A CAD name may end in a number, a version or the ending of its file.
    let after = after.split('.').next().unwrap_or(after).trim_end_matches(|it: char| !it.is_alphabetic());
    let after = after.strip_suffix(['v', 'V']).filter(|rest| rest.ends_with([' ', '_'])).unwrap_or(after);
    [before.unwrap_or_default(), if after.contains(char::is_numeric) { "" } else { after }]
}

/// Whether a part of this name cannot be one of the scheme. An accessory may well be called a plate or a holder.
fn names_another_part(scheme: &Scheme, name: &str) -> bool {
    let own_words = words_for(scheme);
    let is_a_holder = matches!(
        scheme.info.kind,
        Some(
            SchemeKind::ScrewSupport
                | SchemeKind::ShaftSupport
                | SchemeKind::NutHousing
                | SchemeKind::BushingUnit
                | SchemeKind::BushingHousing
        )
    );
    let is_own_name = |noun: &str| {
        own_words.iter().any(|kind| kind.has(noun))
            || is_a_holder && (mentions::HOLDERS.has(noun) || kinds::SUPPORT.has(noun))
    };
    scheme.info.kind.is_some_and(|kind| !kind.is_accessory())
        && made_part_in(name).is_some_and(|noun| !is_own_name(noun))
}

/// The last word of a name, if that is the word for a part which goes with a bought one.
fn made_part_in(name: &str) -> Option<&str> {
    let name = head(name).trim_end_matches(|it: char| !it.is_alphabetic());
    let name = mentions::SIDES.strip_end(name).unwrap_or(name).trim_end_matches(|it: char| !it.is_alphabetic());
    // In a Romance or a Slavic language the noun comes first.
    let leading = || mentions::LEADING_MADE_PARTS.strip_start(name).map(|rest| &name[..name.len() - rest.len()]);
    let whole_word = || {
        [&kinds::SUPPORT, &kinds::COUPLING, &mentions::MADE_PARTS_ALONE]
            .iter()
            .find_map(|it| Some(&name[it.strip_end(name)?.len()..]))
    };
    let noun = mentions::MADE_PARTS
        .ending_of(name)
        .or_else(|| mentions::HOLDERS.ending_of(name))
        .or_else(whole_word)
        .or_else(leading);
    noun.filter(|_| !mentions::LINKS.occurs_in(name))
}

fn head(text: &str) -> &str {
    &text[..text.floor_char_boundary(REACH)]
}

fn ends_a_phrase(character: char) -> bool {
    ",;:(+&\n，；：（、。".contains(character)
}
