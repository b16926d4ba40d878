//! The figures of a description, held against the row's code.

use partcode::Severity;

use crate::{findings, lint};

const ACTUATOR: &str = "MCM06030H10K00";
const SCREW: &str = "SFNUR01605T4DGC5-600-P1";

fn is_contradicted(code: &str, description: &str) -> bool {
    let lint = lint(&format!("Part number;Description;Qty\n{code};{description};1\n"));
    findings(&lint, Severity::Warning).iter().any(|finding| finding.ends_with("description-mismatch"))
}

#[test]
fn a_stroke_is_read_in_its_common_wordings() {
    let wordings = "stroke\u{a0}#|#\u{202f}mm stroke|#mm travel|travel: #|stroke length #|# mm stroke length|\
        stroke (mm) #|Stroke [mm]: #|stroke of # mm|ST=#|ST = #|Hublänge #|Verfahrweg #|Hub in mm: #|行程长度#|行程（mm）#";
    for wording in wordings.split('|') {
        assert!(is_contradicted(ACTUATOR, &wording.replace('#', "400")), "{wording}");
        assert!(!is_contradicted(ACTUATOR, &wording.replace('#', "300")), "{wording}");
    }
}

#[test]
fn a_length_is_read_in_its_common_wordings() {
    for wording in ["length #", "screw length #", "L = #", "Gesamtlänge #", "丝杆长度#", "thread length 520, length #"]
    {
        assert!(is_contradicted(SCREW, &wording.replace('#', "700")), "{wording}");
        assert!(!is_contradicted(SCREW, &wording.replace('#', "600")), "{wording}");
    }
}

#[test]
fn the_figures_of_other_things_are_left_alone() {
    let beside_a_screw = "thread length 520|520 mm threaded length|thread L=520|螺纹长度520|有効長さ520|Gewindelänge 520|\
        stroke length 450|cable 500 mm long";
    for text in beside_a_screw.split('|') {
        assert!(!is_contradicted(SCREW, text), "{text}");
    }
    let beside_an_actuator = "Lead 4 wks|lead 4-6 weeks|lead time 4|lead-time: 4|cable lead 500 mm|500 mm lead wire|\
        travel 500 mm/s|travel speed 500|over-travel 5 mm|cost=400|2 St";
    for text in beside_an_actuator.split('|') {
        assert!(!is_contradicted(ACTUATOR, text), "{text}");
    }
    assert!(is_contradicted(ACTUATOR, "with cable, lead 20, lead time 4 wks"));
}

#[test]
fn the_included_lines_and_the_reasons_of_a_text_bill_raise_nothing() {
    let bill = "\
code                qty  part, and why
MCS06040H10K02K112  1    Actuator with accessories, stroke 400 mm
MC-HV06040-00       (1)  included: Top cover
                           comes with the MCH06
MC-SRL-0500         1    Sensor rail
                           needed by the sensor: MCH06 has none
";
    assert_eq!(findings(&lint(bill), Severity::Warning), [""; 0]);
    assert_eq!(lint(bill).summary().rows, 3);
    let with_a_child = lint(&format!("{bill}  MC-SR05-10             Sensor unit\n  TCH06007H20A00    1\n"));
    assert_eq!(with_a_child.summary().rows, 5);
    assert!(findings(&with_a_child, Severity::Error).contains(&"TCH06007H20A00 error lead-not-made".to_owned()));
}
