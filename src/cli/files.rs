//! What the commands that read part lists or write a file have in common.

use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;

use same_file::Handle;

use super::output::{Failure, Format, Output};
use crate::partlist::{self, Document, write_whole};

/// The path that stands for standard input.
pub const STANDARD_INPUT: &str = "-";

#[derive(clap::Args)]
pub struct ListFlags {
    /// The encoding of text, DXF and STEP files, where the guess is wrong
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// The column of codes, and the only one to search: a heading, a number or a letter
    #[arg(long, value_name = "COLUMN")]
    code_column: Option<String>,
    /// The column of quantities
    #[arg(long, value_name = "COLUMN")]
    quantity_column: Option<String>,
}

impl ListFlags {
    pub fn options(&self) -> partlist::Options {
        partlist::Options {
            encoding: self.encoding.clone(),
            code_column: self.code_column.clone(),
            quantity_column: self.quantity_column.clone(),
        }
    }
}

/// Reads a file, or standard input.
pub fn open(path: &Path, options: &partlist::Options) -> Result<Document, partlist::Error> {
    if path != Path::new(STANDARD_INPUT) {
        return Document::open(path, options);
    }
    let (name, mut bytes) = ("(standard input)", Vec::new());
    let read = io::stdin().take(Document::MAX_BYTES + 1).read_to_end(&mut bytes);
    read.map_err(|cause| partlist::Error { file: name.to_owned(), kind: cause.into() })?;
    Document::from_bytes(name, bytes, options)
}

/// What tells a regular file from every other, under any of its names. A pipe is not opened, since that could wait for ever.
pub fn identity(path: &Path) -> Option<Handle> {
    match path == Path::new(STANDARD_INPUT) {
        true => Handle::stdin().ok(),
        false => path.is_file().then(|| Handle::from_path(path).ok())?,
    }
}

/// Refuses to replace one of the `inputs`, or to show a workbook in a terminal.
pub fn check_destination(file: Option<&Path>, format: Format, inputs: &[&Path]) -> Result<(), Failure> {
    if format == Format::Xlsx && file.is_none() && io::stdout().is_terminal() {
        return Err(Failure::new("a workbook cannot be shown in a terminal; add --output FILE.xlsx"));
    }
    let replaced = file.and_then(identity);
    match inputs.iter().find(|input| replaced.is_some() && identity(input) == replaced) {
        Some(input) => {
            Err(Failure::new(format!("--output would replace the list {}; name another file", input.display())))
        }
        None => Ok(()),
    }
}

/// Writes an answer to its file, whole or not at all, or else to standard output.
pub fn deliver(file: Option<&Path>, bytes: &[u8], output: &mut Output) -> Result<(), Failure> {
    let Some(file) = file else { return Ok(output.write_all(bytes)?) };
    write_whole(file, |out| out.write_all(bytes))
        .map_err(|cause| Failure::new(format!("{}: cannot be written: {cause}", file.display())))
}
