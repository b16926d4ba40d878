//! Joins the glyphs that a page draws into pieces of text.

use hayro_interpret::{
    BlendMode, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, SoftMask,
    font::{Glyph, GlyphRun, PositionedGlyph},
    hayro_cmap::BfString,
};
use kurbo::{Affine, BezPath, Point};

use crate::partlist::{ErrorKind, drawing::Fragment, limits::Budget, location::Origin};

// Lengths in glyph space, where the font size is 1000.
const CAPITAL_HEIGHT: f64 = 720.0;
const USUAL_ADVANCE: f64 = 600.0;
/// A wider gap is a space, even where the file has none.
const WORD_GAP: f64 = 200.0;
/// A wider gap is the end of a cell. Where the file starts a new string without a space, less is enough.
const CELL_GAP: f64 = 1100.0;
const STRING_GAP: f64 = 400.0;

/// What a page turned out to hold.
#[derive(Default)]
pub struct Seen {
    pub fragments: Vec<Fragment>,
    /// Counts of glyphs.
    pub visible: usize,
    pub hidden: usize,
    pub unmapped: usize,
    pub picture_area: f64,
    pub has_paths: bool,
}

/// Text that the next glyph may continue.
struct Piece {
    text: String,
    /// The glyph space of its first glyph, in which the lengths are measured.
    frame: Affine,
    last_start: f64,
    last_text: String,
    end: f64,
    ends_in_space: bool,
}

pub struct Collector<'a> {
    origin: Origin,
    budget: &'a mut Budget,
    refusal: Option<ErrorKind>,
    piece: Option<Piece>,
    /// The letter spacing of the last string.
    spacing: f64,
    seen: Seen,
}

impl<'a> Collector<'a> {
    pub fn new(origin: Origin, budget: &'a mut Budget) -> Self {
        Self { origin, budget, refusal: None, piece: None, spacing: 0.0, seen: Seen::default() }
    }

    pub fn finish(mut self) -> Result<Seen, ErrorKind> {
        self.end_piece();
        self.refusal.map_or(Ok(self.seen), Err)
    }

    fn end_piece(&mut self) {
        let Some(piece) = self.piece.take() else { return };
        match self.budget.spend(1, piece.text.len()) {
            Ok(()) => {
                let frame = piece.frame * Affine::scale_non_uniform(1.0, CAPITAL_HEIGHT);
                self.seen.fragments.push(Fragment::new(&piece.text, frame, piece.end, self.origin));
            }
            Err(refusal) => self.refusal = Some(refusal),
        }
    }

    fn add(&mut self, text: String, frame: Affine, advance: f64, starts_string: bool) {
        if let Some(piece) = &mut self.piece {
            if text.trim().is_empty() {
                piece.ends_in_space = true;
                return;
            }
            let relative = piece.frame.inverse() * frame;
            let (start, end) = (relative * Point::ZERO, relative * Point::new(advance, 0.0));
            let is_level = start.y.abs() < 250.0 && (end.y - start.y).abs() < 20.0 && end.x >= start.x;
            if is_level && (start.x - piece.last_start).abs() < 80.0 && text == piece.last_text {
                return;
            }
            let gap = start.x - piece.end;
            let reach = if starts_string && !piece.ends_in_space { STRING_GAP } else { CELL_GAP };
            if is_level && start.x > piece.last_start && (-250.0..reach).contains(&gap) {
                if piece.ends_in_space || gap > WORD_GAP {
                    piece.text.push(' ');
                }
                piece.text.push_str(&text);
                (piece.last_start, piece.last_text, piece.end, piece.ends_in_space) = (start.x, text, end.x, false);
                return;
            }
        }
        self.end_piece();
        self.piece = (!text.trim().is_empty()).then(|| Piece {
            text: text.clone(),
            frame,
            last_start: 0.0,
            last_text: text,
            end: advance,
            ends_in_space: false,
        });
    }
}

fn advance(glyph: &Glyph<'_>) -> f64 {
    let advance = match glyph {
        Glyph::Outline(glyph) => glyph.advance_width(),
        Glyph::Type3(glyph) => glyph.advance_width(),
    };
    advance.filter(|advance| *advance > 0.0).map_or(USUAL_ADVANCE, f64::from)
}

/// The gap that all the letters of a string keep, which therefore divides no words.
fn letter_spacing(run: &GlyphRun<'_, '_>) -> Option<f64> {
    let gap = |pair: &[PositionedGlyph<'_>]| {
        (pair[0].transform().inverse() * pair[1].transform() * Point::ZERO).x - advance(&pair[0])
    };
    let least = run.glyphs().windows(2).map(gap).reduce(f64::min).filter(|_| run.glyphs().len() > 2)?;
    Some(least.clamp(0.0, STRING_GAP))
}

impl<'p> Device<'p> for Collector<'_> {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'p>, props: DrawProps<'p>, mode: &DrawMode) {
        let count = if matches!(mode, DrawMode::Invisible) { &mut self.seen.hidden } else { &mut self.seen.visible };
        *count += run.glyphs().len();
        self.spacing = letter_spacing(run).unwrap_or(if run.glyphs().len() == 2 { self.spacing } else { 0.0 });
        for (index, glyph) in run.glyphs().iter().enumerate() {
            let text = match glyph.as_unicode() {
                Some(BfString::Char(c)) => c.into(),
                Some(BfString::String(text)) => text,
                None => {
                    self.seen.unmapped += 1;
                    continue;
                }
            };
            self.add(text, props.transform * glyph.transform(), advance(glyph) + self.spacing, index == 0);
        }
    }

    fn draw_image(&mut self, image: Image<'p, '_>, props: ImageDrawProps<'p>) {
        self.seen.picture_area +=
            props.transform.determinant().abs() * f64::from(image.width()) * f64::from(image.height());
    }

    fn draw_path(&mut self, _: &BezPath, _: DrawProps<'p>, _: &DrawMode) {
        self.seen.has_paths = true;
    }

    fn push_clip_path(&mut self, _: &ClipPath) {}

    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'p>>, _: BlendMode) {}

    fn pop_clip(&mut self) {}

    fn pop_transparency_group(&mut self) {}
}
