//! XLSX and ODS, written here as their XML.

use std::io::{Cursor, Write};

use zip::{ZipWriter, write::SimpleFileOptions};

use super::{assert_refused, items, marked, places, read, rules, texts};

pub fn archive(parts: &[(&str, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content.as_ref()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A workbook with a cover sheet, and a sheet `Parts` that has a header row and then these rows.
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
                   <sheet name="Parts" r:id="b"/></sheets>{settings}</workbook>"#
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
    assert!(super::collect(&document, |row| row.flaw())[0].message().contains("9.55167E+17"));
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
        "more than 78125 cells, out of proportion to its size",
    );
    let mut bytes = ods("");
    let entry = bytes.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
    bytes[entry + 24..entry + 28].copy_from_slice(&(1u32 << 30).to_le_bytes());
    assert_refused(bytes, "unpacks to more than 8 MiB");
}

#[test]
fn encrypted_workbooks_and_other_archives_are_refused() {
    let mut package = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    package.create_stream("EncryptedPackage").unwrap();
    assert_refused(package.into_inner().into_inner(), "encrypted");
    assert_refused(archive(&[("content.xml", "?"), ("META-INF/manifest.xml", "<m:encryption-data/>")]), "encrypted");
    assert_refused(archive(&[("[Content_Types].xml", ""), ("word/document.xml", "")]), "holds no workbook");
}

const STYLES: &str = r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0&quot; mm&quot;"/></numFmts>
    <fonts><font><strike val="0"/></font><font><strike/></font></fonts><cellStyleXfs><xf fontId="1"/></cellStyleXfs>
    <cellXfs><xf/><xf fontId="1"/><xf numFmtId="164"/><xf numFmtId="37"><alignment indent="2"/></xf><xf numFmtId="16"/>
    </cellXfs><dxfs><dxf><font><b/></font></dxf><dxf><font><strike/></font></dxf></dxfs></styleSheet>"#;

/// A workbook of one sheet with these elements, and a drawing with these anchors.
pub fn styled_xlsx(state: &str, sheet: &str, anchors: &str) -> Vec<u8> {
    let link =
        |kind, to| format!(r#"<Relationships><Relationship Id="a" Type="x/{kind}" Target="{to}"/></Relationships>"#);
    archive(&[
        ("[Content_Types].xml", "<Types/>".into()),
        (
            "xl/workbook.xml",
            format!(r#"<workbook><sheets><sheet name="A" state="{state}" r:id="a"/></sheets></workbook>"#),
        ),
        ("xl/_rels/workbook.xml.rels", link("worksheet", "/xl/worksheets/A.xml")),
        ("xl/styles.xml", STYLES.into()),
        ("xl/worksheets/a.xml", format!("<worksheet>{sheet}</worksheet>")),
        ("xl/worksheets/_rels/a.xml.rels", link("drawing", "../drawing.xml")),
        ("xl/drawing.xml", format!("<wsDr>{anchors}</wsDr>")),
    ])
}

pub const STYLED_SHEET: &str = r#"<cols><col min="3" max="3" hidden="1"/><col min="4" max="4" style="1"/></cols><sheetData>
    <row><c s="1"><v>1</v></c><c><is><r><rPr><strike/></rPr><t>3</t></r><r><t>2</t></r><rPh><t>ni</t></rPh></is></c>
    <c><v>7</v></c><c><v>8</v></c></row>
    <row s="1" customFormat="1"><c><v>1</v></c><c s="1"><is><t>3</t><r><rPr/><t>2</t></r></is></c></row>
    <row><c s="2"><v>2400</v></c><c s="3"><v>-2</v></c></row><row><c s="4"><v>45293</v></c><c t="e"><v>#N/A</v></c></row>
    </sheetData><mergeCells><mergeCell ref="F1:G2"/></mergeCells>"#;

#[test]
fn xlsx_cells_have_strikes_formats_indents_and_errors() {
    let rows = [
        "~1~ | 2 (was 3) | 7 (hidden) | ~8~",
        "~1~ | 2 (was 3)",
        "2400 [2400 mm] | >6 -2 [(2)]",
        "2024-01-02 | #N/A (error)",
    ];
    assert_eq!(marked(&read(styled_xlsx("visible", STYLED_SHEET, ""))), rows);
}

#[test]
fn a_hidden_row_says_why() {
    let sheet = |state, rows: &[&str], rest| {
        let rows: String = rows.iter().map(|marks| format!("<row {marks}><c><v>1</v></c></row>")).collect();
        marked(&read(styled_xlsx(state, &format!("<sheetData>{rows}</sheetData>{rest}"), "")))
    };
    let (hidden, grouped, both) = (r#"hidden="1""#, r#"outlineLevel="1""#, r#"hidden="1" outlineLevel="1""#);
    assert_eq!(
        sheet("visible", &[hidden, "", both, both], ""),
        ["Row: 1", "1", "Collapsed: level 1: 1", "Collapsed: level 1: 1"]
    );
    assert_eq!(sheet("visible", &[grouped, both], ""), ["level 1: 1", "Row: level 1: 1"]);
    assert_eq!(
        sheet("visible", &[hidden], "<autoFilter><filterColumn><filters/></filterColumn></autoFilter>"),
        ["Filter: 1"]
    );
    assert_eq!(sheet("veryHidden", &[""], ""), ["Sheet: 1"]);
}

#[test]
fn a_conditional_strike_is_worked_out_or_reported() {
    let with_rule = |rule: &str| {
        let rows = row(&[text("A1", "PN-1"), text("B1", "old")]) + &row(&[text("A2", "PN-2"), number("B2", 0.0)]);
        let sheet = format!(
            r#"<sheetData>{rows}</sheetData><conditionalFormatting sqref="A1:B9"><cfRule {rule}</cfRule></conditionalFormatting>"#
        );
        let document = read(styled_xlsx("visible", &sheet, ""));
        (marked(&document).join(", "), rules(&document).contains(&"strike-undecided"))
    };
    let outcome = |rows: &str, is_undecided| (rows.to_owned(), is_undecided);
    assert_eq!(with_rule(r#"dxfId="1"><formula>$B1="Old"</formula>"#), outcome("~PN-1~ | ~old~, PN-2 | 0", false));
    assert_eq!(
        with_rule(r#"dxfId="1" type="cellIs" operator="equal"><formula>0</formula>"#),
        outcome("PN-1 | old, PN-2 | ~0~", false)
    );
    assert_eq!(with_rule(r#"dxfId="1"><formula>ISODD(ROW())</formula>"#), outcome("PN-1 | old, PN-2 | 0", true));
    assert_eq!(with_rule(r#"dxfId="0"><formula>ISODD(ROW())</formula>"#), outcome("PN-1 | old, PN-2 | 0", false));
}

#[test]
fn what_a_merged_range_covers_does_not_show() {
    let rows = row(&[text("A2", "PN-1"), number("B2", 1.0)]) + &row(&[text("A3", "PN-0"), number("B3", 2.0)]);
    assert_eq!(items(&read(xlsx(&rows, r#"<mergeCell ref="A2:A3"/>"#))), ["PN-1 x1", "PN-1 x2"]);
}

#[test]
fn a_text_box_is_loose_text_and_a_large_picture_is_reported() {
    let sheet = format!("<sheetData>{}</sheetData>", row(&[text("A1", "Parts")]));
    let picture =
        |mm: u32| format!(r#"<anchor><from><row>3</row></from><ext cx="{}" cy="900000"/><pic/></anchor>"#, mm * 36_000);
    let note = "<anchor><sp><p><r><t>Ask for PN-1</t></r></p></sp></anchor>";
    let document = read(styled_xlsx("visible", &sheet, &(picture(40) + note)));
    assert_eq!(marked(&document), ["Parts", "Ask for PN-1"]);
    assert!(!rules(&document).contains(&"picture-not-read"));
    assert!(rules(&read(styled_xlsx("visible", &sheet, &picture(160)))).contains(&"picture-not-read"));
}

pub const STYLED_ODS: &str = r#"<office:document mimetype="application/vnd.oasis.opendocument.spreadsheet"><styles>
    <style name="Old_20_row"><text-properties text-line-through-style="solid"/></style>
    <style name="old" parent-style-name="Old_20_row"/><style name="in"><paragraph-properties margin-left="0.4cm"/></style>
    <style name="live"><text-properties text-line-through-style="none"/></style>
    <style name="off"><table-properties display="false"/></style></styles><body><spreadsheet>
    <table name="A"><table-column number-columns-repeated="2"/><table-column visibility="collapse"/>
    <table-row><table-cell style-name="old"><p>PN-1</p></table-cell>
    <table-cell style-name="old"><p>3<span style-name="live">2</span></p></table-cell><table-cell><p>x</p></table-cell></table-row>
    <table-row-group display="false"><table-row visibility="collapse"><table-cell style-name="in"><p>PN-2</p></table-cell>
    <table-cell value-type="float" value="600"><p>600 mm</p></table-cell></table-row></table-row-group>
    <table-row visibility="filter"><table-cell value-type="error"><p>Err:502</p></table-cell></table-row>
    <table-row><table-cell><frame><text-box><p>Ask for PN-9</p></text-box></frame><p>PN-3</p></table-cell>
    <table-cell><p>gone</p></table-cell></table-row>
    <conditional-format target-range-address="A.A1:A.A9"><condition apply-style-name="Old row" base-cell-address="A.A1"
    value="formula-is([.$B1]=&quot;gone&quot;)"/></conditional-format></table>
    <table name="B" style-name="off"><table-row><table-cell><p>PN-4</p></table-cell></table-row></table>
    <table name="'file:///a.ods'#C" style-name="off"><table-source/><table-row><table-cell><p>PN-5</p></table-cell></table-row></table>
    <dde-links><dde-link><table><table-row><table-cell string-value="PN-6"/></table-row></table></dde-link></dde-links>
    </spreadsheet></body></office:document>"#;

#[test]
fn ods_has_marks_and_keeps_text_boxes_and_cached_tables_out_of_its_lists() {
    let rows = [
        "~PN-1~ | 2 (was 3) | x (hidden)",
        "Collapsed: level 1: >4 PN-2 | 600 [600 mm]",
        "Filter: Err:502 (error)",
        "~PN-3~ | gone",
        "Ask for PN-9",
        "Sheet: PN-4",
    ];
    assert_eq!(marked(&read(archive(&[("content.xml", STYLED_ODS)]))), rows);
    assert_eq!(marked(&read(STYLED_ODS)), rows);
}

#[test]
fn a_reader_stops_when_the_budget_of_its_request_is_spent() {
    use crate::budget::{Budget, Pool};

    let cells = r#"<t:table-row t:number-rows-repeated="50000"><t:table-cell><p>x</p></t:table-cell></t:table-row>"#;
    Budget::new(&Pool::new(1 << 20)).run(|| assert_refused(ods(cells), "more memory"));
    assert_eq!(texts(&read(ods(cells))).len(), 50_002);
    for (name, bytes) in super::samples() {
        let budget = Budget::new(&Pool::new(1 << 30));
        budget.stop();
        assert!(budget.run(|| super::read_with(bytes, |_| {})).is_err(), "{name}");
    }
}
