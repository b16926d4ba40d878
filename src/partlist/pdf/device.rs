//! Receives what hayro draws, and notes on a [`Canvas`] what bears on the page's text.

use std::collections::HashMap;

use hayro_interpret::{
    BlendMode, ClipPath, Device, DrawMode, DrawProps, FillRule, Image, ImageDrawProps, Paint, SoftMask,
    font::GlyphRun,
    hayro_cmap::BfString,
    hayro_syntax::object::{self, Dict},
};
use kurbo::{Affine, BezPath, Line, PathEl, PathSeg, Point, Rect, Shape};

use super::{
    canvas::{Canvas, MOST_AREAS, MOST_POINTS},
    glyphs::{self, CAPITAL_HEIGHT, Ink, Letter, Piece},
    layers::Layers,
    objects::text_of,
    pictures::{LETTER_HEIGHTS, Pictures},
};
use crate::partlist::{
    drawing::{Fragment, Letters, MOST_STROKES},
    error::ErrorKind,
    limits::Quota,
    location::Origin,
};

/// A filled rectangle that is no thicker, in points, is a line.
const THICKEST_LINE: f64 = 2.5;
/// A clipping path of more elements is taken as the box around it.
const LONGEST_CLIP: usize = 100;

/// What the pages of one file share.
pub struct Shared {
    pub texts: Quota,
    pub layers: Layers,
    pub pictures: Pictures,
}

struct Clip {
    /// The box that this clip and those around it leave.
    bounds: Rect,
    /// Unless it is that box.
    path: Option<ClipPath>,
    is_all_boxes: bool,
}

/// Content that says what it spells (ISO 32000-1, 14.9.4).
struct Replacement {
    text: String,
    /// How many marked sequences are open, with its own.
    depth: usize,
    letters: Vec<Letter>,
    /// The box around its paths and pictures.
    bounds: Option<Rect>,
}

pub struct Collector<'s> {
    pub shared: &'s mut Shared,
    pub canvas: Canvas,
    pub origin: Origin,
    /// What the structure tree says that marked content spells, by its id.
    spellings: HashMap<i32, String>,
    refusal: Option<ErrorKind>,
    piece: Option<Piece>,
    /// The letter spacing of the last string.
    spacing: f64,
    /// The page comes first.
    clips: Vec<Clip>,
    /// For each open group, its opacity with those around it. It is a half where a mask or a blend leaves that open.
    opacities: Vec<f32>,
    /// For each open marked sequence, whether it is on a layer that is off.
    marked: Vec<bool>,
    replacement: Option<Replacement>,
}

impl<'s> Collector<'s> {
    pub fn new(shared: &'s mut Shared, origin: Origin, page: Rect, spellings: HashMap<i32, String>) -> Self {
        let clips = vec![Clip { bounds: page, path: None, is_all_boxes: true }];
        let (canvas, refusal, piece, opacities, marked, replacement) = Default::default();
        Self { shared, canvas, origin, spellings, refusal, piece, spacing: 0.0, clips, opacities, marked, replacement }
    }

    pub fn finish(mut self) -> Result<Canvas, ErrorKind> {
        self.flush();
        self.refusal.map_or(Ok(self.canvas), Err)
    }

    /// Ends whatever the content has left open.
    pub fn flush(&mut self) {
        self.end_replacement();
        self.end_piece();
        self.marked.clear();
    }

    /// Adds text that is not drawn glyph by glyph.
    pub fn add_fragment(&mut self, mut fragment: Fragment) {
        self.end_piece();
        fragment.is_hidden |= self.cuts_off(fragment.point(0.5, 0.5));
        self.keep(fragment, Ink::Visible);
    }

    /// Accounts for text that is about to be set. False if the file is past its limit.
    pub fn has_room_for(&mut self, text: &str) -> bool {
        self.refusal = self.refusal.take().or_else(|| self.shared.texts.spend(1, text.len()).err());
        !self.is_refused()
    }

    pub fn is_refused(&self) -> bool {
        self.refusal.is_some()
    }

    pub fn add_stroke(&mut self, line: Line) {
        if self.canvas.strokes.len() < MOST_STROKES {
            self.canvas.strokes.push(line);
        }
    }

    pub fn add_cover(&mut self, area: Rect) {
        self.end_piece();
        if self.canvas.covers.len() < MOST_AREAS && !self.canvas.texts.is_empty() {
            self.canvas.covers.push((area, self.canvas.texts.len()));
        }
    }

    fn keep(&mut self, fragment: Fragment, ink: Ink) {
        if self.has_room_for(fragment.text()) {
            self.canvas.texts.push((fragment, ink));
        }
    }

    fn end_piece(&mut self) {
        if let Some(piece) = self.piece.take() {
            let ink = piece.ink;
            self.keep(piece.into_fragment(self.origin), ink);
        }
    }

    fn add_letter(&mut self, letter: &Letter) {
        let is_shown = letter.ink != Ink::None && !letter.is_cut_off;
        self.canvas.visible += usize::from(is_shown);
        let Some(text) = &letter.text else { return self.canvas.unmapped += usize::from(is_shown) };
        if !self.piece.as_mut().is_some_and(|piece| piece.extend(letter, text)) {
            self.end_piece();
            self.piece = (!text.trim().is_empty()).then(|| Piece::new(letter, text));
        }
    }

