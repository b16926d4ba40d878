//! Turns each kind of rule into conditions, and compiles those once the fields' classes are known.

use std::sync::Arc;

use super::fault::{At, Problem};
use super::node::Node;
use super::schema::{FieldEntry, RuleEntry};
use super::tables::{Row, Table, Tables, cited};
use super::unknown::with_alternatives;
use crate::catalog::relation::Relation;
use crate::catalog::rule::Sources;
use crate::catalog::template::Template;
use crate::catalog::{Cell, Clause, Condition, Level, Place, Rule};
use crate::grammar::{Field, FieldSet, Pattern, Value, split_unit};
use crate::message::message;

/// A `limit` with `times` has a row for each count, or for each length of two significant digits, up to these.
const MAX_COUNT: f64 = 99.0;
const MAX_LENGTH: f64 = 10_000.0;

/// A rule whose conditions still go by name.
pub struct DraftRule {
    id: Arc<str>,
    level: Level,
    triggers: Vec<Condition>,
    allowed: Option<Condition>,
    blame: Vec<usize>,
    message: Template,
    help: Option<Template>,
    suggests: bool,
    sources: Sources,
}

/// The fields and tables that a scheme's rules may name.
pub struct RuleContext<'c> {
    pub scheme: &'c str,
    pub fields: &'c [(String, FieldEntry, Place)],
    pub tables: &'c Tables,
}

