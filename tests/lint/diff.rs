//! What `diff` says between two lists.

use partcode::partlist::{Document, Options};
use partcode::{Diff, Outcome};

use crate::CATALOG;

fn diff(old: &str, new: &str) -> Diff {
    let list = |rows| {
        let text = format!("Part number,Description,Qty\n{rows}\n");
        Document::from_bytes("parts.csv", text.into(), &Options::default()).unwrap()
    };
    CATALOG.diff(&list(old), &list(new), &Default::default())
}

fn said(old: &str, new: &str) -> Vec<String> {
    diff(old, new).results.iter().map(|change| format!("{}: {}", change.change.as_str(), change.message)).collect()
}

#[test]
fn spelling_order_and_split_rows_make_no_difference() {
    let old = "TCH09040H20K00,,1\nISO 4762 M5x20,,10\nSFU1605-600mm,,1\nTCH09040H20K00,,1";
    let same = diff(old, "SFU1605 L=600,,1\niso4762 m5X20,,10\ntch 09 040 H 20 K 00,,2\nLM8UU,,0");
    assert_eq!((same.results.len(), same.outcome(true)), (0, Outcome::Clean), "{same:?}");
}

#[test]
fn each_part_is_paired_with_the_likest_of_its_kind() {
    let old = "MCM06030H10K00,,1\nMCM08040H20K00,,1\nISO 4762 M5x20,,10\n6204-2RS,,2\nLM8UU,,4";
    let new = "MCM08040H10K00,,2\nMCM06050H10K00,,1\nISO 4762 M5x25,,10\nE-chain 15x30,,1\nLM8UU,,6";
    let expected = [
        "replaced: lead 20 → 10 mm, quantity 1 → 2",
        "replaced: stroke 300 → 500 mm",
        "replaced: another part number",
        "added: 1 to order",
        "quantity: quantity 4 → 6",
        "removed: 2 no longer needed",
    ];
    assert_eq!(said(old, new), expected);
    assert_eq!(said("TCH06007H20A00,,1", "TCH06007H10A00,,1"), ["replaced: lead 20 → 10 mm"]);
    assert_eq!(said("TRH20VN,,1", "TRH20VN-2-640-N-Z0,,1"), ["replaced: the code is written out"]);
    assert_eq!(said("A-100,motor,1", "Z-731,motor,1"), ["replaced: another part number"]);
}

#[test]
fn an_accessory_that_stayed_and_no_longer_fits_is_named() {
    let found = diff("MCM06030H10K00,,1\nMC-CV06030-01,,1", "MCM06050H10K00,,1\nMC-CV06030-01,,1");
    let [change] = &found.results[..] else { panic!("{found:?}") };
    assert_eq!(change.diagnostics[0].message, "MC-CV06030-01 stayed on the list, and does not fit MCM06050H10K00");
    assert!(change.diagnostics[0].help.as_ref().unwrap().contains("MC-CV06050-01"));
}

#[test]
fn a_quantity_that_cannot_be_read_is_never_taken_for_unchanged() {
    let found = diff("MCM06030H10K00,,1\nA-100,,some", "MCM06030H10K00,,1\nA-100,,many");
    assert_eq!(found.outcome(true), Outcome::Findings);
    assert_eq!(said("MCM06030H10K00,,2", "MCM06030H10K00,,n/a"), ["quantity: quantity 2 → ?"]);
}

#[test]
fn the_command_compares_any_two_formats_and_spares_its_input() {
    let run = |arguments: &[&str]| {
        let output = crate::common::partcode().arg("diff").args(arguments).output().unwrap();
        (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
    };
    let same = run(&["fixtures/drawings/a3_helvetica.pdf", "fixtures/drawings/bom.xlsx", "--format", "json"]);
    assert_eq!(same, (0, String::new()));
    let revisions = ["fixtures/order/revision-a.csv", "fixtures/order/revision-b.csv"];
    assert_eq!(run(&revisions).0, 1);
    assert_eq!(run(&[revisions[0], revisions[1], "--output", revisions[1]]).0, 2);
    insta::assert_snapshot!(run(&[revisions[0], revisions[1], "--format", "markdown"]).1);
}
