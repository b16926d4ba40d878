//! Works out the encoding of a drawing's strings, and decodes them.

use std::{borrow::Cow, cell::Cell as Flag};

use encoding_rs::{Encoding, UTF_8};

use super::file::File;
use crate::{
    message::message,
    partlist::{
        encoding,
        error::{Gravity, Notice},
    },
};

/// Decodes a drawing's strings.
pub struct Strings {
    encoding: &'static Encoding,
    doubt: Option<Notice>,
    is_garbled: Flag<bool>,
}

impl Strings {
    /// Files from R2007 on are UTF-8, and older ones name a code page, but programs get both wrong.
    pub fn new(file: &File<'_>, chosen: Option<&'static Encoding>) -> Self {
        let mut blocks: Vec<_> = file.blocks.iter().collect();
        blocks.sort_by_key(|(name, _)| *name);
        let entities = blocks.iter().flat_map(|(_, block)| &block.entities);
        let texts = entities.flat_map(|entity| [entity.joined(&[3, 1]), entity.joined(&[303, 302, 304])]);
        let sample = texts.filter(|text| !text.is_ascii()).take(10_000).collect::<Vec<_>>().join(&b'\n');
        let page = file.code_page.map(String::from_utf8_lossy);
        let declared = page.as_deref().and_then(encoding::named);
        let fits = |encoding: &&'static Encoding| !encoding.decode_without_bom_handling(&sample).1;
        let is_modern = file.version >= b"AC1021".as_slice();
        let (encoding, doubt) = match (chosen, declared.filter(fits)) {
            (Some(chosen), _) => (chosen, None),
            (None, Some(declared)) if sample.is_empty() && !is_modern => (declared, None),
            _ if fits(&UTF_8) => (UTF_8, None),
            // Programs write the Western code page when they do not know better.
            (None, Some(declared)) if !declared.is_single_byte() || encoding::guess(&sample).is_single_byte() => {
                (declared, None)
            }
            _ => {
                let guess = encoding::guess(&sample);
                let mut notice = encoding::guessed(guess);
                if let (Some(page), None) = (page, declared) {
                    notice.gravity = Gravity::Warning;
                    notice.message = message!(
                        "the code page `{page}` is not known, so the file was read as {encoding}; name its encoding if that is wrong",
                        page = page,
                        encoding = guess.name()
                    );
                }
                (guess, Some(notice))
            }
        };
        Self { encoding, doubt, is_garbled: Flag::new(false) }
    }

    pub fn decode<'b>(&self, bytes: &'b [u8]) -> Cow<'b, str> {
        let (text, has_errors) = self.encoding.decode_without_bom_handling(bytes);
        self.is_garbled.set(self.is_garbled.get() | has_errors);
        text
    }

    pub fn notice(self) -> Option<Notice> {
        if self.is_garbled.get() { Some(encoding::garbled(self.encoding)) } else { self.doubt }
    }
}
