//! The bill of a list of axes.

use partcode::partlist::{Document, Options};
use partcode::{Bill, BomError};

use crate::{CATALOG, parts, rules};

fn machine(text: &str, count: u32) -> Result<Bill, BomError> {
    CATALOG.bom_from(&Document::from_bytes("axes.csv", text.into(), &Options::default()).unwrap(), count)
}

#[test]
fn equal_codes_add_up_and_keep_their_axes() {
    let text = "Gantry\nAxis;Part number;Qty;Sensor;Support;Motor shaft\n\
                X;MCM05020H10K00;2;photo;;\nY;mcm05020h10k00;1 pcs;-;;\nZ;SFNUR01605T4DGC5-600-P1;1;;BK;6,35 mm\n";
    let bill = machine(text, 2).unwrap();
    assert_eq!(
        parts(&bill),
        "MCM05020H10K00*6 MC-SR05-13*4 MC-SRL5-0330*4 SFNUR01605T4DGC5-600-P1*2 BK-12*2 BF-12*2 SRJ-30C-6.35x10*2"
    );
    let shares: Vec<_> = bill.lines[0].axes.iter().map(|share| (&*share.axis, share.quantity)).collect();
    assert_eq!(shares, [("X", 4), ("Y", 2)]);
}

#[test]
fn an_included_part_is_not_added_to_an_ordered_one() {
    let bill = machine("型号,传感器\nMCS06040H10K02K100,\nMCH06040H10K02,proximity-nc\n", 1).unwrap();
    assert_eq!(
        parts(&bill),
        "MCS06040H10K02K100 (MCH06040H10K02) (MC-SRH06-10) MC-SRL-0500*2 MCH06040H10K02 MC-SRH06-10"
    );
}

#[test]
fn every_faulty_row_is_placed_and_there_is_no_partial_list() {
    let text = "code,qty,sensor,cover\nMCM05020H10K00,1,,\n,1,,\n\nMCM05020H10K00,,,\nMCM05020H10K00,1.5,,\n\
                MCM05020H10K00,1,photo,full\nMCM05020H10K00,1,foto,\nMCM05020H10K00,1,,,top\n";
    let bill = machine(text, 1).unwrap();
    assert!(bill.is_refused() && bill.lines.is_empty());
    let placed = |found: &partcode::BillDiagnostic| {
        format!("{}: {}", found.location.as_ref().unwrap(), found.diagnostic.message)
    };
    insta::assert_snapshot!(bill.diagnostics.iter().map(placed).collect::<Vec<_>>().join("\n"));
}

#[test]
fn nothing_is_passed_over_in_silence() {
    let misspelt = machine("code,qty,sensr\nMCM05020H10K00,1,photo\nMCM05030H10K00,0,photo\n", 1).unwrap();
    assert_eq!(rules(&misspelt), ["column-ignored", "row-skipped", "not-on-bill"]);
    let stray = machine("MCM05030H10K00,1\ncode,qty\nMCM05020H10K00,1\n", 1).unwrap();
    assert_eq!(rules(&stray), ["row-faulty"]);
    assert!(matches!(machine("MCM05020H10K00\n", 1), Err(BomError::List { .. })));
}

#[test]
fn a_part_that_is_not_covered_is_passed_on_but_a_mistyped_code_is_refused() {
    let bill = |rows: &str| {
        let text = format!("code,description,manufacturer,quantity\nMCM06030H10K00,X,NSK,1\n{rows}");
        let list = partcode::partlist::Document::from_bytes("axes.csv", text.into(), &Default::default()).unwrap();
        partcode::Catalog::builtin().bom_from(&list, 3).unwrap()
    };
    let passed = bill("6204-2RS,bearing,SKF,2\n6204-2RS,bearing,SKF,1\n");
    let other = passed.lines.last().unwrap();
    assert_eq!((&*other.code, &*other.maker, other.quantity), ("6204-2RS", "SKF", 9));
    assert!(other.verdict == Some(partcode::Verdict::Unknown) && other.reason.contains("not checked"));
    assert!(bill("MMC06030H10K00,Y,NSK,1\n").is_refused());
}

#[test]
fn a_bill_names_what_it_leaves_out_until_nothing_is() {
    let gaps = |json: &str| {
        let bill = partcode::Catalog::builtin().bom(&serde_json::from_str(json).unwrap()).unwrap();
        let notes = bill.diagnostics.into_iter().filter(|found| &*found.diagnostic.rule == "not-on-bill");
        notes.map(|found| found.diagnostic.message).collect::<String>()
    };
    let screw = r#""code": "SFNUR01605T4DGC5-600-P1", "quantity": 2.0, "with": null, "split": null"#;
    assert!(gaps(&format!("{{{screw}}}")).contains("support units and a coupling"));
    assert!(gaps(&format!(r#"{{{screw}, "support": "BK"}}"#)).contains("need a coupling,"));
    assert_eq!(gaps(&format!(r#"{{{screw}, "support": "BK", "motor_shaft": "8 mm"}}"#)), "");
}
