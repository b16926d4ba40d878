//! A sizing, for a person: the result, the limits and the motor. The loads behind them need `--all`.

use anstyle::AnsiColor;
use serde::Serialize;

use super::finding::Finding;
use super::text::{counted, distinct, grouped};
use super::wrap::unbroken;
use super::{Look, Report, Table, escaped, words};
use crate::grammar::{name_words, split_unit};
use crate::message::{join_list, join_or, labelled, message, phrase, translate};
use crate::rules::{Severity, Verdict};
use crate::sizing::units::number;
use crate::sizing::working::{self, WorkingStep};
use crate::sizing::{Assumption, Criterion, Direction, Fitness, PartLife, Phase, Sizing, Stage};

/// Seals and grease end a part before fatigue does beyond these, so longer lives are not told apart.
pub(super) const LONGEST_LIFE_KM: f64 = 100_000.0;
pub(super) const LONGEST_LIFE_H: f64 = 200_000.0;
pub(super) const LONGEST_LIFE_YEARS: f64 = 50.0;

/// The assumption that stands for "no life was required". It is said in words instead.
const ANY_LIFE: &str = "life_km";

/// A sizing in full, followed by each formula with its numbers. In JSON it is the sizing alone.
#[derive(Serialize)]
pub struct WithWorking<'s>(pub &'s Sizing);

impl Report for WithWorking<'_> {
    fn write_human(&self, out: &mut String, look: Look) {
        self.0.write_human(out, Look { all: true, ..look });
        for steps in working::steps(self.0).chunk_by(|one, other| one.part == other.part) {
            look.write_heading(out, 2, &message!("Working: {part}", part = words::working_heading(steps[0].part)));
            for step in steps {
                look.write_entry(out, 4, &format!("{} = {}", step.quantity, step.formula));
                look.write_entry(out, 6, &format!("= {} = {}", step.numbers, result_of(step)));
            }
            let mut sources: Vec<_> = steps.iter().filter_map(|step| step.source.as_deref()).collect();
            sources.dedup();
            sources.iter().for_each(|source| look.write_aside(out, 4, source));
        }
    }
}

pub(super) fn result_of(step: &WorkingStep) -> String {
    format!("{} {}", number(step.result, 4), translate(step.unit)).trim_end().to_owned()
}

/// A life for a person, such as `8,400` or `over 100,000`. It is exact as far as the duty asks for it.
pub(super) fn life(sizing: &Sizing, figure: f64, longest: f64) -> String {
    let asked = sizing.limits.iter().find(|limit| limit.name == Criterion::Life);
    let is_asked_for = asked.is_some_and(|limit| figure / limit.margin() > longest);
    match figure > longest && !is_asked_for {
        true => message!("over {figure}", figure = number(longest, 3)),
        false => number(figure, 3),
    }
}

pub(super) fn colour_of(fitness: Fitness) -> anstyle::Style {
    let colour = match fitness {
        Fitness::Meets => AnsiColor::Green,
        Fitness::Fails => AnsiColor::Red,
        Fitness::NotSized => AnsiColor::Yellow,
    };
    colour.on_default().bold()
}

impl Report for Sizing {
    fn write_human(&self, out: &mut String, look: Look) {
        let answer = look.paint(colour_of(self.fitness), words::answer(self.fitness));
        let with_code = self.code.as_deref().map(|code| labelled(look.bold(escaped(code)), &answer));
        look.write_painted(out, 0, &with_code.unwrap_or(answer));
        self.summary().iter().for_each(|summary| look.write_text(out, 2, summary));
        self.write_findings(out, |severity| severity != Severity::Note, look);
        if self.parts().next().is_none() {
            return self.write_findings(out, |severity| severity == Severity::Note, look);
        }
        look.write_apart(out, |text| self.limit_table().write(text, 2, look));
        self.drive_table().write_section(out, 2, phrase!("Sized with"), look);
        self.motor_table().write_section(out, 2, phrase!("The motor must give"), look);
        look.write_apart(out, |text| self.write_findings(text, |severity| severity == Severity::Note, look));
        write_assumptions(out, 2, self.assumptions.iter(), look);
        match look.all {
            true => self.write_loads(out, look),
            false => look.write_hint(
                out,
                2,
                phrase!("--all adds the loads, each part's life and the reasons; --working adds the formulas."),
            ),
        }
    }
}

impl Sizing {
    fn summary(&self) -> Option<String> {
        let (part, safety) = (translate(self.limited_by?), number(self.static_safety?, 3));
        let lives = [
            self.life_km.map(|km| message!("{life} km", life = life(self, km, LONGEST_LIFE_KM))),
            self.life_h.map(|hours| message!("{life} h", life = life(self, hours, LONGEST_LIFE_H))),
            self.life_years.map(|years| message!("{life} years", life = life(self, years, LONGEST_LIFE_YEARS))),
        ];
        let life = join_or(&lives.into_iter().flatten().collect::<Vec<_>>());
        Some(match self.is_any_life_enough() {
            true => {
                message!(
                    "life {life} (none was required), limited by the {part}; static safety {safety}",
                    life,
                    part,
                    safety
                )
            }
            false => message!("life {life}, limited by the {part}; static safety {safety}", life, part, safety),
        })
    }

