//! The OpenAPI description of the routes.

use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{Schema, SchemaGenerator};
use serde_json::{Map, Value, json};

use super::body::JSON;
use super::problem::{self, Problem};
use super::route::{self, Content, Describe, Route};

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
    let schemas: Map<_, _> =
        requests.take_definitions(true).into_iter().chain(records.take_definitions(true)).collect();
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

fn operation(route: &Route, requests: &mut SchemaGenerator, records: &mut SchemaGenerator) -> Value {
    let problem = json!({ problem::MEDIA_TYPE: { "schema": records.subschema_for::<Problem>() } });
    let mut operation = json!({
        "operationId": route.path.rsplit('/').next().unwrap_or_default().replace('.', "_"),
        "summary": route.summary,
        "security": if route::is_public(route.path) { json!([]) } else { json!([{}, { "token": [] }]) },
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
    match content {
        Content::Json(describe) => json!({ JSON: { "schema": describe(generator) } }),
        Content::File(media_type) => json!({ *media_type: { "schema": { "type": "string", "format": "binary" } } }),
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
