//! Tells at a glance that a cell holds no code, as most cells of most lists do.

use super::split::letter_or_digit;
use crate::catalog::Catalog;
use crate::grammar::fold::looks_like;

/// A run of this many characters, letters and digits among them, may be a code whose first letters are mistyped.
pub const LONG_RUN: usize = 10;

const SYMBOL_BITS: usize = 6;
const HEAD_LENGTH: usize = 3;
const HEADS: usize = 1 << (SYMBOL_BITS * HEAD_LENGTH);

/// The first three letters and digits that a code can have, also with a look-alike character or an unknown size.
pub struct Prefilter {
    /// From 1 for each ASCII letter and digit, and 0 for the rest.
    symbols: [u8; 256],
    heads: Box<[u64; HEADS / 64]>,
}

impl Prefilter {
    pub fn new(catalog: &Catalog) -> Self {
        let symbols =
            std::array::from_fn(|byte| char::from(byte as u8 & 0x7f).to_digit(36).map_or(0, |digit| digit as u8 + 1));
        let mut prefilter = Self { symbols, heads: Box::new([0; HEADS / 64]) };
        let twins: Vec<Vec<u8>> = (0..=b'Z')
            .map(|meant| (b'0'..=b'Z').filter(|typed| *typed == meant || looks_like(*typed, meant)).collect())
            .collect();
        let passing_for = |meant: u8| twins.get(usize::from(meant)).into_iter().flatten().copied();
        let mut heads: Vec<_> = catalog.heads().collect();
        heads.dedup();
        for head in heads {
            let known: Vec<u8> = head.into_iter().filter(u8::is_ascii_alphanumeric).collect();
            let &[one, two, three] = &known[..] else {
                let first = prefilter.index(&known);
                (first..first + (1 << (SYMBOL_BITS * (HEAD_LENGTH - known.len()))))
                    .for_each(|index| prefilter.add(index));
                continue;
            };
            for (one, two) in passing_for(one).flat_map(|one| passing_for(two).map(move |two| (one, two))) {
                passing_for(three).for_each(|three| prefilter.add(prefilter.index(&[one, two, three])));
            }
            for digit in (b'0'..=b'9').filter(|_| three.is_ascii_digit()) {
                prefilter.add(prefilter.index(&[one, two, digit]));
            }
        }
        prefilter
    }

    /// Whether a code can begin with these folded letters and digits.
    pub fn begins(&self, text: &[u8]) -> bool {
        self.has(self.index(text))
    }

    pub fn may_hold_a_code(&self, cell: &str) -> bool {
        if cell.is_ascii() {
            return self.passes(cell.bytes());
        }
        let folded = |character: char| match letter_or_digit(character) {
            Some(byte) => byte,
            None if character.is_alphabetic() || character.is_whitespace() => b' ',
            None => b'-',
        };
        self.passes(cell.chars().map(folded))
    }

    fn passes(&self, text: impl Iterator<Item = u8>) -> bool {
        // `kinds` has one bit for a digit in the run, and one for a letter.
        let (mut last_three, mut run, mut kinds) = (0, 0, 0u8);
        for byte in text {
            let symbol = self.symbol(byte);
            run += 1;
            if symbol != 0 {
                last_three = (last_three << SYMBOL_BITS | symbol) % HEADS;
                kinds |= 1 << u8::from(byte > b'9');
                if self.has(last_three) || run >= LONG_RUN && kinds == 0b11 {
                    return true;
                }
            } else if byte == b' ' {
                (run, kinds) = (0, 0);
            }
        }
        self.has((last_three << SYMBOL_BITS) % HEADS)
    }

    fn symbol(&self, byte: u8) -> usize {
        usize::from(self.symbols[usize::from(byte)])
    }

    fn index(&self, text: &[u8]) -> usize {
        (0..HEAD_LENGTH).fold(0, |index, at| index << SYMBOL_BITS | text.get(at).map_or(0, |byte| self.symbol(*byte)))
    }

    fn add(&mut self, index: usize) {
        self.heads[index / 64] |= 1 << (index % 64);
    }

    fn has(&self, index: usize) -> bool {
        self.heads[index % HEADS / 64] >> (index % 64) & 1 == 1
    }
}
