//! The routes that answer a customer's order.

use schemars::JsonSchema;
use serde::Deserialize;

use super::Problem;
use super::body::{self, Reply};
use super::files::XLSX;
use super::upload::Upload;
use crate::message::message;
use crate::partlist::{self, ErrorKind, Options};
use crate::{Catalog, Order, OrderRequest};

/// It names no character set, since the customer's file keeps its own.
pub const CSV: &str = "text/csv";
pub const XLSM: &str = "application/vnd.ms-excel.sheet.macroEnabled.12";

/// How the list is read and answered.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct OrderQuery {
    /// The file's name, for the records. The content alone decides the format.
    name: Option<String>,
    /// The encoding of a text, DXF or STEP file, where the guess is wrong.
    encoding: Option<String>,
    /// The column of codes: its heading, its number from 1, or its letter.
    code_column: Option<String>,
    /// The column of quantities, likewise.
    quantity_column: Option<String>,
    /// Codes that take the place of those written, each after the index of its line in `results`: `3=CODE;7=CODE`.
    #[schemars(pattern(r"^([0-9]{1,9}=[^;]*(;[0-9]{1,9}=[^;]*)*)?$"))]
    accept: Option<String>,
    /// The maker whose best replacement is offered for each part of another.
    to: Option<String>,
}

pub fn records(catalog: &Catalog, query: OrderQuery, files: Vec<Upload>) -> Result<Reply, Problem> {
    answer(catalog, query, &files[0], |order| body::json(order))
}

pub fn as_csv(catalog: &Catalog, query: OrderQuery, files: Vec<Upload>) -> Result<Reply, Problem> {
    answer(catalog, query, &files[0], |order| {
        // A CSV file has no place to say that lines are missing.
        match order.diagnostics.iter().find(|it| !order.is_complete && it.diagnostic.severity == crate::Severity::Error)
        {
            Some(unread) => Err(Problem::unanswerable(&unread.diagnostic.message)),
            None => Reply::file(CSV, order.to_csv().map_err(refusal)?),
        }
    })
}

pub fn as_xlsx(catalog: &Catalog, query: OrderQuery, files: Vec<Upload>) -> Result<Reply, Problem> {
    answer(catalog, query, &files[0], |order| {
        Reply::file(if order.workbook_ending() == "xlsm" { XLSM } else { XLSX }, order.to_xlsx().map_err(refusal)?)
    })
}

fn answer(
    catalog: &Catalog,
    query: OrderQuery,
    file: &Upload,
    reply: impl Fn(&Order<'_>) -> Result<Reply, Problem>,
) -> Result<Reply, Problem> {
    let OrderQuery { name, encoding, code_column, quantity_column, accept, to } = query;
    let accepted = accept.iter().flat_map(|list| list.split_terminator(';')).map(accepted_code);
    let request = OrderRequest { to, accepted: accepted.collect::<Result<_, _>>()?, ..OrderRequest::default() };
    let document = file.open(name.as_deref(), "upload", &Options { encoding, code_column, quantity_column })?;
    let order = catalog.order(&document, &request).map_err(Problem::unanswerable)?;
    crate::budget::check()?;
    reply(&order)
}

fn accepted_code(pair: &str) -> Result<(usize, String), Problem> {
    let parsed = pair.split_once('=').and_then(|(index, code)| Some((index.trim().parse().ok()?, code.to_owned())));
    let detail = || message!("`{pair}` in `accept` is not a line's index and a code, such as 3=BK12", pair);
    parsed.ok_or_else(|| Problem::malformed(detail()).at("accept"))
}

fn refusal(error: partlist::Error) -> Problem {
    match error.kind {
        ErrorKind::Spent(spent) => spent.into(),
        ErrorKind::Limit(_) => Problem::too_large(error),
        _ => Problem::unanswerable(error),
    }
}
