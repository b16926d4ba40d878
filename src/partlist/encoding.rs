//! Works out a file's encoding, and decodes it.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{ErrorKind, Notice, layout::headings};
use crate::{budget, message::message, rules::registry};

/// The encoding of a name such as `gbk`, `Shift-JIS`, `cp936` or `ANSI_1252`.
pub(super) fn named(name: &str) -> Option<&'static Encoding> {
    let name = name.trim().to_ascii_lowercase();
    let numbered = || {
        let number =
            ["ansi_", "ansi", "windows-", "cp", "ms", "dos", ""].iter().find_map(|it| name.strip_prefix(it))?;
        codepage::to_encoding_no_replacement(number.parse().ok()?)
    };
    let name = match name.as_str() {
        "utf16" => "utf-16",
        "utf-8-sig" => "utf-8",
        "latin-1" => "latin1",
        other => other,
    };
    Encoding::for_label_no_replacement(name.as_bytes()).or_else(numbered)
}

/// UTF-16 without a byte order mark shows by a zero in every other byte of its ASCII characters.
pub(super) fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = || bytes.chunks_exact(2).take(2048);
    let zeros = |side: usize| units().filter(|unit| unit[side] == 0 && unit[1 - side] != 0).count();
    [(UTF_16LE, zeros(1)), (UTF_16BE, zeros(0))]
        .into_iter()
        .find(|&(_, zeros)| zeros > 1 && zeros * 2 > units().count())
        .map(|(encoding, _)| encoding)
}

/// The likeliest encoding of bytes that are not valid UTF-8.
pub(super) fn guess(bytes: &[u8]) -> &'static Encoding {
    let lines = bytes.split_inclusive(|&byte| byte == b'\n' || byte == b'\r').filter(|line| !line.is_ascii());
    let sample: Vec<u8> = lines.flatten().copied().take(1 << 16).collect();
    let (mut sound, mut broken) = (0, 0);
    for chunk in sample.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    if sound > 2 * broken {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, false);
    // A short list gives statistics too little to go on, but only the right encoding spells its headings.
    let headings = |encoding: &&'static Encoding| {
        let text = encoding.decode_without_bom_handling(&sample).0;
        let words = text.split([',', ';', '\t', '|', ' ', '\r', '\n', '<', '>']).take(200);
        words
            .filter(|word| word.chars().any(|c| !c.is_ascii() && c.is_alphabetic()))
            .filter(|word| !word.contains('\u{FFFD}') && headings::exact(word).is_some())
            .count()
    };
    // Of equals, the last wins.
    let likeliest = detector.guess(None, Utf8Detection::Deny);
    [WINDOWS_1252, EUC_KR, SHIFT_JIS, BIG5, GBK, likeliest].into_iter().max_by_key(headings).unwrap_or(likeliest)
}

pub(super) fn guessed(encoding: &'static Encoding) -> Notice {
    let message = message!(
        "the file is not UTF-8 and was read as {encoding}; name its encoding if that is wrong",
        encoding = encoding.name()
    );
    Notice::new(registry::ENCODING_GUESSED, message)
}

pub(super) fn garbled(encoding: &'static Encoding) -> Notice {
    let message = message!(
        "some bytes are not valid {encoding} and were read as \u{FFFD}; name the file's encoding",
        encoding = encoding.name()
    );
    Notice::new(registry::TEXT_GARBLED, message)
}

/// A text file's characters, with what it takes to write them back as they were.
#[derive(Debug)]
pub(super) struct Decoded {
    pub text: String,
    pub encoding: &'static Encoding,
    /// The byte order mark, if there is one.
    pub mark: Vec<u8>,
    /// The bytes after the mark, unless they are those of `text`.
    pub original: Option<Vec<u8>>,
}

/// A byte order mark outranks the user's choice, which may be meant for the other files of a folder.
pub(super) fn decode(
    mut bytes: Vec<u8>,
    chosen: Option<&'static Encoding>,
    notices: &mut Vec<Notice>,
) -> Result<Decoded, ErrorKind> {
    // The first of these marks begins like that of UTF-16.
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(ErrorKind::Unreadable(message!("UTF-32 text cannot be read; save the file as UTF-8")));
    }
    let marked = Encoding::for_bom(&bytes);
    let mark = bytes.drain(..marked.map_or(0, |(_, length)| length)).collect();
    let known = marked.map(|(encoding, _)| encoding).or(chosen).or_else(|| unmarked_utf16(&bytes));
    let mut ends_early = known.is_some_and(|it| it == UTF_16LE || it == UTF_16BE) && bytes.len() % 2 == 1;
    if known.is_none_or(|encoding| encoding == UTF_8) {
        match String::from_utf8(bytes) {
            Ok(text) => return Ok(Decoded { text, encoding: UTF_8, mark, original: None }),
            Err(error) => {
                let (fault, sound) = (error.utf8_error(), error.utf8_error().valid_up_to());
                bytes = error.into_bytes();
                ends_early = fault.error_len().is_none() && (known.is_some() || !bytes[..sound].is_ascii());
            }
        }
    }
    if ends_early {
        return Err(ErrorKind::Truncated(message!("it ends in the middle of a character")));
    }
    let encoding = known.unwrap_or_else(|| guess(&bytes));
    budget::charge(2 * bytes.len())?;
    let (text, has_errors) = encoding.decode_without_bom_handling(&bytes);
    if has_errors && marked.is_none() && chosen.is_some() {
        return Err(ErrorKind::WrongEncoding(encoding.name()));
    } else if has_errors {
        notices.push(garbled(encoding));
    } else if known.is_none() {
        notices.push(guessed(encoding));
    }
    Ok(Decoded { text: text.into_owned(), encoding, mark, original: Some(bytes) })
}
