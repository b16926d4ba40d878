//! HTML tables and Excel 2003 XML.

use encoding_rs::GBK;

use super::{assert_refused, items, marked, places, read, texts};
use crate::partlist::{Document, Options};

pub const PAGE: &str = r#"<!DOCTYPE html><html><head><style>td { color: red }</style><script>a<b; "<td>"</script></head>
    <h1>Axis PN-9</h1><!-- <td>PN-0 --><TABLE border=1><TR><TH colspan=2>Name<TH>Part&nbsp;number<TH>St&uuml;ck
    <tr><td title="a>b">R&D < 2<td><td rowspan='2'><b>PN</b>&#45;1<td>2
    <tr><td/><td></td><td>3</td></tr></TABLE></html>"#;

pub const WORKBOOK: &str = r#"<?xml version="1.0"?><Workbook><Author>Me</Author><Styles><Style ss:ID="a"/></Styles>
    <Worksheet ss:Name="X &amp; Y"><Table><Row><Cell><Data>Part</Data></Cell><Cell ss:Index="3"><Data>Qty</Data></Cell></Row>
    <Row/><Row><Cell ss:MergeDown="1"><Data>PN-1</Data><Comment><Data>old</Data></Comment></Cell><Cell/>
    <Cell><Data ss:Type="Number">1.125</Data></Cell></Row><Row><Cell ss:Index="3"><Data>3</Data></Cell></Row>
    <Row ss:Index="9"><Cell><Data><![CDATA[PN-2]]></Data></Cell></Row></Table><Panes>3</Panes></Worksheet></Workbook>"#;

#[test]
fn a_web_page_is_one_sheet_however_carelessly_it_is_written() {
    let document = read(PAGE);
    assert_eq!(items(&document), ["PN-1 x2", "PN-1 x3"]);
    assert_eq!(places(&document)[0], "sheet HTML, cell C3");
    assert_eq!(texts(&document)[..5], ["Axis PN-9", "Name", "Part\u{a0}number", "Stück", "R&D < 2"]);
    assert_eq!(items(&read(GBK.encode("<table><tr><td>型号<td>数量<tr><td>PN-1<td>2</table>").0)), ["PN-1 x2"]);
}

#[test]
fn the_mark_of_a_footnote_is_no_digit_of_a_quantity() {
    assert_eq!(items(&read("<table><tr><td>Part<td>Qty<tr><td>PN-1<td>2<sup>1</sup></table>")), ["PN-1 x?"]);
}

#[test]
fn excel_xml_has_sheets_gaps_merges_and_numbers() {
    let document = read(WORKBOOK);
    assert_eq!(items(&document), ["PN-1 x1.125", "PN-1 x3", "PN-2 x?"]);
    assert_eq!(places(&document), ["A3", "A3", "A9"].map(|cell| format!("sheet X & Y, cell {cell}")));
}

#[test]
fn a_cut_anywhere_in_a_table_is_refused() {
    for (file, from, to) in [(PAGE, "Part", "</html>"), (WORKBOOK, "Part", "book>")] {
        let (from, to) = (file.find(from).unwrap(), file.rfind(to).unwrap());
        (from..to).for_each(|end| assert_refused(&file[..end], "cut short"));
    }
    assert_refused(format!("{PAGE}<a title='x>PN-3"), "a tag or a comment has no end");
}

#[test]
fn markdown_with_tags_stays_text_and_other_markup_is_named() {
    let markdown = "<table><tr><td>Logo</td></tr></table>\n\n| Part | Qty |\n|---|---|\n| PN-1 | 2 |\n";
    assert_eq!(places(&read(markdown)), ["line 5, column 3"]);
    for (text, format) in [("<html><frameset></frameset></html>", "HTML or XML"), ("MIME-Version: 1.0\n", "MHTML")] {
        let error = Document::from_bytes("parts.xls", text.into(), &Options::default()).unwrap_err();
        assert!(error.to_string().contains(format), "{error}");
    }
}

pub const STYLED_PAGE: &str = r#"<html><style><!-- .old td, #x { text-decoration: line-through } /* } */
    @media print { td { display: none } } td.gone { display: none } --></style>
    <table><col><col><col style="display:none"><tr><th>Part<th>Qty<th>Was
    <tr class="a old"><td>PN-1<td>1<tr><td style="padding-left: 12mm">PN-2<td><s>3</s>2<td>9
    <tr hidden><td>PN-3<td>4<tr><td>
       PN-4<span style="display:none">X</span><td><input value="5"><td class=gone>6</table></html>"#;

#[test]
fn a_page_has_marks_by_tag_by_style_and_by_rule() {
    let rows = marked(&read(STYLED_PAGE));
    assert_eq!(
        rows[1..],
        ["~PN-1~ | ~1~", ">12 PN-2 | 2 (was 3) | 9 (hidden)", "Row: PN-3 | 4", "PN-4 | 5 | 6 (hidden)"]
    );
}

#[test]
fn excel_xml_has_marks_by_cell_row_column_and_sheet() {
    let workbook = r#"<?xml version="1.0"?><Workbook><Styles><Style ss:ID="x"><Font ss:StrikeThrough="1"/></Style>
        <Style ss:ID="mm"><Alignment ss:Indent="1"/><NumberFormat ss:Format="0&quot; mm&quot;"/></Style></Styles>
        <Worksheet ss:Name="A"><Table><Column ss:Index="3" ss:Hidden="1"/>
        <Row ss:StyleID="x"><Cell><Data>PN-1</Data></Cell></Row>
        <Row ss:Hidden="1"><Cell><ss:Data><S>3</S><Font>2</Font></ss:Data></Cell></Row>
        <Row><Cell ss:StyleID="mm"><Data ss:Type="Number">600</Data></Cell><Cell><Data ss:Type="Error">#REF!</Data></Cell>
        <Cell><Data>old</Data></Cell></Row></Table></Worksheet>
        <Worksheet ss:Name="B"><Table><Row><Cell><Data>PN-2</Data></Cell></Row></Table>
        <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>"#;
    let rows = ["~PN-1~", "Row: 2 (was 3)", ">3 600 [600 mm] | #REF! (error) | old (hidden)", "Sheet: PN-2"];
    assert_eq!(marked(&read(workbook)), rows);
}
