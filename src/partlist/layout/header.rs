//! Recognises a header row, and gives its columns their roles.

use super::headings::{self, Label, Role, TOTAL};
use super::quantity::starts_with_digit;
use crate::partlist::{Cell, Options};
use crate::words;

const ROLES: usize = Role::Item as usize + 1;

/// The headings of a table.
#[derive(Clone, Debug, Default)]
pub struct Header {
    columns: Vec<Heading>,
    best: [Option<usize>; ROLES],
    /// How many cells the header row has, empty ones included, where the format can tell.
    pub(in crate::partlist) width: Option<usize>,
    /// Whether the quantities are multiplied out already.
    pub(in crate::partlist) holds_totals: bool,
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

    /// Every heading with its column.
    pub fn names(&self) -> impl Iterator<Item = (usize, &str)> {
        self.columns.iter().filter(|heading| !heading.name.is_empty()).map(|heading| (heading.column, &*heading.name))
    }

    /// The column with this heading, whatever its case, spacing and punctuation.
    pub fn find(&self, name: &str) -> Option<usize> {
        let wanted = words::fold(name);
        self.names().find(|(_, name)| words::fold(name) == wanted).map(|(column, _)| column)
    }

    fn heading(&self, column: usize) -> Option<&Heading> {
        self.columns.get(self.columns.binary_search_by_key(&column, |heading| heading.column).ok()?)
    }

    pub(in crate::partlist) fn roles(&self) -> usize {
        self.best.iter().flatten().count()
    }
}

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

    pub fn label(&self, text: &str) -> Option<Label> {
        let is_named = |(_, folded, name): &&(Role, Vec<u8>, String)| {
            if folded.is_empty() { text == name } else { words::fold(text) == *folded }
        };
        self.named.iter().find(is_named).map(|&(role, ..)| Label { role, rank: 0 }).or_else(|| headings::label(text))
    }

    /// The header that these cells are, if they are one. Inside a table it takes more to start another.
    pub fn header(&self, cells: &[Cell<'_>], inside_table: bool) -> Option<Header> {
        let numbers = cells.iter().filter(|cell| starts_with_digit(cell.text())).count();
        let has_digit = |cell: &&Cell<'_>| cell.text().bytes().any(|byte| byte.is_ascii_digit());
        let words = cells.len() - cells.iter().filter(has_digit).count();
        // `Part no | X-100 | Qty | 5` is a form and not a header, so figures call for more evidence.
        let needed = if numbers > 0 { 3 } else { 1 + usize::from(inside_table || words < cells.len()) };
        if self.named.is_empty() && words < needed {
            return None;
        }
        let (mut roles, mut chosen) = (0u8, false);
        for label in cells.iter().filter_map(|cell| self.label(cell.text())) {
            roles |= 1 << label.role as u8;
            chosen |= label.rank == 0;
        }
        let has = |role: Role| roles & 1 << role as u8 != 0;
        let lists_parts = has(Role::Code) || has(Role::Quantity) || has(Role::Item) && has(Role::Description);
        (chosen || lists_parts && roles.count_ones() as usize >= needed).then(|| self.build(cells))
    }

    /// What stands for a header where the user gave columns by position and the table has none.
    pub fn positional(&self) -> Option<Header> {
        (!self.placed.is_empty()).then(|| self.build(&[]))
    }

    fn build(&self, cells: &[Cell<'_>]) -> Header {
        let heading = |cell: &Cell<'_>| Heading {
            column: cell.column(),
            name: cell.text().to_owned(),
            label: self.label(cell.text()),
        };
        let mut header = Header { columns: cells.iter().map(heading).collect(), ..Header::default() };
        for &(role, column) in &self.placed {
            let label = Some(Label { role, rank: 0 });
            match header.columns.iter_mut().find(|heading| heading.column == column) {
                Some(heading) => heading.label = label,
                None => header.columns.push(Heading { column, name: String::new(), label }),
            }
        }
        header.columns.sort_by_key(|heading| heading.column);
        let mut labelled: Vec<_> = header.columns.iter().filter_map(|it| Some((it.label?, it.column))).collect();
        labelled.sort_by_key(|(label, _)| label.rank);
        for (label, column) in labelled {
            if header.column(label.role).is_none() {
                header.best[label.role as usize] = Some(column);
                header.holds_totals |= label == TOTAL;
            }
        }
        header
    }
}
