//! `lint`.

mod baseline;
mod file;
mod walk;

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressStyle};

use self::baseline::BaselineFile;
use self::file::{Checked, Fixing};
use self::walk::Inputs;
use super::Common;
use super::files::{ListFlags, STANDARD_INPUT, check_destination};
use super::output::{Failure, Format, Outcome, Output};
use crate::message::{labelled, message, phrase};
use crate::parallel::in_order;
use crate::partlist::write_whole;
use crate::report::lint::{Csv, Github, Human, Json, LintWriter, Sarif, Xlsx, heading};
use crate::report::{Look, escaped, first_few};
use crate::{Catalog, LintSummary, Severity};

pub const FORMATS: &[Format] = &[Format::Human, Format::Json, Format::Csv, Format::Xlsx, Format::Sarif, Format::Github];

/// Of the files that are passed over, this many are named without `--all`.
const MOST_NAMED: usize = 5;

#[derive(clap::Args)]
pub struct Arguments {
    /// Part lists and drawings (CSV, text, Markdown, HTML, XLSX, XLSB, XLS, ODS, DXF, PDF, STEP), folders of them, or - for standard input
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// Correct look-alike characters in text files, where there is only one way to
    #[arg(long)]
    fix: bool,
    /// Show what --fix would change, and change nothing
    #[arg(long, conflicts_with = "output")]
    diff: bool,
    /// Pass over a file without codes, unless its ending is that of a table or a drawing; for hooks that name every file
    #[arg(long)]
    only_lists: bool,
    /// Write the report to a file, whole or not at all; .csv, .xlsx, .json, .sarif and .txt choose the format
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The settings, in place of the nearest partcode.toml
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// Leave out the findings that this file has accepted
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Accept all findings of this run, and write them to a file for --baseline
    #[arg(long, value_name = "FILE", conflicts_with_all = ["baseline", "diff"])]
    write_baseline: Option<PathBuf>,
    #[command(flatten)]
    list: ListFlags,
}

/// What is left to say when the report is written.
#[derive(Default)]
struct Tally {
    summary: LintSummary,
    fixed: usize,
    /// Why files could not be read, and why they could not be fixed.
    unread: Vec<String>,
    unfixed: Vec<String>,
}

pub fn run(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let report = arguments.output.as_deref();
    let format = common.format_of(report, FORMATS)?;
    let fixing = arguments.fixing(format)?;
    let mut inputs = Inputs::under(&arguments.paths, report)?;
    let (files, options) = (inputs.assign(arguments.config.as_deref(), &common.data)?, arguments.list.options());
    let items: Vec<_> = files.iter().filter_map(|(_, project)| project.items.as_deref()).collect();
    check_destination(report, format, &items)?;
    let (mut baseline, progress) = (arguments.baseline()?, progress_bar(files.len(), output));
    let check = |at: usize| {
        let (input, project) = &files[at];
        let checked = file::check(input, &common.uploads, &project.catalog, &options, &project.config, fixing);
        progress.inc(1);
        Some(checked).filter(|checked| !arguments.only_lists || checked.is_of_a_list(&input.path))
    };

    let catalog = files.first().map_or_else(Catalog::builtin, |(_, project)| project.catalog.clone());
    let mut writer = writer(
        format,
        &catalog,
        Look { colour: output.printer.look.colour && report.is_none(), ..output.printer.look },
    )?;
    let mut tally = Tally::default();
    let mut write = |out: &mut dyn Write| {
        in_order(files.len(), check, |checked| {
            let Some(mut checked) = checked else { return Ok(()) };
            baseline.iter_mut().for_each(|baseline| baseline.apply(&mut checked.lint));
            tally.add(&checked);
            progress.suspend(|| {
                match arguments.diff {
                    true => write_diff(out, &checked.diff)?,
                    false => writer.add_with_rows(out, &checked.lint, &checked.rows)?,
                }
                out.flush()
            })
        })?;
        progress.finish_and_clear();
        if arguments.diff { Ok(()) } else { writer.finish(out, tally.summary) }
    };
    match report {
        Some(file) => write_whole(file, write).map_err(|cause| {
            Failure::new(message!("{file}: cannot be written: {cause}", file = file.display(), cause))
        })?,
        None => write(output)?,
    }
    let is_all_shown = format == Format::Human && report.is_none() && !arguments.diff;
    let most_named = output.printer.look.at_most(MOST_NAMED);
    tally.remarks(is_all_shown, &inputs.passed_over, most_named).iter().for_each(|remark| output.remark(remark));
    match inputs.excluded {
        0 => {}
        1 => output.remark(phrase!("1 file left out by the settings")),
        count => output.remark(&message!("{count} files left out by the settings", count)),
    }
    if let Some(baseline) = baseline {
        baseline.save().map_err(|cause| Failure::new(message!("the baseline cannot be written: {cause}", cause)))?;
        output.remark(&baseline.remark());
    }
    Ok(tally.outcome(common.strict))
}

