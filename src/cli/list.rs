//! `list`.

use std::io::Write;

use super::Common;
use super::options::{as_pairs, field_and_value, with_advice};
use super::output::{Failure, Format, Outcome, Output};
use crate::Catalog;
use crate::message::{message, phrase};
use crate::report::{escaped, write_json, write_makers, write_schemes};

#[derive(clap::Args)]
pub struct Arguments {
    /// List the valid codes of this scheme
    scheme: Option<String>,
    /// Only codes with these values, such as stroke_mm=300
    #[arg(value_name = "FIELD=VALUE", value_parser = field_and_value)]
    choices: Vec<(String, String)>,
    /// The most codes to list; 0 lists all, which are millions where a length is free
    #[arg(long, value_name = "N", default_value_t = 10_000)]
    limit: usize,
    /// List only the makers: their catalogues, and their series that are not covered
    #[arg(long, conflicts_with = "scheme")]
    makers: bool,
}

pub fn run(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let catalog = common.catalog()?;
    let Some(scheme) = &arguments.scheme else { return overview(&catalog, arguments.makers, output) };
    let mut codes =
        catalog.list(scheme, &as_pairs(&arguments.choices)).map_err(|it| with_advice(it, &catalog))?.peekable();
    if codes.peek().is_none() {
        output.remark(phrase!("no valid code matches; `partcode options` with the same values says why"));
    }
    for listed in codes.by_ref().take(if arguments.limit == 0 { usize::MAX } else { arguments.limit }) {
        match output.printer.format {
            Format::Json => write_json(output, &listed)?,
            _ => writeln!(output, "{}", escaped(&listed.code))?,
        }
        if output.is_closed() {
            return Ok(Outcome::Clean);
        }
    }
    if codes.next().is_some() {
        output.remark(&message!(
            "there are more than these {count}; narrow them with FIELD=VALUE, or pass --limit 0",
            count = arguments.limit
        ));
    }
    Ok(Outcome::Clean)
}

/// A program gets one kind of record at a time.
fn overview(catalog: &Catalog, only_makers: bool, output: &mut Output) -> Result<Outcome, Failure> {
    match output.printer.format {
        Format::Json if only_makers => catalog.makers().try_for_each(|maker| write_json(output, maker))?,
        Format::Json => catalog.schemes().try_for_each(|info| write_json(output, info))?,
        _ => {
            let (mut text, look) = (String::new(), output.printer.look);
            if only_makers {
                write_makers(catalog, &mut text, look)
            } else {
                write_schemes(catalog, &mut text, look)
            }
            output.write_all(text.as_bytes())?;
        }
    }
    Ok(Outcome::Clean)
}
