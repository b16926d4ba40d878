//! The answer to a faulty request: problem details, as in RFC 9457.

use std::fmt::Display;

use axum::http::header::{CONTENT_TYPE, RETRY_AFTER, WWW_AUTHENTICATE};
use axum::http::{HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};
use schemars::JsonSchema;
use serde::Serialize;

use crate::budget::Spent;
use crate::{BomError, CrossError, DutyError, QueryError};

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
    /// The key of the request, or the field of the code, whose value is at fault, if it is a single one.
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<String>,
}

impl Problem {
    pub fn new(status: StatusCode, detail: impl Display) -> Self {
        let title = status.canonical_reason().unwrap_or_default();
        Self { r#type: "about:blank", title, status: status.as_u16(), detail: detail.to_string(), field: None }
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

    pub fn too_large(detail: impl Display) -> Self {
        Self::new(StatusCode::PAYLOAD_TOO_LARGE, detail)
    }

    pub fn internal(cause: impl Display) -> Self {
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, format!("partcode failed on this request: {cause}"))
    }
}

impl From<Spent> for Problem {
    fn from(spent: Spent) -> Self {
        match spent {
            Spent::TooLarge => Self::too_large(format!("{spent}; split the file, or use the command")),
            Spent::Busy => Self::new(StatusCode::TOO_MANY_REQUESTS, format!("{spent}; try again shortly")),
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
            QueryError::UnknownValue { field, .. } => problem.at(field),
            _ => problem,
        }
    }
}

impl From<CrossError> for Problem {
    fn from(error: CrossError) -> Self {
        let problem = Self::unanswerable(&error);
        match &error {
            CrossError::BadDimension { name, .. } => problem.at(name),
            _ => problem,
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
