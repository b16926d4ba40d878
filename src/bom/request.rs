//! What a bill is asked for with.

use serde::{Deserialize, Deserializer, de};

use crate::accessories::{AccessoryRequest, Part};
use crate::catalog::{BomOption, Catalog};
use crate::check::Check;
use crate::configure::{Goal, Solver};
use crate::grammar::{Value, name_words};
use crate::message::{join_or, labelled, message};
use crate::rules::Verdict;
use crate::sizing::units;

/// A body, and what is to go on it. It deserialises from the JSON that `POST /v1/bom` takes.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct BomRequest {
    /// The body's order code.
    pub code: String,
    /// Reads the body's code as this maker's. The further parts may still be another's.
    pub maker: Option<String>,
    /// How many bodies, from 1 to [`BomRequest::MAX_QUANTITY`].
    #[serde(default = "one", deserialize_with = "whole_number")]
    #[cfg_attr(feature = "server", schemars(with = "Option<u32>"))]
    pub quantity: u32,
    /// The kind of sensor, such as `photo`.
    pub sensor: Option<String>,
    /// The kind of cover, such as `top`.
    pub cover: Option<String>,
    /// The motor's model or nameplate number.
    pub motor: Option<String>,
    /// The type of a screw's support units, such as `BK`.
    pub support: Option<String>,
    /// The diameter of the motor's shaft, to choose a coupling.
    #[serde(default, alias = "motor_shaft", deserialize_with = "units::length")]
    pub motor_shaft_mm: Option<f64>,
    /// Further parts, each by its role (`cap`) or by its code.
    #[serde(default, deserialize_with = "or_default")]
    #[cfg_attr(feature = "server", schemars(with = "Option<Vec<String>>"))]
    pub with: Vec<String>,
    /// Order the body's loose pieces in its place.
    #[serde(default, deserialize_with = "or_default")]
    #[cfg_attr(feature = "server", schemars(with = "Option<bool>"))]
    pub split: bool,
    /// Order the one code that has the accessories assembled.
    #[serde(default, deserialize_with = "or_default")]
    #[cfg_attr(feature = "server", schemars(with = "Option<bool>"))]
    pub assembled: bool,
}

fn one() -> u32 {
    1
}

/// A spreadsheet or an ERP writes two pieces as `2.0`.
fn whole_number<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    match Option::<f64>::deserialize(deserializer)? {
        None => Ok(one()),
        Some(number) if f64::from(number as u32) == number => Ok(number as u32),
        Some(_) => Err(de::Error::custom(BomError::Quantity)),
    }
}

/// `null` asks for nothing, as a key that is left out does.
fn or_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(deserializer: D) -> Result<T, D::Error> {
    Option::deserialize(deserializer).map(Option::unwrap_or_default)
}

/// Why a request makes no sense, whatever its body. What a body merely does not take is a refusal in the bill.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum BomError {
    /// The code is blank.
    #[error("{}", message!("the code is empty"))]
    EmptyCode,
    /// The quantity is zero or past the limit.
    #[error("{}", message!("the quantity must be a whole number from 1 to {most}", most = BomRequest::MAX_QUANTITY))]
    Quantity,
    /// The motor's shaft diameter is not above zero.
    #[error("{}", message!("the motor's shaft diameter must be above zero, in millimetres or with a unit such as 0.25in"))]
    MotorShaft,
    /// No body takes this value of the option.
    #[error("{}", message!("`{value}` is no {option}; choose {known}", value, option = name_words(option), known = join_or(known)))]
    #[non_exhaustive]
    UnknownChoice {
        /// The option, such as `sensor`.
        option: &'static str,
        /// The value that was given.
        value: String,
        /// The values that there are.
        known: Vec<String>,
    },
    /// Both `split` and `assembled` are asked for.
    #[error("{}", message!("a body cannot be ordered both split and assembled"))]
    SplitAndAssembled,
    /// A list of axes cannot be used, for the reason given.
    #[error("{}", labelled(file, cause))]
    #[non_exhaustive]
    List {
        /// The file's name.
        file: String,
        /// What is wrong, and what to do.
        cause: String,
    },
}

impl BomRequest {
    /// The most bodies that one request can be for.
    pub const MAX_QUANTITY: u32 = 1_000_000;

    /// One body with nothing on it.
    pub fn new(code: impl Into<String>) -> Self {
        Self {
            code: code.into(),
            maker: None,
            quantity: 1,
            sensor: None,
            cover: None,
            motor: None,
            support: None,
            motor_shaft_mm: None,
            with: Vec::new(),
            split: false,
            assembled: false,
        }
    }

    pub(super) fn validate(&self) -> Result<(), BomError> {
        if self.code.trim().is_empty() {
            Err(BomError::EmptyCode)
        } else if !(1..=Self::MAX_QUANTITY).contains(&self.quantity) {
            Err(BomError::Quantity)
        } else if self.motor_shaft_mm.is_some_and(|diameter| !diameter.is_finite() || diameter <= 0.0) {
            Err(BomError::MotorShaft)
        } else if self.split && self.assembled {
            Err(BomError::SplitAndAssembled)
        } else {
            Ok(())
        }
    }

    /// What is wanted, and the further parts whose codes cannot be ordered.
    pub(super) fn wanted<'c>(&self, catalog: &'c Catalog) -> (AccessoryRequest<'c>, Vec<Check<'c>>) {
        let shaft = self.motor_shaft_mm.map(|diameter| Value::Number(diameter).to_string());
        let mut wanted = AccessoryRequest::default()
            .with(BomOption::Sensor, given(&self.sensor))
            .with(BomOption::Cover, given(&self.cover))
            .with(BomOption::Motor, given(&self.motor))
            .with(BomOption::Support, given(&self.support))
            .with(BomOption::MotorShaft, shaft.as_deref());
        let mut faulty = Vec::new();
        for text in self.with.iter().map(|text| text.trim()).filter(|text| !text.is_empty()) {
            let of_this_maker = Some(catalog.check(text)).filter(|check| check.scheme.is_some());
            let check = of_this_maker.unwrap_or_else(|| catalog.of_all_makers().check(text));
            match check.fields.scheme {
                Some(scheme) if check.verdict.is_orderable() && !check.may_hold_more_than_a_code() => {
                    wanted.parts.push(Part { scheme, values: check.fields.values });
                }
                Some(_) => faulty.push(check),
                None => wanted.roles.push(text.to_owned()),
            }
        }
        (wanted, faulty)
    }
}

/// The body, if it can be ordered or lacks only what follows from its options.
pub fn body_of<'c>(check: &Check<'c>) -> Option<Part<'c>> {
    let (scheme, values) = (check.fields.scheme?, check.fields.values);
    let lacking = scheme.required - values.known();
    let can_be_completed = check.verdict == Verdict::Incomplete
        && !lacking.is_empty()
        && (lacking - scheme.following_fields()).is_empty()
        && Solver::new(scheme, Goal::Orderable).complete(&scheme.with_absent(values)).is_some();
    // A count after the code must not be passed over, since the bill has its own quantity.
    ((check.verdict.is_orderable() || can_be_completed) && !check.may_hold_more_than_a_code())
        .then_some(Part { scheme, values })
}

/// A form's blank field asks for nothing.
fn given(value: &Option<String>) -> Option<&str> {
    value.as_deref().map(str::trim).filter(|value| !value.is_empty() && !value.eq_ignore_ascii_case("none"))
}
