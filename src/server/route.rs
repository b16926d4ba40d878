//! The routes of the API. The router and the OpenAPI description are both made from this one list, and a question's
//! schemas are those of the very types that its function takes and gives.

use std::sync::Arc;

use axum::body::Body;
use axum::extract::{Request, State};
use axum::http::{Method, Uri};
use axum::response::IntoResponse;
use axum::routing::{get, post};
use schemars::{JsonSchema, SchemaGenerator, json_schema};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::body::Reply;
use super::limits::JSON_BYTES;
use super::one_code::{self, Readings};
use super::operation::{Content, DESCRIPTION, ONE_FILE, Route};
use super::questions::{self, Question};
use super::upload::{Incoming, Upload};
use super::{App, Problem, body, files, labels, machine, openapi, order, query, upload};
use crate::{Catalog, Check, Diff, Machine, MachineRequest, Order};

const OLD_AND_NEW: &[&str] = &["old", "new"];

const PAGE: Content = Content::Text(files::HTML);
const WORKBOOK: Content = Content::File(&[files::XLSX]);

/// The schema that the requests have already defined.
const MACHINE_FILE: Content = Content::Json(|_| json_schema!({ "$ref": "#/components/schemas/MachineRequest" }));

pub fn all() -> Vec<Route> {
    vec![
        question("/v1/check", "Say whether codes can be ordered", questions::check),
        taking_code("/v1/check", "Say whether one code can be ordered", json::<Check<'_>>(), one_code::record),
        taking_code(
            "/v1/check.txt",
            "The same for a spreadsheet's cell",
            Content::Text(one_code::TEXT),
            one_code::cell,
        ),
        question("/v1/explain", "Check codes, and give their specifications, fits and equivalents", questions::explain),
        question("/v1/cross", "Find what can be ordered in place of a part", questions::cross),
        question("/v1/options", "Offer the values that still lead to an orderable code", questions::options),
        question("/v1/list", "List the valid codes of a scheme", questions::list),
        question("/v1/select", "Find the smallest parts that meet a duty", questions::select),
        question("/v1/size", "Work out the loads, life and safety factors of one code", questions::size),
        taking_json("/v1/size.html", "That calculation as a page to print", PAGE, files::sizing_as_html),
        taking_machine("/v1/machine", "Size or select every axis of a machine", json::<Machine>(), machine::record),
        taking_machine("/v1/machine.html", "Its calculation as a page to print", PAGE, machine::as_html),
        taking_machine("/v1/machine.xlsx", "Its bill as a workbook", WORKBOOK, machine::bill_as_xlsx),
        taking_machine("/v1/machine-file", "Give a machine file back as JSON", MACHINE_FILE, machine::file_as_json),
        question("/v1/accessories", "Say what a body's bill of materials can have", questions::accessories),
        question("/v1/bom", "List what to order for a body and its accessories", questions::bom),
        taking_json("/v1/bom.csv", "The bill of materials as CSV", Content::File(&[files::CSV]), files::bill_as_csv),
        taking_json("/v1/bom.xlsx", "The bill of materials as a workbook", WORKBOOK, files::bill_as_xlsx),
        taking_files(
            "/v1/lint",
            "Check a part list or a drawing",
            ONE_FILE,
            json::<files::LintReport<'_>>(),
            files::lint,
        ),
        taking_files("/v1/order", "Answer every line of an order", ONE_FILE, json::<Order<'_>>(), order::records),
        taking_files(
            "/v1/order.csv",
            "The answered order as CSV",
            ONE_FILE,
            Content::File(&[order::CSV]),
            order::as_csv,
        ),
        taking_files(
            "/v1/order.xlsx",
            "The answered order as a workbook",
            ONE_FILE,
            Content::File(&[files::XLSX, order::XLSM]),
            order::as_xlsx,
        ),
        taking_files("/v1/diff", "Say what changed between two lists", OLD_AND_NEW, json::<Diff>(), files::diff),
        taking_files("/v1/diff.xlsx", "The changes as a workbook", OLD_AND_NEW, WORKBOOK, files::diff_as_xlsx),
        lookup("/v1/schemes", "List the schemes", |app| questions::schemes(app.catalog)),
        lookup("/v1/makers", "List the makers, with their series that are not covered", |app| {
            questions::makers(app.catalog)
        }),
        lookup("/v1/labels", "Give the words for the names in the records", |app| labels::of(app.catalog)),
        lookup("/v1/limits", "Say how large a file may be", |app| questions::UploadLimits {
            upload_bytes: app.limits.upload_bytes,
        }),
        lookup(DESCRIPTION, "This description", |_| openapi::describe(&all())),
        lookup("/healthz", "Say that the server is up", |_| questions::health()),
    ]
}

fn json<T: JsonSchema>() -> Content {
    Content::Json(SchemaGenerator::subschema_for::<T>)
}

fn lookup<A>(path: &'static str, summary: &'static str, answer: fn(&App) -> A) -> Route
where
    A: Serialize + JsonSchema + 'static,
{
    let handler = get(move |State(app): State<Arc<App>>| async move { body::json(&answer(&app)) });
    Route { method: Method::GET, path, summary, query: None, takes: None, gives: json::<A>(), handler }
}

fn question<Q, A>(path: &'static str, summary: &'static str, answer: Answer<Q, A>) -> Route
where
    Q: Question,
    A: Serialize + JsonSchema + 'static,
{
    taking_json(path, summary, json::<A>(), move |catalog, asked| body::json(&answer(catalog, asked)?))
}

/// One code takes less time than handing it to another thread would.
fn taking_code<Q: DeserializeOwned + JsonSchema + 'static>(
    path: &'static str,
    summary: &'static str,
    gives: Content,
    respond: fn(&Catalog, Readings<Q>) -> Result<Reply, Problem>,
) -> Route {
    let handler = get(move |State(app): State<Arc<App>>, uri: Uri| async move {
        respond(app.catalog, Readings { with_spaces: query::parse(&uri)?, with_plus: query::parse_keeping_plus(&uri)? })
    });
    Route { method: Method::GET, path, summary, query: Some(Q::json_schema), takes: None, gives, handler }
}

fn taking_files<Q: DeserializeOwned + JsonSchema + Send + 'static>(
    path: &'static str,
    summary: &'static str,
    parts: &'static [&'static str],
    gives: Content,
    respond: upload::Respond<Q>,
) -> Route {
    let handler =
        post(move |State(app): State<Arc<App>>, request: Request| upload::receive(app, request, parts, respond));
    Route {
        method: Method::POST,
        path,
        summary,
        query: Some(Q::json_schema),
        takes: Some(Content::Form(parts)),
        gives,
        handler,
    }
}

