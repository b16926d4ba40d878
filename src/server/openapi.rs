//! The OpenAPI description of the routes.

use axum::http::Method;
use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};

use super::body::{BYTES, JSON};
use super::operation::{self, Content, Describe, ONE_FILE, Route};
use super::problem::{self, Problem};
use super::query;
use crate::machine::{AxisRequest, MotorRequest, PartRequest, ServiceLife};
use crate::{BomRequest, CycleStep, Language, MachineRequest, SelectRequest, SizeRequest};

const SCHEMAS: &str = "/components/schemas";

pub fn describe(routes: &[Route]) -> Map<String, Value> {
    let mut settings = SchemaSettings::draft2020_12()
        .with_transform(RecursiveTransform(reword))
        .with_transform(RecursiveTransform(plain_enum))
        .with_transform(RecursiveTransform(plain_scalar));
    settings.definitions_path = SCHEMAS.into();
    let mut requests = settings.clone().for_deserialize().into_generator();
    let mut records = settings.for_serialize().into_generator();
    let mut paths = json!({});
    for route in routes {
        let operation = operation(route, &operation_id(route, routes), &mut requests, &mut records);
        paths[route.path][route.method.as_str().to_lowercase()] = operation;
    }
    let mut schemas: Map<_, _> =
        requests.take_definitions(true).into_iter().chain(records.take_definitions(true)).collect();
    describe_units::<SizeRequest>(&mut schemas, json!({ "code": "" }));
    describe_units::<BomRequest>(&mut schemas, json!({ "code": "" }));
    describe_units::<SelectRequest>(&mut schemas, json!({ "kind": "actuator" }));
    describe_machine_units(&mut schemas);
    describe_machine_texts(&mut schemas);
    let info = json!({
        "title": env!("CARGO_PKG_NAME"),
        "version": env!("CARGO_PKG_VERSION"),
        "description": env!("CARGO_PKG_DESCRIPTION"),
    });
    let token =
        json!({ "type": "http", "scheme": "bearer", "description": "Needed if the server has PARTCODE_TOKEN." });
    let components = json!({ "schemas": schemas, "securitySchemes": { "token": token } });
    let parts = [("openapi", json!("3.1.0")), ("info", info), ("paths", paths), ("components", components)];
    parts.into_iter().map(|(name, part)| (name.to_owned(), part)).collect()
}

