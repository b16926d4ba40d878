//! `options`, and its walk through the fields on a terminal.

use std::io::{self, BufRead, Write};

use super::Common;
use super::output::{Failure, Format, Outcome, Output};
use crate::message::{labelled, message, phrase};
use crate::report::{Table, with_remark};
use crate::{Catalog, FieldOptions, QueryError, Verdict};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  partcode options tch size=06 stroke_mm=300")]
pub struct Arguments {
    /// The scheme, as `partcode list` names it
    scheme: String,
    /// The fields that are already chosen, in any order, such as stroke_mm=300
    #[arg(value_name = "FIELD=VALUE", value_parser = field_and_value)]
    choices: Vec<(String, String)>,
    /// Ask for each open field in turn, and end with the code
    #[arg(long, short)]
    interactive: bool,
}

pub fn field_and_value(text: &str) -> Result<(String, String), &'static str> {
    let (field, value) = text.split_once('=').ok_or(phrase!("write it as FIELD=VALUE, such as stroke_mm=300"))?;
    Ok((field.to_owned(), value.to_owned()))
}

pub fn as_pairs(choices: &[(String, String)]) -> Vec<(&str, &str)> {
    choices.iter().map(|(field, value)| (field.as_str(), value.as_str())).collect()
}

/// Says where the schemes are named, or what to type if a code was given in place of one.
pub fn with_advice(fault: QueryError, catalog: &Catalog) -> Failure {
    let QueryError::UnknownScheme { scheme, .. } = &fault else { return fault.into() };
    Failure::new(match catalog.check(scheme).options_command() {
        Some(command) => message!("`{code}` is a code, not a scheme; try: {command}", code = scheme, command),
        None => with_remark(&fault, "`partcode list --all`"),
    })
}

pub fn run(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let (catalog, mut choices) = (common.catalog()?, arguments.choices.clone());
    loop {
        let mut options =
            catalog.options(&arguments.scheme, &as_pairs(&choices)).map_err(|it| with_advice(it, &catalog))?;
        let open = options.fields.iter().find(|field| !field.choices.is_empty() || field.range.is_some());
        match open.filter(|_| arguments.interactive) {
            Some(field) => {
                choices.push((field.name.clone(), ask(&catalog, &arguments.scheme, &choices, field, output)?))
            }
            None => {
                // The dialogue has shown each field already.
                if arguments.interactive && output.printer.format == Format::Human {
                    options.fields.clear();
                }
                output.print(&options)?;
                return Ok(options.outcome(common.strict));
            }
        }
    }
}

/// Asks until the answer still leads to an orderable code. The dialogue is on standard error, apart from the result.
fn ask(
    catalog: &Catalog,
    scheme: &str,
    choices: &[(String, String)],
    field: &FieldOptions,
    output: &mut Output,
) -> Result<String, Failure> {
    if let ([only], None) = (&field.choices[..], &field.range)
        && !only.is_sample
    {
        output.remark(
            &(message!("{field}: {value}, the only choice", field = field.label, value = only.meaning) + "\n\n"),
        );
        return Ok(only.value.to_string());
    }
    let (mut table, mut offers) = (Table::default(), String::new());
    field.lines(Verdict::Valid).iter().for_each(|line| table.add(line));
    table.write(&mut offers, 2, output.printer.look);
    let label = field.unit.map_or_else(|| field.label.clone(), |unit| with_remark(&field.label, unit));
    output.remark(&format!("{}\n{offers}", labelled(label, "").trim_end()));
    let default = field
        .choices
        .iter()
        .find(|choice| Some(&choice.value) == field.absent.as_ref())
        .map(|choice| choice.value.to_string());
    loop {
        write!(io::stderr(), "{}> ", default.as_ref().map(|default| format!("[{default}] ")).unwrap_or_default())?;
        let mut line = Vec::new();
        if io::stdin().lock().read_until(b'\n', &mut line)? == 0 {
            return Err(Failure::new(message!("the input ended before `{field}` was chosen", field = field.name)));
        }
        let typed = Some(String::from_utf8_lossy(&line).trim().to_owned()).filter(|typed| !typed.is_empty());
        let Some(answer) = typed.or(default.clone()) else { continue };
        match catalog.options(scheme, &[as_pairs(choices), vec![(&field.name, &answer)]].concat()) {
            Ok(options) if options.verdict.is_orderable() => {
                output.remark("\n");
                return Ok(answer);
            }
            Ok(options) => options.diagnostics.iter().for_each(|finding| output.remark(&finding.message)),
            Err(cause) => output.remark(&cause.to_string()),
        }
    }
}
