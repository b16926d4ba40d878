//! The makers: their names, the catalogues that their data follows, and the series that it lacks.

use nom::character::complete::{char, digit1, satisfy};
use nom::combinator::{opt, recognize};
use nom::sequence::preceded;
use nom::{IResult, Parser};
use serde::{Deserialize, Serialize};

use crate::grammar::FreeText;
use crate::grammar::fold::Folded;
use crate::language::{serialize_translated_option, translate_catalog};

/// A maker, as the grammar files describe it. It need not have any scheme.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MakerInfo {
    /// The name by which records know it.
    pub maker: String,
    /// Its other names in part lists.
    pub also_called: Vec<String>,
    /// It is no company, but stands for the many sellers that share its schemes' names.
    pub many_sellers: bool,
    /// The printed catalogues that its schemes follow.
    pub editions: Vec<String>,
    /// The series that it makes and that are not checked.
    pub not_covered: Vec<UncoveredSeries>,
    /// The names of other trades' parts that resemble its codes, such as `AX#DC`: `#` is a number and `@` a letter.
    pub look_alikes: Vec<String>,
}

/// A series that exists, and that no scheme describes.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct UncoveredSeries {
    /// The name of the series, in capitals. Unless `like` says otherwise, its codes have this before their first digit.
    pub prefix: String,
    /// How its codes begin, such as `AX#M`: `#` is a number and `@` a letter.
    pub like: Vec<String>,
    /// What the series is, or why it is not covered.
    #[serde(serialize_with = "serialize_translated_option")]
    pub note: Option<String>,
}

/// A text that begins as the codes of an uncovered series do.
#[derive(Clone, Copy)]
pub struct Uncovered<'c> {
    pub maker: &'c MakerInfo,
    pub series: &'c UncoveredSeries,
    /// How many of the text's first characters name the series.
    pub name_length: usize,
}

/// A name by which part lists know a maker.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct MakerName {
    pub name: String,
    pub maker: String,
}

impl MakerInfo {
    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        [&self.maker].into_iter().chain(&self.also_called).map(String::as_str)
    }

    /// Whether `text` is one of the maker's names, whatever its case, spaces and punctuation.
    pub(super) fn is_called(&self, text: &str) -> bool {
        fn letters(text: &str) -> impl Iterator<Item = char> {
            text.chars().filter(|character| character.is_alphanumeric()).flat_map(char::to_lowercase)
        }
        self.names().any(|name| letters(name).eq(letters(text)))
    }

    /// Whether one of the maker's names stands in `text` as a word, as `Acme` does in `Acme Motion Co., Ltd.`.
    pub(super) fn is_named_in(&self, text: &str) -> bool {
        // A shop called `Acme Trade Co.` is not the maker that stands for the whole trade.
        if self.many_sellers {
            return false;
        }
        let text = text.to_lowercase();
        let is_letter = |character: char| character.is_ascii_alphanumeric();
        self.names().map(str::to_lowercase).filter(|name| !name.is_empty()).any(|name| {
            let is_word =
                |at: usize| !text[..at].ends_with(is_letter) && !text[at + name.len()..].starts_with(is_letter);
            text.match_indices(&name).any(|(at, _)| is_word(at))
        })
    }

    /// Whether the whole of `text` is the name of another trade's part.
    pub(crate) fn has_look_alike(&self, text: &Folded) -> bool {
        self.look_alikes.iter().any(|like| beginning(like, text.bytes()).is_some_and(|(_, rest)| rest.is_empty()))
    }

    /// Adds what a later file says of the same maker.
    pub(super) fn extend(&mut self, later: Self) {
        let add_new = |known: &mut Vec<String>, later: Vec<String>| {
            let new: Vec<_> = later.into_iter().filter(|text| !known.contains(text)).collect();
            known.extend(new);
        };
        add_new(&mut self.also_called, later.also_called);
        self.many_sellers |= later.many_sellers;
        add_new(&mut self.editions, later.editions);
        add_new(&mut self.look_alikes, later.look_alikes);
        self.not_covered.retain(|known| later.not_covered.iter().all(|series| series.prefix != known.prefix));
        self.not_covered.extend(later.not_covered);
    }
}

impl UncoveredSeries {
    /// The note in the current language.
    pub(crate) fn note(&self) -> Option<&str> {
        self.note.as_deref().map(translate_catalog)
    }

    /// The characters with which its codes can begin.
    pub(super) fn initials(&self) -> impl Iterator<Item = u8> {
        self.like.iter().filter_map(|like| like.bytes().next()).flat_map(|mark| {
            let (first, last) = if b"#@?".contains(&mark) { (b'0', b'Z') } else { (mark, mark) };
            (first..=last).filter(move |initial| FreeText::allows(mark, *initial))
        })
    }

    /// If `text` begins as the series' codes do, the length of its part that names the series.
    pub(super) fn name_length_in(&self, text: &Folded) -> Option<usize> {
        self.like.iter().filter_map(|like| Some(beginning(like, text.bytes())?.0)).max()
    }
}

/// If `text` begins as `like` says, the length of the name in it, and what follows that beginning.
///
/// A hyphen may stand before a number. A number at the end is the size, and no part of the name.
fn beginning<'t>(like: &str, text: &'t [u8]) -> Option<(usize, &'t [u8])> {
    let (mut rest, mut length) = (text, 0);
    for mark in like.bytes() {
        let read: IResult<_, _, ()> = match mark {
            b'#' => preceded(opt(char('-')), digit1).parse(rest),
            _ => recognize(satisfy(|typed| FreeText::allows(mark, typed as u8))).parse(rest),
        };
        (rest, _) = read.ok()?;
        if mark != b'#' {
            length = text.len() - rest.len();
        }
    }
    Some((length, rest))
}
