//! One code in one row, in the little room that a list of a million can afford.

use super::RelatedRow;
use crate::partlist::Location;
use crate::rules::Diagnostic;

pub struct Entry {
    /// An index into the file's distinct codes.
    pub code: usize,
    pub pieces: Pieces,
    pub faults: Option<Box<Faults>>,
    place: Place,
}

/// How many of a code a row orders.
#[derive(Clone, Copy, PartialEq)]
pub enum Pieces {
    Count(f64),
    /// The list gives no quantity, so the row is taken for one piece.
    Unstated,
    /// It stands outside a table, as in a title, so it is one piece unless a table lists it too.
    Noted,
    /// The row's quantity could be anything.
    Unclear,
    /// The row only mentions the code.
    NotOrdered,
}

/// What is wrong with a code in its row and its list, and not in itself.
#[derive(Default)]
pub struct Faults {
    pub findings: Vec<Diagnostic>,
    pub related: Vec<RelatedRow>,
    /// Codes that would fit in its place.
    pub replacements: Vec<String>,
}

enum Place {
    Text { line: u32, column: u32 },
    Other(Box<Location>),
}

impl Entry {
    pub fn new(code: usize, pieces: Pieces, location: Location) -> Self {
        let place = match location {
            Location::Text { line, column } if let (Ok(line), Ok(column)) = (line.try_into(), column.try_into()) => {
                Place::Text { line, column }
            }
            other => Place::Other(Box::new(other)),
        };
        Self { code, pieces, faults: None, place }
    }

    pub fn location(&self) -> Location {
        match &self.place {
            Place::Text { line, column } => Location::Text { line: *line as usize, column: *column as usize },
            Place::Other(location) => (**location).clone(),
        }
    }

    pub fn findings(&self) -> &[Diagnostic] {
        self.faults.as_ref().map_or(&[], |faults| &faults.findings)
    }

    pub fn add(&mut self, finding: Diagnostic) -> &mut Faults {
        let faults = self.faults.get_or_insert_default();
        faults.findings.push(finding);
        faults
    }
}

impl Pieces {
    pub fn is_ordered(self) -> bool {
        self != Self::NotOrdered && self != Self::Count(0.0)
    }

    pub fn count(self) -> Option<f64> {
        match self {
            Self::Count(count) => Some(count),
            _ => None,
        }
    }
}
