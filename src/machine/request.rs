//! The keys of a machine file.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeSeed, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::error::MachineFile;
#[cfg(feature = "server")]
use super::short_forms::Either;
use super::short_forms::{FromWord, OneOrMany, WordOrMap};
use crate::count::{self, Count};
use crate::message::{english, message, phrase};
use crate::sizing::{Duty, PartKind, units, with_wanted_part};

const FORMAT: u32 = 1;

/// What the `expecting` attributes below say, for the translators. An attribute cannot hold a macro.
const _: [&str; 2] =
    [english!("a machine, with the keys `format` and `axes`"), english!("a life, such as `years: 8` or `km: 20000`")];

/// A machine as its designer describes it: the content of a machine file, in format 1.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "a machine, with the keys `format` and `axes`")]
pub struct MachineRequest {
    /// The version of the file's format.
    #[serde(rename = "format", deserialize_with = "known_format")]
    #[cfg_attr(feature = "server", schemars(extend("const" = FORMAT)))]
    pub(super) _format: u32,
    /// The title of the answer.
    pub(super) name: Option<String>,
    /// How long every axis must last, unless it states a life of its own.
    pub(super) life: Option<ServiceLife>,
    /// The axes, in any order.
    pub(super) axes: Vec<AxisRequest>,
    #[serde(skip)]
    pub(super) file: Option<MachineFile>,
}

fn known_format<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    match count::read::<_, u32>(deserializer)? {
        FORMAT => Ok(FORMAT),
        format => Err(de::Error::custom(message!(
            "the file has format {format}, and this partcode reads format {known}",
            format,
            known = FORMAT
        ))),
    }
}

/// The least life of a machine, and the shifts that it works. Of several lives, the longest counts.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields, expecting = "a life, such as `years: 8` or `km: 20000`")]
pub struct ServiceLife {
    /// In years of shifts.
    #[serde(deserialize_with = "units::years")]
    pub years: Option<f64>,
    /// In hours of running.
    #[serde(deserialize_with = "units::time")]
    pub hours: Option<f64>,
    /// In kilometres of travel of each axis.
    #[serde(deserialize_with = "units::distance")]
    pub km: Option<f64>,
    /// The hours of running in a working day.
    #[serde(deserialize_with = "units::time")]
    pub hours_per_day: Option<f64>,
    /// The working days in a year.
    #[serde(deserialize_with = "units::plain")]
    pub days_per_year: Option<f64>,
}

/// One axis: its parts, its motor, its accessories and its duty.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "server", schemars(default, deny_unknown_fields, extend("required" = ["name"])))]
pub struct AxisRequest {
    /// What the axis is called in the answer, and by the axis that carries it.
    pub name: String,
    /// The parts to check: an actuator, or a screw and its guide.
    #[cfg_attr(feature = "server", schemars(with = "WordForms"))]
    pub code: Vec<String>,
    /// The parts to find.
    #[cfg_attr(feature = "server", schemars(with = "Option<Either<PartForms, Vec<PartForms>>>"))]
    pub select: Vec<PartRequest>,
    /// Reads the codes as this maker's, and selects only this maker's parts.
    pub maker: Option<String>,
    /// The axes that ride on this one. Their parts, motors and heaviest loads are added to its mass.
    #[cfg_attr(feature = "server", schemars(with = "WordForms"))]
    pub carries: Vec<String>,
    /// What the axis weighs with its motor and without its load, in place of the catalogue's figures.
    pub own_mass_kg: Option<f64>,
    /// The motor, which turns the screw directly: its model, or its figures.
    #[cfg_attr(feature = "server", schemars(with = "Option<Either<String, MotorRequest>>"))]
    pub motor: Option<MotorRequest>,
    /// The motor has a holding brake.
    pub brake: bool,
    /// How many such axes the machine has.
    pub quantity: Option<u32>,
    /// The kind of sensor, such as `photo`.
    pub sensor: Option<String>,
    /// The kind of cover, such as `top`.
    pub cover: Option<String>,
    /// Further parts, each by its role or by its code.
    #[cfg_attr(feature = "server", schemars(with = "WordForms"))]
    pub with: Vec<String>,
    /// Order the loose pieces in place of a set.
    pub split: bool,
    /// Order the one code that has the accessories assembled.
    pub assembled: bool,
    #[cfg_attr(feature = "server", schemars(flatten))]
    pub duty: Duty,
}

