//! Turns a field's entry into its classes and token maps.

use std::collections::BTreeSet;

use super::node::Node;
use super::schema::FieldEntry;
use crate::catalog::Cell;
use crate::grammar::fold::Folded;
use crate::grammar::{
    Class, ClassId, Field, FreeText, MAX_DIGITS, Number, Spelling, Tokens, UNSTATED, Value, split_unit,
};
use crate::message::message;

const MAX_CLASSES: usize = 5_000;

/// A field with the tokens from which its spellings are made.
pub struct SpelledField {
    pub field: Field,
    tokens: Tokens,
    named_tokens: Vec<(String, Tokens)>,
}

impl FieldEntry {
    /// This entry, with what it leaves unsaid taken from `base`.
    pub fn over(self, base: &Self) -> Self {
        let base = base.clone();
        Self {
            based_on: None,
            one_of: self.one_of.or(base.one_of),
            digits: self.digits.or(base.digits),
            times: self.times.or(base.times),
            min: self.min.or(base.min),
            max: self.max.or(base.max),
            other: self.other.or(base.other),
            absent: self.absent.or(base.absent),
            left_to_seller: self.left_to_seller.or(base.left_to_seller),
            usual: self.usual.or(base.usual),
            meanings: self.meanings.or(base.meanings),
            label: self.label.or(base.label),
            spellings: self.spellings.or(base.spellings),
        }
    }
}

impl SpelledField {
    /// `cells` are all the cells of tables and conditions that test this field. Its numbers are cut into classes at each.
    pub fn new(name: &str, entry: &FieldEntry, cells: &[&Cell]) -> Result<Self, String> {
        if entry.one_of.is_none() && entry.digits.is_none() && entry.other.is_none() {
            return Err(message!("the field `{name}` needs `one_of`, `digits` or `other`", name));
        }
        let mut field = Field {
            name: name.to_owned(),
            label: entry.label.clone().unwrap_or_else(|| split_unit(name).0.replace('_', " ")).as_str().into(),
            classes: vec![Class::Unknown],
            number: None,
            free_text: None,
            absent: None,
            usual: None,
            left_to_seller: entry.left_to_seller == Some(true),
        };
        let tokens = entry.one_of.as_ref().map(|node| add_tokens(&mut field, node)).transpose()?.unwrap_or_default();
        let mut named_tokens = Vec::new();
        for (spelling, node) in entry.spellings.iter().flat_map(|spellings| &spellings.0) {
            named_tokens.push((spelling.clone(), add_tokens(&mut field, node)?));
        }
        field.absent = match (&entry.absent, field.left_to_seller) {
            (Some(_), true) => {
                return Err(message!("`{name}` is left to the seller, so it has no `absent` value", name));
            }
            (Some(absent), false) => Some(add_choice(&mut field, absent.value()?)?),
            (None, true) => Some(add_choice(&mut field, &UNSTATED.into())?),
            (None, false) => None,
        };
        field.usual = match entry.usual.as_ref().map(Node::value).transpose()? {
            Some(usual @ Value::Number(_)) if entry.digits.is_some() => Some(add_choice(&mut field, usual)?),
            Some(usual) => {
                Some(field.slot_of(usual).ok_or(message!("`{usual}` is no value of `{name}`", usual, name))?.class)
            }
            None => field.absent,
        };
        if let Some(digits) = &entry.digits {
            add_spans(&mut field, number(entry, digits)?, cells)?;
        }
        if let Some(other) = &entry.other {
            let sample = other.sample.to_ascii_uppercase();
            let is_short = |like: &String| like.is_ascii() && (1..=FreeText::MAX_LENGTH).contains(&like.len());
            if !other.like.iter().all(is_short)
                || !other.like.iter().any(|like| FreeText::has_shape(like, sample.as_bytes()))
            {
                return Err(message!(
                    "each `like` has 1 to {most} marks, and the `sample` is like one",
                    most = FreeText::MAX_LENGTH
                ));
            }
            let class = add_class(&mut field, Class::Other { meaning: None })?;
            field.free_text = Some(FreeText { like: other.like.clone(), sample, class });
        }
        add_meanings(&mut field, entry);
        Ok(Self { field, tokens, named_tokens })
    }

    /// The spelling that `{field:variant}` asks for.
    pub fn spelling(&self, variant: Option<&str>) -> Result<Spelling, String> {
        let own_widths = self.field.number.as_ref().map(|number| number.widths);
        let named = self.named_tokens.iter().find(|(name, _)| Some(name.as_str()) == variant);
        match (variant, named) {
            (_, Some((_, tokens))) => Ok(Spelling::new(&self.field, tokens, None, false)),
            (None | Some("loose"), _) => Ok(Spelling::new(&self.field, &self.tokens, own_widths, variant.is_some())),
            (Some(variant), _) => {
                let (fewest, most) = variant.split_once('-').unwrap_or((variant, variant));
                let asked = own_widths.and_then(|_| widths(fewest.parse().ok()?, most.parse().ok()?));
                let asked = asked.ok_or(message!(
                    "the field `{field}` has no spelling `{variant}`",
                    field = self.field.name,
                    variant
                ))?;
                Ok(Spelling::new(&self.field, &self.tokens, Some(asked), false))
            }
        }
    }
}

fn add_class(field: &mut Field, class: Class) -> Result<ClassId, String> {
    if field.classes.len() > MAX_CLASSES {
        return Err(message!(
            "the tables tell more than {most} values of `{field}` apart",
            most = MAX_CLASSES,
            field = field.name
        ));
    }
    field.classes.push(class);
    Ok(field.classes.len() as ClassId - 1)
}

