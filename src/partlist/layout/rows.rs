//! Walks a list's rows, and works out the header and the quantity of each.

use super::header::{Header, Vocabulary};
use super::headings::Role;
use super::levels::Levels;
use super::omission::Omission;
use super::quantity::{self, Doubt, Quantity, starts_with_digit};
use super::revisions::Revisions;
use super::row::{Row, RowKind, extra_cells};
use crate::partlist::{Cell, CellKind, Hidden, RawRow, Source, TablePart, cell_in};

impl Source<'_> {
    /// The header of the first table, if it stands below its rows as it does on many drawings.
    pub(super) fn header_below(&self, vocabulary: &Vocabulary) -> Option<Header> {
        let (mut source, mut cells) = (self.clone(), Vec::new());
        let (mut rows_above, mut table_start) = (0, 0);
        let header = loop {
            let raw = source.fill(&mut cells).filter(|_| rows_above < ROWS_ABOVE_A_HEADER)?;
            if raw.part != TablePart::Continues {
                table_start = rows_above;
            }
            match vocabulary.header(&cells, true) {
                Some(header) => break header,
                None => rows_above += 1,
            }
        };
        let counted = header.column(Role::Quantity).or(header.column(Role::Item))?;
        let is_item = |cells: &[Cell<'_>]| {
            cells.len() > 1 && cell_in(cells, counted).is_some_and(|cell| starts_with_digit(cell.text()))
        };
        let (mut above, mut items_above) = (self.clone(), 0);
        for row in 0..rows_above {
            above.fill(&mut cells);
            items_above = if row >= table_start && is_item(&cells) { items_above + 1 } else { 0 };
        }
        let mut items_below = 0;
        while items_below < items_above && source.fill(&mut cells).is_some() {
            items_below += usize::from(is_item(&cells));
        }
        (items_above > items_below).then_some(header)
    }
}

const ROWS_ABOVE_A_HEADER: usize = 5_000;

/// The rows of a list. Each is lent until the next is asked for, so that a list of any length takes no memory.
pub struct Rows<'a> {
    source: Source<'a>,
    vocabulary: &'a Vocabulary,
    cells: Vec<Cell<'a>>,
    header: Option<Header>,
    /// A header that stands below the rows, and governs the first table.
    header_below: Option<Header>,
    levels: Levels<'a>,
    revisions: Revisions,
    /// The number of the row that is being read.
    number: usize,
}

impl<'a> Rows<'a> {
    pub(in crate::partlist) fn new(source: Source<'a>, vocabulary: &'a Vocabulary) -> Self {
        let header_below = source.header_below(vocabulary);
        let (levels, revisions) = Default::default();
        Self { source, vocabulary, cells: Vec::new(), header: None, header_below, levels, revisions, number: 0 }
    }

    /// The next row that is not empty.
    pub fn next_row(&mut self) -> Option<Row<'_>> {
        let raw = self.source.fill(&mut self.cells)?;
        let kind = self.classify(&raw);
        let quantity = match (raw.count, kind) {
            (Some(count), _) if count.is_nan() => Quantity::Unclear(Doubt::NotACount),
            (Some(count), _) => Quantity::of(count),
            (None, RowKind::Item) => self.quantity(),
            (None, _) => Quantity::Absent,
        };
        if !self.source.is_text() {
            self.drop_needless_repeats(kind);
        }
        let omission = self.omission(&raw, kind, quantity);
        let (header, number) = (self.header.as_ref(), self.number);
        let assemblies = if raw.assemblies.is_empty() { self.levels.above(number) } else { raw.assemblies };
        self.number += 1;
        Some(Row { cells: &self.cells, kind, header, quantity, omission, number, assemblies, place: raw.place })
    }

    fn omission(&mut self, raw: &RawRow<'_>, kind: RowKind, quantity: Quantity) -> Option<Omission> {
        let is_revision = self.revisions.hold(&self.cells, kind, quantity);
        let is_struck = |role| self.get(role).is_some_and(Cell::is_struck);
        match quantity {
            _ if raw.marks.hidden == Some(Hidden::Drawing) => Some(Omission::NotShown),
            _ if is_struck(Role::Quantity) || self.cells.iter().all(Cell::is_struck) => Some(Omission::Struck),
            _ if is_revision => Some(Omission::Revision),
            Quantity::Count { each: 1.0.., total: 0.0 } => Some(Omission::ForReference),
            Quantity::Count { total: 0.0, .. } => Some(Omission::Zero),
            _ => None,
        }
    }

    fn classify(&mut self, raw: &RawRow<'_>) -> RowKind {
        if raw.part != TablePart::Continues {
            self.header = None;
        }
        if raw.part == TablePart::Outside {
            return RowKind::Loose;
        }
        // Nearly every row of a long list leaves here.
        let counts = |role| self.get(role).is_some_and(|cell| starts_with_digit(cell.text()));
        if raw.count.is_some() || counts(Role::Quantity) || counts(Role::Item) {
            return RowKind::Item;
        }
        let inside_table = self.header.as_ref().is_some_and(|header| header.names().next().is_some());
        if let Some(mut header) = self.vocabulary.header(&self.cells, inside_table) {
            header.width = raw.width;
            self.levels.start(&header, self.source.clone());
            self.header = Some(header);
            self.header_below = None;
            return RowKind::Header;
        }
        if self.header.is_none() {
            self.header = self.header_below.clone().or_else(|| self.vocabulary.positional());
        }
        if self.header.is_some() { RowKind::Item } else { RowKind::Loose }
    }

    fn get(&self, role: Role) -> Option<&Cell<'a>> {
        cell_in(&self.cells, self.header.as_ref()?.column(role)?)
    }

    /// Whether the row has a code or a quantity of its own, and is not just the lower part of merged cells.
    fn is_own_item(&self) -> bool {
        [Role::Code, Role::Quantity].iter().any(|&role| self.get(role).is_some_and(|it| it.kind != CellKind::Repeat))
    }

    fn drop_needless_repeats(&mut self, kind: RowKind) {
        if kind != RowKind::Item || !self.is_own_item() {
            self.cells.retain(|cell| cell.kind != CellKind::Repeat);
        }
    }

    fn quantity(&mut self) -> Quantity {
        let Some(header) = &self.header else { return Quantity::Absent };
        let decimal_mark = self.source.decimal_mark();
        let own = match self.get(Role::Quantity) {
            _ if extra_cells(&self.cells, header).is_some() => Quantity::Unclear(Doubt::Shifted),
            Some(cell) if cell.kind == CellKind::Repeat && !self.is_own_item() => return Quantity::Absent,
            Some(cell) if cell.kind == CellKind::Number => quantity::exact(cell.text()),
            Some(cell) if cell.kind == CellKind::Uncalculated => Quantity::Unclear(Doubt::Uncalculated),
            Some(cell) => quantity::parse(cell.text(), decimal_mark),
            None => Quantity::Absent,
        };
        // Read upwards, a row comes before its assembly, and would be multiplied by the wrong one.
        if self.header_below.is_some() {
            return own;
        }
        let get = |role| cell_in(&self.cells, header.column(role)?);
        let total = self.levels.multiply(self.number, get(Role::Level), get(Role::Item), own);
        if header.holds_totals { own } else { total }
    }
}
