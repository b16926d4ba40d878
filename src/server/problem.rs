//! The answer to a faulty request: problem details, as in RFC 9457.

use std::fmt::Display;

use axum::http::header::{CONTENT_TYPE, RETRY_AFTER, WWW_AUTHENTICATE};
use axum::http::{HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};
use schemars::JsonSchema;
use serde::Serialize;

use crate::budget::Spent;
use crate::message::{labelled, message};
use crate::{BomError, CrossError, DutyError, MachineError, QueryError};

pub const MEDIA_TYPE: &str = "application/problem+json";

/// Why a request was not answered (RFC 9457).
#[derive(Debug, Serialize, JsonSchema)]
pub struct Problem {
    /// Always `about:blank`: the status says what kind of problem it is.
    r#type: &'static str,
    /// The status in words.
    title: &'static str,
    /// The HTTP status.
    status: u16,
    /// The cause, and what to do.
    detail: String,
    /// The key of the request, or the field of the code, whose value is at fault, if it is a single one. In a machine file it
    /// is the path to that key, such as `axes.0.mass`.
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<String>,
    /// The detail without the place that it begins with, to be shown beside the field. Absent if it begins with none.
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    /// The line of a machine file that is at fault, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<u32>,
}

impl Problem {
    pub fn new(status: StatusCode, detail: impl Display) -> Self {
        let title = status.canonical_reason().unwrap_or_default();
        let (status, detail) = (status.as_u16(), detail.to_string());
        Self { r#type: "about:blank", title, status, detail, field: None, reason: None, line: None }
    }

    /// The same problem, with the key whose value is at fault, so that a form can mark it.
    pub fn at(self, field: &str) -> Self {
        Self { field: Some(field.to_owned()), ..self }
    }

    /// The request cannot be read.
    pub fn malformed(detail: impl Display) -> Self {
        Self::new(StatusCode::BAD_REQUEST, detail)
    }

    /// The request can be read, and makes no sense: what the command line ends with status 2.
    pub fn unanswerable(detail: impl Display) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, detail)
    }

    /// The value of this key cannot be taken.
    pub fn faulty_value(key: &str, reason: String) -> Self {
        let problem = Self::unanswerable(labelled(key, &reason)).at(key);
        Self { reason: Some(reason), ..problem }
    }

    pub fn too_large(detail: impl Display) -> Self {
        Self::new(StatusCode::PAYLOAD_TOO_LARGE, detail)
    }

    pub fn busy(detail: impl Display) -> Self {
        Self::new(StatusCode::TOO_MANY_REQUESTS, detail)
    }

    pub fn internal(cause: impl Display) -> Self {
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, message!("partcode failed on this request: {cause}", cause))
    }
}

impl From<Spent> for Problem {
    fn from(spent: Spent) -> Self {
        match spent {
            Spent::TooLarge => Self::too_large(message!("{cause}; split the file", cause = spent)),
            Spent::Busy => Self::busy(message!("{cause}; try again shortly", cause = spent)),
            Spent::Stopped => Self::new(StatusCode::SERVICE_UNAVAILABLE, spent),
        }
    }
}

impl From<DutyError> for Problem {
    fn from(error: DutyError) -> Self {
        Self::unanswerable(&error).at(error.name)
    }
}

impl From<QueryError> for Problem {
    fn from(error: QueryError) -> Self {
        let problem = Self::unanswerable(&error);
        match &error {
            QueryError::UnknownScheme { .. } => {
                Self::unanswerable(message!("{text} ({remark})", text = error, remark = "GET /v1/schemes")).at("scheme")
            }
            QueryError::UnknownValue { field, .. } => problem.at(field),
            _ => problem,
        }
    }
}

impl From<CrossError> for Problem {
    fn from(error: CrossError) -> Self {
        match error {
            CrossError::BadDimension { name, problem } => Self::faulty_value(&name, problem),
            _ => Self::unanswerable(error),
        }
    }
}

impl From<BomError> for Problem {
    fn from(error: BomError) -> Self {
        let problem = Self::unanswerable(&error);
        match error {
            BomError::Quantity => problem.at("quantity"),
            BomError::MotorShaft => problem.at("motor_shaft"),
            BomError::UnknownChoice { option, .. } => problem.at(option),
            _ => problem,
        }
    }
}

impl From<MachineError> for Problem {
    fn from(error: MachineError) -> Self {
        let (line, field) = (error.line.and_then(|line| line.try_into().ok()), error.dotted_path());
        let (problem, reason) = (Self::unanswerable(error.with_its_help()), error.without_place().with_its_help());
        Self { line, field, reason: Some(reason).filter(|reason| *reason != problem.detail), ..problem }
    }
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        let status = StatusCode::from_u16(self.status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
        let advice = match status {
            StatusCode::UNAUTHORIZED => Some([(WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"))]),
            StatusCode::TOO_MANY_REQUESTS => Some([(RETRY_AFTER, HeaderValue::from_static("1"))]),
            _ => None,
        };
        (status, [(CONTENT_TYPE, MEDIA_TYPE)], advice, serde_json::to_vec(&self).unwrap_or_default()).into_response()
    }
}
