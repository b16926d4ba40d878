//! Files that are sent to the server: one as the whole body, or several as the parts of a form.

use std::sync::Arc;
use std::time::Duration;

use axum::body::{Body, Bytes};
use axum::extract::Request;
use axum::http::header::CONTENT_TYPE;
use axum::response::Response;
use schemars::JsonSchema;
use serde::de::DeserializeOwned;

use super::body::{self, Reply};
use super::limits::{ENVELOPE_BYTES, NAME_CHARACTERS};
use super::{App, Problem, query};
use crate::Catalog;
use crate::message::{join_list, message};
use crate::partlist::{Document, ErrorKind, Options};

/// A file that has arrived whole.
pub struct Upload {
    /// The name that the form gave it, if any.
    name: Option<String>,
    pub bytes: Bytes,
}

/// Answers a query about files, which come in the order of the route's part names.
pub type Respond<Q> = fn(&'static Catalog, Q, Vec<Upload>) -> Result<Reply, Problem>;

impl Upload {
    /// What answers call the file: `given`, or else the name from the form, or else `fallback`.
    pub fn name<'n>(&'n self, given: Option<&'n str>, fallback: &'n str) -> Result<&'n str, Problem> {
        let name = given.or(self.name.as_deref()).unwrap_or(fallback);
        if name.chars().count() > NAME_CHARACTERS {
            return Err(Problem::malformed(message!(
                "a file's name has {most} characters at most",
                most = NAME_CHARACTERS
            )));
        }
        Ok(name)
    }

    /// Reads the file as a part list, under its [`name`](Self::name).
    pub fn open(&self, given: Option<&str>, fallback: &str, options: &Options) -> Result<Document, Problem> {
        let name = self.name(given, fallback)?;
        crate::budget::charge(self.bytes.len())?;
        Document::from_bytes(name, self.bytes.to_vec(), options).map_err(|error| match error.kind {
            ErrorKind::Limit(_) => Problem::too_large(error),
            _ => Problem::unanswerable(error),
        })
    }
}

/// Files whose headers have arrived, and whose content is still to be read.
pub struct Incoming {
    content: Body,
    /// That of a form. Without one, the body is the file.
    boundary: Option<String>,
    parts: &'static [&'static str],
    limit: usize,
}

impl Incoming {
    pub fn new(request: Request, parts: &'static [&'static str], bytes_per_file: usize) -> Result<Self, Problem> {
        let media_type = request.headers().get(CONTENT_TYPE).map(|value| String::from_utf8_lossy(value.as_bytes()));
        // A multipart body that is no proper form must not be read as one file, with its envelope.
        let multipart = media_type.filter(|media_type| media_type.to_ascii_lowercase().starts_with("multipart/"));
        let boundary =
            multipart.map(|media_type| multer::parse_boundary(media_type).map_err(|_| no_form())).transpose()?;
        let limit = parts.len() * (bytes_per_file + boundary.as_ref().map_or(0, |_| ENVELOPE_BYTES));
        Ok(Self { content: request.into_body(), boundary, parts, limit })
    }

    /// The files, in the order of the part names.
    pub async fn read(self, time: Duration) -> Result<Vec<Upload>, Problem> {
        let bytes = body::read(self.content, self.limit, time).await?;
        match (self.boundary, self.parts) {
            (Some(boundary), parts) => form(bytes, boundary, parts).await,
            (None, [_]) => Ok(vec![Upload { name: None, bytes }]),
            (None, parts) => Err(wrong_parts(parts)),
        }
    }
}

pub async fn receive<Q: DeserializeOwned + JsonSchema + Send + 'static>(
    app: Arc<App>,
    request: Request,
    parts: &'static [&'static str],
    respond: Respond<Q>,
) -> Result<Response, Problem> {
    let (query, catalog) = (query::parse::<Q>(request.uri())?, app.catalog);
    let incoming = Incoming::new(request, parts, app.limits.upload_bytes)?;
    let permit = app.workers.admit_upload(body::announced_size(&incoming.content, incoming.limit)?)?;
    let uploads = incoming.read(app.limits.time).await?;
    app.workers.read_upload(permit, move || respond(catalog, query, uploads)).await
}

/// A route for one file takes it under any name, since the tools that send a form each have their own.
async fn form(bytes: Bytes, boundary: String, parts: &[&str]) -> Result<Vec<Upload>, Problem> {
    let damaged = |cause: multer::Error| Problem::malformed(message!("the form cannot be read: {cause}", cause));
    let mut form = multer::Multipart::new(Body::from(bytes).into_data_stream(), boundary);
    let mut uploads: Vec<_> = parts.iter().map(|_| None).collect();
    while let Some(field) = form.next_field().await.map_err(damaged)? {
        let at = parts.iter().position(|part| parts.len() == 1 || field.name() == Some(part));
        let Some(place) = at.map(|at| &mut uploads[at]).filter(|place| place.is_none()) else {
            return Err(wrong_parts(parts));
        };
        let name = field.file_name().filter(|name| !name.is_empty()).map(str::to_owned);
        *place = Some(Upload { name, bytes: field.bytes().await.map_err(damaged)? });
    }
    uploads.into_iter().collect::<Option<_>>().ok_or_else(|| wrong_parts(parts))
}

fn no_form() -> Problem {
    Problem::malformed(message!("a form needs the Content-Type `multipart/form-data`, with its boundary"))
}

fn wrong_parts(parts: &[&str]) -> Problem {
    Problem::malformed(message!(
        "send a multipart/form-data body with just these parts: {parts}; options belong in the query",
        parts = join_list(parts)
    ))
}
