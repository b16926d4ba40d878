//! Tells from the words around a code that its row only mentions it: the row's part is made for it, or it is gone.

use super::candidate::Candidate;
use crate::catalog::{Catalog, RoleKind, Scheme};
use crate::lint::find::words_for;
use crate::lint::item::Reason;
use crate::partlist::{Role, Row};
use crate::words::{mentions, statuses};

/// No more of a text is looked at on either side of a code.
const REACH: usize = 60;

/// Gives a reason to each code that the row only mentions.
pub fn mark(catalog: &Catalog, row: &Row<'_>, candidates: &mut [Candidate<'_, '_>]) {
    // In `for AX20/AY20` the word is about both. In Chinese one character may join them, and more are other words.
    let is_a_joint = |gap: &str| {
        !gap.contains(|it: char| it.is_ascii_alphanumeric()) && gap.chars().filter(|it| it.is_alphabetic()).count() <= 1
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
        later_reason = reason_after(candidates[at].after()).or(later_reason.filter(|_| is_paired));
        let candidate = &mut candidates[at];
        let made_part = || is_beside_a_made_part(catalog, row, candidate).then_some(Reason::MadePart);
        candidate.reason = candidate.reason.or(later_reason).or_else(made_part);
    }
}

/// What the text before a code says about it, as in `Foot for AX20`.
fn reason_before(before: &str) -> Option<Reason> {
    let before = Some(before.trim_end_matches([' ', '_', ':', '：'])).filter(|before| !before.is_empty())?;
    // In `AX20 deleted: AY20` the word is about the code before it.
    let follows_a_code = |rest: &str| rest.trim_end().ends_with(|last: char| last.is_ascii_digit());
    match mentions::REMOVED.strip_end(before).or_else(|| statuses::WITHDRAWN.strip_end(before)) {
        Some(rest) => (!follows_a_code(rest)).then_some(Reason::Removed),
        None => mentions::BEFORE.strip_end(before).map(|_| Reason::GoesWith),
    }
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

/// Whether the code only qualifies the name of a made part, as in `Adapter plate AX20` and `AX20 bracket`.
fn is_beside_a_made_part(catalog: &Catalog, row: &Row<'_>, candidate: &Candidate<'_, '_>) -> bool {
    let Some(scheme) = candidate.find().scheme else { return false };
    if candidate.sighting.is_bare() {
        // A bare code among the remarks is the order code, unless the row's name says otherwise.
        let name = row.get(Role::Description).filter(|_| !candidate.is_own);
        return name.is_some_and(|name| names_a_made_part(catalog, scheme, name.text()));
    }
    let before = candidate.before();
    let before = &before[before.ceil_char_boundary(before.len().saturating_sub(REACH))..];
    let before = before.trim_end_matches([' ', '(', '（', ',', ':', '：']).rsplit(ends_a_phrase).next();
    let after = head(candidate.after()).split(ends_a_phrase).next();
    // `Actuator AX20 full cover` has named its part already, and `AX20 AY12 bracket` is a kit.
    let is_named = before.is_some_and(|phrase| words_for(scheme).iter().any(|kind| kind.strip_end(phrase).is_some()));
    let after = after.filter(|phrase| !is_named && !phrase.contains(char::is_numeric));
    [before, after].into_iter().flatten().any(|phrase| names_a_made_part(catalog, scheme, phrase))
}

/// Whether a part of this name cannot be one of the scheme. An accessory may well be called a plate or a holder.
fn names_a_made_part(catalog: &Catalog, scheme: &Scheme, name: &str) -> bool {
    let name = head(name).trim_end_matches(|it: char| !it.is_alphabetic());
    let Some(noun) = mentions::MADE_PARTS.ending_of(name) else { return false };
    !mentions::LINKS.occurs_in(name)
        && !words_for(scheme).iter().any(|kind| kind.has(noun))
        && !is_an_accessory(catalog, scheme)
}

/// Whether some body takes the scheme's parts as accessories.
pub fn is_an_accessory(catalog: &Catalog, scheme: &Scheme) -> bool {
    catalog.bodies_taking(scheme.name()).any(|body| {
        let mut roles = body.fits.iter().filter(|fit| fit.part == scheme.name()).filter_map(|fit| body.role(&fit.role));
        roles.any(|role| role.kind == RoleKind::Accessory)
    })
}

fn head(text: &str) -> &str {
    &text[..text.floor_char_boundary(REACH)]
}

fn ends_a_phrase(character: char) -> bool {
    ",;:(+&\n，；：（、。".contains(character)
}
