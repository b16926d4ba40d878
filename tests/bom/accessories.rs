//! What each family's bodies get, and what they are refused.

use partcode::{BomError, BomRequest, Severity, Verdict};
use serde_json::json;

use crate::{CATALOG, bill, parts, refusal, request, rules};

#[test]
fn a_double_slider_takes_the_cover_of_the_single_slider_with_its_rail() {
    let bill = bill("MCM05021H10D00", json!({ "sensor": "photo", "cover": "top", "motor": "sgmjv-01ada21" }));
    assert_eq!(parts(&bill), "MCM05021H10D00 MC-SR05-13 MC-SRL5-0430 MC-CV05030-01 MC-BK05-146-00");
}

#[test]
fn quantities_are_multiplied_by_the_number_of_bodies() {
    let bill = bill("MCM02005H01K", json!({ "sensor": "proximity-nc", "quantity": 3 }));
    assert_eq!(parts(&bill), "MCM02005H01K*3 MC-SR02-00*3 MC-SRL2-0100*6");
}

#[test]
fn one_spacer_serves_sensor_and_cover_and_lead_15_needs_it_for_the_cover_alone() {
    let both = bill("MCM03010P01K00", json!({ "sensor": "photo", "cover": "top" }));
    assert_eq!(parts(&both), "MCM03010P01K00 MC-SR03-13 MC-SRL3-0190 MC-SP03-00 MC-CV03010-02");
    assert!(!parts(&bill("MCM03010H15K00", json!({ "sensor": "photo" }))).contains("MC-SP"));
    assert!(parts(&bill("MCM03010H15K00", json!({ "cover": "top" }))).ends_with("MC-SP03-01"));
}

#[test]
fn a_refusal_gives_the_reason_and_the_choice_that_works() {
    assert_eq!(
        refusal(&bill("MCM05020H10K00", json!({ "sensor": "photo", "cover": "full" }))),
        "accessories-exclusive: a full cover cannot be used with a sensor unit; \
         choose top as the cover; or leave out the cover or the sensor"
    );
    assert_eq!(
        refusal(&bill("MCM03025H15K00", json!({ "cover": "full" }))),
        "accessory-not-made: a full cover cannot be fitted to MCM03 with a 15 mm lead; choose top as the cover"
    );
    assert!(refusal(&bill("TCH06007H20A00", json!({}))).contains("did you mean TCH06007H10A00"));
    assert!(refusal(&bill("MCM02010H02K", json!({ "cover": "top" }))).contains("ask NSK"));
}

#[test]
fn every_refused_option_is_reported() {
    let bill = bill("MCM02010H02K", json!({ "sensor": "photo", "motor": "MSMD08", "support": "BK" }));
    assert_eq!(rules(&bill), ["accessory-not-made", "motor-does-not-fit", "accessory-not-offered"]);
}

#[test]
fn a_motor_that_does_not_fit_is_refused_with_the_sizes_and_motors_that_do() {
    let refusal = refusal(&bill("MCM05030H10K00", json!({ "motor": "MSMD08" })));
    assert!(refusal.contains("it fits MCM10; MCM05030H10K00 takes MSMD01, MSMD5A, "), "{refusal}");
}

#[test]
fn a_caveat_is_carried_only_by_the_lines_that_it_affects() {
    let bill = bill("MCM06035H10K00", json!({ "sensor": "photo", "motor": "PK566" }));
    let affected: Vec<_> = bill.lines.iter().filter(|line| !line.caveats.is_empty()).map(|line| &line.role).collect();
    assert_eq!(affected, ["body", "sensor-rail"]);
    assert_eq!((bill.lines[0].verdict, bill.worst()), (Some(Verdict::Consult), Some(Severity::Warning)));
}

#[test]
fn the_assembled_code_holds_the_chosen_parts_and_splits_back_into_them() {
    let options = json!({ "sensor": "proximity-nc", "cover": "top", "motor": "HF-KP13" });
    let loose = bill("MCH06040H10K02", options.clone());
    assert_eq!(loose.assembled.as_deref(), Some("MCS06040H10K02K112"));
    assert_eq!(parts(&bill("MCS06040H10K02K112", json!({ "split": true }))), parts(&loose));

    let mut request = request("MCH06040H10K02", options);
    request.assembled = true;
    assert_eq!(
        parts(&CATALOG.bom(&request).unwrap()),
        "MCS06040H10K02K112 (MCH06040H10K02) (MC-SRH06-10) MC-SRL-0500 (MC-HV06040-00) (MC-BKH06-146-00)"
    );
    assert_eq!(bill("MCL06030H10K02", json!({ "cover": "top" })).assembled.as_deref(), Some("MCR06030H10K02K010"));
    assert_eq!(bill("MCL06030H10K02", json!({})).assembled, None);
}

