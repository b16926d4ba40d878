//! Bodies: read within their limits, and written as JSON.

use std::io::{self, Write};
use std::time::Duration;

use axum::body::{Body, Bytes, HttpBody};
use axum::extract::Request;
use axum::http::header::{ACCEPT, CONTENT_TYPE};
use axum::http::{HeaderValue, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use http_body_util::{BodyExt, LengthLimitError, Limited};
use serde::Serialize;

use super::Problem;
use super::questions::Question;
use crate::budget;
use crate::message::message;
use crate::report::write_json;
use crate::serde_message::reworded;

pub const JSON: &str = "application/json";
pub const BYTES: &str = "application/octet-stream";

/// The most bytes that a body can turn out to have. One whose Content-Length is past the limit is refused unread.
pub fn announced_size(body: &Body, limit: usize) -> Result<usize, Problem> {
    let size = body.size_hint().exact().unwrap_or(limit as u64);
    if size > limit as u64 { Err(too_large(limit)) } else { Ok(size as usize) }
}

pub async fn read(body: Body, limit: usize, time: Duration) -> Result<Bytes, Problem> {
    announced_size(&body, limit)?;
    match tokio::time::timeout(time, Limited::new(body, limit).collect()).await {
        Ok(Ok(collected)) => Ok(collected.to_bytes()),
        Ok(Err(cause)) if cause.is::<LengthLimitError>() => Err(too_large(limit)),
        Ok(Err(cause)) => Err(Problem::malformed(message!("the body did not arrive whole: {cause}", cause))),
        Err(_) => {
            let detail = message!("the body took more than {seconds} s", seconds = time.as_secs());
            Err(Problem::new(StatusCode::REQUEST_TIMEOUT, detail))
        }
    }
}

fn too_large(limit: usize) -> Problem {
    let (count, unit) = if limit < 1 << 20 { (limit >> 10, "KiB") } else { (limit >> 20, "MiB") };
    Problem::too_large(message!(
        "this route takes {count} {unit} at most; send the rest in another request",
        count,
        unit
    ))
}

/// The Content-Type is not asked for, since `curl -d` and many an ERP state a wrong one.
pub fn parse<T: Question>(bytes: &[u8]) -> Result<T, Problem> {
    let not_json = |cause: &serde_json::Error| Problem::malformed(message!("the body is not JSON: {cause}", cause));
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    // Serde would also read a request from an array, by the order of its fields.
    if !bytes.trim_ascii_start().starts_with(b"{") {
        return Err(Problem::malformed(message!("the body must be a JSON object; /v1/openapi.json describes it")));
    }
    let mut reader = serde_json::Deserializer::from_slice(bytes);
    let parsed = serde_path_to_error::deserialize(&mut reader).map_err(|fault| {
        if fault.inner().is_data() {
            T::hidden_fault(bytes).unwrap_or_else(|| faulty_value(&fault))
        } else {
            not_json(fault.inner())
        }
    })?;
    reader.end().map_err(|cause| not_json(&cause))?;
    Ok(parsed)
}

/// The key says where the fault is, so serde's line and column are left out.
fn faulty_value(fault: &serde_path_to_error::Error<serde_json::Error>) -> Problem {
    let (text, cause) = (fault.inner().to_string(), fault.inner());
    let position = format!(" at line {} column {}", cause.line(), cause.column());
    let reason = reworded(text.strip_suffix(&position).unwrap_or(&text));
    match fault.path().iter().next() {
        Some(_) => Problem::faulty_value(&fault.path().to_string(), reason),
        None => Problem::unanswerable(reason),
    }
}

/// The body of a successful answer.
pub struct Reply {
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
}

impl Reply {
    pub fn file(media_type: &'static str, bytes: Vec<u8>) -> Result<Self, Problem> {
        budget::charge(bytes.len())?;
        Ok(Self { media_type, bytes })
    }
}

impl IntoResponse for Reply {
    fn into_response(self) -> Response {
        typed(self.media_type, self.bytes)
    }
}

/// A long answer is charged to the request's budget as it grows.
impl Write for Reply {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        budget::charge(bytes.len()).map_err(io::Error::other)?;
        self.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub fn json(record: &impl Serialize) -> Result<Reply, Problem> {
    let mut reply = Reply { media_type: JSON, bytes: Vec::new() };
    write_json(&mut reply, record).map_err(Problem::internal)?;
    Ok(reply)
}

/// Gives a file as `application/octet-stream` to a client that accepts nothing else. Some client generators know no other
/// media type for bytes, so the description offers this one beside a file's own.
pub async fn relabel(request: Request, next: Next) -> Response {
    let wants_bytes = request.headers().get(ACCEPT).is_some_and(|accepted| accepted == BYTES);
    let mut response = next.run(request).await;
    if wants_bytes && response.status().is_success() {
        response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(BYTES));
    }
    response
}

pub fn typed(media_type: &'static str, content: impl Into<Body>) -> Response {
    let mut response = Response::new(content.into());
    response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(media_type));
    response
}