impl RuleContext<'_> {
    pub fn index(&self, name: &str) -> Result<usize, String> {
        let index = self.fields.iter().position(|(field, ..)| field == name);
        index.ok_or_else(|| {
            let fault = message!("unknown field `{name}` in the scheme `{scheme}`", name, scheme = self.scheme);
            with_alternatives(fault, name, self.fields.iter().map(|(field, ..)| field.as_str()))
        })
    }

    pub fn on_fields(&self, condition: Condition, place: &Place) -> Result<Condition, Problem> {
        condition.names().try_for_each(|name| self.index(name).map(drop)).at(place)?;
        Ok(condition)
    }

    pub fn draft(&self, entry: &RuleEntry, scope: &Condition, place: &Place) -> Result<DraftRule, Problem> {
        let blamed = entry.blame.members().iter().map(|name| self.index(&name.value()?.to_string()));
        let blame: Vec<_> = blamed.collect::<Result<_, _>>().at(&place.at("blame"))?;
        let main = blame.first().ok_or(message!("a rule blames at least one field")).at(&place.at("blame"))?;
        let template = |text: &str, key| {
            let template = Template::new(text).at(&place.at(key))?;
            template.names().try_for_each(|name| self.index(name).map(drop)).at(&place.at(key))?;
            Ok(template)
        };
        let condition = |node, key| self.on_fields(self.tables.condition(node, &place.at(key))?, &place.at(key));

        let (key, test) = match (&entry.require, &entry.forbid, &entry.limit) {
            (Some(test), None, None) => ("require", test.clone()),
            (None, Some(test), None) => ("forbid", test.clone()),
            (None, None, Some(table)) => ("limit", Node::Scalar(table.as_str().into())),
            _ => return Err((place.clone(), message!("a rule has one of `require`, `forbid` and `limit`"))),
        };
        if key != "limit" && (entry.at_most.is_some() || entry.at_least.is_some() || entry.times.is_some()) {
            return Err((place.clone(), message!("`at_most`, `at_least` and `times` go with `limit`")));
        }
        let (tested, mut sources) = match test.text() {
            Some(name) => self.rows(entry, self.tables.table(name).at(&place.at(key))?, *main, place)?,
            None => (condition(&test, key)?, Vec::new()),
        };
        if entry.source.is_some() || test.text().is_none() {
            sources = vec![(0, cited(entry.source.as_deref()).at(place)?)];
        }

        let mut triggers = vec![scope.clone()];
        triggers.extend(entry.when.as_ref().map(|when| condition(when, "when")).transpose()?);
        let allowed = if key == "require" {
            Some(tested)
        } else {
            triggers.push(tested);
            None
        };
        Ok(DraftRule {
            id: entry.id.as_str().into(),
            level: entry.verdict,
            suggests: entry.suggest.unwrap_or(true),
            triggers,
            allowed,
            message: template(&entry.message, "message")?,
            help: entry.help.as_ref().map(|help| template(help, "help")).transpose()?,
            blame,
            sources,
        })
    }

    /// The rows of a rule's table as a condition, and where each source's rows begin.
    fn rows(
        &self,
        entry: &RuleEntry,
        table: &Table,
        blamed: usize,
        place: &Place,
    ) -> Result<(Condition, Sources), Problem> {
        if let Some(stranger) = entry.on.iter().flatten().find(|key| !table.has_key(key)) {
            return Err((place.at("on"), message!("the table has no key `{stranger}`", stranger)));
        }
        let filter =
            entry.rows_where.as_ref().map(|node| self.tables.condition(node, &place.at("where"))).transpose()?;
        if let Some(stranger) = filter.iter().flat_map(Condition::names).find(|name| table.column(name).is_none()) {
            return Err((place.at("where"), message!("the table has no value column `{stranger}`", stranger)));
        }
        let is_looked_at =
            |key: &str| self.index(key).is_ok() && entry.on.as_ref().is_none_or(|on| on.iter().any(|name| name == key));
        let (mut clauses, mut sources) = (Vec::new(), Sources::new());
        for row in &table.rows {
            if filter.as_ref().is_some_and(|filter| !filter.holds(|name| figure(table, row, name))) {
                continue;
            }
            if sources.last().is_none_or(|(_, source)| *source != row.source) {
                sources.push((clauses.len(), row.source.clone()));
            }
            let key = row.key.keeping(is_looked_at);
            match entry.limit {
                Some(_) => clauses.extend(self.beyond_limit(entry, table, row, &key, blamed).at(place)?),
                None => clauses.push(key),
            }
        }
        Ok((Condition(clauses), sources))
    }

    fn beyond_limit(
        &self,
        entry: &RuleEntry,
        table: &Table,
        row: &Row,
        key: &Clause,
        blamed: usize,
    ) -> Result<Vec<Clause>, String> {
        let (column, is_most) = match (&entry.at_most, &entry.at_least) {
            (Some(column), None) => (column, true),
            (None, Some(column)) => (column, false),
            _ => return Err(message!("a `limit` has one of `at_most` and `at_least`")),
        };
        table.column(column).ok_or_else(|| message!("the table has no value column `{column}`", column))?;
        let Some(limit) = figure(table, row, column).and_then(|limit| limit.as_number()) else { return Ok(Vec::new()) };
        let beyond = |limit: f64, count: Option<(String, Cell)>| {
            let (min, max) = if is_most { (limit.next_up(), f64::MAX) } else { (f64::MIN, limit.next_down()) };
            let mut clause = key.clone();
            clause.cells.extend(count.into_iter().chain([(self.fields[blamed].0.clone(), Cell::Range { min, max })]));
            clause
        };
        let Some(times) = &entry.times else { return Ok(vec![beyond(limit, None)]) };

        let counted = &self.fields[self.index(times)?].1;
        let bands = if split_unit(times).1.is_some() { length_bands(counted) } else { count_bands(counted) };
        let for_band = |(least, most): (f64, f64)| {
            // A product keeps two digits, which keeps the classes few.
            let product = limit * if is_most { most } else { least };
            let unit = second_digit(product);
            let limit = if is_most { (product / unit).ceil() } else { (product / unit).floor() } * unit;
            // What is too short for one count is too short for more, which spares a search from trying each.
            let max = if is_most { most } else { f64::MAX };
            beyond(limit, Some((times.clone(), Cell::Range { min: least, max })))
        };
        Ok(bands.into_iter().map(for_band).collect())
    }
}

