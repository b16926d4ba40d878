//! `check` as a table, with a row for each code.

use std::io;
use std::path::{Path, PathBuf};

use super::lines::{Batches, codes};
use super::output::{Failure, Format, Outcome, Output};
use super::{Common, check, files};
use crate::Check;
use crate::message::phrase;
use crate::order::sentences;
use crate::sheet::{Entry, Sheet, to_xlsx};

pub const FORMATS: &[Format] = &[Format::Human, Format::Json, Format::Csv, Format::Xlsx];
const TABLES: &[Format] = &[Format::Csv, Format::Xlsx];

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    #[command(flatten)]
    check: check::Arguments,
    /// Write a table with a row for each code to a .csv or .xlsx file, whole or not at all
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

/// Without a table to write, this is the plain `check`, which answers as the codes arrive.
pub fn run(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let file = arguments.output.as_deref();
    let format = common.format_of(file, TABLES)?;
    match (TABLES.contains(&format), file) {
        (true, _) => files::check_destination(file, format, &[Path::new(files::STANDARD_INPUT)])?,
        (false, None) => return check::check(&arguments.check, common, output),
        (false, Some(_)) => {
            return Err(Failure::new(phrase!("--output writes a table; end its name in .csv or .xlsx")));
        }
    }
    let (catalog, mut worst) = (arguments.check.maker.catalog(common)?, Outcome::Clean);
    let headings = vec![
        phrase!("Input"),
        phrase!("Verdict"),
        phrase!("Order code"),
        phrase!("Maker"),
        phrase!("Finding"),
        phrase!("Suggestion"),
    ];
    let mut sheet = Sheet { name: phrase!("Codes"), headings, rows: Vec::new() };
    let mut add = |code: &str| {
        let check = catalog.check(code);
        worst = worst.max(check.outcome(common.strict));
        sheet.rows.push(row(&check));
    };
    if arguments.check.codes.is_empty() {
        let mut batches = Batches::new(io::stdin());
        while let Some(batch) = batches.next()? {
            codes(&batch).for_each(|code| add(&code));
        }
    } else {
        let given = arguments.check.codes.iter().map(|code| code.to_string_lossy());
        given.filter(|code| !code.trim().is_empty()).for_each(|code| add(&code));
        if sheet.rows.is_empty() {
            return Err(Failure::new(phrase!("the code is empty")));
        }
    }
    let bytes = if format == Format::Csv { sheet.to_csv(b',') } else { to_xlsx(&[sheet])? };
    files::deliver(file, &bytes, output)?;
    Ok(worst)
}

fn row(check: &Check<'_>) -> Vec<Entry> {
    vec![
        check.input.as_str().into(),
        check.verdict.as_str().into(),
        check.code.as_deref().filter(|_| check.verdict.is_orderable()).into(),
        check.maker.into(),
        sentences(&check.diagnostics).as_str().into(),
        check.suggestions.first().map(String::as_str).into(),
    ]
}
