//! One maker's sets and tables, and the cells and conditions that refer to them.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::fault::{At, Problem, keep};
use super::node::{Named, Node};
use super::schema::{CatalogFile, TableEntry};
use super::unknown::with_alternatives;
use crate::catalog::{Cell, Clause, Condition, Place};
use crate::grammar::{Value, rounded, split_unit};
use crate::message::message;

/// The most values that one cell may stand for, through sets and steps.
const MAX_MEMBERS: usize = 5_000;
const MAX_SET_DEPTH: usize = 8;

/// The most values that all the cells of one maker may stand for. A few lines of sets and steps could otherwise fill the memory.
const MAX_VALUES: usize = 5_000_000;

const NEWTONS_PER_KGF: f64 = 9.806_65;

/// Printed units, the unit that each is converted to, and the factor. Longer endings come first.
const CONVERSIONS: [(&str, &str, f64); 8] = [
    ("_kgf_mm", "_n_m", NEWTONS_PER_KGF / 1000.0),
    ("_kgf_cm", "_n_m", NEWTONS_PER_KGF / 100.0),
    ("_kgf_m", "_n_m", NEWTONS_PER_KGF),
    ("_kn_m", "_n_m", 1000.0),
    ("_n_mm", "_n_m", 0.001),
    ("_kgf", "_n", NEWTONS_PER_KGF),
    ("_kn", "_n", 1000.0),
    ("_g", "_kg", 0.001),
];

pub struct Row {
    pub key: Clause,
    /// By the table's columns.
    pub figures: Vec<Option<Value>>,
    pub source: Arc<str>,
}

/// All tables of one name.
#[derive(Default)]
pub struct Table {
    /// Each key with the place where it is first named.
    pub keys: Vec<(String, Place)>,
    pub columns: Vec<String>,
    pub rows: Vec<Row>,
    pub place: Place,
}

impl Table {
    pub fn column(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column == name)
    }

    pub fn has_key(&self, name: &str) -> bool {
        self.keys.iter().any(|(key, _)| key == name)
    }
}

#[derive(Default)]
pub struct Tables {
    sets: BTreeMap<String, Vec<Node>>,
    pub by_name: BTreeMap<String, Table>,
    /// How many values the cells have stood for so far.
    values: std::cell::Cell<usize>,
}

impl Tables {
    pub fn new(files: &[(Place, &CatalogFile)], problems: &mut Vec<Problem>) -> Self {
        let mut tables = Self::default();
        for (place, file) in files {
            for (name, members) in &file.sets.0 {
                if tables.sets.insert(name.clone(), members.clone()).is_some() {
                    problems.push((place.at("sets").at(name), message!("the set `{name}` is defined twice", name)));
                }
            }
        }
        for (place, file) in files {
            let Some(scope) = keep(tables.clause(&file.scope, &place.at("for")), problems) else { continue };
            for (name, entry) in &file.tables.0 {
                let mut table = tables.by_name.remove(name).unwrap_or_default();
                let added = tables.add_rows(&mut table, entry, &scope, &place.at("tables").at(name), problems);
                keep(added, problems);
                tables.by_name.insert(name.clone(), table);
            }
        }
        tables
    }

    pub fn table(&self, name: &str) -> Result<&Table, String> {
        let known = self.by_name.keys().map(String::as_str);
        self.by_name.get(name).ok_or_else(|| with_alternatives(message!("unknown table `{name}`", name), name, known))
    }

