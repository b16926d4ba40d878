//! CSV, TSV, Markdown and plain text.

use crate::partlist::{Doubt, Quantity, Role, RowKind};
use encoding_rs::{BIG5, GBK, SHIFT_JIS, WINDOWS_1252};

use super::{assert_refused, collect, items, marked, places, read, read_with, rules, texts};

fn doubts(text: &str) -> Vec<Doubt> {
    collect(&read(text), |row| if let Quantity::Unclear(doubt) = row.quantity() { Some(doubt) } else { None })
}

fn flaws(text: &str) -> Vec<String> {
    collect(&read(text), |row| Some(format!("{}: {}", row.location(&row.cells()[0], 0), row.flaw()?.message())))
}

#[test]
fn any_separator_is_found() {
    for separator in [",", ";", "\t", "|", ":", " ", "   ", ", ", "，", "~"] {
        let text = "Part,Name,Qty\nPN-1,rail,2\nPN-2,block,4\n".replace(',', separator);
        assert_eq!(items(&read(text)), ["PN-1 x2", "PN-2 x4"], "{separator:?}");
    }
    assert_eq!(items(&read("sep=@\nPart@Qty\nPN-1@2")), ["PN-1 x2"]);
}

#[test]
fn commas_stay_in_the_cells_of_other_files() {
    assert_eq!(texts(&read("Part;Description;Qty\nPN-1;rail, black, long;2"))[4], "rail, black, long");
    assert_eq!(texts(&read("Part\nBSS138PW,115\nPN-2\n")), ["Part", "BSS138PW,115", "PN-2"]);
    assert_eq!(items(&read("Part;Qty\nPN-1;2,5\n")), ["PN-1 x2.5"]);
}

#[test]
fn a_byte_order_mark_is_dropped_first() {
    assert_eq!(texts(&read("\u{FEFF}#note\nPart,Qty\nPN-1,2"))[..2], ["#note", "Part"]);
}

#[test]
fn lines_are_right_after_blank_lines_and_with_any_line_end() {
    for end in ["\n", "\r\n", "\r"] {
        let text = "Title\n\nName,Part,Qty\n\"two\nlines\",PN-1,2\n\n,,\nFührung, \"PN-2\",1\n".replace('\n', end);
        assert_eq!(places(&read(text)), ["line 5, column 8", "line 8, column 11"], "{end:?}");
    }
}

#[test]
fn headers_in_legacy_encodings_are_read_and_the_guess_is_stated() {
    let cases = [(GBK, "型号,数量"), (BIG5, "料號,數量"), (SHIFT_JIS, "型番,個数"), (WINDOWS_1252, "Sachnummer,Stück")];
    for (encoding, header) in cases {
        let document = read(encoding.encode(&format!("{header}\nPN-1,2\n")).0);
        assert_eq!(items(&document), ["PN-1 x2"], "{header}");
        assert!(document.notices()[0].message.contains(encoding.name()), "{:?}", document.notices());
    }
}

#[test]
fn utf16_is_read_with_or_without_its_mark() {
    for text in ["\u{FEFF}Part\tQty\r\nPN-1\t2", "Part\tQty\r\nPN-1\t2"] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
            assert_eq!(items(&read(&bytes)), ["PN-1 x2"]);
            assert_refused(&bytes[..bytes.len() - 1], "in the middle of a character");
        }
    }
}

#[test]
fn a_named_encoding_overrides_the_guess_and_must_fit() {
    let named = |name: &str| read_with(b"Part\n\x9A\xF0\xE8\n", |options| options.encoding = Some(name.into()));
    let document = named("cp1250").unwrap();
    assert_eq!((texts(&document)[1].as_str(), rules(&document).len()), ("šđč", 0));
    assert!(named("utf-8").unwrap_err().to_string().contains("not valid UTF-8"));
    assert!(named("klingon").unwrap_err().to_string().contains("not a known encoding"));
}

#[test]
fn a_stray_byte_in_utf8_spoils_one_character_and_says_so() {
    let document = read(["型号,数量\nPN-1,2\nF".as_bytes(), b"\xFChrung,1\n"].concat());
    assert_eq!(items(&document), ["PN-1 x2", "F\u{FFFD}hrung x1"]);
    assert_eq!(rules(&document), ["text-garbled"]);
}

#[test]
fn a_shifted_row_gives_no_quantity_and_the_others_are_read() {
    let text = "Group,Part,Qty\nMotion,Rail cap, 2 (1/4\", push fit),42\nMotion,PN-1,2\nMotion,PN-2\n";
    assert_eq!(items(&read(text)), ["Rail cap x?", "PN-1 x2", "PN-2 x?"]);
    assert_eq!(doubts(text), [Doubt::Shifted]);
    assert!(flaws(text)[0].starts_with("line 2, column 1: the row has 5 cells and its header 3"));
    assert_eq!(flaws("Part;Qty\nPN-1;2;;\n"), [""; 0]);
}

