//! Recognises a header row, and keeps the role of each of its columns.

use std::ops::Range;

use super::headings::{self, Label, Role, Tally};
use super::quantity::starts_with_digit;
use crate::message::message;
use crate::partlist::{Cell, Options};
use crate::words;

/// The headings of a table.
#[derive(Clone, Debug, Default)]
pub struct Header {
    /// From left to right.
    columns: Vec<Heading>,
    best: [Option<usize>; Role::COUNT],
    /// How many cells the header row has, empty ones included, where the format can tell.
    pub(super) width: Option<usize>,
    /// No row was recognised as a header, and the roles come from the figures or from the user.
    pub(super) is_assumed: bool,
}

#[derive(Clone, Debug)]
struct Heading {
    column: usize,
    name: String,
    label: Option<Label>,
}

impl Header {
    /// The column that best fills a role. Columns count from 0.
    pub fn column(&self, role: Role) -> Option<usize> {
        self.best[role as usize]
    }

    /// A column's role. Several columns can have one role, as `Part number` and `Model` do.
    pub fn role(&self, column: usize) -> Option<Role> {
        Some(self.heading(column)?.label?.role)
    }

    /// A column's heading, as written.
    pub fn name(&self, column: usize) -> Option<&str> {
        self.heading(column).map(|heading| heading.name.as_str()).filter(|name| !name.is_empty())
    }

    /// A column as a message calls it: by its heading, or else by its number.
    pub fn title(&self, column: usize) -> String {
        match self.name(column) {
            Some(name) => message!("column `{heading}`", heading = name),
            None => message!("column {number}", number = column + 1),
        }
    }

    /// Every heading with its column.
    pub fn names(&self) -> impl Iterator<Item = (usize, &str)> {
        self.columns.iter().filter(|heading| !heading.name.is_empty()).map(|heading| (heading.column, &*heading.name))
    }

    /// The column with this heading, whatever its case, spacing and punctuation.
    pub fn find(&self, name: &str) -> Option<usize> {
        let wanted = words::fold(name);
        self.names().find(|(_, name)| words::fold(name) == wanted).map(|(column, _)| column)
    }

    /// Whether a row was recognised as this header, or the user named its columns.
    pub fn is_known(&self) -> bool {
        !self.is_assumed || self.labels().any(|(_, label)| label.rank == Label::CHOSEN)
    }

    /// How many of the roles that show a row to be a header it fills.
    pub(in crate::partlist) fn roles(&self) -> usize {
        self.best.iter().flatten().filter(|column| self.role(**column).is_some_and(Role::marks_a_header)).count()
    }

    fn heading(&self, column: usize) -> Option<&Heading> {
        let in_place = self.columns.get(column).filter(|heading| heading.column == column);
        in_place.or_else(|| self.columns.get(self.columns.binary_search_by_key(&column, |it| it.column).ok()?))
    }

    fn of(columns: Vec<Heading>) -> Self {
        let mut header = Self { columns, ..Self::default() };
        header.rank();
        header
    }

    fn rank(&mut self) {
        let mut labelled: Vec<_> = self.labels().collect();
        labelled.sort_by_key(|(_, label)| label.rank);
        self.best = Default::default();
        labelled.into_iter().rev().for_each(|(column, label)| self.best[label.role as usize] = Some(column));
    }
}

