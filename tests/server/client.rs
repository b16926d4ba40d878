//! A running server, and HTTP by hand: the tests need requests that a well-behaved client would not send.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use serde_json::Value;

/// Only ends a test that would otherwise hang.
const PATIENCE: Duration = Duration::from_secs(120);

pub const VALID: &str = "MCM06030H10K00";
pub const LIST: &str = "Part number,Qty\nMCM06030H10K00,1\nMC-CV06040-01,1\nTCH06007H20A00,2\nISO 4762 M5x20,8\n";

pub fn partcode(arguments: &str) -> Command {
    let mut command = crate::common::partcode();
    command.args(arguments.split_whitespace()).env_remove("PARTCODE_TOKEN").current_dir(env!("CARGO_MANIFEST_DIR"));
    command
}

pub struct Server {
    pub process: Child,
    pub address: String,
}

pub struct Reply {
    pub status: u16,
    head: String,
    pub body: Vec<u8>,
}

impl Server {
    pub fn start(flags: &str) -> Self {
        Self::from(&mut partcode(&format!("serve --listen 0 {flags}")))
    }

    pub fn from(command: &mut Command) -> Self {
        let mut process = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let mut greeting = String::new();
        BufReader::new(process.stdout.take().unwrap()).read_line(&mut greeting).unwrap();
        let address = greeting.trim().strip_prefix("Listening on http://").expect("a greeting").to_owned();
        Self { process, address }
    }

    pub fn get(&self, path: &str) -> Reply {
        self.send(&format!("GET {path}"), &[], b"")
    }

    pub fn post(&self, path: &str, body: &Value) -> Reply {
        self.send(&format!("POST {path}"), &[], body.to_string().as_bytes())
    }

    /// Posts files as the parts of a form.
    pub fn post_form(&self, path: &str, files: &[(&str, &str)]) -> Reply {
        let part = |(name, content): &(&str, &str)| {
            format!(
                "--cut\r\nContent-Disposition: form-data; name=\"{name}\"; filename=\"{name}.csv\"\r\n\r\n{content}\r\n"
            )
        };
        let body = files.iter().map(part).collect::<String>() + "--cut--\r\n";
        self.send(&format!("POST {path}"), &["Content-Type: multipart/form-data; boundary=cut"], body.as_bytes())
    }

    pub fn send(&self, request: &str, headers: &[&str], body: &[u8]) -> Reply {
        let length = format!("Content-Length: {}", body.len());
        let mut stream = self.begin(request, &[headers, &[&length]].concat());
        stream.write_all(body).unwrap();
        Reply::read(stream)
    }

    pub fn connect(&self) -> TcpStream {
        let stream = TcpStream::connect(&self.address).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        stream
    }

    /// Sends the headers, and none of the body.
    pub fn begin(&self, request: &str, headers: &[&str]) -> TcpStream {
        let own_host = format!("Host: {}", self.address);
        let host = (!headers.iter().any(|header| header.starts_with("Host:"))).then_some(own_host.as_str());
        let lines: String = headers.iter().copied().chain(host).flat_map(|header| [header, "\r\n"]).collect();
        let mut stream = self.connect();
        write!(stream, "{request} HTTP/1.1\r\nConnection: close\r\n{lines}\r\n").unwrap();
        stream
    }

    /// An upload of [`LIST`] that the server has admitted, and whose body is still to be sent.
    pub fn stalled_upload(&self) -> TcpStream {
        let mut stream =
            self.begin("POST /v1/lint", &["Expect: 100-continue", &format!("Content-Length: {}", LIST.len())]);
        let mut go_ahead = *b"HTTP/1.1 100 Continue\r\n\r\n";
        stream.read_exact(&mut go_ahead).unwrap();
        assert!(go_ahead.starts_with(b"HTTP/1.1 100"), "{}", String::from_utf8_lossy(&go_ahead));
        stream
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

impl Reply {
    pub fn read(mut stream: TcpStream) -> Self {
        let mut bytes = Vec::new();
        stream.read_to_end(&mut bytes).unwrap();
        let body = bytes.split_off(bytes.windows(4).position(|four| four == b"\r\n\r\n").expect("a reply") + 4);
        let head = String::from_utf8(bytes).unwrap();
        Self { status: head.split(' ').nth(1).unwrap().parse().unwrap(), head, body }
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.head.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": "))
    }

    #[track_caller]
    pub fn answer(&self) -> Value {
        assert_eq!(self.status, 200, "{}", String::from_utf8_lossy(&self.body));
        serde_json::from_slice(&self.body).unwrap()
    }

    /// Asserts that this is a problem with that status, whose detail names the cause.
    #[track_caller]
    pub fn is_problem(&self, status: u16, cause: &str) {
        let problem: Value = serde_json::from_slice(&self.body).unwrap();
        assert_eq!((self.status, &problem["status"]), (status, &status.into()), "{problem}");
        assert_eq!(self.header("content-type"), Some("application/problem+json"));
        assert!(problem["detail"].as_str().unwrap().contains(cause), "{problem}");
    }
}