#[test]
fn an_option_cannot_contradict_what_the_code_already_orders() {
    assert_eq!(rules(&bill("MCS06040H10K02K112", json!({ "sensor": "photo" }))), ["option-taken"]);
    assert_eq!(rules(&bill("KP02602KN-1-200-H+M01F01", json!({ "motor": "HG-KR13" }))), ["option-taken"]);
    assert_eq!(rules(&bill("MCM05020H10K00", json!({ "cover": "top", "with": ["MC-CV05020-00"] }))), ["option-taken"]);
}

#[test]
fn built_in_options_are_folded_into_the_code() {
    let bill = bill("KP03310VN-1-300-H", json!({ "motor": "hg-kr053k", "cover": "top", "sensor": "proximity-no" }));
    assert_eq!(parts(&bill), "KP03310VN-1-300-H+M02F05C01S11 (M02) (MR-J4-10A) (F05) (C01) (S11)");
}

#[test]
fn options_replace_the_zeros_that_a_code_must_write_for_none() {
    let plain = "KR3310A+400LP0-0000";
    assert_eq!(parts(&bill(plain, json!({}))), plain);
    let full = bill(plain, json!({ "motor": "HC-MFS13", "cover": "bellows", "sensor": "photo" }));
    assert_eq!(parts(&full), "KR3310A+400LP0-225H (2) (2) (5H)");
    assert_eq!(rules(&bill("KR3310A+400LP0-1000", json!({ "cover": "bellows" }))), ["option-taken"]);
    assert_eq!(CATALOG.check("KR3310A+400LP0-00").verdict, Verdict::Incomplete);
}

#[test]
fn a_built_in_bracket_is_chosen_by_a_nameplate_number_like_a_loose_one() {
    let by_nameplate = bill("KR3310A+400LP0-0000", json!({ "motor": "SGMAH-01AAA21" }));
    assert_eq!(parts(&by_nameplate), "KR3310A+400LP0-005H (5H)");
    assert_eq!(rules(&by_nameplate), ["motor-suffix-unchecked"]);
    assert_eq!(rules(&bill("KR2602A+150L0-0000", json!({ "motor": "SGMAH-01" }))), ["motor-does-not-fit"]);
}

#[test]
fn a_body_is_offered_the_motors_of_its_own_size_and_takes_each() {
    let body = "KR2602A+150L0-0000";
    let offered: Vec<_> = CATALOG.bom_choices(body).motors.into_iter().map(|motor| motor.value).collect();
    // Bracket 0B takes the SGMAH-01 on larger sizes, and not on this one.
    assert!(!offered.iter().any(|motor| motor == "SGMAH-01"), "{offered:?}");
    assert!(offered.iter().any(|motor| motor == "β0.2/5000is"), "{offered:?}");
    for motor in offered {
        assert!(!bill(body, json!({ "motor": motor })).is_refused(), "{motor}");
    }
}

#[test]
fn a_supplied_motor_is_never_swapped_for_a_similar_one_in_silence() {
    assert_eq!(rules(&bill("KP03310VN-1-300-H", json!({ "motor": "HG-KR053B" }))), ["motor-does-not-fit"]);
    assert_eq!(bill("KP03310VN-1-300-H", json!({ "motor": "MSMF5AZL1U2" })).worst(), Some(Severity::Warning));
    assert_eq!(bill("KP03310VN-1-300-H", json!({ "motor": "M12" })).lines[0].code, "KP03310VN-1-300-H+M12F06");
    assert_eq!(rules(&bill("KP02602KN-1-200-H+F00", json!({ "motor": "HG-KR13" }))), ["field-changed"]);
}

#[test]
fn a_screw_gets_both_supports_in_one_size_and_the_coupling_for_that_size() {
    let screw = "BSHR01404T3GC5-400-P1";
    let first = bill(screw, json!({ "support": "fk", "motor_shaft_mm": 6.35 }));
    assert_eq!(parts(&first), format!("{screw} FK-10 FF-10 SRJ-20C-6.35x8"));
    let named = bill(screw, json!({ "support": "FK", "motor_shaft_mm": 8, "with": ["FK12"] }));
    assert_eq!(parts(&named), format!("{screw} FK-12 FF-12 SRJ-30C-8x10"));
    assert_eq!(rules(&bill(screw, json!({ "motor_shaft_mm": 8 }))), ["choice-needed"]);
}

