//! DXF drawings, text and binary, R12 to R2018: each layout is a list.
//!
//! The `dxf` crate skips table entities, code pages and all layouts but the first, and a part list needs little
//! else of the format, so the file is read here.

mod entities;
mod file;
mod groups;
mod markup;

use encoding_rs::Encoding;
use kurbo::{Affine, Point};

use self::{
    entities::{Lettering, Strings},
    file::{Block, File, Record},
};
use super::{
    Cell, ErrorKind, Gravity, Location, Notice, Role,
    drawing::{Arranger, Fragment},
    layout::Vocabulary,
    limits::{self, Budget},
    location::Origin,
    stored::{Contents, StoredList, StoredRow},
};

type Table = Vec<Vec<Cell<'static>>>;

pub fn read(bytes: &[u8], encoding: Option<&'static Encoding>, vocabulary: &Vocabulary) -> Result<Contents, ErrorKind> {
    let file = File::parse(bytes)?;
    let strings = Strings::new(&file, encoding);
    let (mut contents, mut arranger) = (Contents::default(), Arranger::new(vocabulary));
    let mut steps = Budget::new(limits::DXF_VALUES, "values once its blocks are expanded");
    let mut texts = Budget::new(limits::DRAWING_TEXTS, "pieces of text");
    for (name, block) in file.layouts() {
        let mut layout = Layout {
            name: markup::single_line(&strings.decode(name)),
            file: &file,
            strings: &strings,
            vocabulary,
            steps: &mut steps,
            texts: &mut texts,
            notices: &mut contents.notices,
            open_blocks: Vec::new(),
            letterings: Vec::new(),
            tables: Vec::new(),
        };
        layout.walk(block, Affine::IDENTITY)?;
        let mut rows: Vec<_> = layout.tables.into_iter().flat_map(StoredRow::table).collect();
        arranger.break_off();
        rows.extend(arranger.rows(fragments(&layout.letterings)));
        contents.lists.push(StoredList { name: layout.name, rows });
    }
    contents.notices.extend(arranger.notice().into_iter().chain(strings.notice()));
    Ok(contents)
}

/// Gathers the text of one layout, with its blocks expanded.
struct Layout<'a> {
    name: String,
    file: &'a File<'a>,
    strings: &'a Strings,
    vocabulary: &'a Vocabulary,
    steps: &'a mut Budget,
    texts: &'a mut Budget,
    notices: &'a mut Vec<Notice>,
    open_blocks: Vec<Vec<u8>>,
    /// Text that has only a position.
    letterings: Vec<(Lettering, Origin)>,
    /// Text whose rows and columns the file states.
    tables: Vec<Table>,
}

