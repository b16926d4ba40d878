//! Reads a count in a request. A spreadsheet, an ERP or pandas writes two as `2.0`, which serde takes for no integer.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{self, DeserializeOwned, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use crate::message::phrase;

/// An unsigned integer, or an `Option` of one.
pub struct Count<T>(pub T);

/// For `deserialize_with`.
pub fn read<'de, D: Deserializer<'de>, T: DeserializeOwned>(deserializer: D) -> Result<T, D::Error> {
    deserializer.deserialize_any(Whole(PhantomData))
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Count<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer).map(Self)
    }
}

/// Passes each value on to `T`, which knows its own range.
struct Whole<T>(PhantomData<T>);

fn pass_on<T: DeserializeOwned, E: de::Error>(value: impl Into<Value>) -> Result<T, E> {
    T::deserialize(value.into()).map_err(E::custom)
}

impl<T: DeserializeOwned> Visitor<'_> for Whole<T> {
    type Value = T;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(phrase!("a whole number of 0 or more"))
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        match number >= 0.0 && number.fract() == 0.0 {
            true => pass_on(number as u64),
            false => Err(E::invalid_value(de::Unexpected::Float(number), &self)),
        }
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        pass_on(number)
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        pass_on(number)
    }

    fn visit_unit<E: de::Error>(self) -> Result<T, E> {
        pass_on(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::load::yaml;

    #[test]
    fn a_count_may_have_a_point_but_no_fraction() {
        let count = |text: &str| yaml::parse::<Count<Option<u8>>>(text).ok().map(|count| count.0);
        assert_eq!(["2", "2.0", "null"].map(count), [Some(Some(2)), Some(Some(2)), Some(None)]);
        assert_eq!(["2.5", "-2.0", "-2", "256.0", ".nan", ".inf", "two"].map(count), [None; 7]);
    }
}
