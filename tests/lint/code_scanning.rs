//! The reports for code hosts, SARIF and GitHub's annotations. `.ci/api` holds SARIF to its official schema too.

use serde_json::{Value, json};

use crate::command::{DRAWINGS, Folder};

fn run(folder: &Folder, arguments: &[&str]) -> Value {
    let report = folder.lint(&[arguments, &["--format", "sarif"]].concat()).1;
    serde_json::from_str::<Value>(&report).unwrap()["runs"][0].take()
}

fn of_each(run: &Value, pointer: &str) -> Vec<Value> {
    run["results"].as_array().unwrap().iter().map(|result| result.pointer(pointer).unwrap().clone()).collect()
}

#[test]
fn a_fingerprint_survives_moved_and_respelled_rows_and_tells_repeats_apart() {
    let fingerprints = |rows: &str, language: &str| {
        let folder = Folder::with(&[("axis.csv", &format!("Part,Qty\n{rows}"))]);
        of_each(&run(&folder, &["axis.csv", "--lang", language]), "/partialFingerprints/primaryLocationLineHash")
    };
    let before = fingerprints("TCH06007H20A00,1\nSFNU1605,1\n", "en");
    let after = fingerprints("MCM06030H10K00,1\nSFNU1605,4\ntch06007 h20a00,1\nTCH06007H20A00,1\n", "zh");
    // Another value here would close every user's alerts, and open them again.
    assert_eq!(before[0], "32621cdc43671bf5:1");
    assert_eq!(after[..2], [before[1].clone(), before[0].clone()]);
    assert!(after.contains(&"32621cdc43671bf5:2".into()), "{after:?}");
}

#[test]
fn a_region_covers_the_code_as_it_is_written() {
    let list = "Part,Qty\r\n😀零件 tch06007 h20a00,1\r\n\"MCM06035\nH10K00\",1\r\n";
    let folder = Folder::with(&[("轴 #1/a,b.csv", list)]);
    let run = run(&folder, &[".//轴 #1/./a,b.csv"]);
    let places = of_each(&run, "/locations/0/physicalLocation");
    assert_eq!(places[0]["artifactLocation"]["uri"], "%E8%BD%B4%20%231/a%2Cb.csv");
    assert_eq!(places[0]["region"], json!({ "startLine": 2, "startColumn": 5, "endColumn": 20 }));
    assert_eq!(places[1]["region"], json!({ "startLine": 3, "startColumn": 2, "endLine": 4, "endColumn": 7 }));

    let annotations = folder.lint(&["./轴 #1/a,b.csv", "--format", "github"]).1;
    let places: Vec<_> = annotations.lines().map(|line| line.split(",title=").next().unwrap()).collect();
    assert_eq!(places[0], "::error file=轴 #1/a%2Cb.csv,line=2,col=5,endColumn=19");
    assert_eq!(places[1], "::warning file=轴 #1/a%2Cb.csv,line=3,endLine=4");
}

#[test]
fn a_place_that_is_no_line_stands_in_the_message() {
    let places = [
        ("bom.xlsx", "sheet Parts list, cell B11", "cell"),
        ("a3_helvetica.pdf", "page 1", "page"),
        ("r2018_binary.dxf", "layout Model", "layout"),
    ];
    for (file, place, key) in places {
        let run = run(&Folder::with(&[]), &[&format!("{DRAWINGS}/{file}")]);
        let result = run["results"].as_array().unwrap().iter().find(|it| it["ruleId"] == "lead-not-made").unwrap();
        assert!(result["message"]["text"].as_str().unwrap().starts_with(place), "{result}");
        let location = &result["locations"][0];
        assert!(location["physicalLocation"]["artifactLocation"]["uri"].as_str().unwrap().starts_with("file:///"));
        assert_eq!(location["physicalLocation"]["region"], json!({ "startLine": 1 }));
        assert!(!location["logicalLocations"][0]["properties"][key].is_null(), "{result}");
    }
}

#[test]
fn the_rules_of_the_program_and_of_every_catalogue_are_described() {
    let folder = Folder::with(&[("a.csv", "Part,Qty\nTCH06007H20A00,1\nBK12,some\nAXC30F-450,1\nTCH06007H20A00,1\n")]);
    let run = run(&folder, &["a.csv", "--catalog", concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/acme")]);
    let ids = of_each(&run, "/ruleId");
    assert!(
        ["lead-not-made", "quantity-unclear", "cover-not-made"].iter().all(|id| ids.contains(&json!(id))),
        "{ids:?}"
    );
    for (id, index) in ids.iter().zip(of_each(&run, "/ruleIndex")) {
        let rule = &run["tool"]["driver"]["rules"][index.as_u64().unwrap() as usize];
        assert_eq!(&rule["id"], id);
        for text in ["shortDescription", "fullDescription", "help"] {
            assert!(rule[text]["text"].as_str().is_some_and(|text| text.len() > 10), "{rule}");
        }
    }
}
