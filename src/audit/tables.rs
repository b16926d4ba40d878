//! Audits tables: rows that repeat or contradict each other, and values and tables that nothing reaches.

use std::collections::{BTreeMap, HashSet};

use crate::catalog::load::{Claims, Problem};
use crate::catalog::{Catalog, Cell, PART, Place, Scheme, SpecTable};
use crate::configure::{Goal, Numbers, Solver};
use crate::grammar::{Field, Value};
use crate::message::message;

pub fn unused_and_repeated(claims: &Claims) -> Vec<Problem> {
    let mut problems = Vec::new();
    for (folder, tables) in &claims.tables {
        for (name, table) in &tables.by_name {
            if !claims.uses.iter().any(|(maker, table, _)| maker == folder && table == name) {
                problems.push((table.place.clone(), message!("no rule, spec or fit uses the table `{name}`", name)));
            }
            let mut seen = HashSet::new();
            let repeated =
                table.rows.iter().filter(|row| !seen.insert(format!("{:?} {:?}", row.key.cells, row.figures)));
            problems.extend(
                repeated.map(|row| (row.key.place.clone(), message!("duplicate row in the table `{name}`", name))),
            );
        }
    }
    problems
}

/// A shared table's value is reached if any one of the schemes that use the table has it.
pub fn unreachable_values(catalog: &Catalog, claims: &Claims) -> Vec<Problem> {
    let mut reached: BTreeMap<(&Place, &str, String), bool> = BTreeMap::new();
    for (scheme, clauses) in claims.clauses.iter().filter_map(|(name, clauses)| Some((catalog.scheme(name)?, clauses)))
    {
        for (clause, (name, cell)) in
            clauses.iter().flat_map(|clause| clause.cells.iter().map(move |cell| (clause, cell)))
        {
            let parts = scheme.fits.iter().filter_map(|fit| catalog.scheme(&fit.part));
            let owners: Vec<_> = if name.starts_with(PART) { parts.collect() } else { vec![scheme] };
            let own_name = name.trim_start_matches(PART);
            let fields: Vec<_> =
                owners.iter().filter_map(|owner| Some(&owner.fields[owner.field_index(own_name)?])).collect();
            let is_spec = owners.iter().any(|owner| owner.spec_index(own_name).is_some());
            for atom in cell.atoms() {
                if let (Cell::Is(value), true) = (atom, is_spec || !fields.is_empty()) {
                    let is_reached = is_spec || fields.iter().any(|field| can_be(field, value));
                    *reached.entry((&clause.place, name, value.to_string())).or_default() |= is_reached;
                }
            }
        }
    }
    let mut told = HashSet::new();
    let unreached = reached.into_iter().filter(|((place, name, value), is_reached)| {
        !is_reached && told.insert((place.file.clone(), *name, value.clone()))
    });
    unreached
        .map(|((place, name, value), _)| {
            (place.clone(), message!("no code can have `{value}` as its `{name}`", value, name))
        })
        .collect()
}

fn can_be(field: &Field, value: &Value) -> bool {
    let is_member = |class| field.class_value(class).is_some_and(|member| member.same_as(value));
    field.class_ids().any(is_member)
        || field.number.as_ref().zip(value.as_number()).is_some_and(|(number, value)| number.raw(value).is_some())
}

pub fn conflicting_rows(scheme: &Scheme) -> Vec<Problem> {
    let mut problems = Vec::new();
    // The rows of several sellers are meant to differ.
    let of_sellers = scheme.sellers.as_ref().map(|sellers| sellers.table);
    for (_, table) in
        scheme.tables.iter().enumerate().filter(|(at, table)| table.rows.len() > 1 && Some(*at) != of_sellers)
    {
        let codes =
            Solver::new(scheme, Goal::Orderable).distinct(&scheme.blank(), table.by_fields.fields, Numbers::First);
        let mut told = HashSet::new();
        for values in codes.take(super::regularities::MOST_CODES) {
            let rows: Vec<_> = table.by_fields.rows(&values).collect();
            let pairs = rows
                .iter()
                .enumerate()
                .flat_map(|(at, later)| rows[..at].iter().map(move |earlier| (*earlier, *later)));
            for (earlier, later) in pairs {
                if let Some((one, other)) = disagreement(table, earlier, later).filter(|_| told.insert(later)) {
                    let message = message!(
                        "this row gives {other} for {code}, where an earlier one gives {one}",
                        other,
                        code = scheme.code(&values),
                        one
                    );
                    problems.push((table.rows[later].by_specs.place.clone(), message));
                }
            }
        }
    }
    problems
}

fn disagreement(table: &SpecTable, earlier: usize, later: usize) -> Option<(&Value, &Value)> {
    let (earlier, later) = (&table.rows[earlier], &table.rows[later]);
    let mut figures = (0..later.figures.len()).filter_map(|column| earlier.figure(column).zip(later.figure(column)));
    figures.find(|(one, other)| one != other).filter(|_| earlier.by_specs.cells == later.by_specs.cells)
}
