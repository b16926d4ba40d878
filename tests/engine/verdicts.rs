//! Verdicts, spans and figures on the real catalogues.

use partcode::{Severity, Value, Verdict};

use crate::support::BUILTIN;

#[test]
fn case_spaces_dashes_and_width_never_change_a_result() {
    let spellings = [
        ("mc h 06 040 h 10 k 02", "MCH06040H10K02"),
        ("ＭＣＨ０６０４０Ｈ１０Ｋ０２", "MCH06040H10K02"),
        ("MC–SRL6—0440", "MC-SRL6-0440"),
        ("T R H 20 F N - 2 - - 1200 - N - Z0 - Ⅱ", "TRH20FN-2-1200-N-Z0-II"),
        ("TRH20FN 2 1200 N Z0", "TRH20FN-2-1200-N-Z0"),
        ("lm8uu", "LM-08UU"),
        ("BK12", "BK-12"),
    ];
    for (typed, code) in spellings {
        let check = BUILTIN.check(typed);
        assert_eq!((check.verdict, check.code.as_deref()), (Verdict::Valid, Some(code)), "{typed}");
    }
}

#[test]
fn a_forgotten_count_is_not_taken_from_the_rail_length() {
    assert_eq!(BUILTIN.check("TRH20VN-1200-N-Z0").verdict, Verdict::Invalid);
    assert_eq!(BUILTIN.check("TRH20VN21200NZ0").verdict, Verdict::Invalid);
}

#[test]
fn numbers_that_run_together_are_not_judged_by_a_guess() {
    let check = BUILTIN.check("TRH20VN21200-N-Z0");
    assert_eq!((check.diagnostics.len(), check.fields.get("blocks")), (1, None));
    assert_eq!(check.suggestions[0], "TRH20VN-2-1200-N-Z0");
}

#[test]
fn other_makers_parts_are_unknown_and_not_invalid() {
    for foreign in [
        "LLTHC25A",
        "LM358",
        "MCM6264",
        "TM1637",
        "TR8x8",
        "FSI1605",
        "LY35",
        "BK",
        "Tr20x4",
        "Tr20x4-1000",
        "SSR-25DA",
        "CGH25CA",
    ] {
        assert_eq!(BUILTIN.check(foreign).verdict, Verdict::Unknown, "{foreign}");
    }
}

#[test]
fn the_right_scheme_claims_a_faulty_code_with_a_shared_prefix() {
    let claims = [
        ("SCR01805FC7-600", "screw-shaft"),
        ("SC021T2NS-500", "spline-shaft"),
        ("SS12AL", "nsk-guide"),
        ("SS-14", "shaft-support"),
        ("SRJ-30C-6x16", "coupling"),
        ("SRH20VL-2-1200-N-Z0", "tr"),
        ("SF-60", "shaft"),
        ("TC-SRL9-06640", "tch-sensor-rail"),
        ("LH45L", "nsk-guide"),
    ];
    for (code, scheme) in claims {
        let check = BUILTIN.check(code);
        assert_eq!((check.verdict, check.scheme), (Verdict::Invalid, Some(scheme)), "{code}");
    }
}

#[test]
fn every_fault_is_reported_with_its_bytes_in_the_input() {
    let input = "ＴＣＨ 06 O99 H 20 A 00";
    let check = BUILTIN.check(input);
    let marked: Vec<_> =
        check.diagnostics.iter().map(|found| (&*found.rule, &input[found.span.clone().unwrap()])).collect();
    assert_eq!(marked, [("look-alike-character", "O"), ("stroke-too-long", "O99"), ("lead-not-made", "20")]);
}

#[test]
fn a_malformed_code_is_marked_where_it_goes_wrong() {
    let flawed = [
        ("MCM06030H10K000", "mcm", 14..15),
        ("MCM06030H10K00,", "mcm", 14..15),
        ("MCM0630H10K00", "mcm", 5..7),
        ("MCM06030H5K02", "mcm", 9..10),
        ("TRH20VN-2-1200L-N-Z0", "tr", 10..15),
    ];
    for (code, scheme, span) in flawed {
        let check = BUILTIN.check(code);
        let spans: Vec<_> = check
            .diagnostics
            .iter()
            .filter(|found| found.severity == Severity::Error)
            .map(|found| found.span.clone())
            .collect();
        assert_eq!((check.scheme, spans), (Some(scheme), vec![Some(span)]), "{code}");
    }
}

