//! `machine`.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::Common;
use super::files::{self, STANDARD_INPUT};
use super::output::{Failure, Format, Outcome, Output};
use crate::MachineRequest;
use crate::message::message;
use crate::report::draw;

pub const FORMATS: &[Format] =
    &[Format::Human, Format::Json, Format::Html, Format::Xlsx, Format::Csv, Format::Markdown];

const AFTER_HELP: &str = "\
A machine file:
  format: 1
  life: { years: 8, hours_per_day: 16 }
  axes:
    - { name: Z, select: actuator, orientation: vertical, mass: 2, offset_up: 50, stroke: 100, speed: 300 }
    - name: X
      select: [screw, guide]
      carries: Z
      support: BK
      motor: SGM7J-02A
      cycle: [{ move: 600, speed: 500 }, { dwell: 0.5 }, { move: -600, speed: 500 }]";

#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Arguments {
    /// The machine file, in YAML or JSON, or - for standard input
    file: PathBuf,
    /// Also write a file: the calculation as .html, the bill as .xlsx, .csv or .md, or the record as .json
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let file = arguments.output.as_deref();
    let format = files::format_beside_answer(file, common, FORMATS)?;
    files::check_destination(file, format, &[&arguments.file])?;
    let catalog = common.data.project_of(&arguments.file)?.catalog;
    let (name, bytes) = match common.uploads.0.get(&arguments.file) {
        Some(upload) => (upload.name.clone(), upload.bytes.to_vec()),
        None => read(&arguments.file)?,
    };
    let plain = output.printer.look.without_colour();
    let machine = match MachineRequest::from_bytes(&name, &bytes).and_then(|request| catalog.machine(&request)) {
        Ok(machine) => machine,
        Err(fault) => {
            let mut drawn = String::new();
            draw(&mut drawn, &fault, plain);
            output.remark(&drawn);
            return Ok(Outcome::Undone);
        }
    };
    let document = match format {
        Format::Html => Some(machine.to_html().into_bytes()),
        Format::Human | Format::Json => files::as_printed(file, format, &machine, output)?,
        // An empty file could be taken for a bill.
        _ if machine.bill.is_refused() => None,
        Format::Csv => Some(machine.bill.to_csv()),
        Format::Markdown => Some(machine.bill.to_markdown().into_bytes()),
        _ => Some(machine.bill.to_xlsx()?),
    };
    match (&document, file) {
        (Some(bytes), _) => files::deliver(file, bytes, output)?,
        (None, Some(file)) => output.remark(&format!(
            "partcode: {}",
            message!("{file} is not written: there is no bill", file = file.display())
        )),
        (None, None) => {}
    }
    if files::shows_answer(file, format, output) {
        output.print(&machine)?;
    } else {
        let mut findings = format!("{}\n", machine.answer());
        machine.write_findings(&mut findings, plain);
        output.remark(&findings);
    }
    Ok(machine.outcome(common.strict))
}

/// The name to show, and the content. Of a file that is too large, only enough is read to tell so.
fn read(path: &Path) -> Result<(String, Vec<u8>), Failure> {
    let (mut bytes, most) = (Vec::new(), MachineRequest::MAX_BYTES as u64 + 1);
    let (name, read) = match path == Path::new(STANDARD_INPUT) {
        true => (message!("(standard input)"), io::stdin().take(most).read_to_end(&mut bytes)),
        false => {
            (path.display().to_string(), File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)))
        }
    };
    read.map_err(|cause| Failure::new(message!("{file}: cannot be read: {cause}", file = name, cause)))?;
    Ok((name, bytes))
}
