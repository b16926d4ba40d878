//! `list`.

use std::io::Write;

use super::Common;
use super::options::{as_pairs, field_and_value};
use super::output::{Failure, Format, Outcome, Output};
use crate::Catalog;
use crate::report::{Table, escaped, write_json};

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
}

pub fn run(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let catalog = common.catalog()?;
    let Some(scheme) = &arguments.scheme else { return schemes(&catalog, output) };
    let mut codes = catalog.list(scheme, &as_pairs(&arguments.choices))?.peekable();
    if codes.peek().is_none() {
        output.remark("no valid code matches; `partcode options` with the same values says why");
    }
    for listed in codes.by_ref().take(if arguments.limit == 0 { usize::MAX } else { arguments.limit }) {
        match output.printer.format {
            Format::Json => write_json(output, &listed)?,
            _ => writeln!(output, "{}", escaped(&listed.code))?,
        }
    }
    if codes.next().is_some() {
        output.remark(&format!(
            "there are more than these {}; narrow them with FIELD=VALUE, or pass --limit 0",
            arguments.limit
        ));
    }
    Ok(Outcome::Clean)
}

fn schemes(catalog: &Catalog, output: &mut Output) -> Result<Outcome, Failure> {
    if output.printer.format == Format::Json {
        catalog.schemes().try_for_each(|info| write_json(output, info))?;
    } else {
        let (mut table, mut text) = (Table::with_heading(&["Scheme", "Maker", "Example", "Title"]), String::new());
        catalog.schemes().for_each(|info| table.add(&[&info.scheme, &info.maker, &info.example, &info.title]));
        table.write(&mut text, 0, output.printer.look);
        output.write_all(text.as_bytes())?;
    }
    Ok(Outcome::Clean)
}
