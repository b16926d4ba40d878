//! The command line. It only translates: arguments into library calls, and records into text and an exit status.

mod answer_cache;
mod audit;
mod bom;
mod check;
mod check_table;
mod cross;
mod diff;
mod duty;
#[cfg(feature = "python")]
pub mod embedded;
mod files;
pub mod language;
mod lines;
mod lint;
mod list;
mod machine;
mod manual;
mod options;
mod order;
mod output;
mod project;
mod rules;
mod select;
#[cfg(feature = "server")]
mod serve;
mod size;
mod stream;

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, CommandFactory, FromArgMatches, Parser, Subcommand, ValueEnum};

use self::files::Uploads;
use self::output::{Failure, Format, Outcome, Output};
use self::project::DataFlags;
use crate::{Catalog, Language};

const LONG_VERSION: &str =
    concat!(env!("CARGO_PKG_VERSION"), "\n\nCatalogues:", include_str!(concat!(env!("OUT_DIR"), "/editions.txt")));

const AFTER_HELP: &str = "\
Exit status: 0 nothing wrong, 1 findings, 2 could not run.

Examples:
  partcode check TCH06007H20A00
  partcode explain MCM06030H10K00
  partcode options tch size=06 stroke_mm=300";

/// Reads, checks and writes the order codes of linear-motion parts
#[derive(Parser)]
#[command(name = "partcode", version, long_version = LONG_VERSION, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    common: Common,
}

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
struct Common {
    /// How to print the answer; --help says which commands have which format [default: human]
    #[arg(long, global = true, value_enum)]
    format: Option<Format>,
    #[command(flatten)]
    data: DataFlags,
    /// Count `consult` verdicts and warnings as findings
    #[arg(long, global = true)]
    strict: bool,
    /// Show all that is left out for brevity; errors and warnings are always shown
    #[arg(long, global = true)]
    all: bool,
    /// The language of messages, labels and meanings, such as en or zh [default: the locale's for text and HTML]
    #[arg(long, global = true, value_name = "LANGUAGE")]
    lang: Option<Language>,
    #[arg(skip)]
    uploads: Uploads,
}

impl Common {
    /// Where no format was asked for, the ending of the file to write says which is meant.
    fn format_of(&self, file: Option<&Path>, suitable: &[Format]) -> Result<Format, Failure> {
        self.format.map_or_else(|| Format::named_by(file, suitable), Ok)
    }

    /// What a program may read stays English unless another language is asked for, whatever the locale.
    fn language(&self, file: Option<&Path>) -> Language {
        let format = self.format_of(file, Format::value_variants());
        let is_for_a_person = matches!(format, Ok(Format::Human | Format::Html));
        self.lang.or_else(|| is_for_a_person.then(language::of_user)).unwrap_or_default()
    }

    fn catalog(&self) -> Result<Catalog, Failure> {
        self.data.load()
    }
}

/// The flag of the commands that read codes.
#[derive(Args)]
struct Maker {
    /// Read codes as this maker's, where several spell a part alike; any other code is unknown
    #[arg(long = "maker", id = "maker", value_name = "NAME")]
    name: Option<String>,
}

impl Maker {
    fn catalog(&self, common: &Common) -> Result<Catalog, Failure> {
        Ok(self.view(&common.catalog()?))
    }

    fn view(&self, catalog: &Catalog) -> Catalog {
        catalog.of_maker(self.name.as_deref().unwrap_or_default()).clone()
    }
}

