//! Cuts HTML or XML into tags and text. An XML parser would refuse the unclosed tags and bare `&` of real exports.

pub enum Piece<'a> {
    /// Text with its entities as written.
    Text(&'a str),
    /// The content of a CDATA section.
    Verbatim(&'a str),
    Tag(Tag<'a>),
    Comment,
    /// A tag or a comment that the file ends in.
    Unfinished,
}

pub struct Tag<'a> {
    /// In lower case, without a namespace.
    pub name: String,
    /// As written, without a namespace.
    pub written_name: &'a str,
    pub opens: bool,
    pub closes: bool,
    attributes: &'a str,
    /// What stands inside a `script` or `style` element, which is no part of the page's text.
    pub code: &'a str,
}

impl<'a> Tag<'a> {
    /// Each attribute's name, with its namespace, and its value as written. One without a value has an empty one.
    pub fn attributes(&self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let mut rest = self.attributes;
        std::iter::from_fn(move || {
            rest = Some(rest.trim_start()).filter(|rest| !rest.is_empty())?;
            let (name, after) = rest.split_at(rest.find(|c: char| c == '=' || c.is_whitespace()).unwrap_or(rest.len()));
            let value;
            (value, rest) = match after.trim_start().strip_prefix('=').map(str::trim_start) {
                None => (&after[..0], after),
                Some(after) => match after.chars().next()? {
                    quote @ ('"' | '\'') => after[1..].split_once(quote)?,
                    _ => after.split_once(char::is_whitespace).unwrap_or((after, "")),
                },
            };
            Some((name, value))
        })
    }

    pub fn attribute(&self, name: &str) -> Option<&'a str> {
        self.attributes().find(|(key, _)| local(key).eq_ignore_ascii_case(name)).map(|(_, value)| value)
    }

    pub fn number(&self, name: &str) -> Option<u32> {
        self.attribute(name)?.trim().parse().ok()
    }
}

/// A name without its namespace.
pub fn local(name: &str) -> &str {
    name.rsplit_once(':').map_or(name, |(_, local)| local)
}

/// The pieces of a web page or of Excel 2003 XML, without its scripts, styles and cell comments.
pub fn of_page(text: &str) -> impl Iterator<Item = Piece<'_>> {
    pieces(text, &["script", "style", "comment", "template", "xml"])
}

/// The pieces of XML whose tags mean nothing in particular.
pub fn of_xml(text: &str) -> impl Iterator<Item = Piece<'_>> {
    pieces(text, &[])
}

fn pieces<'a>(mut rest: &'a str, opaque: &'static [&str]) -> impl Iterator<Item = Piece<'a>> {
    std::iter::from_fn(move || {
        let (piece, after) = first_piece(rest, opaque).or((!rest.is_empty()).then_some((Piece::Unfinished, "")))?;
        rest = after;
        Some(piece)
    })
}

fn first_piece<'a>(text: &'a str, opaque: &[&str]) -> Option<(Piece<'a>, &'a str)> {
    if let Some(comment) = text.strip_prefix("<!--") {
        return Some((Piece::Comment, comment.split_once("-->")?.1));
    }
    if let Some(data) = text.strip_prefix("<![CDATA[") {
        return data.split_once("]]>").map(|(data, rest)| (Piece::Verbatim(data), rest));
    }
    if !text.strip_prefix('<').is_some_and(|tag| tag.starts_with(|c: char| "/!?_".contains(c) || c.is_alphabetic())) {
        let end = text.match_indices('<').map(|(at, _)| at).find(|&at| at > 0).unwrap_or(text.len());
        return (end > 0).then(|| (Piece::Text(&text[..end]), &text[end..]));
    }
    let (mut tag, mut rest) = tag_at_start(text)?;
    if !tag.closes && opaque.contains(&tag.name.as_str()) {
        let ends_it = |at: &usize| {
            let closing = rest.as_bytes()[at + 2..].iter().take(40).take_while(|&&byte| byte != b'>');
            closing.map(u8::to_ascii_lowercase).collect::<Vec<_>>().trim_ascii_end().ends_with(tag.name.as_bytes())
        };
        (tag.code, rest) = rest.split_at(rest.match_indices("</").map(|(at, _)| at).find(ends_it)?);
    }
    Some((Piece::Tag(tag), rest))
}

/// The tag that `text` starts with, and the rest.
pub fn tag_at_start(text: &str) -> Option<(Tag<'_>, &str)> {
    let end = tag_end(text)?;
    let inside = text.get(1..end)?;
    let bare = inside.trim_matches('/');
    let (name, attributes) = bare.split_once(char::is_whitespace).unwrap_or((bare, ""));
    let (opens, closes, written_name) = (!inside.starts_with('/'), inside.len() > bare.len(), local(name));
    let tag = Tag { name: written_name.to_ascii_lowercase(), written_name, opens, closes, attributes, code: "" };
    Some((tag, &text[end + 1..]))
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