/// The runs of counts that share a limit: each count up to nine alone, then all from ten on.
fn count_bands(counted: &FieldEntry) -> Vec<(f64, f64)> {
    let most = counted.max.unwrap_or(MAX_COUNT).min(MAX_COUNT);
    (1..=10)
        .map(f64::from)
        .filter(|count| *count <= most)
        .map(|count| (count, if count < 10.0 { count } else { most }))
        .collect()
}

/// The runs of lengths that share a limit. Each ends at a number with two significant digits: 99, 100, 101 to 110.
fn length_bands(measured: &FieldEntry) -> Vec<(f64, f64)> {
    let most = measured.max.unwrap_or(MAX_LENGTH).min(MAX_LENGTH);
    let next = |(_, end): &(f64, f64)| (*end < most).then(|| (end + 1.0, end + second_digit(*end)));
    std::iter::successors(Some((1.0, 1.0)), next).collect()
}

/// What the second digit of a number counts, such as 10 in 420. It is 1 at least.
fn second_digit(number: f64) -> f64 {
    10f64.powi((number.log10().floor() as i32 - 1).max(0))
}

fn figure(table: &Table, row: &Row, column: &str) -> Option<Value> {
    row.figures.get(table.column(column)?)?.clone()
}

impl DraftRule {
    pub fn clauses(&self) -> impl Iterator<Item = &Clause> {
        self.triggers.iter().chain(&self.allowed).flat_map(|condition| &condition.0)
    }

    /// Rules that keep the fields of one bracket together: none may be left out while another is written, unless it
    /// has a token for its `absent` value.
    pub fn for_brackets(pattern: &Pattern, fields: &[Field], source: &Arc<str>) -> Result<Vec<Self>, String> {
        let absent = |field: usize| {
            let value = fields[field].absent.and_then(|class| fields[field].class_value(class));
            value.map(Cell::Is).ok_or(message!(
                "`{field}` stands in brackets, so it needs an `absent` value",
                field = fields[field].name
            ))
        };
        let mut rules = Vec::new();
        for (own, enclosed) in pattern.brackets() {
            for field in own.iter() {
                let left_out = (fields[field].name.clone(), absent(field)?);
                if pattern
                    .spelling(field)
                    .zip(fields[field].absent)
                    .is_some_and(|(spelling, class)| spelling.token(class).is_some())
                {
                    continue;
                }
                for other in (enclosed - FieldSet::of(field)).iter() {
                    let written = (fields[other].name.clone(), Cell::Not(Box::new(absent(other)?)));
                    let message =
                        format!("the {} is not written without the {}", fields[other].label, fields[field].label);
                    rules.push(Self {
                        id: "fields-go-together".into(),
                        level: Level::Invalid,
                        triggers: vec![Condition(vec![Clause {
                            cells: vec![left_out.clone(), written],
                            place: Place::default(),
                        }])],
                        allowed: None,
                        blame: vec![field, other],
                        message: Template::new(&message)?,
                        help: None,
                        suggests: true,
                        sources: vec![(0, source.clone())],
                    });
                }
            }
        }
        Ok(rules)
    }

    /// `None` for a rule that no code of the scheme can break.
    pub fn compile(&self, fields: &[Field]) -> Option<Rule> {
        let mut triggers: Vec<_> = self.triggers.iter().map(|trigger| Relation::new(fields, &trigger.0)).collect();
        if !triggers.iter().all(Relation::is_live) {
            return None;
        }
        triggers.retain(|trigger| !trigger.fields.is_empty());
        let allowed = self.allowed.as_ref().map(|allowed| Relation::new(fields, &allowed.0));
        Some(Rule {
            id: self.id.clone(),
            level: self.level,
            fields: triggers.iter().chain(&allowed).fold(FieldSet::NONE, |all, relation| all | relation.fields),
            triggers,
            allowed,
            blame: self.blame.clone(),
            message: self.message.clone(),
            help: self.help.clone(),
            suggests: self.suggests,
            sources: self.sources.clone(),
        })
    }
}
