//! The flags that state a duty, for `size` and `select`.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Arg, Args};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde::de::value::{Error, MapDeserializer, StrDeserializer};

use super::output::Failure;
use crate::message::message;
use crate::sizing::units::{
    ACCELERATION, DISTANCE, DURATION, FORCE, LENGTH, MASS, NONE, RATE, SPEED, TIME, Units, YEARS,
};
use crate::sizing::{CycleStep, Duty, DutyError, EndFixing, Orientation};

const END_FIXINGS: [&str; 4] = ["fixed-fixed", "fixed-supported", "supported-supported", "fixed-free"];

#[derive(Args)]
#[command(next_help_heading = "Duty (a bare number has the unit shown; 24in, 1m/s and 22lb work too)")]
#[command(mut_args = taking_a_minus_sign)]
pub struct DutyFlags {
    /// The travel in one direction
    #[arg(long, value_name = "mm", value_parser = figure(LENGTH), required_unless_present = "step")]
    stroke: Option<f64>,
    /// The top speed
    #[arg(long, value_name = "mm/s", value_parser = figure(SPEED), required_unless_present = "step")]
    speed: Option<f64>,
    /// All that moves with the sliders
    #[arg(long, value_name = "kg", value_parser = figure(MASS), required_unless_present = "step")]
    mass: Option<f64>,
    /// The acceleration
    #[arg(long, value_name = "m/s²", value_parser = figure(ACCELERATION))]
    accel: Option<f64>,
    /// The deceleration, where it differs
    #[arg(long, value_name = "m/s²", value_parser = figure(ACCELERATION))]
    decel: Option<f64>,
    /// How the axis is mounted
    #[arg(long, value_parser = word::<Orientation>(&["horizontal", "vertical", "wall"]))]
    orientation: Option<Orientation>,
    /// From the sliders' centre to the load's centre of gravity, normal to the mounting face
    #[arg(long, value_name = "mm", value_parser = figure(LENGTH))]
    offset_up: Option<f64>,
    /// The same, across the mounting face
    #[arg(long, value_name = "mm", value_parser = figure(LENGTH))]
    offset_side: Option<f64>,
    /// The same, along the travel
    #[arg(long, value_name = "mm", value_parser = figure(LENGTH))]
    offset_along: Option<f64>,
    /// An outside force against the motion, both ways, at the load's centre of gravity
    #[arg(long, value_name = "N", value_parser = figure(FORCE))]
    thrust: Option<f64>,
    /// A pause at each end of the stroke
    #[arg(long, value_name = "s", value_parser = figure(DURATION))]
    dwell: Option<f64>,
    /// One step of a cycle, in place of a round trip: move=40,speed=50,thrust=900 or dwell=0.5. Repeat it for each
    #[arg(long, value_name = "KEY=VALUE,...", value_parser = cycle_step)]
    step: Vec<CycleStep>,
    /// The guide's coefficient of friction
    #[arg(long, value_name = "NUMBER", value_parser = figure(NONE))]
    friction: Option<f64>,
    /// The allowance for shock and vibration: 1 to 1.5 without, up to 3 with
    #[arg(long, value_name = "NUMBER", value_parser = figure(NONE))]
    load_factor: Option<f64>,
    /// Round trips or cycles in a minute, to give the life in hours
    #[arg(long, value_name = "/min", value_parser = figure(RATE))]
    cycles: Option<f64>,
    /// The least life
    #[arg(long, value_name = "km", value_parser = figure(DISTANCE))]
    life: Option<f64>,
    /// The least life in hours of running; needs --cycles, --dwell or --step
    #[arg(long, value_name = "h", value_parser = figure(TIME))]
    life_hours: Option<f64>,
    /// The least life in years of shifts; needs the same
    #[arg(long, value_name = "years", value_parser = figure(YEARS))]
    life_years: Option<f64>,
    /// The hours of running in a working day
    #[arg(long, value_name = "h", value_parser = figure(TIME))]
    hours_per_day: Option<f64>,
    /// The working days in a year
    #[arg(long, value_name = "NUMBER", value_parser = figure(NONE))]
    days_per_year: Option<f64>,
    /// The least static safety factor, 1 or more
    #[arg(long, value_name = "NUMBER", value_parser = figure(NONE))]
    static_safety: Option<f64>,
    /// From centre to centre of two sliders on one rail
    #[arg(long, value_name = "mm", value_parser = figure(LENGTH))]
    slider_span: Option<f64>,
    /// Guides: the blocks on each rail
    #[arg(long, value_name = "1|2")]
    blocks: Option<u8>,
    /// Guides: the rails
    #[arg(long, value_name = "1|2")]
    rails: Option<u8>,
    /// Guides: from centre to centre of two rails
    #[arg(long, value_name = "mm", value_parser = figure(LENGTH))]
    rail_span: Option<f64>,
    /// Screws: how the ends are held
    #[arg(long, value_name = "ENDS", value_parser = word::<EndFixing>(&END_FIXINGS))]
    end_fixing: Option<EndFixing>,
    /// Screws: the free length between the bearings
    #[arg(long, value_name = "mm", value_parser = figure(LENGTH))]
    support_span: Option<f64>,
    /// Screws: what the two machined ends take of the length
    #[arg(long, value_name = "mm", value_parser = figure(LENGTH))]
    shaft_ends: Option<f64>,
    /// Screws: size them with support units of this series, such as BK, and with a coupling
    #[arg(long, value_name = "SERIES")]
    support: Option<String>,
    /// Screws: the diameter of the motor's shaft, which chooses the coupling
    #[arg(long, value_name = "mm", value_parser = figure(LENGTH))]
    motor_shaft: Option<f64>,
}

