//! XLSX and ODS, written here as their XML.

use std::io::{Cursor, Write};

use zip::{ZipWriter, write::SimpleFileOptions};

use super::{assert_refused, items, places, read, rules, texts};

fn archive(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A workbook with a cover sheet, and a hidden sheet `Parts` that has a header row and then these rows.
fn xlsx(rows: &str, merges: &str) -> Vec<u8> {
    xlsx_with(rows, merges, "")
}

fn xlsx_with(rows: &str, merges: &str, settings: &str) -> Vec<u8> {
    let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |id, to, what| format!(r#"<Relationship Id="{id}" Type="{kind}/{what}" Target="{to}"/>"#);
    let sheets = link("a", "worksheets/a.xml", "worksheet") + &link("b", "worksheets/b.xml", "worksheet");
    let header = row(&[text("A1", "Part"), text("B1", "Qty")]);
    archive(&[
        ("[Content_Types].xml", "<Types/>"),
        ("_rels/.rels", &format!("<Relationships>{}</Relationships>", link("w", "xl/workbook.xml", "officeDocument"))),
        ("xl/_rels/workbook.xml.rels", &format!("<Relationships>{sheets}</Relationships>")),
        (
            "xl/workbook.xml",
            &format!(
                r#"<workbook xmlns:r="{kind}"><sheets><sheet name="Cover" r:id="a"/>
                   <sheet name="Parts" state="hidden" r:id="b"/></sheets>{settings}</workbook>"#
            ),
        ),
        (
            "xl/sharedStrings.xml",
            "<sst><si><t>PN-</t><r><rPr><b/></rPr><t>100</t></r></si><si><t>PN-1_x000D_</t></si></sst>",
        ),
        (
            "xl/worksheets/a.xml",
            &format!("<worksheet><sheetData>{}</sheetData></worksheet>", row(&[text("A1", "Axis")])),
        ),
        (
            "xl/worksheets/b.xml",
            &format!(
                r#"<worksheet><dimension ref="A0:AZ48943"/><sheetData>{header}{rows}</sheetData>
                   <mergeCells>{merges}</mergeCells></worksheet>"#
            ),
        ),
    ])
}

fn row(cells: &[String]) -> String {
    format!("<row>{}</row>", cells.concat())
}

fn text(at: &str, text: &str) -> String {
    format!(r#"<c r="{at}" t="inlineStr"><is><t>{text}</t></is></c>"#)
}

fn number(at: &str, number: f64) -> String {
    format!(r#"<c r="{at}"><v>{number}</v></c>"#)
}

fn ods(rows: &str) -> Vec<u8> {
    let header =
        "<t:table-row><t:table-cell><p>Part</p></t:table-cell><t:table-cell><p>Qty</p></t:table-cell></t:table-row>";
    let content =
        format!(r#"<o:body><o:spreadsheet><t:table t:name="Parts">{header}{rows}</t:table></o:spreadsheet></o:body>"#);
    archive(&[("content.xml", &content)])
}

#[test]
fn every_sheet_is_a_list_whatever_extent_it_declares() {
    let document =
        read(xlsx(&(row(&[text("A3", "PN-1"), number("B3", 1.125)]) + &row(&[text("XFD1048576", "far")])), ""));
    assert_eq!(document.lists().map(|list| list.name().unwrap()).collect::<Vec<_>>(), ["Cover", "Parts"]);
    assert_eq!(
        (items(&document), places(&document)),
        (vec!["PN-1 x1.125".into()], vec!["sheet Parts, cell A3".into()])
    );
    let far = super::collect(&document, |row| Some(row.location(&row.cells()[0], 0).to_string())).pop();
    assert_eq!(far.unwrap(), "sheet Parts, cell XFD1048576");
}

#[test]
fn a_merged_code_serves_each_row_and_a_merged_item_counts_once() {
    let rows = [
        row(&[text("A2", "PN-1"), number("B2", 1.0)]),
        row(&[number("B3", 2.0)]),
        row(&[text("A4", "PN-2"), number("B4", 5.0), text("C4", "first line")]),
        row(&[text("C5", "second line")]),
    ];
    let merges = r#"<mergeCell ref="A2:A3"/><mergeCell ref="A4:A5"/><mergeCell ref="B4:B1048576"/>"#;
    let document = read(xlsx(&rows.concat(), merges));
    assert_eq!(items(&document), ["PN-1 x1", "PN-1 x2", "PN-2 x5"]);
    assert_eq!(texts(&document).last().unwrap(), "second line");
}

#[test]
fn text_arrives_as_it_shows() {
    let rows = r#"<row><c r="A2" t="s"><v>0</v></c></row><row><c r="A3" t="s"><v>1</v></c></row>
                  <row><c r="A4" t="str"><f>Cover!A9</f><v>0100</v></c></row>"#;
    assert_eq!(items(&read(xlsx(rows, ""))), ["PN-100 x?", "PN-1 x?", "0100 x?"]);
}

#[test]
fn a_code_that_became_a_long_number_is_flagged() {
    let document = read(xlsx(&row(&[number("A2", 9.551_67e17)]), ""));
    assert!(super::collect(&document, |row| row.flaw())[0].to_string().contains("9.55167E+17"));
}

#[test]
fn a_formula_without_a_result_is_a_warning_and_an_empty_result_is_not() {
    assert_eq!(rules(&read(xlsx(r#"<row><c r="A2"><f>Cover!A1</f><v/></c></row>"#, ""))), ["formula-not-calculated"]);
    assert_eq!(rules(&read(xlsx(r#"<row><c r="A2" t="str"><f>""</f><v></v></c></row>"#, ""))), [""; 0]);
}

#[test]
fn a_result_of_zero_is_a_placeholder_only_in_a_workbook_that_awaits_calculation() {
    let outcome = |quantity: &str, settings: &str| {
        let document =
            read(xlsx_with(&row(&[text("A2", "PN-1"), format!(r#"<c r="B2">{quantity}</c>"#)]), "", settings));
        (items(&document).concat(), rules(&document).concat())
    };
    let (zero, pending) = ("<f>C2*1</f><v>0</v>", r#"<calcPr calcId="124519" fullCalcOnLoad="1"/>"#);
    assert_eq!(outcome(zero, pending), ("PN-1 x?".into(), "formula-not-calculated".into()));
    assert_eq!(outcome(zero, r#"<calcPr calcId="191029"/>"#), ("PN-1 x0".into(), String::new()));
    assert_eq!(outcome(zero, r#"<calcPr fullCalcOnLoad="0"/>"#), ("PN-1 x0".into(), String::new()));
    assert_eq!(outcome("<v>0</v>", pending), ("PN-1 x0".into(), String::new()));
    assert_eq!(outcome("<f>2*2</f><v>4</v>", pending), ("PN-1 x4".into(), String::new()));
}

#[test]
fn ods_has_repeats_merges_comments_and_far_cells() {
    let document =
        read(ods(r#"<t:table-row><t:table-cell t:number-rows-spanned="2"><o:annotation><p>old</p></o:annotation>
             <p>PN<s/><span>A&amp;B</span></p></t:table-cell>
             <t:table-cell o:value-type="float" o:value="1200"><p>1.200</p></t:table-cell></t:table-row>
           <t:table-row><t:covered-table-cell/><t:table-cell><p>2</p></t:table-cell></t:table-row>
           <t:table-row t:number-rows-repeated="1000000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
           <t:table-row><t:table-cell><p>PN-9</p></t:table-cell></t:table-row>"#));
    assert_eq!(items(&document), ["PN A&B x1200", "PN A&B x2", "PN-9 x?"]);
    assert_eq!(places(&document)[2], "sheet Parts, cell A1000004");
}

#[test]
fn too_many_cells_and_too_much_to_unpack_are_refused() {
    let cell = r#"<t:table-cell t:number-columns-repeated="16384"><p>x</p></t:table-cell>"#;
    assert_refused(
        ods(&format!(r#"<t:table-row t:number-rows-repeated="1000000">{cell}</t:table-row>"#)),
        "more than 5000000 cells",
    );
    let mut bytes = ods("");
    let entry = bytes.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
    bytes[entry + 24..entry + 28].copy_from_slice(&(1u32 << 30).to_le_bytes());
    assert_refused(bytes, "unpacks to more than 512 MiB");
}

#[test]
fn encrypted_workbooks_and_other_archives_are_refused() {
    let mut package = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    package.create_stream("EncryptedPackage").unwrap();
    assert_refused(package.into_inner().into_inner(), "encrypted");
    assert_refused(archive(&[("content.xml", "?"), ("META-INF/manifest.xml", "<m:encryption-data/>")]), "encrypted");
    assert_refused(archive(&[("[Content_Types].xml", ""), ("word/document.xml", "")]), "holds no workbook");
}
