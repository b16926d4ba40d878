//! Collects every text that needs a translation.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fs;

use proc_macro2::{TokenStream, TokenTree};
use serde_json::Value as Json;

use crate::catalog::{Catalog, Scheme};
use crate::grammar::{Value, figure_words, name_words};

/// Each English text, with the first place that uses it.
pub type Texts = BTreeMap<String, String>;

fn add(texts: &mut Texts, text: &str, place: &str) {
    if !text.is_empty() {
        texts.entry(text.to_owned()).or_insert_with(|| place.to_owned());
    }
}

/// The path and the content of each file with this ending.
fn files(folder: &str, ending: &str) -> Vec<(String, String)> {
    let walk = ignore::WalkBuilder::new(folder).sort_by_file_path(Ord::cmp).build();
    let paths = walk.map(|entry| entry.unwrap().path().to_string_lossy().replace('\\', "/"));
    paths.filter(|path| path.ends_with(ending)).map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

/// The texts of the macros in `message.rs`, the help of the command, and the explanations of the rules.
pub fn of_program() -> Texts {
    let mut texts = Texts::new();
    for (path, source) in files("src", ".rs") {
        for text in marked_literals(source.parse().unwrap()) {
            let has_format =
                text.replace("{{", "").split('{').skip(1).any(|hole| hole.split('}').next().unwrap().contains(':'));
            assert!(!has_format, "{path}: a hole is a bare name, so format the argument of `{text}` instead");
            add(&mut texts, &text, &path);
        }
    }
    for rule in Catalog::builtin().rules() {
        [&*rule.explanation].into_iter().chain(rule.story).for_each(|text| add(&mut texts, text, "docs/rules.md"));
    }
    let texts = RefCell::new(texts);
    crate::cli::language::reworded(crate::cli::definition(), &|text| {
        add(&mut texts.borrow_mut(), text, "src/cli");
        text.to_owned()
    });
    texts.into_inner()
}

fn marked_literals(source: TokenStream) -> Vec<String> {
    let tokens: Vec<_> = source.into_iter().collect();
    let mut found = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        if let [.., TokenTree::Ident(name), TokenTree::Punct(bang)] = &tokens[..at]
            && bang.as_char() == '!'
            && ["message", "phrase", "english"].iter().any(|marker| name == marker)
            && let Some(first @ TokenTree::Literal(_)) = group.stream().into_iter().next()
        {
            found.push(syn::parse2::<syn::LitStr>(first.into()).unwrap().value());
        }
        found.extend(marked_literals(group.stream()));
    }
    found
}

/// The first argument of each `t(…)` and `english(…)`, which is a literal in double quotes.
pub fn of_page() -> Texts {
    let mut texts = Texts::new();
    for (path, source) in files("web", ".js") {
        for (at, _) in source.match_indices('(') {
            let function = source[..at].rsplit(|character: char| !character.is_alphanumeric()).next();
            let argument = source[at + 1..].trim_start();
            if matches!(function, Some("t" | "english")) && argument.starts_with('"') {
                let literal = serde_json::Deserializer::from_str(argument).into_iter::<String>().next();
                add(&mut texts, &literal.unwrap().unwrap(), &path);
            }
        }
    }
    texts
}

/// The phrases of the built-in catalogues, and the names and values that are shown as words.
pub fn of_catalogues() -> Texts {
    let (catalog, mut texts) = (Catalog::builtin(), Texts::new());
    for scheme in catalog.all() {
        let place = |part: &str| format!("{}/{part}", scheme.name());
        add(&mut texts, &scheme.info.title, &place("title"));
        for field in &scheme.fields {
            let place = place(&format!("fields/{}", field.name));
            add(&mut texts, &figure_words(&field.name), &place);
            add_phrases(&mut texts, &field.name, &serde_json::to_value(field).unwrap(), &place);
            field
                .class_ids()
                .filter_map(|id| field.class_value(id))
                .for_each(|value| add_words(&mut texts, &value, &place));
        }
        for (part, json) in serde_json::to_value(scheme).unwrap().as_object().unwrap() {
            add_phrases(&mut texts, part, json, &place(part));
        }
        scheme.roles.iter().for_each(|role| add(&mut texts, &name_words(&role.name), &place("roles")));
        add_specs(&mut texts, scheme);
        scheme.seller_names().for_each(|name| add_words(&mut texts, name, &place("sellers")));
    }
    for maker in catalog.makers() {
        if maker.many_sellers {
            add(&mut texts, &maker.maker, &format!("{}/maker", maker.maker.to_lowercase()));
        }
        let notes = maker.not_covered.iter().filter_map(|series| series.note.as_deref());
        notes.for_each(|note| add(&mut texts, note, &format!("{}/not_covered", maker.maker.to_lowercase())));
    }
    texts
}

fn add_specs(texts: &mut Texts, scheme: &Scheme) {
    // `cross` names the options that it compares, although `explain` does not show their specs.
    for name in scheme.mounting.iter().flat_map(|mounting| mounting.figures()).filter_map(|it| it.strip_prefix('_')) {
        add(texts, &figure_words(name), &format!("{}/mounting", scheme.name()));
    }
    for spec in &scheme.specs {
        let place = format!("{}/specs/{}", scheme.name(), spec.name);
        if !spec.name.starts_with('_') {
            add(texts, &figure_words(&spec.name), &place);
        }
        spec.tabled(&scheme.tables).for_each(|value| add_words(texts, value, &place));
    }
}

/// A value has words if it is a range, or has three small letters in a row, which no code or size such as `M5x12` has.
fn add_words(texts: &mut Texts, value: &Value, place: &str) {
    let are_small = |letters: &[u8]| letters.iter().all(u8::is_ascii_lowercase);
    let has_words = |text: &&str| text.contains(" to ") || text.as_bytes().windows(3).any(are_small);
    value.members().iter().filter_map(Value::as_text).filter(has_words).for_each(|text| add(texts, text, place));
}

/// Every `Phrase` within something that was serialised under this key.
fn add_phrases(texts: &mut Texts, key: &str, json: &Json, place: &str) {
    match json {
        // A meaning may be only a code, such as that of a motor.
        Json::String(text) if key == "english" && text.contains(char::is_lowercase) => add(texts, text, place),
        Json::Object(keys) => keys.iter().for_each(|(key, inner)| add_phrases(texts, key, inner, place)),
        Json::Array(items) => items.iter().for_each(|inner| add_phrases(texts, key, inner, place)),
        _ => {}
    }
}
