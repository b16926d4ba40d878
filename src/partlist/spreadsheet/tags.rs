//! Cuts HTML or XML into tags and text. An XML parser would refuse the unclosed tags and bare `&` of real exports.

use std::borrow::Cow;

pub enum Piece<'a> {
    Text(Cow<'a, str>),
    Tag(Tag<'a>),
    /// A tag or a comment that the file ends in.
    Unfinished,
}

pub struct Tag<'a> {
    /// In lower case, without a namespace.
    pub name: String,
    pub opens: bool,
    pub closes: bool,
    attributes: &'a str,
}

impl<'a> Tag<'a> {
    pub fn attribute(&self, name: &str) -> Option<&'a str> {
        let mut rest = self.attributes;
        loop {
            let (key, after) = rest.split_once('=')?;
            let after = after.trim_start();
            let value;
            (value, rest) = match after.chars().next()? {
                quote @ ('"' | '\'') => after[1..].split_once(quote)?,
                _ => after.split_once(char::is_whitespace).unwrap_or((after, "")),
            };
            let key = key.trim_end().rsplit(|c: char| c == ':' || c.is_whitespace()).next()?;
            if key.eq_ignore_ascii_case(name) {
                return Some(value);
            }
        }
    }

    pub fn number(&self, name: &str) -> Option<u32> {
        self.attribute(name)?.trim().parse().ok()
    }
}

pub fn pieces(mut rest: &str) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || {
        let (piece, after) = first_piece(rest).or((!rest.is_empty()).then_some((Piece::Unfinished, "")))?;
        rest = after;
        Some(piece)
    })
}

fn first_piece(text: &str) -> Option<(Piece<'_>, &str)> {
    if let Some(comment) = text.strip_prefix("<!--") {
        return Some((Piece::Text("".into()), comment.split_once("-->")?.1));
    }
    if let Some(data) = text.strip_prefix("<![CDATA[") {
        return data.split_once("]]>").map(|(data, rest)| (Piece::Text(data.into()), rest));
    }
    if !matches!(text.as_bytes(), [b'<', b'/' | b'!' | b'?' | b'a'..=b'z' | b'A'..=b'Z', ..]) {
        let end = text.match_indices('<').map(|(at, _)| at).find(|&at| at > 0).unwrap_or(text.len());
        return (end > 0).then(|| (Piece::Text(unescaped(&text[..end])), &text[end..]));
    }
    let end = tag_end(text)?;
    let inside = &text[1..end];
    let bare = inside.trim_matches('/');
    let (name, attributes) = bare.split_once(char::is_whitespace).unwrap_or((bare, ""));
    let name = name.rsplit(':').next()?.to_ascii_lowercase();
    let (opens, closes) = (!inside.starts_with('/'), inside.len() > bare.len());
    let mut rest = &text[end + 1..];
    if !closes && ["script", "style", "comment"].contains(&name.as_str()) {
        let ends_it = |at: &usize| {
            let closing = rest.as_bytes()[at + 2..].iter().take(40).take_while(|&&byte| byte != b'>');
            closing.map(u8::to_ascii_lowercase).collect::<Vec<_>>().trim_ascii_end().ends_with(name.as_bytes())
        };
        rest = &rest[rest.match_indices("</").map(|(at, _)| at).find(ends_it)?..];
    }
    Some((Piece::Tag(Tag { name, opens, closes, attributes }), rest))
}

/// The first `>` that is not in a quoted value.
fn tag_end(text: &str) -> Option<usize> {
    let mut at = 0;
    loop {
        at += text[at..].find(['>', '='])?;
        if text[at..].starts_with('>') {
            return Some(at);
        }
        at += 1;
        if let Some(quote @ ('"' | '\'')) = text[at..].chars().next() {
            at += text[at + 1..].find(quote)? + 2;
        }
    }
}

/// The entities that codes, quantities and headings hold. Any other stays as written.
const ENTITIES: &str = "amp& lt< gt> quot\" apos' nbsp\u{a0} shy\u{ad} ndash– mdash— minus− times× auml\u{e4} \
                        ouml\u{f6} uuml\u{fc} Auml\u{c4} Ouml\u{d6} Uuml\u{dc} szlig\u{df} eacute\u{e9}";

pub fn unescaped(text: &str) -> Cow<'_, str> {
    let Some((first, rest)) = text.split_once('&') else { return text.into() };
    let mut plain = first.to_owned();
    for part in rest.split('&') {
        let known = part.split_once(';').and_then(|(name, after)| Some((entity(name)?, after)));
        let (character, after) = known.unwrap_or(('&', part));
        plain.push(character);
        plain.push_str(after);
    }
    plain.into()
}

fn entity(name: &str) -> Option<char> {
    let Some(number) = name.strip_prefix('#') else {
        let mut meanings = ENTITIES.split(' ').filter_map(|entity| entity.strip_prefix(name));
        return meanings.find_map(|meaning| meaning.parse().ok());
    };
    let hex = number.strip_prefix(['x', 'X']);
    char::from_u32(u32::from_str_radix(hex.unwrap_or(number), if hex.is_some() { 16 } else { 10 }).ok()?)
}
