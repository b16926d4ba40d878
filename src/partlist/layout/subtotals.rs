//! Tells a row that adds up other rows from a part whose name begins with "total".

use std::collections::VecDeque;

use super::header::Header;
use super::headings::Role;
use super::row::names_no_part;
use crate::partlist::Cell;
use crate::words::rows;

/// A subtotal is looked for among the sums of no more rows than this, and in the sum of all.
const MOST_ADDED: usize = 64;

/// How a row speaks of a total.
#[derive(Clone, Copy, PartialEq)]
pub enum Total {
    No,
    /// It has the word among others, and its figure is no sum of the rows right above it.
    Maybe,
    Yes,
}

/// The quantities of the rows that a subtotal may add up.
#[derive(Default)]
pub struct Subtotals {
    latest: VecDeque<f64>,
    sum: f64,
}

impl Subtotals {
    /// Takes the next row of a table with the figure in its column of quantities, and says whether it is a total.
    /// Unless it `may_speak`, it is known to have no word for one.
    pub fn take(&mut self, header: &Header, cells: &[Cell<'_>], figure: Option<f64>, may_speak: bool) -> Total {
        let total = cells
            .iter()
            .take_while(|_| may_speak)
            .map(|cell| self.said_by(header, cell, figure))
            .find(|total| *total != Total::No);
        // A sum at the foot of a column often has no word beside it.
        let is_bare_sum =
            || names_no_part(Some(header), cells) && figure.is_some_and(|figure| self.adds_up_to(figure, 2));
        let total = total.or_else(|| is_bare_sum().then_some(Total::Yes));
        if let (None, Some(figure)) = (total, figure) {
            self.latest.truncate(MOST_ADDED - 1);
            self.latest.push_front(figure);
            self.sum += figure;
        }
        total.unwrap_or(Total::No)
    }

    fn said_by(&self, header: &Header, cell: &Cell<'_>, figure: Option<f64>) -> Total {
        let text = cell.text();
        if text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Total::No;
        }
        let at_end = || {
            let text = text.trim_end_matches([':', '：', ')', '*', ' ']);
            text.ends_with(char::is_alphabetic).then(|| rows::TOTAL.strip_end(text))?
        };
        let Some(rest) = rows::TOTAL.strip_start(text).or_else(at_end) else { return Total::No };
        let words = rest.split_whitespace().filter(|word| word.contains(char::is_alphanumeric)).count();
        match (header.role(cell.column()), figure) {
            (Some(Role::Remark), Some(figure)) if words == 0 && self.adds_up_to(figure, 2) => Total::Yes,
            (Some(Role::Remark | Role::Unit | Role::Maker | Role::Seller), _) => Total::No,
            _ if words == 0 => Total::Yes,
            (_, None) if words == 1 => Total::Yes,
            (_, Some(figure)) if self.adds_up_to(figure, if words == 1 { 1 } else { 2 }) => Total::Yes,
            _ => Total::Maybe,
        }
    }

    /// Whether a figure is the sum of all rows, or of at least so many of the latest.
    fn adds_up_to(&self, figure: f64, least_rows: usize) -> bool {
        let sums = self.latest.iter().scan(0.0, |sum, figure| {
            *sum += figure;
            Some(*sum)
        });
        self.latest.len() >= least_rows && sums.skip(least_rows - 1).chain([self.sum]).any(|sum| sum == figure)
    }
}
