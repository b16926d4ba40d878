//! HTML tables and Excel 2003 XML, which stock systems export under the name `.xls`.

use super::{
    sheet::Workbook,
    tags::{self, Piece, Tag},
};
use crate::partlist::{ErrorKind, cell::CellKind, stored::Contents, text};

const FIRST_TAGS: [&str; 10] =
    ["!doctype", "?xml", "html", "head", "meta", "style", "body", "div", "table", "workbook"];
/// Cells that span rows are followed in so many columns, which keeps the work for a row small.
const SPANNED_COLUMNS: usize = 256;

/// Markdown may begin with a tag and hold an HTML table too, but is known by its own tables.
pub fn holds_tables(text: &str) -> bool {
    let mut pieces = tags::pieces(text).filter(|piece| !matches!(piece, Piece::Text(it) if it.trim().is_empty()));
    text.trim_start().starts_with('<')
        && matches!(pieces.next(), Some(Piece::Tag(tag)) if FIRST_TAGS.contains(&tag.name.as_str()))
        && pieces.any(|piece| matches!(piece, Piece::Tag(tag) if ["td", "th", "cell"].contains(&tag.name.as_str())))
        && !text::has_table_rule(text)
}

pub fn read(text: &str) -> Result<Contents, ErrorKind> {
    let mut sheet = Sheet {
        workbook: Workbook::new(),
        name: "HTML".to_owned(),
        row: 0,
        column: 0,
        is_in_row: false,
        text: String::new(),
        cell: None,
        free_from: Vec::new(),
    };
    let mut open = 0usize;
    for piece in tags::pieces(text) {
        match piece {
            Piece::Text(text) => sheet.text.push_str(&text),
            Piece::Unfinished => return Err(ErrorKind::Truncated("a tag or a comment has no end".into())),
            Piece::Tag(tag) => {
                if ["table", "workbook"].contains(&tag.name.as_str()) {
                    open = (open + usize::from(tag.opens)).saturating_sub(tag.closes.into());
                }
                sheet.follow(&tag)?;
            }
        }
    }
    if open > 0 {
        return Err(ErrorKind::Truncated("a table has no end".into()));
    }
    sheet.end_row()?;
    sheet.workbook.end_sheet(&sheet.name)?;
    Ok(sheet.workbook.contents)
}

/// The sheet being read. All of a web page is one, as it is in a spreadsheet program.
struct Sheet {
    workbook: Workbook,
    name: String,
    row: u32,
    column: u32,
    is_in_row: bool,
    text: String,
    cell: Option<OpenCell>,
    /// For each column, the first row that no cell above reaches into.
    free_from: Vec<u32>,
}

struct OpenCell {
    columns: u32,
    kind: CellKind,
}

impl Sheet {
    fn follow(&mut self, tag: &Tag<'_>) -> Result<(), ErrorKind> {
        let index = || tag.number("index").map(|index| index.saturating_sub(1));
        match tag.name.as_str() {
            "worksheet" if tag.opens => {
                // What precedes a sheet is the workbook's settings.
                self.text.clear();
                self.name = tags::unescaped(tag.attribute("name").unwrap_or_default()).into_owned();
                self.row = 0;
                self.free_from.clear();
            }
            "worksheet" => {
                self.text.clear();
                self.workbook.end_sheet(&self.name)?;
            }
            "table" => self.end_row()?,
            "tr" | "row" => {
                self.end_row()?;
                self.row = index().map_or(self.row, |index| index.max(self.row));
                // An empty row counts too.
                self.is_in_row = tag.opens;
            }
            "td" | "th" | "cell" => {
                self.end_cell()?;
                if tag.opens {
                    self.column = index().map_or(self.column, |index| index.max(self.column));
                    self.start_cell(tag);
                }
            }
            "data" if tag.attribute("type") == Some("Number") => {
                self.cell.iter_mut().for_each(|cell| cell.kind = CellKind::Number);
            }
            "br" | "p" | "div" | "li" | "caption" | "title" | "h1" | "h2" | "h3" | "h4" => match self.cell {
                Some(_) => self.text.push('\n'),
                None => self.end_cell()?,
            },
            _ => {}
        }
        Ok(())
    }

    fn start_cell(&mut self, tag: &Tag<'_>) {
        while self.free_from.get(self.column as usize).is_some_and(|&row| row > self.row) {
            self.column += 1;
        }
        let span = |html, xml| tag.number(html).or_else(|| tag.number(xml)?.checked_add(1)).unwrap_or(1).max(1);
        let (columns, rows) = (span("colspan", "mergeacross"), span("rowspan", "mergedown"));
        if rows > 1 {
            let below = self.row.saturating_add(rows);
            self.workbook.merge(self.column, self.row..=below - 1);
            self.free_from.resize(SPANNED_COLUMNS, 0);
            self.free_from.iter_mut().skip(self.column as usize).take(columns as usize).for_each(|row| *row = below);
        }
        (self.cell, self.is_in_row) = (Some(OpenCell { columns, kind: CellKind::Text }), true);
    }

    fn end_cell(&mut self) -> Result<(), ErrorKind> {
        let text = std::mem::take(&mut self.text);
        // Text outside the cells is read too, in a row of its own unless it strays into one.
        let stray = (!text.trim().is_empty()).then_some(OpenCell { columns: 1, kind: CellKind::Text });
        let Some(cell) = self.cell.take().or(stray) else { return Ok(()) };
        self.workbook.put((self.row, self.column), &text, cell.kind)?;
        match self.is_in_row {
            true => self.column = self.column.saturating_add(cell.columns),
            false => self.row = self.row.saturating_add(1),
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), ErrorKind> {
        self.end_cell()?;
        self.row = self.row.saturating_add(self.is_in_row.into());
        (self.column, self.is_in_row) = (0, false);
        Ok(())
    }
}
