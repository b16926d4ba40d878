//! Says what is made in place of a value that is not.

use crate::catalog::{Level, Rule, Scheme};
use crate::grammar::{Class, ClassId, Slot, Value, Values, split_unit};
use crate::message::{join_list, message};

const MOST_LISTED: usize = 20;

/// The values of the blamed field that would not break `rule`, nor any as grave.
pub fn made_instead(scheme: &Scheme, rule: &Rule, trusted: &Values) -> Option<String> {
    let field = rule.blame[0];
    if rule.level == Level::Note || !rule.fields.contains(field) {
        return None;
    }
    let passing = |rules: &[&Rule]| {
        let mut values = *trusted;
        let passes = |class: &ClassId| {
            values.set(field, Slot::choice(*class));
            !rules.iter().any(|rule| rule.is_broken(&values))
        };
        Some(scheme.domains[field].iter().copied().filter(passes).collect::<Vec<_>>()).filter(|made| !made.is_empty())
    };
    // A rule that blames another field is a fault of that field, and is reported there.
    let on_field = scheme.rules_on[field].iter().map(|index| &scheme.rules[*index]);
    let as_grave = on_field.filter(|other| other.level <= rule.level && other.blame[0] <= field);
    // The broken rule goes first, since it rules out the most.
    let as_grave: Vec<_> = [rule].into_iter().chain(as_grave.filter(|other| !std::ptr::eq(*other, rule))).collect();
    let made = passing(&as_grave).or_else(|| passing(&[rule]))?;
    let values = describe_classes(scheme, field, &made);
    Some(match rule.level {
        Level::Consult => message!("standard: {values}", values),
        _ => message!("made: {values}", values),
    })
}

/// Lists classes for a reader, such as `10 to 600, 800 mm` or `K (single), D (double)`.
pub fn describe_classes(scheme: &Scheme, index: usize, classes: &[ClassId]) -> String {
    let field = &scheme.fields[index];
    let (mut entries, mut runs) = (Vec::new(), Vec::<(u64, u64)>::new());
    for class in classes {
        let value = field.class_value(*class);
        let (first, last) = match (field.class(*class), &field.number, &field.free_text) {
            (Class::Span { first, last }, ..) => (*first, *last),
            (Class::Other { .. }, _, Some(free_text)) => {
                entries.push(message!("a text like {sample}", sample = free_text.sample));
                continue;
            }
            (_, Some(number), _) if let Some(raw) = value.as_ref().and_then(|value| number.raw(value.as_number()?)) => {
                (raw, raw)
            }
            _ => {
                entries.extend(value.map(|value| describe_choice(&value, &scheme.token(index, Slot::choice(*class)))));
                continue;
            }
        };
        match runs.last_mut() {
            Some((_, end)) if *end + 1 == first => *end = last,
            _ => runs.push((first, last)),
        }
    }
    if let Some(number) = &field.number {
        let show = |raw: u64| Value::Number(number.scaled(raw));
        entries.extend(runs.iter().map(|(first, last)| match last - first {
            0 => show(*first).to_string(),
            1 => join_list(&[show(*first).to_string(), show(*last).to_string()]),
            _ => message!("{first} to {last}", first = show(*first), last = show(*last)),
        }));
    }
    if entries.len() > MOST_LISTED {
        entries.splice(MOST_LISTED - 2..entries.len() - 1, ["…".to_owned()]);
    }
    let list = join_list(&entries);
    match split_unit(&field.name).1.filter(|_| list.ends_with(|last: char| last.is_ascii_digit())) {
        Some(unit) => format!("{list} {unit}"),
        None => list,
    }
}

fn describe_choice(value: &Value, token: &str) -> String {
    match value.as_text() {
        None => value.to_string(),
        Some(_) if token.is_empty() => message!("left out ({value})", value = value.words()),
        Some(text) if text.eq_ignore_ascii_case(token) => token.to_owned(),
        Some(_) => message!("{token} ({value})", token, value = value.words()),
    }
}