/// The content of `schemas/machine.json`.
#[cfg(test)]
pub fn machine_file_schema() -> Value {
    let generator = SchemaSettings::draft07().with_transform(RecursiveTransform(reword)).into_generator();
    let mut schema = generator.into_root_schema_for::<MachineRequest>().to_value();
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

/// A machine is read as YAML, where any plain value is also a text: `name: 2024` names it "2024".
fn describe_machine_texts(schemas: &mut Map<String, Value>) {
    fn widen(schema: &mut Value) {
        if schema["type"] == "string" || schema["type"] == json!(["string", "null"]) {
            schema["type"] = json!(["string", "number", "boolean", "null"]);
        }
        schema.get_mut("additionalProperties").into_iter().for_each(widen);
        let forms = schema.get_mut("anyOf").and_then(Value::as_array_mut).into_iter().flatten();
        forms.filter_map(|form| form.get_mut("items")).for_each(widen);
    }
    for name in [
        MachineRequest::schema_name(),
        AxisRequest::schema_name(),
        PartRequest::schema_name(),
        MotorRequest::schema_name(),
    ] {
        let properties = schemas.get_mut(&*name).and_then(|schema| schema["properties"].as_object_mut());
        properties.into_iter().flat_map(Map::values_mut).for_each(widen);
    }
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

/// A generated client names its function so. A GET that shares its path with a POST has `get_` in front.
fn operation_id(route: &Route, routes: &[Route]) -> String {
    let name = route.path.rsplit('/').next().unwrap_or_default().replace('.', "_");
    let is_shared = routes.iter().any(|other| other.path == route.path && other.method != route.method);
    if is_shared && route.method == Method::GET { format!("get_{name}") } else { name }
}

fn operation(route: &Route, id: &str, requests: &mut SchemaGenerator, records: &mut SchemaGenerator) -> Value {
    let problem = json!({ problem::MEDIA_TYPE: { "schema": records.subschema_for::<Problem>() } });
    let mut operation = json!({
        "operationId": id,
        "summary": route.summary,
        "security": if operation::is_public(route.path) { json!([]) } else { json!([{}, { "token": [] }]) },
        "parameters": parameters(route.query, requests),
        "responses": {
            "200": { "description": "The answer. A faulty code is an answer too.", "content": content(&route.gives, records) },
            "4XX": { "description": "The request is faulty, not allowed or past a limit.", "content": problem },
            "5XX": { "description": "The answer took too long, or partcode failed.", "content": problem },
        },
    });
    if let Some(takes) = &route.takes {
        operation["requestBody"] = json!({ "required": true, "content": content(takes, requests) });
    }
    operation
}

fn content(content: &Content, generator: &mut SchemaGenerator) -> Value {
    let binary = || json!({ "type": "string", "format": "binary" });
    match content {
        Content::Json(describe) => json!({ JSON: { "schema": describe(generator) } }),
        Content::JsonOrFile(describe) => {
            let mut content = self::content(&Content::Form(ONE_FILE), generator);
            content[JSON] = json!({ "schema": describe(generator) });
            content
        }
        Content::Text(media_type) => json!({ *media_type: { "schema": { "type": "string" } } }),
        Content::File(media_types) => {
            let described = |media_type: &&str| ((*media_type).to_owned(), json!({ "schema": binary() }));
            media_types.iter().chain([&BYTES]).map(described).collect::<Map<_, _>>().into()
        }
        Content::Form(parts) => {
            let properties: Map<_, _> = parts.iter().map(|part| ((*part).to_owned(), binary())).collect();
            let form =
                json!({ "type": "object", "properties": properties, "required": parts, "additionalProperties": false });
            let mut content = json!({ "multipart/form-data": { "schema": form } });
            if parts.len() == 1 {
                content[BYTES] = json!({ "schema": binary() });
            }
            content
        }
    }
}

/// Those of the route's own query, and then the language.
fn parameters(own: Option<Describe>, generator: &mut SchemaGenerator) -> Value {
    let own = own.map(|describe| describe(generator).to_value()).unwrap_or_default();
    let mut language = generator.subschema_for::<Language>().to_value();
    language["description"] = "The language of the answer's messages. The default is English.".into();
    let parameter = |(name, property): (&str, &Value)| {
        let mut schema = property.as_object().cloned().unwrap_or_default();
        // A query has no null: a parameter is left out instead.
        schema.entry("type").and_modify(|types| *types = "string".into());
        let is_required = own["required"].as_array().is_some_and(|required| required.contains(&name.into()));
        let description = schema.remove("description");
        json!({ "name": name, "in": "query", "required": is_required, "description": description, "schema": schema })
    };
    let properties = own["properties"].as_object().into_iter().flatten().map(|(name, property)| (&**name, property));
    properties.chain([(query::LANGUAGE, &language)]).map(parameter).collect()
}

/// Client generators do not take a `oneOf` of constants for an enum. So the values become an `enum`, and what they mean
/// moves to its description.
fn plain_enum(schema: &mut Schema) {
    let variants = schema.get("oneOf").and_then(Value::as_array).cloned().unwrap_or_default();
    let values: Option<Vec<_>> = variants.iter().map(|variant| variant["const"].as_str()).collect();
    let Some(values) = values.filter(|values| !values.is_empty()) else { return };
    let text = |description: Option<&Value>| description.and_then(Value::as_str).unwrap_or_default().to_owned();
    let meanings =
        values.iter().zip(&variants).map(|(value, it)| format!("\n- `{value}`: {}", text(it.get("description"))));
    let description = text(schema.get("description")) + "\n" + &meanings.collect::<String>();
    *schema = json_schema!({ "type": "string", "enum": values, "description": description });
}

/// OpenAPI knows no unsigned integers, and a client that is told of a default of null may send it beside a key's other name.
fn plain_scalar(schema: &mut Schema) {
    if schema.get("default").is_some_and(Value::is_null) {
        schema.remove("default");
    }
    let format = match schema.get("format").and_then(Value::as_str) {
        Some("uint8" | "uint16") => "int32",
        Some("uint32") => {
            schema.ensure_object().entry("maximum").or_insert(u32::MAX.into());
            "int64"
        }
        Some("uint64") => "int64",
        // This is a count or an index, whose range depends on the machine.
        Some("uint") => return drop(schema.remove("format")),
        _ => return,
    };
    schema.insert("format".to_owned(), format.into());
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
