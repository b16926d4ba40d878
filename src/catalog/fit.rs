//! When a part of one scheme fits a body of another.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::formula::Formula;
use super::template::Template;
use super::{Clause, Condition, Figures, Place};
use crate::grammar::Value;

/// Marks a name as the part's rather than the body's.
pub const PART: &str = "part.";

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Fit {
    pub role: String,
    /// The name of the part's scheme.
    pub part: String,
    /// Each figure of the body, with the name of the part's figure that must equal it.
    pub same: Vec<(Formula, String)>,
    /// All must hold.
    pub conditions: Vec<Condition>,
    pub quantity: Formula,
    /// The part ships with the body.
    pub included: bool,
    /// The sources leave the pairing in doubt.
    pub unconfirmed: bool,
    /// A figure of the part, and the least that it must be for a bill to choose that part.
    pub enough: Option<(String, Formula)>,
    /// A figure of the part, and the most that the body has room for on a bill.
    pub room: Option<(String, Formula)>,
    /// Of the parts that fit, a bill chooses one for which this holds, if it can.
    pub prefer: Option<Condition>,
    pub reason: Template,
    pub source: Arc<str>,
    #[serde(skip)]
    pub place: Place,
}

/// A figure of a part that is more than its body has room for.
pub struct Overrun<'f> {
    pub figure: &'f str,
    pub takes: f64,
    pub room: f64,
}

fn owner<'f, 's, 'n>(name: &'n str, body: &'f Figures<'s>, part: &'f Figures<'s>) -> (&'f Figures<'s>, &'n str) {
    name.strip_prefix(PART).map_or((body, name), |name| (part, name))
}

pub(super) fn value_of(name: &str, body: &Figures<'_>, part: &Figures<'_>) -> Option<Value> {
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

    /// The bounds on a part's size, each as its figure and a formula.
    pub fn bounds(&self) -> impl Iterator<Item = &(String, Formula)> {
        self.enough.iter().chain(&self.room)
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

    /// The body's names, then the part's, on which it depends whether the two are joined.
    pub fn deciding_names(&self) -> (Vec<&str>, Vec<&str>) {
        let compared = self.same.iter().flat_map(|(ours, _)| ours.names());
        let (parts, bodies): (Vec<_>, Vec<_>) =
            compared.chain(self.conditions.iter().flat_map(Condition::names)).partition(|name| name.starts_with(PART));
        let parts = parts.into_iter().map(|name| &name[PART.len()..]);
        (bodies, parts.chain(self.same.iter().map(|(_, theirs)| theirs.as_str())).collect())
    }
}
