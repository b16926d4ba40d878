//! A calculation to file: one page of HTML that needs nothing else, prints well, and can be checked with a calculator.

mod inputs;
mod page;
mod plot;

use std::sync::Arc;

use self::page::Page;
use self::plot::Plot;
use super::Table;
use super::sizing::{assumption_table, result_of};
use super::text::counted;
use super::words::{self, result};
use crate::catalog::Catalog;
use crate::machine::{self, AxisPart, CyclePhase, Machine, MachineAxis, MotorCheck};
use crate::message::{join_clauses, labelled, message, phrase, translate};
use crate::rules::{Diagnostic, Severity};
use crate::sizing::units::number;
use crate::sizing::working::{self, WorkingStep};
use crate::sizing::{Duty, DutyError, Fitness, Limit};

impl Machine {
    /// The whole calculation as one page of HTML: inputs, assumptions, plots, formulas, margins and the bill.
    pub fn to_html(&self) -> String {
        let mut report = Calculation::new(&self.name.clone().unwrap_or_else(|| message!("Machine")), self);
        report.summary(&self.answer(), self.fitness);
        report.bill();
        for axis in &self.axes {
            let heading = message!("Axis {name}: {result}", name = axis.name, result = result(axis.fitness));
            report.page.add("h2", "new-page", &heading);
            report.axis(axis);
        }
        report.finish()
    }
}

impl Catalog {
    /// The calculation of [`Catalog::size`] as one page of HTML, like that of [`Machine::to_html`].
    pub fn size_as_html(&self, code: &str, duty: &Duty) -> Result<String, DutyError> {
        let mut machine = machine::of_one_part(self, code, duty)?;
        let code = std::mem::take(&mut machine.axes[0].name);
        let (axis, mut report) = (&machine.axes[0], Calculation::new(&code, &machine));
        let fitness = axis.parts[0].sizing.fitness;
        report.summary(words::answer(fitness), fitness);
        report.bill();
        report.page.add("h2", "", &message!("Calculation"));
        report.axis(axis);
        Ok(report.finish())
    }
}

struct Calculation<'m> {
    machine: &'m Machine,
    page: Page,
    /// The sources that have been cited so far. A formula names its source by its number in this list.
    sources: Vec<Arc<str>>,
}

impl<'m> Calculation<'m> {
    fn new(title: &str, machine: &'m Machine) -> Self {
        Self { machine, page: Page::new(title), sources: Vec::new() }
    }

    fn summary(&mut self, answer: &str, fitness: Fitness) {
        let class = match fitness {
            Fitness::Meets => "answer meets",
            Fitness::Fails => "answer fails",
            Fitness::NotSized => "answer not-sized",
        };
        self.page.add("p", class, answer);
        self.page.add_table("wide", &message!("Parts"), &self.machine.axis_table(true));
        self.page.add_table(
            "wide",
            &message!("What each motor must give, out of its limit"),
            &self.machine.motor_table(),
        );
        let mut findings = Table::default();
        for found in &self.machine.diagnostics {
            findings.add(&[
                found.axis.clone(),
                found.diagnostic.severity.words().to_owned(),
                sentence(&found.diagnostic),
            ]);
        }
        self.page.add_table("bill", &message!("Findings"), &findings);
    }

    fn bill(&mut self) {
        let bill = &self.machine.bill;
        if bill.is_refused() {
            return self.page.add("p", "", &message!("There is no bill until every part can be ordered."));
        }
        let mut table = Table::with_heading(&[
            phrase!("Code"),
            phrase!("Quantity"),
            phrase!("Maker"),
            phrase!("For"),
            phrase!("Part"),
        ]);
        for line in bill.lines.iter().filter(|line| !line.included) {
            let axes = if self.machine.axes.len() > 1 { line.axes_in_words() } else { String::new() };
            let part = join_clauses([&line.description].into_iter().chain(&line.caveats));
            table.add(&[&line.code, &line.quantity.to_string(), &line.maker, &axes, &part]);
        }
        self.page.add_table("bill", &message!("Bill of materials"), &table);
        self.machine.bill_notes().iter().for_each(|note| self.page.add("p", "small", note));
    }

    fn axis(&mut self, axis: &MachineAxis) {
        let inputs =
            if axis.carries.is_empty() { message!("Inputs") } else { message!("Inputs, with the carried mass") };
        self.page.add_table("inputs", &inputs, &inputs::duty_table(&axis.duty));
        self.page.add_table("figures", &message!("Cycle"), &inputs::cycle_table(&axis.duty));
        self.working(&message!("Carried mass"), &machine::working::mass_steps(axis));
        for plot in [Some(speed_plot(axis)), torque_plot(axis)].into_iter().flatten() {
            self.page.add_markup(&plot.to_html());
        }
        axis.parts.iter().for_each(|part| self.part(part));
        if let Some(motor) = &axis.motor {
            self.motor(axis, motor);
        }
    }

    fn part(&mut self, part: &AxisPart) {
        let sizing = &part.sizing;
        self.page.add("h3", "", &labelled(counted(part.quantity, &part.code), result(sizing.fitness)));
        part.reason.iter().for_each(|reason| self.page.add("p", "", reason));
        for note in sizing.diagnostics.iter().filter(|finding| finding.severity == Severity::Note) {
            self.page.add("p", "small", &message!("Note: {note}", note = sentence(note)));
        }
        self.page.add_table("figures", &message!("Margins"), &margin_table(&sizing.limits));
        self.page.add_table("inputs", &message!("Assumptions"), &assumption_table(sizing.assumptions.iter()));
        if sizing.parts().next().is_none() {
            return;
        }
        self.page.add_table("inputs", &message!("Sized with"), &sizing.drive_table());
        self.page.add_table("figures", &message!("Loads in each phase"), &sizing.phase_table());
        self.page.add_table("figures", &message!("Load on the block that wears first, N"), &sizing.term_table());
        if sizing.parts().any(|(_, life)| life.peak_load_n > 1.001 * life.loads_n.iter().copied().fold(0.0, f64::max)) {
            let note = message!(
                "The loads above are those that give the life. The greatest static load is higher: it is on another \
                 block, groove or flank, or is weighed by the static ratings."
            );
            self.page.add("p", "small", &note);
        }
        for steps in working::steps(sizing).chunk_by(|one, other| one.part == other.part) {
            self.working(words::working_heading(steps[0].part), steps);
        }
    }

