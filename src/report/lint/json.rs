//! One record a line. It is serde's, byte for byte, but written through the fast writer of `check`.

use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};

use super::LintWriter;
use crate::lint::{Lint, LintRecord};
use crate::parallel;
use crate::partlist::Location;
use crate::report::CheckWriter;

/// So many records are rendered at a time, on whichever core is free.
const CHUNK: usize = 1_000;

pub struct Json;

impl LintWriter for Json {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        let file = format!(",\"file\":{},\"location\":", serde_json::to_string(lint.file())?);
        // A writer learns the pieces of each scheme, and a buffer its size, so both serve many chunks.
        let (writers, buffers) = (Mutex::new(Vec::new()), Mutex::new(Vec::<Vec<u8>>::new()));
        let render = |chunk: usize| {
            let (mut checks, mut lines): (CheckWriter<'_>, _) = (take(&writers), take(&buffers));
            for index in chunk * CHUNK..lint.record_count().min((chunk + 1) * CHUNK) {
                write_record(&mut lines, &mut checks, &lint.record_at(index), &file)?;
            }
            put_back(&writers, checks);
            io::Result::Ok(lines)
        };
        parallel::in_order(lint.record_count().div_ceil(CHUNK), render, |lines| {
            let mut lines = lines?;
            out.write_all(&lines)?;
            lines.clear();
            put_back(&buffers, lines);
            Ok(())
        })
    }
}

fn take<T: Default>(pool: &Mutex<Vec<T>>) -> T {
    pool.lock().unwrap_or_else(PoisonError::into_inner).pop().unwrap_or_default()
}

fn put_back<T>(pool: &Mutex<Vec<T>>, thing: T) {
    pool.lock().unwrap_or_else(PoisonError::into_inner).push(thing);
}

/// `file` is the record's key `file` with its value, and the key `location`.
fn write_record<'l>(
    lines: &mut Vec<u8>,
    checks: &mut CheckWriter<'l>,
    record: &LintRecord<'l>,
    file: &str,
) -> io::Result<()> {
    checks.write(lines, &record.check)?;
    lines.truncate(lines.len() - "}\n".len());
    lines.extend_from_slice(file.as_bytes());
    if let Some(Location::Text { line, column }) = record.location {
        for (key, number) in [("{\"line\":", line), (",\"column\":", column)] {
            lines.extend_from_slice(key.as_bytes());
            lines.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
        }
        lines.push(b'}');
    } else {
        serde_json::to_writer(&mut *lines, &record.location)?;
    }
    lines.extend_from_slice(b",\"quantity\":");
    serde_json::to_writer(&mut *lines, &record.quantity)?;
    lines.extend_from_slice(b",\"related\":");
    serde_json::to_writer(&mut *lines, record.related)?;
    match record.standing {
        Some(standing) => {
            [",\"standing\":\"", standing.as_str(), "\""].iter().for_each(|it| lines.extend_from_slice(it.as_bytes()))
        }
        None => lines.extend_from_slice(b",\"standing\":null"),
    }
    if let Some(reason) = &record.reason {
        lines.extend_from_slice(b",\"reason\":");
        serde_json::to_writer(&mut *lines, reason)?;
    }
    lines.extend_from_slice(b"}\n");
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Catalog;
    use crate::report::write_json;

    #[test]
    fn the_lines_are_those_that_serde_gives() {
        let catalog = Catalog::builtin();
        let list = "Part,Qty\nMCM06030H10K00,1\nMC-CV06040-01,1\nCMM06030H10K00,2\nfor BK12,1\n";
        let lint = catalog.lint_bytes("\"a\".csv", list.into()).unwrap();
        let (mut fast, mut plain) = (Vec::new(), Vec::new());
        Json.add(&mut fast, &lint).unwrap();
        lint.records().for_each(|record| write_json(&mut plain, &record).unwrap());
        assert_eq!(lint.records().count(), 4);
        assert_eq!(String::from_utf8(fast), String::from_utf8(plain));
    }
}
