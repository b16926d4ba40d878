//! Gathers the rows of a list into parts.

use std::ptr;

use foldhash::HashMap;

use super::fits::{fits_between, loose_pieces, paired_uses, pieces, uses};
use crate::catalog::{Catalog, Figures, PART, RoleKind, Scheme};
use crate::grammar::{FieldSet, Values};
use crate::lint::codes::{Code, Codes};
use crate::lint::count::is_an_accessory;
use crate::lint::item::{Item, Pieces};
use crate::parallel::{self, Turns};
use crate::rules::Verdict;

/// A core groups so many items at a time.
const CHUNK: usize = 10_000;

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

/// What the rows of one part have in common: the index of a listed scheme, whether they are sound, whether they name
/// only a model, and the telling fields.
type Key = (usize, bool, bool, Values);

/// The items of each key, in the order in which the keys were first seen.
#[derive(Default)]
struct Groups {
    list: Vec<(Key, Vec<usize>)>,
    by_key: HashMap<Key, usize>,
}

impl Groups {
    fn of(&mut self, key: &Key) -> &mut Vec<usize> {
        let at = self.by_key.get(key).copied().unwrap_or(self.list.len());
        if at == self.list.len() {
            self.by_key.insert(*key, at);
            self.list.push((*key, Vec::new()));
        }
        &mut self.list[at].1
    }
}

/// A scheme of which the list orders a code.
struct Listed<'c> {
    scheme: &'c Scheme,
    /// The fields that a fit among the list's schemes looks at.
    telling: FieldSet,
    has_loose_pieces: bool,
}

fn listed_schemes<'c>(catalog: &'c Catalog, codes: &Codes<'c>, items: &[Item]) -> Vec<Listed<'c>> {
    let mut schemes = Vec::<&Scheme>::new();
    for scheme in items.iter().filter(|item| item.pieces.is_ordered()).filter_map(|item| codes[item.code()].scheme()) {
        if !schemes.iter().any(|known| ptr::eq(*known, scheme)) {
            schemes.push(scheme);
        }
    }
    let by_name = schemes.iter().map(|scheme| (scheme.name(), *scheme)).collect();
    let listed = |scheme| {
        let has_loose_pieces = loose_pieces(catalog, scheme).next().is_some();
        Listed { scheme, telling: telling_fields(catalog, scheme, &by_name), has_loose_pieces }
    };
    schemes.into_iter().map(listed).collect()
}

/// `None` for a code of no scheme.
fn key_of(code: &Code<'_>, listed: &[Listed<'_>]) -> Option<Key> {
    let scheme = code.scheme()?;
    let at = listed.iter().position(|it| ptr::eq(it.scheme, scheme))?;
    let (values, is_sound) = (code.trusted_values(), !code.is_doubtful() && code.verdict() != Verdict::Invalid);
    let is_model = code.verdict() == Verdict::Incomplete
        && listed[at].has_loose_pieces
        && (values.known() - scheme.model_fields() - scheme.fixed).is_empty();
    Some((at, is_sound, is_model, values.only(listed[at].telling)))
}

/// Groups the ordered items, on all cores if they are many.
fn group(codes: &Codes<'_>, items: &[Item], listed: &[Listed<'_>]) -> Groups {
    let turns = Turns::new((0..).step_by(CHUNK).zip(items.chunks(CHUNK)), Groups::default());
    parallel::on_all_cores(items.len().div_ceil(CHUNK), || {
        while let Some(((first, chunk), ticket)) = turns.next(Iterator::next) {
            let mut own = Groups::default();
            for (index, item) in (first..).zip(chunk).filter(|(_, item)| item.pieces.is_ordered()) {
                if let Some(key) = &key_of(&codes[item.code()], listed) {
                    own.of(key).push(index);
                }
            }
            ticket.in_turn(|all| own.list.iter().for_each(|(key, items)| all.of(key).extend(items)));
        }
    });
    turns.into_output()
}

pub fn gather<'c>(catalog: &'c Catalog, codes: &Codes<'c>, items: &[Item]) -> Vec<Part<'c>> {
    let listed = listed_schemes(catalog, codes, items);
    let part = |((at, is_sound, is_model, _), own): (Key, Vec<usize>)| {
        let figures = Figures::new(listed[at].scheme, codes[items[own[0]].code()].trusted_values());
        Part { figures, items: own, pieces: 0.0, is_counted: true, is_unclear: false, is_sound, is_model }
    };
    let groups = group(codes, items, &listed).list;
    let mut parts: Vec<_> = groups.into_iter().map(part).collect();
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
