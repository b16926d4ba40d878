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
mod memory;
mod mistyped;
mod near;
mod plain;
mod prefilter;
mod shorthand;
mod split;

pub use self::cell::Find;
use self::cell::{Finds, Search};
pub use self::confidence::Confidence;
pub use self::house::numbered_item;
pub use self::kinds::{without_kind_words, words_for};
use self::makers::{Makers, NamedMaker};
use self::memory::Memory;
use self::prefilter::Prefilter;
pub use self::split::{Joint, Words};
use crate::catalog::{Catalog, Scheme};
use crate::check::{Check, status_finding};
use crate::partlist::{Cell, LastFailures, Role, Row};
use crate::words::mentions;

/// What a later cell of a row says, or a longer one, may have nothing to do with the code.
const MOST_CELLS_ASKED: usize = 64;
const LONGEST_CELL_ASKED: usize = 1_000;

/// A code in a row.
pub struct Sighting<'c, 'r> {
    pub cell: &'r Cell<'r>,
    /// It may be another maker's part, so its faults are only notes.
    pub is_doubtful: bool,
    find: Find<'c>,
    /// The check of a code that fills its cell, made here because this step runs on all cores. Only the first sighting
    /// of a text has it.
    pub check: Option<Box<Check<'c>>>,
}

impl<'c, 'r> Sighting<'c, 'r> {
    fn new(cell: &'r Cell<'r>, find: Find<'c>) -> Self {
        Self { cell, is_doubtful: false, find, check: None }
    }

    pub fn find(&self) -> &Find<'c> {
        &self.find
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
    memory: Memory<'c>,
}

impl<'c> Finder<'c> {
    pub fn new(catalog: &'c Catalog, is_column_given: bool) -> Self {
        let (prefilter, makers) = (Prefilter::new(catalog), Makers::new(catalog));
        Self {
            catalog,
            is_column_given,
            prefilter,
            without_a_code: LastFailures::default(),
            makers,
            memory: Memory::default(),
        }
    }

    pub fn for_another_thread(&self) -> Self {
        Self::new(self.catalog, self.is_column_given)
    }

    /// Gives `found` each code of a row, from left to right.
    #[inline]
    pub fn find<'r>(&mut self, row: &Row<'r>, mut found: impl FnMut(Sighting<'c, 'r>)) {
        let cells = match self.is_column_given {
            true => row.get(Role::Code).map_or(&[][..], std::slice::from_ref),
            false => row.cells(),
        };
        let mut numbered = self.house_number(row);
        for cell in cells {
            let text = cell.text();
            if text.bytes().all(|byte| byte.is_ascii_digit())
                || !self.without_a_code.passes(cell, |text| self.prefilter.may_hold_a_code(text))
            {
                continue;
            }
            let maker = self.makers.named_for(row, cell);
            let remembered = self.memory.get(maker, text);
            let is_new = remembered.is_none();
            let mut finds = match remembered {
                Some(finds) => finds.iter().cloned().collect(),
                None => self.search(text, maker),
            };
            if is_new {
                self.memory.add(maker, text, &finds);
            }
            for find in finds.drain(..) {
                let is_doubtful = match self.confidence_in(row, &find) {
                    Confidence::Faint => continue,
                    confidence => confidence == Confidence::Doubtful,
                };
                // A house number stands for its code, unless the row writes that code too, or has a cell that is another.
                let is_bare = find.span.len() == text.len();
                numbered.take_if(|(_, code)| is_bare || self.catalog.check(&find.text).code == *code);
                let needs_a_check = is_new && find.plain.is_none() && find.text == text;
                let check = needs_a_check.then(|| Box::new(find.catalog.check(text)));
                found(Sighting { cell, is_doubtful, find, check });
            }
        }
        if let Some((sighting, _)) = numbered {
            found(sighting);
        }
    }

    /// The row's house number, with the code that it stands for.
    #[inline]
    fn house_number<'r>(&self, row: &Row<'r>) -> Option<(Sighting<'c, 'r>, Option<String>)> {
        let (cell, item) = numbered_item(self.catalog, row)?;
        let check = self.catalog.check(&item.number);
        // A part that is not covered is left alone, unless it should not be bought.
        if check.scheme.is_none() && status_finding(item).is_none() {
            return None;
        }
        let find = Find {
            span: 0..cell.text().len(),
            text: cell.text().into(),
            is_expanded: false,
            scheme: check.fields.scheme,
            confidence: Confidence::Sure,
            near_miss: None,
            catalog: self.catalog,
            plain: None,
        };
        Some((Sighting::new(cell, find), check.code))
    }

    #[inline]
    fn search(&self, text: &str, maker: Option<NamedMaker<'c>>) -> Finds<'c> {
        let search = Search { catalog: self.catalog, prefilter: &self.prefilter, makers: &self.makers.folded_names };
        maker.map_or_else(|| search.find(text), |maker| maker.find(search, text))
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
            finder.find(&row, |sighting| {
                let maker = sighting.find().scheme.map_or("nobody", |scheme| &scheme.info.maker);
                found.push(format!("{} {maker}{}", sighting.typed(), if sighting.is_doubtful { "?" } else { "" }));
            });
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
