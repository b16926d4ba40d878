//! The names that many sellers share, and the makers of which no series is covered.

use partcode::{Catalog, Duty, SelectRequest, Severity, Verdict};
use serde_json::json;

use crate::support::{BUILTIN, copy_of_acme, run};

const NEWTONS_PER_KGF: f64 = 9.80665;

fn figure(catalog: &Catalog, code: &str, name: &str) -> Option<f64> {
    catalog.explain(code).specs.get(name)?.as_number().map(f64::round)
}

fn message(code: &str, rule: &str) -> Option<String> {
    BUILTIN.check(code).diagnostics.into_iter().find(|finding| &*finding.rule == rule).map(|finding| finding.message)
}

#[test]
fn a_name_that_is_sold_is_valid_and_gets_nothing_graver_than_a_note() {
    let names = [
        ("SFU2010", "SFU2010"),
        ("SFU1605-3", "SFU1605-3"),
        ("SFU1204-DM-485", "SFU1204-DM-485mm"),
        ("SFU1605 L=600", "SFU1605-600mm"),
        ("SFU1605-L500-C7", "SFU1605-C7-500mm"),
        ("SFU1605-3500mm", "SFU1605-3500mm"),
        ("SFU1605-3-500", "SFU1605-3-500mm"),
        ("SFK0825", "SFK082.5"),
        ("SFK08025", "SFK082.5"),
        ("DFU1605-4", "DFU1605-4"),
        ("DFI2005", "DFI2005"),
        ("SFE2020-4", "SFE2020-4"),
        ("SFS1610", "SFS1610"),
        ("SFH01605-3.8", "SFH1605-3.8"),
        ("DSG16H", "DSG16"),
        ("EK5", "EK5"),
        ("BK12-C5", "BK12-C5"),
        ("BK/BF15", "BKBF15"),
        ("SBR16x1000", "SBR16-1000mm"),
        ("TBR20UU", "TBR20UU"),
        ("SCS8UU", "SCS8UU"),
        ("SK8A", "SK8"),
        ("SHF12", "SHF12"),
        ("LMK12LUU", "LMK12LUU"),
        ("LM13UU", "LM13UU"),
    ];
    for (typed, code) in names {
        let check = BUILTIN.check(typed);
        assert_eq!((check.verdict, check.maker, check.code.as_deref()), (Verdict::Valid, Some("Trade"), Some(code)));
        assert!(check.diagnostics.iter().all(|finding| finding.severity == Severity::Note), "{typed}");
        assert!(message(typed, "shared-name").is_some(), "{typed}");
    }
}

#[test]
fn a_makers_own_spelling_keeps_its_verdict() {
    let codes = [
        ("SFU01605-4", Verdict::Incomplete),
        ("SFU10020-4", Verdict::Incomplete),
        ("SFUR02005T4DFC7-600-P0", Verdict::Consult),
        ("SFNUR02010T4DGC5-600-P1", Verdict::Invalid),
        ("EK-5", Verdict::Invalid),
        ("LM-35UU", Verdict::Invalid),
        ("BK-12", Verdict::Valid),
    ];
    for (code, verdict) in codes {
        let check = BUILTIN.check(code);
        assert_eq!((check.verdict, check.maker), (verdict, Some("MOSIONX")), "{code}");
        assert_eq!(message(code, "shared-name"), None, "{code}");
    }
}

#[test]
fn a_shared_name_that_one_maker_lists_stays_that_makers_and_says_so() {
    for (name, scheme) in [("BK12", "support"), ("LM8UU", "bushing")] {
        assert_eq!(BUILTIN.check(name).scheme, Some(scheme));
        assert!(message(name, "shared-name").unwrap().ends_with("those of MOSIONX"));
        assert_eq!(BUILTIN.of_maker("TBI").check(name).diagnostics, []);
    }
}

#[test]
fn a_size_that_no_table_lists_is_for_the_seller_to_confirm_and_no_other_lead_is_offered() {
    let check = BUILTIN.check("SFU2020");
    assert_eq!((check.verdict, check.suggestions.len()), (Verdict::Consult, 0));
}

