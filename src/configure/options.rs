//! For each open field, the values that still lead to an orderable code.

use serde::Serialize;

use super::draft::{DraftPiece, draft};
use super::partial::PartialCode;
use super::{Clash, QueryError, choose};
use crate::catalog::{Catalog, Scheme};
use crate::grammar::{Class, ClassId, Field, FieldSet, Slot, Value, split_unit};
use crate::message::message;
use crate::rules::{Diagnostic, Verdict, breaches, verdict};

/// With more numbers than this to choose from, a field is offered as a range.
const MOST_NUMBERS_LISTED: u64 = 150;

/// What can still be chosen.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Options {
    /// The scheme's name.
    pub scheme: String,
    /// The code, once each field is chosen, has one value left, or may be left out.
    pub code: Option<String>,
    /// The code as far as it has formed, piece by piece. It is empty when the chosen values clash.
    pub draft: Vec<DraftPiece>,
    /// The best verdict that can still be reached; of the code itself, once there is one.
    pub verdict: Verdict,
    /// The fields, in the order of the code.
    pub fields: Vec<FieldOptions>,
    /// When the chosen values clash, a smallest set of fields that do.
    pub clash: Vec<String>,
    /// Why the chosen values clash, or what the maker must confirm.
    pub diagnostics: Vec<Diagnostic>,
}

/// One field: its chosen value, or what it can still be.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct FieldOptions {
    /// The name to choose it by.
    pub name: String,
    /// The name in a sentence.
    pub label: String,
    /// The symbol of its unit.
    pub unit: Option<&'static str>,
    /// The chosen value.
    pub value: Option<Value>,
    /// The value that it has when it is left out of the code.
    pub absent: Option<Value>,
    /// The values on offer, apart from those in `ranges`.
    pub choices: Vec<Choice>,
    /// For a free length: the widest run of numbers that can all be ordered.
    pub range: Option<NumberRange>,
    /// For a free length: all numbers on offer, in runs of one verdict.
    pub ranges: Vec<NumberRange>,
}

/// A value that leads to an orderable code.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Choice {
    /// What to pass back as `FIELD=VALUE`.
    pub value: Value,
    /// How it is written in the code.
    pub token: String,
    /// The value in plain words.
    pub meaning: String,
    /// `valid` if some valid code has it, else `consult`.
    pub verdict: Verdict,
    /// Whether it only stands for any free text of its shape, such as a drawing number.
    pub is_sample: bool,
}

/// The numbers from `min` to `max` in steps of `step`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct NumberRange {
    /// The least.
    pub min: Value,
    /// The greatest.
    pub max: Value,
    /// The distance from one to the next.
    pub step: Value,
    /// `valid` if each of them is in some valid code, else `consult`.
    pub verdict: Verdict,
}

impl Catalog {
    /// Offers exactly the values that still lead to an orderable code. Fields may be chosen in any order.
    ///
    /// ```
    /// let catalog = partcode::Catalog::builtin();
    /// let options = catalog.options("tch", &[("size", "06"), ("slider", "short-single")])?;
    /// let leads = options.fields.iter().find(|field| field.name == "lead_mm").unwrap();
    /// assert_eq!(leads.choices.iter().map(|choice| choice.value.to_string()).collect::<Vec<_>>(), ["5", "10"]);
    /// # Ok::<(), partcode::QueryError>(())
    /// ```
    pub fn options(&self, scheme: &str, choices: &[(&str, &str)]) -> Result<Options, QueryError> {
        let chosen = choose(self, scheme, choices)?;
        let (scheme, values) = (chosen.scheme, chosen.values);
        let partial = PartialCode::new(scheme, &values).filter(|_| chosen.unwritable.is_empty());
        let mut options = Options {
            scheme: scheme.name().to_owned(),
            code: None,
            draft: Vec::new(),
            verdict: Verdict::Invalid,
            fields: Vec::new(),
            clash: Vec::new(),
            diagnostics: chosen.unwritable,
        };
        let (mut settled, mut needed) = (values, scheme.required);
        for field in scheme.order_pattern().fields.iter() {
            let offered = partial
                .as_ref()
                .filter(|_| !values.has(field))
                .map(|partial| partial.offered(field))
                .unwrap_or_default();
            if let [(class, _)] = offered[..]
                && ends(&scheme.fields[field], class).is_none_or(|(first, last)| first == last)
                && !matches!(scheme.fields[field].class(class), Class::Other { .. })
            {
                settled.set(field, scheme.fields[field].slot_near(class, 0));
            }
            if offered.iter().all(|(class, _)| Some(*class) != scheme.fields[field].absent) {
                needed |= FieldSet::of(field);
            }
            options.fields.push(FieldOptions::new(scheme, field, values.get(field), &offered));
        }
        let Some(partial) = partial else {
            if options.diagnostics.is_empty() {
                let clash = Clash::among(scheme, &values);
                options.clash = clash.fields.iter().map(|field| scheme.fields[field].name.clone()).collect();
                options.diagnostics.push(clash.diagnostic(scheme, |_| None));
            }
            return Ok(options);
        };

        let whole = Some(scheme.with_absent(settled)).filter(|whole| (scheme.required - whole.known()).is_empty());
        let whole = whole.filter(|whole| verdict(scheme, whole).is_orderable());
        let best = if partial.valid.is_some() { Verdict::Valid } else { Verdict::Consult };
        let judged = whole.unwrap_or(values);
        options.code = whole.map(|whole| scheme.code(&whole));
        options.draft = draft(scheme, settled, needed, &partial.orderable);
        options.verdict = whole.map_or(best, |whole| verdict(scheme, &whole));
        options.diagnostics =
            breaches(scheme, &judged).iter().map(|breach| breach.diagnostic(scheme, &judged, |_| None)).collect();
        Ok(options)
    }
}

