//! Reads a company's item list, as its ERP exports it.

mod amount;
mod read;

pub use read::ItemsError;