#[test]
fn the_note_names_only_what_the_name_leaves_open_and_the_record_lacks_those_fields() {
    let note = |code| message(code, "left-to-seller").unwrap();
    assert!(note("SFU1605").contains("ball circuits, accuracy grade, shaft length, preload"));
    assert!(note("SFU1605-4-C7-600").contains("leaves the preload and machining of the ends"));
    let fields = &run("check SFU1605-C7 --format json").records()[0]["fields"];
    assert_eq!((&fields["grade"], fields.get("length_mm"), fields.get("circuits")), (&json!("C7"), None, None));
}

#[test]
fn the_ratings_are_the_lowest_of_the_sellers_whose_nut_the_name_may_be() {
    let rating = |catalog, code| figure(catalog, code, "screw_dynamic_load_n");
    assert_eq!(rating(&BUILTIN, "SFU1605"), Some(6300.0));
    assert_eq!(rating(&BUILTIN, "SFU1605-4"), Some((780.0 * NEWTONS_PER_KGF).round()));
    assert_eq!(rating(BUILTIN.of_maker("TBI"), "SFU1605"), Some((1380.0 * NEWTONS_PER_KGF).round()));
    assert_eq!(figure(&BUILTIN, "SFU1605", "nut_length_mm"), Some(50.0));

    let sellers: Vec<_> = BUILTIN.explain("SFU1605").sellers.iter().map(|listed| listed.seller).collect();
    assert_eq!(sellers, ["TECHNIX", "unnamed seller", "TBI"]);
    assert!(message("SFU1605", "shared-name").unwrap().ends_with("the lowest, those of TECHNIX"));
    assert!(message("SBR16UU", "shared-name").unwrap().ends_with("are those of NBS"));
}

#[test]
fn a_dimension_on_which_the_sellers_differ_is_absent() {
    let body = |code| figure(&BUILTIN, code, "nut_diameter_mm");
    assert_eq!([body("SFU1204"), body("SFU1204-3"), body("SFU1204-4")], [None, Some(22.0), Some(24.0)]);
}

#[test]
fn the_rows_that_are_given_as_tbis_agree_with_its_own_catalogue() {
    let mut compared = 0;
    for series in ["SFU", "SFI", "SFY", "SFK"] {
        let choices =
            [("series", series), ("hand", "unmarked"), ("suffix", "none"), ("grade", "C7"), ("length_mm", "500")];
        for listed in BUILTIN.list("trade-screw", &choices).unwrap() {
            let explained = BUILTIN.explain(&listed.code);
            let is_stated = listed.fields.get("circuits").is_some();
            for row in explained.sellers.iter().filter(|row| is_stated && row.seller == "TBI") {
                let own = BUILTIN.of_maker("TBI").explain(listed.code.split("-C7").next().unwrap());
                for (name, value) in &row.specs {
                    assert_eq!(own.specs.get(name), Some(value), "{} {name}", listed.code);
                }
                compared += 1;
            }
        }
    }
    assert_eq!(compared, 80);
}

#[test]
fn sizing_takes_the_lowest_rating_unless_the_maker_is_named_and_says_so() {
    let duty = Duty::new(400.0, 100.0, 50.0);
    let [shared, named] = [&*BUILTIN, BUILTIN.of_maker("TBI")].map(|catalog| catalog.size("SFU1605", &duty).unwrap());
    let ratio = named.life_km.unwrap() / shared.life_km.unwrap();
    assert!((ratio.cbrt() - 1380.0 * NEWTONS_PER_KGF / 6300.0).abs() < 0.001, "{ratio}");
    let says_so = |sizing: &partcode::Sizing| sizing.diagnostics.iter().any(|finding| &*finding.rule == "shared-name");
    assert_eq!([says_so(&shared), says_so(&named)], [true, false]);
}

