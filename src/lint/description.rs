//! Holds the figures in a row's description against its code.

use super::rule;
use crate::catalog::Figures;
use crate::grammar::fold::fold_character;
use crate::rules::{Diagnostic, Severity};

/// A field that descriptions repeat.
struct Topic {
    fields: &'static [&'static str],
    /// Figures that the same words may as well mean, by a part of their names.
    akin: &'static str,
    words: &'static [&'static str],
}

const TOPICS: [Topic; 3] = [
    Topic { fields: &["stroke_mm"], akin: "stroke", words: &["stroke", "hub", "行程", "ストロ-ク"] },
    Topic { fields: &["lead_mm"], akin: "lead", words: &["lead", "steigung", "导程", "導程", "リ-ド"] },
    Topic {
        fields: &["rail_length_mm", "length_mm"],
        akin: "length",
        words: &["length", "long", "länge", "长度", "長度", "全长", "全長", "長さ", "l="],
    },
];

/// Whether a text is worth holding against a code.
pub fn may_state_a_figure(text: &str) -> bool {
    text.chars().any(char::is_numeric)
}

/// A finding for each figure that `description` states and the code does not have.
pub fn contradictions(description: &str, code: &Figures<'_>) -> Vec<Diagnostic> {
    let text = normalised(description);
    let contradiction = |topic: &Topic| {
        let stated: Vec<f64> = topic.words.iter().flat_map(|word| figures_beside(word, &text)).collect();
        let first = *stated.first()?;
        let field = topic.fields.iter().find_map(|name| code.scheme.field_index(name))?;
        let field = &code.scheme.fields[field];
        let coded = code.number(&field.name)?;
        let akin = code.scheme.specs.iter().filter(|spec| spec.name.contains(topic.akin));
        let mut meant = akin.filter_map(|spec| code.number(&spec.name)).chain([coded]);
        let message = format!("the description gives the {} as {first} mm, and the code as {coded} mm", field.label);
        let finding = Diagnostic::new(rule::DESCRIPTION_MISMATCH, Severity::Warning, message);
        (!meant.any(|figure| stated.contains(&figure)))
            .then(|| finding.with_help("correct the one that is out of date".to_owned()))
    };
    TOPICS.iter().filter_map(contradiction).collect()
}

/// In lower case, with full-width characters and dashes as ASCII.
fn normalised(text: &str) -> String {
    let narrow = |character: char| match character {
        '！'..='～' | 'ー' => char::from(fold_character(character)),
        other => other,
    };
    text.chars().map(narrow).flat_map(char::to_lowercase).collect()
}

/// The millimetres on either side of `word`. In `300 stroke 10 lead` only the code can tell which is meant.
fn figures_beside(word: &str, text: &str) -> Vec<f64> {
    let mut figures = Vec::new();
    for (at, _) in text.match_indices(word) {
        let (before, after) = (&text[..at], &text[at + word.len()..]);
        let is_latin = |character: char| character.is_ascii_alphabetic();
        let is_in_a_word = word.starts_with(is_latin) && before.ends_with(is_latin) && !before.ends_with("mm");
        // A lead screw is a kind of screw.
        let goes_on = after.starts_with(is_latin) || after.trim_start_matches([' ', '-']).starts_with("screw");
        if !is_in_a_word && !goes_on {
            let following = figure_at_start(after.trim_start_matches([' ', ':', '=', '(']));
            let unit = before.trim_end().strip_suffix("mm");
            let preceding =
                figure_at_end(unit.unwrap_or(before).trim_end()).filter(|_| unit.is_some() || following.is_some());
            figures.extend(following.into_iter().chain(preceding));
        }
    }
    figures
}

fn figure_at_start(text: &str) -> Option<f64> {
    let rest = text.trim_start_matches(is_of_a_figure);
    let unit: String =
        rest.trim_start().chars().take_while(|next| next.is_ascii_alphabetic() || "\"米".contains(*next)).collect();
    let is_another_unit = ["m", "cm", "in", "inch", "ft", "\"", "米", "x"].contains(&unit.as_str());
    figure(text[..text.len() - rest.len()].trim_end_matches([',', '.'])).filter(|_| !is_another_unit)
}

fn figure_at_end(text: &str) -> Option<f64> {
    let rest = text.trim_end_matches(is_of_a_figure);
    figure(text[rest.len()..].trim_start_matches(','))
        .filter(|_| !rest.ends_with(|last: char| last.is_ascii_alphabetic()))
}

fn is_of_a_figure(character: char) -> bool {
    character.is_ascii_digit() || matches!(character, '.' | ',')
}

/// No catalogue figure has three decimals, so a mark before three digits parts thousands.
fn figure(text: &str) -> Option<f64> {
    match text.split_once(['.', ',']) {
        Some((thousands, rest)) if rest.len() == 3 => format!("{thousands}{rest}").parse().ok(),
        _ => text.replace(',', ".").parse().ok(),
    }
}
