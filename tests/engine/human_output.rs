//! What holds for the human output of every command: it fits the terminal, and `--all` only adds long tails.

use serde_json::Value;
use unicode_width::UnicodeWidthStr;

use crate::support::{BUILTIN, command, run};

const JOBS: [&str; 17] = [
    "check TCH06007H20A00 SFU1605 HSR25A2QZUUC0M+1200LPTM-II",
    "explain KK6010P-500A1-F0 SFU1605 MC-BK08-170-00 TRH25VN-2-1200-N-Z0",
    "cross HGH20CA2R1000ZAH --limit 4",
    "list",
    "rules",
    "options hiwin-guide",
    "options tch size=06 stroke_mm=70 lead_mm=20",
    "bom MCM08035H10K00 --sensor photo",
    "bom --from fixtures/axes.csv",
    "lint fixtures/order/order.csv",
    "order fixtures/order/order.csv --to THK",
    "diff fixtures/order/revision-a.csv fixtures/order/revision-b.csv",
    "select guide --stroke 800 --speed 500 --mass 150 --rail-span 250 --life-years 5 --cycles 9 --limit 2 --maker THK",
    "select screw --stroke 400 --speed 250 --mass 80 --support BK --limit 2 --series SFU",
    "size SFU1605-1500 --stroke 1300 --speed 500 --mass 50",
    "size MCM08035H10K00 --stroke 300 --speed 300 --mass 10 --working",
    "machine fixtures/pick-and-place.yaml",
];

fn shown(line: &str, columns: usize) -> String {
    let output = command(&line.split(' ').collect::<Vec<_>>()).env("COLUMNS", columns.to_string()).output().unwrap();
    assert!(output.status.code().unwrap() < 2, "{line}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn no_line_is_wider_than_the_terminal_in_any_language() {
    for (job, flags) in JOBS.iter().flat_map(|job| ["--lang en", "--lang zh --all"].map(|flags| (job, flags))) {
        let text = shown(&format!("{job} {flags}"), 80);
        assert_eq!(text.lines().find(|line| line.width() > 80), None, "{job} {flags}");
    }
}

/// The rule of each error and warning within a record.
fn faults<'r>(record: &'r Value, found: &mut Vec<&'r str>) {
    match record {
        Value::Object(keys) if keys.get("severity").is_some_and(|severity| severity != "note") => {
            found.extend(keys["rule"].as_str());
        }
        Value::Object(keys) => keys.values().for_each(|inner| faults(inner, found)),
        Value::Array(items) => items.iter().for_each(|inner| faults(inner, found)),
        _ => {}
    }
}

#[test]
fn every_error_and_warning_is_shown_without_the_flag_and_json_ignores_it() {
    let names_rules = |job: &&str| !["order", "select", "rules", "cross"].iter().any(|name| job.starts_with(name));
    let mut count = 0;
    for job in JOBS.into_iter().filter(names_rules) {
        let (json, text) = (run(&format!("{job} --format json")), run(job).stdout);
        assert_eq!(json.stdout, run(&format!("{job} --format json --all")).stdout, "{job}");
        let (records, mut rules) = (json.records(), Vec::new());
        records.iter().for_each(|record| faults(record, &mut rules));
        assert_eq!(rules.iter().find(|rule| !text.contains(&format!("[{rule}]"))), None, "{job}");
        count += rules.len();
    }
    assert!(count > 10, "{count}");
}

#[test]
fn an_explanation_fits_a_screen_and_the_flag_adds_every_figure_and_part() {
    let valid =
        BUILTIN.schemes().map(|info| BUILTIN.explain(&info.example)).filter(|it| it.check.diagnostics.is_empty());
    for explained in valid {
        let with = |flags: &[&str]| {
            let output = command(&[&["explain", &explained.check.input], flags].concat()).env("COLUMNS", "80").output();
            String::from_utf8(output.unwrap().stdout).unwrap()
        };
        let (brief, full) = (with(&[]), with(&["--all"]));
        assert!(brief.lines().count() <= 36 && brief.contains("--all adds"), "{brief}");
        let first_words = explained.specs.iter().filter_map(|(name, _)| name.split('_').next());
        let codes =
            explained.fits.iter().map(|part| &*part.code).chain(explained.equivalents.iter().map(|it| &*it.code));
        assert_eq!(first_words.chain(codes).find(|text| !full.contains(text)), None, "{full}");
    }
}

#[test]
fn the_command_that_is_shown_for_an_incomplete_code_goes_on_from_it() {
    for (code, maker) in [("HGH25CA", "HIWIN"), ("SR20", "THK"), ("TRH20VN", "MOSIONX"), ("LH25AN", "NSK")] {
        let check = run(&format!("check {code} --maker {maker}"));
        let (_, line) = check.stdout.lines().find_map(|line| line.split_once("the rest: partcode ")).unwrap();
        let options = run(&format!("{line} --format json"));
        let (scheme, record) = (BUILTIN.of_maker(maker).check(code).scheme.unwrap(), &options.records()[0]);
        assert_eq!((options.status, record["scheme"].as_str()), (0, Some(scheme)), "{line}");
        assert!(line.contains("size="), "{line}");
    }
}

#[test]
fn a_code_in_place_of_a_scheme_is_answered_with_the_command_that_was_meant() {
    let refusal = run("options TRH20VN");
    assert!(
        refusal.status == 2 && refusal.stderr.contains("try: partcode options tr series=TR "),
        "{}",
        refusal.stderr
    );
}

#[test]
fn a_finding_names_a_field_that_is_still_open_by_its_label() {
    let text = run("options tch size=06 stroke_mm=70 lead_mm=20").stdout;
    assert!(text.contains("TCH06 with a slider, a 70 mm stroke"), "{text}");
}

#[test]
fn a_trade_name_has_no_maker_and_its_explanation_does_not_send_the_reader_to_itself() {
    let (checked, explained) = (run("check SFU1605-600").stdout, run("explain SFU1605-600").stdout);
    assert!(
        checked.contains("Ball screw or its nut (trade name)") && checked.contains("partcode explain"),
        "{checked}"
    );
    assert!(explained.contains("DFU1605 (trade name)") && !explained.contains("partcode explain"), "{explained}");
}