#[test]
fn a_pairing_that_only_one_table_has_carries_a_caveat() {
    let bill = bill("SFJR00808A1DGC5-400-P1", json!({ "support": "EK" }));
    assert!(rules(&bill).contains(&"fit-unconfirmed") && !bill.lines[1].caveats.is_empty());
}

#[test]
fn a_set_splits_into_blocks_and_rail_and_the_nipples_still_come_with_the_blocks() {
    assert_eq!(parts(&bill("TRH20VN-2-1200-N-Z0", json!({}))), "TRH20VN-2-1200-N-Z0 (SD-021*2)");
    assert_eq!(parts(&bill("TRH20VN-2-1200-N-Z0", json!({ "split": true }))), "TRH20VN-N-Z0*2 TR20-1200-N (SD-021*2)");
    assert!(refusal(&bill("TRH20VN-2-1200-H-Z0", json!({ "split": true }))).ends_with("split TRH20VN-2-1200-N-Z0"));
}

#[test]
fn a_guide_gets_caps_seals_and_bellows_on_request() {
    let bill = bill("LH301000ANC2-**P53", json!({ "with": ["caps", "Seals", "protector", "bellows"] }));
    assert_eq!(
        parts(&bill),
        "LH301000ANC2-**P53 LG-CAP/M8*13 LH30WS-01*2 LH30WSC-01*2 LH30PT-01*2 LH30PTC-01*2 JAH30N07*2 LH30FS-01*2"
    );
}

#[test]
fn low_sliders_get_low_bellows() {
    assert!(parts(&bill("LH301000ALC1-**P53", json!({ "with": ["bellows"] }))).contains("JAH30L10*2"));
}

#[test]
fn between_equal_parts_the_user_chooses() {
    let guide = "TRH20VN-2-1200-N-Z0";
    assert!(refusal(&bill(guide, json!({ "with": ["pipe-joint"] }))).starts_with("choice-needed"));
    assert!(parts(&bill(guide, json!({ "with": ["pipe joints", "SD-038"] }))).ends_with(" SD-038*2"));
    assert!(refusal(&bill("MCM05020H10K00", json!({ "with": ["MC-SRL5-0380"] }))).ends_with("choose MC-SRL5-0330"));
}

#[test]
fn a_request_that_makes_no_sense_is_an_error_and_not_a_refusal() {
    let error = |options| CATALOG.bom(&request("MCM05020H10K00", options)).unwrap_err();
    assert!(matches!(error(json!({ "quantity": 0 })), BomError::Quantity));
    assert!(matches!(error(json!({ "motor_shaft_mm": -8 })), BomError::MotorShaft));
    assert!(matches!(error(json!({ "sensor": "foto" })), BomError::UnknownChoice { option: "sensor", .. }));
    assert!(matches!(error(json!({ "split": true, "assembled": true })), BomError::SplitAndAssembled));
    assert!(serde_json::from_value::<BomRequest>(json!({ "code": "X", "sensors": "photo" })).is_err());
}

#[test]
fn a_body_offers_only_what_it_can_have() {
    let values = |choices: &[partcode::BomChoice]| choices.iter().map(|it| it.value.clone()).collect::<Vec<_>>();
    let small = CATALOG.bom_choices("mcm02010h02k");
    assert_eq!(values(&small.sensors), ["proximity-nc", "proximity-no", "proximity-mixed"]);
    assert!(small.covers.is_empty() && small.extras.is_empty() && !small.split && !small.assembled);
    let screw = CATALOG.bom_choices("SFNUR04010T4DGC5-1500-P1");
    assert_eq!((values(&screw.supports), screw.motor_shaft), (vec!["BK".to_owned(), "FK".to_owned()], true));
    assert_eq!(values(&CATALOG.bom_choices("KP02602KN-1-200-H").sensors), ["photo", "proximity-no"]);
    assert_eq!(CATALOG.bom_choices("TCH06007H20A00").code, None);
}

#[test]
fn what_follows_a_motors_listed_name_is_said_to_be_unchecked() {
    for (body, motor, tail) in [
        ("MCM06030H10K00", "HF-KP13G1", "`G1`"),
        ("MCM06030H10K00", "Yaskawa sgmjv-01ada21", "`da21`"),
        ("MCM06030H10K00", "PK566 AW-T10", "`AW-T10`"),
        ("MCS06040H10K02K112", "HF-KP13G1", "`G1`"),
    ] {
        let bill = bill(body, json!({ "motor": motor }));
        assert!(rules(&bill).contains(&"motor-suffix-unchecked") && bill.worst() == Some(Severity::Note), "{motor}");
        let bracket = bill.lines.iter().find(|line| line.code.starts_with("MC-BK")).unwrap();
        assert!(bracket.notes[0].contains(tail), "{bracket:?}");
    }
    for motor in ["hf kp13", "PK566", "Mitsubishi HF-KP13"] {
        assert_eq!(rules(&bill("MCM06030H10K00", json!({ "motor": motor }))), ["not-on-bill"], "{motor}");
    }
}

