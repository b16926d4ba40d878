//! Joins the glyphs that a page draws into pieces of text.

use hayro_interpret::font::{Glyph, GlyphRun, PositionedGlyph};
use kurbo::{Affine, Point};

use crate::partlist::{
    drawing::{Fragment, Letters},
    location::Origin,
};

// Lengths in glyph space, where the font size is 1000.
pub const CAPITAL_HEIGHT: f64 = 720.0;
pub const USUAL_ADVANCE: f64 = 600.0;
/// A wider gap is a space, even where the file has none.
const WORD_GAP: f64 = 200.0;
/// A wider gap is the end of a cell. Where the file starts a new string without a space, less is enough.
const CELL_GAP: f64 = 1100.0;
const STRING_GAP: f64 = 400.0;

/// What a glyph is drawn with.
#[derive(Clone, Copy, PartialEq)]
pub enum Ink {
    Visible,
    /// It shows only on something darker.
    White,
    /// It draws nothing, but may say what a scan or the lines under it spell.
    None,
}

/// One glyph on the page.
pub struct Letter {
    /// `None` if its font does not say which character it is.
    pub text: Option<String>,
    /// From glyph space to the page.
    pub frame: Affine,
    pub advance: f64,
    pub starts_string: bool,
    pub ink: Ink,
    /// Whether it is outside the clipping path, or on a layer that is off.
    pub is_cut_off: bool,
}

/// Text that the next glyph may continue.
pub struct Piece {
    text: String,
    /// The glyph space of its first glyph, in which the lengths are measured.
    frame: Affine,
    /// The middle of each character.
    middles: Vec<f64>,
    last_start: f64,
    last_text: String,
    end: f64,
    ends_in_space: bool,
    pub ink: Ink,
    /// A text that runs over the edge of its cell is clipped there, and is still read whole.
    is_all_cut_off: bool,
}

impl Piece {
    pub fn new(letter: &Letter, text: &str) -> Self {
        Self {
            text: text.to_owned(),
            frame: letter.frame,
            middles: middles(text, 0.0, letter.advance).collect(),
            last_start: 0.0,
            last_text: text.to_owned(),
            end: letter.advance,
            ends_in_space: false,
            ink: letter.ink,
            is_all_cut_off: letter.is_cut_off,
        }
    }

    /// Adds a letter if it continues the text, and says whether it does.
    pub fn extend(&mut self, letter: &Letter, text: &str) -> bool {
        if text.trim().is_empty() {
            self.ends_in_space |= !text.is_empty();
            return true;
        }
        let relative = self.frame.inverse() * letter.frame;
        let (start, end) = (relative * Point::ZERO, relative * Point::new(letter.advance, 0.0));
        let is_level = start.y.abs() < 250.0 && (end.y - start.y).abs() < 20.0 && end.x >= start.x;
        if !is_level || letter.ink != self.ink {
            return false;
        } else if (start.x - self.last_start).abs() < 80.0 && text == self.last_text {
            return true;
        }
        let gap = start.x - self.end;
        let reach = if letter.starts_string && !self.ends_in_space { STRING_GAP } else { CELL_GAP };
        if start.x <= self.last_start || !(-250.0..reach).contains(&gap) {
            return false;
        }
        if self.ends_in_space || gap > WORD_GAP {
            self.text.push(' ');
            self.middles.push(self.end.midpoint(start.x));
        }
        self.text.push_str(text);
        self.middles.extend(middles(text, start.x, end.x));
        text.clone_into(&mut self.last_text);
        (self.last_start, self.end, self.ends_in_space) = (start.x, end.x, false);
        self.is_all_cut_off &= letter.is_cut_off;
        true
    }

    pub fn into_fragment(self, origin: Origin) -> Fragment {
        let frame = self.frame * Affine::scale_non_uniform(1.0, CAPITAL_HEIGHT);
        let middles = self.middles.iter().map(|middle| (middle / self.end) as f32).collect();
        let mut fragment = Fragment::new(&self.text, frame, self.end, origin).with_letters(Letters::Measured(middles));
        fragment.is_hidden = self.is_all_cut_off;
        fragment
    }
}

/// The characters of one glyph, such as a ligature, share its width.
fn middles(text: &str, start: f64, end: f64) -> impl Iterator<Item = f64> {
    let count = text.chars().count();
    (0..count).map(move |index| start + (end - start) * (index as f64 + 0.5) / count as f64)
}

pub fn advance(glyph: &Glyph<'_>) -> f64 {
    let advance = match glyph {
        Glyph::Outline(glyph) => glyph.advance_width(),
        Glyph::Type3(glyph) => glyph.advance_width(),
    };
    advance.filter(|advance| *advance > 0.0).map_or(USUAL_ADVANCE, f64::from)
}

/// The gap that all the letters of a string keep, which therefore divides no words.
pub fn letter_spacing(run: &GlyphRun<'_, '_>) -> Option<f64> {
    let gap = |pair: &[PositionedGlyph<'_>]| {
        (pair[0].transform().inverse() * pair[1].transform() * Point::ZERO).x - advance(&pair[0])
    };
    let least = run.glyphs().windows(2).map(gap).reduce(f64::min).filter(|_| run.glyphs().len() > 2)?;
    Some(least.clamp(0.0, STRING_GAP))
}
