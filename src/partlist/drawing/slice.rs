//! The part of a line that lies in a table.

use super::{
    columns::Columns,
    fragment::{Fragment, Line},
};
use crate::partlist::{Role, layout::starts_as_a_count, strike};

/// The farthest that two lines of one cell lie apart.
pub const WRAP: f64 = 2.0;
/// The same for a code that is seen to be cut, since some generators set their cells with double spacing.
pub const LOOSE_WRAP: f64 = 3.0;
/// A line that is cut falls short of its column's width by less than the widest letter.
const WIDEST_LETTER: f64 = 1.4;
/// No column of codes is narrower, in characters.
const SHORTEST_CUT: usize = 6;

/// Whether a line may end where its column ended, in a column whose text is at least `width` wide.
pub fn may_be_cut(line: &Fragment, width: f64) -> bool {
    line.text.ends_with('-') || line.text.len() >= SHORTEST_CUT && line.width() + WIDEST_LETTER >= width
}

/// How many lines without a number can stand between two rows.
pub(super) const LONGEST_PAUSE: usize = 12;

/// The part of a line that lies in the table.
pub(super) struct Slice {
    pub line: usize,
    /// The index and the column of each fragment.
    pub places: Vec<(usize, usize)>,
    /// Whether it has a quantity or an item number, as only one line of a row does.
    pub is_anchor: bool,
    pub item: Option<u32>,
}

impl Slice {
    pub fn of(lines: &[Line], line: usize, columns: &Columns) -> Option<Self> {
        let places = columns.place(&lines[line].fragments);
        let is_inside = places.iter().any(|&(at, _)| !columns.is_outside(&lines[line].fragments[at]));
        let mut slice = is_inside.then_some(Self { line, places, is_anchor: false, item: None })?;
        let text = |role| slice.text(lines, columns.column(role));
        let is_number =
            |role| text(role).is_some_and(|text| starts_as_a_count(text) && strike::unstruck(text).len() <= 12);
        let is_numbered = columns.column(Role::Quantity).or(columns.column(Role::Item)).is_some();
        (slice.is_anchor, slice.item) = (
            is_number(Role::Quantity) || is_number(Role::Item) || !is_numbered && text(Role::Code).is_some(),
            text(Role::Item).and_then(|item| strike::unstruck(item).parse().ok()),
        );
        Some(slice)
    }

    pub fn fragment<'l>(&self, lines: &'l [Line], column: Option<usize>) -> Option<&'l Fragment> {
        let (at, _) = self.places.iter().find(|place| Some(place.1) == column)?;
        Some(&lines[self.line].fragments[*at])
    }

    pub fn text<'l>(&self, lines: &'l [Line], column: Option<usize>) -> Option<&'l str> {
        self.fragment(lines, column).map(|fragment| fragment.text.as_str())
    }

    /// How far another slice lies above or below.
    pub fn gap(&self, other: &Self, lines: &[Line], columns: &Columns) -> f64 {
        (lines[self.line].middle - lines[other.line].middle).abs() / columns.height()
    }

    /// Whether the codes of this slice and its neighbour may be two lines of one.
    pub fn may_share_a_code(&self, other: &Self, lines: &[Line], columns: &Columns) -> bool {
        let (upper, lower) = if self.line < other.line { (self, other) } else { (other, self) };
        let code = |slice: &Self| slice.fragment(lines, columns.column(Role::Code));
        self.gap(other, lines, columns) <= LOOSE_WRAP
            && code(upper).zip(code(lower)).is_some_and(|(upper, lower)| may_be_cut(upper, lower.width()))
    }
}
