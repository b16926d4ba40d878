//! The short forms of a machine file: one item in place of a list, and one word in place of a map.

use std::fmt;
use std::marker::PhantomData;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer, StrDeserializer};
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::message::{phrase, translate};

/// A list, or its only item.
pub struct OneOrMany<T>(pub Vec<T>);

/// A map, or the word that stands for it.
pub struct WordOrMap<T>(pub T);

/// What can be written as one word.
pub trait FromWord: Sized {
    /// What the word and the map are, for an error.
    const EXPECTED: &'static str;

    fn from_word<E: de::Error>(word: &str) -> Result<Self, E>;
}

/// Describes a short form and its long one in a JSON Schema.
#[cfg(feature = "server")]
#[derive(schemars::JsonSchema)]
#[schemars(untagged, inline, description = "")]
#[allow(dead_code, reason = "only its schema is used")]
pub enum Either<A, B> {
    Short(A),
    Long(B),
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for OneOrMany<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Items(PhantomData)).map(Self)
    }
}

struct Items<T>(PhantomData<T>);

/// Axes may be named by numbers, such as `2` or `2.1`.
macro_rules! numbers_are_words {
    ($($visit:ident($number:ty)),*) => {
        $(fn $visit<E: de::Error>(self, number: $number) -> Result<Self::Value, E> {
            self.visit_str(&number.to_string())
        })*
    };
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Items<T> {
    type Value = Vec<T>;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(phrase!("a word or a list"))
    }

    fn visit_unit<E>(self) -> Result<Vec<T>, E> {
        Ok(Vec::new())
    }

    numbers_are_words!(visit_u64(u64), visit_i64(i64), visit_u128(u128), visit_i128(i128), visit_f64(f64));

    fn visit_str<E: de::Error>(self, word: &str) -> Result<Vec<T>, E> {
        Ok(vec![T::deserialize(StrDeserializer::<E>::new(word))?])
    }

    fn visit_map<M: MapAccess<'de>>(self, map: M) -> Result<Vec<T>, M::Error> {
        Ok(vec![T::deserialize(MapAccessDeserializer::new(map))?])
    }

    fn visit_seq<S: SeqAccess<'de>>(self, list: S) -> Result<Vec<T>, S::Error> {
        Vec::deserialize(SeqAccessDeserializer::new(list))
    }
}

impl<'de, T: Deserialize<'de> + FromWord> Deserialize<'de> for WordOrMap<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Word(PhantomData)).map(Self)
    }
}

struct Word<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de> + FromWord> Visitor<'de> for Word<T> {
    type Value = T;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(translate(T::EXPECTED))
    }

    fn visit_str<E: de::Error>(self, word: &str) -> Result<T, E> {
        T::from_word(word)
    }

    fn visit_map<M: MapAccess<'de>>(self, map: M) -> Result<T, M::Error> {
        T::deserialize(MapAccessDeserializer::new(map))
    }
}
