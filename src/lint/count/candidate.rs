//! A code on its way from being found to being an item.

use crate::lint::codes::Codes;
use crate::lint::config::LintConfig;
use crate::lint::find::{Find, Sighting};
use crate::lint::item::{Pieces, Reason, Standing};
use crate::partlist::{Cell, Role, Row};
use crate::rules::Verdict;

/// A maker's name or a count may stand before a part number, but no sentence.
const LONGEST_LEAD_IN: usize = 12;

/// A code in a row, with what has been decided about it.
pub struct Candidate<'c, 'r> {
    pub sighting: Sighting<'c, 'r>,
    /// An index into the file's distinct codes.
    pub code: usize,
    /// It is what the row's part number says.
    pub is_own: bool,
    /// Why the row does not order it.
    pub reason: Option<Reason>,
    /// It only says again what another code of the row says, and so becomes no item.
    pub is_repeat: bool,
    pub pieces: Pieces,
    /// Its pieces come from its own cell, and from no column.
    pub is_counted_in_words: bool,
    pub assumed: Option<Assumed>,
    /// The index of the item that it became.
    pub item: Option<usize>,
}

/// What was assumed in counting a code, where a person might read it otherwise. Each becomes a finding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assumed {
    /// The figure in `4 AX20` is a count.
    Count,
    /// `4 AX20 per axis` is four in all.
    NotMultiplied,
    /// How the count of `4x AX20` goes with the row's quantity.
    CountAndQuantity,
    /// How the size in `pack of 4` goes with the row's quantity.
    Packs,
    /// A quantity of 1200 beside a rail of 1200 mm is in pieces.
    NoLength,
    /// 2400 mm are two rails of 1200 mm.
    CutFromLength,
    /// Two pairs of `AX20/AY20` are two of each.
    OneOfEachPair,
    /// The row is a total, although its figure is wrong.
    Subtotal,
    Alternate,
    NoAlternate,
    /// It is ordered in place of a struck code of its row.
    Replacement,
    /// `AX20 -> AY20` orders the second.
    Successor,
}

impl<'c, 'r> From<Sighting<'c, 'r>> for Candidate<'c, 'r> {
    /// A candidate about which nothing has been decided.
    #[inline]
    fn from(sighting: Sighting<'c, 'r>) -> Self {
        Self {
            sighting,
            code: 0,
            is_own: false,
            reason: None,
            is_repeat: false,
            pieces: Pieces::Unstated,
            is_counted_in_words: false,
            assumed: None,
            item: None,
        }
    }
}

impl<'c, 'r> Candidate<'c, 'r> {
    /// Enters the code among those of its file, and tells whether it is the row's own.
    pub(super) fn identify(&mut self, row: &Row<'_>, config: &LintConfig, codes: &mut Codes<'c>) {
        let is_doubtful = self.sighting.is_doubtful;
        self.code = codes.add(config, &mut self.sighting, is_doubtful);
        // Some lists keep their remarks in the column of part numbers.
        self.is_own = row.role_of(self.cell()) == Some(Role::Code) && self.find().span.start <= LONGEST_LEAD_IN;
    }

    pub fn is_ordered(&self) -> bool {
        self.reason.is_none() && !self.is_repeat
    }

    pub fn find(&self) -> &Find<'c> {
        self.sighting.find()
    }

    pub fn cell(&self) -> &'r Cell<'r> {
        self.sighting.cell
    }

    /// The text of its cell before the code.
    pub fn before(&self) -> &'r str {
        &self.cell().text()[..self.find().span.start]
    }

    /// The text of its cell after the code.
    pub fn after(&self) -> &'r str {
        &self.cell().text()[self.find().span.end..]
    }

    /// The text from this code to a later one, if they share a cell.
    pub fn gap_to(&self, later: &Self) -> Option<&'r str> {
        let is_in_one_cell = self.cell().column() == later.cell().column();
        self.cell().text().get(self.find().span.end..later.find().span.start).filter(|_| is_in_one_cell)
    }

    /// Turns into notes the faults that nobody has to correct: those of a deleted code, and the brevity of a mentioned one.
    pub(super) fn excuse_if_not_ordered(&mut self, config: &LintConfig, codes: &mut Codes<'c>) {
        let is_excused = match self.reason.map(Reason::standing) {
            Some(Standing::Struck | Standing::Excluded) => codes[self.code].verdict() != Verdict::Valid,
            Some(Standing::Mentioned | Standing::Alternate) => codes[self.code].verdict() == Verdict::Incomplete,
            Some(Standing::Ordered) | None => false,
        };
        if is_excused {
            self.code = codes.add(config, &mut self.sighting, true);
        }
    }
}
