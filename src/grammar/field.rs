//! A field of a code, and the classes into which its values fall.
//!
//! No rule tells two values of one class apart: a free length is cut into spans at every figure that a table
//! mentions. That makes each field a short list, which rules can index and the solver can search.

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::{ClassId, Slot, UNKNOWN, Value, rounded};
use crate::language::{Phrase, translate_catalog};

/// The most digits of a number in a code.
pub const MAX_DIGITS: usize = 9;

/// The class of a number below this is looked up, and that of a larger one searched for.
const MOST_LISTED: u64 = 4_096;

/// What tables, rules and `options` call a field that is left to the seller.
pub const UNSTATED: &str = "unstated";

/// Some values of a field that no rule tells apart.
#[repr(u8)]
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Class {
    Unknown,
    Choice {
        value: Value,
        meaning: Option<Phrase>,
    },
    /// The whole numbers from `first` to `last` as written, before scaling.
    Span {
        first: u64,
        last: u64,
    },
    /// Free text, packed into the slot.
    Other {
        meaning: Option<Phrase>,
    },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Field {
    pub name: String,
    pub label: Phrase,
    pub classes: Vec<Class>,
    pub number: Option<Number>,
    pub free_text: Option<FreeText>,
    pub absent: Option<ClassId>,
    pub usual: Option<ClassId>,
    /// A name that does not write this field leaves it to the seller, so its `absent` class stands for no value.
    pub left_to_seller: bool,
}

/// The whole numbers that a field can be written with.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Number {
    pub widths: (usize, usize),
    pub times: f64,
    pub min: u64,
    pub max: u64,
    /// The first number of each class, in rising order.
    pub starts: Vec<(u64, ClassId)>,
    /// The class of each small number, worked out when first asked for.
    #[serde(skip)]
    pub classes: OnceLock<Vec<ClassId>>,
}

impl Number {
    /// `None` below the least number.
    #[inline]
    fn class_of(&self, raw: u64) -> Option<ClassId> {
        let listed = self.classes.get_or_init(|| {
            let (mut classes, mut class) = (Vec::new(), UNKNOWN);
            for (first, next) in self.starts.iter().copied().chain([(self.max + 1, UNKNOWN)]) {
                classes.resize(first.min(MOST_LISTED) as usize, std::mem::replace(&mut class, next));
            }
            classes
        });
        let search = || Some(self.starts[self.starts.partition_point(|(first, _)| *first <= raw).checked_sub(1)?].1);
        listed.get(raw as usize).copied().or_else(search).filter(|class| *class != UNKNOWN)
    }

    pub fn scaled(&self, raw: u64) -> f64 {
        let product = raw as f64 * self.times;
        if self.times >= 1.0 { product } else { rounded(product, 12) }
    }

    /// The digits that stand for `value`, if any do.
    pub fn raw(&self, value: f64) -> Option<u64> {
        let raw = (value / self.times).round() as u64;
        (self.scaled(raw) == value && (self.min..=self.max).contains(&raw)).then_some(raw)
    }
}

/// The shapes of a field's free text: `#` is a digit, `@` a letter and `?` either.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FreeText {
    pub like: Vec<String>,
    pub sample: String,
    pub class: ClassId,
}

impl FreeText {
    pub const MAX_LENGTH: usize = 8;

    pub fn allows(mark: u8, byte: u8) -> bool {
        match mark {
            b'#' => byte.is_ascii_digit(),
            b'@' => byte.is_ascii_uppercase(),
            b'?' => byte.is_ascii_digit() || byte.is_ascii_uppercase(),
            literal => literal == byte,
        }
    }

    pub fn has_shape(like: &str, text: &[u8]) -> bool {
        like.len() == text.len() && like.bytes().zip(text).all(|(mark, byte)| Self::allows(mark, *byte))
    }

    pub fn slot(&self, text: &[u8]) -> Slot {
        Slot { class: self.class, raw: text.iter().rev().fold(0, |raw, byte| raw << 8 | u64::from(*byte)) }
    }

    pub fn unpack(raw: u64) -> impl Iterator<Item = char> {
        raw.to_le_bytes().into_iter().take_while(|byte| *byte != 0).map(char::from)
    }
}

impl Field {
    pub fn class(&self, class: ClassId) -> &Class {
        &self.classes[usize::from(class)]
    }

    /// Every class but the unknown one.
    pub fn class_ids(&self) -> impl DoubleEndedIterator<Item = ClassId> + use<> {
        1..self.classes.len() as ClassId
    }

    pub fn value(&self, slot: Slot) -> Option<Value> {
        match self.class(slot.class) {
            Class::Unknown => None,
            Class::Choice { value, .. } => Some(value.clone()),
            Class::Span { .. } => Some(Value::Number(self.number.as_ref()?.scaled(slot.raw))),
            Class::Other { .. } => Some(FreeText::unpack(slot.raw).collect::<String>().as_str().into()),
        }
    }

