//! Reads JSON into the objects that Python's `json.loads` would give.
//!
//! It is faster because records repeat their keys and most of their words, and each of those becomes a `str` only once.

use std::fmt;
use std::hash::BuildHasher;

use compact_str::CompactString;
use foldhash::fast::FixedState;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyString};
use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

/// An answer has a slot for every so many bytes of its first chunk, up to a number that holds the usual words of a list.
const BYTES_FOR_A_SLOT: usize = 32;
const MOST_SLOTS: usize = 1 << 13;

pub struct ObjectReader<'py> {
    python: Python<'py>,
    /// Each text has one slot, chosen by its hash, and takes it from the text that was there.
    strings: Vec<Option<(CompactString, Bound<'py, PyString>)>>,
}

impl<'py> ObjectReader<'py> {
    pub fn new(python: Python<'py>) -> Self {
        Self { python, strings: Vec::new() }
    }

    /// Appends the value of each line to `records`.
    pub fn append(&mut self, lines: &[u8], records: &Bound<'py, PyList>) -> PyResult<()> {
        if self.strings.is_empty() {
            self.strings.resize((lines.len() / BYTES_FOR_A_SLOT).next_power_of_two().min(MOST_SLOTS), None);
        }
        str::from_utf8(lines).map_err(runtime_error)?.lines().try_for_each(|line| {
            let record = (&mut *self).deserialize(&mut serde_json::Deserializer::from_str(line));
            records.append(record.map_err(runtime_error)?)
        })
    }

    fn string(&mut self, text: &str) -> Bound<'py, PyString> {
        let place = FixedState::default().hash_one(text) as usize & (self.strings.len() - 1);
        match &mut self.strings[place] {
            Some((known, string)) if known.as_str() == text => string.clone(),
            slot => slot.insert((text.into(), PyString::new(self.python, text))).1.clone(),
        }
    }

    fn object<E: Error>(&self, value: impl IntoPyObject<'py>) -> Result<Bound<'py, PyAny>, E> {
        value.into_bound_py_any(self.python).map_err(E::custom)
    }
}

impl<'de, 'py> DeserializeSeed<'de> for &mut ObjectReader<'py> {
    type Value = Bound<'py, PyAny>;

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<Self::Value, D::Error> {
        json.deserialize_any(self)
    }
}

impl<'de, 'py> Visitor<'de> for &mut ObjectReader<'py> {
    type Value = Bound<'py, PyAny>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("any value")
    }

    fn visit_unit<E: Error>(self) -> Result<Self::Value, E> {
        Ok(self.python.None().into_bound(self.python))
    }

    fn visit_bool<E: Error>(self, value: bool) -> Result<Self::Value, E> {
        self.object(value)
    }

    fn visit_i64<E: Error>(self, value: i64) -> Result<Self::Value, E> {
        self.object(value)
    }

    fn visit_u64<E: Error>(self, value: u64) -> Result<Self::Value, E> {
        self.object(value)
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<Self::Value, E> {
        self.object(value)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
        Ok(self.string(text).into_any())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        let list = PyList::empty(self.python);
        while let Some(item) = items.next_element_seed(&mut *self)? {
            list.append(item).map_err(A::Error::custom)?;
        }
        Ok(list.into_any())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Self::Value, A::Error> {
        let dict = PyDict::new(self.python);
        while let Some(key) = entries.next_key_seed(&mut *self)? {
            dict.set_item(key, entries.next_value_seed(&mut *self)?).map_err(A::Error::custom)?;
        }
        Ok(dict.into_any())
    }
}

fn runtime_error(fault: impl fmt::Display) -> PyErr {
    PyRuntimeError::new_err(fault.to_string())
}
