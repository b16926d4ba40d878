//! Writes new cells, and a whole new sheet. A text is an inline string, which no program takes for a formula.

use quick_xml::escape::partial_escape;
use unicode_width::UnicodeWidthStr;

use super::styles::StyleSheet;
use crate::message::phrase;
use crate::{
    partlist::{
        answer::{NewCell, is_heading},
        error::ErrorKind,
        location::cell_address,
    },
    sheet::{Entry, fitting},
};

/// Excel's limits.
pub const MOST_COLUMNS: usize = 16_384;
const MOST_ROWS: usize = 1_048_576;

/// In characters. A longer text is wrapped.
const WIDEST_COLUMN: usize = 70;

/// In points, for the usual font.
const LINE_HEIGHT: f64 = 15.0;
/// Excel's limit.
const TALLEST_ROW: f64 = 409.0;

/// The height that a row needs to show these cells whole, if that is more than one line. Not every program works it out.
pub fn height(cells: &[NewCell]) -> Option<f64> {
    let lines = cells.iter().map(lines_of).max().filter(|lines| *lines > 1)?;
    Some(TALLEST_ROW.min(lines as f64 * LINE_HEIGHT))
}

/// About how many lines a cell's text takes in the widest column.
fn lines_of(cell: &NewCell) -> usize {
    let Entry::Text(text) = &cell.entry else { return 1 };
    text.lines().map(|line| line.width().div_ceil(WIDEST_COLUMN).max(1)).sum()
}

/// The cell at a row and a column from 0, in the style of this number.
pub fn cell(row: usize, column: usize, entry: &Entry, style: usize) -> String {
    let address = cell_address(row as u32, column as u32);
    match entry {
        Entry::Text(text) => {
            let is_unwritable = |it: char| it.is_control() && it != '\n' || matches!(it, '\u{fffe}' | '\u{ffff}');
            // Excel reads `_x000D_` as a control character, unless its first mark is written in that way too.
            let text = fitting(text).replace(is_unwritable, " ").replace("_x", "_x005F_x");
            format!(r#"<c r="{address}" s="{style}" t="inlineStr"><is><t>{}</t></is></c>"#, partial_escape(text))
        }
        Entry::Number(number) => format!(r#"<c r="{address}" s="{style}"><v>{number}</v></c>"#),
        Entry::Empty => String::new(),
    }
}

/// The `col` elements that make each column, from `first` on, as wide as what the rows have in it.
pub fn widths<'r>(rows: impl Iterator<Item = &'r Vec<NewCell>>, first: usize) -> String {
    let mut widths = Vec::<usize>::new();
    for row in rows {
        widths.resize(widths.len().max(row.len()), 0);
        for (width, cell) in widths.iter_mut().zip(row) {
            if let Entry::Text(text) = &cell.entry {
                // A code in capitals is a fifth wider than as many digits, by which a width is measured.
                *width = (text.width() * 6 / 5).clamp(*width, WIDEST_COLUMN);
            }
        }
    }
    let column = |(width, number): (usize, usize)| {
        format!(r#"<col min="{number}" max="{number}" width="{}" customWidth="1"/>"#, width.max(4) + 3)
    };
    widths.into_iter().zip(first + 1..).map(column).collect()
}

/// A sheet that holds these rows, and prints on the width of one page.
pub fn new_sheet(rows: &[Vec<NewCell>], namespace: &str, styles: &mut StyleSheet<'_>) -> Result<String, ErrorKind> {
    if rows.len() > MOST_ROWS || rows.iter().any(|row| row.len() > MOST_COLUMNS) {
        return Err(ErrorKind::NotRewritable(phrase!(
            "the answer has more rows or columns than a sheet holds; ask for CSV"
        )));
    }
    let mut xml = format!(r#"<worksheet xmlns="{namespace}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>"#);
    if rows.first().is_some_and(|row| is_heading(row)) {
        xml += r#"<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>"#;
    }
    // A title would widen the first column, which often holds only an item number.
    let columns = widths(rows.iter().filter(|row| row.len() > 1), 0);
    xml.extend((!columns.is_empty()).then(|| format!("<cols>{columns}</cols>")));
    xml += "<sheetData>";
    for (row, cells) in rows.iter().enumerate() {
        let height = height(cells).filter(|_| cells.len() > 1).map(|height| format!(r#" ht="{height}""#));
        xml += &format!(r#"<row r="{}"{}>"#, row + 1, height.unwrap_or_default());
        for (column, new) in cells.iter().enumerate() {
            let style = if cells.len() > 1 { styles.number_of(new)? } else { 0 };
            xml += &cell(row, column, &new.entry, style);
        }
        xml += "</row>";
    }
    Ok(xml + r#"</sheetData><pageSetup orientation="landscape" fitToHeight="0"/></worksheet>"#)
}
