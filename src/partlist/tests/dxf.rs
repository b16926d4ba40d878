//! DXF drawings, written here as `code=value` groups with `|` between them.

use crate::partlist::{Gravity, Role, RowKind};
use encoding_rs::{GBK, SHIFT_JIS, WINDOWS_1252};

use super::{assert_refused, collect, items, places, read, read_with, rules, texts};

fn dxf(sections: &[(&str, &str)]) -> String {
    let groups: String = sections.iter().map(|(name, body)| format!("0=SECTION|2={name}|{body}|0=ENDSEC|")).collect();
    let lines = groups.split('|').filter_map(|group| group.split_once('='));
    lines.map(|(code, value)| format!("{:>3}\r\n{value}\r\n", code.trim())).collect::<String>() + "  0\r\nEOF\r\n"
}

fn entities(body: &str) -> String {
    dxf(&[("ENTITIES", body)])
}

fn text(x: f64, y: f64, text: &str) -> String {
    format!("0=TEXT|10={x}|20={y}|40=2.5|1={text}|")
}

/// Rows of cells with commas between them, from (`x`, `y`) on, each `step` above the last.
fn table(x: f64, y: f64, step: f64, rows: &[&str]) -> String {
    let row = |(row, cells): (u8, &&str)| -> String {
        let cell = |(column, cell): (u8, &str)| text(x + 40.0 * f64::from(column), y + step * f64::from(row), cell);
        (0..).zip(cells.split(',')).map(cell).collect()
    };
    (0..).zip(rows).map(row).collect()
}

fn block(name: &str, body: &str) -> String {
    format!("0=BLOCK|2={name}|10=0|20=0|{body}|0=ENDBLK|")
}

const LIST: [&str; 3] = ["Item,Part,Qty", "1,PN-1,2", "2,PN-2,4"];
const ITEMS: [&str; 2] = ["PN-1 x2", "PN-2 x4"];

/// A drawing whose table is nested in a block, with one text of each kind beside it.
pub fn varied() -> String {
    let body = "0=INSERT|2=a|10=1|20=2|0=ATTRIB|2=PARTNO|1=PN-7|0=ATTRIB|2=QTY|1=2|0=SEQEND|\
                0=MTEXT|71=5|3={\\fArial;PN\\U+00D8|1=\\S1#2;\\P\\M+5D0CD%%c}|0=MULTILEADER|304=PN-8|\
                0=ACAD_TABLE|100=AcDbTable|91=1|92=2|171=1|1=Part|171=1|302=Qty";
    let blocks = block("A", "0=INSERT|2=B|41=2|42=2|50=90") + &block("B", &table(0.0, 0.0, -6.0, &LIST));
    dxf(&[("HEADER", "9=$DWGCODEPAGE|3=ANSI_936"), ("BLOCKS", &blocks), ("ENTITIES", body)])
}

#[test]
fn rows_are_rebuilt_from_positions_and_that_is_said() {
    let body = table(0.0, 20.0, 0.0, &["Part,Qty"]) + &text(0.0, 10.0, "PN-1") + &text(41.0, 10.1, "2");
    let document = read(entities(&(body + &text(-200.0, 10.0, "Grease PN-9"))));
    assert_eq!((items(&document), rules(&document)), (vec!["PN-1 x2".into()], vec!["rows-inferred"]));
    assert_eq!(texts(&document).last().unwrap(), "Grease PN-9");
    assert_eq!(
        collect(&read(entities(&(text(0.0, 10.0, "PN-1") + &text(50.0, 10.1, "2")))), |row| Some(row.cells().len())),
        [2]
    );
}

#[test]
fn a_list_grows_upwards_from_a_title_block_and_goes_on_alongside() {
    let title = table(0.0, -6.0, -6.0, &["Scale,Axis,1", "Sheet,A-1,1", "Rev,B,2"]);
    let more = table(-120.0, 0.0, 6.0, &["Item,Part,Qty", "3,PN-3,1"]);
    assert_eq!(
        items(&read(entities(&(title + &table(0.0, 0.0, 6.0, &LIST) + &more)))),
        ["PN-3 x1", "PN-1 x2", "PN-2 x4"]
    );
}

#[test]
fn a_title_block_or_a_zone_letter_beside_the_rows_is_no_part_of_them() {
    let body = table(0.0, 0.0, -6.0, &[LIST[0], LIST[1], LIST[2], "Title,Axis,1"]) + &text(100.0, -8.0, "A");
    assert_eq!(items(&read(entities(&body))), ITEMS);
}

