//! The motor, cover and sensors that a selected actuator must take.

use super::duty::{DutyError, one_of};
use super::request::SelectRequest;
use crate::accessories::{self, AccessoryRequest, Refusal};
use crate::catalog::{BomOption, Catalog, Figures};
use crate::grammar::Values;
use crate::message::message;
use crate::rules::{Diagnostic, Verdict, registry};

pub struct Equipment<'c> {
    catalog: &'c Catalog,
    wanted: AccessoryRequest<'c>,
    consult: bool,
}

/// A body with its equipment.
pub struct Equipped {
    /// With its built-in options.
    pub body: Values,
    /// The codes to order beside it.
    pub accessories: Vec<String>,
    /// Says so if the motor's name goes on past the listed model.
    pub note: Option<Diagnostic>,
}

impl<'c> Equipment<'c> {
    /// `None` if nothing is asked for.
    pub fn of(catalog: &'c Catalog, request: &SelectRequest) -> Option<Self> {
        let wanted = AccessoryRequest::default()
            .with(BomOption::Motor, request.motor.as_deref())
            .with(BomOption::Cover, request.cover.as_deref())
            .with(BomOption::Sensor, request.sensor.as_deref());
        (!wanted.options.is_empty()).then_some(Self { catalog, wanted, consult: request.consult })
    }

    /// Refuses a cover or sensor that nobody makes. It is slow, and so is asked only once nothing has been found.
    pub fn validate_words(&self) -> Result<(), DutyError> {
        let mut words = self.wanted.options.iter().filter(|word| word.option != BomOption::Motor);
        words.try_for_each(|word| validate_word(self.catalog, word.option, &word.value))
    }

    pub fn validate_motor(&self) -> Result<(), DutyError> {
        match accessories::two_motors(self.catalog, &self.wanted) {
            Some([first, second]) => {
                Err(DutyError::new("motor", message!("holds two names, {first} and {second}; give one", first, second)))
            }
            None => Ok(()),
        }
    }

    /// The errors say why the body is ruled out.
    pub fn fit(&self, body: &Figures<'c>) -> Result<Equipped, Vec<Diagnostic>> {
        let kit = accessories::choose(self.catalog, body.scheme, body.values, &self.wanted);
        let kit = kit.map_err(|refusals| refusals.iter().map(|refusal| finding(refusal, body)).collect::<Vec<_>>())?;
        let loose = kit.picks.iter().filter(|pick| !pick.included).map(|pick| pick.part);
        if let Some(part) =
            loose.clone().chain([kit.body]).find(|part| !self.consult && part.verdict() != Verdict::Valid)
        {
            let message = message!("it takes {code}, which the maker must confirm", code = part.code());
            return Err(vec![registry::ACCESSORY_NOT_AVAILABLE.finding(message)]);
        }
        Ok(Equipped {
            body: kit.body.values,
            accessories: loose.map(|part| part.code()).collect(),
            note: kit.motor_tail.map(|(_, tail)| registry::MOTOR_SUFFIX_UNCHECKED.finding(tail.words())),
        })
    }
}

/// Refuses a value of an option that no body takes.
pub fn validate_word(catalog: &Catalog, option: BomOption, word: &str) -> Result<(), DutyError> {
    one_of(option.name(), word.trim(), accessories::vocabulary(catalog, option).to_vec())
}

fn finding(refusal: &Refusal<'_>, body: &Figures<'_>) -> Diagnostic {
    match refusal {
        Refusal::Unmet(wanted, _) if wanted.option == BomOption::Motor => registry::MOTOR_DOES_NOT_FIT
            .finding(message!("the catalogue lists no mount for the motor {motor} on it", motor = wanted.value)),
        Refusal::Unmet(wanted, _) => registry::ACCESSORY_NOT_AVAILABLE.finding(message!(
            "no {value} {option} is catalogued for it",
            value = wanted.value,
            option = wanted.option.words()
        )),
        Refusal::Excluded { link, .. } => registry::ACCESSORIES_CLASH.finding(link.reason(body)),
        _ => registry::ACCESSORY_NOT_AVAILABLE
            .finding(message!("it does not take these accessories together; the bill for its code says why")),
    }
}
