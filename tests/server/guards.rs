//! Who may ask.

use std::io::Write;

use crate::client::{Reply, Server, partcode};
use crate::description::operations;

#[test]
fn a_foreign_host_is_refused_unless_it_is_allowed() {
    let server = Server::start("--allow-host parts.example.com");
    let under = |host: &str| server.send("GET /healthz", &[&format!("Host: {host}")], b"");
    for own in ["localhost", "LOCALHOST:8080", "127.0.0.1:1", "[::1]:8080", "Parts.Example.com:443"] {
        assert_eq!(under(own).status, 200, "{own}");
    }
    for foreign in ["other.example.com", "localhost.example.com", "127.0.0.1.example.com", "192.0.2.7", ""] {
        under(foreign).is_problem(403, "--allow-host");
    }
    let mut without_host = server.connect();
    without_host.write_all(b"GET /healthz HTTP/1.0\r\n\r\n").unwrap();
    assert_eq!(Reply::read(without_host).status, 200);
}

#[test]
fn only_the_servers_own_page_may_call_it_by_default() {
    let server = Server::start("");
    let from = |headers: &[&str]| server.send("POST /v1/check", headers, br#"{"codes":[]}"#);
    assert_eq!(from(&[&format!("Origin: http://{}", server.address)]).status, 200);
    assert_eq!(from(&["Origin: https://proxy.example.com", "Sec-Fetch-Site: same-origin"]).status, 200);
    for other in ["https://erp.example.com", "http://127.0.0.1:1", "null"] {
        let reply = from(&[&format!("Origin: {other}")]);
        reply.is_problem(403, "--allow-origin");
        assert_eq!(reply.header("access-control-allow-origin"), None);
    }
}

#[test]
fn an_allowed_origin_passes_the_preflight_and_can_read_a_refusal() {
    let flags = "serve --listen 0 --allow-origin https://erp.example.com";
    let (server, origin) =
        (Server::from(partcode(flags).env("PARTCODE_TOKEN", "s3")), "Origin: https://erp.example.com");
    let preflight = server.send("OPTIONS /v1/check", &[origin, "Access-Control-Request-Method: POST"], b"");
    assert_eq!(preflight.header("access-control-allow-headers"), Some("authorization,content-type"));
    for (reply, status) in [(preflight, 200), (server.send("GET /v1/schemes", &[origin], b""), 401)] {
        assert_eq!(
            (reply.status, reply.header("access-control-allow-origin")),
            (status, Some("https://erp.example.com"))
        );
    }
    server.send("GET /healthz", &["Origin: https://other.example.com"], b"").is_problem(403, "--allow-origin");
}

#[test]
fn a_token_guards_exactly_the_routes_that_are_described_as_guarded() {
    let server = Server::from(partcode("serve --listen 0").env("PARTCODE_TOKEN", "secret"));
    for (path, method, operation) in operations(&server.get("/v1/openapi.json").answer()) {
        let is_open = ["/healthz", "/v1/openapi.json"].contains(&path);
        assert_eq!(operation["security"].as_array().unwrap().is_empty(), is_open, "{path}");
        assert_eq!(
            server.send(&format!("{} {path}", method.to_uppercase()), &[], b"").status != 401,
            is_open,
            "{path}"
        );
    }
    let with = |credentials: &str| server.send("GET /v1/schemes", &[&format!("Authorization: {credentials}")], b"");
    for wrong in ["Bearer secre", "Bearer secrets", "Bearer", "Basic secret", "secret"] {
        with(wrong).is_problem(401, "Bearer");
    }
    assert_eq!(with("").header("www-authenticate"), Some("Bearer"));
    assert_eq!([with("Bearer secret").status, with("bearer secret").status, server.get("/").status], [200; 3]);
}

#[test]
fn a_server_that_cannot_start_says_why() {
    let (running, mut without_secret) = (Server::start(""), partcode("serve --listen 0"));
    without_secret.env("PARTCODE_TOKEN", "");
    let taken = partcode(&format!("serve --listen {}", running.address));
    for (mut command, cause) in [(without_secret, "PARTCODE_TOKEN"), (taken, "--listen")] {
        let output = command.output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains(cause), "{output:?}");
    }
}
