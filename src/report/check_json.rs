//! Writes check records as JSON faster than serde does, for streams of a million codes. `docs/performance.md` has the gain.
//!
//! All but a record's input, code and numbers is the same for many codes, so those pieces are rendered once. A test
//! holds the result to serde's, byte for byte.

use std::io;

use serde::Serialize;

use super::write_json;
use crate::catalog::Scheme;
use crate::check::Check;
use crate::grammar::{Class, ClassId};

#[derive(Default)]
pub struct CheckWriter<'c> {
    rendered: Vec<(&'c Scheme, Pieces)>,
}

struct Pieces {
    /// From the maker to the opening of `fields`.
    scheme: Vec<u8>,
    /// By field and class.
    fields: Vec<Vec<Entry>>,
}

#[repr(u8)]
enum Entry {
    Absent,
    /// The key, the value and a comma.
    Whole(Vec<u8>),
    /// The key of a number that is its digits.
    Digits(Vec<u8>),
    Key(Vec<u8>),
}

impl Pieces {
    fn new(scheme: &Scheme) -> io::Result<Self> {
        let mut pieces = Self { scheme: Vec::new(), fields: Vec::new() };
        write_entry(&mut pieces.scheme, "\",\"maker\":", &scheme.info.maker)?;
        write_entry(&mut pieces.scheme, ",\"scheme\":", scheme.name())?;
        pieces.scheme.extend(b",\"fields\":{");
        for field in &scheme.fields {
            let key = serde_json::to_string(&field.name)? + ":";
            let piece = |(id, class): (usize, &Class)| {
                Ok(match (class, &field.number) {
                    (Class::Unknown, _) => Entry::Absent,
                    _ if field.is_unstated(id as ClassId) => Entry::Absent,
                    (Class::Choice { value, .. }, _) => {
                        Entry::Whole(format!("{key}{},", serde_json::to_string(value)?).into())
                    }
                    (Class::Span { .. }, Some(number)) if number.times == 1.0 => Entry::Digits(key.clone().into()),
                    _ => Entry::Key(key.clone().into()),
                })
            };
            pieces.fields.push(field.classes.iter().enumerate().map(piece).collect::<io::Result<_>>()?);
        }
        Ok(pieces)
    }
}

impl<'c> CheckWriter<'c> {
    pub fn write(&mut self, out: &mut Vec<u8>, check: &Check<'c>) -> io::Result<()> {
        let (Some(scheme), Some(code)) = (check.fields.scheme, &check.code) else { return write_json(out, check) };
        let pieces = self.pieces(scheme)?;
        let is_plain_input = is_plain(&check.input);
        write_text(out, "{\"input\":", &check.input, is_plain_input)?;
        write_text(out, ",\"code\":", code, if *code == check.input { is_plain_input } else { is_plain(code) })?;
        out.extend_from_slice(b",\"verdict\":\"");
        out.extend_from_slice(check.verdict.as_str().as_bytes());
        out.extend_from_slice(&pieces.scheme);
        for (index, entries) in pieces.fields.iter().enumerate() {
            let slot = check.fields.values.get(index);
            match &entries[usize::from(slot.class)] {
                Entry::Absent => {}
                Entry::Whole(entry) => out.extend_from_slice(entry),
                Entry::Digits(key) => {
                    out.extend_from_slice(key);
                    write_number(out, slot.raw);
                    out.push(b',');
                }
                Entry::Key(key) => write_entry(out, key, &scheme.fields[index].value(slot)).map(|()| out.push(b','))?,
            }
        }
        out.pop_if(|last| *last == b',');
        if check.diagnostics.is_empty() && check.suggestions.is_empty() {
            out.extend_from_slice(b"},\"diagnostics\":[],\"suggestions\":[]");
        } else {
            write_entry(out, "},\"diagnostics\":", &check.diagnostics)?;
            write_entry(out, ",\"suggestions\":", &check.suggestions)?;
        }
        if !check.also.is_empty() {
            write_entry(out, ",\"also\":", &check.also)?;
        }
        if let Some(item) = check.item {
            write_entry(out, ",\"item\":", item)?;
        }
        out.extend_from_slice(b"}\n");
        Ok(())
    }

    fn pieces(&mut self, scheme: &'c Scheme) -> io::Result<&Pieces> {
        let known = self.rendered.iter().position(|(known, _)| std::ptr::eq(*known, scheme));
        if known.is_none() {
            self.rendered.push((scheme, Pieces::new(scheme)?));
        }
        Ok(&self.rendered[known.unwrap_or(self.rendered.len() - 1)].1)
    }
}

fn write_entry(out: &mut Vec<u8>, key: impl AsRef<[u8]>, value: &(impl Serialize + ?Sized)) -> io::Result<()> {
    out.extend_from_slice(key.as_ref());
    Ok(serde_json::to_writer(out, value)?)
}

#[inline]
pub fn write_number(out: &mut Vec<u8>, number: u64) {
    match number {
        0..10 => out.push(b'0' + number as u8),
        _ => out.extend_from_slice(itoa::Buffer::new().format(number).as_bytes()),
    }
}

/// Whether JSON writes the text as it is.
fn is_plain(text: &str) -> bool {
    text.bytes().fold(true, |so_far, byte| so_far & (byte >= b' ') & (byte != b'"') & (byte != b'\\'))
}

#[inline(always)]
fn write_text(out: &mut Vec<u8>, key: &str, text: &str, is_plain: bool) -> io::Result<()> {
    if !is_plain {
        return write_entry(out, key, text);
    }
    for piece in [key, "\"", text, "\""] {
        out.extend_from_slice(piece.as_bytes());
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Catalog;

    #[test]
    fn the_fast_writer_gives_the_bytes_that_serde_gives() {
        let (catalog, mut rng) = (Catalog::builtin(), fastrand::Rng::with_seed(1));
        let mut writer = CheckWriter::default();
        let characters: Vec<_> = "0123456789ABLOZ-+ \t\"\\\u{7}é".chars().collect();
        for info in catalog.schemes() {
            let listed = catalog.list(&info.scheme, &[]).unwrap().take(20).map(|listed| listed.code);
            for code in listed.chain([info.example.clone()]) {
                let at = code.floor_char_boundary(rng.usize(..code.len()));
                let mistyped = format!("{}{}{}", &code[..at], rng.choice(&characters).unwrap(), &code[at..]);
                for check in [&code, &mistyped, &code[..at]].map(|input| catalog.check(input)) {
                    let (mut fast, mut plain) = (Vec::new(), Vec::new());
                    writer.write(&mut fast, &check).unwrap();
                    write_json(&mut plain, &check).unwrap();
                    assert_eq!(String::from_utf8(fast), String::from_utf8(plain));
                }
            }
        }
    }
}
