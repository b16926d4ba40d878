//! What a bill for one body can be asked to have.

use serde::Serialize;

use super::request::body_of;
use crate::accessories::{self, AccessoryRequest, Part, Refusal};
use crate::catalog::{BomOption, Catalog, Role, RoleKind};
use crate::language::translate_catalog;

/// An extra with more codes than this has a free length or bore, and a list of them would help nobody.
const MOST_CODES: usize = 64;

/// The values that each key of a [`BomRequest`](super::BomRequest) can have for one body. Each works on its own; two
/// together may still be refused. For a code that cannot be on a bill, everything is empty.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct BomChoices {
    /// The canonical code, if it can be on a bill.
    pub code: Option<String>,
    /// For `sensor`.
    pub sensors: Vec<BomChoice>,
    /// For `cover`.
    pub covers: Vec<BomChoice>,
    /// For `motor`. A small `x` in a name stands for any one character.
    pub motors: Vec<BomChoice>,
    /// For `support`.
    pub supports: Vec<BomChoice>,
    /// Whether `motor_shaft_mm` chooses a part. A screw needs `support` as well.
    pub motor_shaft: bool,
    /// For `with`.
    pub extras: Vec<BomChoice>,
    /// Whether `split` works.
    pub split: bool,
    /// Whether `assembled` works, once an accessory is chosen.
    pub assembled: bool,
}

/// One value to offer.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct BomChoice {
    /// What to put in the request.
    pub value: String,
    /// In plain words.
    pub meaning: String,
    /// For an extra that several parts can be: their codes, one of which goes in the request in place of `value`.
    pub codes: Vec<String>,
}

impl Catalog {
    /// Says which accessories a bill for this body can have.
    ///
    /// ```
    /// let choices = partcode::Catalog::builtin().bom_choices("TCH06030H10K00");
    /// assert_eq!(choices.covers.iter().map(|cover| &cover.value).collect::<Vec<_>>(), ["top"]);
    /// assert!(choices.supports.is_empty());
    /// ```
    pub fn bom_choices(&self, code: &str) -> BomChoices {
        let check = self.check(code);
        let Some(body) = body_of(&check) else { return BomChoices::default() };
        let offered = |option| {
            let offers = accessories::offers(self, body, &AccessoryRequest::default(), option).into_iter();
            let choices = offers.map(|offer| BomChoice {
                meaning: offer.meaning.unwrap_or_else(|| translate_catalog(&offer.value).to_owned()),
                value: offer.value,
                codes: Vec::new(),
            });
            choices.collect()
        };
        let roles = &body.scheme.roles;
        let takes_coupling = |role: &Role| {
            let has_parts =
                || !accessories::offers(self, body, &AccessoryRequest::default(), BomOption::MotorShaft).is_empty();
            role.answers(BomOption::MotorShaft) && (role.through.is_some() || has_parts())
        };
        BomChoices {
            code: check.code,
            sensors: offered(BomOption::Sensor),
            covers: offered(BomOption::Cover),
            motors: offered(BomOption::Motor),
            supports: offered(BomOption::Support),
            motor_shaft: roles.iter().any(takes_coupling),
            extras: extras(self, body),
            split: accessories::pieces(self, body).is_ok(),
            assembled: roles.iter().any(|role| role.kind == RoleKind::Assembly),
        }
    }
}

/// The roles that are filled only on request.
pub(super) fn extras<'c>(catalog: &'c Catalog, body: Part<'c>) -> Vec<BomChoice> {
    let (scheme, roles) = (body.scheme, &body.scheme.roles);
    let comes_by_itself = |role: &Role| {
        roles.iter().flat_map(|other| &other.needs).any(|need| need.role == role.name)
            || scheme.fits_in(&role.name).any(|fit| fit.included)
            || role.kind == RoleKind::Supplied
    };
    let extra = |role: &Role| {
        let wanted = AccessoryRequest { roles: vec![role.name.clone()], ..AccessoryRequest::default() };
        let codes = match accessories::choose(catalog, scheme, body.values, &wanted).err().as_deref() {
            None => Vec::new(),
            Some([Refusal::Undecided(_, parts)]) if parts.len() <= MOST_CODES => parts.iter().map(Part::code).collect(),
            Some(_) => return None,
        };
        Some(BomChoice { value: role.name.clone(), meaning: role.words(), codes })
    };
    let on_request = roles.iter().filter(|role| role.is_added() && role.option.is_none() && !comes_by_itself(role));
    on_request.filter_map(extra).collect()
}
