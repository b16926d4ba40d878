//! Whether a row is ordered, by its marks, its status and its remarks.

use super::guess::Guess;
use super::header::Header;
use super::headings::Role;
use super::omission::Omission;
use super::quantity::number_at_start;
use super::sample::{Sample, is_blank};
use crate::partlist::{Cell, CellKind, Hidden, LastFailures, cell_in};
use crate::words::{WordFilter, WordList, headings, kinds, mentions, qualifiers, revisions, rows, statuses};

/// A longer cell is a text, in which any word may occur.
const LONGEST_REMARK: usize = 200;

/// The words that say something about a row in any of its cells.
static ANYWHERE: WordFilter = WordFilter::new(&[
    &rows::TOTAL,
    &rows::ALTERNATE,
    &statuses::WITHDRAWN,
    &statuses::WITHDRAWN_IF_ALONE,
    &statuses::OPEN,
]);

/// The further words that do so in a remark.
static IN_A_REMARK: WordFilter = WordFilter::new(&[
    &statuses::REPLACED,
    &statuses::IN_DOUBT_ANYWHERE,
    &statuses::IN_DOUBT_IF_ALONE,
    &rows::ONE_OF_SEVERAL,
    &rows::VARIANT,
    &qualifiers::PER,
    &qualifiers::EACH,
    &headings::SPARES,
]);

/// What something says about a row: why it is not ordered, and what was assumed to say so.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Said {
    pub omission: Option<Omission>,
    pub guess: Option<Guess>,
}

impl Said {
    pub const NOTHING: Self = Self { omission: None, guess: None };
    const WITHDRAWN: Self = Self::surely(Omission::Withdrawn);
    const ALTERNATE: Self = Self::surely(Omission::Alternate);
    const PROBABLY_WITHDRAWN: Self = Self::probably(Omission::Withdrawn, Guess::ProbablyWithdrawn);
    const PROBABLY_ALTERNATE: Self = Self::probably(Omission::Alternate, Guess::ProbablyAlternate);

    pub const fn surely(omission: Omission) -> Self {
        Self { omission: Some(omission), guess: None }
    }

    pub const fn probably(omission: Omission, guess: Guess) -> Self {
        Self { omission: Some(omission), guess: Some(guess) }
    }

    /// The row is ordered, with a doubt.
    const fn doubt(guess: Guess) -> Self {
        Self { omission: None, guess: Some(guess) }
    }

    /// The weightier of two: a sure omission, then a probable one, then a doubt.
    pub fn or(self, other: Self) -> Self {
        let weight = |said: Self| (said.omission.is_some(), said.guess.is_some() != said.omission.is_some());
        if weight(other) > weight(self) { other } else { self }
    }
}

/// What it says that a row is out of sight.
pub fn of_hiding(hidden: Option<Hidden>) -> Said {
    match hidden {
        None => Said::NOTHING,
        Some(Hidden::Drawing) => Said::surely(Omission::NotShown),
        Some(Hidden::Collapsed) => Said::doubt(Guess::Hidden(Hidden::Collapsed)),
        Some(hidden) => Said::probably(Omission::Hidden, Guess::Hidden(hidden)),
    }
}

/// What it says that cells of a row are struck out. An old price may be struck, and the row still stands.
#[inline]
pub fn of_strikes(header: Option<&Header>, cells: &[Cell<'_>]) -> Said {
    // Of a struck `3` before `pcs`, nothing that matters is left.
    let is_struck_out = |cell: &Cell<'_>| {
        cell.is_struck()
            || cell
                .struck_text()
                .is_some_and(|old| old.contains(char::is_numeric) && !cell.text().contains(char::is_numeric))
    };
    if !cells.iter().any(|cell| cell.is_struck() || cell.struck_text().is_some()) {
        return Said::NOTHING;
    }
    let is_struck = |role| cell_in(cells, header?.column(role)?).map(is_struck_out);
    let (code, name) = (is_struck(Role::Code), is_struck(Role::Description));
    match (code.or(name), is_struck(Role::Quantity)) {
        _ if cells.iter().all(Cell::is_struck) => Said::surely(Omission::Struck),
        (Some(true), _) | (None, Some(true)) => Said::surely(Omission::Struck),
        (Some(false), Some(true)) => Said::probably(Omission::Struck, Guess::PartlyStruck),
        _ if name == Some(true) || is_struck(Role::Item) == Some(true) => Said::doubt(Guess::PartlyStruck),
        _ => Said::NOTHING,
    }
}

