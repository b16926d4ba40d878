//! The answer to `bom`.

use serde::Serialize;

use crate::catalog::{HouseItem, SchemeKind};
use crate::message::{join_list, labelled, message};
use crate::partlist::Location;
use crate::rules::{Diagnostic, Severity, Verdict};

/// The role of the line that orders the body itself.
pub const BODY: &str = "body";

/// A bill of materials, or the reasons for refusing one. It serialises to the JSON record of `partcode bom`.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Bill {
    /// What to order, and what comes with it. A refusal has none.
    pub lines: Vec<BillLine>,
    /// The one code that would order the body with its accessories assembled, where there is one.
    pub assembled: Option<String>,
    /// The reasons for a refusal, or the caveats and notes on the lines.
    pub diagnostics: Vec<BillDiagnostic>,
    /// What the lines cost by the company's item list, in each currency. Without such a list it is empty.
    pub totals: Vec<BillTotal>,
    #[serde(skip)]
    pub(crate) has_item_list: bool,
}

/// What the lines that are priced in one currency cost together.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct BillTotal {
    /// `None` for the prices that the item list gives without a currency.
    pub currency: Option<String>,
    /// The exact sum, which is not rounded.
    pub amount: f64,
}

/// One part of a bill.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct BillLine {
    /// The order code. An option that is written into the body's code has its token or its model here.
    pub code: String,
    /// How many, for all the bodies together.
    pub quantity: u64,
    /// What the part is.
    pub description: String,
    /// Why it is there.
    pub reason: String,
    /// It ships inside another line, and is not to be ordered.
    pub included: bool,
    /// What the part is to the body, such as `cover`; or `body`; or `other` for a part that is not covered.
    pub role: String,
    /// Whom to order it from.
    pub maker: String,
    /// What `check` says of the code; `None` for an option that has no code of its own.
    pub verdict: Option<Verdict>,
    /// What the maker must confirm about this line.
    pub caveats: Vec<String>,
    /// What else whoever orders it should know. These are among the diagnostics too.
    pub notes: Vec<String>,
    /// In the bill of a whole machine, the axes that need it.
    pub axes: Vec<AxisShare>,
    /// What the company's item list says about the part. JSON leaves it out if the part is not listed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub item: Option<HouseItem>,
    #[serde(skip)]
    pub(crate) kind: Option<SchemeKind>,
    /// The kinds of part that a body cannot work without.
    #[serde(skip)]
    pub(crate) needs: Vec<SchemeKind>,
}

/// How many of a line's parts one axis needs.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct AxisShare {
    /// The axis's name, or else its place in the list.
    pub axis: String,
    /// Where its row is.
    pub location: Location,
    /// Its part of the line's quantity.
    pub quantity: u64,
}

/// A finding about a bill.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct BillDiagnostic {
    /// What was found.
    #[serde(flatten)]
    pub diagnostic: Diagnostic,
    /// The code that it is about, and that its span is of.
    pub input: Option<String>,
    /// In the bill of a whole machine, the axis that it is about.
    pub axis: Option<String>,
    /// In the bill of a whole machine, the place in the list.
    pub location: Option<Location>,
}

impl From<Diagnostic> for BillDiagnostic {
    fn from(diagnostic: Diagnostic) -> Self {
        Self { diagnostic, input: None, axis: None, location: None }
    }
}

impl BillDiagnostic {
    pub(super) fn about(input: &str, diagnostic: Diagnostic) -> Self {
        Self { input: Some(input.to_owned()), ..diagnostic.into() }
    }

    /// The axis and the place of its row, in words.
    #[cfg(feature = "cli")]
    pub(crate) fn place(&self) -> Option<String> {
        let location = self.location.as_ref()?;
        Some(
            self.axis.as_ref().map_or_else(
                || location.to_string(),
                |axis| message!("{name} ({detail})", name = axis, detail = location),
            ),
        )
    }
}

impl BillLine {
    pub(crate) fn blank() -> Self {
        let (code, quantity, description, reason, included, role, maker) = Default::default();
        let (verdict, caveats, notes, axes, item, kind, needs) = Default::default();
        Self {
            code,
            quantity,
            description,
            reason,
            included,
            role,
            maker,
            verdict,
            caveats,
            notes,
            axes,
            item,
            kind,
            needs,
        }
    }

    /// The axes with their shares, such as `X: 2, Y: 1`.
    pub(crate) fn axes_in_words(&self) -> String {
        join_list(&self.axes.iter().map(|share| labelled(&share.axis, share.quantity)).collect::<Vec<_>>())
    }
}

impl Bill {
    /// Whether there is no bill, for the reasons in `diagnostics`.
    pub fn is_refused(&self) -> bool {
        self.worst() == Some(Severity::Error)
    }

    /// The severity of the worst diagnostic.
    pub fn worst(&self) -> Option<Severity> {
        self.diagnostics.iter().map(|found| found.diagnostic.severity).min()
    }

    /// The line that orders the body itself. A body that is split into its pieces has none.
    pub(crate) fn body(&self) -> Option<&BillLine> {
        self.lines.iter().find(|line| line.role == BODY)
    }

    pub(super) fn refused(reasons: impl IntoIterator<Item = impl Into<BillDiagnostic>>) -> Self {
        Self { diagnostics: reasons.into_iter().map(Into::into).collect(), ..Self::default() }
    }
}
