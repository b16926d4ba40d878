//! What is worked out and checked for each kind of part.

use super::blocks::{Blocks, Layout};
use super::job::{Job, USUAL_FRICTION};
use super::limit::number;
use super::screw::{SCREW, SUPPORT};
use super::sheet::Sheet;
use super::{Criterion, Duty, Orientation, PartKind, guide, motor, screw, travel};
use crate::catalog::Figures;
use crate::rules::{Severity, join_words};

/// About a year of single shifts. Hardly anyone who leaves out the life means less.
const SHORT_LIFE_H: f64 = 2000.0;

impl<'s> Sheet<'s> {
    /// All that decides whether the part meets the duty.
    pub fn of(kind: PartKind, figures: Figures<'s>, job: &'s Job<'s>) -> Self {
        let mut sheet = Self::new(figures, job);
        let stroke_mm = travel::stroke(kind, &sheet.figures, job.duty);
        if let Some(stroke_mm) = sheet.or_missing("stroke_mm", stroke_mm) {
            sheet.hold(Criterion::Stroke, job.stroke_mm, stroke_mm);
        }
        match kind {
            PartKind::Actuator => sheet.size_actuator(),
            PartKind::Guide => sheet.size_guide(),
            PartKind::Screw => sheet.size_screw(),
        }
        if let Some((needed_km, (_, life_km))) = job.life_km.zip(sheet.shortest_life()) {
            sheet.hold(Criterion::Life, needed_km, life_km);
        }
        if let Some(safety) = sheet.least_safety() {
            sheet.hold(Criterion::StaticSafety, job.static_safety, safety);
        }
        sheet
    }

    fn size_actuator(&mut self) {
        let job = self.job;
        if let Some(most) = self.need("max_speed_mm_s") {
            self.hold(Criterion::Speed, job.speed_mm_s, most);
        }
        let layout = self.sliders().map(|blocks| Layout { blocks, rail_span_mm: None });
        self.guide = layout.and_then(|layout| guide::life(self, layout, &job.steps));
        self.screw = screw::life(self, SCREW, &job.steps);
        let rates_support = self.figures.scheme.has_figure(SUPPORT[0]);
        if rates_support {
            self.support = screw::life(self, SUPPORT, &job.steps);
        } else {
            let words = "the catalogue does not rate the support bearing, so life and safety leave it out";
            self.remark("support-not-rated", Severity::Warning, words);
        }
        self.has_every_life = self.parts().count() == 2 + usize::from(rates_support);
    }

    fn sliders(&mut self) -> Option<Blocks> {
        if self.figures.number("sliders").unwrap_or(1.0) < 2.0 {
            return Some(Blocks::One);
        }
        let rates_pairs = guide::rates_pairs(self);
        if rates_pairs && self.job.duty.slider_span_mm.is_none() {
            return Some(Blocks::Pair);
        }
        let least_mm = self.need("least_slider_span_mm")?;
        let span_mm = self.slider_span(least_mm);
        if rates_pairs && span_mm > least_mm {
            let words = "the catalogue rates two sliders only where they touch, so the span costs stroke and is not \
                         counted to ease the moments";
            self.remark("span-not-rated", Severity::Note, words);
        }
        Some(if rates_pairs { Blocks::Pair } else { Blocks::Apart { span_mm } })
    }

    fn slider_span(&mut self, least_mm: f64) -> f64 {
        let Some(span_mm) = self.job.duty.slider_span_mm else {
            return self.assume_figure("slider_span_mm", least_mm, "the two sliders touch");
        };
        self.hold(Criterion::SliderSpan, least_mm, span_mm);
        span_mm
    }

    fn size_guide(&mut self) {
        let job = self.job;
        if let Some(most) = self.first_of(&["max_speed_mm_s", "_guideline_speed_mm_s"]) {
            self.hold(Criterion::Speed, job.speed_mm_s, most);
        }
        if let Some((span_mm, width_mm)) = job.duty.rail_span_mm.zip(self.figures.number("block_width_mm")) {
            self.hold(Criterion::RailSpan, width_mm, span_mm);
        }
        let layout = self.blocks().map(|blocks| Layout { blocks, rail_span_mm: job.duty.rail_span_mm });
        self.guide = layout.and_then(|layout| guide::life(self, layout, &job.steps));
        self.has_every_life = self.guide.is_some();
    }

    fn blocks(&mut self) -> Option<Blocks> {
        if travel::blocks(&self.figures, self.job.duty) < 2.0 {
            return Some(Blocks::One);
        }
        let block_mm = self.need("block_length_mm")?;
        let span_mm = self.slider_span(block_mm);
        Some(if span_mm <= block_mm && guide::rates_pairs(self) { Blocks::Pair } else { Blocks::Apart { span_mm } })
    }

