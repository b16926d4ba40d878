//! Struck text on its way from a reader to a cell.
//!
//! Each format has its own way to strike text out. All readers turn it into the way of plain text, a combining
//! stroke after each character, so that the text can be cut, wrapped and joined like any other string. The strokes
//! are taken out again when a cell is made.

use std::borrow::Cow;

const STROKE: char = '\u{336}';

/// Whether a character strikes out the one before it.
pub fn is_stroke(c: char) -> bool {
    matches!(c, '\u{335}' | STROKE)
}

pub fn has_strokes(text: &str) -> bool {
    // Both strokes begin with this byte.
    text.as_bytes().contains(&0xCC) && text.contains(is_stroke)
}

/// Appends `text`, struck out or not.
pub fn push(to: &mut String, text: &str, is_struck: bool) {
    if !is_struck {
        return to.push_str(text);
    }
    for c in text.chars().filter(|&c| !is_stroke(c)) {
        to.push(c);
        to.extend((!c.is_whitespace()).then_some(STROKE));
    }
}

/// The characters of a text, each with whether it is struck out.
pub fn characters(text: &str) -> impl Iterator<Item = (char, bool)> {
    let mut all = text.chars().peekable();
    std::iter::from_fn(move || Some((all.find(|&c| !is_stroke(c))?, all.peek().is_some_and(|&c| is_stroke(c)))))
}

/// The text as it would read if nothing were struck out.
pub fn unstruck(text: &str) -> Cow<'_, str> {
    if has_strokes(text) { text.replace(is_stroke, "").into() } else { text.into() }
}

/// The live text and the struck text of a string, each trimmed.
pub fn separate(text: &str) -> (String, String) {
    let (mut live, mut struck, mut was_struck) = (String::new(), String::new(), false);
    for (c, is_struck) in characters(text) {
        if c.is_whitespace() {
            struck.extend(was_struck.then_some(c));
            // `A old B` leaves one space between `A` and `B`.
            live.extend((!(was_struck && live.ends_with(char::is_whitespace))).then_some(c));
            continue;
        }
        if was_struck && !is_struck && !struck.ends_with(char::is_whitespace) {
            struck.push(' ');
        }
        if is_struck { &mut struck } else { &mut live }.push(c);
        was_struck = is_struck;
    }
    (live.trim().to_owned(), struck.trim().to_owned())
}
