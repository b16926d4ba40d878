//! Holds the figures in a row's description, and in its columns of lengths, against its code.

use std::cell::LazyCell;

use crate::catalog::Figures;
use crate::grammar::fold::fold_character;
use crate::lint::codes::{Code, LENGTH_FIELDS};
use crate::message::message;
use crate::partlist::{Cell, Role, Row};
use crate::rules::{Diagnostic, registry};
use crate::words::{WordList, figures};

/// A field that descriptions repeat.
struct Topic {
    fields: &'static [&'static str],
    /// Figures that the same words may as well mean, by a part of their names.
    akin: &'static str,
    column: Role,
    words: &'static WordList,
    /// Words before those that give the figure to something else: `thread length`, `cable lead`.
    others: &'static WordList,
}

static TOPICS: [Topic; 3] = [
    Topic {
        fields: &["stroke_mm"],
        akin: "stroke",
        column: Role::Stroke,
        words: &figures::STROKE,
        others: &figures::STROKE_OF_ANOTHER,
    },
    Topic {
        fields: &["lead_mm"],
        akin: "lead",
        column: Role::Lead,
        words: &figures::LEAD,
        others: &figures::LEAD_OF_ANOTHER,
    },
    Topic {
        fields: &LENGTH_FIELDS,
        akin: "length",
        column: Role::Length,
        words: &figures::LENGTH,
        others: &figures::LENGTH_OF_ANOTHER,
    },
];

/// A finding for each figure that the row states and the code lacks: in a column, in the description, or beside the code.
/// Words are held against the code only if the row names no other that they could be about.
pub fn contradictions(row: &Row<'_>, own_cell: &Cell<'_>, code: &Code<'_>, is_the_only_code: bool) -> Vec<Diagnostic> {
    let Some(scheme) = code.scheme else { return Vec::new() };
    let described = row.get(Role::Description).map(Cell::text);
    let has_words = |text: &&str| text.contains(|it: char| it == ' ' || !it.is_ascii());
    let own_text = Some(own_cell.text()).filter(has_words).filter(|text| Some(*text) != described);
    let texts =
        [described, own_text].into_iter().flatten().filter(|text| is_the_only_code && text.contains(char::is_numeric));
    let figures = LazyCell::new(|| Figures::new(scheme, code.trusted_values()));
    let mut findings = Vec::new();
    for text in texts.map(normalised) {
        for topic in &TOPICS {
            let stated = figures_about(topic, &text);
            findings.extend(stated.first().and_then(|first| {
                let (field, coded) = topic.contradicted(&figures, &stated)?;
                Some(message!(
                    "the description gives the {field} as {stated} mm, and the code as {coded} mm",
                    field,
                    stated = first,
                    coded
                ))
            }));
        }
    }
    for (topic, stated) in TOPICS.iter().filter_map(|topic| Some((topic, row.millimetres(topic.column)?))) {
        // The column may be in metres without saying so, or give the length of all of the row's pieces.
        let readings = [stated, stated * 1_000.0, stated / row.quantity().total().unwrap_or(1.0)];
        let column =
            row.header().and_then(|header| Some(header.title(header.column(topic.column)?))).unwrap_or_default();
        findings.extend(topic.contradicted(&figures, &readings).map(|(field, coded)| {
            message!(
                "{column} gives the {field} as {stated} mm, and the code as {coded} mm",
                column,
                field,
                stated,
                coded
            )
        }));
    }
    let finding = |message| {
        registry::DESCRIPTION_MISMATCH.finding(message).with_help(message!("correct the one that is out of date"))
    };
    findings.into_iter().map(finding).collect()
}

impl Topic {
    /// The name of the code's field and its figure, if none of the `stated` figures is the code's.
    fn contradicted<'c>(&self, code: &Figures<'c>, stated: &[f64]) -> Option<(&'c str, f64)> {
        let field = &code.scheme.fields[self.fields.iter().find_map(|name| code.scheme.field_index(name))?];
        let coded = code.number(&field.name)?;
        let akin = code.scheme.specs.iter().filter(|spec| spec.name.contains(self.akin));
        let mut meant = akin.filter_map(|spec| code.number(&spec.name)).chain([coded]);
        (!meant.any(|figure| stated.iter().any(|stated| (stated - figure).abs() < 0.5)))
            .then_some((&field.label, coded))
    }
}

/// In lower case, with full-width characters and dashes as ASCII, and with plain single spaces.
fn normalised(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for character in text.chars() {
        let character = match character {
            '！'..='～' | '\u{2010}'..='\u{2015}' => char::from(fold_character(character)),
            space if space.is_whitespace() => ' ',
            other => other,
        };
        if character != ' ' || !plain.ends_with(' ') {
            plain.extend(character.to_lowercase());
        }
    }
    plain
}

/// The millimetres on either side of a topic's words. In `300 stroke 10 lead` only the code can tell which is meant.
fn figures_about(topic: &Topic, text: &str) -> Vec<f64> {
    let is_of_another = |before: &str| topic.others.strip_end(before.trim_end_matches([' ', '-'])).is_some();
    let mut figures = Vec::new();
    for place in topic.words.places(text) {
        let (before, after) = (&text[..place.start], &text[place.end..]);
        if starts_with_one_of(after.trim_start_matches([' ', '-']), &figures::COMPOUNDS) || is_of_another(before) {
            continue;
        }
        let following = figure_at_start(past_filler(after));
        let unit = before.trim_end().strip_suffix("mm");
        let ahead = unit.unwrap_or(before).trim_end();
        // In `cable 500 mm long` the figure is the cable's.
        let is_taken = is_of_another(ahead.trim_end_matches(is_of_a_figure));
        let preceding = figure_at_end(ahead).filter(|_| !is_taken && (unit.is_some() || following.is_some()));
        figures.extend(following.into_iter().chain(preceding));
    }
    figures
}

/// Skips what stands between a word and its figure, as in `stroke (mm): 400` and `stroke of 400`.
fn past_filler(text: &str) -> &str {
    let marks = [' ', ':', '=', '(', ')', '[', ']'];
    let text = text.trim_start_matches(marks);
    let rest = ["mm", "in mm", "/mm", "/ mm", "of "].iter().find_map(|filler| text.strip_prefix(filler));
    rest.unwrap_or(text).trim_start_matches(marks)
}

fn is_latin(character: char) -> bool {
    character.is_ascii_alphabetic()
}

/// Whether one of the words stands at the very start, with no comma or bracket before it.
fn starts_with_one_of(text: &str, words: &WordList) -> bool {
    !text.starts_with([',', ';', '(', '.', '/']) && words.strip_start(text).is_some()
}

fn figure_at_start(text: &str) -> Option<f64> {
    let rest = text.trim_start_matches(is_of_a_figure);
    // The unit of `4-6 weeks` stands after the range.
    let range_end = ["-", "~", "to "].iter().find_map(|mark| rest.trim_start().strip_prefix(mark));
    let range_end = range_end.map(str::trim_start).filter(|end| end.starts_with(is_of_a_figure));
    let unit = range_end.map_or(rest, |end| end.trim_start_matches(is_of_a_figure)).trim_start();
    figure(text[..text.len() - rest.len()].trim_end_matches([',', '.']))
        .filter(|_| !starts_with_one_of(unit, &figures::OTHER_UNITS))
}

fn figure_at_end(text: &str) -> Option<f64> {
    let rest = text.trim_end_matches(is_of_a_figure);
    figure(text[rest.len()..].trim_start_matches(',')).filter(|_| !rest.ends_with(is_latin))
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
