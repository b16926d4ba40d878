//! A cell: its text, and the marks that change what the text means.

use std::{borrow::Cow, sync::Arc};

use super::{location::Origin, strike};

/// A cell that is not empty.
#[derive(Clone, Debug)]
pub(crate) struct Cell<'a> {
    pub(super) text: Cow<'a, str>,
    pub(super) origin: Origin,
    pub(super) column: u32,
    pub(super) kind: CellKind,
    pub(super) marks: CellMarks,
    pub(super) details: Option<Arc<Details>>,
}

/// What a cell's text stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CellKind {
    Text,
    /// Text whose quotation marks are doubled in the file.
    Escaped,
    /// A number that the file holds as a number.
    Number,
    /// A formula whose result the file does not hold.
    Uncalculated,
    /// The value of a merged range, on a row below its first.
    Repeat,
    /// A formula that failed, such as `#N/A` or `#REF!`.
    Error,
}

/// How a whole cell is set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct CellMarks {
    pub is_struck: bool,
    pub is_hidden: bool,
    /// In spaces.
    pub indent: u8,
}

/// What few cells have. It is kept apart so that plain cells stay small.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Details {
    /// The struck words beside the live ones.
    pub struck: String,
    /// What the number format shows.
    pub shown: String,
    /// Where a text file writes markup or entities: from each offset of the cell's text on, the text stands at the
    /// other offset from the cell's start in the file.
    pub shifts: Vec<(usize, usize)>,
}

impl<'a> Cell<'a> {
    #[inline]
    pub(super) fn new(text: Cow<'a, str>, column: u32, origin: Origin) -> Self {
        Self { text, origin, column, kind: CellKind::Text, marks: CellMarks::default(), details: None }
    }

    /// A cell of its own, unless the text is blank. What the text [strikes](strike) out is set apart.
    pub(super) fn stored(text: &str, column: usize, origin: Origin) -> Option<Cell<'static>> {
        let (padding, trimmed) = trim(text);
        let mut cell = Cell::new(Cow::Owned(trimmed.to_owned()), u32::try_from(column).ok()?, origin);
        cell.marks.indent = indent(&text[..padding]);
        if strike::has_strokes(trimmed) {
            match strike::separate(trimmed) {
                (live, struck) if live.is_empty() => (cell.text, cell.marks.is_struck) = (struck.into(), true),
                (live, struck) => (cell.text, cell.details_mut().struck) = (live.into(), struck),
            }
        }
        (!cell.text.is_empty()).then_some(cell)
    }

    pub(super) fn details_mut(&mut self) -> &mut Details {
        Arc::make_mut(self.details.get_or_insert_default())
    }

    /// About how many bytes its texts take.
    pub(super) fn size(&self) -> usize {
        self.text.len() + self.details.as_ref().map_or(0, |it| size_of::<Details>() + it.struck.len() + it.shown.len())
    }

    pub(super) fn is_escaped(&self) -> bool {
        self.kind == CellKind::Escaped
    }

    /// The live text, without the white space and the quotation marks around it. A cell that is struck out as a
    /// whole keeps its text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether the text may be more than one word: it has a space, or is in a script that needs none.
    #[inline]
    pub fn has_words(&self) -> bool {
        !self.text.is_ascii() || memchr::memchr(b' ', self.text.as_bytes()).is_some()
    }

    /// The column, from 0.
    pub fn column(&self) -> usize {
        self.column as usize
    }

    /// What the text stands for.
    #[inline]
    pub fn kind(&self) -> CellKind {
        // LibreOffice writes most errors as `Err:502`.
        let has_failed = self.text.as_bytes().first() == Some(&b'#') && is_error(&self.text)
            || self.text.len() == 7 && self.text.starts_with("Err:5");
        if has_failed { CellKind::Error } else { self.kind }
    }

    /// Whether all of the text is struck out.
    pub fn is_struck(&self) -> bool {
        self.marks.is_struck
    }

    /// The struck part of a cell that has live text too: the old `3` beside a new `2`.
    pub fn struck_text(&self) -> Option<&str> {
        Some(self.details.as_ref()?.struck.as_str()).filter(|text| !text.is_empty())
    }

    /// What the cell's number format shows, where that is more than the number: `600 mm` for 600, or `(2)` for -2.
    pub fn shown(&self) -> Option<&str> {
        Some(self.details.as_ref()?.shown.as_str()).filter(|text| !text.is_empty())
    }

    /// Whether the cell is out of sight although its row is not, as in a hidden column.
    pub fn is_hidden(&self) -> bool {
        self.marks.is_hidden
    }

    /// How far the text is indented by its style and by leading spaces, in spaces. It means something only beside
    /// that of the other cells of its column.
    pub fn indent(&self) -> u8 {
        self.marks.indent
    }

    /// How many bytes of a text file the first `length` bytes of the cell take.
    pub(super) fn written_length(&self, length: usize) -> usize {
        let before = &self.text[..self.text.floor_char_boundary(length)];
        let shifts = self.details.as_ref().map_or(&[][..], |details| &details.shifts);
        match shifts[..shifts.partition_point(|&(from, _)| from <= before.len())].last() {
            Some((from, to)) => to + before.len() - from,
            None if self.kind == CellKind::Escaped => before.len() + before.matches('"').count(),
            None => before.len(),
        }
    }
}

