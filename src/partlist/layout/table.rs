//! One table: gives each of its rows a quantity, and says whether the row is ordered.

use std::sync::Arc;

use super::columns::{self, Counting};
use super::guess::Guess;
use super::header::Header;
use super::headings::Role;
use super::levels::{Inherited, Levels};
use super::omission::Omission;
use super::quantity::{self, Doubt, Quantity, Stated, Unit};
use super::row::{Meaning, RowKind, extra_cells};
use super::sample::{Ahead, Sample, is_blank};
use super::status::{Said, Statuses};
use super::subtotals::{Subtotals, Total};
use crate::partlist::{Cell, CellKind, RowMarks, cell_in};
use crate::words::units;

/// Spreadsheets keep a date as a number above this.
const SMALLEST_DATE: f64 = 30_000.0;

pub struct Table<'a> {
    pub header: Arc<Header>,
    pub counting: Counting,
    pub levels: Levels<'a>,
    /// The header stands below the rows. A row then comes before its assembly, and must not be multiplied by another.
    pub is_read_upwards: bool,
    statuses: Statuses,
    subtotals: Subtotals,
    decimal_mark: Option<char>,
}

/// A row as it comes to its table.
pub struct Incoming<'r, 'a> {
    pub cells: &'r [Cell<'a>],
    pub marks: RowMarks,
    pub number: usize,
    /// What its marks and the heading of its section have said about it.
    pub said: Said,
    /// How often its section is needed.
    pub section_times: f64,
}

impl<'a> Table<'a> {
    /// `all_rows` is there unless the first row has been read already.
    pub fn new(
        mut header: Header,
        sample: &Sample<'a>,
        all_rows: Option<Ahead<'a>>,
        decimal_mark: Option<char>,
    ) -> Self {
        header.understand();
        let counting = columns::settle(&mut header, sample);
        let (levels, statuses) = (Levels::new(&header, sample, all_rows), Statuses::new(&header, sample));
        Self {
            header: Arc::new(header),
            counting,
            levels,
            is_read_upwards: false,
            statuses,
            subtotals: Subtotals::default(),
            decimal_mark,
        }
    }

    fn get<'r>(&self, cells: &'r [Cell<'a>], role: Role) -> Option<&'r Cell<'a>> {
        cell_in(cells, self.header.column(role)?)
    }

