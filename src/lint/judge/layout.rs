//! Findings about how a row was read: its form, its quantity, and whether it is ordered.

use crate::lint::count::{Assumed, Candidate};
use crate::lint::item::{Pieces, Reason};
use crate::message::message;
use crate::partlist::{Cell, CellKind, Doubt, Flaw, Guess, Location, Quantity, Role, Row};
use crate::rules::{Diagnostic, Severity, registry};

/// Where a person might read the row of one code otherwise. What holds for a whole run of rows is not among these.
pub fn doubts(row: &Row<'_>, candidate: &Candidate<'_, '_>) -> Vec<Diagnostic> {
    let has_a_column = row.header().is_some_and(|header| header.column(Role::Quantity).is_some());
    let unclear = |message| Some(registry::QUANTITY_UNCLEAR.finding(message));
    let fault = match (candidate.pieces, row.flaw(), row.quantity()) {
        (Pieces::NotOrdered(_), ..) => None,
        (_, Some(flaw), _) => Some(registry::ROW_DAMAGED.finding(flaw.message())),
        (Pieces::Unclear, _, Quantity::Unclear(doubt)) => unclear(doubt.message()),
        (Pieces::Unclear, ..) => unclear(Doubt::Measure.message()),
        (Pieces::Unstated, ..) if has_a_column => unclear(message!("the quantity is empty")),
        _ => None,
    };
    let is_settled = |guess: &Guess| *guess == Guess::Pairs && candidate.assumed == Some(Assumed::OneOfEachPair);
    let guesses = row
        .guesses()
        .iter()
        .filter(|guess| depends_on_its_row(candidate) && !guess.is_said_once() && !is_settled(guess));
    fault.into_iter().chain(guesses.map(|guess| guess.finding())).chain(candidate.assumed.map(finding_of)).collect()
}

/// Whether the reading of its row decides if the code is ordered. One that the row only mentions never is.
pub fn depends_on_its_row(candidate: &Candidate<'_, '_>) -> bool {
    matches!(candidate.reason, None | Some(Reason::Row(_)))
}

fn finding_of(assumed: Assumed) -> Diagnostic {
    let quantity = |message| registry::QUANTITY_UNCLEAR.finding(message);
    let standing = |message| registry::STANDING_UNCLEAR.finding(message);
    match assumed {
        Assumed::Count => {
            quantity(message!("the figure beside the code is counted as its quantity, but it may mean something else"))
        }
        Assumed::NotMultiplied => {
            quantity(message!("the count is for one axis or machine, and is not multiplied by their number"))
        }
        Assumed::CountAndQuantity => quantity(message!(
            "the cell has a count and the row a quantity, and it is not plain whether one multiplies the other"
        )),
        Assumed::Packs => quantity(message!(
            "the row names a size of pack, and it is not plain whether the quantity is in packs or in pieces"
        )),
        Assumed::NoLength => {
            quantity(message!("the quantity is counted as pieces, but it may be the length in millimetres"))
        }
        Assumed::CutFromLength => {
            quantity(message!("the quantity is a length, and is divided by the length in the code"))
                .with_severity(Severity::Note)
        }
        Assumed::OneOfEachPair => {
            quantity(message!("the quantity is in pairs, and a pair is counted as one of each code"))
                .with_severity(Severity::Note)
        }
        Assumed::Subtotal => quantity(message!(
            "the row is taken for a total and is not counted, but the rows above it add up to another figure"
        )),
        Assumed::Alternate => {
            standing(message!("the code seems to be an alternative to another, so it is not counted"))
        }
        Assumed::NoAlternate => {
            standing(message!("the code is counted, but it may be an alternative to the one before it"))
        }
        Assumed::Successor => standing(message!("the code is counted in place of the one before the arrow")),
        Assumed::Replacement => {
            standing(message!("the code is counted in place of the one that is struck out in its row"))
        }
    }
}

/// The finding for a row whose part number is lost, so that nobody can say that it was none of the covered codes.
/// `follows_a_code` says that the row above orders one.
pub fn lost_code(row: &Row<'_>, follows_a_code: bool) -> Option<(Location, Diagnostic)> {
    let at = |cell: &Cell<'_>, finding| Some((row.location(cell, 0), finding));
    if row.omission().is_some() {
        return None;
    }
    let names_the_part = |cell: &&Cell<'_>| match row.header().and_then(|header| header.column(Role::Code)) {
        Some(_) => row.role_of(cell) == Some(Role::Code),
        None => matches!(row.role_of(cell), None | Some(Role::Description | Role::Item)),
    };
    if let Some(cell) = row.cells().iter().filter(|cell| cell.kind() == CellKind::Error).find(names_the_part) {
        let message = message!("a formula has left {error} where the part number should be", error = cell.text());
        return at(
            cell,
            registry::CODE_MISSING.finding(message).with_help(message!("correct the look-up, or type the part number")),
        );
    }
    match (row.get(Role::Code), row.flaw()) {
        (Some(cell), Some(flaw @ Flaw::CodeAsNumber(_))) => {
            at(cell, registry::ROW_DAMAGED.finding(flaw.message()).with_severity(Severity::Note))
        }
        (None, _) if follows_a_code && row.names_no_part() && row.quantity().total().is_some() => {
            let message = message!("the row has a quantity and names no part, so it may be more of the part above it");
            at(row.get(Role::Quantity)?, registry::CODE_MISSING.finding(message))
        }
        _ => None,
    }
}
