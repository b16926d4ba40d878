//! What single entities say, and where.

use kurbo::{Affine, Point, Vec2};

use super::{
    markup::{self, COLUMN_BREAK},
    record::Record,
    strings::Strings,
};
use crate::partlist::{
    drawing::{Fragment, Letters},
    location::Origin,
    strike,
};

/// The distance between the lines of an MTEXT, in letter heights.
const LINE_PITCH: f64 = 5.0 / 3.0;

/// An entity's text and its place in its block.
#[derive(Default)]
pub struct Lettering {
    pub text: String,
    /// Takes (0, 0) to the anchor, and measures in letter heights.
    pub frame: Affine,
    /// Where the anchor is in the text: 0 at its left or bottom, 1 at its right or top.
    pub anchor: Vec2,
    pub pitch: f64,
    /// Whether its lines are known to be cells, one below the other.
    pub is_column: bool,
}

/// The width of a line in letter heights. The fonts are not at hand, and the columns need only a rough one.
fn width(line: &str) -> f64 {
    strike::characters(line).map(|(c, _)| if c < '\u{2E80}' { 0.8 } else { 1.3 }).sum()
}

impl Lettering {
    /// The frame and the width of the line with this index, which reads `text`.
    fn line(&self, text: &str, index: f64) -> (Affine, f64) {
        let width = text.lines().map(width).fold(0.0, f64::max);
        (self.frame * Affine::translate((-self.anchor.x * width, -self.anchor.y - index * self.pitch)), width)
    }

    /// Each line, and how many lines it stands below the anchor.
    pub fn lines(&self) -> impl Iterator<Item = (&str, f64)> {
        let above = (1.0 - self.anchor.y) * self.text.trim_end().matches('\n').count() as f64;
        self.text.split(['\n', COLUMN_BREAK]).enumerate().map(move |(index, line)| (line, index as f64 - above))
    }

    /// A place in the text near its anchor.
    pub fn start(&self) -> Point {
        self.frame * Point::new(0.5 - self.anchor.x, 0.5 - self.anchor.y)
    }

    /// The columns of an MTEXT, each as a text of its own. Most texts have one.
    pub fn into_columns(self, entity: &Record<'_>) -> Vec<Self> {
        let Some(columns) = entity.columns().filter(|it| it.count > 1 || self.text.contains(COLUMN_BREAK)) else {
            return vec![self];
        };
        // A column that is full flows into the next.
        let fitting = ((columns.height - 1.0) / self.pitch + 1.001).floor();
        let most = if columns.count > 1 && fitting >= 1.0 { fitting as usize } else { usize::MAX };
        let mut texts = Vec::new();
        for part in self.text.split(COLUMN_BREAK) {
            texts.extend(part.split('\n').collect::<Vec<_>>().chunks(most).map(|lines| lines.join("\n")));
        }
        let widest = texts.iter().flat_map(|text| text.lines()).map(width).fold(0.0, f64::max);
        let step = if columns.step > 0.0 { columns.step } else { widest + 3.0 };
        let frame = |index: usize| self.frame * Affine::translate((index as f64 * step, 0.0));
        let anchor = Vec2::new(self.anchor.x, 1.0);
        let column = |(index, text)| Self { text, frame: frame(index), anchor, pitch: self.pitch, is_column: true };
        texts.into_iter().enumerate().map(column).collect()
    }
}

/// How an MTEXT is set in columns. The lengths are in letter heights, and 0 where the file gives none.
struct Columns {
    count: i64,
    step: f64,
    height: f64,
}

