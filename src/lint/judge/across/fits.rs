//! Questions about the catalogue's fits that several checks across rows ask.

use crate::catalog::{Catalog, Figures, Fit, PART, Role, RoleKind, Scheme};
use crate::grammar::Value;

/// The fits that give the pieces of a set.
pub fn pieces(set: &Scheme) -> impl Iterator<Item = &Fit> {
    set.fits.iter().filter(|fit| set.role(&fit.role).is_some_and(|role| role.kind == RoleKind::Piece))
}

/// Each piece of a set that is useless alone: the fit that gives it, its scheme, and its fit to its counterpart.
pub fn loose_pieces<'c>(catalog: &'c Catalog, set: &'c Scheme) -> impl Iterator<Item = (&'c Fit, &'c Scheme, &'c Fit)> {
    pieces(set).filter_map(|piece| {
        let loose = catalog.scheme(&piece.part)?;
        let role = loose.roles.iter().find(|role| role.kind == RoleKind::Counterpart)?;
        Some((piece, loose, loose.fits_in(&role.name).next()?))
    })
}

/// The fits of `body` that say something about a list which has the scheme `part` too.
pub fn fits_between<'c>(body: &'c Scheme, part: &Scheme) -> impl Iterator<Item = (&'c Fit, &'c Role)> {
    let is_lost_alone = part.roles.iter().any(|role| role.kind == RoleKind::Counterpart);
    let fits = body.fits.iter().filter(|fit| fit.part == part.name());
    fits.filter_map(|fit| Some((fit, body.role(&fit.role)?))).filter(move |(_, role)| match role.kind {
        RoleKind::Accessory | RoleKind::Counterpart => true,
        // A loose block beside its own set is a spare, and runs on the set's rail.
        RoleKind::Piece => is_lost_alone,
        _ => false,
    })
}

/// Whether `other` is a body like `body`, of which the catalogue does not say what fits it.
pub fn is_unmapped_sibling(other: &Scheme, body: &Scheme) -> bool {
    let shared = body.fields.iter().filter(|field| other.field_index(&field.name).is_some()).count();
    other.fits.is_empty() && other.info.maker == body.info.maker && shared >= 4 && shared * 2 >= body.fields.len()
}

/// The fits by which `taker` takes parts of the scheme `part` in a role of one kind.
pub fn uses<'c>(
    taker: &'c Scheme,
    part: &str,
    kind: RoleKind,
) -> impl Iterator<Item = (&'c Scheme, &'c Fit, &'c Role)> {
    let fits = taker.fits.iter().filter(move |fit| fit.part == part);
    fits.filter_map(move |fit| Some((taker, fit, taker.role(&fit.role).filter(|role| role.kind == kind)?)))
}

/// The fits by which bodies take parts of the scheme `part` as one of a pair.
pub fn paired_uses<'c>(catalog: &'c Catalog, part: &str) -> impl Iterator<Item = (&'c Scheme, &'c Fit, &'c Role)> {
    let all = catalog.bodies_taking(part).flat_map(move |taker| uses(taker, part, RoleKind::Accessory));
    all.filter(|(.., role)| role.alike.is_some())
}

/// Whether a fit takes this part on some body. One scheme may fill several roles, as fixed and free supports do.
pub fn is_meant_for(fit: &Fit, part: &Figures<'_>) -> bool {
    let figure = |name: &str| part.get(name.strip_prefix(PART)?);
    fit.conditions.iter().all(|condition| {
        let mut clauses = condition.0.iter();
        clauses.any(|clause| clause.cells.iter().all(|(name, cell)| figure(name).is_none_or(|it| cell.matches(&it))))
    })
}

/// Equal for figures that are the same to a catalogue's author. `None` if one is missing or is a list.
pub fn key(figures: impl IntoIterator<Item = Option<Value>>) -> Option<String> {
    let written = |figure: Option<Value>| match figure? {
        Value::List(_) => None,
        single => Some(format!("{}\0", single.as_number().map_or(single, Value::Number))),
    };
    figures.into_iter().map(written).collect()
}

/// Like [`Fit::joins`], except that a missing figure may be anything.
pub fn may_join(fit: &Fit, body: &Figures<'_>, part: &Figures<'_>) -> bool {
    let figure = |name: &str| name.strip_prefix(PART).map_or_else(|| body.get(name), |name| part.get(name));
    let may_be_equal = fit.same.iter().all(|(ours, theirs)| {
        let (Some(ours), Some(theirs)) = (ours.value(&figure), part.get(theirs)) else { return true };
        ours.members().iter().any(|ours| theirs.members().iter().any(|theirs| ours.same_as(theirs)))
    });
    may_be_equal
        && fit.conditions.iter().all(|condition| {
            condition
                .0
                .iter()
                .any(|clause| clause.cells.iter().all(|(name, cell)| figure(name).is_none_or(|it| cell.matches(&it))))
        })
}
