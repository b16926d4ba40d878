//! Settles which column of a table counts, from its headings and from the figures under them.

use super::header::Header;
use super::headings::{self, Label, Role, Tally};
use super::quantity::{self, Unit};
use super::sample::{Figures, Sample};
use crate::message::message;
use crate::rules::{Diagnostic, Severity, registry};
use crate::words::{headings::BATCH_SIZE, headings::PERMITTED, statuses};

/// Arithmetic is tried among no more columns than this.
const MOST_FIGURE_COLUMNS: usize = 16;

/// With no heading to go by, a larger figure may as well be a length or a price.
const LARGEST_PLAIN_COUNT: f64 = 99.0;

/// Under a heading such as `Order`, so large a figure is the number of an order.
const SMALLEST_ORDER_NUMBER: f64 = 1_000.0;

/// How the quantities of a table are read.
#[derive(Default)]
pub struct Counting {
    /// They are multiplied out already, for all assemblies and machines.
    pub holds_totals: bool,
    /// The unit that the heading gives them.
    pub unit: Option<Unit>,
    /// The column to read where the one that counts is empty.
    pub fallback: Option<usize>,
    /// Why a person might read another column.
    pub caveats: Vec<Diagnostic>,
}

/// Corrects the roles of the columns by what they hold, and leaves the one that counts as the header's quantity.
pub fn settle(header: &mut Header, sample: &Sample<'_>) -> Counting {
    let figures = sample.columns().into_iter().filter_map(|column| sample.figures(column));
    let mut survey = Survey { header, sample, figures: figures.collect(), counting: Counting::default() };
    survey.check_roles();
    survey.set_money_aside();
    let chosen = survey.choose_by_headings().or_else(|| survey.choose_by_figures()).or_else(|| survey.last_resort());
    survey.header.count_by(chosen);
    if let Some(column) = chosen {
        survey.find_unit(column);
        survey.question_the_other_columns(column);
    }
    survey.counting
}

struct Survey<'s, 'a> {
    header: &'s mut Header,
    sample: &'s Sample<'a>,
    figures: Vec<Figures>,
    counting: Counting,
}

impl Survey<'_, '_> {
    fn figures(&self, column: usize) -> Option<&Figures> {
        self.figures.iter().find(|figures| figures.column == column)
    }

    /// The columns of figures that pass a test of their role.
    fn figures_with(&self, test: impl Fn(Option<Role>) -> bool) -> Vec<&Figures> {
        self.figures.iter().filter(|it| test(self.header.role(it.column))).take(MOST_FIGURE_COLUMNS).collect()
    }

    fn warn(&mut self, message: String) {
        let help = message!("name the column of quantities, or head it `Qty to order`");
        self.counting.caveats.push(registry::QUANTITY_COLUMN_UNCLEAR.finding(message).with_help(help));
    }

    fn is_ticks(&self, column: usize) -> bool {
        let marks = [&statuses::YES, &statuses::NO, &statuses::CIRCLES, &statuses::CROSSES];
        self.sample.is_mostly(column, |text| marks.iter().any(|marks| marks.has(text)))
    }

    fn has_units(&self, column: usize) -> bool {
        self.figures(column).is_none()
            && !self.is_ticks(column)
            && self.sample.is_mostly(column, |text| quantity::unit(text).is_some())
    }

