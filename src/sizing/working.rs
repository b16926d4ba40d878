//! Writes out a sizing as steps that a person can follow with a calculator.
//!
//! The loads of every phase are in the record. Here, the phase with the greatest load shows how they come about.

use std::sync::Arc;

use super::blocks::Blocks;
use super::guide::GuideBasis;
use super::life::{BALL_EXPONENT, PartLife};
use super::limit::Criterion;
use super::load_case::GRAVITY_M_S2;
use super::motion::{Phase, Stage};
use super::motor::MotorLoad;
use super::record::Sizing;
use super::screw::Shaft;
use super::units::NEWTONS_PER_KGF;
use crate::catalog::sizing::GuideMethod;
use crate::grammar::rounded;
use crate::message::{english, message, phrase};

/// Enough that a result which is worked out again from the printed numbers agrees to three digits.
const DIGITS: i32 = 5;

/// One line of a calculation: `quantity = formula = numbers = result unit`.
#[derive(Clone, Debug)]
pub struct WorkingStep {
    /// `motion`, `guide`, `screw`, `support`, `motor` or `life`. Like `unit`, it is in English, and is translated when shown.
    pub part: &'static str,
    pub quantity: String,
    pub formula: String,
    /// The formula with its numbers in it. It uses only `+ − × / ^`, brackets, `π`, `max` and `abs`.
    pub numbers: String,
    pub result: f64,
    pub unit: &'static str,
    /// The catalogue and section. Plain mechanics have none.
    pub source: Option<Arc<str>>,
}

/// The steps in the order in which they are taken. A part that was not sized has none.
pub fn steps(sizing: &Sizing) -> Vec<WorkingStep> {
    let mut writer = Writer { sizing, steps: Vec::new(), part: english!("motion"), source: None };
    if sizing.parts().next().is_none() {
        return writer.steps;
    }
    writer.motion();
    for (name, life) in sizing.parts() {
        (writer.part, writer.source) = (name, None);
        match (name, &sizing.basis.guide) {
            ("guide", Some(basis)) => writer.guide_load(life, basis),
            ("screw", _) => writer.axial_load(life),
            _ => {}
        }
        writer.source = sizing.source.clone();
        writer.life(life);
        if let Some(shaft) = sizing.basis.shaft.as_ref().filter(|_| name == "screw") {
            writer.shaft(shaft);
        }
    }
    writer.service_life();
    if let Some(motor) = &sizing.motor {
        writer.motor(motor);
    }
    writer.steps
}

/// A number as it stands in a formula: in brackets if it is negative.
pub fn n(figure: f64) -> String {
    let size = rounded(figure.abs(), DIGITS);
    let digits = if size != 0.0 && !(1e-3..1e9).contains(&size) { format!("{size:e}") } else { size.to_string() };
    if figure < 0.0 { format!("(−{digits})") } else { digits }
}

fn index_of_greatest(figures: &[f64]) -> usize {
    // Of equal figures, `max_by` takes the last, so they are gone through backwards.
    (0..figures.len()).rev().max_by(|one, other| figures[*one].abs().total_cmp(&figures[*other].abs())).unwrap_or(0)
}

struct Writer<'s> {
    sizing: &'s Sizing,
    steps: Vec<WorkingStep>,
    part: &'static str,
    source: Option<Arc<str>>,
}

