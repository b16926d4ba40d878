//! Findings about a row's form and its quantity.

use crate::partlist::{Flaw, Location, Quantity, Role, Row};
use crate::rules::{Diagnostic, Severity, registry};

/// Why the quantity of a row that orders a covered code cannot be trusted.
pub fn fault_of(row: &Row<'_>) -> Option<Diagnostic> {
    match (row.flaw(), row.quantity()) {
        (Some(flaw), _) => Some(registry::ROW_DAMAGED.finding(flaw.to_string())),
        (_, Quantity::Unclear(doubt)) => Some(registry::QUANTITY_UNCLEAR.finding(doubt.to_string())),
        _ => None,
    }
}

/// The finding for a row whose part number is lost, so that nobody can say that it was none of the covered codes.
pub fn lost_code(row: &Row<'_>) -> Option<(Location, Diagnostic)> {
    let (cell, flaw) = (row.get(Role::Code)?, row.flaw().filter(|flaw| matches!(flaw, Flaw::CodeAsNumber(_)))?);
    Some((row.location(cell, 0), registry::ROW_DAMAGED.finding(flaw.to_string()).with_severity(Severity::Note)))
}
