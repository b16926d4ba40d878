//! The first rows of a table, which show what its headings leave open.

use std::ops::Range;

use super::header::{Header, Vocabulary};
use super::quantity::{self, Unit};
use crate::partlist::{Cell, CellKind, RowMarks, Source, TablePart, cell_in};
use crate::words::{rows, units};

const MOST_ROWS: usize = 200;

/// No table of parts has more columns that matter.
const MOST_COLUMNS: usize = 64;

/// A larger figure is a part number or a date.
const LARGEST_COUNT: f64 = 10_000.0;

/// The rows that are still to come in some columns of a list.
#[derive(Clone)]
pub struct Ahead<'a> {
    pub source: Source<'a>,
    pub columns: Range<usize>,
    pub vocabulary: &'a Vocabulary,
}

impl<'a> Ahead<'a> {
    /// Puts the cells of the next row in the buffer. It may be empty in these columns.
    pub fn fill(&mut self, cells: &mut Vec<Cell<'a>>) -> Option<(TablePart, RowMarks)> {
        let raw = self.source.fill(cells)?;
        cells.retain(|cell| self.columns.contains(&cell.column()));
        Some((raw.part, raw.marks))
    }
}

pub struct Sample<'a> {
    pub rows: Vec<(Vec<Cell<'a>>, RowMarks)>,
    /// Another table's header ended it.
    pub meets_a_header: bool,
    decimal_mark: Option<char>,
}

/// The figures of one column, with `None` for each row of the sample that has none there.
pub struct Figures {
    pub column: usize,
    pub values: Vec<Option<f64>>,
    /// Some have a currency, or decimals.
    pub is_like_money: bool,
    pub has_currency: bool,
    /// Some say that they are pieces, as `2 pcs` does.
    pub has_pieces: bool,
    /// Some are lengths or weights.
    pub has_measures: bool,
}

impl<'a> Sample<'a> {
    /// The rows up to the next table. `first` is the row that has just been read, unless that is the header.
    pub fn take(header: &Header, first: &[Cell<'a>], mut ahead: Ahead<'a>) -> Self {
        let rows = Vec::from_iter((!first.is_empty()).then(|| (first.to_vec(), RowMarks::default())));
        let mut sample = Self { rows, meets_a_header: false, decimal_mark: ahead.source.decimal_mark() };
        let mut cells = Vec::new();
        for _ in 0..MOST_ROWS {
            let Some((part, marks)) = ahead.fill(&mut cells) else { break };
            match ahead.vocabulary.header(&cells, true) {
                Some(repeated) if repeated.names().eq(header.names()) => continue,
                Some(_) => sample.meets_a_header = true,
                None if part == TablePart::Continues => {
                    // A total would spoil what the other rows have in common.
                    if !cells.is_empty() && !cells.iter().any(|cell| rows::TOTAL.has(cell.text())) {
                        sample.rows.push((cells.iter().take(MOST_COLUMNS).cloned().collect(), marks));
                    }
                    continue;
                }
                None if sample.rows.is_empty() => continue,
                None => {}
            }
            break;
        }
        sample
    }

    /// The columns that hold anything, from left to right.
    pub fn columns(&self) -> Vec<usize> {
        let mut columns: Vec<_> = self.rows.iter().flat_map(|(cells, _)| cells).map(Cell::column).collect();
        columns.sort_unstable();
        columns.dedup();
        columns.truncate(MOST_COLUMNS);
        columns
    }

    /// The cells of a column that hold more than a dash, in the rows that are more than a title.
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &Cell<'a>> + Clone {
        let cells =
            self.rows.iter().filter(|(cells, _)| cells.len() > 1).filter_map(move |(cells, _)| cell_in(cells, column));
        cells.filter(|cell| !is_blank(cell))
    }

    /// Whether a column holds something, and more than half of that passes a test.
    pub fn is_mostly(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        self.cells(column).filter(|cell| test(cell.text())).count() * 2 > self.cells(column).count()
    }

    /// The figures of a column, if at least half of its cells are figures.
    pub fn figures(&self, column: usize) -> Option<Figures> {
        let (is_like_money, has_currency, has_pieces, has_measures) = Default::default();
        let mut figures = Figures { column, values: Vec::new(), is_like_money, has_currency, has_pieces, has_measures };
        for (cells, _) in &self.rows {
            let value = cell_in(cells, column).and_then(|cell| self.figure(cell, &mut figures));
            figures.values.push(value);
        }
        let count = figures.known().count();
        (count > 0 && count * 2 >= self.cells(column).count()).then_some(figures)
    }