    /// Whether a row has a figure where items have one. Nearly every row of a long list is told from a header by this.
    pub fn counts(&self, cells: &[Cell<'a>]) -> bool {
        let has_a_figure = |role| self.get(cells, role).is_some_and(|cell| quantity::starts_with_digit(cell.text()));
        has_a_figure(Role::Quantity) || has_a_figure(Role::Item)
    }

    /// Whether a row has a code or a quantity of its own, and is not just the lower part of merged cells.
    pub fn is_own_item(&self, cells: &[Cell<'a>]) -> bool {
        [Role::Code, Role::Quantity]
            .iter()
            .any(|&role| self.get(cells, role).is_some_and(|it| it.kind() != CellKind::Repeat))
    }

    /// Whether a row is only a heading or a note: a single text, which is neither a quantity nor a part number.
    pub fn is_title(&self, cells: &[Cell<'a>]) -> bool {
        let ([cell], Some(quantities)) = (cells, self.header.column(Role::Quantity)) else { return false };
        let is_part_number = cell.text().contains(char::is_numeric) && cell.text().split(' ').count() == 1;
        cell.column() != quantities && !is_part_number && self.header.names().count() > 1
    }

    pub fn lay_out(&mut self, row: Incoming<'_, 'a>, guesses: &mut Vec<Guess>) -> Meaning {
        let mut meaning = Meaning::of(RowKind::Item);
        meaning.is_title = self.is_title(row.cells);
        let stated = self.stated(row.cells, guesses);
        let may_speak = self.statuses.may_speak(&self.header, row.cells);
        let total =
            self.subtotals.take(&self.header, row.cells, stated.and_then(Result::ok).map(|it| it.figure), may_speak);
        meaning.says_total = total != Total::No;
        let own = stated.map_or(Quantity::Absent, |stated| {
            let pieces = stated.and_then(|stated| self.in_pieces(stated, row.cells, &mut meaning, guesses));
            pieces.unwrap_or_else(Quantity::Unclear)
        });
        if total == Total::Yes {
            self.levels.close();
            guesses.clear();
            return Meaning { quantity: own, omission: Some(Omission::Subtotal), ..meaning };
        }

        let (rank, inherited) = match self.is_read_upwards {
            true => (None, Inherited::NOTHING),
            false => self.levels.place(&self.header, row.cells, row.marks),
        };
        let times = if self.counting.holds_totals { Some(1.0) } else { inherited.times };
        if !self.levels.is_certain() && (times != Some(1.0) || inherited.omission.is_some()) {
            guesses.push(Guess::Levels);
        }
        let machines = self.get(row.cells, Role::Multiplier).and_then(quantity::count_in).unwrap_or(1.0);
        let is_multiplied = !self.counting.holds_totals;
        guesses.extend((is_multiplied && row.section_times != 1.0).then_some(Guess::SectionTimes));
        meaning.multiplier =
            times.map(|times| if is_multiplied { times * machines * row.section_times } else { times });
        meaning.quantity = multiplied(own, meaning.multiplier);

        let worded =
            if meaning.is_title || !may_speak { Said::NOTHING } else { self.statuses.of_row(&self.header, row.cells) };
        let said = row.said.or(worded).or(Said { omission: inherited.omission, guess: None });
        meaning.omission = said.omission.or(match meaning.quantity {
            Quantity::Count { each, total: 0.0 } if each > 0.0 && own.total() == Some(0.0) => {
                Some(Omission::ForReference)
            }
            Quantity::Count { each, total: 0.0 } if each > 0.0 => Some(Omission::WithItsAssembly),
            Quantity::Count { total: 0.0, .. } | Quantity::Length(0.0) => Some(Omission::Zero),
            _ => None,
        });
        // How many a row would order is beside the point if it orders none.
        guesses.retain(|guess| meaning.omission.is_none() || *guess == Guess::Levels && inherited.omission.is_some());
        guesses.extend(said.guess.filter(|_| said.omission == meaning.omission));
        if let Some(rank) = rank {
            self.levels.enter(row.number, rank, passed_on(own, inherited, said.omission));
        }
        meaning
    }

    /// What the cell that counts says. `None` if it is empty.
    fn stated(&self, cells: &[Cell<'a>], guesses: &mut Vec<Guess>) -> Option<Result<Stated, Doubt>> {
        if extra_cells(cells, &self.header).is_some() {
            return Some(Err(Doubt::Shifted));
        }
        let fallback = || cell_in(cells, self.counting.fallback?).inspect(|_| guesses.push(Guess::OtherColumn));
        let Some(cell) = self.get(cells, Role::Quantity).or_else(fallback) else {
            let figure = quantity::count_in(self.get(cells, Role::Included)?)?;
            return Some(Ok(Stated { figure, unit: None, is_bracketed: true }));
        };
        (cell.kind() != CellKind::Repeat || self.is_own_item(cells)).then(|| quantity::read(cell, self.decimal_mark))
    }

    /// A figure in pieces or in millimetres, for one of the row's assembly.
    fn in_pieces(
        &self,
        stated: Stated,
        cells: &[Cell<'a>],
        meaning: &mut Meaning,
        guesses: &mut Vec<Guess>,
    ) -> Result<Quantity, Doubt> {
        let Stated { figure, unit, is_bracketed } = stated;
        let unit_cell = self.get(cells, Role::Unit).filter(|cell| !is_blank(cell));
        let unit = unit.or_else(|| quantity::unit(unit_cell?.text())).or(self.counting.unit);
        let pack_size = || {
            let sized = |cell: &Cell<'_>| quantity::count_in(cell).or_else(|| quantity::pack_size_in(cell.text()));
            self.get(cells, Role::PackSize).and_then(sized).filter(|size| *size > 0.0)
        };
        meaning.states_its_unit = unit.is_some();
        let count = match unit {
            Some(Unit::Pieces) => figure,
            Some(Unit::Dozens) => figure * 12.0,
            Some(Unit::Pairs) => {
                guesses.push(Guess::Pairs);
                figure * 2.0
            }
            Some(Unit::Packs(size)) => {
                let described = || {
                    cells
                        .iter()
                        .filter(|cell| self.header.role(cell.column()) != Some(Role::Quantity))
                        .find_map(|cell| quantity::pack_size_in(cell.text()))
                };
                figure * size.or_else(pack_size).or_else(described).ok_or(Doubt::Packs)?
            }
            Some(Unit::Length(millimetres)) => {
                return Ok(Quantity::Length(if is_bracketed { 0.0 } else { figure * millimetres }));
            }
            Some(Unit::Other) => return Err(Doubt::Measure),
            None => {
                let unknown = unit_cell.filter(|cell| !units::PIECES_IN_A_COLUMN.has(cell.text()));
                guesses.extend(unknown.map(|_| Guess::UnknownUnit));
                guesses.extend(pack_size().filter(|size| figure % size != 0.0).map(|_| Guess::MayBePacks));
                figure
            }
        };
        let spares = self
            .get(cells, Role::Spares)
            .and_then(quantity::count_in)
            .filter(|it| *it > 0.0 && !self.counting.holds_totals);
        guesses.extend(spares.map(|_| Guess::SparesAdded));
        guesses.extend((count.fract() != 0.0).then_some(Guess::Fraction));
        guesses.extend((count >= SMALLEST_DATE).then_some(Guess::Huge));
        let each = count + spares.unwrap_or(0.0);
        Ok(Quantity::Count { each, total: if is_bracketed { 0.0 } else { each } })
    }
}

fn multiplied(own: Quantity, times: Option<f64>) -> Quantity {
    match (own, times) {
        (Quantity::Count { each, total }, Some(times)) if (each * times).is_finite() => {
            Quantity::Count { each, total: total * times }
        }
        (Quantity::Length(length), Some(times)) if (length * times).is_finite() => Quantity::Length(length * times),
        (Quantity::Count { .. } | Quantity::Length(_), _) => Quantity::Unclear(Doubt::Parent),
        _ => own,
    }
}

/// What a row passes on to the rows under it.
fn passed_on(own: Quantity, inherited: Inherited, omission: Option<Omission>) -> Inherited {
    let times = match own {
        // A heading without a quantity stands for one of itself.
        Quantity::Absent => inherited.times,
        // An assembly that is listed for reference is ordered as its parts.
        Quantity::Count { each, .. } => inherited.times.map(|times| times * each),
        Quantity::Length(_) | Quantity::Unclear(_) => None,
    };
    let omission = match omission {
        Some(Omission::Struck | Omission::Withdrawn | Omission::WithItsAssembly) => Some(Omission::WithItsAssembly),
        alternate @ Some(Omission::Alternate) => alternate,
        _ => None,
    };
    Inherited { times, omission }
}
