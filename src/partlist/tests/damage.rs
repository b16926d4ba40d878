//! Cut, corrupted and mutated files: never a crash, and never a clean result with part of the list gone.
//!
//! `PARTCODE_FUZZ_ROUNDS=1000000 cargo test --lib mutated` runs a long search, and
//! `PARTCODE_FUZZ_SEED` starts it elsewhere.

use std::{env, panic};

use crate::partlist::{Document, Edit, Gravity, Options};
use fastrand::Rng;

use super::{SAMPLE, binary_workbooks, collect, items, markup, samples, spreadsheets};

fn open(name: &str, bytes: &[u8]) -> Result<Document, String> {
    Document::from_bytes(name, bytes.to_vec(), &Options::default()).map_err(|error| error.to_string())
}

/// Whether a reader would take the file for sound, and yet miss some of its items.
fn loses_items_silently(name: &str, bytes: &[u8]) -> bool {
    open(name, bytes).is_ok_and(|document| {
        document.notices().iter().all(|notice| notice.gravity == Gravity::Note) && items(&document) != SAMPLE
    })
}

#[test]
fn a_cut_file_is_refused() {
    for (name, bytes) in samples() {
        for length in (0..40).chain((40..bytes.len()).step_by(bytes.len() / 150)).chain(bytes.len() - 30..bytes.len()) {
            assert!(!loses_items_silently(&name, &bytes[..length]), "{name} cut at {length}");
        }
    }
}

#[test]
fn a_file_with_a_lost_sector_is_refused() {
    let mut silent = Vec::new();
    for (name, bytes) in samples() {
        for (start, filler) in (0..bytes.len()).step_by(256).flat_map(|start| [(start, 0), (start, 0xFF)]) {
            let mut bytes = bytes.clone();
            bytes.iter_mut().skip(start).take(512).for_each(|byte| *byte = filler);
            if loses_items_silently(&name, &bytes) {
                silent.push(format!("{name}: {filler} at {start}"));
            }
        }
    }
    assert_eq!(silent, [""; 0]);
}

#[test]
fn a_changed_byte_in_a_compressed_file_is_noticed() {
    let mut silent = Vec::new();
    for name in ["bom.xlsx", "bom.ods", "a3_helvetica.pdf"] {
        let sound = sample(name);
        for at in (0..sound.len()).step_by(setting("PARTCODE_FUZZ_STRIDE", 7) as usize) {
            let mut bytes = sound.clone();
            bytes[at] ^= 0x10;
            silent.extend(loses_items_silently(name, &bytes).then(|| format!("{name} at {at}")));
        }
    }
    assert_eq!(silent, [""; 0]);
}

fn setting(name: &str, usual: u64) -> u64 {
    env::var(name).map_or(usual, |value| value.parse().unwrap())
}

fn mutate(bytes: &mut Vec<u8>, words: &[&str], random: &mut Rng) {
    for _ in 0..random.usize(1..6) {
        let at = random.usize(..=bytes.len());
        let span = at..bytes.len().min(at + random.usize(..40));
        let word = random.choice(words).unwrap().bytes();
        match random.u8(..7) {
            0 => drop(bytes.drain(span)),
            1 => bytes.insert(at, random.u8(..)),
            2 => bytes.iter_mut().skip(at).take(1).for_each(|byte| *byte ^= 1 << random.u8(..8)),
            3 => {
                let (copy, to) = (bytes[span].to_vec(), random.usize(..=bytes.len()));
                bytes.splice(to..to, copy);
            }
            4 => drop(bytes.splice(at..at, word)),
            // Replacing the rest of a line keeps a file's structure, and so reaches further into its reader.
            _ => {
                let end = bytes[at..].iter().position(|byte| b"\r\n".contains(byte)).map_or(at, |length| at + length);
                bytes.splice(at..end, word);
            }
        }
    }
}

/// Uses everything that a caller can.
fn exercise(bytes: &[u8]) {
    let document = match open("list", bytes) {
        Ok(document) => document,
        Err(message) => {
            // Only the readers of other crates may fall back on having their panic caught.
            let is_foreign = bytes.starts_with(b"%PDF");
            return assert!(is_foreign || !message.contains("reader gave up"), "{message}");
        }
    };
    let edits = collect(&document, |row| {
        assert!(row.quantity().total().is_none_or(|total| total.is_finite() && total >= 0.0));
        assert!(row.cells().is_sorted_by(|a, b| a.column() < b.column()));
        let _ = row.flaw();
        for cell in row.cells() {
            row.location(cell, cell.text().len() / 2);
            if let (Some(text), Some(span)) = (document.text(), row.span(cell, 0..cell.text().len())) {
                assert_eq!(text[span].replace('"', ""), cell.text().replace('"', ""));
            }
        }
        Some(Edit::new(row.span(&row.cells()[0], 0..1)?, "X"))
    });
    if document.text().is_some() {
        assert_eq!(document.rewrite(&[]).unwrap(), bytes);
        let _ = document.rewrite(&edits);
    }
}

fn fuzz(seeds: &[Vec<u8>], words: &[&str]) {
    fuzz_inside(<[u8]>::to_vec, seeds, words);
}

