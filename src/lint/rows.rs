//! Turns each row into entries: which codes it orders, which it only mentions, and what is wrong with the row.

mod ordered;

use std::ops::Range;
use std::rc::Rc;

use foldhash::HashMap;
use smallvec::SmallVec;

use super::codes::{Codes, MOST_REMEMBERED};
use super::entry::{Entry, Pieces};
use super::find::{Find, Finder, Standing};
use super::nesting::{Nesting, Read};
use super::revisions::Revisions;
use super::{Lint, LintConfig, description, fix, rule};
use crate::catalog::{Catalog, Figures, Scheme};
use crate::partlist::{Cell, Edit, Flaw, Quantity, Role, Row, RowKind};
use crate::rules::{Diagnostic, Severity, Verdict};

/// Words of a scheme's title that say nothing about the kind of part.
const IDLE_WORDS: [&str; 4] = ["with", "without", "unit", "loose"];

/// Electronic parts that have the very names of our shortest codes.
const COMPONENTS: [&str; 9] =
    ["diode", "rectifier", "schottky", "ferrite", "transformer", "二极管", "二極體", "磁芯", "ダイオード"];
const LONGEST_COMPONENT_NAME: usize = 5;

/// A row with more codes than this is a text, in which a code that is repeated is not worth the search.
const MOST_COMPARED: usize = 64;

/// A maker's name or a count may stand before a part number, but no sentence.
const LONGEST_LEAD_IN: usize = 12;

pub struct RowReader<'c, 's> {
    pub lint: Lint<'c>,
    pub codes: Codes<'c>,
    config: &'s LintConfig,
    finder: Finder<'c>,
    /// The user named the column of codes, and no other is searched.
    is_column_given: bool,
    finds: HashMap<Box<str>, Rc<[Find<'c>]>>,
    nesting: Nesting,
    revisions: Revisions,
}

/// A code in a row.
struct Sighting<'c, 'r> {
    finds: Rc<[Find<'c>]>,
    index: usize,
    cell: &'r Cell<'r>,
    code: usize,
    /// It is what the row's part number says.
    is_own: bool,
    is_mention: bool,
}

type Sightings<'c, 'r> = SmallVec<[Sighting<'c, 'r>; 4]>;

impl<'c> Sighting<'c, '_> {
    fn find(&self) -> &Find<'c> {
        &self.finds[self.index]
    }

    fn is_bare(&self) -> bool {
        self.find().span.len() == self.cell.text().len()
    }
}

impl<'c, 's> RowReader<'c, 's> {
    pub fn new(lint: Lint<'c>, config: &'s LintConfig, is_column_given: bool) -> Self {
        let finder = Finder::new(lint.catalog);
        Self {
            lint,
            codes: Codes::default(),
            config,
            finder,
            is_column_given,
            finds: HashMap::default(),
            nesting: Nesting::default(),
            revisions: Revisions::default(),
        }
    }

    pub fn read(&mut self, row: &Row<'_>) {
        self.lint.rows += usize::from(row.kind() != RowKind::Header);
        let is_revision = self.revisions.hold(row);
        let mut sightings = Sightings::new();
        let code_cell = row.get(Role::Code);
        let cells = if self.is_column_given { code_cell.map_or(&[][..], std::slice::from_ref) } else { row.cells() };
        for cell in cells {
            let text = cell.text();
            if !text.bytes().all(|byte| byte.is_ascii_digit()) && self.finder.may_hold_a_code(text) {
                self.search(row, cell, &mut sightings);
            }
        }
        if sightings.is_empty() {
            // The digits are lost, so nobody can say that it was none of our codes.
            if let (Some(cell), Some(flaw @ Flaw::CodeAsNumber(_))) = (code_cell, row.flaw()) {
                let finding = self.config.weigh(Diagnostic::new(rule::ROW_DAMAGED, Severity::Note, flaw.to_string()));
                self.lint.remarks.extend(finding.map(|finding| (Some(row.location(cell, 0)), finding)));
            }
            return;
        }
        self.mark_mentions(row, &mut sightings, is_revision);
        if sightings.len() > 1 {
            self.sort_out(&mut sightings);
        }
        let (is_alone, mut row) = (sightings.len() == 1, *row);
        for sighting in &mut sightings {
            // Nobody writes out the order code of a part that is only mentioned.
            if sighting.is_mention && self.codes.list[sighting.code].verdict() == Verdict::Incomplete {
                self.judge(sighting, true);
            }
            self.enter(&mut row, sighting, is_alone);
            let pieces = self.lint.entries.last().map(|entry| entry.pieces);
            if row.kind() == RowKind::Item && pieces.is_some_and(Pieces::is_ordered) {
                let read =
                    Read { catalog: self.lint.catalog, codes: &self.codes.list, entries: &mut self.lint.entries };
                self.nesting.add(&row, sighting.is_bare(), read);
            }
        }
    }

    pub fn end_list(&mut self) {
        let read = Read { catalog: self.lint.catalog, codes: &self.codes.list, entries: &mut self.lint.entries };
        std::mem::take(&mut self.nesting).finish(read);
        self.revisions = Revisions::default();
    }

