//! XLSX and XLSM workbooks (ECMA-376 part 1, chapter 18).

use std::{borrow::Cow, ops::RangeInclusive, rc::Rc};

use super::{
    condition::{self, Condition, OWN_CELL, Place},
    package::Package,
    sheet::{Area, Content, SheetBuilder, Workbook},
    style::{RichText, Styles},
    xml::{Element, Xml},
};
use crate::message::phrase;
use crate::partlist::{error::ErrorKind, raw_row::Hidden};

/// What the sheets refer to.
#[derive(Default)]
struct Shared {
    styles: Styles,
    strings: Vec<RichText>,
    /// A generator that cannot calculate stores 0 for each formula, and asks for a calculation on opening.
    awaits_calculation: bool,
}

pub fn read(mut package: Package<'_>, workbook: &mut Workbook) -> Result<(), ErrorKind> {
    let (mut shared, mut sheets) = (Shared::default(), Vec::new());
    let text = package.archive.text(&package.main)?;
    let (mut xml, root) = Xml::open(&text)?;
    while let Some(element) = xml.element_in(&root)? {
        match element.name() {
            "workbookPr" => workbook.counts_from_1904 |= element.flag("date1904") == Some(true),
            "calcPr" => shared.awaits_calculation = element.flag("fullCalcOnLoad") == Some(true),
            "sheet" => {
                workbook.settings.spend(1, 0)?;
                sheets.push(element);
            }
            _ => {}
        }
    }
    if let Some(part) = package.part("styles").filter(|part| package.archive.has(part)) {
        shared.styles = read_styles(&package.archive.text(&part)?, workbook)?;
    }
    if let Some(part) = package.part("sharedStrings").filter(|part| package.archive.has(part)) {
        shared.strings = read_strings(&package.archive.text(&part)?, workbook)?;
    }
    for entry in sheets {
        let Some(part) = package.worksheet(&entry.get("id").unwrap_or_default())? else { continue };
        let mut sheet = SheetBuilder::new(workbook, &unescaped(entry.get("name").unwrap_or_default()));
        sheet.is_hidden = entry.get("state").is_some_and(|state| state != "visible");
        sheet.summary_below = true;
        let mut reader = SheetReader { shared: &shared, sheet, column_styles: Vec::new(), next: (0, 0) };
        reader.read(&package.archive.text(&part)?)?;
        package.add_drawings(&part, &mut reader.sheet)?;
        reader.sheet.finish()?;
    }
    Ok(())
}

/// Whether a font, or a format or run that holds one, strikes text out.
fn strikes(xml: &mut Xml<'_>, font: &Element<'_>) -> Result<bool, ErrorKind> {
    let mut is_struck = false;
    while let Some(setting) = xml.element_in(font)? {
        is_struck |= setting.name() == "strike" && setting.flag("val") != Some(false);
    }
    Ok(is_struck)
}

fn read_styles(text: &str, workbook: &mut Workbook) -> Result<Styles, ErrorKind> {
    let (mut styles, (mut xml, root)) = (Styles::default(), Xml::open(text)?);
    while let Some(table) = xml.child_of(&root)? {
        while let Some(entry) = xml.child_of(&table)? {
            workbook.settings.spend(1, 0)?;
            match table.name() {
                "fonts" => styles.fonts.push(strikes(&mut xml, &entry)?),
                "dxfs" => styles.conditional.push(strikes(&mut xml, &entry)?),
                "numFmts" => {
                    let code = entry.get("formatCode").unwrap_or_default();
                    workbook.settings.spend(1, 500)?;
                    styles.add_format(entry.number("numFmtId").unwrap_or(u32::MAX), &code);
                }
                "cellXfs" => {
                    let mut indent = None;
                    while let Some(setting) = xml.child_of(&entry)? {
                        indent = indent.or(setting.number("indent"));
                    }
                    let (font, format) = (entry.number("fontId"), entry.number("numFmtId"));
                    styles.add_cell_style(font.unwrap_or(0), format.unwrap_or(0), indent.unwrap_or(0));
                }
                _ => {}
            }
        }
    }
    Ok(styles)
}

fn read_strings(text: &str, workbook: &mut Workbook) -> Result<Vec<RichText>, ErrorKind> {
    let (mut strings, (mut xml, root)) = (Vec::new(), Xml::open(text)?);
    while let Some(item) = xml.child_of(&root)? {
        let string = read_string(&mut xml, &item)?;
        workbook.settings.spend(1, string.len())?;
        strings.push(string);
    }
    Ok(strings)
}

