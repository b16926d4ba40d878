//! What is suggested, and in which order.

use crate::support::BUILTIN;

#[test]
fn the_code_that_was_meant_comes_first() {
    let slips = [
        ("MCMO6O3OH1OKOO", "MCM06030H10K00"),
        ("5FNUR02005T4DGC5-600-P1", "SFNUR02005T4DGC5-600-P1"),
        ("МСМ06030H10K00", "MCM06030H10K00"),
        ("TRH2OVN", "TRH20VN"),
        ("TRH20NV-2-1200-N-Z0", "TRH20VN-2-1200-N-Z0"),
        ("TRH20VN-2-12O0-N-Z0", "TRH20VN-2-1200-N-Z0"),
        ("MCM06030HH10K00", "MCM06030H10K00"),
        ("MCM0603H10K00", "MCM06030H10K00"),
        ("TRH55FL--Z0", "TRH55FL-N-Z0"),
        ("CMM06030H10K00", "MCM06030H10K00"),
        ("TRH20VN-2-1200L-N-Z0", "TRH20VN-2-1200-N-Z0"),
        ("NSK MCM06030H10K00", "MCM06030H10K00"),
        ("\"MCM06030H10K00\"", "MCM06030H10K00"),
        ("MCM-06-030-H-10-K-00", "MCM06030H10K00"),
        ("TRH20VN_2_1200_N_Z0", "TRH20VN-2-1200-N-Z0"),
        ("SFNU1605", "SFNU01605-4"),
        ("SFNU1605-3", "SFNU01605-4"),
        ("MCM06030H10K0", "MCM06030H10K00"),
    ];
    for (typed, meant) in slips {
        assert_eq!(BUILTIN.check(typed).suggestions.first().map(String::as_str), Some(meant), "{typed}");
    }
}

#[test]
fn failing_a_slip_the_nearest_values_that_are_made_follow() {
    assert_eq!(BUILTIN.check("TCH06007H20A00").suggestions, ["TCH06007H10A00", "TCH06007H05A00"]);
    assert_eq!(BUILTIN.check("MCM06034H10K00").suggestions, ["MCM06030H10K00", "MCM06040H10K00"]);
    assert_eq!(BUILTIN.check("TM12NNS-2-1500-NS-Z0").suggestions, ["TM12NNS-2-1300-NS-Z0"]);
}

#[test]
fn a_standard_code_is_offered_beside_a_look_alike_that_must_be_confirmed() {
    assert_eq!(BUILTIN.check("SLT010T2NS-40S0-P0").suggestions, ["SLT010T2NS-4050-P0", "SLT010T2NS-400-P0"]);
}

#[test]
fn models_are_offered_for_a_code_that_stops_early_but_not_in_place_of_a_short_form_with_its_length() {
    assert_eq!(BUILTIN.check("LH080300").suggestions, ["LH08AN"]);
    assert!(BUILTIN.check("MGN12H 400mm").suggestions.iter().all(|code| code.contains("400")));
}

#[test]
fn no_suggestion_makes_up_a_design_number_or_swaps_a_doubtful_model() {
    assert_eq!(BUILTIN.check("LH251000ANC2-P53").suggestions, ["LH251000ANC2-**P53"]);
    assert!(BUILTIN.check("MC-CV02010-00").suggestions.is_empty());
    assert!(BUILTIN.check("MC-CV05021-01").suggestions.is_empty());
}
