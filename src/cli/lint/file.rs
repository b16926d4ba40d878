//! Reads, checks and fixes one file.

use std::error::Error;
use std::io;
use std::path::Path;

use similar::TextDiff;

use super::walk::Input;
use crate::cli::files::Uploads;
use crate::message::message;
use crate::partlist::{self, Document, Format, Options};
use crate::report::lint::DrawnRows;
use crate::{Catalog, Lint, LintConfig};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fixing {
    None,
    Preview,
    InPlace,
}

pub struct Checked<'c> {
    /// Of the file as it now is.
    pub lint: Lint<'c>,
    pub rows: DrawnRows,
    pub diff: String,
    pub fixed: usize,
    /// Why the file could not be fixed.
    pub failure: Option<String>,
}

impl Checked<'_> {
    /// Whether the file is to be taken for a part list. An empty `requirements.txt` or a picture is not, while an empty
    /// `parts.csv` is a list that cannot be read. A file that is missing is always reported.
    pub fn is_of_a_list(&self, path: &Path) -> bool {
        self.lint.summary().codes > 0 || Format::is_promised_by(path) || !path.is_file()
    }
}

pub fn check<'c>(
    input: &Input,
    uploads: &Uploads,
    catalog: &'c Catalog,
    options: &Options,
    config: &LintConfig,
    fixing: Fixing,
) -> Checked<'c> {
    let unchanged = |lint| Checked { lint, rows: DrawnRows::default(), diff: String::new(), fixed: 0, failure: None };
    let document = match open(input, uploads, options) {
        Ok(document) => document,
        Err(error) => return unchanged(Lint::unreadable(catalog, &error)),
    };
    let lint = catalog.lint(&document, config);
    if fixing == Fixing::None {
        return Checked { rows: DrawnRows::of(&lint, &document), ..unchanged(lint) };
    }
    let fixed = || -> Result<Option<(usize, Document)>, Box<dyn Error>> {
        let Some(fix) = lint.fix(&document)? else { return Ok(None) };
        let fixed = Document::from_bytes(document.name(), fix.bytes.clone(), options)?;
        if fixing == Fixing::InPlace {
            fix.save(&input.path)
                .map_err(|cause| message!("{file}: cannot be written: {cause}", file = document.name(), cause))?;
        }
        Ok(Some((fix.codes, fixed)))
    };
    match fixed() {
        Err(cause) => Checked { failure: Some(cause.to_string()), ..unchanged(lint) },
        Ok(None) => unchanged(lint),
        Ok(Some((_, new))) if fixing == Fixing::Preview => Checked { diff: diff(&document, &new), ..unchanged(lint) },
        Ok(Some((codes, new))) => Checked { fixed: codes, ..unchanged(catalog.lint(&new, config)) },
    }
}

fn open(input: &Input, uploads: &Uploads, options: &Options) -> Result<Document, partlist::Error> {
    match input.fault {
        Some(cause) => {
            Err(partlist::Error { file: input.path.display().to_string(), kind: io::Error::from(cause).into() })
        }
        None => uploads.open(&input.path, options),
    }
}

fn diff(old: &Document, new: &Document) -> String {
    let lines = TextDiff::configure()
        .algorithm(similar::Algorithm::Patience)
        .diff_lines(old.text().unwrap_or_default(), new.text().unwrap_or_default());
    lines.unified_diff().context_radius(1).header(old.name(), old.name()).to_string()
}
