//! Reduces a word to what all of its spellings share. The build script folds the word lists with this very code.

use unicode_normalization::char::decompose_compatible;

/// Ends a folded word that may have any ending. It sorts before every letter.
pub const ANY_ENDING: u8 = 1;

/// The marks that are words by themselves. Any other mark only separates words.
const SYMBOLS: &str = "=%\"×$€£¥₩₽✓✔☑√●○✗✘☐〃";

/// Whether a character belongs to a word, and does not only separate two.
#[inline]
pub fn is_significant(character: char) -> bool {
    match character.is_ascii() {
        true => character.is_ascii_alphanumeric() || matches!(character, '=' | '%' | '"' | '$'),
        false => is_significant_beyond_ascii(character),
    }
}

#[inline(never)]
fn is_significant_beyond_ascii(character: char) -> bool {
    if is_ideograph(character) {
        return true;
    }
    let mut is_significant = character.is_alphanumeric() || is_accent(character);
    decompose_compatible(character, |part| is_significant |= part.is_alphanumeric() || SYMBOLS.contains(part));
    is_significant
}

/// Most characters of a Chinese list are these, and have neither case nor accents.
fn is_ideograph(character: char) -> bool {
    matches!(character, '\u{4e00}'..='\u{9fff}')
}

/// Whether a character is an accent or a voicing mark that is written apart from its letter.
pub fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36f}' | '\u{3099}' | '\u{309a}')
}

/// Gives the bytes that stand for a character: in lower case, at ordinary width, and without accents.
#[inline]
pub fn fold_character(character: char, mut emit: impl FnMut(u8)) {
    if character.is_ascii() {
        if is_significant(character) {
            emit(character.to_ascii_lowercase() as u8);
        }
        return;
    }
    if is_ideograph(character) {
        return character.encode_utf8(&mut [0; 4]).bytes().for_each(emit);
    }
    decompose_compatible(character, |part| {
        for lower in part.to_lowercase() {
            let buffer = &mut [0; 4];
            let plain = match lower {
                'ß' => "ss",
                'ł' => "l",
                'ø' => "o",
                'đ' => "d",
                'ı' => "i",
                // Japanese writes a long vowel with this mark, with a hyphen, or not at all.
                'ー' | '\u{300}'..='\u{36f}' => "",
                other if is_significant(other) => other.encode_utf8(buffer),
                _ => "",
            };
            plain.bytes().for_each(&mut emit);
        }
    });
}

/// A whole text, folded, so that `Part No.` and `PART_NO` are equal.
pub fn fold(text: &str) -> Vec<u8> {
    let mut folded = Vec::with_capacity(text.len());
    text.chars().for_each(|character| fold_character(character, |byte| folded.push(byte)));
    folded
}
