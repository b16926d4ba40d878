//! Serde refuses a request in English, and in Rust's terms. This says the same in the current language and the user's terms.

use crate::message::{join_or, message, phrase, translate};

/// The refusals that name a key or a value.
pub enum Refusal<'c> {
    /// A key, and those that are known.
    UnknownField(&'c str, Vec<&'c str>),
    /// A value, and those that are known.
    UnknownVariant(&'c str, Vec<&'c str>),
    MissingField(&'c str),
    DuplicateField(&'c str),
}

impl<'c> Refusal<'c> {
    pub fn read(cause: &'c str) -> Option<Self> {
        let (kind, rest) = cause.split_once(" `")?;
        let (name, known) = rest.rsplit_once("`, expected ").or_else(|| Some((rest.strip_suffix('`')?, "")))?;
        let known = known.split('`').skip(1).step_by(2).collect();
        match kind {
            "unknown field" => Some(Self::UnknownField(name, known)),
            "unknown variant" => Some(Self::UnknownVariant(name, known)),
            "missing field" => Some(Self::MissingField(name)),
            "duplicate field" => Some(Self::DuplicateField(name)),
            _ => None,
        }
    }

    fn message(&self) -> String {
        let quoted = |known: &[&str]| join_or(&known.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>());
        match self {
            Self::UnknownField(name, known) if known.is_empty() => message!("unknown field `{name}`", name),
            Self::UnknownField(name, known) => {
                message!("unknown field `{name}`; expected {known}", name, known = quoted(known))
            }
            Self::UnknownVariant(name, known) => {
                message!("unknown value `{name}`; expected {known}", name, known = quoted(known))
            }
            Self::MissingField(name) => message!("missing field `{name}`", name),
            Self::DuplicateField(name) => message!("`{name}` is given twice", name),
        }
    }
}

/// Rewords a cause such as `invalid type: string "two", expected u32`. One that is not serde's own passes through.
pub fn reworded(cause: &str) -> String {
    if let Some(refusal) = Refusal::read(cause) {
        refusal.message()
    } else if let Some((_, kind)) = cause.strip_prefix("invalid ").and_then(|rest| rest.rsplit_once(", expected ")) {
        message!("expected {kind}", kind = kind_of_value(kind))
    } else if cause == "a string or a number" {
        // An untagged enum gives only what its `expecting` attribute says.
        message!("expected a string or a number")
    } else {
        cause.to_owned()
    }
}

fn kind_of_value(expected: &str) -> &str {
    match expected {
        "u8" => phrase!("a whole number from 0 to 255"),
        "u32" => phrase!("a whole number from 0 to 4294967295"),
        "u64" | "usize" => phrase!("a whole number of 0 or more"),
        "f64" => phrase!("a number"),
        "a boolean" => phrase!("true or false"),
        "a string" | "string or map" | "variant identifier" => phrase!("a string"),
        "a sequence" => phrase!("a list"),
        _ if expected == "a map" || expected.starts_with("struct ") => phrase!("keys with their values"),
        _ if expected.starts_with("enum ") => phrase!("a string"),
        _ => translate(expected),
    }
}

#[cfg(test)]
mod tests {
    use serde::Deserialize;
    use serde_json::json;

    use super::*;

    #[derive(Debug, Deserialize)]
    #[serde(deny_unknown_fields)]
    #[allow(dead_code, reason = "only its refusals are read")]
    struct Request {
        rails: u8,
        kind: Option<crate::PartKind>,
        step: Option<Box<Request>>,
    }

    #[test]
    fn a_refusal_names_no_rust_type() {
        let refusals = [
            (json!({}), "missing field `rails`"),
            (json!({ "rail": 1 }), "unknown field `rail`; expected `rails`, `kind` or `step`"),
            (json!({ "rails": 256 }), "expected a whole number from 0 to 255"),
            (json!({ "rails": "two, expected f64" }), "expected a whole number from 0 to 255"),
            (json!({ "kind": "nut" }), "unknown value `nut`; expected `actuator`, `guide` or `screw`"),
            (json!({ "kind": 1 }), "expected a string"),
            (json!({ "step": 1 }), "expected keys with their values"),
        ];
        for (request, refusal) in refusals {
            assert_eq!(reworded(&Request::deserialize(request).unwrap_err().to_string()), refusal);
        }
    }
}
