//! The words by which people call each kind of part.

use crate::catalog::{Scheme, SchemeKind};
use crate::words::WordList;
use crate::words::kinds::{
    ACCESSORY, ACTUATOR, BEARING, BLOCK, BUSHING, COUPLING, GUIDE, HOUSING, NUT, RAIL, SCREW, SHAFT, SPLINE, SUPPORT,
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
        SchemeKind::ScrewSupport => vec![&SUPPORT, &BEARING, &SCREW],
        SchemeKind::NutHousing => vec![&HOUSING, &NUT],
        SchemeKind::Coupling => vec![&COUPLING],
        SchemeKind::Spline | SchemeKind::SplineNut | SchemeKind::SplineShaft => vec![&SPLINE, &NUT, &SHAFT],
        SchemeKind::Bushing => vec![&BUSHING, &BEARING],
        SchemeKind::BushingUnit | SchemeKind::BushingHousing => vec![&HOUSING, &BUSHING, &BEARING],
        SchemeKind::Shaft => vec![&SHAFT],
        SchemeKind::SupportedShaft => vec![&SHAFT, &RAIL],
        SchemeKind::ShaftSupport => vec![&SUPPORT, &SHAFT],
        _ => vec![&ACCESSORY],
    }
}
