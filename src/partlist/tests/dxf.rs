//! DXF drawings, written here as `code=value` groups with `|` between them.

use crate::partlist::{Gravity, Role, RowKind};
use encoding_rs::{GBK, SHIFT_JIS, WINDOWS_1252};

use super::{assert_refused, collect, items, marked, places, read, read_with, rules, texts};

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
                0=ACAD_TABLE|100=AcDbTable|91=1|92=2|171=1|1=Part|171=1|302=Qty|\
                0=LINE|10=0|20=1|11=9|21=1|0=WIPEOUT|11=3|21=0|12=0|22=5|14=0|24=0|14=1|24=1|0=VIEWPORT|69=2|331=F|\
                0=MTEXT|1=a\\N{\\Kb}|101=Embedded Object|41=9|71=1|72=2|0=MLEADER|301=}|172=1|330=D|302=x";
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
        ("0=PDFUNDERLAY", Gravity::Warning),
        ("0=IMAGE|11=0.2|21=0|13=800", Gravity::Warning),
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

const LAYERS: &str =
    "0=LAYER|2=FROZEN|70=1|0=LAYER|2=Off|62=-7|0=LAYER|2=LOCKED|70=4|0=LAYER|5=E|2=SHOP|290=0|0=LAYER|5=F|2=VIEW";

/// The text that shows, of a drawing with these variables, blocks and entities.
fn shown(header: &str, blocks: &str, body: &str) -> String {
    let rows = marked(&read(dxf(&[("HEADER", header), ("TABLES", LAYERS), ("BLOCKS", blocks), ("ENTITIES", body)])));
    rows.into_iter().filter(|row| !row.starts_with("Drawing: ")).collect::<Vec<_>>().join(", ")
}

fn on(layer: &str, y: f64, words: &str) -> String {
    format!("{}5=A{y}|8={layer}|", text(0.0, y, words))
}

#[test]
fn frozen_off_and_invisible_text_does_not_show() {
    let body =
        on("frozen", 40.0, "A") + &on("OFF", 30.0, "B") + &on("LOCKED", 20.0, "C") + &on("0", 10.0, "D") + "60=1";
    assert_eq!(shown("", "", &body), "C");
    let blocks = block("B", &(on("0", 20.0, "A") + &on("LOCKED", 10.0, "B") + &on("FROZEN", 0.0, "C")));
    for (insert, texts) in [("8=LOCKED", "A, B"), ("8=OFF", "B"), ("8=FROZEN", ""), ("60=1", "")] {
        assert_eq!(shown("", &blocks, &format!("0=INSERT|2=B|{insert}")), texts, "{insert}");
    }
}

#[test]
fn an_invisible_attribute_shows_only_if_the_drawing_says_so() {
    let (blocks, body) = (block("R", ""), "0=INSERT|2=R|0=ATTRIB|2=PARTNO|1=PN-1|70=1|0=ATTRIB|2=QTY|1=2");
    assert_eq!(shown("", &blocks, body), "PARTNO | QTY");
    assert_eq!(shown("9=$ATTMODE|70=2", &blocks, body), "PARTNO | QTY, PN-1 | 2");
}

#[test]
fn an_array_shows_each_copy_and_a_constant_attribute_is_part_of_its_row() {
    let blocks = block("R", "0=ATTDEF|2=PARTNO|1=PN-1|70=2");
    let document = read(dxf(&[("BLOCKS", &blocks), ("ENTITIES", "0=INSERT|2=R|71=3|45=8|0=ATTRIB|2=QTY|1=2")]));
    assert_eq!((items(&document), texts(&document).len()), (vec!["PN-1 x2".to_owned(); 3], 8));
    let huge = "0=INSERT|2=R|70=32000|71=32000|44=1|45=1";
    assert_refused(dxf(&[("BLOCKS", &blocks), ("ENTITIES", huge)]), "pieces of text");
}

#[test]
fn a_row_that_no_sheet_prints_is_reported_and_a_sheet_may_freeze_its_own_layers() {
    let list = |layer| {
        table(0.0, 20.0, -6.0, &LIST[..2])
            + &text(0.0, 8.0, "2")
            + &text(80.0, 8.0, "4")
            + &text(40.0, 8.0, "PN-2")
            + "5=B|8="
            + layer
    };
    let notices = |body: &str| rules(&read(dxf(&[("TABLES", LAYERS), ("ENTITIES", body)])));
    assert!(notices(&list("SHOP")).contains(&"row-not-printed"));
    assert_eq!(notices(&(on("SHOP", 300.0, "Do not scale") + &list("0"))), ["rows-inferred"]);
    let body = on("VIEW", 9.0, "A") + &on("0", 0.0, "B") + "0=VIEWPORT|67=1|69=1|0=VIEWPORT|67=1|69=2|331=F|";
    assert_eq!(shown("9=$TILEMODE|70=0", "", &body), "B");
    assert_eq!(shown("9=$TILEMODE|70=0", "", &(body + "0=VIEWPORT|67=1|69=3")), "A, B");
}