/// Mutates a part of a file and then packs it, since a checksum would keep the damage from the reader.
fn fuzz_inside(pack: impl Fn(&[u8]) -> Vec<u8>, seeds: &[Vec<u8>], words: &[&str]) {
    let first = setting("PARTCODE_FUZZ_SEED", 0);
    for seed in first..first + setting("PARTCODE_FUZZ_ROUNDS", 1000) {
        let mut random = Rng::with_seed(seed);
        let mut bytes = random.choice(seeds).unwrap().clone();
        mutate(&mut bytes, words, &mut random);
        let file = pack(&bytes);
        let is_sound = panic::catch_unwind(|| exercise(&file)).is_ok();
        assert!(is_sound, "seed {seed}: {}", bytes[..bytes.len().min(2000)].escape_ascii());
    }
}

fn sample(name: &str) -> Vec<u8> {
    samples().into_iter().find(|sample| sample.0 == name).unwrap().1
}

#[test]
fn mutated_text() {
    let texts = [
        "Title\r\nLevel,Part,Name,Qty\r\n1,PN-1,\"a \"\"b\"\"\r\nc\",2 pcs\r\n2, \"PN-2\" ,,\"1,5\"\r\n",
        "sep=;\n1.1;PN-2;1.234,5\n1;PN-1;２个\n序号;型号;数量 (pcs)",
        "# Parts\n| Part | Qty |\n|---|--:|\n| a \\| b | 2 |\n\nprose",
        "Item  Part   Name   Qty\n----\n1     PN-1          2\n      导轨   x      3\n",
        "型号，数量\nPN-1，2\n",
        "| Part | Qty |\n|-|-|\n| ~~a~~ `b`&#45;c<br> | <s>3</s>2\u{336}1 |\n<!--\n| **x** \\| |-->",
        super::xml_exports::NESTED,
    ];
    let mut seeds: Vec<Vec<u8>> = texts.iter().map(|&text| text.into()).collect();
    seeds.push(encoding_rs::GBK.encode(texts[1]).0.into());
    seeds.push(format!("\u{FEFF}{}", texts[0]).encode_utf16().flat_map(u16::to_le_bytes).collect());
    fuzz(
        &seeds,
        &[
            "\"",
            "\"\"",
            ",",
            ";",
            "|",
            "\r",
            "\n",
            "  ",
            "\t",
            "Qty",
            "数",
            "\u{FEFF}",
            "\u{3000}",
            "1e308",
            ".",
            "\\",
            "sep=型\n",
            "~~",
            "&nbsp;",
            "<del>",
            "\u{336}",
            "<a>",
            "</Item>",
        ],
    );
}

#[test]
fn mutated_dxf() {
    let seeds =
        [super::dxf::varied().into(), super::dxf::varied().into(), sample("r12_text.dxf"), sample("r2018_binary.dxf")];
    let numbers = ["0", "-1", "1e308", "NaN", "1e-320", "99999999999999999999", "171", "101"];
    let words = [
        "\\", "\\U+", "\\M+5", "%%", "^I", "\\P", "\\P1\\P2", "\\S", "¥", "型", "Qty", "Part", "No", "A", "ATTRIB",
        "MTEXT", "INSERT", "\\N", "\\K", "   ", "VERTEX", "POLYLINE",
    ];
    fuzz(&seeds, &[&numbers[..], &words].concat());
}

#[test]
fn mutated_step() {
    let words = [
        "'", "''", "(", ")", ",", ";", "/*", "*/", "#", "#12", "=", "\\X2\\", "\\X4\\0", "\\X0\\", "\\X\\", "\\S\\",
        "\\PA\\", "型", "$",
    ];
    fuzz(&[sample("assembly.step")], &words);
}

#[test]
fn mutated_pdf_and_xls() {
    let seeds = [super::pdf::varied().into(), sample("bom.xls")];
    fuzz(
        &seeds,
        &[
            "0",
            "-1",
            "99999999999",
            "(",
            ")",
            "[",
            "<<",
            " 10 0 R",
            "/X10 Do",
            " cm ",
            " Tj ",
            " W n ",
            " EMC ",
            " re f ",
            "\u{7f}\u{7f}",
        ],
    );
}

const MARKUP_WORDS: [&str; 16] = [
    "<",
    ">",
    "/>",
    "\"",
    "&",
    "&#0;",
    "4294967295",
    "0",
    "-1",
    "型",
    "\u{336}",
    "<td rowspan=9>",
    "</table>",
    "{",
    "$A$1",
    "(",
];

#[test]
fn mutated_markup() {
    let seeds = [markup::PAGE, markup::STYLED_PAGE, markup::WORKBOOK, spreadsheets::STYLED_ODS];
    fuzz(&seeds.map(Vec::from), &MARKUP_WORDS);
}

#[test]
fn mutated_sheets_inside_their_archives() {
    let rule = r#"<conditionalFormatting sqref="A1:D9"><cfRule dxfId="1"><formula>OR($B1>2,LEFT(A1,1)="x")</formula></cfRule></conditionalFormatting>"#;
    let xlsx = |sheet: &[u8]| spreadsheets::styled_xlsx("visible", &String::from_utf8_lossy(sheet), "");
    fuzz_inside(xlsx, &[[spreadsheets::STYLED_SHEET, rule].concat().into()], &MARKUP_WORDS);
    let words = ["\0", "\0\0", "\x7f\x7f", "\u{ff}", "\x01", "\x3c\0"];
    fuzz_inside(binary_workbooks::xlsb, &[binary_workbooks::xlsb_sheet()], &words);
    fuzz_inside(binary_workbooks::xls, &[binary_workbooks::xls_records()], &words);
}
