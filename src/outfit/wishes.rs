//! What is asked of a body, and why it may not be granted.

use std::fmt;

use super::motor::{self, Likeness};
use super::{Part, Pick};
use crate::catalog::{BomOption, Link, Role};
use crate::grammar::Value;

#[derive(Clone, Default)]
pub struct Wishes<'c> {
    pub options: Vec<Wish>,
    /// Further roles to fill, by name.
    pub roles: Vec<String>,
    /// Further parts, each of which must fit in some role.
    pub parts: Vec<Part<'c>>,
}

/// An option with its value.
#[derive(Clone, Debug, PartialEq)]
pub struct Wish {
    pub option: BomOption,
    pub value: String,
}

impl Wishes<'_> {
    /// Sets an option, or with `None` clears it.
    pub fn with(mut self, option: BomOption, value: Option<&str>) -> Self {
        self.options.retain(|wish| wish.option != option);
        self.options.extend(value.map(|value| Wish { option, value: value.trim().to_owned() }));
        self.options.sort_by_key(|wish| wish.option as usize);
        self
    }
}

impl Wish {
    /// The member of `figure` that is wished for, with how well it matches.
    pub fn met_by(&self, figure: &Value) -> Option<(Likeness, String)> {
        if self.option == BomOption::Motor {
            return motor::find(figure, &self.value).map(|(likeness, name)| (likeness, name.to_string()));
        }
        let mut members = figure.members().iter().map(Value::to_string);
        Some((Likeness::EXACT, members.find(|member| member.eq_ignore_ascii_case(&self.value))?))
    }
}

impl fmt::Display for Wish {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.option {
            BomOption::Motor => write!(out, "motor {}", self.value),
            BomOption::MotorShaft => write!(out, "a motor shaft of {} mm", self.value),
            option => write!(out, "the {} {}", self.value, option.words()),
        }
    }
}

pub enum Refusal<'c> {
    /// No part answers the option. The role is `None` if the body has none for it.
    Unmet(Wish, Option<&'c Role>),
    /// The body's code already orders something else for the option.
    Taken { wish: Wish, has: String },
    /// The role, named as it was asked for, has no part.
    Empty(String),
    /// A named part fits in no role.
    Misfit(Box<Part<'c>>),
    /// The part is of the right kind, and larger than the body has room for.
    NoRoom(Box<Pick<'c>>),
    /// The motor's name is two names.
    TwoMotors([String; 2]),
    /// Several parts would do, and nothing tells them apart.
    Undecided(&'c Role, Vec<Part<'c>>),
    /// The role's part fits a part in another role, and none was asked for.
    NoHolder { role: &'c Role, holder: &'c Role },
    /// A part needs one in another role, and none fits.
    NoCompanion { code: String, role: &'c Role, needed: &'c str },
    /// Two parts cannot share the body.
    Excluded { link: &'c Link, roles: [&'c Role; 2] },
    /// The body is not sold in pieces.
    NoPieces,
    /// No one code orders the body with these parts.
    NoAssembly,
}

impl Refusal<'_> {
    pub fn is_of(&self, option: BomOption) -> bool {
        matches!(self, Self::Unmet(wish, _) | Self::Taken { wish, .. } if wish.option == option)
    }
}
