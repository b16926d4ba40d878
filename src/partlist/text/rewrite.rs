//! Replaces spans of a text file, and keeps its encoding and every other byte.

use std::ops::Range;

use encoding_rs::{Decoder, Encoding, UTF_16BE, UTF_16LE};

use super::{Dialect, TextFile};
use crate::message::phrase;
use crate::partlist::ErrorKind::{self, NotRewritable};

/// A replacement in a text file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edit {
    /// The bytes of [`Document::text`](crate::partlist::Document::text) to replace.
    pub span: Range<usize>,
    /// What to put there.
    pub replacement: String,
}

impl Edit {
    /// An edit of a span that [`Row::span`](crate::partlist::Row::span) gave.
    pub fn new(span: Range<usize>, replacement: impl Into<String>) -> Self {
        Self { span, replacement: replacement.into() }
    }
}

impl TextFile {
    pub fn rewrite(&self, edits: &[Edit]) -> Result<Vec<u8>, ErrorKind> {
        if edits.iter().any(|edit| edit.replacement.contains(|c| self.is_syntax(c))) {
            return Err(NotRewritable(phrase!("a replacement would change the file's rows or columns")));
        }
        self.splice(edits)
    }

    /// Makes edits that may add cells and rows.
    pub(super) fn splice(&self, edits: &[Edit]) -> Result<Vec<u8>, ErrorKind> {
        let mut edits: Vec<_> = edits.iter().collect();
        edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
        let text = self.text();
        let original = self.decoded.original.as_deref().unwrap_or(text.as_bytes());
        let decoder = self.decoded.original.as_ref().map(|_| self.encoding().new_decoder_without_bom_handling());
        let mut offsets = Offsets { original, decoder, read: 0, written: 0 };
        let (mut bytes, mut expected) = (self.decoded.mark.clone(), String::with_capacity(text.len()));
        let (mut bytes_done, mut text_done) = (0, 0);
        for Edit { span, replacement } in edits {
            let (Some(kept), Some(_)) = (text.get(text_done..span.start), text.get(span.clone())) else {
                return Err(NotRewritable(phrase!("the edits overlap, or lie outside the text")));
            };
            bytes.extend(&original[bytes_done..offsets.in_original(span.start)]);
            bytes.extend(encode(replacement, self.encoding()));
            expected.extend([kept, replacement]);
            (bytes_done, text_done) = (offsets.in_original(span.end), span.end);
        }
        bytes.extend(&original[bytes_done..]);
        expected.push_str(&text[text_done..]);
        // Reading the result back catches a character that the encoding lacks, and an edit beside broken bytes.
        if self.encoding().decode_without_bom_handling(&bytes[self.decoded.mark.len()..]).0 != expected {
            return Err(NotRewritable(phrase!("a replacement cannot be written in the file's encoding")));
        }
        Ok(bytes)
    }

    fn is_syntax(&self, c: char) -> bool {
        match self.dialect {
            Dialect::Separated(separator) => [separator, '"', '\n', '\r'].contains(&c),
            Dialect::Markdown => ['|', '\n', '\r'].contains(&c),
            Dialect::Aligned(_) | Dialect::Lines => ['\n', '\r'].contains(&c),
        }
    }
}

/// Turns rising offsets of the decoded text into offsets of the file.
struct Offsets<'a> {
    original: &'a [u8],
    /// `None` where the two are the same.
    decoder: Option<Decoder>,
    read: usize,
    written: usize,
}

impl Offsets<'_> {
    fn in_original(&mut self, offset: usize) -> usize {
        let Some(decoder) = &mut self.decoder else { return offset };
        while self.written < offset && self.read < self.original.len() {
            self.written += decoder.decode_to_utf8(&self.original[self.read..=self.read], &mut [0; 32], false).2;
            self.read += 1;
        }
        self.read
    }
}

/// `encoding_rs` reads UTF-16 but does not write it.
fn encode(text: &str, encoding: &'static Encoding) -> Vec<u8> {
    if encoding == UTF_16LE {
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    } else if encoding == UTF_16BE {
        text.encode_utf16().flat_map(u16::to_be_bytes).collect()
    } else {
        encoding.encode(text).0.into_owned()
    }
}
