//! `bom`.

use std::io;
use std::path::PathBuf;

use super::files::{self, ListFlags};
use super::output::{Failure, Format, Outcome, Output, Printer};
use super::{Common, Maker};
use crate::bom::millimetres;
use crate::report::Look;
use crate::{Bill, BomError, BomRequest};

pub const FORMATS: &[Format] = &[Format::Human, Format::Json, Format::Csv, Format::Markdown, Format::Xlsx];

#[derive(clap::Args)]
#[command(after_help = "Example:\n  partcode bom MCM08060H20K00 --sensor photo --cover top --motor SGMJV-04A")]
pub struct Arguments {
    /// The body: an actuator, a guide or a ball screw
    #[arg(required_unless_present = "from", conflicts_with = "ListFlags")]
    code: Option<String>,
    #[command(flatten)]
    maker: Maker,
    #[command(flatten)]
    accessories: Accessories,
    /// How many bodies; with --from, how many machines
    #[arg(long, value_name = "N", default_value_t = 1)]
    quantity: u32,
    /// Read one axis per row: code, quantity, sensor, cover, motor, support
    #[arg(long, value_name = "FILE", conflicts_with_all = ["code", "Accessories"])]
    from: Option<PathBuf>,
    #[command(flatten)]
    list: ListFlags,
    /// Write the bill to a file, whole or not at all; .csv, .xlsx, .md, .json and .txt choose the format
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// What separates the cells of CSV
    #[arg(long, value_name = "CHAR", default_value = ",", value_parser = [",", ";"])]
    separator: String,
}

#[derive(clap::Args)]
struct Accessories {
    /// proximity-nc, proximity-no, proximity-mixed or photo
    #[arg(long)]
    sensor: Option<String>,
    /// top or full, or another that the body has
    #[arg(long)]
    cover: Option<String>,
    /// The motor's model or nameplate number
    #[arg(long, value_name = "MODEL")]
    motor: Option<String>,
    /// A screw's support units: BK, EK or FK
    #[arg(long, value_name = "TYPE")]
    support: Option<String>,
    /// The diameter of the motor's shaft, for a screw's coupling
    #[arg(long, value_name = "MM", value_parser = |text: &str| millimetres(text).ok_or(BomError::MotorShaft))]
    motor_shaft: Option<f64>,
    /// Further parts, by role (caps, seals, protectors, bellows, grease) or by code
    #[arg(long, value_name = "PART", value_delimiter = ',')]
    with: Vec<String>,
    /// Order the loose pieces in place of the body, such as a set's blocks and rail
    #[arg(long)]
    split: bool,
    /// Order the one code that has the accessories assembled
    #[arg(long, conflicts_with = "split")]
    assembled: bool,
}

pub fn run(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let file = arguments.output.as_deref();
    let format = common.format_of(file, FORMATS)?;
    files::check_destination(file, format, arguments.from.as_deref().as_slice())?;
    let bill = bill(arguments, common)?;
    let look = if file.is_some() { output.printer.look.without_colour() } else { output.printer.look };
    let says_it_all = file.is_none() && matches!(format, Format::Human | Format::Json);
    if says_it_all || !bill.is_refused() {
        let bytes = match format {
            // Findings name other codes, which a file that goes on to purchasing must not have.
            Format::Human if file.is_some() => {
                let mut table = String::new();
                bill.write_table(&mut table, &[], Look { all: true, ..look });
                table.into_bytes()
            }
            _ => rendered(&bill, Printer { format, look }, arguments.separator.as_bytes()[0])?,
        };
        files::deliver(file, &bytes, output)?;
    }
    if !says_it_all {
        let mut findings = String::new();
        bill.write_findings(&mut findings, |_| true, look.without_colour());
        output.remark(&findings);
    }
    Ok(bill.outcome(common.strict))
}

fn bill(arguments: &Arguments, common: &Common) -> Result<Bill, Failure> {
    if let Some(list) = &arguments.from {
        let catalog = arguments.maker.view(&common.data.project_of(list)?.catalog);
        return Ok(catalog.bom_from(&common.uploads.open(list, &arguments.list.options())?, arguments.quantity)?);
    }
    let wanted = &arguments.accessories;
    Ok(arguments.maker.catalog(common)?.bom(&BomRequest {
        code: arguments.code.clone().unwrap_or_default(),
        maker: None,
        quantity: arguments.quantity,
        sensor: wanted.sensor.clone(),
        cover: wanted.cover.clone(),
        motor: wanted.motor.clone(),
        support: wanted.support.clone(),
        motor_shaft_mm: wanted.motor_shaft,
        with: wanted.with.clone(),
        split: wanted.split,
        assembled: wanted.assembled,
    })?)
}

fn rendered(bill: &Bill, printer: Printer, separator: u8) -> io::Result<Vec<u8>> {
    match printer.format {
        Format::Csv => Ok(bill.to_csv_separated(separator)),
        Format::Markdown => Ok(bill.to_markdown().into_bytes()),
        Format::Xlsx => bill.to_xlsx(),
        _ => {
            let mut bytes = Vec::new();
            printer.print(&mut bytes, bill).map(|()| bytes)
        }
    }
}
