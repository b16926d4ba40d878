//! The parts that could fill a role, and the choice between them.

use super::motor::Likeness;
use super::{Cause, Refusal, Wish};
use crate::catalog::{Catalog, Figures, Fit, Overrun, Role, Scheme};
use crate::configure::{Goal, Numbers, Solver, parts_fitting};
use crate::grammar::{Value, Values};
use crate::rules::{Verdict, verdict};

/// Bounds the parts of one fit, where it leaves a length open.
pub const MOST_CANDIDATES: usize = 400;

/// A code of some scheme.
#[derive(Clone, Copy)]
pub struct Part<'c> {
    pub scheme: &'c Scheme,
    pub values: Values,
}

impl<'c> Part<'c> {
    pub fn figures(&self) -> Figures<'c> {
        Figures::new(self.scheme, self.values)
    }

    pub fn get(&self, figure: &str) -> Option<Value> {
        self.figures().get(figure)
    }

    pub fn code(&self) -> String {
        self.scheme.code(&self.values)
    }

    pub fn verdict(&self) -> Verdict {
        verdict(self.scheme, &self.values)
    }
}

impl PartialEq for Part<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.scheme, other.scheme) && self.values == other.values
    }
}

/// A part in a role, with the fit that puts it there.
#[derive(Clone)]
pub struct Pick<'c> {
    pub part: Part<'c>,
    pub role: &'c Role,
    pub fit: &'c Fit,
    /// What `fit` is of: the body, a piece of it, or the part that the role goes through.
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

    /// This pick as the answer to `wish`, if it is one.
    pub fn answering(self, wish: &Wish) -> Option<Self> {
        let (likeness, listed) = wish.met_by(&self.part.get(&self.role.option.as_ref()?.1)?)?;
        Some(Self { likeness, cause: Cause::Wished(Wish { option: wish.option, value: listed }), ..self })
    }

    pub fn overrun(&self) -> Option<Overrun<'c>> {
        self.fit.overrun(&self.holder.figures(), &self.part.figures())
    }

    pub fn with_room(self) -> Result<Self, Refusal<'c>> {
        if self.overrun().is_some() { Err(Refusal::NoRoom(Box::new(self))) } else { Ok(self) }
    }

    /// Less is better.
    fn rank(&self) -> (Likeness, bool, bool) {
        let is_preferred = self.fit.is_preferred(&self.holder.figures(), &self.part.figures());
        (self.likeness, !is_preferred, self.fit.unconfirmed || self.part.verdict() != Verdict::Valid)
    }
}

impl Catalog {
    /// The parts that `fits` join to `holder`, in the catalogue's order.
    pub(crate) fn candidates<'c>(
        &'c self,
        holder: Part<'c>,
        role: &'c Role,
        fits: impl IntoIterator<Item = &'c Fit>,
        cause: &Cause<'c>,
    ) -> Vec<Pick<'c>> {
        let (figures, mut picks) = (holder.figures(), Vec::new());
        for (fit, scheme) in fits.into_iter().filter_map(|fit| Some((fit, self.scheme(&fit.part)?))) {
            let solver = Solver::new(scheme, Goal::Orderable);
            let chosen_by = scheme.fields_behind(role.option.iter().map(|(_, figure)| figure.as_str()));
            let codes = parts_fitting(&figures, fit, scheme).into_iter().flat_map(|found| {
                // What nothing asks for is left out of the code, where it may be.
                let plain = scheme.with_absent(found.partial).without(chosen_by - found.partial.known());
                let start = if solver.complete(&plain).is_some() { plain } else { found.partial };
                solver.distinct(&start, scheme.order_pattern().fields, Numbers::All)
            });
            let parts = codes.take(MOST_CANDIDATES).map(|values| Part { scheme, values });
            let large_enough = parts.filter(|part| fit.is_enough(&figures, &part.figures()));
            picks.extend(large_enough.filter_map(|part| Pick::new(holder, role, fit, part, cause.clone())));
        }
        picks
    }
}

/// The candidates of the best rank, each part once.
pub fn best(candidates: Vec<Pick<'_>>) -> Vec<Pick<'_>> {
    let ranks: Vec<_> = candidates.iter().map(Pick::rank).collect();
    let (top, mut best) = (ranks.iter().min(), Vec::<Pick<'_>>::new());
    for (pick, rank) in candidates.into_iter().zip(&ranks) {
        if Some(rank) == top && best.iter().all(|known| known.part != pick.part) {
            best.push(pick);
        }
    }
    best
}

/// The one part that the catalogue settles on. A guess between equals would order the wrong one.
pub fn settled(candidates: Vec<Pick<'_>>) -> Result<Option<Pick<'_>>, Refusal<'_>> {
    let (best, too_large): (Vec<_>, Vec<_>) = best(candidates).into_iter().partition(|pick| pick.overrun().is_none());
    match &best[..] {
        [] => too_large.into_iter().next().map(Pick::with_room).transpose(),
        [first, _, ..] if first.fit.enough.is_none() => {
            Err(Refusal::Undecided(first.role, best.iter().map(|pick| pick.part).collect()))
        }
        _ => Ok(best.into_iter().next()),
    }
}

/// One part for each role of an option: the first that agree in their roles' `alike` figure, or else the first.
pub fn agreeing<'c>(roles: &[Vec<Pick<'c>>]) -> Vec<Pick<'c>> {
    let figure = |pick: &Pick<'_>| pick.part.get(pick.role.alike.as_ref()?);
    let is_shared = |value: &Value| roles.iter().all(|picks| picks.iter().any(|it| figure(it).as_ref() == Some(value)));
    let shared = roles.iter().flatten().filter_map(figure).find(is_shared);
    let choose = |picks: &Vec<Pick<'c>>| {
        let chosen = picks.iter().find(|pick| shared.is_none() || figure(pick) == shared)?;
        let of_one_fit = picks.iter().filter(|pick| std::ptr::eq(pick.fit, chosen.fit) && pick.part != chosen.part);
        Some(Pick { rivals: of_one_fit.map(|pick| pick.part).collect(), ..chosen.clone() })
    };
    roles.iter().filter_map(choose).collect()
}