    fn end_replacement(&mut self) {
        let Some(Replacement { text, letters, bounds, .. }) = self.replacement.take() else { return };
        let drawn: Option<String> = letters.iter().map(|letter| letter.text.as_deref()).collect();
        let bare = |text: &str| text.split_whitespace().collect::<String>();
        match (letters.first().zip(letters.last()), bounds) {
            // The glyphs know their places better.
            (Some(_), _) if drawn.is_some_and(|drawn| bare(&drawn) == bare(&text)) => {
                letters.iter().for_each(|letter| self.add_letter(letter));
            }
            (Some((first, last)), _) => {
                let end = first.frame.inverse() * last.frame * Point::new(last.advance, 0.0);
                self.add_letter(&Letter { text: Some(text), advance: end.x.max(first.advance), ..*first });
            }
            (None, Some(area)) => {
                let frame = Affine::translate(area.origin().to_vec2()) * Affine::scale_non_uniform(1.0, area.height());
                self.add_fragment(Fragment::new(&text, frame, area.width(), self.origin).with_letters(Letters::Boxed));
            }
            (None, None) => {}
        }
    }

    /// Notes an area if it is part of content that says what it spells.
    fn is_replaced(&mut self, area: Rect) -> bool {
        self.replacement.as_mut().map(|it| it.bounds = Some(it.bounds.map_or(area, |all| all.union(area)))).is_some()
    }

    fn bounds(&self) -> Rect {
        self.clips.last().map_or(Rect::ZERO, |clip| clip.bounds)
    }

    fn cuts_off(&self, point: Point) -> bool {
        let misses = |clip: &ClipPath| match clip.fill {
            FillRule::NonZero => clip.path.winding(point) == 0,
            FillRule::EvenOdd => clip.path.winding(point) % 2 == 0,
        };
        let mut paths = self.clips.iter().rev().take(8).filter_map(|clip| clip.path.as_ref());
        // Text with a broken position still has to be offered.
        self.marked.last() == Some(&true) || point.is_finite() && (!self.bounds().contains(point) || paths.any(misses))
    }

    /// The ink of a paint, and whether it hides what is under it.
    fn ink(&self, props: &DrawProps<'_>) -> (Ink, bool) {
        let Paint::Color(color) = &props.paint else { return (Ink::Visible, false) };
        let [red, green, blue, alpha] = color.to_rgba().components();
        let opacity = alpha * self.opacities.last().unwrap_or(&1.0);
        let is_plain = props.blend_mode == BlendMode::Normal && props.soft_mask.is_none();
        let ink = match red.min(green).min(blue) {
            _ if opacity < 0.02 => Ink::None,
            0.98.. if is_plain => Ink::White,
            _ => Ink::Visible,
        };
        (ink, is_plain && opacity > 0.98)
    }

    fn add_background(&mut self, area: Rect) {
        if self.canvas.backgrounds.len() < MOST_AREAS {
            self.canvas.backgrounds.push(area);
        }
    }

    /// A fill is a ground for white text, and may be a line or the outline of letters too.
    fn add_fill(&mut self, path: &BezPath, area: Rect, is_dark: bool) {
        self.add_background(area);
        let (short, long) = (area.width().min(area.height()), area.width().max(area.height()));
        if LETTER_HEIGHTS.contains(&short) {
            self.canvas.outlined_letters += ((long / short) as usize).min(path.elements().len() / 8);
        } else if short <= THICKEST_LINE && is_dark {
            let Point { x, y } = area.center();
            let is_level = area.width() > area.height();
            self.add_stroke(if is_level {
                Line::new((area.x0, y), (area.x1, y))
            } else {
                Line::new((x, area.y0), (x, area.y1))
            });
        }
    }
}

