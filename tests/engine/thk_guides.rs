//! THK's guides, where the catalogue's rules stand in footnotes or in tables far from the model.

use partcode::{Value, Verdict};

use crate::support::BUILTIN;

fn figure(code: &str, name: &str) -> Option<f64> {
    match BUILTIN.explain(code).specs.get(name) {
        Some(Value::Number(number)) => Some(*number),
        _ => None,
    }
}

#[test]
fn each_spelling_gets_its_scheme_and_verdict() {
    let cases = [
        ("SSR25X W 2 QZ UU C1 M +1200L Y P T M -Ⅱ", "thk-guide", Verdict::Valid),
        ("SHS25LC2QZKKHHC0+1200LPTZ-II", "thk-guide", Verdict::Valid),
        ("SSR25XW2UU+1200LHK", "thk-guide", Verdict::Valid),
        ("HSR12R2UU+670L", "thk-guide", Verdict::Invalid),
        ("HSR25LC2SS+1000L", "thk-guide", Verdict::Consult),
        ("HSR25R2SSC1S+1000L", "thk-guide", Verdict::Consult),
        ("HSR25R2SSE+1000LE", "thk-guide", Verdict::Consult),
        ("HSR25A2S+1000L", "thk-guide", Verdict::Invalid),
        ("HSR12R", "thk-guide", Verdict::Incomplete),
        ("SHS-25", "thk-guide", Verdict::Incomplete),
        ("HSR20R1SS", "thk-guide-block", Verdict::Incomplete),
        ("SSR15XV1SS(GK)", "thk-guide-block", Verdict::Consult),
        ("SR15-340LY", "thk-guide-rail", Verdict::Consult),
        ("SR15-340LY RAIL", "thk-guide-rail", Verdict::Consult),
        ("SRS9N", "thk-miniature-guide", Verdict::Incomplete),
        ("2RSR3M+200LM", "thk-miniature-guide", Verdict::Valid),
        ("RSR9WM", "thk-miniature-guide", Verdict::Incomplete),
        ("DH20-132/675", "thk-bellows", Verdict::Valid),
    ];
    for (code, scheme, verdict) in cases {
        let check = BUILTIN.check(code);
        assert_eq!((check.scheme, check.verdict), (Some(scheme), verdict), "{code}");
    }
}

#[test]
fn a_special_series_with_the_same_letters_is_not_covered_rather_than_invalid() {
    for code in ["HSR15M1R1VVC1+400LP-II", "SR15MSV1CS+340LP-II", "2RSR15M1VUU+230L", "HRW21CA2UU+500L"] {
        let check = BUILTIN.check(code);
        assert_eq!((check.verdict, &*check.diagnostics[0].rule), (Verdict::Unknown, "not-covered"), "{code}");
    }
}

#[test]
fn the_block_length_follows_the_seals_and_the_lubricator() {
    let lengths = [
        ("HSR25A", Some(83.1)),
        ("HSR25A2DD+1000L", Some(90.7)),
        ("HSR25A2QZSS+1000L", Some(100.9)),
        ("HSR25A2QZKKHH+1000L", Some(128.6)),
        ("SSR20XW2GG+600L", Some(74.6)),
        ("2SRS12MSSHH+220LM", Some(46.0)),
        ("2RSR2N+80LM", Some(12.4)),
        ("HSR25A2LL+1000L", None),
    ];
    for (code, length) in lengths {
        assert_eq!(figure(code, "block_length_mm"), length, "{code}");
    }
}

#[test]
fn the_ratings_of_the_two_editions_are_not_mixed() {
    assert_eq!(figure("HSR25R", "guide_dynamic_load_n"), Some(27_600.0));
    assert_eq!(figure("HSR25C", "guide_dynamic_load_n"), Some(19_900.0));
    assert_eq!(figure("HSR25R1SSCt BLOCK", "guide_dynamic_load_n"), Some(19_900.0));
}

#[test]
fn a_hyphen_in_place_of_the_plus_sign_is_one_slip() {
    for meant in ["HSR25A2SS+1000L", "SHS25C2SSC1+640LP-II", "2SRS12MUU+220LM", "KR3310A+400LH0-0000"] {
        let suggestions = BUILTIN.check(&meant.replace('+', "-")).suggestions;
        assert_eq!(suggestions.first().map(String::as_str), Some(meant));
    }
}

#[test]
fn the_example_for_a_bare_model_has_its_standard_rail() {
    for (model, example) in [("SSR15XW", "SSR15XW2UU+1200LY"), ("SR15W", "SR15W2UU+1200L")] {
        assert_eq!(BUILTIN.check(model).diagnostics[0].help.as_deref(), Some(&*format!("for example {example}")));
    }
}
