//! The structure of a DXF file: its sections, blocks and layouts, and the entities that can hold text.

use std::collections::HashMap;

use kurbo::{Affine, BezPath, Line, Point};

use super::{
    groups::{Group, Groups},
    layers::Layers,
    record::{MODEL_SPACE, PAPER_SPACE, Record},
};
use crate::message::phrase;
use crate::{
    budget,
    partlist::{
        drawing::MOST_STROKES,
        error::ErrorKind,
        limits::{self, Quota},
    },
};

/// The entities that can show text or cover it.
const WANTED: [&[u8]; 20] = [
    b"TEXT",
    b"MTEXT",
    b"ATTRIB",
    b"ATTDEF",
    b"INSERT",
    b"ACAD_TABLE",
    b"MULTILEADER",
    b"MLEADER",
    b"DIMENSION",
    b"ARCALIGNEDTEXT",
    b"OLE2FRAME",
    b"OLEFRAME",
    b"IMAGE",
    b"WIPEOUT",
    b"PDFUNDERLAY",
    b"PDFREFERENCE",
    b"DWFUNDERLAY",
    b"DGNUNDERLAY",
    b"ACMPARTLIST",
    b"ACAD_PROXY_ENTITY",
];

#[derive(Default)]
pub struct Block<'a> {
    pub head: Record<'a>,
    pub entities: Vec<Record<'a>>,
    /// Its straight lines, each with the name of its layer.
    pub strokes: Vec<(Line, &'a [u8])>,
    has_viewport: bool,
}

impl Block<'_> {
    /// Whether it stands for another file.
    pub fn is_external(&self) -> bool {
        self.head.integer(70) & 4 != 0
    }
}

#[derive(Default)]
pub struct File<'a> {
    pub version: &'a [u8],
    pub code_page: Option<&'a [u8]>,
    /// The entity names of the CLASSES section, which proxies refer to by number.
    classes: Vec<&'a [u8]>,
    /// Model space and each paper space are blocks too.
    pub blocks: HashMap<Vec<u8>, Block<'a>>,
    block_names: HashMap<u64, Vec<u8>>,
    layouts: Vec<Record<'a>>,
    pub layers: Layers,
    /// Whether the entities are drawn in another order than they are stored in.
    pub has_draw_order: bool,
    /// `$ATTMODE`: 0 hides all attributes, and 2 shows even the invisible ones.
    attribute_mode: Option<i64>,
    /// The owner of each dictionary. An insert owns the one that owns the one that owns its clipping outline.
    owners: HashMap<u64, u64>,
    /// The clipping outlines in the coordinates of their blocks, by the handles of their inserts.
    clips: HashMap<u64, BezPath>,
    /// The layer and the last corner of the POLYLINE whose vertices are being read.
    polyline: Option<(&'a [u8], Option<Point>)>,
    strokes: usize,
}

impl<'a> File<'a> {
    pub fn parse(bytes: &'a [u8]) -> Result<Self, ErrorKind> {
        let (mut file, mut groups) = (Self::default(), Groups::new(bytes));
        let mut quota = Quota::new(limits::DXF_VALUES, bytes.len());
        let (mut section, mut block) = (None, None);
        let mut record = Record::default();
        loop {
            let group = groups.next()?;
            if group.code != 0 {
                // The buffer is counted whenever it has to grow.
                if record.groups.len() == record.groups.capacity() {
                    quota.spend(record.groups.len() as u64, 0)?;
                }
                record.groups.push(group);
                continue;
            }
            match (record.kind, section.as_deref()) {
                (b"", None) => {}
                (b"SECTION", None) => {
                    file.read_variables(&record);
                    section = Some(record.name());
                }
                (b"ENDSEC", Some(_)) => (section, block) = (None, None),
                (b"SECTION", _) | (_, None) => {
                    return Err(ErrorKind::damaged(phrase!("its sections are out of order")));
                }
                (kind, Some(name)) => file.take(name, kind, &record, &mut block, &mut quota)?,
            }
            record.kind = group.bytes().trim_ascii();
            record.groups.clear();
            budget::check()?;
            match record.kind {
                b"EOF" | b"EOF\x1a" if section.is_none() => {
                    file.tie_clips_to_inserts();
                    return Ok(file);
                }
                kind if kind.is_empty() || !kind.iter().all(|byte| byte.is_ascii_graphic() || *byte == b' ') => {
                    return Err(ErrorKind::damaged(phrase!("an entity has no readable name")));
                }
                _ => {}
            }
        }
    }

