//! Reads, checks and writes the order codes of linear-motion parts.
//!
//! Every question is put to a [`Catalog`]. Each answer serialises to the JSON record that the command prints.
//!
//! ```
//! use partcode::{Catalog, Verdict};
//!
//! let catalog = Catalog::builtin();
//! let check = catalog.check("MCM06030H10K00");
//! assert_eq!(check.verdict, Verdict::Valid);
//! assert_eq!(check.fields.get("stroke_mm").and_then(|stroke| stroke.as_number()), Some(300.0));
//! ```

// Some of the library is there for the command and the server, and is idle in a build without them.
#![cfg_attr(not(all(feature = "cli", feature = "server")), allow(dead_code, unused_imports))]

mod accessories;
mod annotated;
mod audit;
mod bom;
mod budget;
mod builtin;
mod catalog;
mod check;
#[cfg(feature = "cli")]
mod cli;
mod configure;
mod count;
mod cross;
mod diff;
mod escape;
#[cfg(test)]
mod file_schemas;
mod grammar;
mod house;
mod language;
mod lint;
mod locales;
mod machine;
mod message;
mod order;
mod outcome;
mod parallel;
pub mod partlist;
#[cfg(feature = "python")]
mod python;
#[cfg(feature = "cli")]
mod report;
mod rulebook;
mod rules;
mod serde_message;
#[cfg(feature = "server")]
mod server;
mod sheet;
mod sizing;
#[cfg(all(test, feature = "server"))]
mod translations;
mod words;

pub use annotated::AnnotatedDiagnostic;
pub use audit::Audit;
pub use bom::{AxisShare, Bill, BillDiagnostic, BillLine, BillTotal, BomChoice, BomChoices, BomError, BomRequest};
pub use catalog::load::{CatalogError, CatalogFault};
pub use catalog::{Catalog, HouseItem, HouseStatus, MakerInfo, SchemeInfo, SchemeKind, UncoveredSeries};
pub use check::{
    Check, Difference, Equivalent, Explanation, Fitting, OtherReading, OwnedCheck, OwnedExplanation, Segment,
    SellerFigures, Specs,
};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_command;
pub use configure::{Choice, DraftPiece, FieldOptions, FieldValues, Listed, NumberRange, Options, QueryError};
pub use cross::{CrossError, CrossRequest, Interchange, Measurement, Replacement, Replacements};
pub use diff::{Change, ChangeKind, Diff, DiffDiagnostic, DiffPart, FieldChange};
pub use grammar::Value;
pub use house::ItemsError;
pub use language::{Language, UnknownLanguage};
pub use lint::{
    Baseline, BaselineError, Fix, Lint, LintConfig, LintConfigError, LintRecord, LintSummary, OwnedLintRecord,
    ProjectFiles, RelatedRow, Standing,
};
pub use machine::{
    AxisPart, CarriedAxis, CyclePhase, Machine, MachineAxis, MachineDiagnostic, MachineError, MachineRequest,
    MotorCheck,
};
pub use order::{
    LineStatus, Order, OrderCost, OrderDiagnostic, OrderError, OrderLine, OrderPart, OrderRequest, PurchaseLine,
};
pub use outcome::Outcome;
pub use rulebook::RuleInfo;
pub use rules::{Diagnostic, Severity, Verdict};
pub use sizing::{
    Assumption, Criterion, CycleStep, Direction, DrivePart, Duty, DutyError, EndFixing, Fitness, Limit, LoadTerms,
    Motion, MotorLoad, Offer, Orientation, PartKind, PartLife, Phase, SelectRequest, Selection, SizeRequest, Sizing,
    Stage,
};
