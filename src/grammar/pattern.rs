//! A pattern such as `AX{size}-{stroke_mm}[+{finish}]`, as a flat list of items.

use std::collections::BTreeSet;

use nom::branch::alt;
use nom::bytes::complete::is_not;
use nom::character::complete::{char, one_of};
use nom::combinator::all_consuming;
use nom::multi::many1;
use nom::sequence::delimited;
use nom::{IResult, Parser};
use serde::{Deserialize, Serialize};

use super::bytes::ByteSet;
use super::fold::{Folded, MAX_CODE_LENGTH};
use super::{Bounds, Field, FieldSet, FreeText, Item, Spelling};
use crate::message::{message, phrase};

/// The first three folded bytes of a code, hyphens left out and padded with zeros. It picks the schemes to try.
pub type Head = [u8; 3];

/// Bounds the ways to read one text, which double with each bracket.
const MAX_BRACKETS: usize = 14;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Pattern {
    pub items: Vec<Item>,
    pub fields: FieldSet,
    pub bounds: Bounds,
    /// Those of each item alone.
    pub(super) item_bounds: Vec<Bounds>,
    /// Those of its fields that have an `absent` value.
    pub(super) may_be_absent: FieldSet,
    /// For each item and for the end, the characters with which a text can go on there.
    pub(super) next_characters: Vec<ByteSet>,
}

enum Piece<'t> {
    Field(&'t str),
    Separator(char, char),
    Mark(char),
    Text(&'t str),
}

fn pieces(text: &str) -> IResult<&str, Vec<Piece<'_>>, ()> {
    let field = delimited(char('{'), is_not("{}"), char('}')).map(Piece::Field);
    let mark = || one_of("+/*#&,.;");
    let separator =
        delimited(char('{'), (mark(), mark()), char('}')).map(|(first, later)| Piece::Separator(first, later));
    all_consuming(many1(alt((separator, field, one_of("[]-").map(Piece::Mark), is_not("{}[]-").map(Piece::Text)))))
        .parse(text)
}

impl Pattern {
    /// The names of the fields in `text`, in order.
    pub fn field_names(text: &str) -> Vec<&str> {
        let pieces = pieces(text).map(|(_, pieces)| pieces).unwrap_or_default();
        let names = pieces.into_iter().filter_map(|piece| match piece {
            Piece::Field(reference) => reference.split(':').next(),
            _ => None,
        });
        names.collect()
    }

    /// `resolve` turns what stands in braces into a field's index and its spelling.
    pub fn new(
        text: &str,
        fields: &[Field],
        resolve: impl Fn(&str) -> Result<(usize, Spelling), String>,
    ) -> Result<Self, String> {
        let (_, pieces) =
            pieces(text).map_err(|_| message!("the pattern `{text}` is empty or has a stray brace", text))?;
        if pieces.len() > MAX_CODE_LENGTH || text.matches('[').count() > MAX_BRACKETS {
            return Err(message!(
                "a pattern may have {parts} parts and {brackets} brackets at most",
                parts = MAX_CODE_LENGTH,
                brackets = MAX_BRACKETS
            ));
        }
        let (mut items, mut open, mut ends_number) = (Vec::new(), Vec::new(), false);
        for piece in pieces {
            match piece {
                Piece::Mark('-') => items.push(Item::Hyphen { ends_number }),
                Piece::Mark('[') => {
                    open.push((items.len(), ends_number));
                    items.push(Item::Bracket { end: 0, fields: FieldSet::NONE });
                }
                Piece::Mark(_) => {
                    let (start, ended_number) =
                        open.pop().ok_or(message!("the pattern `{text}` has a stray `]`", text))?;
                    items[start] = Item::Bracket { end: items.len(), fields: fields_of(&items[start..]) };
                    ends_number |= ended_number;
                }
                Piece::Separator(first, later) => {
                    ends_number = false;
                    items.push(Item::Separator { first: first as u8, later: later as u8 });
                }
                Piece::Text(written) => {
                    let folded = Folded::new(written).ok_or(phrase!("the pattern is too long"))?.bytes().to_vec();
                    ends_number &= folded.is_empty();
                    items.push(Item::Literal { written: written.to_owned(), folded });
                }
                Piece::Field(reference) => {
                    let (index, spelling) = resolve(reference)?;
                    let optional = open.is_empty() && fields[index].absent.is_some();
                    // In `[-{count}]-{length}`, `-3500` must not be read as a count of 3 and a length of 500.
                    let is_number = |(token, _): &(Vec<u8>, _)| token.iter().all(u8::is_ascii_digit);
                    let may_be_left_out = fields[index].left_to_seller && spelling.tokens.iter().any(is_number);
                    let has_free_width = spelling.widths.is_some_and(|(fewest, most)| fewest < most);
                    ends_number = has_free_width || may_be_left_out || optional && ends_number;
                    items.push(Item::Field { index, spelling, optional });
                }
            }
        }
        if !open.is_empty() {
            return Err(message!("the pattern `{text}` has a stray `[`", text));
        }
        let item_bounds: Vec<_> = items.iter().map(|item| Bounds::of_item(item, fields)).collect();
        Ok(Self {
            fields: fields_of(&items),
            may_be_absent: fields_of(&items).iter().filter(|field| fields[*field].absent.is_some()).collect(),
            bounds: Bounds::of_all(&item_bounds),
            item_bounds,
            next_characters: next_characters(&items, fields),
            items,
        })
    }

