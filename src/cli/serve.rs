//! `serve`.

use std::env::{self, VarError};
use std::io::Write;
use std::net::{Ipv4Addr, SocketAddr, TcpListener};
use std::time::Duration;

use axum::http::uri::Authority;
use axum::http::{HeaderValue, Uri};
use clap::value_parser;

use super::Common;
use super::output::{Failure, Format, Outcome, Output};
use crate::message::{message, phrase};
use crate::server::{Access, Limits, Server, is_loopback};

const TOKEN: &str = "PARTCODE_TOKEN";

#[derive(clap::Args)]
#[command(after_help = "With PARTCODE_TOKEN set, the API answers only requests with `Authorization: Bearer TOKEN`.")]
pub struct Arguments {
    /// HOST:PORT, or a port of loopback; port 0 takes a free one
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:8080")]
    listen: String,
    /// Answer to this host name too, as behind a proxy
    #[arg(long, value_name = "NAME", value_parser = host)]
    allow_host: Vec<String>,
    /// Let another site's pages call the API; give its scheme and host
    #[arg(long, value_name = "ORIGIN", value_parser = origin)]
    allow_origin: Vec<HeaderValue>,
    /// The time for each of: sending the headers, sending the body, working out the answer
    #[arg(long, value_name = "SECONDS", default_value_t = 30, value_parser = value_parser!(u64).range(1..=3600))]
    timeout: u64,
    /// The size of the largest file to lint
    #[arg(long, value_name = "MIB", default_value_t = 16, value_parser = value_parser!(u16).range(1..=512))]
    max_upload_size: u16,
    /// The most files to receive or lint at once
    #[arg(long, value_name = "N", default_value_t = 4, value_parser = value_parser!(u16).range(1..=256))]
    max_uploads: u16,
    /// The memory for all requests together
    #[arg(long, value_name = "MIB", default_value_t = 512, value_parser = value_parser!(u32).range(16..=65_536))]
    max_memory: u32,
}

fn host(text: &str) -> Result<String, &'static str> {
    let name = text.parse::<Authority>().ok().filter(|name| name.host() == text && !text.contains('*'));
    name.map(|_| text.to_owned()).ok_or(phrase!("give one name without scheme or port, such as parts.example.com"))
}

/// The origin as a browser writes it.
fn origin(text: &str) -> Result<HeaderValue, &'static str> {
    let written = || {
        let uri = text.to_lowercase().parse::<Uri>().ok().filter(|uri| uri.path() == "/" && !text.contains('*'))?;
        let (scheme, authority) = (uri.scheme_str()?, uri.authority()?.as_str());
        let usual_port = if scheme == "https" { ":443" } else { ":80" };
        format!("{scheme}://{}", authority.strip_suffix(usual_port).unwrap_or(authority)).parse().ok()
    };
    written().ok_or(phrase!("give one scheme and host without a path, such as https://erp.example.com"))
}

/// An empty token is most likely a secret that failed to load, so it must not mean "open to all".
fn token() -> Result<Option<String>, Failure> {
    match env::var(TOKEN).as_deref().map(str::trim) {
        Err(VarError::NotPresent) => Ok(None),
        Ok(token) if !token.is_empty() && token.bytes().all(|byte| byte.is_ascii_graphic()) => Ok(Some(token.into())),
        _ => Err(Failure::new(message!(
            "{variable} must be ASCII letters, digits or signs; unset it to need no token",
            variable = TOKEN
        ))),
    }
}

pub fn run(arguments: Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let Arguments { listen, allow_host, allow_origin, timeout, max_upload_size, max_uploads, max_memory } = arguments;
    let access = Access { hosts: allow_host, origins: allow_origin, token: token()? };
    let limits = Limits {
        time: Duration::from_secs(timeout),
        upload_bytes: usize::from(max_upload_size) << 20,
        uploads: max_uploads.into(),
        memory_bytes: (max_memory as usize).saturating_mul(1 << 20),
    };
    let catalog = common.catalog()?;
    let listener = match listen.parse::<u16>() {
        Ok(port) => TcpListener::bind((Ipv4Addr::LOCALHOST, port)),
        Err(_) => TcpListener::bind(&listen),
    };
    let listener = listener.map_err(|cause| {
        Failure::new(message!("cannot listen on {listen}: {cause}; give --listen another HOST:PORT", listen, cause))
    })?;
    let address = listener.local_addr()?;
    if let Some(warning) = exposure(address, &access) {
        output.remark(&warning);
    }
    let greeting = match output.printer.format {
        Format::Json => serde_json::json!({ "url": format!("http://{address}") }).to_string(),
        _ => message!("Listening on http://{address}", address),
    };
    Server::new(listener, catalog, access, limits)?.run(|| {
        // A service whose output nobody reads must serve all the same.
        let _ = writeln!(output, "{greeting}").and_then(|()| output.flush());
    })?;
    Ok(Outcome::Clean)
}

fn exposure(address: SocketAddr, access: &Access) -> Option<String> {
    (!is_loopback(address) && access.token.is_none()).then(|| {
        message!(
            "warning: anyone who can reach {address} can use this server; set {variable} to need a token",
            address,
            variable = TOKEN
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn listening_beyond_loopback_warns_unless_there_is_a_token() {
        let warns = |address: &str, token: Option<&str>| {
            let access = Access { hosts: Vec::new(), origins: Vec::new(), token: token.map(str::to_owned) };
            exposure(address.parse().unwrap(), &access).is_some_and(|warning| warning.contains(TOKEN))
        };
        assert!(warns("0.0.0.0:80", None) && warns("[::]:80", None));
        assert!(!warns("0.0.0.0:80", Some("secret")) && !warns("127.0.0.1:80", None) && !warns("[::1]:80", None));
    }

    #[test]
    fn an_origin_is_written_as_a_browser_writes_it() {
        assert_eq!(origin("HTTPS://Erp.Example.com:443/").unwrap(), "https://erp.example.com");
        assert_eq!(origin("http://localhost:3000").unwrap(), "http://localhost:3000");
        for faulty in ["*", "https://*.example.com", "erp.example.com", "https://erp.example.com/orders"] {
            assert!(origin(faulty).is_err(), "{faulty}");
        }
    }
}
