//! A part that has been picked for a body, and the reason for it.

use super::motor::Likeness;
use super::{OptionValue, Part};
use crate::catalog::{Fit, Overrun, Role};
use crate::rules::Verdict;

/// A part in a role, with the fit that puts it there.
#[derive(Clone)]
pub struct Pick<'c> {
    pub part: Part<'c>,
    pub role: &'c Role,
    pub fit: &'c Fit,
    /// The part that it is mounted on: the body, a piece of the body, or another accessory.
    pub holder: Part<'c>,
    /// How many one body takes.
    pub quantity: u64,
    pub cause: Cause<'c>,
    /// It ships inside another part.
    pub included: bool,
    /// Parts that would have done as well.
    pub rivals: Vec<Part<'c>>,
    pub(super) likeness: Likeness,
}

impl<'c> Pick<'c> {
    /// `None` where the catalogue lacks a figure that the quantity needs, or the body takes none.
    pub fn new(holder: Part<'c>, role: &'c Role, fit: &'c Fit, part: Part<'c>, cause: Cause<'c>) -> Option<Self> {
        let quantity = fit.quantity(&holder.figures(), &part.figures()).filter(|count| *count > 0.0)?.ceil() as u64;
        let (included, rivals, likeness) = (fit.included, Vec::new(), Likeness::EXACT);
        Some(Self { part, role, fit, holder, quantity, cause, included, rivals, likeness })
    }

    /// This pick as the answer to `choice`, if it is one.
    pub fn answering(self, choice: &OptionValue) -> Option<Self> {
        let (likeness, listed) = choice.met_by(&self.part.get(&self.role.option.as_ref()?.1)?)?;
        Some(Self { likeness, cause: Cause::Chosen(OptionValue { option: choice.option, value: listed }), ..self })
    }

    pub fn overrun(&self) -> Option<Overrun<'c>> {
        self.fit.overrun(&self.holder.figures(), &self.part.figures())
    }

    /// Orders the picks for one role: the lowest is the best.
    pub(super) fn rank(&self) -> (Likeness, bool, bool) {
        let is_preferred = self.fit.is_preferred(&self.holder.figures(), &self.part.figures());
        (self.likeness, !is_preferred, self.fit.unconfirmed || self.part.verdict() != Verdict::Valid)
    }
}

/// Why a part is there.
#[derive(Clone)]
pub enum Cause<'c> {
    /// It is part of the body's own order.
    Body,
    /// It answers an option, whose value is here spelled as the catalogue has it.
    Chosen(OptionValue),
    Asked,
    NeededBy(&'c Role),
}
