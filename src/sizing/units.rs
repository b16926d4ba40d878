//! Reads a figure with or without a unit, such as `600`, `24in` or `1 m/s`, and writes one for a person.

use std::fmt;

use serde::Deserializer;
use serde::de::{self, DeserializeSeed, Visitor};

use crate::grammar::rounded;
use crate::message::{join_or, message, phrase};

pub const NEWTONS_PER_KGF: f64 = 9.80665;

/// The units of one kind of figure, each with its size. A bare number has the first.
#[derive(Clone, Copy)]
pub struct Units(&'static [(&'static str, f64)]);

pub const LENGTH: Units =
    Units(&[("mm", 1.0), ("um", 0.001), ("cm", 10.0), ("m", 1000.0), ("in", 25.4), ("ft", 304.8)]);
pub const SPEED: Units = Units(&[
    ("mm/s", 1.0),
    ("cm/s", 10.0),
    ("m/s", 1000.0),
    ("mm/min", 1.0 / 60.0),
    ("m/min", 1000.0 / 60.0),
    ("in/s", 25.4),
    ("in/min", 25.4 / 60.0),
    ("ft/s", 304.8),
    ("ft/min", 304.8 / 60.0),
]);
pub const ACCELERATION: Units =
    Units(&[("m/s2", 1.0), ("mm/s2", 0.001), ("g", NEWTONS_PER_KGF), ("in/s2", 0.0254), ("ft/s2", 0.3048)]);
pub const MASS: Units = Units(&[("kg", 1.0), ("g", 0.001), ("t", 1000.0), ("lb", 0.453_592_37), ("lbs", 0.453_592_37)]);
pub const FORCE: Units = Units(&[("N", 1.0), ("kN", 1000.0), ("kgf", NEWTONS_PER_KGF), ("lbf", 4.448_221_615)]);
pub const DISTANCE: Units = Units(&[("km", 1.0), ("m", 0.001), ("mi", 1.609_344)]);
pub const TIME: Units = Units(&[("h", 1.0)]);
pub const DURATION: Units = Units(&[("s", 1.0), ("ms", 0.001), ("min", 60.0)]);
pub const YEARS: Units = Units(&[("years", 1.0), ("year", 1.0), ("y", 1.0)]);
pub const RATE: Units = Units(&[("/min", 1.0), ("/s", 60.0), ("/h", 1.0 / 60.0), ("Hz", 60.0)]);
pub const TORQUE: Units = Units(&[
    ("Nm", 1.0),
    ("Ncm", 0.01),
    ("mNm", 0.001),
    ("kgfcm", NEWTONS_PER_KGF / 100.0),
    ("ozin", 0.007_061_551_814),
    ("lbin", 0.112_984_829),
]);
pub const INERTIA: Units = Units(&[("kgm2", 1.0), ("kgcm2", 1e-4), ("gcm2", 1e-7)]);
pub const TURNING_SPEED: Units = Units(&[("rpm", 1.0), ("r/min", 1.0), ("/min", 1.0)]);
pub const NONE: Units = Units(&[]);

impl Units {
    pub fn read(self, text: &str) -> Result<f64, String> {
        let text = text.trim();
        let (rest, number) = nom::number::complete::recognize_float::<_, ()>(text)
            .ok()
            .and_then(|(rest, number)| Some((rest, number.parse::<f64>().ok()?)))
            .ok_or_else(|| message!("`{text}` is not a number", text))?;
        if rest.starts_with([',', '.']) {
            return Err(message!("`{text}` is not a number; write 1500 or 1.5, without a comma", text));
        }
        let unit = rest.replace([' ', '^', '·'], "").replace('²', "2").replace(['µ', 'μ'], "u").replace('"', "in");
        let size = self.0.iter().find(|(known, _)| known.eq_ignore_ascii_case(&unit)).map(|(_, size)| *size);
        match size {
            // Rounding keeps 0.6m from being a hair more than a 600 mm stroke.
            Some(size) => Ok(rounded(number * size, 12)),
            None if unit.is_empty() => Ok(number),
            None if self.0.is_empty() => Err(message!("`{text}` is not a plain number", text)),
            None => {
                let known: Vec<_> = self.0.iter().map(|(known, _)| known).collect();
                Err(message!(
                    "`{unit}` is no unit of this figure, which takes {known}",
                    unit = rest.trim(),
                    known = join_or(&known)
                ))
            }
        }
    }
}

/// In JSON a figure is a number, a text with a unit, or null.
impl Visitor<'_> for Units {
    type Value = Option<f64>;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(phrase!("a number, or a text with a number and its unit"))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Self::Value, E> {
        Ok(Some(number))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Self::Value, E> {
        Ok(Some(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Self::Value, E> {
        Ok(Some(number as f64))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        self.read(text).map(Some).map_err(E::custom)
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(None)
    }
}

impl<'de> DeserializeSeed<'de> for Units {
    type Value = Option<f64>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! deserializers {
    ($($name:ident: $units:ident),*) => {$(
        pub fn $name<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<f64>, D::Error> {
            deserializer.deserialize_any($units)
        }
    )*};
}

deserializers!(length: LENGTH, speed: SPEED, acceleration: ACCELERATION, mass: MASS, force: FORCE);
deserializers!(distance: DISTANCE, time: TIME, duration: DURATION, years: YEARS, rate: RATE, plain: NONE);
deserializers!(torque: TORQUE, inertia: INERTIA, turning_speed: TURNING_SPEED);

/// Writes a figure to so many significant digits, as `0.25`, `12,300`, `4.5 million` or `1.20e-5`.
pub fn number(figure: f64, digits: i32) -> String {
    let figure = rounded(figure, digits) + 0.0;
    match figure.abs() {
        size if size.is_nan() => message!("not rated"),
        f64::INFINITY => message!("unlimited"),
        size if size >= 1e12 || (size > 0.0 && size < 1e-3) => format!("{figure:.2e}"),
        size if size >= 1e9 => message!("{count} billion", count = rounded(figure / 1e9, digits)),
        size if size >= 1e6 => message!("{count} million", count = rounded(figure / 1e6, digits)),
        size if size >= 1e4 => format!("{},{:03}", (figure / 1e3).trunc(), (size % 1e3).round()),
        _ => figure.to_string(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_unit_scales_its_number() {
        assert_eq!(LENGTH.read("24in"), Ok(609.6));
        assert_eq!(LENGTH.read(" 0.6 m"), Ok(600.0));
        assert_eq!(LENGTH.read("-5µm"), Ok(-0.005));
        assert_eq!(SPEED.read("60m/min"), Ok(1000.0));
        assert_eq!(ACCELERATION.read("3 m/s²"), ACCELERATION.read("3000mm/s^2"));
        assert_eq!(MASS.read("22lb"), Ok(9.979_032_14));
        assert_eq!(DISTANCE.read("2e4"), Ok(20_000.0));
    }

    #[test]
    fn what_is_no_figure_of_the_kind_is_refused() {
        for text in ["", "NaN", "inf", "10kg", "1,5", "20,000", "1.2.3", "mm", "1e"] {
            assert!(LENGTH.read(text).is_err(), "{text}");
        }
    }
}
