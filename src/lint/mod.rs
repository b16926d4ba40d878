//! Finds the codes in a file's rows, checks each, and checks those of one list against each other.

mod codes;
mod config;
mod description;
mod entry;
mod find;
mod fix;
mod fix_file;
mod list;
mod mention;
mod nesting;
mod record;
mod revisions;
mod rows;
mod rule;

pub use config::{LintConfig, LintConfigError};
pub use fix_file::Fix;
pub use record::{Lint, LintRecord, LintSummary, RelatedRow};

use self::rows::RowReader;
use crate::catalog::Catalog;
use crate::partlist::{self, Document, Gravity, Notice, Options};
use crate::rules::{Diagnostic, Severity};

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

    /// Checks every code in a document, and the rows of each of its lists against each other.
    pub fn lint(&self, document: &Document, config: &LintConfig) -> Lint<'_> {
        let mut lint = Lint::new(self, document.name());
        lint.is_fully_read = document.notices().iter().all(|notice| notice.gravity != Gravity::Unread);
        lint.remarks
            .extend(document.notices().iter().filter_map(|it| Some((it.location.clone(), remark(it, config)?))));
        let mut reader = RowReader::new(lint, config, document.is_code_column_given());
        for list in document.lists() {
            let (first, mut rows) = (reader.lint.entries.len(), list.rows());
            while let Some(row) = rows.next_row() {
                reader.read(&row);
            }
            reader.end_list();
            list::check(self, config, &list, &reader.codes.list, &mut reader.lint.entries[first..]);
        }
        Lint { codes: reader.codes.list, ..reader.lint }
    }
}

fn remark(notice: &Notice, config: &LintConfig) -> Option<Diagnostic> {
    let finding = |severity| Diagnostic::new(notice.rule, severity, &notice.message);
    match notice.gravity {
        Gravity::Note => config.weigh(finding(Severity::Note)),
        Gravity::Warning => config.weigh(finding(Severity::Warning)),
        Gravity::Unread => Some(finding(Severity::Error)),
    }
}
