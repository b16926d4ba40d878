//! OpenDocument spreadsheets (ODF 1.2 part 1, chapter 9), packed or as flat XML.

use std::{collections::HashMap, rc::Rc};

use super::{
    condition::{self, Condition, OWN_CELL, Place},
    css,
    sheet::{Area, Content, SheetBuilder, Workbook},
    style::{RichText, Style},
    xml::{Element, Node, Xml},
};
use crate::message::phrase;
use crate::partlist::{archive::Archive, error::ErrorKind, raw_row::Hidden, stored::Contents, strike};

/// A longer chain of parent styles is taken for a circle.
const MOST_PARENTS: usize = 16;

pub fn read(archive: &mut Archive<'_>, workbook: &mut Workbook) -> Result<(), ErrorKind> {
    if archive.text("META-INF/manifest.xml").is_ok_and(|manifest| manifest.contains("encryption-data")) {
        return Err(ErrorKind::Encrypted);
    }
    let mut styles = Styles::default();
    if archive.has("styles.xml") {
        read_part(&archive.text("styles.xml")?, &mut styles, workbook)?;
    }
    read_part(&archive.text("content.xml")?, &mut styles, workbook)
}

pub fn is_flat(text: &str) -> bool {
    let head = &text[..text.floor_char_boundary(1 << 14)];
    head.starts_with('<') && head.contains("<office:document ") && head.contains("opendocument.spreadsheet")
}

pub fn read_flat(text: &str) -> Result<Contents, ErrorKind> {
    let mut workbook = Workbook::new(text.len());
    read_part(text, &mut Styles::default(), &mut workbook)?;
    Ok(workbook.contents)
}

fn read_part(text: &str, styles: &mut Styles, workbook: &mut Workbook) -> Result<(), ErrorKind> {
    let (mut xml, root) = Xml::open(text)?;
    while let Some(element) = xml.element_in(&root)? {
        match element.name() {
            "style" => {
                workbook.settings.spend(1, 200)?;
                styles.read(&mut xml, &element)?;
            }
            "spreadsheet" => {
                // The tables that lie deeper are copies of linked data.
                while let Some(table) = xml.child_of(&element)? {
                    if table.name() == "table" {
                        read_table(&mut xml, &table, styles, workbook)?;
                    }
                }
            }
            "text" | "drawing" | "presentation" if element.depth == 3 => {
                return Err(ErrorKind::Unsupported(phrase!("an OpenDocument file that is not a spreadsheet")));
            }
            _ => {}
        }
    }
    Ok(())
}

/// A style of cells, text or tables. What it leaves open comes from its parent.
#[derive(Default)]
struct NamedStyle {
    parent: String,
    is_struck: Option<bool>,
    is_hidden: Option<bool>,
    indent: Option<u8>,
    /// The styles that it takes on under conditions.
    conditional: Vec<(String, Option<Rc<Condition>>)>,
}

#[derive(Default)]
struct Styles(HashMap<String, NamedStyle>);

impl Styles {
    fn read(&mut self, xml: &mut Xml<'_>, element: &Element<'_>) -> Result<(), ErrorKind> {
        let parent = element.style("parent-style-name").unwrap_or_default();
        let mut style = NamedStyle { parent, ..NamedStyle::default() };
        while let Some(part) = xml.child_of(element)? {
            match part.name() {
                "text-properties" => {
                    let line = part.get("text-line-through-style").or(part.get("text-line-through-type"));
                    style.is_struck = line.map(|line| line != "none");
                    style.is_hidden = part.get("display").map(|display| display == "none");
                }
                "table-properties" => style.is_hidden = part.flag("display").map(|is_shown| !is_shown),
                "paragraph-properties" => style.indent = part.get("margin-left").and_then(|it| css::spaces(&it)),
                "map" if style.conditional.len() < MOST_PARENTS => {
                    style.conditional.push(conditional_style(&part, "condition"));
                }
                _ => {}
            }
        }
        self.0.insert(element.style("name").unwrap_or_default(), style);
        Ok(())
    }

    fn find<T>(&self, name: &str, property: impl Fn(&NamedStyle) -> Option<T>) -> Option<T> {
        std::iter::successors(self.0.get(name), |style| self.0.get(&style.parent)).take(MOST_PARENTS).find_map(property)
    }

    /// A newer condition names its style as the user sees it, with spaces.
    fn strikes(&self, name: &str) -> Option<bool> {
        self.find(&name.replace(' ', "_20_"), |style| style.is_struck)
    }

    fn hides(&self, name: &str) -> bool {
        self.find(name, |style| style.is_hidden) == Some(true)
    }
}

/// The style that a `map` or a `condition` applies, and when.
fn conditional_style(element: &Element<'_>, attribute: &str) -> (String, Option<Rc<Condition>>) {
    let base = element.get("base-cell-address").and_then(|address| condition::place(&address)).unwrap_or_default();
    let written = element.get(attribute).unwrap_or_default();
    let formula = match written.strip_prefix("contains-text(").and_then(|rest| rest.strip_suffix(')')) {
        Some(part) => format!("ISNUMBER(SEARCH({part};{OWN_CELL}))"),
        None if written.starts_with(['<', '>', '=', '!']) => format!("{OWN_CELL}{written}"),
        None => written.trim_start_matches("of:").to_owned(),
    };
    (element.style("apply-style-name").unwrap_or_default(), Condition::parse(&formula, base).map(Rc::new))
}

