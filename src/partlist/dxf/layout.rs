//! Gathers what one layout shows, with its blocks expanded.

use std::{collections::HashSet, rc::Rc};

use kurbo::{Affine, BezPath, Line, Point, Shape, Vec2};

use super::{
    entities::{self, Lettering, Placed},
    file::{Block, File},
    layers::Layer,
    markup,
    record::Record,
    strings::Strings,
    table,
};
use crate::{
    message::message,
    partlist::{
        Role,
        cell::{Cell, CellKind},
        drawing::{self, Arranger, Fragment, Letters},
        error::{ErrorKind, Notice},
        layout::Vocabulary,
        limits::{self, Quota},
        location::{Location, Origin},
        raw_row::TablePart,
        stored::{StoredList, StoredRow},
    },
    rules::registry,
};

/// The narrowest picture that may be a pasted list, in letter heights. A logo is narrower.
const LIST_PICTURE: f64 = 28.0;
/// So many wipeouts of a layout are looked at.
const MOST_WIPEOUTS: usize = 200;

/// What the layouts of one file share.
pub struct Drawing<'a> {
    pub file: &'a File<'a>,
    pub strings: &'a Strings,
    pub vocabulary: &'a Vocabulary,
    pub steps: Quota,
    pub texts: Quota,
    pub strokes_left: usize,
    pub notices: Vec<Notice>,
    /// Whether any table shows whose rows and columns the file states.
    pub has_stated_table: bool,
}

/// How the entities of a block appear through the inserts around it.
#[derive(Clone, Default)]
struct View {
    transform: Affine,
    /// The layer of the innermost insert.
    layer: Option<Layer>,
    is_hidden: bool,
    /// The outlines that the inserts are clipped to.
    clips: Vec<Rc<BezPath>>,
    /// Whether the constant attributes have been read as part of a row.
    has_read_constants: bool,
}

impl View {
    fn clips_away(&self, point: Point) -> bool {
        self.clips.iter().any(|outline| !outline.contains(point))
    }
}

/// A row that the file states: each cell's text with its place, and whether it repeats a merged cell above.
type Row = Vec<(Fragment, bool)>;

pub struct Layout<'a, 'd> {
    drawing: &'d mut Drawing<'a>,
    name: String,
    is_model: bool,
    open_blocks: Vec<Vec<u8>>,
    /// Text that has only a position.
    texts: Vec<Placed>,
    /// Text whose rows and columns the file states.
    tables: Vec<Vec<Row>>,
    strokes: Vec<Line>,
    wipeouts: usize,
    /// The handles of text that shows on the screen and on no sheet.
    unprinted: HashSet<u64>,
    /// The width and the handle of the widest picture.
    picture: Option<(f64, u64)>,
}

impl<'a, 'd> Layout<'a, 'd> {
    pub fn new(drawing: &'d mut Drawing<'a>, name: &[u8], is_model: bool) -> Self {
        let name = markup::single_line(limits::name(&drawing.strings.decode(name)));
        let (open_blocks, texts, tables, strokes, unprinted) = Default::default();
        Self { drawing, name, is_model, open_blocks, texts, tables, strokes, wipeouts: 0, unprinted, picture: None }
    }

    pub fn read(mut self, block: &Block<'_>, arranger: &mut Arranger<'_>) -> Result<StoredList, ErrorKind> {
        self.walk(block, &View::default())?;
        let mut fragments = entities::fragments(&self.texts);
        let stated = self.tables.iter_mut().flatten().flatten().map(|(fragment, _)| fragment);
        drawing::strike_out(fragments.iter_mut().chain(stated), &self.strokes);
        self.notify_of_picture(&fragments);
        let (mut rows, mut hidden) = (Vec::new(), Vec::new());
        for table in std::mem::take(&mut self.tables) {
            let (unseen, shown): (Vec<_>, Vec<_>) =
                table.into_iter().partition(|row| row.iter().all(|(it, _)| it.is_hidden || it.text().is_empty()));
            rows.extend(StoredRow::table(shown.iter().map(|row| cells(row))));
            hidden.extend(unseen.iter().map(|row| drawing::hidden_row(cells(row))));
        }
        self.drawing.has_stated_table |= !rows.is_empty();
        arranger.break_off();
        rows.extend(arranger.rows(fragments));
        let listed = rows.iter().filter(|row| row.part == TablePart::Continues).flat_map(|row| &row.cells);
        let unprinted = listed.filter_map(|cell| match cell.origin {
            Origin::Handle(handle) => self.unprinted.get(&handle).copied(),
            _ => None,
        });
        if let Some(handle) = unprinted.min() {
            let message = message!(
                "a row of the part list shows on the screen and on no printed sheet, and was counted; freeze its \
                 layer or delete it if it is not to be ordered"
            );
            self.notify(handle, Notice::new(registry::ROW_NOT_PRINTED, message));
        }
        Ok(StoredList::of(self.name, rows.into_iter().chain(hidden)))
    }

