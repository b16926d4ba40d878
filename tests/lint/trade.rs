//! The names that many sellers share, on a list.

use partcode::Severity;

use crate::{codes, findings, lint, list};

#[test]
fn a_trade_name_gets_a_note_of_what_is_left_to_the_seller_and_no_warning() {
    let found = findings(&list(&["SFU1605-600mm", "BK12", "BF12", "DSG16H", "SC8UU"]), Severity::Note);
    assert_eq!(found, ["SFU1605-600mm note left-to-seller"]);
}

#[test]
fn a_shop_settles_nothing_and_a_maker_reads_the_name_as_its_own() {
    let lint = lint("Part number,Manufacturer,Qty\nSFU1605,AliExpress,1\nSFU2005,TBI,1\nLMK12UU,THK,1\n");
    let makers: Vec<_> = lint.records().map(|record| record.check.maker.map(str::to_owned)).collect();
    assert_eq!(makers, ["Trade", "MOSIONX", "Trade"].map(|maker| Some(maker.to_owned())));
}

#[test]
fn a_pair_of_supports_counts_as_its_two_units() {
    for (pair, units) in [
        ("BKBF10", ["BK-10", "BF-10"]),
        ("BK/BF 15", ["BK-15", "BF-15"]),
        ("BKBF12-C5", ["BK12-C5", "BF12-C5"]),
        ("FK/FF6", ["FK6", "FF-6"]),
    ] {
        assert_eq!(codes(&list(&[pair])), units);
    }
}

#[test]
fn a_count_after_a_screw_is_not_its_circuits() {
    for text in ["SFU1605 3 pcs", "SFU1605 4", "SFU1605 4 sets"] {
        assert_eq!(codes(&list(&[text])), ["SFU1605"], "{text}");
    }
    assert_eq!(codes(&list(&["SFU1605-4", "SK 8"])), ["SFU1605-4", "SK8"]);
}

#[test]
fn parts_that_do_not_go_together_are_found() {
    let grave = |parts: &[&str]| findings(&list(parts), Severity::Warning);
    assert_eq!(grave(&["SFU1605", "BK15", "DSG20"]), ["BK15 warning fits-no-body", "DSG20 warning fits-no-body"]);
    assert_eq!(grave(&["SBR16-1000", "SBR20UU"]), ["SBR20UU error no-counterpart"]);
    assert_eq!(grave(&["SBR16-1000", "SBR16UU", "SFU1204", "BK10-C5", "BF10", "DSG12H"]), [""; 0]);
}

#[test]
fn electronic_parts_with_the_same_letters_are_passed_over() {
    let parts = ["SK6812", "SK34A", "SFH4550", "SFH4050", "RM0805", "SBR20100CT", "SC-70", "SC16IS750", "LMH6629"];
    assert_eq!(codes(&list(&parts)), [""; 0]);
}
