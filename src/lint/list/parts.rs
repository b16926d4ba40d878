//! Gathers the rows of a list into parts.

use foldhash::HashMap;

use crate::catalog::{Catalog, Figures, Fit, PART, Role, RoleKind, Scheme};
use crate::grammar::{FieldSet, Values};
use crate::lint::codes::{Code, MOST_REMEMBERED};
use crate::lint::entry::{Entry, Pieces};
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
}

impl<'c> Part<'c> {
    pub fn scheme(&self) -> &'c Scheme {
        self.figures.scheme
    }
}

pub fn gather<'c>(catalog: &'c Catalog, codes: &[Code<'c>], entries: &[Entry]) -> Vec<Part<'c>> {
    let is_ordered = |entry: &Entry| entry.pieces != Pieces::NotOrdered && entry.pieces != Pieces::Count(0.0);
    let ordered = || entries.iter().enumerate().filter(|(_, entry)| is_ordered(entry));
    let schemes: HashMap<&str, &Scheme> =
        ordered().filter_map(|(_, it)| codes[it.code].scheme).map(|it| (it.name(), it)).collect();
    let telling: HashMap<&str, FieldSet> =
        schemes.iter().map(|(name, it)| (*name, telling_fields(it, &schemes))).collect();
    let mut parts = Vec::<Part<'c>>::new();
    let mut by_values = HashMap::<(&str, bool, Values), usize>::default();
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
            *by_values.entry((scheme.name(), is_sound, values.only(telling[scheme.name()]))).or_insert_with(|| {
                let figures = Figures::new(scheme, values);
                parts.push(Part {
                    figures,
                    entries: Vec::new(),
                    pieces: 0.0,
                    is_counted: true,
                    is_unclear: false,
                    is_sound,
                });
                parts.len() - 1
            })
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
    parts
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

fn telling_fields(scheme: &Scheme, listed: &HashMap<&str, &Scheme>) -> FieldSet {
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
    for role in &scheme.roles {
        let links = role.needs.iter().chain(&role.excludes);
        names.extend(links.clone().filter_map(|link| link.when.as_ref()).flat_map(|when| when.names()));
        let linked = links.flat_map(|link| scheme.fits_in(&link.role).chain(scheme.fits_in(&role.name)));
        let counterparts = scheme.fits_in(&role.name).filter(|_| role.kind == RoleKind::Counterpart);
        names.extend(linked.chain(counterparts).flat_map(|fit| fit.deciding_names().0));
    }
    scheme.fields_behind(names.into_iter().filter(|name| !name.starts_with(PART)))
}
