//! What users see, word for word.

use insta::assert_snapshot;

use crate::support::{run, run_with};

#[test]
fn check_marks_the_fault_and_says_what_is_made() {
    assert_snapshot!(run("check TCH06007H20A00").transcript());
}

#[test]
fn check_gives_each_of_the_five_verdicts() {
    assert_snapshot!(run("check MCM06030H10K00 MCM06035H10K00 SFNU1605 MCM06O30H10K00 LLTHC25A CGH25CA").transcript());
}

#[test]
fn check_as_json() {
    assert_snapshot!(run("check --format json tch06007h20a00 TRH20VN LLTHC25A").transcript());
}

#[test]
fn explain_opens_with_the_meaning_and_the_key_figures() {
    assert_snapshot!(run("explain --catalog fixtures/acme AX20-0300-10+B AXC20T-400 AR25L").transcript());
}

#[test]
fn explain_draws_the_code_then_its_figures_and_what_fits() {
    assert_snapshot!(run("explain --all --catalog fixtures/acme AX20-0300-10+B AXC20T-400 AR25L").transcript());
}

#[test]
fn explain_as_json() {
    assert_snapshot!(run("explain --format json --catalog fixtures/acme AX30-0300-10").transcript());
}

#[test]
fn options_show_choices_and_ranges() {
    assert_snapshot!(run("options --catalog fixtures/acme acme-rail size=15 grade=precision").transcript());
}

#[test]
fn options_name_the_clashing_fields_and_the_rule() {
    let clash = run("options tch size=06 grade=high slider=short-single lead_mm=20 --format json");
    assert_eq!(clash.status, 1);
    assert_eq!(clash.records()[0]["clash"], serde_json::json!(["size", "lead_mm", "slider"]));
    assert_eq!(clash.records()[0]["diagnostics"][0]["rule"], "lead-not-made");
}

#[test]
fn interactive_options_ask_again_after_a_dead_end_and_finish_with_the_code() {
    let arguments = ["options", "--interactive", "--catalog", "fixtures/acme", "acme-axis"];
    let walk = run_with(&arguments, b"30\n300\n5\nten\n10\n\n");
    assert!(walk.stderr.contains("no orderable code has size 30 and lead 5 mm"), "{}", walk.stderr);
    assert!(walk.stdout.ends_with("AX30-0300-10: valid\n"), "{}", walk.stdout);
    assert_eq!(run_with(&arguments, b"30\n").status, 2);
}

#[test]
fn list_gives_the_valid_codes_that_match_and_says_when_it_stops_short() {
    assert_eq!(
        run("list --catalog fixtures/acme acme-axis size=30 lead=20 finish=plain").stdout,
        "AX30-0300-20\nAX30-0800-20\n"
    );
    let capped = run("list tr --limit 3");
    assert_eq!(capped.stdout.lines().count(), 3);
    assert!(capped.stderr.contains("--limit 0"));
}

#[test]
fn the_exit_status_tells_findings_from_failures() {
    let statuses = [
        ("check MCM06030H10K00 MCM06035H10K00", 0),
        ("check --strict MCM06035H10K00", 1),
        ("check MCM06030H10K00 TRH20VN", 1),
        ("explain LLTHC25A", 1),
        ("options tch stroke_mm=305", 1),
        ("options tch colour=red", 2),
        ("options tch slider=triple", 2),
        ("options tch size=06 size=09", 2),
        ("list no-such-scheme", 2),
        ("check --catalog no-such-folder MCM06030H10K00", 2),
    ];
    for (line, status) in statuses {
        assert_eq!(run(line).status, status, "{line}");
    }
}

#[test]
fn completions_the_man_page_and_the_version_cover_the_product() {
    assert!(run("completions bash").stdout.contains("explain"));
    let page = run("man").stdout;
    assert!(page.contains(".TH") && page.contains("\\-\\-interactive"));
    assert!(run("--version").stdout.contains("MOSIONX General Catalogue"));
}
