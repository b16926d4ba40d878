//! Tells text from what only decodes as text, in which no code could be found.

use memchr::{memchr_iter, memmem};

use crate::partlist::{ErrorKind, Notice, location::Position};
use crate::{
    message::{message, phrase},
    rules::registry,
};

/// So many characters in a row, each with its zeros, are no padding of short fields.
const WIDE_CHARACTERS: usize = 4;

pub fn refuse(text: &str) -> Result<(), ErrorKind> {
    let bytes = text.as_bytes();
    let head = &bytes[..bytes.len().min(8192)];
    // Fixed-width exports pad with zeros, and logs hold escape codes.
    let controls = head.iter().filter(|byte| matches!(byte, 1..=8 | 14..=25 | 28..=30)).count();
    if controls > 2 && controls * 100 > head.len() {
        Err(ErrorKind::Unsupported(phrase!("this kind of binary file")))
    } else if memmem::find(bytes, &[0; 512]).is_some() {
        Err(ErrorKind::damaged(phrase!("a stretch of it is filled with zeros")))
    } else if memchr_iter(0, bytes).any(|zero| starts_wide_text(&bytes[zero.saturating_sub(1)..])) {
        let message = phrase!(
            "the file has zero bytes between its letters, as UTF-32 has, or UTF-16 that is mixed with or \
                       named as another encoding; save it as UTF-8"
        );
        Err(ErrorKind::Unreadable(message.into()))
    } else {
        Ok(())
    }
}

fn starts_wide_text(bytes: &[u8]) -> bool {
    let is_wide = |unit: &[u8]| unit[0].is_ascii_alphanumeric() && unit[1..].iter().all(|&byte| byte == 0);
    let has_width = |width| bytes.chunks_exact(width).take(WIDE_CHARACTERS).filter(|it| is_wide(it)).count();
    [2, 4].into_iter().any(|width| has_width(width) == WIDE_CHARACTERS)
}

/// Zeros at a cell's edge are padding. Those inside one may stand where text was.
pub fn zeros_inside_a_cell(text: &str, separator: Option<char>) -> Option<Notice> {
    let is_text = |c: char| c != '\0' && c != '"' && !c.is_whitespace() && Some(c) != separator;
    let is_inside =
        |&at: &usize| text[..at].ends_with(is_text) && text[at..].trim_start_matches('\0').starts_with(is_text);
    let at = memchr_iter(0, text.as_bytes()).find(is_inside)?;
    let message = message!("there are zero bytes inside the text, so some of it may be lost; export the file again");
    Some(Notice::new(registry::TEXT_GARBLED, message).at(Position::START.locate(text, at)))
}
