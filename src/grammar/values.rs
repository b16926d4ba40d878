//! A full or partial assignment of a scheme's fields.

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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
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

    pub fn only(self, fields: FieldSet) -> Self {
        self.without(self.known() - fields)
    }

    pub fn has(&self, field: usize) -> bool {
        self.classes[field] != UNKNOWN
    }

    pub fn known(&self) -> FieldSet {
        FieldSet((0..MAX_FIELDS).fold(0, |bits, field| bits | u32::from(self.has(field)) << field))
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
