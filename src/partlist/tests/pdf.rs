//! PDF drawings, written here as their drawing operators.

use crate::partlist::Gravity;

use super::{assert_refused, items, marked, places, read, rules, texts};

/// A PDF of these pages, each with its further entries and its content. `objects` are numbered from 10, and each
/// can be drawn as `/X10 Do` and so on.
fn pdf(pages: &[(&str, &str)], objects: &[String]) -> String {
    pdf_with("", pages, objects)
}

/// The same, with further entries in its catalogue.
fn pdf_with(root: &str, pages: &[(&str, &str)], objects: &[String]) -> String {
    let names: String = (10..10 + objects.len()).map(|id| format!("/X{id} {id} 0 R ")).collect();
    let kids: String = (0..pages.len()).map(|page| format!("{} 0 R ", 100 + 2 * page)).collect();
    let font = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>";
    let mut all = vec![
        (1, format!("<< /Type /Catalog /Pages 2 0 R {root} >>")),
        (2, format!("<< /Type /Pages /Kids [{kids}] /Count {} /MediaBox [0 0 600 600] >>", pages.len())),
        (
            3,
            format!(
                "<< /Font << /F {font} >> /XObject << {names} >> /Properties << {names} >> /ExtGState << /Clear << /ca 0 >> >> >>"
            ),
        ),
    ];
    all.extend((10..).zip(objects.iter().cloned()));
    for (id, (entries, content)) in (100..).step_by(2).zip(pages) {
        all.push((id, format!("<< /Type /Page /Parent 2 0 R /Resources 3 0 R /Contents {} 0 R {entries} >>", id + 1)));
        all.push((id + 1, stream("", content)));
    }
    let (mut file, mut index) = ("%PDF-1.4\n".to_owned(), String::new());
    for (id, object) in all {
        index += &format!("{id} 1\n{:010} 00000 n \n", file.len());
        file += &format!("{id} 0 obj\n{object}\nendobj\n");
    }
    format!("{file}xref\n{index}trailer\n<< /Root 1 0 R /Size 999 >>\nstartxref\n{}\n%%EOF\n", file.len())
}

fn stream(entries: &str, content: &str) -> String {
    format!("<< {entries} /Length {} >>\nstream\n{content}\nendstream", content.len())
}

fn form(content: &str) -> String {
    stream("/Subtype /Form /BBox [0 0 600 600]", content)
}

fn picture() -> String {
    stream("/Subtype /Image /Width 2 /Height 2 /BitsPerComponent 8 /ColorSpace /DeviceGray", "abcd")
}

fn table(rows: &[[&str; 2]]) -> String {
    let row = |(y, [part, quantity]): (i32, &[&str; 2])| {
        format!("BT /F 10 Tf 100 {} Td ({part}) Tj 150 0 Td ({quantity}) Tj ET\n", 500 - 20 * y)
    };
    (0..).zip(rows).map(row).collect()
}

const LIST: [[&str; 2]; 3] = [["Part number", "Qty"], ["PN-1", "2"], ["PN 200", "14"]];
const ITEMS: [&str; 2] = ["PN-1 x2", "PN 200 x14"];
const SCAN: &str = "600 0 0 600 0 0 cm /X10 Do";

/// A turned page with a form, a picture and a comment.
pub fn varied() -> String {
    let entries = "/Rotate 90 /Annots [<< /Subtype /Square /Rect [9 9 40 17] /Contents (PN-9) >> \
        << /Subtype /Widget /FT /Tx /Rect [9 29 90 47] /DA (/F 9 Tf) /V (PN-8) >> << /Subtype /StrikeOut /Rect [9 9 40 17] >>]";
    let content = "0 0 m 600 9 l 300 600 l W n /X10 Do /Span << /ActualText (PN-7) >> BDC 9 9 9 9 re f EMC 300 0 0 90 0 0 cm /X11 Do";
    pdf(&[(entries, content)], &[form(&table(&LIST)), picture()])
}

