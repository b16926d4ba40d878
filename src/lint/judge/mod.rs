//! The `judge` step: findings about the reading of a file, about each row, and then across the rows of a list.

mod across;
mod description;
mod house;
mod layout;

use foldhash::HashSet;

use super::config::LintConfig;
use super::count::Candidate;
use super::item::Items;
use crate::catalog::Catalog;
use crate::message::message;
use crate::partlist::{Gravity, Guess, List, Location, Notice, Row};
use crate::rules::{Diagnostic, Severity, registry};

pub struct Judge<'c, 's> {
    catalog: &'c Catalog,
    config: &'s LintConfig,
    /// What has been said about the list as a whole, and is not said again.
    said_caveats: HashSet<String>,
    said_guesses: Vec<Guess>,
}

impl<'c, 's> Judge<'c, 's> {
    pub fn new(catalog: &'c Catalog, config: &'s LintConfig) -> Self {
        Self { catalog, config, said_caveats: HashSet::default(), said_guesses: Vec::new() }
    }

    /// Passes on what the reader had to say. That a part of the file was not read cannot be turned off.
    pub fn notices(&self, notices: &[Notice], items: &mut Items<'c>) {
        for notice in notices {
            let finding = |severity| Diagnostic::new(notice.rule, severity, &notice.message);
            let finding = match notice.gravity {
                Gravity::Note => self.config.weigh(finding(Severity::Note)),
                Gravity::Warning => self.config.weigh(finding(Severity::Warning)),
                Gravity::Unread => Some(finding(Severity::Error)),
            };
            finding.into_iter().for_each(|finding| items.remark(None, notice.location.clone(), finding));
        }
    }

    /// Judges the row that has this number in its file.
    pub fn row(&mut self, row: &Row<'_>, number: usize, counted: &[Candidate<'c, '_>], items: &mut Items<'c>) {
        let follows_a_code = items.list.last().is_some_and(|item| item.row() + 1 == number && item.pieces.is_ordered());
        if !counted.iter().any(Candidate::is_ordered)
            && let Some((location, finding)) = layout::lost_code(row, follows_a_code)
        {
            self.remark(number, location, finding, items);
        }
        let is_alone = counted.iter().filter(|it| it.item.is_some()).count() == 1;
        let orders_one = counted.iter().filter(|it| it.is_ordered()).count() == 1;
        for (candidate, item) in counted.iter().filter_map(|it| Some((it, it.item?))) {
            let mut findings = layout::doubts(row, candidate);
            if candidate.sighting.is_doubtful {
                // The row may be about another kind of part altogether.
                findings.iter_mut().for_each(|finding| finding.severity = Severity::Note);
            } else {
                self.say_once(row, number, candidate, item, items);
                if candidate.is_ordered() {
                    findings.extend(house::contradiction(self.catalog, row, items.code(item)));
                }
                if orders_one && candidate.is_ordered() {
                    findings.extend(description::contradicting_columns(row, items.code(item)));
                }
                if is_alone && candidate.is_ordered() {
                    findings.extend(description::contradictions(row, candidate.cell(), items.code(item)));
                }
            }
            for finding in findings.into_iter().filter_map(|finding| self.config.weigh(finding)) {
                items.list[item].add(finding);
            }
        }
    }

    /// Says what was assumed about a table or a run of rows, at the first code that it concerns. A list without a
    /// covered code therefore raises nothing.
    fn say_once(
        &mut self,
        row: &Row<'_>,
        number: usize,
        candidate: &Candidate<'c, '_>,
        item: usize,
        items: &mut Items<'c>,
    ) {
        let caveats = row.caveats().iter().filter(|_| candidate.is_ordered() && !candidate.is_counted_in_words);
        let is_new = |caveat: &&Diagnostic| {
            !self.said_caveats.contains(&caveat.message) && self.said_caveats.insert(caveat.message.clone())
        };
        let mut findings: Vec<_> = caveats.filter(is_new).cloned().collect();
        let guesses =
            row.guesses().iter().filter(|guess| guess.is_said_once() && layout::depends_on_its_row(candidate));
        for guess in guesses {
            if !self.said_guesses.contains(guess) {
                self.said_guesses.push(*guess);
                findings.push(guess.finding());
            }
        }
        findings.into_iter().for_each(|finding| self.remark(number, items.list[item].location(), finding, items));
    }

    fn remark(&self, row: usize, location: Location, finding: Diagnostic, items: &mut Items<'c>) {
        if let Some(finding) = self.config.weigh(finding) {
            items.remark(Some(row), Some(location), finding);
        }
    }

    /// Says that the sheet which begins with this item repeats the others.
    pub fn repeated_sheet(&self, item: usize, items: &mut Items<'c>) {
        let first = &items.list[item];
        let message = match first.pieces.is_ordered() {
            true => {
                message!("this sheet orders the very parts that the rest of the workbook does, and both are counted")
            }
            false => message!("this sheet adds up the other sheets, so its rows are not counted"),
        };
        self.remark(first.row(), first.location(), registry::STANDING_UNCLEAR.finding(message), items);
    }

    /// Holds the rows of a list against each other. Its items are those from `first_item` on.
    pub fn list(&mut self, list: &List<'_>, first_item: usize, items: &mut Items<'c>) {
        self.said_caveats.clear();
        self.said_guesses.clear();
        across::check(self.catalog, self.config, list, &items.codes, &mut items.list[first_item..]);
    }
}