/// What the heading of a section says about the rows under it, as `Deleted items` and `Options:` do.
pub fn of_title(text: &str) -> Said {
    // Of `Option A` and `Option B`, the first is counted.
    match is_first_variant(text) {
        Some(true) => return Said::doubt(Guess::Section),
        Some(false) => return Said::probably(Omission::Alternate, Guess::Section),
        None => {}
    }
    let is = |words: &WordList| {
        let rest = words.strip_start(rows::FILLERS.strip_start(text).unwrap_or(text));
        rest.is_some_and(|rest| {
            !rest.contains(char::is_alphanumeric)
                || rows::FILLERS.has(rest)
                || rest.trim_start().starts_with(['(', '-'])
        })
    };
    match () {
        _ if is(&statuses::WITHDRAWN) || is(&statuses::WITHDRAWN_IF_ALONE) => {
            Said::probably(Omission::Withdrawn, Guess::Section)
        }
        _ if is(&rows::ALTERNATE) => Said::probably(Omission::Alternate, Guess::Section),
        _ if is(&statuses::OPEN) => Said::doubt(Guess::Section),
        // As in `Second gripper (not ordered)`.
        _ => match of_words(text, Some(Role::Description)) {
            Said::NOTHING => Said::NOTHING,
            said => Said { guess: Some(Guess::Section), ..said },
        },
    }
}

/// True for `Option A`, false for `Option B`, and `None` for a text that names no variant.
fn is_first_variant(text: &str) -> Option<bool> {
    let mark = rows::VARIANT.strip_start(text)?.split([' ', ':', '：', '(', '.']).find(|it| !it.is_empty())?;
    (mark.chars().count() == 1 && mark.contains(char::is_alphanumeric))
        .then(|| ["A", "a", "А", "1", "I", "一"].contains(&mark))
}

/// What the sample shows about the columns that mark rows.
pub struct Statuses {
    /// The columns in which some rows are ticked and none is crossed, so that an empty cell means no.
    ticked_columns: Vec<usize>,
    /// A status that every row has cannot single one out.
    has_various_statuses: bool,
    silent: LastFailures,
    /// A circle means yes, so a cross means no.
    has_circles: bool,
}

impl Statuses {
    pub fn new(header: &Header, sample: &Sample<'_>) -> Self {
        let with_role = |role| header.labels().filter(move |it| it.1.role == role).map(|it| it.0);
        let has_no_cross = |column: &usize| !sample.cells(*column).any(|cell| statuses::NO.has(cell.text()));
        let is_various = |column| {
            let mut texts =
                sample.rows.iter().filter(|it| it.0.len() > 1).map(|it| cell_in(&it.0, column).map(Cell::text));
            texts.next().is_some_and(|first| texts.any(|text| text != first))
        };
        Self {
            ticked_columns: with_role(Role::Include).filter(has_no_cross).collect(),
            has_various_statuses: with_role(Role::Status).any(is_various),
            silent: LastFailures::default(),
            has_circles: with_role(Role::Include)
                .any(|column| sample.cells(column).any(|cell| statuses::CIRCLES.has(cell.text()))),
        }
    }

    /// False only if the row has no word for a total, and [`of_row`](Self::of_row) would find nothing in it.
    #[inline]
    pub fn may_speak(&mut self, header: &Header, cells: &[Cell<'_>]) -> bool {
        let may_speak = |cell: &Cell<'_>| {
            let (role, text) = (header.role(cell.column()), cell.text());
            match role {
                Some(Role::Omit | Role::Include | Role::Optional | Role::Alternate | Role::AlternateOf) => true,
                Some(Role::Status) => self.silent.passes(cell, |text| !statuses::LIVE.has(text)),
                _ if text.bytes().all(|byte| byte <= b'9') => false,
                Some(Role::Item) => true,
                None | Some(Role::Remark) => {
                    self.silent.passes(cell, |text| ANYWHERE.may_occur_in(text) || IN_A_REMARK.may_occur_in(text))
                }
                Some(Role::Code) => may_speak_as_a_name(text),
                Some(_) => self.silent.passes(cell, may_speak_as_a_name),
            }
        };
        !self.ticked_columns.is_empty() || cells.iter().any(may_speak)
    }