fn read_table(
    xml: &mut Xml<'_>,
    table: &Element<'_>,
    styles: &Styles,
    workbook: &mut Workbook,
) -> Result<(), ErrorKind> {
    let name = table.get("name").unwrap_or_default();
    let is_named_after_a_file = name.contains("'#");
    let mut sheet = SheetBuilder::new(workbook, &name);
    sheet.is_hidden = table.get("style-name").is_some_and(|style| styles.hides(&style));
    let mut reader = TableReader { sheet, styles, column_styles: Vec::new(), row: 0 };
    // The depth of each open group of rows, and whether it is folded up.
    let mut groups: Vec<(usize, bool)> = Vec::new();
    while let Some(element) = xml.element_in(table)? {
        groups.truncate(groups.partition_point(|&(depth, _)| depth < element.depth));
        let is_folded = groups.last().is_some_and(|&(_, is_folded)| is_folded);
        match element.name() {
            // A copy of another file's sheet that formulas refer to. No program offers to show it.
            "table-source" if is_named_after_a_file && (reader.sheet.is_hidden || name.starts_with('\'')) => {
                return Ok(());
            }
            "scenario" => reader.sheet.is_hidden = true,
            "table-column" => reader.read_columns(&element)?,
            "table-row-group" => groups.push((element.depth, is_folded || element.flag("display") == Some(false))),
            "table-row" => reader.read_rows(xml, &element, groups.len().min(255) as u8, is_folded)?,
            "shapes" => reader.read_shape(xml, &element, (0, 0))?,
            "conditional-format" => reader.read_conditions(xml, &element)?,
            _ => {}
        }
    }
    reader.sheet.finish()
}

struct TableReader<'s, 'w> {
    sheet: SheetBuilder<'w>,
    styles: &'s Styles,
    /// The end of each run of columns, and the style of its cells.
    column_styles: Vec<(u32, String)>,
    row: u32,
}

fn count(element: &Element<'_>, name: &str) -> u32 {
    element.number(name).unwrap_or(1).max(1)
}

impl TableReader<'_, '_> {
    fn read_columns(&mut self, element: &Element<'_>) -> Result<(), ErrorKind> {
        let start = self.column_styles.last().map_or(0, |&(end, _)| end);
        let end = start.saturating_add(count(element, "number-columns-repeated"));
        self.column_styles.push((end, element.style("default-cell-style-name").unwrap_or_default()));
        if element.get("visibility").is_some_and(|visibility| visibility != "visible") {
            self.sheet.hide_columns(start..=end - 1)?;
        }
        self.sheet.workbook.settings.spend(1, 0)
    }

    fn read_rows(
        &mut self,
        xml: &mut Xml<'_>,
        row: &Element<'_>,
        outline: u8,
        is_folded: bool,
    ) -> Result<(), ErrorKind> {
        let (rows, mut column) = (count(row, "number-rows-repeated"), 0u32);
        let hidden = match row.get("visibility").as_deref() {
            Some("filter") => Some(Hidden::Filter),
            _ if is_folded => Some(Hidden::Collapsed),
            Some("collapse") => Some(Hidden::Row),
            _ => None,
        };
        self.sheet.mark_rows(Area::spanning((self.row, 0), rows, 1).rows, hidden, outline)?;
        let of_row = row.style("default-cell-style-name");
        while let Some(cell) = xml.child_of(row)? {
            let columns = count(&cell, "number-columns-repeated");
            let of_column = || self.column_styles.get(self.column_styles.partition_point(|&(end, _)| end <= column));
            let style = cell.style("style-name").or_else(|| of_row.clone());
            let style = style.or_else(|| Some(of_column()?.1.clone())).unwrap_or_default();
            self.read_cells(xml, &cell, Area::spanning((self.row, column), rows, columns), &style)?;
            column = column.saturating_add(columns);
        }
        self.row = self.row.saturating_add(rows);
        Ok(())
    }