#[test]
fn a_clipped_insert_and_a_wipeout_hide_text() {
    let same = "40=1|40=0|40=0|40=0|40=0|40=1|40=0|40=0|40=0|40=0|40=1|40=0|".repeat(2);
    let objects = format!(
        "0=DICTIONARY|5=2|330=1|0=DICTIONARY|5=3|330=2|0=SPATIAL_FILTER|330=3|70=2|10=-5|20=5|10=50|20=50|71=1|{same}"
    );
    let blocks = block("B", &(text(0.0, 10.0, "A") + &text(0.0, 0.0, "B")));
    let document =
        read(dxf(&[("BLOCKS", &blocks), ("ENTITIES", "0=INSERT|5=1|2=B|10=90|20=90"), ("OBJECTS", &objects)]));
    assert_eq!(marked(&document), ["A", "Drawing: B"]);
    let wipeout = "0=WIPEOUT|10=-1|20=-1|11=30|21=0|12=0|22=5|14=-0.5|24=-0.5|14=0.5|24=0.5|";
    assert_eq!(
        shown("", "", &(text(0.0, 0.0, "old") + &text(0.0, 9.0, "A") + wipeout + &text(0.0, 0.0, "new"))),
        "A, new"
    );
}

#[test]
fn text_is_struck_by_its_codes_or_by_a_line_through_it() {
    assert_eq!(shown("", "", r"0=MTEXT|1={\K3}2 \Kold\k \Lnew"), "2 new (was 3 old)");
    assert_eq!(shown("", "", &text(0.0, 0.0, "%%kPN-1")), "~PN-1~");
    let with = |line: &str| shown("", "", &(text(0.0, 0.0, "PN-1") + &text(40.0, 0.0, "3 2") + line));
    assert_eq!(with("0=LINE|10=-2|20=1.2|11=60|21=1.3"), "~PN-1~ | ~3 2~");
    assert_eq!(with("0=LWPOLYLINE|10=39.5|20=1.2|10=42|20=1.2"), "PN-1 | 2 (was 3)");
    for line in ["10=-2|20=-0.4|11=60|21=-0.4", "10=-9|20=-9|11=12|21=12", "10=-2|20=1.2|11=60|21=1.2|8=OFF"] {
        assert_eq!(with(&format!("0=LINE|{line}")), "PN-1 | 3 2", "{line}");
    }
}

#[test]
fn a_table_has_merged_cells_and_block_cells_and_a_leader_has_attributes() {
    let cells = "171=1|1=Part|171=1|1=Qty|171=2|176=2|340=C|331=D|300=PN-1|171=1|1=2|171=1|173=1|1=PN-0|171=1|1=4";
    let table = format!("0=ACAD_TABLE|100=AcDbTable|91=3|92=2|141=8|141=8|141=8|142=40|142=20|{cells}|");
    assert_eq!(items(&read(entities(&table))), ["PN-1 x2", "PN-1 x4"]);
    assert_eq!(marked(&read(entities(&(table + "0=LINE|10=0|20=-20|11=60|21=-20"))))[2], "~PN-1~ | ~4~");
    let leader = "0=MULTILEADER|300=CONTEXT_DATA{|302=LEADER{|304=LEADER_LINE{|301=}|172=1|344=C|330=D|302=PN-1";
    assert_eq!(texts(&read(entities(leader))), ["PN-1"]);
}

#[test]
fn columns_may_be_those_of_an_mtext_or_be_lined_up_with_spaces() {
    let settings = "101=Embedded Object|41=12|71=1|72=2|44=40|45=5";
    for mtext in [
        r"1=Part\PPN-1\PPN-2\NQty\P2\P4".to_owned(),
        format!(r"1=Part\PPN-1\PPN-2\PQty\P2\P4|{settings}"),
        r"1=Part   Qty\PPN-1   2\PPN-2   4".into(),
    ] {
        assert_eq!(items(&read(entities(&format!("0=MTEXT|40=2.5|{mtext}")))), ITEMS, "{mtext}");
    }
    let lines = text(0.0, 12.0, "Part      Qty") + &text(0.0, 6.0, "PN-1      2") + &text(0.0, 0.0, "PN-2      4");
    assert_eq!(items(&read(entities(&lines))), ITEMS);
}
