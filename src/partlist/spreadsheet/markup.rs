//! HTML tables and Excel 2003 XML, which stock systems export under the name `.xls`.
//!
//! One reader takes both, because exports mix them, and Excel's XML sets the text of a cell with HTML's tags.

use std::collections::HashMap;

use super::{
    css::{self, Identity, Look, StyleSheet},
    number_format::NumberFormat,
    sheet::{Area, Content, SheetBuilder, Workbook},
    style::{SPACES_PER_INDENT, Style},
};
use crate::message::message;
use crate::partlist::{
    entities,
    error::ErrorKind,
    raw_row::Hidden,
    stored::Contents,
    strike,
    tags::{self, Piece, Tag},
    text,
};

const FIRST_TAGS: [&str; 10] =
    ["!doctype", "?xml", "html", "head", "meta", "style", "body", "div", "table", "workbook"];
/// HTML never closes these.
const EMPTY_TAGS: [&str; 9] = ["br", "col", "hr", "img", "input", "link", "meta", "wbr", "!doctype"];
/// Cells that span rows are followed in so many columns, which keeps the work for a row small.
const SPANNED_COLUMNS: usize = 256;
/// Elements that lie deeper are taken for ones that were never closed.
const DEEPEST_ELEMENT: usize = 100;

/// Markdown may begin with a tag and hold an HTML table too, but is known by its own tables.
pub fn holds_tables(text: &str) -> bool {
    let is_blank =
        |piece: &Piece<'_>| matches!(piece, Piece::Comment) || matches!(piece, Piece::Text(it) if it.trim().is_empty());
    let mut pieces = tags::of_page(text).filter(|piece| !is_blank(piece));
    text.trim_start().starts_with('<')
        && matches!(pieces.next(), Some(Piece::Tag(tag)) if FIRST_TAGS.contains(&tag.name.as_str()))
        && pieces.any(|piece| matches!(piece, Piece::Tag(tag) if ["td", "th", "cell"].contains(&tag.name.as_str())))
        && !text::has_table_rule(text)
}

pub fn read(text: &str) -> Result<Contents, ErrorKind> {
    let (mut workbook, mut styles) = (Workbook::new(text.len()), Styles::default());
    let mut reader = SheetReader::new(SheetBuilder::new(&mut workbook, "HTML"));
    let mut open_tables = 0usize;
    for piece in tags::of_page(text) {
        let tag = match piece {
            Piece::Tag(tag) => tag,
            Piece::Unfinished => return Err(ErrorKind::Truncated(message!("a tag or a comment has no end"))),
            Piece::Comment => continue,
            Piece::Text(text) | Piece::Verbatim(text) => {
                reader.add_text(&if matches!(piece, Piece::Text(_)) { entities::decoded(text) } else { text.into() });
                continue;
            }
        };
        reader.sheet.workbook.steps.spend(1 + styles.sheet.len() as u64, 0)?;
        match tag.name.as_str() {
            "table" | "workbook" => {
                open_tables = (open_tables + usize::from(tag.opens)).saturating_sub(tag.closes.into());
                reader.is_excel |= tag.name == "workbook";
            }
            "worksheet" if tag.opens => {
                reader.sheet.finish()?;
                let name = entities::decoded(tag.attribute("name").unwrap_or_default());
                reader = SheetReader { is_excel: true, ..SheetReader::new(SheetBuilder::new(&mut workbook, &name)) };
                reader.sheet.summary_below = true;
            }
            "style" if tag.opens => {
                reader.sheet.workbook.settings.spend(1, tag.code.len())?;
                reader.sheet.workbook.steps.spend(100 * styles.sheet.len() as u64, 0)?;
                styles.add(&tag);
            }
            _ => {}
        }
        reader.follow(&tag, &styles)?;
    }
    if open_tables > 0 {
        return Err(ErrorKind::Truncated(message!("a table has no end")));
    }
    reader.end_row()?;
    reader.sheet.finish()?;
    Ok(workbook.contents)
}

