//! Compiles a scheme's `specs` steps.

use super::fault::{At, Problem};
use super::tables::{Table, Tables};
use super::unknown::unknown_figure;
use crate::catalog::figures::{Origin, Spec, SpecRow, SpecTable};
use crate::catalog::formula::Formula;
use crate::catalog::relation::Relation;
use crate::catalog::{Clause, Condition, Place, Scheme};
use crate::grammar::{FieldSet, UNKNOWN};

/// Bounds how deep one spec can lean on others.
const MAX_SPECS: usize = 250;

pub enum Step<'t> {
    Table(&'t Table),
    Formula { name: String, formula: Formula, scope: Condition, place: Place },
}

impl<'t> Step<'t> {
    pub fn new(text: &str, scope: &Condition, tables: &'t Tables, place: &Place) -> Result<Self, Problem> {
        let Some((name, formula)) = text.split_once('=') else { return tables.table(text).map(Self::Table).at(place) };
        let (name, formula) = (name.trim().to_owned(), Formula::new(formula).at(place)?);
        Ok(Self::Formula { name, formula, scope: scope.clone(), place: place.clone() })
    }

    pub fn clauses(&self) -> Vec<&Clause> {
        match self {
            Self::Table(table) => table.rows.iter().map(|row| &row.key).collect(),
            Self::Formula { scope, .. } => scope.0.iter().collect(),
        }
    }

    fn outputs(&self) -> &[String] {
        match self {
            Self::Table(table) => &table.columns,
            Self::Formula { name, .. } => std::slice::from_ref(name),
        }
    }
}

pub fn add_specs(scheme: &mut Scheme, steps: &[Step<'_>], place: &Place) -> Result<(), Problem> {
    // Where a shared table has a column for what is a field here, the field stands.
    let mut names: Vec<&String> = Vec::new();
    for name in steps.iter().flat_map(Step::outputs) {
        if scheme.field_index(name).is_none() && !names.contains(&name) {
            names.push(name);
        }
        if names.len() > MAX_SPECS {
            return Err((place.clone(), format!("a scheme may have {MAX_SPECS} specs at most")));
        }
    }
    let spec = |name: &&String| Spec { name: (*name).clone(), origins: Vec::new(), fields: FieldSet::NONE };
    scheme.specs = names.iter().map(spec).collect();
    scheme.specs.sort_by(|one, other| one.name.cmp(&other.name));
    let shown = names.iter().filter(|name| !name.starts_with('_'));
    scheme.shown_specs = shown.filter_map(|name| scheme.spec_index(name)).collect();

    let mut added: Vec<&Table> = Vec::new();
    for step in steps {
        match step {
            Step::Table(table) if added.iter().any(|earlier| std::ptr::eq(*earlier, *table)) => {}
            Step::Table(table) => {
                added.push(table);
                for (column, name) in table.columns.iter().enumerate() {
                    add_origin(scheme, name, Origin::Table { table: scheme.tables.len(), column });
                }
                scheme.tables.push(spec_table(scheme, table));
            }
            Step::Formula { name, formula, scope, place } => {
                if let Some(stranger) = formula.names().into_iter().find(|name| !scheme.has_figure(name)) {
                    return Err((place.clone(), unknown_figure(stranger, scheme)));
                }
                let scope = Relation::new(&scheme.fields, &scope.0);
                add_origin(scheme, name, Origin::Formula { formula: formula.clone(), scope });
            }
        }
    }
    trace_fields(scheme);
    Ok(())
}

fn add_origin(scheme: &mut Scheme, name: &str, origin: Origin) {
    if let Some(spec) = scheme.spec_index(name) {
        scheme.specs[spec].origins.push(origin);
    }
}

fn spec_table(scheme: &Scheme, table: &Table) -> SpecTable {
    let keys = |rows: &[&super::tables::Row]| rows.iter().map(|row| row.key.clone()).collect::<Vec<_>>();
    let all: Vec<_> = table.rows.iter().collect();
    let reachable: Vec<_> =
        Relation::new(&scheme.fields, &keys(&all)).possible_rows(&Default::default()).map(|row| all[row]).collect();
    let (mut sources, mut rows) = (Vec::new(), Vec::new());
    for row in &reachable {
        if sources.last() != Some(&row.source) {
            sources.push(row.source.clone());
        }
        let by_specs = row.key.keeping(|name| scheme.spec_index(name).is_some());
        rows.push(SpecRow { by_specs, figures: row.figures.clone(), source: sources.len() - 1 });
    }
    SpecTable { by_fields: Relation::new(&scheme.fields, &keys(&reachable)), rows, sources }
}

/// Works out which fields each spec can vary with, going round until specs that lean on others have settled.
fn trace_fields(scheme: &mut Scheme) {
    let mut leaning_on: Vec<Vec<usize>> = Vec::new();
    for spec in 0..scheme.specs.len() {
        let (mut fields, mut names) = (FieldSet::NONE, Vec::new());
        for origin in &scheme.specs[spec].origins {
            match origin {
                Origin::Table { table, column } => {
                    let SpecTable { by_fields, rows, .. } = &scheme.tables[*table];
                    for (index, row) in rows.iter().enumerate().filter(|(_, row)| row.figure(*column).is_some()) {
                        fields |=
                            by_fields.fields.iter().filter(|field| !by_fields.admits(index, *field, UNKNOWN)).collect();
                        names.extend(row.by_specs.cells.iter().map(|(name, _)| name.as_str()));
                    }
                }
                Origin::Formula { formula, scope } => {
                    fields |= scope.fields;
                    names.extend(formula.names());
                }
            }
        }
        fields |= names.iter().filter_map(|name| scheme.field_index(name)).collect();
        leaning_on.push(names.iter().filter_map(|name| scheme.spec_index(name)).collect());
        scheme.specs[spec].fields = fields;
    }
    let mut settled = false;
    while !settled {
        settled = true;
        for (spec, others) in leaning_on.iter().enumerate() {
            let known = scheme.specs[spec].fields;
            scheme.specs[spec].fields = others.iter().fold(known, |fields, other| fields | scheme.specs[*other].fields);
            settled &= scheme.specs[spec].fields == known;
        }
    }
}
