//! `check` and `explain`.

use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};

use super::answer_cache::cached;
use super::output::{Failure, Format, Outcome, Output};
use super::stream::{Answerer, answer_stream};
use super::{Common, Maker};
use crate::message::phrase;
use crate::report::CheckWriter;

#[derive(clap::Args)]
pub struct Arguments {
    /// The codes; with none, one code a line is read from standard input
    #[arg(value_name = "CODE")]
    pub(super) codes: Vec<OsString>,
    #[command(flatten)]
    pub(super) maker: Maker,
}

pub fn check(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let (catalog, printer) = (&arguments.maker.catalog(common)?, output.printer);
    answer_each(arguments, output, || {
        let mut json = CheckWriter::default();
        move |code: &str, out: &mut Vec<u8>| {
            let check = catalog.check(code);
            if printer.format == Format::Json {
                json.write(out, &check)?
            } else {
                printer.print(out, &check)?
            }
            Ok(check.outcome(common.strict))
        }
    })
}

pub fn explain(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let (catalog, printer) = (&arguments.maker.catalog(common)?, output.printer);
    answer_each(arguments, output, || {
        |code: &str, out: &mut Vec<u8>| {
            let explanation = catalog.explain(code);
            printer.print(out, &explanation).map(|()| explanation.check.outcome(common.strict))
        }
    })
}

/// `new_answerer` makes the function that answers one code, once for each thread.
fn answer_each<A: Answerer>(
    arguments: &Arguments,
    output: &mut Output,
    new_answerer: impl Fn() -> A + Sync,
) -> Result<Outcome, Failure> {
    let worst = if arguments.codes.is_empty() {
        if io::stdin().is_terminal() {
            output.remark(phrase!("Type one code a line; Ctrl-D ends."));
        }
        answer_stream(io::stdin(), output, || cached(new_answerer()))?
    } else {
        let (mut answer, mut answers) = (new_answerer(), Vec::new());
        let codes = arguments.codes.iter().map(|code| code.to_string_lossy()).filter(|code| !code.trim().is_empty());
        let outcomes: Vec<_> = codes.map(|code| answer(&code, &mut answers)).collect::<Result<_, _>>()?;
        output.write_all(&answers)?;
        outcomes.into_iter().max().ok_or_else(|| Failure::new(phrase!("the code is empty")))?
    };
    Ok(worst)
}
