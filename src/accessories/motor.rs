//! Finds a motor in a catalogue's list by the name that a person types.

use crate::grammar::Value;
use crate::grammar::fold::fold_character;
use crate::message::message;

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

/// What was typed past the listed name. The catalogue says nothing of it, and it may stand for a gear.
#[derive(Clone)]
pub struct Tail {
    listed: String,
    text: String,
}

impl Tail {
    pub fn of(typed: &str, listed: &str, likeness: Likeness) -> Option<Self> {
        let (start, _) = significant(typed).rev().nth(likeness.surplus.checked_sub(1)?)?;
        Some(Self { listed: listed.to_owned(), text: typed[start..].to_owned() })
    }

    pub fn words(&self) -> String {
        message!(
            "the motor is taken for {listed}, and `{suffix}` after that name was not checked; a gear, or another shaft or flange, \
             may need another mount",
            listed = self.listed,
            suffix = self.text
        )
    }
}

/// The two motors that `typed` names, if it begins with a `known` one and goes on to another.
pub fn two_names(known: &[String], typed: &str) -> Option<[String; 2]> {
    let names: Vec<_> = known.iter().map(|name| (letters(name), name)).collect();
    let starting = |text: &[u8]| {
        let matches = names.iter().filter_map(|listed| Some((likeness(&listed.0, text)?, listed)));
        matches.min_by_key(|(likeness, _)| *likeness).map(|(_, listed)| listed)
    };
    let (spelling, (letters, first)) = spellings(typed).into_iter().find_map(|it| starting(&it).map(|of| (it, of)))?;
    // A family's wildcards may be left out, so the next name can begin where they would stand.
    let rest = spelling.get(letters.iter().rposition(|letter| *letter != WILDCARD)? + 1..)?;
    let listed = (0..rest.len()).find_map(|at| starting(&rest[at..])).map(|(_, name)| name.as_str());
    let unlisted = || {
        let (start, _) = significant(typed).rev().nth(rest.len().checked_sub(1)?)?;
        let words = typed[start..].split(|letter: char| letter.is_whitespace() || ",;/+&|".contains(letter));
        words.skip(usize::from(!typed[..start].ends_with(char::is_whitespace))).find(|word| is_like_a_model(word))
    };
    Some([(*first).clone(), listed.or_else(unlisted)?.to_owned()])
}

/// Unlike the options and ratings that follow a name on a nameplate, such as `DA21`, `100W` and `AC200V`.
fn is_like_a_model(word: &str) -> bool {
    const SHORTEST_MODEL: usize = 7;
    word.len() >= SHORTEST_MODEL
        && word.bytes().take(2).all(|letter| letter.is_ascii_alphabetic())
        && word.contains(|letter: char| letter.is_ascii_digit())
}

/// The characters that count, each with its place.
fn significant(typed: &str) -> impl DoubleEndedIterator<Item = (usize, char)> {
    typed.char_indices().filter(|(_, letter)| !letter.is_whitespace() && !b" -".contains(&fold_character(*letter)))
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
    let capital = |letter: char| if letter == char::from(WILDCARD) { WILDCARD } else { fold_character(letter) };
    listed.chars().map(capital).filter(|letter| !b" -".contains(letter)).collect()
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
    fn a_second_name_is_told_from_the_rest_of_a_nameplate() {
        let known = ["SGMJV-01A", "PK56x", "P30B04xxx", "AS46"].map(str::to_owned);
        let second = |typed| two_names(&known, typed).map(|[_, second]| second);
        for (typed, name) in [
            ("SGMJV-01A PK566", "PK56x"),
            ("pk566/sgmjv01a", "SGMJV-01A"),
            ("P30B04AS46", "AS46"),
            ("Yaskawa SGMJV-01ADA21 or HG-SR52", "HG-SR52"),
            ("SGMJV-01A HG-SR52", "HG-SR52"),
        ] {
            assert_eq!(second(typed).as_deref(), Some(name), "{typed}");
        }
        for typed in ["", "PK56", "PK566-NAC", "SGMJV-01ADA21-E01", "SGMJV-01A DA21, 100W AC200V", "AS46\u{3000}é"] {
            assert_eq!(second(typed), None, "{typed}");
        }
    }

    #[test]
    fn part_of_a_name_finds_nothing() {
        for typed in ["", "-", "SGMJV-0", "PK5", "UPK566", "U PK566", "Yaskawa"] {
            assert_eq!(found(typed), None, "{typed}");
        }
    }
}
