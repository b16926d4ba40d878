//! One way of spelling a code, with all that the catalogue says about it.

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::relation::Relation;
use super::sellers::Sellers;
use super::sizing::SizingMethod;
use super::spec::Spec;
use super::{Fit, Mounting, Role, Rule, SchemeKind, SpecTable, Style};
use crate::grammar::{ClassId, Field, FieldSet, Pattern, Slot, Value, Values};
use crate::language::{Phrase, serialize_translated, translate_catalog};

/// What a scheme is, in brief.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SchemeInfo {
    /// The name by which commands and records know it.
    pub scheme: String,
    /// Who makes its parts.
    pub maker: String,
    /// What its codes order, in words.
    #[serde(serialize_with = "serialize_translated")]
    pub title: String,
    /// What kind of part its codes order. A catalogue need not say.
    pub kind: Option<SchemeKind>,
    /// A code that can be ordered.
    pub example: String,
    /// The schemes whose parts fit this one's bodies.
    pub takes: Vec<String>,
    /// Whether it comes from an added folder, and has taken the place of the built-in scheme of its name.
    pub replaces_builtin: bool,
}

impl SchemeInfo {
    /// The title in the current language.
    pub(crate) fn title(&self) -> &str {
        translate_catalog(&self.title)
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Scheme {
    pub info: SchemeInfo,
    /// Where the spelling is shown.
    pub source: Arc<str>,
    /// Where two makers give a text the same verdict, the one with the lower number reads it.
    pub precedence: u8,
    /// Many makers sell under this name, in more sizes than the catalogue has.
    pub generic: bool,
    /// Its names are nobody's own, and its figures come from several sellers. Such a scheme is `generic` too.
    pub many_sellers: bool,
    /// What its names have no field for, so that the seller decides it, in plain words.
    pub left_to_seller: Vec<Phrase>,
    /// In the order of the code, then those that only other spellings have, then the fixed ones.
    pub fields: Vec<Field>,
    /// The order code, then `model_count` model names, then the other spellings.
    pub patterns: Vec<Pattern>,
    pub model_count: usize,
    /// The fields that an order must state.
    pub required: FieldSet,
    /// The fields that have an `absent` value.
    pub may_be_absent: FieldSet,
    pub fixed: FieldSet,
    /// For each field, the classes that an order code can have.
    pub domains: Vec<Vec<ClassId>>,
    /// The example's values: a guess at what is common, for choosing between equals.
    pub typical: Values,
    /// Worst level first, then by the position of the blamed field.
    pub rules: Vec<Rule>,
    /// A quick filter for the rules: a code can break a rule only if it matches that rule's row here.
    pub suspects: Relation,
    /// For each field, the rules that look at it.
    pub rules_on: Vec<Vec<usize>>,
    /// Sorted by name.
    pub specs: Vec<Spec>,
    /// The specs to show, in the catalogue's order.
    pub shown_specs: Vec<usize>,
    pub tables: Vec<SpecTable>,
    pub sellers: Option<Sellers>,
    pub fits: Vec<Fit>,
    /// Every role that the fits name, and those that are built in.
    pub roles: Vec<Role>,
    pub mounting: Option<Mounting>,
    pub sizing: Option<SizingMethod>,
    /// For each field, a code for each class that any code has. They are worked out when first asked for.
    #[serde(skip)]
    pub completions_by_class: OnceLock<Vec<Vec<Completion>>>,
}

/// An orderable code with a given class in one field. It is a valid one if there is any.
#[derive(Clone, Debug)]
pub struct Completion {
    pub code: Values,
    pub is_valid: bool,
}

impl Scheme {
    pub fn name(&self) -> &str {
        &self.info.scheme
    }

    pub fn order_pattern(&self) -> &Pattern {
        &self.patterns[0]
    }

    pub fn model_patterns(&self) -> &[Pattern] {
        &self.patterns[1..=self.model_count]
    }

    /// The fields that identify a model.
    pub fn model_fields(&self) -> FieldSet {
        self.model_patterns().iter().fold(FieldSet::NONE, |fields, pattern| fields | pattern.fields)
    }

    /// The fields that a model's name must give.
    pub fn identifying_fields(&self) -> FieldSet {
        self.model_fields().iter().filter(|field| self.fields[*field].absent.is_none()).collect()
    }

    pub fn field_index(&self, name: &str) -> Option<usize> {
        self.fields.iter().position(|field| field.name == name)
    }

    pub fn spec_index(&self, name: &str) -> Option<usize> {
        self.specs.binary_search_by(|spec| spec.name.as_str().cmp(name)).ok()
    }

    /// Whoever has a row in its table of sellers.
    #[cfg_attr(not(feature = "server"), allow(dead_code, reason = "only the labels of the server list them"))]
    pub fn seller_names(&self) -> impl Iterator<Item = &Value> {
        self.sellers.iter().flat_map(|sellers| {
            self.tables[sellers.table].rows.iter().filter_map(|row| row.figure(sellers.seller_column))
        })
    }

    pub fn has_figure(&self, name: &str) -> bool {
        self.field_index(name).is_some() || self.spec_index(name).is_some()
    }

    /// The scheme with its mounting, if its parts can be offered in the place of others.
    pub fn offered(&self) -> Option<(&Self, &Mounting)> {
        Some((self, self.mounting.as_ref().filter(|mounting| mounting.offers(self.name()))?))
    }

    pub fn role(&self, name: &str) -> Option<&Role> {
        self.roles.iter().find(|role| role.name == name)
    }

    pub fn fits_in<'s>(&'s self, role: &str) -> impl Iterator<Item = &'s Fit> {
        self.fits.iter().filter(move |fit| fit.role == role)
    }

