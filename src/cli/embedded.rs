//! Runs a command inside another program, as the Python module does.
//!
//! The arguments go through the same parser and the same code as those from a shell, so the records and the reasons
//! for a failure are the command's own. Only the output is captured, and files may be handed over in memory.

use std::cell::RefCell;
use std::ffi::OsString;
use std::io::{self, Write};

use clap::{ArgAction, ArgMatches, FromArgMatches};

pub use super::files::{Upload, Uploads};
use super::output::{Failure, Outcome, Output};
pub use super::project::CatalogCache;
use super::{Cli, Common, Maker, answer, definition, file_to_write};

thread_local! {
    /// Making the parser takes many times as long as checking a code.
    static PARSER: RefCell<clap::Command> = RefCell::new(definition().no_binary_name(true));
}

/// A command line that has been understood, with what it is to work on.
pub struct Call {
    given: ArgMatches,
    pub uploads: Uploads,
    /// For `check`, the codes in place of its arguments. Each gets a record, a blank one too, so that they pair up.
    pub codes: Option<Vec<String>>,
    pub cache: CatalogCache,
}

/// What a command said outside its records.
#[derive(Default)]
pub struct Ending {
    pub remarks: Vec<String>,
    /// The reason for the exit status 2.
    pub failure: Option<String>,
}

/// The long flags of a command, each with what it takes: `switch` for nothing, `value`, or `values` if it may be repeated.
pub fn flags_of(command: &str) -> Vec<(String, &'static str)> {
    let described = |flag: &clap::Arg| {
        let kind = match flag.get_action() {
            ArgAction::Append => "values",
            ArgAction::Set => "value",
            _ => "switch",
        };
        Some((flag.get_long()?.to_owned(), kind))
    };
    PARSER.with_borrow(|parser| {
        let own = parser.find_subcommand(command).into_iter().flat_map(clap::Command::get_arguments);
        own.chain(parser.get_arguments().filter(|flag| flag.is_global_set())).filter_map(described).collect()
    })
}

impl Call {
    /// `arguments` begin with the name of the command. The error is the parser's, without its advice on usage.
    pub fn parse(arguments: Vec<OsString>, cache: CatalogCache) -> Result<Self, String> {
        let given = PARSER.with_borrow_mut(|parser| parser.try_get_matches_from_mut(arguments)).map_err(|fault| {
            let text = fault.to_string();
            let reason = text.split("\n\n").next().unwrap_or_default();
            reason.strip_prefix("error: ").unwrap_or(reason).trim_end().to_owned()
        })?;
        Ok(Self { given, uploads: Uploads::default(), codes: None, cache })
    }

    /// Whether the answer takes less time than starting a thread for it would.
    pub fn is_quick(&self) -> bool {
        matches!(self.given.subcommand_name(), Some("check" | "explain"))
            && file_to_write(&self.given).is_none()
            && self.codes.as_ref().is_none_or(|codes| codes.len() < 100)
    }

    /// Writes to `sink` what the command prints, unless it has a file to write.
    pub fn run(self, sink: impl Write + Send + 'static) -> Ending {
        let Cli { command, mut common } = match Cli::from_arg_matches(&self.given) {
            Ok(cli) => cli,
            Err(fault) => return Ending { failure: Some(fault.to_string()), ..Ending::default() },
        };
        (common.uploads, common.data.cache) = (self.uploads, self.cache);
        let writes_a_file = file_to_write(&self.given).is_some();
        let sink: Box<dyn Write + Send> = if writes_a_file { Box::new(io::sink()) } else { Box::new(sink) };
        let mut output = Output::captured(common.format.unwrap_or_default(), sink);
        // A server's locale says nothing about who will read a file, so only `--lang` counts.
        let outcome = common.lang.unwrap_or_default().run(|| {
            let outcome = match &self.codes {
                Some(codes) => check_each(codes, &self.given, &common, &mut output),
                None => answer(command, &common, &mut output),
            };
            output.finish(outcome)
        });
        let remarks = output.kept_remarks().unwrap_or_default().to_vec();
        Ending { failure: (outcome == Outcome::Undone).then(|| reason_among(&remarks)), remarks }
    }
}

fn check_each(codes: &[String], given: &ArgMatches, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let catalog = Maker::from_arg_matches(given.subcommand_matches("check").unwrap_or(given))?.catalog(common)?;
    codes.iter().try_for_each(|code| -> io::Result<()> { output.print(&catalog.check(code)) })?;
    Ok(Outcome::Clean)
}

/// A reason for failing begins with the program's name, where other remarks such as a summary stand beside it.
fn reason_among(remarks: &[String]) -> String {
    let named: Vec<_> = remarks.iter().filter_map(|remark| remark.strip_prefix("partcode: ")).collect();
    if named.is_empty() { remarks.join("\n").trim().to_owned() } else { named.join("\n") }
}
