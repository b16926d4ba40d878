//! What a fit or a role says of one actual body and part: whether they go together, how many, and why.

use super::condition::{Clause, Condition};
use super::figures::Figures;
use super::fit::{Fit, PART};
use super::formula::Formula;
use super::role::{Gap, Link, Role};
use crate::grammar::Value;

/// A figure of a part that is more than its body has room for.
pub struct Overrun<'f> {
    pub figure: &'f str,
    pub takes: f64,
    pub room: f64,
}

fn owner<'f, 's, 'n>(name: &'n str, body: &'f Figures<'s>, part: &'f Figures<'s>) -> (&'f Figures<'s>, &'n str) {
    name.strip_prefix(PART).map_or((body, name), |name| (part, name))
}

fn value_of(name: &str, body: &Figures<'_>, part: &Figures<'_>) -> Option<Value> {
    name.strip_prefix(PART).map_or_else(|| body.get(name), |name| part.get(name))
}

impl Fit {
    /// A missing figure never fits.
    pub fn joins(&self, body: &Figures<'_>, part: &Figures<'_>) -> bool {
        self.joins_under(&self.conditions, body, part)
    }

    fn joins_under(&self, conditions: &[Condition], body: &Figures<'_>, part: &Figures<'_>) -> bool {
        let value_of = |name: &str| value_of(name, body, part);
        let equal = |(ours, theirs): &(Formula, String)| {
            let (Some(ours), Some(theirs)) = (ours.value(&value_of), part.get(theirs)) else { return false };
            ours.members().iter().any(|ours| theirs.members().iter().any(|theirs| ours.same_as(theirs)))
        };
        self.same.iter().all(equal) && conditions.iter().all(|condition| condition.holds(value_of))
    }

    /// `joins` for many parts on one body, whose side of the conditions is settled once. `None` if no part can fit.
    pub fn joining<'f>(&'f self, body: &'f Figures<'f>) -> Option<impl Fn(&Figures<'_>) -> bool> {
        let suits_body = |clause: &&Clause| {
            let mut of_body = clause.cells.iter().filter(|(name, _)| !name.starts_with(PART));
            of_body.all(|(name, cell)| cell.matches_known(body.get(name).as_ref()))
        };
        let narrowed = |condition: &Condition| {
            let clauses = condition.0.iter().filter(suits_body);
            let of_part: Vec<_> = clauses.map(|clause| clause.keeping(|name| name.starts_with(PART))).collect();
            (!of_part.is_empty()).then_some(Condition(of_part))
        };
        let conditions: Vec<_> = self.conditions.iter().map(narrowed).collect::<Option<_>>()?;
        Some(move |part: &Figures<'_>| self.joins_under(&conditions, body, part))
    }

    /// How many of the part one body takes.
    pub fn quantity(&self, body: &Figures<'_>, part: &Figures<'_>) -> Option<f64> {
        self.quantity.number(&|name| value_of(name, body, part))
    }

    pub fn is_enough(&self, body: &Figures<'_>, part: &Figures<'_>) -> bool {
        self.reaches(body, part) == Some(true)
    }

    /// Whether the part is known to be too small or too large for this very body.
    pub fn is_of_wrong_size(&self, body: &Figures<'_>, part: &Figures<'_>) -> bool {
        self.reaches(body, part) == Some(false) || self.overrun(body, part).is_some()
    }

    /// `None` where a figure is missing.
    fn reaches(&self, body: &Figures<'_>, part: &Figures<'_>) -> Option<bool> {
        let Some((figure, least)) = &self.enough else { return Some(true) };
        Some(part.number(figure)? >= least.number(&|name| value_of(name, body, part))?)
    }

    /// `None` also where a figure is missing, since nothing then speaks against the part.
    pub fn overrun(&self, body: &Figures<'_>, part: &Figures<'_>) -> Option<Overrun<'_>> {
        let (figure, most) = self.room.as_ref()?;
        let (takes, room) = (part.number(figure)?, most.number(&|name| value_of(name, body, part))?);
        (takes > room).then_some(Overrun { figure, takes, room })
    }

    pub fn is_preferred(&self, body: &Figures<'_>, part: &Figures<'_>) -> bool {
        self.prefer.as_ref().is_none_or(|prefer| prefer.holds(|name| value_of(name, body, part)))
    }

    pub fn reason<'s>(&self, body: &Figures<'s>, part: &Figures<'s>) -> String {
        self.reason.render(|name, style| {
            let (figures, name) = owner(name, body, part);
            figures.show(name, style)
        })
    }
}

impl Link {
    /// `other` is the part in the linked role. Only an exclusion can depend on it.
    pub fn applies(&self, body: &Figures<'_>, other: Option<&Figures<'_>>) -> bool {
        let figure = |name: &str| other.map_or_else(|| body.get(name), |other| value_of(name, body, other));
        self.when.as_ref().is_none_or(|when| when.holds(figure))
    }

    pub fn reason(&self, body: &Figures<'_>) -> String {
        self.reason.as_ref().map(|reason| body.fill(reason)).unwrap_or_default()
    }
}

impl Role {
    /// The roles that a part of this one needs on `body`.
    pub fn needs_on<'r>(&'r self, body: &Figures<'_>) -> impl Iterator<Item = &'r str> {
        self.needs.iter().filter(move |need| need.applies(body, None)).map(|need| need.role.as_str())
    }

    /// What forbids a part of this role beside `other`, which is in `role`. Ask both ways round.
    pub fn exclusion(&self, body: &Figures<'_>, role: &str, other: &Figures<'_>) -> Option<&Link> {
        self.excludes.iter().find(|link| link.role == role && link.applies(body, Some(other)))
    }

    pub fn gap(&self, body: &Figures<'_>, choice: Option<&str>) -> Option<&Gap> {
        self.gaps.iter().find(|gap| {
            gap.choice.as_ref().is_none_or(|ours| choice.is_some_and(|choice| ours.eq_ignore_ascii_case(choice)))
                && gap.when.as_ref().is_none_or(|when| when.holds(|name| body.get(name)))
        })
    }
}
