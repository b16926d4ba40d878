//! Follows a body's roles from what is asked for to the parts that it takes.

use super::built_in::{Tie, set_built_in_options};
use super::candidates::{agreeing, best, candidates, settled, with_room};
use super::motor::Tail;
use super::{AccessoryRequest, Cause, OptionValue, Part, Pick, Refusal};
use crate::catalog::{Catalog, Fit, Role, RoleKind, Scheme};
use crate::grammar::Values;

/// A body with all that goes on it.
pub struct Kit<'c> {
    /// The body, with its built-in options written into its code.
    pub body: Part<'c>,
    pub ties: Vec<Tie>,
    pub picks: Vec<Pick<'c>>,
    /// The roles that were asked for, and whose parts come without a code.
    pub supplied: Vec<&'c Role>,
    /// The pieces among `picks` are ordered in place of the body.
    pub is_split: bool,
    /// What the motor's name has past the listed one, with the role whose part was chosen without it.
    pub motor_tail: Option<(&'c Role, Tail)>,
}

/// The body with the accessories that are asked for and those that they need, or every reason why not.
///
/// `values` must be orderable once the scheme's following fields are filled in.
pub fn choose<'c>(
    catalog: &'c Catalog,
    scheme: &'c Scheme,
    values: Values,
    wanted: &AccessoryRequest<'c>,
) -> Result<Kit<'c>, Vec<Refusal<'c>>> {
    let mut refusals = Vec::new();
    let body = Part { scheme, values: scheme.with_absent(values) };
    let (body, ties) = set_built_in_options(body, &wanted.options, &mut refusals);
    let picks = included_with(catalog, body);
    let kit = Kit { body, ties, picks, supplied: Vec::new(), is_split: false, motor_tail: None };
    let mut builder = KitBuilder { catalog, kit };
    // A named part settles its role before an option does, unless it goes on a part that an option picks.
    let is_held = |part: &Part<'_>| {
        let mut held = scheme.roles.iter().filter(|role| role.through.is_some());
        held.any(|role| scheme.fits_in(&role.name).any(|fit| fit.part == part.scheme.name()))
    };
    let (held, direct): (Vec<_>, Vec<_>) = wanted.parts.iter().copied().partition(is_held);
    refusals.extend(direct.into_iter().filter_map(|part| builder.add_part(part).err()));
    refusals.extend(wanted.options.iter().filter_map(|choice| builder.add_option(choice).err()));
    refusals.extend(held.into_iter().filter_map(|part| builder.add_part(part).err()));
    refusals.extend(wanted.roles.iter().filter_map(|name| builder.add_role(name).err()));
    refusals.extend(builder.add_companions());
    refusals.extend(builder.exclusions());
    // A holder that was asked for and refused is no second fault.
    let is_asked = |role: &Role| wanted.options.iter().any(|choice| role.answers(choice.option));
    refusals.retain(|refusal| !matches!(refusal, Refusal::NoHolder { holder, .. } if is_asked(holder)));
    if refusals.is_empty() { Ok(builder.kit) } else { Err(refusals) }
}

/// The parts that ship with `body`.
pub fn included_with<'c>(catalog: &'c Catalog, body: Part<'c>) -> Vec<Pick<'c>> {
    let fits = body.scheme.fits.iter().filter(|fit| fit.included);
    let part_of = |fit: &'c Fit| {
        best(candidates(catalog, body, body.scheme.role(&fit.role)?, [fit], &Cause::Body)).into_iter().next()
    };
    fits.filter_map(part_of).collect()
}

impl Kit<'_> {
    /// Whether the body's own code already holds a bare body and its accessories.
    pub fn is_assembled(&self) -> bool {
        self.picks.iter().any(|pick| pick.included && pick.role.kind == RoleKind::Piece)
    }
}

struct KitBuilder<'c> {
    catalog: &'c Catalog,
    kit: Kit<'c>,
}