    fn figure(&self, cell: &Cell<'_>, figures: &mut Figures) -> Option<f64> {
        let text = cell.text();
        let amount = units::MONEY.strip_start(text).or_else(|| units::MONEY.strip_end(text.trim_end_matches('.')));
        let stated = match amount {
            Some(amount) => quantity::read(&Cell::new(amount.trim().into(), 0, cell.origin), self.decimal_mark),
            None => quantity::read(cell, self.decimal_mark),
        };
        let stated = stated.ok()?;
        let has_cents = cell.kind() != CellKind::Number && matches!(text.as_bytes(), [.., b'.' | b',', _, _]);
        let has_currency = amount.is_some() || cell.shown().is_some_and(|shown| units::MONEY.occurs_in(shown));
        figures.is_like_money |= has_currency || stated.unit.is_none() && (has_cents || stated.figure.fract() != 0.0);
        figures.has_currency |= has_currency;
        figures.has_pieces |= stated.unit == Some(Unit::Pieces);
        figures.has_measures |= matches!(stated.unit, Some(Unit::Length(_) | Unit::Other));
        Some(stated.figure)
    }
}

/// Whether a cell holds only a dash or the like, which people put where they have nothing to say.
pub fn is_blank(cell: &Cell<'_>) -> bool {
    cell.text().chars().all(|it| matches!(it, '-' | '–' | '—' | '－' | '/' | '／' | '.' | '_' | ' '))
}

/// Whether two figures are equal, but for the rounding of a price.
fn is_near(one: f64, other: f64) -> bool {
    (one - other).abs() <= 0.011 + one.abs() * 1e-4
}

impl Figures {
    pub fn known(&self) -> impl Iterator<Item = f64> + Clone {
        self.values.iter().flatten().copied()
    }

    /// The pairs of figures of the rows that have one in both columns.
    pub fn beside(&self, other: &Self) -> impl Iterator<Item = (f64, f64)> + Clone {
        self.values.iter().zip(&other.values).filter_map(|(ours, theirs)| ours.zip(*theirs))
    }

    /// Whether they could be numbers of pieces.
    pub fn could_be_counts(&self) -> bool {
        self.known().all(|value| value.fract() == 0.0 && value < LARGEST_COUNT) && !self.has_measures
    }

    /// Whether they number the rows, as `1, 2, 3` and `10, 20, 30` do.
    pub fn is_running(&self) -> bool {
        let step = self.known().next().filter(|first| *first == 1.0 || *first == 10.0 && self.known().count() > 1);
        let counts_up = || self.known().zip(self.known().skip(1)).all(|(one, next)| next == one + 1.0);
        step.is_some_and(|step| self.known().zip(1..).all(|(value, nth)| value == step * f64::from(nth)))
            || self.known().count() > 3 && counts_up()
    }

    /// Whether each is the product of the figures beside it in two other columns.
    pub fn is_product_of(&self, one: &Self, other: &Self) -> bool {
        let rows = self.values.iter().zip(&one.values).zip(&other.values);
        let mut rows = rows.filter_map(|((product, one), other)| Some(((*product)?, (*one)?, (*other)?))).peekable();
        rows.peek().is_some() && rows.all(|(product, one, other)| is_near(product, one * other))
    }

    /// Whether each is the sum of the figures beside it in two or more other columns.
    pub fn is_sum_of(&self, others: &[&Self]) -> bool {
        let sum = |row: usize| others.iter().filter_map(|other| other.values[row]).sum();
        others.len() > 1
            && self.values.iter().enumerate().all(|(row, value)| value.is_none_or(|it| is_near(it, sum(row))))
    }

    /// Whether each is a whole multiple of the figure beside it in another column.
    pub fn are_multiples_of(&self, other: &Self) -> bool {
        self.beside(other).count() > 0
            && self.beside(other).all(|(ours, theirs)| ours == theirs || ours >= theirs && ours % theirs == 0.0)
    }

    /// Whether all are one and the same multiple of the figures in another column, in enough rows to rule out chance.
    pub fn is_fixed_multiple_of(&self, other: &Self) -> bool {
        let Some((first, base)) = self.beside(other).find(|(_, theirs)| *theirs > 0.0) else { return false };
        first > base
            && self.are_multiples_of(other)
            && self.beside(other).any(|(_, theirs)| theirs != base)
            && self.beside(other).all(|(ours, theirs)| ours * base == theirs * first)
    }
}
