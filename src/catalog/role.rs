//! What the parts of one role are to their body: how they are asked for, what they need and what they exclude.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::template::Template;
use super::{Condition, Place};
use crate::grammar::name_words;
use crate::message::phrase;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Role {
    pub name: String,
    pub kind: RoleKind,
    /// The option that asks for it, with the figure that must hold the option's value.
    pub option: Option<(BomOption, String)>,
    /// The field or spec of the body itself that stands for it, where it has no code of its own.
    pub built_in: Option<String>,
    /// The role whose part it is fitted to, rather than to the body.
    pub through: Option<String>,
    /// A figure in which the parts that one option picks should agree.
    pub alike: Option<String>,
    /// A body takes one part for each fit of the role. Otherwise the fits are alternatives.
    pub each: bool,
    /// The pairing is the usual one and not the only one, so a part that fits no body may still be right.
    pub advisory: bool,
    /// What whoever orders it should know.
    pub note: Option<Template>,
    pub needs: Vec<Link>,
    pub excludes: Vec<Link>,
    pub gaps: Vec<Gap>,
    #[serde(skip)]
    pub place: Place,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum RoleKind {
    /// Goes on the body.
    #[default]
    Accessory,
    /// The body is useless without one, and any that fits will do: the rail of a loose block.
    Counterpart,
    /// The pieces together are the body, ordered apart.
    Piece,
    /// The body with accessories, under one code.
    Assembly,
    /// Serves any number of bodies, also of other kinds.
    Consumable,
    /// Ships with the body and has no code. The note says what comes.
    Supplied,
}

/// The options of a bill that take a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum BomOption {
    Sensor,
    Cover,
    Motor,
    Support,
    MotorShaft,
}

impl BomOption {
    pub const COUNT: usize = Self::MotorShaft as usize + 1;

    pub fn name(self) -> &'static str {
        match self {
            Self::Sensor => "sensor",
            Self::Cover => "cover",
            Self::Motor => "motor",
            Self::Support => "support",
            Self::MotorShaft => "motor-shaft",
        }
    }

    /// The name in a sentence.
    pub fn words(self) -> String {
        let words = match self {
            Self::Sensor => phrase!("sensor"),
            Self::Cover => phrase!("cover"),
            Self::Motor => phrase!("motor"),
            Self::Support => phrase!("support"),
            Self::MotorShaft => phrase!("motor shaft"),
        };
        words.to_owned()
    }
}

/// Another role that a part needs beside it, or cannot share a body with.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Link {
    pub role: String,
    pub when: Option<Condition>,
    /// An exclusion has both; a needed part has its own fit's.
    pub reason: Option<Template>,
    pub source: Option<Arc<str>>,
}

/// Why some bodies have no part in a role.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Gap {
    pub when: Option<Condition>,
    /// The option's value that it is about, if not all.
    pub choice: Option<String>,
    pub reason: Template,
    pub source: Arc<str>,
}

impl Role {
    pub fn answers(&self, option: BomOption) -> bool {
        self.option.as_ref().is_some_and(|(ours, _)| *ours == option)
    }

    /// Whether the body's code orders the motor itself, rather than only a bracket for it.
    pub fn supplies_motor(&self) -> bool {
        self.built_in.is_some() && self.answers(BomOption::Motor) && self.name == BomOption::Motor.name()
    }

    /// Whether its parts are ordered beside the body, rather than within it or in its place.
    pub fn is_added(&self) -> bool {
        self.built_in.is_none() && !matches!(self.kind, RoleKind::Piece | RoleKind::Assembly)
    }

    /// People write `caps` and `Sensor rail`.
    pub fn is_called(&self, typed: &str) -> bool {
        let typed = typed.trim().to_lowercase().replace([' ', '_'], "-");
        typed == self.name || typed.strip_suffix('s') == Some(&self.name)
    }

    /// The name in a sentence.
    pub fn words(&self) -> String {
        name_words(&self.name)
    }
}
