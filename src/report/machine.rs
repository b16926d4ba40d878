//! A machine, for a person: the answer, a line for each axis and each motor, the findings, and the bill.

use anstyle::AnsiColor;

use super::finding::Finding;
use super::sizing::{LONGEST_LIFE_KM, LONGEST_LIFE_YEARS, life};
use super::{Look, Report, Table, escaped};
use crate::machine::{AxisPart, Machine, MachineAxis, MotorCheck};
use crate::message::message;
use crate::rules::{Severity, join_and};
use crate::sizing::units::number;
use crate::sizing::{Criterion, Fitness};

impl Report for Machine {
    fn write_human(&self, out: &mut String, look: Look) {
        let colour = match self.fitness {
            Fitness::Meets => AnsiColor::Green,
            Fitness::Fails => AnsiColor::Red,
            Fitness::NotSized => AnsiColor::Yellow,
        };
        out.extend(self.name.iter().map(|name| format!("{}: ", look.bold(escaped(name)))));
        out.push_str(&format!("{}\n", look.paint(colour.on_default().bold(), escaped(&self.answer()))));
        for table in [self.axis_table(), self.motor_table()].into_iter().filter(|table| !table.is_empty()) {
            out.push('\n');
            table.write(out, 0, look);
        }
        let reasons: Vec<_> = self.axes.iter().flat_map(reasons).collect();
        write_lines(out, &reasons);
        if !self.diagnostics.is_empty() {
            out.push('\n');
            self.write_findings(out, look);
        }
        if self.bill.is_refused() {
            return write_lines(out, &[message!("There is no bill until every part can be ordered.")]);
        }
        out.push('\n');
        self.bill_table().write(out, 0, look);
        write_lines(out, &self.bill_notes());
    }
}

fn write_lines(out: &mut String, lines: &[String]) {
    out.extend((!lines.is_empty()).then_some('\n'));
    out.extend(lines.iter().map(|line| format!("{}\n", escaped(line))));
}

fn reasons(axis: &MachineAxis) -> impl Iterator<Item = String> {
    axis.parts.iter().filter_map(move |part| Some(format!("{}: {}", axis.name, part.reason.as_ref()?)))
}

impl Machine {
    /// What the reader has to decide, in a few words.
    pub(crate) fn answer(&self) -> String {
        let names: Vec<_> =
            self.axes.iter().filter(|axis| axis.fitness == self.fitness).map(|axis| &axis.name).collect();
        let (count, names) = (names.len(), join_and(&names));
        match (self.fitness, count) {
            (Fitness::Meets, 1) => message!("axis {names} meets its duty", names),
            (Fitness::Meets, _) => message!("all {count} axes meet their duty", count),
            (Fitness::Fails, 1) => message!("axis {names} fails", names),
            (Fitness::Fails, _) => message!("axes {names} fail", names),
            (Fitness::NotSized, 1) => message!("axis {names} is not fully sized", names),
            (Fitness::NotSized, _) => message!("axes {names} are not fully sized", names),
        }
    }

    pub(crate) fn write_findings(&self, out: &mut String, look: Look) {
        for findings in self.diagnostics.chunk_by(|one, other| (&one.axis, &one.input) == (&other.axis, &other.input)) {
            let code = findings[0].input.as_ref().map(|code| format!(", {code}")).unwrap_or_default();
            out.push_str(&format!("{}:\n", look.bold(escaped(&format!("{}{code}", findings[0].axis)))));
            for found in findings {
                Finding::plain(&found.diagnostic.severity.to_string(), &found.diagnostic).write(out, look);
            }
        }
    }

    /// A row for each part. The figures of the axis stand in its first.
    pub(super) fn axis_table(&self) -> Table {
        let heading = ["Axis", "Result", "Moves kg", "Cycle s", "Part", "Travel mm", "Life", "Limited by", "Safety"];
        let mut table = Table::with_heading(&heading);
        for axis in &self.axes {
            let name = counted(axis.quantity, &axis.name);
            let mut start = [name, result(axis.fitness), number(axis.mass_kg, 3), number(axis.cycle_time_s, 3)];
            if axis.parts.is_empty() {
                table.add(&start);
            }
            for part in &axis.parts {
                table.add(&std::mem::take(&mut start).into_iter().chain(part_cells(part)).collect::<Vec<_>>());
            }
        }
        table
    }

