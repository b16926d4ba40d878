//! Holds the figures that a row states, in its description or in columns of their own, against its code.

use crate::catalog::{Figures, SchemeKind};
use crate::grammar::fold::fold_character;
use crate::lint::codes::Code;
use crate::lint::find::{length, words_for};
use crate::message::{message, phrase};
use crate::partlist::{Cell, Role, Row};
use crate::rules::{Diagnostic, registry};
use crate::words::{WordList, figures, units};

/// A field that rows repeat.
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
        fields: &[STROKE],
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
        fields: &["rail_length_mm", "length_mm"],
        akin: "length",
        column: Role::Length,
        words: &figures::LENGTH,
        others: &figures::LENGTH_OF_ANOTHER,
    },
];

const STROKE: &str = "stroke_mm";

/// The units of a length, each with its millimetres.
static UNITS: [(&WordList, f64); 5] = [
    (&units::MILLIMETRES, 1.0),
    (&units::CENTIMETRES, 10.0),
    (&units::METRES, 1_000.0),
    (&units::INCHES, 25.4),
    (&units::FEET, 304.8),
];

/// A figure in inches or feet is rounded, so it may be off by this share.
const ROUNDING: f64 = 0.01;

/// What a code says about a topic.
struct Coded<'f, 'c> {
    figures: &'f Figures<'c>,
    label: &'c str,
    millimetres: f64,
    /// The code has a rail length, and this stroke follows from it. A row may well ask for less.
    is_the_most: bool,
    akin: &'static str,
}

impl Topic {
    fn in_code<'f, 'c>(&self, code: &'f Figures<'c>) -> Option<Coded<'f, 'c>> {
        let scheme = code.scheme;
        let (label, millimetres, is_the_most) = match self.fields.iter().find_map(|name| scheme.field_index(name)) {
            Some(field) => (&*scheme.fields[field].label, code.number(&scheme.fields[field].name)?, false),
            None if self.column == Role::Stroke => (phrase!("stroke"), code.number(STROKE)?, true),
            None => return None,
        };
        Some(Coded { figures: code, label, millimetres, is_the_most, akin: self.akin })
    }
}

impl Coded<'_, '_> {
    fn agrees_with(&self, stated: f64, tolerance: f64) -> bool {
        let is_equal = |figure: f64| (figure - stated).abs() <= figure * tolerance + 1e-6;
        let akin = self.figures.scheme.specs.iter().filter(|spec| spec.name.contains(self.akin));
        is_equal(self.millimetres)
            || self.is_the_most && stated <= self.millimetres.ceil()
            || akin.filter_map(|spec| self.figures.number(&spec.name)).any(is_equal)
    }
}

/// A finding for each column of lengths, strokes or leads whose figure the code lacks.
pub fn contradicting_columns(row: &Row<'_>, code: &Code<'_>) -> Vec<Diagnostic> {
    let contradiction = |topic: &Topic| {
        let cell = row.get(topic.column).filter(|cell| !cell.is_struck())?;
        let heading = row.header()?.name(cell.column())?;
        let written = cell.shown().unwrap_or(cell.text()).trim();
        let text = normalised(written);
        let rest = text.trim_start_matches(is_of_a_figure);
        let digits = &text[..text.len() - rest.len()];
        let stated = figure(digits).filter(|stated| *stated > 0.0)?;
        let sizes = unit_sizes(rest, heading)?;
        let figures = Figures::new(code.scheme()?, code.trusted_values());
        let coded = topic.in_code(&figures)?;
        // A cutting list has the length of all its pieces together.
        let pieces = row.quantity().total().filter(|_| topic.column == Role::Length).unwrap_or(1.0);
        let agrees = |size: &f64| {
            let tolerance = if size.fract() == 0.0 { 0.0 } else { ROUNDING };
            // `1.200` is 1200 in millimetres, but 1.2 in metres.
            let stated = if *size > 10.0 { digits.replace(',', ".").parse().unwrap_or(stated) } else { stated };
            coded.agrees_with(stated * size, tolerance) || coded.agrees_with(stated * size / pieces, tolerance)
        };
        let message = || {
            message!(
                "the column `{heading}` has {stated}, and the code gives the {field} as {coded} mm",
                heading = heading,
                stated = written,
                field = coded.label,
                coded = coded.millimetres
            )
        };
        // With no unit given, a stroke that only has to be reached is in millimetres.
        let sizes = if coded.is_the_most { &sizes[..1] } else { &sizes[..] };
        (!sizes.iter().any(agrees)).then(|| mismatch(message()))
    };
    TOPICS.iter().filter_map(contradiction).collect()
}

/// The millimetres that a figure's unit may have, by what follows the figure or else by its heading. `None` if other
/// words follow it, as in `400-500` or `400 min`.
fn unit_sizes(after_the_figure: &str, heading: &str) -> Option<Vec<f64>> {
    if !after_the_figure.trim().is_empty() {
        return UNITS.iter().find(|(unit, _)| unit.has(after_the_figure)).map(|(_, size)| vec![*size]);
    }
    Some(match UNITS.iter().find(|(unit, _)| unit.occurs_in(heading)) {
        Some((_, size)) => vec![*size],
        // Centimetres are left out, since 60 beside a code of 600 mm is more likely a slip.
        None => vec![1.0, 1_000.0, 25.4],
    })
}

/// A finding for each figure that the row's description, or the rest of the code's own cell, states and the code lacks.
pub fn contradictions(row: &Row<'_>, own_cell: &Cell<'_>, code: &Code<'_>) -> Vec<Diagnostic> {
    let Some(scheme) = code.scheme() else { return Vec::new() };
    let described = row.get(Role::Description).map(Cell::text);
    let own_text = Some(own_cell.text()).filter(|text| own_cell.has_words() && Some(*text) != described);
    let mut findings = Vec::new();
    for text in [described, own_text].into_iter().flatten().filter(|text| text.contains(char::is_numeric)) {
        findings.extend(contradictions_in(text, &Figures::new(scheme, code.trusted_values())));
    }
    findings
}

fn contradictions_in(description: &str, code: &Figures<'_>) -> Vec<Diagnostic> {
    let text = normalised(description);
    let contradiction = |topic: &Topic| {
        let mut stated = figures_about(topic, &text);
        // In `Actuator 400 mm` the figure may be the stroke, but in `Rail 400 mm` it is the length.
        if stated.is_empty() && topic.column == Role::Length && code.scheme.info.kind != Some(SchemeKind::Actuator) {
            stated.extend(length::described(&text, &words_for(code.scheme)).map(f64::from));
        }
        let (first, coded) = (*stated.first()?, topic.in_code(code)?);
        let message = || {
            message!(
                "the description gives the {field} as {stated} mm, and the code as {coded} mm",
                field = coded.label,
                stated = first,
                coded = coded.millimetres
            )
        };
        (!stated.iter().any(|stated| coded.agrees_with(*stated, 0.0))).then(|| mismatch(message()))
    };
    TOPICS.iter().filter_map(contradiction).collect()
}

fn mismatch(message: String) -> Diagnostic {
    registry::DESCRIPTION_MISMATCH.finding(message).with_help(message!("correct the one that is out of date"))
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
        match character {
            ' ' if plain.ends_with(' ') => {}
            '\0'..='\x7f' => plain.push(character.to_ascii_lowercase()),
            _ => plain.extend(character.to_lowercase()),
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
