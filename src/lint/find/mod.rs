//! The `find` step: the codes in a row, each read as a code of the maker that the row names.
//!
//! What is found depends on nothing but the row. A [`Finder`] only remembers answers to give them again sooner, so
//! several finders can share the rows of one file.

mod cell;
mod confidence;
pub mod exchange;
mod house;
mod kinds;
pub mod length;
mod makers;
mod mistyped;
mod near;
mod plain;
mod prefilter;
mod shorthand;
mod split;

use std::sync::Arc;

use foldhash::HashMap;
use smallvec::SmallVec;

pub use self::cell::Find;
use self::cell::Search;
pub use self::confidence::Confidence;
pub use self::house::numbered_item;
pub use self::kinds::{without_kind_words, words_for};
use self::makers::{Makers, NamedMaker};
use self::prefilter::Prefilter;
pub use self::split::{Joint, Words};
use crate::catalog::{Catalog, Scheme};
use crate::check::status_finding;
use crate::partlist::{Cell, LastFailures, Role, Row};
use crate::words::mentions;

/// The answers for no more cells than this are remembered.
const MOST_REMEMBERED: usize = 16_000;

/// What a later cell of a row says, or a longer one, may have nothing to do with the code.
const MOST_CELLS_ASKED: usize = 64;
const LONGEST_CELL_ASKED: usize = 1_000;

/// A code in a row.
pub struct Sighting<'c, 'r> {
    pub cell: &'r Cell<'r>,
    /// It may be another maker's part, so its faults are only notes.
    pub is_doubtful: bool,
    finds: Arc<[Find<'c>]>,
    index: usize,
}

/// The codes of a row, from left to right.
pub type Sightings<'c, 'r> = SmallVec<[Sighting<'c, 'r>; 2]>;

/// A [`Sighting`] on its way from one thread to another, apart from its row.
pub struct DetachedSighting<'c> {
    column: usize,
    is_doubtful: bool,
    finds: Arc<[Find<'c>]>,
    index: usize,
}

impl<'c> DetachedSighting<'c> {
    pub fn attach<'r>(self, row: &Row<'r>) -> Option<Sighting<'c, 'r>> {
        let Self { column, is_doubtful, finds, index } = self;
        Some(Sighting { cell: row.cell(column)?, is_doubtful, finds, index })
    }
}

impl<'c> Sighting<'c, '_> {
    pub fn detach(self) -> DetachedSighting<'c> {
        let Self { cell, is_doubtful, finds, index } = self;
        DetachedSighting { column: cell.column(), is_doubtful, finds, index }
    }

    pub fn find(&self) -> &Find<'c> {
        &self.finds[self.index]
    }

    /// Whether its cell holds nothing but the code.
    pub fn is_bare(&self) -> bool {
        self.find().span.len() == self.cell.text().len()
    }

    /// The code as the row has it, or spelled out where the row has it in brief.
    pub fn typed(&self) -> &str {
        let find = self.find();
        if find.is_expanded { &find.text } else { &self.cell.text()[find.span.clone()] }
    }
}

pub struct Finder<'c> {
    catalog: &'c Catalog,
    /// The user named the column of codes, and no other is searched.
    is_column_given: bool,
    prefilter: Prefilter,
    without_a_code: LastFailures,
    makers: Makers<'c>,
    /// By the maker that the row names, then by the cell's text.
    remembered: HashMap<Option<NamedMaker<'c>>, FindsByText<'c>>,
    remembered_count: usize,
}

type FindsByText<'c> = HashMap<Box<str>, Arc<[Find<'c>]>>;

impl<'c> Finder<'c> {
    pub fn new(catalog: &'c Catalog, is_column_given: bool) -> Self {
        let (prefilter, makers) = (Prefilter::new(catalog), Makers::new(catalog));
        Self {
            catalog,
            is_column_given,
            prefilter,
            without_a_code: LastFailures::default(),
            makers,
            remembered: HashMap::default(),
            remembered_count: 0,
        }
    }

    pub fn for_another_thread(&self) -> Self {
        Self::new(self.catalog, self.is_column_given)
    }

