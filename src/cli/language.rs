//! Chooses the language of a run, and puts the help into it.

use std::ffi::OsString;
use std::io::Write;
use std::{env, process};

use clap::builder::{PossibleValue, PossibleValuesParser, StyledStr};
use clap::{Arg, Command};

use crate::Language;
use crate::message::{english, translate};

/// The language of the person at the terminal: `PARTCODE_LANG`, or else the system's locale.
pub fn of_user() -> Language {
    let name = env::var("PARTCODE_LANG").ok().filter(|name| !name.is_empty()).or_else(sys_locale::get_locale);
    name.and_then(|name| Language::named(&name)).unwrap_or_default()
}

/// The texts that clap itself writes, each before any that it contains.
const CLAP_TEXTS: &[&str] = &[
    english!("error:"),
    english!("tip:"),
    english!("invalid value"),
    english!("unexpected argument"),
    english!("unrecognized subcommand"),
    english!("a similar argument exists:"),
    english!("a similar subcommand exists:"),
    english!("the following required arguments were not provided:"),
    english!("For more information, try"),
    english!("Usage:"),
    english!("Commands:"),
    english!("Arguments:"),
    english!("Options:"),
    english!("Possible values:"),
    english!("[possible values:"),
    english!("[default:"),
    english!("Print this message or the help of the given subcommand(s)"),
    english!("Print help (see a summary with '-h')"),
    english!("Print help (see more with '--help')"),
    english!("Print help"),
    english!("Print version"),
];

/// Ends the process with what parsing has stopped for, such as the help or a faulty argument, in the user's language.
///
/// That takes parsing once more, so that no other run pays for the translation.
pub fn exit_with(stop: &clap::Error, command: Command, arguments: &[OsString]) -> ! {
    let language = named_in(arguments).unwrap_or_else(of_user);
    if language == Language::ENGLISH {
        stop.exit();
    }
    let text = language.run(|| {
        // Wrapping would part the words of clap's own texts, and the terminal wraps Chinese well enough.
        let command = reworded(command, &|text| translate(text).to_owned()).term_width(0);
        let text = command.try_get_matches_from(arguments).err().unwrap_or_else(|| stop.exit()).render();
        CLAP_TEXTS.iter().fold(text.ansi().to_string(), |text, own| text.replace(own, translate(own)))
    });
    let _ = if stop.use_stderr() { write!(anstream::stderr(), "{text}") } else { write!(anstream::stdout(), "{text}") };
    process::exit(stop.exit_code())
}

/// Parsing stops at `--help`, so `--lang` is looked for in the bare arguments.
fn named_in(arguments: &[OsString]) -> Option<Language> {
    let words = arguments.iter().filter_map(|argument| argument.to_str()).flat_map(|argument| argument.splitn(2, '='));
    words.skip_while(|word| *word != "--lang").nth(1).and_then(Language::named)
}

/// The command with each text of its help replaced by `reword`. It is only good for showing that help, and faults.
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