    fn size_screw(&mut self) {
        let job = self.job;
        if let (None, None, Some(ends_mm)) =
            (job.duty.shaft_ends_mm, self.figures.get("thread_length_mm"), travel::shaft_ends(&self.figures, job.duty))
        {
            self.assume_figure("shaft_ends_mm", ends_mm, "six diameters, for both machined ends");
        }
        self.screw = screw::life(self, SCREW, &job.steps);
        self.has_every_life = self.screw.is_some();
        screw::hold_to_shaft_limits(self);
    }

    /// Adds what decides nothing, and so is worked out only for a part that is shown.
    pub fn annotate(&mut self, kind: PartKind) {
        let (job, duty) = (self.job, self.job.duty);
        let offsets = [duty.offset_up_mm, duty.offset_side_mm, duty.offset_along_mm];
        if kind != PartKind::Screw && offsets.iter().all(Option::is_none) {
            self.assume_figure("offsets_mm", 0.0, "the load's centre of gravity is at the sliders' centre");
        }
        if kind == PartKind::Guide {
            self.annotate_guide();
        } else {
            if duty.friction.is_none() && duty.orientation != Some(Orientation::Vertical) {
                self.assume_figure("friction", USUAL_FRICTION, "of a rolling guide with seals");
            }
            self.motor = motor::load(self);
            motor::compare_with_supplied(self);
        }
        if job.motion.is_triangular {
            let (peak, asked) = (number(job.motion.peak_speed_mm_s, 4), number(job.speed_mm_s, 4));
            let words = format!("the stroke lets the speed reach only {peak} mm/s; limits are held against {asked}");
            self.remark("speed-not-reached", Severity::Note, words);
        }
        if self.guide.as_ref().is_some_and(|guide| guide.peak_load_n == 0.0) {
            let words = "the guide carries nothing, since the load is in line with the drive; give its offsets";
            self.remark("guide-unloaded", Severity::Warning, words);
        }
        if let Some(caveat) = self.figures.get("_sizing_caveat") {
            self.remark("life-needs-confirming", Severity::Warning, caveat.to_string());
        }
        let hours = self.shortest_life().map(|(_, life_km)| job.running_hours(life_km));
        if job.life_km.is_none() && hours.is_some_and(|hours| hours < SHORT_LIFE_H) {
            let words =
                format!("no life is required, and this part wears out in under {SHORT_LIFE_H} hours of running");
            self.remark("life-short", Severity::Warning, words);
        }
        let unused = self.unused_figures(kind, duty);
        if !unused.is_empty() {
            let words = format!("the method for this part makes no use of the {}", join_words(&unused, "or"));
            self.remark("figure-not-used", Severity::Note, words);
        }
    }

    fn annotate_guide(&mut self) {
        let duty = self.job.duty;
        if duty.rails.is_none() && duty.rail_span_mm.is_none() {
            self.assume_figure("rails", 1.0, "no rail span is given");
        }
        if self.limits.iter().all(|limit| limit.name != Criterion::Speed) {
            self.remark("speed-not-rated", Severity::Note, "the catalogue gives no speed limit for this guide");
        }
        let least_km = self.figures.number("_least_reliable_life_km");
        if let Some(least_km) = least_km.filter(|least| self.shortest_life().is_some_and(|(_, life)| life < *least)) {
            let words = format!("the maker warns that a rated life under {} km is not reached", number(least_km, 4));
            self.remark("life-needs-confirming", Severity::Warning, words);
        }
    }

    fn unused_figures(&self, kind: PartKind, duty: &Duty) -> Vec<&'static str> {
        let (is_guide, is_screw) = (kind == PartKind::Guide, kind == PartKind::Screw);
        let has_span = self.limits.iter().any(|limit| limit.name == Criterion::SliderSpan)
            || self.missing.contains(&"least_slider_span_mm");
        let offsets = duty.offset_up_mm.or(duty.offset_side_mm).or(duty.offset_along_mm);
        let has_free_ends = is_screw && self.figures.get("thread_length_mm").is_none();
        let figures = [
            ("offsets", offsets.is_some(), !is_screw),
            ("friction", duty.friction.is_some(), !is_guide),
            ("slider span", duty.slider_span_mm.is_some(), has_span),
            ("number of blocks", duty.blocks.is_some(), is_guide),
            ("second rail", duty.rails == Some(2) || duty.rail_span_mm.is_some(), is_guide),
            ("end fixing", duty.end_fixing.is_some(), is_screw),
            ("support span", duty.support_span_mm.is_some(), is_screw),
            ("shaft ends", duty.shaft_ends_mm.is_some(), has_free_ends),
        ];
        figures.into_iter().filter(|(_, is_given, is_used)| *is_given && !is_used).map(|(name, ..)| name).collect()
    }
}
