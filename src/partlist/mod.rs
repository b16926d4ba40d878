//! A file becomes rows with locations. Nothing here knows what an order code is.
//!
//! A [`Document`] holds [`List`]s, and a list lends its [`Row`]s one at a time:
//!
//! ```
//! use partcode::partlist::{Document, Options, Role, RowKind};
//!
//! let file = "Axis X\n\nPart number;Qty\nPN-1;2 pcs\n";
//! let document = Document::from_bytes("parts.csv", file.into(), &Options::default())?;
//! let mut found = Vec::new();
//! for list in document.lists() {
//!     let mut rows = list.rows();
//!     while let Some(row) = rows.next_row() {
//!         if let (RowKind::Item, Some(cell)) = (row.kind(), row.get(Role::Code)) {
//!             found.push((cell.text().to_owned(), row.quantity().total(), row.location(cell, 0).to_string()));
//!         }
//!     }
//! }
//! assert_eq!(found, [("PN-1".to_owned(), Some(2.0), "line 4, column 1".to_owned())]);
//! # Ok::<(), partcode::partlist::Error>(())
//! ```

// The shared parts serve every reader, so a build that lacks one leaves some of them unused.
#![cfg_attr(not(all(feature = "dxf", feature = "pdf", feature = "spreadsheet", feature = "step")), allow(dead_code))]

mod document;
#[cfg(any(feature = "dxf", feature = "pdf"))]
mod drawing;
#[cfg(feature = "dxf")]
mod dxf;
mod encoding;
mod error;
mod format;
mod guard;
mod header;
mod labels;
mod levels;
mod limits;
mod location;
#[cfg(feature = "pdf")]
mod pdf;
mod quantity;
mod row;
mod rows;
#[cfg(feature = "spreadsheet")]
mod spreadsheet;
#[cfg(feature = "step")]
mod step;
mod stored;
mod text;
mod write;

pub use document::{Document, List, Options};
pub use error::{Error, ErrorKind, Gravity, Notice};
pub use format::Format;
pub use header::Header;
pub use labels::Role;
pub use location::Location;
pub use quantity::{Doubt, Quantity};
pub use row::{Cell, Flaw, Row, RowKind};
pub use rows::Rows;
pub use text::Edit;
pub use write::write_whole;