impl DutyFlags {
    pub fn duty(&self) -> Duty {
        Duty {
            stroke_mm: self.stroke,
            speed_mm_s: self.speed,
            accel_m_s2: self.accel,
            decel_m_s2: self.decel,
            mass_kg: self.mass,
            orientation: self.orientation,
            offset_up_mm: self.offset_up,
            offset_side_mm: self.offset_side,
            offset_along_mm: self.offset_along,
            thrust_n: self.thrust,
            dwell_s: self.dwell,
            cycle: (!self.step.is_empty()).then(|| self.step.clone()),
            friction: self.friction,
            load_factor: self.load_factor,
            cycles_per_min: self.cycles,
            life_km: self.life,
            life_h: self.life_hours,
            life_years: self.life_years,
            hours_per_day: self.hours_per_day,
            days_per_year: self.days_per_year,
            static_safety: self.static_safety,
            slider_span_mm: self.slider_span,
            blocks: self.blocks,
            rails: self.rails,
            rail_span_mm: self.rail_span,
            end_fixing: self.end_fixing,
            support_span_mm: self.support_span,
            shaft_ends_mm: self.shaft_ends,
            support: self.support.clone(),
            motor_shaft_mm: self.motor_shaft,
        }
    }
}

/// An offset may be `-20mm`, and any other negative figure is to be refused by its flag's name.
fn taking_a_minus_sign(flag: Arg) -> Arg {
    let takes_a_value = flag.get_long().is_some() && flag.get_action().takes_values();
    flag.allow_hyphen_values(takes_a_value)
}

/// Reads `move=40,speed=50` with the keys and units that a step has in JSON.
fn cycle_step(text: &str) -> Result<CycleStep, String> {
    let pair = |pair: &'_ str| {
        let (key, value) =
            pair.split_once('=').ok_or_else(|| message!("`{pair}` is not KEY=VALUE, as in move=600", pair))?;
        Ok((key.trim().replace('-', "_"), value.to_owned()))
    };
    let pairs: Vec<_> = text.split(',').map(pair).collect::<Result<_, String>>()?;
    CycleStep::deserialize(MapDeserializer::<_, Error>::new(pairs.into_iter())).map_err(|fault| fault.to_string())
}

pub fn figure(units: Units) -> impl Fn(&str) -> Result<f64, String> + Clone {
    move |text| units.read(text)
}

/// One of the words that JSON has for `T`.
pub fn word<T: DeserializeOwned + Clone + Send + Sync + 'static>(
    words: &[&'static str],
) -> impl TypedValueParser<Value = T> + use<T> {
    PossibleValuesParser::new(words.to_vec()).try_map(|word| T::deserialize(StrDeserializer::<Error>::new(&word)))
}

pub fn naming_the_flag(fault: DutyError) -> Failure {
    match fault.name {
        "fields" => Failure::new(message!("the values of FIELD=VALUE {problem}", problem = fault.problem)),
        "cycle" => Failure::new(message!("the cycle of --step {problem}", problem = fault.problem)),
        name => Failure::new(format!("--{} {}", name.replace('_', "-"), fault.problem)),
    }
}
