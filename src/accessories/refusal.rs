//! Why a body cannot have what is asked for.

use super::{OptionValue, Part, Pick};
use crate::catalog::{BomOption, Link, Role};

pub enum Refusal<'c> {
    /// No part answers the option. The role is `None` if the body has none for it.
    Unmet(OptionValue, Option<&'c Role>),
    /// The body's code already orders something else for the option.
    Taken { choice: OptionValue, has: String },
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
        matches!(self, Self::Unmet(choice, _) | Self::Taken { choice, .. } if choice.option == option)
    }
}
