//! The query of a request's address.

use axum::http::Uri;
use serde::de::DeserializeOwned;

use super::Problem;
use crate::message::message;
use crate::serde_message::reworded;

/// The one parameter that every route takes.
pub const LANGUAGE: &str = "lang";

/// Reads the route's own parameters.
pub fn parse<T: DeserializeOwned>(uri: &Uri) -> Result<T, Problem> {
    parse_whole(&own_parameters(uri))
}

/// As [`parse`], but a `+` stands for itself and not for a space, as it does in an address that was never encoded.
pub fn parse_keeping_plus<T: DeserializeOwned>(uri: &Uri) -> Result<T, Problem> {
    parse_whole(&own_parameters(uri).replace('+', "%2B"))
}

pub fn parse_whole<T: DeserializeOwned>(query: &str) -> Result<T, Problem> {
    serde_urlencoded::from_str(query).map_err(|cause| {
        Problem::malformed(message!("the query is faulty: {cause}", cause = reworded(&cause.to_string())))
    })
}

fn own_parameters(uri: &Uri) -> String {
    let pairs = uri.query().unwrap_or_default().split('&');
    pairs.filter(|pair| pair.split('=').next() != Some(LANGUAGE)).collect::<Vec<_>>().join("&")
}