    fn read_variables(&mut self, section: &Record<'a>) {
        for pair in section.groups.windows(2).filter(|pair| pair[0].code == 9) {
            match pair[0].bytes().trim_ascii() {
                b"$ACADVER" => self.version = pair[1].bytes().trim_ascii(),
                b"$DWGCODEPAGE" => self.code_page = Some(pair[1].bytes().trim_ascii()),
                b"$ATTMODE" => self.attribute_mode = pair[1].number().map(|mode| mode as i64),
                b"$TILEMODE" => self.layers.opens_on_a_sheet = pair[1].number() == Some(0.0),
                _ => {}
            }
        }
    }

    /// Keeps a record if a part list needs it. `block` is the one whose definition is open.
    fn take(
        &mut self,
        section: &[u8],
        kind: &[u8],
        record: &Record<'a>,
        block: &mut Option<Vec<u8>>,
        quota: &mut Quota,
    ) -> Result<(), ErrorKind> {
        match (section, kind) {
            (b"CLASSES", b"CLASS") => self.classes.push(record.bytes(1).unwrap_or_default().trim_ascii()),
            (b"TABLES", b"BLOCK_RECORD") => drop(self.block_names.insert(record.handle(5), record.name())),
            (b"TABLES", b"LAYER") => self.layers.add(record),
            (b"OBJECTS", b"DICTIONARY") => drop(self.owners.insert(record.handle(5), record.handle(330))),
            (b"OBJECTS", b"SPATIAL_FILTER") => self.clips.extend(clip(record).map(|it| (record.handle(330), it))),
            (b"OBJECTS", b"SORTENTSTABLE") => self.has_draw_order |= record.bytes(331).is_some(),
            (b"OBJECTS", b"LAYOUT") => self.layouts.extend(record.after(100, b"AcDbLayout")),
            (b"BLOCKS", b"BLOCK") => {
                self.blocks.entry(record.name()).or_default().head = record.clone();
                *block = Some(record.name());
            }
            (b"BLOCKS", b"ENDBLK") => *block = None,
            (b"BLOCKS" | b"ENTITIES", _) => {
                let owner = match block {
                    None if section == b"BLOCKS" && WANTED.contains(&kind) => {
                        return Err(ErrorKind::damaged(phrase!("an entity stands between two blocks")));
                    }
                    Some(name) => name,
                    None if record.integer(67) == 1 => PAPER_SPACE,
                    None => MODEL_SPACE,
                };
                self.take_entity(owner, record, quota)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn take_entity(&mut self, owner: &[u8], record: &Record<'a>, quota: &mut Quota) -> Result<(), ErrorKind> {
        let (mut layer, is_visible) = (record.bytes(8).unwrap_or_default(), record.integer(60) == 0);
        let corners: Vec<Point> = match record.kind {
            b"LINE" => record.points(10).chain(record.points(11)).collect(),
            b"LWPOLYLINE" => record.points(10).map(|corner| record.plane() * corner).collect(),
            b"POLYLINE" => {
                self.polyline = is_visible.then_some((layer, None));
                return Ok(());
            }
            b"VERTEX" => {
                let Some((own_layer, last)) = &mut self.polyline else { return Ok(()) };
                layer = own_layer;
                std::mem::replace(last, record.points(10).next()).into_iter().chain(*last).collect()
            }
            kind if kind == b"VIEWPORT" || WANTED.contains(&kind) => Vec::new(),
            _ => return Ok(()),
        };
        let block = self.blocks.entry(owner.to_vec()).or_default();
        if record.kind == b"VIEWPORT" {
            let is_first = !std::mem::replace(&mut block.has_viewport, true);
            if !is_first || record.integer(69) > 1 {
                self.layers.add_viewport(record);
            }
        } else if WANTED.contains(&record.kind) {
            quota.spend(record.groups.len() as u64 + 1, 0)?;
            block.entities.push(record.clone());
        } else if is_visible && self.strokes < MOST_STROKES {
            self.strokes += corners.len().saturating_sub(1);
            budget::charge(corners.len() * 100)?;
            block.strokes.extend(corners.windows(2).map(|ends| (Line::new(ends[0], ends[1]), layer)));
        }
        Ok(())
    }

    fn tie_clips_to_inserts(&mut self) {
        let insert = |dictionary| self.owners.get(self.owners.get(&dictionary)?).copied();
        self.clips = self.clips.drain().filter_map(|(owner, outline)| Some((insert(owner)?, outline))).collect();
    }

    pub fn clip_of(&self, insert: &Record<'_>) -> Option<&BezPath> {
        self.clips.get(&insert.handle(5))
    }

    pub fn block_by_handle(&self, handle: u64) -> Option<&Block<'a>> {
        self.blocks.get(self.block_names.get(&handle)?)
    }

    /// False for an attribute, or the definition of one, that is invisible.
    pub fn shows_attribute(&self, entity: &Record<'_>) -> bool {
        let by_mode = || self.attribute_mode.filter(|&mode| mode != 1).map(|mode| mode == 2);
        !matches!(entity.kind, b"ATTRIB" | b"ATTDEF") || by_mode().unwrap_or(entity.integer(70) & 1 == 0)
    }

    /// A proxy stands for an entity that the saving program did not know. Classes are numbered from 500.
    pub fn is_proxy_of_a_list(&self, proxy: &Record<'_>) -> bool {
        let class = usize::try_from(proxy.integer(91).saturating_sub(500)).ok().and_then(|at| self.classes.get(at));
        matches!(class.copied(), Some(b"ACMPARTLIST" | b"ACAD_TABLE"))
    }

    /// Each layout's name, its block and whether it is model space, in the order of their tabs.
    pub fn layouts(&self) -> Vec<(&[u8], &Block<'a>, bool)> {
        let named: HashMap<&[u8], &Record<'_>> =
            self.layouts.iter().filter_map(|it| Some((&self.block_names.get(&it.handle(330))?[..], it))).collect();
        let spaces = self.blocks.iter().filter(|(name, _)| *name == MODEL_SPACE || name.starts_with(PAPER_SPACE));
        let mut layouts: Vec<_> = spaces
            .map(|(name, block)| {
                let layout = named.get(&name[..]);
                let usual: &[u8] = match &name[..] {
                    MODEL_SPACE => b"Model",
                    PAPER_SPACE => b"Layout1",
                    other => other,
                };
                let order = (name != MODEL_SPACE, layout.map(|it| it.integer(71)), name);
                (order, layout.and_then(|it| it.bytes(1)).unwrap_or(usual), block)
            })
            .collect();
        layouts.sort_by_key(|(order, ..)| *order);
        layouts.into_iter().map(|((is_sheet, ..), name, block)| (name, block, !is_sheet)).collect()
    }
}

/// The outline of a SPATIAL_FILTER that is switched on. It ends in two matrices, of which the first leads into the block.
fn clip(filter: &Record<'_>) -> Option<BezPath> {
    let numbers: Vec<f64> = filter.groups.iter().filter(|group| group.code == 40).filter_map(Group::number).collect();
    let [a, b, _, x, c, d, _, y, ..] = *numbers.last_chunk::<24>()?;
    (filter.integer(71) == 1 && filter.integer(70) > 1).then(|| Affine::new([a, c, b, d, x, y]) * filter.outline(10))
}
