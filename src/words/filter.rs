//! Tells at a glance that a text has none of the words of several lists, as most cells of most lists have not.

use super::fold::ANY_ENDING;
use super::list::WordList;

const BITS: u32 = 18;

/// A word is known by no more of its first letters than this.
const HEAD: usize = 4;

/// A Bloom filter of the beginnings of words.
pub struct WordFilter([u64; 1 << (BITS - 6)]);

impl WordFilter {
    pub const fn new(lists: &[&WordList]) -> Self {
        let (mut bits, mut list) = ([0; 1 << (BITS - 6)], 0);
        while list < lists.len() {
            let (words, mut word) = (lists[list].words, 0);
            while word < words.len() {
                let (mut head, mut at) = (0, 0);
                while at < HEAD && at < words[word].len() && words[word][at] != ANY_ENDING {
                    head = head << 8 | words[word][at] as u32;
                    at += 1;
                }
                if words[word][0].is_ascii() {
                    bits[bit_of(head) / 64] |= 1 << (bit_of(head) % 64);
                }
                word += 1;
            }
            list += 1;
        }
        Self(bits)
    }

    /// False only if none of the words stands in the text. Only ASCII is told at a glance.
    #[inline]
    pub fn may_occur_in(&self, text: &str) -> bool {
        let (bytes, mut before) = (text.as_bytes(), b' ');
        !text.is_ascii()
            || bytes.iter().enumerate().any(|(at, &byte)| {
                let before = std::mem::replace(&mut before, byte);
                let begins_a_word =
                    !before.is_ascii_alphabetic() || before.is_ascii_lowercase() && byte.is_ascii_uppercase();
                byte.is_ascii_alphabetic() && begins_a_word && self.may_begin(&bytes[at..])
            })
    }

    /// False only if an ASCII text begins with none of the words.
    #[inline]
    pub fn may_begin(&self, text: &[u8]) -> bool {
        let mut head = 0;
        text.iter().filter(|byte| byte.is_ascii_alphanumeric()).take(HEAD).any(|byte| {
            head = head << 8 | u32::from(byte | 0x20);
            self.0[bit_of(head) / 64] >> (bit_of(head) % 64) & 1 == 1
        })
    }
}

const fn bit_of(head: u32) -> usize {
    (head.wrapping_mul(0x9e37_79b1) >> (u32::BITS - BITS)) as usize
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::words::{rows, statuses};

    static FILTER: WordFilter = WordFilter::new(&[&rows::TOTAL, &statuses::WITHDRAWN]);

    #[test]
    fn no_word_of_its_lists_gets_past_it() {
        let words = rows::TOTAL.folded().chain(statuses::WITHDRAWN.folded()).map(|word| word.replace('\u{1}', "o"));
        for word in words.filter(|word| word.starts_with(char::is_alphabetic)) {
            assert!(FILTER.may_occur_in(&format!("AX20({})", word.to_uppercase())), "{word}");
        }
        assert!(FILTER.may_occur_in("D.N.P.") && FILTER.may_occur_in("rowTotal"));
        assert!(!FILTER.may_occur_in("ISO 4762 M5x20, hexagon socket"));
    }
}