    /// Many a heading has two meanings, and its cells tell which: `Units` may hold counts or the word `pcs`.
    fn check_roles(&mut self) {
        let has_names = self.header.column(Role::Code).or(self.header.column(Role::Description)).is_some();
        let has_quantity = self.header.column(Role::Quantity).is_some();
        for (column, label) in self.header.labels().filter(|(_, label)| label.rank != Label::CHOSEN).collect::<Vec<_>>()
        {
            let figures = self.figures(column);
            let is_filled = self.sample.cells(column).next().is_some();
            let is_numbering = figures.is_some_and(|it| !it.could_be_counts() && !it.is_like_money && !it.has_measures);
            let corrected = match (label.role, label.tally) {
                (_, Some(Tally::ToOrder | Tally::Needed)) if figures.is_none() && self.is_ticks(column) => {
                    Some(Label::of(Role::Include, 1))
                }
                (_, Some(Tally::Count | Tally::Packs | Tally::Each)) if self.has_units(column) => {
                    Some(Label::of(Role::Unit, 1))
                }
                (_, Some(Tally::Amount | Tally::Qualified)) if is_numbering => None,
                (_, Some(Tally::ToOrder | Tally::Total | Tally::Plain | Tally::Each | Tally::Count)) => continue,
                (_, Some(_)) if figures.is_none() && (is_filled || has_quantity) => None,
                (Role::Unit, _) if figures.is_some() && !has_quantity => Some(Label::quantity(Tally::Count)),
                (Role::Unit, _) if !self.sample.cells(column).any(|cell| quantity::unit(cell.text()).is_some()) => None,
                (Role::PackSize, _) if figures.is_some() && !has_quantity => Some(Label::quantity(Tally::Packs)),
                (Role::Include, _)
                    if figures.is_some_and(|it| {
                        it.could_be_counts()
                            && it.known().any(|it| it > 1.0 && it < SMALLEST_ORDER_NUMBER)
                            && !it.is_running()
                    }) =>
                {
                    Some(Label::quantity(Tally::Qualified))
                }
                (Role::Included, _) if figures.is_none() && self.is_ticks(column) => Some(Label::of(Role::Include, 1)),
                (Role::Include | Role::Optional, _) if !self.is_ticks(column) => None,
                (Role::Spares | Role::Multiplier, _) if !figures.is_some_and(Figures::could_be_counts) => None,
                (Role::Multiplier, _)
                    if self.header.name(column).is_some_and(|name| BATCH_SIZE.has(name))
                        && figures.is_some_and(|it| it.known().zip(it.known().skip(1)).any(|(a, b)| a != b)) =>
                {
                    Some(Label::of(Role::Other, 1))
                }
                (Role::Alternate, _)
                    if self.is_ticks(column)
                        && self.header.name(column).is_some_and(|name| PERMITTED.occurs_in(name)) =>
                {
                    Some(Label::of(Role::Other, 1))
                }
                // With no other column to name the parts, this one does.
                (Role::Alternate, _)
                    if !has_names && self.header.names().next().is_some_and(|(first, _)| first == column) =>
                {
                    None
                }
                (Role::Related, _) if !has_names => None,
                _ => continue,
            };
            self.header.relabel(column, corrected);
        }
        // Words such as `released` show a column of statuses, whatever its heading.
        for column in self.sample.columns() {
            let is_status =
                |text: &str| statuses::LIVE.has(text) || statuses::WITHDRAWN.has(text) || statuses::OPEN.has(text);
            let has_live = || self.sample.cells(column).any(|cell| statuses::LIVE.has(cell.text()));
            if self.header.role(column).is_none() && self.sample.is_mostly(column, is_status) && has_live() {
                self.header.relabel(column, Some(Label::of(Role::Status, Label::PARTLY_KNOWN)));
            }
        }
    }

    /// `Amount` and `Total` are money where they have a currency, or are a count times a price.
    fn set_money_aside(&mut self) {
        let vague = self.header.tallies().filter(|(_, tally)| matches!(tally, Tally::Amount | Tally::Sum));
        for (column, tally) in vague.collect::<Vec<_>>() {
            let Some(own) = self.figures(column).filter(|_| !self.header.is_chosen(column)) else { continue };
            let prices = self.figures_with(|role| role == Some(Role::Price));
            let others = self.figures_with(|role| role != Some(Role::Item));
            let others = || others.iter().filter(|other| other.column != column);
            let is_a_factor =
                prices.iter().any(|price| others().any(|it| it.column != price.column && it.is_product_of(own, price)));
            let mut measures = self.figures_with(|role| matches!(role, Some(Role::Price | Role::Other | Role::Length)));
            // Under a heading such as `Each` or `Net`, large or broken figures are prices.
            let unknown = self.figures_with(|role| role.is_none()).into_iter();
            measures.extend(unknown.filter(|it| it.is_like_money || it.known().any(|it| it > LARGEST_PLAIN_COUNT)));
            let is_a_product = measures
                .iter()
                .any(|one| others().any(|other| other.column != one.column && own.is_product_of(one, other)));
            let follows_a_price = prices.iter().any(|price| {
                price.column < column
                    && (tally == Tally::Sum || own.are_multiples_of(price) && price.known().any(|it| it > 1.0))
            });
            let is_money = own.is_like_money && (!prices.is_empty() || tally == Tally::Sum || !own.could_be_counts());
            if !is_a_factor && (own.has_currency || is_money || is_a_product || follows_a_price) {
                self.header.relabel(column, Some(Label::of(Role::Price, Label::PARTLY_KNOWN)));
            }
        }
    }

