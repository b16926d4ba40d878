//! A piece of text that has only a position.

use kurbo::{Affine, Point};

use crate::partlist::{cell::Cell, location::Origin};

/// A piece of text, in a frame that is turned so that it reads along x.
#[derive(Clone, Debug)]
pub struct Fragment {
    /// With a stroke after each character that is struck out.
    pub(super) text: String,
    pub(super) origin: Origin,
    /// The reading direction, in whole degrees.
    pub(super) direction: i16,
    pub(super) left: f64,
    pub(super) right: f64,
    pub(super) middle: f64,
    pub(super) height: f64,
    pub letters: Letters,
    /// Whether the drawing holds the text and does not show it.
    pub is_hidden: bool,
}

/// How well the places of a fragment's letters are known.
#[derive(Clone, Debug)]
pub enum Letters {
    /// The middle of each character, as a share of the fragment's width.
    Measured(Vec<f32>),
    /// The font is not at hand, so they are taken to be evenly spread.
    Estimated,
    /// Only a box around the text is known, and the letters may themselves be drawn as lines.
    Boxed,
}

impl Fragment {
    /// `frame` takes (0, 0) to the start of the baseline and (0, 1) to the top of a capital; `width` is along its x.
    pub fn new(text: &str, frame: Affine, width: f64, origin: Origin) -> Self {
        let at = |x, y| frame * Point::new(x, y);
        let direction = ((at(1.0, 0.0) - at(0.0, 0.0)).atan2().to_degrees().round() as i16).rem_euclid(360);
        let upright = upright(direction);
        let (start, end, top) = (upright * at(0.0, 0.0), upright * at(width, 0.0), upright * at(0.0, 1.0));
        // Text with a broken position still has to be offered.
        let sound = |value: f64| if value.is_finite() { value } else { 0.0 };
        Self {
            text: text.trim().to_owned(),
            origin,
            direction,
            left: sound(start.x),
            right: sound(end.x),
            middle: sound(start.y.midpoint(top.y)),
            height: sound((top.y - start.y).abs()).max(1e-9),
            letters: Letters::Estimated,
            is_hidden: false,
        }
    }

    pub fn with_letters(self, letters: Letters) -> Self {
        Self { letters, ..self }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn height(&self) -> f64 {
        self.height
    }

    /// The place on the sheet at these shares of the fragment's width and height.
    pub fn point(&self, along: f64, up: f64) -> Point {
        let turned = Point::new(self.left + along * (self.right - self.left), self.middle + (up - 0.5) * self.height);
        upright(-self.direction) * turned
    }

    pub fn cell(&self, column: usize) -> Option<Cell<'static>> {
        Cell::stored(&self.text, column, self.origin)
    }

    /// In letter heights.
    pub(super) fn width(&self) -> f64 {
        (self.right - self.left) / self.height
    }

    /// The space between two fragments along the line; 0 where they overlap.
    pub(super) fn gap(&self, other: &Self) -> f64 {
        (self.left - other.right).max(other.left - self.right).max(0.0)
    }
}

/// Turns the sheet so that text of this direction reads along x.
pub(super) fn upright(direction: i16) -> Affine {
    Affine::rotate(-f64::from(direction).to_radians())
}

pub(super) fn cells(fragments: &[Fragment]) -> Vec<Cell<'static>> {
    fragments.iter().enumerate().filter_map(|(column, fragment)| fragment.cell(column)).collect()
}

/// Fragments at one height, from left to right. A table takes its own out, and leaves the rest.
pub(super) struct Line {
    pub middle: f64,
    pub fragments: Vec<Fragment>,
}

/// Sorts fragments into lines, from the top down.
pub(super) fn lines(mut fragments: Vec<Fragment>) -> Vec<Line> {
    fragments.sort_by(|a, b| b.middle.total_cmp(&a.middle));
    let mut lines: Vec<Line> = Vec::new();
    for fragment in fragments {
        let is_level = |last: &Fragment, line: &Line| {
            let height = last.height.min(fragment.height);
            last.middle - fragment.middle <= 0.5 * height && line.middle - fragment.middle <= height
        };
        match lines.last_mut() {
            Some(line) if line.fragments.last().is_some_and(|last| is_level(last, line)) => {
                line.fragments.push(fragment)
            }
            _ => lines.push(Line { middle: fragment.middle, fragments: vec![fragment] }),
        }
    }
    for line in &mut lines {
        line.fragments.sort_by(|a, b| a.left.total_cmp(&b.left));
        // Text is drawn twice to make it bold, and by a careless copy.
        line.fragments.dedup_by(|a, b| a.text == b.text && (a.left - b.left).abs() < 0.2 * a.height);
    }
    lines
}
