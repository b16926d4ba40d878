//! The structure of a DXF file: its sections, blocks and layouts, and the entities that can hold text.

use std::collections::HashMap;

use super::groups::{Group, Groups};
use crate::partlist::{
    ErrorKind,
    limits::{self, Budget},
};

const MODEL_SPACE: &[u8] = b"*MODEL_SPACE";
const PAPER_SPACE: &[u8] = b"*PAPER_SPACE";
const WANTED: [&[u8]; 14] = [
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
    b"ACMPARTLIST",
    b"ACAD_PROXY_ENTITY",
];

/// An entity or an object: a name and the groups up to the next name.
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
        self.bytes(code).and_then(|it| u64::from_str_radix(str::from_utf8(it).ok()?.trim(), 16).ok()).unwrap_or(0)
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
}

#[derive(Default)]
pub struct Block<'a> {
    pub head: Record<'a>,
    pub entities: Vec<Record<'a>>,
}

#[derive(Default)]
pub struct File<'a> {
    pub version: &'a [u8],
    pub code_page: Option<&'a [u8]>,
    /// The entity names of the CLASSES section, which proxies refer to by number.
    pub classes: Vec<&'a [u8]>,
    /// Model space and each paper space are blocks too.
    pub blocks: HashMap<Vec<u8>, Block<'a>>,
    block_names: HashMap<u64, Vec<u8>>,
    layouts: Vec<Record<'a>>,
}

impl<'a> File<'a> {
    pub fn parse(bytes: &'a [u8]) -> Result<Self, ErrorKind> {
        let (mut file, mut groups) = (Self::default(), Groups::new(bytes));
        let mut budget = Budget::new(limits::DXF_VALUES, "values in its texts and blocks");
        let (mut section, mut block) = (None, None);
        let mut record = Record::default();
        loop {
            let group = groups.next()?;
            if group.code != 0 {
                if record.groups.len() as u64 > limits::DXF_VALUES {
                    budget.spend(record.groups.len() as u64, 0)?;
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
                (b"SECTION", _) | (_, None) => return Err(ErrorKind::damaged("its sections are out of order")),
                (kind, Some(name)) => file.take(name, kind, &record, &mut block, &mut budget)?,
            }
            record.kind = group.bytes().trim_ascii();
            record.groups.clear();
            match record.kind {
                b"EOF" | b"EOF\x1a" if section.is_none() => return Ok(file),
                kind if kind.is_empty() || !kind.iter().all(|byte| byte.is_ascii_graphic() || *byte == b' ') => {
                    return Err(ErrorKind::damaged("an entity has no readable name"));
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
        budget: &mut Budget,
    ) -> Result<(), ErrorKind> {
        match (section, kind) {
            (b"CLASSES", b"CLASS") => self.classes.push(record.bytes(1).unwrap_or_default().trim_ascii()),
            (b"TABLES", b"BLOCK_RECORD") => drop(self.block_names.insert(record.handle(5), record.name())),
            (b"OBJECTS", b"LAYOUT") => self.layouts.extend(record.after(100, b"AcDbLayout")),
            (b"BLOCKS", b"BLOCK") => {
                self.blocks.entry(record.name()).or_default().head = record.clone();
                *block = Some(record.name());
            }
            (b"BLOCKS", b"ENDBLK") => *block = None,
            (b"BLOCKS" | b"ENTITIES", _) if WANTED.contains(&kind) => {
                budget.spend(record.groups.len() as u64 + 1, 0)?;
                let owner = match (section, block) {
                    (b"BLOCKS", None) => return Err(ErrorKind::damaged("an entity stands between two blocks")),
                    (_, Some(name)) => name.clone(),
                    _ if record.integer(67) == 1 => PAPER_SPACE.to_vec(),
                    _ => MODEL_SPACE.to_vec(),
                };
                self.blocks.entry(owner).or_default().entities.push(record.clone());
            }
            _ => {}
        }
        Ok(())
    }

    /// Each layout's name and block, in the order of their tabs.
    pub fn layouts(&self) -> Vec<(&[u8], &Block<'a>)> {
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
        layouts.into_iter().map(|(_, name, block)| (name, block)).collect()
    }
}
