//! The routes that take a file or give one.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::body::{self, Reply};
use super::limits::CODES_IN_A_FILE;
use super::upload::Upload;
use super::{Problem, questions};
use crate::message::{join_clauses, message};
use crate::partlist::Options;
use crate::{Bill, BomRequest, Catalog, Diff, LintConfig, LintRecord, LintSummary, SizeRequest};

pub const CSV: &str = "text/csv; charset=utf-8";
pub const HTML: &str = "text/html; charset=utf-8";
pub const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LintQuery {
    /// The file's name, for the records. The content alone decides the format.
    name: Option<String>,
    /// The encoding of a text, DXF or STEP file, where the guess is wrong.
    encoding: Option<String>,
    /// The column of codes: its heading, its number from 1, or its letter.
    code_column: Option<String>,
    /// The column of quantities, likewise.
    quantity_column: Option<String>,
}

/// What was found in a file.
#[derive(Serialize, JsonSchema)]
pub struct LintReport<'l> {
    /// The findings about the file, then every code in the file's order, valid ones too.
    results: Vec<LintRecord<'l>>,
    /// How much was read, and how much is wrong.
    summary: LintSummary,
}

/// How both lists are read.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DiffQuery {
    /// The encoding of a text, DXF or STEP file, where the guess is wrong.
    encoding: Option<String>,
    /// The column of codes: its heading, its number from 1, or its letter.
    code_column: Option<String>,
    /// The column of quantities, likewise.
    quantity_column: Option<String>,
}

pub fn lint(catalog: &Catalog, query: LintQuery, files: Vec<Upload>) -> Result<Reply, Problem> {
    let LintQuery { name, encoding, code_column, quantity_column } = query;
    let document = files[0].open(name.as_deref(), "upload", &Options { encoding, code_column, quantity_column })?;
    let name = document.name();
    let lint = catalog.lint(&document, &LintConfig::default());
    let summary = lint.summary();
    if summary.codes > CODES_IN_A_FILE {
        let detail = message!("{name} holds more than {most} codes; split it", name, most = CODES_IN_A_FILE);
        return Err(Problem::too_large(detail));
    }
    body::json(&LintReport { results: lint.records().collect(), summary })
}

pub fn diff(catalog: &Catalog, query: DiffQuery, files: Vec<Upload>) -> Result<Reply, Problem> {
    body::json(&compared(catalog, query, &files)?)
}

pub fn diff_as_xlsx(catalog: &Catalog, query: DiffQuery, files: Vec<Upload>) -> Result<Reply, Problem> {
    Reply::file(XLSX, compared(catalog, query, &files)?.to_xlsx().map_err(Problem::internal)?)
}

fn compared(catalog: &Catalog, query: DiffQuery, files: &[Upload]) -> Result<Diff, Problem> {
    let DiffQuery { encoding, code_column, quantity_column } = query;
    let options = Options { encoding, code_column, quantity_column };
    let (old, new) = (files[0].open(None, "old", &options)?, files[1].open(None, "new", &options)?);
    Ok(catalog.diff(&old, &new, &LintConfig::default()))
}

pub fn bill_as_csv(catalog: &Catalog, request: BomRequest) -> Result<Reply, Problem> {
    Reply::file(CSV, granted(questions::bom(catalog, request)?)?.to_csv())
}

pub fn bill_as_xlsx(catalog: &Catalog, request: BomRequest) -> Result<Reply, Problem> {
    Reply::file(XLSX, granted(questions::bom(catalog, request)?)?.to_xlsx().map_err(Problem::internal)?)
}

pub fn sizing_as_html(catalog: &Catalog, request: SizeRequest) -> Result<Reply, Problem> {
    let page = questions::of_maker(catalog, &request.maker).size_as_html(&request.code, &request.duty)?;
    Reply::file(HTML, page.into_bytes())
}

/// A file has no place for a refusal, and an empty one could be taken for a bill.
pub fn granted(bill: Bill) -> Result<Bill, Problem> {
    if !bill.is_refused() {
        return Ok(bill);
    }
    let reasons = bill.diagnostics.iter().map(|found| &found.diagnostic.message);
    Err(Problem::unanswerable(join_clauses(reasons)))
}
