//! CSV, TSV, Markdown and plain text. The file is decoded once, and its rows are cut from it on demand.

mod binary;
mod dialect;
mod quotes;
mod rewrite;
mod split;

use encoding_rs::Encoding;
use memchr::memrchr2;

use self::dialect::Dialect;
pub(super) use self::dialect::has_table_rule;
pub use self::rewrite::Edit;
pub(crate) use self::split::Splitter;
use super::{
    ErrorKind, Gravity, Notice,
    encoding::{self, Decoded},
    layout::Vocabulary,
    limits,
    location::Position,
};

#[derive(Debug)]
pub(super) struct TextFile {
    decoded: Decoded,
    dialect: Dialect,
}

impl TextFile {
    pub fn read(decoded: Decoded, vocabulary: &Vocabulary, notices: &mut Vec<Notice>) -> Result<Self, ErrorKind> {
        let text = decoded.text.as_str();
        refuse_long_lines(text)?;
        let (dialect, has_header) = dialect::detect(text, vocabulary);
        let separator = match dialect {
            Dialect::Separated(separator) => Some(separator),
            Dialect::Markdown => Some('|'),
            Dialect::Aligned(_) | Dialect::Lines => None,
        };
        notices.extend(binary::zeros_inside_a_cell(text, separator));
        if let (Dialect::Separated(separator), true) = (&dialect, has_header) {
            if let Some(offset) = quotes::unclosed_quote(text, *separator) {
                let place = Position::START.locate(text, offset);
                return Err(ErrorKind::Truncated(format!("the quotation mark at {place} is never closed")));
            }
            notices.extend(short_last_row(text, &dialect));
        }
        Ok(Self { decoded, dialect })
    }

    pub fn text(&self) -> &str {
        &self.decoded.text
    }

    pub fn encoding(&self) -> &'static Encoding {
        self.decoded.encoding
    }

    pub fn is_table(&self) -> bool {
        self.dialect != Dialect::Lines
    }

    pub fn splitter(&self) -> Splitter<'_> {
        Splitter::new(self.text(), &self.dialect)
    }
}

/// The characters of a file, unless they show that it is no text.
pub(super) fn decode(
    bytes: Vec<u8>,
    encoding: Option<&'static Encoding>,
    notices: &mut Vec<Notice>,
) -> Result<Decoded, ErrorKind> {
    let decoded = encoding::decode(bytes, encoding, notices)?;
    binary::refuse(&decoded.text)?;
    Ok(decoded)
}

fn refuse_long_lines(text: &str) -> Result<(), ErrorKind> {
    let mut rest = text.as_bytes();
    while let Some(window) = rest.get(..=limits::LINE_BYTES) {
        let end = memrchr2(b'\n', b'\r', window).ok_or(limits::too_large("a line holds", limits::LINE_BYTES as u64))?;
        rest = &rest[end + 1..];
    }
    Ok(())
}

/// The only trace that a cut leaves in a text file: a last row that is short and has no line end.
fn short_last_row(text: &str, dialect: &Dialect) -> Option<Notice> {
    let last = text.rfind(['\n', '\r'])? + 1;
    let before = text[..last].trim_end_matches(['\n', '\r']).rsplit(['\n', '\r']).next()?;
    let width = |line| Splitter::new(line, dialect).fill(&mut Vec::new())?.width;
    (width(&text[last..])? < width(before)?).then(|| {
        let message = "the file ends in the middle of a row, so it may have been cut short";
        Notice::new("last-row-short", Gravity::Warning, message).at(Position::START.locate(text, last))
    })
}

/// The text without its padding, and the length of the padding before it.
#[inline]
pub(super) fn trim(text: &str) -> (usize, &str) {
    let bytes = text.as_bytes();
    if bytes.first().is_some_and(u8::is_ascii_graphic) && bytes.last().is_some_and(u8::is_ascii_graphic) {
        return (0, text);
    }
    let is_padding = |c: char| c.is_whitespace() || matches!(c, '\0' | '\x1a' | '\u{200B}' | '\u{FEFF}');
    let rest = text.trim_start_matches(is_padding);
    (text.len() - rest.len(), rest.trim_end_matches(is_padding))
}
