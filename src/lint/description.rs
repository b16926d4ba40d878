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
    /// Words that, standing first, give the figure to something else: `thread length`, `cable lead`.
    others: &'static str,
}

const TOPICS: [Topic; 3] = [
    Topic {
        fields: &["stroke_mm"],
        akin: "stroke",
        words: &[
            "stroke",
            "stroke length",
            "travel",
            "travel length",
            "travel distance",
            "st=",
            "hub",
            "hublänge",
            "hublaenge",
            "hubweg",
            "nutzhub",
            "verfahrweg",
            "行程",
            "行程长度",
            "行程長度",
            "ストロ-ク",
            "ストロ-ク長",
            "ストロ-ク長さ",
        ],
        others: "over used working required cylinder gripper 气缸 氣缸 工作 使用",
    },
    Topic {
        fields: &["lead_mm"],
        akin: "lead",
        words: &["lead", "steigung", "spindelsteigung", "导程", "導程", "リ-ド"],
        others: "cable wire flying motor sensor switch encoder power earth delivery ケ-ブル",
    },
    Topic {
        fields: &["rail_length_mm", "length_mm"],
        akin: "length",
        words: &[
            "length",
            "long",
            "länge",
            "gesamtlänge",
            "schienenlänge",
            "长度",
            "長度",
            "全长",
            "全長",
            "長さ",
            "l=",
        ],
        others: "thread threaded effective usable useful working stroke travel journal end keyway cable wire lead \
                 gewinde kabel 螺纹 螺紋 螺纹部分 有效 行程 轴端 軸端 线 線 电缆 電纜 ねじ部 ネジ部 有効 ストロ-ク ケ-ブル",
    },
];

/// Words that, standing next, make a topic's word part of another term: `lead screw`, `lead time`.
const COMPOUNDS: &str = "screw screws time times wire cable free speed 線 タイム";
/// A figure in one of these is no number of millimetres.
const OTHER_UNITS: &str = "m cm in inch inches ft \" x % mm/s mm/sec mm/min m/s m/min km kg s sec day days wk wks \
                           week weeks month months working business 米 天 日 周 週 个月 ヶ月";

/// Whether a text is worth holding against a code.
pub fn may_state_a_figure(text: &str) -> bool {
    text.chars().any(char::is_numeric)
}

/// A finding for each figure that `description` states and the code does not have.
pub fn contradictions(description: &str, code: &Figures<'_>) -> Vec<Diagnostic> {
    let text = normalised(description);
    let contradiction = |topic: &Topic| {
        let stated: Vec<f64> = topic.words.iter().flat_map(|word| figures_beside(word, topic, &text)).collect();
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

/// In lower case, with full-width characters and dashes as ASCII, plain single spaces, and none before `=`.
fn normalised(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for character in text.chars() {
        let character = match character {
            '！'..='～' | 'ー' | '\u{2010}'..='\u{2015}' => char::from(fold_character(character)),
            space if space.is_whitespace() => ' ',
            other => other,
        };
        if matches!(character, ' ' | '=') && plain.ends_with(' ') {
            plain.pop();
        }
        plain.extend(character.to_lowercase());
    }
    plain
}

/// The millimetres on either side of `word`. In `300 stroke 10 lead` only the code can tell which is meant.
fn figures_beside(word: &str, topic: &Topic, text: &str) -> Vec<f64> {
    let mut figures = Vec::new();
    // Setting up a search costs more than this test, and most words are absent.
    if !text.contains(word) {
        return figures;
    }
    for (at, _) in text.match_indices(word) {
        let (before, after) = (&text[..at], &text[at + word.len()..]);
        let is_in_a_word = word.starts_with(is_latin) && before.ends_with(is_latin) && !before.ends_with("mm");
        let goes_on =
            after.starts_with(is_latin) || starts_with_one_of(after.trim_start_matches([' ', '-']), COMPOUNDS);
        if is_in_a_word || goes_on || ends_with_one_of(before, topic.others) {
            continue;
        }
        let following = figure_at_start(past_filler(after));
        let unit = before.trim_end().strip_suffix("mm");
        let ahead = unit.unwrap_or(before).trim_end();
        // In `cable 500 mm long` the figure is the cable's.
        let is_taken = ends_with_one_of(ahead.trim_end_matches(is_of_a_figure), topic.others);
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

fn starts_with_one_of(text: &str, words: &str) -> bool {
    let starts = |word: &str| {
        text.strip_prefix(word).is_some_and(|rest| !(word.ends_with(is_latin) && rest.starts_with(is_latin)))
    };
    words.split(' ').any(starts)
}

fn ends_with_one_of(text: &str, words: &str) -> bool {
    let text = text.trim_end_matches([' ', '-']);
    let ends = |word: &str| {
        text.strip_suffix(word).is_some_and(|rest| !(word.starts_with(is_latin) && rest.ends_with(is_latin)))
    };
    words.split(' ').any(ends)
}

fn figure_at_start(text: &str) -> Option<f64> {
    let rest = text.trim_start_matches(is_of_a_figure);
    // The unit of `4-6 weeks` stands after the range.
    let range_end = ["-", "~", "to "].iter().find_map(|mark| rest.trim_start().strip_prefix(mark));
    let range_end = range_end.map(str::trim_start).filter(|end| end.starts_with(is_of_a_figure));
    let unit = range_end.map_or(rest, |end| end.trim_start_matches(is_of_a_figure)).trim_start();
    figure(text[..text.len() - rest.len()].trim_end_matches([',', '.']))
        .filter(|_| !starts_with_one_of(unit, OTHER_UNITS))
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
