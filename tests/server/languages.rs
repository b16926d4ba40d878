//! `?lang=`, and the page's translations.

use serde_json::{Value, json};

use crate::client::{Server, partcode};
use crate::description::{operations, replies};
use crate::records::printed;

#[test]
fn every_operation_takes_a_language_and_refuses_an_unknown_one() {
    let server = Server::start("");
    let description = server.get("/v1/openapi.json").answer();
    assert_eq!(description["components"]["schemas"]["Language"]["enum"], json!(["en", "zh"]));
    for (path, method, operation) in operations(&description) {
        assert!(operation["parameters"].as_array().unwrap().iter().any(|it| it["name"] == "lang"), "{path}");
        for (_, reply) in replies(&server, path, method, "lang=zh") {
            assert_eq!(reply.status, 200, "{path}");
        }
        for (_, reply) in replies(&server, path, method, "lang=xx") {
            reply.is_problem(400, "en (English), zh (");
        }
    }
    server.get("/v1/schemes?lang=zh&lang=en").is_problem(400, "twice");
}

#[test]
fn each_request_gets_its_own_language_as_the_command_gives_it() {
    let server = Server::start("");
    // One code is answered at once, and two on a worker's thread.
    for codes in [&["TCH06007H20A00"][..], &["TCH06007H20A00", "TRH20VN"]] {
        for (query, language) in [("?lang=zh", "zh"), ("", "en"), ("?lang=zh-CN", "zh"), ("?lang=en", "en")] {
            let body = json!({ "codes": codes }).to_string();
            let reply = server.send(&format!("POST /v1/check{query}"), &["Accept-Language: zh"], body.as_bytes());
            assert_eq!(reply.answer()["results"], printed(&format!("check {} --lang {language}", codes.join(" "))));
        }
    }
}

fn is_chinese(bytes: &[u8]) -> bool {
    String::from_utf8_lossy(bytes).chars().any(|character| ('\u{4e00}'..='\u{9fff}').contains(&character))
}

#[test]
fn no_answer_or_download_keeps_the_language_of_an_earlier_one() {
    let server = Server::start("");
    let paths = ["explain", "options", "size", "size.html", "bom", "bom.csv", "machine", "lint", "order", "order.csv"];
    for path in paths.map(|name| format!("/v1/{name}")) {
        let [chinese, english, again] = ["lang=zh", "", "lang=zh"].map(|query| {
            replies(&server, &path, "post", query).into_iter().flat_map(|(_, reply)| reply.body).collect::<Vec<_>>()
        });
        assert!(is_chinese(&chinese) && chinese == again, "{path}");
        let fresh = replies(&Server::start(""), &path, "post", "").into_iter().flat_map(|(_, reply)| reply.body);
        assert!(english != chinese && english == fresh.collect::<Vec<_>>(), "{path}");
    }
}

#[test]
fn a_refusal_is_in_the_asked_language_wherever_it_is_made() {
    let server = Server::from(partcode("serve --listen 0").env("PARTCODE_TOKEN", "secret"));
    let token = "Authorization: Bearer secret";
    let refused = [
        ("GET /v1/schemes", "Origin: https://erp.example.com", "", 403),
        ("GET /v1/schemes", "Accept: */*", "", 401),
        ("GET /v1/nothing", token, "", 404),
        ("GET /v1/explain", token, "", 405),
        ("GET /v1/check", token, "", 400),
        ("POST /v1/check", token, r#"{"codes": 1}"#, 422),
        ("POST /v1/size", token, r#"{"code": "X", "stroke": -1}"#, 422),
        ("POST /v1/machine", token, "format: 2", 422),
        ("POST /v1/lint", token, "%PDF-1.4 cut", 422),
    ];
    for (request, header, body, status) in refused {
        for (query, in_chinese) in [("?lang=zh", true), ("", false)] {
            let reply = server.send(&format!("{request}{query}"), &[header], body.as_bytes());
            assert_eq!((reply.status, is_chinese(&reply.body)), (status, in_chinese), "{request}{query}");
        }
    }
}

#[test]
fn the_page_gets_its_translations_without_a_token() {
    let server = Server::from(partcode("serve --listen 0").env("PARTCODE_TOKEN", "secret"));
    let languages = server.get("/locales.json").answer();
    assert_eq!(languages, json!([{ "tag": "en", "name": "English" }, { "tag": "zh", "name": "简体中文" }]));
    assert_eq!(server.get("/locales/en.json").answer(), json!({}));
    assert!(server.get("/locales/zh.json").answer().as_object().unwrap().values().all(Value::is_string));
    server.get("/locales/xx.json").is_problem(404, "/locales/xx.json");
}
