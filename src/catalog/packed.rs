//! Built-in data stays packed until it is first needed, so that more data does not slow the start of the command.

use std::sync::OnceLock;

use serde::Deserialize;

/// A value that the build script packed, or else one that was loaded from a folder.
#[derive(Clone)]
pub struct Packed<T> {
    /// Empty for a value that is not built in.
    bytes: &'static [u8],
    value: OnceLock<Box<T>>,
}

impl<T: Deserialize<'static>> Packed<T> {
    pub fn new(bytes: &'static [u8]) -> Self {
        Self { bytes, value: OnceLock::new() }
    }

    pub fn is_built_in(&self) -> bool {
        !self.bytes.is_empty()
    }

    pub fn get(&self) -> &T {
        self.value.get_or_init(|| unpacked(self.bytes))
    }

    pub fn get_mut(&mut self) -> &mut T {
        self.get();
        self.value.get_mut().expect("it has just been unpacked")
    }
}

impl<T> From<T> for Packed<T> {
    fn from(value: T) -> Self {
        Self { bytes: &[], value: Box::new(value).into() }
    }
}

/// A placeholder for serde, which skips these fields. [`Packed::new`] replaces it before any use.
impl<T> Default for Packed<T> {
    fn default() -> Self {
        Self { bytes: &[], value: OnceLock::new() }
    }
}

pub fn unpacked<T: Deserialize<'static>>(bytes: &'static [u8]) -> T {
    postcard::from_bytes(bytes).expect("the build script packed these very types")
}
