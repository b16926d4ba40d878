//! Which rules a set of field values breaks, and how to say so.

mod breach;
mod diagnostic;
mod made;
pub mod registry;
mod verdict;

pub use breach::{Breach, breaches};
pub use diagnostic::{Diagnostic, Label, Severity, span_as_pair};
pub use made::describe_classes;
pub use verdict::{Verdict, verdict};
