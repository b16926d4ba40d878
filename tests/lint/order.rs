//! What `order` says of each line, and the file that it gives back.

use std::fs;
use std::io::{Cursor, Read, Write};

use partcode::partlist::{Document, Options};
use partcode::{Language, Order, OrderRequest, Outcome};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::CATALOG;

fn with_order<T>(file: impl Into<Vec<u8>>, look: impl FnOnce(&Order<'_>) -> T) -> T {
    let document = Document::from_bytes("order", file.into(), &Options::default()).unwrap();
    look(&CATALOG.order(&document, &Default::default()).unwrap())
}

fn statuses(file: impl Into<Vec<u8>>) -> String {
    with_order(file, |order| order.results.iter().map(|line| line.status.as_str()).collect::<Vec<_>>().join(" "))
}

/// Each line of the purchase as `CODE*QUANTITY`.
fn purchase(file: impl Into<Vec<u8>>) -> Vec<String> {
    let count = |line: &partcode::PurchaseLine| line.quantity.as_ref().map_or("?".to_owned(), ToString::to_string);
    with_order(file, |order| order.purchase.iter().map(|line| format!("{}*{}", line.code, count(line))).collect())
}

fn as_csv(file: impl Into<Vec<u8>>) -> Vec<u8> {
    with_order(file, |order| order.to_csv().unwrap())
}

fn as_xlsx(file: impl Into<Vec<u8>>) -> Vec<u8> {
    with_order(file, |order| order.to_xlsx().unwrap())
}

fn run(line: &str) -> (i32, String) {
    let output = crate::common::partcode().args(line.split(' ')).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn every_line_has_a_status() {
    let list = "Order 7,,\nPart number,Qty,Remark\nFrame,,\nMCM06030H10K00,2,\nMCM06035H10K00,1,\nTRH20VN,1,\n\
        TCH06007H20A00,1,\nMC-CV05020-00,1,\n6204-2RS,2,\nCGH25CA,1,\nLM8UU,4,cancelled\nTotal,,\n";
    assert_eq!(statuses(list), "not-ordered ok confirm incomplete faulty faulty other other not-ordered not-ordered");
    with_order(list, |order| {
        assert_eq!(order.results[1].cells, ["MCM06030H10K00", "2", ""]);
        assert_eq!(order.results[4].parts[0].suggestion.as_deref(), Some("TCH06007H10A00"));
        assert_eq!((&order.results[4].parts[0].code, order.outcome(false)), (&None, Outcome::Findings));
    });
    let special = "Part number,Qty\nMCM06035H10K00,1\n6204-2RS,2\n";
    assert_eq!(with_order(special, |it| [it.outcome(false), it.outcome(true)]), [Outcome::Clean, Outcome::Findings]);
}

#[test]
fn a_part_that_is_not_covered_is_neither_its_alternate_nor_a_heading() {
    let list = "Part number,Alternate,Qty\n6204-2RS,LM8UU,2\nISO 4762 M5x20,,\nStation 2,,\n";
    assert_eq!(statuses(list), "other other not-ordered");
    assert_eq!(purchase(list), ["6204-2RS*2", "ISO 4762 M5x20*?"]);
}

#[test]
fn an_accepted_code_is_judged_in_place_of_the_one_written() {
    let list = "Part number,Qty\nMCM06035H10K00,1\nMC-CV06030-01,1\n6204-2RS,2\n";
    let document = Document::from_bytes("order", list.into(), &Options::default()).unwrap();
    let accept = |index: usize, code: &str| {
        let mut request = OrderRequest::default();
        request.accepted.insert(index, code.to_owned());
        CATALOG.order(&document, &request).map(|order| String::from_utf8(order.to_csv().unwrap()).unwrap())
    };
    let mended = accept(0, "MCM06030H10K00").unwrap();
    assert!(mended.contains("\nMCM06035H10K00,1,ok,MCM06030H10K00,1,The order is for"), "{mended}");
    assert!(mended.contains("\nMC-CV06030-01,1,ok,"), "{mended}");
    assert!(accept(0, "MCM06040H10K00").unwrap().contains("\nMC-CV06030-01,1,faulty,"));
    assert!([accept(2, "BK12"), accept(3, "BK12"), accept(0, " ")].iter().all(Result::is_err));
}

#[test]
fn a_line_of_another_maker_gets_its_best_replacement() {
    let list = "Part number,Qty\nHGH20CA2R1000ZAH,2\nTRH20VN-2-640-N-Z0,1\nMC-CV06030-01,1\n6204-2RS,2\n";
    let document = Document::from_bytes("order", list.into(), &Options::default()).unwrap();
    let mut request = OrderRequest::default();
    request.to = Some("mosionx".to_owned());
    let order = CATALOG.order(&document, &request).unwrap();
    let offers: Vec<_> = order.results.iter().map(|line| line.parts[0].replacement.as_ref()).collect();
    let [Some(offer), None, None, None] = offers[..] else { panic!("{offers:?}") };
    assert!(offer.check.maker == Some("MOSIONX") && offer.check.verdict.is_orderable());
    let (answered, code) = (String::from_utf8(order.to_csv().unwrap()).unwrap(), offer.check.code.as_ref().unwrap());
    assert!(answered.contains(",ok,HGH20CA2R1000ZAH,2,") && answered.contains(&format!(",{code}\n")), "{answered}");
    assert!(order.results[1].message.is_empty() && order.results[2].message.contains("No replacement from MOSIONX"));

    request.to = Some("Nobody".to_owned());
    assert!(CATALOG.order(&document, &request).unwrap_err().to_string().contains("`Nobody`"));
}

#[test]
fn a_quantity_in_doubt_is_never_ok() {
    assert_eq!(statuses("Part number,Qty\nLM8UU,some\nLM10UU,\nLM12UU,2.5\nLM16UU,2\n"), "confirm confirm confirm ok");
    assert_eq!(statuses("Part number\nMCM06030H10K00\n"), "confirm");
    // This doubt is about the table, and `lint` says it only once.
    assert_eq!(statuses("Part number,Qty,Qty\nLM8UU,4,6\nLM10UU,2,7\nLM12UU,8,3\n"), "confirm confirm confirm");
}

#[test]
fn equal_parts_are_added_up_by_maker_and_the_others_come_last() {
    let list = "Part number,Length,Qty\nProfile 20x40,500,2\nMCM06030H10K00,,1\nProfile 20x40,800,1\nHGH20CA2R1000ZAH,,1\n\
        mcm 06 030 h10k00,,2\nMCM06030H10K00,,some\nprofile 20x40,500,4\n";
    let expected = ["HGH20CA2R1000ZAH*1", "MCM06030H10K00*3", "MCM06030H10K00*?", "Profile 20x40*6", "Profile 20x40*1"];
    assert_eq!(purchase(list), expected);
}

#[test]
fn an_email_and_pasted_rows_are_lists() {
    let mail = "Hello\n\nplease send 2 pcs MCM06030H10K00\nand 10 bolts M5x20.\n\nThank you\n";
    assert_eq!(statuses(mail), "other ok other other");
    assert_eq!(purchase(mail), ["MCM06030H10K00*2", "and 10 bolts M5x20.*?"]);
    assert_eq!(statuses(as_xlsx(mail)), "other ok other other");
    assert_eq!(purchase("SCR02505FC7-100\t5\nLM8UU\t4\n")[..2], ["SCR02505FC7-100*5", "LM-08UU*4"]);
    assert_eq!(purchase("SCR02505FC7-100\t5\n"), ["SCR02505FC7-100*5"]);
}

#[test]
fn csv_keeps_its_bytes_and_is_answered_again_in_the_same_columns() {
    let list = b"F\xfcr Halle 3\r\n\r\nTeil;Menge;Bemerkung\r\n\"MCM06030H10K00\" ;2;\"a;\r\nb\"\r\nLM8UU;4";
    let expected =
        b"F\xfcr Halle 3\r\n\r\nTeil;Menge;Bemerkung;Status;Order code;Order quantity;Finding;Suggestion\r\n\
        \"MCM06030H10K00\" ;2;\"a;\r\nb\";ok;MCM06030H10K00;2;;\r\nLM8UU;4;;ok;LM-08UU;4;;";
    assert_eq!(as_csv(list).escape_ascii().to_string(), expected.escape_ascii().to_string());
    assert_eq!(as_csv(expected), expected);

    let answered = String::from_utf8(as_csv("Part,Qty\nTCH06007H20A00,1\n")).unwrap();
    let corrected = as_csv(answered.replace("TCH06007H20A00,1", "TCH06007H05A00,3"));
    assert!(
        corrected.ends_with(b"Suggestion\nTCH06007H05A00,3,ok,TCH06007H05A00,3,,\n"),
        "{}",
        corrected.escape_ascii()
    );

    let pasted = as_csv("MCM06030H10K00\t2\nLM8UU\t4\n");
    assert!(pasted.starts_with(b"\t\tStatus\t") && as_csv(pasted.clone()) == pasted, "{}", pasted.escape_ascii());
    let wide: Vec<u8> = "\u{feff}Part\tQty\nLM8UU\t4\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(as_csv(wide).ends_with(b"U\0U\0\t\x004\0\t\0\t\0\n\0"));
}

#[test]
fn an_answer_in_one_language_is_known_again_in_another() {
    let chinese = Language::named("zh").unwrap();
    for list in ["Part,Qty\nTCH06007H20A00,1\nLM8UU,4\n", "TCH06007H20A00\t1\nLM8UU\t4\n"] {
        let answered = String::from_utf8(chinese.run(|| as_csv(list))).unwrap();
        assert!(answered.starts_with('\u{feff}') && answered.contains("订购型号") && answered.contains("有误"));
        let corrected = answered.replacen("LM8UU", "LM10UU", 1);
        assert_eq!(purchase(corrected.as_str()), purchase(list.replace("LM8UU", "LM10UU")));
        let again = String::from_utf8(as_csv(corrected)).unwrap();
        assert_eq!(again.matches("faulty").count(), 1);
        assert!(!again.contains("有误") && again.lines().count() == 3, "{again}");

        let workbook = chinese.run(|| as_xlsx(list));
        assert!(part(&workbook, "xl/workbook.xml").contains("采购"));
        assert_eq!(purchase(as_xlsx(workbook)), purchase(list));
    }
}

#[test]
fn csv_in_an_encoding_without_chinese_is_not_answered_in_question_marks() {
    let list = b"F\xfcr Halle 3\r\nTeil;Menge\r\nLM8UU;4";
    let refusal =
        Language::named("zh").unwrap().run(|| with_order(list, |order| order.to_csv().unwrap_err().to_string()));
    assert!(refusal.contains("UTF-8"), "{refusal}");
}

#[test]
fn nothing_that_is_added_can_become_a_formula() {
    let answered = String::from_utf8(as_csv("Part\tQty\nA-1\t2;=B1,=C1\nLM8UU\t4\n")).unwrap();
    assert!(answered.contains("A-1\t2;=B1,=C1\tother") && answered.contains("2;'=B1,'=C1"), "{answered}");
    let list = "| Part | Qty |\n|---|---|\n| =A1*2 | 3 |\n";
    assert!(String::from_utf8(as_csv(list)).unwrap().contains("\n'=A1*2,3,other"));
    assert!(part(&as_xlsx(list), "xl/worksheets/sheet1.xml").contains("<is><t>=A1*2</t></is>"));
}

fn part(workbook: &[u8], name: &str) -> String {
    let mut text = String::new();
    ZipArchive::new(Cursor::new(workbook)).unwrap().by_name(name).unwrap().read_to_string(&mut text).unwrap();
    text
}

/// A workbook as a plain generator writes it: with a namespace prefix, without styles, and without cell addresses.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let (main, kinds) = (
        r#"xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main""#,
        "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    );
    let (mut zip, mut entries, mut links) = (ZipWriter::new(Cursor::new(Vec::new())), String::new(), String::new());
    let mut add = |name: &str, xml: String| {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(xml.as_bytes()).unwrap();
    };
    for (id, (name, content)) in (1..).zip(sheets) {
        add(&format!("xl/worksheets/sheet{id}.xml"), format!("<x:worksheet {main}>{content}</x:worksheet>"));
        entries += &format!(r#"<x:sheet name="{name}" sheetId="{id}" r:id="rId{id}"/>"#);
        links += &format!(r#"<Relationship Id="rId{id}" Type="{kinds}/worksheet" Target="worksheets/sheet{id}.xml"/>"#);
    }
    add(
        "xl/workbook.xml",
        format!(r#"<x:workbook {main} xmlns:r="{kinds}"><x:sheets>{entries}</x:sheets></x:workbook>"#),
    );
    add("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>"));
    let kind = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";
    add(
        "[Content_Types].xml",
        format!(r#"<Types><Override PartName="/xl/workbook.xml" ContentType="{kind}"/></Types>"#),
    );
    add("xl/vbaProject.bin", "macros".to_owned());
    zip.finish().unwrap().into_inner()
}

fn rows(rows: &[&str]) -> String {
    let cell = |text: &str| match text.strip_prefix('=') {
        Some(formula) => format!("<x:c><x:f>{formula}</x:f><x:v>7.5</x:v></x:c>"),
        None => format!(r#"<x:c t="inlineStr"><x:is><x:t>{text}</x:t></x:is></x:c>"#),
    };
    let row = |row: &&str| format!("<x:row>{}</x:row>", row.split(',').map(cell).collect::<String>());
    format!("<x:sheetData>{}</x:sheetData>", rows.iter().map(row).collect::<String>())
}

#[test]
fn a_workbook_keeps_all_that_it_had() {
    let merges = r#"<x:mergeCells><x:mergeCell ref="A1:C1"/></x:mergeCells>"#;
    let first = rows(&["Order 7", "Part,Qty,Price", "LM8UU,4,=B3*2", "6204-2RS,1"]);
    let first = format!(r#"<x:cols><x:col min="3" max="16384" width="5"/></x:cols>{first}{merges}"#);
    let (terms, pasted) = (rows(&["Net, within a month"]), rows(&["LM8UU,2", "MCM06030H10K00,7"]));
    let original = workbook(&[("A &amp; B", &first), ("purchase", &terms), ("Pasted", &pasted)]);
    let answered = as_xlsx(original.clone());

    assert_eq!(with_order(original.clone(), |order| order.workbook_ending()), "xlsm");
    for name in ["xl/worksheets/sheet2.xml", "xl/vbaProject.bin"] {
        assert_eq!(part(&answered, name), part(&original, name));
    }
    let sheet = part(&answered, "xl/worksheets/sheet1.xml");
    let kept = [merges, "<x:f>B3*2</x:f>", r#"width="5" min="3" max="3""#, r#"width="5" min="9" max="16384""#];
    let added = [r#"<x:c r="D2""#, r#"<x:c r="D4""#, "<x:t>LM-08UU</x:t>"];
    assert!(kept.iter().chain(&added).all(|xml| sheet.contains(xml)), "{sheet}");
    assert!(part(&answered, "xl/workbook.xml").contains(r#"name="Purchase 2" sheetId="4""#));
    assert!(part(&answered, "xl/worksheets/sheet4.xml").contains("not checked"));

    assert_eq!(purchase(answered.clone()), ["LM-08UU*6", "MCM06030H10K00*7", "6204-2RS*1"]);
    let again = as_xlsx(answered.clone());
    for name in ["workbook", "styles", "worksheets/sheet1", "worksheets/sheet3", "worksheets/sheet4"] {
        assert_eq!(part(&again, &format!("xl/{name}.xml")), part(&answered, &format!("xl/{name}.xml")));
    }
}

#[test]
fn every_file_form_gives_the_same_purchase_and_so_does_its_answer() {
    let covered = |file: Vec<u8>| {
        let codes = |order: &Order<'_>| {
            let parts = order.purchase.iter().filter(|line| line.status != partcode::LineStatus::Other);
            parts.map(|line| format!("{} {:?}", line.code, line.quantity)).collect::<std::collections::BTreeSet<_>>()
        };
        with_order(file, codes)
    };
    let expected = covered(fs::read("fixtures/drawings/bom.xlsx").unwrap());
    assert!(expected.len() > 3);
    for name in ["bom.xlsx", "a3_helvetica.pdf"] {
        let file = fs::read(format!("fixtures/drawings/{name}")).unwrap();
        assert_eq!(covered(as_xlsx(file.clone())), expected, "{name}");
        assert_eq!(covered(as_csv(file)), expected, "{name}");
    }
}

#[test]
fn the_command_spares_its_input_and_refuses_a_name_that_says_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let list = folder.path().join("order.csv").display().to_string();
    fs::write(&list, "Part,Qty\nLM8UU,4\n").unwrap();
    for (ending, status) in [("", 2), (".pdf", 2), (".xlsm", 2), (".xlsx", 0), (".csv", 0)] {
        assert_eq!(run(&format!("order {list} --output {list}{ending}")).0, status, "{ending}");
    }
    assert_eq!(fs::read_to_string(&list).unwrap(), "Part,Qty\nLM8UU,4\n");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
}

#[test]
fn check_gives_a_table() {
    let (status, table) = run("check lm8uu =1+1 TCH06007H20A00 --format csv");
    let rows: Vec<_> = table.lines().collect();
    assert_eq!((status, rows.len()), (1, 4));
    assert!(rows[1].starts_with("lm8uu,valid,LM-08UU,") && rows[2].starts_with("'=1+1,unknown,,"), "{table}");
    assert!(rows[3].ends_with(",TCH06007H10A00"), "{table}");
}
