//! The routes of the API. The router and the OpenAPI description are both made from this one list, and a question's
//! schemas are those of the very types that its function takes and gives.

use std::sync::Arc;

use axum::body::Body;
use axum::extract::{Request, State};
use axum::http::Method;
use axum::response::IntoResponse;
use axum::routing::{get, post};
use schemars::{JsonSchema, SchemaGenerator, json_schema};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::body::Reply;
use super::limits::JSON_BYTES;
use super::operation::{Content, DESCRIPTION, Route};
use super::questions::{self, Question};
use super::{App, Problem, body, files, machine, openapi, order, upload};
use crate::{Catalog, Diff, Machine, MachineRequest, Order};

const OLD_AND_NEW: &[&str] = &["old", "new"];

/// The schema that the requests have already defined.
const MACHINE_FILE: Content = Content::Json(|_| json_schema!({ "$ref": "#/components/schemas/MachineRequest" }));

pub fn all() -> Vec<Route> {
    vec![
        question("/v1/check", "Say whether codes can be ordered", questions::check),
        question("/v1/explain", "Check codes, and give their specifications, fits and equivalents", questions::explain),
        question("/v1/cross", "Find what can be ordered in place of a part", questions::cross),
        question("/v1/options", "Offer the values that still lead to an orderable code", questions::options),
        question("/v1/select", "Find the smallest parts that meet a duty", questions::select),
        question("/v1/size", "Work out the loads, life and safety factors of one code", questions::size),
        download("/v1/size.html", "That calculation as a page to print", files::HTML, files::sizing_as_html),
        taking_machine("/v1/machine", "Size or select every axis of a machine", json::<Machine>(), machine::record),
        taking_machine(
            "/v1/machine.html",
            "Its calculation as a page to print",
            Content::File(files::HTML),
            machine::as_html,
        ),
        taking_machine("/v1/machine.xlsx", "Its bill as a workbook", Content::File(files::XLSX), machine::bill_as_xlsx),
        taking_machine("/v1/machine-file", "Give a machine file back as JSON", MACHINE_FILE, machine::file_as_json),
        question("/v1/accessories", "Say what a body's bill of materials can have", questions::accessories),
        question("/v1/bom", "List what to order for a body and its accessories", questions::bom),
        download("/v1/bom.csv", "The bill of materials as CSV", files::CSV, files::bill_as_csv),
        download("/v1/bom.xlsx", "The bill of materials as a workbook", files::XLSX, files::bill_as_xlsx),
        taking_files(
            "/v1/lint",
            "Check a part list or a drawing",
            &["file"],
            json::<files::LintReport<'_>>(),
            files::lint,
        ),
        taking_files("/v1/order", "Answer every line of an order", &["file"], json::<Order<'_>>(), order::records),
        taking_files("/v1/order.csv", "The answered order as CSV", &["file"], Content::File(order::CSV), order::as_csv),
        taking_files(
            "/v1/order.xlsx",
            "The answered order as a workbook",
            &["file"],
            Content::File(files::XLSX),
            order::as_xlsx,
        ),
        taking_files("/v1/diff", "Say what changed between two lists", OLD_AND_NEW, json::<Diff>(), files::diff),
        taking_files(
            "/v1/diff.xlsx",
            "The changes as a workbook",
            OLD_AND_NEW,
            Content::File(files::XLSX),
            files::diff_as_xlsx,
        ),
        lookup("/v1/schemes", "List the schemes", |app| questions::schemes(app.catalog)),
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

fn download<Q: Question>(
    path: &'static str,
    summary: &'static str,
    media_type: &'static str,
    write: Answer<Q, Vec<u8>>,
) -> Route {
    let respond = move |catalog, asked| Reply::file(media_type, write(catalog, asked)?);
    taking_json(path, summary, Content::File(media_type), respond)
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
    respond: fn(&Catalog, &[u8]) -> Result<Reply, Problem>,
) -> Route {
    let handler = post(move |State(app): State<Arc<App>>, content: Body| async move {
        let (file, catalog) = (body::read(content, MachineRequest::MAX_BYTES, app.limits.time).await?, app.catalog);
        app.workers.answer(move || respond(catalog, &file)).await
    });
    let takes = Some(Content::JsonOrYaml(SchemaGenerator::subschema_for::<MachineRequest>));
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
