//! One record a line. It is serde's, byte for byte, but written through the fast writer of `check`.

use std::io::{self, Write};

use super::LintWriter;
use crate::lint::Lint;
use crate::report::CheckWriter;

const FLUSH_AT: usize = 1 << 16;

pub struct Json;

impl LintWriter for Json {
    fn add(&mut self, out: &mut dyn Write, lint: &Lint<'_>) -> io::Result<()> {
        let (mut checks, mut lines) = (CheckWriter::default(), Vec::with_capacity(2 * FLUSH_AT));
        let file = format!(",\"file\":{},\"location\":", serde_json::to_string(lint.file())?);
        for record in lint.records() {
            checks.write(&mut lines, &record.check)?;
            lines.truncate(lines.len() - "}\n".len());
            lines.extend_from_slice(file.as_bytes());
            serde_json::to_writer(&mut lines, &record.location)?;
            lines.extend_from_slice(b",\"quantity\":");
            serde_json::to_writer(&mut lines, &record.quantity)?;
            lines.extend_from_slice(b",\"related\":");
            serde_json::to_writer(&mut lines, record.related)?;
            match record.standing {
                Some(standing) => {
                    [",\"standing\":\"", standing.as_str(), "\""].iter().for_each(|it| lines.extend(it.bytes()))
                }
                None => lines.extend_from_slice(b",\"standing\":null"),
            }
            if let Some(reason) = &record.reason {
                lines.extend_from_slice(b",\"reason\":");
                serde_json::to_writer(&mut lines, reason)?;
            }
            lines.extend_from_slice(b"}\n");
            if lines.len() >= FLUSH_AT {
                out.write_all(&lines)?;
                lines.clear();
            }
        }
        out.write_all(&lines)
    }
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
