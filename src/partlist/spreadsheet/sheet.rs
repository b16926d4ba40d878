//! Gathers a sheet's cells, and applies what the sheet says about them: merges, hidden rows and columns, conditions.
//!
//! Only filled cells are kept, so a stray one far away costs no more than any other.

use std::{
    ops::{Range, RangeInclusive},
    rc::Rc,
};

use super::{
    condition::{self, Condition, Place, Value},
    number_format::{self, Shown},
    style::{RichText, Style},
};
use crate::{
    message::message,
    partlist::{
        cell::{Cell, CellKind},
        error::{ErrorKind, Gravity, Notice},
        limits::{self, Quota},
        location::{Location, Origin},
        raw_row::{Hidden, RowMarks, TablePart},
        stored::{Contents, PackedCell, StoredList, StoredRow},
    },
    rules::registry,
};

/// Stands for a result that is not known. The formula's own text would pass for the codes that it is built from.
const UNKNOWN_RESULT: &str = "=?";
/// The narrowest picture that may be a pasted list, and the lowest. A logo or a photo of a part is smaller.
const LIST_PICTURE_MM: (f64, f64) = (90.0, 10.0);

/// What the sheets of one file have in common.
pub struct Workbook {
    pub contents: Contents,
    pub counts_from_1904: bool,
    /// Readers account here for each style, string and setting that they keep.
    pub settings: Quota,
    pub steps: Quota,
    cells: Quota,
}

impl Workbook {
    pub fn new(file_bytes: usize) -> Self {
        Self {
            contents: Contents::default(),
            counts_from_1904: false,
            settings: Quota::new(limits::SETTINGS, file_bytes),
            steps: Quota::new(limits::FORMAT_STEPS, file_bytes),
            cells: Quota::new(limits::CELLS, file_bytes),
        }
    }
}

