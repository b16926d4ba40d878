//! Prints records for people and for programs.

mod bom;
mod check;
mod check_json;
mod coverage;
mod cross;
mod diff;
mod explain;
mod finding;
mod html;
pub mod lint;
mod machine;
mod options;
mod order;
mod rules;
mod selection;
mod sizing;
mod table;
mod text;
mod words;
mod wrap;

use std::io::{self, Write};

use serde::Serialize;

pub use self::check_json::CheckWriter;
pub use self::coverage::{write_makers, write_schemes};
pub use self::finding::draw;
pub use self::rules::{rules_as_markdown, write_rules};
pub use self::sizing::WithWorking;
pub use self::table::Table;
pub use self::text::{Look, first_few, with_remark};
#[cfg(feature = "server")]
pub use self::words::{OF_ASSUMPTIONS, assumption_name};
pub use crate::escape::escaped;

/// A record that can also be shown to a person.
pub trait Report: Serialize {
    fn write_human(&self, out: &mut String, look: Look);
}

/// One record on one line.
pub fn write_json(out: &mut impl Write, record: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, record)?;
    out.write_all(b"\n")
}