#[derive(Subcommand)]
enum Command {
    /// Say whether codes can be ordered, what is wrong with them and what was probably meant
    Check(check_table::Arguments),
    /// Check codes, and show what they mean, their key figures, what fits and what mounts alike
    Explain(check::Arguments),
    /// Find what can be ordered in place of a part, or which parts have some measured dimensions
    Cross(cross::Arguments),
    /// List the schemes, or the valid codes of one
    List(list::Arguments),
    /// Show, for every open field, the values that still lead to an orderable code
    Options(options::Arguments),
    /// List what to order for a part and its accessories, or for a whole machine
    Bom(bom::Arguments),
    /// Find the codes in part lists and drawings, and check each one and the rows against each other
    Lint(lint::Arguments),
    /// Answer every line of a customer's order, and give the same sheet back
    Order(order::Arguments),
    /// Say what a buyer must change between two lists, in any two formats
    Diff(diff::Arguments),
    /// Find the smallest actuators, guides or screws that meet a duty
    Select(Box<select::Arguments>),
    /// Work out the loads, life and safety factors of one code under a duty
    Size(Box<size::Arguments>),
    /// Size or select every axis of a machine, check its motors, and list what to order
    Machine(machine::Arguments),
    /// List the rules that findings name, or explain one
    Rules(rules::Arguments),
    /// Check the grammars and catalogues themselves: those of --catalog, or else the built-in ones
    Audit,
    /// Start the web page and the HTTP API
    #[cfg(feature = "server")]
    Serve(serve::Arguments),
    /// Print shell completions
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
    /// Print the man page, as roff
    Man,
}

impl Command {
    fn formats(&self) -> &'static [Format] {
        match self {
            Self::Bom(_) => bom::FORMATS,
            Self::Check(_) => check_table::FORMATS,
            Self::Order(_) => order::FORMATS,
            Self::Diff(_) => diff::FORMATS,
            Self::Lint(_) => lint::FORMATS,
            Self::Machine(_) => machine::FORMATS,
            Self::Size(_) => size::FORMATS,
            Self::Rules(_) => rules::FORMATS,
            _ => &[Format::Human, Format::Json],
        }
    }
}

/// Runs the `partcode` command with the arguments of this process.
pub fn run() -> ExitCode {
    run_with(&env::args_os().collect::<Vec<_>>()).exit_status().into()
}

/// The first of the `arguments` is the program's name. A request for help, or a faulty argument, ends the process.
pub fn run_with(arguments: &[OsString]) -> Outcome {
    let given = definition().try_get_matches_from(arguments);
    let given = given.unwrap_or_else(|stop| language::exit_with(&stop, definition(), arguments));
    let Cli { command, common } = Cli::from_arg_matches(&given).unwrap_or_else(|stop| stop.exit());
    common.language(file_to_write(&given)).run(|| {
        let mut output = Output::new(common.format.unwrap_or_default(), common.all);
        let outcome = answer(command, &common, &mut output);
        output.finish(outcome)
    })
}

/// The file of `--output`, whichever command it is given to.
fn file_to_write(given: &clap::ArgMatches) -> Option<&Path> {
    given.subcommand()?.1.try_get_one::<PathBuf>("output").ok()?.map(PathBuf::as_path)
}

/// The command line as clap describes it.
pub fn definition() -> clap::Command {
    Cli::command()
}

fn answer(command: Command, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    output.printer.format.among(command.formats())?;
    match command {
        Command::Check(arguments) => check_table::run(&arguments, common, output),
        Command::Explain(arguments) => check::explain(&arguments, common, output),
        Command::Cross(arguments) => cross::run(arguments, common, output),
        Command::List(arguments) => list::run(&arguments, common, output),
        Command::Options(arguments) => options::run(&arguments, common, output),
        Command::Bom(arguments) => bom::run(&arguments, common, output),
        Command::Lint(arguments) => lint::run(&arguments, common, output),
        Command::Order(arguments) => order::run(&arguments, common, output),
        Command::Diff(arguments) => diff::run(&arguments, common, output),
        Command::Select(arguments) => select::run(*arguments, common, output),
        Command::Size(arguments) => size::run(&arguments, common, output),
        Command::Machine(arguments) => machine::run(&arguments, common, output),
        Command::Rules(arguments) => rules::run(&arguments, common, output),
        Command::Audit => audit::run(common, output),
        #[cfg(feature = "server")]
        Command::Serve(arguments) => serve::run(arguments, common, output),
        Command::Completions { shell } => manual::completions(shell, definition(), output),
        Command::Man => manual::man_page(definition(), output),
    }
}
