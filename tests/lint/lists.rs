//! Findings across the rows of one list.

use partcode::{Catalog, Severity};

use crate::{findings, lint, list};

#[track_caller]
fn expect(parts: &str, expected: &[&str]) {
    assert_eq!(findings(&list(&parts.split(' ').collect::<Vec<_>>()), Severity::Warning), expected, "{parts}");
}

fn help(parts: &str) -> Vec<String> {
    let lint = list(&parts.split(' ').collect::<Vec<_>>());
    lint.records().filter_map(|record| record.check.diagnostics.last()?.help.clone()).collect()
}

#[test]
fn parts_that_fit_raise_nothing() {
    expect("MCM05020H10K00 MC-SR05-12 MC-SRL5-0330 MC-CV05020-01 MC-BK05-146-00", &[]);
    expect("MCM05021H10D00 MC-CV05030-01", &[]);
    expect("SFNUR01605T4DFC7-600-P0 BK-12*2 BF-12", &[]);
    expect("TRH20VN-N-Z0*4 TR20-1000-N*2 TR25-1000-N", &[]);
    expect("LH301000ANC2-**P53 LH30WS-01*4", &[]);
}

#[test]
fn a_hiwin_block_needs_a_rail_of_its_own_family_and_size() {
    expect("HGH20CAZ0C*4 QHH20CAZ0C*4 HGR20R1000C*4 MGN12HZ0HM MGNR12R400HM", &[]);
    expect("HGH20CAZ0C*4 HGR25R1000C*2", &["HGH20CAZ0C error no-counterpart"]);
    expect("EGH20CAZ0C*4 HGR20R1000C*2", &["EGH20CAZ0C error no-counterpart"]);
    expect("MGW12HZ0HM MGNR12R400HM", &["MGW12HZ0HM error no-counterpart"]);
}

#[test]
fn spares_raise_nothing() {
    expect("MC-SRL5-0380 MC-CV06040-01 MC-SR05-12", &[]);
    expect("TRH20VN-2-1200-N-Z0 MC-CV06040-01 BK-12", &[]);
    expect("SF16 SS12", &[]);
    expect("TRH20VN-2-1200-N-Z0 TRH20VN-N-Z0 TR25-1000-N", &[]);
}

#[test]
fn an_accessory_must_fit_some_body_of_its_kind() {
    expect("MCM06030H10K00 MC-CV06040-01", &["MC-CV06040-01 error fits-no-body"]);
    expect("TCH06022H10A00 TC-HV06020K00", &["TC-HV06020K00 error fits-no-body"]);
    expect("MCH09040H10K02 MC-SP03-00", &["MC-SP03-00 error fits-no-body"]);
    expect("SFNUR01605T4DFC7-600-P0 BK-20", &["BK-20 warning fits-no-body"]);
    assert_eq!(help("MCH09040H10K02 MC-BK06-146-00"), ["MCH09040H10K02 (line 2, column 4) takes MC-BKH09-146-00"]);
    assert_eq!(
        help("MCM05020H10K00 MCM06030H10K00 MC-CV06040-00"),
        ["MCM06030H10K00 (line 3, column 4) takes MC-CV06030-00"]
    );
}

#[test]
fn a_body_of_which_too_little_is_known_excuses_its_accessories() {
    expect("MCM05020H10K00 MCM06030H30K00 MC-CV06030-01", &["MCM06030H30K00 error lead-not-made"]);
    let special = list(&["MCM05020H10K00", "MCM06030H10K-301B", "MC-BK06-146-00"]);
    assert_eq!(findings(&special, Severity::Error), [""; 0]);
}

#[test]
fn a_loose_block_needs_a_rail_of_its_size() {
    expect("TRH20VN-N-Z0", &[]);
    expect("TRH20VN-N-Z0 TR25-1000-N", &["TRH20VN-N-Z0 error no-counterpart"]);
    expect("TM12NN-NS-Z0 TR20-1000-N", &["TM12NN-NS-Z0 error no-counterpart"]);
    assert_eq!(
        help("TRH20VN-N-Z0 TR25-1000-N"),
        ["it takes TR20-1000-N, and the list has TR25-1000-N (line 3, column 4)"]
    );
}

