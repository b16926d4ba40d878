//! Text with zero bytes in it.

use super::{assert_refused, items, read, read_with, rules};

const LIST: &str = "Part,Qty\nPN-1,2\n";

#[test]
fn utf32_is_refused_with_or_without_its_mark() {
    for mark in ["\u{FEFF}", ""] {
        for order in [u32::to_le_bytes, u32::to_be_bytes] {
            assert_refused(
                mark.chars().chain(LIST.chars()).map(u32::from).flat_map(order).collect::<Vec<_>>(),
                "UTF-32",
            );
        }
    }
}

#[test]
fn utf16_that_is_taken_for_another_encoding_is_refused() {
    let wide = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    assert_refused([LIST.repeat(9).into_bytes(), wide("PN-2000,1\n")].concat(), "save it as UTF-8");
    assert!(read_with(wide(LIST), |options| options.encoding = Some("cp1252".into())).is_err());
}

#[test]
fn zeros_are_padding_only_at_the_edge_of_a_cell() {
    let padded = read("Part\0\0,Qty\0\nPN-1\0\0,\x002\0\0\n\0\0\0");
    assert_eq!((items(&padded), rules(&padded).len()), (vec!["PN-1 x2".into()], 0));
    assert_eq!(rules(&read(format!("Part,Qty\nPN{}2,1\n", "\0".repeat(100)))), ["text-garbled"]);
}