    pub fn spelling(&self, field: usize) -> Option<&Spelling> {
        self.items.iter().find_map(|item| match item {
            Item::Field { index, spelling, .. } if *index == field => Some(spelling),
            _ => None,
        })
    }

    /// The first item from `at` on that cannot be left out.
    pub fn next_required(&self, mut at: usize) -> Option<usize> {
        loop {
            match self.items.get(at)? {
                Item::Bracket { end, .. } => at = *end,
                Item::Hyphen { .. } | Item::Field { optional: true, .. } => at += 1,
                Item::Literal { folded, .. } if folded.is_empty() => at += 1,
                _ => return Some(at),
            }
        }
    }

    /// Each bracket's own fields, with all the fields that it encloses.
    pub fn brackets(&self) -> impl Iterator<Item = (FieldSet, FieldSet)> {
        self.items.iter().enumerate().filter_map(|(at, item)| {
            let Item::Bracket { end, fields } = item else { return None };
            let nested = self.items[at + 1..*end].iter().fold(FieldSet::NONE, |nested, item| match item {
                Item::Bracket { fields, .. } => nested | *fields,
                _ => nested,
            });
            Some((*fields - nested, *fields))
        })
    }

    /// The heads that codes of this pattern can have.
    pub fn heads(&self, fields: &[Field]) -> BTreeSet<Head> {
        let mut reached = vec![BTreeSet::<Vec<u8>>::new(); self.items.len() + 1];
        let mut heads = BTreeSet::new();
        reached[0].insert(Vec::new());
        for at in 0..=self.items.len() {
            for start in std::mem::take(&mut reached[at]) {
                let Some(item) = self.items.get(at).filter(|_| start.len() < size_of::<Head>()) else {
                    heads.insert(Self::head_of(&start));
                    continue;
                };
                if let Item::Bracket { end, .. } = item {
                    reached[*end].insert(start.clone());
                }
                for text in beginnings(item, fields, size_of::<Head>() - start.len()) {
                    reached[at + 1].insert(start.iter().chain(&text).copied().filter(|byte| *byte != b'-').collect());
                }
            }
        }
        heads
    }

    #[inline]
    pub fn head_of(folded: &[u8]) -> Head {
        let mut bytes = folded.iter().copied().filter(|byte| *byte != b'-');
        let mut next = || bytes.next().unwrap_or(0);
        [next(), next(), next()]
    }
}

fn fields_of(items: &[Item]) -> FieldSet {
    let indices = items.iter().filter_map(|item| match item {
        Item::Field { index, .. } => Some(*index),
        _ => None,
    });
    indices.collect()
}

fn next_characters(items: &[Item], fields: &[Field]) -> Vec<ByteSet> {
    let mut next_characters = vec![ByteSet::default(); items.len() + 1];
    for (at, item) in items.iter().enumerate().rev() {
        let initial =
            |text: Vec<u8>| text.first().map_or(next_characters[at + 1], |first| ByteSet::from_iter([*first]));
        let own = match item {
            Item::Hyphen { .. } => ByteSet::from_iter(*b"-"),
            Item::Bracket { end, .. } => next_characters[*end],
            _ => ByteSet::default(),
        };
        next_characters[at] = beginnings(item, fields, 1).into_iter().map(initial).fold(own, |all, one| all | one);
    }
    next_characters
}

/// The texts that `item` can be, of which only the first `wanted` bytes matter.
fn beginnings(item: &Item, fields: &[Field], wanted: usize) -> Vec<Vec<u8>> {
    let (index, spelling, optional) = match item {
        Item::Literal { folded, .. } => return vec![folded.clone()],
        Item::Separator { first, later } => return vec![vec![*first], vec![*later]],
        Item::Hyphen { .. } | Item::Bracket { .. } => return vec![Vec::new()],
        Item::Field { index, spelling, optional } => (*index, spelling, *optional),
    };
    let numbers = spelling.widths.into_iter().flat_map(|(fewest, most)| fewest..=most).map(|width| "#".repeat(width));
    let shapes = numbers.chain(fields[index].free_text.iter().flat_map(|free_text| free_text.like.clone()));
    let shaped = shapes.flat_map(|like| {
        like.bytes().take(wanted).fold(vec![Vec::new()], |starts, mark| {
            let bytes = || (b'!'..=b'~').filter(move |byte| FreeText::allows(mark, *byte));
            starts.iter().flat_map(|start| bytes().map(move |byte| [start.as_slice(), &[byte]].concat())).collect()
        })
    });
    spelling.tokens.iter().map(|(token, _)| token.clone()).chain(shaped).chain(optional.then(Vec::new)).collect()
}
