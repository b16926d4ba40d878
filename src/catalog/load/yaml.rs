//! The only module that knows which YAML crate is in use.

use std::fmt;
use std::sync::Arc;

use serde::de::{self, DeserializeOwned, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};

/// The YAML scanner slows down with the square of this, and no catalogue comes near it.
const MAX_NESTING: usize = 64;

/// The cause, and the line where one is known.
pub type Failure = (String, Option<usize>);

pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Failure> {
    if let Some(line) = line_nested_too_deep(text) {
        return Err((format!("brackets are nested more than {MAX_NESTING} deep"), Some(line)));
    }
    serde_yaml::from_str(text).map_err(|error| {
        let (cause, at) = (error.to_string(), error.location());
        let position = at.as_ref().map(|at| format!(" at line {} column {}", at.line(), at.column()));
        let hint = if cause.starts_with("did not find expected key") {
            "; mind the indentation, and quote a text that begins with `{`"
        } else {
            ""
        };
        (cause.replacen(&position.unwrap_or_default(), "", 1) + hint, at.map(|at| at.line()))
    })
}

fn line_nested_too_deep(text: &str) -> Option<usize> {
    let mut depth = 0usize;
    let too_deep = |line: &str| {
        line.bytes().any(|byte| {
            depth = (depth + usize::from(b"[{".contains(&byte))).saturating_sub(usize::from(b"]}".contains(&byte)));
            depth > MAX_NESTING
        })
    };
    text.lines().position(too_deep).map(|index| index + 1)
}

/// The line of the node that `path` leads to, or of the last node on the way that exists.
///
/// The crate gives a position only with an error, so this reads the text again and fails on purpose at the node.
pub fn line_of(text: &str, path: &[Arc<str>]) -> Option<usize> {
    (0..=path.len()).rev().find_map(|length| {
        let error = Seek(&path[..length]).deserialize(serde_yaml::Deserializer::from_str(text)).err()?;
        error.location().map(|at| at.line())
    })
}

struct Seek<'p>(&'p [Arc<str>]);

/// Reads a map's key: whether it is the one sought. If that is the end of the path, it fails there.
struct SeekKey<'p>(&'p [Arc<str>]);

impl<'de> DeserializeSeed<'de> for Seek<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Seek<'_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a map or a list")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<(), M::Error> {
        let (_, rest) = self.0.split_first().ok_or_else(|| de::Error::custom("found"))?;
        while let Some(is_sought) = map.next_key_seed(SeekKey(self.0))? {
            if is_sought { map.next_value_seed(Seek(rest))? } else { map.next_value::<IgnoredAny>().map(drop)? }
        }
        Ok(())
    }

    fn visit_seq<S: SeqAccess<'de>>(self, mut list: S) -> Result<(), S::Error> {
        let (step, rest) = self.0.split_first().ok_or_else(|| de::Error::custom("found"))?;
        for _ in 0..step.parse::<usize>().map_err(de::Error::custom)? {
            list.next_element::<IgnoredAny>()?;
        }
        list.next_element_seed(Seek(rest))?;
        while list.next_element::<IgnoredAny>()?.is_some() {}
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for SeekKey<'_> {
    type Value = bool;

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<bool, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for SeekKey<'_> {
    type Value = bool;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a key")
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<bool, E> {
        match self.0 {
            [last] if **last == *key => Err(E::custom("found")),
            path => Ok(path.first().is_some_and(|step| **step == *key)),
        }
    }
}
