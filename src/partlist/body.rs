//! Opens a file with the reader that its content calls for.

use encoding_rs::Encoding;

use super::{
    ErrorKind, Format, Notice,
    guard::guarded,
    header::Vocabulary,
    stored::{Contents, StoredList},
    text::{self, TextFile},
};

#[derive(Debug)]
pub(super) enum Body {
    Text(TextFile),
    Stored(Vec<StoredList>),
}

impl Body {
    pub fn read(
        bytes: Vec<u8>,
        encoding: Option<&'static Encoding>,
        vocabulary: &Vocabulary,
        notices: &mut Vec<Notice>,
    ) -> Result<(Format, Self), ErrorKind> {
        let format = Format::of(&bytes)?;
        if format != Format::Text {
            let contents = guarded(|| read_stored(format, bytes, encoding, vocabulary))?;
            return Ok((format, Self::stored(contents, notices)));
        }
        let decoded = text::decode(bytes, encoding, notices)?;
        #[cfg(feature = "spreadsheet")]
        if super::spreadsheet::markup::holds_tables(&decoded.text) {
            let contents = super::spreadsheet::markup::read(&decoded.text)?;
            return Ok((Format::Spreadsheet, Self::stored(contents, notices)));
        }
        Ok((format, Self::Text(TextFile::read(decoded, vocabulary, notices)?)))
    }

    fn stored(mut contents: Contents, notices: &mut Vec<Notice>) -> Self {
        contents.lists.retain(|list| !list.rows.is_empty());
        notices.extend(contents.notices);
        Self::Stored(contents.lists)
    }
}

#[allow(unused_variables, reason = "which arguments are used depends on the features")]
fn read_stored(
    format: Format,
    bytes: Vec<u8>,
    encoding: Option<&'static Encoding>,
    vocabulary: &Vocabulary,
) -> Result<Contents, ErrorKind> {
    match format {
        #[cfg(feature = "spreadsheet")]
        Format::Spreadsheet => super::spreadsheet::read(&bytes),
        #[cfg(feature = "dxf")]
        Format::Dxf => super::dxf::read(&bytes, encoding, vocabulary),
        #[cfg(feature = "pdf")]
        Format::Pdf => super::pdf::read(bytes, vocabulary),
        #[cfg(feature = "step")]
        Format::Step => super::step::read(&bytes, encoding),
        _ => Err(ErrorKind::MissingFeature(format)),
    }
}
