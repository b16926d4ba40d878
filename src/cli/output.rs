//! Standard output in the chosen format, and the exit status.

use std::ffi::OsStr;
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::path::Path;
use std::process::ExitCode;
use std::{env, fmt};

use clap::ValueEnum;

use crate::partlist::write_whole;
use crate::report::{Look, Report, escaped, write_json};
use crate::rules::join_words;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For a person
    #[default]
    Human,
    /// One object a line
    Json,
    /// A table that Excel opens (bom, lint)
    Csv,
    /// A table for a document (bom)
    #[value(alias = "md")]
    Markdown,
    /// An Excel workbook (bom, lint)
    Xlsx,
    /// SARIF 2.1.0, for code scanning (lint)
    Sarif,
    /// Annotations for GitHub Actions (lint)
    Github,
}

impl Format {
    fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }

    pub fn among(self, suitable: &[Self]) -> Result<(), Failure> {
        if suitable.contains(&self) {
            return Ok(());
        }
        let names: Vec<_> = suitable.iter().map(|format| format.name()).collect();
        Err(Failure::new(format!("this command has no {} format; choose {}", self.name(), join_words(&names, "or"))))
    }

    /// The format that the ending of a file to write stands for. One without an ending is text.
    pub fn named_by(file: Option<&Path>, suitable: &[Self]) -> Result<Self, Failure> {
        let Some(ending) = file.and_then(Path::extension).map(OsStr::to_string_lossy) else { return Ok(Self::Human) };
        let is_named = |format: &&Self| format.endings().iter().any(|known| known.eq_ignore_ascii_case(&ending));
        suitable.iter().find(is_named).copied().ok_or_else(|| {
            let endings = suitable.iter().filter_map(|format| format.endings().first());
            let endings = join_words(&endings.map(|ending| format!(".{ending}")).collect::<Vec<_>>(), "or");
            Failure::new(format!("--output cannot write a .{ending} file; end its name in {endings}, or give --format"))
        })
    }

    fn endings(self) -> &'static [&'static str] {
        match self {
            Self::Human => &["txt"],
            Self::Json => &["json", "jsonl"],
            Self::Csv => &["csv"],
            Self::Markdown => &["md", "markdown"],
            Self::Xlsx => &["xlsx"],
            Self::Sarif => &["sarif"],
            Self::Github => &[],
        }
    }
}

/// Writes a file whole or not at all.
pub fn save(file: &Path, bytes: &[u8]) -> Result<(), Failure> {
    write_whole(file, |out| out.write_all(bytes))
        .map_err(|cause| Failure::new(format!("{}: cannot be written: {cause}", file.display())))
}

/// How a command that could run has ended. The worse sorts last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    #[default]
    Clean = 0,
    Findings = 1,
    /// Some of the work could not be done, and the command has already said why.
    Undone = 2,
}

impl Outcome {
    pub fn findings_if(has_findings: bool) -> Self {
        if has_findings { Self::Findings } else { Self::Clean }
    }
}

/// Why a command could not run.
#[derive(Debug)]
pub struct Failure(Box<dyn std::error::Error + Send + Sync>);

impl Failure {
    pub fn new(cause: impl fmt::Display) -> Self {
        Self(cause.to_string().into())
    }
}

impl<E: std::error::Error + Send + Sync + 'static> From<E> for Failure {
    fn from(cause: E) -> Self {
        Self(Box::new(cause))
    }
}

/// Turns records into bytes. It can be copied to other threads.
#[derive(Clone, Copy)]
pub struct Printer {
    pub format: Format,
    pub look: Look,
}

impl Printer {
    pub fn print(self, out: &mut impl Write, record: &impl Report) -> io::Result<()> {
        if self.format == Format::Json {
            return write_json(out, record);
        }
        let mut text = String::new();
        record.write_human(&mut text, self.look);
        out.write_all(text.as_bytes())
    }
}

pub struct Output {
    pub printer: Printer,
    stdout: BufWriter<Stdout>,
}

impl Output {
    pub fn new(format: Format) -> Self {
        let is_terminal = io::stdout().is_terminal();
        let is_set = |name| env::var_os(name).is_some_and(|value| !value.is_empty() && value != "0");
        let colour = !is_set("NO_COLOR")
            && (is_set("CLICOLOR_FORCE") || is_terminal && env::var_os("TERM").is_none_or(|term| term != "dumb"));
        let width = terminal_size::terminal_size()
            .filter(|_| is_terminal)
            .map_or(200, |(width, _)| usize::from(width.0).max(40));
        Self { printer: Printer { format, look: Look { colour, width } }, stdout: BufWriter::new(io::stdout()) }
    }

    pub fn print(&mut self, record: &impl Report) -> io::Result<()> {
        self.printer.print(&mut self.stdout, record)
    }

    /// Says something to the person, outside the answer.
    pub fn remark(&mut self, text: &str) {
        let _ = self.flush();
        for line in text.lines() {
            let _ = writeln!(io::stderr(), "{}", escaped(line));
        }
    }

    pub fn finish(mut self, outcome: Result<Outcome, Failure>) -> ExitCode {
        let outcome = outcome.and_then(|outcome| match self.flush() {
            Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(cause.into()),
            _ => Ok(outcome),
        });
        ExitCode::from(outcome.unwrap_or_else(|Failure(cause)| {
            // The reader has what it wanted, as with `| head`.
            if cause.downcast_ref::<io::Error>().is_some_and(|cause| cause.kind() == io::ErrorKind::BrokenPipe) {
                return Outcome::Clean;
            }
            self.remark(&format!("partcode: {cause}"));
            Outcome::Undone
        }) as u8)
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stdout.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stdout.flush()
    }
}
