//! A code's specifications, worked out on demand from its scheme's tables and formulas.

use std::cell::RefCell;
use std::sync::Arc;

use super::spec::{Origin, SpecRow, SpecTable};
use super::template::Template;
use super::{Place, Scheme, Style};
use crate::grammar::{Value, Values};

/// The fields and specs of one code, by name.
pub struct Figures<'s> {
    pub scheme: &'s Scheme,
    pub values: Values,
    worked_out: RefCell<Vec<Option<Option<Value>>>>,
}

impl<'s> Figures<'s> {
    pub fn new(scheme: &'s Scheme, values: Values) -> Self {
        Self { scheme, values, worked_out: RefCell::new(vec![None; scheme.specs.len()]) }
    }

    pub fn get(&self, name: &str) -> Option<Value> {
        match self.scheme.field_index(name) {
            Some(field) => self.scheme.fields[field].stated_value(self.values.get(field)),
            None => self.spec(self.scheme.spec_index(name)?),
        }
    }

    pub fn number(&self, name: &str) -> Option<f64> {
        self.get(name)?.as_number()
    }

    /// Fills a hole of a template.
    pub fn show(&self, name: &str, style: Style) -> String {
        match self.scheme.field_index(name) {
            Some(_) => self.scheme.show(&self.values, name, style),
            None => self.get(name).map(|value| value.words()).unwrap_or_default(),
        }
    }

    pub fn fill(&self, template: &Template) -> String {
        template.render(|name, style| self.show(name, style))
    }

    pub fn spec(&self, spec: usize) -> Option<Value> {
        if let Some(known) = &self.worked_out.borrow()[spec] {
            return known.clone();
        }
        // Marked as missing meanwhile, so that specs which depend on each other come to an end.
        self.worked_out.borrow_mut()[spec] = Some(None);
        let figure = self.scheme.specs[spec].origins.iter().find_map(|origin| self.figure_from(origin));
        self.worked_out.borrow_mut()[spec] = Some(figure.clone());
        figure
    }

    /// The table rows behind a figure, each with its source.
    pub fn rows_behind(&self, name: &str) -> Vec<(&'s Place, &'s Arc<str>)> {
        let (mut rows, mut names, mut next) = (Vec::new(), vec![name], 0);
        while let Some(name) = names.get(next) {
            let origins = self.scheme.spec_index(name).map_or(&[][..], |spec| &self.scheme.specs[spec].origins);
            match origins.iter().find(|origin| self.figure_from(origin).is_some()) {
                Some(Origin::Table { table, column }) => {
                    let table = &self.scheme.tables[*table];
                    rows.extend(self.row(table, *column).map(|row| (&row.by_specs.place, &table.sources[row.source])));
                }
                Some(Origin::Sellers { table, .. }) => {
                    let table = &self.scheme.tables[*table];
                    let matching = table.by_fields.rows(&self.values).map(|row| &table.rows[row]);
                    rows.extend(matching.map(|row| (&row.by_specs.place, &table.sources[row.source])));
                }
                Some(Origin::Formula { formula, .. }) => {
                    let inputs: Vec<_> = formula.names().into_iter().filter(|input| !names.contains(input)).collect();
                    names.extend(inputs);
                }
                None => {}
            }
            next += 1;
        }
        rows
    }

    fn figure_from(&self, origin: &Origin) -> Option<Value> {
        match origin {
            Origin::Table { table, column } => self.row(&self.scheme.tables[*table], *column)?.figure(*column).cloned(),
            Origin::Sellers { table, column, pick } => {
                let table = &self.scheme.tables[*table];
                pick.among(table.by_fields.rows(&self.values).filter_map(|row| table.rows[row].figure(*column)))
            }
            Origin::Formula { formula, scope } if scope.holds(&self.values) => formula.value(&|name| self.get(name)),
            Origin::Formula { .. } => None,
        }
    }

    fn row(&self, table: &'s SpecTable, column: usize) -> Option<&'s SpecRow> {
        let mut rows = table.by_fields.rows(&self.values).map(|row| &table.rows[row]);
        rows.find(|row| row.figure(column).is_some() && row.by_specs.holds(|name| self.get(name)))
    }
}
