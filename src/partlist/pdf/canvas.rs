//! What has been drawn on a page, and which of its text a viewer shows in the end.

use kurbo::{Line, Point, Rect};

use super::glyphs::Ink;
use crate::partlist::drawing::{self, Fragment, Letters};

/// Texts are compared with so many areas of each kind. A page with more is a shaded view.
pub const MOST_AREAS: usize = 2_000;
pub const MOST_POINTS: usize = 1_000_000;

#[derive(Default)]
pub struct Canvas {
    /// In the order of their drawing.
    pub texts: Vec<(Fragment, Ink)>,
    /// Straight lines, any of which may strike text out.
    pub strokes: Vec<Line>,
    /// The corners of all paths, which show where lettering is drawn as lines.
    pub corners: Vec<Point>,
    /// Opaque rectangles, each with the number of texts that were drawn before it.
    pub covers: Vec<(Rect, usize)>,
    /// Where something other than white is painted.
    pub backgrounds: Vec<Rect>,
    pub pictures: Vec<Rect>,
    /// About how many letters the pictures hold, and how many the filled paths look like.
    pub pictured_letters: usize,
    pub outlined_letters: usize,
    /// Counts of glyphs.
    pub visible: usize,
    pub unmapped: usize,
    /// Whether any text is invisible and lies on a picture, as text that was recognised in a scan does.
    pub has_recognised_text: bool,
}

impl Canvas {
    pub fn picture_area(&self) -> f64 {
        self.pictures.iter().map(Rect::area).sum()
    }

    /// The page's texts, each marked if it is out of sight or struck out.
    pub fn take_fragments(&mut self) -> Vec<Fragment> {
        if self.texts.iter().any(|(_, ink)| *ink == Ink::None) {
            self.corners.sort_by(|a, b| a.y.total_cmp(&b.y));
        }
        let mut fragments = Vec::new();
        for (index, (mut fragment, ink)) in std::mem::take(&mut self.texts).into_iter().enumerate() {
            let middle = fragment.point(0.5, 0.5);
            let is_on = |areas: &[Rect]| areas.iter().take(MOST_AREAS).any(|area| area.contains(middle));
            let shows = match ink {
                Ink::Visible => true,
                Ink::White => self.backgrounds.len() >= MOST_AREAS || is_on(&self.backgrounds) || is_on(&self.pictures),
                Ink::None if is_on(&self.pictures) => {
                    self.has_recognised_text = true;
                    true
                }
                Ink::None => self.is_drawn_as_lines(&fragment),
            };
            let later = &self.covers[self.covers.partition_point(|&(_, before)| before <= index)..];
            let core = [fragment.point(0.05, 0.2), fragment.point(0.95, 0.8)];
            let is_covered = later.iter().any(|(cover, _)| core.iter().all(|&point| cover.contains(point)));
            if ink == Ink::None {
                fragment.letters = Letters::Boxed;
            }
            fragment.is_hidden |= !shows || is_covered;
            fragments.push(fragment);
        }
        drawing::strike_out(fragments.iter_mut(), &self.strokes);
        fragments
    }

    /// CAD programs draw lettering as lines, and lay invisible text over it to make it searchable.
    fn is_drawn_as_lines(&self, fragment: &Fragment) -> bool {
        let area = Rect::from_points(fragment.point(0.0, -0.1), fragment.point(1.0, 1.1));
        let level = self.corners[self.corners.partition_point(|it| it.y < area.y0)..].iter().take(50_000);
        let inside = level.take_while(|it| it.y <= area.y1).filter(|it| (area.x0..=area.x1).contains(&it.x)).count();
        self.corners.len() >= MOST_POINTS
            || inside >= 2 * fragment.text().split_whitespace().flat_map(str::chars).count()
    }
}
