//! Holds a value to as much of JSON Schema as this project's own schemas use.

use serde_json::Value;

/// Stricter than a JSON Schema validator: a key that the schema does not name is a fault too.
pub fn fault(document: &Value, schema: &Value, value: &Value) -> Option<String> {
    let fault = |schema: &Value, value: &Value| fault(document, schema, value);
    let list =
        |key: &str| schema[key].as_array().cloned().unwrap_or_else(|| schema.get(key).into_iter().cloned().collect());
    if let Some(target) = schema["$ref"].as_str() {
        return fault(document.pointer(&target[1..]).expect("a schema that exists"), value);
    }
    if schema.get("allOf").is_some() {
        return list("allOf").iter().find_map(|each| fault(each, value));
    }
    let alternatives = [list("anyOf"), list("oneOf")].concat();
    if !alternatives.is_empty() {
        return alternatives
            .iter()
            .map(|one| fault(one, value))
            .collect::<Option<Vec<_>>>()
            .map(|all| all.join(" or "));
    }
    let is_of = |kind: &Value| match kind.as_str().unwrap() {
        "null" => value.is_null(),
        "boolean" => value.is_boolean(),
        "integer" => value.is_u64() || value.is_i64(),
        "number" => value.is_number(),
        "string" => value.is_string(),
        "array" => value.is_array(),
        _ => value.is_object(),
    };
    let allowed = [list("enum"), list("const")].concat();
    if !list("type").iter().any(is_of) || !allowed.is_empty() && !allowed.contains(value) {
        return Some(format!("{value} is no {}", schema["type"]));
    }
    match value {
        Value::Array(items) => items.iter().find_map(|item| fault(&schema["items"], item)),
        Value::Object(members) => {
            let missing = list("required").into_iter().find(|key| !members.contains_key(key.as_str().unwrap()));
            missing.map(|key| format!("{key} is missing")).or_else(|| {
                members.iter().find_map(|(key, member)| {
                    let described = schema["properties"].get(key).unwrap_or(&schema["additionalProperties"]);
                    fault(described, member).map(|fault| format!("{key}: {fault}"))
                })
            })
        }
        _ => None,
    }
}