impl Layout<'_> {
    fn walk(&mut self, block: &Block<'_>, transform: Affine) -> Result<(), ErrorKind> {
        for run in block.entities.chunk_by(|_, next| next.kind == b"ATTRIB") {
            for group in run.iter().flat_map(|entity| &entity.groups) {
                self.steps.spend(1, group.bytes().len())?;
            }
            let entity = &run[0];
            match entity.kind {
                b"INSERT" => {
                    if !self.attribute_row(entity, &run[1..])? {
                        run[1..].iter().try_for_each(|attribute| self.letter(attribute, transform))?;
                    }
                    self.insert(entity, transform)?;
                    continue;
                }
                b"ACAD_TABLE" => self.table(entity, transform)?,
                // Only a constant attribute shows the value of its definition.
                b"ATTDEF" if entity.integer(70) & 2 == 0 => {}
                b"OLE2FRAME" | b"OLEFRAME" => {
                    let message = "an embedded object was not read; if it is a part list, save it as a workbook";
                    self.notify(entity, "object-not-read", Gravity::Warning, message);
                }
                b"ACMPARTLIST" => self.unread_list(entity),
                b"ACAD_PROXY_ENTITY" => self.proxy(entity),
                _ => self.letter(entity, transform)?,
            }
            run[1..].iter().try_for_each(|stray| self.letter(stray, transform))?;
        }
        Ok(())
    }

    fn letter(&mut self, entity: &Record<'_>, transform: Affine) -> Result<(), ErrorKind> {
        let Some(lettering) = entity.lettering(self.strings).filter(|it| !it.text.trim().is_empty()) else {
            return Ok(());
        };
        let origin = Origin::Handle(entity.handle(5));
        self.texts.spend(lettering.text.split(['\n', '\t']).count() as u64, 0)?;
        if lettering.text.contains('\t') && lettering.text.contains('\n') {
            let row = |line: &str| cells(line.split('\t').filter(|text| !text.is_empty()), origin);
            self.tables.push(lettering.text.lines().map(row).collect());
        } else {
            self.letterings.push((Lettering { frame: transform * lettering.frame, ..lettering }, origin));
        }
        Ok(())
    }

    fn insert(&mut self, insert: &Record<'_>, transform: Affine) -> Result<(), ErrorKind> {
        let name = insert.name();
        let shown = || self.strings.decode(insert.bytes(2).unwrap_or_default());
        if self.open_blocks.contains(&name) {
            return Err(ErrorKind::Cycle(format!("the block `{}`", shown())));
        } else if self.open_blocks.len() >= limits::NESTING {
            return Err(limits::too_deep("blocks", limits::NESTING));
        }
        match self.file.blocks.get(&name) {
            Some(block) if block.head.integer(70) & 4 == 0 => {
                let base = Affine::translate(-block.head.point(10).unwrap_or_default());
                self.open_blocks.push(name);
                self.walk(block, transform * insert.placement() * base)?;
                self.open_blocks.pop();
            }
            _ => {
                let message = format!("the block `{}` is not in this file, so its text was not read", shown());
                self.notify(insert, "block-not-read", Gravity::Warning, &message);
            }
        }
        Ok(())
    }

    /// Makes a row of an insert whose attribute tags name a quantity and a part. Says whether they do.
    fn attribute_row(&mut self, insert: &Record<'_>, attributes: &[Record<'_>]) -> Result<bool, ErrorKind> {
        let origin = Origin::Handle(insert.handle(5));
        let tags = cells(attributes.iter().map(|it| self.strings.decode(it.bytes(2).unwrap_or_default())), origin);
        let header = self.vocabulary.header(&tags, true);
        if header.is_none_or(|header| header.column(Role::Quantity).is_none() || header.column(Role::Code).is_none()) {
            return Ok(false);
        }
        self.texts.spend(attributes.len() as u64, 0)?;
        let values = attributes.iter().map(|it| it.lettering(self.strings).map(|it| it.text).unwrap_or_default());
        let row = cells(values, origin);
        let has_same_tags = |table: &&mut Table| table[0].iter().map(Cell::text).eq(tags.iter().map(Cell::text));
        match self.tables.last_mut().filter(has_same_tags) {
            Some(table) => table.push(row),
            None => self.tables.push(vec![tags, row]),
        }
        Ok(true)
    }

    fn table(&mut self, entity: &Record<'_>, transform: Affine) -> Result<(), ErrorKind> {
        if let Some(rows) = entity.table(self.strings) {
            self.texts.spend(rows.iter().map(|row| row.len() as u64).sum(), 0)?;
            self.tables.push(rows.iter().map(|row| cells(row, Origin::Handle(entity.handle(5)))).collect());
        } else if self.file.blocks.get(&entity.name()).is_some_and(|block| !block.entities.is_empty()) {
            // Every table has a block that draws it.
            self.insert(entity, transform)?;
        } else {
            self.unread_list(entity);
        }
        Ok(())
    }

    /// A proxy stands for an entity that the saving program did not know. Classes are numbered from 500.
    fn proxy(&mut self, entity: &Record<'_>) {
        let class =
            usize::try_from(entity.integer(91).saturating_sub(500)).ok().and_then(|at| self.file.classes.get(at));
        if matches!(class.copied(), Some(b"ACMPARTLIST" | b"ACAD_TABLE")) {
            self.unread_list(entity);
        }
    }

    fn unread_list(&mut self, entity: &Record<'_>) {
        let message = "a table or part list is stored in a form that cannot be read; explode it, or export it as CSV";
        self.notify(entity, "table-not-read", Gravity::Unread, message);
    }

    /// Says each thing once, at its first place, and a bounded number of things.
    fn notify(&mut self, entity: &Record<'_>, rule: &'static str, gravity: Gravity, message: &str) {
        let earlier = || self.notices.iter().filter(|notice| notice.rule == rule);
        if earlier().count() < 20 && earlier().all(|notice| notice.message != message) {
            self.notices.push(Notice::new(rule, gravity, message).at(Location::drawing(&self.name, entity.handle(5))));
        }
    }
}

fn cells(texts: impl IntoIterator<Item = impl AsRef<str>>, origin: Origin) -> Vec<Cell<'static>> {
    texts.into_iter().enumerate().filter_map(|(column, text)| Cell::stored(text.as_ref(), column, origin)).collect()
}

/// An MTEXT of several lines is one wrapped cell, unless it stands beside a column of numbers: then it is a column.
fn fragments(letterings: &[(Lettering, Origin)]) -> Vec<Fragment> {
    let level = |lettering: &Lettering| (lettering.frame * Point::ZERO).y;
    let is_numbers = |it: &&Lettering| it.text.lines().filter(|line| line.trim().parse::<u32>().is_ok()).count() > 1;
    let mut levels: Vec<f64> = letterings.iter().map(|(it, _)| it).filter(is_numbers).map(level).collect();
    levels.sort_by(f64::total_cmp);
    let mut fragments = Vec::new();
    for (lettering, origin) in letterings {
        let mut push = |text: &str, index| {
            let (frame, width) = lettering.line(text, index);
            fragments.push(Fragment::new(text, frame, width, *origin));
        };
        let height = lettering.frame.determinant().abs().sqrt();
        let nearest = levels.get(levels.partition_point(|&it| it < level(lettering) - height));
        if nearest.is_some_and(|&it| it <= level(lettering) + height) {
            let above = (1.0 - lettering.anchor.y) * (lettering.text.lines().count() - 1) as f64;
            lettering.text.lines().enumerate().for_each(|(index, line)| push(line, index as f64 - above));
        } else {
            push(&lettering.text, 0.0);
        }
    }
    fragments
}
