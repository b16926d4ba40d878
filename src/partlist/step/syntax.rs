//! The clear-text form of ISO 10303-21: statements, their parameters and their strings.

use std::{borrow::Cow, ops::Range};

use encoding_rs::Encoding;
use memchr::{memchr, memchr3, memmem};

use crate::message::message;
use crate::{
    budget,
    partlist::{error::ErrorKind, location::line_ends},
};

/// `#12 = NAME(...)`, or `#12 = (NAME(...) OTHER(...))` for an instance of several types.
pub struct Instance<'a> {
    pub id: u64,
    pub line: u32,
    body: &'a [u8],
}

/// Calls `visit` with each instance of the file.
pub fn instances<'a>(
    bytes: &'a [u8],
    mut visit: impl FnMut(Instance<'a>) -> Result<(), ErrorKind>,
) -> Result<(), ErrorKind> {
    let (mut rest, mut line, mut in_data) = (bytes, 1, false);
    loop {
        let length =
            statement_length(rest).ok_or_else(|| ErrorKind::Truncated(message!("END-ISO-10303-21 is missing")))?;
        let statement = skip_blanks(&rest[..length]);
        line += line_ends(&rest[..length - statement.len()]);
        budget::check()?;
        match &*unwrapped(if statement.starts_with(b"#") { b"#" } else { statement.trim_ascii_end() }) {
            b"END-ISO-10303-21" if !in_data => return Ok(()),
            b"ENDSEC" => in_data = false,
            data if data.starts_with(b"DATA") => in_data = true,
            _ if in_data || statement.starts_with(b"#") => {
                let instance = Instance::parse(statement, line as u32);
                visit(instance.ok_or_else(|| ErrorKind::damaged(message!("line {line} is not an entity", line)))?)?;
            }
            _ => {}
        }
        line += line_ends(statement);
        rest = &rest[length + 1..];
    }
}

/// Lines may be wrapped anywhere, even inside a name or a string (ISO 10303-21, 5.2).
fn unwrapped(bytes: &[u8]) -> Cow<'_, [u8]> {
    let is_line_end = |byte: &u8| b"\r\n".contains(byte);
    if bytes.iter().any(is_line_end) {
        bytes.iter().filter(|it| !is_line_end(it)).copied().collect()
    } else {
        bytes.into()
    }
}

/// The offset of the next semicolon outside strings and comments.
fn statement_length(bytes: &[u8]) -> Option<usize> {
    let mut at = 0;
    loop {
        at += memchr3(b';', b'\'', b'/', &bytes[at..])?;
        if bytes[at] == b';' {
            return Some(at);
        }
        at += token_length(&bytes[at..])?;
    }
}

/// The length of the string or comment that starts here, or else 1. A doubled apostrophe reads as two strings.
fn token_length(bytes: &[u8]) -> Option<usize> {
    match bytes {
        [b'\'', rest @ ..] => Some(memchr(b'\'', rest)? + 2),
        [b'/', b'*', rest @ ..] => Some(memmem::find(rest, b"*/")? + 4),
        _ => Some(1),
    }
}

fn skip_blanks(bytes: &[u8]) -> &[u8] {
    let mut rest = bytes.trim_ascii_start();
    while let Some(length) = rest.starts_with(b"/*").then(|| token_length(rest)).flatten() {
        rest = rest[length..].trim_ascii_start();
    }
    rest
}

/// Splits what is inside the bracket that `bytes` starts with at its own commas, and gives the rest.
fn bracket(bytes: &[u8]) -> Option<(Vec<&[u8]>, &[u8])> {
    let (mut items, mut item, mut depth) = (Vec::<Range<usize>>::new(), 1..1, 0usize);
    bytes.starts_with(b"(").then_some(())?;
    loop {
        let byte = *bytes.get(item.end)?;
        match byte {
            b',' | b')' if depth == 0 => {
                items.push(item.clone());
                item = item.end + 1..item.end + 1;
                if byte == b')' {
                    let items = items.into_iter().map(|item| skip_blanks(&bytes[item]).trim_ascii_end());
                    return Some((items.collect(), &bytes[item.end..]));
                }
                continue;
            }
            b'(' => depth += 1,
            b')' => depth -= 1,
            _ => {}
        }
        item.end += token_length(&bytes[item.end..])?;
    }
}

/// One type of an instance, with its parameters as written.
pub type Part<'a> = (Cow<'a, [u8]>, Vec<&'a [u8]>);

impl<'a> Instance<'a> {
    fn parse(statement: &'a [u8], line: u32) -> Option<Self> {
        let equals = memchr(b'=', statement)?;
        Some(Self { id: reference(&statement[..equals])?, line, body: skip_blanks(&statement[equals + 1..]) })
    }