    /// What the words of a row say about it.
    pub fn of_row(&self, header: &Header, cells: &[Cell<'_>]) -> Said {
        let is_unticked = self.ticked_columns.iter().any(|column| cell_in(cells, *column).is_none_or(is_blank));
        let ticks = if is_unticked { Said::probably(Omission::Withdrawn, Guess::NotTicked) } else { Said::NOTHING };
        let live = cells.iter().filter(|cell| !cell.is_struck() && cell.text().len() <= LONGEST_REMARK);
        // `#REF!` is a formula that failed, and does not mean "for reference".
        let live = live.filter(|cell| cell.kind() != CellKind::Error);
        // Under `Cover`, the words `not required` are about the cover.
        let is_an_accessory = |column: usize| header.name(column).is_some_and(|name| kinds::ACCESSORY.has(name));
        let live = live.filter(|cell| header.role(cell.column()).is_some() || !is_an_accessory(cell.column()));
        live.map(|cell| self.of_cell(cell, header.role(cell.column()))).fold(ticks, Said::or)
    }

    fn of_cell(&self, cell: &Cell<'_>, role: Option<Role>) -> Said {
        let text = cell.text();
        let (is_yes, is_no) = (|| statuses::YES.has(text), || statuses::NO.has(text) || is_blank(cell));
        match role {
            Some(Role::Status) => self.of_status(cell),
            Some(Role::Omit) if is_no() => Said::NOTHING,
            Some(Role::Omit) if is_yes() || is_withdrawal(text) || statuses::WITHDRAWN.strip_start(text).is_some() => {
                Said::WITHDRAWN
            }
            Some(Role::Omit) if statuses::LIVE.has(text) => Said::NOTHING,
            Some(Role::Omit) => Said::PROBABLY_WITHDRAWN,
            Some(Role::Include) if statuses::NO.has(text) || is_withdrawal(text) => Said::WITHDRAWN,
            Some(Role::Include) if self.has_circles && statuses::CROSSES.has(text) => Said::WITHDRAWN,
            Some(Role::Include) if statuses::CIRCLES.has(text) => Said::NOTHING,
            Some(Role::Include) if !is_yes() => self.of_status(cell),
            Some(Role::Optional) if is_yes() => Said::doubt(Guess::Open),
            Some(Role::Alternate | Role::AlternateOf) if is_no() => Said::NOTHING,
            Some(Role::AlternateOf) => Said::ALTERNATE,
            Some(Role::Seller | Role::Maker) if statuses::WITHDRAWN.has(text) => Said::PROBABLY_WITHDRAWN,
            // A figure or a letter names a group of rows, of which one is bought.
            Some(Role::Alternate)
                if text.len() <= 2 && (text.starts_with(|it: char| it.is_ascii_digit()) || !is_yes()) =>
            {
                Said::doubt(Guess::PossiblyAlternate)
            }
            Some(Role::Alternate) if is_yes() || rows::ALTERNATE.has(text) => Said::ALTERNATE,
            Some(Role::Item)
                if text.contains(char::is_alphabetic)
                    && (rows::ALTERNATE.occurs_in(text) && text.len() <= 16 || rows::OR.has(text)) =>
            {
                Said::ALTERNATE
            }
            Some(Role::Item) if rows::ALTERNATE_MARKS.has(text) => Said::PROBABLY_ALTERNATE,
            // Nearly every code and every figure leaves here.
            _ if !text.contains([' ', '(']) && text.is_ascii() && text.contains(|it: char| it.is_ascii_digit()) => {
                Said::NOTHING
            }
            None | Some(Role::Code | Role::Description | Role::Remark | Role::Quantity | Role::Item) => {
                of_words(text, role)
            }
            Some(_) => Said::NOTHING,
        }
    }

    fn of_status(&self, cell: &Cell<'_>) -> Said {
        let text = cell.text();
        let begins = |words: &WordList| words.strip_start(text).is_some();
        match () {
            _ if is_blank(cell) || statuses::LIVE.has(text) || statuses::YES.has(text) => Said::NOTHING,
            _ if statuses::OPEN.has(text) => Said::doubt(Guess::Open),
            _ if is_withdrawal(text) || begins(&statuses::WITHDRAWN) || begins(&statuses::REPLACED) => Said::WITHDRAWN,
            _ if statuses::WITHDRAWN_AS_A_STATUS.has(text) => Said::WITHDRAWN,
            _ if begins(&rows::ALTERNATE) => Said::ALTERNATE,
            _ if statuses::WITHDRAWN.occurs_in(text) => Said::PROBABLY_WITHDRAWN,
            _ if statuses::OPEN.occurs_in(text) => Said::doubt(Guess::Open),
            _ if begins(&statuses::LIVE) || !self.has_various_statuses => Said::NOTHING,
            _ => Said::doubt(Guess::UnknownStatus),
        }
    }
}

/// Outside the remarks, only the beginning of a clause and the last word of a cell can say anything.
#[inline]
fn may_speak_as_a_name(text: &str) -> bool {
    const CLAUSES: u8 = 1;
    const SPACE: u8 = 2;
    const DASH: u8 = 4;
    static MARKS: [u8; 256] = {
        let (mut marks, mut byte) = ([0; 256], 0);
        while byte < marks.len() {
            marks[byte] = match byte as u8 {
                b',' | b';' | b'(' | b')' | b'[' | b']' | b':' | b'*' | b'\n' | 0x80.. => CLAUSES,
                b' ' => SPACE,
                b'-' => DASH,
                _ => 0,
            };
            byte += 1;
        }
        marks
    };
    let marks = text.bytes().fold(0, |marks, byte| marks | MARKS[usize::from(byte)]);
    let ends_in_a_word = text.bytes().rev().take(3).all(|byte| byte.is_ascii_alphabetic());
    if marks & CLAUSES != 0 || marks == SPACE | DASH || ends_in_a_word {
        return ANYWHERE.may_occur_in(text);
    }
    ANYWHERE.may_begin(text.as_bytes())
}

fn is_withdrawal(text: &str) -> bool {
    statuses::WITHDRAWN.has(text) || statuses::WITHDRAWN_IF_ALONE.has(text)
}

/// Whether a text has a word of letters and figures that is long enough to be a part number.
fn names_a_part(text: &str) -> bool {
    let mut words = text.split(|it: char| !it.is_ascii_alphanumeric() && it != '-');
    words.any(|word| {
        word.len() >= 4
            && word.contains(|it: char| it.is_ascii_digit())
            && word.contains(|it: char| it.is_ascii_alphabetic())
    })
}

/// What a description, a remark or a cell of an unknown column says about its row, clause by clause.
fn of_words(text: &str, role: Option<Role>) -> Said {
    let clauses = text.split(|it| ",;()[]\n，；（）。".contains(it)).flat_map(|clause| clause.split(" - "));
    let clauses = clauses.map(str::trim).filter(|clause| !clause.is_empty());
    let said = clauses.clone().map(|clause| of_clause(clause, role)).fold(Said::NOTHING, Said::or);
    if said == Said::NOTHING {
        return said;
    }
    // In `AX20 (deleted), AY20` the word is about one of the parts, and in a remark about the part that it names.
    let own_parts = usize::from(matches!(role, Some(Role::Code | Role::Description | Role::Item)));
    let about_others = clauses.filter(|clause| names_a_part(clause) && of_clause(clause, role) == Said::NOTHING);
    match role {
        _ if about_others.count() > own_parts => Said::NOTHING,
        // Under a heading that is not known, the words `not required` may be about something else.
        None if said == Said::WITHDRAWN => Said::PROBABLY_WITHDRAWN,
        _ => said,
    }
}

fn of_clause(clause: &str, role: Option<Role>) -> Said {
    let is_remark = matches!(role, None | Some(Role::Remark));
    let is_empty = |rest: &str| !rest.contains(char::is_alphanumeric);
    let is_about_the_row = |rest: &str| {
        let named = |words: &WordList| words.occurs_in(rest);
        !names_a_part(rest)
            && (named(&revisions::HEADINGS) || named(&headings::ITEM) || named(&rows::FILLERS) && rest.len() <= 6)
    };
    if let Some(rest) = statuses::REPLACED.strip_start(clause).filter(|rest| is_remark && !is_empty(rest)) {
        return if rest.contains(char::is_numeric) {
            Said::PROBABLY_WITHDRAWN
        } else {
            Said::doubt(Guess::PossiblyWithdrawn)
        };
    }
    if let Some(rest) = statuses::WITHDRAWN.strip_start(clause) {
        return match () {
            _ if is_empty(rest) => Said::WITHDRAWN,
            // As in `DNP: bushing`.
            _ if rest.starts_with([':', '：']) && !(is_remark && names_a_part(rest)) => Said::PROBABLY_WITHDRAWN,
            _ if !is_remark || names_a_part(rest) => Said::NOTHING,
            _ if is_about_the_row(rest) || rest.contains(char::is_numeric) => Said::PROBABLY_WITHDRAWN,
            _ => Said::doubt(Guess::PossiblyWithdrawn),
        };
    }
    if let Some(rest) = rows::ALTERNATE.strip_start(clause) {
        let target = rows::IN_PLACE_OF.strip_start(rest).or_else(|| mentions::BEFORE.strip_start(rest));
        return match target {
            _ if is_empty(rest) => Said::ALTERNATE,
            Some(target) if is_about_the_row(target) || number_at_start(target.trim()).is_some() => Said::ALTERNATE,
            Some(_) => Said::PROBABLY_ALTERNATE,
            // `Alternative: AX20` names a part that may stand in for the row's.
            None if role == Some(Role::Description) && !names_a_part(rest) => Said::PROBABLY_ALTERNATE,
            // In `Alternative item 2`, either row may be the one that is meant.
            None if is_remark && is_about_the_row(rest) && rest.contains(char::is_numeric) => {
                Said::doubt(Guess::PossiblyAlternate)
            }
            None => Said::NOTHING,
        };
    }
    match () {
        _ if statuses::WITHDRAWN_IF_ALONE.has(clause) => Said::WITHDRAWN,
        _ if statuses::OPEN.has(clause) && role.is_some_and(|role| role != Role::Code) => Said::doubt(Guess::Open),
        _ if !is_remark => Said::NOTHING,
        _ if statuses::IN_DOUBT_ANYWHERE.occurs_in(clause) && !names_a_part(clause) => {
            Said::doubt(Guess::PossiblyWithdrawn)
        }
        _ if role.is_some() && statuses::IN_DOUBT_IF_ALONE.has(clause) => Said::doubt(Guess::PossiblyWithdrawn),
        _ if is_first_variant(clause) == Some(false)
            || rows::ONE_OF_SEVERAL.occurs_in(clause) && !names_a_part(clause) =>
        {
            Said::doubt(Guess::PossiblyAlternate)
        }
        _ if changes_the_quantity(clause) => Said::doubt(Guess::QuantityInRemark),
        // As in `Rev B: deleted` and `本项取消`.
        _ => {
            match statuses::WITHDRAWN.strip_end(clause.trim_end_matches(['.', '!'])).filter(|rest| !names_a_part(rest))
            {
                Some(rest) if is_about_the_row(rest) => Said::PROBABLY_WITHDRAWN,
                Some(rest) if !rest.ends_with(' ') => Said::doubt(Guess::PossiblyWithdrawn),
                _ => Said::NOTHING,
            }
        }
    }
}

/// As `per axis` and `plus 2 spare` do, but not `4 per axis` or `including 2 spares`, which only explain it.
fn changes_the_quantity(clause: &str) -> bool {
    let is_a_place = |text: &str| [&headings::PLACE, &kinds::BLOCK, &kinds::RAIL].iter().any(|it| it.has(text));
    // Japanese and Korean put the word last, as in `1軸あたり`.
    let is_per_place =
        [&qualifiers::PER, &qualifiers::EACH].iter().any(|each| each.strip_start(clause).is_some_and(is_a_place))
            || qualifiers::PER.strip_end(clause).is_some_and(|rest| is_a_place(rest.trim_start_matches('1')));
    let more = clause.strip_prefix('+').or_else(|| rows::PLUS.strip_start(clause));
    is_per_place
        || more
            .and_then(|rest| number_at_start(rest.trim_start()))
            .is_some_and(|(_, rest)| headings::SPARES.occurs_in(rest))
}
