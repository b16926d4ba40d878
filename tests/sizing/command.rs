//! What a person at a terminal sees.

use crate::common::{finish, partcode};

const DUTY: &str = "--stroke 600 --speed 1m/s --accel 10 --mass 10 --offset-up 100";

/// The exit status, standard output and standard error.
pub fn run(arguments: &str) -> (i32, String, String) {
    finish(partcode().args(arguments.split_whitespace()))
}

#[test]
fn size_shows_its_working() {
    let (status, out, _) = run(&format!("size MCM06060H20K00 {DUTY} --cycles 10"));
    assert_eq!(status, 0);
    insta::assert_snapshot!(out);
}

#[test]
fn size_says_which_limits_a_screw_fails() {
    let (status, out, _) = run("size SFU1605 --stroke 600 --speed 400 --mass 50");
    assert_eq!(status, 1);
    insta::assert_snapshot!(out);
}

#[test]
fn size_takes_a_cycle_and_writes_out_its_formulas() {
    let cycle = "--step move=300 --step dwell=1 --step move=-300,mass=40";
    let (status, out, _) = run(&format!(
        "size SFNUR01605T4DGC5-600-P1 --support BK --speed 100 --mass 60 --orientation vertical {cycle} --life-years 5 \
         --working"
    ));
    assert_eq!(status, 0);
    insta::assert_snapshot!(out);
}

#[test]
fn select_prints_a_table() {
    let (status, out, _) = run(&format!("select actuator {DUTY} --life 200000 --limit 4"));
    assert_eq!(status, 0);
    insta::assert_snapshot!(out);
}

#[test]
fn in_json_only_offers_are_on_standard_output() {
    let (status, out, _) = run(&format!("select actuator {DUTY} --limit 2 --format json"));
    let records: Vec<serde_json::Value> = out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!((status, records.len()), (0, 2));
    assert_eq!(records[0]["code"], records[0]["sizing"]["code"]);
    assert_eq!(records[0]["sizing"]["motion"]["phases"][1]["distance_mm"], 500.0);

    let (status, out, remark) = run(&format!("select actuator {DUTY} --max-length 700 --format json"));
    assert_eq!((status, out.as_str()), (1, ""));
    assert!(remark.contains("over the limit of 700 mm"), "{remark}");
}

#[test]
fn strict_counts_a_warning() {
    let size = "size MCM06035H10K00 --stroke 300 --speed 100 --mass 1 --offset-side -2cm";
    assert_eq!((run(size).0, run(&format!("{size} --strict")).0), (0, 1));
}

#[test]
fn bad_input_names_its_flag() {
    let sound = "--stroke 100 --speed 100 --mass 1";
    for (arguments, named) in [
        ("size TRH20VN --speed 100 --mass 1".to_owned(), "--stroke"),
        ("size TRH20VN --stroke 0 --speed 100 --mass 1".to_owned(), "--stroke"),
        ("size TRH20VN --stroke 100 --speed -1m/s --mass 1".to_owned(), "--speed"),
        ("size TRH20VN --stroke 100 --speed 100 --mass NaN".to_owned(), "--mass"),
        (format!("size TRH20VN {sound} --accel 1e999"), "--accel"),
        (format!("size TRH20VN {sound} --life 3furlongs"), "--life"),
        (format!("size TRH20VN {sound} --load-factor 0.5"), "--load-factor"),
        (format!("size TRH20VN {sound} --static-safety 0.9"), "--static-safety"),
        (format!("size SFU1605 {sound} --support-span 99"), "--support-span"),
        (format!("select screw {sound} --support-span 99"), "--support-span"),
        (format!("select actuator {sound} --motor HF-KP13,HF-KP43"), "--motor"),
        (format!("size TRH20VN {sound} --life-hours 100"), "--cycles"),
        (format!("size TRH20VN {sound} --cycles 100"), "--cycles"),
        (format!("size TRH20VN {sound} --orientation ceiling"), "--orientation"),
        (format!("size TRH20VN {sound} --step move=100"), "--step"),
        (format!("size TRH20VN {sound} --step mvoe=100"), "`mvoe`"),
        (format!("size TRH20VN {sound} --step move=3kg"), "--step"),
        (format!("size TRH20VN {sound} --life-years 5"), "--cycles"),
        (format!("select screw {sound} --support XY"), "--support"),
        (format!("select screw {sound} --motor-shaft 8"), "--support"),
        (format!("select guide {sound} --rails 2"), "--rail-span"),
        (format!("select guide {sound} rails=2"), "--rail-span"),
        (format!("select guide {sound} blocks=3"), "--blocks"),
        (format!("select guide {sound} --blocks 3"), "--blocks"),
        (format!("select screw {sound} --cover top"), "--cover"),
        (format!("select actuator {sound} --sensor laser"), "--sensor"),
        (format!("select actuator {sound} --maker Nobody"), "--maker"),
        (format!("select actuator {sound} --series MCM,XYZ"), "--series"),
        (format!("select actuator {sound} --max-length -5mm"), "--max-length"),
        (format!("select actuator {sound} colour=red"), "`colour`"),
    ] {
        let (status, out, error) = run(&arguments);
        assert!(status == 2 && out.is_empty() && error.contains(named), "{arguments}: {status} {error}");
    }
}

#[test]
fn select_says_what_was_not_required_and_what_else_can_be_had() {
    assert!(run(&format!("select actuator {DUTY}")).1.contains("No life was required"));
    let (status, out, _) = run("select guide --stroke 5000 --speed 100 --mass 5 --series TR");
    assert!(status == 1 && out.contains("--consult"), "{out}");
    assert!(!run("select actuator --stroke 3000 --speed 3000 --mass 5").1.contains("--consult"));
}

#[test]
fn each_assumption_is_printed_once() {
    for (arguments, name) in [
        ("guide --stroke 200 --speed 1200 --mass 50 --limit 40", "load factor"),
        ("screw --stroke 100 --speed 50 --mass 5 --limit 0", "root diameter"),
    ] {
        assert_eq!(run(&format!("select {arguments}")).1.matches(name).count(), 1);
        let out = run(&format!("select {arguments} --all")).1;
        let rows: Vec<_> = out.lines().skip_while(|line| !line.trim_start().starts_with(name)).take(2).collect();
        // The figure is a range, and its second reason has the next line.
        assert!(out.matches(name).count() == 1 && rows[0].contains(" to ") && rows[1].starts_with("      "), "{out}");
    }
}

#[test]
fn the_examples_in_the_help_and_the_documents_pass_without_a_short_life() {
    let page = include_str!("../../docs/sizing.md").to_owned();
    let text = [page, run("size --help").1, run("select --help").1].concat();
    let examples =
        text.lines().filter(|line| line.starts_with("  ")).filter_map(|it| it.trim().strip_prefix("partcode "));
    for example in examples {
        let (status, out, _) = run(example);
        assert!(status == 0 && !out.contains("wears out"), "{example}: {out}");
    }
}
