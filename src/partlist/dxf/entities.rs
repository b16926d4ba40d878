//! What single entities say, and where.

use std::{borrow::Cow, cell::Cell as Flag};

use encoding_rs::{Encoding, UTF_8};
use kurbo::{Affine, Vec2};

use super::{
    file::{File, Record},
    groups::Group,
    markup,
};
use crate::partlist::{Gravity, Notice, encoding};

/// The distance between the lines of an MTEXT, in letter heights.
const LINE_PITCH: f64 = 5.0 / 3.0;

/// Decodes a drawing's strings.
pub struct Strings {
    encoding: &'static Encoding,
    doubt: Option<Notice>,
    is_garbled: Flag<bool>,
}

impl Strings {
    /// Files from R2007 on are UTF-8, and older ones name a code page, but programs get both wrong.
    pub fn new(file: &File<'_>, chosen: Option<&'static Encoding>) -> Self {
        let mut blocks: Vec<_> = file.blocks.iter().collect();
        blocks.sort_by_key(|(name, _)| *name);
        let entities = blocks.iter().flat_map(|(_, block)| &block.entities);
        let texts = entities.flat_map(|entity| [entity.joined(&[3, 1]), entity.joined(&[303, 302, 304])]);
        let sample = texts.filter(|text| !text.is_ascii()).take(10_000).collect::<Vec<_>>().join(&b'\n');
        let page = file.code_page.map(String::from_utf8_lossy);
        let declared = page.as_deref().and_then(encoding::named);
        let fits = |encoding: &&'static Encoding| !encoding.decode_without_bom_handling(&sample).1;
        let is_modern = file.version >= b"AC1021".as_slice();
        let (encoding, doubt) = match (chosen, declared.filter(fits)) {
            (Some(chosen), _) => (chosen, None),
            (None, Some(declared)) if sample.is_empty() && !is_modern => (declared, None),
            _ if fits(&UTF_8) => (UTF_8, None),
            // Programs write the Western code page when they do not know better.
            (None, Some(declared)) if !declared.is_single_byte() || encoding::guess(&sample).is_single_byte() => {
                (declared, None)
            }
            _ => {
                let guess = encoding::guess(&sample);
                let mut notice = encoding::guessed(guess);
                if let (Some(page), None) = (page, declared) {
                    notice.gravity = Gravity::Warning;
                    notice.message = format!("the code page `{page}` is not known: {}", notice.message);
                }
                (guess, Some(notice))
            }
        };
        Self { encoding, doubt, is_garbled: Flag::new(false) }
    }

    pub fn decode<'b>(&self, bytes: &'b [u8]) -> Cow<'b, str> {
        let (text, has_errors) = self.encoding.decode_without_bom_handling(bytes);
        self.is_garbled.set(self.is_garbled.get() | has_errors);
        text
    }

    pub fn notice(self) -> Option<Notice> {
        if self.is_garbled.get() { Some(encoding::garbled(self.encoding)) } else { self.doubt }
    }
}

/// An entity's text and its place in its block.
pub struct Lettering {
    pub text: String,
    /// Takes (0, 0) to the anchor, and measures in letter heights.
    pub frame: Affine,
    /// Where the anchor is in the text: 0 at its left or bottom, 1 at its right or top.
    pub anchor: Vec2,
    pub pitch: f64,
}

impl Lettering {
    /// The frame and the width of the line with this index, which reads `text`.
    pub fn line(&self, text: &str, index: f64) -> (Affine, f64) {
        // The fonts are not at hand, and the columns need only a rough width.
        let width = |line: &str| line.chars().map(|c| if c < '\u{2E80}' { 0.8 } else { 1.3 }).sum::<f64>();
        let width = text.lines().map(width).fold(0.0, f64::max);
        (self.frame * Affine::translate((-self.anchor.x * width, -self.anchor.y - index * self.pitch)), width)
    }
}

impl Record<'_> {
    /// A long string comes in chunks, which can be cut inside a character or an escape.
    pub fn joined(&self, codes: &[i16]) -> Vec<u8> {
        joined(&self.groups, codes)
    }

    pub fn point(&self, code: i16) -> Option<Vec2> {
        Some(Vec2::new(self.number(code)?, self.number(code + 10)?))
    }

    /// An entity that is seen from behind has its x axis reversed.
    fn plane(&self) -> Affine {
        if self.number(230).is_some_and(|z| z < 0.0) { Affine::FLIP_X } else { Affine::IDENTITY }
    }

    fn rotation(&self) -> Affine {
        Affine::rotate(self.number(50).unwrap_or(0.0).to_radians())
    }

    fn height(&self, code: i16) -> Affine {
        Affine::scale(self.number(code).filter(|height| *height > 0.0).unwrap_or(2.5))
    }

    /// Where an INSERT puts its block's base point, and how it turns and scales the block.
    pub fn placement(&self) -> Affine {
        let scale = |code| self.number(code).unwrap_or(1.0);
        let position = Affine::translate(self.point(10).unwrap_or_default());
        self.plane() * position * self.rotation() * Affine::scale_non_uniform(scale(41), scale(42))
    }

    pub fn lettering(&self, strings: &Strings) -> Option<Lettering> {
        let note = |text: &[u8], point, height| Lettering {
            text: markup::multi_line(&strings.decode(text)),
            frame: Affine::translate(self.point(point).unwrap_or_default()) * self.height(height),
            anchor: Vec2::new(0.0, 1.0),
            pitch: LINE_PITCH,
        };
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
        }
    }

    /// The rows of an ACAD_TABLE, with their empty cells. `None` if its cells do not hold all its text.
    pub fn table(&self, strings: &Strings) -> Option<Vec<Vec<String>>> {
        let table = self.after(100, b"AcDbTable")?;
        let columns = usize::try_from(table.integer(92)).ok().filter(|&columns| columns > 0)?;
        let mut texts = Vec::new();
        for cell in table.groups.split(|group| group.code == 171).skip(1) {
            // From R2007 on a cell has its value as shown; before, only a string.
            let shown = Some(joined(cell, &[303, 302])).filter(|shown| !shown.is_empty());
            let text = shown.unwrap_or_else(|| joined(cell, &[2, 3, 1]));
            let is_field = cell.iter().any(|group| group.code == 344);
            if text.is_empty() && is_field {
                return None;
            }
            texts.push(markup::multi_line(&strings.decode(&text)));
        }
        let is_whole = texts.len() as i64 == table.integer(91).saturating_mul(columns as i64);
        (is_whole && texts.iter().any(|text| !text.is_empty()))
            .then(|| texts.chunks(columns).map(<[_]>::to_vec).collect())
    }
}

fn joined(groups: &[Group<'_>], codes: &[i16]) -> Vec<u8> {
    let with_code = |&code: &i16| groups.iter().filter(move |group| group.code == code);
    codes.iter().flat_map(with_code).flat_map(Group::bytes).copied().collect()
}
