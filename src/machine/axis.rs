//! Works out one axis: its duty, its parts, its motor and its bills.

use super::bill;
use super::error::MachineError;
use super::motor::{self, Motor};
use super::motor_check::MotorCheck;
use super::parts::{PartSearch, Parts};
use super::profile::{cycle_time_s, profile};
use super::record::{AxisPart, CarriedAxis, MachineAxis, MachineDiagnostic, worst};
use super::request::{AxisRequest, MotorRequest, ServiceLife};
use crate::bom::{Bill, BomError, BomRequest};
use crate::catalog::{Catalog, Figures};
use crate::message::{join_and, message};
use crate::rules::{Diagnostic, Severity, registry};
use crate::sizing::units::number;
use crate::sizing::{Duty, Fitness, LoadCase, Motion, Orientation, PartKind, Sizing, above_zero};

/// Where the travels of a screw and its guide differ by more than this, one of them is longer than it need be.
const MOST_TRAVEL_DIFFERENCE_MM: f64 = 50.0;

/// An axis with all that the machine needs of it.
pub struct SizedAxis {
    pub record: MachineAxis,
    /// One for each part, and one for the motor. If a part was not found there are none.
    pub bills: Vec<Bill>,
    /// About the axis and its motor. Those about a part are in its sizing.
    pub findings: Vec<Diagnostic>,
    own_mass_kg: f64,
    /// The parts that `own_mass_kg` leaves out.
    unknown_masses: Vec<String>,
}

impl SizedAxis {
    pub fn new(
        catalog: &Catalog,
        axis: &AxisRequest,
        life: ServiceLife,
        carries: Vec<CarriedAxis>,
    ) -> Result<Self, MachineError> {
        validate(axis)?;
        let mut motor = axis.motor.clone().map(|figures| Motor::new(figures, axis.brake));
        let mut duty = with_life(with_mass(axis.duty.clone(), carries.iter().map(CarriedAxis::total_kg).sum()), life);
        if duty.support.is_some() {
            duty.motor_shaft_mm = duty.motor_shaft_mm.or(motor.as_ref().and_then(|motor| motor.shaft_mm));
        }
        let LoadCase { motion, stroke_mm, .. } = LoadCase::new(&duty)?;
        let search = PartSearch { catalog, axis, duty: &duty, stroke_mm, motor: motor.as_ref() };
        let Parts { found: mut parts, lacking } = search.run()?;

        let mut bills = if lacking.is_empty() { bill::bills(catalog, axis, &duty, &mut parts)? } else { Vec::new() };
        match parts.iter().find_map(|part| supplied_motor(catalog, part, axis)) {
            Some(supplied) => motor = Some(supplied),
            None => bills
                .extend(motor.iter().filter(|_| lacking.is_empty()).map(|motor| bill::of_motor(catalog, motor, axis))),
        }

        let mut sized = Self::of_parts(axis, duty, &motion, parts, motor.as_ref(), bills);
        sized.record.carries = carries;
        if !lacking.is_empty() {
            // What follows from the lack, such as a motor that is not sized, would only distract from it.
            let record = &mut sized.record;
            (record.fitness, record.life_km, record.life_years) = (Fitness::Fails, None, None);
            sized.findings = lacking;
        }
        Ok(sized)
    }

