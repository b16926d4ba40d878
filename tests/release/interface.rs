//! Flags, routes, JSON keys, names and exit statuses.

use std::collections::BTreeSet;

use partcode::Catalog;
use serde_json::Value;

use crate::client::{Server, partcode};
use crate::frozen;

fn json_lines(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn texts(list: &Value) -> impl Iterator<Item = &str> {
    list.as_array().unwrap().iter().map(|text| text.as_str().unwrap())
}

/// Adds each key under `path`, both bare and with its type: `.lines[].quantity: number`.
fn add_keys(value: &Value, path: &str, keys: &mut BTreeSet<String>) {
    let kind = match value {
        Value::Object(members) => {
            members.iter().for_each(|(key, member)| add_keys(member, &format!("{path}.{key}"), keys));
            "object"
        }
        Value::Array(members) => {
            members.iter().for_each(|member| add_keys(member, &format!("{path}[]"), keys));
            "array"
        }
        Value::String(_) => "string",
        Value::Number(_) => "number",
        Value::Bool(_) => "boolean",
        Value::Null => "null",
    };
    keys.extend([path.to_owned(), format!("{path}: {kind}")]);
}

fn lost_keys<'c>(case: &'c Value, records: &[Value]) -> Vec<&'c str> {
    let mut keys = BTreeSet::new();
    records.iter().for_each(|record| add_keys(record, "", &mut keys));
    texts(&case["keys"]).filter(|key| !keys.contains(*key)).collect()
}

fn printed(arguments: &str) -> (i32, String) {
    let output = partcode(arguments).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn every_flag_is_still_offered() {
    for line in frozen("flags.txt").lines() {
        let (command, flags) = line.split_once(' ').unwrap();
        let (_, help) = printed(&format!("{command} --help"));
        let offered: BTreeSet<_> = help.split([' ', ',', '\n']).collect();
        assert_eq!(flags.split(' ').find(|flag| !offered.contains(flag)), None, "{command}");
    }
}

#[test]
fn commands_keep_their_keys_and_exit_statuses() {
    for case in json_lines(&frozen("commands.jsonl")) {
        let command = case["command"].as_str().unwrap();
        let (status, output) = printed(&format!("{command} --format json"));
        assert_eq!(status, case["status"], "{command}");
        assert_eq!(lost_keys(&case, &json_lines(&output)), [""; 0], "{command}");
    }
}

#[test]
fn routes_keep_their_keys_and_statuses() {
    let server = Server::start("");
    for case in json_lines(&frozen("routes.jsonl")) {
        let request = case["request"].as_str().unwrap();
        let body = match &case["body"] {
            Value::Null => String::new(),
            Value::String(file) => file.clone(),
            json => json.to_string(),
        };
        let reply = server.send(request, &[], body.as_bytes());
        assert_eq!(reply.status, case["status"], "{request}");
        assert_eq!(reply.header("content-type"), case["type"].as_str(), "{request}");
        assert_eq!(lost_keys(&case, &[serde_json::from_slice(&reply.body).unwrap_or_default()]), [""; 0], "{request}");
    }
}

#[test]
fn every_rule_id_is_still_known() {
    let rules = json_lines(&printed("rules --format json").1);
    let known: BTreeSet<_> = rules.iter().map(|rule| rule["id"].as_str().unwrap()).collect();
    assert_eq!(frozen("rule-ids.txt").lines().filter(|id| !known.contains(id)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn schemes_keep_their_examples_and_the_names_of_their_fields_and_specifications() {
    let catalog = Catalog::builtin();
    for case in json_lines(&frozen("schemes.jsonl")) {
        let scheme = case["scheme"].as_str().unwrap();
        let explained = catalog.explain(case["example"].as_str().unwrap());
        assert_eq!((explained.check.scheme, explained.check.maker), (Some(scheme), case["maker"].as_str()));
        assert_eq!(texts(&case["specs"]).find(|name| explained.specs.get(name).is_none()), None, "{scheme}");
        let fields = catalog.options(scheme, &[]).unwrap().fields;
        assert_eq!(texts(&case["fields"]).find(|name| fields.iter().all(|it| it.name != *name)), None, "{scheme}");
    }
}
