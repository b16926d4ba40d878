//! What a catalogue claims about itself. Loading only collects this; `audit` holds the catalogue to it.

use std::collections::BTreeMap;

use super::fault::{At, Problem};
use super::schema::RegularityEntry;
use super::tables::Tables;
use crate::catalog::formula::Formula;
use crate::catalog::{Clause, Condition, Level, Place};
use crate::message::message;

#[derive(Default)]
pub struct Claims {
    pub examples: Vec<Example>,
    pub regularities: Vec<Regularity>,
    /// By scheme, the rows and conditions that are held against its codes.
    pub clauses: BTreeMap<String, Vec<Clause>>,
    /// By scheme, the name of each spec with the table or formula that gives it.
    pub spec_places: BTreeMap<String, Vec<(String, Place)>>,
    /// By maker's folder.
    pub tables: BTreeMap<String, Tables>,
    /// Each use of a table: the maker's folder, the table and the scheme.
    pub uses: Vec<(String, String, String)>,
}

pub struct Example {
    pub code: String,
    /// It must be read as one of these.
    pub schemes: Vec<String>,
    pub expected: Expected,
    pub place: Place,
}

pub enum Expected {
    Orderable,
    Invalid,
    Breaks { rule: String, level: Level },
}

pub struct Regularity {
    pub text: String,
    pub schemes: Vec<String>,
    pub left: Formula,
    pub right: Formula,
    comparison: &'static str,
    within: f64,
    pub when: Vec<Condition>,
    pub except: Condition,
    pub place: Place,
}

impl Regularity {
    pub fn new(
        entry: &RegularityEntry,
        schemes: &[String],
        scope: &Condition,
        tables: &Tables,
        place: &Place,
    ) -> Result<Self, Problem> {
        let split = |sign: &'static str| entry.holds.split_once(sign).map(|sides| (sign, sides));
        let sides = ["<=", ">=", "<", ">", "="].into_iter().find_map(split);
        let (comparison, (left, right)) =
            sides.ok_or(message!("`holds` compares two formulas with = < <= > or >=")).at(place)?;
        let condition =
            |node: &Option<_>, key| node.as_ref().map(|node| tables.condition(node, &place.at(key))).transpose();
        Ok(Self {
            text: entry.holds.clone(),
            schemes: schemes.to_vec(),
            left: Formula::new(left).at(place)?,
            right: Formula::new(right).at(place)?,
            comparison,
            within: entry.within,
            when: [scope.clone()].into_iter().chain(condition(&entry.when, "when")?).collect(),
            except: condition(&entry.except, "except")?.unwrap_or(Condition(Vec::new())),
            place: place.clone(),
        })
    }

    pub fn holds(&self, left: f64, right: f64) -> bool {
        let slack = self.within + 1e-9 * right.abs();
        match self.comparison {
            "<" => left < right + self.within,
            ">" => left > right - self.within,
            "<=" => left <= right + slack,
            ">=" => left >= right - slack,
            _ => (left - right).abs() <= slack,
        }
    }

    pub fn conditions(&self) -> impl Iterator<Item = &Condition> {
        self.when.iter().chain([&self.except])
    }

    pub fn names(&self) -> Vec<&str> {
        let compared = [self.left.names(), self.right.names()].concat();
        compared.into_iter().chain(self.conditions().flat_map(Condition::names)).collect()
    }
}