#[test]
fn two_motors_in_one_name_are_refused() {
    for (body, motor) in [
        ("MCM06030H10K00", "HF-KP13 HF-KP43"),
        ("MCM06030H10K00", "HF-KP73/HF-KP13"),
        ("MCM06030H10K00", "SGMJV-01ADA21, ECMA-C20401"),
        ("KP03310VN-1-300-H", "HG-KR053 or HG-KR13"),
    ] {
        assert_eq!(rules(&bill(body, json!({ "motor": motor }))), ["motor-ambiguous"], "{motor}");
    }
}

#[test]
fn bellows_need_room_on_the_rail() {
    let short = "LH250200ANC2-**P53";
    let refused = refusal(&bill(short, json!({ "with": ["bellows"] })));
    assert!(refused.starts_with("no-room") && refused.contains("is 34 mm, and 21 mm is free"), "{refused}");
    assert!(CATALOG.bom_choices(short).extras.iter().all(|extra| extra.value != "bellows"));
    assert!(parts(&bill("LH250300ANC2-**P53", json!({ "with": ["bellows"] }))).contains("JAH25N02*2"));
    for named in ["JAH25N05", "JBH25N09"] {
        assert_eq!(rules(&bill("LH250300ANC2-**P53", json!({ "with": [named] }))), ["no-room"], "{named}");
    }
}

#[test]
fn the_pieces_of_a_split_body_keep_the_reason_for_its_caveat() {
    let (whole, split) =
        (bill("TM12NNA-2-500-NS-Z0", json!({})), bill("TM12NNA-2-500-NS-Z0", json!({ "split": true })));
    assert_eq!((rules(&split), split.worst()), (rules(&whole), Some(Severity::Warning)));
    assert!(split.lines.iter().all(|line| line.caveats == whole.lines[0].caveats), "{split:#?}");
}

#[test]
fn a_model_is_refused_with_a_whole_code_of_it() {
    for model in ["SFNU1605", "TRH20VN", "MCM06"] {
        let refused = bill(model, json!({}));
        assert!(refusal(&refused).contains("the options of the scheme `"), "{refused:?}");
        let help = refused.diagnostics[0].diagnostic.help.as_deref().unwrap();
        assert!(!bill(help.rsplit(' ').next().unwrap(), json!({})).is_refused(), "{help}");
    }
}

#[test]
fn thk_bellows_and_covers_span_the_rail_that_the_blocks_leave_free() {
    let with = |role: &str| parts(&bill("HSR25A2SS+640L", json!({ "with": [role] })));
    assert_eq!(with("bellows"), "HSR25A2SS+640L JH25-60/420*2");
    assert_eq!(with("cover"), "HSR25A2SS+640L TPH25-150/380*2");
}

#[test]
fn a_bill_says_what_a_trade_name_leaves_open_and_nothing_of_ratings() {
    let bill = bill("SFU1605-600mm", json!({}));
    assert!(rules(&bill).contains(&"left-to-seller") && !rules(&bill).contains(&"shared-name"));
}

#[test]
fn the_line_of_a_guide_for_parallel_rails_says_what_its_quantity_counts() {
    let codes = [
        ("HSR25A2SS+1000L", "-II", "orders one rail with its blocks"),
        ("2SRS15MUU+230LM", "-II", "orders one rail with its blocks"),
        ("TRH20VN-2-1200-N-Z0", "-II", "counted as one of 2 parallel rails"),
        ("TM12NNS-2-500-NS-Z0", "-II", "counted as one of 2 parallel rails"),
        ("HGH20CA2R1000ZAH", "II", "counted as one of 2 matched rails"),
    ];
    for (alone, mark, said) in codes {
        let paired = bill(&format!("{alone}{mark}"), json!({ "quantity": 3 }));
        assert!(paired.lines[0].quantity == 3 && paired.lines[0].notes.concat().contains(said), "{paired:#?}");
        assert!(
            rules(&paired).contains(&"matched-rails") && !rules(&bill(alone, json!({}))).contains(&"matched-rails")
        );
    }
}
