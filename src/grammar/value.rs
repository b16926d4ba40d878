//! The value of a field or a specification.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize, Serializer};

use crate::language::translate_catalog;
use crate::message::join_list;

/// The value of a field or a specification. In JSON it is a plain number, string or array.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[non_exhaustive]
pub enum Value {
    /// A figure, in the unit that its name ends with.
    Number(f64),
    /// A word, or a size that keeps its leading zero.
    Text(Arc<str>),
    /// Several values, such as the motors that a bracket takes.
    List(Arc<[Value]>),
}

impl Value {
    /// The figure, also of a text that is all digits, as a size often is.
    pub fn as_number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Text(text) if text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') => text.parse().ok(),
            _ => None,
        }
    }

    /// The text, if this is one.
    pub fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The members of a list; any other value is its own only member.
    pub fn members(&self) -> &[Value] {
        match self {
            Self::List(members) => members,
            single => std::slice::from_ref(single),
        }
    }

    /// The value for a reader: as it is displayed, but with its words in the current language.
    pub(crate) fn words(&self) -> String {
        match self {
            Self::Number(_) => self.to_string(),
            Self::Text(text) => translate_catalog(text).to_owned(),
            Self::List(members) => join_list(&members.iter().map(Self::words).collect::<Vec<_>>()),
        }
    }

    /// Equality as a catalogue's author means it: `6` is `"06"`.
    pub(crate) fn same_as(&self, other: &Self) -> bool {
        self == other || self.as_number().is_some_and(|number| other.as_number() == Some(number))
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => match whole(*number) {
                Some(whole) => whole.fmt(out),
                None => number.fmt(out),
            },
            Self::Text(text) => text.fmt(out),
            Self::List(members) => members.iter().map(Self::to_string).collect::<Vec<_>>().join(", ").fmt(out),
        }
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // The packed catalogue does not describe itself, so there the variant is written too.
        match (self, serializer.is_human_readable()) {
            (Self::Number(number), true) => match whole(*number) {
                Some(whole) => serializer.serialize_i64(whole),
                None => serializer.serialize_f64(*number),
            },
            (Self::Text(text), true) => text.serialize(serializer),
            (Self::List(members), true) => members.serialize(serializer),
            (Self::Number(number), false) => serializer.serialize_newtype_variant("Value", 0, "Number", number),
            (Self::Text(text), false) => serializer.serialize_newtype_variant("Value", 1, "Text", text),
            (Self::List(members), false) => serializer.serialize_newtype_variant("Value", 2, "List", members),
        }
    }
}

fn whole(number: f64) -> Option<i64> {
    let whole = number as i64;
    (whole as f64 == number).then_some(whole)
}

/// `number` to so many significant digits, which also clears the noise of binary arithmetic.
pub fn rounded(number: f64, digits: i32) -> f64 {
    if number == 0.0 || !number.is_normal() {
        return number;
    }
    let decimals = digits - 1 - number.abs().log10().floor() as i32;
    let scale = 10f64.powi(decimals.abs().min(300));
    if decimals >= 0 { (number * scale).round() / scale } else { (number / scale).round() * scale }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_size_equals_its_number_but_a_word_equals_no_number() {
        assert!(Value::from("06").same_as(&Value::Number(6.0)));
        assert!(!Value::from("1E1").same_as(&Value::Number(10.0)));
    }

    #[test]
    fn rounding_keeps_significant_digits() {
        assert_eq!(rounded(0.1 + 0.2, 10), 0.3);
        assert_eq!(rounded(123_456.0, 3), 123_000.0);
    }
}
