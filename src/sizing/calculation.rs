//! Holds one code to a load case: what is worked out and checked for each kind of part, and what is said about it.

use super::blocks::{Blocks, Layout};
use super::duty::{Assumption, Orientation};
use super::guide::{self, GuideBasis};
use super::inputs::Inputs;
use super::life::PartLife;
use super::limit::{self, Criterion, Limit};
use super::load_case::{LoadCase, USUAL_FRICTION};
use super::motor::MotorLoad;
use super::record::{Basis, Fitness, Sizing, named_parts};
use super::screw::{AxialLoads, Shaft};
use super::supports::{DrivePart, SUPPORT_RATING, Supports};
use super::travel;
use super::units::number;
use crate::catalog::sizing::{SizedAs, SizingMethod};
use crate::catalog::{Figures, SchemeKind};
use crate::check::Check;
use crate::grammar::{Value, figure_words, rounded};
use crate::message::{join_or, message, phrase};
use crate::rules::{Diagnostic, Severity, registry};

/// About a year of single shifts. Hardly anyone who leaves out the life means less.
const SHORT_LIFE_H: f64 = 2000.0;

const SCREW_RATINGS: [&str; 2] = ["screw_dynamic_load_n", "screw_static_load_n"];
const SUPPORT_RATINGS: [&str; 2] = [SUPPORT_RATING, "support_limit_load_n"];

pub struct Calculation<'s> {
    pub inputs: Inputs<'s>,
    pub case: &'s LoadCase<'s>,
    pub limits: Vec<Limit>,
    /// What is to be said beside the failed limits and the missing figures. An error rules the part out.
    pub findings: Vec<Diagnostic>,
    pub drive: Vec<DrivePart>,
    load_factor: f64,
    drag_n: f64,
    guide: Option<PartLife>,
    screw: Option<PartLife>,
    support: Option<PartLife>,
    /// False if a part that should have a life has none. The life of the other parts then says nothing of the whole.
    has_every_life: bool,
    motor: Option<MotorLoad>,
    guide_basis: Option<GuideBasis>,
    shaft: Option<Shaft>,
}

impl<'s> Calculation<'s> {
    /// Works out all that decides whether the part meets the duty. `supports` are those of a bare screw.
    pub fn new(
        method: &'s SizingMethod,
        figures: Figures<'s>,
        case: &'s LoadCase<'s>,
        supports: Option<Supports<'_>>,
    ) -> Self {
        let mut inputs = Inputs::new(method, figures);
        let mut this = Self {
            load_factor: case.duty.load_factor.unwrap_or_else(|| inputs.assume_load_factor(case.speed_mm_s)),
            drag_n: inputs.setting_number(|entry| &entry.drag_n).unwrap_or_default(),
            inputs,
            case,
            limits: Vec::new(),
            findings: Vec::new(),
            drive: Vec::new(),
            guide: None,
            screw: None,
            support: None,
            has_every_life: false,
            motor: None,
            guide_basis: None,
            shaft: None,
        };
        let stroke_mm = travel::stroke(method.kind, &this.inputs.figures, case.duty);
        // A loose block travels as far as the rail that is bought for it.
        let is_loose_block = this.inputs.figures.scheme.info.kind == Some(SchemeKind::GuideBlock);
        let stroke_mm = if is_loose_block { None } else { this.inputs.or_missing("stroke_mm", stroke_mm) };
        if let Some(stroke_mm) = stroke_mm {
            this.hold(Criterion::Stroke, case.stroke_mm, stroke_mm);
        }
        match method.kind {
            SizedAs::Actuator => this.size_actuator(),
            SizedAs::Guide => this.size_guide(),
            SizedAs::Screw => this.size_screw(supports),
        }
        if let Some((needed_km, (_, life_km))) = case.life_km.zip(this.shortest_life()) {
            this.hold(Criterion::Life, needed_km, life_km);
        }
        if let Some(safety) = this.least_safety() {
            this.hold(Criterion::StaticSafety, case.static_safety, safety);
        }
        this
    }

    pub fn kind(&self) -> SizedAs {
        self.inputs.method.kind
    }

    pub fn hold(&mut self, criterion: Criterion, needed: f64, available: f64) {
        self.limits.push(Limit::new(criterion, needed, available));
    }

    pub fn failed_limits(&self) -> impl Iterator<Item = &Limit> {
        self.limits.iter().filter(|limit| !limit.holds)
    }

