//! Makes the JSON Schemas in `schemas/` from the types that read the files, and holds the real files to them.

#[path = "../tests/server/json_schema.rs"]
mod json_schema;

use std::path::Path;
use std::{env, fs};

use schemars::generate::SchemaSettings;
use serde_json::{Value, json};

use self::json_schema::fault;
use crate::catalog::load::schema::{CatalogFile, GrammarFile};
use crate::catalog::load::{Kind, read_folder, yaml};
use crate::lint::settings_schema;

fn published(name: &str) -> Value {
    serde_json::from_str(&fs::read_to_string(format!("schemas/{name}.json")).unwrap()).unwrap()
}

/// The schemas by name. They follow draft 7, which is the one that every editor reads.
fn generated() -> [(&'static str, Value); 3] {
    let generator = || SchemaSettings::draft07().into_generator();
    let schemas = [
        ("grammar", generator().into_root_schema_for::<GrammarFile>()),
        ("catalog", generator().into_root_schema_for::<CatalogFile>()),
        ("settings", settings_schema(generator())),
    ];
    schemas.map(|(name, mut schema)| {
        schema.insert("title".to_owned(), format!("partcode {name} file").into());
        (name, schema.to_value())
    })
}

/// `INSTA_UPDATE=always cargo test` rewrites the files, as it does the snapshots.
#[test]
fn the_published_schemas_have_the_keys_that_are_read() {
    for (name, schema) in generated() {
        if env::var("INSTA_UPDATE").as_deref() == Ok("always") {
            fs::write(format!("schemas/{name}.json"), format!("{schema:#}\n")).unwrap();
        }
        assert!(published(name) == schema, "schemas/{name}.json is out of date");
    }
}

#[test]
fn every_key_has_a_description() {
    for (name, schema) in generated() {
        for object in schema["definitions"].as_object().unwrap().values().chain([&schema]) {
            for (key, property) in object["properties"].as_object().into_iter().flatten() {
                assert!(property["description"].is_string(), "`{key}` in a {name} file needs a doc comment");
            }
        }
    }
}

#[test]
fn every_builtin_file_and_the_made_up_maker_agree_with_the_schemas() {
    let [(_, grammar), (_, catalog), _] = generated();
    let files: Vec<_> =
        ["", "fixtures/acme"].iter().flat_map(|folder| read_folder(Path::new(folder)).unwrap()).collect();
    assert!(files.len() > 200);
    for file in files {
        let schema = if file.kind == Kind::Grammar { &grammar } else { &catalog };
        assert_eq!(fault(schema, schema, &yaml::parse(&file.text).unwrap()), None, "{}", file.path);
    }
}

#[test]
fn a_misspelt_key_or_word_is_refused() {
    let [(_, grammar), (_, catalog), (_, settings)] = generated();
    let sizing = |key: &str, method: &str| json!({ "format": 1, "sizing": [{ "source": "s", key: method }] });
    let rules = |level: &str| json!({ "agreed": ["AX20"], "rules": { "missing-fields": level } });
    let cases = [
        (&grammar, json!({ "format": 1, "maker": "Acme" }), json!({ "format": 1, "maker": "Acme", "scheme": {} })),
        (&catalog, sizing("guide_method", "sum"), sizing("guide_methd", "sum")),
        (&catalog, sizing("guide_method", "by-groove"), sizing("guide_method", "by-grove")),
        (&settings, rules("off"), rules("of")),
    ];
    for (schema, right, wrong) in cases {
        assert_eq!(fault(schema, schema, &right), None);
        assert!(fault(schema, schema, &wrong).is_some(), "{wrong}");
    }
}

/// The types of a machine file describe themselves only for the server, which takes them as requests.
#[cfg(feature = "server")]
#[test]
fn the_schema_of_a_machine_file_has_just_the_keys_that_are_read() {
    let schema = crate::server::machine_file_schema();
    if env::var("INSTA_UPDATE").as_deref() == Ok("always") {
        fs::write("schemas/machine.json", format!("{schema:#}\n")).unwrap();
    }
    assert!(published("machine") == schema, "schemas/machine.json is out of date");

    // The reader lists the keys that it knows when it meets another.
    let (stray, defined) = (json!({ "stray": 1 }), &schema["definitions"]);
    let objects = [
        (&schema, stray.clone()),
        (&defined["ServiceLife"], json!({ "life": stray })),
        (&defined["AxisRequest"], json!({ "axes": [stray] })),
        (&defined["PartRequest"], json!({ "axes": [{ "select": stray }] })),
        (&defined["MotorRequest"], json!({ "axes": [{ "motor": stray }] })),
        (&defined["CycleStep"], json!({ "axes": [{ "cycle": [stray] }] })),
    ];
    for (object, file) in objects {
        let refusal = serde_json::from_value::<crate::MachineRequest>(file).unwrap_err().to_string();
        let mut read: Vec<_> = refusal.split('`').skip(3).step_by(2).collect();
        read.sort_unstable();
        assert_eq!(read, object["properties"].as_object().unwrap().keys().collect::<Vec<_>>());
    }
    for file in ["fixtures/pick-and-place.yaml", "benches/speed/ten-axes.yaml"] {
        assert_eq!(fault(&schema, &schema, &yaml::parse(&fs::read_to_string(file).unwrap()).unwrap()), None, "{file}");
    }
    assert!(fault(&schema, &schema, &json!({ "format": 1, "axes": [{ "name": "X", "select": "actor" }] })).is_some());
}