    fn motor(&mut self, axis: &MachineAxis, motor: &MotorCheck) {
        let name = motor.model.as_ref().map_or_else(|| message!("Motor"), |model| message!("Motor {model}", model));
        self.page.add("h3", "", &labelled(name, result(motor.fitness)));
        let origin = match motor.source {
            Some(source) if motor.is_second_hand => {
                message!("Its figures are second-hand, from {source}. Confirm them with its maker.", source)
            }
            Some(source) => message!("The figures that the machine file does not give are from: {source}.", source),
            None => message!("Only the figures in the machine file are used."),
        };
        self.page.add("p", "", &origin);
        self.page.add_table("figures", &message!("Margins"), &margin_table(&motor.limits));
        let mut table = Table::with_heading(&[
            phrase!("Phase"),
            "s",
            phrase!("Top rpm"),
            "rad/s²",
            phrase!("Load N·m"),
            phrase!("With the rotor N·m"),
        ]);
        for (index, phase) in axis.profile.iter().enumerate() {
            let Some(torque_n_m) = phase.torque_n_m else { continue };
            let figures = [phase.time_s, phase.top_rpm, phase.accel_rad_s2, phase.load_torque_n_m, torque_n_m];
            table
                .add(&[(index + 1).to_string()].into_iter().chain(figures.map(|it| number(it, 4))).collect::<Vec<_>>());
        }
        self.page.add_table("figures", &message!("Torque in each phase"), &table);
        self.working(&message!("Motor, with its rotor"), &machine::working::motor_steps(axis));
    }

    fn working(&mut self, caption: &str, steps: &[WorkingStep]) {
        let mut table = Table::with_heading(&[
            phrase!("Figure"),
            phrase!("Formula"),
            phrase!("Numbers"),
            phrase!("Result"),
            phrase!("Source"),
        ]);
        for step in steps {
            let source = step.source.as_ref().map_or_else(|| "–".to_owned(), |source| self.cite(source));
            table.add(&[&step.quantity, &step.formula, &step.numbers, &result_of(step), &source]);
        }
        self.page.add_table("working", caption, &table);
    }

    fn cite(&mut self, source: &Arc<str>) -> String {
        let index = self.sources.iter().position(|known| known == source).unwrap_or_else(|| {
            self.sources.push(source.clone());
            self.sources.len() - 1
        });
        format!("[{}]", index + 1)
    }

    fn finish(mut self) -> String {
        let mut table = Table::default();
        for (index, source) in self.sources.iter().enumerate() {
            table.add(&[format!("[{}]", index + 1), source.to_string()]);
        }
        self.page.add_table("inputs", &message!("Sources"), &table);
        let footer = message!(
            "A formula without a source is plain mechanics. A life is the one that nine parts in ten reach. Calculated by \
             partcode {version}.",
            version = env!("CARGO_PKG_VERSION")
        );
        self.page.add("p", "small", &footer);
        self.page.finish()
    }
}

fn sentence(finding: &Diagnostic) -> String {
    join_clauses([&finding.message].into_iter().chain(&finding.help))
}

fn margin_table(limits: &[Limit]) -> Table {
    let mut table = Table::with_heading(&[
        phrase!("Limit"),
        phrase!("Needed"),
        phrase!("Available"),
        phrase!("Available / needed"),
        phrase!("Result"),
    ]);
    for limit in limits {
        let [needed, available] =
            [limit.needed, limit.available].map(|it| format!("{} {}", number(it, 4), translate(limit.unit)));
        let result = words::holds(limit.holds).to_owned();
        table.add(&[limit.label().to_owned(), needed, available, number(limit.margin(), 3), result]);
    }
    table
}

/// `at_ends` gives a phase's figure at its start and at its end.
fn points(axis: &MachineAxis, at_ends: fn(&CyclePhase) -> Option<[f64; 2]>) -> Option<Vec<[f64; 2]>> {
    let ends = |phase: &CyclePhase| {
        let [start, end] = at_ends(phase)?;
        Some([[phase.start_s, start], [phase.start_s + phase.time_s, end]])
    };
    Some(axis.profile.iter().map(ends).collect::<Option<Vec<_>>>()?.concat())
}

fn speed_plot(axis: &MachineAxis) -> Plot {
    let points = points(axis, |phase| Some([phase.start_speed_mm_s, phase.end_speed_mm_s])).unwrap_or_default();
    Plot { caption: message!("Speed in mm/s; negative on the way back"), points, level: None }
}

fn torque_plot(axis: &MachineAxis) -> Option<Plot> {
    let motor = axis.motor.as_ref();
    let caption = match motor.and_then(|motor| motor.rotor_inertia_kg_m2) {
        Some(_) => message!("Torque of the motor in N·m, with its rotor; negative where it brakes"),
        None => message!("Torque of the motor in N·m, without its rotor; negative where it brakes"),
    };
    let level = motor.and_then(|motor| motor.rms_torque_n_m).map(|rms_n_m| (rms_n_m, message!("rms")));
    Some(Plot { caption, points: points(axis, |phase| Some([phase.torque_n_m?; 2]))?, level })
}