    /// Reads a cell that stands for all those of an area.
    fn read_cells(&mut self, xml: &mut Xml<'_>, cell: &Element<'_>, area: Area, style: &str) -> Result<(), ErrorKind> {
        let (styles, is_struck) = (self.styles, self.styles.strikes(style) == Some(true));
        let (mut text, mut has_paragraph) = (String::new(), false);
        while let Some(child) = xml.child_of(cell)? {
            match child.name() {
                "p" | "h" | "list" => {
                    text.extend(std::mem::replace(&mut has_paragraph, true).then_some('\n'));
                    self.read_paragraph(xml, &child, is_struck, &mut text)?;
                }
                "annotation" | "detective" => {}
                _ => self.read_shape(xml, &child, area.start())?,
            }
        }
        let (shown, mut rich) = (strike::unstruck(&text), RichText::default());
        let is_number = ["float", "percentage", "currency"].iter().any(|kind| cell.is("value-type", kind));
        let stored = ["date-value", "string-value"].iter().find_map(|name| cell.get(name));
        let content = match cell.number::<f64>("value").filter(|number| is_number && number.is_finite()) {
            _ if cell.is("value-type", "error") => Content::Error(&shown),
            Some(number) => Content::Formatted(number, &shown),
            None if cell.is("value-type", "boolean") => Content::Truth(cell.flag("boolean-value") == Some(true)),
            // A date that is shown as `1.2` must not pass for a quantity.
            None if cell.is("value-type", "date") || text.is_empty() && stored.is_some() => {
                Content::Text(stored.as_deref().unwrap_or(&shown))
            }
            None if !text.is_empty() => {
                rich.push(&text, Some(false));
                Content::Rich(&rich)
            }
            None if !has_paragraph && cell.get("formula").is_some() && cell.get("value-type").is_none() => {
                Content::Uncalculated
            }
            None => return Ok(()),
        };
        let is_struck = is_struck || strike::has_strokes(&text) && strike::separate(&text).0.is_empty();
        let indent = styles.find(style, |style| style.indent).unwrap_or(0);
        self.sheet.fill(&area, content, &Style { is_struck, indent, is_hidden: styles.hides(style), format: None })?;
        let spans = (count(cell, "number-rows-spanned"), count(cell, "number-columns-spanned"));
        if spans != (1, 1) {
            self.sheet.merge(Area::spanning(area.start(), spans.0, spans.1))?;
        }
        for (applied, condition) in styles.0.get(style).iter().flat_map(|style| &style.conditional) {
            if styles.strikes(applied) == Some(true) {
                self.sheet.strike_if(area.clone(), condition.clone())?;
            }
        }
        Ok(())
    }

    fn read_paragraph(
        &self,
        xml: &mut Xml<'_>,
        paragraph: &Element<'_>,
        is_struck: bool,
        text: &mut String,
    ) -> Result<(), ErrorKind> {
        let strikes = |element: &Element<'_>| self.styles.strikes(&element.get("style-name")?);
        // The depth of each open span, and whether it is struck out.
        let mut spans = vec![(paragraph.depth, strikes(paragraph).unwrap_or(is_struck))];
        while let Some(node) = xml.node_in(paragraph)? {
            let around = if let Node::Element(element) = &node { element.depth - 1 } else { xml.depth() };
            spans.truncate(spans.partition_point(|&(depth, _)| depth <= around));
            let is_struck = spans.last().is_some_and(|&(_, is_struck)| is_struck);
            match node {
                Node::Text(part) => strike::push(text, &part, is_struck),
                Node::Element(element) => match element.name() {
                    "s" => text.extend(std::iter::repeat_n(' ', count(&element, "c").min(20) as usize)),
                    "tab" => text.push(' '),
                    "line-break" | "p" => text.push('\n'),
                    "annotation" | "ruby-text" => xml.skip(&element)?,
                    _ if element.get("style-name").is_some_and(|it| self.styles.hides(&it)) => xml.skip(&element)?,
                    _ => spans.push((element.depth, strikes(&element).unwrap_or(is_struck))),
                },
            }
        }
        Ok(())
    }

    /// Reads a text box, a picture or a group of them. It is anchored to a cell and no part of it.
    fn read_shape(&mut self, xml: &mut Xml<'_>, shape: &Element<'_>, place: Place) -> Result<(), ErrorKind> {
        let size = |it: &Element<'_>| css::millimetres(&it.get("width")?).zip(css::millimetres(&it.get("height")?));
        let (mut text, mut size_mm) = (String::new(), size(shape));
        while let Some(element) = xml.element_in(shape)? {
            match element.name() {
                "frame" => size_mm = size(&element),
                "p" | "h" => {
                    self.read_paragraph(xml, &element, false, &mut text)?;
                    text.push('\n');
                }
                // The picture that follows an object, such as a chart, is its preview.
                "object" | "object-ole" => {
                    size_mm = None;
                    if element.name() == "object-ole" {
                        self.sheet.add_object(place);
                    }
                    xml.skip(&element)?;
                }
                "image" => size_mm.into_iter().for_each(|(width, height)| self.sheet.add_picture(place, width, height)),
                _ => {}
            }
        }
        self.sheet.add_text_box(place, &text)
    }

    fn read_conditions(&mut self, xml: &mut Xml<'_>, format: &Element<'_>) -> Result<(), ErrorKind> {
        let addresses = format.get("target-range-address").unwrap_or_default();
        // A space parts two ranges, unless it is in the quoted name of a sheet.
        let addresses: String = addresses.split('\'').step_by(2).collect();
        while let Some(rule) = xml.child_of(format)? {
            let (applied, condition) = conditional_style(&rule, "value");
            if self.styles.strikes(&applied) == Some(true) {
                let mut areas = addresses.split(' ').filter_map(Area::parse);
                areas.try_for_each(|area| self.sheet.strike_if(area, condition.clone()))?;
            }
        }
        Ok(())
    }
}
