//! What was assumed in reading a row, where a person might read it otherwise.

use crate::message::message;
use crate::partlist::Hidden;
use crate::rules::{Diagnostic, registry};

/// An assumption behind a row's quantity, or behind whether it is ordered. Each becomes a finding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    Fraction,
    /// So large that it may be a date or a part number.
    Huge,
    Pairs,
    /// There is a pack size, and the quantity is no multiple of it.
    MayBePacks,
    UnknownUnit,
    SparesAdded,
    /// A remark such as `per axis`.
    QuantityInRemark,
    /// The column that counts is empty, so another was read.
    OtherColumn,
    PartlyStruck,
    /// Words that probably take the row off the order.
    ProbablyWithdrawn,
    /// Words that possibly take the row off the order.
    PossiblyWithdrawn,
    /// `On hold`, or `optional`.
    Open,
    UnknownStatus,
    /// Other rows are ticked, and this one is not.
    NotTicked,
    ProbablyAlternate,
    PossiblyAlternate,
    Hidden(Hidden),
    OldSheet,
    /// The heading above the row says that its section is not ordered, or may not be.
    Section,
    /// The heading above the row says how often its section is needed.
    SectionTimes,
    /// The assembly above the row was told from indents, an outline or a column of parents.
    Levels,
}

impl Guess {
    /// Whether it holds for a run of rows, so that it is said once in a list and not for each row.
    pub fn is_said_once(self) -> bool {
        matches!(self, Self::Hidden(_) | Self::OldSheet | Self::Section | Self::SectionTimes | Self::Levels)
    }

    pub fn finding(self) -> Diagnostic {
        let quantity = |message| registry::QUANTITY_UNCLEAR.finding(message);
        let standing = |message| registry::STANDING_UNCLEAR.finding(message);
        let hidden = |message| {
            registry::ROWS_HIDDEN
                .finding(message)
                .with_help(message!("show the rows that are to be ordered, and delete the others"))
        };
        let levels = |message| {
            registry::LEVELS_INFERRED
                .finding(message)
                .with_help(message!("if the quantities are totals already, head their column `Total qty`"))
        };
        match self {
            Self::Fraction => quantity(message!("the quantity is not a whole number of pieces")),
            Self::Huge => quantity(message!("the quantity is so large that it may be a date or a part number")),
            Self::Pairs => quantity(message!("the quantity is in pairs, and each is counted as two pieces")),
            Self::MayBePacks => quantity(message!(
                "the quantity is counted as pieces, but it fills no whole packs, so it may be a number of packs"
            )),
            Self::UnknownUnit => quantity(message!("the unit is not known, so the quantity is counted as pieces")),
            Self::QuantityInRemark => {
                quantity(message!("the quantity is counted as it stands, but a remark seems to ask for more"))
            }
            Self::SparesAdded => quantity(message!("the row's spares are added to its quantity")),
            Self::OtherColumn => quantity(message!(
                "the column that says how many to order is empty here, so the row's other quantity is counted"
            )),
            Self::PartlyStruck => standing(message!("only a part of the row is struck out")),
            Self::ProbablyWithdrawn => {
                standing(message!("the row's words seem to take it off the order, so it is not counted"))
            }
            Self::PossiblyWithdrawn => {
                standing(message!("the row is counted, but its words may take it off the order"))
            }
            Self::Open => standing(message!("the row is counted, but it is marked as optional or not yet settled")),
            Self::UnknownStatus => standing(message!("the row is counted, but its status is not understood")),
            Self::NotTicked => standing(message!("other rows are ticked and this one is not, so it is not counted")),
            Self::ProbablyAlternate => {
                standing(message!("the row seems to be an alternative to another, so it is not counted"))
            }
            Self::PossiblyAlternate => {
                standing(message!("the row is counted, but it may be an alternative to another"))
            }
            Self::Hidden(Hidden::Sheet) => hidden(message!("the sheet is hidden, so its rows are not counted")),
            Self::Hidden(Hidden::Filter) => {
                hidden(message!("a filter hides this row and perhaps others, so they are not counted"))
            }
            Self::Hidden(Hidden::Collapsed) => {
                hidden(message!("this row is folded up in an outline, and such rows are counted"))
            }
            Self::Hidden(_) => hidden(message!("this row and perhaps others are hidden, so they are not counted")),
            Self::OldSheet => {
                standing(message!("the sheet is named like an earlier state of the list, so its rows are not counted"))
            }
            Self::Section => {
                standing(message!("the heading above this row leaves in doubt whether the rows under it are ordered"))
            }
            Self::SectionTimes => {
                levels(message!("the heading above this row has a count, and the rows under it are multiplied by that"))
            }
            Self::Levels => levels(message!(
                "this row and others like it seem to be parts of an assembly in another row, and are counted for each of those"
            )),
        }
    }
}
