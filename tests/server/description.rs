//! The OpenAPI description is true of the routes.

use std::fs;

use serde_json::{Value, json};

use crate::client::{LIST, Reply, Server, VALID};
use crate::json_schema::fault;

/// Requests whose answers have every part of their records filled in somewhere, and left null somewhere.
fn samples(path: &str) -> Vec<Value> {
    let codes = [VALID, "TRH20VN", "tch06007h20a00", "LLTHC25A", "MC-BK05-146-00"];
    let duty = |key: &str, value: &str, mass: f64, orientation: &str| json!({ key: value, "stroke_mm": 200, "speed_mm_s": 200, "mass_kg": mass, "orientation": orientation });
    match path {
        "/v1/check" | "/v1/explain" => vec![json!({ "codes": codes })],
        "/v1/cross" => {
            let measured =
                json!({ "dimensions": { "height_mm": 30.2, "block_thread": "M5" }, "to": "THK", "limit": 2 });
            codes.map(|code| json!({ "code": code })).into_iter().chain([measured]).collect()
        }
        "/v1/list" => vec![json!({ "scheme": "tch", "fields": { "size": "06" }, "limit": 2 })],
        "/v1/options" => vec![json!({ "scheme": "tr" }), json!({ "scheme": "tch", "fields": { "lead_mm": 7 } })],
        "/v1/select" => vec![duty("kind", "guide", 5.0, "wall"), duty("kind", "actuator", 9e4, "vertical")],
        "/v1/size" | "/v1/size.html" => codes.map(|code| duty("code", code, 5.0, "vertical")).into(),
        "/v1/accessories" => codes.map(|code| json!({ "code": code })).into(),
        "/v1/bom" => codes.map(|code| json!({ "code": code, "sensor": "photo" })).into(),
        "/v1/bom.csv" | "/v1/bom.xlsx" => vec![json!({ "code": VALID })],
        "/v1/machine" | "/v1/machine.html" | "/v1/machine-file" => vec![machine(5.0), machine(9e4)],
        "/v1/machine.xlsx" => vec![machine(5.0)],
        "/v1/lint" => vec![LIST.into()],
        "/v1/order" | "/v1/order.csv" | "/v1/order.xlsx" => {
            vec![
                LIST.into(),
                fs::read_to_string("fixtures/order/order.csv").unwrap().into(),
                "Foo,Bar\nBK12,x\n".into(),
            ]
        }
        "/v1/diff" | "/v1/diff.xlsx" => vec![json!([LIST, LIST.replace("MCM06030", "MCM06050") + "A-1,some\n"])],
        _ => panic!("{path} is described, and has no sample request here"),
    }
}

fn machine(mass: f64) -> Value {
    let cycle = json!([{ "move": "0.2m", "speed": 200 }, { "dwell": 1 }, { "move": -200, "speed": 200 }]);
    json!({ "format": 1, "life": { "years": 1 }, "axes": [
        { "name": "Z", "code": VALID, "orientation": "vertical", "mass": 2, "motor": { "rated_torque": "1 Nm" }, "cycle": cycle },
        { "name": "X", "select": ["screw", { "kind": "guide" }], "carries": "Z", "mass": mass, "motor": "HG-KR13", "cycle": cycle },
    ] })
}

/// Each path with each of its methods, and the description of that operation.
pub fn operations(description: &Value) -> impl Iterator<Item = (&str, &str, &Value)> {
    description["paths"].as_object().unwrap().iter().flat_map(|(path, item)| {
        item.as_object().unwrap().iter().map(move |(method, operation)| (path.as_str(), method.as_str(), operation))
    })
}

/// Sends each sample request of an operation, with these further parameters.
pub fn replies(server: &Server, path: &str, method: &str, query: &str) -> Vec<(Value, Reply)> {
    let address = format!("{path}?{query}");
    let send = |sample: &Value| match sample {
        Value::Null if path.starts_with("/v1/check") => server.get(&format!("{address}&code=tch06007h20a00")),
        Value::Null => server.get(&address),
        Value::String(file) => server.send(&format!("POST {address}&name=a.csv"), &[], file.as_bytes()),
        Value::Array(files) => {
            let [old, new] = [0, 1].map(|at| files[at].as_str().unwrap());
            server.post_form(&address, &[("old", old), ("new", new)])
        }
        request => server.post(&address, request),
    };
    let samples = if method == "get" { vec![Value::Null] } else { samples(path) };
    samples.into_iter().map(|sample| (sample.clone(), send(&sample))).collect()
}

#[test]
fn every_operation_takes_and_gives_what_is_described() {
    let server = Server::start("");
    let description = server.get("/v1/openapi.json").answer();
    let agrees = |path: &str, part: &Value, media_type: &str, value: &Value| {
        assert_eq!(fault(&description, &part["content"][media_type]["schema"], value), None, "{path}");
    };
    for (path, method, operation) in operations(&description).filter(|(path, ..)| !path.ends_with(".json")) {
        let responses = &operation["responses"];
        for (sample, reply) in replies(&server, path, method, "") {
            if sample.is_object() {
                agrees(path, &operation["requestBody"], "application/json", &sample);
            }
            match reply.header("content-type").unwrap() {
                json @ "application/json" => agrees(path, &responses["200"], json, &reply.answer()),
                other => assert!(responses["200"]["content"].get(other).is_some(), "{path} gave {other}"),
            }
        }
        let refusal = server.send(&format!("DELETE {path}"), &[], b"");
        assert!(refusal.header("allow").unwrap().contains(&method.to_uppercase()), "{path}");
        agrees(path, &responses["4XX"], "application/problem+json", &serde_json::from_slice(&refusal.body).unwrap());
    }
}

#[test]
fn an_answer_that_strays_from_the_description_is_noticed() {
    let description = Server::start("").get("/v1/openapi.json").answer();
    let health = &description["components"]["schemas"]["Health"];
    assert_eq!(fault(&description, health, &json!({ "status": "ok" })), None);
    for stray in [json!({}), json!({ "status": 1 }), json!({ "status": "ok", "more": 1 })] {
        assert!(fault(&description, health, &stray).is_some(), "{stray}");
    }
}

#[test]
fn the_manual_lists_the_described_routes_and_no_others() {
    let (manual, description) =
        (fs::read_to_string("docs/server.md").unwrap(), Server::start("").get("/v1/openapi.json"));
    let routes = manual.split('`').filter_map(|quoted| quoted.strip_prefix("POST ").or(quoted.strip_prefix("GET ")));
    let mut listed: Vec<_> = routes
        .filter_map(|route| route.split('?').next())
        .filter(|path| *path != "/" && !path.starts_with("/locales"))
        .collect();
    listed.sort_unstable();
    listed.dedup();
    assert_eq!(listed, description.answer()["paths"].as_object().unwrap().keys().collect::<Vec<_>>());
}
