//! A sentence with `{name}` holes.

use nom::branch::alt;
use nom::bytes::complete::{is_not, tag};
use nom::character::complete::char;
use nom::combinator::{all_consuming, success, value};
use nom::multi::many0;
use nom::sequence::delimited;
use nom::{IResult, Parser};
use serde::{Deserialize, Serialize};

/// How a hole shows its field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Style {
    Value,
    Token,
    Meaning,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
enum Piece {
    Text(String),
    Hole(String, Style),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Template(Vec<Piece>);

fn pieces(text: &str) -> IResult<&str, Vec<Piece>, ()> {
    let style =
        alt((value(Style::Token, tag(":token")), value(Style::Meaning, tag(":meaning")), success(Style::Value)));
    let hole = delimited(char('{'), (is_not("{}:"), style), char('}'));
    let hole = hole.map(|(name, style): (&str, Style)| Piece::Hole(name.to_owned(), style));
    all_consuming(many0(alt((hole, is_not("{}").map(|text: &str| Piece::Text(text.to_owned())))))).parse(text)
}

impl Template {
    pub fn new(text: &str) -> Result<Self, String> {
        let fault = |_| format!("in `{text}`, braces must hold a name, with `:token` or `:meaning` at most");
        pieces(text).map(|(_, pieces)| Self(pieces)).map_err(fault)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().filter_map(|piece| match piece {
            Piece::Hole(name, _) => Some(name.as_str()),
            Piece::Text(_) => None,
        })
    }

    pub fn render(&self, fill: impl Fn(&str, Style) -> String) -> String {
        let mut sentence = String::with_capacity(96);
        for piece in &self.0 {
            match piece {
                Piece::Text(text) => sentence.push_str(text),
                Piece::Hole(name, style) => sentence.push_str(&fill(name, *style)),
            }
        }
        sentence
    }
}
