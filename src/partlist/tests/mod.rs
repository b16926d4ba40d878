//! Reading part lists of every format.

#[cfg(feature = "spreadsheet")]
mod binary_workbooks;
#[cfg(all(feature = "dxf", feature = "pdf", feature = "spreadsheet", feature = "step"))]
mod damage;
#[cfg(feature = "dxf")]
mod dxf;
#[cfg(feature = "spreadsheet")]
mod markup;
#[cfg(feature = "pdf")]
mod pdf;
mod rewriting;
#[cfg(feature = "spreadsheet")]
mod spreadsheets;
#[cfg(feature = "step")]
mod step;
mod text;
mod xml_exports;
mod zeros;

use std::{fs, path::Path};

use crate::partlist::{Cell, CellKind, Document, ErrorKind, Options, Role, Row, RowKind};

/// The list that every file of `fixtures/drawings` holds.
const SAMPLE: [&str; 8] = [
    "MCM06030H10K00 x1",
    "MC-SRL6-0440 x1",
    "MC-SR06-12 x1",
    "MC-CV06040-01 x1",
    "MC-BK06-146-00 x1",
    "TCH06007H20A00 x2",
    "ISO 4762 M5x16 x12",
    "6204-2RS x2",
];

fn samples() -> Vec<(String, Vec<u8>)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/drawings");
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    assert!(paths.len() >= 12);
    paths.iter().map(|path| (path.file_name().unwrap().display().to_string(), fs::read(path).unwrap())).collect()
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> Document {
    read_with(bytes, |_| {}).unwrap()
}

fn read_with(bytes: impl AsRef<[u8]>, choose: impl FnOnce(&mut Options)) -> Result<Document, ErrorKind> {
    let mut options = Options::default();
    choose(&mut options);
    Document::from_bytes("list", bytes.as_ref().to_vec(), &options).map_err(|error| error.kind)
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, cause: &str) {
    let message = read_with(bytes, |_| {}).map(|document| texts(&document)).unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

fn collect<T>(document: &Document, mut pick: impl FnMut(Row<'_>) -> Option<T>) -> Vec<T> {
    let mut picked = Vec::new();
    for list in document.lists() {
        let mut rows = list.rows();
        while let Some(row) = rows.next_row() {
            picked.extend(pick(row));
        }
    }
    picked
}

/// Each item with a code, as `PN-1 x2`, or `PN-1 x?` where its quantity is not known.
fn items(document: &Document) -> Vec<String> {
    collect(document, |row| {
        let code = row.get(Role::Code).filter(|_| row.kind() == RowKind::Item)?.text();
        Some(format!("{code} x{}", row.quantity().total().map_or("?".into(), |total| total.to_string())))
    })
}

/// Where each item's code is.
fn places(document: &Document) -> Vec<String> {
    collect(document, |row| {
        Some(row.location(row.get(Role::Code).filter(|_| row.kind() == RowKind::Item)?, 0).to_string())
    })
}

/// The text of every cell.
fn texts(document: &Document) -> Vec<String> {
    collect(document, |row| Some(row.cells().iter().map(|cell| cell.text().to_owned()).collect::<Vec<_>>())).concat()
}

/// Each row as its reader gives it, with its marks: `Filter: level 1: ~struck~ | >3 indented | 2 (was 3) | 9 [9 mm]`.
fn marked(document: &Document) -> Vec<String> {
    let cell = |cell: &Cell<'_>| {
        let when = |is_so: bool, text: &str| if is_so { text.to_owned() } else { String::new() };
        [
            when(cell.indent() > 0, &format!(">{} ", cell.indent())),
            if cell.is_struck() { format!("~{}~", cell.text()) } else { cell.text().to_owned() },
            cell.struck_text().map(|old| format!(" (was {old})")).unwrap_or_default(),
            cell.shown().map(|shown| format!(" [{shown}]")).unwrap_or_default(),
            when(cell.is_hidden(), " (hidden)"),
            when(cell.kind() == CellKind::Error, " (error)"),
        ]
        .concat()
    };
    let (mut rows, mut cells) = (Vec::new(), Vec::new());
    for mut source in document.lists().map(|list| list.source()) {
        while let Some(row) = source.fill(&mut cells) {
            let hidden = row.marks.hidden.map(|why| format!("{why:?}: "));
            let level = (row.marks.outline > 0).then(|| format!("level {}: ", row.marks.outline));
            rows.push(
                hidden.into_iter().chain(level).collect::<String>()
                    + &cells.iter().map(cell).collect::<Vec<_>>().join(" | "),
            );
        }
    }
    rows
}

fn rules(document: &Document) -> Vec<&'static str> {
    document.notices().iter().map(|notice| notice.rule).collect()
}

#[test]
fn every_saving_of_one_list_gives_the_same_items_or_names_the_missing_feature() {
    for (name, bytes) in samples() {
        let (feature, is_built) = match name.rsplit('.').next().unwrap() {
            "dxf" => ("dxf", cfg!(feature = "dxf")),
            "pdf" => ("pdf", cfg!(feature = "pdf")),
            "step" => ("step", cfg!(feature = "step")),
            _ => ("spreadsheet", cfg!(feature = "spreadsheet")),
        };
        if is_built {
            assert_eq!(items(&read(bytes)), SAMPLE, "{name}");
        } else {
            assert_refused(bytes, &format!("with the `{feature}` feature"));
        }
    }
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    assert_refused(b"AC1032\0\0\0\0\0\x01", "export the drawing as DXF");
    assert_refused(b"\x89PNG\r\n\x1a\n", "a scan or a picture");
    assert_refused(b"\x7fELF\x02\x01\x01\0\x03\x04\x05", "binary file");
    assert_refused(" \r\n\r\n", "holds no text");
}

#[test]
fn the_name_never_decides_but_betrays_a_lost_start() {
    let open = |text: &str| Document::from_bytes("parts.pdf", text.into(), &Options::default());
    assert_eq!(items(&open("Part,Qty\nPN-1,2\n").unwrap()), ["PN-1 x2"]);
    let message = open("1 0 obj\n").unwrap_err().to_string();
    assert!(message.starts_with("parts.pdf: the file is damaged (it is named as a PDF file"), "{message}");
}

#[test]
fn a_missing_or_oversized_file_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("parts.csv");
    let open = || Document::open(&path, &Options::default()).unwrap_err().to_string();
    assert!(open().contains("parts.csv: cannot be read"));
    fs::File::create(&path).unwrap().set_len(Document::MAX_BYTES + 1).unwrap();
    assert!(open().contains("more than 512 MiB"));
}
