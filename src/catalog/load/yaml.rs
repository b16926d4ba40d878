//! The only module that knows which YAML crate is in use.

use std::cell::Cell;
use std::fmt;
use std::sync::Arc;

use serde::de::{
    self, DeserializeOwned, DeserializeSeed, EnumAccess, IgnoredAny, MapAccess, SeqAccess, VariantAccess, Visitor,
};

use crate::message::{join_clauses, message};

/// The YAML scanner slows down with the square of this, and no catalogue comes near it.
const MAX_NESTING: usize = 64;

/// With its aliases written out, a file may be this many times as long, and a short one this many bytes longer.
const MAX_GROWTH: usize = 10;
const FREE_GROWTH: usize = 64 << 10;

/// The cause, and the line where one is known.
pub type Failure = (String, Option<usize>);

/// A place in a text. Lines and characters are counted from 1.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

impl Position {
    fn of(error: &serde_yaml::Error) -> Option<Self> {
        error.location().map(|at| Self { line: at.line(), column: at.column() })
    }
}

pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Failure> {
    parse_with_position(text).map_err(|(cause, at)| (cause, at.map(|at| at.line)))
}

pub fn parse_with_position<T: DeserializeOwned>(text: &str) -> Result<T, (String, Option<Position>)> {
    if let Some(line) = line_nested_too_deep(text) {
        return Err((
            message!("brackets are nested more than {most} deep", most = MAX_NESTING),
            Some(Position { line, column: 1 }),
        ));
    }
    check_aliases(text).and_then(|()| serde_yaml::from_str(text)).map_err(|error| {
        let (cause, at) = (error.to_string(), Position::of(&error));
        let position = at.map(|at| format!(" at line {} column {}", at.line, at.column));
        let hint = cause
            .starts_with("did not find expected key")
            .then(|| message!("mind the indentation, and quote a text that begins with `{{`"));
        let cause = cause.replacen(&position.unwrap_or_default(), "", 1);
        (join_clauses([cause].into_iter().chain(hint)), at)
    })
}

/// Walks the text as if its aliases were written out, keeps nothing, and stops as soon as it has grown too long.
fn check_aliases(text: &str) -> serde_yaml::Result<()> {
    if !text.contains('&') || !text.contains('*') {
        return Ok(());
    }
    let room = Cell::new(Some(text.len() * MAX_GROWTH + FREE_GROWTH));
    let walked = Measure(&room).deserialize(serde_yaml::Deserializer::from_str(text));
    // Any other fault is better described by the reading that follows.
    if room.get().is_none() { walked } else { Ok(()) }
}

/// Takes the size of each node from the room that is left, which is `None` once it is used up.
#[derive(Clone, Copy)]
struct Measure<'r>(&'r Cell<Option<usize>>);

impl Measure<'_> {
    fn take<E: de::Error>(self, bytes: usize) -> Result<(), E> {
        self.0.set(self.0.get().and_then(|room| room.checked_sub(bytes + 1)));
        let refusal = || E::custom(message!("aliases make the file more than {most} times as long", most = MAX_GROWTH));
        self.0.get().map(drop).ok_or_else(refusal)
    }
}

impl<'de> DeserializeSeed<'de> for Measure<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars_take_one_byte {
    ($($visit:ident($($scalar:ty)?)),*) => {
        $(fn $visit<E: de::Error>(self $(, _: $scalar)?) -> Result<(), E> {
            self.take(1)
        })*
    };
}

impl<'de> Visitor<'de> for Measure<'_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("any node")
    }

    scalars_take_one_byte!(visit_unit(), visit_bool(bool), visit_f64(f64));
    scalars_take_one_byte!(visit_i64(i64), visit_u64(u64), visit_i128(i128), visit_u128(u128));

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.take(text.len())
    }

    fn visit_seq<S: SeqAccess<'de>>(self, mut list: S) -> Result<(), S::Error> {
        while list.next_element_seed(self)?.is_some() {}
        self.take(1)
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<(), M::Error> {
        while map.next_entry_seed(self, self)?.is_some() {}
        self.take(1)
    }

    /// A node with a `!tag`.
    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        tagged.variant_seed(self)?.1.newtype_variant_seed(self)
    }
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
pub fn line_of(text: &str, path: &[Arc<str>]) -> Option<usize> {
    (0..=path.len()).rev().find_map(|length| position_of(text, &path[..length])).map(|at| at.line)
}

/// Where the node begins that `path` leads to. If a list or a map on the way is a plain value, where that begins.
///
/// The crate gives a position only with an error, so this reads the text again and fails on purpose at the node.
pub fn position_of(text: &str, path: &[Arc<str>]) -> Option<Position> {
    Position::of(&Seek(path).deserialize(serde_yaml::Deserializer::from_str(text)).err()?)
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
