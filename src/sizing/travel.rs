//! How far a part can travel with its blocks or its nut, and how long it must be for a stroke.

use super::duty::{Duty, DutyError};
use crate::catalog::Figures;
use crate::catalog::sizing::SizedAs;
use crate::message::message;

/// Room for two bearing seats, a lock nut and a coupling.
const SHAFT_ENDS_IN_DIAMETERS: f64 = 6.0;

/// A part that is cut to length is offered in whole centimetres, unless its bolt holes decide.
const LENGTH_STEP_MM: f64 = 10.0;

/// The overrun that an offered rail or screw has, for both ends together.
pub const CUT_OVERRUN_MM: f64 = 20.0;

/// How long a rail or a screw is cut.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cut {
    /// Just long enough for the stroke.
    Tight,
    /// With some overrun, and for a rail with the catalogue's distance from each end to its first bolt hole.
    Generous,
}

/// The length to cut for a stroke. `None` for a part that comes in standard strokes.
pub fn length_to_cut(kind: SizedAs, figures: &Figures<'_>, duty: &Duty, stroke_mm: f64, cut: Cut) -> Option<f64> {
    let overrun_mm = if cut == Cut::Generous { CUT_OVERRUN_MM } else { 0.0 };
    let least_mm = stroke_mm + overrun_mm + dead_length(kind, figures, duty)?;
    let pitch_mm = figures.number("hole_pitch_mm").filter(|pitch_mm| *pitch_mm > 0.0 && cut == Cut::Generous);
    let Some(pitch_mm) = pitch_mm else { return Some((least_mm / LENGTH_STEP_MM).ceil() * LENGTH_STEP_MM) };
    let ends_mm = figures.number("rail_end_distance_mm").map_or(pitch_mm, |end_mm| 2.0 * end_mm);
    let length_mm = ((least_mm - ends_mm) / pitch_mm).ceil().max(1.0) * pitch_mm + ends_mm;
    // Codes give whole millimetres, which with a pitch such as 52.5 mm only every other length has.
    let is_next_whole = length_mm.fract() != 0.0 && (length_mm + pitch_mm).fract() == 0.0;
    Some(if is_next_whole { length_mm + pitch_mm } else { length_mm })
}

/// The part of a rail's or a screw's length that gives no travel, because the blocks, the nut or the ends take it.
fn dead_length(kind: SizedAs, figures: &Figures<'_>, duty: &Duty) -> Option<f64> {
    match kind {
        SizedAs::Actuator => None,
        SizedAs::Guide => {
            let block_mm = figures.number("block_length_mm")?;
            let has_two = blocks(figures, duty) > 1.0;
            Some(block_mm + if has_two { duty.slider_span_mm.unwrap_or(block_mm) } else { 0.0 })
        }
        SizedAs::Screw => {
            let nuts_mm = figures.number("nut_length_mm")? * figures.number("nuts").unwrap_or(1.0);
            Some(nuts_mm + shaft_ends(figures, duty)?)
        }
    }
}

pub fn stroke(kind: SizedAs, figures: &Figures<'_>, duty: &Duty) -> Option<f64> {
    let Some(nominal_mm) = figures.number("stroke_mm") else {
        return Some((figures.number(length_name(kind))? - dead_length(kind, figures, duty)?).max(0.0));
    };
    // Sliders that are set apart use up the overrun first, and then the stroke.
    Some(slider_gap(figures, duty).and(stroke_limit(kind, figures, duty)).map_or(nominal_mm, |mm| mm.min(nominal_mm)))
}

/// The travel from one end stop to the other. An actuator's is often a little more than its nominal stroke.
pub fn stroke_limit(kind: SizedAs, figures: &Figures<'_>, duty: &Duty) -> Option<f64> {
    let Some(nominal_mm) = figures.number("stroke_mm") else { return stroke(kind, figures, duty) };
    let limit_mm = figures.number("stroke_limit_mm").unwrap_or(nominal_mm);
    Some((limit_mm - slider_gap(figures, duty).unwrap_or_default()).max(0.0))
}

/// How much farther apart than touching the duty sets an actuator's two sliders.
fn slider_gap(figures: &Figures<'_>, duty: &Duty) -> Option<f64> {
    Some(duty.slider_span_mm? - figures.number("least_slider_span_mm")?)
}

/// The name of the figure that is the length of the whole part.
pub fn length_name(kind: SizedAs) -> &'static str {
    match kind {
        SizedAs::Actuator => "overall_length_mm",
        SizedAs::Guide => "rail_length_mm",
        SizedAs::Screw => "length_mm",
    }
}

/// The blocks on each rail that carry the load.
pub fn blocks(figures: &Figures<'_>, duty: &Duty) -> f64 {
    duty.blocks.map(f64::from).or_else(|| figures.number("blocks")).unwrap_or(1.0)
}

/// A guide's code and the duty must agree on how many blocks and rails carry the load.
pub fn validate_layout(figures: &Figures<'_>, duty: &Duty) -> Result<(), DutyError> {
    let (blocks, coded) = (blocks(figures, duty), figures.number("blocks").unwrap_or(2.0));
    let rails = duty.rails.map(f64::from).or_else(|| figures.number("rails")).unwrap_or(1.0);
    if blocks > 2.0 {
        Err(DutyError::new("blocks", message!("must say whether 1 or 2 of the code's {coded} carry this load", coded)))
    } else if blocks > coded {
        Err(DutyError::new("blocks", message!("is 2, but the code has one block")))
    } else if rails > 2.0 {
        Err(DutyError::new("rails", message!("must say whether 1 or 2 of the code's {rails} carry this load", rails)))
    } else if rails > 1.0 && duty.rail_span_mm.is_none() {
        Err(DutyError::new("rail_span", message!("is required with two rails")))
    } else {
        Ok(())
    }
}

pub fn shaft_ends(figures: &Figures<'_>, duty: &Duty) -> Option<f64> {
    duty.shaft_ends_mm.or_else(|| Some(SHAFT_ENDS_IN_DIAMETERS * figures.number("shaft_diameter_mm")?))
}

pub fn thread_length(figures: &Figures<'_>, duty: &Duty) -> Option<f64> {
    figures.number("thread_length_mm").or_else(|| Some(figures.number("length_mm")? - shaft_ends(figures, duty)?))
}