#[test]
fn select_offers_trade_names_only_when_asked() {
    let offers = |extra: serde_json::Value| {
        let mut request = json!({ "kind": "screw", "stroke_mm": 400, "speed_mm_s": 100, "mass_kg": 50, "limit": 0 });
        request.as_object_mut().unwrap().extend(extra.as_object().unwrap().clone());
        let request: SelectRequest = serde_json::from_value(request).unwrap();
        let checks = BUILTIN.select(&request).unwrap().results.into_iter().map(|offer| offer.explanation.check);
        checks.filter(|check| check.maker == Some("Trade")).filter_map(|check| check.code).collect::<Vec<_>>()
    };
    assert_eq!(offers(json!({})), [""; 0]);
    assert!(offers(json!({ "maker": "Trade" })).contains(&"SFU1605-570mm".to_owned()));
}

#[test]
fn a_part_takes_what_fits_it_and_mounts_like_a_makers_own() {
    let takes = |code: &str, part: &str| BUILTIN.explain(code).fits.iter().any(|fitting| fitting.code == part);
    for (code, part) in [
        ("SFU1605", "DSG16"),
        ("SFU1605", "BK-12"),
        ("SFU1204", "BF10-C5"),
        ("SFK0601", "EK5"),
        ("SFNUR02005T4DFC7-600-P0", "DSG20"),
        ("SBR20UU", "SBR20"),
        ("SC12UU", "SF-12"),
        ("SK16", "SF-16"),
    ] {
        assert!(takes(code, part), "{code} {part}");
    }
    assert!(!takes("SFI1605", "DSG16") && !takes("SFU1605", "DSG20"));
    for (code, other) in [("SC8UU", "LU-08UU"), ("SK16", "SS-16"), ("SFU1605", "SFNU01605-4"), ("LMF12UU", "LMK12UU")] {
        assert!(BUILTIN.explain(code).equivalents.iter().any(|equivalent| equivalent.code == other), "{code}");
    }
}

#[test]
fn a_table_of_sellers_must_name_them() {
    let folder = copy_of_acme();
    let sellers = "format: 1\nschemes: [acme-axis]\nsellers: { table: loads, lowest: [load_n] }\n\
                   tables:\n  loads: { source: Acme, key: [], values: [load_n], rows: [[1]] }\n";
    std::fs::write(folder.path().join("catalog/acme/sellers.yaml"), sellers).unwrap();
    let fault = Catalog::builtin().with_folder(folder.path()).unwrap_err().to_string();
    assert!(fault.contains("has no value column `seller`"), "{fault}");
}

#[test]
fn a_real_series_that_is_not_covered_is_named_and_never_invalid() {
    let codes = [
        ("LWL12C1R200BHS1", "IKO"),
        ("ML9C1R120HS2", "IKO"),
        ("R1651 214 20", "Bosch Rexroth"),
        ("SSEB13-120", "MISUMI"),
        ("SFJ10-483", "MISUMI"),
        ("MSA25E2SSFC+R1000-20/20N", "PMI"),
        ("MR12MN", "CPC"),
        ("WBK08-01A", "NSK"),
        ("THH20VN-2-1000-N-Z0", "MOSIONX"),
        ("SFHR01605C1DFC7-600-P0", "MOSIONX"),
    ];
    for (code, maker) in codes {
        assert_eq!(BUILTIN.check(code).verdict, Verdict::Unknown, "{code}");
        assert!(message(code, "not-covered").is_some_and(|note| note.contains(maker)), "{code}");
    }
    for other in ["ML2032", "BSS138", "MR105ZZ", "SK6812"] {
        assert_eq!((BUILTIN.check(other).verdict, message(other, "not-covered")), (Verdict::Unknown, None), "{other}");
    }
}

#[test]
fn a_part_of_another_trade_is_unknown_unless_a_maker_is_named() {
    for name in ["SSR25DA", "ssr10a", "RSR025N03", "SK34", "SC70"] {
        assert_eq!(BUILTIN.check(name).verdict, Verdict::Unknown, "{name}");
    }
    assert_eq!(BUILTIN.of_maker("THK").check("SSR10A").verdict, Verdict::Invalid);
    assert_eq!(BUILTIN.check("SSR10A2UU+400L").verdict, Verdict::Invalid);
}
