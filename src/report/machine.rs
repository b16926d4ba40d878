//! A machine, for a person: the answer, the findings, a line for each axis and each motor, and the bill.

use super::finding::Finding;
use super::sizing::{LONGEST_LIFE_KM, LONGEST_LIFE_YEARS, colour_of, life};
use super::text::{counted, distinct, grouped};
use super::{Look, Report, Table, escaped, words};
use crate::machine::{AxisPart, Machine, MachineAxis, MotorCheck};
use crate::message::{join_and, join_list, labelled, message, phrase, translate};
use crate::rules::Severity;
use crate::sizing::units::number;
use crate::sizing::{Criterion, Fitness};

impl Report for Machine {
    fn write_human(&self, out: &mut String, look: Look) {
        let answer = look.paint(colour_of(self.fitness), escaped(&self.answer()));
        let with_name = self.name.as_ref().map(|name| labelled(look.bold(escaped(name)), &answer));
        look.write_painted(out, 0, &with_name.unwrap_or(answer));
        look.write_apart(out, |text| self.write_findings(text, look));
        look.write_apart(out, |text| self.axis_table(look.all).write(text, 0, look));
        let motors = self.motor_table();
        if !motors.is_empty() {
            look.write_heading(out, 0, phrase!("What each motor must give, out of its limit"));
            motors.write(out, 0, look);
        }
        // Why a part was chosen is a detail, unless none could be chosen that meets the duty.
        let axes = self.axes.iter().filter(|axis| look.all || axis.fitness != Fitness::Meets);
        write_entries(out, axes.flat_map(reasons), look);
        if self.bill.is_refused() {
            write_entries(out, [message!("There is no bill until every part can be ordered.")], look);
        } else {
            look.write_apart(out, |text| self.bill_table().write(text, 0, look));
            write_entries(out, self.bill_notes(), look);
        }
        if !look.all {
            let hint = phrase!("--all adds the travel, what limits each life, and why each part was chosen.");
            look.write_hint(out, 0, hint);
        }
    }
}

fn write_entries(out: &mut String, entries: impl IntoIterator<Item = String>, look: Look) {
    look.write_apart(out, |text| entries.into_iter().for_each(|entry| look.write_entry(text, 0, &entry)));
}

fn reasons(axis: &MachineAxis) -> impl Iterator<Item = String> {
    axis.parts.iter().filter_map(move |part| Some(labelled(&axis.name, part.reason.as_ref()?)))
}

impl Machine {
    /// What the reader has to decide, in a few words.
    pub(crate) fn answer(&self) -> String {
        let names: Vec<_> =
            self.axes.iter().filter(|axis| axis.fitness == self.fitness).map(|axis| &axis.name).collect();
        let (count, names) = (names.len(), join_and(&names));
        match (self.fitness, count) {
            (Fitness::Meets, 1) => message!("axis {names} meets its duty", names),
            (Fitness::Meets, 2) => message!("both axes meet their duty"),
            (Fitness::Meets, _) => message!("all {count} axes meet their duty", count),
            (Fitness::Fails, 1) => message!("axis {names} fails", names),
            (Fitness::Fails, _) => message!("axes {names} fail", names),
            (Fitness::NotSized, 1) => message!("axis {names} is not fully sized", names),
            (Fitness::NotSized, _) => message!("axes {names} are not fully sized", names),
        }
    }

    pub(crate) fn write_findings(&self, out: &mut String, look: Look) {
        for findings in self.diagnostics.chunk_by(|one, other| (&one.axis, &one.input) == (&other.axis, &other.input)) {
            let names: Vec<_> = [&findings[0].axis].into_iter().chain(&findings[0].input).collect();
            look.write_headline(out, &join_list(&names));
            findings.iter().for_each(|found| Finding::plain(&found.diagnostic).write(out, look));
        }
    }

    /// A row for each part. The figures of the axis stand in its first.
    pub(super) fn axis_table(&self, in_full: bool) -> Table {
        let mut table = Table::with_heading(&[
            phrase!("Axis"),
            phrase!("Result"),
            phrase!("Mass kg"),
            phrase!("Cycle s"),
            phrase!("Part"),
            phrase!("Travel mm"),
            phrase!("Life"),
            phrase!("Limited by"),
            phrase!("Static safety"),
        ]);
        for axis in &self.axes {
            let (name, result) = (counted(axis.quantity, &axis.name), words::result(axis.fitness).to_owned());
            let mut start = [name, result, number(axis.mass_kg, 3), number(axis.cycle_time_s, 3)];
            let mut rows: Vec<_> = axis.parts.iter().map(|part| part_cells(part, in_full)).collect();
            rows.resize(rows.len().max(1), Default::default());
            for cells in rows {
                table.add(&std::mem::take(&mut start).into_iter().chain(cells).collect::<Vec<_>>());
            }
        }
        table
    }

    /// What each motor must give, and how much it has. An axis without a motor shows what one would need.
    pub(super) fn motor_table(&self) -> Table {
        let mut table = Table::with_heading(&[
            phrase!("Axis"),
            phrase!("Motor"),
            phrase!("Result"),
            "rpm",
            phrase!("Peak N·m"),
            phrase!("Rms N·m"),
            phrase!("Inertia ratio"),
        ]);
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
        let mut table = Table::with_heading(&[phrase!("To order"), phrase!("Qty"), phrase!("For"), phrase!("Part")]);
        for line in self.bill.lines.iter().filter(|line| !line.included) {
            let axes: Vec<_> = line.axes.iter().map(|share| share.axis.as_str()).collect();
            table.add(&[&line.code, &line.quantity.to_string(), &join_list(&axes), &line.description]);
        }
        table
    }

    /// The bill's total, and each of its notes once, after the axes that it is about. Its warnings are among the
    /// machine's findings.
    pub(super) fn bill_notes(&self) -> Vec<String> {
        let notes = self.bill.diagnostics.iter().filter(|found| found.diagnostic.severity == Severity::Note);
        let by_message = grouped(notes.map(|found| (found.diagnostic.message.as_str(), found.axis.as_deref())));
        let worded = |(message, axes): (&str, Vec<Option<&str>>)| {
            let axes = distinct(axes.into_iter().flatten());
            if axes.is_empty() || self.axes.len() == 1 {
                message.to_owned()
            } else {
                labelled(join_list(&axes), message)
            }
        };
        self.bill.total_in_words().into_iter().chain(by_message.into_iter().map(worded)).collect()
    }
}

fn part_cells(part: &AxisPart, in_full: bool) -> [String; 5] {
    let sizing = &part.sizing;
    let in_years =
        sizing.life_years.map(|years| message!("{life} years", life = life(sizing, years, LONGEST_LIFE_YEARS)));
    let in_km = sizing.life_km.map(|km| message!("{life} km", life = life(sizing, km, LONGEST_LIFE_KM)));
    let cells = [
        Some(counted(part.quantity, &part.code)),
        part.travel_mm().filter(|_| in_full).map(|travel_mm| number(travel_mm, 4)),
        in_years.or(in_km),
        sizing.limited_by.filter(|_| in_full).map(|part| translate(part).to_owned()),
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
    let start = [name, words::result(motor.fitness).to_owned()];
    start.into_iter().chain(figures.map(cell).map(Option::unwrap_or_default)).collect()
}