#[test]
fn a_stray_quotation_mark_swallows_no_rows() {
    assert_eq!(items(&read("Part,Name,Qty\nPN-1,\"rail,2\nPN-2,\"block\",4\n")), ["PN-1 x2", "PN-2 x4"]);
}

#[test]
fn a_cut_is_reported_where_it_shows() {
    assert_refused("Part,Name,Qty\nPN-1,\"rail, lo", "line 2, column 6 is never closed");
    assert_eq!(rules(&read("Part,Name,Qty\nPN-1,rail,2\nPN-2,blo")), ["last-row-short"]);
    assert_refused([b"Part,Qty\nPN-1,2\n".as_slice(), &[0; 4096]].concat(), "filled with zeros");
    assert_refused("x".repeat(2 << 20), "a line holds more than 1 MiB");
}

#[test]
fn doubtful_quantities_and_codes_are_flagged() {
    let text = "Part,Qty\nA,250 g\nB,\"1,234\"\nC,some\nD,2 pcs\n9.55167E+12,1\n";
    assert_eq!(doubts(text), [Doubt::Measure, Doubt::Ambiguous, Doubt::NotACount]);
    assert!(flaws(text)[0].contains("turned the part number into the number 9.55167E+12"));
}

#[test]
fn the_header_may_stand_below_its_rows_or_under_a_form() {
    assert_eq!(items(&read("2,PN-2,4\n1,PN-1,2\n序号,代号,数量\n")), ["PN-2 x4", "PN-1 x2"]);
    assert_eq!(items(&read("Part no,X-100,Qty,5\nPos.,Sachnummer,Menge\n1,PN-1,2\n")), ["PN-1 x2"]);
}

#[test]
fn each_table_of_a_file_has_its_own_header() {
    assert_eq!(items(&read("Part,Qty\nPN-1,2\n\nQty,Part\n4,PN-2\n")), ["PN-1 x2", "PN-2 x4"]);
}

#[test]
fn the_makers_number_outranks_the_house_number() {
    let document = read("Part No.,Manufacturer_Part_Number,Maker,Qty,Sensor\n1007,PN-1,Acme,2,photo\n");
    assert_eq!(items(&document), ["PN-1 x2"]);
    let header = document.lists().next().unwrap().header().unwrap();
    assert_eq!(
        (header.role(0), header.column(Role::Maker), header.find("SENSOR")),
        (Some(Role::Code), Some(2), Some(4))
    );
}

#[test]
fn columns_can_be_chosen_by_heading_number_or_letter() {
    let chosen = |text: &str, code: &str, quantity: &str| {
        let document =
            read_with(text, |it| (it.code_column, it.quantity_column) = (Some(code.into()), Some(quantity.into())));
        document.map(|document| items(&document)).map_err(|error| error.to_string())
    };
    let text = "Part,Ref 2,Qty,Need\n7,PN-1,1,2\n";
    assert_eq!(chosen(text, "ref 2", "need").unwrap(), ["PN-1 x2"]);
    assert_eq!(chosen(text, "2", "d").unwrap(), ["PN-1 x2"]);
    assert_eq!(chosen("PN-1,2\nPN-2,4\n", "1", "2").unwrap(), ["PN-1 x2", "PN-2 x4"]);
    assert_eq!(
        chosen(text, "Sku", "Qty").unwrap_err(),
        "there is no column `Sku`; the headings found are: Part, Ref 2, Qty, Need"
    );
    assert!(chosen(text, "9", "Qty").unwrap_err().contains("no column `9`"));
}

#[test]
fn unknown_headings_are_listed_and_their_rows_offered() {
    let document = read("Osa,Tk\nPN-1,2\n");
    assert!(document.notices()[0].message.contains("`Osa | Tk`"));
    assert_eq!(collect(&document, |row| Some(row.kind())), [RowKind::Loose, RowKind::Item]);
    assert_eq!(collect(&document, |row| row.quantity().total()), [2.0]);
}

#[test]
fn levels_are_multiplied_out() {
    let expected = ["axis x4", "carriage x8", "block x16", "rail x4", "block x3"];
    for (heading, levels) in [
        ("Level", ["1", "2", "3", "2", "1"]),
        ("Stufe", [".1", "..2", "...3", "..2", ".1"]),
        ("Level", ["1", "1.1", "1.1.1", "1.2", "2"]),
        ("Item", ["1", "1.1", "1.1.1", "1.10", "10"]),
        ("Item", ["1.0", "1.1", "1.1.1", "1.2", "2.0"]),
    ] {
        let rows = levels.iter().zip(["axis,4", "carriage,2", "block,2", "rail,1", "block,3"]);
        let text = rows.fold(format!("{heading},Part,Qty\n"), |text, (level, rest)| format!("{text}{level},{rest}\n"));
        assert_eq!(items(&read(&text)), expected, "{text}");
        let each =
            collect(
                &read(&text),
                |row| if let Quantity::Count { each, .. } = row.quantity() { Some(each) } else { None },
            );
        assert_eq!(each, [4.0, 2.0, 2.0, 1.0, 3.0]);
    }
}

