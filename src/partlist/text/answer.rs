//! Adds the columns of an answer to a CSV file, in its own separator, encoding and line ends.

use std::ops::Range;

use encoding_rs::UTF_8;

use super::{
    Dialect, Edit, TextFile,
    quotes::{Quoted, quoted},
};
use crate::message::{phrase, translate, translations};
use crate::{
    partlist::{
        ErrorKind,
        answer::{ANSWER_HEADINGS, Answers, NewCell, is_heading},
        limits,
    },
    sheet::{Entry, inert},
};

/// What stands in for the signs of a message that an encoding lacks. None of these can begin a formula.
const STAND_INS: [(char, &str); 6] = [('→', "to"), ('≤', "<="), ('≥', ">="), ('×', "x"), ('µ', "u"), ('·', " ")];

impl TextFile {
    /// The file with the answers after its last column, or in place of the `earlier` ones. `None` unless it is CSV.
    pub fn answered(&self, answers: &Answers, earlier: Option<Range<usize>>) -> Option<Result<Vec<u8>, ErrorKind>> {
        let Dialect::Separated(separator) = self.dialect else { return None };

        if ANSWER_HEADINGS.into_iter().map(translate).any(|heading| self.encodable(heading) != heading) {
            let cause =
                phrase!("its encoding lacks the characters of this language; ask for a workbook, or save it as UTF-8");
            return Some(Err(ErrorKind::NotRewritable(cause)));
        }
        let (text, gap) = (self.text(), |count: usize| separator.to_string().repeat(count));
        let first = match &earlier {
            Some(columns) => columns.start,
            None => rows(text, separator).map(|fields| fields.len()).max().unwrap_or(0),
        };
        let mut needs_headings = earlier.is_none() && !answers.values().any(|cells| is_heading(cells));
        let mut edits = Vec::new();
        for fields in rows(text, separator) {
            let (start, end) = (fields[0].start, fields[fields.len() - 1].end);
            let stale = fields.get(first..fields.len().min(first + ANSWER_HEADINGS.len())).unwrap_or_default();
            let stale = stale.first().zip(stale.last()).map(|(first, last)| first.start..last.end);
            let Some((_, cells)) = answers.range(start..=end).next() else {
                // The customer has emptied this row, unless it holds the headings that were added the last time.
                let is_headed =
                    |text: &str| ANSWER_HEADINGS.into_iter().all(|it| translations(it).any(|it| text.contains(it)));
                let stale = stale.filter(|stale| !is_headed(&text[stale.clone()]));
                edits.extend(stale.map(|stale| Edit::new(stale, gap(ANSWER_HEADINGS.len() - 1))));
                continue;
            };
            if std::mem::take(&mut needs_headings) {
                let headings = self.written(&NewCell::headings(&ANSWER_HEADINGS), separator);
                edits.push(Edit::new(start..start, gap(first) + &headings + line_end(text)));
            }
            edits.push(match stale {
                Some(stale) => Edit::new(stale, self.written(cells, separator)),
                None => Edit::new(end..end, gap(first + 1 - fields.len()) + &self.written(cells, separator)),
            });
        }
        Some(self.splice(&edits).map(|answered| self.marked(answered)))
    }

    /// A file of plain ASCII has no encoding to keep. With headings in another script, Excel needs the mark of UTF-8.
    fn marked(&self, answered: Vec<u8>) -> Vec<u8> {
        let was_ascii = self.encoding() == UTF_8 && self.decoded.mark.is_empty() && self.text().is_ascii();
        let needs_a_mark = was_ascii && !ANSWER_HEADINGS.into_iter().map(translate).all(str::is_ascii);
        if needs_a_mark { ["\u{feff}".as_bytes(), &answered].concat() } else { answered }
    }

    fn written(&self, cells: &[NewCell], separator: char) -> String {
        let field = |cell: &NewCell| {
            let text = match &cell.entry {
                // Whichever separator a spreadsheet expects, no piece of the text may begin a formula.
                Entry::Text(text) => self.encodable(&inert(&inert(text, b','), b';')),
                Entry::Number(number) if separator == ';' => number.to_string().replace('.', ","),
                Entry::Number(number) => number.to_string(),
                Entry::Empty => String::new(),
            };
            if text.contains([separator, '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
        };
        cells.iter().map(field).collect::<Vec<_>>().join(&separator.to_string())
    }

    /// Without a byte order mark, the program that opens the file may take it for another encoding than UTF-8.
    fn encodable(&self, text: &str) -> String {
        let encoding = self.encoding().output_encoding();
        let is_known_as_unicode = encoding == UTF_8 && !self.decoded.mark.is_empty();
        let mut kept = String::with_capacity(text.len());
        for character in text.chars() {
            let reads_back = || {
                let alone = character.to_string();
                encoding.decode_without_bom_handling(&encoding.encode(&alone).0).0 == alone
            };
            match STAND_INS.iter().find(|(sign, _)| *sign == character) {
                Some((_, stand_in)) if !is_known_as_unicode => kept.push_str(stand_in),
                _ if character.is_ascii() || reads_back() => kept.push(character),
                _ => kept.push('?'),
            }
        }
        kept
    }
}

/// The bytes of each field of each row, empty ones too. A row has at least one.
fn rows(text: &str, separator: char) -> impl Iterator<Item = Vec<Range<usize>>> {
    let mut next = 0;
    std::iter::from_fn(move || {
        let (row_start, mut fields) = (Some(next).filter(|next| *next < text.len())?, Vec::new());
        loop {
            let end = match quoted(text, next, separator) {
                Quoted::Closed { end, .. } if end - row_start <= limits::LINE_BYTES => end,
                _ => text[next..].find([separator, '\n', '\r']).map_or(text.len(), |length| next + length),
            };
            fields.push(next..end);
            if !text[end..].starts_with(separator) {
                next = end + if text[end..].starts_with("\r\n") { 2 } else { 1 };
                return Some(fields);
            }
            next = end + separator.len_utf8();
        }
    })
}

fn line_end(text: &str) -> &'static str {
    let rest = text.find(['\n', '\r']).map_or("\r\n", |at| &text[at..]);
    ["\r\n", "\r"].into_iter().find(|end| rest.starts_with(end)).unwrap_or("\n")
}