#[test]
fn an_unreadable_field_is_not_judged_as_if_it_were_left_out() {
    let rules: Vec<_> =
        BUILTIN.check("MCM06030H10K01").diagnostics.iter().map(|found| found.rule.to_string()).collect();
    assert_eq!(rules, ["value-not-made"]);
}

#[test]
fn a_model_has_only_the_figures_that_it_determines() {
    let specs = BUILTIN.explain("TRH25VN").specs;
    assert_eq!(specs.get("height_mm"), Some(&Value::Number(40.0)));
    assert_eq!(specs.get("mass_kg"), None);
    assert_eq!(BUILTIN.explain("TRH20VL-2-1200-N-Z0").specs.iter().count(), 0);
}

#[test]
fn equivalents_cross_makers_and_show_what_differs() {
    let explained = BUILTIN.explain("TRH25VN");
    let nsk = explained.equivalents.iter().find(|other| other.code == "LH25AN").unwrap();
    let length = nsk.differences.iter().find(|difference| difference.name == "block_length_mm").unwrap();
    assert_eq!((&length.this, &length.other), (&Some(Value::Number(81.0)), &Some(Value::Number(79.0))));
    assert!(explained.equivalents.iter().all(|other| !other.code.starts_with("TR")));
    assert!(BUILTIN.explain("LH25AN").equivalents.iter().any(|other| other.code == "TRH25VN"));
}

#[test]
fn carriers_are_compared_at_one_rated_distance() {
    let explained = BUILTIN.explain("MCH06040H10K02");
    assert_eq!(explained.equivalents[0].code, "TCH06040H10K00");
    // 18100 N for 10 km is 18100 / 5^(1/3) for 50 km.
    assert_eq!(explained.specs.get("guide_dynamic_load_at_50_km_n"), Some(&Value::Number(10585.0)));
}

#[test]
fn a_part_with_a_missing_mounting_figure_has_no_equivalent() {
    let explained = BUILTIN.explain("LA25BN");
    assert!(explained.specs.get("height_mm").is_some() && explained.specs.get("block_hole_span_along_mm").is_none());
    assert!(explained.equivalents.is_empty());
    assert!(BUILTIN.explain("LH25BN").equivalents.iter().all(|other| other.code != "LA25BN"));
}

#[test]
fn an_accessory_names_real_bodies_that_it_fits() {
    let explained = BUILTIN.explain("MC-BKH09-146-00");
    let body = explained.fits.iter().find(|fitting| fitting.is_body()).unwrap();
    assert_eq!(BUILTIN.check(&body.code).fields.get("size"), Some("09".into()));
}

#[test]
fn explain_lists_only_bellows_that_the_rail_has_room_for_and_that_cover_it() {
    let bellows = |guide: &str| {
        let fits = BUILTIN.explain(guide).fits.into_iter().filter(|part| part.role == "bellows");
        fits.filter_map(|part| BUILTIN.explain(&part.code).specs.get("extended_length_mm")?.as_number())
            .collect::<Vec<_>>()
    };
    assert_eq!(bellows("LH250200ANC2-**P53"), [105.0]);
    let lengths = bellows("LH251500ANC2-**P53");
    assert!(!lengths.is_empty() && lengths.iter().all(|length| *length > 1000.0), "{lengths:?}");
}

#[test]
fn a_short_number_is_not_split_to_make_a_faulty_code_of_it() {
    for (text, verdict) in [("DS1820", Verdict::Unknown), ("SR1206", Verdict::Unknown), ("TR12-600", Verdict::Invalid)]
    {
        assert_eq!(BUILTIN.check(text).verdict, verdict, "{text}");
    }
}

#[test]
fn an_owned_record_outlives_its_catalogue_on_another_thread() {
    let catalog = partcode::Catalog::builtin();
    let (check, explanation) = (catalog.check_owned("TCH06007H20A00"), catalog.explain_owned("TRH25VN"));
    let borrowed = serde_json::to_string(&(catalog.check("TCH06007H20A00"), catalog.explain("TRH25VN"))).unwrap();
    drop(catalog);
    assert_eq!(
        std::thread::spawn(move || serde_json::to_string(&(check, explanation)).unwrap()).join().unwrap(),
        borrowed
    );
}

