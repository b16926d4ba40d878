//! Tells a part from one that is only named after it, as `AX20 riser` and `Adapter plate AX20` are.

use super::candidate::Candidate;
use crate::catalog::{Catalog, RoleKind, Scheme, SchemeKind};
use crate::lint::find::words_for;
use crate::lint::item::Reason;
use crate::partlist::{Cell, Role, Row};
use crate::words::{WordList, kinds, mentions, rows};

/// No more of a text is looked at on either side of a code.
const REACH: usize = 60;

/// A row with more cells is no part list's, and the rest are not searched for a material.
const MOST_CELLS_ASKED: usize = 64;

/// Fewer letters before a noun make another word of it, and no compound: `amount` is no mount.
const SHORTEST_STEM: usize = 3;

/// What the parts of one scheme may be called.
pub struct PartNames {
    kinds: Vec<&'static WordList>,
    holder: Holder,
    /// It is sold with covers and brackets, so `Actuator AX20 full cover` is the actuator.
    has_options: bool,
}

/// Whether a word such as `bracket` or `holder` names the part itself.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Holder {
    Never,
    /// A `bearing mount` is a support unit, and a `motor mount` is not.
    WithItsKind,
    Always,
}

/// Gives a reason to each code that only qualifies the name of another part.
pub fn mark(catalog: &Catalog, row: &Row<'_>, candidates: &mut [Candidate<'_, '_>]) {
    let mut first = 0;
    while first < candidates.len() {
        let further = candidates[first..].windows(2).take_while(|pair| share_their_words(&pair[0], &pair[1]));
        let last = first + further.count();
        if qualify_a_made_part(catalog, row, candidates, first, last) {
            candidates[first..=last].iter_mut().for_each(|it| it.reason = it.reason.or(Some(Reason::MadePart)));
        }
        first = last + 1;
    }
}

/// As in `AX20/AY20 risers`.
fn share_their_words(one: &Candidate<'_, '_>, next: &Candidate<'_, '_>) -> bool {
    let kind = |it: &Candidate<'_, '_>| it.find().scheme.map(|scheme| scheme.info.kind);
    let is_a_joint = |gap: &str| gap.chars().all(|it| " /／&_-".contains(it)) || rows::AND.has(gap);
    kind(one) == kind(next) && one.gap_to(next).is_some_and(is_a_joint)
}

/// Whether the codes from `first` to `last` stand in the name of a made part, or in another cell of such a part's row.
fn qualify_a_made_part(catalog: &Catalog, row: &Row<'_>, all: &[Candidate<'_, '_>], first: usize, last: usize) -> bool {
    let it = &all[first];
    let Some(scheme) = it.find().scheme.filter(|_| !(it.is_own && it.sighting.is_bare())) else { return false };
    let names = PartNames::of(scheme);
    let from_earlier = all[..first].last().and_then(|earlier| earlier.gap_to(it));
    let to_later = all.get(last + 1).and_then(|later| all[last].gap_to(later));
    // In `AX20 cover AY20` the word names the next code, and `AX20 AY12 bracket` lists the pieces of a kit.
    let is_in_a_kit = from_earlier.is_some_and(|gap| gap.chars().all(|it| " +-/".contains(it)));
    let after = to_later.map_or(all[last].after(), |gap| if gap.contains(ends_a_phrase) { gap } else { "" });
    let is_in_its_row = || {
        !it.is_own
            && names_of(row, it.cell()).any(|name| names.is_a_made_part(name))
            && !names.kinds.iter().any(|kind| kind.occurs_in(tail(it.before())) || kind.occurs_in(head(after)))
    };
    let is_in_its_name = !is_in_a_kit && names.is_beside_a_made_part(from_earlier.unwrap_or(it.before()), after);
    // `AX20 carriage`, of the material `PLA`, is made to hold an AX20.
    let is_printed = || {
        !it.sighting.is_bare() && row.cells().iter().take(MOST_CELLS_ASKED).any(|it| mentions::PRINTED.has(it.text()))
    };
    // An accessory may well be called a plate or a cover.
    let has_one_name = matches!(scheme.info.kind, Some(SchemeKind::ScrewSupport | SchemeKind::NutHousing));
    (is_in_its_name || is_in_its_row() || is_printed()) && (has_one_name || !is_an_accessory(catalog, scheme))
}

/// The cells that say what a row's part is, apart from `cell`.
pub fn names_of<'r>(row: &Row<'r>, cell: &Cell<'_>) -> impl Iterator<Item = &'r str> + use<'r> {
    let column = cell.column();
    let cells = [row.get(Role::Description), row.get(Role::Code)].into_iter().flatten();
    cells.filter(move |it| it.column() != column).map(|it| it.text())
}