/// For each column, the last text that failed some test. Units, makers and descriptions repeat from row to row, and
/// comparing two texts is quicker than testing one.
#[derive(Default)]
pub(crate) struct LastFailures([String; 16]);

impl LastFailures {
    /// Whether a cell passes the test, which must be the same for every cell of its column.
    #[inline]
    pub fn passes(&mut self, cell: &Cell<'_>, test: impl Fn(&str) -> bool) -> bool {
        let Some(last) = self.0.get_mut(cell.column()) else { return test(cell.text()) };
        if *last == cell.text {
            return false;
        }
        let passes = test(cell.text());
        if !passes {
            cell.text().clone_into(last);
        }
        passes
    }
}

/// The cell in a column of a row, unless it is empty.
pub(crate) fn cell_in<'r, 'a>(cells: &'r [Cell<'a>], column: usize) -> Option<&'r Cell<'a>> {
    let in_place = cells.get(column).filter(|cell| cell.column() == column);
    in_place.or_else(|| cells.get(cells.binary_search_by_key(&column, Cell::column).ok()?))
}

/// Whether a text is what a spreadsheet program, in any language, saves for a formula that failed.
#[cold]
fn is_error(text: &str) -> bool {
    const NOT_AVAILABLE: [&str; 9] =
        ["#N/A", "#NV", "#N/D", "#N/B", "#N/V", "#\u{41d}/\u{414}", "#I/T", "#YOK", "#NEN\u{cd}_K_DISPOZICI"];
    let is_word = text.len() < 24 && text.chars().any(char::is_uppercase) && !text.chars().any(char::is_lowercase);
    is_word && text.ends_with(['!', '?']) || NOT_AVAILABLE.contains(&text)
}

/// How many spaces wide the padding before a text is.
pub(super) fn indent(padding: &str) -> u8 {
    let width = |c| match c {
        '\t' => 4,
        '\u{3000}' | '\u{2003}' => 2,
        c => u8::from(c.is_whitespace()),
    };
    padding.rsplit(['\n', '\r']).next().unwrap_or_default().chars().map(width).fold(0, u8::saturating_add)
}

/// The text without its padding, and the length of the padding before it.
#[inline]
pub(super) fn trim(text: &str) -> (usize, &str) {
    let bytes = text.as_bytes();
    if bytes.first().is_some_and(u8::is_ascii_graphic) && bytes.last().is_some_and(u8::is_ascii_graphic) {
        return (0, text);
    }
    let is_padding = |c: char| c.is_whitespace() || matches!(c, '\0' | '\x1a' | '\u{200B}' | '\u{FEFF}');
    let rest = text.trim_start_matches(is_padding);
    (text.len() - rest.len(), rest.trim_end_matches(is_padding))
}
