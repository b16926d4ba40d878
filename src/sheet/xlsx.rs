//! An Excel workbook. A text is a string cell in the text format, so it stays text even when it is edited.

use std::{env, io};

use rust_xlsxwriter::{Format, FormatAlign, Workbook, XlsxError};
use unicode_width::UnicodeWidthStr;

use super::{Entry, Sheet, fitting};

/// Excel's limit, headings included.
const MOST_ROWS: u32 = 1_048_576;
const WIDEST_COLUMN: usize = 60;

pub fn to_xlsx(sheets: &[Sheet]) -> io::Result<Vec<u8>> {
    let mut writer = XlsxWriter::in_memory();
    for sheet in sheets {
        let at = writer.add_sheet(sheet.name, &sheet.headings)?;
        sheet.rows.iter().try_for_each(|row| writer.add_row(at, row))?;
    }
    writer.finish()
}

/// Writes a workbook row by row.
pub struct XlsxWriter {
    workbook: Workbook,
    extents: Vec<Extent>,
    is_spooled: bool,
    number_format: Format,
    text_format: Format,
}

/// How much a sheet holds so far.
struct Extent {
    rows: u32,
    /// The characters of each column's longest entry.
    widths: Vec<usize>,
}

impl XlsxWriter {
    fn in_memory() -> Self {
        let number_format = Format::new().set_align(FormatAlign::Top);
        let text_format = number_format.clone().set_num_format("@").set_text_wrap();
        Self { workbook: Workbook::new(), extents: Vec::new(), is_spooled: false, number_format, text_format }
    }

    /// For a report of any length: its rows wait in temporary files, if the system has a folder for them.
    pub fn spooled() -> Self {
        let mut writer = Self::in_memory();
        writer.is_spooled = writer.workbook.set_tempdir(env::temp_dir()).is_ok();
        writer
    }

    /// Starts a sheet, and gives the number by which rows are added to it.
    pub fn add_sheet(&mut self, name: &str, headings: &[&str]) -> io::Result<usize> {
        let sheet = match self.is_spooled {
            true => self.workbook.add_worksheet_with_constant_memory().map_err(io::Error::other)?,
            false => self.workbook.add_worksheet(),
        };
        sheet.set_landscape().set_print_fit_to_pages(1, 0);
        sheet.set_name(name).and_then(|sheet| sheet.set_freeze_panes(1, 0)).map_err(io::Error::other)?;
        let bold = self.text_format.clone().set_bold();
        sheet.write_row_with_format(0, 0, headings.iter().copied(), &bold).map_err(io::Error::other)?;
        self.extents.push(Extent { rows: 1, widths: headings.iter().map(|heading| heading.width()).collect() });
        Ok(self.extents.len() - 1)
    }

    pub fn add_row(&mut self, sheet: usize, entries: &[Entry]) -> io::Result<()> {
        if self.extents[sheet].rows == MOST_ROWS {
            return Err(io::Error::other(format!("a sheet holds {MOST_ROWS} rows at most; choose the csv format")));
        }
        self.write_row(sheet, entries).map_err(io::Error::other)
    }

    fn write_row(&mut self, sheet: usize, entries: &[Entry]) -> Result<(), XlsxError> {
        let (Extent { rows, widths }, sheet) = (&mut self.extents[sheet], self.workbook.worksheet_from_index(sheet)?);
        for ((column, entry), width) in (0..).zip(entries).zip(widths) {
            match entry {
                Entry::Text(text) => sheet.write_string_with_format(*rows, column, fitting(text), &self.text_format)?,
                Entry::Number(number) => sheet.write_number_with_format(*rows, column, *number, &self.number_format)?,
                Entry::Empty => continue,
            };
            *width = entry.written(str::to_owned).width().max(*width);
        }
        *rows += 1;
        Ok(())
    }

    pub fn finish(mut self) -> io::Result<Vec<u8>> {
        for (sheet, Extent { rows, widths }) in self.workbook.worksheets_mut().iter_mut().zip(&self.extents) {
            for (column, width) in (0..).zip(widths) {
                sheet.set_column_width(column, (WIDEST_COLUMN.min(*width) + 4) as f64).map_err(io::Error::other)?;
            }
            sheet.autofilter(0, 0, rows - 1, widths.len().saturating_sub(1) as u16).map_err(io::Error::other)?;
        }
        self.workbook.save_to_buffer().map_err(io::Error::other)
    }
}
