//! The routes that take a machine file.

use super::body::{self, Reply};
use super::{Problem, files};
use crate::{Catalog, Machine, MachineError, MachineRequest};

/// What a fault calls the file, before the number of its line.
const NAME: &str = "machine";

pub fn record(catalog: &Catalog, file: &[u8]) -> Result<Reply, Problem> {
    body::json(&sized(catalog, file)?)
}

pub fn as_html(catalog: &Catalog, file: &[u8]) -> Result<Reply, Problem> {
    Reply::file(files::HTML, sized(catalog, file)?.to_html().into_bytes())
}

pub fn bill_as_xlsx(catalog: &Catalog, file: &[u8]) -> Result<Reply, Problem> {
    Reply::file(files::XLSX, files::granted(sized(catalog, file)?.bill)?.to_xlsx().map_err(Problem::internal)?)
}

/// For a program that edits machine files and cannot read YAML.
pub fn file_as_json(_: &Catalog, file: &[u8]) -> Result<Reply, Problem> {
    let request = MachineRequest::from_bytes(NAME, file).map_err(refusal)?;
    body::json(
        &request.as_written().ok_or_else(|| Problem::unanswerable("the file uses YAML that JSON has no form for"))?,
    )
}

fn sized(catalog: &Catalog, file: &[u8]) -> Result<Machine, Problem> {
    MachineRequest::from_bytes(NAME, file).and_then(|request| catalog.machine(&request)).map_err(refusal)
}

fn refusal(fault: MachineError) -> Problem {
    Problem::unanswerable(fault.with_its_help())
}
