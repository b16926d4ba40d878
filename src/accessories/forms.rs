//! The other ways to order a kit: in pieces, or assembled under one code.

use super::candidates::{candidates, settled};
use super::kit::included_with;
use super::{Cause, Kit, Part, Pick, Refusal};
use crate::catalog::{Catalog, Fit, Role, RoleKind};

/// The body's pieces, if all of them are sold.
pub fn pieces<'c>(catalog: &'c Catalog, body: Part<'c>) -> Result<Vec<Pick<'c>>, Refusal<'c>> {
    let piece = |role: &'c Role| {
        let parts = candidates(catalog, body, role, body.scheme.fits_in(&role.name), &Cause::Body);
        Ok(Pick { included: false, ..settled(parts)?.ok_or(Refusal::NoPieces)? })
    };
    let roles = body.scheme.roles.iter().filter(|role| role.kind == RoleKind::Piece);
    let pieces: Vec<_> = roles.map(piece).collect::<Result<_, _>>()?;
    if pieces.is_empty() { Err(Refusal::NoPieces) } else { Ok(pieces) }
}

/// What came with the body stays included only where it also comes with a piece.
pub fn split<'c>(catalog: &'c Catalog, kit: Kit<'c>) -> Result<Kit<'c>, Refusal<'c>> {
    let pieces = pieces(catalog, kit.body)?;
    let on_a_piece = |pick: Pick<'c>| {
        let fit_of = |piece: &Pick<'c>| Some((piece.part, joining(piece.part, &pick).next()?));
        match pieces.iter().find_map(fit_of).filter(|_| pick.included) {
            Some((holder, fit)) => Pick { holder, fit, included: fit.included, ..pick },
            None => Pick { included: false, ..pick },
        }
    };
    let others = kit.picks.into_iter().filter(|pick| pick.role.kind != RoleKind::Piece);
    let picks = pieces.iter().cloned().chain(others.map(on_a_piece)).collect();
    Ok(Kit { picks, is_split: true, ..kit })
}

/// The one code that orders the body with those of its parts that can come assembled, and with no other.
pub fn assembly<'c>(catalog: &'c Catalog, kit: &Kit<'c>) -> Option<Part<'c>> {
    let body = kit.body;
    let role = body.scheme.roles.iter().find(|role| role.kind == RoleKind::Assembly)?;
    let holds_just_these = |assembly: &Part<'c>| {
        let can_come = |pick: &&Pick<'c>| assembly.scheme.fits_in(&pick.role.name).any(|fit| fit.included);
        let wanted: Vec<_> = kit.picks.iter().filter(can_come).collect();
        let is_accessory = |pick: &&Pick<'c>| pick.role.kind != RoleKind::Piece;
        !wanted.is_empty()
            && wanted.iter().all(|pick| joining(*assembly, pick).any(|fit| fit.included))
            && included_with(catalog, *assembly).iter().filter(is_accessory).count() == wanted.len()
    };
    let assemblies = candidates(catalog, body, role, body.scheme.fits_in(&role.name), &Cause::Body);
    assemblies.into_iter().map(|pick| pick.part).find(holds_just_these)
}

/// The fits by which `holder` takes the part of `pick` in the same role.
fn joining<'c>(holder: Part<'c>, pick: &Pick<'c>) -> impl Iterator<Item = &'c Fit> + use<'c> {
    let (role, part) = (pick.role, pick.part);
    let fits = holder.scheme.fits.iter().filter(move |fit| fit.role == role.name && fit.part == part.scheme.name());
    fits.filter(move |fit| fit.joins(&holder.figures(), &part.figures()))
}
