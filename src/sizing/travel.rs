//! How far a part can travel, and how long it must be for a stroke.

use super::{Duty, PartKind};
use crate::catalog::Figures;

/// Room for two bearing seats, a lock nut and a coupling.
const SHAFT_ENDS_IN_DIAMETERS: f64 = 6.0;

/// What a part that is cut to length loses of it to its own blocks, nut or ends.
pub fn dead_length(kind: PartKind, figures: &Figures<'_>, duty: &Duty) -> Option<f64> {
    match kind {
        PartKind::Actuator => None,
        PartKind::Guide => {
            let block_mm = figures.number("block_length_mm")?;
            let has_two = blocks(figures, duty) > 1.0;
            Some(block_mm + if has_two { duty.slider_span_mm.unwrap_or(block_mm) } else { 0.0 })
        }
        PartKind::Screw => {
            let nuts_mm = figures.number("nut_length_mm")? * figures.number("nuts").unwrap_or(1.0);
            Some(nuts_mm + shaft_ends(figures, duty)?)
        }
    }
}

pub fn stroke(kind: PartKind, figures: &Figures<'_>, duty: &Duty) -> Option<f64> {
    let Some(nominal_mm) = figures.number("stroke_mm") else {
        return Some((figures.number(cut_length(kind))? - dead_length(kind, figures, duty)?).max(0.0));
    };
    // Sliders that are set apart use up the overrun first, and then the stroke.
    let gap_mm = duty.slider_span_mm.zip(figures.number("least_slider_span_mm")).map(|(span, least)| span - least);
    let limit_mm = |gap_mm| figures.number("stroke_limit_mm").unwrap_or(nominal_mm) - gap_mm;
    Some(gap_mm.map_or(nominal_mm, |gap_mm| limit_mm(gap_mm).min(nominal_mm).max(0.0)))
}

/// The figure that is the length of the whole part.
pub fn cut_length(kind: PartKind) -> &'static str {
    match kind {
        PartKind::Actuator => "overall_length_mm",
        PartKind::Guide => "rail_length_mm",
        PartKind::Screw => "length_mm",
    }
}

/// The blocks on each rail that carry the load.
pub fn blocks(figures: &Figures<'_>, duty: &Duty) -> f64 {
    duty.blocks.map(f64::from).or_else(|| figures.number("blocks")).unwrap_or(1.0)
}

pub fn shaft_ends(figures: &Figures<'_>, duty: &Duty) -> Option<f64> {
    duty.shaft_ends_mm.or_else(|| Some(SHAFT_ENDS_IN_DIAMETERS * figures.number("shaft_diameter_mm")?))
}

pub fn thread_length(figures: &Figures<'_>, duty: &Duty) -> Option<f64> {
    figures.number("thread_length_mm").or_else(|| Some(figures.number("length_mm")? - shaft_ends(figures, duty)?))
}
