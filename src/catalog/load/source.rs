//! A YAML file of a catalogue, as text.

use serde::{Deserialize, Serialize};

/// Which of the two trees a file is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    Grammar,
    Catalog,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SourceFile {
    pub path: String,
    pub kind: Kind,
    /// The maker's folder, within which shared fields, sets and tables are visible.
    pub maker: String,
    pub text: String,
}
