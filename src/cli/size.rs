//! `size`.

use std::path::PathBuf;

use super::duty::{DutyFlags, naming_the_flag};
use super::files;
use super::output::{Failure, Format, Outcome, Output};
use super::{Common, Maker};
use crate::message::phrase;
use crate::report::WithWorking;

pub const FORMATS: &[Format] = &[Format::Human, Format::Json, Format::Html];

#[derive(clap::Args)]
#[command(after_help = "Example:\n  partcode size MCM06060H20K00 --stroke 600 --speed 1m/s --mass 10 --offset-up 100")]
pub struct Arguments {
    /// An actuator, a guide or a ball screw: its order code, or the name of its model
    code: String,
    /// Also write out each formula with its numbers, to check with a calculator
    #[arg(long)]
    working: bool,
    /// Also write a file: the calculation with its plots as .html, or the record as .json
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    maker: Maker,
    #[command(flatten)]
    duty: DutyFlags,
}

pub fn run(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    if arguments.code.trim().is_empty() {
        return Err(Failure::new(phrase!("the code is empty")));
    }
    let file = arguments.output.as_deref();
    let format = files::format_beside_answer(file, common, FORMATS)?;
    let (catalog, duty) = (arguments.maker.catalog(common)?, arguments.duty.duty());
    let sizing = catalog.size(&arguments.code, &duty).map_err(naming_the_flag)?;
    let document = match format {
        Format::Html => Some(catalog.size_as_html(&arguments.code, &duty).map_err(naming_the_flag)?.into_bytes()),
        _ => files::as_printed(file, format, &WithWorking(&sizing), output)?,
    };
    if let Some(bytes) = document {
        files::deliver(file, &bytes, output)?;
    }
    match (files::shows_answer(file, format, output), arguments.working) {
        (true, true) => output.print(&WithWorking(&sizing))?,
        (true, false) => output.print(&sizing)?,
        (false, _) => {}
    }
    Ok(sizing.outcome(common.strict))
}
