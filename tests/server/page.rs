//! The page's files. What they do in a browser is tested in `tests/browser`.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::client::{Server, VALID};

const FOLDER: &str = "web";

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}

#[test]
fn every_file_is_served_as_it_is_written_under_a_strict_policy() {
    let server = Server::start("");
    // The records' types are for the type checker alone.
    for file in files_in(Path::new(FOLDER)).into_iter().filter(|file| !file.ends_with("records.js")) {
        let path = file.to_str().unwrap()[FOLDER.len()..].replace('\\', "/");
        let reply = server.get(path.trim_end_matches("index.html"));
        assert!(reply.body == fs::read(&file).unwrap(), "{path} is not among the files of src/server/page.rs");
        let policy = reply.header("content-security-policy").unwrap();
        assert!(policy.starts_with("default-src 'none'") && !policy.contains("unsafe"), "{policy}");
    }
}

#[test]
fn the_page_names_no_maker_scheme_or_code() {
    let page: String = files_in(Path::new(FOLDER)).iter().map(|file| fs::read_to_string(file).unwrap()).collect();
    for info in partcode::Catalog::builtin().schemes() {
        let beginning = info.example.get(..5).unwrap_or(&info.example);
        assert!(!page.contains(&info.maker) && !page.contains(beginning), "{info:?}");
    }
}

#[test]
fn a_refusal_names_the_field_for_the_page_to_mark() {
    let server = Server::start("");
    let duty = |key: &str, value: &str| json!({ "kind": "guide", "stroke": 100, "speed": 100, "mass": 1, key: value });
    let requests = [
        ("/v1/select", duty("max_length", "long"), "max_length"),
        ("/v1/select", duty("life", "3 moons"), "life"),
        ("/v1/select", duty("load_factor", "0.2"), "load_factor"),
        ("/v1/bom", json!({ "code": VALID, "quantity": 0 }), "quantity"),
        ("/v1/options", json!({ "scheme": "tr", "fields": { "rail_length_mm": "long" } }), "rail_length_mm"),
    ];
    for (path, request, field) in requests {
        let problem: Value = serde_json::from_slice(&server.post(path, &request).body).unwrap();
        assert_eq!(problem["field"], field, "{problem}");
        assert!(!problem["detail"].as_str().unwrap().contains("column"), "{problem}");
    }
}

#[test]
fn a_refusal_gives_its_place_and_its_reason_apart() {
    let server = Server::start("");
    let refusal = |path: &str, body: &str| {
        serde_json::from_slice::<Value>(&server.send(&format!("POST {path}"), &[], body.as_bytes()).body).unwrap()
    };
    let of_key = refusal("/v1/size", r#"{"code":"X","rails":256}"#);
    assert_eq!([&of_key["field"], &of_key["reason"]], ["rails", "expected a whole number from 0 to 255"]);

    let file = "format: 1\naxes:\n- name: Lift\n  select: actuator\n  mass: 1\n  cycle:\n  - { move: 9, speed: -1 }\n";
    let of_machine = refusal("/v1/machine", file);
    assert_eq!((&of_machine["field"], &of_machine["line"]), (&json!("axes.0.cycle.0"), &json!(7)));
    let [detail, reason] = ["detail", "reason"].map(|key| of_machine[key].as_str().unwrap());
    assert_eq!(detail, format!("machine:7: axis Lift: {reason}"));
}

#[test]
fn every_figure_and_role_of_an_explanation_has_its_words() {
    let server = Server::start("");
    let labels =
        |tag: &str| serde_json::from_slice::<Value>(&server.get(&format!("/v1/labels?lang={tag}")).body).unwrap();
    let (english, chinese) = (labels("en"), labels("zh"));
    assert_eq!(
        english["figures"]["rail_length_mm"],
        json!({ "label": "rail length", "unit": "mm", "group": "Dimensions" })
    );
    assert_eq!([&chinese["figures"]["lead_mm"]["label"], &chinese["values"]["ball"]], ["导程", "滚珠"]);
    assert!(english["key_figures"]["mcm"].as_array().unwrap().contains(&json!("overall_length_mm")));

    let catalog = partcode::Catalog::builtin();
    for explained in catalog.schemes().map(|info| catalog.explain(&info.example)) {
        let figures = explained.specs.iter().map(|(name, _)| (name, &chinese["figures"][name]["label"]));
        let roles = explained
            .fits
            .iter()
            .filter(|part| part.role != "body")
            .map(|part| (part.role, &chinese["roles"][part.role]));
        for (name, words) in figures.chain(roles) {
            assert!(words.is_string(), "{name} has no words");
        }
    }
}