    fn write_findings(&self, out: &mut String, is_wanted: fn(Severity) -> bool, look: Look) {
        for found in self.diagnostics.iter().filter(|found| is_wanted(found.severity)) {
            let is_of_code = found.span.is_some() && found.severity == Severity::Warning;
            let heading = match self.verdict {
                Verdict::Consult if is_of_code => self.verdict.words(),
                _ => found.severity.words(),
            };
            Finding { heading, ..Finding::plain(found) }.write(out, look);
        }
    }

    fn write_loads(&self, out: &mut String, look: Look) {
        let (stroke, cycle) = (number(self.motion.stroke_time_s, 3), number(self.motion.cycle_time_s, 3));
        let motion = match (self.is_round_trip(), self.motion.is_triangular) {
            (true, true) => message!("Motion: triangular, {time} s a stroke", time = stroke),
            (true, false) => message!("Motion: trapezoidal, {time} s a stroke", time = stroke),
            (false, _) => message!("Motion: {time} s a cycle", time = cycle),
        };
        let sections = [
            (motion.as_str(), self.phase_table()),
            (phrase!("Load on the block that wears first, N"), self.term_table()),
            (phrase!("Life = base × (rating / (load factor × mean load))^exponent"), self.life_table()),
            (phrase!("Static safety = rating / peak load"), self.safety_table()),
        ];
        sections.iter().for_each(|(heading, table)| table.write_section(out, 2, heading, look));
        if let Some(source) = &self.source {
            look.write_hint(out, 2, &message!("method: {source}", source));
        }
    }

    /// Whether the motion is one move out and one back, with the same load.
    fn is_round_trip(&self) -> bool {
        let (first, phases) = (&self.motion.phases[0], &self.motion.phases);
        let is_alike = |phase: &Phase| (phase.mass_kg, phase.thrust_n) == (first.mass_kg, first.thrust_n);
        phases.iter().all(|phase| phase.step < 2 && is_alike(phase))
    }

    pub(super) fn drive_table(&self) -> Table {
        let mut table = Table::default();
        self.drive.iter().for_each(|part| table.add(&[name_words(&part.role), counted(part.quantity, &part.code)]));
        table
    }

    pub(super) fn is_any_life_enough(&self) -> bool {
        self.assumptions.iter().any(|assumed| assumed.name == ANY_LIFE)
    }

    pub(super) fn phase_table(&self) -> Table {
        let (axial, torques) = (self.screw.as_ref(), self.motor.as_ref().map(|motor| &motor.torques_n_m));
        let of_phases = |figure: fn(&Phase) -> f64| {
            (!self.is_round_trip()).then(|| self.motion.phases.iter().map(figure).collect::<Vec<_>>())
        };
        let (masses, thrusts) = (of_phases(|phase| phase.mass_kg), of_phases(|phase| phase.thrust_n));
        let columns: Vec<_> = [
            ("kg", masses.as_ref()),
            (phrase!("Thrust N"), thrusts.as_ref()),
            (phrase!("Guide N"), self.guide.as_ref().map(|guide| &guide.loads_n)),
            (phrase!("Screw N"), axial.map(|screw| &screw.loads_n)),
            (phrase!("Motor N·m"), torques),
        ]
        .into_iter()
        .filter_map(|(heading, figures)| Some((heading, figures?)))
        .collect();
        let mut heading = vec![phrase!("Phase"), "mm", "s", "m/s²"];
        heading.extend(columns.iter().map(|(heading, _)| heading));
        let mut table = Table::with_heading(&heading);
        for (at, phase) in self.motion.phases.iter().enumerate() {
            let figures = [phase.distance_mm, phase.time_s, phase.accel_m_s2];
            table
                .add(&row(&name(at, phase), figures.into_iter().chain(columns.iter().map(|(_, figures)| figures[at]))));
        }
        table
    }

    pub(super) fn term_table(&self) -> Table {
        let mut table = Table::with_heading(&[
            phrase!("Phase"),
            phrase!("Radial"),
            phrase!("Side"),
            phrase!("Roll"),
            phrase!("Pitch"),
            phrase!("Yaw"),
            phrase!("Equivalent"),
        ]);
        if let Some(guide) = &self.guide {
            for (((at, phase), terms), load) in
                self.motion.phases.iter().enumerate().zip(&guide.terms).zip(&guide.loads_n)
            {
                table.add(&row(&name(at, phase), terms.all().into_iter().chain([*load])));
            }
        }
        table
    }

    fn life_table(&self) -> Table {
        let heading = [
            phrase!("Part"),
            phrase!("Base km"),
            phrase!("Rating N"),
            phrase!("Load factor"),
            phrase!("Mean load N"),
            phrase!("Exponent"),
            phrase!("Life km"),
        ];
        self.part_table(&heading, |part| {
            let PartLife { rated_distance_km, dynamic_rating_n, load_factor, mean_load_n, exponent, life_km, .. } =
                *part;
            vec![rated_distance_km, dynamic_rating_n, load_factor, mean_load_n, exponent, life_km]
        })
    }

