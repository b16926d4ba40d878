//! `order`.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::Common;
use super::files::{self, ListFlags};
use super::output::{Failure, Format, Outcome, Output, Printer};
use super::project::Project;
use crate::OrderRequest;
use crate::message::{message, phrase};
use crate::report::{escaped, write_json};

pub const FORMATS: &[Format] = &[Format::Human, Format::Json, Format::Csv, Format::Xlsx];

#[derive(clap::Args)]
#[command(after_help = "Example:\n  partcode order order.xlsx --output answer.xlsx")]
pub struct Arguments {
    /// The customer's list, in any format that `lint` reads, or - for standard input
    file: PathBuf,
    /// Write the list with the answers to a .csv or .xlsx file, whole or not at all
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Offer this maker's best replacement for each line of another maker
    #[arg(long, value_name = "MAKER")]
    to: Option<String>,
    #[command(flatten)]
    list: ListFlags,
}

pub fn run(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let file = arguments.output.as_deref();
    let ending = file.and_then(Path::extension).map(|ending| ending.to_string_lossy().to_lowercase());
    let form = match (common.format, file, ending.as_deref()) {
        (Some(form @ (Format::Csv | Format::Xlsx)), ..) => Some(form),
        (_, None, _) => None,
        (.., Some("csv" | "tsv" | "tab" | "txt")) => Some(Format::Csv),
        (.., Some("xlsx" | "xlsm")) => Some(Format::Xlsx),
        _ => return Err(Failure::new(phrase!("--output writes the answered list; end its name in .csv or .xlsx"))),
    };
    let Project { catalog, config, items, .. } = common.data.project_of(&arguments.file)?;
    let inputs: Vec<_> = [arguments.file.as_path()].into_iter().chain(items.as_deref()).collect();
    files::check_destination(file, form.unwrap_or_default(), &inputs)?;
    let document = common.uploads.open(&arguments.file, &arguments.list.options())?;
    let order =
        catalog.order(&document, &OrderRequest { config, to: arguments.to.clone(), ..OrderRequest::default() })?;

    match (form, ending.as_deref()) {
        (Some(Format::Xlsx), Some(given @ ("xlsx" | "xlsm"))) if given != order.workbook_ending() => {
            let needed = order.workbook_ending();
            return Err(Failure::new(message!(
                "Excel would not open this answer as .{given}; end its name in .{needed}",
                given,
                needed
            )));
        }
        (Some(Format::Xlsx), _) => files::deliver(file, &order.to_xlsx()?, output)?,
        (Some(_), _) => files::deliver(file, &order.to_csv()?, output)?,
        (None, _) => {}
    }
    if common.format == Some(Format::Json) {
        order.results.iter().try_for_each(|line| write_json(output, line))?;
    } else if form.is_none() || file.is_some() {
        Printer { format: Format::Human, ..output.printer }.print(output, &order)?;
        if let Some(file) = file {
            writeln!(output, "\n{}", escaped(&message!("The answered list is in {file}.", file = file.display())))?;
        }
        return Ok(order.outcome(common.strict));
    }
    let mut findings = String::new();
    order.write_findings(&mut findings, "", output.printer.look.without_colour());
    output.remark(&findings);
    Ok(order.outcome(common.strict))
}