#[derive(Default)]
struct Styles {
    sheet: StyleSheet,
    /// Those of Excel's XML, by their ids.
    named: HashMap<String, Style>,
}

impl Styles {
    fn add(&mut self, tag: &Tag<'_>) {
        let Some(id) = tag.attribute("id").filter(|_| !tag.code.contains('{')) else { return self.sheet.add(tag.code) };
        let mut style = tag.attribute("parent").and_then(|parent| self.named.get(parent)).cloned().unwrap_or_default();
        for piece in tags::of_xml(tag.code) {
            let Piece::Tag(setting) = piece else { continue };
            style.is_struck = setting.number("strikethrough").map_or(style.is_struck, |flag| flag == 1);
            if let Some(levels) = setting.number("indent") {
                style.indent = (levels.min(255) as u8).saturating_mul(SPACES_PER_INDENT);
            }
            if let Some(code) = setting.attribute("format") {
                let code = match code {
                    "Percent" => "0%".into(),
                    "Currency" | "Euro Currency" => "¤0".into(),
                    "General Number" | "Fixed" | "Standard" | "Scientific" => "0".into(),
                    code => entities::decoded(code),
                };
                style.format = Some(NumberFormat::parse(&code).into());
            }
        }
        self.named.insert(id.to_owned(), style);
    }

    fn of(&self, tag: &Tag<'_>) -> Option<&Style> {
        self.named.get(tag.attribute("styleid")?)
    }
}

/// The sheet being read. All of a web page is one, as it is in a spreadsheet program.
struct SheetReader<'a, 'w> {
    sheet: SheetBuilder<'w>,
    is_excel: bool,
    /// The elements that are open, outermost first.
    open: Vec<OpenElement<'a>>,
    row: u32,
    column: u32,
    /// The style of the row that is open, where it has one.
    in_row: Option<Option<Style>>,
    /// The end of each run of the table's columns, and its style.
    columns: Vec<(u32, Style)>,
    text: String,
    cell: Option<OpenCell>,
    /// For each column, the first row that no cell above reaches into.
    free_from: Vec<u32>,
}

/// Whatever is inside a struck or hidden element is struck or hidden too.
struct OpenElement<'a> {
    identity: Identity<'a>,
    is_struck: bool,
    is_hidden: bool,
}

struct OpenCell {
    columns: u32,
    style: Style,
    /// The `Type` of Excel's XML.
    kind: String,
    /// Whether the cell is in something hidden, so that its text is kept and marked.
    is_out_of_sight: bool,
}

impl<'a, 'w> SheetReader<'a, 'w> {
    fn new(sheet: SheetBuilder<'w>) -> Self {
        let (open, columns, text, free_from) = Default::default();
        Self { sheet, is_excel: false, open, row: 0, column: 0, in_row: None, columns, text, cell: None, free_from }
    }

    fn is_struck(&self) -> bool {
        self.open.last().is_some_and(|element| element.is_struck)
    }

    fn is_hidden(&self) -> bool {
        self.open.last().is_some_and(|element| element.is_hidden)
    }

    fn add_text(&mut self, text: &str) {
        let is_struck = self.is_struck();
        match &self.cell {
            // What stands between the cells of Excel's XML is its settings.
            None if self.is_excel => {
                let setting = self.open.last().map_or("", |element| &element.identity.name);
                self.sheet.is_hidden |= setting == "visible" && text.contains("Hidden");
            }
            Some(_) if self.is_excel => strike::push(&mut self.text, text, is_struck),
            cell if self.is_hidden() && !cell.as_ref().is_some_and(|cell| cell.is_out_of_sight) => {}
            // A browser shows any run of white space as one space.
            _ => {
                for (index, word) in text.split([' ', '\t', '\r', '\n']).enumerate() {
                    let follows_a_word = !self.text.is_empty() && !self.text.ends_with([' ', '\n']);
                    self.text.extend((index > 0 && follows_a_word).then_some(' '));
                    strike::push(&mut self.text, word, is_struck);
                }
            }
        }
    }

