//! The words for the names in the records, so that a client needs no list of its own.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::Serialize;

use crate::Catalog;
use crate::catalog::Scheme;
use crate::check::{FigureGroup, key_figures};
use crate::grammar::{Value, split_unit};
use crate::language::translate_catalog;
use crate::report::{OF_ASSUMPTIONS, assumption_name};

/// The words for the names and values that the catalogues use, in the language of the request.
#[derive(Serialize, JsonSchema)]
pub struct Labels {
    /// Each field, spec and assumption, by its name.
    figures: BTreeMap<String, FigureLabel>,
    /// The headings of the groups of figures, in the order in which they are shown.
    groups: Vec<&'static str>,
    /// The specs that people look up first, by scheme.
    key_figures: BTreeMap<String, Vec<String>>,
    /// Each role of an accessory, by its name.
    roles: BTreeMap<String, String>,
    /// Each value, maker or seller that is a word, such as `ball`, if the language has another word for it.
    values: BTreeMap<String, String>,
}

/// How a field or a spec is shown.
#[derive(Serialize, JsonSchema)]
struct FigureLabel {
    /// Its name in a sentence, without the unit.
    label: String,
    /// The symbol of its unit.
    unit: Option<&'static str>,
    /// The heading that it stands under.
    group: &'static str,
}

pub fn of(catalog: &Catalog) -> Labels {
    let fields = catalog.all().flat_map(|scheme| &scheme.fields).map(|field| &*field.name);
    let names = fields.chain(catalog.all().flat_map(spec_names)).chain(OF_ASSUMPTIONS.map(|(name, _)| name));
    let groups: BTreeMap<_, _> =
        BTreeSet::from_iter(names).into_iter().map(|name| (name, FigureGroup::of(name))).collect();
    let of_scheme = |scheme: &Scheme| {
        let names = key_figures(scheme.info.kind, spec_names(scheme).collect());
        (scheme.name().to_owned(), names.into_iter().map(str::to_owned).collect())
    };
    let figure = |(&name, group): (&&str, &FigureGroup)| {
        (
            name.to_owned(),
            FigureLabel { label: assumption_name(name), unit: split_unit(name).1, group: group.heading() },
        )
    };
    let roles = catalog.all().flat_map(|scheme| &scheme.roles).map(|role| (role.name.clone(), role.words()));
    let makers = catalog.schemes().map(|info| info.maker.clone());
    let texts: BTreeSet<_> = catalog.all().flat_map(text_values).chain(makers).collect();
    let values = texts.into_iter().map(|text| (text.clone(), translate_catalog(&text).to_owned()));
    Labels {
        figures: groups.iter().map(figure).collect(),
        groups: groups.values().collect::<BTreeSet<_>>().into_iter().map(|group| group.heading()).collect(),
        key_figures: catalog.all().map(of_scheme).collect(),
        roles: roles.collect(),
        values: values.filter(|(text, words)| text != words).collect(),
    }
}

fn spec_names(scheme: &Scheme) -> impl Iterator<Item = &str> {
    scheme.specs.iter().map(|spec| &*spec.name).filter(|name| !name.starts_with('_'))
}

fn text_values(scheme: &Scheme) -> BTreeSet<String> {
    let of_fields: Vec<_> =
        scheme.fields.iter().flat_map(|field| field.class_ids().filter_map(|id| field.class_value(id))).collect();
    let of_specs = scheme.specs.iter().flat_map(|spec| spec.tabled(&scheme.tables));
    of_fields
        .iter()
        .chain(of_specs)
        .chain(scheme.seller_names())
        .flat_map(Value::members)
        .filter_map(Value::as_text)
        .map(str::to_owned)
        .collect()
}
