//! Tells where a quoted cell ends.

use std::ops::Range;

use memchr::memchr;

pub enum Quoted {
    /// The cell does not start with a quotation mark, or the mark is part of its text.
    No,
    Closed {
        inside: Range<usize>,
        end: usize,
    },
    Unclosed,
}

#[inline]
pub fn quoted(text: &str, start: usize, separator: char) -> Quoted {
    let bytes = text.as_bytes();
    if !matches!(bytes.get(start), Some(b'"' | b' ')) {
        return Quoted::No;
    }
    let past_spaces = |at: usize| at + bytes[at..].iter().take_while(|&&byte| byte == b' ' && separator != ' ').count();
    let open = past_spaces(start);
    if bytes.get(open) != Some(&b'"') {
        return Quoted::No;
    }
    let mut at = open + 1;
    while let Some(close) = memchr(b'"', &bytes[at..]).map(|length| at + length) {
        if bytes.get(close + 1) == Some(&b'"') {
            at = close + 2;
            continue;
        }
        let end = past_spaces(close + 1);
        let ends_cell = end == bytes.len() || text[end..].starts_with([separator, '\n', '\r']);
        return if ends_cell { Quoted::Closed { inside: open + 1..close, end } } else { Quoted::No };
    }
    Quoted::Unclosed
}

/// The offset of a quotation mark that opens a cell which the file ends in.
pub fn unclosed_quote(text: &str, separator: char) -> Option<usize> {
    let mut at = 0;
    while let Some(mark) = memchr(b'"', &text.as_bytes()[at..]).map(|length| at + length) {
        let before = text[..mark].trim_end_matches(|c| c == ' ' && separator != ' ');
        at = mark + 1;
        if before.is_empty() || before.ends_with([separator, '\n', '\r']) {
            match quoted(text, mark, separator) {
                Quoted::Closed { end, .. } => at = end,
                Quoted::Unclosed => return Some(mark),
                Quoted::No => {}
            }
        }
    }
    None
}
