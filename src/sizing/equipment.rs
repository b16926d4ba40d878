//! The motor, cover and sensors that a selected actuator must take.

use super::bodies::one_of;
use super::{DutyError, SelectRequest};
use crate::accessories::motor::Tail;
use crate::accessories::{self, AccessoryRequest, Refusal};
use crate::catalog::{BomOption, Catalog, Figures};
use crate::grammar::Values;
use crate::rules::Verdict;

pub const MOTOR_DOES_NOT_FIT: &str = "motor-does-not-fit";
pub const ACCESSORIES_CLASH: &str = "accessories-clash";
const NOT_AVAILABLE: &str = "accessory-not-available";

pub struct Equipment<'c> {
    catalog: &'c Catalog,
    wishes: AccessoryRequest<'c>,
    consult: bool,
}

pub struct Fitted {
    /// With its built-in options.
    pub body: Values,
    /// The codes to order beside it.
    pub accessories: Vec<String>,
    pub motor_tail: Option<Tail>,
}

/// A rule's id, and why the body is ruled out.
pub type Lack = (&'static str, String);

impl<'c> Equipment<'c> {
    /// `None` if nothing is asked for.
    pub fn of(catalog: &'c Catalog, request: &SelectRequest) -> Option<Self> {
        let wishes = AccessoryRequest::default()
            .with(BomOption::Motor, request.motor.as_deref())
            .with(BomOption::Cover, request.cover.as_deref())
            .with(BomOption::Sensor, request.sensor.as_deref());
        (!wishes.options.is_empty()).then_some(Self { catalog, wishes, consult: request.consult })
    }

    /// Refuses a cover or sensor that nobody makes. It is slow, and so is asked only once nothing has been found.
    pub fn validate_words(&self) -> Result<(), DutyError> {
        let mut words = self.wishes.options.iter().filter(|wish| wish.option != BomOption::Motor);
        words.try_for_each(|wish| {
            one_of(wish.option.name(), &wish.value, accessories::vocabulary(self.catalog, wish.option).to_vec())
        })
    }

    pub fn validate_motor(&self) -> Result<(), DutyError> {
        match accessories::two_motors(self.catalog, &self.wishes) {
            Some([first, second]) => {
                Err(DutyError::new("motor", format!("holds two names, {first} and {second}; give one")))
            }
            None => Ok(()),
        }
    }

    pub fn fit(&self, body: &Figures<'c>) -> Result<Fitted, Vec<Lack>> {
        let outfit = accessories::choose(self.catalog, body.scheme, body.values, &self.wishes);
        let outfit = outfit.map_err(|refusals| refusals.iter().map(|it| lack(it, body)).collect::<Vec<_>>())?;
        let loose = outfit.picks.iter().filter(|pick| !pick.included).map(|pick| pick.part);
        let mut parts = loose.clone().chain([outfit.body]);
        match parts.find(|part| !self.consult && part.verdict() != Verdict::Valid) {
            Some(part) => Err(vec![(NOT_AVAILABLE, format!("it takes {}, which the maker must confirm", part.code()))]),
            None => Ok(Fitted {
                body: outfit.body.values,
                accessories: loose.map(|part| part.code()).collect(),
                motor_tail: outfit.motor_tail.map(|(_, tail)| tail),
            }),
        }
    }
}

fn lack(refusal: &Refusal<'_>, body: &Figures<'_>) -> Lack {
    match refusal {
        Refusal::Unmet(wish, _) if wish.option == BomOption::Motor => {
            (MOTOR_DOES_NOT_FIT, format!("the catalogue lists no mount for the {wish} on it"))
        }
        Refusal::Unmet(wish, _) => {
            (NOT_AVAILABLE, format!("no {} {} is catalogued for it", wish.value, wish.option.name()))
        }
        Refusal::Excluded { link, .. } => (ACCESSORIES_CLASH, link.reason(body)),
        _ => (NOT_AVAILABLE, "it does not take these accessories together; `partcode bom` says why".to_owned()),
    }
}