    pub fn of_parts(
        axis: &AxisRequest,
        duty: Duty,
        motion: &Motion,
        mut parts: Vec<AxisPart>,
        motor: Option<&Motor>,
        bills: Vec<Bill>,
    ) -> Self {
        let load = parts.iter().find_map(|part| part.sizing.motor.as_ref());
        let profile = profile(motion, &duty, load, motor.and_then(|motor| motor.figures.rotor_inertia_kg_m2));
        let check = motor.map(|motor| MotorCheck::new(motor, load, &profile));
        let mut findings: Vec<_> = check.iter().flat_map(|check| check.findings.clone()).collect();
        if duty.orientation == Some(Orientation::Vertical) && load.is_some() && !axis.brake {
            let message = message!("a vertical axis needs a holding brake, or its load drops when the power goes off");
            let help = message!("order the motor with a brake, and give the axis `brake: true` in a machine file");
            findings.push(registry::BRAKE_NEEDED.finding(message).with_help(help));
        }
        findings.extend(compare_travels(&parts));
        if check.is_some() {
            // `size` knows only the power of a supplied motor, and what it says of that is now settled or said better.
            let settled = [registry::MOTOR_NOT_RATED.id, registry::MOTOR_POWER_EXCEEDED.id];
            for part in &mut parts {
                part.sizing.diagnostics.retain(|finding| !settled.contains(&&*finding.rule));
            }
        }

        let of_parts = worst(parts.iter().map(|part| part.sizing.fitness));
        let lacks_an_accessory = of_parts == Fitness::Meets && bills.iter().any(Bill::is_refused);
        let others = [check.as_ref().map(|check| check.fitness), lacks_an_accessory.then_some(Fitness::Fails)];
        let least = |figure: fn(&AxisPart) -> Option<f64>| {
            parts.iter().map(figure).collect::<Option<Vec<_>>>()?.into_iter().reduce(f64::min)
        };
        let (own_mass_kg, unknown_masses) = own_mass(axis, &parts, motor);
        let record = MachineAxis {
            name: axis.name.clone(),
            fitness: worst(others.into_iter().flatten().chain([of_parts])),
            quantity: axis.quantity.unwrap_or(1),
            mass_kg: motion.greatest_mass_kg(),
            carries: Vec::new(),
            cycle_time_s: cycle_time_s(&profile),
            travel_mm: least(AxisPart::travel_mm),
            life_km: least(|part| part.sizing.life_km),
            life_years: least(|part| part.sizing.life_years),
            parts,
            motor: check,
            profile,
            duty,
        };
        Self { record, bills, findings, own_mass_kg, unknown_masses }
    }

    pub fn as_carried(&self) -> CarriedAxis {
        let record = &self.record;
        let load_kg = record.mass_kg - record.carries.iter().map(CarriedAxis::total_kg).sum::<f64>();
        CarriedAxis { name: record.name.clone(), quantity: record.quantity, own_mass_kg: self.own_mass_kg, load_kg }
    }

    /// For an axis that another carries.
    pub fn warn_of_unknown_masses(&mut self) {
        if !self.unknown_masses.is_empty() {
            let message = message!(
                "the mass of {parts} is not known, so the axis that carries this one is sized without it",
                parts = join_and(&self.unknown_masses)
            );
            let help = message!("give `mass` under `motor`, or the mass of this whole axis as `own_mass`");
            self.findings.push(registry::MASS_NOT_KNOWN.finding(message).with_help(help));
        }
    }

    /// Its own findings, and the errors and warnings of its parts and bills. Each is there once.
    pub fn diagnostics(&self) -> Vec<MachineDiagnostic> {
        let of_parts = self.record.parts.iter().flat_map(|part| {
            let Sizing { diagnostics, .. } = &part.sizing;
            diagnostics.iter().map(move |finding| (finding, Some(&part.code)))
        });
        let of_bills =
            self.bills.iter().flat_map(|bill| &bill.diagnostics).map(|it| (&it.diagnostic, it.input.as_ref()));
        // A screw's supports are often its weakest part, so the note that they were left out is not to be missed.
        let matters = |(finding, _): &(&Diagnostic, _)| {
            finding.severity < Severity::Note || *finding.rule == *registry::SUPPORTS_NOT_INCLUDED.id
        };
        let mut all = Vec::<MachineDiagnostic>::new();
        for (finding, input) in
            of_parts.chain(of_bills).filter(matters).chain(self.findings.iter().map(|it| (it, None)))
        {
            if all.iter().all(|known| known.diagnostic.message != finding.message) {
                let (diagnostic, axis) = (finding.clone(), self.record.name.clone());
                all.push(MachineDiagnostic { diagnostic, axis, input: input.cloned() });
            }
        }
        all.sort_by_key(|found| (found.input.is_none(), found.input.clone(), found.diagnostic.severity));
        all
    }
}

fn validate(axis: &AxisRequest) -> Result<(), MachineError> {
    above_zero("own_mass", axis.own_mass_kg)?;
    if axis.quantity.is_some_and(|quantity| !(1..=BomRequest::MAX_QUANTITY).contains(&quantity)) {
        return Err(BomError::Quantity.into());
    }
    axis.motor.as_ref().map_or(Ok(()), motor::validate)
}

