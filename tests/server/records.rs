//! The API gives the command line's records, and says what is wrong with a faulty request.

use std::fs;

use serde_json::{Value, json};

use crate::client::{Server, VALID, partcode};

pub fn printed(arguments: &str) -> Value {
    let output = partcode(arguments).args(["--format", "json"]).output().unwrap();
    let records = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let records: Vec<_> = records.map(Result::unwrap).collect();
    assert!(!records.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
    records.into()
}

#[test]
fn codes_get_the_commands_records_in_their_order() {
    let server = Server::start("");
    let codes = ["tch06007h20a00", VALID, "TRH20VN", "LLTHC25A", "MCM06035H10K00", "ＭＣＭＯ6030H10K00"];
    for command in ["check", "explain"] {
        let answer = server.post(&format!("/v1/{command}"), &json!({ "codes": codes })).answer();
        assert_eq!(answer["results"], printed(&format!("{command} {}", codes.join(" "))));
    }
    assert_eq!(server.get("/v1/schemes").answer()["results"], printed("list"));
    assert_eq!(server.get("/v1/makers").answer()["results"], printed("list --makers"));
}

#[test]
fn one_code_is_checked_from_the_address_whether_it_was_encoded_or_not() {
    let server = Server::start("");
    let record = |query: &str| server.get(&format!("/v1/check?{query}")).answer();
    assert_eq!(record("code=TCH06007H20A00"), printed("check TCH06007H20A00")[0]);
    assert_eq!(record("maker=THK&code=SR20"), printed("check SR20 --maker THK")[0]);
    let spellings = [
        ("HSR25A2SS%2B1200L", "HSR25A2SS+1200L"),
        ("HSR25A2SS+1200L", "HSR25A2SS+1200L"),
        ("HSR25A2SS+99999L", "HSR25A2SS+99999L"),
        ("HSR25A2SS%201200L", "HSR25A2SS 1200L"),
        ("HSR25+A2SS+%2B1200L", "HSR25 A2SS +1200L"),
        ("MCM06030+H10K00", "MCM06030 H10K00"),
        ("ISO+4762", "ISO 4762"),
        ("LU090660ALC2-**PN0", "LU090660ALC2-**PN0"),
        ("SRJ-30C-8×10", "SRJ-30C-8×10"),
        ("BK12%232", "BK12#2"),
        ("", ""),
    ];
    for (sent, meant) in spellings {
        assert_eq!(record(&format!("code={sent}"))["input"], meant);
    }
    server.get("/v1/check").is_problem(400, "missing field `code`");
    server.get("/v1/check?code=BK12&BF12").is_problem(400, "`BF12`");
    server.get("/v1/check?code=BK12&code=BF12").is_problem(400, "twice");
}

#[test]
fn a_spreadsheet_gets_the_bare_content_of_a_cell() {
    let server = Server::start("");
    let cell = |query: &str| String::from_utf8(server.get(&format!("/v1/check.txt?code={query}")).body).unwrap();
    let row =
        |code: &str| ["", "&show=code", "&show=maker", "&show=suggestion"].map(|show| cell(&format!("{code}{show}")));
    assert_eq!(row("hsr25a2ss+1200l"), ["valid", "HSR25A2SS+1200L", "THK", ""]);
    assert_eq!(row("TCH06007H20A00"), ["invalid", "", "NSK", "TCH06007H10A00"]);
    assert!(cell("TCH06007H20A00&show=finding").contains("20 mm lead"));
    server.get("/v1/check.txt?code=BK12&show=price").is_problem(400, "`suggestion`");
}

#[test]
fn the_codes_of_a_scheme_come_page_by_page() {
    let (server, all) = (Server::start(""), printed("list tch size=06 stroke_mm=300"));
    let (all, fields) = (all.as_array().unwrap(), json!({ "size": "06", "stroke_mm": 300 }));
    for (offset, limit, page, has_more) in [(0, 3, &all[..3], true), (3, all.len() - 3, &all[3..], false)] {
        let answer =
            server.post("/v1/list", &json!({ "scheme": "tch", "fields": fields, "offset": offset, "limit": limit }));
        assert_eq!(answer.answer(), json!({ "results": page, "has_more": has_more }));
    }
    let of_millions = server.post("/v1/list", &json!({ "scheme": "tr" })).answer();
    assert_eq!((of_millions["results"].as_array().unwrap().len(), &of_millions["has_more"]), (1000, &json!(true)));
}

#[test]
fn a_blank_code_keeps_its_place() {
    let answer = Server::start("").post("/v1/check", &json!({ "codes": [" ", VALID] })).answer();
    assert_eq!([&answer["results"][0]["verdict"], &answer["results"][1]["verdict"]], ["unknown", "valid"]);
}

#[test]
fn options_sizings_selections_and_bills_are_the_commands() {
    let server = Server::start("");
    let options = server.post("/v1/options", &json!({ "scheme": "tch", "fields": { "size": "06", "stroke_mm": 300 } }));
    assert_eq!(options.answer(), printed("options tch size=06 stroke_mm=300")[0]);

    let sizing = server.post("/v1/size", &json!({ "code": VALID, "stroke": "10in", "speed_mm_s": 400, "mass": 10 }));
    assert_eq!(sizing.answer(), printed(&format!("size {VALID} --stroke 10in --speed 400 --mass 10"))[0]);

    let duty = json!({ "kind": "actuator", "stroke": 600, "speed": "1m/s", "mass": 10, "limit": 3.0 });
    let selection = printed("select actuator --stroke 600 --speed 1m/s --mass 10 --limit 3");
    assert_eq!(server.post("/v1/select", &duty).answer()["results"], selection);

    let bill = server.post("/v1/bom", &json!({ "code": VALID, "sensor": "photo", "quantity": 2 }));
    assert_eq!(bill.answer(), printed(&format!("bom {VALID} --sensor photo --quantity 2"))[0]);
}

#[test]
fn the_draft_of_a_code_has_a_gap_for_each_open_field() {
    let server = Server::start("");
    let draft = |scheme: &Value, fields: &Value| {
        let options = server.post("/v1/options", &json!({ "scheme": scheme, "fields": fields })).answer();
        let texts = options["draft"].as_array().unwrap().iter().map(|piece| piece["text"].as_str().unwrap());
        texts.map(|text| if text.is_empty() { "?" } else { text }).collect::<String>()
    };
    assert_eq!(draft(&json!("tch"), &json!({ "size": "06", "lead_mm": 5 })), "TCH06??05???");
    let flanged = json!({ "series": "SFNU", "shaft_diameter_mm": 16, "lead_mm": 5, "length_mm": 600 });
    assert_eq!(draft(&json!("screw"), &flanged), "SFNU?01605T4???-600-?");
    for scheme in server.get("/v1/schemes").answer()["results"].as_array().unwrap() {
        let check = &server.post("/v1/check", &json!({ "codes": [scheme["example"]] })).answer()["results"][0];
        assert_eq!(draft(&check["scheme"], &check["fields"]), check["code"]);
    }
}

#[test]
fn a_bill_downloads_as_the_command_writes_it_unless_it_is_refused() {
    let (server, request) = (Server::start(""), json!({ "code": VALID, "cover": "top" }));
    let written = partcode(&format!("bom {VALID} --cover top --format csv")).output().unwrap().stdout;
    assert_eq!(server.post("/v1/bom.csv", &request).body, written);

    let workbook = server.post("/v1/bom.xlsx", &request).body;
    assert_eq!(server.send("POST /v1/lint", &[], &workbook).answer()["results"][1]["code"], "MC-CV06030-01");

    let refused = json!({ "code": VALID, "cover": "full", "sensor": "photo" });
    assert_eq!(server.post("/v1/bom", &refused).answer()["lines"], json!([]));
    server.post("/v1/bom.xlsx", &refused).is_problem(422, "cover");
}

#[test]
fn every_kind_of_file_is_linted_as_the_command_lints_it() {
    let server = Server::start("");
    for name in ["bom.xlsx", "r2018_mtext.dxf", "a3_helvetica.pdf", "assembly.step"] {
        let path = format!("fixtures/drawings/{name}");
        let answer = server.send(&format!("POST /v1/lint?name={path}"), &[], &fs::read(&path).unwrap()).answer();
        assert_eq!(answer["results"], printed(&format!("lint {path}")));
    }
}

#[test]
fn a_users_own_catalogue_is_served() {
    let schemes = Server::start("--catalog fixtures/acme").get("/v1/schemes").answer();
    assert!(schemes["results"].as_array().unwrap().iter().any(|info| info["scheme"] == "acme-axis"));
}

#[test]
fn a_faulty_request_is_told_its_fault() {
    let server = Server::start("");
    let faults = [
        ("check", "", 400, "JSON object"),
        ("check", r#"[["X"]]"#, 400, "JSON object"),
        ("check", r#"{"codes":["X""#, 400, "not JSON"),
        ("check", r#"{"codes":[]} {}"#, 400, "trailing"),
        ("check", "{}", 422, "missing field `codes`"),
        ("check", r#"{"code":"X"}"#, 422, "unknown field `code`"),
        ("explain", r#"{"codes":["X",5]}"#, 422, "codes[1]"),
        ("options", r#"{"scheme":"none"}"#, 422, "no scheme `none`"),
        ("options", r#"{"scheme":"tch","fields":{"size":null}}"#, 422, "fields.size"),
        ("list", r#"{"scheme":"none"}"#, 422, "GET /v1/schemes"),
        ("list", r#"{"scheme":"tr","limit":0}"#, 422, "limit: expected a whole number from 1 to 10000"),
        ("list", r#"{"scheme":"tr","offset":1000001}"#, 422, "offset"),
        ("select", r#"{"kind":"guide","stroke":-1,"speed":1,"mass":1}"#, 422, "stroke"),
        ("size", r#"{"code":"X","stroke":1,"speed":1,"mass":1,"weight":1}"#, 422, "weight"),
        ("size", r#"{"code":"X","stroke":1,"speed":"2 kg","mass":1}"#, 422, "speed: `kg` is no unit"),
        ("bom", r#"{"code":"X","quantity":0}"#, 422, "quantity"),
        ("lint?nam=a.csv", "X", 400, "nam"),
        ("lint?name=a.pdf", "%PDF-1.4 cut", 422, "a.pdf"),
        ("lint", "", 422, "upload"),
        ("nothing", "{}", 404, "/v1/nothing"),
    ];
    for (route, body, status, cause) in faults {
        server.send(&format!("POST /v1/{route}"), &[], body.as_bytes()).is_problem(status, cause);
    }
    let by_get = server.get("/v1/explain");
    by_get.is_problem(405, "GET");
    assert_eq!(by_get.header("allow"), Some("POST"));
}

#[test]
fn files_come_as_the_parts_of_a_form() {
    let (server, list) = (Server::start(""), crate::client::LIST);
    let linted = server.post_form("/v1/lint", &[("upload", list)]).answer();
    assert_eq!(linted, server.send("POST /v1/lint?name=upload.csv", &[], list.as_bytes()).answer());
    let longer = list.replace("MCM06030", "MCM06040");
    let diff = server.post_form("/v1/diff", &[("new", &longer), ("old", list)]).answer();
    assert_eq!(diff["results"][0]["message"], "stroke 300 → 400 mm");
    server.post_form("/v1/diff", &[("old", list)]).is_problem(400, "old, new");
    server.send("POST /v1/diff", &[], list.as_bytes()).is_problem(400, "multipart/form-data");
    for media_type in ["multipart/form-data", "multipart/mixed; boundary=cut"] {
        server
            .send("POST /v1/lint", &[&format!("Content-Type: {media_type}")], list.as_bytes())
            .is_problem(400, "boundary");
    }
}

#[test]
fn a_machine_is_taken_as_yaml_and_its_fault_is_placed() {
    let (server, file) = (Server::start(""), std::fs::read_to_string("fixtures/pick-and-place.yaml").unwrap());
    let post = |path: &str, file: &str| server.send(&format!("POST {path}"), &[], file.as_bytes());
    let (machine, as_json) = (post("/v1/machine", &file).answer(), post("/v1/machine-file", &file).answer());
    assert_eq!(machine["fitness"], "meets");
    assert_eq!(server.post("/v1/machine", &as_json).answer()["axes"], machine["axes"]);
    post("/v1/machine", "format: 1\naxes:\n  - name: X\n    mas: 2")
        .is_problem(422, "machine:4: unknown key `mas`; did you mean `mass`?");
    assert_eq!(server.post_form("/v1/machine", &[("file", &file)]).answer()["axes"], machine["axes"]);
    post("/v1/machine", r#"{"format": 1, "axes": [{"name": "X", "cycle": [[200, 100]]}]}"#).is_problem(422, "cycle");
    post("/v1/machine.xlsx", "format: 1\naxes: [{ name: X, select: actuator, mass: 2, stroke: 9m, speed: 100 }]")
        .is_problem(422, "no actuator is selected");
}
