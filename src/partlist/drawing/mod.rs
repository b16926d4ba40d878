//! Rebuilds rows from pieces of text that have only a position, as DXF and PDF give them.
//!
//! The pieces fall into lines, a line of known headings marks a table and its columns, and the lines above or
//! below it are its rows. What is left over is given line by line, so that no text is lost. All distances are
//! measured in letter heights, which makes the drawing's scale irrelevant.

mod columns;
mod table;
mod wrap;

use std::collections::BTreeMap;

use kurbo::{Affine, Point};

use self::columns::Columns;
use super::{Cell, Gravity, Notice, layout::Vocabulary, location::Origin, raw_row::TablePart, stored::StoredRow};

/// A piece of text, in a frame that is turned so that it reads along x.
#[derive(Clone, Debug)]
pub struct Fragment {
    text: String,
    origin: Origin,
    /// The reading direction, in whole degrees.
    direction: i16,
    left: f64,
    right: f64,
    middle: f64,
    height: f64,
}

impl Fragment {
    /// `frame` takes (0, 0) to the start of the baseline and (0, 1) to the top of a capital; `width` is along its x.
    pub fn new(text: &str, frame: Affine, width: f64, origin: Origin) -> Self {
        let at = |x, y| frame * Point::new(x, y);
        let direction = ((at(1.0, 0.0) - at(0.0, 0.0)).atan2().to_degrees().round() as i16).rem_euclid(360);
        let upright = Affine::rotate(-f64::from(direction).to_radians());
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
        }
    }

    /// In letter heights.
    fn width(&self) -> f64 {
        (self.right - self.left) / self.height
    }

    /// The space between two fragments along the line; 0 where they overlap.
    fn gap(&self, other: &Self) -> f64 {
        (self.left - other.right).max(other.left - self.right).max(0.0)
    }
}

/// Fragments at one height, from left to right. A table takes its own out, and leaves the rest.
struct Line {
    middle: f64,
    fragments: Vec<Fragment>,
}

/// Arranges the pages or layouts of one drawing.
pub struct Arranger<'a> {
    vocabulary: &'a Vocabulary,
    /// The columns of the last table, which a following page may continue without a header.
    previous: Option<Columns>,
    has_tables: bool,
}

impl<'a> Arranger<'a> {
    pub fn new(vocabulary: &'a Vocabulary) -> Self {
        Self { vocabulary, previous: None, has_tables: false }
    }

    /// Says that the next sheet does not continue the last.
    pub fn break_off(&mut self) {
        self.previous = None;
    }

    /// The rows of one sheet: its tables, then all other text.
    pub fn rows(&mut self, fragments: Vec<Fragment>) -> Vec<StoredRow> {
        let mut directions = BTreeMap::<i16, Vec<Fragment>>::new();
        for fragment in fragments.into_iter().filter(|fragment| !fragment.text.is_empty()) {
            directions.entry(fragment.direction).or_default().push(fragment);
        }
        let (mut rows, mut loose) = (Vec::new(), Vec::new());
        let continued = self.previous.take();
        for (direction, fragments) in directions {
            let mut lines = lines(fragments);
            let (mut tables, mut first_header) = (Vec::new(), lines.len());
            for index in 0..lines.len() {
                while let Some(columns) = Columns::take_header(&mut lines, index, self.vocabulary) {
                    let body = table::take_body(&mut lines, index, &columns);
                    tables.extend(StoredRow::table([columns.cells()].into_iter().chain(body)));
                    first_header = first_header.min(index);
                    (self.previous, self.has_tables) = (Some(columns), true);
                }
            }
            if let Some(columns) = continued.as_ref().filter(|columns| columns.direction() == direction) {
                let body = table::take_continuation(&mut lines[..first_header], columns);
                if let Some(origin) = body.iter().flatten().next().map(|cell| cell.origin) {
                    let header = columns.cells().into_iter().map(|cell| Cell { origin, ..cell }).collect();
                    rows.extend(StoredRow::table([header].into_iter().chain(body)));
                    self.previous.get_or_insert_with(|| columns.clone());
                }
            }
            rows.extend(tables);
            loose.extend(lines.iter().map(|line| cells(&line.fragments)).filter(|cells| !cells.is_empty()));
        }
        rows.extend(loose.into_iter().map(|cells| StoredRow::new(cells, TablePart::Outside)));
        rows
    }

    pub fn notice(&self) -> Option<Notice> {
        let message = "the rows of the part list were rebuilt from the positions of its text";
        self.has_tables.then(|| Notice::new("rows-inferred", Gravity::Note, message))
    }
}

fn cells(fragments: &[Fragment]) -> Vec<Cell<'static>> {
    let cell = |(column, fragment): (usize, &Fragment)| Cell::stored(&fragment.text, column, fragment.origin);
    fragments.iter().enumerate().filter_map(cell).collect()
}

/// Sorts fragments into lines, from the top down.
fn lines(mut fragments: Vec<Fragment>) -> Vec<Line> {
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