#[test]
fn empty_cells_and_tight_rows_keep_their_places() {
    let rows = ["Item,Part,Name,Qty", "1,,frame,1", "2,PN-1,,2", ",PN-2,spare,", "4,PN-3,nut,8"];
    assert_eq!(items(&read(entities(&table(0.0, 0.0, -4.0, &rows)))), ["PN-1 x2", "PN-2 x?", "PN-3 x8"]);
}

#[test]
fn a_quantity_heading_alone_marks_a_table() {
    let document = read(entities(&table(0.0, 0.0, -6.0, &["Line,Bought in,Quantity", "1,PN-1,2", "2,PN-2,4"])));
    assert_eq!(
        collect(&document, |row| Some((row.cell(1)?.text().to_owned(), row.quantity().total()?)))[1],
        ("PN-2".into(), 4.0)
    );
}

#[test]
fn wrapped_headings_and_cells_are_joined() {
    let body = table(0.0, 0.0, -4.0, &["ITEM,PART,NAME,QTY", "NO.,NUMBER,,", ",,,", "1,PN-,long,2", ",100,rail,"]);
    let document = read(entities(&body));
    assert_eq!(items(&document), ["PN-100 x2"]);
    assert_eq!(collect(&document, |row| Some(row.get(Role::Description)?.text().to_owned())), ["NAME", "long rail"]);
}

#[test]
fn an_mtext_may_be_a_column_or_a_whole_table() {
    assert_eq!(items(&read(entities(r"0=MTEXT|10=0|20=9|1=Part\PPN-1\PPN-2|0=MTEXT|10=50|20=9|1=Qty\P2\P4"))), ITEMS);
    assert_eq!(items(&read(entities(r"0=MTEXT|1=Part^IQty\PPN-1^I^I2\PPN-2^I4"))), ITEMS);
}

#[test]
fn nested_blocks_are_turned_and_scaled() {
    let document = read(varied());
    assert_eq!(items(&document), ["PN-7 x2", "PN-1 x2", "PN-2 x4"]);
    assert!(texts(&document).contains(&"PN-8".into()));
}

#[test]
fn every_layout_is_a_list_and_handles_are_trimmed() {
    let list = |code| {
        format!(
            "0=TEXT|20=9|10=0|1=Part|0=TEXT|20=9|10=40|1=Qty|0=TEXT|5=  FF  |10=0|20=0|1={code}|{}",
            text(40.0, 0.0, "1")
        )
    };
    let document = read(dxf(&[
        ("HEADER", "9=$ACADVER|1=AC1032|9=$ACADMAINTVER|90=11|9=$HANDSEED|5=  FF  "),
        ("TABLES", "0=BLOCK_RECORD|5=2A|2=*Paper_Space0"),
        ("BLOCKS", &block("*Paper_Space0", &list("PN-2"))),
        ("ENTITIES", &list("PN-1")),
        ("OBJECTS", "0=LAYOUT|330=D|100=AcDbPlotSettings|1=A3|100=AcDbLayout|1=Sheet 2|71=2|330=2A"),
    ]));
    assert_eq!(places(&document), ["layout Model, handle FF", "layout Sheet 2, handle FF"]);
}

#[test]
fn attributes_are_a_row_for_each_insert_and_embedded_text_wins() {
    let insert =
        |handle, part| format!("0=INSERT|5={handle}|2=ROW|0=ATTRIB|2=PARTNO|{part}|0=ATTRIB|2=QTY|1=2|0=SEQEND|");
    let body = insert("A1", "1=PN-1") + &insert("B2", "1=OLD|101=Embedded Object|1={\\C1;PN-2}");
    let document = read(dxf(&[("BLOCKS", &block("ROW", "0=ATTDEF|2=PARTNO|1=DEFAULT")), ("ENTITIES", &body)]));
    assert_eq!(items(&document), ["PN-1 x2", "PN-2 x2"]);
    assert_eq!(places(&document), ["layout Model, handle A1", "layout Model, handle B2"]);
    assert!(!texts(&document).contains(&"DEFAULT".into()));
}

