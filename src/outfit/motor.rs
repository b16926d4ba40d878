//! Finds a motor in a catalogue's list by the name that a person types.

use crate::grammar::Value;
use crate::grammar::fold::fold_character;

/// In a listed name, this stands for any one character.
const WILDCARD: u8 = b'x';

/// How well a typed name matches a listed one. Less is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Likeness {
    /// The characters typed past the listed name, as on a nameplate.
    pub surplus: usize,
    wildcards: usize,
}

impl Likeness {
    pub const EXACT: Self = Self { surplus: 0, wildcards: 0 };
}

/// The member of `listed` that `typed` names best, if it names any.
pub fn find<'l>(listed: &'l Value, typed: &str) -> Option<(Likeness, &'l Value)> {
    let spellings = spellings(typed);
    let matches = listed.members().iter().filter_map(|member| {
        let name = letters(member.as_text()?);
        Some((spellings.iter().filter_map(|typed| likeness(&name, typed)).min()?, member))
    });
    matches.min_by_key(|(likeness, _)| *likeness)
}

/// How many characters the two names begin with alike, to put the likeliest first.
pub fn shared_start(listed: &str, typed: &str) -> usize {
    let listed = letters(listed);
    let shared = |typed: &Vec<u8>| listed.iter().zip(typed).take_while(|(ours, theirs)| ours == theirs).count();
    spellings(typed).iter().map(shared).max().unwrap_or(0)
}

fn likeness(listed: &[u8], typed: &[u8]) -> Option<Likeness> {
    let agrees = |(at, letter): (usize, &u8)| *letter == WILDCARD || typed.get(at) == Some(letter);
    (!listed.is_empty() && listed.iter().enumerate().all(agrees)).then(|| Likeness {
        surplus: typed.len().saturating_sub(listed.len()),
        wildcards: listed.iter().filter(|letter| **letter == WILDCARD).count(),
    })
}

fn letters(listed: &str) -> Vec<u8> {
    let capital = |letter: u8| if letter == WILDCARD { letter } else { letter.to_ascii_uppercase() };
    listed.bytes().filter(|letter| !b" -".contains(letter)).map(capital).collect()
}

/// The whole text, then the text without each leading word that could be the maker's name.
fn spellings(typed: &str) -> Vec<Vec<u8>> {
    /// Shorter words are rather the first letters of a model, as in `HF KP13`.
    const SHORTEST_NAME: usize = 5;
    const MOST_NAMES: usize = 3;
    let words: Vec<_> = typed.split_whitespace().collect();
    let is_name = |word: &&&str| word.len() >= SHORTEST_NAME && word.chars().all(char::is_alphabetic);
    let folded = |skipped: usize| {
        let characters = words[skipped..].iter().flat_map(|word| word.chars());
        characters.map(fold_character).filter(|letter| !b" -".contains(letter)).collect()
    };
    (0..=words.iter().take(MOST_NAMES).take_while(is_name).count()).map(folded).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(typed: &str) -> Option<String> {
        let listed = ["SGMJV-01A", "PK56x", "PK566", "HG-KR053", "HG-KR053K"].map(Value::from);
        find(&Value::List(listed.into()), typed).map(|(_, name)| name.to_string())
    }

    #[test]
    fn a_motor_is_found_however_it_is_typed() {
        for typed in ["sgmjv-01a", "SGMJV 01A", "SGMJV01ADA21", "ＳＧＭＪＶ－０１Ａ", "Yaskawa SGMJV-01ADA21"]
        {
            assert_eq!(found(typed).as_deref(), Some("SGMJV-01A"), "{typed}");
        }
    }

    #[test]
    fn the_closest_listed_name_wins() {
        assert_eq!(found("PK564AW").as_deref(), Some("PK56x"));
        assert_eq!(found("PK566").as_deref(), Some("PK566"));
        assert_eq!(found("HG-KR053K").as_deref(), Some("HG-KR053K"));
    }

    #[test]
    fn part_of_a_name_finds_nothing() {
        for typed in ["", "-", "SGMJV-0", "PK5", "UPK566", "U PK566", "Yaskawa"] {
            assert_eq!(found(typed), None, "{typed}");
        }
    }
}
