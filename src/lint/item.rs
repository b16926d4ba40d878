//! What the `count` step makes of a list: an item for each code in each row.

use std::fmt;

use serde::Serialize;

use super::codes::{Code, Codes};
use crate::budget;
use crate::message::message;
use crate::partlist::{Location, Omission};
use crate::rules::Diagnostic;

/// Whether a row orders a code. Only an ordered code has a quantity above zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Standing {
    /// It is to be bought.
    Ordered,
    /// It may be bought in place of another, and not as well.
    Alternate,
    /// It is struck out.
    Struck,
    /// The list leaves it out: it is deleted, hidden, marked "do not place", or counted in another row.
    Excluded,
    /// The row is about something else, such as a part that is made for it.
    Mentioned,
}

/// Why a code is not ordered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// Its whole row orders nothing.
    Row(Omission),
    /// Its own cell is struck out.
    Struck,
    /// It stands in a hidden column, and another code of its row is shown.
    HiddenColumn,
    /// `AX20 or AY20`, or a code in a column of alternates.
    Alternate,
    /// It stands in a title or a note, and a row counts it.
    CountedElsewhere,
    /// `Foot for AX20`, or `instead of AX20`.
    GoesWith,
    /// `AX20 deleted`.
    Removed,
    /// `AX20 adapter plate`.
    MadePart,
    /// A remark speaks of it, as in `Holds the AX20`.
    InRemark,
    /// The row's part number is another code.
    BesideThePartNumber,
    /// `Axis AX20`, with an AX20 in a row under it.
    NameOfAnAssembly,
    /// It stands under a code that includes it.
    Included,
}

/// How many of a code a row orders.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pieces {
    Count(f64),
    /// The list gives no quantity, so the row is taken for one piece.
    Unstated,
    /// It stands outside a table, as in a title, so it is one piece unless a table lists it too.
    Noted,
    /// The row's quantity could be anything.
    Unclear,
    NotOrdered(Reason),
}

/// One code in one row. It is small, since a list may have a million.
pub struct Item {
    // A file of the largest size has fewer rows and codes than these can number.
    code: u32,
    row: u32,
    pub pieces: Pieces,
    /// Its place in a text file.
    line: u32,
    column: u32,
    details: Option<Box<Details>>,
}

/// What most items of a long list lack.
#[derive(Default)]
struct Details {
    /// Its place in any other file.
    location: Option<Location>,
    faults: Option<Box<Faults>>,
}

/// What is wrong with a code in its row and its list, and not in itself.
#[derive(Default)]
pub struct Faults {
    pub findings: Vec<Diagnostic>,
    pub related: Vec<RelatedRow>,
    /// Codes that would fit in its place.
    pub replacements: Vec<String>,
}

/// Another row of the list, which a finding names.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct RelatedRow {
    /// The code or the motor in that row.
    pub code: String,
    /// Where it is.
    pub location: Location,
}

/// A finding that is about no code, but about a row, a table or the file.
pub struct Remark {
    /// As in [`Item::row`], if it is about one row.
    pub row: Option<usize>,
    pub location: Option<Location>,
    pub finding: Diagnostic,
}

/// The items of one file in its order, with the codes that they share.
#[derive(Default)]
pub struct Items<'c> {
    pub list: Vec<Item>,
    pub codes: Codes<'c>,
    pub remarks: Vec<Remark>,
}

/// About how many bytes a finding or a location takes, for the server's budget.
const FINDING_BYTES: usize = 400;
const LOCATION_BYTES: usize = 120;

impl<'c> Items<'c> {
    /// Adds an item, and gives its index.
    pub fn push(&mut self, code: usize, row: usize, pieces: Pieces, location: Location) -> usize {
        let (line, column, details) = match location {
            Location::Text { line, column } if let (Ok(line), Ok(column)) = (line.try_into(), column.try_into()) => {
                (line, column, None)
            }
            other => (0, 0, Some(Box::new(Details { location: Some(other), faults: None }))),
        };
        // The loop over the rows stops when the budget is spent.
        let _ = budget::charge(2 * size_of::<Item>() + details.as_ref().map_or(0, |_| LOCATION_BYTES));
        self.list.push(Item { code: code as u32, row: row as u32, pieces, line, column, details });
        self.list.len() - 1
    }

