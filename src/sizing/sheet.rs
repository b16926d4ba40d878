//! The working for one code. It holds figures only, so that thousands can be tried; words come last, for the few kept.

use std::borrow::Cow;

use super::job::Job;
use super::record::named_parts;
use super::{Assumption, Criterion, Fitness, Limit, MotorLoad, PartLife, Sizing};
use crate::catalog::{Figures, SIZED_AS};
use crate::check::Check;
use crate::grammar::{Value, rounded, split_unit};
use crate::rules::{Diagnostic, Severity, join_words};

/// What the catalogues' examples use for a machine in normal running.
const USUAL_LOAD_FACTOR: f64 = 1.2;

pub struct Sheet<'s> {
    pub figures: Figures<'s>,
    pub job: &'s Job<'s>,
    pub load_factor: f64,
    pub guide: Option<PartLife>,
    pub screw: Option<PartLife>,
    pub support: Option<PartLife>,
    /// Without this, the life of two parts in three would pass for that of the whole.
    pub has_every_life: bool,
    pub motor: Option<MotorLoad>,
    pub limits: Vec<Limit>,
    /// The names of the figures that were needed and are not there.
    pub missing: Vec<&'static str>,
    /// Each with its rule. An error rules the part out.
    pub remarks: Vec<(&'static str, Severity, Cow<'static, str>)>,
    assumptions: Vec<Assumption>,
}

impl<'s> Sheet<'s> {
    pub fn new(figures: Figures<'s>, job: &'s Job<'s>) -> Self {
        let mut sheet = Self {
            figures,
            job,
            load_factor: USUAL_LOAD_FACTOR,
            guide: None,
            screw: None,
            support: None,
            has_every_life: false,
            motor: None,
            limits: Vec::new(),
            missing: Vec::new(),
            remarks: Vec::new(),
            assumptions: Vec::new(),
        };
        sheet.load_factor = job.duty.load_factor.unwrap_or_else(|| match sheet.load_factor_at_speed() {
            Some(factor) => sheet.assume_figure("load_factor", factor, "the catalogue's for this speed, without shock"),
            None => sheet.assume_figure("load_factor", USUAL_LOAD_FACTOR, "normal running, without shock"),
        });
        sheet
    }

    fn load_factor_at_speed(&self) -> Option<f64> {
        let (speeds, factors) = (self.figures.get("_load_factor_above_mm_s")?, self.figures.get("_load_factors")?);
        let is_passed = |speed: &&Value| speed.as_number().is_some_and(|speed| self.job.speed_mm_s > speed);
        factors.members().get(speeds.members().iter().filter(is_passed).count().checked_sub(1)?)?.as_number()
    }

    /// A figure without which the part cannot pass.
    pub fn need(&mut self, name: &'static str) -> Option<f64> {
        let figure = self.figures.number(name).filter(|figure| *figure > 0.0);
        self.or_missing(name, figure)
    }

    /// What a needed word stands for.
    pub fn need_one_of<T: Copy>(&mut self, name: &'static str, meanings: &[(&str, T)]) -> Option<T> {
        let word = self.figures.get(name);
        let meant = meanings.iter().find(|(known, _)| word.as_ref().and_then(Value::as_text) == Some(known));
        self.or_missing(name, meant.map(|(_, meaning)| *meaning))
    }

    pub fn or_missing<T>(&mut self, name: &'static str, figure: Option<T>) -> Option<T> {
        if figure.is_none() && !self.missing.contains(&name) {
            self.missing.push(name);
        }
        figure
    }

    pub fn first_of(&self, names: &[&str]) -> Option<f64> {
        names.iter().find_map(|name| self.figures.number(name))
    }

    pub fn assume(&mut self, name: &'static str, value: Value, reason: &'static str) {
        self.assumptions.push(Assumption::new(name, value, reason));
    }

    pub fn assume_figure(&mut self, name: &'static str, figure: f64, reason: &'static str) -> f64 {
        self.assume(name, Value::Number(figure), reason);
        figure
    }

    pub fn hold(&mut self, criterion: Criterion, needed: f64, available: f64) {
        self.limits.push(Limit::new(criterion, needed, available));
    }

    pub fn remark(&mut self, rule: &'static str, severity: Severity, words: impl Into<Cow<'static, str>>) {
        self.remarks.push((rule, severity, words.into()));
    }

    pub fn parts(&self) -> impl Iterator<Item = (&'static str, &PartLife)> {
        named_parts([&self.guide, &self.screw, &self.support])
    }

    pub fn shortest_life(&self) -> Option<(&'static str, f64)> {
        self.parts().map(|(name, part)| (name, part.life_km)).min_by(|(_, one), (_, other)| one.total_cmp(other))
    }

    pub fn least_safety(&self) -> Option<f64> {
        self.parts().map(|(_, part)| part.static_safety).reduce(f64::min)
    }

    pub fn failed(&self) -> impl Iterator<Item = &Limit> {
        self.limits.iter().filter(|limit| !limit.holds)
    }

    pub fn refusals(&self) -> usize {
        self.remarks.iter().filter(|(_, severity, _)| *severity == Severity::Error).count()
    }

    pub fn fitness(&self) -> Fitness {
        if self.failed().next().is_some() || self.refusals() > 0 {
            Fitness::Fails
        } else if self.missing.is_empty() && self.has_every_life {
            Fitness::Meets
        } else {
            Fitness::NotSized
        }
    }

    /// Puts the working into words. `check` is of the code as the user gave it.
    pub fn finish(self, check: &Check<'_>) -> Sizing {
        let (limited_by, life_km) = self.shortest_life().filter(|_| self.has_every_life).unzip();
        let tidy = |assumed: &Assumption| match assumed.value {
            Value::Number(figure) => Assumption { value: Value::Number(rounded(figure, 6)), ..*assumed },
            _ => assumed.clone(),
        };
        Sizing {
            code: check.code.clone(),
            verdict: check.verdict,
            fitness: self.fitness(),
            life_km,
            life_h: life_km.and_then(|life_km| self.job.hours(life_km)),
            limited_by: limited_by.filter(|_| life_km.is_some_and(f64::is_finite)),
            static_safety: self.least_safety().filter(|_| self.has_every_life),
            motion: self.job.motion.clone(),
            assumptions: self.job.assumptions.iter().chain(&self.assumptions).map(tidy).collect(),
            source: self.figures.rows_behind(SIZED_AS).first().map(|(_, source)| (*source).clone()),
            diagnostics: self.findings(),
            guide: self.guide,
            screw: self.screw,
            support: self.support,
            motor: self.motor,
            limits: self.limits,
        }
    }

    fn findings(&self) -> Vec<Diagnostic> {
        let mut findings: Vec<_> = self.failed().map(Limit::finding).collect();
        if !self.missing.is_empty() {
            let words = |name: &&str| split_unit(name).0.trim_start_matches('_').replace('_', " ");
            let names: Vec<_> = self.missing.iter().map(words).collect();
            let message = format!("the catalogue gives no {} for this part", join_words(&names, "or"));
            let help = "ask the maker whether it meets the duty".to_owned();
            findings.push(Diagnostic::new("figure-missing", Severity::Error, message).with_help(help));
        }
        findings.extend(self.remarks.iter().map(|(rule, severity, words)| Diagnostic::new(rule, *severity, &**words)));
        findings.sort_by_key(|finding| finding.severity);
        findings
    }
}