impl Arguments {
    fn baseline(&self) -> Result<Option<BaselineFile>, Failure> {
        let renewed = self.write_baseline.as_deref().map(BaselineFile::renew);
        renewed.or_else(|| self.baseline.as_deref().map(BaselineFile::read)).transpose()
    }

    fn fixing(&self, format: Format) -> Result<Fixing, Failure> {
        if self.diff && format != Format::Human {
            Err(Failure::new(phrase!("--diff prints a diff, so it takes no --format")))
        } else if self.diff {
            Ok(Fixing::Preview)
        } else if self.fix && self.paths.iter().any(|path| path == Path::new(STANDARD_INPUT)) {
            Err(Failure::new(phrase!("--fix cannot rewrite standard input; name the file, or use --diff")))
        } else {
            Ok(if self.fix { Fixing::InPlace } else { Fixing::None })
        }
    }
}

impl Tally {
    fn add(&mut self, checked: &Checked<'_>) {
        let summary = checked.lint.summary();
        self.summary += summary;
        self.fixed += checked.fixed;
        self.unfixed.extend(checked.failure.clone());
        for record in checked.lint.records().take_while(|record| summary.unread > 0 && record.check.input.is_empty()) {
            let causes = record.check.diagnostics.iter().filter(|finding| finding.severity == Severity::Error);
            self.unread.extend(causes.map(|cause| labelled(heading(&record), &cause.message)));
        }
    }

    /// A failure goes to standard error even where the report has it too, as the reason for the exit status.
    fn remarks(&self, is_all_shown: bool, passed_over: &[PathBuf], most_named: usize) -> Vec<String> {
        let failures = self.unread.iter().chain(&self.unfixed).map(|failure| format!("partcode: {}", escaped(failure)));
        let names = first_few(&passed_over.iter().map(|path| path.to_string_lossy()).collect::<Vec<_>>(), most_named);
        let skipped = match passed_over.len() {
            0 => None,
            1 => Some(message!("1 file passed over, with an ending that no part list has: {names}", names)),
            count => {
                Some(message!("{count} files passed over, with an ending that no part list has: {names}", count, names))
            }
        };
        let fixed = match self.fixed {
            0 => None,
            1 => Some(message!("1 code fixed")),
            count => Some(message!("{count} codes fixed", count)),
        };
        let fixable = match self.summary.fixable {
            0 => None,
            1 => Some(message!("1 code can be fixed with --fix")),
            count => Some(message!("{count} codes can be fixed with --fix", count)),
        };
        let summary = (!is_all_shown).then(|| self.summary.to_string());
        failures.chain([summary, skipped, fixed, fixable].into_iter().flatten()).collect()
    }

    fn outcome(&self, is_strict: bool) -> Outcome {
        if self.unfixed.is_empty() { self.summary.outcome(is_strict) } else { Outcome::Undone }
    }
}

fn writer(format: Format, catalog: &Catalog, look: Look) -> io::Result<Box<dyn LintWriter + '_>> {
    Ok(match format {
        Format::Json => Box::new(Json),
        Format::Csv => Box::new(Csv::default()),
        Format::Xlsx => Box::new(Xlsx::new()?),
        Format::Sarif => Box::new(Sarif::new(catalog)),
        Format::Github => Box::new(Github),
        _ => Box::new(Human(look)),
    })
}

/// It draws on standard error, and only if that is a terminal.
fn progress_bar(files: usize, output: &Output) -> ProgressBar {
    let template = format!("{{wide_bar}} {}", message!("{count} files", count = "{pos}/{len}"));
    let style = ProgressStyle::with_template(&template).unwrap_or_else(|_| ProgressStyle::default_bar());
    let is_hidden = files < 2 || output.kept_remarks().is_some();
    if is_hidden { ProgressBar::hidden() } else { ProgressBar::new(files as u64).with_style(style) }
}

/// `patch` needs every byte, while a terminal must not be steered by a user's text.
fn write_diff(out: &mut dyn Write, diff: &str) -> io::Result<()> {
    if !io::stdout().is_terminal() {
        return out.write_all(diff.as_bytes());
    }
    diff.lines().try_for_each(|line| writeln!(out, "{}", escaped(line)))
}
