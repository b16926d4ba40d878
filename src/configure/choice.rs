//! Reads the `FIELD=VALUE` choices of a question about a scheme.

use crate::catalog::{Catalog, Scheme};
use crate::grammar::{Class, Slot, Value, Values, split_unit};
use crate::message::{join_list, message};
use crate::rules::{Diagnostic, describe_classes, registry};

/// A question that cannot be answered as it was put.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say what each part is")]
pub enum QueryError {
    #[error("{}", message!("there is no scheme `{scheme}`; {hint}", scheme, hint))]
    #[non_exhaustive]
    UnknownScheme { scheme: String, hint: String },
    #[error("{}", message!("the scheme has no field `{field}`; its fields are {known}", field, known))]
    #[non_exhaustive]
    UnknownField { field: String, known: String },
    #[error("{}", message!("`{value}` is no value of `{field}`, which takes {known}", value, field, known))]
    #[non_exhaustive]
    UnknownValue { field: String, value: String, known: String },
    #[error("{}", message!("`{field}` is given twice, with different values", field))]
    #[non_exhaustive]
    GivenTwice { field: String },
}

/// The chosen values, and a finding for each number that no code can have.
pub struct Chosen<'c> {
    pub scheme: &'c Scheme,
    pub values: Values,
    pub unwritable: Vec<Diagnostic>,
}

pub fn choose<'c>(catalog: &'c Catalog, scheme: &str, choices: &[(&str, &str)]) -> Result<Chosen<'c>, QueryError> {
    let scheme = scheme_named(catalog, scheme)?;
    let mut chosen = Chosen { scheme, values: scheme.blank(), unwritable: Vec::new() };
    for (name, text) in choices {
        let index = field_named(scheme, name)?;
        let (field, text) = (&scheme.fields[index], text.trim());
        let bare = split_unit(&field.name).1.and_then(|unit| text.strip_suffix(unit)).map_or(text, str::trim);
        let known = || describe_classes(scheme, index, &scheme.domains[index]);
        match slot_named(scheme, index, bare).filter(|slot| scheme.domains[index].contains(&slot.class)) {
            Some(slot) if chosen.values.has(index) && chosen.values.get(index) != slot => {
                return Err(QueryError::GivenTwice { field: field.name.clone() });
            }
            Some(slot) => chosen.values.set(index, slot),
            None if Value::from(bare).as_number().is_some_and(|number| number > 0.0)
                && takes_numbers(scheme, index) =>
            {
                let finding = registry::VALUE_NOT_MADE.finding(message!(
                    "no code has {field} {value}",
                    field = field.label,
                    value = text
                ));
                let help = match field.number.as_ref().map(|number| number.times).filter(|step| *step != 1.0) {
                    Some(step) => {
                        message!("codes are written with {values}, in steps of {step}", values = known(), step = step)
                    }
                    None => message!("codes are written with {values}", values = known()),
                };
                chosen.unwritable.push(finding.with_help(help).citing(&scheme.source));
            }
            None => {
                return Err(QueryError::UnknownValue {
                    field: field.name.clone(),
                    value: text.to_owned(),
                    known: known(),
                });
            }
        }
    }
    Ok(chosen)
}

fn scheme_named<'c>(catalog: &'c Catalog, name: &str) -> Result<&'c Scheme, QueryError> {
    let lower = name.to_lowercase();
    catalog.scheme(name).or_else(|| catalog.scheme(&lower)).ok_or_else(|| {
        let alike = catalog.schemes().map(|info| info.scheme.as_str()).filter(|known| {
            known.contains(&lower) || lower.starts_with(known) || strsim::osa_distance(known, &lower) == 1
        });
        let hint = match alike.take(8).collect::<Vec<_>>() {
            alike if alike.is_empty() => message!("the list of schemes names them all"),
            alike => message!("there are {schemes}", schemes = join_list(&alike)),
        };
        QueryError::UnknownScheme { scheme: name.to_owned(), hint }
    })
}

/// The unit may be left off the name.
fn field_named(scheme: &Scheme, name: &str) -> Result<usize, QueryError> {
    let wanted = name.trim().to_lowercase().replace('-', "_");
    let without_unit = || scheme.fields.iter().position(|field| split_unit(&field.name).0 == wanted);
    scheme.field_index(name).or_else(|| scheme.field_index(&wanted)).or_else(without_unit).ok_or_else(|| {
        let known: Vec<_> =
            scheme.order_pattern().fields.iter().map(|field| scheme.fields[field].name.as_str()).collect();
        QueryError::UnknownField { field: name.to_owned(), known: join_list(&known) }
    })
}

/// A value, or else its token in the code.
fn slot_named(scheme: &Scheme, index: usize, text: &str) -> Option<Slot> {
    let field = &scheme.fields[index];
    let choices = || field.class_ids().filter(|id| matches!(field.class(*id), Class::Choice { .. })).map(Slot::choice);
    let by_value = || choices().find(|slot| field.quantity(*slot).eq_ignore_ascii_case(text));
    let by_token = || choices().find(|slot| scheme.token(index, *slot).eq_ignore_ascii_case(text));
    let exact = field.slot_of(&text.into());
    let is_listed = |slot: &Slot| !matches!(field.class(slot.class), Class::Other { .. });
    exact.filter(is_listed).or_else(by_value).or_else(by_token).or(exact)
}

fn takes_numbers(scheme: &Scheme, index: usize) -> bool {
    let field = &scheme.fields[index];
    field.class_ids().any(|class| field.class_value(class).is_some_and(|value| value.as_number().is_some()))
}
