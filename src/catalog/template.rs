//! A sentence with `{name}` holes.

use nom::branch::alt;
use nom::bytes::complete::{is_not, tag, take_till1};
use nom::character::complete::char;
use nom::combinator::{all_consuming, iterator, success, value};
use nom::multi::many0_count;
use nom::sequence::delimited;
use nom::{IResult, Parser};
use serde::{Deserialize, Serialize};

use crate::language::Phrase;
use crate::message::message;

/// How a hole shows its field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Style {
    Value,
    Token,
    Meaning,
}

#[derive(Clone, Debug)]
enum Piece<'t> {
    Text(&'t str),
    Hole(&'t str, Style),
}

/// A translation has the same holes, but may show them in another order or style.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Template(Phrase);

fn piece(text: &str) -> IResult<&str, Piece<'_>, ()> {
    let style =
        alt((value(Style::Token, tag(":token")), value(Style::Meaning, tag(":meaning")), success(Style::Value)));
    let hole = delimited(char('{'), (is_not("{}:"), style), char('}')).map(|(name, style)| Piece::Hole(name, style));
    let words = take_till1(|character| matches!(character, '{' | '}')).map(Piece::Text);
    alt((hole, words)).parse(text)
}

impl Template {
    pub fn new(text: &str) -> Result<Self, String> {
        let fault = |_| message!("in `{text}`, braces must hold a name, with `:token` or `:meaning` at most", text);
        all_consuming(many0_count(piece)).parse(text).map(|_| Self(text.into())).map_err(fault)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        iterator(self.0.english(), piece).filter_map(|piece| match piece {
            Piece::Hole(name, _) => Some(name),
            Piece::Text(_) => None,
        })
    }

    /// The sentence in the current language.
    pub fn render(&self, fill: impl Fn(&str, Style) -> String) -> String {
        let mut sentence = String::with_capacity(96);
        for piece in iterator(self.0.as_str(), piece) {
            match piece {
                Piece::Text(text) => sentence.push_str(text),
                Piece::Hole(name, style) => sentence.push_str(&fill(name, style)),
            }
        }
        sentence
    }
}
