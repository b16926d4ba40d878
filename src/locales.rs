//! The translations that the build script packed into the binary. The script itself has none, and speaks English.

pub const PACKED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/locales.postcard"));
