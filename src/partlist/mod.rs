//! A file becomes rows with locations. Nothing here knows what an order code is.
//!
//! A [`Document`] is what [`Catalog::lint`](crate::Catalog::lint) and [`Catalog::bom_from`](crate::Catalog::bom_from)
//! read. Its content decides its format, whatever its name.
//!
//! ```
//! use partcode::partlist::{Document, Options};
//!
//! let mut options = Options::default();
//! options.code_column = Some("Artikel".to_owned());
//! let document = Document::from_bytes("teile.csv", "Artikel;Menge\nBK12;2 Stk\n".into(), &options)?;
//! let catalog = partcode::Catalog::builtin();
//! assert_eq!(catalog.lint(&document, &Default::default()).summary().codes, 1);
//! # Ok::<(), partcode::partlist::Error>(())
//! ```

// The shared parts serve every reader, so a build that lacks one leaves some of them unused.
#![cfg_attr(not(all(feature = "dxf", feature = "pdf", feature = "spreadsheet", feature = "step")), allow(dead_code))]

mod answer;
#[cfg(any(feature = "spreadsheet", feature = "step"))]
mod archive;
mod body;
mod cell;
mod document;
#[cfg(any(feature = "dxf", feature = "pdf"))]
mod drawing;
#[cfg(feature = "dxf")]
mod dxf;
mod encoding;
mod entities;
mod error;
mod format;
mod guard;
mod layout;
mod limits;
mod location;
#[cfg(feature = "pdf")]
mod pdf;
mod raw_row;
mod source;
#[cfg(feature = "spreadsheet")]
mod spreadsheet;
#[cfg(feature = "step")]
mod step;
mod stored;
mod strike;
mod tags;
#[cfg(test)]
mod tests;
mod text;
mod write;
mod xml_export;

pub(crate) use answer::{ANSWER_HEADINGS, Answers, CellStyle, NewCell, PURCHASE_HEADINGS, STATUS_WORDS};
pub(crate) use cell::{Cell, CellKind, LastFailures, cell_in};
pub(crate) use document::List;
pub use document::{Document, Options};
pub use error::Error;
pub(crate) use error::{ErrorKind, Gravity, Notice};
pub(crate) use format::Format;
pub(crate) use layout::{
    Batch, Doubt, Flaw, Guess, Header, Omission, Quantity, Role, Row, RowKind, Rows, count_in, names_a_quantity,
    number_at_start, pack_size_in,
};
pub use location::Location;
pub(crate) use raw_row::{Hidden, RawRow, RowMarks, RowPlace, TablePart};
pub(crate) use source::Source;
pub(crate) use text::Edit;
pub(crate) use write::{rewrite_whole, write_whole};
