//! Loads roles, and checks the names and the other roles that they mention.

use super::fault::{At, Problem};
use super::node::Node;
use super::schema::{GapEntry, RoleEntry};
use super::tables::{Tables, cited};
use super::unknown::unknown_figure;
use crate::catalog::role::{Gap, Link};
use crate::catalog::template::Template;
use crate::catalog::{Condition, Fit, PART, Place, Role, RoleKind, Scheme};
use crate::message::message;

pub fn load_role(entry: &RoleEntry, tables: &Tables, place: &Place) -> Result<Role, Problem> {
    let condition = |when: &Option<Node>| when.as_ref().map(|when| tables.condition(when, place)).transpose();
    let mut role = Role {
        name: entry.role.clone(),
        kind: entry.kind,
        option: entry.option.map(|option| (option, entry.by.clone().unwrap_or_else(|| option.name().to_owned()))),
        built_in: entry.built_in.clone(),
        through: entry.through.clone(),
        alike: entry.alike.clone(),
        each: entry.each,
        advisory: entry.advisory,
        note: entry.note.as_deref().map(Template::new).transpose().at(&place.at("note"))?,
        place: place.clone(),
        ..Role::default()
    };
    for need in &entry.needs {
        role.needs.push(Link { role: need.role.clone(), when: condition(&need.when)?, reason: None, source: None });
    }
    for excluded in &entry.excludes {
        role.excludes.push(Link {
            role: excluded.role.clone(),
            when: condition(&excluded.when)?,
            reason: Some(Template::new(&excluded.reason).at(&place.at("excludes"))?),
            source: Some(cited(Some(&excluded.source)).at(&place.at("excludes"))?),
        });
    }
    for GapEntry { when, choice, reason, source } in &entry.gaps {
        role.gaps.push(Gap {
            when: condition(when)?,
            choice: choice.clone(),
            reason: Template::new(reason).at(&place.at("gaps"))?,
            source: cited(Some(source)).at(&place.at("gaps"))?,
        });
    }
    Ok(role)
}

/// The described roles, then a plain accessory for each other role that the fits name.
pub fn with_plain_roles(mut roles: Vec<Role>, fits: &[Fit]) -> Vec<Role> {
    for fit in fits {
        if roles.iter().all(|role| role.name != fit.role) {
            roles.push(Role { name: fit.role.clone(), place: fit.place.clone(), ..Role::default() });
        }
    }
    roles
}

pub fn check_names<'s>(
    role: &Role,
    body: &'s Scheme,
    scheme: impl Fn(&str) -> Option<&'s Scheme>,
) -> Result<(), Problem> {
    let fault = |message: String| Err((role.place.clone(), message));
    let parts = |body: &Scheme, role: &str| -> Vec<&Scheme> {
        body.fits_in(role).filter_map(|fit| scheme(&fit.part)).collect()
    };
    if body.roles.iter().filter(|other| other.name == role.name).count() > 1 {
        return fault(message!(
            "the role `{role}` of `{scheme}` is described twice",
            role = role.name,
            scheme = body.name()
        ));
    }
    let linked = role.needs.iter().chain(&role.excludes).map(|link| &link.role).chain(&role.through);
    if let Some(stranger) = linked.into_iter().find(|name| body.role(name).is_none()) {
        return fault(message!("unknown role `{stranger}` in `{scheme}`", stranger, scheme = body.name()));
    }
    let own_parts = match (&role.built_in, &role.through) {
        (Some(_), _) => vec![body],
        (_, Some(holder)) => parts(body, holder).into_iter().flat_map(|holder| parts(holder, &role.name)).collect(),
        _ => parts(body, &role.name),
    };
    if own_parts.is_empty() && role.gaps.is_empty() && role.kind != RoleKind::Supplied {
        return fault(message!("`{scheme}` has no fit in the role `{role}`", scheme = body.name(), role = role.name));
    }

    let mut names: Vec<(&Scheme, &str)> = Vec::new();
    let of_parts = role.option.iter().map(|(_, figure)| figure).chain(&role.alike).chain(&role.built_in);
    names.extend(of_parts.flat_map(|name| own_parts.iter().map(move |part| (*part, name.as_str()))));
    let conditions = role.needs.iter().map(|need| &need.when).chain(role.gaps.iter().map(|gap| &gap.when));
    names.extend(conditions.flatten().flat_map(Condition::names).map(|name| (body, name)));
    let reasons = role.excludes.iter().flat_map(|link| &link.reason).chain(role.gaps.iter().map(|gap| &gap.reason));
    names.extend(reasons.chain(&role.note).flat_map(Template::names).map(|name| (body, name)));
    for link in &role.excludes {
        for name in link.when.iter().flat_map(Condition::names) {
            match name.strip_prefix(PART) {
                Some(name) => names.extend(parts(body, &link.role).into_iter().map(|part| (part, name))),
                None => names.push((body, name)),
            }
        }
    }
    match names.into_iter().find(|(scheme, name)| !scheme.has_figure(name)) {
        Some((scheme, name)) => fault(unknown_figure(name, scheme)),
        None => Ok(()),
    }
}
