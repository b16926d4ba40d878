//! A catalogue's own words, such as a field's label or the meaning of a value.

use std::fmt;
use std::ops::Deref;

use serde::{Deserialize, Serialize, Serializer};

use super::{Domain, Language};

/// A text of a catalogue. However it is read, it gives its translation into the current language if there is one.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Phrase {
    /// The texts for the translators are collected by this key.
    english: Box<str>,
}

impl Phrase {
    pub fn as_str(&self) -> &str {
        translate_catalog(&self.english)
    }

    /// The text as the catalogue has it.
    pub fn english(&self) -> &str {
        &self.english
    }
}

/// A text of a catalogue in the current language. One from a user's own catalogue usually stays as it is.
pub fn translate_catalog(english: &str) -> &str {
    Language::current().translate(Domain::Catalog, english)
}

/// Serialises a text that a public type must keep as a `String`.
pub fn serialize_translated<S: Serializer>(english: &str, serializer: S) -> Result<S::Ok, S::Error> {
    translate_catalog(english).serialize(serializer)
}

pub fn serialize_translated_option<S: Serializer>(english: &Option<String>, serializer: S) -> Result<S::Ok, S::Error> {
    english.as_deref().map(translate_catalog).serialize(serializer)
}

impl From<&str> for Phrase {
    fn from(english: &str) -> Self {
        Self { english: english.into() }
    }
}

impl Deref for Phrase {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<str> for Phrase {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.as_str())
    }
}
