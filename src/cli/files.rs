//! What the commands that read part lists or write a file have in common.

use std::collections::HashMap;
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use same_file::Handle;

use super::Common;
use super::output::{Failure, Format, Output, Printer};
use crate::message::{message, phrase};
use crate::partlist::{self, Document, write_whole};
use crate::report::Report;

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

/// A file that a program hands over in memory.
#[derive(Clone)]
pub struct Upload {
    /// What records and messages call it.
    pub name: String,
    pub bytes: Arc<[u8]>,
}

/// The uploads, each by the path that stands for it among the arguments. A command that a shell starts has none.
#[derive(Clone, Default)]
pub struct Uploads(pub HashMap<PathBuf, Upload>);

impl Uploads {
    /// Reads an upload, a file, or standard input.
    pub fn open(&self, path: &Path, options: &partlist::Options) -> Result<Document, partlist::Error> {
        if let Some(Upload { name, bytes }) = self.0.get(path) {
            return Document::from_bytes(name, bytes.to_vec(), options);
        }
        if path != Path::new(STANDARD_INPUT) {
            return Document::open(path, options);
        }
        let (name, mut bytes) = (phrase!("(standard input)"), Vec::new());
        let read = io::stdin().take(Document::MAX_BYTES + 1).read_to_end(&mut bytes);
        read.map_err(|cause| partlist::Error { file: name.to_owned(), kind: cause.into() })?;
        Document::from_bytes(name, bytes, options)
    }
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
        return Err(Failure::new(phrase!("a workbook cannot be shown in a terminal; add --output FILE.xlsx")));
    }
    let replaced = file.and_then(identity);
    match inputs.iter().find(|input| replaced.is_some() && identity(input) == replaced) {
        Some(input) => Err(Failure::new(message!(
            "--output would replace the list {file}; name another file",
            file = input.display()
        ))),
        None => Ok(()),
    }
}

/// Writes an answer to its file, whole or not at all, or else to standard output.
pub fn deliver(file: Option<&Path>, bytes: &[u8], output: &mut Output) -> Result<(), Failure> {
    let Some(file) = file else { return Ok(output.write_all(bytes)?) };
    write_whole(file, |out| out.write_all(bytes))
        .map_err(|cause| Failure::new(message!("{file}: cannot be written: {cause}", file = file.display(), cause)))
}

/// The format of a document that is written beside the answer. With `--format json --output report.html`, the program
/// that reads the JSON gets it on standard output, and the file is what its name says.
pub fn format_beside_answer(file: Option<&Path>, common: &Common, suitable: &[Format]) -> Result<Format, Failure> {
    match (common.format, Format::named_by(file, suitable)) {
        (Some(Format::Json), Ok(named)) if named != Format::Human => Ok(named),
        _ => common.format_of(file, suitable),
    }
}

/// Whether standard output is free for the answer, and in a format for it, once a document of `format` is written.
pub fn shows_answer(file: Option<&Path>, format: Format, output: &Output) -> bool {
    match output.printer.format {
        Format::Human => true,
        Format::Json => file.is_none() || format != Format::Json,
        _ => false,
    }
}

/// A record as text or as JSON, for a file. Without a file, the answer on standard output is all that is needed.
pub fn as_printed(
    file: Option<&Path>,
    format: Format,
    record: &impl Report,
    output: &Output,
) -> io::Result<Option<Vec<u8>>> {
    let (printer, mut bytes) = (Printer { format, look: output.printer.look.without_colour() }, Vec::new());
    file.map(|_| printer.print(&mut bytes, record).map(|()| bytes)).transpose()
}