    fn add_rows(
        &self,
        table: &mut Table,
        entry: &TableEntry,
        file_scope: &Clause,
        place: &Place,
        problems: &mut Vec<Problem>,
    ) -> Result<(), Problem> {
        let source = cited(Some(&entry.source)).at(&place.at("source"))?;
        let scope = [file_scope.cells.clone(), self.clause(&entry.scope, &place.at("for"))?.cells].concat();
        let names: Vec<_> = entry.key.iter().chain(&entry.values).collect();
        if let Some(twice) = names.iter().enumerate().find(|(at, name)| names[..*at].contains(name)) {
            return Err((place.at("key"), message!("duplicate column `{name}`", name = twice.1)));
        }
        if table.place == Place::default() {
            table.place = place.clone();
        }
        for key in scope.iter().map(|(name, _)| name).chain(&entry.key) {
            if !table.has_key(key) {
                table.keys.push((key.clone(), place.at("key")));
            }
        }
        let mut columns = Vec::new();
        for (name, factor) in entry.values.iter().map(|printed| converted(printed)) {
            columns.push((table.column(&name).unwrap_or(table.columns.len()), factor));
            table.columns.extend(table.column(&name).is_none().then_some(name));
        }

        let rows_place = place.at("rows");
        for (index, cells) in entry.rows.iter().enumerate() {
            let place = rows_place.at(index);
            let row = || {
                if cells.len() != names.len() {
                    return Err(message!(
                        "the row has {cells} cells, and the table {columns} columns",
                        cells = cells.len(),
                        columns = names.len()
                    ));
                }
                let mut key = Clause { cells: scope.clone(), place: place.clone() };
                for (name, cell) in entry.key.iter().zip(cells) {
                    key.cells.push((name.clone(), self.cell(cell)?));
                }
                let mut figures = vec![None; table.columns.len()];
                for ((column, factor), cell) in columns.iter().zip(&cells[entry.key.len()..]) {
                    let (name, figure) = (&table.columns[*column], self.figure(cell, *factor)?);
                    let is_amount = matches!(split_unit(name).1, Some("N" | "N·m" | "kg"));
                    if is_amount && figure.as_ref().and_then(Value::as_number).is_some_and(|number| number < 0.0) {
                        return Err(message!("`{name}` cannot be negative", name));
                    }
                    figures[*column] = figure;
                }
                Ok(Row { key, figures, source: source.clone() })
            };
            let row = keep(row().at(&place), problems);
            table.rows.extend(row);
        }
        Ok(())
    }

    pub fn condition(&self, node: &Node, place: &Place) -> Result<Condition, Problem> {
        let clause = |node: &Node| match node {
            Node::Map(cells) => self.clause(cells, place),
            _ => Err((place.clone(), message!("a condition is a map from names to values, or a list of such maps"))),
        };
        node.members().iter().map(clause).collect::<Result<_, _>>().map(Condition)
    }

    pub fn clause(&self, cells: &Named<Node>, place: &Place) -> Result<Clause, Problem> {
        let cells = cells.0.iter().map(|(name, cell)| Ok((name.clone(), self.cell(cell)?)));
        Ok(Clause { cells: cells.collect::<Result<_, String>>().at(place)?, place: place.clone() })
    }

    fn cell(&self, node: &Node) -> Result<Cell, String> {
        let mut cells = Vec::new();
        for member in self.members(node)? {
            cells.push(match member {
                Node::Scalar(value) => match value.as_text() {
                    Some("any") => Cell::Any,
                    Some(text) if text.contains("..") => {
                        let range = range(text)?;
                        self.count_values(range.atoms().len())?;
                        range
                    }
                    _ => Cell::Is(value.clone()),
                },
                Node::Map(Named(entries)) if entries.len() == 1 && entries[0].0 == "not" => {
                    let inner = self.members(&entries[0].1)?;
                    if inner.iter().any(|member| matches!(member, Node::Map(_))) {
                        return Err(message!("`not` takes values and ranges"));
                    }
                    Cell::Not(Box::new(self.cell(&entries[0].1)?))
                }
                _ => return Err(message!("a key cell is a value, a list, a range, `any` or `{{ not: [...] }}`")),
            });
        }
        Ok(if cells.len() == 1 { cells.remove(0) } else { Cell::OneOf(cells) })
    }

