//! The routes that take a machine file.

use super::body::{self, Reply};
use super::upload::Upload;
use super::{Problem, files};
use crate::message::message;
use crate::{Catalog, Machine, MachineRequest};

/// What a fault calls a file that came without a name.
const NAME: &str = "machine";

pub fn record(catalog: &Catalog, file: &Upload) -> Result<Reply, Problem> {
    body::json(&sized(catalog, file)?)
}

pub fn as_html(catalog: &Catalog, file: &Upload) -> Result<Reply, Problem> {
    Reply::file(files::HTML, sized(catalog, file)?.to_html().into_bytes())
}

pub fn bill_as_xlsx(catalog: &Catalog, file: &Upload) -> Result<Reply, Problem> {
    Reply::file(files::XLSX, files::granted(sized(catalog, file)?.bill)?.to_xlsx().map_err(Problem::internal)?)
}

/// For a program that edits machine files and cannot read YAML.
pub fn file_as_json(_: &Catalog, file: &Upload) -> Result<Reply, Problem> {
    let as_written = read(file)?.as_written();
    body::json(
        &as_written.ok_or_else(|| Problem::unanswerable(message!("the file uses YAML that JSON has no form for")))?,
    )
}

fn read(file: &Upload) -> Result<MachineRequest, Problem> {
    Ok(MachineRequest::from_bytes(file.name(None, NAME)?, &file.bytes)?)
}

fn sized(catalog: &Catalog, file: &Upload) -> Result<Machine, Problem> {
    Ok(catalog.machine(&read(file)?)?)
}
