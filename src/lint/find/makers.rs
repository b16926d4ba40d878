//! Which maker a row names, and what that changes about the codes in it.

use foldhash::HashMap;

use super::cell::{Find, Finds, Search};
use super::confidence::Confidence;
use super::split::{Words, letter_or_digit};
use crate::catalog::{Catalog, Scheme};
use crate::check;
use crate::grammar::fold::Folded;
use crate::partlist::{Cell, Role, Row};

/// The makers of no more texts than this are remembered.
const MOST_REMEMBERED: usize = 4_000;

/// A longer cell is a text, and a maker in it may have nothing to do with the code.
const LONGEST_CELL: usize = 200;

/// A maker of the catalogue that a row names.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NamedMaker<'c> {
    name: &'c str,
    /// It stands in the column of makers. A supplier, or a name among other words, may be about another part.
    is_stated: bool,
}

pub struct Makers<'c> {
    catalog: &'c Catalog,
    /// All names of all makers, as capitals and digits.
    pub folded_names: Vec<Vec<u8>>,
    /// The same names as they are written, by their first byte in lower case.
    by_initial: Vec<Vec<&'c str>>,
    remembered: HashMap<Box<str>, Option<&'c str>>,
}

impl<'c> Makers<'c> {
    pub fn new(catalog: &'c Catalog) -> Self {
        let names = catalog.maker_names().iter().map(|known| known.name.chars().filter_map(letter_or_digit).collect());
        let mut by_initial = vec![Vec::new(); 256];
        for name in catalog.maker_names().iter().map(|known| known.name.as_str()) {
            name.bytes().take(1).for_each(|first| by_initial[usize::from(first.to_ascii_lowercase())].push(name));
        }
        Self { catalog, folded_names: names.collect(), by_initial, remembered: HashMap::default() }
    }

    /// The maker that a row names for the codes in one of its cells.
    pub fn named_for(&mut self, row: &Row<'_>, cell: &Cell<'_>) -> Option<NamedMaker<'c>> {
        // The column of makers is about the row's own part, and not about one that a remark names.
        let role = row.header().and_then(|header| header.role(cell.column()));
        let is_own = role == Some(Role::Code) || role == Some(Role::Description) || row.get(Role::Code).is_none();
        if let Some(name) = row.get(Role::Maker).and_then(|maker| self.named_in(maker.text())) {
            return Some(NamedMaker { name, is_stated: is_own });
        }
        let cells = [Some(cell).filter(|cell| cell.has_words()), row.get(Role::Description), row.get(Role::Seller)];
        let name = cells.into_iter().flatten().find_map(|cell| self.named_in(cell.text()))?;
        Some(NamedMaker { name, is_stated: false })
    }

    /// Whether a text has a name of the scheme's maker as a word.
    pub fn is_named_in(&self, text: &str, scheme: &Scheme) -> bool {
        let known = self.catalog.maker_names();
        self.names_in(text).any(|name| known.iter().any(|known| known.name == name && known.maker == scheme.info.maker))
    }

    /// The names that stand in a text with no Latin letter on either side, in any case.
    fn names_in(&self, text: &str) -> impl Iterator<Item = &'c str> {
        let text = text.as_bytes();
        let is_letter = |at: usize| text.get(at).is_some_and(u8::is_ascii_alphabetic);
        (0..text.len()).filter(move |at| *at == 0 || !is_letter(at - 1)).flat_map(move |at| {
            self.by_initial[usize::from(text[at].to_ascii_lowercase())].iter().copied().filter(move |name| {
                let end = at + name.len();
                text.get(at..end).is_some_and(|word| word.eq_ignore_ascii_case(name.as_bytes())) && !is_letter(end)
            })
        })
    }

    fn named_in(&mut self, text: &str) -> Option<&'c str> {
        if text.len() > LONGEST_CELL {
            return None;
        }
        if let Some(maker) = self.remembered.get(text) {
            return *maker;
        }
        // Most texts name nobody, and this test is much quicker than the catalogue's.
        let may_name_one = self.names_in(text).next().is_some();
        let maker = may_name_one.then(|| self.catalog.maker(text)).flatten().map(|maker| maker.maker.as_str());
        if self.remembered.len() < MOST_REMEMBERED {
            self.remembered.insert(text.into(), maker);
        }
        maker
    }
}

impl<'c> NamedMaker<'c> {
    /// The codes in a cell: the maker's own first, and then what other makers' schemes make of the rest.
    pub fn find(self, search: Search<'c, '_>, text: &str) -> Finds<'c> {
        let own_catalog = search.catalog.of_maker(self.name);
        let own_search = Search { catalog: own_catalog, ..search };
        if let Some(find) = own_search.plain(text) {
            return find;
        }
        let words = Words::new(text, search.makers);
        let mut own = own_search.among(text, &words);
        let mut others = search.plain(text).unwrap_or_else(|| search.among(text, &words));
        let overlap =
            |one: &Find<'_>, other: &Find<'_>| one.span.start < other.span.end && other.span.start < one.span.end;
        // A code that only nearly is the maker's, or that it does not surely claim, may well be another's.
        own.retain(|find| {
            let is_claimed = find.near_miss.is_none() && (self.is_stated || !is_faulty(find));
            is_claimed || !others.iter().any(|other| overlap(find, other))
        });
        others.retain(|other| !own.iter().any(|find| overlap(find, other)));
        own.extend(others.into_iter().map(|find| self.disown(find, own_catalog)));
        own.sort_by_key(|find| find.span.start);
        own
    }

    /// Another maker's code is unknown as this maker's, unless this maker may well sell it.
    fn disown(self, find: Find<'c>, own_catalog: &'c Catalog) -> Find<'c> {
        let Some(scheme) = find.scheme.filter(|scheme| !scheme.generic) else { return find };
        let is_uncovered =
            Folded::new(&find.text).is_some_and(|it| check::uncovered_series(own_catalog, &it).is_some());
        let mut own_schemes = own_catalog.schemes().filter(|info| info.maker == self.name).peekable();
        let is_a_shop = own_schemes.peek().is_none();
        let sells_shared_names =
            || own_schemes.any(|info| own_catalog.scheme(&info.scheme).is_some_and(|it| it.generic));
        let is_settled =
            is_uncovered || self.is_stated && (!is_a_shop || is_faulty(&find)) && !{ sells_shared_names }();
        if !is_settled || scheme.info.maker == self.name {
            return find;
        }
        // A sound code beside the wrong maker is worth a warning. A faulty one may be that maker's own part.
        let confidence = if is_faulty(&find) { find.confidence.min(Confidence::Doubtful) } else { find.confidence };
        Find { catalog: own_catalog, scheme: None, near_miss: None, confidence, plain: None, ..find }
    }
}

fn is_faulty(find: &Find<'_>) -> bool {
    let reading = Folded::new(&find.text).and_then(|text| check::read(find.catalog, &text));
    find.scheme.is_some() && reading.is_none_or(|reading| reading.verdict == crate::rules::Verdict::Invalid)
}
