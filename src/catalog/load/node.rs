//! The loosely typed parts of a file: cells, conditions and token maps.

use std::collections::HashSet;
use std::fmt;
use std::marker::PhantomData;

use serde::Deserialize;
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::grammar::Value;
use crate::message::{message, phrase};

#[derive(Clone, Debug)]
pub enum Node {
    Null,
    Scalar(Value),
    List(Vec<Node>),
    Map(Named<Node>),
}

impl Node {
    pub fn text(&self) -> Option<&str> {
        self.value().ok()?.as_text()
    }

    pub fn value(&self) -> Result<&Value, String> {
        match self {
            Self::Scalar(value) => Ok(value),
            _ => Err(message!("a single number or word is needed here")),
        }
    }

    /// The members of a list; any other node is its own only member.
    pub fn members(&self) -> &[Self] {
        match self {
            Self::List(members) => members,
            single => std::slice::from_ref(single),
        }
    }
}

impl<'de> Deserialize<'de> for Node {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(NodeVisitor)
    }
}

struct NodeVisitor;

impl<'de> Visitor<'de> for NodeVisitor {
    type Value = Node;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(phrase!("a number, a word, a list, a map or ~"))
    }

    fn visit_unit<E>(self) -> Result<Node, E> {
        Ok(Node::Null)
    }

    fn visit_bool<E: de::Error>(self, truth: bool) -> Result<Node, E> {
        self.visit_str(&truth.to_string())
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Node, E> {
        self.visit_f64(number as f64)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Node, E> {
        self.visit_f64(number as f64)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<Node, E> {
        if number.is_finite() {
            Ok(Node::Scalar(Value::Number(number)))
        } else {
            Err(E::custom(phrase!("not a finite number")))
        }
    }

    fn visit_str<E>(self, text: &str) -> Result<Node, E> {
        Ok(Node::Scalar(text.into()))
    }

    fn visit_seq<S: SeqAccess<'de>>(self, list: S) -> Result<Node, S::Error> {
        Vec::deserialize(SeqAccessDeserializer::new(list)).map(Node::List)
    }

    fn visit_map<M: MapAccess<'de>>(self, map: M) -> Result<Node, M::Error> {
        Named::deserialize(MapAccessDeserializer::new(map)).map(Node::Map)
    }
}

/// A map that keeps its order and refuses a key that comes twice.
#[derive(Clone, Debug)]
pub struct Named<T>(pub Vec<(String, T)>);

impl<T> Named<T> {
    pub fn get(&self, name: &str) -> Option<&T> {
        self.0.iter().find(|(key, _)| key == name).map(|(_, entry)| entry)
    }
}

impl<T> Default for Named<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Named<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(NamedVisitor(PhantomData))
    }
}

struct NamedVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for NamedVisitor<T> {
    type Value = Named<T>;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(phrase!("a map"))
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Named<T>, M::Error> {
        let (mut entries, mut seen) = (Vec::new(), HashSet::new());
        while let Some(key) = map.next_key_seed(NewKey(&mut seen))? {
            entries.push((key, map.next_value()?));
        }
        Ok(Named(entries))
    }
}

/// Refuses a repeated key while it is being read, so that the error has the key's own line.
struct NewKey<'s>(&'s mut HashSet<String>);

impl<'de> de::DeserializeSeed<'de> for NewKey<'_> {
    type Value = String;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<String, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for NewKey<'_> {
    type Value = String;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(phrase!("a name"))
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<String, E> {
        if self.0.insert(key.to_owned()) {
            Ok(key.to_owned())
        } else {
            Err(E::custom(message!("duplicate key `{key}`", key)))
        }
    }
}

#[cfg(test)]
mod json_schema {
    use std::borrow::Cow;
    use std::collections::BTreeMap;

    use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

    use super::{Named, Node};

    impl JsonSchema for Node {
        fn schema_name() -> Cow<'static, str> {
            "Node".into()
        }

        fn json_schema(generator: &mut SchemaGenerator) -> Schema {
            let node = generator.subschema_for::<Self>();
            json_schema!({
                "type": ["null", "boolean", "number", "string", "array", "object"],
                "items": node,
                "additionalProperties": node,
            })
        }
    }

    impl<T: JsonSchema> JsonSchema for Named<T> {
        fn inline_schema() -> bool {
            true
        }

        fn schema_name() -> Cow<'static, str> {
            BTreeMap::<String, T>::schema_name()
        }

        fn json_schema(generator: &mut SchemaGenerator) -> Schema {
            BTreeMap::<String, T>::json_schema(generator)
        }
    }
}
