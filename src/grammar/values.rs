//! A full or partial assignment of a scheme's fields.

use std::hash::{Hash, Hasher};
use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

use serde::{Deserialize, Serialize};

/// An index into a field's classes.
pub type ClassId = u16;

/// The class of a field that has no value yet.
pub const UNKNOWN: ClassId = 0;

/// The most fields that a scheme may have, so that an assignment lives on the stack.
pub const MAX_FIELDS: usize = 24;

/// One field's value: its class, and within a class of numbers or free text, which one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Slot {
    pub class: ClassId,
    pub raw: u64,
}

impl Slot {
    pub const fn choice(class: ClassId) -> Self {
        Self { class, raw: 0 }
    }
}

/// A slot for each field of a scheme, by the field's index.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Values {
    classes: [ClassId; MAX_FIELDS],
    raws: [u64; MAX_FIELDS],
}

impl Values {
    pub fn class(&self, field: usize) -> ClassId {
        self.classes[field]
    }

    pub fn get(&self, field: usize) -> Slot {
        Slot { class: self.classes[field], raw: self.raws[field] }
    }

    pub fn set(&mut self, field: usize, slot: Slot) {
        (self.classes[field], self.raws[field]) = (slot.class, slot.raw);
    }

    pub fn with(mut self, field: usize, slot: Slot) -> Self {
        self.set(field, slot);
        self
    }

    pub fn without(mut self, fields: FieldSet) -> Self {
        fields.iter().for_each(|field| self.set(field, Slot::default()));
        self
    }

    #[inline]
    pub fn only(self, fields: FieldSet) -> Self {
        let mut kept = Self::default();
        fields.iter().for_each(|field| kept.set(field, self.get(field)));
        kept
    }

    pub fn has(&self, field: usize) -> bool {
        self.classes[field] != UNKNOWN
    }

    pub fn known(&self) -> FieldSet {
        FieldSet((0..MAX_FIELDS).fold(0, |bits, field| bits | u32::from(self.has(field)) << field))
    }
}

impl Hash for Values {
    /// Nearly all numbers are zero, so they are mixed into one before they are hashed.
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.classes.hash(hasher);
        self.raws.iter().fold(0, |mixed: u64, raw| mixed.rotate_left(11) ^ raw).hash(hasher);
    }
}

/// [`Values`] in an eighth of the room, for a list of a million codes.
#[derive(Clone, Copy)]
pub struct PackedValues {
    classes: [u8; 20],
    /// Each number that is not zero, with its field.
    numbers: [(u8, [u8; 2]); 3],
}

impl PackedValues {
    /// `None` for the few codes that have too many fields, classes or digits.
    #[inline]
    pub fn new(values: &Values) -> Option<Self> {
        let mut packed =
            Self { classes: std::array::from_fn(|field| values.classes[field] as u8), numbers: [(0, [0; 2]); 3] };
        let mut room = packed.numbers.iter_mut();
        for (field, raw) in (0..).zip(&values.raws).filter(|(_, raw)| **raw != 0) {
            *room.next()? = (field, u16::try_from(*raw).ok()?.to_le_bytes());
        }
        (packed.classes() == values.classes).then_some(packed)
    }

    #[inline]
    pub fn unpack(&self) -> Values {
        let mut values = Values { classes: self.classes(), raws: [0; MAX_FIELDS] };
        for (field, raw) in self.numbers {
            values.raws[usize::from(field)] |= u64::from(u16::from_le_bytes(raw));
        }
        values
    }

    #[inline]
    fn classes(&self) -> [ClassId; MAX_FIELDS] {
        std::array::from_fn(|field| self.classes.get(field).map_or(UNKNOWN, |class| ClassId::from(*class)))
    }
}

/// Some of a scheme's fields, by index.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct FieldSet(u32);

impl FieldSet {
    pub const NONE: Self = Self(0);

    pub fn of(field: usize) -> Self {
        Self(1 << field)
    }

    pub fn contains(self, field: usize) -> bool {
        self.0 >> field & 1 == 1
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn iter(self) -> impl Iterator<Item = usize> {
        let mut rest = self.0;
        std::iter::from_fn(move || {
            let field = (rest != 0).then(|| rest.trailing_zeros() as usize)?;
            rest &= rest - 1;
            Some(field)
        })
    }
}

impl FromIterator<usize> for FieldSet {
    fn from_iter<I: IntoIterator<Item = usize>>(fields: I) -> Self {
        fields.into_iter().fold(Self::NONE, |set, field| set | Self::of(field))
    }
}

impl BitOr for FieldSet {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for FieldSet {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl BitAnd for FieldSet {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for FieldSet {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_packed_without_loss_or_not_at_all() {
        let with = |slots: &[(usize, ClassId, u64)]| {
            slots.iter().fold(Values::default(), |values, &(field, class, raw)| values.with(field, Slot { class, raw }))
        };
        let fitting = with(&[(0, 1, 65_535), (7, 255, 0), (8, 2, 1), (19, 3, 400)]);
        assert_eq!(PackedValues::new(&fitting).map(|packed| packed.unpack()), Some(fitting));
        let four_numbers = fitting.with(1, Slot { class: 1, raw: 1 });
        for too_large in [four_numbers, with(&[(20, 1, 0)]), with(&[(0, 256, 0)]), with(&[(0, 1, 65_536)])] {
            assert!(PackedValues::new(&too_large).is_none());
        }
    }
}
