//! HIWIN's guides, in the catalogue's spelling and as part lists write them.

use partcode::{Value, Verdict};

use crate::support::BUILTIN;

#[track_caller]
fn assert_figure(code: &str, name: &str, expected: Option<f64>) {
    assert_eq!(BUILTIN.explain(code).specs.get(name), expected.map(Value::Number).as_ref(), "{name} of {code}");
}

#[test]
fn a_short_form_is_incomplete_and_keeps_its_rail_length() {
    let forms = [
        ("MGN12H", "hiwin-mg", None),
        ("MGN09H", "hiwin-mg", None),
        ("MGN12H 400mm", "hiwin-mg", Some(400.0)),
        ("MGN12", "hiwin-mg-rail", None),
        ("MGN9-170", "hiwin-mg-rail", Some(170.0)),
        ("HGW15CC", "hiwin-guide", None),
        ("HGH20CAC", "hiwin-block", None),
        ("HGR20-1000mm", "hiwin-rail", Some(1000.0)),
        ("HGR20 x 1500", "hiwin-rail", Some(1500.0)),
    ];
    for (typed, scheme, length) in forms {
        let check = BUILTIN.check(typed);
        assert_eq!((check.verdict, check.scheme), (Verdict::Incomplete, Some(scheme)), "{typed}");
        assert_eq!(check.fields.get("rail_length_mm"), length.map(Value::Number), "{typed}");
    }
}

#[test]
fn other_spellings_of_a_full_code_give_the_order_code() {
    let spellings = [
        ("HG W 25 C C 2 R 1600 ZA P II + ZZ / E2", "HGW25CC2R1600ZAPII+ZZ/E2"),
        ("HGH25CA-2R1000-ZA-H-II", "HGH25CA2R1000ZAHII"),
        ("QHW20HC3R2320Z0C+ZZ/RC/E2", "QHW20HC3R2320Z0C+ZZ/E2/RC"),
        ("HGH20CA2R1000ZAH/RC", "HGH20CA2R1000ZAH+RC"),
        ("HGH20CA2R1000ZAH+DD/E2+RC", "HGH20CA2R1000ZAH+DD/E2/RC"),
        ("HGH20CA2R1000ZAH+E2/ZZ", "HGH20CA2R1000ZAH+ZZ/E2"),
        ("MGN12H2R400Z1HM+RC/U", "MGN12H2R400Z1HM+U/RC"),
        ("MGN12CZ1PM+U-O", "MGN12CZ1PM+U/-O"),
        ("HGR25 R C 3000mm", "HGR25R3000C"),
        ("MGNR12RHM 400mm", "MGNR12R400HM"),
        ("MGNR09R300HM", "MGNR9R300HM"),
    ];
    for (typed, code) in spellings {
        let check = BUILTIN.check(typed);
        assert_eq!((check.verdict, check.code.as_deref()), (Verdict::Valid, Some(code)), "{typed}");
    }
}

#[test]
fn a_code_that_stops_at_its_plus_sign_cannot_be_ordered() {
    for cut in ["HGH20CA2R1000ZAH+", "HGH20CAZ0C+", "MGN12H1R400Z0HM+", "MGN12HZ0HM+"] {
        assert_eq!(BUILTIN.check(cut).verdict, Verdict::Incomplete, "{cut}");
    }
}

#[test]
fn a_block_is_as_long_as_its_seals_and_its_kit_make_it() {
    assert_figure("HGH20CA", "block_length_mm", Some(77.5));
    assert_figure("HGH20CAZ0C+KK", "block_length_mm", Some(87.5));
    assert_figure("HGH20CAZ0C+KH", "block_length_mm", Some(87.5));
    assert_figure("HGH20CAZ0C+KK/E2", "block_length_mm", Some(102.5));
    assert_figure("HGH20CAZ0C+KK/E2", "block_max_length_mm", Some(103.5));
    assert_figure("HGH20CAZ0C+KH/E2", "block_length_mm", None);
    assert_figure("HGH20CAZ0C+ZZ/SE", "block_length_mm", None);
}

#[test]
fn the_longest_miniature_rail_depends_on_its_steel() {
    let verdicts =
        ["MGNR9R1200CM", "MGNR9R1200C", "MGWR7R1200CM", "MGWR7R1200C"].map(|code| BUILTIN.check(code).verdict);
    assert_eq!(verdicts, [Verdict::Valid, Verdict::Consult, Verdict::Consult, Verdict::Valid]);
}

#[test]
fn a_roller_rating_is_brought_to_50_km() {
    // The catalogue gives the factor as 1.23, which is 2 to the power of 0.3.
    assert_figure("RGH25CA", "guide_dynamic_load_n", Some(27_700.0));
    assert_figure("RGH25CA", "guide_dynamic_load_at_50_km_n", Some(34_103.0));
}