#[cfg(feature = "server")]
type PartForms = Either<PartKind, PartRequest>;

/// An axis may be named by a number.
#[cfg(feature = "server")]
type WordForms = Option<Either<Either<String, f64>, Vec<String>>>;

with_wanted_part! {
    /// A part to find, with what narrows the choice.
    #[derive(Clone, Debug, Deserialize)]
    #[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
    #[serde(deny_unknown_fields)]
    pub struct PartRequest {}
}

impl FromWord for PartRequest {
    const EXPECTED: &'static str = english!("actuator, screw, guide, or a map with one of these as its `kind`");

    fn from_word<E: de::Error>(word: &str) -> Result<Self, E> {
        let kind = PartKind::deserialize(StrDeserializer::<E>::new(word))?;
        let (maker, series, fields, repeatability_mm, max_length_mm, clean_room, consult) = Default::default();
        Ok(Self { kind, maker, series, fields, repeatability_mm, max_length_mm, clean_room, consult })
    }
}

/// A motor. A figure that is given takes the place of the one that is known for its model.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub struct MotorRequest {
    /// Its model or nameplate number, which also chooses an actuator's bracket.
    pub model: Option<String>,
    /// It is mounted with a part of your own, so no bracket is looked for.
    pub own_mount: bool,
    /// It is a stepper. A holding torque or a pull-out curve says so too.
    pub stepper: bool,
    /// The torque that a servo motor gives without a break.
    #[serde(alias = "rated_torque", deserialize_with = "units::torque")]
    pub rated_torque_n_m: Option<f64>,
    /// The torque that it gives for a moment.
    #[serde(alias = "peak_torque", deserialize_with = "units::torque")]
    pub peak_torque_n_m: Option<f64>,
    /// The speed up to which it gives its rated torque.
    #[serde(alias = "rated_speed", deserialize_with = "units::turning_speed")]
    pub rated_speed_rpm: Option<f64>,
    /// Its top speed.
    #[serde(alias = "max_speed", deserialize_with = "units::turning_speed")]
    pub max_speed_rpm: Option<f64>,
    /// The inertia of its rotor, with the brake if it has one.
    #[serde(alias = "rotor_inertia", deserialize_with = "units::inertia")]
    pub rotor_inertia_kg_m2: Option<f64>,
    /// The most inertia that the load may have, as a multiple of the rotor's.
    #[serde(deserialize_with = "units::plain")]
    pub max_inertia_ratio: Option<f64>,
    /// A stepper's torque at rest. It can rule the motor out, and never passes it.
    #[serde(alias = "holding_torque", deserialize_with = "units::torque")]
    pub holding_torque_n_m: Option<f64>,
    /// Points of a stepper's torque curve, from slow to fast. Each is a speed in rpm and a torque in N·m.
    pub pull_out_curve: Vec<[f64; 2]>,
    /// Its mass, for the axis that carries it.
    #[serde(alias = "mass", deserialize_with = "units::mass")]
    pub mass_kg: Option<f64>,
}

impl FromWord for MotorRequest {
    const EXPECTED: &'static str = english!("the motor's model, or a map of its figures");

    fn from_word<E: de::Error>(word: &str) -> Result<Self, E> {
        Ok(Self { model: Some(word.to_owned()), ..Self::default() })
    }
}

impl AxisRequest {
    /// The keys that [`Self::read_value`] reads. All others are the duty's.
    const KEYS: &[&str] = &[
        "name",
        "code",
        "select",
        "maker",
        "carries",
        "own_mass",
        "own_mass_kg",
        "motor",
        "brake",
        "quantity",
        "sensor",
        "cover",
        "with",
        "split",
        "assembled",
    ];

