//! A new series needs no Rust: every question is answered for a maker that exists only as YAML.

use std::fs;
use std::sync::LazyLock;

use partcode::{Audit, Catalog, Value, Verdict};

use crate::support::{ACME, copy_of_acme};

static CATALOG: LazyLock<Catalog> = LazyLock::new(|| Catalog::builtin().with_folder(ACME).unwrap());

#[test]
fn it_is_unknown_without_its_folder_and_passes_the_audit_with_it() {
    assert_eq!(Catalog::builtin().check("AX20-0300-10").verdict, Verdict::Unknown);
    assert_eq!(Audit::of_folder(ACME).unwrap().faults, []);
    assert_eq!(CATALOG.check("MCM06030H10K00").verdict, Verdict::Valid);
}

#[test]
fn each_kind_of_rule_and_spelling_gives_its_verdict() {
    let cases = [
        ("AX20-0300-10+B", Verdict::Valid, None),
        ("AR25L-12-UU-3000-N+BC", Verdict::Valid, None),
        ("AX20-0350-10", Verdict::Consult, Some("stroke-not-standard")),
        ("AR15N-2-3001-N", Verdict::Consult, Some("rail-needs-joint")),
        ("AR15N-2-500-N/99Z", Verdict::Consult, Some("special-order")),
        ("AX20X300", Verdict::Incomplete, Some("missing-fields")),
        ("AR15N-2-500-N+B", Verdict::Incomplete, Some("missing-fields")),
        ("AX20-0601-10", Verdict::Invalid, Some("stroke-too-long")),
        ("AX20-0700", Verdict::Invalid, Some("stroke-too-long")),
        ("AR15N-2-UU-500-P", Verdict::Invalid, Some("seal-not-made")),
        ("AR15N-13-500-N", Verdict::Invalid, Some("value-not-made")),
        ("AY20-0300-10", Verdict::Unknown, Some("not-covered")),
    ];
    for (code, verdict, rule) in cases {
        let check = CATALOG.check(code);
        assert_eq!((check.verdict, check.diagnostics.first().map(|found| &*found.rule)), (verdict, rule), "{code}");
    }
}

#[test]
fn a_limit_can_be_a_multiple_of_another_length() {
    let copy = copy_of_acme();
    let grammar = "format: 1
maker: Acme
fields: { closed_mm: { digits: [2, 3] }, open_mm: { digits: [2, 4] } }
schemes:
  acme-bellows: { title: Bellows, source: s, pattern: 'AJ{closed_mm}/{open_mm}', example: AJ60/420 }";
    let catalog = "format: 1
schemes: [acme-bellows]
tables: { ratio: { source: s, key: [], values: [ratio], rows: [[7]] } }
rules:
  - { id: too-long, limit: ratio, at_most: ratio, times: closed_mm, blame: open_mm, verdict: invalid, message: m }";
    fs::write(copy.path().join("grammar/acme/bellows.yaml"), grammar).unwrap();
    fs::write(copy.path().join("catalog/acme/bellows.yaml"), catalog).unwrap();
    let catalog = Catalog::builtin().with_folder(copy.path()).unwrap();
    let verdicts = ["AJ60/420", "AJ60/421", "AJ205/1435", "AJ205/1600"].map(|code| catalog.check(code).verdict);
    assert_eq!(verdicts, [Verdict::Valid, Verdict::Invalid, Verdict::Valid, Verdict::Invalid]);
}

#[test]
fn figures_are_converted_derived_or_absent() {
    let specs = CATALOG.explain("AX20-0300-10").specs;
    assert_eq!(specs.get("screw_dynamic_load_n"), Some(&Value::Number(3922.66)));
    assert_eq!(specs.get("rail_length_mm"), Some(&Value::Number(400.0)));
    assert_eq!(specs.get("_rail_extra_mm"), None);
    assert_eq!(CATALOG.explain("AX30-0300-20").specs.get("screw_dynamic_load_n"), None);
}

#[test]
fn a_scheme_of_a_later_folder_replaces_the_one_of_its_name() {
    let copy = copy_of_acme();
    let file = copy.path().join("catalog/acme/axis.yaml");
    fs::write(&file, fs::read_to_string(&file).unwrap().replace("[\"30\", 20, ~]", "[\"30\", 5, ~]")).unwrap();
    let replaced = Catalog::builtin().with_folder(ACME).unwrap().with_folder(copy.path()).unwrap();
    assert_eq!(replaced.check("AX30-0300-05").verdict, Verdict::Valid);
    assert_eq!(replaced.check("AX30-0300-20").verdict, Verdict::Invalid);
    assert_eq!(replaced.schemes().count(), CATALOG.schemes().count());
}