fn taking_machine(
    path: &'static str,
    summary: &'static str,
    gives: Content,
    respond: fn(&Catalog, &Upload) -> Result<Reply, Problem>,
) -> Route {
    let handler = post(move |State(app): State<Arc<App>>, request: Request| async move {
        let incoming = Incoming::new(request, ONE_FILE, MachineRequest::MAX_BYTES)?;
        let (files, catalog) = (incoming.read(app.limits.time).await?, app.catalog);
        app.workers.answer(move || respond(catalog, &files[0])).await
    });
    let takes = Some(Content::JsonOrFile(SchemaGenerator::subschema_for::<MachineRequest>));
    Route { method: Method::POST, path, summary, query: None, takes, gives, handler }
}

type Answer<Q, A> = fn(&'static Catalog, Q) -> Result<A, Problem>;

fn taking_json<Q: Question>(
    path: &'static str,
    summary: &'static str,
    gives: Content,
    respond: impl Fn(&'static Catalog, Q) -> Result<Reply, Problem> + Copy + Send + Sync + 'static,
) -> Route {
    let handler = post(move |State(app): State<Arc<App>>, content: Body| async move {
        let asked: Q = body::parse(&body::read(content, JSON_BYTES, app.limits.time).await?)?;
        let catalog = app.catalog;
        if asked.is_quick() {
            respond(catalog, asked).map(Reply::into_response)
        } else {
            app.workers.answer(move || respond(catalog, asked)).await
        }
    });
    Route { method: Method::POST, path, summary, query: None, takes: Some(json::<Q>()), gives, handler }
}