    pub fn remark(&mut self, row: Option<usize>, location: Option<Location>, finding: Diagnostic) {
        let _ = budget::charge(FINDING_BYTES);
        self.remarks.push(Remark { row, location, finding });
    }

    /// The code of the item with this index.
    pub fn code(&self, item: usize) -> &Code<'c> {
        &self.codes[self.list[item].code()]
    }
}

impl Item {
    /// An index into the file's distinct codes.
    pub fn code(&self) -> usize {
        self.code as usize
    }

    pub fn set_code(&mut self, code: usize) {
        self.code = code as u32;
    }

    /// The row's place among all rows of the file, from 0.
    pub fn row(&self) -> usize {
        self.row as usize
    }

    pub fn location(&self) -> Location {
        let other = self.details.as_ref().and_then(|details| details.location.clone());
        other.unwrap_or(Location::Text { line: self.line as usize, column: self.column as usize })
    }

    pub fn findings(&self) -> &[Diagnostic] {
        self.faults().map_or(&[], |faults| &faults.findings)
    }

    pub fn faults(&self) -> Option<&Faults> {
        self.details.as_ref()?.faults.as_deref()
    }

    /// Drops the findings that `keep` refuses. With the last of them go the related rows and the replacements.
    pub fn retain_findings(&mut self, keep: impl FnMut(&Diagnostic) -> bool) {
        let Some(details) = &mut self.details else { return };
        details.faults.take_if(|faults| {
            faults.findings.retain(keep);
            faults.findings.is_empty()
        });
    }

    pub fn add(&mut self, finding: Diagnostic) -> &mut Faults {
        let _ = budget::charge(FINDING_BYTES);
        let faults = self.details.get_or_insert_default().faults.get_or_insert_default();
        faults.findings.push(finding);
        faults
    }
}

impl Pieces {
    pub fn is_ordered(self) -> bool {
        self.reason().is_none()
    }

    /// The number of pieces, if they are ordered and counted.
    pub fn count(self) -> Option<f64> {
        match self {
            Self::Count(count) => Some(count),
            _ => None,
        }
    }

    /// The quantity that a record shows. A code that is only mentioned has none.
    pub fn quantity(self) -> Option<f64> {
        match self.standing() {
            Standing::Ordered | Standing::Mentioned => self.count(),
            _ => Some(0.0),
        }
    }

    pub fn reason(self) -> Option<Reason> {
        match self {
            Self::NotOrdered(reason) => Some(reason),
            _ => None,
        }
    }

    pub fn standing(self) -> Standing {
        self.reason().map_or(Standing::Ordered, Reason::standing)
    }
}

impl Reason {
    pub fn standing(self) -> Standing {
        match self {
            Self::Row(Omission::Struck) | Self::Struck => Standing::Struck,
            Self::Row(Omission::Alternate) | Self::Alternate => Standing::Alternate,
            Self::Row(Omission::Revision) | Self::CountedElsewhere => Standing::Mentioned,
            Self::Row(_) | Self::HiddenColumn => Standing::Excluded,
            Self::GoesWith
            | Self::Removed
            | Self::MadePart
            | Self::InRemark
            | Self::BesideThePartNumber
            | Self::NameOfAnAssembly
            | Self::Included => Standing::Mentioned,
        }
    }

    pub fn message(self) -> String {
        match self {
            Self::Row(omission) => omission.message(),
            Self::Struck => message!("the code is struck out"),
            Self::HiddenColumn => message!("its column is hidden"),
            Self::Alternate => message!("it is an alternative to the row's part"),
            Self::CountedElsewhere => message!("a row of the list counts it"),
            Self::GoesWith => message!("the row's part goes with it, or has taken its place"),
            Self::Removed => message!("the row says that it was removed or replaced"),
            Self::MadePart => message!("the row's part is made for it"),
            Self::InRemark => message!("a remark speaks of it, and the row's part is something else"),
            Self::BesideThePartNumber => message!("the row's part number is another code"),
            Self::NameOfAnAssembly => message!("it names an assembly, and a row under it orders the part"),
            Self::Included => message!("it comes with the part that it stands under"),
        }
    }
}

impl Standing {
    /// The standing's word, as in JSON.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Ordered => "ordered",
            Self::Alternate => "alternate",
            Self::Struck => "struck",
            Self::Excluded => "excluded",
            Self::Mentioned => "mentioned",
        }
    }
}

impl fmt::Display for Standing {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.as_str())
    }
}
