//! What `order` adds to a customer's file, and how that is known again when the file comes back.
//!
//! An earlier answer is no part of the list. If it were read, its column `Order code` would outrank the part number
//! that the customer has corrected since, and its sheet `Purchase` would double every quantity.
//!
//! An answer is written in the current language, and is known again in any.

use std::{collections::BTreeMap, ops::Range, sync::LazyLock};

use super::{cell::Cell, location::Origin, source::Source};
use crate::message::{english, translate, translations};
use crate::sheet::Entry;

/// The columns that follow the customer's last.
pub const ANSWER_HEADINGS: [&str; 5] = [
    english!("Status"),
    english!("Order code"),
    english!("Order quantity"),
    english!("Finding"),
    english!("Suggestion"),
];
/// What the first of those columns holds, from the least cause for concern to the most.
pub const STATUS_WORDS: [&str; 6] = [
    english!("not-ordered"),
    english!("ok"),
    english!("other"),
    english!("confirm"),
    english!("incomplete"),
    english!("faulty"),
];
/// The columns of the sheet that a workbook gains.
pub const PURCHASE_HEADINGS: [&str; 7] = [
    english!("Maker"),
    english!("Order code"),
    english!("Description"),
    english!("Quantity"),
    english!("Status"),
    english!("Finding"),
    english!("From"),
];

/// Each of those headings as every language has it.
static ANSWER_WORDINGS: LazyLock<Wordings> = LazyLock::new(|| wordings(&ANSWER_HEADINGS));
static PURCHASE_WORDINGS: LazyLock<Wordings> = LazyLock::new(|| wordings(&PURCHASE_HEADINGS));

type Wordings = Vec<Vec<&'static str>>;

fn wordings(headings: &[&'static str]) -> Wordings {
    headings.iter().map(|heading| translations(heading).collect()).collect()
}

fn are_headed(cells: &[Cell<'_>], headings: &Wordings) -> bool {
    cells.iter().zip(headings).all(|(cell, wordings)| wordings.contains(&cell.text()))
}

/// The headings of an earlier answer are looked for in so many rows of each list.
const ROWS_SEARCHED: usize = 500;

/// How a new cell looks in a workbook.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum CellStyle {
    Plain,
    Heading,
    Struck,
    /// On a background of this colour, as `RRGGBB`.
    Filled(&'static str),
}

/// A cell to write.
#[derive(Clone, Debug)]
pub struct NewCell {
    pub entry: Entry,
    pub style: CellStyle,
}

impl NewCell {
    pub fn plain(entry: impl Into<Entry>) -> Self {
        Self { entry: entry.into(), style: CellStyle::Plain }
    }

    /// Our own headings, in the current language.
    pub fn headings(names: &[&str]) -> Vec<Self> {
        names.iter().map(|name| Self { entry: translate(name).into(), style: CellStyle::Heading }).collect()
    }
}

/// The cells under [`ANSWER_HEADINGS`] for the rows of one list, by each row's [anchor](Cell::anchor).
pub type Answers = BTreeMap<usize, Vec<NewCell>>;

/// Whether a row of cells is one of headings.
pub fn is_heading(cells: &[NewCell]) -> bool {
    cells.iter().any(|cell| cell.style == CellStyle::Heading)
}

impl Cell<'_> {
    /// What finds the cell's row again in its file: the row of a sheet from 0, or the cell's offset in a text.
    pub fn anchor(&self) -> Option<usize> {
        match self.origin {
            Origin::Text { offset } => Some(offset),
            Origin::Sheet { row } => Some(row as usize),
            _ => None,
        }
    }
}

/// What an earlier answer has left in a file.
#[derive(Debug, Default)]
pub(super) struct EarlierAnswer {
    /// The first column of the answer, by the name of each list that has one.
    first_columns: BTreeMap<String, usize>,
    /// The name of the sheet that it added.
    pub purchase_sheet: Option<String>,
    are_columns_read: bool,
}

impl EarlierAnswer {
    pub fn find<'a>(sources: impl Iterator<Item = Source<'a>>) -> Self {
        let (purchases, lists): (Vec<_>, Vec<_>) = sources.partition(is_purchase_sheet);
        let first_column = |list: &Source<'_>| {
            let column = headings_in(list).or_else(|| purchases.first().and_then(|_| statuses_in(list)))?;
            Some((list.name().to_owned(), column))
        };
        let first_columns: BTreeMap<_, _> = lists.iter().filter_map(first_column).collect();
        // A sheet `Purchase` that is sent on by itself is a list like any other.
        let purchase_sheet = purchases.last().filter(|_| !first_columns.is_empty());
        Self {
            purchase_sheet: purchase_sheet.map(|sheet| sheet.name().to_owned()),
            first_columns,
            are_columns_read: false,
        }
    }

    pub fn with_its_columns_read(self) -> Self {
        Self { are_columns_read: true, ..self }
    }

    /// The columns that it takes in the list of this name.
    pub fn columns(&self, list: &str) -> Option<Range<usize>> {
        self.first_columns.get(list).map(|&first| first..first + ANSWER_HEADINGS.len())
    }

    /// The list as the customer wrote it, unless the answer added all of it.
    pub fn leave_out<'a>(&self, source: Source<'a>) -> Option<Source<'a>> {
        let name = source.name();
        let skipped = self.columns(name).filter(|_| !self.are_columns_read).unwrap_or(0..0);
        (self.purchase_sheet.as_deref() != Some(name)).then(|| source.without(skipped))
    }
}

fn is_purchase_sheet(source: &Source<'_>) -> bool {
    let mut cells = Vec::new();
    source.clone().fill(&mut cells);
    !source.name().is_empty()
        && cells.get(..PURCHASE_HEADINGS.len()).is_some_and(|first| are_headed(first, &PURCHASE_WORDINGS))
}

fn headings_in(source: &Source<'_>) -> Option<usize> {
    let (mut source, mut cells) = (source.clone(), Vec::new());
    let are_ours = |run: &&[Cell<'_>]| {
        let is_unbroken = run[run.len() - 1].column() - run[0].column() < run.len();
        is_unbroken && are_headed(run, &ANSWER_WORDINGS)
    };
    for _ in 0..ROWS_SEARCHED {
        source.fill(&mut cells)?;
        if let Some(run) = cells.windows(ANSWER_HEADINGS.len()).find(are_ours) {
            return Some(run[0].column());
        }
    }
    None
}

/// A table that begins in a sheet's first row and has no header leaves no room for headings. Every row has a status.
fn statuses_in(source: &Source<'_>) -> Option<usize> {
    let (mut source, mut cells) = (source.clone(), Vec::new());
    let statuses: Vec<_> = STATUS_WORDS.into_iter().flat_map(translations).collect();
    let status_column = |cells: &[Cell<'_>]| cells.iter().rfind(|it| statuses.contains(&it.text())).map(Cell::column);
    let mut columns = std::iter::from_fn(|| source.fill(&mut cells).map(|_| status_column(&cells))).take(ROWS_SEARCHED);
    let first = columns.next()??;
    columns.all(|column| column.is_none_or(|column| column == first)).then_some(first)
}
