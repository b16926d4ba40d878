//! Requests that are too large, too many or too slow, and the graceful stop.

use std::io::{Read, Write};

use serde_json::json;

use crate::client::{LIST, Reply, Server, VALID};

#[test]
fn an_announced_length_past_the_limit_is_refused_before_the_body_is_sent() {
    let server = Server::start("");
    Reply::read(server.begin("POST /v1/check", &["Content-Length: 262145"])).is_problem(413, "256 KiB");
    Reply::read(server.begin("POST /v1/lint", &["Content-Length: 16777217"])).is_problem(413, "16 MiB");
}

#[test]
fn a_client_that_sends_too_much_all_the_same_still_learns_why_it_is_refused() {
    let server = Server::start("--max-upload-size 1");
    server.send("POST /v1/lint", &[], &vec![b'a'; 8 << 20]).is_problem(413, "1 MiB");

    let mut unannounced = server.begin("POST /v1/check", &["Transfer-Encoding: chunked"]);
    write!(unannounced, "{:x}\r\n{}\r\n0\r\n\r\n", 300_000, " ".repeat(300_000)).unwrap();
    Reply::read(unannounced).is_problem(413, "256 KiB");
}

#[test]
fn a_form_does_not_count_against_the_size_of_its_file() {
    let file = "format: 1\naxes: []\n#".to_owned();
    let largest = file.clone() + &"-".repeat(partcode::MachineRequest::MAX_BYTES - file.len());
    assert_eq!(Server::start("").post_form("/v1/machine-file", &[("file", &largest)]).answer()["format"], 1);
}

#[test]
fn batches_and_files_have_a_most_number_of_codes() {
    let server = Server::start("--timeout 100");
    let batch = |count| server.post("/v1/check", &json!({ "codes": vec![VALID; count] }));
    assert_eq!(batch(1000).answer()["results"].as_array().unwrap().len(), 1000);
    batch(1001).is_problem(413, "1000 codes");
    server.send("POST /v1/lint", &[], format!("{VALID}\n").repeat(50_001).as_bytes()).is_problem(413, "50000 codes");
}

#[test]
fn a_slow_upload_holds_up_no_question_and_only_so_many_are_admitted() {
    let server = Server::start("--max-uploads 2 --timeout 600");
    let mut slow = server.stalled_upload();
    server.send("POST /v1/lint", &[], LIST.as_bytes()).answer();

    let _slower = server.stalled_upload();
    let refused = server.send("POST /v1/lint", &[], LIST.as_bytes());
    refused.is_problem(429, "busy");
    assert_eq!(refused.header("retry-after"), Some("1"));
    server.post("/v1/explain", &json!({ "codes": [VALID] })).answer();

    slow.write_all(LIST.as_bytes()).unwrap();
    assert_eq!(Reply::read(slow).answer()["summary"]["codes"], 3);
    server.send("POST /v1/lint", &[], LIST.as_bytes()).answer();
}

#[test]
fn a_client_that_stalls_is_cut_off_and_its_place_is_freed() {
    let server = Server::start("--max-uploads 1 --timeout 2");
    let mut in_the_headers = server.connect();
    in_the_headers.write_all(b"POST /v1/check HTTP/1.1\r\n").unwrap();
    Reply::read(server.stalled_upload()).is_problem(408, "2 s");
    in_the_headers.read_to_end(&mut Vec::new()).expect("the server closes the connection");
    server.stalled_upload();
}

#[cfg(unix)]
#[test]
fn sigterm_lets_a_request_finish_and_every_request_is_logged() {
    let mut server = Server::start("--timeout 600");
    server.get("/nothing?code=private");
    let (mut idle, mut begun) = (server.connect(), server.stalled_upload());
    let signal = format!("kill -TERM {}", server.process.id());
    assert!(std::process::Command::new("sh").args(["-c", &signal]).status().unwrap().success());
    assert_eq!(idle.read(&mut [0]).unwrap(), 0, "an idle connection is closed at once");

    begun.write_all(LIST.as_bytes()).unwrap();
    assert_eq!(Reply::read(begun).answer()["summary"]["codes"], 3);
    assert_eq!(server.process.wait().unwrap().code(), Some(0));

    let log = std::io::read_to_string(server.process.stderr.take().unwrap()).unwrap();
    let lines: Vec<_> = log.lines().map(|line| line.split(' ').collect::<Vec<_>>()[1..5].join(" ")).collect();
    assert_eq!(lines, ["127.0.0.1 GET /nothing 404", "127.0.0.1 POST /v1/lint 200"]);
}
