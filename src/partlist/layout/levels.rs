//! Multiplies out the quantities of a multi-level list.

use std::borrow::Cow;

use super::header::Header;
use super::headings::Role;
use super::quantity::{Doubt, Quantity};
use crate::partlist::{Cell, Source, cell_in, limits};

/// How many rows show whether a level column holds depths or outline numbers.
const SAMPLE_ROWS: usize = 200;

#[derive(Default)]
pub(super) struct Levels<'a> {
    /// The assemblies that the next row may belong to, outermost first.
    open: Vec<Assembly<'a>>,
    /// The row number of each of `open`.
    numbers: Vec<usize>,
    headings: Vec<String>,
    /// Whether the level column reads `1`, `1.1`, `2`, where `2` is not below `1`.
    has_outline: bool,
}

struct Assembly<'a> {
    rank: Rank<'a>,
    quantity: Quantity,
}

/// A row's place in the tree.
enum Rank<'a> {
    /// From a level column: `2`, or `..2`.
    Depth(u32),
    /// An outline number: `1.2.1`.
    Outline(Cow<'a, str>),
}

impl Rank<'_> {
    fn contains(&self, other: &Self) -> bool {
        let extends = |rest: &str| matches!(rest.as_bytes(), [b'.' | b'-', b'0'..=b'9', ..]) && rest != ".0";
        match (self, other) {
            (Self::Depth(outer), Self::Depth(inner)) => outer < inner,
            (Self::Outline(outer), Self::Outline(inner)) => {
                let outer = outer.strip_suffix(".0").or_else(|| outer.strip_suffix('.')).unwrap_or(outer);
                inner.len() > outer.len() + 1 && inner.strip_prefix(outer).is_some_and(extends)
            }
            _ => false,
        }
    }
}

impl<'a> Levels<'a> {
    /// Starts the table whose rows are `ahead`. A header that is repeated on a new page starts nothing.
    pub fn start(&mut self, header: &Header, mut ahead: Source<'a>) {
        if header.names().map(|(_, name)| name).eq(&self.headings) {
            return;
        }
        *self = Self { headings: header.names().map(|(_, name)| name.to_owned()).collect(), ..Self::default() };
        let Some(column) = header.column(Role::Level) else { return };
        let mut cells = Vec::new();
        let levels = std::iter::from_fn(|| {
            ahead.fill(&mut cells)?;
            Some(cell_in(&cells, column).map(|cell| cell.text.clone()).unwrap_or_default())
        });
        self.has_outline = levels
            .take(SAMPLE_ROWS)
            .any(|level| level.as_bytes().windows(3).any(|it| matches!(it, [b'0'..=b'9', b'.' | b'-', b'1'..=b'9'])));
    }

    /// The rows whose assemblies the latest row, which has this number, is in.
    pub fn above(&self, number: usize) -> &[usize] {
        self.numbers.strip_suffix(&[number]).unwrap_or_default()
    }

    /// Takes the next row's number, level, item number and quantity, and gives its quantity in the whole product.
    pub fn multiply(
        &mut self,
        number: usize,
        level: Option<&Cell<'a>>,
        item: Option<&Cell<'a>>,
        own: Quantity,
    ) -> Quantity {
        let depth = |cell: &Cell<'_>| {
            let depth = cell.text().trim_start_matches(['.', '+', '-', '_', '*', ' ', 'L']);
            depth.strip_suffix(".0").unwrap_or(depth).parse().ok()
        };
        let rank = match (level.filter(|_| !self.has_outline).and_then(depth), level.or(item)) {
            (Some(depth), _) => Rank::Depth(depth),
            (None, Some(cell)) => Rank::Outline(cell.text.clone()),
            (None, None) => return own,
        };
        while self.open.last().is_some_and(|assembly| !assembly.rank.contains(&rank)) {
            self.open.pop();
            self.numbers.pop();
        }
        let parent = self.open.last().map_or(Quantity::Absent, |assembly| assembly.quantity);
        let quantity = match (parent, own) {
            (Quantity::Count { total: times, .. }, Quantity::Count { each, total }) if (each * times).is_finite() => {
                Quantity::Count { each, total: total * times }
            }
            (Quantity::Count { .. } | Quantity::Unclear(_), Quantity::Count { .. }) => Quantity::Unclear(Doubt::Parent),
            _ => own,
        };
        if self.open.len() > limits::ASSEMBLY_DEPTH {
            return Quantity::Unclear(Doubt::Parent);
        }
        let factor = match (parent, quantity) {
            // A heading without a quantity stands for one of itself.
            (_, Quantity::Absent) => parent,
            // An assembly that is listed for reference is ordered as its parts.
            (Quantity::Count { total: times, .. }, Quantity::Count { each, .. }) => Quantity::of(each * times),
            (_, Quantity::Count { each, .. }) => Quantity::of(each),
            _ => quantity,
        };
        self.numbers.push(number);
        self.open.push(Assembly { rank, quantity: factor });
        quantity
    }
}