impl Writer<'_> {
    fn add(&mut self, quantity: String, formula: &str, numbers: String, (result, unit): (f64, &'static str)) {
        let (part, formula, source) = (self.part, formula.to_owned(), self.source.clone());
        self.steps.push(WorkingStep { part, quantity, formula, numbers, result, unit, source });
    }

    fn motion(&mut self) {
        let motion = &self.sizing.motion;
        let is_fastest = |phase: &&Phase| phase.end_speed_mm_s == motion.peak_speed_mm_s;
        if let Some(ramp) = motion.phases.iter().find(is_fastest).filter(|phase| phase.stage == Stage::Accelerating) {
            let (speed, accel) = (n(ramp.end_speed_mm_s), n(ramp.accel_m_s2));
            let numbers = format!("{speed}^2 / (2000 × {accel})");
            self.add(
                message!("distance to reach the top speed"),
                "v^2 / (2000 × a)",
                numbers,
                (ramp.distance_mm, "mm"),
            );
            let numbers = format!("{speed} / (1000 × {accel})");
            self.add(message!("time to reach the top speed"), "v / (1000 × a)", numbers, (ramp.time_s, "s"));
        }
        let times: Vec<_> = motion.phases.iter().map(|phase| n(phase.time_s)).collect();
        self.add(message!("cycle time"), "Σ t", times.join(" + "), (motion.cycle_time_s, "s"));
    }

    /// The force along the travel in one phase: weight, if the axis is vertical, then inertia and thrust.
    fn force_along(&mut self, at: usize) {
        let (phase, along_n) = (&self.sizing.motion.phases[at], self.sizing.basis.loads[at].force_n[0]);
        let is_vertical = self.sizing.basis.loads[at].force_n[1..] == [0.0, 0.0];
        let (mass, accel, thrust) = (n(phase.mass_kg), n(phase.accel_m_s2), n(phase.thrust_n));
        let (weight, weight_numbers) =
            if is_vertical { ("−m × g", format!("−{mass} × {GRAVITY_M_S2}")) } else { ("", String::new()) };
        let sign = match (phase.direction.sign() > 0.0, is_vertical) {
            (true, true) => " − ",
            (false, true) => " + ",
            (true, false) => "−",
            (false, false) => "",
        };
        self.add(
            message!("force along the travel Fx in phase {phase}", phase = at + 1),
            &[weight, sign, phrase!("(m × a + thrust)")].concat(),
            format!("{weight_numbers}{sign}({mass} × {accel} + {thrust})"),
            (along_n, "N"),
        );
    }

    fn guide_load(&mut self, life: &PartLife, basis: &GuideBasis) {
        let at = index_of_greatest(&life.loads_n);
        let (load, mass) = (self.sizing.basis.loads[at], n(self.sizing.motion.phases[at].mass_kg));
        self.force_along(at);
        for (symbol, weight_n) in [("Fy", load.force_n[1]), ("Fz", load.force_n[2])] {
            if weight_n != 0.0 {
                let numbers = format!("−{mass} × {GRAVITY_M_S2}");
                self.add(message!("weight {symbol}", symbol = symbol), "−m × g", numbers, (weight_n, "N"));
            }
        }
        let ([fx, fy, fz], [x, y, z]) = (load.force_n.map(n), load.centre_mm.map(|mm| n(mm / 1000.0)));
        let moments = [
            (message!("roll moment"), phrase!("Fy × up − Fz × side"), format!("{fy} × {z} − {fz} × {y}")),
            (message!("pitch moment"), phrase!("Fx × up − Fz × along"), format!("{fx} × {z} − {fz} × {x}")),
            (message!("yaw moment"), phrase!("Fy × along − Fx × side"), format!("{fy} × {x} − {fx} × {y}")),
        ];
        for ((quantity, formula, numbers), moment) in moments.into_iter().zip(&load.on_guide.all()[2..]) {
            if *moment != 0.0 {
                self.add(quantity, formula, numbers, (*moment, "N·m"));
            }
        }
        self.source = basis.source.clone();
        self.block_load(at, basis);
        self.equivalent_load(at, life, basis);
    }

    /// How the table's load is shared out to the block that wears first.
    fn block_load(&mut self, at: usize, basis: &GuideBasis) {
        let (whole, block, layout) = (self.sizing.basis.loads[at].on_guide, basis.block_loads[at], basis.layout);
        let (rails, per_rail, (end, side)) = (layout.rails(), layout.blocks_per_rail(), basis.corner);
        let sign = |sign: f64| if sign > 0.0 { "+" } else { "−" };
        let shared = |symbol: &str, force| {
            (message!("{symbol} / blocks", symbol), format!("{} / {}", n(force), rails * per_rail))
        };
        let (mut radial, mut lateral) = (shared("−Fz", whole.radial_n), shared("Fy", whole.side_n));
        let couple = |to: &mut (String, String), sign, words: &str, moment: f64, span_mm: f64, count: f64| {
            to.0.push_str(&format!(" {sign} {words}"));
            to.1.push_str(&format!(" {sign} {} / ({} × {count})", n(moment), n(span_mm / 1000.0)));
        };
        if let Some(span_mm) = layout.rail_span_mm {
            couple(
                &mut radial,
                sign(side),
                phrase!("roll / (rail span × blocks on a rail)"),
                whole.roll_n_m,
                span_mm,
                per_rail,
            );
        }
        if let Blocks::Apart { span_mm } = layout.blocks {
            couple(&mut radial, sign(end), phrase!("pitch / (slider span × rails)"), whole.pitch_n_m, span_mm, rails);
            couple(&mut lateral, sign(end), phrase!("yaw / (slider span × rails)"), whole.yaw_n_m, span_mm, rails);
        }
        self.add(message!("radial load on the block"), &radial.0, radial.1, (block.radial_n, "N"));
        if block.side_n != 0.0 {
            self.add(message!("side load on the block"), &lateral.0, lateral.1, (block.side_n, "N"));
        }
    }

    fn equivalent_load(&mut self, at: usize, life: &PartLife, basis: &GuideBasis) {
        let (terms, loads) = (life.terms[at].all(), basis.block_loads[at].all());
        let names = [
            (message!("radial term"), phrase!("factor × radial load")),
            (message!("side term"), phrase!("factor × side load")),
            (message!("roll term"), phrase!("moment factor × the block's share of the roll moment")),
            (message!("pitch term"), phrase!("moment factor × the block's share of the pitch moment")),
            (message!("yaw term"), phrase!("moment factor × the block's share of the yaw moment")),
        ];
        for (((quantity, formula), term), load) in names.into_iter().zip(terms).zip(loads) {
            if term != 0.0 && term != load.abs() {
                self.add(quantity, formula, format!("{} × {}", n(term / load.abs()), n(load.abs())), (term, "N"));
            }
        }
        let sum = |terms: &[f64]| {
            let shown: Vec<_> = terms.iter().filter(|term| **term != 0.0).map(|term| n(*term)).collect();
            if shown.is_empty() { "0".to_owned() } else { shown.join(" + ") }
        };
        let [radial, side, roll, pitch, yaw] = terms;
        let (mut normal, mut lateral) = ([radial, roll, pitch], [side, yaw, 0.0]);
        let (formula, numbers) = match basis.method {
            GuideMethod::Sum => (phrase!("Σ terms"), sum(&terms)),
            GuideMethod::ByDirection => (phrase!("Σ terms of the direction that uses most of its rating"), sum(&terms)),
            GuideMethod::LargestTerm | GuideMethod::ContactAngle => {
                let mut others = terms;
                let largest = std::mem::take(&mut others[index_of_greatest(&terms)]);
                (phrase!("largest term + 0.5 × Σ other terms"), format!("{} + 0.5 × ({})", n(largest), sum(&others)))
            }
            GuideMethod::LargerDirection => {
                if lateral.iter().sum::<f64>() > normal.iter().sum() {
                    std::mem::swap(&mut normal, &mut lateral);
                }
                (
                    phrase!("larger direction + 0.5 × smaller direction"),
                    format!("{} + 0.5 × ({})", sum(&normal), sum(&lateral)),
                )
            }
            GuideMethod::ByGroove => (
                phrase!("max(0, radial + roll + pitch) + max(0, side + yaw)"),
                format!("max(0, {}) + max(0, {})", sum(&normal), sum(&lateral)),
            ),
        };
        self.add(
            message!("equivalent load in phase {phase}", phase = at + 1),
            formula,
            numbers,
            (life.loads_n[at], "N"),
        );
    }

    fn axial_load(&mut self, life: &PartLife) {
        let at = index_of_greatest(&life.loads_n);
        let (load, drag_n) = (self.sizing.basis.loads[at], self.sizing.basis.drag_n);
        self.force_along(at);
        let weight_n = load.force_n[1].hypot(load.force_n[2]);
        let friction = if weight_n > 0.0 { load.friction_n / weight_n } else { 0.0 };
        let (heading, along) = (n(load.heading), n(load.force_n[0]));
        self.add(
            message!("axial load in phase {phase}", phase = at + 1),
            phrase!("abs(direction × (friction × weight on the guide + drag) − Fx)"),
            format!("abs({heading} × ({} × {} + {}) − {along})", n(friction), n(weight_n), n(drag_n)),
            (load.axial_n(drag_n).abs(), "N"),
        );
    }

    fn life(&mut self, life: &PartLife) {
        if life.mean_load_n == 0.0 {
            return;
        }
        let (motion, power) = (&self.sizing.motion, if life.exponent == BALL_EXPONENT { "3" } else { "(10 / 3)" });
        let moving = motion.phases.iter().zip(&life.loads_n).filter(|(phase, load)| phase.distance_mm * **load > 0.0);
        let wear: Vec<_> =
            moving.map(|(phase, load)| format!("{}^{power} × {}", n(*load), n(phase.distance_mm))).collect();
        let numbers = format!("(({}) / {})^(1 / {power})", wear.join(" + "), n(motion.cycle_distance_mm));
        self.add(message!("mean load Fm"), "(Σ F^p × d / Σ d)^(1 / p)", numbers, (life.mean_load_n, "N"));

        let [base, rating, factor, mean] =
            [life.rated_distance_km, life.dynamic_rating_n, life.load_factor, life.mean_load_n].map(n);
        let numbers = format!("{base} × ({rating} / ({factor} × {mean}))^{power}");
        self.add(message!("life L"), phrase!("base × (C / (load factor × Fm))^p"), numbers, (life.life_km, "km"));
        if life.static_safety.is_finite() {
            let numbers = format!("{} / {}", n(life.static_rating_n), n(life.peak_load_n));
            self.add(
                message!("static safety"),
                phrase!("C0 / greatest static load"),
                numbers,
                (life.static_safety, ""),
            );
        }
    }

    fn shaft(&mut self, shaft: &Shaft) {
        self.source = shaft.source.clone();
        let [root, circle, span, rpm] = [shaft.root_mm, shaft.ball_circle_mm, shaft.span_mm, shaft.speed_rpm].map(n);
        for limit in &self.sizing.limits {
            let permitted = (limit.available, limit.unit);
            match limit.name {
                Criterion::Buckling => {
                    let numbers = format!("{} × {root}^4 / {span}^2 × 1000 × {NEWTONS_PER_KGF}", n(shaft.buckling));
                    self.add(message!("permitted buckling load"), "m × dr^4 / l^2 × 1000 kgf", numbers, permitted);
                }
                Criterion::Yield => {
                    let numbers = format!("{} × {root}^2 × {NEWTONS_PER_KGF}", n(shaft.yielding));
                    self.add(message!("permitted yield load"), phrase!("coefficient × dr^2 kgf"), numbers, permitted);
                }
                Criterion::CriticalSpeed => {
                    let numbers = format!("{} × {root} / {span}^2 × 10^7", n(shaft.whirling));
                    self.add(message!("permitted critical speed"), "f × dr / l^2 × 10^7", numbers, permitted);
                }
                Criterion::Dn => {
                    let numbers = format!("{circle} × {rpm}");
                    self.add(message!("DN value"), phrase!("ball circle × rpm"), numbers, (limit.needed, limit.unit));
                }
                _ => {}
            }
        }
    }

    fn service_life(&mut self) {
        (self.part, self.source) = (english!("life"), None);
        let (sizing, schedule) = (self.sizing, self.sizing.basis.schedule);
        let Some(life_km) = sizing.life_km.filter(|life_km| life_km.is_finite()) else { return };
        let Some((hours, km_per_hour)) = sizing.life_h.zip(schedule.km_per_hour) else { return };
        let cycle_mm = sizing.motion.cycle_distance_mm;
        let numbers =
            format!("{} × 10^6 / ({} × {} × 60)", n(life_km), n(cycle_mm), n(km_per_hour * 1e6 / cycle_mm / 60.0));
        let formula = phrase!("shortest L × 10^6 / (distance of a cycle × cycles a minute × 60)");
        self.add(message!("life in hours"), formula, numbers, (hours, "h"));
        if let Some((years, hours_per_year)) = sizing.life_years.zip(schedule.hours_per_year) {
            let numbers = format!("{} / {}", n(hours), n(hours_per_year));
            self.add(message!("life in years"), phrase!("hours / hours a year"), numbers, (years, english!("years")));
        }
    }

    fn motor(&mut self, motor: &MotorLoad) {
        (self.part, self.source) = (english!("motor"), None);
        let (motion, drive) = (&self.sizing.motion, motor.drive);
        let [lead, inertia, efficiency] = [drive.lead_mm, drive.screw_inertia_kg_m2, drive.efficiency].map(n);
        let numbers = format!("{} × 60 / {lead}", n(motion.peak_speed_mm_s));
        self.add(message!("speed"), phrase!("v × 60 / lead"), numbers, (motor.speed_rpm, "rpm"));
        let (arm, numbers) = (n(drive.metres_per_radian()), format!("{lead} / (2000 × π)"));
        self.add(
            message!("travel for one radian r"),
            phrase!("lead / (2000 × π)"),
            numbers,
            (drive.metres_per_radian(), "m"),
        );
        let numbers = format!("{inertia} + {} × {arm}^2", n(motion.greatest_mass_kg()));
        self.add(
            message!("load inertia"),
            phrase!("screw inertia + m × r^2"),
            numbers,
            (motor.load_inertia_kg_m2, "kg·m²"),
        );

        let at = index_of_greatest(&motor.torques_n_m);
        let (phase, force) = (motor.phases[at], n(motor.phases[at].force_n));
        let (formula, numbers) = if motion.phases[at].stage == Stage::Dwelling {
            ("abs(F) × r".to_owned(), format!("abs({force}) × {arm}"))
        } else {
            let by = if phase.force_n > 0.0 { "/" } else { "×" };
            let (accel, no_load) = (n(motion.phases[at].accel_m_s2), n(drive.no_load_torque_n_m));
            (
                message!("F × r {by} efficiency + screw inertia × a / r + no-load torque", by),
                format!("{force} × {arm} {by} {efficiency} + {inertia} × {accel} / {arm} + {no_load}"),
            )
        };
        self.add(message!("torque in phase {phase}", phase = at + 1), &formula, numbers, (phase.torque_n_m, "N·m"));
        let heat: Vec<_> = motor.phases.iter().map(|it| format!("{}^2 × {}", n(it.torque_n_m), n(it.time_s))).collect();
        let numbers = format!("(({}) / {})^0.5", heat.join(" + "), n(motion.cycle_time_s));
        self.add(message!("rms torque"), "(Σ T^2 × t / Σ t)^0.5", numbers, (motor.rms_torque_n_m, "N·m"));
    }
}

