//! Bills of materials: a body with the accessories that fit it, or a whole machine of them.

mod axes;
mod bill;
mod choices;
mod export;
mod from_list;
mod gaps;
mod lines;
mod prices;
mod refusals;
mod request;
mod single;
mod totals;

#[cfg(feature = "cli")]
pub use axes::millimetres;
#[cfg(feature = "cli")]
pub use bill::BODY;
pub use bill::{AxisShare, Bill, BillDiagnostic, BillLine, BillTotal};
pub use choices::{BomChoice, BomChoices};
pub(crate) use gaps::note_gaps;
pub(crate) use prices::PriceSums;
pub use request::{BomError, BomRequest};
pub(crate) use single::bill_for;
pub(crate) use totals::Totals;
