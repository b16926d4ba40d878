//! Opens a file with the reader that its content calls for.

use encoding_rs::Encoding;

use super::{
    ErrorKind, Format, Notice,
    guard::guarded,
    layout::Vocabulary,
    source::Source,
    stored::{Contents, StoredList},
    text::{self, Edit, TextFile},
    xml_export,
};
use crate::message::phrase;

#[derive(Debug)]
pub(super) enum Body {
    Text(TextFile),
    /// An XML export, and the table that its records make.
    Records(TextFile, Box<StoredList>),
    Stored(Vec<StoredList>),
}

impl Body {
    pub fn read(
        bytes: Vec<u8>,
        encoding: Option<&'static Encoding>,
        vocabulary: &Vocabulary,
        notices: &mut Vec<Notice>,
    ) -> Result<(Format, Self), ErrorKind> {
        let format = match Format::of(&bytes)? {
            #[cfg(feature = "step")]
            Format::Spreadsheet if super::step::is_archive_of_models(&bytes) => Format::Step,
            format => format,
        };
        if format != Format::Text {
            let contents = guarded(|| read_stored(format, bytes, encoding, vocabulary))?;
            return Ok((format, Self::stored(contents, notices)));
        }
        let decoded = text::decode(bytes, encoding, notices)?;
        #[cfg(feature = "spreadsheet")]
        if let Some(contents) = super::spreadsheet::read_text(&decoded.text) {
            return Ok((Format::Spreadsheet, Self::stored(contents?, notices)));
        }
        if let Some(list) = xml_export::read(&decoded.text, vocabulary)? {
            return Ok((format, Self::Records(TextFile::unsplit(decoded), list.into())));
        }
        Ok((format, Self::Text(TextFile::read(decoded, vocabulary, notices)?)))
    }

    /// The lists that hold any text, in the file's order.
    pub fn sources(&self) -> impl Iterator<Item = Source<'_>> {
        let (text, stored) = match self {
            Self::Text(file) => (Some(Source::of_text(file.splitter())), &[][..]),
            Self::Records(file, list) => (Some(Source::of_stored(list.rows(file.text()))), &[][..]),
            Self::Stored(lists) => (None, &lists[..]),
        };
        text.into_iter().chain(stored.iter().map(|list| Source::of_stored(list.rows(""))))
    }

    /// The decoded content of a text file, without its byte order mark.
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(file) | Self::Records(file, _) => Some(file.text()),
            Self::Stored(_) => None,
        }
    }

    /// The bytes of a text file with the edits made, in its own encoding and with every other byte as it was.
    pub fn rewrite(&self, edits: &[Edit]) -> Result<Vec<u8>, ErrorKind> {
        match self {
            Self::Text(file) | Self::Records(file, _) => file.rewrite(edits),
            Self::Stored(_) => Err(ErrorKind::NotRewritable(phrase!("only text files can be"))),
        }
    }

    /// Whether the file is made of columns, so that a header is to be expected.
    pub fn is_table(&self, format: Format) -> bool {
        match self {
            Self::Text(file) => file.is_table(),
            Self::Records(..) => true,
            Self::Stored(_) => format == Format::Spreadsheet,
        }
    }

    fn stored(mut contents: Contents, notices: &mut Vec<Notice>) -> Self {
        contents.lists.retain(|list| !list.is_empty());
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