    fn choose_by_headings(&mut self) -> Option<usize> {
        let mut candidates: Vec<_> = self.header.tallies().filter(|(_, tally)| *tally != Tally::Other).collect();
        if let Some(column) = self.header.column(Role::Quantity).filter(|column| self.header.is_chosen(*column)) {
            self.counting.holds_totals = candidates.iter().any(|it| it.0 == column && it.1 <= Tally::Total);
            return Some(column);
        }
        let is_hidden = |column| self.sample.cells(column).next().is_some_and(|cell| cell.is_hidden());
        candidates.sort_by_key(|&(column, tally)| (self.figures(column).is_none(), is_hidden(column), tally));
        let &(best, tally) = candidates.first()?;
        candidates.retain(|&(column, _)| {
            column != best && self.figures(column).is_some() && is_hidden(column) == is_hidden(best)
        });
        self.counting.holds_totals = matches!(tally, Tally::ToOrder | Tally::Total | Tally::Sum);
        if self.figures(best).is_none() {
            return Some(best);
        }
        if let Some(total) = self.total_of(best, tally, &candidates) {
            (self.counting.holds_totals, self.counting.fallback) = (true, Some(best));
            return Some(total);
        }
        self.counting.fallback = candidates.first().filter(|_| self.counting.holds_totals).map(|it| it.0);
        let differs = |column| {
            self.figures(best).zip(self.figures(column)).is_some_and(|(ours, theirs)| ours.values != theirs.values)
        };
        candidates.retain(|(column, _)| differs(*column));
        // Beside a quantity for one machine, any other is that for all of them.
        self.counting.holds_totals |= tally < Tally::Each && candidates.iter().any(|it| it.1 == Tally::Each);
        let is_rival = |&&(column, other): &&(usize, Tally)| match other {
            _ if other == tally => true,
            _ if tally <= Tally::Total => false,
            Tally::Sum => self.figures(column).zip(self.figures(best)).is_some_and(|(sum, best)| {
                sum.are_multiples_of(best) && sum.beside(best).all(|(all, one)| all <= one * LARGEST_PLAIN_COUNT)
            }),
            Tally::Each | Tally::Packs | Tally::Amount => false,
            _ => true,
        };
        if let Some(&(rival, _)) = candidates.iter().find(is_rival) {
            let (read, other) = (self.header.title(best), self.header.title(rival));
            self.warn(message!(
                "{read} is counted, but {other} may be the quantity to order",
                read = read,
                other = other
            ));
        }
        Some(best)
    }

    /// The column that the figures show to be the total of `best`: a multiple of it, or the sum of it and its like.
    fn total_of(&self, best: usize, tally: Tally, others: &[(usize, Tally)]) -> Option<usize> {
        let base = self.figures(best).filter(|_| tally > Tally::Total)?;
        let is_total = |&&(column, other): &&(usize, Tally)| {
            let Some(total) = self.figures(column) else { return false };
            let mut parts = self.figures_with(|role| matches!(role, Some(Role::Quantity | Role::Spares)));
            parts.retain(|it| it.column != column);
            let multipliers = self.figures_with(|role| role == Some(Role::Multiplier));
            let has_levels = self.header.column(Role::Level).is_some();
            total.is_sum_of(&parts)
                || multipliers.iter().any(|multiplier| total.is_product_of(base, multiplier))
                || matches!(other, Tally::Sum | Tally::Count) && total.is_fixed_multiple_of(base)
                || other == Tally::Sum && total.are_multiples_of(base) && (tally == Tally::Each || has_levels)
        };
        others.iter().find(is_total).map(|(column, _)| *column)
    }

    /// Tells the quantities of a table in which no heading names them.
    fn choose_by_figures(&mut self) -> Option<usize> {
        let leftmost = self.sample.columns().first().copied();
        let mut counts = self.figures_with(|role| matches!(role, None | Some(Role::Item)));
        // `No.` heads the quantities too, but item numbers rise and come first.
        let is_numbering =
            |it: &Figures| Some(it.column) == leftmost || it.known().is_sorted_by(|one, next| one < next);
        counts.retain(|it| self.header.role(it.column).is_none() || !is_numbering(it));
        counts.retain(|it| it.could_be_counts() && !(Some(it.column) == leftmost && it.is_running() && !it.has_pieces));
        let all = self.figures_with(|role| role != Some(Role::Item));
        let is_price = |it: &Figures| it.is_like_money || self.header.role(it.column) == Some(Role::Price);
        // The columns that a count is multiplied by to give a third.
        let cofactors = |count: &Figures| {
            let others = || all.iter().copied().filter(|it| it.column != count.column);
            let gives_a_third =
                |it: &&Figures| others().any(|third| third.column != it.column && third.is_product_of(count, it));
            others().filter(gives_a_third).collect::<Vec<_>>()
        };
        let sum = |it: &Figures| it.known().sum::<f64>();
        let is_sum = |it: &&&Figures| {
            it.is_sum_of(&counts.iter().copied().filter(|other| other.column != it.column).collect::<Vec<_>>())
        };
        let with_units: Vec<_> = counts.iter().filter(|it| it.has_pieces).collect();
        let certain = with_units
            .first()
            .copied()
            .filter(|_| with_units.len() == 1)
            .or_else(|| counts.iter().find(|it| !it.is_like_money && cofactors(it).into_iter().any(is_price)));
        let factor =
            counts.iter().filter(|it| !cofactors(it).is_empty()).min_by(|one, other| sum(one).total_cmp(&sum(other)));
        // A few rows may have a comma too many, and their figures in the next column.
        let filled: Vec<_> =
            counts.iter().filter(|it| counts.len() == 1 || it.known().count() * 2 > it.values.len()).collect();
        let only = filled.first().copied().filter(|it| filled.len() == 1 && !it.is_like_money);
        let is_plain = |it: &&&Figures| {
            self.header.names().next().is_none() && it.known().all(|value| value <= LARGEST_PLAIN_COUNT)
        };
        if let Some(figures) = certain.or(only.filter(is_plain)) {
            return Some(figures.column);
        }
        let column = factor.or_else(|| counts.iter().find(is_sum)).or(only)?.column;
        let read = self.header.title(column);
        self.warn(message!("no heading names the quantities, so the figures in {read} are counted", read = read));
        Some(column)
    }

