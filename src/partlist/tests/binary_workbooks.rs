//! XLS and XLSB, written here record by record.

use std::io::{Cursor, Write};

use super::{assert_refused, marked, read, spreadsheets::archive};

/// What both workbooks show.
const ROWS: [&str; 3] =
    ["~PN-1~ | 2 (was 3)", "Row: level 1: >3 600 [600 mm] | #N/A (error)", "level 1: 1.5 | 型号 (hidden)"];

fn words(numbers: &[u16]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

fn wide(text: &str) -> Vec<u8> {
    words(&text.encode_utf16().collect::<Vec<_>>())
}

/// The records of an XLS workbook with one sheet.
pub fn xls_records() -> Vec<u8> {
    let record = |kind: u16, parts: &[&[u8]]| [words(&[kind, parts.concat().len() as u16]), parts.concat()].concat();
    let settings = |sheet_start: u16| {
        [
            record(0x809, &[&words(&[0x600, 5])]),
            record(0x31, &[&words(&[200, 0])]).repeat(4),
            record(0x31, &[&words(&[200, 8])]),
            record(0x41E, &[&words(&[164, 6]), b"\x000\" mm\""]),
            record(0xE0, &[&words(&[0, 0, 0, 0, 0])]),
            record(0xE0, &[&words(&[5, 0, 0, 0, 0])]),
            record(0xE0, &[&words(&[0, 164, 0, 0, 1])]),
            record(0x85, &[&words(&[sheet_start, 0]), b"\0\0\x01\0A"]),
            // The first string goes on in the next record, in wide characters.
            record(0xFC, &[&words(&[2, 0, 2, 0, 4]), b"\0PN"]),
            record(0x3C, &[b"\x01", &wide("-1"), &words(&[2]), b"\x08", &words(&[2]), b"32", &words(&[0, 5, 1, 0])]),
            record(0x0A, &[]),
        ]
        .concat()
    };
    [
        settings(settings(0).len() as u16),
        record(0x809, &[&words(&[0x600, 0x10])]),
        record(0x7D, &[&words(&[2, 2, 900, 0, 1, 0])]),
        record(0x208, &[&words(&[1, 0, 0, 0, 0, 0, 0x21, 0])]),
        record(0x208, &[&words(&[2, 0, 0, 0, 0, 0, 0x01, 0])]),
        record(0xFD, &[&words(&[0, 0, 1, 0, 0])]),
        record(0xFD, &[&words(&[0, 1, 0, 1, 0])]),
        record(0x27E, &[&words(&[1, 0, 2, 600 << 2 | 2, 0])]),
        record(0x205, &[&words(&[1, 1, 0]), b"\x2A\x01"]),
        record(0x203, &[&words(&[2, 0, 0]), &1.5f64.to_le_bytes()]),
        record(0x06, &[&words(&[2, 2, 0, 0, 0, 0, 0xFFFF])]),
        record(0x207, &[&words(&[2]), b"\x01", &wide("型号")]),
        record(0x0A, &[]),
    ]
    .concat()
}

pub fn xls(records: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(records).unwrap();
    file.into_inner().into_inner()
}

fn xlsb_record(kind: u16, parts: &[&[u8]]) -> Vec<u8> {
    let kind = if kind < 0x80 { vec![kind as u8] } else { vec![kind as u8 | 0x80, (kind >> 7) as u8] };
    [kind, vec![parts.concat().len() as u8], parts.concat()].concat()
}

fn xlsb_text(text: &str) -> Vec<u8> {
    [words(&[text.chars().count() as u16, 0]), wide(text)].concat()
}

pub fn xlsb_sheet() -> Vec<u8> {
    let row = |number, flags: u16| xlsb_record(0, &[&words(&[number, 0, 0, 0, 300, flags << 8])]);
    let cell = |kind, column, style, value: &[u8]| xlsb_record(kind, &[&words(&[column, 0, style, 0]), value]);
    [
        xlsb_record(60, &[&words(&[2, 0, 2, 0, 900, 0, 0, 0, 1])]),
        row(0, 0),
        cell(6, 0, 1, &xlsb_text("PN-1")),
        cell(7, 1, 0, &[0; 4]),
        row(1, 0x11),
        cell(2, 0, 2, &words(&[600 << 2 | 2, 0])),
        xlsb_record(14, &[&[0; 4], b"\x2A"]),
        row(2, 0x01),
        cell(5, 0, 0, &1.5f64.to_le_bytes()),
        cell(8, 2, 0, &xlsb_text("型号")),
        xlsb_record(146, &[]),
    ]
    .concat()
}

pub fn xlsb(sheet: &[u8]) -> Vec<u8> {
    let style = |format, font, indent: u16| xlsb_record(47, &[&words(&[0, format, font, 0, 0, indent << 8])]);
    let styles = [
        xlsb_record(44, &[&words(&[164]), &xlsb_text("0\" mm\"")]),
        xlsb_record(43, &[&words(&[200, 0])]),
        xlsb_record(43, &[&words(&[200, 8])]),
        style(0, 1, 0),
        xlsb_record(617, &[]),
        style(0, 0, 0),
        style(0, 1, 0),
        style(164, 0, 1),
    ];
    let links = r#"<Relationships><Relationship Id="a" Type="x/worksheet" Target="a.bin"/></Relationships>"#;
    archive(&[
        ("[Content_Types].xml", b"<Types/>".to_vec()),
        ("xl/workbook.bin", xlsb_record(156, &[&[0; 8], &xlsb_text("a"), &xlsb_text("A")])),
        ("xl/_rels/workbook.bin.rels", links.into()),
        ("xl/styles.bin", styles.concat()),
        ("xl/sharedStrings.bin", xlsb_record(19, &[b"\x01", &xlsb_text("32"), &words(&[2, 0, 0, 1, 1, 0])])),
        ("xl/a.bin", sheet.to_vec()),
    ])
}

#[test]
fn both_binary_formats_have_values_and_marks() {
    assert_eq!(marked(&read(xls(&xls_records()))), ROWS);
    assert_eq!(marked(&read(xlsb(&xlsb_sheet()))), ROWS);
}

#[test]
fn a_sheet_without_its_end_is_refused() {
    let (records, sheet) = (xls_records(), xlsb_sheet());
    assert_refused(xls(&records[..records.len() - 4]), "cut short");
    assert_refused(xlsb(&sheet[..sheet.len() - 3]), "cut short");
}
