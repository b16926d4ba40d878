//! Chooses the language of a run, and puts the help into it.

use std::env;

use clap::builder::{PossibleValue, PossibleValuesParser, StyledStr};
use clap::{Arg, ArgAction, Command};

use crate::Language;
use crate::message::{message, phrase, translate};

/// The language of the person at the terminal: `PARTCODE_LANG`, or else the system's locale.
pub fn of_user() -> Language {
    let name = env::var("PARTCODE_LANG").ok().filter(|name| !name.is_empty()).or_else(sys_locale::get_locale);
    name.and_then(|name| Language::named(&name)).unwrap_or_default()
}

/// The language for the help. Parsing stops at `--help`, so `--lang` is looked for in the bare arguments.
pub fn of_help() -> Language {
    let arguments: Vec<_> = env::args_os().map(|argument| argument.to_string_lossy().into_owned()).collect();
    let words = arguments.iter().flat_map(|argument| argument.splitn(2, '='));
    words.skip_while(|word| *word != "--lang").nth(1).and_then(Language::named).unwrap_or_else(of_user)
}

/// The command with each text of its help replaced by `reword`. It is only good for showing that help.
pub fn reworded(mut command: Command, reword: &dyn Fn(&str) -> String) -> Command {
    let styled = |text: &StyledStr| reword(&text.to_string());
    if let Some(about) = command.get_about().map(styled) {
        command = command.about(about);
    }
    if let Some(about) = command.get_long_about().map(styled) {
        command = command.long_about(about);
    }
    if let Some(examples) = command.get_after_help().map(styled) {
        command = command.after_help(examples);
    }
    command.mut_args(|argument| reworded_argument(argument, reword)).mut_subcommands(|inner| reworded(inner, reword))
}

fn reworded_argument(mut argument: Arg, reword: &dyn Fn(&str) -> String) -> Arg {
    let styled = |text: &StyledStr| reword(&text.to_string());
    if let Some(help) = argument.get_help().map(styled) {
        argument = argument.help(help);
    }
    if let Some(help) = argument.get_long_help().map(styled) {
        argument = argument.long_help(help);
    }
    if let Some(heading) = argument.get_help_heading().map(reword) {
        argument = argument.help_heading(heading);
    }
    let values = argument.get_possible_values();
    if values.iter().all(|value| value.get_help().is_none()) {
        return argument;
    }
    let described = |value: &PossibleValue| value.clone().help(value.get_help().map(styled).unwrap_or_default());
    argument.value_parser(PossibleValuesParser::new(values.iter().map(described)))
}

/// The command with its help in the current language.
pub fn translated(command: Command) -> Command {
    let help = Arg::new("help").short('h').long("help").action(ArgAction::Help).help(phrase!("Print help"));
    let command = reworded(command, &|text| translate(text).to_owned());
    with_headings(command.disable_help_flag(true).arg(help.global(true)))
}

/// Replaces the headings that clap would write in English.
fn with_headings(command: Command) -> Command {
    let usage = message!("Usage: {usage}", usage = "{usage}");
    let heading = |argument: &Arg| if argument.is_positional() { phrase!("Arguments") } else { phrase!("Options") };
    command
        .help_template(format!("{{about-with-newline}}\n{usage}\n\n{{all-args}}{{after-help}}"))
        .subcommand_help_heading(phrase!("Commands"))
        .mut_args(|argument| {
            let heading = argument.get_help_heading().unwrap_or(heading(&argument)).to_owned();
            argument.help_heading(heading)
        })
        .mut_subcommands(with_headings)
}
