//! The words by which people call each kind of part.

use crate::catalog::{Scheme, SchemeKind};
use crate::words::WordList;
use crate::words::kinds::{
    ACCESSORY, ACTUATOR, ADJECTIVES, BEARING, BLOCK, BUSHING, COUPLING, GUIDE, HOUSING, NUT, RAIL, SCREW, SHAFT,
    SPLINE, SUPPORT,
};

/// What the parts of a scheme are called, the closest word first.
pub fn words_for(scheme: &Scheme) -> Vec<&'static WordList> {
    let Some(kind) = scheme.info.kind else { return Vec::new() };
    match kind {
        SchemeKind::Actuator => vec![&ACTUATOR],
        SchemeKind::Guide => vec![&GUIDE, &BLOCK, &RAIL],
        SchemeKind::GuideBlock => vec![&BLOCK, &GUIDE],
        SchemeKind::GuideRail => vec![&RAIL, &GUIDE],
        SchemeKind::RollerGuide => vec![&GUIDE, &BEARING],
        SchemeKind::Screw => vec![&SCREW, &NUT, &SHAFT],
        SchemeKind::ScrewNut => vec![&NUT, &SCREW],
        SchemeKind::ScrewShaft => vec![&SHAFT, &SCREW],
        SchemeKind::ScrewSupport => vec![&SUPPORT, &BEARING, &SCREW, &HOUSING],
        SchemeKind::NutHousing => vec![&HOUSING, &NUT],
        SchemeKind::Coupling => vec![&COUPLING],
        SchemeKind::Spline | SchemeKind::SplineNut | SchemeKind::SplineShaft => vec![&SPLINE, &NUT, &SHAFT],
        SchemeKind::Bushing => vec![&BUSHING, &BEARING],
        SchemeKind::BushingUnit | SchemeKind::BushingHousing => vec![&HOUSING, &BUSHING, &BEARING],
        SchemeKind::Shaft => vec![&SHAFT],
        SchemeKind::SupportedShaft => vec![&SHAFT, &RAIL, &GUIDE],
        SchemeKind::ShaftSupport => vec![&SUPPORT, &SHAFT],
        _ => vec![&ACCESSORY],
    }
}

/// A text without the words at its end that only call a part by its kind, as `miniature linear rail` does.
pub fn without_kind_words<'t>(text: &'t str, kinds: &[&'static WordList]) -> &'t str {
    let mut rest = text;
    loop {
        rest = rest.trim_end_matches(|last: char| !last.is_alphanumeric());
        match kinds.iter().copied().chain([&ADJECTIVES]).filter_map(|words| words.strip_end(rest)).min() {
            Some(shorter) => rest = shorter,
            None => return rest,
        }
    }
}
