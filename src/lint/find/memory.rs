//! Remembers the codes in the first cells of a file, since most lists name the same parts again and again.

use compact_str::CompactString;
use foldhash::HashMap;

use super::cell::Find;
use super::makers::NamedMaker;

/// No more cells than this are remembered.
const MOST_CELLS: usize = 16_000;

/// After so many new cells in a row, the list is taken for one that has each part once, as an item master does. Then
/// only one cell in `ONE_IN` is looked up or added, until one is known again.
const MOST_MISSES: usize = 2_000;
const ONE_IN: usize = 16;

#[derive(Default)]
pub struct Memory<'c> {
    /// By the maker that the row names, then by the cell's text.
    finds: HashMap<Option<NamedMaker<'c>>, HashMap<CompactString, Box<[Find<'c>]>>>,
    cells: usize,
    misses_in_a_row: usize,
}

impl<'c> Memory<'c> {
    #[inline]
    pub fn get(&mut self, maker: Option<NamedMaker<'c>>, text: &str) -> Option<&[Find<'c>]> {
        self.misses_in_a_row += 1;
        if self.is_resting() {
            return None;
        }
        let finds = self.finds.get(&maker)?.get(text)?;
        self.misses_in_a_row = 0;
        Some(finds)
    }

    /// Takes the codes of the cell that [`get`](Self::get) has just missed.
    #[inline]
    pub fn add(&mut self, maker: Option<NamedMaker<'c>>, text: &str, finds: &[Find<'c>]) {
        if self.cells < MOST_CELLS && !self.is_resting() {
            self.cells += 1;
            self.finds.entry(maker).or_default().insert(text.into(), finds.into());
        }
    }

    fn is_resting(&self) -> bool {
        self.misses_in_a_row > MOST_MISSES && !self.misses_in_a_row.is_multiple_of(ONE_IN)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_rests_among_new_cells_and_wakes_when_they_repeat() {
        let mut memory = Memory::default();
        let mut is_known = |text: &str| {
            memory.get(None, text).is_some() || {
                memory.add(None, text, &[]);
                false
            }
        };
        assert!((0..3 * MOST_MISSES).all(|number| !is_known(&number.to_string())));
        let missed = (0..100).filter(|_| !is_known("again")).count();
        assert!((2..=2 * ONE_IN).contains(&missed), "{missed}");
    }
}
