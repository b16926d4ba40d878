//! CSV, TSV, Markdown and plain text. The file is decoded once, and its rows are cut from it on demand.

mod answer;
mod binary;
mod dialect;
mod markup;
mod quotes;
mod rewrite;
mod split;

use encoding_rs::Encoding;
use memchr::memrchr2;

pub use self::rewrite::Edit;
use self::split::Dialect;
pub(crate) use self::split::Splitter;
pub(super) use self::split::has_table_rule;
use super::{
    ErrorKind, Notice,
    encoding::{self, Decoded},
    layout::Vocabulary,
    limits,
    location::Position,
};
use crate::{message::message, rules::registry};

#[derive(Debug)]
pub(super) struct TextFile {
    decoded: Decoded,
    dialect: Dialect,
    has_markup: bool,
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
                return Err(ErrorKind::Truncated(message!("the quotation mark at {place} is never closed", place)));
            }
            notices.extend(short_last_row(text, &dialect));
        }
        let has_markup = markup::may_be_in(text, dialect == Dialect::Markdown);
        Ok(Self { decoded, dialect, has_markup })
    }

    /// A file whose rows another reader has found, and which is kept for their places and for fixes.
    pub fn unsplit(decoded: Decoded) -> Self {
        Self { decoded, dialect: Dialect::Lines, has_markup: false }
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
        Splitter::new(self.text(), &self.dialect).with_markup(self.has_markup)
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
        let cause = |size| message!("a line holds more than {size} MiB", size);
        let end = memrchr2(b'\n', b'\r', window).ok_or_else(|| limits::too_large(limits::LINE_BYTES as u64, cause))?;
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
        let message = message!("the file ends in the middle of a row, so it may have been cut short");
        Notice::new(registry::LAST_ROW_SHORT, message).at(Position::START.locate(text, last))
    })
}