    fn layer(&self, name: &[u8], view: &View) -> Layer {
        self.drawing.file.layers.of(name, view.layer, self.is_model)
    }

    fn layer_of(&self, entity: &Record<'_>, view: &View) -> Layer {
        self.layer(entity.bytes(8).unwrap_or_default(), view)
    }

    fn hides(&self, entity: &Record<'_>, view: &View) -> bool {
        let layer = self.layer_of(entity, view);
        view.is_hidden
            || layer.is_frozen
            || layer.is_off
            || entity.integer(60) == 1
            || !self.drawing.file.shows_attribute(entity)
    }

    fn walk(&mut self, block: &Block<'_>, view: &View) -> Result<(), ErrorKind> {
        for (line, layer) in block.strokes.iter().take(if view.is_hidden { 0 } else { self.drawing.strokes_left }) {
            let layer = self.layer(layer, view);
            self.drawing.strokes_left -= 1;
            self.strokes.extend((!layer.is_frozen && !layer.is_off).then(|| view.transform * *line));
        }
        for run in block.entities.chunk_by(|_, next| next.kind == b"ATTRIB") {
            self.spend_on(run)?;
            let (entity, handle) = (&run[0], run[0].handle(5));
            match entity.kind {
                b"INSERT" => {
                    self.insert(entity, &run[1..], view)?;
                    continue;
                }
                b"ACAD_TABLE" => self.table(entity, view)?,
                b"MULTILEADER" | b"MLEADER" => self.leader(entity, view)?,
                b"ATTDEF" if entity.is_variable_definition() || view.has_read_constants => {}
                b"TEXT" | b"MTEXT" | b"ATTRIB" | b"ATTDEF" | b"DIMENSION" | b"ARCALIGNEDTEXT" => {
                    self.letter(entity, view)?
                }
                _ if self.hides(entity, view) => {}
                b"OLE2FRAME" | b"OLEFRAME" => self.notify(handle, Notice::object_not_read()),
                b"PDFUNDERLAY" | b"DWFUNDERLAY" | b"DGNUNDERLAY" | b"PDFREFERENCE" => {
                    let message =
                        message!("the drawing shows a page of another file, which was not read; check that file too");
                    self.notify(handle, Notice::new(registry::REFERENCE_NOT_READ, message));
                }
                b"IMAGE" => self.picture(entity, view),
                b"WIPEOUT" => self.wipe_out(entity, view)?,
                b"ACAD_PROXY_ENTITY" if !self.drawing.file.is_proxy_of_a_list(entity) => {}
                _ => self.notify_of_unread_list(entity),
            }
            run[1..].iter().try_for_each(|stray| self.letter(stray, view))?;
        }
        Ok(())
    }