#[test]
fn a_stroke_in_an_actuators_code_is_never_taken_for_its_rail_length() {
    for code in ["KR2602A-0200-0-01A0", "KR2602A-0200", "KR2602A-200"] {
        let record = serde_json::to_value(BUILTIN.explain(code)).unwrap();
        assert_eq!(record["fields"]["stroke_mm"], 200, "{code}");
        assert!(record["fields"]["rail_length_mm"].is_null() && record["specs"]["rail_length_mm"].is_null(), "{code}");
    }
    assert_eq!(BUILTIN.check("KR2602A-0200-0-01A0").verdict, Verdict::Consult);
    assert_eq!(BUILTIN.check("KR2602A-200L0-0000").suggestions, ["KR2602A+200L0-0000"]);
}

#[test]
fn a_tab_or_a_count_ends_a_code_and_the_rest_is_named() {
    let cases = [
        ("SCR02505FC7-100\t5", "SCR02505FC7-100", Verdict::Valid, "5", Severity::Note),
        ("SRJ-30C-8x1\t4", "SRJ-30C-8X1", Verdict::Invalid, "4", Severity::Note),
        ("\tSCR02505FC7-100 5 pcs\t", "SCR02505FC7-100", Verdict::Valid, "5 pcs", Severity::Note),
        ("SCR02505FC7-100 ５根", "SCR02505FC7-100", Verdict::Valid, "５根", Severity::Note),
        ("SCR02505FC7-100, x5", "SCR02505FC7-100", Verdict::Valid, "x5", Severity::Note),
        ("MCM06030H10K00 (2 Stk.)", "MCM06030H10K00", Verdict::Valid, "(2 Stk.)", Severity::Note),
        ("TRH20FN-N-Z0+1 2 pcs", "TRH20FN-N-Z0+1", Verdict::Invalid, "2 pcs", Severity::Note),
        ("BK12\tBK13\t1", "BK-12", Verdict::Valid, "BK13\t1", Severity::Warning),
    ];
    for (input, code, verdict, rest, severity) in cases {
        let check = BUILTIN.check(input);
        assert_eq!(
            (&*check.input, check.code.as_deref().map(str::to_uppercase), check.verdict),
            (input, Some(code.to_owned()), verdict)
        );
        let last = check.diagnostics.last().unwrap();
        assert_eq!(
            (&*last.rule, &input[last.span.clone().unwrap()], last.severity),
            ("text-after-code", rest, severity)
        );
        assert!(BUILTIN.bom(&partcode::BomRequest::new(input)).unwrap().is_refused(), "{input}");
    }
    assert_eq!(BUILTIN.check("BK12\tBK13").outcome(true), partcode::Outcome::Findings);
    assert_eq!(BUILTIN.check("1\tSCR02505FC7-100\t5").suggestions, ["SCR02505FC7-100"]);
}

#[test]
fn a_space_or_a_times_sign_within_a_code_ends_nothing() {
    assert_eq!(BUILTIN.check("P1 E 15 0470 R K N- 6* P C T").code.as_deref(), Some("P1E150470RKN-6*PCT"));
    for code in ["SRJ-30C-8 x 14", "SRJ-30C 8x 14", "\t BK 12 \t"] {
        let check = BUILTIN.check(code);
        assert!(
            check.verdict == Verdict::Valid && check.diagnostics.iter().all(|it| &*it.rule != "text-after-code"),
            "{code}"
        );
    }
}

#[test]
fn a_bare_figure_that_lengthens_a_valid_code_is_warned_of() {
    let warned = |input: &'static str| {
        let check = BUILTIN.check(input);
        assert_eq!(check.verdict, Verdict::Valid, "{input}");
        Some(&input[check.diagnostics.iter().find(|it| &*it.rule == "digits-joined")?.span.clone()?])
    };
    assert_eq!(
        ["SCR02505FC7-100 5 ", "SFU1605-600　２", "SBR16-100 2"].map(warned),
        [Some("5"), Some("２"), Some("2")]
    );
    assert_eq!(["SCR02505FC7-1 200", "MCM06030H10K 00", "SFU 20 10", "SFU1605 4", "BK 12"].map(warned), [None; 5]);
    let is_billed = |code| !BUILTIN.bom(&partcode::BomRequest::new(code)).unwrap().is_refused();
    assert_eq!(["SCR02505FC7-100 5", "SCR02505FC7-1005"].map(is_billed), [false, true]);
}

#[test]
fn a_short_form_keeps_the_space_between_two_numbers() {
    assert_eq!(BUILTIN.check("hgr 25 600mm").code.as_deref(), Some("HGR25 600MM"));
}
