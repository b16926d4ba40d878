//! The `lay out` step: finds the tables among a list's rows, the role of each column and the tree of levels.
//!
//! It takes the cells that a reader gives, and lends a [`Row`] at a time. It knows headings and units, and no order code.
//!
//! `rows` walks a list and parts tables that stand side by side, each of which is a `lane`. A lane looks for a `header`,
//! and then starts a `table`, which looks at a `sample` of the rows ahead to settle its `columns` and its `levels`.
//! Each row then gets its `quantity` and its `status`. Wherever a person might read it otherwise, the row carries a
//! `guess` that says so.

mod batch;
mod columns;
mod guess;
mod header;
pub(super) mod headings;
mod lane;
mod levels;
mod omission;
mod parents;
mod quantity;
mod revisions;
mod row;
mod rows;
mod sample;
mod status;
mod subtotals;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use batch::Batch;
pub(crate) use guess::Guess;
pub(crate) use header::Header;
pub(super) use header::Vocabulary;
pub(crate) use headings::{Role, names_a_quantity};
pub(crate) use omission::Omission;
pub(crate) use quantity::{Doubt, Quantity, count_in, number_at_start, pack_size_in};
#[cfg(any(feature = "dxf", feature = "pdf"))]
pub(super) use quantity::{starts_as_a_count, starts_with_digit};
pub(crate) use row::{Flaw, Row, RowKind};
pub(crate) use rows::Rows;
