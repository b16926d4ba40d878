//! The routes that take a file or give one.

use std::sync::Arc;

use axum::body::Body;
use axum::extract::State;
use axum::http::Uri;
use axum::response::Response;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::body::Reply;
use super::limits::{CODES_IN_A_FILE, NAME_CHARACTERS};
use super::{App, Problem, body, questions};
use crate::partlist::{self, Document, ErrorKind};
use crate::{Bill, BomRequest, Catalog, LintConfig, LintRecord, LintSummary};

pub const CSV: &str = "text/csv; charset=utf-8";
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

pub async fn lint(State(app): State<Arc<App>>, uri: Uri, content: Body) -> Result<Response, Problem> {
    let (query, catalog) = (body::parse_query::<LintQuery>(&uri)?, app.catalog);
    if query.name.as_ref().is_some_and(|name| name.chars().count() > NAME_CHARACTERS) {
        return Err(Problem::malformed(format!("a file's name has {NAME_CHARACTERS} characters at most")));
    }
    let permit = app.workers.admit_upload(body::announced_size(&content, app.limits.upload_bytes)?)?;
    let bytes = body::read(content, app.limits.upload_bytes, app.limits.time).await?;
    app.workers.read_upload(permit, move || report(catalog, query, bytes.into())).await
}

fn report(catalog: &Catalog, query: LintQuery, bytes: Vec<u8>) -> Result<Reply, Problem> {
    let LintQuery { name, encoding, code_column, quantity_column } = query;
    let (name, options) =
        (name.as_deref().unwrap_or("upload"), partlist::Options { encoding, code_column, quantity_column });
    let document = Document::from_bytes(name, bytes, &options).map_err(|error| match error.kind {
        ErrorKind::Limit(_) => Problem::too_large(error),
        _ => Problem::unanswerable(error),
    })?;
    let lint = catalog.lint(&document, &LintConfig::default());
    let summary = lint.summary();
    if summary.codes > CODES_IN_A_FILE {
        let detail = format!("{name} holds more than {CODES_IN_A_FILE} codes; split it, or use `partcode lint`");
        return Err(Problem::too_large(detail));
    }
    body::json(&LintReport { results: lint.records().collect(), summary })
}

pub fn bill_as_csv(catalog: &Catalog, request: BomRequest) -> Result<Vec<u8>, Problem> {
    Ok(granted(catalog, request)?.to_csv())
}

pub fn bill_as_xlsx(catalog: &Catalog, request: BomRequest) -> Result<Vec<u8>, Problem> {
    granted(catalog, request)?.to_xlsx().map_err(Problem::internal)
}

/// A file has no place for a refusal, and an empty one could be taken for a bill.
fn granted(catalog: &Catalog, request: BomRequest) -> Result<Bill, Problem> {
    let bill = questions::bom(catalog, request)?;
    if !bill.is_refused() {
        return Ok(bill);
    }
    let reasons: Vec<_> = bill.diagnostics.iter().map(|found| found.diagnostic.message.as_str()).collect();
    Err(Problem::unanswerable(reasons.join("; ")))
}