    /// Closes the innermost element with one of these names, unless that means leaving a table.
    fn close(&mut self, names: &[&str]) {
        let stops = |it: &OpenElement<'_>| names.contains(&it.identity.name.as_str()) || it.identity.name == "table";
        let innermost = self.open.iter().rposition(stops);
        if let Some(at) = innermost.filter(|&at| names.contains(&self.open[at].identity.name.as_str())) {
            self.open.truncate(at);
        }
    }

    /// Keeps track of the open elements, and gives the look of this one.
    fn nest(&mut self, tag: &Tag<'a>, styles: &Styles) -> Look {
        let name = tag.name.as_str();
        match name {
            _ if !tag.opens => {
                self.close(&[name]);
                return Look::default();
            }
            "td" | "th" => self.close(&["td", "th"]),
            "tr" | "p" | "li" | "tbody" => self.close(&[name]),
            _ => {}
        }
        let identity = Identity::of(tag);
        let by_tag = Look {
            is_struck: ["s", "del", "strike"].contains(&name).then_some(true),
            is_hidden: tag.attribute("hidden").map(|flag| flag != "0"),
            ..Look::default()
        };
        let by_rules = styles.sheet.look(&identity, self.open.iter().rev().map(|element| &element.identity));
        let mut look = Look::parse(tag.attribute("style").unwrap_or_default()).over(by_rules).over(by_tag);
        look.is_struck = Some(self.is_struck() || look.is_struck == Some(true));
        look.is_hidden = Some(self.is_hidden() || look.is_hidden == Some(true));
        if !tag.closes && !EMPTY_TAGS.contains(&name) && self.open.len() < DEEPEST_ELEMENT {
            let (is_struck, is_hidden) = (look.is_struck == Some(true), look.is_hidden == Some(true));
            self.open.push(OpenElement { identity, is_struck, is_hidden });
        }
        look
    }

    fn follow(&mut self, tag: &Tag<'a>, styles: &Styles) -> Result<(), ErrorKind> {
        let look = self.nest(tag, styles);
        let index = || tag.number("index").map(|index| index.saturating_sub(1));
        match tag.name.as_str() {
            "table" => {
                self.end_row()?;
                self.columns.clear();
            }
            "col" | "column" if tag.opens => {
                let start = self.columns.last().map_or(0, |&(end, _)| end);
                let first = index().unwrap_or(start).max(start);
                let count = tag.number("span").map_or(1, |span| span.saturating_add(self.is_excel.into()));
                let style =
                    Style { is_hidden: look.is_hidden == Some(true), ..styles.of(tag).cloned().unwrap_or_default() };
                self.sheet.workbook.settings.spend(2, 0)?;
                self.columns.extend([(first, Style::default()), (first.saturating_add(count), style)]);
            }
            "tr" | "row" => {
                self.end_row()?;
                if tag.opens {
                    self.row = index().map_or(self.row, |index| index.max(self.row));
                    // An empty row counts too.
                    self.in_row = Some(styles.of(tag).cloned());
                    let hidden = (look.is_hidden == Some(true)).then_some(Hidden::Row);
                    self.sheet.mark_rows(self.row..=self.row, hidden, look.outline.unwrap_or(0))?;
                }
            }
            "td" | "th" | "cell" => {
                self.end_cell()?;
                if tag.opens {
                    self.column = index().map_or(self.column, |index| index.max(self.column));
                    self.start_cell(tag, look, styles)?;
                }
            }
            "data" if tag.opens => {
                self.cell.iter_mut().for_each(|cell| cell.kind = tag.attribute("type").unwrap_or_default().into());
            }
            "input"
                if look.is_hidden != Some(true) && matches!(tag.attribute("type"), None | Some("text" | "number")) =>
            {
                self.add_text(&entities::decoded(tag.attribute("value").unwrap_or_default()));
            }
            "img" if look.is_hidden != Some(true) => {
                let length = |name| css::millimetres(tag.attribute(name)?);
                let size = length("width").map(|width| (width, length("height").unwrap_or(width)));
                size.into_iter()
                    .for_each(|(width, height)| self.sheet.add_picture((self.row, self.column), width, height));
            }
            // The mark of a footnote is no further digit of the figure before it.
            "sup" if tag.opens && self.text.ends_with(|last: char| last.is_ascii_digit()) => self.text.push('^'),
            "filteron" => self.sheet.is_filtered = true,
            "format" if self.is_excel && look.is_struck == Some(true) => {
                self.sheet.strike_if(Area::WHOLE_SHEET, None)?
            }
            "br" | "p" | "div" | "li" | "caption" | "title" | "h1" | "h2" | "h3" | "h4" => match self.cell {
                Some(_) => self.text.push('\n'),
                None => self.end_cell()?,
            },
            _ => {}
        }
        if let (Some(cell), Some(indent), true) = (&mut self.cell, look.indent, self.text.trim().is_empty()) {
            cell.style.indent = cell.style.indent.saturating_add(indent);
        }
        Ok(())
    }