    fn figure(&self, node: &Node, factor: Option<f64>) -> Result<Option<Value>, String> {
        let converted = |node: &Node| match (node.value()?, factor) {
            (Value::Number(number), Some(factor)) if factor != 1.0 => Ok(Value::Number(rounded(number * factor, 7))),
            (value @ Value::Number(_), _) | (value, None) => Ok(value.clone()),
            _ => Err(message!("a column with a unit holds a number or ~")),
        };
        Ok(match node {
            Node::Null => None,
            Node::Scalar(_) if set_name(node).is_none() => Some(converted(node)?),
            _ => Some(Value::List(self.members(node)?.into_iter().map(converted).collect::<Result<_, _>>()?)),
        })
    }

    /// The members of a cell, with lists and sets spread out.
    fn members<'n>(&'n self, node: &'n Node) -> Result<Vec<&'n Node>, String> {
        self.count_values(0)?;
        let (mut members, mut pending, mut steps) = (Vec::new(), vec![(node, 0)], 0);
        while let Some((node, depth)) = pending.pop() {
            steps += 1;
            if depth > MAX_SET_DEPTH || steps > MAX_MEMBERS {
                return Err(message!(
                    "a set contains itself, or the cell has more than {most} members",
                    most = MAX_MEMBERS
                ));
            }
            let inner = match (node, set_name(node)) {
                (_, Some(name)) => self.sets.get(name).ok_or_else(|| message!("unknown set `{name}`", name))?,
                (Node::List(inner), _) => inner,
                _ => {
                    members.push(node);
                    continue;
                }
            };
            pending.extend(inner.iter().rev().map(|member| (member, depth + 1)));
        }
        self.count_values(members.len())?;
        Ok(members)
    }

    fn count_values(&self, more: usize) -> Result<(), String> {
        self.values.set(self.values.get() + more);
        if self.values.get() > MAX_VALUES {
            return Err(message!("the cells of this maker stand for more than {most} values", most = MAX_VALUES));
        }
        Ok(())
    }
}

fn set_name(node: &Node) -> Option<&str> {
    node.text()?.strip_prefix('$')
}

/// `100..600`, `..600`, `601..` or `100..600 by 50`.
fn range(text: &str) -> Result<Cell, String> {
    let fault = || message!("`{text}` is not a range such as 100..600, ..600, 601.. or 100..600 by 50", text);
    let number = |text: &str, open: f64| match text.trim() {
        "" => Ok(open),
        text => text.parse().ok().filter(|number: &f64| number.is_finite()).ok_or_else(fault),
    };
    let (ends, step) = text.split_once(" by ").map_or((text, None), |(ends, step)| (ends, Some(step)));
    let (min, max) = ends.split_once("..").ok_or_else(fault)?;
    let (min, max) = (number(min, f64::MIN)?, number(max, f64::MAX)?);
    let Some(step) = step else { return (min <= max).then_some(Cell::Range { min, max }).ok_or_else(fault) };
    let step = number(step, 0.0)?;
    let count = rounded((max - min) / step, 12);
    if !(0.0..MAX_MEMBERS as f64).contains(&count) {
        return Err(fault());
    }
    let member = |index: usize| Cell::Is(Value::Number(rounded(min + index as f64 * step, 12)));
    Ok(Cell::OneOf((0..=count as usize).map(member).collect()))
}

/// The name under which a column is used, and if it has a unit, the factor that converts to it.
fn converted(printed: &str) -> (String, Option<f64>) {
    let convert =
        |(from, to, factor): &(&str, &str, f64)| Some((format!("{}{to}", printed.strip_suffix(from)?), Some(*factor)));
    CONVERSIONS.iter().find_map(convert).unwrap_or((printed.to_owned(), split_unit(printed).1.map(|_| 1.0)))
}

pub fn cited(source: Option<&str>) -> Result<Arc<str>, String> {
    let source = source.map(str::trim).filter(|source| !source.is_empty());
    source.map(Arc::from).ok_or_else(|| message!("a `source` must name the catalogue and its section or table"))
}