fn read_string(xml: &mut Xml<'_>, item: &Element<'_>) -> Result<RichText, ErrorKind> {
    let (mut string, mut is_struck) = (RichText::default(), None);
    while let Some(element) = xml.element_in(item)? {
        match element.name() {
            "r" => is_struck = None,
            "rPr" => is_struck = Some(strikes(xml, &element)?),
            "t" => string.push(&unescaped(xml.text_of(&element)?), is_struck),
            // This tells how Japanese text is pronounced.
            "rPh" => xml.skip(&element)?,
            _ => {}
        }
    }
    Ok(string)
}

/// Excel writes a control character as `_x000D_`.
pub fn unescaped(text: Cow<'_, str>) -> Cow<'_, str> {
    if !text.contains("_x") {
        return text;
    }
    let (mut plain, mut rest) = (String::new(), &*text);
    while let Some((before, after)) = rest.split_once("_x") {
        let escape = || {
            let (digits, after) = after.split_at_checked(4)?;
            Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?.to_string(), after.strip_prefix('_')?))
        };
        let (meant, after) = escape().unwrap_or(("_x".into(), after));
        plain.extend([before, &meant]);
        rest = after;
    }
    (plain + rest).into()
}

struct SheetReader<'s, 'w> {
    shared: &'s Shared,
    sheet: SheetBuilder<'w>,
    column_styles: Vec<(RangeInclusive<u32>, usize)>,
    /// The place of a cell that does not state its own.
    next: Place,
}

impl SheetReader<'_, '_> {
    fn read(&mut self, text: &str) -> Result<(), ErrorKind> {
        let (mut xml, root) = Xml::open(text)?;
        while let Some(element) = xml.element_in(&root)? {
            match element.name() {
                "sheetPr" => self.sheet.is_filtered |= element.flag("filterMode") == Some(true),
                "outlinePr" => self.sheet.summary_below = element.flag("summaryBelow") != Some(false),
                "filterColumn" => self.sheet.is_filtered |= xml.child_of(&element)?.is_some(),
                "col" if element.depth == 3 => self.read_columns(&element)?,
                "row" if element.depth == 3 => self.read_row(&mut xml, &element)?,
                "mergeCell" => {
                    element.get("ref").and_then(|it| Area::parse(&it)).map(|it| self.sheet.merge(it)).transpose()?;
                }
                "conditionalFormatting" => self.read_conditions(&mut xml, &element)?,
                // These hold filters that are not in force.
                "customSheetViews" => xml.skip(&element)?,
                _ => {}
            }
        }
        Ok(())
    }

    fn read_columns(&mut self, element: &Element<'_>) -> Result<(), ErrorKind> {
        let index = |name| element.number::<u32>(name).unwrap_or(1).saturating_sub(1);
        let columns = index("min")..=index("max");
        if let Some(style) = element.number("style") {
            self.sheet.workbook.settings.spend(1, 0)?;
            self.column_styles.push((columns.clone(), style));
        }
        let is_hidden = element.flag("hidden") == Some(true) || element.number("width") == Some(0.0);
        if is_hidden { self.sheet.hide_columns(columns) } else { Ok(()) }
    }

    fn read_row(&mut self, xml: &mut Xml<'_>, row: &Element<'_>) -> Result<(), ErrorKind> {
        self.next = (row.number::<u32>("r").map_or(self.next.0, |number| number.saturating_sub(1)), 0);
        let style = row.number("s").filter(|_| row.flag("customFormat") == Some(true));
        while let Some(cell) = xml.child_of(row)? {
            if cell.name() == "c" {
                self.read_cell(xml, &cell, style)?;
            }
        }
        let is_hidden = row.flag("hidden") == Some(true) || row.number("ht") == Some(0.0);
        let number = self.next.0;
        self.next.0 = number.saturating_add(1);
        self.sheet.mark_rows(number..=number, is_hidden.then_some(Hidden::Row), row.number("outlineLevel").unwrap_or(0))
    }

