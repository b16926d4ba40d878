//! Gathers the rows of a list into parts.

use foldhash::HashMap;

use super::fits::{fits_between, loose_pieces, paired_uses, pieces, uses};
use crate::catalog::{Catalog, Figures, PART, RoleKind, Scheme};
use crate::grammar::{FieldSet, Values};
use crate::lint::codes::{Codes, MOST_REMEMBERED};
use crate::lint::count::is_an_accessory;
use crate::lint::item::{Item, Pieces};
use crate::rules::Verdict;

/// Rows whose codes differ in nothing that a fit among the list's schemes looks at.
pub struct Part<'c> {
    /// Those of the first row, less the fields that are at fault.
    pub figures: Figures<'c>,
    pub items: Vec<usize>,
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

pub fn gather<'c>(catalog: &'c Catalog, codes: &Codes<'c>, items: &[Item]) -> Vec<Part<'c>> {
    let ordered = || items.iter().enumerate().filter(|(_, item)| item.pieces.is_ordered());
    let schemes: HashMap<&str, &Scheme> =
        ordered().filter_map(|(_, it)| codes[it.code()].scheme).map(|it| (it.name(), it)).collect();
    let telling: HashMap<&str, FieldSet> =
        schemes.iter().map(|(name, it)| (*name, telling_fields(catalog, it, &schemes))).collect();
    let mut parts = Vec::<Part<'c>>::new();
    let mut by_values = HashMap::<(&str, bool, bool, Values), usize>::default();
    let mut by_code = HashMap::<usize, usize>::default();
    for (index, item) in ordered() {
        let code = &codes[item.code()];
        let Some(scheme) = code.scheme else { continue };
        if by_code.len() == MOST_REMEMBERED {
            by_code.clear();
        }
        let part = *by_code.entry(item.code()).or_insert_with(|| {
            let (values, is_sound) = (code.trusted_values(), !code.is_doubtful && code.verdict() != Verdict::Invalid);
            let is_model = code.verdict() == Verdict::Incomplete
                && (values.known() - scheme.model_fields() - scheme.fixed).is_empty()
                && loose_pieces(catalog, scheme).next().is_some();
            *by_values.entry((scheme.name(), is_sound, is_model, values.only(telling[scheme.name()]))).or_insert_with(
                || {
                    let figures = Figures::new(scheme, values);
                    parts.push(Part {
                        figures,
                        items: Vec::new(),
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
        parts[part].items.push(index);
    }
    for part in &mut parts {
        let is_in_a_table = |item: &usize| items[*item].pieces != Pieces::Noted;
        part.items.sort_by_key(|item| !is_in_a_table(item));
        let counting = part.items.iter().filter(|item| is_in_a_table(item) || !is_in_a_table(&part.items[0]));
        for pieces in counting.map(|item| items[*item].pieces) {
            part.pieces += pieces.count().unwrap_or(1.0);
            part.is_counted &= pieces.count().is_some();
            part.is_unclear |= pieces == Pieces::Unclear;
        }
    }
    drop_foreign_notes(catalog, items, &mut parts);
    parts
}

/// Text outside the tables that names another body of a kind which they list is about another machine.
fn drop_foreign_notes(catalog: &Catalog, items: &[Item], parts: &mut Vec<Part<'_>>) {
    let is_noted = |part: &Part<'_>| items[part.items[0]].pieces == Pieces::Noted;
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

fn telling_fields(catalog: &Catalog, scheme: &Scheme, listed: &HashMap<&str, &Scheme>) -> FieldSet {
    // A part that takes none itself is bounded by its tables, unless it is cut to length.
    let is_cut_to_length =
        |other: &&Scheme| fits_between(other, scheme).any(|(_, role)| role.kind == RoleKind::Counterpart);
    let is_paired = paired_uses(catalog, scheme.name()).next().is_some();
    if is_paired || scheme.fits.is_empty() && !listed.values().any(is_cut_to_length) {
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