    pub fn find<'r>(&mut self, row: &Row<'r>) -> Sightings<'c, 'r> {
        let cells = match self.is_column_given {
            true => row.get(Role::Code).map_or(&[][..], std::slice::from_ref),
            false => row.cells(),
        };
        let mut sightings = Sightings::new();
        for cell in cells {
            let text = cell.text();
            if text.bytes().all(|byte| byte.is_ascii_digit())
                || !self.without_a_code.passes(cell, |text| self.prefilter.may_hold_a_code(text))
            {
                continue;
            }
            let maker = self.makers.named_for(row, cell);
            let finds = self.finds_in(text, maker);
            for (index, find) in finds.iter().enumerate() {
                let is_doubtful = match self.confidence_in(row, find) {
                    Confidence::Faint => continue,
                    confidence => confidence == Confidence::Doubtful,
                };
                sightings.push(Sighting { cell, is_doubtful, finds: finds.clone(), index });
            }
        }
        sightings.extend(self.house_number(row, &sightings));
        sightings
    }

    /// A house number stands for its code, unless the row writes that code too, or has a cell that is another.
    fn house_number<'r>(&self, row: &Row<'r>, others: &[Sighting<'c, 'r>]) -> Option<Sighting<'c, 'r>> {
        let (cell, item) = numbered_item(self.catalog, row)?;
        let check = self.catalog.check(&item.number);
        let is_written = |it: &Sighting<'c, 'r>| it.is_bare() || self.catalog.check(&it.find().text).code == check.code;
        // A part that is not covered is left alone, unless it should not be bought.
        if others.iter().any(is_written) || check.scheme.is_none() && status_finding(item).is_none() {
            return None;
        }
        let find = Find {
            span: 0..cell.text().len(),
            text: cell.text().to_owned(),
            is_expanded: false,
            scheme: check.fields.scheme,
            confidence: Confidence::Sure,
            near_miss: None,
            catalog: self.catalog,
            plain: None,
        };
        Some(Sighting { cell, is_doubtful: false, finds: [find].into(), index: 0 })
    }

    fn finds_in(&mut self, text: &str, maker: Option<NamedMaker<'c>>) -> Arc<[Find<'c>]> {
        let remembered = self.remembered.entry(maker).or_default();
        if let Some(finds) = remembered.get(text) {
            return finds.clone();
        }
        let search = Search { catalog: self.catalog, prefilter: &self.prefilter, makers: &self.makers.folded_names };
        let finds = Arc::<[_]>::from(maker.map_or_else(|| search.find(text), |maker| maker.find(search, text)));
        if self.remembered_count < MOST_REMEMBERED {
            self.remembered_count += 1;
            remembered.insert(text.into(), finds.clone());
        }
        finds
    }

    /// How far a find can be trusted, given what the rest of its row says.
    fn confidence_in(&self, row: &Row<'_>, find: &Find<'c>) -> Confidence {
        if find.plain.is_some() {
            return Confidence::Sure;
        }
        let says = |test: &dyn Fn(&str) -> bool| {
            let mut texts = row.cells().iter().take(MOST_CELLS_ASKED).map(Cell::text);
            texts.any(|text| text.len() <= LONGEST_CELL_ASKED && test(text))
        };
        let names_the_kind = |scheme: &Scheme| says(&|text| words_for(scheme).iter().any(|it| it.occurs_in(text)));
        // So short a name may as well be that of a diode, a relay or a tool holder.
        let is_sure = find.confidence == Confidence::Sure;
        if (!is_sure || confidence::weight(find.text.bytes()) <= confidence::NOTABLE)
            && says(&|text| mentions::NAMESAKES.occurs_in(text))
            && !(is_sure && find.scheme.is_some_and(names_the_kind))
        {
            return Confidence::Faint;
        }
        match (find.confidence, find.scheme) {
            (Confidence::Sure, _) | (_, None) => find.confidence,
            (_, Some(scheme)) if says(&|text| self.makers.is_named_in(text, scheme)) => Confidence::Sure,
            (Confidence::Faint, Some(scheme)) if !names_the_kind(scheme) => Confidence::Faint,
            _ => Confidence::Doubtful,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::partlist::{Document, Options};

    /// Each code of a list as `text maker`, with a `?` if it is doubtful.
    fn found(list: &str) -> Vec<String> {
        let catalog = Catalog::builtin();
        let document = Document::from_bytes("list", list.into(), &Options::default()).unwrap();
        let (mut finder, mut found) = (Finder::new(&catalog, false), Vec::new());
        let mut rows = document.lists().next().unwrap().rows();
        while let Some(row) = rows.next_row() {
            for sighting in finder.find(&row) {
                let maker = sighting.find().scheme.map_or("nobody", |scheme| &scheme.info.maker);
                found.push(format!("{} {maker}{}", sighting.typed(), if sighting.is_doubtful { "?" } else { "" }));
            }
        }
        found
    }

    #[test]
    fn every_cell_is_searched_and_shorthand_is_spelled_out() {
        let list = "Part,Note\nAxis MCM06030H10K00,BK/BF12\nISO 4762 M5x20,\n";
        assert_eq!(found(list), ["MCM06030H10K00 NSK", "BK12 MOSIONX", "BF12 MOSIONX"]);
    }

    #[test]
    fn the_maker_of_a_row_decides_whose_code_it_is() {
        let read_as = |code: &str, maker: &str| found(&format!("Part,Maker\n{code},{maker}\n")).join(", ");
        assert_eq!(read_as("TRH20VN-2-1200-N-Z9", ""), "TRH20VN-2-1200-N-Z9 MOSIONX");
        assert_eq!(read_as("TRH20VN-2-1200-N-Z9", "NSK Ltd."), "TRH20VN-2-1200-N-Z9 nobody?");
        assert_eq!(read_as("TRH20VN-2-1200-N-Z0", "NSK"), "TRH20VN-2-1200-N-Z0 nobody");
    }

    #[test]
    fn a_shop_or_a_shared_name_settles_nothing() {
        assert_eq!(found("Part,Maker\nMCM06030H10K00,AliExpress\n"), ["MCM06030H10K00 NSK"]);
        assert_eq!(found("Part,Supplier\nMCM06030H10K00,THK\n"), ["MCM06030H10K00 NSK"]);
        assert_eq!(found("Part,Maker\nMCM06030H10K00,TBI\n"), ["MCM06030H10K00 NSK"]);
        assert_eq!(found("Part,Maker\nLM12UU,NSK\n"), ["LM12UU MOSIONX"]);
    }
}