#[test]
fn table_entities_old_and_new_keep_their_empty_cells() {
    let cells = ["Item", "Note", "Part", "Qty", "1", "", "PN-1", "2"];
    let old = cells.map(|text| format!("171=1|172=0|1={text}|")).concat();
    let new =
        cells.map(|text| format!("171=1|91=0|92=0|301=CELL_VALUE|1={text}|300=|302={text}|304=ACVALUE_END|")).concat();
    for cells in [old, new] {
        let document = read(entities(&format!("0=ACAD_TABLE|5=9C|92=640|2=*T1|100=AcDbTable|91=2|92=4|{cells}")));
        assert_eq!(
            (items(&document), places(&document)),
            (vec!["PN-1 x2".into()], vec!["layout Model, handle 9C".into()])
        );
    }
}

#[test]
fn a_table_without_cells_is_read_from_its_block() {
    let blocks = block("*T1", &table(0.0, 0.0, -6.0, &LIST));
    assert_eq!(items(&read(dxf(&[("BLOCKS", &blocks), ("ENTITIES", "0=ACAD_TABLE|2=*T1")]))), ITEMS);
}

#[test]
fn what_is_not_read_is_never_clean() {
    for (entity, gravity) in [
        ("0=ACAD_TABLE|2=*T1", Gravity::Unread),
        ("0=ACMPARTLIST", Gravity::Unread),
        ("0=ACAD_PROXY_ENTITY|91=500", Gravity::Unread),
        ("0=OLE2FRAME", Gravity::Warning),
        ("0=INSERT|2=ELSEWHERE", Gravity::Warning),
    ] {
        let body = text(0.0, 0.0, "Title") + entity;
        let document = read(dxf(&[("CLASSES", "0=CLASS|1=ACMPARTLIST"), ("ENTITIES", &body)]));
        assert_eq!(document.notices()[0].gravity, gravity, "{entity}");
    }
    assert_refused(entities("0=ACMPARTLIST"), "export it as CSV");
    assert_refused(entities("0=LINE|10=0|20=0"), "holds no text");
}

#[test]
fn the_code_page_is_followed_unless_the_bytes_say_otherwise() {
    let drawing =
        |page: &str, word| dxf(&[("HEADER", &format!("9=$DWGCODEPAGE|3={page}")), ("ENTITIES", &text(0.0, 0.0, word))]);
    for (page, encoding, word) in [
        ("ANSI_1252", WINDOWS_1252, "Führungsschiene"),
        ("gb2312", GBK, "导轨"),
        ("ANSI_932", SHIFT_JIS, "表示ソケット"),
        ("ANSI_936", encoding_rs::UTF_8, "导轨"),
        ("ANSI_1252", GBK, "型号"),
    ] {
        assert_eq!(texts(&read(encoding.encode(&drawing(page, word)).0)), [word], "{page}");
    }
    let unknown = GBK.encode(&drawing("MARS_1", "型号")).0.into_owned();
    assert!(read(&unknown).notices()[0].message.contains("`MARS_1` is not known"));
    assert_eq!(texts(&read_with(&unknown, |it| it.encoding = Some("latin1".into())).unwrap()), ["ÐÍºÅ"]);
}

#[test]
fn chunks_are_joined_before_escapes_are_decoded() {
    assert_eq!(texts(&read(entities(r"0=MTEXT|3=PN \M+19|1=195"))), ["PN 装"]);
}

#[test]
fn text_with_a_broken_position_is_still_offered() {
    let document = read(entities("0=TEXT|10=NaN|20=1e999|40=0|50=inf|1=PN-1"));
    assert_eq!(
        collect(&document, |row| Some((row.kind(), row.cells()[0].text().to_owned()))),
        [(RowKind::Loose, "PN-1".into())]
    );
}

#[test]
fn cycles_depth_and_multiplying_blocks_are_refused() {
    let chain = |length: usize, copies, leaf: &str| {
        let link = |level| block(&format!("B{level}"), &format!("0=INSERT|2=B{}|", level + 1).repeat(copies));
        let blocks = (0..length).map(link).collect::<String>() + &block(&format!("B{length}"), leaf);
        dxf(&[("BLOCKS", &blocks), ("ENTITIES", "0=INSERT|2=B0")])
    };
    assert_refused(chain(2, 1, "0=INSERT|2=B1"), "the block `B1` contains itself");
    assert_refused(chain(40, 1, ""), "nested more than 32 deep");
    assert_refused(chain(30, 10, &format!("0=ATTDEF|{}", "70=0|".repeat(1000))), "once its blocks are expanded");
    assert_eq!(texts(&read(chain(30, 1, &text(0.0, 0.0, "PN-1")))), ["PN-1"]);
}