impl<'c> KitBuilder<'c> {
    fn filling(&self, role: &str) -> Option<&Pick<'c>> {
        self.kit.picks.iter().find(|pick| pick.role.name == role)
    }

    fn add(&mut self, pick: Pick<'c>) {
        if self.kit.picks.iter().all(|known| known.part != pick.part) {
            self.kit.picks.push(pick);
        }
    }

    /// The part whose fits fill `role`.
    fn holder(&self, role: &'c Role) -> Result<Part<'c>, Refusal<'c>> {
        let body = self.kit.body;
        let Some(holder) = role.through.as_ref().and_then(|name| body.scheme.role(name)) else { return Ok(body) };
        self.filling(&holder.name).map(|pick| pick.part).ok_or(Refusal::NoHolder { role, holder })
    }

    fn add_option(&mut self, choice: &OptionValue) -> Result<(), Refusal<'c>> {
        let roles: Vec<_> = self.kit.body.scheme.roles.iter().filter(|role| role.answers(choice.option)).collect();
        if roles.is_empty() {
            return Err(Refusal::Unmet(choice.clone(), None));
        }
        let mut choices = Vec::new();
        for role in roles {
            if role.built_in.is_none() {
                choices.push(self.answers(role, choice)?);
            } else if let Some(names) = role.option.as_ref().and_then(|(_, figure)| self.kit.body.get(figure))
                && let Some((likeness, listed)) = choice.met_by(&names)
                && let Some(tail) = Tail::of(&choice.value, &listed, likeness)
            {
                self.kit.motor_tail = Some((role, tail));
            }
        }
        for pick in agreeing(&choices) {
            if let Cause::Chosen(listed) = &pick.cause
                && let Some(tail) = Tail::of(&choice.value, &listed.value, pick.likeness)
            {
                self.kit.motor_tail = Some((pick.role, tail));
            }
            self.add(pick);
        }
        Ok(())
    }

    /// The best parts for `choice` in one role. Where the role is filled already, that part must do.
    fn answers(&self, role: &'c Role, choice: &OptionValue) -> Result<Vec<Pick<'c>>, Refusal<'c>> {
        if let Some(pick) = self.filling(&role.name) {
            let taken = || Refusal::Taken { choice: choice.clone(), has: pick.part.code() };
            return Ok(vec![pick.clone().answering(choice).ok_or_else(taken)?]);
        }
        let holder = self.holder(role)?;
        let all = candidates(self.catalog, holder, role, holder.scheme.fits_in(&role.name), &Cause::Asked);
        let answers = best(all.into_iter().filter_map(|pick| pick.answering(choice)).collect());
        if answers.is_empty() { Err(Refusal::Unmet(choice.clone(), Some(role))) } else { Ok(answers) }
    }

    fn add_part(&mut self, part: Part<'c>) -> Result<(), Refusal<'c>> {
        let (body, figures) = (self.kit.body, part.figures());
        let in_role = |role: &'c Role| {
            let holder = self.holder(role).unwrap_or(body);
            let mut fits = holder.scheme.fits_in(&role.name).filter(|fit| fit.part == part.scheme.name());
            Pick::new(holder, role, fits.find(|fit| fit.joins(&holder.figures(), &figures))?, part, Cause::Asked)
        };
        let pick = body.scheme.roles.iter().filter(|role| role.is_added()).find_map(in_role);
        self.add(with_room(pick.ok_or_else(|| Refusal::Misfit(Box::new(part)))?)?);
        Ok(())
    }

    fn add_role(&mut self, name: &str) -> Result<(), Refusal<'c>> {
        let body = self.kit.body;
        let role = body.scheme.roles.iter().find(|role| role.is_called(name) && role.is_added());
        match role {
            Some(role) if role.kind == RoleKind::Supplied && role.gap(&body.figures(), None).is_none() => {
                self.kit.supplied.push(role);
                Ok(())
            }
            Some(role) if self.fill(role, &Cause::Asked)? => Ok(()),
            _ => Err(Refusal::Empty(name.to_owned())),
        }
    }

    /// Whether the role has its parts afterwards.
    fn fill(&mut self, role: &'c Role, cause: &Cause<'c>) -> Result<bool, Refusal<'c>> {
        let holder = self.holder(role)?;
        let fits: Vec<_> = holder.scheme.fits_in(&role.name).collect();
        for group in fits.chunks(if role.each { 1 } else { fits.len().max(1) }) {
            let is_filled = |pick: &Pick<'_>| group.iter().any(|fit| std::ptr::eq(*fit, pick.fit));
            if self.kit.picks.iter().any(is_filled) {
                continue;
            }
            match settled(candidates(self.catalog, holder, role, group.iter().copied(), cause))? {
                Some(pick) => self.add(pick),
                // The rest of such a role is of no use without the part that had to be sized.
                None if role.each && group[0].enough.is_some() => return Ok(false),
                None => {}
            }
        }
        Ok(self.filling(&role.name).is_some())
    }

    /// Adds what the parts need, and what those need in turn.
    fn add_companions(&mut self) -> Vec<Refusal<'c>> {
        let (scheme, figures) = (self.kit.body.scheme, self.kit.body.figures());
        let (mut refusals, mut next) = (Vec::new(), 0);
        while let Some(&Pick { role, part, .. }) = self.kit.picks.get(next) {
            let count = self.kit.picks.len();
            for needed in role.needs_on(&figures).filter_map(|name| scheme.role(name)) {
                match self.fill(needed, &Cause::NeededBy(role)) {
                    Ok(true) => {}
                    Ok(false) => refusals.push(Refusal::NoCompanion { code: part.code(), role, needed: &needed.name }),
                    Err(refusal) => refusals.push(refusal),
                }
            }
            // The companions stand after the part that needs them.
            let added = self.kit.picks.len() - count;
            next += 1;
            self.kit.picks[next..].rotate_right(added);
        }
        refusals
    }

    fn exclusions(&self) -> Vec<Refusal<'c>> {
        let (body, picks) = (self.kit.body.figures(), &self.kit.picks);
        let pairs = picks.iter().flat_map(|one| picks.iter().map(move |other| (one, other)));
        let clash = |(one, other): (&Pick<'c>, &Pick<'c>)| {
            let link = one.role.exclusion(&body, &other.role.name, &other.part.figures())?;
            Some(Refusal::Excluded { link, roles: [other.role, one.role] })
        };
        pairs.filter(|(one, other)| !one.role.excludes.is_empty() && one.part != other.part).filter_map(clash).collect()
    }
}
