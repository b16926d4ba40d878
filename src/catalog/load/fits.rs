//! Loads fits, and checks the names that they use on both sides.

use super::fault::{At, Problem};
use super::schema::FitEntry;
use super::tables::{Tables, cited};
use super::unknown::unknown_figure;
use crate::catalog::formula::Formula;
use crate::catalog::template::Template;
use crate::catalog::{Condition, Fit, PART, Place, Scheme};
use crate::message::message;

pub fn load_fit(entry: &FitEntry, scope: &Condition, tables: &Tables, place: &Place) -> Result<Fit, Problem> {
    let pair = |text: &String| {
        let (ours, theirs) = text.split_once('=').unwrap_or((text, text));
        let (ours, theirs) = if ours.trim().starts_with(PART) { (theirs, ours) } else { (ours, theirs) };
        Ok((Formula::new(ours)?, theirs.trim().trim_start_matches(PART).to_owned()))
    };
    let table = entry.via.as_ref().map(|name| tables.table(name)).transpose().at(&place.at("via"))?;
    let mut conditions = vec![scope.clone()];
    conditions.extend(entry.when.as_ref().map(|when| tables.condition(when, &place.at("when"))).transpose()?);
    conditions.extend(table.map(|table| Condition(table.rows.iter().map(|row| row.key.clone()).collect())));
    let source_of_table = table.and_then(|table| table.rows.first()).map(|row| &*row.source);
    Ok(Fit {
        role: entry.role.clone(),
        part: entry.part.clone(),
        same: entry.same.iter().map(pair).collect::<Result<_, String>>().at(&place.at("same"))?,
        conditions,
        quantity: Formula::new(entry.quantity.as_deref().unwrap_or("1")).at(&place.at("quantity"))?,
        included: entry.included,
        unconfirmed: entry.unconfirmed,
        enough: entry.enough.as_deref().map(|text| bound(text, ">=")).transpose().at(&place.at("enough"))?,
        room: entry.room.as_deref().map(|text| bound(text, "<=")).transpose().at(&place.at("room"))?,
        prefer: entry.prefer.as_ref().map(|prefer| tables.condition(prefer, &place.at("prefer"))).transpose()?,
        reason: Template::new(&entry.reason).at(&place.at("reason"))?,
        source: cited(entry.source.as_deref().or(source_of_table)).at(place)?,
        place: place.clone(),
    })
}

fn bound(text: &str, sign: &str) -> Result<(String, Formula), String> {
    let sides = text.trim().strip_prefix(PART).and_then(|text| text.split_once(sign));
    let (figure, limit) = sides.ok_or_else(|| message!("write it as `part.FIGURE {sign} FORMULA`", sign))?;
    Ok((figure.trim().to_owned(), Formula::new(limit)?))
}

pub fn check_names(fit: &Fit, body: &Scheme, part: Option<&Scheme>) -> Result<(), Problem> {
    let part = part.ok_or_else(|| (fit.place.at("part"), message!("unknown scheme `{scheme}`", scheme = fit.part)))?;
    let (of_body, mut of_part) = fit.deciding_names();
    of_part.extend(fit.bounds().map(|(figure, _)| figure.as_str()));
    let others = fit.quantity.names().into_iter().chain(fit.reason.names());
    let others = others.chain(fit.bounds().flat_map(|(_, limit)| limit.names()));
    let others = others.chain(fit.prefer.iter().flat_map(Condition::names));
    let others = others.map(|name| name.strip_prefix(PART).map_or((body, name), |name| (part, name)));
    let mut names =
        of_body.into_iter().map(|name| (body, name)).chain(of_part.into_iter().map(|name| (part, name))).chain(others);
    match names.find(|(scheme, name)| !scheme.has_figure(name)) {
        Some((scheme, name)) => Err((fit.place.clone(), unknown_figure(name, scheme))),
        None => Ok(()),
    }
}