#[test]
fn an_outline_is_known_from_its_first_row_and_outlasts_a_repeated_header() {
    let text = "Level,Part,Qty\n1,frame,3\n2,axis,2\nLevel,Part,Qty\n2.1,block,4\n";
    assert_eq!(items(&read(text)), ["frame x3", "axis x2", "block x8"]);
}

#[test]
fn totals_are_not_multiplied_again_and_doubt_is_inherited() {
    assert_eq!(items(&read("Level,Part,Total qty\n1,axis,4\n2,block,16\n")), ["axis x4", "block x16"]);
    assert_eq!(doubts("Level,Part,Qty\n1,axis,some\n2,block,4\n"), [Doubt::NotACount, Doubt::Parent]);
}

#[test]
fn markdown_gives_its_tables_and_its_prose() {
    let text = "# Parts\nUse PN-9, greased.\n\n| Qty | Part | Note |\n|--:|---|---|\n| 2 | PN-1 | a \\| b |\n\n\
                Part | Qty\n--- | ---\nPN-2 | **4**\n";
    let document = read(text);
    assert_eq!(items(&document), ["PN-1 x2", "PN-2 x4"]);
    assert_eq!(places(&document), ["line 6, column 7", "line 10, column 1"]);
    assert_eq!(texts(&document)[1], "Use PN-9, greased.");
}

#[test]
fn aligned_columns_survive_empty_cells_and_spaced_codes() {
    let text = "Item  Part number   Note     Qty\n----  -----------   ----     ---\n\
                1     PN 1 A                   2\n      PN-2          spare     10\n";
    assert_eq!(items(&read(text)), ["PN 1 A x2", "PN-2 x10"]);
}

#[test]
fn a_line_break_in_a_markdown_cell_is_white_space() {
    let document = read("| Part | Menge<br>Qty |\n|---|---|\n| <br/>PN-<br>1 | 2<br> |\n| <PN-2> | <br> |\n");
    assert_eq!(items(&document), ["PN-\n1 x2", "<PN-2> x?"]);
    assert_eq!(places(&document)[0], "line 3, column 8");
}

#[test]
fn a_quantity_in_brackets_is_not_ordered_but_its_parts_are() {
    let text = "Level,Part,Qty\n1,A,3\n2,B,(2)\n3,C,2\n2,D,（1 pc）\n2,E,(some)\n";
    assert_eq!(items(&read(text)), ["A x3", "B x0", "C x12", "D x0", "E x?"]);
}

#[test]
fn markdown_shows_its_entities_and_keeps_struck_text_apart() {
    let text = "| Part | Qty |\n|---|---|\n| PN&#45;1&nbsp; | ~~3~~2 |\n| ~~PN-2~~ | <del>4</del> |\n\
                | &nbsp;&nbsp;`PN\\-3` | **5** |\n| <span style=\"text-decoration: line-through\">PN-4</span> PN-5 | 1 |\n\
                <!--\n| PN-6 | 1 |\n-->\n| PN-**7-**8 <size> | R&D ~~ |\n";
    let rows = marked(&read(text));
    assert_eq!(rows[1..5], ["PN-1 | 2 (was 3)", "~PN-2~ | ~4~", ">2 PN-3 | 5", "PN-5 (was PN-4) | 1"]);
    assert_eq!([&rows[6], &rows[8]], ["Row: PN-6 | 1", "PN-**7-**8 <size> | R&D ~~"]);
}

#[test]
fn any_text_has_combining_strikes_indents_and_failed_formulas() {
    let rows =
        marked(&read("\x1B[1mPart\x1B[0m,Qty\nP\u{336}N\u{336}1\u{336},3\u{336}2\n  PN-2,#N/A\n#BEZUG!,1\n#4,2\n"));
    assert_eq!(rows, ["Part | Qty", "~PN1~ | 2 (was 3)", ">2 PN-2 | #N/A (error)", "#BEZUG! (error) | 1", "#4 | 2"]);
}

#[test]
fn text_behind_markup_keeps_its_place_and_markup_is_never_rewritten() {
    let text = "| Part | Qty |\n|---|---|\n| ~~old~~ PN&#45;1 X9 | 2 |\n";
    let found = super::collect(&read(text), |row| {
        let cell = row.cells().first().filter(|cell| cell.text() == "PN-1 X9")?;
        Some((row.location(cell, 5).to_string(), row.span(cell, 0..4), row.span(cell, 5..7).map(|span| &text[span])))
    });
    assert_eq!(found, [("line 3, column 20".to_owned(), None, Some("X9"))]);
}
