//! `diff`.

use std::path::{Path, PathBuf};

use super::Common;
use super::files::{self, ListFlags, STANDARD_INPUT};
use super::output::{Failure, Format, Outcome, Output, Printer};
use super::project::Project;
use crate::message::phrase;
use crate::report::{Look, write_json};

pub const FORMATS: &[Format] = &[Format::Human, Format::Json, Format::Csv, Format::Markdown, Format::Xlsx];

#[derive(clap::Args)]
#[command(after_help = "Example:\n  partcode diff drawing.pdf order.xlsx")]
pub struct Arguments {
    /// The earlier list, in any format that `lint` reads, or - for standard input
    old: PathBuf,
    /// The later list
    new: PathBuf,
    /// Write the changes to a file, whole or not at all; .csv, .xlsx, .md, .json and .txt choose the format
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    list: ListFlags,
}

pub fn run(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let (file, lists) = (arguments.output.as_deref(), [&*arguments.old, &*arguments.new]);
    let format = common.format_of(file, FORMATS)?;
    if lists.iter().all(|path| *path == Path::new(STANDARD_INPUT)) {
        return Err(Failure::new(phrase!("only one of the two lists can come from standard input")));
    }
    files::check_destination(file, format, &lists)?;
    let (Project { catalog, config, .. }, options) =
        (common.data.project_of(&arguments.new)?, arguments.list.options());
    let diff =
        catalog.diff(&common.uploads.open(lists[0], &options)?, &common.uploads.open(lists[1], &options)?, &config);

    let look = Look { colour: output.printer.look.colour && file.is_none(), ..output.printer.look };
    let mut bytes = Vec::new();
    match format {
        Format::Json => diff.results.iter().try_for_each(|change| write_json(&mut bytes, change))?,
        Format::Csv => bytes = diff.to_csv(),
        Format::Markdown => bytes = diff.to_markdown().into_bytes(),
        Format::Xlsx => bytes = diff.to_xlsx()?,
        _ => Printer { format, look }.print(&mut bytes, &diff)?,
    }
    files::deliver(file, &bytes, output)?;
    if format != Format::Human || file.is_some() {
        let mut doubts = String::new();
        diff.write_doubts(&mut doubts, look.without_colour());
        output.remark(&doubts);
    }
    Ok(diff.outcome(common.strict))
}
