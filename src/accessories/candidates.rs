//! The parts that could fill a role, and the choice between them.

use super::{Cause, Part, Pick, Refusal};
use crate::catalog::{Catalog, Fit, Role};
use crate::configure::{Goal, Numbers, Solver, parts_fitting};
use crate::grammar::Value;

/// The most parts that are tried for one fit. A fit that leaves a length open would otherwise give thousands.
pub const MOST_CANDIDATES: usize = 400;

/// The parts that `fits` join to `holder`, in the catalogue's order.
pub fn candidates<'c>(
    catalog: &'c Catalog,
    holder: Part<'c>,
    role: &'c Role,
    fits: impl IntoIterator<Item = &'c Fit>,
    cause: &Cause<'c>,
) -> Vec<Pick<'c>> {
    let (figures, mut picks) = (holder.figures(), Vec::new());
    for (fit, scheme) in fits.into_iter().filter_map(|fit| Some((fit, catalog.scheme(&fit.part)?))) {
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
        [] => too_large.into_iter().next().map(with_room).transpose(),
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

/// The pick, unless it is larger than its holder has room for.
pub fn with_room(pick: Pick<'_>) -> Result<Pick<'_>, Refusal<'_>> {
    if pick.overrun().is_some() { Err(Refusal::NoRoom(Box::new(pick))) } else { Ok(pick) }
}
