//! The words that part lists are written in: headings, units, and words such as "for" and "deleted".
//!
//! Each list of `words/en.yaml` is a constant here, and holds the words of every language. The list `pieces` under
//! `units` is `units::PIECES`. The build script makes the constants, so start-up reads nothing.

mod filter;
mod fold;
mod list;

pub use filter::WordFilter;
pub use fold::fold;
pub use list::WordList;

include!(concat!(env!("OUT_DIR"), "/words.rs"));
