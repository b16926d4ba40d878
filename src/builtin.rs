//! The catalogues that the build script packed into the binary.

use crate::catalog::Catalog;
use crate::catalog::load::SourceFile;

impl Catalog {
    /// The built-in catalogues. This costs microseconds: a scheme is unpacked when it is first needed.
    pub fn builtin() -> Self {
        Self::unpack(include_bytes!(concat!(env!("OUT_DIR"), "/catalog.postcard")))
    }
}

/// The YAML behind [`Catalog::builtin`], from which an audit takes its line numbers.
pub(crate) fn sources() -> Vec<SourceFile> {
    postcard::from_bytes(include_bytes!(concat!(env!("OUT_DIR"), "/sources.postcard"))).unwrap_or_default()
}