/// The duty with the mass of the axes that it carries, in every step. An axis may carry those and nothing else.
fn with_mass(mut duty: Duty, carried_kg: f64) -> Duty {
    let steps = duty.cycle.as_deref_mut().unwrap_or_default();
    if carried_kg > 0.0 && steps.iter().all(|step| step.mass_kg.is_none()) {
        duty.mass_kg.get_or_insert(0.0);
    }
    let masses = steps.iter_mut().map(|step| &mut step.mass_kg).chain([&mut duty.mass_kg]).flatten();
    // A negative mass stays as it is, to be refused.
    masses.filter(|mass_kg| **mass_kg >= 0.0).for_each(|mass_kg| *mass_kg += carried_kg);
    duty
}

/// The duty with the machine's life and shifts, where it has none of its own.
pub fn with_life(mut duty: Duty, life: ServiceLife) -> Duty {
    if duty.life_km.or(duty.life_h).or(duty.life_years).is_none() {
        (duty.life_km, duty.life_h, duty.life_years) = (life.km, life.hours, life.years);
    }
    duty.hours_per_day = duty.hours_per_day.or(life.hours_per_day);
    duty.days_per_year = duty.days_per_year.or(life.days_per_year);
    if duty.cycle.is_none() && duty.cycles_per_min.is_none() {
        // A round trip that states no pause repeats at once, as a cycle does.
        duty.dwell_s.get_or_insert(0.0);
    }
    duty
}

/// The motor that an actuator's code orders, with any figures that the file gives for it.
fn supplied_motor(catalog: &Catalog, part: &AxisPart, axis: &AxisRequest) -> Option<Motor> {
    let check = catalog.of_maker(part.maker.as_deref()?).check(&part.code);
    let scheme = check.fields.scheme.filter(|_| part.kind == Some(PartKind::Actuator))?;
    let (_, names) = scheme.roles.iter().find(|role| role.supplies_motor())?.option.as_ref()?;
    let (figures, given) = (Figures::new(scheme, check.fields.values), axis.motor.clone().unwrap_or_default());
    let model = figures.get(names)?.members().first()?.to_string();
    let mass_kg = given.mass_kg.or_else(|| figures.number("motor_mass_kg"));
    let mut motor =
        Motor::new(MotorRequest { model: given.model.clone().or(Some(model)), mass_kg, ..given }, axis.brake);
    if axis.brake && axis.motor_to_mount().is_some() {
        let message =
            message!("{code} orders the motor too, and `brake: true` does not add a brake to it", code = part.code);
        let help =
            message!("give the code of the actuator with a braked motor as `code`, and leave the motor's model out");
        motor.findings.push(registry::BRAKE_NEEDED.finding(message).with_help(help));
    }
    Some(motor)
}

/// The mass of the parts and the motor, and the names of those whose mass is not known.
fn own_mass(axis: &AxisRequest, parts: &[AxisPart], motor: Option<&Motor>) -> (f64, Vec<String>) {
    if let Some(given_kg) = axis.own_mass_kg {
        return (given_kg, Vec::new());
    }
    let mut pieces = Vec::new();
    for part in parts {
        pieces.push((part.code.clone(), part.quantity, part.sizing.mass_kg));
        pieces.extend(part.sizing.drive.iter().map(|piece| (piece.code.clone(), piece.quantity, piece.mass_kg)));
    }
    if motor.is_some() || parts.iter().any(|part| part.kind != Some(PartKind::Guide)) {
        pieces.push((message!("the motor"), 1, motor.and_then(|motor| motor.figures.mass_kg)));
    }
    let known_kg = pieces.iter().filter_map(|(_, count, mass_kg)| Some(f64::from(*count) * (*mass_kg)?)).sum();
    (known_kg, pieces.into_iter().filter(|(.., mass_kg)| mass_kg.is_none()).map(|(name, ..)| name).collect())
}

fn compare_travels(parts: &[AxisPart]) -> Option<Diagnostic> {
    let [one, other] = parts else { return None };
    let (one_mm, other_mm) = (one.travel_mm()?, other.travel_mm()?);
    ((one_mm - other_mm).abs() > MOST_TRAVEL_DIFFERENCE_MM).then(|| {
        registry::TRAVELS_DIFFER.finding(message!(
            "{one} travels {one_travel} mm and {other} travels {other_travel} mm, so the end stops must suit the shorter",
            one = one.code,
            one_travel = number(one_mm, 4),
            other = other.code,
            other_travel = number(other_mm, 4)
        ))
    })
}