    fn safety_table(&self) -> Table {
        let heading = [phrase!("Part"), phrase!("Rating N"), phrase!("Peak load N"), phrase!("Static safety")];
        self.part_table(&heading, |part| vec![part.static_rating_n, part.peak_load_n, part.static_safety])
    }

    fn part_table(&self, heading: &[&str], figures: impl Fn(&PartLife) -> Vec<f64>) -> Table {
        let mut table = Table::with_heading(heading);
        self.parts().for_each(|(name, part)| table.add(&row(translate(name), figures(part))));
        table
    }

    fn limit_table(&self) -> Table {
        let mut table = Table::with_heading(&[phrase!("Limit"), phrase!("Needed"), phrase!("Available"), "", ""]);
        for limit in &self.limits {
            let mut cells = row(limit.label(), [limit.needed, limit.available]);
            cells.extend([translate(limit.unit), words::holds(limit.holds)].map(str::to_owned));
            table.add(&cells);
        }
        table
    }

    fn motor_table(&self) -> Table {
        let mut table = Table::default();
        if let Some(motor) = &self.motor {
            let (peak, rms) = (number(motor.peak_torque_n_m, 3), number(motor.rms_torque_n_m, 3));
            let torque = message!("{peak} N·m peak, {rms} N·m rms, without the rotor and coupling", peak, rms);
            table.add(&[phrase!("shaft speed"), &format!("{} rpm", number(motor.speed_rpm, 4))]);
            table.add(&[phrase!("torque"), &torque]);
            table.add(&[phrase!("power"), &message!("{power} W peak", power = number(motor.peak_power_w, 3))]);
            table.add(&[phrase!("load inertia"), &format!("{} kg·m²", number(motor.load_inertia_kg_m2, 3))]);
        }
        table
    }
}

/// The assumptions in one sentence, or with `--all` in a table with their reasons.
pub(super) fn write_assumptions<'a>(
    out: &mut String,
    indent: usize,
    assumptions: impl Iterator<Item = &'a Assumption>,
    look: Look,
) {
    if look.all {
        return assumption_table(assumptions).write_section(out, indent, phrase!("Assumed"), look);
    }
    let in_brief = |(label, value, _): Assumed| unbroken(&message!("{label} {value}", label, value));
    let values: Vec<_> = merged(assumptions).map(in_brief).collect();
    if !values.is_empty() {
        out.push('\n');
        look.write_entry(out, indent, &message!("Assumed: {values}", values = join_list(&values)));
    }
}

pub(super) fn assumption_table<'a>(assumptions: impl Iterator<Item = &'a Assumption>) -> Table {
    let mut table = Table::default();
    for (mut name, mut value, reasons) in merged(assumptions) {
        for reason in reasons {
            table.add(&[&std::mem::take(&mut name), &std::mem::take(&mut value), reason]);
        }
    }
    table
}

/// An assumption's name, its value and its reasons.
type Assumed = (String, String, Vec<&'static str>);

/// Each assumption once, in words. A figure that differs from part to part is given as a range.
fn merged<'a>(assumptions: impl Iterator<Item = &'a Assumption>) -> impl Iterator<Item = Assumed> {
    let by_name = grouped(assumptions.filter(|it| it.name != ANY_LIFE).map(|assumed| (assumed.name, assumed)));
    by_name.into_iter().map(|(name, all)| {
        let figures = all.iter().filter_map(|assumed| assumed.value.as_number());
        let value = match [f64::min, f64::max].map(|pick| figures.clone().reduce(pick).map(|it| number(it, 4))) {
            [Some(first), Some(last)] if first != last => message!("{first} to {last}", first, last),
            [Some(figure), _] => figure,
            _ => join_or(&distinct(all.iter().map(|assumed| translate(assumed.value.as_text().unwrap_or_default())))),
        };
        let value = format!("{value} {}", split_unit(name).1.unwrap_or_default()).trim_end().to_owned();
        (words::assumption_name(name), value, distinct(all.iter().map(|assumed| assumed.reason)))
    })
}

fn row(name: &str, figures: impl IntoIterator<Item = f64>) -> Vec<String> {
    std::iter::once(name.to_owned()).chain(figures.into_iter().map(|figure| number(figure, 4))).collect()
}

fn name(at: usize, phase: &Phase) -> String {
    let stage = match (phase.stage, phase.direction == Direction::Out) {
        (Stage::Accelerating, true) => phrase!("out, accelerating"),
        (Stage::Constant, true) => phrase!("out, constant"),
        (Stage::Decelerating, true) => phrase!("out, decelerating"),
        (Stage::Accelerating, false) => phrase!("back, accelerating"),
        (Stage::Constant, false) => phrase!("back, constant"),
        (Stage::Decelerating, false) => phrase!("back, decelerating"),
        (Stage::Dwelling, _) => phrase!("dwell"),
    };
    format!("{} {stage}", at + 1)
}
