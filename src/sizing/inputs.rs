//! Looks up the figures and settings of one code, and keeps a list of what was missing and what was assumed.

use std::sync::Arc;

use super::duty::Assumption;
use crate::catalog::sizing::{LoadFactors, SizingMethod, SizingSettings};
use crate::catalog::{Condition, Figures, Formula};
use crate::grammar::Value;
use crate::message::{english, phrase};

/// What the catalogues' examples use for a machine in normal running.
const USUAL_LOAD_FACTOR: f64 = 1.2;

/// The words for the figures that sizing names by itself when they are missing. They are looked up by
/// [`figure_words`](crate::grammar::figure_words), as a catalogue's are, and stand here for the translators.
const _: &[&str] = &[
    english!("ball circle diameter"),
    english!("buckling coefficient"),
    english!("contact angle"),
    english!("coupling torque"),
    english!("guide method"),
    english!("guide static lateral ratio"),
    english!("guide static reverse ratio"),
    english!("shaft coefficients"),
    english!("whirling coefficient"),
    english!("yield coefficient"),
];

pub struct Inputs<'s> {
    pub figures: Figures<'s>,
    pub method: &'s SizingMethod,
    /// The method's entries that apply to this code.
    settings: Vec<&'s SizingSettings>,
    /// The names of the figures that were needed and are not there.
    pub missing: Vec<&'static str>,
    pub assumptions: Vec<Assumption>,
}

impl<'s> Inputs<'s> {
    pub fn new(method: &'s SizingMethod, figures: Figures<'s>) -> Self {
        let holds = |condition: &Condition| condition.holds(|name| figures.get(name));
        let settings = method.entries.iter().filter(|entry| entry.when.iter().all(holds)).collect();
        Self { figures, method, settings, missing: Vec::new(), assumptions: Vec::new() }
    }

    pub fn settings(&self) -> impl Iterator<Item = &'s SizingSettings> {
        self.settings.iter().copied()
    }

    /// A setting, from the first entry that has it.
    pub fn setting<T>(&self, key: impl Fn(&'s SizingSettings) -> &'s Option<T>) -> Option<&'s T> {
        self.sourced_setting(key).map(|(setting, _)| setting)
    }

    /// The same, with the source of that entry.
    pub fn sourced_setting<T>(
        &self,
        key: impl Fn(&'s SizingSettings) -> &'s Option<T>,
    ) -> Option<(&'s T, Option<Arc<str>>)> {
        self.settings().find_map(|entry| Some((key(entry).as_ref()?, entry.source.clone())))
    }

    /// The value of a setting that is a number or a formula.
    pub fn setting_number(&self, key: impl Fn(&'s SizingSettings) -> &'s Option<Formula>) -> Option<f64> {
        self.evaluate(self.setting(key)?)
    }

    pub fn evaluate(&self, formula: &Formula) -> Option<f64> {
        formula.number(&|name| self.figures.get(name))
    }

    pub fn number(&self, name: &str) -> Option<f64> {
        self.figures.number(name)
    }

    pub fn first_of(&self, names: &[&str]) -> Option<f64> {
        names.iter().find_map(|name| self.number(name))
    }

    /// A figure without which the part cannot pass.
    pub fn need(&mut self, name: &'static str) -> Option<f64> {
        let figure = self.number(name).or_else(|| self.take_assumed(name));
        self.need_figure(name, figure)
    }

    fn take_assumed(&mut self, name: &'static str) -> Option<f64> {
        let (_, formula) = self.settings().flat_map(|entry| &entry.assume).find(|(assumed, _)| assumed == name)?;
        let figure = self.evaluate(formula)?;
        Some(self.assume_figure(
            name,
            figure,
            phrase!("not printed for this part: taken from the method that it borrows"),
        ))
    }

    /// The same, for a figure that has been worked out.
    pub fn need_figure(&mut self, name: &'static str, figure: Option<f64>) -> Option<f64> {
        self.or_missing(name, figure.filter(|figure| *figure > 0.0))
    }

    pub fn or_missing<T>(&mut self, name: &'static str, found: Option<T>) -> Option<T> {
        if found.is_none() && !self.missing.contains(&name) {
            self.missing.push(name);
        }
        found
    }

    pub fn assume(&mut self, name: &'static str, value: Value, reason: &'static str) {
        self.assumptions.push(Assumption::new(name, value, reason));
    }

    pub fn assume_figure(&mut self, name: &'static str, figure: f64, reason: &'static str) -> f64 {
        self.assume(name, Value::Number(figure), reason);
        figure
    }

    /// The load factor for a duty that gives none.
    pub fn assume_load_factor(&mut self, speed_mm_s: f64) -> f64 {
        match self.setting(|entry| &entry.load_factors).and_then(|factors| self.load_factor_at(factors, speed_mm_s)) {
            Some(factor) => self.assume_figure(
                "load_factor",
                factor,
                phrase!("what the catalogue gives for this speed, without shock"),
            ),
            None => self.assume_figure("load_factor", USUAL_LOAD_FACTOR, phrase!("normal running, without shock")),
        }
    }

    fn load_factor_at(&self, factors: &LoadFactors, speed_mm_s: f64) -> Option<f64> {
        match factors {
            LoadFactors::Bands(bands) => {
                bands.iter().rfind(|band| speed_mm_s > band.above_mm_s).map(|band| band.factor)
            }
            LoadFactors::Listed { speeds, factors } => {
                let (speeds, factors) = (self.figures.get(speeds)?, self.figures.get(factors)?);
                let is_passed = |start: &&Value| start.as_number().is_some_and(|start| speed_mm_s > start);
                factors.members().get(speeds.members().iter().filter(is_passed).count().checked_sub(1)?)?.as_number()
            }
        }
    }
}
