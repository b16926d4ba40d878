//! Who may ask: by Host, by Origin and by token.

use std::net::IpAddr;

use axum::extract::Request;
use axum::http::header::{self, HeaderMap, HeaderValue};
use axum::http::uri::Authority;
use axum::http::{Method, StatusCode};
use subtle::ConstantTimeEq;
use tower_http::cors::CorsLayer;

use super::Problem;
use crate::message::message;

const CONTENT_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; \
    connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; \
    require-trusted-types-for 'script'; trusted-types 'none'";

/// What the operator allows beyond the defaults, and demands.
pub struct Access {
    /// Names that the server may be called by, beside those of loopback.
    pub hosts: Vec<String>,
    /// Other sites whose pages may call the API.
    pub origins: Vec<HeaderValue>,
    pub token: Option<String>,
}

pub struct Guard {
    access: Access,
    is_loopback: bool,
}

impl Guard {
    pub fn new(access: Access, is_loopback: bool) -> Self {
        Self { access, is_loopback }
    }

    pub fn admit(&self, request: &Request) -> Result<(), Problem> {
        let text = |name: &str| request.headers().get(name).map(|value| String::from_utf8_lossy(value.as_bytes()));
        let forbidden = |detail| Err(Problem::new(StatusCode::FORBIDDEN, detail));
        let host = text("host");
        // Any site can point its own name at 127.0.0.1, and the Host header is what gives its pages away.
        // A request without one, such as a load balancer's health check, is from no browser.
        if let Some(host) = host.as_deref().filter(|host| !self.knows_host(host)) {
            return forbidden(message!(
                "the host `{host}` is not a name of this server; its operator can add it with --allow-host",
                host
            ));
        }
        let Some(origin) = text("origin") else { return Ok(()) };
        // A proxy may have rewritten Host, so the browser's own word counts too.
        let is_own =
            origin.split_once("://").zip(host).is_some_and(|((_, named), host)| named.eq_ignore_ascii_case(&host))
                || text("sec-fetch-site").is_some_and(|site| site == "same-origin");
        if is_own || self.access.origins.iter().any(|allowed| *allowed == *origin) {
            return Ok(());
        }
        forbidden(message!(
            "pages of {origin} may not call this server; its operator can let them with --allow-origin",
            origin
        ))
    }

    fn knows_host(&self, host: &str) -> bool {
        // Beyond loopback, the server cannot know its names unless it is told.
        if !self.is_loopback && self.access.hosts.is_empty() {
            return true;
        }
        let Ok(authority) = host.parse::<Authority>() else { return false };
        let name = authority.host();
        let address = name.trim_matches(['[', ']']).parse::<IpAddr>();
        address.is_ok_and(|address| !self.is_loopback || address.to_canonical().is_loopback())
            || name.eq_ignore_ascii_case("localhost")
            || self.access.hosts.iter().any(|allowed| allowed.eq_ignore_ascii_case(name))
    }

    pub fn cors(&self) -> Option<CorsLayer> {
        (!self.access.origins.is_empty()).then(|| {
            CorsLayer::new()
                .allow_origin(self.access.origins.clone())
                .allow_methods([Method::GET, Method::POST])
                .allow_headers([header::AUTHORIZATION, header::CONTENT_TYPE])
                .expose_headers([header::RETRY_AFTER])
        })
    }

    pub fn accepts_bearer(&self, headers: &HeaderMap) -> bool {
        let Some(token) = &self.access.token else { return true };
        let credentials = headers.get(header::AUTHORIZATION).and_then(|value| value.to_str().ok()?.split_once(' '));
        credentials.is_some_and(|(scheme, given)| {
            scheme.eq_ignore_ascii_case("bearer") && given.trim().as_bytes().ct_eq(token.as_bytes()).into()
        })
    }
}

/// Tells a browser to run nothing but the page's own files, and to take no text for markup.
pub fn protect(headers: &mut HeaderMap) {
    headers.insert(header::CONTENT_SECURITY_POLICY, HeaderValue::from_static(CONTENT_POLICY));
    headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    headers.insert(header::CACHE_CONTROL, HeaderValue::from_static("no-cache"));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn beyond_loopback_names_are_checked_only_if_some_are_given_and_addresses_never() {
        let guard = |hosts: Vec<String>| Guard::new(Access { hosts, origins: Vec::new(), token: None }, false);
        assert!(guard(Vec::new()).knows_host("other.example.com"));
        let named = guard(vec!["parts.example.com".to_owned()]);
        assert!(named.knows_host("parts.example.com") && named.knows_host("192.0.2.7:8080"));
        assert!(!named.knows_host("other.example.com"));
    }
}