impl<'p> Device<'p> for Collector<'_> {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'p>, props: DrawProps<'p>, mode: &DrawMode) {
        let ink = if matches!(mode, DrawMode::Invisible) { Ink::None } else { self.ink(&props).0 };
        self.spacing = glyphs::letter_spacing(run).unwrap_or(if run.glyphs().len() == 2 { self.spacing } else { 0.0 });
        for (index, glyph) in run.glyphs().iter().enumerate().take(if self.refusal.is_some() { 0 } else { usize::MAX })
        {
            let text = glyph.as_unicode().map(|text| match text {
                BfString::Char(c) => c.into(),
                BfString::String(text) => text,
            });
            let (frame, advance) = (props.transform * glyph.transform(), glyphs::advance(glyph) + self.spacing);
            let is_cut_off = self.cuts_off(frame * Point::new(advance / 2.0, CAPITAL_HEIGHT / 2.0));
            let letter = Letter { text, frame, advance, starts_string: index == 0, ink, is_cut_off };
            match self.replacement.as_mut().filter(|it| it.letters.len() < 10_000) {
                Some(replacement) => replacement.letters.push(letter),
                None => self.add_letter(&letter),
            }
        }
    }

    fn draw_image(&mut self, image: Image<'p, '_>, props: ImageDrawProps<'p>) {
        let whole =
            props.transform.transform_rect_bbox(Rect::new(0.0, 0.0, image.width().into(), image.height().into()));
        let area = whole.intersect(self.bounds());
        if area.area() > 0.0 && self.marked.last() != Some(&true) && !self.is_replaced(area) {
            self.canvas.pictures.extend((self.canvas.pictures.len() < MOST_POINTS).then_some(area));
            self.canvas.pictured_letters += self.shared.pictures.letters(&image, props.transform);
        }
    }

    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'p>, mode: &DrawMode) {
        let (ink, path) = (self.ink(&props).0, props.transform * path.clone());
        let area = path.control_box();
        if ink == Ink::None
            || self.marked.last() == Some(&true)
            || !area.overlaps(self.bounds())
            || self.is_replaced(area)
        {
            return;
        }
        let room = MOST_POINTS.saturating_sub(self.canvas.corners.len());
        self.canvas.corners.extend(path.elements().iter().filter_map(PathEl::end_point).take(room));
        // A pale line is a ruling or a marker pen, and a broad one is a band of colour.
        let is_dark =
            matches!(&props.paint, Paint::Color(it) if it.to_rgba().components()[..3].iter().sum::<f32>() < 1.95);
        let breadth = match mode {
            DrawMode::Stroke(stroke) => f64::from(stroke.line_width) * props.transform.determinant().abs().sqrt(),
            _ if ink == Ink::Visible => return self.add_fill(&path, area.intersect(self.bounds()), is_dark),
            _ => return,
        };
        if breadth > 2.0 * THICKEST_LINE && ink == Ink::Visible {
            self.add_background(area.inflate(breadth / 2.0, breadth / 2.0));
        } else if is_dark && matches!(path.elements(), [PathEl::MoveTo(_), ..]) {
            for segment in path.segments() {
                // A line that is clipped away at its middle is most likely part of a hatch.
                if let PathSeg::Line(line) = segment
                    && !self.cuts_off(line.midpoint())
                {
                    self.add_stroke(line);
                }
            }
        }
    }

    fn draw_rect(&mut self, rect: &Rect, props: DrawProps<'p>, mode: &DrawMode) {
        let area = props.transform.transform_rect_bbox(*rect);
        let is_upright = area.area() < 1.01 * (rect.area() * props.transform.determinant()).abs();
        let is_plain = is_upright && self.clips.last().is_some_and(|clip| clip.is_all_boxes);
        let is_solid = !matches!(mode, DrawMode::Stroke(_)) && area.width().min(area.height()) > THICKEST_LINE;
        if is_plain && is_solid && self.ink(&props).1 && self.marked.last() != Some(&true) {
            self.add_cover(area.intersect(self.bounds()));
        }
        self.draw_path(&rect.to_path(0.1), props, mode);
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        // A clipping path is closed whether it says so or not, and only a closed one has an inside.
        let (area, path) = (clip.path.bounding_box(), closed(&clip.path));
        let is_box = path.elements().len() <= 7 && path.area().abs() > 0.99 * area.area();
        let path = (!is_box && path.elements().len() <= LONGEST_CLIP).then_some(ClipPath { path, fill: clip.fill });
        let is_all_boxes = is_box && self.clips.last().is_some_and(|outer| outer.is_all_boxes);
        self.clips.push(Clip { bounds: area.intersect(self.bounds()), path, is_all_boxes });
    }

    fn pop_clip(&mut self) {
        self.clips.truncate(self.clips.len().max(2) - 1);
    }

    fn push_transparency_group(&mut self, opacity: f32, mask: Option<SoftMask<'p>>, blend: BlendMode) {
        let most = if mask.is_none() && blend == BlendMode::Normal { 1.0 } else { 0.5 };
        self.opacities.push((opacity * self.opacities.last().unwrap_or(&1.0)).min(most));
    }

    fn pop_transparency_group(&mut self) {
        self.opacities.pop();
    }

    fn begin_marked_content(&mut self, tag: &[u8], properties: Option<&Dict<'_>>) {
        let is_off = tag == b"OC" && properties.is_some_and(|layer| !self.shared.layers.shows(layer));
        self.marked.push(is_off || self.marked.last() == Some(&true));
        if let (Some(properties), None) = (properties, &self.replacement) {
            let own = properties.get::<object::String<'_>>("ActualText").map(|text| text_of(&text));
            let text = own.or_else(|| self.spellings.remove(&properties.get("MCID")?));
            self.replacement =
                text.map(|text| Replacement { text, depth: self.marked.len(), letters: Vec::new(), bounds: None });
        }
    }

    fn end_marked_content(&mut self) {
        if self.replacement.as_ref().is_some_and(|it| it.depth == self.marked.len()) {
            self.end_replacement();
        }
        self.marked.pop();
    }
}

fn closed(path: &BezPath) -> BezPath {
    let parts = path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_)));
    parts
        .filter(|part| matches!(part[0], PathEl::MoveTo(_)))
        .flat_map(|part| part.iter().copied().chain([PathEl::ClosePath]))
        .collect()
}