    fn start_cell(&mut self, tag: &Tag<'_>, look: Look, styles: &Styles) -> Result<(), ErrorKind> {
        while self.free_from.get(self.column as usize).is_some_and(|&row| row > self.row) {
            self.column += 1;
        }
        let span = |html, xml| tag.number(html).or_else(|| tag.number(xml)?.checked_add(1)).unwrap_or(1).max(1);
        let (columns, rows) = (span("colspan", "mergeacross"), span("rowspan", "mergedown"));
        if rows > 1 {
            let below = self.row.saturating_add(rows);
            self.sheet.merge(Area::spanning((self.row, self.column), rows, 1))?;
            self.free_from.resize(SPANNED_COLUMNS, 0);
            self.free_from.iter_mut().skip(self.column as usize).take(columns as usize).for_each(|row| *row = below);
        }
        let of_column = self.columns.get(self.columns.partition_point(|&(end, _)| end <= self.column)).map(|it| &it.1);
        let of_row = self.in_row.get_or_insert(None).as_ref();
        let mut style = styles.of(tag).or(of_row).or(of_column).cloned().unwrap_or_default();
        let is_out_of_sight = look.is_hidden == Some(true);
        let is_row_hidden = self.open.iter().rev().nth(1).is_some_and(|row| row.is_hidden);
        style.is_hidden = is_out_of_sight && !is_row_hidden || of_column.is_some_and(|column| column.is_hidden);
        self.cell = Some(OpenCell { columns, style, kind: String::new(), is_out_of_sight });
        Ok(())
    }

    fn end_cell(&mut self) -> Result<(), ErrorKind> {
        let text = std::mem::take(&mut self.text);
        // Text outside the cells is read too, in a row of its own unless it strays into one.
        let stray = || OpenCell { columns: 1, style: Style::default(), kind: String::new(), is_out_of_sight: false };
        let Some(cell) = self.cell.take().or((!text.trim().is_empty()).then(stray)) else { return Ok(()) };
        let content = match (cell.kind.as_str(), text.trim().parse::<f64>()) {
            ("Number", Ok(number)) if number.is_finite() => Content::Number(number),
            ("Error", _) => Content::Error(&text),
            _ => Content::Text(&text),
        };
        self.sheet.put((self.row, self.column), content, &cell.style)?;
        match self.in_row {
            Some(_) => self.column = self.column.saturating_add(cell.columns),
            None => self.row = self.row.saturating_add(1),
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), ErrorKind> {
        self.end_cell()?;
        self.row = self.row.saturating_add(self.in_row.take().is_some().into());
        self.column = 0;
        Ok(())
    }
}
