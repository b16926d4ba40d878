//! Answers `machine`: sizes the axes from the tool outwards, and adds up their bills.

use std::collections::BTreeMap;

use super::axis::{SizedAxis, with_life};
use super::bill;
use super::error::MachineError;
use super::parts::sized_part;
use super::record::{Machine, worst};
use super::request::{AxisRequest, MachineRequest, ServiceLife};
use super::stack::Stack;
use crate::bom::{Bill, BillDiagnostic, Totals};
use crate::budget;
use crate::catalog::Catalog;
use crate::message::message;
use crate::partlist::Location;
use crate::rules::registry;
use crate::sizing::{Duty, DutyError, Fitness, LoadCase};

const MOST_AXES: usize = 64;

/// In the cycles of all axes together.
const MOST_STEPS: usize = 5000;

impl Catalog {
    /// Sizes or selects every axis of a machine, checks its motors, and lists what to order.
    ///
    /// An axis that fails is an answer too: see [`Machine::fitness`].
    ///
    /// ```
    /// use partcode::{Catalog, Fitness, MachineRequest};
    ///
    /// let file = "
    /// format: 1
    /// axes:
    ///   - { name: Y, select: actuator, mass: 4, stroke: 200, speed: 300 }
    ///   - { name: X, code: MCM08060H20K00, carries: Y, stroke: 600, speed: 800, offset_up: 80 }";
    /// let machine = Catalog::builtin().machine(&MachineRequest::from_bytes("table.yaml", file.as_bytes())?)?;
    /// assert_eq!((machine.fitness, machine.bill.lines.len()), (Fitness::Meets, 2));
    /// assert!(machine.axes[1].mass_kg > 4.0);
    /// # Ok::<(), partcode::MachineError>(())
    /// ```
    pub fn machine(&self, request: &MachineRequest) -> Result<Machine, MachineError> {
        let axes = size_axes(self, request).map_err(|fault| match &request.file {
            Some(file) => fault.found_in(file),
            None => fault,
        })?;
        let location = |index: usize| {
            let position = request.file.as_ref()?.position(&["axes".into(), index.to_string().into()])?;
            Some(Location::Text { line: position.line, column: position.column })
        };
        Ok(joined(request.name.clone(), axes, location))
    }
}

/// The sizing of one code as a machine of one axis, which is how its report shows it.
pub fn of_one_part(catalog: &Catalog, code: &str, duty: &Duty) -> Result<Machine, DutyError> {
    let mut parts = vec![sized_part(catalog, code, duty)?];
    let axis = AxisRequest { name: parts[0].code.clone(), ..AxisRequest::default() };
    // The sizing has refused every option that a bill would, so only a blank code is left to have no bill.
    let bills = bill::bills(catalog, &axis, duty, &mut parts).unwrap_or_default();
    let motion = parts[0].sizing.motion.clone();
    Ok(joined(None, vec![SizedAxis::of_parts(&axis, duty.clone(), &motion, parts, None, bills)], |_| None))
}

/// The axes in the order of the file.
fn size_axes(catalog: &Catalog, request: &MachineRequest) -> Result<Vec<SizedAxis>, MachineError> {
    let life = request.life.unwrap_or_default();
    validate_size(&request.axes)?;
    validate_life(life)?;
    let (stack, mut sized) = (Stack::of(&request.axes)?, BTreeMap::<usize, SizedAxis>::new());
    for &index in &stack.order {
        budget::check().map_err(|spent| MachineError::new(spent.to_string()))?;
        let (axis, carries) = (&request.axes[index], stack.riders[index].iter().map(|rider| sized[rider].as_carried()));
        let done = SizedAxis::new(catalog, axis, life, carries.collect());
        let mut done = done.map_err(|fault| fault.in_axis(index, &axis.name))?;
        if stack.is_carried(index) {
            done.warn_of_unknown_masses();
        }
        sized.insert(index, done);
    }
    Ok(sized.into_values().collect())
}

fn validate_size(axes: &[AxisRequest]) -> Result<(), MachineError> {
    let steps: usize = axes.iter().filter_map(|axis| axis.duty.cycle.as_ref()).map(Vec::len).sum();
    let message = if axes.is_empty() {
        message!("the machine has no axis")
    } else if axes.len() > MOST_AXES {
        message!("a machine may have {most} axes at most, and this has {count}", most = MOST_AXES, count = axes.len())
    } else if steps > MOST_STEPS {
        message!(
            "the cycles of a machine may have {most} steps in all, and these have {steps}",
            most = MOST_STEPS,
            steps
        )
    } else {
        return Ok(());
    };
    Err(MachineError::new(message).under("axes"))
}

/// The life is tried on a sound duty, so that its faults are reported at its own line and not at an axis.
fn validate_life(life: ServiceLife) -> Result<(), MachineError> {
    LoadCase::new(&with_life(Duty::new(1.0, 1.0, 1.0), life)).map(drop).map_err(|fault| {
        let name = if fault.name == "life" { "km" } else { fault.name.trim_start_matches("life_") };
        MachineError::from(DutyError { name, ..fault }).under("life")
    })
}

fn joined(name: Option<String>, axes: Vec<SizedAxis>, location: impl Fn(usize) -> Option<Location>) -> Machine {
    let (mut totals, mut diagnostics, mut records) = (Totals::new(1), Vec::new(), Vec::new());
    for (index, axis) in axes.into_iter().enumerate() {
        diagnostics.extend(axis.diagnostics());
        let SizedAxis { record, mut bills, findings, .. } = axis;
        if bills.is_empty() {
            bills.push(Bill {
                diagnostics: findings.into_iter().map(BillDiagnostic::from).collect(),
                ..Bill::default()
            });
        }
        // The bill goes on to a buyer, who does not see the calculation.
        let caveat = match record.fitness {
            Fitness::Meets => None,
            Fitness::Fails => Some(message!("axis {name} fails its duty", name = record.name)),
            Fitness::NotSized => Some(message!("axis {name} is not known to meet its duty", name = record.name)),
        };
        let location = location(index).unwrap_or(Location::Request { request: index + 1 });
        for mut bill in bills {
            bill.lines.iter_mut().for_each(|line| line.caveats.extend(caveat.clone()));
            totals.add(Some(&record.name), &location, bill);
        }
        records.push(record);
    }
    let mut bill = totals.finish();
    // Each axis has already said what it lacks.
    bill.diagnostics.retain(|found| found.axis.is_some() || *found.diagnostic.rule != *registry::NOT_ON_BILL.id);
    Machine { name, fitness: worst(records.iter().map(|axis| axis.fitness)), axes: records, bill, diagnostics }
}
