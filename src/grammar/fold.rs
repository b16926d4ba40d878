//! Folds the many ways of typing a code into one, and knows which characters look alike.

use std::ops::Range;

/// The most characters of a code, not counting spaces.
pub const MAX_CODE_LENGTH: usize = 96;

/// Stands for a character that no code has.
const FOREIGN: u8 = 0x7f;

/// Set on a Latin letter that was typed in Greek or Cyrillic.
const TYPED_NON_LATIN: u8 = 0x80;

/// A code in upper-case ASCII, without spaces, and with each run of dashes as one hyphen.
#[derive(Clone, Copy)]
pub struct Folded {
    bytes: [u8; MAX_CODE_LENGTH],
    length: usize,
    /// A bit for each byte that had a space before it.
    gaps: u128,
}

impl Folded {
    const EMPTY: Self = Self { bytes: [0; MAX_CODE_LENGTH], length: 0, gaps: 0 };

    /// `None` if the text is too long for a code.
    pub fn new(text: &str) -> Option<Self> {
        Self::plain(text.as_bytes()).or_else(|| Self::tracking(text, |_| ()))
    }

    /// Nearly every text is ASCII without spaces or doubled hyphens, and needs only its capitals.
    fn plain(text: &[u8]) -> Option<Self> {
        // Whole blocks without a branch, so that the compiler can treat each as one vector.
        const BLOCK: usize = 16;
        let mut padded = [b'0'; MAX_CODE_LENGTH + 1];
        padded[..MAX_CODE_LENGTH].get_mut(..text.len())?.copy_from_slice(text);
        let (mut folded, mut is_plain) = (Self { length: text.len(), ..Self::EMPTY }, true);
        for start in (0..text.len()).step_by(BLOCK) {
            let (block, kept) = (&padded[start..=start + BLOCK], &mut folded.bytes[start..start + BLOCK]);
            for at in 0..BLOCK {
                is_plain &= block[at].is_ascii_graphic() & ((block[at] != b'-') | (block[at + 1] != b'-'));
                kept[at] = block[at].to_ascii_uppercase();
            }
        }
        is_plain.then_some(folded)
    }

    /// Joins pieces of folded text.
    pub fn join(pieces: [&[u8]; 3]) -> Option<Self> {
        let mut folded = Self::EMPTY;
        for piece in pieces {
            folded.bytes.get_mut(folded.length..folded.length + piece.len())?.copy_from_slice(piece);
            folded.length += piece.len();
        }
        Some(folded)
    }

    fn tracking(text: &str, mut came_from: impl FnMut(Range<usize>)) -> Option<Self> {
        let mut folded = Self::EMPTY;
        for (at, character) in text.char_indices() {
            let mut push = |byte: u8| {
                if byte == b' ' {
                    folded.gaps |= 1 << folded.length;
                } else if byte != b'-' || folded.bytes().last() != Some(&b'-') {
                    *folded.bytes.get_mut(folded.length)? = byte;
                    folded.length += 1;
                    came_from(at..at + character.len_utf8());
                }
                Some(())
            };
            if character.is_ascii_graphic() {
                push(character.to_ascii_uppercase() as u8)?;
            } else if let Some(letters) = spelled_out(character) {
                letters.bytes().try_for_each(push)?;
            } else {
                push(fold_character(character))?;
            }
        }
        Some(folded)
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.length
    }

    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }

    /// Whether the text had any space in it.
    pub fn has_gaps(&self) -> bool {
        self.gaps != 0
    }

    pub fn has_gap_before(&self, at: usize) -> bool {
        self.gaps >> at & 1 == 1
    }

    /// The positions at which `other`, of the same length, has another byte.
    pub fn differences<'f>(&'f self, other: &'f Self) -> impl Iterator<Item = usize> + 'f {
        (0..self.length).filter(|at| self.bytes[*at] != other.bytes[*at])
    }

    pub fn overwrite(&mut self, at: usize, bytes: &[u8]) {
        self.bytes[at..at + bytes.len()].copy_from_slice(bytes);
    }
}

/// Leads from positions in the folded code back to the text as it was typed.
pub struct Offsets(Vec<Range<usize>>);

impl Offsets {
    pub fn new(text: &str) -> Self {
        let mut ranges = Vec::with_capacity(text.len().min(MAX_CODE_LENGTH));
        Folded::tracking(text, |range| ranges.push(range));
        Self(ranges)
    }

    /// The length of the folded code.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn typed(&self, folded: Range<usize>) -> Range<usize> {
        let end = folded.end.checked_sub(1).and_then(|last| self.0.get(last)).map_or(0, |range| range.end);
        let start = self.0.get(folded.start).filter(|_| !folded.is_empty()).map_or(end, |range| range.start);
        start..end
    }
}