#[test]
fn a_full_cover_and_sensors_need_a_body_each() {
    expect("MCM05020H10K00 MC-SR05-12 MC-SRL5-0330 MC-CV05020-00", &["MC-CV05020-00 error parts-conflict"]);
    expect("MCM05020H10K00*2 MC-SR05-12 MC-SRL5-0330 MC-CV05020-00", &[]);
    expect("MCM05020H10K00*2 MC-SR05-12 MC-SRL5-0330 MC-CV05020-00*2", &["MC-CV05020-00 error parts-conflict"]);
    expect("MCM05020H10K00 MCM05030H10K00 MC-CV05020-00 MC-SR05-12 MC-SRL5-0430", &[]);
    expect(
        "MCM05020H10K00 MCM05030H10K00 MC-CV05020-00 MC-SR05-12 MC-SRL5-0330",
        &["MC-SR05-12 warning missing-companion"],
    );
}

#[test]
fn a_companion_that_is_missing_is_named() {
    expect("MCM05020H10K00 MC-SR05-12", &["MC-SR05-12 warning missing-companion"]);
    expect("MCM03010H10K00 MC-CV03010-02", &[]);
    expect("MCS06040H10K02K112", &["MCS06040H10K02K112 warning missing-companion"]);
    expect("MCS06040H10K02K112 MC-SRL-0500", &[]);
    assert_eq!(help("MCM03010P01K00 MC-CV03010-02"), ["add MC-SP03-00 for MCM03010P01K00 (line 2, column 4)"]);
}

#[test]
fn quantities_must_add_up() {
    expect("MCM05020H10K00 MC-CV05020-01*3", &["MC-CV05020-01 warning quantity-mismatch"]);
    expect("MCM05020H10K00 MC-CV05020-01 MC-CV05020-00", &["MC-CV05020-00 warning quantity-mismatch"]);
    expect("MCM05020H10K00*2 MC-SR05-12*2 MC-SRL5-0330", &["MC-SRL5-0330 warning quantity-mismatch"]);
    expect("MCM02005H01K MC-SR02-00 MC-SRL2-0100", &["MC-SRL2-0100 warning quantity-mismatch"]);
    expect("MCM05020H10K00 mcm05020h10k00 MCM05020H20K00 MC-CV05020-01*3", &[]);
    let fewer = list(&["MCM05020H10K00*3", "MC-CV05020-01*2"]);
    assert_eq!(findings(&fewer, Severity::Note), ["MC-CV05020-01 note quantity-mismatch"]);
}

#[test]
fn a_bracket_must_take_the_listed_motor() {
    expect("MCM06030H10K00 MC-BK06-146-00 SGMJV-01ADA21", &[]);
    expect("MCM06030H10K00 MC-BK06-146-00 MCM05020H10K00 MC-BK05-250-00 PK566", &[]);
    expect("MCM06030H10K00 MC-BK06-146-00 PK566", &["MC-BK06-146-00 warning motor-mismatch"]);
    assert_eq!(
        help("MCM06030H10K00 MC-BK06-146-00 PK566"),
        ["MC-BK06-250-00 joins this motor to MCM06030H10K00 (line 2, column 4)"]
    );
}

#[test]
fn a_list_without_quantities_is_checked_all_the_same() {
    let lint = lint("MCM05020H10K00\nMC-SR05-12\nMC-SRL5-0330\nMC-SRL5-0330\nMC-CV05020-00\n");
    assert_eq!(findings(&lint, Severity::Warning), ["MC-CV05020-00 error parts-conflict"]);
}

#[test]
fn a_title_that_names_the_body_is_no_second_body() {
    let lint =
        lint("Axis MCM05020H10K00\n\nPart,Qty\nMCM05020H10K00,1\nMC-SR05-12,1\nMC-SRL5-0330,1\nMC-CV05020-00,1\n");
    assert_eq!(findings(&lint, Severity::Warning), ["MC-CV05020-00 error parts-conflict"]);
}

#[test]
fn a_spare_block_runs_on_the_rail_of_a_set() {
    expect("TRH20FN-N-Z0 TRH20VN-2-1200-N-Z0 TR25-1000-N", &[]);
    expect("TRH20FN-N-Z0 TRH30VN-2-1200-N-Z0 TRH20VN-2-1200-N-Z0 TR25-1000-N", &[]);
    expect("TRH20FN-N-Z0 TRH30VN-2-1200-N-Z0 TR25-1000-N", &["TRH20FN-N-Z0 error no-counterpart"]);
}