impl Record<'_> {
    /// A text that hangs from the point in one group, in the letter height of another.
    pub fn note(&self, text: String, point: i16, height: i16) -> Lettering {
        let frame = Affine::translate(self.point(point).unwrap_or_default()) * self.height(height);
        Lettering { text, frame, anchor: Vec2::new(0.0, 1.0), pitch: LINE_PITCH, is_column: false }
    }

    /// From R2018 on, an embedded object holds the settings. Before, each column was an MTEXT of its own.
    fn columns(&self) -> Option<Columns> {
        let letter = self.number(40).filter(|&height| height > 0.0).unwrap_or(2.5);
        let length = |record: &Self, code| record.number(code).unwrap_or(0.0) / letter;
        (self.kind == b"MTEXT").then(|| match self.after(101, b"Embedded Object").filter(|it| it.integer(71) > 0) {
            Some(it) => {
                Columns { count: it.integer(72), step: length(&it, 44) + length(&it, 45), height: length(&it, 41) }
            }
            None => Columns { count: 1, step: length(self, 48).max(length(self, 41)) + length(self, 49), height: 0.0 },
        })
    }

    pub fn lettering(&self, strings: &Strings) -> Option<Lettering> {
        let note = |text: &[u8], point, height| self.note(markup::multi_line(&strings.decode(text)), point, height);
        match self.kind {
            b"TEXT" | b"ARCALIGNEDTEXT" => Some(self.single_line(73, strings)),
            b"MTEXT" => Some(self.multi_line(strings)),
            b"ATTRIB" | b"ATTDEF" => Some(match self.after(101, b"Embedded Object") {
                Some(embedded) if embedded.bytes(1).is_some() => embedded.multi_line(strings),
                _ => self.single_line(74, strings),
            }),
            // Group 304 marks the start of a leader line too.
            b"MULTILEADER" | b"MLEADER" => Some(note(self.bytes(304).filter(|it| *it != b"LEADER_LINE{")?, 12, 41)),
            b"DIMENSION" => Some(note(self.bytes(1).filter(|it| *it != b"<>")?, 11, 140)),
            _ => None,
        }
    }

    fn single_line(&self, vertical_code: i16, strings: &Strings) -> Lettering {
        let anchor = match (self.integer(72), self.integer(vertical_code)) {
            (3 | 5, _) => Vec2::ZERO,
            (4, _) => Vec2::new(0.5, 0.5),
            (across, up) => Vec2::new(across.clamp(0, 2) as f64, (up.clamp(1, 3) - 1) as f64) / 2.0,
        };
        let point = self.point(11).filter(|_| anchor != Vec2::ZERO).or(self.point(10)).unwrap_or_default();
        Lettering {
            text: markup::single_line(&strings.decode(self.bytes(1).unwrap_or_default())),
            frame: self.plane() * Affine::translate(point) * self.rotation() * self.height(40),
            anchor,
            pitch: LINE_PITCH,
            is_column: false,
        }
    }

    fn multi_line(&self, strings: &Strings) -> Lettering {
        // The column settings that follow use the same codes for other things.
        let end = self.groups.iter().position(|group| matches!(group.code, 75 | 101)).unwrap_or(self.groups.len());
        let own = Record { kind: self.kind, groups: self.groups[..end].to_vec() };
        let attachment = own.integer(71).clamp(1, 9) - 1;
        let rotation = own.point(11).map_or(own.rotation(), |direction| Affine::rotate(direction.atan2()));
        Lettering {
            text: markup::multi_line(&strings.decode(&self.joined(&[3, 1]))),
            frame: Affine::translate(own.point(10).unwrap_or_default()) * rotation * own.height(40),
            anchor: Vec2::new((attachment % 3) as f64, (2 - attachment / 3) as f64) / 2.0,
            pitch: LINE_PITCH * own.number(44).unwrap_or(1.0),
            is_column: false,
        }
    }
}

/// A text with its place in the layout.
pub struct Placed {
    pub lettering: Lettering,
    pub origin: Origin,
    pub is_hidden: bool,
}

impl Placed {
    fn fragment(&self, text: &str, (frame, width): (Affine, f64)) -> Fragment {
        let mut fragment = Fragment::new(text, frame, width, self.origin);
        fragment.is_hidden = self.is_hidden;
        fragment
    }

    /// All of the text as one fragment.
    pub fn whole(&self) -> Fragment {
        self.fragment(&self.lettering.text, self.lettering.line(&self.lettering.text, 0.0))
    }

    /// A cell of a line, of which only the line's place is known.
    pub fn line_box(&self, cell: &str, line: &str, index: f64) -> Fragment {
        self.fragment(cell, self.lettering.line(line, index)).with_letters(Letters::Boxed)
    }

    /// The cells of a line whose columns are lined up with runs of spaces. Most lines are one cell.
    fn cells(&self, line: &str, index: f64) -> Vec<Fragment> {
        const GAP: &str = "   ";
        let ((frame, _), mut start) = (self.lettering.line(line, index), 0.0);
        let cell = |text: &str| {
            let left = start + width(text) - width(text.trim_start());
            start += width(text) + width(GAP);
            self.fragment(text, (frame * Affine::translate((left, 0.0)), width(text.trim())))
        };
        line.split(GAP).map(cell).filter(|cell| !cell.text().is_empty()).collect()
    }
}

/// An MTEXT of several lines is one wrapped cell, unless it stands beside a column of numbers: then it is a column.
pub fn fragments(texts: &[Placed]) -> Vec<Fragment> {
    let level = |it: &Placed| (it.lettering.frame * Point::ZERO).y;
    let is_number = |line: &&str| strike::unstruck(line).trim().parse::<u32>().is_ok();
    let is_numbers = |it: &&Placed| !it.is_hidden && it.lettering.text.lines().filter(is_number).count() > 1;
    let mut levels: Vec<f64> = texts.iter().filter(is_numbers).map(level).collect();
    levels.sort_by(f64::total_cmp);
    let mut fragments = Vec::new();
    for text in texts {
        let Placed { lettering, .. } = text;
        let height = lettering.frame.determinant().abs().sqrt();
        let nearest = levels.get(levels.partition_point(|&it| it < level(text) - height));
        if lettering.is_column
            || !lettering.text.contains('\n')
            || nearest.is_some_and(|&it| it <= level(text) + height)
        {
            fragments.extend(lettering.lines().flat_map(|(line, index)| text.cells(line, index)));
        } else {
            fragments.push(text.whole());
        }
    }
    fragments
}
