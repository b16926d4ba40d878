//! Bodies: read within their limits, and written as JSON.

use std::time::Duration;

use axum::body::{Body, Bytes, HttpBody};
use axum::extract::Query;
use axum::http::header::CONTENT_TYPE;
use axum::http::{HeaderValue, StatusCode, Uri};
use axum::response::Response;
use http_body_util::{BodyExt, LengthLimitError, Limited};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::Problem;
use super::questions::Question;

pub const JSON: &str = "application/json";

/// Refuses a body by its Content-Length, before any of it is read.
pub fn refuse_announced(body: &Body, limit: usize) -> Result<(), Problem> {
    if body.size_hint().lower() > limit as u64 { Err(too_large(limit)) } else { Ok(()) }
}

pub async fn read(body: Body, limit: usize, time: Duration) -> Result<Bytes, Problem> {
    refuse_announced(&body, limit)?;
    match tokio::time::timeout(time, Limited::new(body, limit).collect()).await {
        Ok(Ok(collected)) => Ok(collected.to_bytes()),
        Ok(Err(cause)) if cause.is::<LengthLimitError>() => Err(too_large(limit)),
        Ok(Err(cause)) => Err(Problem::malformed(format!("the body did not arrive whole: {cause}"))),
        Err(_) => {
            Err(Problem::new(StatusCode::REQUEST_TIMEOUT, format!("the body took more than {} s", time.as_secs())))
        }
    }
}

fn too_large(limit: usize) -> Problem {
    let (count, unit) = if limit < 1 << 20 { (limit >> 10, "KiB") } else { (limit >> 20, "MiB") };
    Problem::too_large(format!("this route takes {count} {unit} at most; send the rest in another request"))
}

/// The Content-Type is not asked for, since `curl -d` and many an ERP state a wrong one.
pub fn parse<T: Question>(bytes: &[u8]) -> Result<T, Problem> {
    let not_json = |cause: &serde_json::Error| Problem::malformed(format!("the body is not JSON: {cause}"));
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    // Serde would also read a request from an array, by the order of its fields.
    if !bytes.trim_ascii_start().starts_with(b"{") {
        return Err(Problem::malformed("the body must be a JSON object; /v1/openapi.json describes it"));
    }
    let mut reader = serde_json::Deserializer::from_slice(bytes);
    let parsed = serde_path_to_error::deserialize(&mut reader).map_err(|fault| {
        if fault.inner().is_data() {
            Problem::unanswerable(T::hidden_fault(bytes).unwrap_or_else(|| fault.to_string()))
        } else {
            not_json(fault.inner())
        }
    })?;
    reader.end().map_err(|cause| not_json(&cause))?;
    Ok(parsed)
}

pub fn parse_query<T: DeserializeOwned>(uri: &Uri) -> Result<T, Problem> {
    Query::try_from_uri(uri).map(|Query(parsed)| parsed).map_err(|fault| Problem::malformed(fault.body_text()))
}

pub fn json(record: &impl Serialize) -> Result<Response, Problem> {
    let mut bytes = serde_json::to_vec(record).map_err(Problem::internal)?;
    bytes.push(b'\n');
    Ok(typed(JSON, bytes))
}

pub fn typed(media_type: &'static str, content: impl Into<Body>) -> Response {
    let mut response = Response::new(content.into());
    response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(media_type));
    response
}
