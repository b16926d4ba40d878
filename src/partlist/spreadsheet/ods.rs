//! OpenDocument spreadsheets. calamine gives neither their merged ranges nor their cells one by one.

use quick_xml::{
    Reader, XmlVersion,
    escape::unescape,
    events::{BytesStart, Event},
};

use super::sheet::Workbook;
use crate::partlist::{ErrorKind, cell::CellKind, stored::Contents, text};

/// A cell as the file has it, standing for `columns` equal ones.
struct Run {
    text: String,
    kind: CellKind,
    columns: u32,
    rows_spanned: u32,
}

pub fn read(content: &str) -> Result<Contents, ErrorKind> {
    let mut xml = Reader::from_str(content);
    xml.config_mut().expand_empty_elements = true;
    let mut workbook = Workbook::new();
    let (mut name, mut row, mut is_spreadsheet) = (String::new(), 0u32, false);
    loop {
        match next(&mut xml)? {
            Event::Start(tag) => match tag.local_name().as_ref() {
                "spreadsheet" => is_spreadsheet = true,
                "table" => (name, row) = (attribute(&tag, "name").unwrap_or_default(), 0),
                "table-row" => {
                    let end = row.saturating_add(count(&tag, "number-rows-repeated"));
                    read_row(&mut xml, row..end, &mut workbook)?;
                    row = end;
                }
                _ => {}
            },
            Event::End(tag) => match tag.local_name().as_ref() {
                "table" => workbook.end_sheet(&name)?,
                "body" if is_spreadsheet => return Ok(workbook.contents),
                "body" => return Err(ErrorKind::Unsupported("an OpenDocument file that is not a spreadsheet")),
                _ => {}
            },
            _ => {}
        }
    }
}

fn next<'a>(xml: &mut Reader<&'a [u8]>) -> Result<Event<'a>, ErrorKind> {
    match xml.read_event().map_err(ErrorKind::damaged)? {
        Event::Eof => Err(ErrorKind::Truncated("its sheets end early".into())),
        event => Ok(event),
    }
}

fn read_row(xml: &mut Reader<&[u8]>, rows: std::ops::Range<u32>, workbook: &mut Workbook) -> Result<(), ErrorKind> {
    let mut column = 0u32;
    loop {
        let run = match next(xml)? {
            Event::Start(tag) => read_cell(xml, &tag)?,
            Event::End(_) => return Ok(()),
            _ => continue,
        };
        let columns = column..column.saturating_add(run.columns);
        column = columns.end;
        // Sheets end in a million repeats of an empty row.
        if text::trim(&run.text).1.is_empty() || columns.is_empty() {
            continue;
        }
        for place in rows.clone().flat_map(|row| columns.clone().map(move |column| (row, column))) {
            workbook.put(place, &run.text, run.kind)?;
            if run.rows_spanned > 1 {
                workbook.merge(place.1, place.0..=place.0.saturating_add(run.rows_spanned - 1));
            }
        }
    }
}

fn read_cell(xml: &mut Reader<&[u8]>, cell: &BytesStart<'_>) -> Result<Run, ErrorKind> {
    let (mut text, mut depth) = (String::new(), 0);
    loop {
        match next(xml)? {
            Event::Start(tag) if tag.local_name().as_ref() == "annotation" => {
                xml.read_to_end(tag.name()).map_err(ErrorKind::damaged)?;
            }
            Event::Start(tag) => {
                depth += 1;
                match tag.local_name().as_ref() {
                    "p" | "line-break" => text.push('\n'),
                    "s" | "tab" => text.push(' '),
                    _ => {}
                }
            }
            Event::Text(part) if depth > 0 => text.push_str(&part),
            Event::CData(part) => text.push_str(&part),
            Event::GeneralRef(name) => text.push_str(&unescape(&format!("&{};", &*name)).map_err(ErrorKind::damaged)?),
            Event::End(_) if depth == 0 => break,
            Event::End(_) => depth -= 1,
            _ => {}
        }
    }
    let number = attribute(cell, "value").filter(|_| attribute(cell, "value-type").as_deref() == Some("float"));
    let (text, kind) = match number {
        Some(number) => (number, CellKind::Number),
        None if text.is_empty() => (attribute(cell, "string-value").unwrap_or_default(), CellKind::Text),
        None => (text, CellKind::Text),
    };
    Ok(Run {
        text,
        kind,
        columns: count(cell, "number-columns-repeated"),
        rows_spanned: count(cell, "number-rows-spanned"),
    })
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let found = tag.attributes().with_checks(false).flatten().find(|it| it.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Explicit1_0).ok()?.into_owned())
}

fn count(tag: &BytesStart<'_>, name: &str) -> u32 {
    attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1).max(1)
}