    /// The fields that the named fields and specs can vary with.
    pub fn fields_behind<'n>(&self, names: impl IntoIterator<Item = &'n str>) -> FieldSet {
        names.into_iter().fold(FieldSet::NONE, |fields, name| {
            let of_spec = || self.spec_index(name).map(|spec| self.specs[spec].fields);
            fields | self.field_index(name).map(FieldSet::of).or_else(of_spec).unwrap_or_default()
        })
    }

    /// An assignment of the fixed fields alone, from which every search starts.
    pub fn blank(&self) -> Values {
        self.with_fixed(Values::default())
    }

    pub fn with_fixed(&self, mut values: Values) -> Values {
        self.fill_fixed(&mut values);
        values
    }

    pub fn fill_fixed(&self, values: &mut Values) {
        self.fixed.iter().for_each(|field| values.set(field, Slot::choice(1)));
    }

    pub fn with_absent(&self, mut values: Values) -> Values {
        self.fill_absent(&mut values);
        values
    }

    /// Gives each unknown field that may be left out its `absent` value.
    pub fn fill_absent(&self, values: &mut Values) {
        for field in (self.may_be_absent - values.known()).iter() {
            values.set(field, self.fields[field].absent.map(Slot::choice).unwrap_or_default());
        }
    }

    /// The fields that these values leave to the seller.
    pub fn unstated(&self, values: &Values) -> FieldSet {
        values.known().iter().filter(|field| self.fields[*field].is_unstated(values.class(*field))).collect()
    }

    /// The worst of the rules that these values break.
    pub fn first_broken_rule(&self, values: &Values) -> Option<&Rule> {
        self.suspect_rules(values).find(|rule| rule.is_broken(values))
    }

    /// The rules that these values may break, worst first.
    pub fn suspect_rules<'s>(&'s self, values: &Values) -> impl Iterator<Item = &'s Rule> {
        self.suspects.possible_rows(values).map(|rule| &self.rules[rule])
    }

    pub fn code(&self, values: &Values) -> String {
        self.order_pattern().print(&self.fields, values)
    }

    /// The maker's name for the model, if the scheme has one and these values identify it.
    pub fn model(&self, values: &Values) -> Option<String> {
        let prints = |pattern: &&Pattern| {
            let is_needed = |field: usize| self.fields[field].absent.is_none();
            pattern.fields.iter().all(|field| values.has(field) || !is_needed(field))
                && pattern.unwritable(&self.fields, values).is_empty()
        };
        Some(self.model_patterns().iter().find(prints)?.print(&self.fields, values))
    }

    /// How a value is written: in the order code, or else in the first spelling that has it.
    pub fn token(&self, field: usize, slot: Slot) -> String {
        let mut token = String::new();
        let is_left_out = self.fields[field].absent == Some(slot.class);
        let mut spellings = self.patterns[..if is_left_out { 1 } else { self.patterns.len() }]
            .iter()
            .filter_map(|pattern| pattern.spelling(field));
        if let Some(spelling) = spellings.find(|spelling| spelling.writes(&self.fields[field], slot.class)) {
            spelling.write(&self.fields[field], slot, &mut token);
        }
        token
    }

    /// Fills a template's hole that names a field. For a field that is not known, its label stands in for its meaning, and
    /// any other hole is left empty.
    pub fn show(&self, values: &Values, name: &str, style: Style) -> String {
        let Some(index) = self.field_index(name) else { return String::new() };
        let (field, slot) = (&self.fields[index], values.get(index));
        match (style, field.meaning(slot)) {
            (Style::Token, _) => self.token(index, slot),
            (Style::Meaning, Some(meaning)) => meaning.to_owned(),
            (Style::Meaning, None) if !values.has(index) => field.label.to_string(),
            _ => field.value(slot).map(|value| value.words()).unwrap_or_default(),
        }
    }
}