/// The first and last written number of a class, if it is one of numbers.
fn ends(field: &Field, class: ClassId) -> Option<(u64, u64)> {
    match field.class(class) {
        Class::Span { first, last } => Some((*first, *last)),
        Class::Choice { value, .. } => field.number.as_ref()?.raw(value.as_number()?).map(|raw| (raw, raw)),
        _ => None,
    }
}

/// Joins runs of numbers that touch, where `alike` allows it. A joined run has the worse verdict.
fn joined(runs: &[(u64, u64, Verdict)], alike: impl Fn(Verdict, Verdict) -> bool) -> Vec<(u64, u64, Verdict)> {
    let mut joined = Vec::<(u64, u64, Verdict)>::new();
    for (first, last, verdict) in runs.iter().copied() {
        match joined.last_mut() {
            Some(run) if run.1 + 1 == first && alike(run.2, verdict) => *run = (run.0, last, run.2.max(verdict)),
            _ => joined.push((first, last, verdict)),
        }
    }
    joined
}

impl FieldOptions {
    fn new(scheme: &Scheme, index: usize, chosen: Slot, offered: &[(ClassId, Verdict)]) -> Self {
        let field = &scheme.fields[index];
        let mut options = Self {
            name: field.name.clone(),
            label: field.label.to_string(),
            unit: split_unit(&field.name).1,
            value: field.value(chosen),
            absent: field.absent.and_then(|class| field.class_value(class)),
            choices: Vec::new(),
            range: None,
            ranges: Vec::new(),
        };
        let runs: Vec<_> = offered
            .iter()
            .filter_map(|(class, verdict)| ends(field, *class).map(|(first, last)| (first, last, *verdict)))
            .collect();
        let is_free = runs.iter().map(|(first, last, _)| last - first + 1).sum::<u64>()
            > MOST_NUMBERS_LISTED.max(runs.len() as u64);
        if let Some(number) = field.number.as_ref().filter(|_| is_free) {
            let figure = |raw| Value::Number(number.scaled(raw));
            let range = |(first, last, verdict)| NumberRange {
                min: figure(first),
                max: figure(last),
                step: figure(1),
                verdict,
            };
            options.ranges = joined(&runs, |one, other| one == other).into_iter().map(range).collect();
            options.range =
                joined(&runs, |_, _| true).into_iter().max_by_key(|(first, last, _)| last - first).map(range);
        }
        for (class, verdict) in offered.iter().copied() {
            let (first, last) = match ends(field, class) {
                Some(_) if is_free => continue,
                ends => ends.unwrap_or_default(),
            };
            options.choices.extend((first..=last).map(|raw| field.slot_near(class, raw)).filter_map(|slot| {
                let is_sample = matches!(field.class(class), Class::Other { .. });
                let meaning = match field.meaning(slot) {
                    _ if !is_sample => field.words(slot),
                    Some(meaning) => {
                        message!("{meaning}, such as {sample}", meaning = meaning, sample = field.quantity(slot))
                    }
                    None => message!("free text, such as {sample}", sample = field.quantity(slot)),
                };
                Some(Choice {
                    value: field.value(slot)?,
                    token: scheme.token(index, slot),
                    meaning,
                    verdict,
                    is_sample,
                })
            }));
        }
        options
    }
}
