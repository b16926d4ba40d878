//! Multiplies out the quantities of a multi-level list.

use std::borrow::Cow;

use super::{Cell, Doubt, Quantity, limits};

/// The assemblies that the next row may belong to, outermost first.
#[derive(Default)]
pub(super) struct Levels<'a> {
    open: Vec<Assembly<'a>>,
}

struct Assembly<'a> {
    rank: Rank<'a>,
    quantity: Quantity,
}

/// A row's place in the tree.
pub(super) enum Rank<'a> {
    /// From a level column: `2`, or `..2`.
    Depth(u32),
    /// An outline number: `1.2.1`.
    Outline(Cow<'a, str>),
}

impl<'a> Rank<'a> {
    pub fn of_level(cell: &Cell<'a>) -> Self {
        let depth = cell.text().trim_start_matches(['.', '+', '-', '_', '*', ' ', 'L']);
        depth.strip_suffix(".0").unwrap_or(depth).parse().map_or_else(|_| Self::of_item(cell), Self::Depth)
    }

    pub fn of_item(cell: &Cell<'a>) -> Self {
        Self::Outline(cell.text.clone())
    }

    fn contains(&self, other: &Self) -> bool {
        let extends = |rest: &str| matches!(rest.as_bytes(), [b'.' | b'-', b'0'..=b'9', ..]) && rest != ".0";
        match (self, other) {
            (Self::Depth(outer), Self::Depth(inner)) => outer < inner,
            (Self::Outline(outer), Self::Outline(inner)) => {
                let outer = outer.strip_suffix(".0").or_else(|| outer.strip_suffix('.')).unwrap_or(outer);
                inner.len() > outer.len() + 1 && inner.strip_prefix(outer).is_some_and(extends)
            }
            // A level column may hold outline numbers, whose top level looks like a depth.
            (Self::Depth(outer), Self::Outline(inner)) => inner.split('.').next().map(str::parse) == Some(Ok(*outer)),
            (Self::Outline(_), Self::Depth(_)) => false,
        }
    }
}

impl<'a> Levels<'a> {
    pub fn clear(&mut self) {
        self.open.clear();
    }

    /// Takes the next row, and gives its quantity in the whole product.
    pub fn multiply(&mut self, rank: Rank<'a>, own: Quantity) -> Quantity {
        while self.open.last().is_some_and(|assembly| !assembly.rank.contains(&rank)) {
            self.open.pop();
        }
        let parent = self.open.last().map_or(Quantity::Absent, |assembly| assembly.quantity);
        let quantity = match (parent, own) {
            (Quantity::Count { total, .. }, Quantity::Count { each, .. }) if (each * total).is_finite() => {
                Quantity::Count { each, total: each * total }
            }
            (Quantity::Count { .. } | Quantity::Unclear(_), Quantity::Count { .. }) => Quantity::Unclear(Doubt::Parent),
            _ => own,
        };
        if self.open.len() > limits::ASSEMBLY_DEPTH {
            return Quantity::Unclear(Doubt::Parent);
        }
        // A heading without a quantity stands for one of itself.
        self.open.push(Assembly { rank, quantity: if own == Quantity::Absent { parent } else { quantity } });
        quantity
    }
}
