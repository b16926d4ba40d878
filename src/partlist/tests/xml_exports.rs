//! XML exports, whose records become rows.

use super::{assert_refused, collect, items, marked, places, read};
use crate::partlist::{Edit, Role};

pub const NESTED: &str = r#"<?xml version="1.0"?><!-- an export --><bom xmlns="urn:x" project="PN-9">
<Item PartNumber="A-1" Qty="3"><Children>
  <Item Qty="2" PartNumber="PN&#45;1"/>
</Children></Item>
<!-- <Item PartNumber="PN-0" Qty="1"/> -->
<Item PartNumber="PN-2" Qty="1"/></bom>"#;

#[test]
fn fields_may_be_elements_attributes_named_values_or_wrapped() {
    for record in [
        "<Item><PartNumber> PN-1 </PartNumber><Quantity>2</Quantity></Item>",
        "<Item part_number='PN-1' qty='2'/>",
        "<Part qty='2'><![CDATA[PN-1]]></Part>",
        "<r><Field name='Part number'>PN-1</Field><Field name='Qty'>2</Field></r>",
        "<r><Properties><Property Value='PN-1' Name='Part number'/><Property Name='Qty' Value='2'/></Properties></r>",
        "<x:Line><x:Quantity>2</x:Quantity><x:Part><x:Number>PN-1</x:Number></x:Part></x:Line>",
        "<行><型号>PN-1</型号><数量>2</数量></行>",
    ] {
        assert_eq!(items(&read(format!("<List>{record}{record}</List>"))), ["PN-1 x2"; 2], "{record}");
    }
}

#[test]
fn nested_records_are_levels_and_other_text_is_loose() {
    let document = read(NESTED);
    assert_eq!(items(&document), ["A-1 x3", "PN-1 x6", "PN-2 x1"]);
    assert_eq!(places(&document), ["line 2, column 19", "line 3, column 29", "line 6, column 19"]);
    assert_eq!(marked(&document).last().unwrap(), "PN-9");
}

#[test]
fn a_value_can_be_fixed_in_place() {
    let document = read(NESTED);
    let edits = collect(&document, |row| Some(Edit::new(row.span(row.get(Role::Code)?, 0..4)?, "PN-3")));
    assert_eq!(document.rewrite(&edits[edits.len() - 1..]).unwrap(), NESTED.replace("PN-2", "PN-3").as_bytes());
}

#[test]
fn a_cut_export_is_refused_and_xml_without_records_is_text() {
    let first = NESTED.find("<Item").unwrap();
    (first..NESTED.len()).for_each(|end| assert_refused(&NESTED[..end], "cut short"));
    assert_eq!(marked(&read("<note>Buy PN-1</note>")), ["<note>Buy PN-1</note>"]);
    assert_eq!(items(&read("<img src=logo.png><br><br>\n\n| Part | Qty |\n|---|---|\n| PN-1 | 2 |\n")), ["PN-1 x2"]);
}
