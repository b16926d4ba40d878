//! Reads, checks and mends one file.

use std::io::{self, Read};
use std::path::Path;

use similar::TextDiff;

use super::walk::{Input, STANDARD_INPUT};
use crate::partlist::{self, Document, Options, write_whole};
use crate::{Catalog, Lint, LintConfig};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mending {
    None,
    Preview,
    InPlace,
}

pub struct Checked<'c> {
    /// Of the file as it now is.
    pub lint: Lint<'c>,
    pub diff: String,
    pub fixed: usize,
    /// Why the file could not be mended.
    pub failure: Option<String>,
}

pub fn check<'c>(
    input: &Input,
    catalog: &'c Catalog,
    options: &Options,
    config: &LintConfig,
    mending: Mending,
) -> Checked<'c> {
    let unchanged = |lint| Checked { lint, diff: String::new(), fixed: 0, failure: None };
    let document = match open(input, options) {
        Ok(document) => document,
        Err(error) => return unchanged(Lint::unreadable(catalog, &error)),
    };
    let lint = catalog.lint(&document, config);
    if mending == Mending::None || lint.edits().is_empty() {
        return unchanged(lint);
    }
    let mend = || {
        let bytes = document.rewrite(lint.edits()).map_err(|error| error.to_string())?;
        let mended =
            Document::from_bytes(document.name(), bytes.clone(), options).map_err(|error| error.to_string())?;
        if mending == Mending::InPlace {
            let written = write_whole(&input.path, |out| out.write_all(&bytes));
            written.map_err(|cause| format!("{}: cannot be written: {cause}", document.name()))?;
        }
        Ok(mended)
    };
    match mend() {
        Err(failure) => Checked { failure: Some(failure), ..unchanged(lint) },
        Ok(mended) if mending == Mending::Preview => Checked { diff: diff(&document, &mended), ..unchanged(lint) },
        Ok(mended) => Checked { fixed: lint.summary().fixable, ..unchanged(catalog.lint(&mended, config)) },
    }
}

fn open(input: &Input, options: &Options) -> Result<Document, partlist::Error> {
    let refuse = |file: String, cause: io::Error| partlist::Error { file, kind: cause.into() };
    if let Some(cause) = input.fault {
        return Err(refuse(input.path.display().to_string(), cause.into()));
    }
    if input.path != Path::new(STANDARD_INPUT) {
        return Document::open(&input.path, options);
    }
    let (name, mut bytes) = ("(standard input)", Vec::new());
    io::stdin()
        .take(Document::MAX_BYTES + 1)
        .read_to_end(&mut bytes)
        .map_err(|cause| refuse(name.to_owned(), cause))?;
    Document::from_bytes(name, bytes, options)
}

fn diff(old: &Document, new: &Document) -> String {
    let lines = TextDiff::configure()
        .algorithm(similar::Algorithm::Patience)
        .diff_lines(old.text().unwrap_or_default(), new.text().unwrap_or_default());
    lines.unified_diff().context_radius(1).header(old.name(), old.name()).to_string()
}
