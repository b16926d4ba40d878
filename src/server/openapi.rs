//! The OpenAPI description of the routes.

use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};

use super::body::JSON;
use super::operation::{self, Content, Describe, Route};
use super::problem::{self, Problem};
use crate::machine::{AxisRequest, MotorRequest, PartRequest, ServiceLife};
use crate::{BomRequest, CycleStep, SelectRequest, SizeRequest};

const SCHEMAS: &str = "/components/schemas";

pub fn describe(routes: &[Route]) -> Map<String, Value> {
    let mut settings = SchemaSettings::draft2020_12().with_transform(RecursiveTransform(reword));
    settings.definitions_path = SCHEMAS.into();
    let mut requests = settings.clone().for_deserialize().into_generator();
    let mut records = settings.for_serialize().into_generator();
    let described = |route: &Route| {
        let operation = operation(route, &mut requests, &mut records);
        (route.path.to_owned(), json!({ route.method.as_str().to_lowercase(): operation }))
    };
    let paths: Map<_, _> = routes.iter().map(described).collect();
    let mut schemas: Map<_, _> =
        requests.take_definitions(true).into_iter().chain(records.take_definitions(true)).collect();
    describe_units::<SizeRequest>(&mut schemas, json!({ "code": "" }));
    describe_units::<BomRequest>(&mut schemas, json!({ "code": "" }));
    describe_units::<SelectRequest>(&mut schemas, json!({ "kind": "actuator" }));
    describe_machine_units(&mut schemas);
    let info = json!({
        "title": env!("CARGO_PKG_NAME"),
        "version": env!("CARGO_PKG_VERSION"),
        "description": env!("CARGO_PKG_DESCRIPTION"),
    });
    let token =
        json!({ "type": "http", "scheme": "bearer", "description": "Needed if the server has PARTCODE_TOKEN." });
    let components = json!({ "schemas": schemas, "securitySchemes": { "token": token } });
    let parts = [("openapi", json!("3.1.0")), ("info", info), ("paths", paths.into()), ("components", components)];
    parts.into_iter().map(|(name, part)| (name.to_owned(), part)).collect()
}

/// The content of `schemas/machine.json`.
#[cfg(test)]
pub fn machine_file_schema() -> Value {
    let generator = SchemaSettings::draft07().with_transform(RecursiveTransform(reword)).into_generator();
    let mut schema = generator.into_root_schema_for::<crate::MachineRequest>().to_value();
    schema["definitions"].as_object_mut().into_iter().for_each(describe_machine_units);
    schema["title"] = "partcode machine file".into();
    schema
}

fn describe_machine_units(schemas: &mut Map<String, Value>) {
    describe_units::<AxisRequest>(schemas, json!({ "name": "X" }));
    describe_units::<PartRequest>(schemas, json!({ "kind": "actuator" }));
    describe_units::<MotorRequest>(schemas, json!({}));
    describe_units::<ServiceLife>(schemas, json!({}));
    describe_units::<CycleStep>(schemas, json!({}));
}

/// Adds what a derived schema lacks: a figure may be a text with its unit, and a key may lack its unit.
///
/// The request's own reader is asked which it takes, each time with `required` keys and one more, so the two cannot disagree.
fn describe_units<T: DeserializeOwned + JsonSchema>(schemas: &mut Map<String, Value>, required: Value) {
    let takes = |keys: &[&str], value: Value| {
        let mut request = required.clone();
        keys.iter().for_each(|key| request[key] = value.clone());
        T::deserialize(request).is_ok()
    };
    let schema = schemas.get_mut(&*T::schema_name());
    let Some(Value::Object(properties)) = schema.and_then(|schema| schema.get_mut("properties")) else { return };
    for (key, mut property) in properties.clone() {
        let Some(types) = property["type"].as_array_mut().filter(|types| types.contains(&json!("number"))) else {
            continue;
        };
        types.extend(takes(&[&key], json!("1")).then(|| json!("string")));
        // Two names for one figure are refused when both are given.
        let is_alias = |short: &&str| takes(&[short], json!(1)) && !takes(&[short, &key], json!(1));
        let spelled_out = key.strip_suffix("_h").map(|stem| format!("{stem}_hours"));
        for short in key.match_indices('_').map(|(at, _)| &key[..at]).chain(spelled_out.as_deref()).filter(is_alias) {
            let alias = json!({ "description": format!("Another name for `{key}`."), "type": property["type"] });
            properties.insert(short.to_owned(), alias);
        }
        properties.insert(key, property);
    }
}

fn operation(route: &Route, requests: &mut SchemaGenerator, records: &mut SchemaGenerator) -> Value {
    let problem = json!({ problem::MEDIA_TYPE: { "schema": records.subschema_for::<Problem>() } });
    let mut operation = json!({
        "operationId": route.path.rsplit('/').next().unwrap_or_default().replace('.', "_"),
        "summary": route.summary,
        "security": if operation::is_public(route.path) { json!([]) } else { json!([{}, { "token": [] }]) },
        "responses": {
            "200": { "description": "The answer. A faulty code is an answer too.", "content": content(&route.gives, records) },
            "4XX": { "description": "The request is faulty, not allowed or past a limit.", "content": problem },
            "5XX": { "description": "The answer took too long, or partcode failed.", "content": problem },
        },
    });
    if let Some(takes) = &route.takes {
        operation["requestBody"] = json!({ "required": true, "content": content(takes, requests) });
    }
    if let Some(query) = route.query {
        operation["parameters"] = parameters(query, requests);
    }
    operation
}

fn content(content: &Content, generator: &mut SchemaGenerator) -> Value {
    let binary = || json!({ "type": "string", "format": "binary" });
    match content {
        Content::Json(describe) => json!({ JSON: { "schema": describe(generator) } }),
        Content::JsonOrYaml(describe) => {
            let body = json!({ "schema": describe(generator) });
            json!({ JSON: body, "application/yaml": body })
        }
        Content::File(media_type) => json!({ *media_type: { "schema": binary() } }),
        Content::Form(parts) => {
            let properties: Map<_, _> = parts.iter().map(|part| ((*part).to_owned(), binary())).collect();
            let form = json!({ "type": "object", "properties": properties, "required": parts });
            let mut content = json!({ "multipart/form-data": { "schema": form } });
            if parts.len() == 1 {
                content["application/octet-stream"] = json!({ "schema": binary() });
            }
            content
        }
    }
}

fn parameters(query: Describe, generator: &mut SchemaGenerator) -> Value {
    let schema = query(generator);
    let parameter = |(name, property): (&String, &Value)| json!({ "name": name, "in": "query", "description": property["description"], "schema": { "type": "string" } });
    schema.get("properties").and_then(Value::as_object).into_iter().flatten().map(parameter).collect()
}

/// A description is a doc comment, whose links and `None` mean nothing outside Rust.
fn reword(schema: &mut Schema) {
    let Some(Value::String(text)) = schema.get_mut("description") else { return };
    let after_link = |piece: &str| match piece.strip_prefix('(').and_then(|target| target.split_once(')')) {
        Some((_, rest)) => rest.to_owned(),
        None => piece.to_owned(),
    };
    *text = text.replace("`None`", "null").replace("[`", "`").split("`]").map(after_link).collect::<Vec<_>>().join("`");
}
