//! XLSX, XLSB and XLS, through calamine.

use std::io::Cursor;

use calamine::{Data, Dimensions, Reader, SheetType, Xls, XlsError, XlsOptions, Xlsb, Xlsx};

use super::sheet::Workbook;
use crate::partlist::{ErrorKind, Gravity, Location, Notice, cell::CellKind, limits, stored::Contents};

/// Stands for a result that is not known. The formula's own text would pass for the codes that it is built from.
const UNKNOWN_RESULT: &str = "=?";

/// A generator that cannot calculate stores 0 for each formula, and asks for a calculation on opening.
pub fn awaits_calculation(workbook_xml: &str) -> bool {
    let setting = workbook_xml.split_once("fullCalcOnLoad=").map(|(_, rest)| rest.trim_start_matches(['"', '\'']));
    setting.is_some_and(|setting| setting.starts_with('1') || setting.starts_with("true"))
}

pub fn xlsx(bytes: &[u8], awaits_calculation: bool) -> Result<Contents, ErrorKind> {
    let mut file = Xlsx::new(Cursor::new(bytes)).map_err(ErrorKind::damaged)?;
    let mut workbook = Workbook::new();
    for name in worksheets(&file) {
        let mut uncalculated = None;
        let mut cells = file.worksheet_cells_reader(&name).map_err(ErrorKind::damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(ErrorKind::damaged)? {
            let value = Data::from(cell.value);
            let is_placeholder = awaits_calculation && matches!(value, Data::Float(0.0) | Data::Int(0));
            if cell.formula.is_some() && (value == Data::Empty || is_placeholder) {
                uncalculated.get_or_insert(cell.pos);
                workbook.put(cell.pos, UNKNOWN_RESULT, CellKind::Uncalculated)?;
            } else {
                put(&mut workbook, cell.pos, &value)?;
            }
        }
        drop(cells);
        if let Some((row, column)) = uncalculated {
            let message =
                "a formula has not been calculated and was not read; open the workbook, recalculate it and save it";
            let notice = Notice::new("formula-not-calculated", Gravity::Warning, message);
            workbook.contents.notices.push(notice.at(Location::sheet(&name, row, column)));
        }
        end_sheet(&mut workbook, &name, file.merge_cells_by_sheet_name(&name).map_err(ErrorKind::damaged)?)?;
    }
    Ok(workbook.contents)
}

pub fn xlsb(bytes: &[u8]) -> Result<Contents, ErrorKind> {
    let mut file = Xlsb::new(Cursor::new(bytes)).map_err(ErrorKind::damaged)?;
    let mut workbook = Workbook::new();
    for name in worksheets(&file) {
        let mut cells = file.worksheet_cells_reader(&name).map_err(ErrorKind::damaged)?;
        while let Some(cell) = cells.next_cell().map_err(ErrorKind::damaged)? {
            put(&mut workbook, cell.get_position(), &cell.get_value().clone().into())?;
        }
        drop(cells);
        end_sheet(&mut workbook, &name, file.merge_cells_by_sheet_name(&name).map_err(ErrorKind::damaged)?)?;
    }
    Ok(workbook.contents)
}

pub fn xls(bytes: &[u8]) -> Result<Contents, ErrorKind> {
    let mut options = XlsOptions::default();
    options.max_cells = limits::XLS_EXTENT;
    let mut file = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::Password => ErrorKind::Encrypted,
        XlsError::CellLimitExceeded { max, .. } => ErrorKind::Limit(format!("the sheets span more than {max} cells")),
        error => ErrorKind::damaged(error),
    })?;
    let mut workbook = Workbook::new();
    for name in worksheets(&file) {
        let range = file.worksheet_range(&name).map_err(ErrorKind::damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            put(&mut workbook, (top + row as u32, left + column as u32), value)?;
        }
        end_sheet(&mut workbook, &name, file.merge_cells_by_sheet_name(&name).map_err(ErrorKind::damaged)?)?;
    }
    Ok(workbook.contents)
}

/// Hidden sheets count; charts have no cells.
fn worksheets<'a>(file: &impl Reader<Cursor<&'a [u8]>>) -> Vec<String> {
    let sheets = file.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    sheets.map(|sheet| sheet.name.clone()).collect()
}

fn put(workbook: &mut Workbook, place: (u32, u32), value: &Data) -> Result<(), ErrorKind> {
    match value {
        Data::Empty => Ok(()),
        Data::String(text) => workbook.put(place, text, CellKind::Text),
        // A spreadsheet keeps 15 digits, so showing more would make them up.
        Data::Float(number) if number.abs() >= 1e15 => {
            workbook.put(place, &format!("{number:E}").replace('E', "E+"), CellKind::Number)
        }
        Data::Float(_) | Data::Int(_) => workbook.put(place, &value.to_string(), CellKind::Number),
        // A date's serial number must not pass for a quantity.
        Data::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            workbook.put(place, &format!("{year}-{month:02}-{day:02}"), CellKind::Text)
        }
        _ => workbook.put(place, &value.to_string(), CellKind::Text),
    }
}

fn end_sheet(workbook: &mut Workbook, name: &str, merges: Vec<Dimensions>) -> Result<(), ErrorKind> {
    for Dimensions { start, end } in merges {
        workbook.merge(start.1, start.0..=end.0);
    }
    workbook.end_sheet(name)
}
