//! CSV as Excel opens it: UTF-8 with its mark, and CRLF.

use std::io::{self, Write};

use super::{Entry, Sheet, on_one_line};

const BYTE_ORDER_MARK: &str = "\u{feff}";
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

pub struct CsvWriter<W: Write> {
    writer: csv::Writer<W>,
    separator: u8,
}

impl<W: Write> CsvWriter<W> {
    pub fn new(mut out: W, separator: u8) -> io::Result<Self> {
        out.write_all(BYTE_ORDER_MARK.as_bytes())?;
        Ok(Self::continuing(out, separator))
    }

    /// Adds rows to a table that has been begun.
    pub fn continuing(out: W, separator: u8) -> Self {
        let writer = csv::WriterBuilder::new().delimiter(separator).terminator(csv::Terminator::CRLF).from_writer(out);
        Self { writer, separator }
    }

    pub fn row(&mut self, entries: &[Entry]) -> io::Result<()> {
        let fields = entries.iter().map(|entry| entry.written(|text| inert(text, self.separator)));
        self.writer.write_record(fields).map_err(|error| match error.into_kind() {
            csv::ErrorKind::Io(cause) => cause,
            other => io::Error::other(format!("{other:?}")),
        })
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

impl Sheet {
    pub fn to_csv(&self, separator: u8) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.write_csv(&mut bytes, separator).expect("memory takes rows of equal length");
        bytes
    }

    fn write_csv(&self, out: impl Write, separator: u8) -> io::Result<()> {
        let mut writer = CsvWriter::new(out, separator)?;
        writer.row(&self.heading_row())?;
        self.rows.iter().try_for_each(|row| writer.row(row))?;
        writer.finish()
    }
}

/// Rows of any lengths, as a table with commas.
pub fn rows_to_csv(mut rows: Vec<Vec<Entry>>) -> Vec<u8> {
    let (width, mut bytes) = (rows.iter().map(Vec::len).max().unwrap_or(0), Vec::new());
    rows.iter_mut().for_each(|row| row.resize(width, Entry::Empty));
    let written = CsvWriter::new(&mut bytes, b',').and_then(|mut writer| {
        rows.iter().try_for_each(|row| writer.row(row))?;
        writer.finish()
    });
    written.expect("memory takes rows of equal length");
    bytes
}

/// Puts an apostrophe wherever a formula could start. A spreadsheet that expects the other separator splits a text there.
pub fn inert(text: &str, separator: u8) -> String {
    let guarded = |piece: &str| {
        let is_formula = piece.trim_start_matches([' ', '"']).starts_with(FORMULA_STARTS);
        format!("{}{piece}", if is_formula { "'" } else { "" })
    };
    on_one_line(text).split_inclusive(if separator == b';' { ',' } else { ';' }).map(guarded).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_text_can_start_a_formula_and_numbers_are_left_alone() {
        let texts = ["=1+1", "\t@SUM(A1)", "a;-2", "1/4\", black", "x-axis"].map(Entry::from);
        let rows = texts.map(|text| vec![text, Entry::Number(-5.0)]).into();
        let mut written = Vec::new();
        Sheet { name: "Parts", headings: vec!["=A", "B"], rows }.write_csv(&mut written, b',').unwrap();
        assert_eq!(
            String::from_utf8(written).unwrap(),
            "\u{feff}'=A,B\r\n'=1+1,-5\r\n' @SUM(A1),-5\r\na;'-2,-5\r\n\"1/4\"\", black\",-5\r\nx-axis,-5\r\n"
        );
    }
}