    /// The findings that rule the part out although no limit may fail, such as a cover that is not made.
    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.findings.iter().filter(|finding| finding.severity == Severity::Error)
    }

    pub fn fitness(&self) -> Fitness {
        if self.failed_limits().next().is_some() || self.errors().next().is_some() {
            Fitness::Fails
        } else if self.inputs.missing.is_empty() && self.has_every_life {
            Fitness::Meets
        } else {
            Fitness::NotSized
        }
    }

    /// Whether the duty asks for no life, and the part would wear out soon.
    pub fn wears_out_soon(&self) -> bool {
        let hours = self.shortest_life().map(|(_, life_km)| self.case.running_hours(life_km));
        self.case.life_km.is_none() && hours.is_some_and(|hours| hours < SHORT_LIFE_H)
    }

    fn parts(&self) -> impl Iterator<Item = (&'static str, &PartLife)> {
        named_parts([&self.guide, &self.screw, &self.support])
    }

    fn shortest_life(&self) -> Option<(&'static str, f64)> {
        self.parts().map(|(name, part)| (name, part.life_km)).min_by(|(_, one), (_, other)| one.total_cmp(other))
    }

    fn least_safety(&self) -> Option<f64> {
        self.parts().map(|(_, part)| part.static_safety).filter(|safety| !safety.is_nan()).reduce(f64::min)
    }

    fn size_actuator(&mut self) {
        if let Some(most) = self.inputs.need("max_speed_mm_s") {
            self.hold(Criterion::Speed, self.case.speed_mm_s, most);
        }
        let sliders = self.sliders();
        self.rate_guide(sliders, None);
        let loads = AxialLoads::new(&self.inputs, self.case, self.drag_n);
        self.screw = self.axial_life(&loads, SCREW_RATINGS);
        let rates_support = self.inputs.figures.scheme.has_figure(SUPPORT_RATING);
        if rates_support {
            self.support = self.axial_life(&loads, SUPPORT_RATINGS);
        } else {
            self.leave_out_support();
        }
        self.has_every_life = self.parts().count() == 2 + usize::from(rates_support);
    }

    fn size_guide(&mut self) {
        let guideline = || self.inputs.setting_number(|entry| &entry.guideline_speed_mm_s);
        if let Some(most) = self.inputs.number("max_speed_mm_s").or_else(guideline) {
            self.hold(Criterion::Speed, self.case.speed_mm_s, most);
        }
        let rail_span_mm = self.case.duty.rail_span_mm;
        if let Some((span_mm, width_mm)) = rail_span_mm.zip(self.inputs.number("block_width_mm")) {
            self.hold(Criterion::RailSpan, width_mm, span_mm);
        }
        let blocks = self.blocks();
        self.rate_guide(blocks, rail_span_mm);
        self.has_every_life = self.guide.is_some();
    }

    fn size_screw(&mut self, supports: Option<Supports<'_>>) {
        let (duty, figures) = (self.case.duty, &self.inputs.figures);
        if duty.shaft_ends_mm.is_none()
            && figures.get("thread_length_mm").is_none()
            && let Some(ends_mm) = travel::shaft_ends(figures, duty)
        {
            self.inputs.assume_figure("shaft_ends_mm", ends_mm, phrase!("six diameters, for both machined ends"));
        }
        let loads = AxialLoads::new(&self.inputs, self.case, self.drag_n);
        self.screw = self.axial_life(&loads, SCREW_RATINGS);
        self.has_every_life = self.screw.is_some();
        self.shaft = Shaft::new(&mut self.inputs, self.case);
        self.limits.extend(self.shaft.iter().flat_map(|shaft| shaft.limits(loads.peak_n)));
        if let Some(supports) = supports {
            self.size_supports(supports, &loads);
        }
    }

    fn size_supports(&mut self, supports: Supports<'_>, loads: &AxialLoads) {
        let Some(lead_mm) = self.inputs.need("lead_mm") else { return };
        let ratings = supports.fixed.map(|unit| SUPPORT_RATINGS.map(|name| unit.figures().number(name)));
        if let Some([Some(dynamic_n), limit_n]) = ratings {
            let ratings = [dynamic_n, limit_n.unwrap_or(f64::NAN)];
            self.support = Some(loads.life(ratings, lead_mm, self.case, self.load_factor));
            if limit_n.is_none() {
                let message = message!("the support unit has no static rating, so the static safety leaves it out");
                self.findings.push(registry::SUPPORT_NOT_RATED.finding(message).with_severity(Severity::Note));
            }
        } else if !supports.parts.is_empty() {
            self.leave_out_support();
        }
        if let Some(coupling) = supports.coupling.map(|coupling| coupling.figures()) {
            if let Some(shaft_mm) = supports.assumed_shaft_mm {
                self.inputs.assume_figure("motor_shaft_mm", shaft_mm, phrase!("as thick as the screw's drive end"));
            }
            self.motor = MotorLoad::new(&mut self.inputs, self.case, self.drag_n);
            let torques =
                self.motor.as_ref().map(|motor| motor.peak_torque_n_m).zip(coupling.number("rated_torque_n_m"));
            if let Some((peak_n_m, rated_n_m)) = self.inputs.or_missing("coupling_torque_n_m", torques) {
                self.hold(Criterion::CouplingTorque, peak_n_m, rated_n_m);
            }
            if let Some(most_rpm) = coupling.number("max_speed_rpm") {
                self.hold(Criterion::CouplingSpeed, self.case.speed_mm_s * 60.0 / lead_mm, most_rpm);
            }
        }
        self.drive = supports.parts;
        self.findings.extend(supports.findings);
    }

    fn leave_out_support(&mut self) {
        let message = message!("the catalogue does not rate the support bearing, so life and safety leave it out");
        self.findings.push(registry::SUPPORT_NOT_RATED.finding(message));
    }

    fn axial_life(&mut self, loads: &AxialLoads, [dynamic, at_rest]: [&'static str; 2]) -> Option<PartLife> {
        let ratings = [self.inputs.need(dynamic)?, self.inputs.need(at_rest)?];
        Some(loads.life(ratings, self.inputs.need("lead_mm")?, self.case, self.load_factor))
    }

    fn rate_guide(&mut self, blocks: Option<Blocks>, rail_span_mm: Option<f64>) {
        let layout = blocks.map(|blocks| Layout { blocks, rail_span_mm });
        let rated = layout.and_then(|layout| guide::life(&mut self.inputs, layout, &self.case.loads, self.load_factor));
        (self.guide, self.guide_basis) = rated.unzip();
    }

    fn rates_pairs(&self) -> bool {
        self.inputs.setting(|entry| &entry.pair).is_some()
    }

    /// How the sliders of an actuator stand.
    fn sliders(&mut self) -> Option<Blocks> {
        if self.inputs.number("sliders").unwrap_or(1.0) < 2.0 {
            return Some(Blocks::One);
        }
        if self.rates_pairs() && self.case.duty.slider_span_mm.is_none() {
            return Some(Blocks::Pair);
        }
        let least_mm = self.inputs.need("least_slider_span_mm")?;
        let span_mm = self.slider_span(least_mm);
        if !self.rates_pairs() {
            return Some(Blocks::Apart { span_mm });
        }
        if span_mm > least_mm {
            self.findings.push(registry::SPAN_NOT_RATED.finding(message!(
                "the catalogue rates two sliders only where they touch, so the span costs stroke and is not counted to \
                 ease the moments"
            )));
        }
        Some(Blocks::Pair)
    }

    /// How the blocks on one rail of a guide stand.
    fn blocks(&mut self) -> Option<Blocks> {
        if travel::blocks(&self.inputs.figures, self.case.duty) < 2.0 {
            return Some(Blocks::One);
        }
        let block_mm = self.inputs.need("block_length_mm")?;
        let span_mm = self.slider_span(block_mm);
        Some(if span_mm <= block_mm && self.rates_pairs() { Blocks::Pair } else { Blocks::Apart { span_mm } })
    }

    fn slider_span(&mut self, least_mm: f64) -> f64 {
        let Some(span_mm) = self.case.duty.slider_span_mm else {
            return self.inputs.assume_figure("slider_span_mm", least_mm, phrase!("the two sliders touch"));
        };
        self.hold(Criterion::SliderSpan, least_mm, span_mm);
        span_mm
    }

    /// Adds what decides nothing, and so is worked out only for a part that is shown. `check` is of its code.
    pub fn finish(mut self, check: &Check<'_>) -> Sizing {
        let (case, kind) = (self.case, self.kind());
        if kind != SizedAs::Screw && !case.duty.has_offsets() {
            self.inputs.assume_figure(
                "offsets_mm",
                0.0,
                phrase!("the load's centre of gravity is at the sliders' centre"),
            );
        }
        match kind {
            SizedAs::Guide => self.remark_on_guide(),
            SizedAs::Actuator | SizedAs::Screw => self.remark_on_drive(),
        }
        self.remark_on_duty();

        let (limited_by, life_km) = self.shortest_life().filter(|_| self.has_every_life).unzip();
        let tidy = |assumed: &Assumption| match assumed.value {
            Value::Number(figure) => Assumption { value: Value::Number(rounded(figure, 6)), ..*assumed },
            _ => assumed.clone(),
        };
        let failures = self.failed_limits().map(limit::failure).chain(self.missing_figures());
        let mut diagnostics: Vec<_> = failures.chain(self.findings.iter().cloned()).collect();
        diagnostics.sort_by_key(|finding| finding.severity);
        Sizing {
            code: check.code.clone(),
            verdict: check.verdict,
            fitness: self.fitness(),
            life_km,
            life_h: life_km.and_then(|life_km| case.schedule.hours(life_km)),
            life_years: life_km.and_then(|life_km| case.schedule.years(life_km)),
            limited_by: limited_by.filter(|_| life_km.is_some_and(f64::is_finite)),
            static_safety: self.least_safety().filter(|_| self.has_every_life),
            mass_kg: self.inputs.number("mass_kg"),
            motion: case.motion.clone(),
            assumptions: case.assumptions.iter().chain(&self.inputs.assumptions).map(tidy).collect(),
            source: self.inputs.method.source.clone(),
            diagnostics,
            guide: self.guide,
            screw: self.screw,
            support: self.support,
            drive: self.drive,
            motor: self.motor,
            limits: self.limits,
            basis: Basis {
                loads: case.loads.clone(),
                schedule: case.schedule,
                drag_n: self.drag_n,
                guide: self.guide_basis,
                shaft: self.shaft,
            },
        }
    }

    fn missing_figures(&self) -> Option<Diagnostic> {
        let names: Vec<_> = self.inputs.missing.iter().map(|name| figure_words(name)).collect();
        (!names.is_empty()).then(|| {
            let message = message!("the catalogue gives no {figures} for this part", figures = join_or(&names));
            registry::FIGURE_MISSING.finding(message).with_help(message!("ask the maker whether it meets the duty"))
        })
    }

    fn remark_on_guide(&mut self) {
        let duty = self.case.duty;
        if duty.rails.is_none() && duty.rail_span_mm.is_none() {
            self.inputs.assume_figure("rails", 1.0, phrase!("no rail span is given"));
        }
        if self.limits.iter().all(|limit| limit.name != Criterion::Speed) {
            let message = message!("the catalogue gives no speed limit for this guide");
            self.findings.push(registry::SPEED_NOT_RATED.finding(message));
        }
        let least_km = self.inputs.setting_number(|entry| &entry.least_reliable_life_km);
        if let Some(least_km) = least_km.filter(|least| self.shortest_life().is_some_and(|(_, life)| life < *least)) {
            let message = message!(
                "the maker warns that a rated life under {least} km is not reached",
                least = number(least_km, 4)
            );
            self.findings.push(registry::LIFE_NEEDS_CONFIRMING.finding(message));
        }
    }

    fn remark_on_drive(&mut self) {
        let duty = self.case.duty;
        if duty.friction.is_none() && duty.orientation != Some(Orientation::Vertical) {
            self.inputs.assume_figure("friction", USUAL_FRICTION, phrase!("of a rolling guide with seals"));
        }
        if self.drag_n > 0.0 {
            self.inputs.assume_figure(
                "drag_n",
                self.drag_n,
                phrase!("the most that is printed for the blocks and their seals"),
            );
        }
        if self.motor.is_none() {
            self.motor = MotorLoad::new(&mut self.inputs, self.case, self.drag_n);
        }
        self.findings.extend(self.compare_supplied_motor());
        if self.kind() == SizedAs::Screw && duty.support.is_none() {
            let message = message!(
                "the support units and the coupling are not included, and a support is often the weakest part"
            );
            let help = message!("name the series of the supports, such as BK");
            self.findings.push(registry::SUPPORTS_NOT_INCLUDED.finding(message).with_help(help));
        }
    }

    /// For a part that ships with its motor. Only the rated output is printed. A motor can exceed that for a moment
    /// and does not reach it at a low speed, so the figure can neither pass nor fail the part.
    fn compare_supplied_motor(&self) -> Option<Diagnostic> {
        let (needed_w, figures) = (self.motor.as_ref()?.peak_power_w, &self.inputs.figures);
        let roles = figures.scheme.roles.iter().filter(|role| role.supplies_motor());
        let has_motor = roles.filter_map(|role| role.option.as_ref()).any(|(_, names)| figures.get(names).is_some());
        let largest_w = || self.inputs.setting_number(|entry| &entry.largest_motor_w);
        let rated_w = if has_motor { figures.number("motor_power_w") } else { largest_w() };
        let finding = match (rated_w.filter(|rated_w| needed_w > *rated_w), has_motor) {
            (Some(rated_w), true) => registry::MOTOR_POWER_EXCEEDED.finding(message!(
                "the duty needs up to {needed} W, and the motor in the code is rated at {rated} W; check the motor's \
                 torque curve",
                needed = number(needed_w, 3),
                rated = rated_w
            )),
            (Some(rated_w), false) => registry::MOTOR_POWER_EXCEEDED.finding(message!(
                "the duty needs up to {needed} W, and the largest motor that is listed for this size is rated at {rated} \
                 W; check the motor's torque curve",
                needed = number(needed_w, 3),
                rated = rated_w
            )),
            (None, true) => registry::MOTOR_NOT_RATED.finding(message!(
                "the catalogue gives no torque or top speed for the motor; check both against its maker's figures"
            )),
            (None, false) => return None,
        };
        Some(finding)
    }

    fn remark_on_duty(&mut self) {
        if let Some(short) = self.case.short_move {
            self.findings.push(registry::SPEED_NOT_REACHED.finding(message!(
                "a move of {distance} mm lets the speed reach only {peak} mm/s; limits are held against {asked}",
                distance = number(short.distance_mm.abs(), 4),
                peak = number(short.peak_speed_mm_s(), 4),
                asked = number(self.case.speed_mm_s, 4)
            )));
        }
        if self.guide.as_ref().is_some_and(|guide| guide.peak_load_n == 0.0) {
            let message =
                message!("the guide carries nothing, since the load is in line with the drive; give its offsets");
            self.findings.push(registry::GUIDE_UNLOADED.finding(message));
        }
        for entry in self.inputs.settings() {
            for (rule, text) in [(registry::LIFE_NEEDS_CONFIRMING, &entry.caveat), (registry::METHOD_NOTE, &entry.note)]
            {
                self.findings.extend(text.as_ref().map(|text| rule.finding(self.inputs.figures.fill(text))));
            }
        }
        if self.wears_out_soon() {
            self.findings.push(registry::LIFE_SHORT.finding(message!(
                "no life is required, and this part wears out in under {hours} hours of running",
                hours = SHORT_LIFE_H
            )));
        }
        let unused = self.unused_figures();
        if !unused.is_empty() {
            let figures = join_or(&unused);
            let message = message!("the method for this part makes no use of the {figures}", figures = figures);
            self.findings.push(registry::FIGURE_NOT_USED.finding(message));
        }
    }

    fn unused_figures(&self) -> Vec<&'static str> {
        let (duty, is_guide, is_screw) = (self.case.duty, self.kind() == SizedAs::Guide, self.kind() == SizedAs::Screw);
        let has_span = self.limits.iter().any(|limit| limit.name == Criterion::SliderSpan)
            || self.inputs.missing.contains(&"least_slider_span_mm");
        let has_free_ends = is_screw && self.inputs.figures.get("thread_length_mm").is_none();
        let figures = [
            (phrase!("offsets"), duty.has_offsets(), !is_screw),
            (phrase!("friction"), duty.friction.is_some(), !is_guide),
            (phrase!("slider span"), duty.slider_span_mm.is_some(), has_span),
            (phrase!("number of blocks"), duty.blocks.is_some(), is_guide),
            (phrase!("second rail"), duty.rails == Some(2) || duty.rail_span_mm.is_some(), is_guide),
            (phrase!("end fixing"), duty.end_fixing.is_some(), is_screw),
            (phrase!("support span"), duty.support_span_mm.is_some(), is_screw),
            (phrase!("shaft ends"), duty.shaft_ends_mm.is_some(), has_free_ends),
            (phrase!("support units"), duty.support.is_some(), is_screw),
        ];
        figures.into_iter().filter(|(_, is_given, is_used)| *is_given && !is_used).map(|(name, ..)| name).collect()
    }
}
