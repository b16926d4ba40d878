//! A set of the characters of folded text.

use std::ops::BitOr;

use serde::{Deserialize, Serialize};

/// Some ASCII characters.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct ByteSet([u64; 2]);

impl ByteSet {
    pub fn contains(&self, byte: u8) -> bool {
        self.0.get(usize::from(byte / 64)).is_some_and(|word| word >> (byte % 64) & 1 == 1)
    }

    /// How many of the other set's characters are not in this one.
    pub fn lacks(&self, other: &Self) -> u32 {
        self.0.iter().zip(other.0).map(|(own, other)| (other & !own).count_ones()).sum()
    }

    pub fn includes(&self, other: &Self) -> bool {
        self.0.iter().zip(other.0).all(|(own, other)| other & !own == 0)
    }
}

impl FromIterator<u8> for ByteSet {
    /// A byte beyond ASCII is left out.
    fn from_iter<I: IntoIterator<Item = u8>>(bytes: I) -> Self {
        let bit = |byte: u8, word: u8| u64::from(byte / 64 == word) << (byte % 64);
        Self(bytes.into_iter().fold([0; 2], |[low, high], byte| [low | bit(byte, 0), high | bit(byte, 1)]))
    }
}

impl BitOr for ByteSet {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }
}
