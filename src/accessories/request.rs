//! The accessories that are asked for.

use std::fmt;

use super::Part;
use super::motor::{self, Likeness};
use crate::catalog::BomOption;
use crate::grammar::Value;
use crate::message::message;

#[derive(Clone, Default)]
pub struct AccessoryRequest<'c> {
    pub options: Vec<OptionValue>,
    /// Further roles to fill, by name.
    pub roles: Vec<String>,
    /// Further parts, each of which must fit in some role.
    pub parts: Vec<Part<'c>>,
}

/// An option with its value, such as `--sensor photo`.
#[derive(Clone, Debug, PartialEq)]
pub struct OptionValue {
    pub option: BomOption,
    pub value: String,
}

impl AccessoryRequest<'_> {
    /// Sets an option, or with `None` clears it.
    pub fn with(mut self, option: BomOption, value: Option<&str>) -> Self {
        self.options.retain(|choice| choice.option != option);
        self.options.extend(value.map(|value| OptionValue { option, value: value.trim().to_owned() }));
        self.options.sort_by_key(|choice| choice.option as usize);
        self
    }
}

impl OptionValue {
    /// The member of `figure` that is asked for, with how well it matches.
    pub fn met_by(&self, figure: &Value) -> Option<(Likeness, String)> {
        if self.option == BomOption::Motor {
            return motor::find(figure, &self.value).map(|(likeness, name)| (likeness, name.to_string()));
        }
        let mut members = figure.members().iter().map(Value::to_string);
        Some((Likeness::EXACT, members.find(|member| member.eq_ignore_ascii_case(&self.value))?))
    }
}

impl fmt::Display for OptionValue {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = &self.value;
        out.write_str(&match self.option {
            BomOption::Motor => message!("motor {value}", value),
            BomOption::MotorShaft => message!("a motor shaft of {value} mm", value),
            option => message!("the {value} {option}", value, option = option.words()),
        })
    }
}