impl PartNames {
    pub fn of(scheme: &Scheme) -> Self {
        let holder = match scheme.info.kind {
            Some(SchemeKind::ShaftSupport | SchemeKind::NutHousing | SchemeKind::BushingHousing) => Holder::Always,
            Some(SchemeKind::ScrewSupport | SchemeKind::BushingUnit) => Holder::WithItsKind,
            _ => Holder::Never,
        };
        Self { kinds: words_for(scheme), holder, has_options: scheme.info.kind == Some(SchemeKind::Actuator) }
    }

    pub fn of_a_motor() -> Self {
        Self { kinds: vec![&kinds::MOTOR], holder: Holder::Never, has_options: true }
    }

    /// Whether a row of this name is such a part, as `Linear bearing, Z axis` is a bushing.
    pub fn is_its_name(&self, name: &str) -> bool {
        self.kinds.iter().take(2).any(|kind| kind.occurs_in(head(name))) && !self.is_a_made_part(name)
    }

    /// Whether the phrase just before or just after a code names a made part.
    pub fn is_beside_a_made_part(&self, before: &str, after: &str) -> bool {
        let lead = tail(before).trim_end_matches([' ', '(', '（', ',', ':', '：']);
        // In `Bed mount: AX20` the words say where the part goes.
        let is_a_place = before.trim_end().ends_with([',', ':', '：']) && mentions::HOLDERS.ending_of(lead).is_some();
        let lead = lead.rsplit(ends_a_phrase).next().unwrap_or_default();
        if self.has_options && self.kinds.iter().any(|kind| kind.strip_end(lead).is_some()) {
            return false;
        }
        let after = head(after).split(ends_a_phrase).next().unwrap_or_default();
        let after = &after[..mentions::BEFORE.places(after).next().map_or(after.len(), |purpose| purpose.start)];
        // In `AX20 NEMA17 mount` the mount is a feature of the part.
        let name = without_qualifiers(after).trim_start_matches(|first: char| !first.is_alphabetic());
        let is_printed = after
            .rsplit_once('.')
            .is_some_and(|(stem, ending)| mentions::PRINTED.has(ending) && !without_qualifiers(stem).is_empty());
        !is_a_place && self.is_a_made_part(lead)
            || !name.contains(char::is_numeric) && self.is_a_made_part(name)
            || is_printed
    }

    /// Whether a part of this name cannot be one of the scheme.
    pub fn is_a_made_part(&self, name: &str) -> bool {
        let name = without_qualifiers(head(name));
        if mentions::LINKS.occurs_in(name) || mentions::FEATURES.strip_end(name).is_some() {
            return false;
        }
        let names_its_kind = || self.kinds.iter().any(|kind| kind.occurs_in(name));
        let is_foreign = |noun: &str| !self.kinds.iter().any(|kind| kind.has(noun));
        let first_noun = |nouns: &WordList| {
            let at_the_start = nouns.strip_start(name).map(|rest| &name[..name.len() - rest.len()]);
            at_the_start.or_else(|| nouns.strip_end(name).map(|rest| &name[rest.len()..]))
        };
        match last_noun(&mentions::HOLDERS, name).or_else(|| first_noun(&mentions::HOLDERS_FIRST)) {
            Some(noun) if self.holder == Holder::Never => is_foreign(noun),
            Some(_) => self.holder == Holder::WithItsKind && !names_its_kind(),
            None => {
                last_noun(&mentions::MADE_PARTS, name).is_some_and(is_foreign)
                    || first_noun(&mentions::MADE_PARTS_FIRST).is_some()
            }
        }
    }
}

/// The one of `nouns` that ends a name, also as the last part of a compound.
fn last_noun<'t>(nouns: &WordList, name: &'t str) -> Option<&'t str> {
    nouns.ending_of(name).filter(|noun| {
        let stem = name[..name.len() - noun.len()].bytes().rev().take_while(u8::is_ascii_alphabetic).count();
        stem == 0 || stem >= SHORTEST_STEM || !noun.starts_with(|first: char| first.is_ascii_lowercase())
    })
}

/// A name without the sides, sizes and materials at its end: `riser left 20mm v2` is a riser.
fn without_qualifiers(name: &str) -> &str {
    let mut rest = name;
    loop {
        rest = rest.trim_end_matches(|last: char| !last.is_alphabetic());
        match mentions::QUALIFIERS.strip_end(rest) {
            Some(shorter) => rest = shorter,
            None => return rest,
        }
    }
}

/// Whether some body takes the scheme's parts as accessories.
pub fn is_an_accessory(catalog: &Catalog, scheme: &Scheme) -> bool {
    catalog.bodies_taking(scheme.name()).any(|body| {
        let mut roles = body.fits.iter().filter(|fit| fit.part == scheme.name()).filter_map(|fit| body.role(&fit.role));
        roles.any(|role| role.kind == RoleKind::Accessory)
    })
}

pub fn head(text: &str) -> &str {
    &text[..text.floor_char_boundary(REACH)]
}

pub fn tail(text: &str) -> &str {
    &text[text.ceil_char_boundary(text.len().saturating_sub(REACH))..]
}

fn ends_a_phrase(character: char) -> bool {
    ",;:(+&\n，；：（、。".contains(character)
}