#[cfg(test)]
mod tests {
    use nom::branch::alt;
    use nom::bytes::complete::tag;
    use nom::character::complete::one_of;
    use nom::multi::many0;
    use nom::number::complete::double;
    use nom::sequence::{delimited, preceded, separated_pair};
    use nom::{IResult, Parser};
    use serde_json::json;

    use crate::Catalog;

    /// A pocket calculator. `operators` has those of each rank, the loosest first.
    fn calculate<'t>(text: &'t str, operators: &[&str]) -> IResult<&'t str, f64, ()> {
        let whole = |text| calculate(text, &["+−", "×/", "^"]);
        let Some((loosest, tighter)) = operators.split_first() else {
            return alt((
                delimited(tag("max("), separated_pair(whole, tag(","), whole), tag(")")).map(|(a, b)| a.max(b)),
                delimited(tag("abs("), whole, tag(")")).map(f64::abs),
                delimited(tag("("), whole, tag(")")),
                preceded(tag("−"), |text| calculate(text, &[])).map(|figure| -figure),
                tag("π").map(|_| std::f64::consts::PI),
                double,
            ))
            .parse(text);
        };
        let operand = |text| calculate(text, tighter);
        let (rest, (first, others)) = (operand, many0((one_of(*loosest), operand))).parse(text)?;
        let apply = |left: f64, (operator, right)| match operator {
            '+' => left + right,
            '−' => left - right,
            '×' => left * right,
            '/' => left / right,
            _ => left.powf(right),
        };
        Ok((rest, others.into_iter().fold(first, apply)))
    }

    #[test]
    fn the_numbers_of_every_step_give_its_result() {
        let parts = [
            ("MCM06060H20K00", json!({})),
            ("TCH09067H10D00", json!({"slider_span": 130})),
            ("KR3310B+400L0-0000", json!({})),
            ("SR25W", json!({"slider_span": 200, "rail_span": 150})),
            ("MGN12H", json!({})),
            ("RGH25CA", json!({"rail_span": 150})),
            ("LH301000ANC2-**PN0", json!({})),
            ("SFNUR01605T4DGC5-600-P1", json!({"support": "BK"})),
        ];
        let catalog = Catalog::builtin();
        for (code, layout) in parts {
            for orientation in ["horizontal", "vertical", "wall"] {
                let mut duty = json!({"speed": 200, "mass": 12, "offset_up": 70, "offset_side": -30, "offset_along": 15,
                    "orientation": orientation, "life_years": 1,
                    "cycle": [{"move": 150, "thrust": 40}, {"dwell": 1}, {"move": -150, "mass": 17, "accel": 6}]});
                duty.as_object_mut().unwrap().extend(layout.as_object().unwrap().clone());
                let steps = super::steps(&catalog.size(code, &serde_json::from_value(duty).unwrap()).unwrap());
                assert!(steps.len() > 10, "{code}");
                for step in steps {
                    let numbers = step.numbers.replace(' ', "");
                    let (rest, result) = calculate(&numbers, &["+−", "×/", "^"]).unwrap();
                    let is_near = (result - step.result).abs() <= 1e-3 * step.result.abs() + 1e-9;
                    assert!(rest.is_empty() && is_near, "{code}, {orientation}: {result} from {step:?}");
                }
            }
        }
    }
}