/// What a cell holds.
#[derive(Clone, Copy)]
pub enum Content<'a> {
    /// Text that the cell's style applies to.
    Text(&'a str),
    Rich(&'a RichText),
    Number(f64),
    /// A number, and how the file says that it looks.
    Formatted(f64, &'a str),
    Truth(bool),
    Error(&'a str),
    Uncalculated,
}

/// A block of cells.
#[derive(Clone)]
pub struct Area {
    pub rows: RangeInclusive<u32>,
    pub columns: RangeInclusive<u32>,
}

impl Area {
    pub const WHOLE_SHEET: Self = Self { rows: 0..=u32::MAX, columns: 0..=u32::MAX };

    /// `B2:C9`, or a single cell.
    pub fn parse(address: &str) -> Option<Self> {
        let (from, to) = address.split_once(':').unwrap_or((address, address));
        let (from, to) = (condition::place(from)?, condition::place(to)?);
        Some(Self { rows: from.0..=to.0, columns: from.1..=to.1 })
    }

    /// The block of so many rows and columns that starts at a place.
    pub fn spanning((row, column): Place, rows: u32, columns: u32) -> Self {
        let span = |start: u32, count: u32| start..=start.saturating_add(count.saturating_sub(1));
        Self { rows: span(row, rows), columns: span(column, columns) }
    }

    pub fn start(&self) -> Place {
        (*self.rows.start(), *self.columns.start())
    }
}

/// The sheet that is being read.
pub struct SheetBuilder<'w> {
    pub workbook: &'w mut Workbook,
    pub is_hidden: bool,
    /// Whether a filter is at work, so that it is the likely reason for hidden rows.
    pub is_filtered: bool,
    pub summary_below: bool,
    list: StoredList,
    marked_rows: Vec<(RangeInclusive<u32>, RowMarks)>,
    hidden_columns: Vec<RangeInclusive<u32>>,
    merges: Vec<Area>,
    /// Where a conditional format strikes text out, and when. `None` is a condition that cannot be worked out.
    strikes: Vec<(Area, Option<Rc<Condition>>)>,
    text_boxes: Vec<Cell<'static>>,
    first_large_picture: Option<Place>,
    first_object: Option<Place>,
    first_uncalculated: Option<Place>,
}

fn place_of(cell: &PackedCell) -> Place {
    (cell.row, cell.column)
}

impl<'w> SheetBuilder<'w> {
    pub fn new(workbook: &'w mut Workbook, name: &str) -> Self {
        Self {
            workbook,
            is_hidden: false,
            is_filtered: false,
            summary_below: false,
            list: StoredList::of(limits::name(name), []),
            marked_rows: Vec::new(),
            hidden_columns: Vec::new(),
            merges: Vec::new(),
            strikes: Vec::new(),
            text_boxes: Vec::new(),
            first_large_picture: None,
            first_object: None,
            first_uncalculated: None,
        }
    }

    pub fn put(&mut self, place: Place, content: Content<'_>, style: &Style) -> Result<(), ErrorKind> {
        self.fill(&Area::spanning(place, 1, 1), content, style)
    }

    /// Gives every cell of an area the same content.
    pub fn fill(&mut self, area: &Area, content: Content<'_>, style: &Style) -> Result<(), ErrorKind> {
        // A shared string of nothing but spaces makes no cell, and is still work.
        if let Content::Rich(text) = content {
            self.workbook.steps.spend(1, text.len())?;
        }
        let Some(cell) = self.cell(content, style) else { return Ok(()) };
        if cell.kind == CellKind::Uncalculated {
            self.first_uncalculated.get_or_insert(area.start());
        }
        let count = |range: &RangeInclusive<u32>| u64::from(range.end() - range.start()) + 1;
        self.workbook.cells.spend(count(&area.rows).saturating_mul(count(&area.columns)), cell.size())?;
        for (row, column) in area.rows.clone().flat_map(|row| area.columns.clone().map(move |column| (row, column))) {
            let (text, details) = (cell.text().into(), cell.details.clone());
            self.list.push_cell(row, Cell { text, details, column, origin: Origin::Sheet { row }, ..cell });
        }
        Ok(())
    }

    fn cell(&self, content: Content<'_>, style: &Style) -> Option<Cell<'static>> {
        let format = style.format.as_deref();
        let text_in_format = |text: &str| match format.map(|format| format.text(text)) {
            Some(Shown::Text(shown)) => (shown, CellKind::Text, Shown::Plain),
            shown => (text.to_owned(), CellKind::Text, shown.unwrap_or(Shown::Plain)),
        };
        let (text, kind, shown) = match content {
            Content::Text(text) => text_in_format(text),
            Content::Rich(text) => text_in_format(&text.in_style(style)),
            Content::Number(number) => match format.map_or(Shown::Plain, |format| format.number(number)) {
                // A date's serial number must not pass for a quantity.
                Shown::Date => {
                    (number_format::date(number, self.workbook.counts_from_1904), CellKind::Text, Shown::Plain)
                }
                shown => (number_format::digits(number), CellKind::Number, shown),
            },
            Content::Formatted(number, shown) => {
                let digits = shown.trim().trim_start_matches(['-', '−']).replace("E+", "").replace("E-", "");
                let is_plain = digits.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,'’/#".contains(c));
                let shown = if is_plain { Shown::Plain } else { Shown::Text(shown.trim().to_owned()) };
                (number_format::digits(number), CellKind::Number, shown)
            }
            Content::Truth(truth) => (truth.to_string(), CellKind::Text, Shown::Plain),
            Content::Error(text) => (text.to_owned(), CellKind::Error, Shown::Plain),
            Content::Uncalculated => (UNKNOWN_RESULT.to_owned(), CellKind::Uncalculated, Shown::Plain),
        };
        let mut cell = Cell { kind, ..Cell::stored(&text, 0, Origin::Sheet { row: 0 })? };
        cell.marks.is_struck |= style.is_struck && !matches!(content, Content::Rich(_));
        cell.marks.is_hidden = style.is_hidden || shown == Shown::Nothing;
        cell.marks.indent = cell.marks.indent.saturating_add(style.indent);
        if let Shown::Text(shown) = shown {
            cell.details_mut().shown = shown;
        }
        Some(cell)
    }

    pub fn mark_rows(
        &mut self,
        rows: RangeInclusive<u32>,
        hidden: Option<Hidden>,
        outline: u8,
    ) -> Result<(), ErrorKind> {
        if hidden.is_some() || outline > 0 {
            self.workbook.settings.spend(1, 0)?;
            self.marked_rows.push((rows, RowMarks { hidden, outline, summary_below: false }));
        }
        Ok(())
    }

    pub fn hide_columns(&mut self, columns: RangeInclusive<u32>) -> Result<(), ErrorKind> {
        self.hidden_columns.push(columns);
        self.workbook.settings.spend(1, 0)
    }

    pub fn merge(&mut self, area: Area) -> Result<(), ErrorKind> {
        self.merges.push(area);
        self.workbook.settings.spend(1, 0)
    }

    pub fn strike_if(&mut self, area: Area, condition: Option<Rc<Condition>>) -> Result<(), ErrorKind> {
        self.strikes.push((area, condition));
        self.workbook.settings.spend(1, 0)
    }

    /// Text that floats over the sheet. It is in no cell, and so in no table.
    pub fn add_text_box(&mut self, (row, column): Place, text: &str) -> Result<(), ErrorKind> {
        for line in text.lines() {
            self.workbook.cells.spend(1, line.len())?;
            self.text_boxes.extend(Cell::stored(line, column as usize, Origin::Sheet { row }));
        }
        Ok(())
    }

    pub fn add_picture(&mut self, place: Place, width_mm: f64, height_mm: f64) {
        if width_mm >= LIST_PICTURE_MM.0 && height_mm >= LIST_PICTURE_MM.1 {
            self.first_large_picture.get_or_insert(place);
        }
    }

    /// Notes a document that is embedded in the sheet.
    pub fn add_object(&mut self, place: Place) {
        self.first_object.get_or_insert(place);
    }

    pub fn finish(mut self) -> Result<(), ErrorKind> {
        self.sort_cells();
        let first_undecided = self.apply_strikes()?;
        self.apply_hidden_columns();
        self.apply_merges()?;
        let has_table = self.list.cells.chunk_by(|a, b| a.row == b.row).filter(|row| row.len() > 1).count() > 1;
        self.make_rows();
        for cell in std::mem::take(&mut self.text_boxes) {
            let marks = RowMarks { hidden: self.is_hidden.then_some(Hidden::Sheet), ..RowMarks::default() };
            self.list.push(StoredRow { marks, ..StoredRow::new(vec![cell], TablePart::Outside) });
        }
        self.notify(self.first_uncalculated, || {
            let message = message!(
                "a formula has not been calculated and was not read; open the workbook, recalculate it and save it"
            );
            Notice::new(registry::FORMULA_NOT_CALCULATED, message)
        });
        self.notify(first_undecided, || {
            let message = message!(
                "a conditional format strikes cells out by a rule that was not worked out, so they were read as not \
                 struck; delete the rows that are struck out, or mark them in a status column"
            );
            Notice::new(registry::STRIKE_UNDECIDED, message)
        });
        if !self.is_hidden {
            // Beside a table, a large picture is most likely a view of the machine.
            let gravity = if has_table { Gravity::Note } else { Gravity::Warning };
            self.notify(self.first_large_picture, || Notice { gravity, ..Notice::picture_not_read() });
            self.notify(self.first_object, Notice::object_not_read);
        }
        self.workbook.contents.lists.push(self.list);
        self.workbook.settings.spend(1, size_of::<StoredList>())
    }

    fn notify(&mut self, place: Option<Place>, notice: impl FnOnce() -> Notice) {
        let at = |(row, column)| notice().at(Location::sheet(&self.list.name, row, column));
        self.workbook.contents.notices.extend(place.map(at));
    }

    fn sort_cells(&mut self) {
        if !self.list.cells.is_sorted_by_key(place_of) {
            self.list.cells.sort_by_key(place_of);
        }
        self.list.cells.dedup_by_key(|cell| place_of(cell));
    }

    /// The indices of the cells in these rows.
    fn cells_in(&self, rows: &RangeInclusive<u32>) -> Range<usize> {
        let start = self.list.cells.partition_point(|cell| cell.row < *rows.start());
        start..self.list.cells.partition_point(|cell| cell.row <= *rows.end()).max(start)
    }

    fn cell_at(&self, place: Place) -> Option<&PackedCell> {
        self.list.cells.get(self.list.cells.binary_search_by_key(&place, place_of).ok()?)
    }

    fn value_at(&self, place: Place) -> Value {
        let Some(cell) = self.cell_at(place) else { return Value::Empty };
        let text = self.list.text_of(cell);
        match (cell.kind, text.parse()) {
            (CellKind::Number, _) => text.parse().map_or(Value::Error, Value::Number),
            (CellKind::Error | CellKind::Uncalculated, _) => Value::Error,
            (_, Ok(truth)) => Value::Truth(truth),
            // A status is short, and a condition may ask for a cell once for each of a million others.
            _ => Value::Text(text[..text.floor_char_boundary(1000)].to_owned()),
        }
    }

    /// Gives the first cell for which a condition could not be worked out.
    fn apply_strikes(&mut self) -> Result<Option<Place>, ErrorKind> {
        /// Working out a condition counts as so many steps.
        const STEPS: u64 = 10;
        let mut first_undecided = None;
        for (area, condition) in std::mem::take(&mut self.strikes) {
            for index in self.cells_in(&area.rows) {
                let place = place_of(&self.list.cells[index]);
                let applies = area.columns.contains(&place.1);
                self.workbook.steps.spend(if applies { STEPS } else { 1 }, 0)?;
                if applies {
                    match condition.as_ref().and_then(|it| it.holds(place, &|place| self.value_at(place))) {
                        Some(holds) => self.list.cells[index].marks.is_struck |= holds,
                        None => first_undecided = first_undecided.or(Some(place)),
                    }
                }
            }
        }
        Ok(first_undecided)
    }

    fn apply_hidden_columns(&mut self) {
        self.hidden_columns.sort_by_key(|columns| *columns.start());
        for cell in &mut self.list.cells {
            let before = &self.hidden_columns[..self.hidden_columns.partition_point(|it| *it.start() <= cell.column)];
            cell.marks.is_hidden |= before.last().is_some_and(|columns| columns.contains(&cell.column));
        }
    }

    /// A merged range shows its first cell on each of its rows, whatever the other cells still hold.
    fn apply_merges(&mut self) -> Result<(), ErrorKind> {
        let (mut repeats, mut covered) = (Vec::new(), vec![false; self.list.cells.len()]);
        for area in std::mem::take(&mut self.merges) {
            let Some(first) = self.cell_at(area.start()).cloned() else { continue };
            let mut last_row = first.row;
            for index in self.cells_in(&area.rows) {
                let (row, column) = place_of(&self.list.cells[index]);
                self.workbook.steps.spend(1, 0)?;
                covered[index] |= area.columns.contains(&column) && (row, column) != area.start();
                if std::mem::replace(&mut last_row, row) != row {
                    self.workbook.cells.spend(1, self.list.text_of(&first).len())?;
                    let mut repeat = first.clone();
                    (repeat.row, repeat.kind) = (row, CellKind::Repeat);
                    repeats.push(repeat);
                }
            }
        }
        let mut covered = covered.into_iter();
        self.list.cells.retain(|_| covered.next() != Some(true));
        self.list.cells.extend(repeats);
        self.sort_cells();
        Ok(())
    }

    fn make_rows(&mut self) {
        self.marked_rows.sort_by_key(|(rows, _)| *rows.start());
        let (mut rows, mut start) = (Vec::new(), 0);
        for cells in self.list.cells.chunk_by(|a, b| a.row == b.row) {
            let before = &self.marked_rows[..self.marked_rows.partition_point(|it| *it.0.start() <= cells[0].row)];
            let marks = before.last().filter(|(rows, _)| rows.contains(&cells[0].row)).map(|(_, marks)| *marks);
            if cells.iter().any(|cell| cell.kind != CellKind::Repeat) {
                rows.push((start..start + cells.len(), marks.unwrap_or_default()));
            }
            start += cells.len();
        }
        let mut start = 0;
        while start < rows.len() {
            let length = rows[start..].iter().take_while(|(_, marks)| marks.hidden == Some(Hidden::Row)).count();
            let reason = self.why_hidden(&rows, start..start + length);
            rows[start..start + length].iter_mut().for_each(|(_, marks)| marks.hidden = Some(reason));
            start += length.max(1);
        }
        for (cells, marks) in rows {
            let hidden = self.is_hidden.then_some(Hidden::Sheet).or(marks.hidden);
            self.list.push_row(cells, RowMarks { hidden, summary_below: self.summary_below, ..marks });
        }
    }

    /// Excel stores only that a row is hidden. A run of them that is a whole group of the outline was folded up.
    fn why_hidden(&self, rows: &[(Range<usize>, RowMarks)], run: Range<usize>) -> Hidden {
        let outline = |index: usize| rows.get(index).map_or(0, |(_, marks)| marks.outline);
        let around = outline(run.start.wrapping_sub(1)).max(outline(run.end));
        match run.map(outline).min() {
            _ if self.is_filtered => Hidden::Filter,
            Some(level) if level > around => Hidden::Collapsed,
            _ => Hidden::Row,
        }
    }
}