    /// A cheap test that spares the geometry, which is nearly all of a file, from being parsed.
    pub fn mentions(&self, names: &[&[u8]]) -> bool {
        match self.body.starts_with(b"(") {
            true => {
                let body = unwrapped(self.body);
                names.iter().any(|name| memmem::find(&body, name).is_some())
            }
            false => {
                let start = unwrapped(&self.body[..memchr(b'(', self.body).unwrap_or(self.body.len())]);
                names.iter().any(|name| start.starts_with(name))
            }
        }
    }

    /// Where the instance is defined, if that is in another file, as in `#12 = <other.stp#axis>`.
    pub fn address(&self) -> Option<String> {
        let address = self.body.strip_prefix(b"<")?.trim_ascii_end().strip_suffix(b">")?;
        Some(String::from_utf8_lossy(&unwrapped(address)).into_owned())
    }

    pub fn parts(&self) -> Option<Vec<Part<'a>>> {
        let (mut rest, end) = self.body.strip_prefix(b"(").map_or((self.body, &b""[..]), |inner| (inner, b")"));
        let mut parts = Vec::new();
        while skip_blanks(rest).trim_ascii_end() != end {
            let (name, parameters) = rest.split_at(memchr(b'(', rest)?);
            let (parameters, after) = bracket(parameters)?;
            parts.push((unwrapped(skip_blanks(name).trim_ascii_end()), parameters));
            rest = after;
        }
        Some(parts)
    }
}

pub fn reference(parameter: &[u8]) -> Option<u64> {
    let digits = parameter.strip_prefix(b"#")?;
    let digits = digits.iter().take_while(|&&byte| byte != b'/').filter(|byte| !byte.is_ascii_whitespace());
    digits.map(|&digit| char::from(digit)).collect::<String>().parse().ok()
}

/// The number in `COUNT_MEASURE(4.)`. A length or a mass is none.
pub fn count(parameter: &[u8]) -> Option<f64> {
    let parameter = unwrapped(parameter);
    let (kind, value) = parameter.split_at(memchr(b'(', &parameter)?);
    [&b"COUNT"[..], b"NUMERIC", b"CONTEXT_DEPENDENT"].iter().find(|counting| kind.starts_with(counting))?;
    let (value, _) = bracket(value)?;
    str::from_utf8(value.first()?).ok()?.parse().ok().filter(|count: &f64| count.is_finite() && *count >= 0.0)
}

/// A string's text; empty for `$`. The standard allows escapes only, but programs write their own code page too.
pub fn string(parameter: &[u8], encoding: &'static Encoding) -> String {
    let end = parameter.iter().rposition(|&byte| byte == b'\'').unwrap_or(0);
    let inside = parameter.strip_prefix(b"'").and_then(|rest| rest.get(..end.checked_sub(1)?)).unwrap_or_default();
    let inside = unwrapped(inside);
    let raw = encoding.decode_without_bom_handling(&inside).0.replace("''", "'");
    let (mut text, mut rest) = (String::new(), raw.as_str());
    while let Some((before, after)) = rest.split_once('\\') {
        let (meant, after) = escape(after).unwrap_or(("\\".into(), after));
        text.extend([before, &meant]);
        rest = after;
    }
    text + rest
}

/// What the escape after a backslash means, and the rest.
fn escape(code: &str) -> Option<(String, &str)> {
    let units = |rest: &'_ str, width: usize| -> Option<(Vec<u32>, usize)> {
        let length = rest.bytes().take_while(u8::is_ascii_hexdigit).count();
        let unit = |digits| u32::from_str_radix(str::from_utf8(digits).ok()?, 16).ok();
        let units = rest.as_bytes()[..length].chunks(width).map(unit).collect::<Option<_>>()?;
        rest[length..].starts_with("\\X0\\").then_some((units, length + 4))
    };
    match code.as_bytes() {
        [b'\\', ..] => Some(("\\".into(), &code[1..])),
        [b'X', b'\\', ..] => Some((char::from(u8::from_str_radix(code.get(2..4)?, 16).ok()?).into(), &code[4..])),
        [b'S', b'\\', low @ ..=127, ..] => Some((char::from(low + 128).into(), &code[3..])),
        [b'P', b'A'..=b'I', b'\\', ..] => Some((String::new(), &code[3..])),
        [b'X', b'2', b'\\', ..] => {
            let (units, length) = units(&code[3..], 4)?;
            let units: Vec<u16> = units.into_iter().map(|unit| unit as u16).collect();
            Some((String::from_utf16_lossy(&units), &code[3 + length..]))
        }
        [b'X', b'4', b'\\', ..] => {
            let (units, length) = units(&code[3..], 8)?;
            Some((units.into_iter().filter_map(char::from_u32).collect(), &code[3 + length..]))
        }
        _ => None,
    }
}