    /// What each motor must give, and how much it has. An axis without a motor shows what one would need.
    pub(super) fn motor_table(&self) -> Table {
        let mut table =
            Table::with_heading(&["Axis", "Motor", "Result", "rpm", "Peak N·m", "Rms N·m", "Inertia ratio"]);
        for axis in &self.axes {
            let cells = match (&axis.motor, axis.parts.iter().find_map(|part| part.sizing.motor.as_ref())) {
                (Some(motor), _) => motor_cells(motor),
                (None, Some(load)) => {
                    let figures =
                        [number(load.speed_rpm, 4), number(load.peak_torque_n_m, 3), number(load.rms_torque_n_m, 3)];
                    [message!("none given"), message!("not checked")].into_iter().chain(figures).collect()
                }
                (None, None) => continue,
            };
            table.add(&[vec![axis.name.clone()], cells].concat());
        }
        table
    }

    fn bill_table(&self) -> Table {
        let mut table = Table::with_heading(&["Order", "Qty", "For", "Part"]);
        for line in self.bill.lines.iter().filter(|line| !line.included) {
            let axes: Vec<_> = line.axes.iter().map(|share| share.axis.as_str()).collect();
            table.add(&[&line.code, &line.quantity.to_string(), &axes.join(", "), &line.description]);
        }
        table
    }

    /// The bill's total, and each of its notes once, after the axes that it is about. Its warnings are among the
    /// machine's findings.
    pub(super) fn bill_notes(&self) -> Vec<String> {
        let mut notes = Vec::<(&str, Vec<&str>)>::new();
        for found in self.bill.diagnostics.iter().filter(|found| found.diagnostic.severity == Severity::Note) {
            let (message, axis) = (found.diagnostic.message.as_str(), found.axis.as_deref().unwrap_or_default());
            match notes.iter_mut().find(|(known, _)| *known == message) {
                Some((_, axes)) => axes.extend((!axes.contains(&axis)).then_some(axis)),
                None => notes.push((message, vec![axis])),
            }
        }
        let worded = |(message, axes): (&str, Vec<&str>)| match axes.join(", ") {
            axes if axes.is_empty() || self.axes.len() == 1 => message.to_owned(),
            axes => format!("{axes}: {message}"),
        };
        self.bill.total_in_words().into_iter().chain(notes.into_iter().map(worded)).collect()
    }
}

pub(super) fn result(fitness: Fitness) -> String {
    match fitness {
        Fitness::Meets => message!("meets"),
        Fitness::Fails => message!("FAILS"),
        Fitness::NotSized => message!("not sized"),
    }
}

pub(super) fn counted(quantity: u32, name: &str) -> String {
    if quantity > 1 { format!("{quantity} × {name}") } else { name.to_owned() }
}

fn part_cells(part: &AxisPart) -> [String; 5] {
    let sizing = &part.sizing;
    let in_years =
        sizing.life_years.map(|years| message!("{life} years", life = life(sizing, years, LONGEST_LIFE_YEARS)));
    let in_km = sizing.life_km.map(|km| message!("{life} km", life = life(sizing, km, LONGEST_LIFE_KM)));
    let cells = [
        Some(counted(part.quantity, &part.code)),
        part.travel_mm().map(|travel_mm| number(travel_mm, 4)),
        in_years.or(in_km),
        sizing.limited_by.map(str::to_owned),
        sizing.static_safety.map(|safety| number(safety, 3)),
    ];
    cells.map(Option::unwrap_or_default)
}

fn motor_cells(motor: &MotorCheck) -> Vec<String> {
    let name = match &motor.model {
        Some(model) if motor.is_second_hand => message!("{model} (second-hand figures)", model),
        Some(model) => model.clone(),
        None => message!("as given"),
    };
    let cell = |(figure, criterion, digits): (Option<f64>, Criterion, i32)| {
        let needed = number(figure?, digits);
        Some(match motor.limits.iter().find(|limit| limit.name == criterion) {
            Some(limit) => message!("{needed} of {available}", needed, available = number(limit.available, digits)),
            None => needed,
        })
    };
    let figures = [
        (motor.speed_rpm, Criterion::MotorSpeed, 4),
        (motor.peak_torque_n_m, Criterion::PeakTorque, 3),
        (motor.rms_torque_n_m, Criterion::RmsTorque, 3),
        (motor.inertia_ratio, Criterion::InertiaRatio, 3),
    ];
    [name, result(motor.fitness)].into_iter().chain(figures.map(cell).map(Option::unwrap_or_default)).collect()
}
