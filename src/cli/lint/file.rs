//! Reads, checks and fixes one file.

use std::error::Error;
use std::io;

use similar::TextDiff;

use super::walk::Input;
use crate::cli::files;
use crate::partlist::{self, Document, Options};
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
    pub diff: String,
    pub fixed: usize,
    /// Why the file could not be fixed.
    pub failure: Option<String>,
}

pub fn check<'c>(
    input: &Input,
    catalog: &'c Catalog,
    options: &Options,
    config: &LintConfig,
    fixing: Fixing,
) -> Checked<'c> {
    let unchanged = |lint| Checked { lint, diff: String::new(), fixed: 0, failure: None };
    let document = match open(input, options) {
        Ok(document) => document,
        Err(error) => return unchanged(Lint::unreadable(catalog, &error)),
    };
    let lint = catalog.lint(&document, config);
    if fixing == Fixing::None {
        return unchanged(lint);
    }
    let fixed = || -> Result<Option<(usize, Document)>, Box<dyn Error>> {
        let Some(fix) = lint.fix(&document)? else { return Ok(None) };
        let fixed = Document::from_bytes(document.name(), fix.bytes.clone(), options)?;
        if fixing == Fixing::InPlace {
            fix.save(&input.path).map_err(|cause| format!("{}: cannot be written: {cause}", document.name()))?;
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

fn open(input: &Input, options: &Options) -> Result<Document, partlist::Error> {
    match input.fault {
        Some(cause) => {
            Err(partlist::Error { file: input.path.display().to_string(), kind: io::Error::from(cause).into() })
        }
        None => files::open(&input.path, options),
    }
}

fn diff(old: &Document, new: &Document) -> String {
    let lines = TextDiff::configure()
        .algorithm(similar::Algorithm::Patience)
        .diff_lines(old.text().unwrap_or_default(), new.text().unwrap_or_default());
    lines.unified_diff().context_radius(1).header(old.name(), old.name()).to_string()
}