#[test]
fn rows_are_rebuilt_however_the_page_or_the_text_is_turned_or_styled() {
    for (entries, setting) in [
        ("/Rotate 90", ""),
        ("/Rotate 180", ""),
        ("/Rotate 270", "0 -1 1 0 0 600 cm"),
        ("", "0 1 -1 0 600 0 cm"),
        ("", "2 Tr"),
        ("", "2.5 Tc"),
        ("", "70 Tz"),
    ] {
        assert_eq!(
            items(&read(pdf(&[(entries, &format!("{setting} {}", table(&LIST)))], &[]))),
            ITEMS,
            "{entries} {setting}"
        );
    }
    assert_eq!(items(&read(pdf(&[("", "/X10 Do 1 0 0 1 0.3 0 cm /X10 Do")], &[form(&table(&LIST))]))), ITEMS);
}

#[test]
fn kerning_divides_words_and_cells_only_where_it_is_wide() {
    let content = "BT /F 10 Tf 100 500 Td [(P) 40 (N) -20 (-1) -280 (rail) -9000 (2)] TJ ET";
    assert_eq!(texts(&read(pdf(&[("", content)], &[]))), ["PN-1 rail", "2"]);
}

#[test]
fn a_table_runs_on_to_a_page_without_a_header() {
    let document = read(pdf(&[("", &table(&LIST)), ("", &table(&[["PN-3", "1"]]))], &[]));
    assert_eq!(items(&document), ["PN-1 x2", "PN 200 x14", "PN-3 x1"]);
    assert_eq!(places(&document), ["page 1", "page 1", "page 2"]);
    let then_another = table(&[["PN-3", "1"]]) + "1 0 0 1 0 -200 cm " + &table(&[["Model", "Count"], ["PN-4", "5"]]);
    assert_eq!(items(&read(pdf(&[("", &table(&LIST)), ("", &then_another)], &[])))[2..], ["PN-3 x1", "PN-4 x5"]);
}

/// Lines of an item number, a part and a quantity, each so many points below the last.
fn spaced(lines: &[(i32, &str)]) -> String {
    let mut y = 500;
    let line = |&(step, cells): &(i32, &str)| -> String {
        y -= step;
        let cell = |(x, cell)| format!("BT /F 10 Tf {x} {y} Td ({cell}) Tj ET\n");
        [60, 100, 200].into_iter().zip(cells.split(',')).map(cell).collect()
    };
    lines.iter().map(line).collect()
}

fn items_under(header: &str, lines: &[(i32, &str)]) -> Vec<String> {
    items(&read(pdf(&[("", &spaced(&[&[(0, header)], lines].concat()))], &[])))
}

#[test]
fn a_code_that_is_cut_anywhere_is_joined_wherever_its_quantity_stands() {
    let layouts: [&[(i32, &str)]; 6] = [
        &[(18, "2,AB20CD-2-12,4"), (12, ",00-N,")],
        &[(18, ",AB20CD-2-12,"), (12, "2,00-N,4")],
        &[(18, ",AB20CD-2-12,"), (6, "2,,4"), (6, ",00-N,")],
        &[(20, ",AB20CD-2-12,"), (10, "2,,4"), (10, ",00-N,")],
        &[(20, "2,AB20CD-2-12,4"), (20, ",00-N,")],
        &[(20, ",AB20CD-2-12,"), (20, "2,00-N,4")],
    ];
    for layout in layouts {
        let first = [(layout[0].0, "1,AB30CD-2-10,3")];
        let expected = ["AB30CD-2-10 x3", "AB20CD-2-1200-N x4"];
        assert_eq!(items_under("Item,Part,Qty", &[&first, layout].concat()), expected, "{layout:?}");
        let pages = [spaced(&[(0, "Item,Part,Qty"), first[0]]), spaced(layout)];
        assert_eq!(items(&read(pdf(&[("", &pages[0]), ("", &pages[1])], &[]))), expected, "{layout:?}");
    }
    let three_lines = [(20, ",AB20CD,"), (20, "1,2-12000,4"), (20, ",N,"), (20, "2,PN-2,1")];
    assert_eq!(items_under("Item,Part,Qty", &three_lines), ["AB20CD2-12000N x4", "PN-2 x1"]);
}

