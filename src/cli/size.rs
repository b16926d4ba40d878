//! `size`.

use super::duty::{DutyFlags, naming_the_flag};
use super::output::{Failure, Outcome, Output};
use super::{Common, Maker};
use crate::report::WithWorking;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  partcode size MCM06060H20K00 --stroke 600 --speed 1m/s --mass 10 --offset-up 100")]
pub struct Arguments {
    /// An actuator, a guide or a ball screw: its order code, or the name of its model
    code: String,
    /// Also write out each formula with its numbers, to check with a calculator
    #[arg(long)]
    working: bool,
    #[command(flatten)]
    maker: Maker,
    #[command(flatten)]
    duty: DutyFlags,
}

pub fn run(arguments: &Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    if arguments.code.trim().is_empty() {
        return Err(Failure::new("the code is empty"));
    }
    let sizing =
        arguments.maker.catalog(common)?.size(&arguments.code, &arguments.duty.duty()).map_err(naming_the_flag)?;
    match arguments.working {
        true => output.print(&WithWorking(&sizing))?,
        false => output.print(&sizing)?,
    }
    Ok(sizing.outcome(common.strict))
}
