//! JSON schemas of the types that serialise by hand, or that the build script compiles too.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use crate::{FieldValues, HouseItem, HouseStatus, Language, MakerInfo, SchemeInfo, Specs, UncoveredSeries, Value};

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

schema!(HouseStatus as "HouseStatus", |_| {
    "description": "Whether the company wants a part to be used.",
    "type": "string",
    "enum": ["preferred", "phase-out", "blocked"],
});

schema!(HouseItem as "HouseItem", |generator| {
    "description": "What the company's item list says about a part.",
    "type": "object",
    "properties": {
        "number": { "type": "string", "description": "The company's own number for it." },
        "price": { "type": ["number", "null"], "description": "The price of one piece." },
        "currency": { "type": ["string", "null"], "description": "The currency of the price." },
        "stock": { "type": ["number", "null"], "description": "How many are in stock." },
        "lead_time": { "type": ["string", "null"], "description": "The lead time, as the list has it." },
        "status": generator.subschema_for::<Option<HouseStatus>>(),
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

schema!(MakerInfo as "MakerInfo", |generator| {
    "description": "A maker. It need not have any scheme.",
    "type": "object",
    "properties": {
        "maker": { "type": "string", "description": "The name by which requests and records know it." },
        "also_called": { "type": "array", "items": { "type": "string" }, "description": "Its other names in part lists." },
        "many_sellers": { "type": "boolean", "description": "Whether it stands for the many sellers that share some names." },
        "editions": { "type": "array", "items": { "type": "string" }, "description": "The catalogues that its schemes follow." },
        "not_covered": { "type": "array", "items": generator.subschema_for::<UncoveredSeries>() },
        "look_alikes": { "type": "array", "items": { "type": "string" }, "description": "Names in other trades that resemble its codes." },
    },
    "required": ["maker", "also_called", "many_sellers", "editions", "not_covered", "look_alikes"],
});

schema!(UncoveredSeries as "UncoveredSeries", |_| {
    "description": "A series that exists, and whose codes are not checked.",
    "type": "object",
    "properties": {
        "prefix": { "type": "string", "description": "Its name." },
        "like": { "type": "array", "items": { "type": "string" }, "description": "How its codes begin: `#` is a number and `@` a letter." },
        "note": { "type": ["string", "null"], "description": "What it is, or why it is not covered." },
    },
    "required": ["prefix", "like", "note"],
});

schema!(Language as "Language", |_| {
    "description": "A language for messages, labels and meanings. Keys, rule ids, verdicts and field values never change.",
    "type": "string",
    "enum": Language::all().map(Language::tag).collect::<Vec<_>>(),
});