#[test]
fn a_second_name_is_not_glued_on_and_a_row_without_a_quantity_stays_a_row() {
    assert_eq!(items_under("Item,Part,Qty", &[(18, "1,AB20CD-200,4"), (12, ",EF-10,")]), ["AB20CD-200 EF-10 x4"]);
    let even = [(12, ",AB20CD-200,4"), (12, ",EF-10,"), (12, ",PN-100,1"), (12, ",6204,")];
    assert_eq!(items_under(",Part,Qty", &even), ["AB20CD-200 x4", "EF-10 x?", "PN-100 x1", "6204 x?"]);
}

#[test]
fn stroked_lettering_is_read_from_its_comments() {
    let comment =
        |x, y, text| format!("<< /Subtype /Square /Rect [{x} {y} {} {}] /Contents ({text}) >>", x + 30, y + 8);
    let comments = [comment(9, 90, "Part"), comment(99, 90, "Qty"), comment(9, 70, "PN-1"), comment(99, 70, "2")];
    assert_eq!(items(&read(pdf(&[(&format!("/Annots [{}]", comments.concat()), "")], &[]))), ["PN-1 x2"]);
}

#[test]
fn scans_and_outlines_are_never_clean() {
    assert_refused(pdf(&[("", SCAN)], &[picture()]), "a scan or a picture");
    assert_refused(pdf(&[("", "0 0 m 9 9 l S")], &[]), "holds no text");
    let second_page = |content: &str| {
        let document = read(pdf(&[("", &table(&LIST)), ("", content)], &[picture()]));
        (document.notices()[0].rule, document.notices()[0].gravity)
    };
    assert_eq!(second_page(&format!("BT /F 9 Tf (Scanned today) Tj ET {SCAN}")), ("page-scanned", Gravity::Unread));
    assert_eq!(second_page(&format!("BT /F 9 Tf 3 Tr (PN-1) Tj ET {SCAN}")), ("page-recognised", Gravity::Warning));
    assert_eq!(second_page("0 0 m 9 9 l S"), ("page-without-text", Gravity::Warning));
    assert_eq!(second_page("BT /F 9 Tf (\\001\\002) Tj ET"), ("font-not-readable", Gravity::Unread));
}

#[test]
fn a_password_or_a_lost_page_is_refused() {
    let file = pdf(&[("", &table(&LIST)), ("", "")], &[]);
    let key = "ab".repeat(32);
    let lock = format!("/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{key}> /U <{key}> >> /Size");
    assert_refused(file.replace("/Size", &lock), "encrypted");
    assert_refused(file.replace("/Contents 103", "/Contents 777"), "the content of page 2 is missing");
    assert_refused(file.replace("102 0 R", "777 0 R"), "pages are missing");
}

#[test]
fn a_rare_filter_is_read_unless_it_could_unpack_past_the_limit() {
    let drawn = |filters: &str, content: &str| {
        pdf(&[("", "/X10 Do")], &[stream(&format!("/Subtype /Form /BBox [0 0 600 600] /Filter [{filters}]"), content)])
    };
    let hex: String = table(&LIST).bytes().map(|byte| format!("{byte:02x}")).collect();
    assert_eq!(items(&read(drawn("/ASCIIHexDecode", &(hex + ">")))), ITEMS);
    assert_refused(drawn(&format!("/ASCIIHexDecode{}", " /RunLengthDecode".repeat(6)), "8181>"), "may unpack to");
}