    fn spend_on(&mut self, entities: &[Record<'_>]) -> Result<(), ErrorKind> {
        let mut groups = entities.iter().flat_map(|entity| &entity.groups);
        groups.try_for_each(|group| self.drawing.steps.spend(1, group.bytes().len()))
    }

    /// Gives an entity's text its place in the layout, and tells whether it shows there.
    fn place(&mut self, entity: &Record<'_>, lettering: Lettering, view: &View) -> Result<Placed, ErrorKind> {
        self.drawing.texts.spend(1, lettering.text.len())?;
        self.drawing.texts.spend(lettering.text.split("  ").filter(|it| !it.is_empty()).skip(1).count() as u64, 0)?;
        self.drawing.texts.spend(lettering.text.matches(['\n', '\t', markup::COLUMN_BREAK]).count() as u64, 0)?;
        let (lettering, handle) =
            (Lettering { frame: view.transform * lettering.frame, ..lettering }, entity.handle(5));
        let is_off_the_sheets = self.is_model && self.drawing.file.layers.is_off_the_sheets(lettering.start());
        if handle != 0 && (is_off_the_sheets || self.layer_of(entity, view).is_unprinted) {
            self.unprinted.insert(handle);
        }
        let is_hidden = self.hides(entity, view) || view.clips_away(lettering.start());
        Ok(Placed { lettering, origin: Origin::Handle(handle), is_hidden })
    }

    fn letter(&mut self, entity: &Record<'_>, view: &View) -> Result<(), ErrorKind> {
        let Some(lettering) = entity.lettering(self.drawing.strings).filter(|it| !it.text.trim().is_empty()) else {
            return Ok(());
        };
        let placed = self.place(entity, lettering, view)?;
        match self.typed_table(&placed) {
            Some(rows) => self.tables.push(rows),
            None => {
                let columns = placed.lettering.into_columns(entity);
                self.texts.extend(columns.into_iter().map(|lettering| Placed { lettering, ..placed }));
            }
        }
        Ok(())
    }

    /// The rows of a text whose columns are lined up with tabs, or with spaces under known headings.
    fn typed_table(&self, placed: &Placed) -> Option<Vec<Row>> {
        let text = &placed.lettering.text;
        let gap = ["\t", "  "].into_iter().find(|gap| text.contains(gap) && text.contains('\n'))?;
        let row = |(line, index): (&str, f64)| -> Row {
            let cell = |text| (placed.line_box(text, line, index), false);
            line.split(gap).filter(|text| !text.trim().is_empty()).map(cell).collect()
        };
        let rows: Vec<Row> = placed.lettering.lines().map(row).collect();
        let is_header = |row: &Row| row.len() > 1 && self.drawing.vocabulary.header(&cells(row), true).is_some();
        (gap == "\t" || rows.iter().any(is_header)).then_some(rows)
    }

    fn leader(&mut self, entity: &Record<'_>, view: &View) -> Result<(), ErrorKind> {
        self.letter(entity, view)?;
        // The block's attributes follow the leader's geometry, which uses the same codes for other things.
        let Some(own) = entity.after(301, b"}").filter(|own| own.integer(172) == 1 || own.bytes(302).is_some()) else {
            return Ok(());
        };
        let block = Some(own.handle(344)).filter(|&handle| handle != 0).unwrap_or(entity.handle(341));
        let text =
            table::block_texts(&own.groups, block, (330, 302), self.drawing.file, self.drawing.strings).join("\n");
        let placed = self.place(entity, entity.note(text, 15, 41), view)?;
        self.texts.push(placed);
        Ok(())
    }

    /// Draws an insert with its attributes, once for each place of its array.
    fn insert(&mut self, insert: &Record<'_>, attributes: &[Record<'_>], view: &View) -> Result<(), ErrorKind> {
        let (file, layer) = (self.drawing.file, self.layer_of(insert, view));
        let is_hidden = view.is_hidden || layer.is_frozen || insert.integer(60) == 1;
        let block = file.blocks.get(&insert.name()).filter(|block| !block.is_external());
        let entities = block.iter().flat_map(|block| &block.entities);
        let constants =
            entities.filter(|it| !attributes.is_empty() && it.kind == b"ATTDEF" && !it.is_variable_definition());
        let constants: Vec<_> = constants.collect();
        let has_text = !attributes.is_empty() || block.is_some_and(|block| !block.entities.is_empty());
        for (copy, offset) in insert.array().take(if has_text { usize::MAX } else { 1 }).enumerate() {
            self.drawing.steps.spend(1, 0)?;
            self.spend_on(if copy == 0 { &[] } else { attributes })?;
            let transform = view.transform * Affine::translate(offset);
            let around = View { transform, layer: Some(layer), is_hidden, has_read_constants: false, ..view.clone() };
            let base = Affine::translate(-block.and_then(|block| block.head.point(10)).unwrap_or_default());
            let mut inside = View { transform: transform * insert.placement() * base, ..around.clone() };
            inside.clips.extend(file.clip_of(insert).map(|outline| Rc::new(inside.transform * outline.clone())));
            let around = View { clips: inside.clips.clone(), ..around };
            let all = attributes.iter().map(|it| (it, &around)).chain(constants.iter().map(|&it| (it, &inside)));
            inside.has_read_constants = self.attribute_row(insert, &all.collect::<Vec<_>>())?;
            if !inside.has_read_constants {
                attributes.iter().try_for_each(|attribute| self.letter(attribute, &around))?;
            }
            self.enter(insert, block, &inside)?;
        }
        Ok(())
    }