#[test]
fn a_block_that_goes_by_its_model_name_needs_a_rail_too() {
    let name = "TRH20FN warning missing-fields";
    expect("TRH20FN*4 TR25-1000-N*2", &[name, "TRH20FN warning no-counterpart"]);
    expect("TRH25FN-2-1200-N-Z0 TRH20FN TR25-1000-N", &[name, "TRH20FN warning no-counterpart"]);
    expect("TRH20VN-N-Z0 TRH20FN TR25-1000-N", &[name, "TRH20FN warning no-counterpart"]);
    expect("TRH20FN*4", &[name]);
    expect("TRH20FN*4 TR20-1000-N TR25-1000-N", &[name]);
    expect("TRH20FN TRH20VN-2-1200-N-Z0 TR25-1000-N", &[name]);
}

#[test]
fn a_replacement_is_of_the_same_kind_and_length() {
    let screw = "SFNUR01605T4DFC7-600-P0";
    let takes = |code| format!("{screw} (line 2, column 4) takes {code}");
    assert_eq!(help(&format!("{screw} BK20 BF10")), [takes("BK-12"), takes("BF-12")]);
    assert!(help("TRH20FN-N-Z0 TM07W-1000-NS-K")[0].starts_with("it takes TR20-1000-N"));
}

#[test]
fn a_surplus_is_weighed_by_how_sure_the_count_is() {
    let expect = |parts: &str, expected: &[&str]| {
        assert_eq!(findings(&list(&parts.split(' ').collect::<Vec<_>>()), Severity::Note), expected, "{parts}");
    };
    expect("SFNUR01605T4DGC5-600-P1 BK-12*5 BF-12", &["BK-12 note quantity-mismatch"]);
    expect("SFNUR01605T4DGC5-600-P1 BK-12*2", &[]);
    let superseded = "LH301000ANC2-**P53 note superseded";
    expect("LH301000ANC2-**P53 LH30WS-01*9", &[superseded, "LH30WS-01 warning quantity-mismatch"]);
    expect("LH301000ANC2-**P53 LH30WS-01*4 LH30WSC-01*2", &[superseded]);
    expect("TRH20VN-2-1200-N-Z0 SD-021*2", &["SD-021 note quantity-mismatch"]);
}

#[test]
fn what_a_body_includes_is_not_ordered_again() {
    expect("MCS06040H10K02K112 MC-SRL-0500 MC-HV06040-00", &["MC-HV06040-00 warning quantity-mismatch"]);
    expect("MCS06040H10K02K112 MC-SRL-0500 MC-HV06040-00 MCH06040H10K02", &[]);
}

#[test]
fn more_distinct_codes_than_are_remembered_are_all_reported() {
    let rails: Vec<_> =
        (0..17_000).map(|at| format!("TR{}-{}-N", [15, 20, 25, 30, 35][at % 5], 400 + at / 5)).collect();
    let lint = lint(&format!("Part\n{}\nTRH45VL-N-Z0\n", rails.join("\n")));
    assert_eq!(crate::codes(&lint)[..rails.len()], rails);
    assert_eq!(findings(&lint, Severity::Warning), ["TRH45VL-N-Z0 error no-counterpart"]);
}

#[test]
fn a_catalogue_of_ones_own_is_linted_alike() {
    let catalog = Catalog::builtin().with_folder(concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/acme")).unwrap();
    let lint = catalog.lint_bytes("a.csv", "Part,Qty\nAX20-0300-10,1\nAZS20P,1\nAZS30P,1\n".into()).unwrap();
    assert_eq!(findings(&lint, Severity::Warning), ["AZS20P warning missing-companion", "AZS30P error fits-no-body"]);
}

#[test]
fn a_loose_thk_block_needs_a_rail_of_its_series_size_and_width() {
    let errors = |parts: &[&str]| findings(&list(parts), Severity::Error);
    assert_eq!(errors(&["HSR25A1SS(GK)", "HSR25-1000L"]), [""; 0]);
    assert_eq!(errors(&["HSR25A1SS(GK)", "SHS25-1000L"]), ["HSR25A1SS(GK) error no-counterpart"]);
    assert_eq!(errors(&["SRS12WMUU(GK)", "SRS12-220LM"]), ["SRS12WMUU(GK) error no-counterpart"]);
}
