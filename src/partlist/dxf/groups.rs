//! Splits a DXF file, text or binary, into its groups: pairs of a code and a value.

use memchr::memchr;

use crate::message::{message, phrase};
use crate::partlist::{
    ErrorKind,
    format::{BINARY_DXF, UTF8_MARK},
};

#[derive(Clone, Copy, Debug)]
pub struct Group<'a> {
    pub code: i16,
    value: Value<'a>,
}

#[derive(Clone, Copy, Debug)]
enum Value<'a> {
    Bytes(&'a [u8]),
    Number(f64),
}

impl<'a> Group<'a> {
    pub fn bytes(&self) -> &'a [u8] {
        match self.value {
            Value::Bytes(bytes) => bytes,
            Value::Number(_) => b"",
        }
    }

    /// The value as a handle, or 0.
    pub fn handle(&self) -> u64 {
        str::from_utf8(self.bytes()).ok().and_then(|it| u64::from_str_radix(it.trim(), 16).ok()).unwrap_or(0)
    }

    pub fn number(&self) -> Option<f64> {
        match self.value {
            // Some programs write numbers in their user's locale.
            Value::Bytes(bytes) => {
                let text = str::from_utf8(bytes).ok()?.trim();
                text.parse().or_else(|_| text.replace(',', ".").parse()).ok()
            }
            Value::Number(number) => Some(number),
        }
    }
}

pub struct Groups<'a> {
    rest: &'a [u8],
    form: Form,
    /// Lines read so far.
    count: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Text,
    /// Up to R12, a code is one byte.
    NarrowBinary,
    Binary,
}

impl<'a> Groups<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        let (rest, form) = match bytes.strip_prefix(BINARY_DXF) {
            Some(rest @ [0, 0, ..]) => (rest, Form::Binary),
            Some(rest) => (rest, Form::NarrowBinary),
            None => (bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes), Form::Text),
        };
        Self { rest, form, count: 0 }
    }

    /// The next group. A sound file has an end mark, so running out of groups is an error.
    pub fn next(&mut self) -> Result<Group<'a>, ErrorKind> {
        let group = if self.form == Form::Text { self.text_group() } else { self.binary_group() };
        // Such a value has swallowed the groups that were there.
        let is_blank = |run: &[u8]| run == [0; 8] || run == [0xFF; 8];
        if group.is_some_and(|group| group.bytes().windows(8).any(is_blank)) {
            return Err(ErrorKind::damaged(phrase!("a stretch of it is blank")));
        }
        group.ok_or_else(|| match (self.rest.is_empty(), self.form) {
            (true, _) => ErrorKind::Truncated(message!("the drawing has no EOF mark")),
            (false, Form::Text) => {
                ErrorKind::damaged(message!("line {line} should be a group code", line = self.count))
            }
            (false, _) => ErrorKind::damaged(message!(
                "a group {count} bytes before the end has an unknown code",
                count = self.rest.len()
            )),
        })
    }

    fn text_group(&mut self) -> Option<Group<'a>> {
        let mut code = self.until(b'\n')?.trim_ascii();
        while code.is_empty() && self.count == 1 {
            (self.count, code) = (0, self.until(b'\n')?.trim_ascii());
        }
        let code = str::from_utf8(code).ok()?.parse().ok()?;
        let mut value = self.until(b'\n')?;
        while let [line @ .., b'\r'] = value {
            value = line;
        }
        Some(Group { code, value: Value::Bytes(value) })
    }

    fn binary_group(&mut self) -> Option<Group<'a>> {
        let code = match self.form {
            Form::NarrowBinary => match self.take::<1>()? {
                [255] => i16::from_le_bytes(self.take()?),
                [code] => code.into(),
            },
            _ => i16::from_le_bytes(self.take()?),
        };
        let value = match code {
            10..=59 | 110..=149 | 210..=239 | 460..=469 | 1010..=1059 => {
                Value::Number(f64::from_le_bytes(self.take()?))
            }
            60..=79 | 170..=179 | 270..=289 | 370..=389 | 400..=409 | 1060..=1070 => {
                Value::Number(i16::from_le_bytes(self.take()?).into())
            }
            90..=99 | 420..=429 | 440..=459 | 1071 => Value::Number(i32::from_le_bytes(self.take()?).into()),
            160..=169 => Value::Number(i64::from_le_bytes(self.take()?) as f64),
            290..=299 => Value::Number(self.take::<1>()?[0].into()),
            310..=319 | 1004 => {
                let [length] = self.take()?;
                self.rest = self.rest.get(length.into()..).unwrap_or_default();
                Value::Bytes(b"")
            }
            0..=9 | 100..=109 | 300..=369 | 390..=399 | 410..=419 | 430..=439 | 470..=481 | 999..=1009 => {
                Value::Bytes(self.until(0)?)
            }
            _ => return None,
        };
        Some(Group { code, value })
    }

    fn until(&mut self, end: u8) -> Option<&'a [u8]> {
        let rest = Some(self.rest).filter(|rest| !rest.is_empty())?;
        let length = memchr(end, rest).unwrap_or(rest.len());
        self.rest = rest.get(length + 1..).unwrap_or_default();
        self.count += 1;
        Some(&rest[..length])
    }

    fn take<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (taken, rest) = std::mem::take(&mut self.rest).split_first_chunk()?;
        self.rest = rest;
        Some(*taken)
    }
}
