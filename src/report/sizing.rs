//! A sizing, for a person: the result first, then the working.

use anstyle::AnsiColor;
use serde::Serialize;

use super::finding::Finding;
use super::{Look, Report, Table, escaped};
use crate::grammar::{Value, split_unit};
use crate::rules::{Severity, Verdict};
use crate::sizing::units::number;
use crate::sizing::working;
use crate::sizing::{Assumption, Criterion, Direction, Fitness, PartLife, Phase, Sizing, Stage};

/// Seals and grease end a part before fatigue does beyond these, so longer lives are not told apart.
pub(super) const LONGEST_LIFE_KM: f64 = 100_000.0;
pub(super) const LONGEST_LIFE_H: f64 = 200_000.0;
pub(super) const LONGEST_LIFE_YEARS: f64 = 50.0;

/// A sizing, followed by each formula with its numbers. In JSON it is the sizing alone.
#[derive(Serialize)]
pub struct WithWorking<'s>(pub &'s Sizing);

impl Report for WithWorking<'_> {
    fn write_human(&self, out: &mut String, look: Look) {
        self.0.write_human(out, look);
        for steps in working::steps(self.0).chunk_by(|one, other| one.part == other.part) {
            out.push_str(&format!("\n  {}\n", look.bold(format!("Working: {}", steps[0].part))));
            for step in steps {
                let result = format!("{} {}", number(step.result, 4), step.unit);
                out.push_str(&format!("    {} = {}\n", step.quantity, step.formula));
                out.push_str(&format!("      = {} = {}\n", step.numbers, result.trim_end()));
            }
            let mut sources: Vec<_> = steps.iter().filter_map(|step| step.source.as_deref()).collect();
            sources.dedup();
            out.extend(sources.iter().map(|source| format!("    {}\n", look.dim(escaped(source)))));
        }
    }
}

/// A life for a person, such as `8,400` or `over 100,000`. It is exact as far as the duty asks for it.
pub(super) fn life(sizing: &Sizing, figure: f64, longest: f64) -> String {
    let asked = sizing.limits.iter().find(|limit| limit.name == Criterion::Life);
    let is_asked_for = asked.is_some_and(|limit| figure / limit.margin() > longest);
    if figure > longest && !is_asked_for { format!("over {}", number(longest, 3)) } else { number(figure, 3) }
}

impl Report for Sizing {
    fn write_human(&self, out: &mut String, look: Look) {
        let (words, colour) = match self.fitness {
            Fitness::Meets => ("meets the duty", AnsiColor::Green),
            Fitness::Fails => ("fails the duty", AnsiColor::Red),
            Fitness::NotSized => ("not sized", AnsiColor::Yellow),
        };
        let code = self.code.as_deref().map(|code| format!("{}: ", look.bold(escaped(code))));
        out.push_str(&format!("{}{}\n", code.unwrap_or_default(), look.paint(colour.on_default().bold(), words)));
        out.extend(self.summary().map(|summary| format!("  {summary}\n")));
        for finding in &self.diagnostics {
            let is_of_code = finding.span.is_some() && finding.severity == Severity::Warning;
            let heading = match self.verdict {
                Verdict::Consult if is_of_code => self.verdict.to_string(),
                _ => finding.severity.to_string(),
            };
            Finding::plain(&heading, finding).write(out, look);
        }
        if self.parts().next().is_none() {
            return;
        }
        let shape = if self.motion.is_triangular { "triangular" } else { "trapezoidal" };
        let motion = match self.is_round_trip() {
            true => format!("Motion: {shape}, {} s a stroke", number(self.motion.stroke_time_s, 3)),
            false => format!("Motion: {} s a cycle", number(self.motion.cycle_time_s, 3)),
        };
        let sections = [
            (motion.as_str(), self.phase_table()),
            ("Load on the block that wears first, N", self.term_table()),
            ("Life = base × (rating / (load factor × mean load))^exponent", self.life_table()),
            ("Static safety = rating / peak load", self.safety_table()),
            ("Sized with", self.drive_table()),
            ("Limits", self.limit_table()),
            ("Motor", self.motor_table()),
            ("Assumed", assumption_table(self.assumptions.iter())),
        ];
        for (heading, table) in sections.into_iter().filter(|(_, table)| !table.is_empty()) {
            out.push_str(&format!("\n  {}\n", look.bold(heading)));
            table.write(out, 4, look);
        }
        out.extend(
            self.source.iter().map(|source| format!("\n  {}\n", look.dim(escaped(&format!("method: {source}"))))),
        );
    }
}

impl Sizing {
    fn summary(&self) -> Option<String> {
        let part = self.limited_by?;
        let lives = [
            (self.life_km, LONGEST_LIFE_KM, "km"),
            (self.life_h, LONGEST_LIFE_H, "h"),
            (self.life_years, LONGEST_LIFE_YEARS, "years"),
        ];
        let shown =
            |(figure, longest, unit): (Option<f64>, _, _)| Some(format!("{} {unit}", life(self, figure?, longest)));
        let lives = lives.into_iter().filter_map(shown).collect::<Vec<_>>().join(" or ");
        let unasked = if self.is_any_life_enough() { " (none was required)" } else { "" };
        Some(format!("life {lives}{unasked}, limited by the {part}; static safety {}", number(self.static_safety?, 3)))
    }

    /// Whether the motion is one move out and one back, with the same load.
    fn is_round_trip(&self) -> bool {
        let (first, phases) = (&self.motion.phases[0], &self.motion.phases);
        let is_alike = |phase: &Phase| (phase.mass_kg, phase.thrust_n) == (first.mass_kg, first.thrust_n);
        phases.iter().all(|phase| phase.step < 2 && is_alike(phase))
    }

