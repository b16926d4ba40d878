//! Corrects the look-alike characters of a text file.

use std::io;
use std::path::Path;

use super::Lint;
use crate::partlist::{self, Document, rewrite_whole};

/// A text file with its look-alike characters corrected. Its encoding and every other byte are as they were.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fix {
    /// How many codes are corrected.
    pub codes: usize,
    /// The new content of the file.
    pub bytes: Vec<u8>,
}

impl Lint<'_> {
    /// Corrects each code whose look-alike characters can be exchanged in only one way, or gives `None` if there is
    /// no such code. `document` must be the one that was linted.
    ///
    /// ```
    /// use partcode::partlist::{Document, Options};
    ///
    /// let document = Document::from_bytes("a.csv", "Part,Qty\nMCMO6030H10K00,1\n".into(), &Options::default())?;
    /// let fix = partcode::Catalog::builtin().lint(&document, &Default::default()).fix(&document)?.unwrap();
    /// assert_eq!(fix.bytes, b"Part,Qty\nMCM06030H10K00,1\n");
    /// # Ok::<(), partcode::partlist::Error>(())
    /// ```
    pub fn fix(&self, document: &Document) -> Result<Option<Fix>, partlist::Error> {
        if self.edits().is_empty() {
            return Ok(None);
        }
        Ok(Some(Fix { codes: self.summary().fixable, bytes: document.rewrite(self.edits())? }))
    }
}

impl Fix {
    /// Replaces the content of the file in one step. The file keeps its owner and its permissions, or is left as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<()> {
        rewrite_whole(path.as_ref(), &self.bytes)
    }
}
