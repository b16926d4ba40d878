//! Files that are sent to the server: one as the whole body, or several as the parts of a form.

use std::sync::Arc;

use axum::body::{Body, Bytes};
use axum::extract::Request;
use axum::http::header::CONTENT_TYPE;
use axum::response::Response;
use schemars::JsonSchema;
use serde::de::DeserializeOwned;

use super::body::{self, Reply};
use super::limits::NAME_CHARACTERS;
use super::{App, Problem};
use crate::Catalog;
use crate::partlist::{Document, ErrorKind, Options};

/// A file that has arrived whole.
pub struct Upload {
    /// The name that the form gave it, if any.
    pub name: Option<String>,
    pub bytes: Bytes,
}

/// Answers a query about files, which come in the order of the route's part names.
pub type Respond<Q> = fn(&'static Catalog, Q, Vec<Upload>) -> Result<Reply, Problem>;

impl Upload {
    /// Reads the file. Its records carry `name`, or else the name from the form, or else `fallback`.
    pub fn open(&self, name: Option<&str>, fallback: &str, options: &Options) -> Result<Document, Problem> {
        let name = name.or(self.name.as_deref()).unwrap_or(fallback);
        if name.chars().count() > NAME_CHARACTERS {
            return Err(Problem::malformed(format!("a file's name has {NAME_CHARACTERS} characters at most")));
        }
        crate::budget::charge(self.bytes.len())?;
        Document::from_bytes(name, self.bytes.to_vec(), options).map_err(|error| match error.kind {
            ErrorKind::Limit(_) => Problem::too_large(error),
            _ => Problem::unanswerable(error),
        })
    }
}

pub async fn receive<Q: DeserializeOwned + JsonSchema + Send + 'static>(
    app: Arc<App>,
    request: Request,
    parts: &'static [&'static str],
    respond: Respond<Q>,
) -> Result<Response, Problem> {
    let (query, catalog) = (body::parse_query::<Q>(request.uri())?, app.catalog);
    let media_type = request.headers().get(CONTENT_TYPE).and_then(|value| value.to_str().ok());
    let boundary = media_type.and_then(|media_type| multer::parse_boundary(media_type).ok());
    let (content, limit) = (request.into_body(), app.limits.upload_bytes * parts.len());
    let permit = app.workers.admit_upload(body::announced_size(&content, limit)?)?;
    let bytes = body::read(content, limit, app.limits.time).await?;
    let uploads = match (boundary, parts) {
        (Some(boundary), _) => form(bytes, boundary, parts).await?,
        (None, [_]) => vec![Upload { name: None, bytes }],
        (None, _) => return Err(wrong_parts(parts)),
    };
    app.workers.read_upload(permit, move || respond(catalog, query, uploads)).await
}

/// A route for one file takes it under any name, since the tools that send a form each have their own.
async fn form(bytes: Bytes, boundary: String, parts: &[&str]) -> Result<Vec<Upload>, Problem> {
    let damaged = |cause: multer::Error| Problem::malformed(format!("the form cannot be read: {cause}"));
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

fn wrong_parts(parts: &[&str]) -> Problem {
    Problem::malformed(format!("send a multipart/form-data body with just these parts: {}", parts.join(", ")))
}