    /// The value, unless it is left to the seller.
    pub fn stated_value(&self, slot: Slot) -> Option<Value> {
        self.value(slot).filter(|_| !self.is_unstated(slot.class))
    }

    pub fn is_unstated(&self, class: ClassId) -> bool {
        self.left_to_seller && self.absent == Some(class)
    }

    /// A member of the class. A table's cell that matches it matches all the others too.
    pub fn class_value(&self, class: ClassId) -> Option<Value> {
        match self.class(class) {
            Class::Other { .. } => Some("other".into()),
            _ => self.value(self.slot_near(class, 0)),
        }
    }

    pub fn meaning(&self, slot: Slot) -> Option<&str> {
        match self.class(slot.class) {
            Class::Choice { meaning, .. } | Class::Other { meaning } => meaning.as_deref(),
            _ => None,
        }
    }

    /// The value with its unit, such as `20 mm`.
    pub fn quantity(&self, slot: Slot) -> String {
        match (self.value(slot), split_unit(&self.name).1) {
            (Some(number @ Value::Number(_)), Some(unit)) => format!("{number} {unit}"),
            (value, _) => value.map(|value| value.words()).unwrap_or_default(),
        }
    }

    /// The field with its value, such as `lead 20 mm`.
    pub fn named(&self, slot: Slot) -> String {
        format!("{} {}", self.label, self.quantity(slot))
    }

    /// The value in plain words: its meaning, or else itself.
    pub fn words(&self, slot: Slot) -> String {
        self.meaning(slot).map_or_else(|| self.quantity(slot), str::to_owned)
    }

    /// The member of `class` that is nearest to the written number `raw`.
    #[inline]
    pub fn slot_near(&self, class: ClassId, raw: u64) -> Slot {
        match (self.class(class), &self.free_text) {
            (Class::Span { first, last }, _) => Slot { class, raw: raw.clamp(*first, *last) },
            (Class::Other { .. }, Some(free_text)) => free_text.slot(free_text.sample.as_bytes()),
            _ => Slot::choice(class),
        }
    }

    #[inline]
    pub fn slot_of_digits(&self, raw: u64) -> Option<Slot> {
        let number = self.number.as_ref().filter(|number| raw <= number.max)?;
        Some(self.slot_near(number.class_of(raw)?, raw))
    }

    pub fn slot_of(&self, wanted: &Value) -> Option<Slot> {
        let choice = |same: &dyn Fn(&Value) -> bool| {
            self.class_ids().find(|id| matches!(self.class(*id), Class::Choice { value, .. } if same(value)))
        };
        let chosen = choice(&|value| value == wanted).or_else(|| choice(&|value| value.same_as(wanted)));
        chosen
            .map(Slot::choice)
            .or_else(|| self.slot_of_digits(self.number.as_ref()?.raw(wanted.as_number()?)?))
            .or_else(|| {
                let (free_text, text) = (self.free_text.as_ref()?, wanted.to_string().to_ascii_uppercase());
                let fits = free_text.like.iter().any(|like| FreeText::has_shape(like, text.as_bytes()));
                fits.then(|| free_text.slot(text.as_bytes()))
            })
    }
}

/// Longer endings come first, so that `_kg_per_m` is not read as `_per_m`.
const UNITS: [(&str, &str); 22] = [
    ("_kg_per_m", "kg/m"),
    ("_n_per_um", "N/µm"),
    ("_kg_cm2", "kg·cm²"),
    ("_kg_m2", "kg·m²"),
    ("_per_m", "1/m"),
    ("_mm_s", "mm/s"),
    ("_m_s2", "m/s²"),
    ("_n_cm", "N·cm"),
    ("_n_m", "N·m"),
    ("_rpm", "rpm"),
    ("_deg", "°"),
    ("_cm3", "cm³"),
    ("_cm4", "cm⁴"),
    ("_mm4", "mm⁴"),
    ("_mm3", "mm³"),
    ("_mm", "mm"),
    ("_km", "km"),
    ("_um", "µm"),
    ("_kg", "kg"),
    ("_n", "N"),
    ("_w", "W"),
    ("_h", "h"),
];

/// The name of a field or a spec in a sentence, without its unit: `rail_length_mm` is "rail length".
pub fn figure_words(name: &str) -> String {
    name_words(split_unit(name).0)
}

/// A name from a catalogue in a sentence, in the current language: `sensor-rail` is "sensor rail".
pub fn name_words(name: &str) -> String {
    translate_catalog(&name.replace(['_', '-'], " ")).to_owned()
}

/// Splits `rail_length_mm` into `rail_length` and the symbol of its unit.
pub fn split_unit(name: &str) -> (&str, Option<&'static str>) {
    let split = UNITS.iter().find_map(|(ending, symbol)| Some((name.strip_suffix(ending)?, Some(*symbol))));
    split.unwrap_or((name, None))
}