    /// Reads the value of one of the axis's own keys. For any other key it reads nothing, and is false.
    fn read_value<'de, M: MapAccess<'de>>(&mut self, key: &str, map: &mut M) -> Result<bool, M::Error> {
        match key {
            "name" => self.name = map.next_value()?,
            "code" => self.code = map.next_value::<OneOrMany<_>>()?.0,
            "select" => {
                self.select = map.next_value::<OneOrMany<WordOrMap<_>>>()?.0.into_iter().map(|part| part.0).collect();
            }
            "maker" => self.maker = map.next_value()?,
            "carries" => self.carries = map.next_value::<OneOrMany<_>>()?.0,
            "own_mass" | "own_mass_kg" => self.own_mass_kg = map.next_value_seed(units::MASS)?,
            "motor" => self.motor = map.next_value::<Option<WordOrMap<_>>>()?.map(|motor| motor.0),
            "brake" => self.brake = map.next_value()?,
            "quantity" => self.quantity = map.next_value::<Count<_>>()?.0,
            "sensor" => self.sensor = map.next_value()?,
            "cover" => self.cover = map.next_value()?,
            "with" => self.with = map.next_value::<OneOrMany<_>>()?.0,
            "split" => self.split = map.next_value()?,
            "assembled" => self.assembled = map.next_value()?,
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// The model of the motor that an actuator must have a mount for.
    pub fn motor_to_mount(&self) -> Option<String> {
        self.motor.as_ref().filter(|motor| !motor.own_mount)?.model.clone()
    }
}

/// Serde's `flatten` would store the duty's keys and read them afterwards, when their lines are no longer known. So the
/// duty reads the axis's map itself, through a filter that takes the axis's own keys out as they pass.
impl<'de> Deserialize<'de> for AxisRequest {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(AxisVisitor)
    }
}

struct AxisVisitor;

impl<'de> Visitor<'de> for AxisVisitor {
    type Value = AxisRequest;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(phrase!("an axis, with a `name` and its other keys"))
    }

    fn visit_map<M: MapAccess<'de>>(self, map: M) -> Result<AxisRequest, M::Error> {
        let mut axis = AxisRequest::default();
        let duty = Duty::deserialize(DutyFilter { map, axis: &mut axis, duty_keys: &[], seen: Vec::new() })?;
        if axis.name.trim().is_empty() {
            return Err(de::Error::missing_field("name"));
        }
        Ok(AxisRequest { duty, ..axis })
    }
}

struct DutyFilter<'a, M> {
    map: M,
    axis: &'a mut AxisRequest,
    duty_keys: &'static [&'static str],
    seen: Vec<&'static str>,
}

impl<'de, M: MapAccess<'de>> Deserializer<'de> for DutyFilter<'_, M> {
    type Error = M::Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, M::Error> {
        visitor.visit_map(self)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _name: &'static str,
        duty_keys: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, M::Error> {
        visitor.visit_map(Self { duty_keys, ..self })
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct newtype_struct
        seq tuple tuple_struct map enum identifier ignored_any
    }
}

impl<'de, M: MapAccess<'de>> MapAccess<'de> for DutyFilter<'_, M> {
    type Error = M::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, M::Error> {
        while let Some(key) = self.map.next_key_seed(NewKey { duty_keys: self.duty_keys, seen: &self.seen })? {
            self.seen.push(key);
            if !self.axis.read_value(key, &mut self.map)? {
                return seed.deserialize(StrDeserializer::new(key)).map(Some);
            }
        }
        Ok(None)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, M::Error> {
        self.map.next_value_seed(seed)
    }
}

/// Reads a key that the axis or the duty knows, and that has not come before.
struct NewKey<'s> {
    duty_keys: &'static [&'static str],
    seen: &'s [&'static str],
}

impl<'de> DeserializeSeed<'de> for NewKey<'_> {
    type Value = &'static str;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<&'static str, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for NewKey<'_> {
    type Value = &'static str;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(phrase!("a key"))
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<&'static str, E> {
        let known = [AxisRequest::KEYS, self.duty_keys].concat();
        let is_same = |seen: &&str| seen.trim_end_matches("_kg") == key.trim_end_matches("_kg");
        match known.iter().copied().find(|known| *known == key) {
            Some(key) if self.seen.iter().any(is_same) => Err(E::duplicate_field(key)),
            Some(key) => Ok(key),
            None => Err(E::custom(format!("unknown field `{key}`, expected one of `{}`", known.join("`, `")))),
        }
    }
}
