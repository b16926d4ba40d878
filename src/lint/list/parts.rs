//! Gathers the rows of a list into parts.

use foldhash::HashMap;

use super::strays::uses;
use crate::catalog::{Catalog, Figures, Fit, PART, Role, RoleKind, Scheme};
use crate::grammar::{FieldSet, Values};
use crate::lint::codes::{Code, MOST_REMEMBERED};
use crate::lint::entry::{Entry, Pieces};
use crate::lint::mention::is_an_accessory;
use crate::rules::Verdict;

/// Rows whose codes differ in nothing that a fit among the list's schemes looks at.
pub struct Part<'c> {
    /// Those of the first row, less the fields that are at fault.
    pub figures: Figures<'c>,
    pub entries: Vec<usize>,
    /// A row without a quantity counts as one.
    pub pieces: f64,
    /// Every row states its quantity.
    pub is_counted: bool,
    /// Some row's quantity could be anything.
    pub is_unclear: bool,
    /// It is surely one of our parts, and not invalid. Any other can excuse a row, and never accuse one.
    pub is_sound: bool,
    /// It is only a model's name, which a set shares with its loose block.
    pub is_model: bool,
}

impl<'c> Part<'c> {
    pub fn scheme(&self) -> &'c Scheme {
        self.figures.scheme
    }
}

pub fn gather<'c>(catalog: &'c Catalog, codes: &[Code<'c>], entries: &[Entry]) -> Vec<Part<'c>> {
    let ordered = || entries.iter().enumerate().filter(|(_, entry)| entry.pieces.is_ordered());
    let schemes: HashMap<&str, &Scheme> =
        ordered().filter_map(|(_, it)| codes[it.code].scheme).map(|it| (it.name(), it)).collect();
    let telling: HashMap<&str, FieldSet> =
        schemes.iter().map(|(name, it)| (*name, telling_fields(catalog, it, &schemes))).collect();
    let mut parts = Vec::<Part<'c>>::new();
    let mut by_values = HashMap::<(&str, bool, bool, Values), usize>::default();
    let mut by_code = HashMap::<usize, usize>::default();
    for (index, entry) in ordered() {
        let code = &codes[entry.code];
        let Some(scheme) = code.scheme else { continue };
        if by_code.len() == MOST_REMEMBERED {
            by_code.clear();
        }
        let part = *by_code.entry(entry.code).or_insert_with(|| {
            let (values, is_sound) =
                (code.trusted_values(catalog), !code.is_doubtful && code.verdict() != Verdict::Invalid);
            let is_model = code.verdict() == Verdict::Incomplete
                && (values.known() - scheme.model_fields() - scheme.fixed).is_empty()
                && loose_pieces(catalog, scheme).next().is_some();
            *by_values.entry((scheme.name(), is_sound, is_model, values.only(telling[scheme.name()]))).or_insert_with(
                || {
                    let figures = Figures::new(scheme, values);
                    parts.push(Part {
                        figures,
                        entries: Vec::new(),
                        pieces: 0.0,
                        is_counted: true,
                        is_unclear: false,
                        is_sound,
                        is_model,
                    });
                    parts.len() - 1
                },
            )
        });
        parts[part].entries.push(index);
    }
    for part in &mut parts {
        let is_in_a_table = |entry: &usize| entries[*entry].pieces != Pieces::Noted;
        part.entries.sort_by_key(|entry| !is_in_a_table(entry));
        let counting = part.entries.iter().filter(|entry| is_in_a_table(entry) || !is_in_a_table(&part.entries[0]));
        for pieces in counting.map(|entry| entries[*entry].pieces) {
            part.pieces += pieces.count().unwrap_or(1.0);
            part.is_counted &= pieces.count().is_some();
            part.is_unclear |= pieces == Pieces::Unclear;
        }
    }
    drop_foreign_notes(catalog, entries, &mut parts);
    parts
}

/// Text outside the tables that names another body of a kind which they list is about another machine.
fn drop_foreign_notes(catalog: &Catalog, entries: &[Entry], parts: &mut Vec<Part<'_>>) {
    let is_noted = |part: &Part<'_>| entries[part.entries[0]].pieces == Pieces::Noted;
    let noted: HashMap<&str, &Scheme> =
        parts.iter().filter(|part| is_noted(part)).map(|part| (part.scheme().name(), part.scheme())).collect();
    let is_overruled = |scheme: &Scheme| {
        !scheme.fits.is_empty()
            && parts.iter().any(|part| part.is_sound && !is_noted(part) && part.scheme().name() == scheme.name())
            && !is_an_accessory(catalog, scheme)
    };
    if noted.into_values().any(is_overruled) {
        parts.retain(|part| !is_noted(part));
    }
}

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

fn telling_fields(catalog: &Catalog, scheme: &Scheme, listed: &HashMap<&str, &Scheme>) -> FieldSet {
    // A part that takes none itself is bounded by its tables, unless it is cut to length.
    let is_cut_to_length =
        |other: &&Scheme| fits_between(other, scheme).any(|(_, role)| role.kind == RoleKind::Counterpart);
    if scheme.fits.is_empty() && !listed.values().any(is_cut_to_length) {
        return (0..scheme.fields.len()).collect();
    }
    let mut names = Vec::new();
    for other in listed.values() {
        for (fit, role) in fits_between(scheme, other) {
            names.extend(fit.deciding_names().0);
            names.extend(fit.quantity.names().into_iter().filter(|_| !role.advisory));
        }
        names.extend(fits_between(other, scheme).flat_map(|(fit, _)| fit.deciding_names().1));
    }
    // Beside loose rails, a set's size tells which blocks have a rail.
    let is_counterpart = |name: &&str| {
        catalog.bodies_taking(name).any(|taker| uses(taker, name, RoleKind::Counterpart).next().is_some())
    };
    if pieces(scheme).next().is_some() && listed.keys().any(is_counterpart) {
        names.extend(loose_pieces(catalog, scheme).flat_map(|(piece, ..)| piece.deciding_names().0));
    }
    for role in &scheme.roles {
        let links = role.needs.iter().chain(&role.excludes);
        names.extend(links.clone().filter_map(|link| link.when.as_ref()).flat_map(|when| when.names()));
        let linked = links.flat_map(|link| scheme.fits_in(&link.role).chain(scheme.fits_in(&role.name)));
        let counterparts = scheme.fits_in(&role.name).filter(|_| role.kind == RoleKind::Counterpart);
        names.extend(linked.chain(counterparts).flat_map(|fit| fit.deciding_names().0));
    }
    scheme.fields_behind(names.into_iter().filter(|name| !name.starts_with(PART)))
}