    pub(super) fn drive_table(&self) -> Table {
        let mut table = Table::default();
        for part in &self.drive {
            let count = if part.quantity > 1 { format!("{} × ", part.quantity) } else { String::new() };
            table.add(&[part.role.clone(), format!("{count}{}", part.code)]);
        }
        table
    }

    pub(super) fn is_any_life_enough(&self) -> bool {
        self.assumptions.iter().any(|assumed| assumed.name == "life_km")
    }

    pub(super) fn phase_table(&self) -> Table {
        let (axial, torques) = (self.screw.as_ref(), self.motor.as_ref().map(|motor| &motor.torques_n_m));
        let of_phases = |figure: fn(&Phase) -> f64| {
            (!self.is_round_trip()).then(|| self.motion.phases.iter().map(figure).collect::<Vec<_>>())
        };
        let (masses, thrusts) = (of_phases(|phase| phase.mass_kg), of_phases(|phase| phase.thrust_n));
        let columns: Vec<_> = [
            ("kg", masses.as_ref()),
            ("Thrust N", thrusts.as_ref()),
            ("Guide N", self.guide.as_ref().map(|guide| &guide.loads_n)),
            ("Screw N", axial.map(|screw| &screw.loads_n)),
            ("Motor N·m", torques),
        ]
        .into_iter()
        .filter_map(|(heading, figures)| Some((heading, figures?)))
        .collect();
        let mut heading = vec!["Phase", "mm", "s", "m/s²"];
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
        let mut table = Table::with_heading(&["Phase", "Radial", "Side", "Roll", "Pitch", "Yaw", "Equivalent"]);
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
        let heading = ["Part", "Base km", "Rating N", "Load factor", "Mean load N", "Exponent", "Life km"];
        self.part_table(&heading, |part| {
            let PartLife { rated_distance_km, dynamic_rating_n, load_factor, mean_load_n, exponent, life_km, .. } =
                *part;
            vec![rated_distance_km, dynamic_rating_n, load_factor, mean_load_n, exponent, life_km]
        })
    }

    fn safety_table(&self) -> Table {
        let heading = ["Part", "Rating N", "Peak load N", "Safety"];
        self.part_table(&heading, |part| vec![part.static_rating_n, part.peak_load_n, part.static_safety])
    }

    fn part_table(&self, heading: &[&str], figures: impl Fn(&PartLife) -> Vec<f64>) -> Table {
        let mut table = Table::with_heading(heading);
        self.parts().for_each(|(name, part)| table.add(&row(name, figures(part))));
        table
    }

    fn limit_table(&self) -> Table {
        let mut table = Table::with_heading(&["Limit", "Needed", "Available", "", ""]);
        for limit in &self.limits {
            let mut cells = row(limit.label(), [limit.needed, limit.available]);
            cells.extend([limit.unit, if limit.holds { "holds" } else { "FAILS" }].map(str::to_owned));
            table.add(&cells);
        }
        table
    }

    fn motor_table(&self) -> Table {
        let mut table = Table::default();
        if let Some(motor) = &self.motor {
            let (peak, rms) = (number(motor.peak_torque_n_m, 3), number(motor.rms_torque_n_m, 3));
            table.add(&["speed", &format!("{} rpm", number(motor.speed_rpm, 4))]);
            table.add(&["torque", &format!("{peak} N·m peak, {rms} N·m rms, without the rotor and coupling")]);
            table.add(&["power", &format!("{} W peak", number(motor.peak_power_w, 3))]);
            table.add(&["load inertia", &format!("{} kg·m²", number(motor.load_inertia_kg_m2, 3))]);
        }
        table
    }
}

/// Each assumption once. Where its value differs from code to code, the reasons have to speak for it.
pub(super) fn assumption_table<'a>(assumptions: impl Iterator<Item = &'a Assumption>) -> Table {
    let mut merged = Vec::<(&str, Option<&Value>, Vec<&str>)>::new();
    for assumed in assumptions {
        match merged.iter_mut().find(|(name, ..)| *name == assumed.name) {
            Some((_, value, reasons)) => {
                *value = value.filter(|value| **value == assumed.value);
                reasons.extend((!reasons.contains(&assumed.reason)).then_some(assumed.reason));
            }
            None => merged.push((assumed.name, Some(&assumed.value), vec![assumed.reason])),
        }
    }
    let mut table = Table::default();
    for (name, value, reasons) in merged {
        let (name, unit) = split_unit(name);
        let value = match value {
            Some(Value::Number(figure)) => format!("{} {}", number(*figure, 4), unit.unwrap_or_default()),
            Some(value) => value.to_string(),
            None => "varies".to_owned(),
        };
        table.add(&[&name.replace('_', " "), value.trim_end(), &reasons.join("; or ")]);
    }
    table
}

fn row(name: &str, figures: impl IntoIterator<Item = f64>) -> Vec<String> {
    std::iter::once(name.to_owned()).chain(figures.into_iter().map(|figure| number(figure, 4))).collect()
}

fn name(at: usize, phase: &Phase) -> String {
    let stage = match phase.stage {
        Stage::Accelerating => "accelerating",
        Stage::Constant => "constant",
        Stage::Decelerating => "decelerating",
        Stage::Dwelling => return format!("{} dwell", at + 1),
    };
    format!("{} {} {stage}", at + 1, if phase.direction == Direction::Out { "out, " } else { "back," })
}
