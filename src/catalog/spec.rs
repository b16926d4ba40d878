//! Where a scheme's specifications come from: its tables and formulas.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::condition::Clause;
use super::formula::Formula;
use super::relation::Relation;
use super::sellers::Pick;
use crate::grammar::{FieldSet, Value};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Spec {
    pub name: String,
    /// The first of these that gives a figure wins.
    pub origins: Vec<Origin>,
    /// The fields that the figure can vary with.
    pub fields: FieldSet,
}

impl Spec {
    /// The names that its formulas read.
    pub fn formula_inputs(&self) -> impl Iterator<Item = &str> {
        self.origins.iter().flat_map(|origin| match origin {
            Origin::Formula { formula, .. } => formula.names(),
            _ => Vec::new(),
        })
    }

    /// Every figure that the scheme's tables have for it.
    pub fn tabled<'s>(&'s self, tables: &'s [SpecTable]) -> impl Iterator<Item = &'s Value> {
        let columns = self.origins.iter().filter_map(|origin| match origin {
            Origin::Table { table, column } => Some((&tables[*table], *column)),
            _ => None,
        });
        columns.flat_map(|(table, column)| table.rows.iter().filter_map(move |row| row.figure(column)))
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Origin {
    Table {
        table: usize,
        column: usize,
    },
    /// One of the figures in all the rows that match, each of which is a seller's.
    Sellers {
        table: usize,
        column: usize,
        pick: Pick,
    },
    Formula {
        formula: Formula,
        scope: Relation,
    },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SpecTable {
    pub by_fields: Relation,
    pub rows: Vec<SpecRow>,
    pub sources: Vec<Arc<str>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SpecRow {
    /// The key cells that name specs, and the row's place.
    pub by_specs: Clause,
    pub figures: Vec<Option<Value>>,
    pub source: usize,
}

impl SpecRow {
    pub fn figure(&self, column: usize) -> Option<&Value> {
        self.figures.get(column)?.as_ref()
    }
}
