//! JSON schemas of the types that serialise by hand, or that the build script compiles too.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use crate::{FieldValues, HouseItem, SchemeInfo, Specs, Value};

macro_rules! schema {
    ($type:ty as $name:literal, |$generator:pat_param| $schema:tt) => {
        impl JsonSchema for $type {
            fn schema_name() -> Cow<'static, str> {
                $name.into()
            }

            fn json_schema($generator: &mut SchemaGenerator) -> Schema {
                json_schema!($schema)
            }
        }
    };
}

schema!(Value as "Value", |_| {
    "description": "A figure in the unit that its name ends with, a word, or several of either.",
    "type": ["number", "string", "array"],
    "items": { "type": ["number", "string"] },
});

schema!(FieldValues<'_> as "FieldValues", |generator| {
    "description": "The fields of a code, by name.",
    "type": "object",
    "additionalProperties": generator.subschema_for::<Value>(),
});

schema!(Specs<'_> as "Specs", |generator| {
    "description": "Figures from the catalogue, by name. Each name ends in its unit.",
    "type": "object",
    "additionalProperties": generator.subschema_for::<Value>(),
});

schema!(HouseItem as "HouseItem", |_| {
    "description": "What the company's item list says about a part.",
    "type": "object",
    "properties": {
        "number": { "type": "string", "description": "The company's own number for it." },
        "price": { "type": ["number", "null"], "description": "The price of one piece." },
        "currency": { "type": ["string", "null"], "description": "The currency of the price." },
        "stock": { "type": ["number", "null"], "description": "How many are in stock." },
        "lead_time": { "type": ["string", "null"], "description": "The lead time, as the list has it." },
        "status": { "type": ["string", "null"], "enum": ["preferred", "phase-out", "blocked", null] },
    },
    "required": ["number", "price", "currency", "stock", "lead_time", "status"],
});

schema!(SchemeInfo as "SchemeInfo", |_| {
    "description": "What a scheme is, in brief.",
    "type": "object",
    "properties": {
        "scheme": { "type": "string", "description": "The name by which requests and records know it." },
        "maker": { "type": "string", "description": "Who makes its parts." },
        "title": { "type": "string", "description": "What its codes order, in words." },
        "replaces_builtin": { "type": "boolean", "description": "Whether `--catalog` put it in the place of a built-in scheme." },
        "kind": { "type": ["string", "null"], "description": "What kind of part its codes order, such as `guide-block`." },
        "example": { "type": "string", "description": "A code that can be ordered." },
        "takes": { "type": "array", "items": { "type": "string" }, "description": "The schemes whose parts fit it." },
    },
    "required": ["scheme", "maker", "title", "example", "takes"],
});
