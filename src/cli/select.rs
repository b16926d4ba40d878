//! `select`.

use super::Common;
use super::duty::{DutyFlags, figure, naming_the_flag, word};
use super::options::field_and_value;
use super::output::{Failure, Format, Outcome, Output};
use crate::message::message;
use crate::report::write_json;
use crate::sizing::units::LENGTH;
use crate::{PartKind, SelectRequest};

const EXAMPLES: &str = "\
Examples:
  partcode select actuator --stroke 600 --speed 1m/s --mass 10 --life 20000
  partcode select guide --stroke 800 --speed 500 --mass 150 --rail-span 250 --blocks 2 --life 20000
  partcode select screw process=ground --stroke 400 --speed 250 --mass 80 --thrust 500 --life 5000";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// What to look for
    #[arg(value_parser = word::<PartKind>(&["actuator", "guide", "screw"]))]
    kind: PartKind,
    /// Only codes with these values, such as grade=P; `partcode options` names the fields
    #[arg(value_name = "FIELD=VALUE", value_parser = field_and_value)]
    fields: Vec<(String, String)>,
    /// The most codes to offer; 0 offers all [default: 10]
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    /// Also offer what the maker must confirm, such as a stroke that is made to order
    #[arg(long)]
    consult: bool,
    /// Only this maker's parts
    #[arg(long)]
    maker: Option<String>,
    /// Only these series, separated by commas
    #[arg(long)]
    series: Option<String>,
    /// The most overall length
    #[arg(long, value_name = "mm", value_parser = figure(LENGTH), allow_hyphen_values = true)]
    max_length: Option<f64>,
    /// Actuators: the coarsest repeatability, as plus or minus this much
    #[arg(long, value_name = "mm", value_parser = figure(LENGTH), allow_hyphen_values = true)]
    repeatability: Option<f64>,
    /// Actuators: with clean-room grease
    #[arg(long)]
    clean_room: bool,
    /// Actuators: this motor must fit
    #[arg(long, value_name = "MODEL")]
    motor: Option<String>,
    /// Actuators: with this cover, such as top or full
    #[arg(long)]
    cover: Option<String>,
    /// Actuators: with these sensors: proximity-nc, proximity-no, proximity-mixed or photo
    #[arg(long)]
    sensor: Option<String>,
    #[command(flatten)]
    duty: DutyFlags,
}

impl Arguments {
    fn request(self) -> Result<SelectRequest, Failure> {
        let mut request = SelectRequest::new(self.kind, self.duty.duty());
        for (field, value) in self.fields {
            if request.fields.insert(field.clone(), value.clone()).is_some_and(|earlier| earlier != value) {
                return Err(Failure::new(message!("`{field}` is given twice, with different values", field)));
            }
        }
        Ok(SelectRequest {
            repeatability_mm: self.repeatability,
            max_length_mm: self.max_length,
            clean_room: self.clean_room,
            motor: self.motor,
            cover: self.cover,
            sensor: self.sensor,
            maker: self.maker,
            series: self.series,
            consult: self.consult,
            limit: self.limit.unwrap_or(request.limit),
            ..request
        })
    }
}

pub fn run(arguments: Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let (catalog, request) = (common.catalog()?, arguments.request()?);
    let selection = catalog.select(&request).map_err(naming_the_flag)?;
    if output.printer.format == Format::Json {
        selection.results.iter().try_for_each(|offer| write_json(output, offer))?;
        // Each line of the answer is a code to order, so what was ruled out is said apart from it.
        let mut text = String::new();
        selection.write_others(&mut text, output.printer.look.without_colour());
        output.remark(text.trim());
    } else {
        output.print(&selection)?;
    }
    Ok(selection.outcome(common.strict))
}
