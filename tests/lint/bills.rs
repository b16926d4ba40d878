//! Every bill that `bom` writes lints clean.

use partcode::partlist::{Document, Options};
use partcode::{Bill, BomRequest, Language, Severity, Verdict};
use serde_json::{Value, json};

use crate::{CATALOG, codes, findings};

/// A bill's own caveats come back as warnings on their codes, and nothing else may.
#[track_caller]
fn assert_clean(bill: &Bill, what: &str) {
    let forms = [("bill.csv", bill.to_csv()), ("bill.md", bill.to_markdown().into_bytes())];
    for (name, bytes) in forms {
        let lint = CATALOG.lint_bytes(name, bytes).unwrap();
        let is_caveat = |finding: &String| {
            let (code, rule) = (finding.rsplitn(3, ' ').last().unwrap(), finding.rsplit(' ').next().unwrap());
            let check = CATALOG.check(code);
            check.verdict != Verdict::Invalid && check.diagnostics.iter().any(|own| *own.rule == *rule)
        };
        let mut found = findings(&lint, Severity::Warning);
        let doubts_a_fit =
            bill.diagnostics.iter().any(|own| serde_json::to_value(own).unwrap()["rule"] == "fit-unconfirmed");
        found.retain(|finding| !(is_caveat(finding) || doubts_a_fit && finding.ends_with("fit-unconfirmed")));
        assert_eq!(found, [""; 0], "{what} as {name}");
        let orderable = bill.lines.iter().filter(|line| CATALOG.check(&line.code).verdict.is_orderable());
        for code in orderable.flat_map(|line| counted_as(&line.code)) {
            assert!(codes(&lint).contains(&code), "{code} of {what} as {name}");
        }
    }
}

/// A list counts a pair of supports as its two units, and any other code as itself.
fn counted_as(code: &str) -> Vec<String> {
    if CATALOG.check(code).scheme != Some("trade-support-pair") {
        return vec![code.to_owned()];
    }
    let request: BomRequest = serde_json::from_value(json!({ "code": code, "split": true })).unwrap();
    CATALOG.bom(&request).unwrap().lines.into_iter().map(|line| line.code).collect()
}

#[test]
fn the_bills_of_every_kind_of_body_lint_clean_in_every_language() {
    Language::all().for_each(|language| language.run(assert_bills_of_every_body_are_clean));
}

fn assert_bills_of_every_body_are_clean() {
    let wishes = [
        json!({}),
        json!({ "sensor": "proximity-nc", "quantity": 3 }),
        json!({ "sensor": "photo", "cover": "top", "motor": "HF-KP13" }),
        json!({ "sensor": "photo", "cover": "top", "motor": "HF-KP13", "assembled": true }),
        json!({ "cover": "full", "motor": "PK566" }),
        json!({ "motor": "HG-KR053" }),
        json!({ "support": "BK", "motor_shaft_mm": 8 }),
        json!({ "with": ["caps", "seals", "protectors", "bellows", "grease"], "quantity": 2 }),
        json!({ "with": ["pipe-joint"] }),
        json!({ "split": true }),
    ];
    let special = ["MCM02005H01K", "MCM03010P01K00", "MCM03015H15K00", "MCM05021H10D00", "MCM06035H10K00"];
    let mut written = 0;
    for code in CATALOG.schemes().map(|info| info.example.as_str()).chain(special) {
        for mut wish in wishes.clone() {
            wish["code"] = Value::from(code);
            let request: BomRequest = serde_json::from_value(wish.clone()).unwrap();
            if let Some(bill) = CATALOG.bom(&request).ok().filter(|bill| !bill.is_refused()) {
                assert_clean(&bill, &wish.to_string());
                written += 1;
            }
        }
    }
    assert!(written > 60, "{written}");
}

#[test]
fn the_bill_of_a_whole_machine_lints_clean_and_orders_the_same_in_every_language() {
    let axes = "Code,Quantity,Sensor,Cover,Motor,Support\nMCM05020H10K00,2,photo,,HF-KP13,\nMCM05020H10K00,1,,full,PK566,\n\
        MCM05030H10K00,1,,top,,\nMCM03010P01K00,2,photo,top,,\nMCH06040H10K02,1,photo,,,\nMCS06040H10K02K112,1,,,,\n\
        SFNUR01605T4DFC7-600-P0,1,,,,BK\nTRH20VN-2-1200-N-Z0,2,,,,\n";
    let axes = Document::from_bytes("axes.csv", axes.into(), &Options::default()).unwrap();
    let ordered = || {
        let bill = CATALOG.bom_from(&axes, 2).unwrap();
        assert!(!bill.is_refused());
        assert_clean(&bill, "the machine");
        let lint = CATALOG.lint_bytes("bill.csv", bill.to_csv()).unwrap();
        let counted = lint.records().map(|record| (record.check.input.to_string(), record.quantity.clone()));
        counted.filter(|(_, quantity)| quantity.as_ref().and_then(|it| it.as_number()) != Some(0.0)).collect::<Vec<_>>()
    };
    let in_english = ordered();
    assert!(in_english.len() > 10);
    Language::all().for_each(|language| assert_eq!(language.run(ordered), in_english, "{language:?}"));
}
