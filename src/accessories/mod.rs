//! Chooses the accessories of a body: its sensors, cover, motor bracket and whatever those need in turn.

mod built_in;
mod candidates;
mod forms;
mod kit;
pub mod motor;
mod offers;
mod part;
mod pick;
mod refusal;
mod request;

pub use built_in::Tie;
pub use candidates::{MOST_CANDIDATES, candidates};
pub use forms::{assembly, pieces, split};
pub use kit::{Kit, choose};
pub use offers::{models_taking, offers, two_motors, vocabulary};
pub use part::Part;
pub use pick::{Cause, Pick};
pub use refusal::Refusal;
pub use request::{AccessoryRequest, OptionValue};
