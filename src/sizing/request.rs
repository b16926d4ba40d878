//! The questions `size` and `select`, as a program puts them.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::duty::{Duty, DutyError, above_zero};
use super::units;
use crate::catalog::sizing::SizedAs;
use crate::configure::Goal;
use crate::message::{english, message, translate};

const USUAL_LIMIT: usize = 10;

/// The arguments of [`Catalog::size`](crate::Catalog::size). In JSON the duty's keys stand beside `code`.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SizeRequest {
    /// An order code, or the name of a model.
    pub code: String,
    /// Reads the code as this maker's, as [`Catalog::of_maker`](crate::Catalog::of_maker) does.
    pub maker: Option<String>,
    /// What it has to do.
    #[serde(flatten)]
    pub duty: Duty,
}

/// A kind of part that can be sized.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum PartKind {
    /// A guide, a screw and its bearing in one body.
    Actuator,
    /// A rail with its blocks.
    Guide,
    /// A ball screw with its nut.
    Screw,
}

impl PartKind {
    pub(super) fn sized_as(self) -> SizedAs {
        match self {
            Self::Actuator => SizedAs::Actuator,
            Self::Guide => SizedAs::Guide,
            Self::Screw => SizedAs::Screw,
        }
    }

    /// The kind's word, as in JSON.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Actuator => english!("actuator"),
            Self::Guide => english!("guide"),
            Self::Screw => english!("screw"),
        }
    }

    /// The kind's word in the current language.
    pub(crate) fn words(self) -> &'static str {
        translate(self.as_str())
    }
}

/// Defines a struct with the fields that describe the wanted part, and then its own. A machine file has these fields
/// too, apart from the duty. Flattening one struct into the other would lose the line of a fault in that file.
macro_rules! with_wanted_part {
    ($(#[$attribute:meta])* pub struct $name:ident { $($own:tt)* }) => {
        $(#[$attribute])*
        pub struct $name {
            /// What to look for.
            pub kind: PartKind,
            /// The coarsest repeatability of an actuator, as plus or minus this much.
            #[serde(default, alias = "repeatability", deserialize_with = "units::length")]
            pub repeatability_mm: Option<f64>,
            /// The most overall length.
            #[serde(default, alias = "max_length", deserialize_with = "units::length")]
            pub max_length_mm: Option<f64>,
            /// An actuator must have clean-room grease.
            #[serde(default)]
            pub clean_room: bool,
            /// Only this maker's parts.
            pub maker: Option<String>,
            /// Only these series, separated by commas.
            pub series: Option<String>,
            /// Only codes with these field values, such as `grade` and `precision`.
            #[serde(default)]
            pub fields: BTreeMap<String, String>,
            /// Also offer what the maker must confirm.
            #[serde(default)]
            pub consult: bool,
            $($own)*
        }
    };
}

pub(crate) use with_wanted_part;

with_wanted_part! {
    /// What [`Catalog::select`](crate::Catalog::select) looks for.
    /// In JSON the duty's keys stand beside the others.
    #[derive(Clone, Debug, Deserialize)]
    #[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
    #[serde(deny_unknown_fields)]
    #[non_exhaustive]
    pub struct SelectRequest {
        /// What it has to do.
        #[serde(flatten)]
        pub duty: Duty,
        /// The model of a motor that must fit an actuator.
        pub motor: Option<String>,
        /// A cover that must be made for an actuator: `top` or `full`.
        pub cover: Option<String>,
        /// Sensors that must be made for an actuator: `proximity-nc`, `proximity-no`, `proximity-mixed` or `photo`.
        pub sensor: Option<String>,
        /// The most codes to offer; 0 offers all.
        #[serde(default = "usual_limit", deserialize_with = "crate::count::read")]
        pub limit: usize,
    }
}

fn usual_limit() -> usize {
    USUAL_LIMIT
}

impl SelectRequest {
    /// A request for the ten best valid codes that meet a duty.
    pub fn new(kind: PartKind, duty: Duty) -> Self {
        Self {
            kind,
            duty,
            repeatability_mm: None,
            max_length_mm: None,
            clean_room: false,
            motor: None,
            cover: None,
            sensor: None,
            maker: None,
            series: None,
            fields: BTreeMap::new(),
            consult: false,
            limit: USUAL_LIMIT,
        }
    }

    pub(super) fn validate(&self) -> Result<(), DutyError> {
        above_zero("repeatability", self.repeatability_mm)?;
        above_zero("max_length", self.max_length_mm)?;
        if self.kind == PartKind::Guide && self.duty.rails == Some(2) && self.duty.rail_span_mm.is_none() {
            return Err(DutyError::new("rail_span", message!("is required with two rails")));
        }
        let of_actuators = [
            ("repeatability", self.repeatability_mm.is_some()),
            ("clean_room", self.clean_room),
            ("motor", self.motor.is_some()),
            ("cover", self.cover.is_some()),
            ("sensor", self.sensor.is_some()),
        ];
        match of_actuators.into_iter().find(|(_, is_asked)| *is_asked && self.kind != PartKind::Actuator) {
            Some((name, _)) => Err(DutyError::new(
                name,
                message!("is for actuators, and cannot be asked of a {kind}", kind = self.kind.words()),
            )),
            None => Ok(()),
        }
    }

    /// Whether `select` is to choose how many blocks each rail of a guide has.
    pub(super) fn leaves_blocks_open(&self) -> bool {
        let is_given = self.duty.blocks.is_some() || self.duty.slider_span_mm.is_some();
        self.kind == PartKind::Guide && !is_given && !self.fields.keys().any(|name| name.eq_ignore_ascii_case("blocks"))
    }

    pub(super) fn consulting(&self) -> Self {
        Self { consult: true, ..self.clone() }
    }

    pub(super) fn goal(&self) -> Goal {
        if self.consult { Goal::Orderable } else { Goal::Valid }
    }

    pub(super) fn series(&self) -> impl Iterator<Item = &str> {
        self.series.iter().flat_map(|names| names.split(',')).map(str::trim)
    }
}