fn add_choice(field: &mut Field, new: &Value) -> Result<ClassId, String> {
    // Tokens such as "0" and "00" stay apart, while a number is the same as any text of its digits.
    let is_same =
        |value: &Value| if value.as_text().and(new.as_text()).is_some() { value == new } else { value.same_as(new) };
    match field.class_ids().find(|id| matches!(field.class(*id), Class::Choice { value, .. } if is_same(value))) {
        Some(known) => Ok(known),
        None => add_class(field, Class::Choice { value: new.clone(), meaning: None }),
    }
}

fn add_tokens(field: &mut Field, node: &Node) -> Result<Tokens, String> {
    let pairs: Vec<(String, &Node)> = match node {
        Node::List(tokens) => {
            tokens.iter().map(|token| Ok((token.value()?.to_string(), token))).collect::<Result<_, String>>()?
        }
        Node::Map(tokens) => tokens.0.iter().map(|(token, values)| (token.clone(), values)).collect(),
        _ => return Err(message!("tokens are a list, or a map from token to value")),
    };
    let mut tokens = Tokens::new();
    for (token, values) in pairs {
        if Folded::new(&token).is_none_or(|folded| folded.bytes().iter().any(|byte| !byte.is_ascii_graphic())) {
            return Err(message!("the token `{token}` is too long, or has a character that no code can have", token));
        }
        for value in values.members() {
            let pair = (token.clone(), add_choice(field, value.value()?)?);
            if tokens.contains(&pair) {
                return Err(message!("duplicate token `{token}`", token));
            }
            tokens.push(pair);
        }
    }
    if tokens.is_empty() { Err(message!("the list of tokens is empty")) } else { Ok(tokens) }
}

fn widths(fewest: usize, most: usize) -> Option<(usize, usize)> {
    (1 <= fewest && fewest <= most && most <= MAX_DIGITS).then_some((fewest, most))
}

fn number(entry: &FieldEntry, digits: &Node) -> Result<Number, String> {
    let width = |node: Option<&Node>| node?.value().ok()?.to_string().parse().ok();
    let ends = digits.members();
    let widths = width(ends.first()).zip(width(ends.last())).and_then(|(fewest, most)| widths(fewest, most));
    let widths = widths
        .filter(|_| ends.len() <= 2)
        .ok_or(message!("`digits` is 1 to {most}, or two such counts", most = MAX_DIGITS))?;
    let times = entry.times.unwrap_or(1.0);
    let largest = 10u64.pow(widths.1 as u32) - 1;
    let min = entry.min.map_or(1, |min| (min / times).ceil() as u64);
    let max = entry.max.map_or(largest, |max| largest.min((max / times).floor() as u64));
    if !(1e-6..=1e6).contains(&times) || min > max {
        return Err(message!("`times`, `min` and `max` leave no number that can be written"));
    }
    Ok(Number { widths, times, min, max, starts: Vec::new(), classes: Default::default() })
}

fn add_spans(field: &mut Field, mut number: Number, cells: &[&Cell]) -> Result<(), String> {
    let choices = field.class_ids().filter_map(|id| Some((number.raw(field.class_value(id)?.as_number()?)?, id)));
    let choices: Vec<_> = choices.collect();
    let mut cuts: BTreeSet<u64> = choices.iter().flat_map(|(raw, _)| [*raw, raw + 1]).chain([number.min]).collect();
    for atom in cells.iter().flat_map(|cell| cell.atoms()) {
        match atom {
            Cell::Is(value) => cuts.extend(
                value.as_number().and_then(|value| number.raw(value)).into_iter().flat_map(|raw| [raw, raw + 1]),
            ),
            Cell::Range { min, max } => {
                let first_beyond = |is_beyond: &dyn Fn(f64) -> bool, bound: f64| {
                    let near = ((bound / number.times) as u64).min(number.max);
                    (near.saturating_sub(1)..=near + 2).find(|raw| is_beyond(number.scaled(*raw)))
                };
                cuts.extend(first_beyond(&|value| value >= *min, *min));
                cuts.extend(first_beyond(&|value| value > *max, *max));
            }
            _ => {}
        }
    }
    let cuts: Vec<_> = cuts.range(number.min..=number.max).copied().chain([number.max + 1]).collect();
    for pair in cuts.windows(2) {
        let class = match choices.iter().find(|(raw, _)| *raw == pair[0]) {
            Some((_, choice)) => *choice,
            None => add_class(field, Class::Span { first: pair[0], last: pair[1] - 1 })?,
        };
        number.starts.push((pair[0], class));
    }
    field.number = Some(number);
    Ok(())
}

/// A shared field's meanings may name values that this use of it lacks, so those are passed over.
fn add_meanings(field: &mut Field, entry: &FieldEntry) {
    for (value, words) in entry.meanings.iter().flat_map(|meanings| &meanings.0) {
        let free_text = field.free_text.as_ref().filter(|_| value == "other").map(|free_text| free_text.class);
        let class = free_text.or_else(|| field.slot_of(&value.as_str().into()).map(|slot| slot.class));
        if let Some(Class::Choice { meaning, .. } | Class::Other { meaning }) =
            class.map(|id| &mut field.classes[usize::from(id)])
        {
            *meaning = Some(words.as_str().into());
        }
    }
}
