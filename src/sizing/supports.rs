//! The support units and the coupling that a bare screw is sized with. They are the ones that its bill would have.

use serde::Serialize;

use super::duty::{Duty, EndFixing};
use crate::accessories::{self, AccessoryRequest, Part, Pick};
use crate::catalog::{BomOption, Catalog, Figures};
use crate::message::message;
use crate::rules::{Diagnostic, registry};

/// The rating by which the unit that takes the screw's thrust is known.
pub const SUPPORT_RATING: &str = "support_dynamic_load_n";

/// A support unit or a coupling of a screw.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct DrivePart {
    /// Its role, as in a bill, such as `support-fixed` or `coupling`.
    pub role: String,
    /// Its order code.
    pub code: String,
    /// How many the screw takes with its end fixing.
    pub quantity: u32,
    /// The mass of one, where it is printed.
    pub mass_kg: Option<f64>,
}

pub struct Supports<'c> {
    /// The unit that takes the thrust, if any of them is rated for it.
    pub fixed: Option<Part<'c>>,
    pub coupling: Option<Part<'c>>,
    /// The motor's shaft that chose the coupling, if the duty gave none.
    pub assumed_shaft_mm: Option<f64>,
    pub parts: Vec<DrivePart>,
    pub findings: Vec<Diagnostic>,
}

impl<'c> Supports<'c> {
    /// `None` if the duty names no supports. If none fit the screw, the findings have an error.
    pub fn of(catalog: &'c Catalog, screw: &Figures<'c>, duty: &Duty) -> Option<Self> {
        let series = duty.support.as_deref()?;
        let choose = |request: &AccessoryRequest<'c>| accessories::choose(catalog, screw.scheme, screw.values, request);
        let mut supports =
            Self { fixed: None, coupling: None, assumed_shaft_mm: None, parts: Vec::new(), findings: Vec::new() };

        let request = AccessoryRequest::default().with(BomOption::Support, Some(series));
        let Ok(kit) = choose(&request) else {
            let message = message!("no {series} support units are catalogued for this screw", series = series.trim());
            supports.findings.push(registry::ACCESSORY_NOT_AVAILABLE.finding(message));
            return Some(supports);
        };
        for pick in kit.picks.iter().filter(|pick| pick.role.answers(BomOption::Support)) {
            let is_fixed = pick.part.get(SUPPORT_RATING).is_some();
            supports.fixed = supports.fixed.or(is_fixed.then_some(pick.part));
            supports.add(pick, quantity(duty.end_fixing, is_fixed));
        }

        let drive_end_mm = supports.fixed.and_then(|unit| unit.figures().number("drive_end_diameter_mm"));
        let Some(shaft_mm) = duty.motor_shaft_mm.or(drive_end_mm) else { return Some(supports) };
        let picks = choose(&request.with(BomOption::MotorShaft, Some(&shaft_mm.to_string()))).map(|kit| kit.picks);
        match picks.iter().flatten().find(|pick| pick.role.answers(BomOption::MotorShaft)) {
            Some(pick) => {
                supports.coupling = Some(pick.part);
                supports.assumed_shaft_mm = duty.motor_shaft_mm.is_none().then_some(shaft_mm);
                supports.add(pick, 1);
            }
            None if duty.motor_shaft_mm.is_some() => {
                let message = message!("no coupling joins this screw to a motor shaft of {shaft} mm", shaft = shaft_mm);
                supports.findings.push(registry::ACCESSORY_NOT_AVAILABLE.finding(message));
            }
            None => {
                let message = message!("no coupling is sized, because the motor's shaft is not given");
                supports.findings.push(registry::SUPPORTS_NOT_INCLUDED.finding(message));
            }
        }
        Some(supports)
    }

    fn add(&mut self, pick: &Pick<'c>, quantity: u32) {
        let mass_kg = pick.part.figures().number("mass_kg");
        let part = DrivePart { role: pick.role.name.clone(), code: pick.part.code(), quantity, mass_kg };
        self.parts.extend((quantity > 0).then_some(part));
    }
}

/// How many units of the fixed or of the free kind an end fixing takes.
fn quantity(fixing: Option<EndFixing>, is_fixed: bool) -> u32 {
    match (fixing, is_fixed) {
        (Some(EndFixing::FixedFixed), true) => 2,
        (Some(EndFixing::FixedFixed | EndFixing::FixedFree), false) => 0,
        _ => 1,
    }
}
