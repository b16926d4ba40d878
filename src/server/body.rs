//! Bodies: read within their limits, and written as JSON.

use std::io::{self, Write};
use std::time::Duration;

use axum::body::{Body, Bytes, HttpBody};
use axum::extract::Query;
use axum::http::header::CONTENT_TYPE;
use axum::http::{HeaderValue, StatusCode, Uri};
use axum::response::{IntoResponse, Response};
use http_body_util::{BodyExt, LengthLimitError, Limited};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::Problem;
use super::questions::Question;
use crate::budget;
use crate::report::write_json;

pub const JSON: &str = "application/json";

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
    let (detail, cause) = (fault.to_string(), fault.inner());
    let position = format!(" at line {} column {}", cause.line(), cause.column());
    let problem = Problem::unanswerable(detail.strip_suffix(&position).unwrap_or(&detail));
    if fault.path().iter().next().is_some() { problem.at(&fault.path().to_string()) } else { problem }
}

pub fn parse_query<T: DeserializeOwned>(uri: &Uri) -> Result<T, Problem> {
    Query::try_from_uri(uri).map(|Query(parsed)| parsed).map_err(|fault| Problem::malformed(fault.body_text()))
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

pub fn typed(media_type: &'static str, content: impl Into<Body>) -> Response {
    let mut response = Response::new(content.into());
    response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(media_type));
    response
}