    fn read_cell(&mut self, xml: &mut Xml<'_>, cell: &Element<'_>, row_style: Option<usize>) -> Result<(), ErrorKind> {
        let place = cell.get("r").and_then(|address| condition::place(&address)).unwrap_or(self.next);
        self.next = (place.0, place.1.saturating_add(1));
        let (mut value, mut inline, mut has_formula) = (None, None, false);
        while let Some(child) = xml.child_of(cell)? {
            match child.name() {
                "v" => value = Some(xml.text_of(&child)?),
                "is" => inline = Some(read_string(xml, &child)?),
                "f" => has_formula = true,
                _ => {}
            }
        }
        let (kind, has_value) = (cell.get("t").unwrap_or_default(), value.is_some());
        let text = unescaped(value.unwrap_or_default());
        let number = text.trim().parse::<f64>().ok().filter(|number| number.is_finite());
        let content = match (&*kind, &inline, number) {
            (_, Some(string), _) => Content::Rich(string),
            ("str", ..) if has_value => Content::Text(&text),
            _ if text.is_empty() && has_formula => Content::Uncalculated,
            _ if text.is_empty() => return Ok(()),
            ("s", ..) => {
                let string = text.trim().parse().ok().and_then(|index: usize| self.shared.strings.get(index));
                Content::Rich(string.ok_or_else(|| ErrorKind::damaged(phrase!("the text of a cell is missing")))?)
            }
            ("b", ..) => Content::Truth(matches!(&*text, "1" | "true")),
            ("e", ..) => Content::Error(&text),
            ("" | "n", _, Some(0.0)) if has_formula && self.shared.awaits_calculation => Content::Uncalculated,
            ("" | "n", _, Some(number)) => Content::Number(number),
            _ => Content::Text(&text),
        };
        let of_column = || {
            let (columns, style) =
                self.column_styles.get(self.column_styles.partition_point(|it| *it.0.end() < place.1))?;
            columns.contains(&place.1).then_some(*style)
        };
        let style = cell.number("s").or(row_style).or_else(of_column).unwrap_or(0);
        self.sheet.put(place, content, self.shared.styles.of_cell(style))
    }

    /// Notes the rules that strike text out. The newer form of a rule holds its own format, and its cells come last.
    fn read_conditions(&mut self, xml: &mut Xml<'_>, formatting: &Element<'_>) -> Result<(), ErrorKind> {
        let (mut addresses, mut formulas) = (formatting.get("sqref").unwrap_or_default().into_owned(), Vec::new());
        while let Some(rule) = xml.child_of(formatting)? {
            if rule.name() == "sqref" {
                addresses = xml.text_of(&rule)?.into_owned();
                continue;
            }
            let format = rule.number("dxfId").and_then(|index: usize| self.shared.styles.conditional.get(index));
            let (mut is_struck, mut operands) = (format == Some(&true), Vec::new());
            while let Some(part) = xml.child_of(&rule)? {
                match part.name() {
                    "formula" | "f" => operands.push(xml.text_of(&part)?),
                    _ => is_struck |= strikes(xml, &part)?,
                }
            }
            formulas.extend(is_struck.then(|| formula_of(&rule, &operands)));
        }
        let areas: Vec<Area> = addresses.split(' ').map(|it| Area::parse(it).unwrap_or(Area::WHOLE_SHEET)).collect();
        let base = areas.iter().map(Area::start).fold((u32::MAX, u32::MAX), |a, b| (a.0.min(b.0), a.1.min(b.1)));
        let is_placed = addresses.split(' ').all(|address| Area::parse(address).is_some());
        for formula in formulas {
            let condition = formula.filter(|_| is_placed).and_then(|it| Condition::parse(&it, base)).map(Rc::new);
            areas.iter().try_for_each(|area| self.sheet.strike_if(area.clone(), condition.clone()))?;
        }
        Ok(())
    }
}

/// A rule as one formula. Most kinds of rule carry theirs, and one on the cell's value gives only the other side.
fn formula_of(rule: &Element<'_>, operands: &[Cow<'_, str>]) -> Option<String> {
    let first = operands.first()?;
    if !rule.is("type", "cellIs") {
        return Some(first.to_string());
    }
    let operator = match &*rule.get("operator")? {
        "equal" => "=",
        "notEqual" => "<>",
        "lessThan" => "<",
        "lessThanOrEqual" => "<=",
        "greaterThan" => ">",
        "greaterThanOrEqual" => ">=",
        "between" => return Some(format!("AND({OWN_CELL}>={first},{OWN_CELL}<={})", operands.get(1)?)),
        _ => return None,
    };
    Some(format!("{OWN_CELL}{operator}{first}"))
}
