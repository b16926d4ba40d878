//! Clears a cell of links, and of the marks that stand for a space or a times sign. Every byte keeps its offset.

use std::ops::Range;

/// CAD names have `_` for a space, Markdown has `\` before `*` and `_`, and sizes are written `L=600` and `8*10`.
pub fn plain(cell: &str) -> String {
    let (mut text, mut rest) = (String::with_capacity(cell.len()), cell);
    while !rest.is_empty() {
        let link = next_link(rest).unwrap_or(rest.len()..rest.len());
        for (at, character) in rest[..link.start].char_indices() {
            let is_digit = |character: char| character.is_ascii_digit();
            text.push(match character {
                '_' | '=' | '\\' => ' ',
                ',' | '(' if begins_with_a_length(&rest[at + 1..]) => ' ',
                '*' if rest[..at].ends_with(is_digit) && rest[at + 1..].starts_with(is_digit) => 'x',
                other => other,
            });
        }
        text.extend(std::iter::repeat_n('|', link.len()));
        rest = &rest[link.end..];
    }
    text
}

/// As in `AX1605, 600 mm`.
fn begins_with_a_length(text: &str) -> bool {
    let figure = text.trim_start_matches([' ', 'L', '=']);
    let unit = figure.trim_start_matches(|character: char| character.is_ascii_digit());
    figure.len() - unit.len() >= 3 && unit.trim_start().starts_with("mm")
}

/// A seller's link often names another part than the one that it sells.
fn next_link(text: &str) -> Option<Range<usize>> {
    let marks_a_link = |at: &usize| {
        let rest = &text.as_bytes()[*at..];
        let domain = rest.iter().skip(1).take(4).take_while(|byte| byte.is_ascii_lowercase()).count();
        let ends_a_host = rest[0] == b'.' && (2..=3).contains(&domain) && rest.get(domain + 1) == Some(&b'/');
        ends_a_host || rest.starts_with(b"://") || rest.starts_with(b"www.")
    };
    let mark = (0..text.len()).find(marks_a_link)?;
    let is_of_host = |character: char| character.is_ascii_alphanumeric() || matches!(character, '.' | '-');
    let length = text[mark..].find(|character: char| !character.is_ascii_graphic() || "\")>]|".contains(character));
    Some(text[..mark].trim_end_matches(is_of_host).len()..length.map_or(text.len(), |length| mark + length))
}