    /// A quantity such as `Delivered` is better than none. With none at all, the table says so.
    fn last_resort(&mut self) -> Option<usize> {
        let other = self.header.tallies().find(|(column, _)| self.figures(*column).is_some());
        if let Some((column, _)) = other {
            let read = self.header.title(column);
            self.warn(message!("{read} is counted, since no column says how many to order", read = read));
            return Some(column);
        }
        let is_suspect = |role| {
            !matches!(role, Some(Role::Item | Role::Level | Role::Code | Role::Length | Role::Stroke | Role::Lead))
        };
        let has_figures = self.figures_with(is_suspect).iter().any(|it| !it.is_running());
        if has_figures || self.header.names().count() > 1 {
            self.warn(message!("no column of quantities can be told, so the rows are not counted"));
            self.counting.caveats.iter_mut().filter(|_| !has_figures).for_each(|it| it.severity = Severity::Note);
        }
        None
    }

    /// The unit stands in the heading, in a column of its own, or in an unnamed column right after the quantities.
    fn find_unit(&mut self, column: usize) {
        let is_packs = self.header.tallies().any(|it| it == (column, Tally::Packs));
        let is_pieces = self.header.tallies().any(|it| it == (column, Tally::Count));
        let named = self.header.name(column).and_then(quantity::unit_in_heading);
        self.counting.unit =
            if is_packs { Some(Unit::Packs(None)) } else { named.or(is_pieces.then_some(Unit::Pieces)) };
        if self.header.column(Role::Unit).is_none()
            && self.header.role(column + 1).is_none()
            && self.has_units(column + 1)
        {
            self.header.relabel(column + 1, Some(Label::of(Role::Unit, 1)));
        }
    }

    /// Says which of the columns that are not read could change the count.
    fn question_the_other_columns(&mut self, column: usize) {
        let Some(counted) = self.figures(column).filter(|_| !self.header.is_chosen(column)) else { return };
        let read = self.header.title(column);
        let unknown = self.figures_with(|role| role.is_none());
        let multiple =
            unknown.iter().find(|it| it.could_be_counts() && it.is_fixed_multiple_of(counted)).map(|it| it.column);
        let is_each = self.header.tallies().any(|it| it == (column, Tally::Each));
        let multiplier = self.header.column(Role::Multiplier).filter(|_| !is_each && !self.counting.holds_totals);
        if let Some(other) = multiple.map(|column| self.header.title(column)) {
            self.warn(message!(
                "{read} is counted, but {other} may be the quantity to order",
                read = read,
                other = other
            ));
        } else if let Some(other) = multiplier.map(|column| self.header.title(column)) {
            self.warn(message!(
                "{read} is taken to be for one machine, and is multiplied by {other}",
                read = read,
                other = other
            ));
        }
        // Ticks in one column may mean anything, but in several they are most often the variants of a machine.
        let is_unread_ticks = |it: &usize| {
            let is_unknown = self.header.role(*it).is_none() && !self.header.name(*it).is_some_and(headings::is_known);
            is_unknown && self.figures(*it).is_none() && self.is_ticks(*it)
        };
        let has_gaps = |it: &usize| {
            self.sample.cells(*it).filter(|cell| statuses::YES.has(cell.text())).count()
                < self.sample.cells(column).count()
        };
        let ticks: Vec<_> = self.sample.columns().into_iter().filter(is_unread_ticks).filter(has_gaps).collect();
        if let Some(first) = ticks.first() {
            let message = message!(
                "every row is counted, whether or not it is ticked in {column}",
                column = self.header.title(*first)
            );
            // A `yes` or a `no` in every row is rather a property of the part, such as `Serialized`.
            let has_no = |it: &&usize| self.sample.cells(**it).any(|cell| statuses::NO.has(cell.text()));
            let severity =
                if ticks.iter().filter(|it| !has_no(it)).count() > 1 { Severity::Warning } else { Severity::Note };
            self.counting.caveats.push(registry::STANDING_UNCLEAR.finding(message).with_severity(severity));
        }
    }
}
