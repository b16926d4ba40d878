//! The answer to `order`.

use std::fmt;

use serde::Serialize;

use crate::bom::BillTotal;
use crate::catalog::HouseItem;
use crate::cross::Replacement;
use crate::grammar::Value;
use crate::lint::OwnedLintRecord;
use crate::partlist::{Document, Location, STATUS_WORDS};
use crate::rules::Diagnostic;

/// A customer's list with an answer on every line.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Order<'a> {
    /// One line for each row below the header that is not blank, in the file's order.
    pub results: Vec<OrderLine<'a>>,
    /// What is ordered, with equal parts added up. It is grouped by maker, and the parts that were not checked come last.
    pub purchase: Vec<PurchaseLine>,
    /// What it costs by the company's item list. JSON leaves it out if there is no such list.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<OrderCost>,
    /// The findings about the file, a table or a run of rows.
    pub diagnostics: Vec<OrderDiagnostic>,
    /// Whether the file was read to its end.
    pub is_complete: bool,
    #[serde(skip)]
    pub(super) document: &'a Document,
    /// The lines among the headers and titles of the file.
    #[serde(skip)]
    pub(super) rows: Vec<PlacedRow>,
}

/// What the parts of an order cost together.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct OrderCost {
    /// One for each currency.
    pub totals: Vec<BillTotal>,
    /// How many lines have a part that the totals leave out: one without a price or a count, or that cannot be ordered.
    pub unpriced_lines: usize,
}

/// One row of the customer's list. It serialises to the JSON record of `partcode order`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct OrderLine<'c> {
    /// Where the row's part number is, or else its first cell.
    pub location: Option<Location>,
    /// The row's cells as written, from the first column on.
    pub cells: Vec<String>,
    /// That of the part which gives most cause for concern.
    pub status: LineStatus,
    /// The findings in sentences that can be sent to the customer. It is empty if there is nothing to say.
    pub message: String,
    /// What the row orders. That is one part, unless it lists a kit or is not ordered.
    pub parts: Vec<OrderPart<'c>>,
    /// The `lint` record of each code in the row.
    pub items: Vec<OwnedLintRecord<'c>>,
}

/// One part that a line orders.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct OrderPart<'c> {
    /// Its code, part number or description, as the customer wrote it.
    pub written: String,
    /// The code as it is ordered. A code that cannot be ordered has none, nor has one that was not checked.
    pub code: Option<String>,
    /// Who makes it. For a part that was not checked, this is what the row says.
    pub maker: Option<String>,
    /// How many pieces, if the row says so.
    #[cfg_attr(feature = "server", schemars(with = "Option<f64>"))]
    pub quantity: Option<Value>,
    /// Whether it can be ordered.
    pub status: LineStatus,
    /// The findings about this part, in sentences.
    pub message: String,
    /// The code that was most likely meant, or the one that fits.
    pub suggestion: Option<String>,
    /// The best part of the maker that was asked for, as `cross` gives it. JSON leaves it out if there is none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replacement: Option<Replacement<'c>>,
    /// What the company's item list says about it. JSON leaves it out if the part is not listed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub item: Option<&'c HouseItem>,
    /// Whether it has a code of a covered series.
    #[serde(skip)]
    pub(super) is_checked: bool,
    /// What is equal for two parts that can be added up. It is empty for a line of prose.
    #[serde(skip)]
    pub(super) key: String,
    #[serde(skip)]
    pub(super) description: String,
}

impl OrderPart<'_> {
    /// The code to propose to the customer: the replacement, or else the suggestion.
    pub(crate) fn proposal(&self) -> Option<&str> {
        self.replacement.as_ref().and_then(|found| found.check.code.as_deref()).or(self.suggestion.as_deref())
    }
}

/// Whether a line can be ordered. The one that gives most cause for concern sorts last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LineStatus {
    /// The row is struck out, an alternate, a subtotal or a heading.
    NotOrdered,
    /// It can be ordered as it stands.
    Ok,
    /// It holds no covered code, and was not checked.
    Other,
    /// The maker or the customer must confirm something, such as a special length or a quantity that is in doubt.
    Confirm,
    /// The code lacks what an order needs.
    Incomplete,
    /// It has an error, its own or one across rows.
    Faulty,
}

impl LineStatus {
    /// The word for it, as in JSON.
    pub fn as_str(self) -> &'static str {
        STATUS_WORDS[self as usize]
    }
}

impl fmt::Display for LineStatus {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.as_str())
    }
}

/// One part, with all the lines that order it added up.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct PurchaseLine {
    /// Who makes it, if that is known.
    pub maker: Option<String>,
    /// The code as it is ordered, or else what the customer wrote.
    pub code: String,
    /// What the first of its lines calls it.
    pub description: String,
    /// The sum. A line whose quantity cannot be read is added to no other, and has none.
    #[cfg_attr(feature = "server", schemars(with = "Option<f64>"))]
    pub quantity: Option<Value>,
    /// The gravest among its lines.
    pub status: LineStatus,
    /// The findings of the first line that has this status.
    pub message: String,
    /// Where its lines are.
    pub locations: Vec<Location>,
}

/// A finding that is about no single code.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct OrderDiagnostic {
    /// What was found.
    #[serde(flatten)]
    pub diagnostic: Diagnostic,
    /// Where, unless it is about the whole file.
    pub location: Option<Location>,
}

/// A row of the customer's file, with what finds it again there.
#[derive(Clone, Debug)]
pub(super) struct PlacedRow {
    /// Its place among all rows of the file, from 0.
    pub number: usize,
    /// The name of its sheet or layout, if it has one.
    pub list: String,
    pub anchor: Option<usize>,
    pub content: RowContent,
}

#[derive(Clone, Debug)]
pub(super) enum RowContent {
    Header(Vec<String>),
    /// Text outside the tables that orders nothing, such as the number of the order.
    Title(Vec<String>),
    /// An index into [`Order::results`].
    Line(usize),
}
