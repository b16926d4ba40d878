//! An entity or an object of a drawing: a name, and the groups up to the next name.

use kurbo::{Affine, BezPath, PathEl, Point, Rect, Shape, Vec2};

use super::groups::Group;

pub const MODEL_SPACE: &[u8] = b"*MODEL_SPACE";
pub const PAPER_SPACE: &[u8] = b"*PAPER_SPACE";

#[derive(Clone, Default)]
pub struct Record<'a> {
    pub kind: &'a [u8],
    pub groups: Vec<Group<'a>>,
}

impl<'a> Record<'a> {
    pub fn bytes(&self, code: i16) -> Option<&'a [u8]> {
        self.groups.iter().find(|group| group.code == code).map(Group::bytes)
    }

    pub fn number(&self, code: i16) -> Option<f64> {
        self.groups.iter().find(|group| group.code == code)?.number()
    }

    pub fn integer(&self, code: i16) -> i64 {
        self.number(code).unwrap_or(0.0) as i64
    }

    /// The handle in a group, or 0.
    pub fn handle(&self, code: i16) -> u64 {
        self.groups.iter().find(|group| group.code == code).map_or(0, Group::handle)
    }

    /// The name in group 2, in capitals, since names of blocks ignore case. R12 has `$` where later files have `*`.
    pub fn name(&self) -> Vec<u8> {
        let name = self.bytes(2).unwrap_or_default().trim_ascii().to_ascii_uppercase();
        match &name[..] {
            b"$MODEL_SPACE" => MODEL_SPACE.to_vec(),
            b"$PAPER_SPACE" => PAPER_SPACE.to_vec(),
            _ => name,
        }
    }

    /// The groups after a marker. Codes mean something else in each subclass, and in an embedded object.
    pub fn after(&self, code: i16, marker: &[u8]) -> Option<Self> {
        let at = self.groups.iter().position(|group| group.code == code && group.bytes().trim_ascii() == marker)?;
        Some(Self { kind: self.kind, groups: self.groups[at + 1..].to_vec() })
    }

    /// A long string comes in chunks, which can be cut inside a character or an escape.
    pub fn joined(&self, codes: &[i16]) -> Vec<u8> {
        joined(&self.groups, codes)
    }

    pub fn point(&self, code: i16) -> Option<Vec2> {
        Some(Vec2::new(self.number(code)?, self.number(code + 10)?))
    }

    /// An entity that is seen from behind has its x axis reversed.
    pub fn plane(&self) -> Affine {
        if self.number(230).is_some_and(|z| z < 0.0) { Affine::FLIP_X } else { Affine::IDENTITY }
    }

    pub fn rotation(&self) -> Affine {
        Affine::rotate(self.number(50).unwrap_or(0.0).to_radians())
    }

    pub fn height(&self, code: i16) -> Affine {
        Affine::scale(self.number(code).filter(|height| *height > 0.0).unwrap_or(2.5))
    }

    /// Where an INSERT puts its block's base point, and how it turns and scales the block.
    pub fn placement(&self) -> Affine {
        let scale = |code| self.number(code).unwrap_or(1.0);
        let position = Affine::translate(self.point(10).unwrap_or_default());
        self.plane() * position * self.rotation() * Affine::scale_non_uniform(scale(41), scale(42))
    }

    /// The points of a group that is repeated, such as the corners of an outline.
    pub fn points(&self, code: i16) -> impl Iterator<Item = Point> {
        let pairs = self.groups.windows(2).filter(move |pair| (pair[0].code, pair[1].code) == (code, code + 10));
        pairs.filter_map(|pair| Some(Point::new(pair[0].number()?, pair[1].number()?)))
    }

    /// How far each copy of an arrayed insert lies from the first. A plain insert is an array of one.
    pub fn array(&self) -> impl Iterator<Item = Vec2> + use<> {
        let spacing = |code| self.number(code).unwrap_or(0.0);
        // Copies that lie on each other show as one.
        let count =
            |code, gap| if self.kind == b"INSERT" && spacing(gap) != 0.0 { self.integer(code).max(1) } else { 1 };
        let (columns, rows, turn) = (count(70, 44), count(71, 45), self.plane() * self.rotation());
        let (across, up) = (turn * Point::new(spacing(44), 0.0), turn * Point::new(0.0, spacing(45)));
        (0..rows).flat_map(move |row| {
            (0..columns).map(move |column| across.to_vec2() * column as f64 + up.to_vec2() * row as f64)
        })
    }

    /// Only a constant attribute shows the value of its definition.
    pub fn is_variable_definition(&self) -> bool {
        self.kind == b"ATTDEF" && self.integer(70) & 2 == 0
    }

    /// The outline through the points of a group. Two points are the corners of a rectangle.
    pub fn outline(&self, code: i16) -> BezPath {
        /// Each text is tested against each side.
        const MOST_CORNERS: usize = 200;
        match self.points(code).collect::<Vec<_>>()[..] {
            [] => BezPath::new(),
            [first, ref rest @ ..] if !(2..MOST_CORNERS).contains(&rest.len()) => {
                rest.iter().fold(Rect::from_points(first, first), |all, &point| all.union_pt(point)).to_path(0.1)
            }
            [first, ref rest @ ..] => {
                let sides = rest.iter().map(|&corner| PathEl::LineTo(corner));
                [PathEl::MoveTo(first)].into_iter().chain(sides).chain([PathEl::ClosePath]).collect()
            }
        }
    }

    /// A wipeout is a picture of one pixel, whose outline is measured from its middle with y downwards.
    pub fn wipeout_outline(&self) -> BezPath {
        let [corner, across, up] = [10, 11, 12].map(|code| self.point(code).unwrap_or_default());
        let middle = corner + (across + up) / 2.0;
        Affine::new([across.x, across.y, -up.x, -up.y, middle.x, middle.y]) * self.outline(14)
    }
}

pub fn joined(groups: &[Group<'_>], codes: &[i16]) -> Vec<u8> {
    let with_code = |&code: &i16| groups.iter().filter(move |group| group.code == code);
    codes.iter().flat_map(with_code).flat_map(Group::bytes).copied().collect()
}
