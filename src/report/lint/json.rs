//! One record a line. It is serde's, byte for byte, but written through the fast writer of `check`.

use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};

use super::LintWriter;
use crate::lint::{Lint, LintRecord};
use crate::parallel;
use crate::partlist::Location;
use crate::report::check_json::{CheckWriter, write_number};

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
            write_number(lines, number as u64);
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
        let (catalog, mut random) = (Catalog::builtin(), fastrand::Rng::with_seed(1));
        let examples: Vec<_> = catalog.schemes().map(|info| info.example.as_str()).collect();
        for round in 0..40 {
            let mut row = || {
                let mut code = random.choice(&examples).unwrap().to_string();
                if random.u8(..4) == 0 {
                    code.remove(random.usize(..code.len()));
                }
                let before = random.choice(["", "", "", "foot for ", "\"ä\" "]).unwrap();
                [format!("{before}{code}"), random.choice(["1", "2.5", "0", "n/a", ""]).unwrap().to_owned()]
            };
            let rows: Vec<_> = [["Part", "Qty"].map(str::to_owned)].into_iter().chain((0..25).map(|_| row())).collect();
            // A sheet and a text file have different locations.
            let lint = match round % 2 {
                0 => catalog.lint_rows("\"a\"", &rows),
                _ => catalog
                    .lint_bytes("\"a\".tsv", rows.iter().map(|row| row.join("\t") + "\n").collect::<String>().into()),
            };
            let (lint, mut fast, mut plain) = (lint.unwrap(), Vec::new(), Vec::new());
            Json.add(&mut fast, &lint).unwrap();
            lint.records().for_each(|record| write_json(&mut plain, &record).unwrap());
            assert!(lint.records().count() > 5);
            assert_eq!(String::from_utf8(fast), String::from_utf8(plain));
        }
    }
}
