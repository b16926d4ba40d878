//! Shows a cell of a text file as a viewer would: entities decoded, markup gone, and struck text set apart.
//!
//! The cell remembers where each of its characters stands in the file, so that findings and fixes keep their places.

use std::borrow::Cow;

use memchr::{memchr2, memchr3};

use crate::partlist::{cell::Cell, entities, strike, tags};

const STRIKING_TAGS: [&str; 3] = ["s", "del", "strike"];
/// Any other word in angle brackets stays, since it may be a part's name or a blank to fill in.
const STYLING_TAGS: [&str; 12] =
    ["b", "strong", "i", "em", "u", "ins", "code", "span", "font", "mark", "small", "nobr"];
const LONGEST_TAG: usize = 300;

/// A quick test that lets nearly every file and cell pass untouched.
pub fn may_be_in(text: &str, is_markdown: bool) -> bool {
    let bytes = text.as_bytes();
    memchr3(b'&', b'~', b'<', bytes).is_some()
        || memchr2(0xCC, 0x1B, bytes).is_some()
        || is_markdown && memchr3(b'*', b'`', b'\\', bytes).is_some()
}

/// A character that shows, and the offset at which the cell writes it.
struct Shown {
    character: char,
    is_struck: bool,
    offset: usize,
}

/// Rewrites a cell that holds markup. False if no text is left.
pub fn apply(cell: &mut Cell<'_>, is_markdown: bool) -> bool {
    if !may_be_in(&cell.text, is_markdown) {
        return true;
    }
    let shown = shown(&cell.text, is_markdown);
    if shown.iter().map(|it| it.character).eq(cell.text.chars()) {
        return true;
    }
    let is_blank = |it: &&Shown| it.character.is_whitespace();
    let is_all_struck = shown.iter().filter(|it| !is_blank(it)).all(|it| it.is_struck);
    let (mut text, mut marked, mut shifts) = (String::new(), String::new(), Vec::new());
    for it in &shown {
        strike::push(&mut marked, it.character.encode_utf8(&mut [0; 4]), it.is_struck);
    }
    // A cell with doubled quotation marks is longer in the file than its text.
    let (mut counted, mut quotes) = (0, 0);
    for it in shown.iter().filter(|it| is_all_struck || !it.is_struck).skip_while(is_blank) {
        quotes += usize::from(cell.is_escaped()) * cell.text[counted..it.offset].matches('"').count();
        counted = it.offset;
        if shifts.last().is_none_or(|&(from, to)| to + text.len() - from != it.offset + quotes) {
            shifts.push((text.len(), it.offset + quotes));
        }
        text.push(it.character);
    }
    text.truncate(text.trim_end().len());
    cell.marks.indent = cell.marks.indent.saturating_add(shown.iter().take_while(is_blank).take(255).count() as u8);
    cell.marks.is_struck = is_all_struck;
    cell.text = Cow::Owned(text);
    cell.details_mut().shifts = shifts;
    if !is_all_struck {
        cell.details_mut().struck = strike::separate(&marked).1;
    }
    !cell.text.is_empty()
}

fn shown(text: &str, is_markdown: bool) -> Vec<Shown> {
    let mut shown: Vec<Shown> = Vec::with_capacity(text.len());
    // Which of Markdown's paired marks are open, and whether each open tag strikes.
    let (mut open_marks, mut open_tags) = ([false; 3], Vec::new());
    let last_marks = ["~~", "**", "`"].map(|mark| text.rfind(mark).unwrap_or(0));
    let mut offset = 0;
    while let Some(c) = text[offset..].chars().next() {
        let rest = &text[offset..];
        let (mut character, mut length) = (Some(c), c.len_utf8());
        let marks = &["~~", "**", "`"][..if is_markdown { 3 } else { 1 }];
        if let Some(kind) = marks.iter().position(|mark| rest.starts_with(mark)) {
            // Asterisks inside a word are part of a code, as in `LH25-**P53`.
            let starts_word = kind == 0 || shown.last().is_none_or(|it| it.is_struck || it.character.is_whitespace());
            if open_marks[kind] || starts_word && last_marks[kind] > offset + marks[kind].len() {
                let ends_word = !rest[marks[kind].len()..].starts_with(char::is_alphanumeric);
                if kind == 0 || !open_marks[kind] || ends_word {
                    open_marks[kind] ^= true;
                    (character, length) = (None, marks[kind].len());
                }
            }
        } else if let Some((meant, written)) = entities::at_start(rest) {
            (character, length) = (Some(meant), written);
        } else if let ([b'\\', escaped, ..], true) = (rest.as_bytes(), is_markdown)
            && escaped.is_ascii_punctuation()
        {
            (character, length) = (Some(char::from(*escaped)), 2);
        } else if let Some(colour) = rest.strip_prefix("\x1B[") {
            // A terminal's colour code.
            let after = colour.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').strip_prefix('m');
            (character, length) = after.map_or((character, length), |after| (None, rest.len() - after.len()));
        } else if c == '<' {
            let near = &rest[..rest.floor_char_boundary(LONGEST_TAG)];
            (character, length) = follow_tag(near, &mut open_tags).unwrap_or((character, length));
        }
        match (character, shown.last_mut()) {
            (Some(c), Some(last)) if strike::is_stroke(c) => last.is_struck = true,
            (Some(character), _) if !strike::is_stroke(character) => {
                shown.push(Shown { character, is_struck: open_marks[0] || open_tags.last() == Some(&true), offset });
            }
            _ => {}
        }
        offset += length;
    }
    shown
}

/// What the tag or comment that `text` starts with shows, and its length. `None` if it is not known.
fn follow_tag(text: &str, open_tags: &mut Vec<bool>) -> Option<(Option<char>, usize)> {
    if text.starts_with("<!--") {
        return Some((None, text.find("-->")? + 3));
    }
    let (tag, rest) = tags::tag_at_start(text)?;
    let (name, length) = (tag.name.as_str(), text.len() - rest.len());
    if name == "br" {
        return Some((Some('\n'), length));
    }
    let strikes = STRIKING_TAGS.contains(&name);
    (strikes || STYLING_TAGS.contains(&name)).then_some(())?;
    if !tag.closes {
        let by_style = tag.attribute("style").is_some_and(|style| style.contains("line-through"));
        open_tags.push(strikes || by_style || open_tags.last() == Some(&true));
    } else if !tag.opens {
        open_tags.pop();
    }
    Some((None, length))
}
