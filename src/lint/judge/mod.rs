//! The `judge` step: findings about the reading of a file, about each row, and then across the rows of a list.

mod across;
mod description;
mod house;
mod layout;

use super::config::LintConfig;
use super::count::Candidate;
use super::item::Items;
use crate::catalog::Catalog;
use crate::partlist::{Gravity, List, Notice, Row};
use crate::rules::{Diagnostic, Severity};

pub struct Judge<'c, 's> {
    catalog: &'c Catalog,
    config: &'s LintConfig,
}

impl<'c, 's> Judge<'c, 's> {
    pub fn new(catalog: &'c Catalog, config: &'s LintConfig) -> Self {
        Self { catalog, config }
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
        if let Some((location, finding)) = counted.is_empty().then(|| layout::lost_code(row)).flatten() {
            self.config
                .weigh(finding)
                .into_iter()
                .for_each(|it| items.remark(Some(number), Some(location.clone()), it));
        }
        let is_alone = counted.iter().filter(|it| it.item.is_some()).count() == 1;
        for (candidate, item) in counted.iter().filter_map(|it| Some((it, it.item?))) {
            let code = items.code(item);
            if candidate.reason.is_some() || code.is_doubtful {
                continue;
            }
            let mut findings = Vec::from_iter(layout::fault_of(row));
            findings.extend(house::contradiction(self.catalog, row, code));
            if is_alone {
                findings.extend(description::contradictions(row, candidate.cell(), code));
            }
            for finding in findings.into_iter().filter_map(|finding| self.config.weigh(finding)) {
                items.list[item].add(finding);
            }
        }
    }

    /// Holds the rows of a list against each other. Its items are those from `first_item` on.
    pub fn list(&mut self, list: &List<'_>, first_item: usize, items: &mut Items<'c>) {
        across::check(self.catalog, self.config, list, &items.codes, &mut items.list[first_item..]);
    }
}
