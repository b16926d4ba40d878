//! `check` and `explain`.

use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};

use super::Common;
use super::lines::{Batches, codes};
use super::output::{Failure, Outcome, Output};
use crate::Verdict;

#[derive(clap::Args)]
pub struct Arguments {
    /// The codes; with none, one code a line is read from standard input
    #[arg(value_name = "CODE")]
    codes: Vec<OsString>,
}

pub fn check(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let (catalog, printer) = (common.catalog()?, output.printer);
    answer_each(arguments, common, output, |code, out| {
        let check = catalog.check(code);
        printer.print(out, &check).map(|()| check.verdict)
    })
}

pub fn explain(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let (catalog, printer) = (common.catalog()?, output.printer);
    answer_each(arguments, common, output, |code, out| {
        let explanation = catalog.explain(code);
        printer.print(out, &explanation).map(|()| explanation.check.verdict)
    })
}

fn answer_each(
    arguments: &Arguments,
    common: &Common,
    output: &mut Output,
    answer: impl Fn(&str, &mut Vec<u8>) -> io::Result<Verdict> + Sync,
) -> Result<Outcome, Failure> {
    let (mut worst, mut answers) = (Verdict::Valid, Vec::new());
    for code in arguments.codes.iter().map(|code| code.to_string_lossy()).filter(|code| !code.trim().is_empty()) {
        worst = worst.max(answer(&code, &mut answers)?);
    }
    if answers.is_empty() && !arguments.codes.is_empty() {
        return Err(Failure::new("the code is empty"));
    }
    output.write_all(&answers)?;
    if arguments.codes.is_empty() {
        if io::stdin().is_terminal() {
            output.remark("Type one code a line; Ctrl-D ends.");
        }
        let mut batches = Batches::new(io::stdin());
        while let Some(batch) = batches.next()? {
            answers.clear();
            for code in codes(&batch) {
                worst = worst.max(answer(&code, &mut answers)?);
            }
            output.write_all(&answers)?;
            output.flush()?;
        }
    }
    Ok(Outcome::findings_if(worst > if common.strict { Verdict::Valid } else { Verdict::Consult }))
}
