//! Reads standard input in batches of whole lines, in any Unicode encoding. A line is passed on as soon as it is whole.

use std::io::{self, Read};

use encoding_rs::{Decoder, UTF_8, UTF_16BE, UTF_16LE};

use crate::check::is_blank;
use crate::message::message;

const BATCH_BYTES: usize = 32 << 10;

/// What a line has beyond this is dropped. The rest is still far too long for a code, and is refused as that.
const LONGEST_LINE: usize = 1 << 10;

pub struct Batches<R> {
    source: R,
    bytes: Vec<u8>,
    decoder: Option<Decoder>,
    /// The beginning of a line whose end has not come yet.
    pending: String,
    is_at_end: bool,
}

impl<R: Read> Batches<R> {
    pub fn new(source: R) -> Self {
        Self { source, bytes: vec![0; BATCH_BYTES], decoder: None, pending: String::new(), is_at_end: false }
    }

    /// The lines that have arrived. It waits only while there is none.
    pub fn next(&mut self) -> io::Result<Option<String>> {
        while !self.is_at_end {
            let mut length = self.read_from(0)?;
            self.is_at_end = length == 0;
            if self.decoder.is_none() && length == 1 && self.bytes[0] != b'\n' {
                length += self.read_from(1)?;
            }
            let bytes = &self.bytes[..length];
            // The decoder itself heeds a byte-order mark. UTF-16 without one shows in a code's zero bytes.
            let decoder = self.decoder.get_or_insert_with(|| match bytes {
                [1..=255, 0] | [1..=255, 0, _, 0, ..] => UTF_16LE.new_decoder(),
                [0, 1..=255] | [0, 1..=255, 0, ..] => UTF_16BE.new_decoder(),
                _ => UTF_8.new_decoder(),
            });
            self.pending.reserve(decoder.max_utf8_buffer_length(length).unwrap_or(0));
            let _ = decoder.decode_to_string(bytes, &mut self.pending, self.is_at_end);

            let whole = if self.is_at_end {
                self.pending.len()
            } else {
                self.pending.rfind(['\n', '\r']).map_or(0, |at| at + 1)
            };
            let rest = shortened(&self.pending[whole..]);
            self.pending.truncate(whole);
            let batch = std::mem::replace(&mut self.pending, rest);
            if !batch.is_empty() {
                return Ok(Some(batch));
            }
        }
        Ok(None)
    }

    fn read_from(&mut self, at: usize) -> io::Result<usize> {
        loop {
            match self.source.read(&mut self.bytes[at..]) {
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
                Err(cause) => return Err(io::Error::other(message!("standard input: {cause}", cause))),
                read => return read,
            }
        }
    }
}

/// Each run of blanks becomes one, so that a line which is cut cannot look like a code with only spaces after it.
fn shortened(line: &str) -> String {
    if line.len() <= LONGEST_LINE {
        return line.to_owned();
    }
    let mut kept = String::new();
    for character in line.chars() {
        if !is_blank(character) || !kept.ends_with(is_blank) {
            kept.push(character);
        } else if character == '\t' {
            // A tab ends a code, so it outranks the other blanks.
            kept.pop();
            kept.push(character);
        }
        if kept.len() >= LONGEST_LINE {
            break;
        }
    }
    kept
}

/// The lines of a batch that are not blank.
pub fn codes(batch: &str) -> impl Iterator<Item = std::borrow::Cow<'_, str>> {
    let mut start = 0;
    let ends = memchr::memchr2_iter(b'\n', b'\r', batch.as_bytes()).chain([batch.len()]);
    let lines = ends
        .map(move |end| &batch[std::mem::replace(&mut start, end + 1)..end])
        .filter(|line| !line.chars().all(is_blank));
    lines.map(|line| if line.len() > LONGEST_LINE { shortened(line).into() } else { line.into() })
}