/// What the rest of the layout does with a header.
impl Header {
    /// Stands for a header that was not recognised. `cells` may be words that look like one.
    pub(super) fn assumed(cells: &[Cell<'_>]) -> Self {
        let heading = |cell: &Cell<'_>| Heading { column: cell.column(), name: cell.text().to_owned(), label: None };
        Self { is_assumed: true, ..Self::of(cells.iter().map(heading).collect()) }
    }

    /// This header with a second row of headings, each of which qualifies the nearest one above it or to its left.
    pub(super) fn above(&self, below: &[&Cell<'_>], vocabulary: &Vocabulary) -> Self {
        let mut columns = self.columns.clone();
        columns.retain(|heading| below.iter().all(|cell| cell.column() != heading.column));
        columns.extend(below.iter().map(|cell| {
            let upper = self.columns.iter().rfind(|heading| heading.column <= cell.column());
            let name = upper.map_or_else(|| cell.text().to_owned(), |upper| format!("{} {}", upper.name, cell.text()));
            let label =
                upper.filter(|it| it.column == cell.column() && self.is_chosen(it.column)).and_then(|it| it.label);
            Heading {
                column: cell.column(),
                label: label.or_else(|| {
                    vocabulary.label(&name).or(vocabulary.label(cell.text()).filter(|it| it.rank == Label::CHOSEN))
                }),
                name,
            }
        }));
        columns.sort_by_key(|heading| heading.column);
        Self { width: self.width, ..Self::of(columns) }
    }

    /// Gives every heading its full meaning. Until now, only those that show a row to be a header had one.
    pub(super) fn understand(&mut self) {
        let has_codes = self.column(Role::Code).is_some();
        for heading in &mut self.columns {
            let meaning = headings::meaning(&heading.name)
                .filter(|it| !(has_codes && *it == Label::of(Role::Code, Label::PARTLY_KNOWN)));
            heading.label = match heading.label {
                Some(chosen) if chosen.rank == Label::CHOSEN => Some(Label {
                    tally: meaning.and_then(|it| it.tally).filter(|_| chosen.role == Role::Quantity),
                    ..chosen
                }),
                label => meaning.or(label),
            };
        }
        self.rank();
    }

    /// The columns that have a role, from left to right.
    pub(super) fn labels(&self) -> impl Iterator<Item = (usize, Label)> {
        self.columns.iter().filter_map(|heading| Some((heading.column, heading.label?)))
    }

    /// The columns of quantities, from left to right.
    pub(super) fn tallies(&self) -> impl Iterator<Item = (usize, Tally)> {
        self.labels().filter_map(|(column, label)| Some((column, label.tally?)))
    }

    /// Whether the user named this column.
    pub(super) fn is_chosen(&self, column: usize) -> bool {
        self.heading(column).and_then(|heading| heading.label).is_some_and(|label| label.rank == Label::CHOSEN)
    }

    pub(super) fn relabel(&mut self, column: usize, label: Option<Label>) {
        match self.columns.binary_search_by_key(&column, |heading| heading.column) {
            Ok(at) => self.columns[at].label = label,
            Err(at) => self.columns.insert(at, Heading { column, name: String::new(), label }),
        }
        self.rank();
    }

    /// Makes this the column whose quantities are read.
    pub(super) fn count_by(&mut self, column: Option<usize>) {
        for heading in &mut self.columns {
            match &mut heading.label {
                Some(label) if Some(heading.column) == column && label.role == Role::Quantity => {
                    label.rank = label.rank.min(1)
                }
                Some(label) if label.role == Role::Quantity => *label = Label::of(Role::Other, 1),
                _ => {}
            }
        }
        self.rank();
        if let Some(column) = column.filter(|column| self.role(*column) != Some(Role::Quantity)) {
            self.relabel(column, Some(Label::quantity(Tally::Plain)));
        }
    }

    /// The columns from the first heading to the last.
    pub(super) fn extent(&self) -> Range<usize> {
        let (first, last) = (self.columns.first(), self.columns.last());
        first.zip(last).filter(|_| !self.is_assumed).map_or(0..0, |(first, last)| first.column..last.column + 1)
    }

    /// Where each table but the first begins, if the headings are those of several tables side by side.
    ///
    /// Each needs a column that names parts and one that counts them. It begins after an empty column, or where the
    /// headings start over.
    pub(super) fn tables_side_by_side(&self) -> Vec<usize> {
        let has =
            |headings: &[Heading], role| headings.iter().any(|it| it.label.is_some_and(|label| label.role == role));
        let is_table = |it: &[Heading]| has(it, Role::Quantity) && (has(it, Role::Code) || has(it, Role::Description));
        let tally = |headings: &[Heading]| headings.iter().find_map(|it| it.label?.tally);
        let (mut starts, mut rest) = (Vec::new(), &self.columns[..self.columns.len().min(MOST_HEADINGS)]);
        loop {
            let places = (1..rest.len()).filter(|at| is_table(&rest[..*at]) && is_table(&rest[*at..]));
            let after_a_gap = |at: &usize| rest[*at].column > rest[at - 1].column + 1;
            let repeats = |at: &usize| {
                let is_alike =
                    |it: &Heading| it.name == rest[*at].name || it.label.is_some() && it.label == rest[*at].label;
                rest[..*at].iter().any(is_alike) && tally(&rest[..*at]) == tally(&rest[*at..])
            };
            let at = places.into_iter().find(|at| after_a_gap(at) || repeats(at));
            let Some(at) = at.or_else(|| second_counted_part(rest)) else { return starts };
            starts.push(rest[at].column);
            rest = &rest[at..];
        }
    }
}

/// Where the second part begins in `Rail | Qty | Block | Qty`, or in `Part | Qty | Cover | Cover qty`.
fn second_counted_part(headings: &[Heading]) -> Option<usize> {
    let is_quantity = |heading: &Heading| heading.label.is_some_and(|label| label.role == Role::Quantity);
    let first = headings.iter().position(is_quantity).filter(|first| *first > 0)?;
    (first + 1..headings.len() - 1).find(|at| {
        let (part, quantity) = (&headings[*at], &headings[at + 1]);
        let is_its_own = quantity.name == headings[first].name
            || quantity.name.to_lowercase().starts_with(&part.name.to_lowercase());
        is_quantity(quantity) && is_its_own && headings::meaning(&part.name).is_none()
    })
}

/// Tables side by side are looked for among no more headings than this.
const MOST_HEADINGS: usize = 256;

/// The known headings together with the user's choice of columns.
#[derive(Debug, Default)]
pub(in crate::partlist) struct Vocabulary {
    named: Vec<(Role, Vec<u8>, String)>,
    placed: Vec<(Role, usize)>,
}

impl Vocabulary {
    pub fn new(options: &Options) -> Self {
        let mut vocabulary = Self::default();
        for (role, choice) in [(Role::Code, &options.code_column), (Role::Quantity, &options.quantity_column)] {
            let Some(choice) = choice.as_deref().map(str::trim) else { continue };
            match (choice.as_bytes(), choice.parse::<usize>()) {
                (_, Ok(number @ 1..)) => vocabulary.placed.push((role, number - 1)),
                (&[letter], _) if letter.is_ascii_alphabetic() => {
                    vocabulary.placed.push((role, usize::from(letter.to_ascii_uppercase() - b'A')));
                }
                _ => vocabulary.named.push((role, words::fold(choice), choice.to_owned())),
            }
        }
        vocabulary
    }

    /// The headings that the user asked for.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.named.iter().map(|(.., name)| name.as_str())
    }

    /// Whether the user said which column has this role.
    pub fn has_chosen(&self, role: Role) -> bool {
        self.named.iter().any(|named| named.0 == role) || self.placed.iter().any(|placed| placed.0 == role)
    }

    /// The columns that the user asked for by position.
    pub fn positions(&self) -> impl Iterator<Item = usize> {
        self.placed.iter().map(|&(_, column)| column)
    }

    /// The meaning of a text that shows its row to be a header.
    pub fn label(&self, text: &str) -> Option<Label> {
        let is_named = |(_, folded, name): &&(Role, Vec<u8>, String)| {
            if folded.is_empty() { text == name } else { words::fold(text) == *folded }
        };
        let chosen = self.named.iter().find(is_named).map(|&(role, ..)| Label::of(role, Label::CHOSEN));
        chosen.or_else(|| headings::label(text))
    }

    /// The header that these cells are, if they are one. Inside a table it takes more to start another.
    pub fn header(&self, cells: &[Cell<'_>], inside_table: bool) -> Option<Header> {
        // `2nd choice` and `5 machines` are headings, and `5 pcs` is a figure.
        let has_a_word = |text: &str| text.split(' ').any(|word| word.len() > 5 && !word.contains(char::is_numeric));
        // So is `1台あたり数量`, which has no spaces.
        let is_a_heading = |text: &str| {
            has_a_word(text)
                || !text.is_ascii() && (headings::label(text).is_some() || words::rows::TOTAL.occurs_in(text))
        };
        let numbers = cells.iter().filter(|cell| starts_with_digit(cell.text()) && !is_a_heading(cell.text())).count();
        let has_digit = |cell: &Cell<'_>| cell.text().bytes().any(|byte| byte.is_ascii_digit());
        // `Part no | X-100 | Qty | 5` is a form and not a header, so figures call for more evidence.
        let needed = if numbers > 0 { 3 } else { 1 + usize::from(inside_table || cells.iter().any(has_digit)) };
        let is_words =
            |cell: &&Cell<'_>| !has_digit(cell) || cell.text().contains(|it: char| it == ' ' || !it.is_ascii());
        if self.named.is_empty() && cells.iter().filter(is_words).count() < needed {
            return None;
        }
        let (mut roles, mut chosen) = (0u8, false);
        for label in cells.iter().filter_map(|cell| self.label(cell.text())) {
            // A line such as `Total quantity: 4` or `the quantities are per machine` heads nothing by itself.
            if cells.len() > 1 || label.rank == Label::CHOSEN || label.role != Role::Quantity {
                roles |= 1 << label.role as u8;
            }
            chosen |= label.rank == Label::CHOSEN;
        }
        let has = |role: Role| roles & 1 << role as u8 != 0;
        let lists_parts = has(Role::Code) || has(Role::Quantity) || has(Role::Item) && has(Role::Description);
        // `Qty` in a row of words is a heading, if it stands beside another or stands twice.
        let has_company = || {
            let known =
                cells.iter().filter(|cell| headings::is_known(cell.text()) || self.label(cell.text()).is_some());
            numbers == 0
                && known.count() > 1
                && cells.iter().any(|cell| {
                    self.label(cell.text()).is_some_and(|it| matches!(it.tally, Some(Tally::Plain | Tally::Qualified)))
                })
        };
        (chosen || lists_parts && (roles.count_ones() as usize >= needed || has_company())).then(|| self.build(cells))
    }

    /// What stands for a header where the user gave columns by position and the table has none.
    pub fn positional(&self) -> Option<Header> {
        (!self.placed.is_empty()).then(|| Header { is_assumed: true, ..self.build(&[]) })
    }

    fn build(&self, cells: &[Cell<'_>]) -> Header {
        let heading = |cell: &Cell<'_>| Heading {
            column: cell.column(),
            name: cell.text().to_owned(),
            label: self.label(cell.text()),
        };
        let mut header = Header::of(cells.iter().map(heading).collect());
        self.placed.iter().for_each(|&(role, column)| header.relabel(column, Some(Label::of(role, Label::CHOSEN))));
        header
    }
}
