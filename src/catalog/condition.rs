//! Conditions on named values. A table's key cells and a rule's `when` are the same thing.

use serde::{Deserialize, Serialize};

use super::Place;
use crate::grammar::Value;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cell {
    Any,
    Is(Value),
    Range { min: f64, max: f64 },
    OneOf(Vec<Cell>),
    Not(Box<Cell>),
}

impl Cell {
    pub fn matches(&self, value: &Value) -> bool {
        match self {
            Self::Any => true,
            Self::Is(wanted) => value.members().iter().any(|member| wanted.same_as(member)),
            Self::Range { min, max } => value.as_number().is_some_and(|number| (*min..=*max).contains(&number)),
            Self::OneOf(cells) => cells.iter().any(|cell| cell.matches(value)),
            Self::Not(cell) => !cell.matches(value),
        }
    }

    /// A missing figure matches only `any`.
    pub fn matches_known(&self, value: Option<&Value>) -> bool {
        value.map_or(*self == Self::Any, |value| self.matches(value))
    }

    /// The single values and ranges that this cell is made of.
    pub fn atoms(&self) -> Vec<&Self> {
        match self {
            Self::Any => Vec::new(),
            Self::Is(_) | Self::Range { .. } => vec![self],
            Self::OneOf(cells) => cells.iter().flat_map(Self::atoms).collect(),
            Self::Not(cell) => cell.atoms(),
        }
    }
}

/// Cells that must all match: one row of a table, or one map of a condition.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Clause {
    pub cells: Vec<(String, Cell)>,
    #[serde(skip)]
    pub place: Place,
}

impl Clause {
    pub fn holds(&self, value_of: impl Fn(&str) -> Option<Value>) -> bool {
        self.cells.iter().all(|(name, cell)| *cell == Cell::Any || cell.matches_known(value_of(name).as_ref()))
    }

    pub fn keeping(&self, keep: impl Fn(&str) -> bool) -> Self {
        Self { cells: self.cells.iter().filter(|(name, _)| keep(name)).cloned().collect(), place: self.place.clone() }
    }
}

/// Clauses of which one must hold.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Condition(pub Vec<Clause>);

impl Condition {
    pub fn holds(&self, value_of: impl Fn(&str) -> Option<Value>) -> bool {
        self.0.iter().any(|clause| clause.holds(&value_of))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().flat_map(|clause| &clause.cells).map(|(name, _)| name.as_str())
    }
}