    fn search<'r>(&mut self, row: &Row<'r>, cell: &'r Cell<'r>, sightings: &mut Sightings<'c, 'r>) {
        let text = cell.text();
        let finds = self.finds.get(text).cloned().unwrap_or_else(|| {
            let finds = Rc::<[_]>::from(self.finder.find(text));
            if self.finds.len() < MOST_REMEMBERED {
                self.finds.insert(text.into(), finds.clone());
            }
            finds
        });
        let is_in_code_column = row.header().and_then(|header| header.role(cell.column())) == Some(Role::Code);
        for (index, find) in finds.iter().enumerate() {
            if find.text.len() <= LONGEST_COMPONENT_NAME && COMPONENTS.iter().any(|word| names(row, word)) {
                continue;
            }
            let is_doubtful = match (find.standing, find.scheme) {
                (Standing::Sure, _) | (_, None) => false,
                (_, Some(scheme)) if names_the_maker(row, self.lint.catalog, scheme) => false,
                (Standing::Faint, Some(scheme)) if !names_the_kind(row, scheme) => continue,
                _ => true,
            };
            // Some lists keep their remarks in the column of part numbers.
            let is_own = is_in_code_column && !find.is_mention && find.span.start <= LONGEST_LEAD_IN;
            let mut sighting =
                Sighting { finds: finds.clone(), index, cell, code: 0, is_own, is_mention: find.is_mention };
            self.judge(&mut sighting, is_doubtful);
            self.mend(row, &sighting);
            sightings.push(sighting);
        }
    }

    fn judge(&mut self, sighting: &mut Sighting<'c, '_>, is_doubtful: bool) {
        let find = sighting.find();
        let typed = if find.is_expanded { &find.text } else { &sighting.cell.text()[find.span.clone()] };
        sighting.code = self.codes.add(self.lint.catalog, self.config, find, typed, is_doubtful);
    }

    fn mend(&mut self, row: &Row<'_>, sighting: &Sighting<'c, '_>) {
        if self.codes.list[sighting.code].has_look_alikes() {
            let (find, start) = (sighting.find(), sighting.find().span.start);
            let edit = |(span, meant): (Range<usize>, char)| {
                Some(Edit::new(row.span(sighting.cell, start + span.start..start + span.end)?, meant))
            };
            let edits: Vec<_> = fix::exchanges(self.lint.catalog, &find.text).into_iter().filter_map(edit).collect();
            self.lint.fixable += usize::from(!edits.is_empty());
            self.lint.edits.extend(edits);
        }
    }

    fn enter(&mut self, row: &mut Row<'_>, sighting: &Sighting<'c, '_>, is_alone: bool) {
        let pieces = match row.quantity() {
            _ if sighting.is_mention => Pieces::NotOrdered,
            Quantity::Count { total, .. } => Pieces::Count(total),
            Quantity::Unclear(_) => Pieces::Unclear,
            Quantity::Absent if let Some(count) = sighting.find().count => Pieces::Count(count),
            Quantity::Absent if row.kind() == RowKind::Item => Pieces::Unstated,
            Quantity::Absent => Pieces::Noted,
        };
        let mut entry = Entry::new(sighting.code, pieces, row.next_location(sighting.cell, sighting.find().span.start));
        let code = &self.codes.list[sighting.code];
        if !sighting.is_mention && !code.is_doubtful {
            let mut findings = Vec::from_iter(row_fault(row));
            let described = row.get(Role::Description).map(Cell::text).filter(|_| is_alone);
            let own_cell = Some(sighting.cell.text())
                .filter(|text| is_alone && text.contains(|it: char| it == ' ' || !it.is_ascii()));
            let texts = [described, own_cell.filter(|text| Some(*text) != described)];
            for text in texts.into_iter().flatten().filter(|text| description::may_state_a_figure(text)) {
                let figures = code.scheme.map(|scheme| Figures::new(scheme, code.trusted_values(self.lint.catalog)));
                findings.extend(figures.iter().flat_map(|figures| description::contradictions(text, figures)));
            }
            for finding in findings.into_iter().filter_map(|finding| self.config.weigh(finding)) {
                entry.add(finding);
            }
        }
        self.lint.entries.push(entry);
    }
}

fn row_fault(row: &Row<'_>) -> Option<Diagnostic> {
    match (row.flaw(), row.quantity()) {
        (Some(flaw), _) => Some(Diagnostic::new(rule::ROW_DAMAGED, Severity::Warning, flaw.to_string())),
        (_, Quantity::Unclear(doubt)) => {
            Some(Diagnostic::new(rule::QUANTITY_UNCLEAR, Severity::Warning, doubt.to_string()))
        }
        _ => None,
    }
}

/// Whether a cell of the row has `name` as a word.
fn names(row: &Row<'_>, name: &str) -> bool {
    let has_name = |text: &str| {
        let text = text.as_bytes();
        let is_letter = |at: Option<usize>| at.and_then(|at| text.get(at)).is_some_and(u8::is_ascii_alphabetic);
        let mut places = text.windows(name.len().max(1)).enumerate();
        places.any(|(at, word)| {
            word.eq_ignore_ascii_case(name.as_bytes())
                && !is_letter(at.checked_sub(1))
                && !is_letter(Some(at + name.len()))
        })
    };
    // A longer cell is a text, and what it names may be far from the code.
    row.cells().iter().take(MOST_COMPARED).any(|cell| cell.text().len() <= 1_000 && has_name(cell.text()))
}

fn names_the_maker(row: &Row<'_>, catalog: &Catalog, scheme: &Scheme) -> bool {
    catalog.maker_names().iter().any(|known| known.maker == scheme.info.maker && names(row, &known.name))
}

fn names_the_kind(row: &Row<'_>, scheme: &Scheme) -> bool {
    let words = scheme.info.title.split(|character: char| !character.is_alphabetic());
    words
        .filter(|word| word.len() >= 4 && !IDLE_WORDS.iter().any(|idle| idle.eq_ignore_ascii_case(word)))
        .any(|word| names(row, word))
}
