//! What a route takes and gives, for both the router and the OpenAPI description.

use std::sync::Arc;

use axum::http::Method;
use axum::routing::MethodRouter;
use schemars::{Schema, SchemaGenerator};

use super::App;

/// The path of the OpenAPI description.
pub const DESCRIPTION: &str = "/v1/openapi.json";

/// The name of the part of a form, for a route that takes one file.
pub const ONE_FILE: &[&str] = &["file"];

pub struct Route {
    pub method: Method,
    pub path: &'static str,
    pub summary: &'static str,
    pub query: Option<Describe>,
    pub takes: Option<Content>,
    pub gives: Content,
    pub handler: MethodRouter<Arc<App>>,
}

pub type Describe = fn(&mut SchemaGenerator) -> Schema;

pub enum Content {
    Json(Describe),
    /// JSON, or one file that says the same in JSON or YAML.
    JsonOrFile(Describe),
    /// Text of this media type, in UTF-8.
    Text(&'static str),
    /// Bytes of one of these media types.
    File(&'static [&'static str]),
    /// Files as the parts of a form, by their names. A single one may also be the whole body.
    Form(&'static [&'static str]),
}

/// Whether a path needs no token. The page, the health check and the description tell nothing of any catalogue.
pub fn is_public(path: &str) -> bool {
    !path.starts_with("/v1/") || path == DESCRIPTION
}