    fn enter(&mut self, insert: &Record<'_>, block: Option<&Block<'_>>, view: &View) -> Result<(), ErrorKind> {
        let (name, strings) = (insert.name(), self.drawing.strings);
        let shown = || strings.decode(insert.bytes(2).unwrap_or_default());
        if self.open_blocks.contains(&name) {
            return Err(ErrorKind::Cycle(message!("the block `{name}`", name = shown())));
        } else if self.open_blocks.len() >= limits::NESTING {
            return Err(ErrorKind::Limit(message!("blocks are nested more than {most} deep", most = limits::NESTING)));
        } else if let Some(block) = block {
            self.open_blocks.push(name);
            self.walk(block, view)?;
            self.open_blocks.pop();
        } else if !view.is_hidden {
            let message = message!("the block `{name}` is not in this file, so its text was not read", name = shown());
            self.notify(insert.handle(5), Notice::new(registry::BLOCK_NOT_READ, message));
        }
        Ok(())
    }

    /// Makes a row of an insert whose attribute tags name a quantity and a part. Says whether they do.
    fn attribute_row(&mut self, insert: &Record<'_>, attributes: &[(&Record<'_>, &View)]) -> Result<bool, ErrorKind> {
        let (origin, strings) = (Origin::Handle(insert.handle(5)), self.drawing.strings);
        let tag = |it: &Record<'_>| {
            Fragment::new(&strings.decode(it.bytes(2).unwrap_or_default()), Affine::IDENTITY, 0.0, origin)
        };
        let tags: Row = attributes.iter().map(|(attribute, _)| (tag(attribute), false)).collect();
        let header = self.drawing.vocabulary.header(&cells(&tags), true);
        let Some((_, code)) = header.and_then(|it| it.column(Role::Quantity).zip(it.column(Role::Code))) else {
            return Ok(false);
        };
        let mut row = Row::new();
        for (attribute, view) in attributes {
            let placed = self.place(attribute, attribute.lettering(strings).unwrap_or_default(), view)?;
            if self.unprinted.contains(&attribute.handle(5)) {
                self.unprinted.insert(insert.handle(5));
            }
            row.push((Placed { origin, ..placed }.whole(), false));
        }
        // What is left of a row without its part number orders nothing.
        if row.get(code).is_some_and(|(code, _)| code.is_hidden) {
            row.iter_mut().for_each(|(cell, _)| cell.is_hidden = true);
        }
        let texts = |row: &Row| row.iter().map(|(it, _)| it.text().to_owned()).collect::<Vec<_>>();
        match self.tables.last_mut().filter(|table| table.first().is_some_and(|first| texts(first) == texts(&tags))) {
            Some(table) => table.push(row),
            None => self.tables.push(vec![tags, row]),
        }
        Ok(true)
    }

    fn table(&mut self, entity: &Record<'_>, view: &View) -> Result<(), ErrorKind> {
        let Some(rows) = table::rows(entity, self.drawing.file, self.drawing.strings) else {
            // Every table has a block that draws it.
            if self.drawing.file.blocks.get(&entity.name()).is_some_and(|block| !block.entities.is_empty()) {
                return self.insert(entity, &[], view);
            } else if !self.hides(entity, view) {
                self.notify_of_unread_list(entity);
            }
            return Ok(());
        };
        let corner = Lettering { frame: table::placement(entity), ..Lettering::default() };
        let Placed { lettering: corner, origin, is_hidden } = self.place(entity, corner, view)?;
        rows.iter().flatten().try_for_each(|cell| self.drawing.texts.spend(1, cell.text.len()))?;
        let cell = |cell: &table::TableCell| {
            // The text is somewhere in the middle of its cell.
            let area = cell.area.inset((-0.2 * cell.area.width(), -0.1 * cell.area.height()));
            let frame = corner.frame * Affine::translate(area.origin().to_vec2()) * Affine::scale(area.height());
            let mut fragment =
                Fragment::new(&cell.text, frame, area.width() / area.height(), origin).with_letters(Letters::Boxed);
            fragment.is_hidden = is_hidden;
            (fragment, cell.is_repeat)
        };
        self.tables.push(rows.iter().map(|row| row.iter().map(cell).collect()).collect());
        Ok(())
    }

    /// A wipeout covers what was drawn before it.
    fn wipe_out(&mut self, entity: &Record<'_>, view: &View) -> Result<(), ErrorKind> {
        self.wipeouts += 1;
        if self.wipeouts <= MOST_WIPEOUTS && !self.drawing.file.has_draw_order {
            let outline = view.transform * entity.wipeout_outline();
            let covers = |it: &Fragment| [0.1, 0.5].iter().all(|&along| outline.contains(it.point(along, 0.5)));
            self.drawing.steps.spend((self.texts.len() * outline.elements().len() / 20) as u64, 0)?;
            self.texts
                .iter_mut()
                .for_each(|text| text.is_hidden |= !text.lettering.text.contains('\n') && covers(&text.whole()));
            self.tables
                .iter_mut()
                .flatten()
                .flatten()
                .for_each(|(cell, _)| cell.is_hidden |= cell.point(0.0, 0.0) != cell.point(1.0, 0.0) && covers(cell));
        }
        Ok(())
    }

    fn picture(&mut self, image: &Record<'_>, view: &View) {
        let across: Vec2 = image.point(11).unwrap_or_default() * image.number(13).unwrap_or(0.0);
        let width = (view.transform * across.to_point()).distance(view.transform * Point::ZERO);
        if self.picture.is_none_or(|(widest, _)| width > widest) {
            self.picture = Some((width, image.handle(5)));
        }
    }

    /// A drawing names only the file of a picture, so its size is all there is to go by.
    fn notify_of_picture(&mut self, fragments: &[Fragment]) {
        let Some((width, handle)) = self.picture else { return };
        let mut heights: Vec<f64> = fragments.iter().filter(|it| !it.is_hidden).map(Fragment::height).collect();
        heights.sort_by(f64::total_cmp);
        if heights.get(heights.len() / 2).is_none_or(|height| width >= LIST_PICTURE * height) {
            self.notify(handle, Notice::picture_not_read());
        }
    }

    fn notify_of_unread_list(&mut self, entity: &Record<'_>) {
        let message =
            message!("a table or part list is stored in a form that cannot be read; explode it, or export it as CSV");
        self.notify(entity.handle(5), Notice::new(registry::TABLE_NOT_READ, message));
    }

    /// Says each thing once, at its first place, and a bounded number of things.
    fn notify(&mut self, handle: u64, notice: Notice) {
        let earlier = || self.drawing.notices.iter().filter(|it| it.rule == notice.rule);
        if earlier().count() < 20 && earlier().all(|it| it.message != notice.message) {
            self.drawing.notices.push(notice.at(Location::drawing(&self.name, handle)));
        }
    }
}

fn cells(row: &[(Fragment, bool)]) -> Vec<Cell<'static>> {
    let is_shown = row.iter().any(|(fragment, _)| !fragment.is_hidden && !fragment.text().is_empty());
    let cell = |(column, (fragment, is_repeat)): (usize, &(Fragment, bool))| {
        let mut cell = fragment.cell(column)?;
        cell.kind = if *is_repeat { CellKind::Repeat } else { cell.kind };
        cell.marks.is_hidden = is_shown && fragment.is_hidden;
        Some(cell)
    };
    let cells: Vec<_> = row.iter().enumerate().filter_map(cell).collect();
    if cells.iter().all(|cell| cell.kind == CellKind::Repeat) { Vec::new() } else { cells }
}
