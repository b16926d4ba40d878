//! A customer's order, answered line by line.
//!
//! `answer` walks the rows that `lint` has counted, `line` gives each its status, `replacements` offers another maker's
//! parts, `purchase` adds them up, `cost` prices them, and `export` writes them back into the customer's file.

mod answer;
mod cost;
mod export;
mod line;
mod purchase;
mod record;
mod replacements;
mod wording;

pub use answer::{OrderError, OrderRequest};
pub use record::{LineStatus, Order, OrderCost, OrderDiagnostic, OrderLine, OrderPart, PurchaseLine};
pub(crate) use wording::{brief, sentence, sentences};
