//! Checks part lists. A list flows one way through five steps:
//!
//! | Step | Where | Takes | Gives |
//! |---|---|---|---|
//! | read | `partlist` | A file | Cells with their places and marks |
//! | lay out | `partlist::layout` | Cells | A `Row`, with its header, its assemblies and the quantity that it states |
//! | find | `find` | A `Row` | `Sighting`s: the codes in it, each read as its maker's |
//! | count | `count` | `Sighting`s | `Item`s: a code with its standing, its quantity and its row |
//! | judge | `judge` | `Item`s | Findings, in a row and then across rows |
//!
//! Rows are lent one at a time, and only the items are kept. In a long list, `pipeline` shares them among the cores.

mod baseline;
mod codes;
mod config;
mod count;
mod find;
mod fix;
mod fix_file;
mod item;
mod judge;
mod pipeline;
mod record;
mod rows;

pub use baseline::{Baseline, BaselineError};
#[cfg(test)]
pub(crate) use config::settings_schema;
pub use config::{LintConfig, LintConfigError, ProjectFiles};
pub(crate) use find::exchange::{Exchange, Exchanges};
pub use fix_file::Fix;
pub(crate) use item::Pieces;
pub use item::{RelatedRow, Standing};
pub use record::{Lint, LintRecord, LintSummary, OwnedLintRecord};
pub(crate) use rows::{CountedRow, each_row};

use self::count::Counter;
use self::find::Finder;
use self::judge::Judge;
use crate::catalog::Catalog;
use crate::partlist::{self, Document, Gravity, Options, RowKind};

impl Catalog {
    /// Checks the part lists in a file's content, with the default settings. The name is only for the records.
    ///
    /// ```
    /// let catalog = partcode::Catalog::builtin();
    /// let list = "Part number,Qty\nMCM06030H10K00,1\nMC-CV06040-01,1\nISO 4762 M5x20,8\n";
    /// let lint = catalog.lint_bytes("axis.csv", list.into())?;
    /// assert_eq!((lint.summary().codes, lint.summary().errors), (2, 1));
    ///
    /// let cover = lint.records().last().unwrap();
    /// assert_eq!(&*cover.check.diagnostics[0].rule, "fits-no-body");
    /// assert_eq!(cover.check.suggestions, ["MC-CV06030-01"]);
    /// # Ok::<(), partcode::partlist::Error>(())
    /// ```
    pub fn lint_bytes(&self, name: &str, bytes: Vec<u8>) -> Result<Lint<'_>, partlist::Error> {
        Ok(self.lint(&Document::from_bytes(name, bytes, &Options::default())?, &LintConfig::default()))
    }

    /// Checks rows that a program already holds, headings first, with the default settings. They are read as a sheet
    /// of that name would be.
    ///
    /// ```
    /// use partcode::{Catalog, Standing};
    ///
    /// let catalog = Catalog::builtin();
    /// let rows = [["Part number", "Qty"], ["MCM06030H10K00", "2"], ["Foot for MCM05020H10K00", "4"]];
    /// let records: Vec<_> = catalog.lint_rows("axis", rows)?.owned_records().collect();
    /// assert_eq!(records[0].location.as_ref().unwrap().to_string(), "sheet axis, cell A2");
    /// assert_eq!(records[1].standing, Some(Standing::Mentioned));
    /// # Ok::<(), partcode::partlist::Error>(())
    /// ```
    pub fn lint_rows(
        &self,
        name: &str,
        rows: impl IntoIterator<Item = impl IntoIterator<Item = impl AsRef<str>>>,
    ) -> Result<Lint<'_>, partlist::Error> {
        Ok(self.lint(&Document::from_rows(name, rows, &Options::default())?, &LintConfig::default()))
    }

    /// Checks every code in a document, and the rows of each of its lists against each other.
    pub fn lint(&self, document: &Document, config: &LintConfig) -> Lint<'_> {
        self.lint_exchanging(document, config, &Exchanges::new())
    }

    /// Checks the document as it would be with other codes in some of its rows.
    pub(crate) fn lint_exchanging(&self, document: &Document, config: &LintConfig, exchanges: &Exchanges) -> Lint<'_> {
        let mut lint = Lint::new(document.name());
        lint.is_fully_read = document.notices().iter().all(|notice| notice.gravity != Gravity::Unread);
        let mut finder = Finder::new(self, document.is_code_column_given());
        let mut judge = Judge::new(self, config);
        judge.notices(document.notices(), &mut lint.items);
        let (mut number, mut lists) = (0, Vec::new());
        for list in document.lists() {
            let first_item = lint.items.list.len();
            let mut counter = Counter::new(self, config, first_item);
            pipeline::each_row(list.rows(), &mut finder, |row, counted| {
                lint.rows += usize::from(row.kind() != RowKind::Header);
                if let Some(exchange) = exchanges.get(&number) {
                    counted.iter_mut().for_each(|it| exchange.apply(self, &mut it.sighting));
                }
                counter.count(row, number, counted, &mut lint.items);
                judge.row(row, number, counted, &mut lint.items);
                for it in counted.iter().filter(|it| lint.items.codes[it.code].has_look_alikes()) {
                    let edits = fix::edits(it.find().catalog, row, it.cell(), it.find().span.start, &it.find().text);
                    lint.fixable += usize::from(!edits.is_empty());
                    lint.edits.extend(edits);
                }
                number += 1;
            });
            counter.finish(&mut lint.items);
            judge.list(&list, first_item, &mut lint.items);
            lists.push(first_item..lint.items.list.len());
        }
        if let Some(item) = count::summaries::set_aside(&lists, &mut lint.items) {
            judge.repeated_sheet(item, &mut lint.items);
        }
        lint
    }
}