#[test]
fn cycles_depth_and_multiplying_forms_are_refused() {
    let chain = |length: usize, copies, leaf: &str| {
        let links = (11..11 + length).map(|next| form(&format!("/X{next} Do ").repeat(copies)));
        pdf(&[("", "/X10 Do")], &links.chain([form(leaf)]).collect::<Vec<_>>())
    };
    assert_refused(chain(2, 1, "/X11 Do"), "contains itself");
    assert_refused(chain(40, 1, ""), "nested more than 32 deep");
    assert_refused(chain(20, 10, ""), "drawing operations");
    assert_refused(chain(4, 10, &format!("BT ({}) Tj ET", "x".repeat(1000))), "drawing operations");
    assert_eq!(items(&read(chain(20, 1, &table(&LIST)))), ITEMS);
}

const WORD: &str = "BT /F 10 Tf 100 100 Td (PN-1) Tj ET";

/// The rows of a page that has a title and this content, apart from the title.
fn page(root: &str, entries: &str, content: &str, objects: &[String]) -> String {
    let content = format!("BT /F 10 Tf 100 400 Td (Title) Tj ET {content}");
    marked(&read(pdf_with(root, &[(entries, &content)], objects)))[1..].join(", ")
}

#[test]
fn text_that_a_viewer_does_not_show_is_marked() {
    for (entries, before, after) in [
        ("", "0 200 600 400 re W n", ""),
        ("", "0 600 m 600 600 l 600 0 l W n", ""),
        ("/CropBox [0 200 600 600]", "", ""),
        ("", "3 Tr", ""),
        ("", "7 Tr", ""),
        ("", "/Clear gs", ""),
        ("", "1 g", ""),
        ("", "", "1 g 90 90 90 30 re f"),
    ] {
        assert_eq!(
            page("", entries, &format!("{before} {WORD} {after}"), &[]),
            "Drawing: PN-1",
            "{entries}{before}{after}"
        );
    }
}

#[test]
fn text_shows_on_a_dark_ground_over_its_own_outlines_and_when_partly_clipped() {
    let lines = "101 101 m 104 106 l 107 101 l 110 106 l 113 101 l 116 106 l 119 101 l 121 106 l S 3 Tr";
    for before in ["90 90 90 30 re f 1 g", lines, "0 0 110 600 re W n", "1 g 90 90 90 30 re f 0 g"] {
        assert_eq!(page("", "", &format!("{before} {WORD}"), &[]), "PN-1", "{before}");
    }
}

#[test]
fn a_layer_that_is_off_hides_content_and_annotations() {
    let root = "/OCProperties << /OCGs [10 0 R 11 0 R] /D << /OFF [10 0 R] >> >>";
    let objects =
        ["<< /Type /OCG >>", "<< /Type /OCG >>", "<< /Type /OCMD /VE [/And 11 0 R [/Not 11 0 R]] >>"].map(String::from);
    let in_layer = |id| page(root, "", &format!("/OC /X{id} BDC {WORD} EMC"), &objects);
    assert_eq!([in_layer(10), in_layer(11), in_layer(12)], ["", "PN-1", "Drawing: PN-1"]);
    let note = |entry| {
        page(
            root,
            &format!("/Annots [<< /Subtype /FreeText /Rect [9 9 99 29] /Contents (PN-1) {entry} >>]"),
            "",
            &objects,
        )
    };
    assert_eq!([note("/OC 11 0 R"), note("/OC 10 0 R"), note("/F 2"), note("/F 32")], ["PN-1", "", "", ""]);
}

#[test]
fn a_line_through_text_strikes_it_and_an_underline_does_not() {
    let with = |entries, line| page("", entries, &format!("{WORD} BT /F 10 Tf 200 100 Td (32) Tj ET {line}"), &[]);
    assert_eq!(with("", "90 103 m 300 103 l S"), "~PN-1~ | ~32~");
    assert_eq!(with("", "200 102.6 5.5 0.6 re f"), "PN-1 | 2 (was 3)");
    assert_eq!(with("/Annots [<< /Subtype /StrikeOut /Rect [99 98 125 109] >>]", ""), "~PN-1~ | 32");
    assert_eq!(with("", "90 98.5 m 300 98.5 l S 95 95 200 17 re S"), "PN-1 | 32");
    assert_eq!(with("", "1 1 0 RG 90 103 m 300 103 l S"), "PN-1 | 32");
}