/// What two spellings of any part number have in common: the text without its case, spaces and hyphens, except that
/// two numbers stay apart.
pub fn spelling_key(text: &str) -> String {
    let (mut key, mut has_gap) = (String::new(), false);
    for character in text.chars() {
        match char::from(fold_character(character)) {
            ' ' | '-' | '_' => has_gap = true,
            _ if character.is_whitespace() => has_gap = true,
            folded => {
                let parts_numbers =
                    has_gap && folded.is_ascii_digit() && key.ends_with(|last: char| last.is_ascii_digit());
                key.extend(parts_numbers.then_some('-'));
                // Folding gives many characters of other scripts one stand-in, which must not make them equal.
                match folded.is_ascii_alphanumeric() {
                    true => key.push(folded),
                    false => key.extend(character.to_uppercase()),
                }
                has_gap = false;
            }
        }
    }
    key
}

/// The folded form of one character; a space for every kind of space.
pub fn fold_character(character: char) -> u8 {
    const NON_LATIN: &str = "АВЕКМНОРСТХΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
    const LATIN_TWINS: &[u8] = b"ABEKMHOPCTXABEZHIKMNOPTYX";
    match character {
        '!'..='~' => character.to_ascii_uppercase() as u8,
        '！'..='～' => ((u32::from(character) - 0xfee0) as u8).to_ascii_uppercase(),
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{2043}' | '\u{2500}' | '\u{fe58}' | '\u{fe63}' | 'ー' | 'ｰ' => {
            b'-'
        }
        '×' | '✕' => b'X',
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => b' ',
        _ if character.is_whitespace() => b' ',
        _ => {
            let upper = character.to_uppercase().next();
            NON_LATIN
                .chars()
                .position(|twin| Some(twin) == upper)
                .map_or(FOREIGN, |at| LATIN_TWINS[at] | TYPED_NON_LATIN)
        }
    }
}

/// Roman numerals, the ellipsis that editors make of three dots, and the empty box that stands for "nothing".
fn spelled_out(character: char) -> Option<&'static str> {
    match character {
        '…' => return Some("..."),
        '□' => return Some("[]"),
        _ => {}
    }
    let index = u32::from(character).checked_sub(u32::from('Ⅰ')).filter(|index| *index < 32)? % 16;
    ["I", "II", "III", "IV", "V", "VI"].get(index as usize).copied()
}

/// The digit that a letter is easily taken for, or the other way round. L has none: the trade writes lengths with it.
#[inline]
fn twin(byte: u8) -> Option<u8> {
    const LETTERS_AND_DIGITS: [(u8, u8); 5] = [(b'O', b'0'), (b'I', b'1'), (b'S', b'5'), (b'B', b'8'), (b'Z', b'2')];
    const TWINS: [Option<u8>; 256] = {
        let (mut twins, mut pair) = ([None; 256], 0);
        while pair < LETTERS_AND_DIGITS.len() {
            let (letter, digit) = LETTERS_AND_DIGITS[pair];
            (twins[letter as usize], twins[digit as usize]) = (Some(digit), Some(letter));
            pair += 1;
        }
        twins
    };
    TWINS[usize::from(byte)]
}

#[inline]
pub fn has_look_alike(typed: u8) -> bool {
    typed & TYPED_NON_LATIN != 0 || twin(typed).is_some()
}

/// Whether `typed` is easily taken for `meant`.
#[inline]
pub fn looks_like(typed: u8, meant: u8) -> bool {
    let latin = typed & !TYPED_NON_LATIN;
    typed != meant && (latin == meant || twin(latin) == Some(meant))
}

/// The digit that a letter is easily taken for.
#[inline]
pub fn digit_like(letter: u8) -> Option<u8> {
    twin(letter & !TYPED_NON_LATIN).filter(u8::is_ascii_digit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_spaces_dashes_and_width_fold_away() {
        let folded = Folded::new("ａｘ 20 –—\u{a0}6×8 Ⅱ").unwrap();
        assert_eq!(folded.bytes(), b"AX20-6X8II");
        assert!(folded.has_gap_before(2) && !folded.has_gap_before(3));
    }

    #[test]
    fn offsets_lead_back_to_the_typed_text() {
        let text = " ＡＸ 20";
        assert_eq!(&text[Offsets::new(text).typed(1..3)], "Ｘ 2");
        assert_eq!(Offsets::new(text).typed(4..4), text.len()..text.len());
    }

    #[test]
    fn a_cyrillic_letter_is_a_look_alike_and_not_the_letter() {
        let typed = Folded::new("о").unwrap().bytes()[0];
        assert!(typed != b'O' && looks_like(typed, b'O') && looks_like(typed, b'0'));
    }

    #[test]
    fn spelling_makes_no_difference_but_every_letter_and_figure_does() {
        assert_eq!(spelling_key("ISO 4762 M5x20"), spelling_key("iso4762-m5×20"));
        for (one, other) in [("M5x20", "M5x25"), ("1-23", "12-3"), ("M2.5", "M25"), ("螺栓", "螺母")] {
            assert_ne!(spelling_key(one), spelling_key(other));
        }
    }
}
