//! What is made and what fits what: schemes with their tables, rules and fits, and the index that finds them.
//!
//! The build script compiles this module too, to pack the built-in data with the loader that reads a user's.

mod condition;
mod figures;
mod fit;
mod formula;
mod house;
mod index;
mod kind;
pub mod load;
mod maker;
mod mounting;
mod packed;
mod pairing;
mod place;
mod relation;
mod role;
mod rule;
mod scheme;
mod sellers;
pub mod sizing;
mod spec;
mod template;

pub use condition::{Cell, Clause, Condition};
pub use figures::Figures;
pub use fit::{Fit, PART};
pub use formula::Formula;
pub use house::{HouseItem, HouseItems, HouseStatus, PRICE_SCALE};
pub use index::Catalog;
pub use kind::SchemeKind;
pub use maker::{MakerInfo, Uncovered, UncoveredSeries};
pub use mounting::{Mounting, MountingNote, Successor};
pub use pairing::Overrun;
pub use place::Place;
pub use role::{BomOption, Link, Role, RoleKind};
pub use rule::{Level, Rule};
pub use scheme::{Completion, Scheme, SchemeInfo};
pub use sellers::{Pick, SellersColumn};
pub use spec::SpecTable;
pub use template::Style;
