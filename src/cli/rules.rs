//! `rules`.

use std::io::Write;

use super::Common;
use super::output::{Failure, Format, Outcome, Output};
use crate::message::message;
use crate::report::{rules_as_markdown, write_rules};

pub const FORMATS: &[Format] = &[Format::Human, Format::Json, Format::Markdown];

#[derive(clap::Args)]
pub struct Arguments {
    /// The rule to explain, as a finding shows it in square brackets
    id: Option<String>,
}

pub fn run(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let mut rules = common.catalog()?.rules();
    if let Some(id) = &arguments.id {
        if rules.iter().all(|rule| rule.id != *id) {
            let nearest = rules.iter().map(|rule| &*rule.id).min_by_key(|known| strsim::levenshtein(known, id));
            let nearest = nearest.unwrap_or_default();
            return Err(Failure::new(message!("no rule is named `{id}`; the nearest is `{nearest}`", id, nearest)));
        }
        rules.retain(|rule| rule.id == *id);
    }
    let mut text = String::new();
    match output.printer.format {
        Format::Markdown => text = rules_as_markdown(&rules),
        Format::Human if arguments.id.is_none() => write_rules(&mut text, &rules, output.printer.look),
        _ => rules.iter().try_for_each(|rule| output.print(rule))?,
    }
    output.write_all(text.as_bytes())?;
    Ok(Outcome::Clean)
}
