//! An Excel workbook. A text is a string cell in the text format, so it stays text even when it is edited.

use std::io;

use rust_xlsxwriter::{Format, FormatAlign, Workbook, Worksheet, XlsxError};

use super::{Entry, Sheet};

/// Excel's limit, less room for characters that it counts twice.
const MOST_CHARACTERS: usize = 16_000;
const WIDEST_COLUMN: usize = 60;

pub fn to_xlsx(sheets: &[Sheet]) -> io::Result<Vec<u8>> {
    let mut workbook = Workbook::new();
    sheets.iter().try_for_each(|sheet| fill(workbook.add_worksheet(), sheet)).map_err(io::Error::other)?;
    workbook.save_to_buffer().map_err(io::Error::other)
}

fn fill(worksheet: &mut Worksheet, sheet: &Sheet) -> Result<(), XlsxError> {
    let number_format = Format::new().set_align(FormatAlign::Top);
    let text_format = number_format.clone().set_num_format("@").set_text_wrap();
    let heading_format = text_format.clone().set_bold();
    worksheet.set_name(sheet.name)?.set_freeze_panes(1, 0)?.set_landscape().set_print_fit_to_pages(1, 0);
    for (column, heading) in (0..).zip(&sheet.headings) {
        let entries = sheet.rows.iter().filter_map(|row| row.get(usize::from(column)));
        let longest = entries.map(|entry| entry.written(str::to_owned).chars().count()).fold(heading.len(), usize::max);
        worksheet.set_column_width(column, (longest.min(WIDEST_COLUMN) + 4) as f64)?;
        worksheet.write_string_with_format(0, column, *heading, &heading_format)?;
    }
    for (row, entries) in (1..).zip(&sheet.rows) {
        for (column, entry) in (0..).zip(entries) {
            match entry {
                Entry::Text(text) => worksheet.write_string_with_format(row, column, fitting(text), &text_format)?,
                Entry::Number(number) => worksheet.write_number_with_format(row, column, *number, &number_format)?,
                Entry::Empty => continue,
            };
        }
    }
    worksheet.autofilter(0, 0, sheet.rows.len() as u32, sheet.headings.len().saturating_sub(1) as u16)?;
    Ok(())
}

fn fitting(text: &str) -> String {
    text.char_indices().nth(MOST_CHARACTERS).map_or_else(|| text.to_owned(), |(at, _)| format!("{}…", &text[..at]))
}
