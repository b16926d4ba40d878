//! Standard output in the chosen format, and the exit status.

use std::env;
use std::ffi::OsStr;
use std::fmt;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use anstream::{AutoStream, ColorChoice};
use clap::ValueEnum;

pub use crate::Outcome;
use crate::message::{join_or, message};
use crate::report::{Look, Report, escaped, write_json};

/// So wide that most findings take one line, which is what `grep` needs.
const WIDTH_OF_A_PIPE: usize = 200;
const NARROWEST: usize = 40;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For a person
    #[default]
    Human,
    /// One object a line
    Json,
    /// A table that Excel opens (bom, check, diff, lint, machine, order)
    Csv,
    /// A table for a document (bom, diff, machine, rules)
    #[value(alias = "md")]
    Markdown,
    /// An Excel workbook (bom, check, diff, lint, machine, order)
    Xlsx,
    /// A calculation to print and file (machine, size)
    Html,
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
        Err(Failure::new(message!(
            "this command has no {format} format; choose {formats}",
            format = self.name(),
            formats = join_or(&names)
        )))
    }

    /// The format that the ending of a file to write stands for. One without an ending is text.
    pub fn named_by(file: Option<&Path>, suitable: &[Self]) -> Result<Self, Failure> {
        let Some(ending) = file.and_then(Path::extension).map(OsStr::to_string_lossy) else { return Ok(Self::Human) };
        let is_named = |format: &&Self| format.endings().iter().any(|known| known.eq_ignore_ascii_case(&ending));
        suitable.iter().find(is_named).copied().ok_or_else(|| {
            let endings = suitable.iter().filter_map(|format| format.endings().first());
            let endings = join_or(&endings.map(|ending| format!(".{ending}")).collect::<Vec<_>>());
            Failure::new(message!(
                "--output cannot write a .{ending} file; end its name in {endings}, or give --format",
                ending,
                endings
            ))
        })
    }

    fn endings(self) -> &'static [&'static str] {
        match self {
            Self::Human => &["txt"],
            Self::Json => &["json", "jsonl"],
            Self::Csv => &["csv"],
            Self::Markdown => &["md", "markdown"],
            Self::Xlsx => &["xlsx"],
            Self::Html => &["html", "htm"],
            Self::Sarif => &["sarif"],
            Self::Github => &[],
        }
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

/// Standard output. When its reader has gone, as after `| head`, the rest is discarded and the command goes on, so that
/// the exit status still tells whether there were findings.
pub struct Output {
    pub printer: Printer,
    stdout: BufWriter<Box<dyn Write + Send>>,
    is_closed: bool,
    /// The remarks so far, if they are kept for a program and not written to standard error.
    kept_remarks: Option<Vec<String>>,
}

impl Output {
    pub fn new(format: Format, all: bool) -> Self {
        let stdout = io::stdout();
        let colour = AutoStream::choice(&stdout) != ColorChoice::Never;
        let of_terminal = || stdout.is_terminal().then(terminal_size::terminal_size)?.map(|(width, _)| width.0);
        let columns = env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok()).or_else(of_terminal);
        let width = columns.filter(|columns| *columns > 0).map_or(WIDTH_OF_A_PIPE, usize::from).max(NARROWEST);
        // The printers leave colour out themselves. A stream that stripped it would also damage a workbook.
        let stdout = if stdout.is_terminal() { AutoStream::always(stdout) } else { AutoStream::always_ansi(stdout) };
        let printer = Printer { format, look: Look { colour, width, all } };
        Self { printer, stdout: BufWriter::new(Box::new(stdout)), is_closed: false, kept_remarks: None }
    }

    /// An output for a program that runs a command in its own process. It leaves the standard streams alone.
    #[cfg(feature = "python")]
    pub fn captured(format: Format, sink: Box<dyn Write + Send>) -> Self {
        let printer = Printer { format, look: Look { colour: false, width: WIDTH_OF_A_PIPE, all: true } };
        Self { printer, stdout: BufWriter::new(sink), is_closed: false, kept_remarks: Some(Vec::new()) }
    }

    /// The remarks of a captured output.
    pub fn kept_remarks(&self) -> Option<&[String]> {
        self.kept_remarks.as_deref()
    }

    /// Whether nobody reads the output any more.
    pub fn is_closed(&self) -> bool {
        self.is_closed
    }

    pub fn print(&mut self, record: &impl Report) -> io::Result<()> {
        self.printer.print(self, record)
    }

    /// Says something to the person, outside the answer.
    pub fn remark(&mut self, text: &str) {
        if let Some(kept) = &mut self.kept_remarks {
            let lines: Vec<_> = text.lines().map(|line| escaped(line).to_string()).collect();
            return kept.extend((!lines.is_empty()).then(|| lines.join("\n")));
        }
        let _ = self.flush();
        for line in text.lines() {
            let _ = writeln!(io::stderr(), "{}", escaped(line));
        }
    }

    pub fn finish(&mut self, outcome: Result<Outcome, Failure>) -> Outcome {
        let outcome = outcome.and_then(|outcome| Ok(self.flush().map(|()| outcome)?));
        outcome.unwrap_or_else(|Failure(cause)| {
            self.remark(&format!("partcode: {cause}"));
            Outcome::Undone
        })
    }

    fn unless_closed(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
        if self.is_closed {
            return Ok(());
        }
        let written = write(&mut self.stdout);
        self.is_closed = written.as_ref().is_err_and(|cause| cause.kind() == io::ErrorKind::BrokenPipe);
        if self.is_closed { Ok(()) } else { written }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.unless_closed(|stdout| stdout.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.unless_closed(|stdout| stdout.flush())
    }
}
