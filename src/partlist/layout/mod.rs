//! The `lay out` step: finds the tables among a list's rows, the role of each column and the tree of levels.
//!
//! It takes the cells that a reader gives, and lends a [`Row`] at a time. It knows headings and units, and no order code.

mod header;
pub(super) mod headings;
mod levels;
mod omission;
mod quantity;
mod revisions;
mod row;
mod rows;

pub(crate) use header::Header;
pub(super) use header::Vocabulary;
pub(crate) use headings::Role;
pub(crate) use omission::Omission;
#[cfg(test)]
pub(crate) use quantity::Doubt;
pub(crate) use quantity::Quantity;
#[cfg(any(feature = "dxf", feature = "pdf"))]
pub(super) use quantity::{starts_as_a_count, starts_with_digit};
pub(crate) use row::{Flaw, Row, RowKind};
pub(crate) use rows::Rows;