#[test]
fn a_field_shows_its_appearance_or_else_its_value() {
    let objects = [
        stream("/Subtype /Form /BBox [0 0 90 20]", "BT /F 10 Tf 2 5 Td (PN-1) Tj ET"),
        "<< /FT /Tx /V (PN-2) >>".into(),
    ];
    let field = |root, entry| {
        page(root, &format!("/Annots [<< /Subtype /Widget /Rect [9 9 99 29] /Parent 11 0 R {entry} >>]"), "", &objects)
    };
    assert_eq!([field("", ""), field("", "/AP << /N 10 0 R >>")], ["PN-2", "PN-1"]);
    assert_eq!(field("/AcroForm << /NeedAppearances true >>", "/AP << /N 10 0 R >>"), "PN-2");
    assert_eq!(field("", "/FT /Ch /Opt [[(PN-2) (PN-3)]]"), "PN-3");
    assert_eq!(
        page("", "/Annots [<< /Subtype /Square /C [1 0 0] /Rect [9 9 99 29] /Contents (PN-1?) >>]", "", &[]),
        ""
    );
}

#[test]
fn content_may_say_what_it_spells() {
    for content in ["100 100 40 8 re f", "BT /F 10 Tf 100 100 Td (\\001\\002) Tj ET", WORD] {
        assert_eq!(
            page("", "", &format!("/Span << /ActualText (PN-1) >> BDC {content} EMC"), &[]),
            "PN-1",
            "{content}"
        );
    }
    let tree = "/StructTreeRoot << /K [<< /ActualText (PN-1) /Pg 100 0 R /K 0 >>] >>";
    assert_eq!(page(tree, "", "/Span << /MCID 0 >> BDC 100 100 40 8 re f EMC", &[]), "PN-1");
}

#[test]
fn a_picture_of_lettering_is_reported_and_a_logo_or_a_view_is_not() {
    let notices = |width: u32, is_ink: fn(usize, usize) -> bool| {
        let pixels: String = (0..200 * 40).map(|at| if is_ink(at % 200, at / 200) { "!" } else { "~" }).collect();
        let picture = stream(
            "/Subtype /Image /Width 200 /Height 40 /BitsPerComponent 8 /ColorSpace /DeviceGray /Decode [0 2]",
            &pixels,
        );
        rules(&read(pdf(&[("", &format!("{} {width} 0 0 60 0 0 cm /X10 Do", table(&LIST)))], &[picture])))
    };
    let lettering = |x, y| x % 8 < 4 && y % 12 < 6;
    assert_eq!(notices(300, lettering), ["picture-not-read", "rows-inferred"]);
    assert_eq!(notices(100, lettering), ["rows-inferred"]);
    assert_eq!(notices(300, |x, y| x > 3 * y + 90), ["rows-inferred"]);
}

#[test]
fn an_xfa_form_is_never_clean() {
    let document = read(pdf_with("/NeedsRendering true /AcroForm << /XFA [] >>", &[("", WORD)], &[]));
    assert_eq!((document.notices()[0].rule, document.notices()[0].gravity), ("table-not-read", Gravity::Unread));
}

#[test]
fn a_list_that_is_wholly_out_of_sight_is_reported() {
    let document = read(pdf(&[("/CropBox [0 0 600 200]", &format!("{WORD} {}", table(&LIST)))], &[]));
    assert_eq!((items(&document), rules(&document)), (Vec::new(), vec!["list-not-shown"]));
}

#[test]
fn a_file_with_only_an_owners_password_opens() {
    let document = read(include_bytes!("../../../fixtures/pdf/owner-password.pdf"));
    assert_eq!(items(&document), ["TCH09050H20K00 x2", "MCM10040H10K00 x3", "MCH10050H20K02 x5"]);
}
