//! Compiles a scheme's `specs` steps.

use super::fault::{At, Problem};
use super::schema::SellersEntry;
use super::tables::{Row, Table, Tables};
use super::unknown::unknown_figure;
use crate::catalog::formula::Formula;
use crate::catalog::relation::Relation;
use crate::catalog::sellers::{Pick, SELLER, Sellers, SellersColumn};
use crate::catalog::spec::{Origin, Spec, SpecRow, SpecTable};
use crate::catalog::{Cell, Clause, Condition, Place, Scheme};
use crate::grammar::{FieldSet, UNKNOWN, UNSTATED};
use crate::message::message;

/// This also bounds the recursion through specs that use other specs.
const MAX_SPECS: usize = 250;

pub enum Step<'t> {
    Table(&'t Table),
    Sellers { table: &'t Table, seller_column: usize, columns: Vec<SellersColumn>, place: Place },
    Formula { name: String, formula: Formula, scope: Condition, place: Place },
}

impl<'t> Step<'t> {
    pub fn new(text: &str, scope: &Condition, tables: &'t Tables, place: &Place) -> Result<Self, Problem> {
        let Some((name, formula)) = text.split_once('=') else { return tables.table(text).map(Self::Table).at(place) };
        let (name, formula) = (name.trim().to_owned(), Formula::new(formula).at(place)?);
        Ok(Self::Formula { name, formula, scope: scope.clone(), place: place.clone() })
    }

    pub fn of_sellers(entry: &SellersEntry, tables: &'t Tables, place: &Place) -> Result<Self, Problem> {
        let table = tables.table(&entry.table).at(&place.at("table"))?;
        let column = |name: &str| {
            table
                .column(name)
                .ok_or_else(|| message!("the table `{table}` has no value column `{name}`", table = entry.table, name))
                .at(place)
        };
        let seller_column = column(SELLER)?;
        let lowest = entry.lowest.iter().map(|name| (name, Pick::Lowest));
        let highest = entry.highest.iter().map(|name| (name, Pick::Highest));
        let others = table.columns.iter().filter(|name| *name != SELLER).map(|name| (name, Pick::Agreed));
        let mut columns = Vec::<SellersColumn>::new();
        for (name, pick) in lowest.chain(highest).chain(others) {
            if columns.iter().all(|known| known.name != *name) {
                columns.push(SellersColumn { name: name.clone(), index: column(name)?, pick });
            }
        }
        Ok(Self::Sellers { table, seller_column, columns, place: place.clone() })
    }

    pub fn clauses(&self) -> Vec<&Clause> {
        match self {
            Self::Table(table) | Self::Sellers { table, .. } => table.rows.iter().map(|row| &row.key).collect(),
            Self::Formula { scope, .. } => scope.0.iter().collect(),
        }
    }

    /// The name of each spec that the step gives, with the step's place. The sellers' figures are left out.
    pub fn placed_outputs(&self) -> Vec<(String, Place)> {
        let (Self::Table(Table { place, .. }) | Self::Formula { place, .. }) = self else { return Vec::new() };
        self.outputs().into_iter().map(|name| (name.clone(), place.clone())).collect()
    }

    fn outputs(&self) -> Vec<&String> {
        match self {
            Self::Table(table) => table.columns.iter().collect(),
            Self::Sellers { columns, .. } => columns.iter().map(|column| &column.name).collect(),
            Self::Formula { name, .. } => vec![name],
        }
    }
}

pub fn add_specs(scheme: &mut Scheme, steps: &[Step<'_>], place: &Place) -> Result<(), Problem> {
    // If a shared table has a column with the name of one of this scheme's fields, the field wins.
    let mut names: Vec<&String> = Vec::new();
    for name in steps.iter().flat_map(Step::outputs) {
        if scheme.field_index(name).is_none() && !names.contains(&name) {
            names.push(name);
        }
        if names.len() > MAX_SPECS {
            return Err((place.clone(), message!("a scheme may have {most} specs at most", most = MAX_SPECS)));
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
                scheme.tables.push(spec_table(scheme, table, |row| row.key.clone()));
            }
            Step::Sellers { table, seller_column, columns, place } => {
                let at = scheme.tables.len();
                for SellersColumn { name, index, pick } in columns {
                    add_origin(scheme, name, Origin::Sellers { table: at, column: *index, pick: *pick });
                }
                scheme.tables.push(spec_table(scheme, table, |row| or_unstated(&row.key)));
                if scheme.tables[at].rows.iter().any(|row| !row.by_specs.cells.is_empty()) {
                    return Err((place.clone(), message!("the table of sellers is keyed by fields alone")));
                }
                let sellers = Sellers { table: at, seller_column: *seller_column, columns: columns.clone() };
                if scheme.sellers.replace(sellers).is_some() {
                    return Err((
                        place.clone(),
                        message!("the scheme `{scheme}` has a second `sellers`", scheme = scheme.name()),
                    ));
                }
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

/// A name that leaves a field to the seller may be any seller's part, whatever that part has in the field.
fn or_unstated(key: &Clause) -> Clause {
    let widened = |cell: &Cell| Cell::OneOf(vec![cell.clone(), Cell::Is(UNSTATED.into())]);
    let cells = key.cells.iter().map(|(name, cell)| (name.clone(), widened(cell))).collect();
    Clause { cells, place: key.place.clone() }
}

fn spec_table(scheme: &Scheme, table: &Table, key: impl Fn(&Row) -> Clause) -> SpecTable {
    let keys = |rows: &[&Row]| rows.iter().map(|row| key(row)).collect::<Vec<_>>();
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

/// Works out which fields each spec can vary with, also through the other specs that it uses.
fn trace_fields(scheme: &mut Scheme) {
    let mut specs_used: Vec<Vec<usize>> = Vec::new();
    for spec in 0..scheme.specs.len() {
        let (mut fields, mut names) = (FieldSet::NONE, Vec::new());
        for origin in &scheme.specs[spec].origins {
            match origin {
                Origin::Table { table, column } | Origin::Sellers { table, column, .. } => {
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
        specs_used.push(names.iter().filter_map(|name| scheme.spec_index(name)).collect());
        scheme.specs[spec].fields = fields;
    }
    let mut settled = false;
    while !settled {
        settled = true;
        for (spec, others) in specs_used.iter().enumerate() {
            let known = scheme.specs[spec].fields;
            scheme.specs[spec].fields = others.iter().fold(known, |fields, other| fields | scheme.specs[*other].fields);
            settled &= scheme.specs[spec].fields == known;
        }
    }
}
