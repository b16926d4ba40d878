//! `audit` passes the built-in data, and points at each kind of fault that an author can make.

use std::fs;

use partcode::Audit;

use crate::support::{copy_of_acme, run_with};

const GRAMMAR: &str = "grammar/acme/axis.yaml";
const CATALOG: &str = "catalog/acme/axis.yaml";

/// This also checks the valid and the invalid example of every scheme, and the bad code of every rule.
#[test]
fn the_builtin_catalogues_are_clean() {
    let audit = Audit::of_builtin();
    assert_eq!(audit.faults, []);
    assert!(audit.schemes > 60);
}

/// Replaces `old` in a file. The audit must then exit with `status`, and give `cause` for the line that has `marked`.
#[track_caller]
fn assert_finds(file: &str, old: &str, new: &str, marked: &str, cause: &str, status: i32) {
    let copy = copy_of_acme();
    let (path, folder) = (copy.path().join(file), copy.path().to_str().unwrap());
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains(old), "the fixture has no {old}");
    let text = text.replacen(old, new, 1);
    fs::write(&path, &text).unwrap();
    let place = format!("{}:{}: ", path.display(), text.lines().position(|line| line.contains(marked)).unwrap() + 1);
    let is_told = |output: &str| output.lines().any(|line| line.contains(&place) && line.contains(cause));

    let audit = run_with(&["audit", "--catalog", folder], b"");
    assert!(is_told(&audit.stdout) && audit.status == status, "wanted {place}{cause}, got {}", audit.transcript());
    let check = run_with(&["check", "--catalog", folder, "MCM06030H10K00"], b"");
    assert!(
        if status == 2 { check.status == 2 && is_told(&check.stderr) } else { check.status == 0 },
        "{}",
        check.transcript()
    );
}

#[test]
fn a_catalogue_that_cannot_be_loaded_stops_every_command() {
    assert_finds(
        CATALOG,
        "blame: stroke_mm",
        "blame: strok_mm",
        "strok_mm",
        "`strok_mm` in the scheme `acme-axis`; known are stroke_mm",
        2,
    );
    assert_finds(CATALOG, "key: [size, lead_mm]", "key: [size, led_mm]", "led_mm", "unknown field `led_mm`", 2);
    assert_finds(
        CATALOG,
        "require: axis-leads",
        "require: axis-leeds",
        "leeds",
        "unknown table `axis-leeds`; known are axis-leads",
        2,
    );
    assert_finds(CATALOG, "verdict: consult", "verdikt: consult", "verdikt", "unknown field `verdikt`", 2);
    assert_finds(CATALOG, "  axis-leads:", "  axis-sizes: # again", "again", "duplicate key `axis-sizes`", 2);
    assert_finds(CATALOG, "[\"30\", 150, 900]", "[\"30\", 1500]", "1500", "the row has 2 cells", 2);
    assert_finds(CATALOG, "Acme Motion, table 2", "\" \" # none", "# none", "`source`", 2);
    assert_finds(CATALOG, "150, 900]", "150, 9OO]", "9OO", "holds a number", 2);
    assert_finds(CATALOG, "10, 700", "10, -700", "-700", "cannot be negative", 2);
    assert_finds(CATALOG, "[5, 10]", "$leads", "$leads", "unknown set", 2);
    assert_finds(CATALOG, "+ _rail_extra_mm", "+ _extra_mm", "+ _extra_mm", "unknown field or spec", 2);
    assert_finds(CATALOG, "part: acme-cover", "part: acme-lid", "acme-lid", "unknown scheme", 2);
    assert_finds(GRAMMAR, "{lead_mm}[", "{pitch_mm}[", "pitch_mm", "unknown field `pitch_mm`", 2);
    assert_finds(GRAMMAR, "digits: 4", "digits: 40", "digits: 40", "`digits` is 1 to 9", 2);
}

#[test]
fn a_catalogue_that_loads_is_still_held_to_its_own_claims() {
    assert_finds(CATALOG, "[\"20\", 500, 680]", "[\"20\", 300, 480] # again", "again", "duplicate row", 1);
    assert_finds(CATALOG, "[\"30\", 20, ~]", "[\"30\", [10, 20], 750]", "750", "an earlier one gives", 1);
    assert_finds(CATALOG, "[\"30\", 20, ~]", "[\"30\", 25, ~]", "25, ~", "no code can have `25`", 1);
    assert_finds(CATALOG, "500, 680", "500, 860", "860", "breaks `overall_length_mm", 1);
    assert_finds(CATALOG, "bad: AX30-0300-05", "bad: AX30-0300-10", "AX30-0300-10", "should be invalid", 1);
    assert_finds(CATALOG, "[size, rail_length_mm =", "[size, lead_mm =", "role: cover", "joins no part", 1);
    assert_finds(
        CATALOG,
        "tables:",
        "tables:\n  idle: { source: x, key: [], rows: [] }",
        "idle",
        "no rule, spec or fit uses",
        1,
    );
    assert_finds(GRAMMAR, "example: AX20-0300-10", "example: AX20-0350-10", "0350", "should be valid", 1);
    let twin = "schemes:\n  twin: { title: t, source: s, pattern: \"AXC{size}T-400\", example: AXC30T-400 }";
    assert_finds(GRAMMAR, "schemes:", twin, "twin", "two schemes claim AXC20T-400", 1);
}

#[test]
fn a_file_must_name_a_format_that_this_release_reads() {
    for (first_line, cause) in [("format: 2\nnew_key: 1", "of format 2"), ("", "`format: 1`")] {
        let copy = copy_of_acme();
        let path = copy.path().join(CATALOG);
        fs::write(&path, fs::read_to_string(&path).unwrap().replace("format: 1", first_line)).unwrap();
        let faults = Audit::of_folder(copy.path()).unwrap().faults;
        assert!(faults.len() == 1 && faults[0].message.contains(cause), "{faults:?}");
    }
}

#[test]
fn runaway_aliases_nesting_and_sets_are_refused() {
    let doubled =
        |level: usize| format!("  s{level}: &s{level} [{}]\n", vec![format!("*s{}", level - 1); 9].join(", "));
    let aliases = format!("sets:\n  s0: &s0 [1]\n{}", (1..12).map(doubled).collect::<String>());
    let nesting = format!("sets: {{ deep: {} }}", "[".repeat(100_000));
    let circle = "sets: { round: [$round] }\ntables: { t: { source: s, key: [size], rows: [[$round]] } }".to_owned();
    let list = |member: &str, count| vec![member; count].join(", ");
    let (words, first, second) = (list(&"x".repeat(2000), 200), list("*a", 90), list("*b", 90));
    let long_aliases = format!("sets:\n  a: &a [{words}]\n  b: &b [{first}]\n  c: [{second}]");
    let steps = format!("tables: {{ t: {{ source: s, key: [size], rows: [{}] }} }}", list("[1..4000 by 1]", 1300));
    for (body, cause) in [
        (aliases, "repetition limit"),
        (long_aliases, "more than 10 times as long"),
        (nesting, "nested more than"),
        (circle, "contains itself"),
        (steps, "stand for more than"),
    ] {
        let copy = copy_of_acme();
        fs::write(copy.path().join("catalog/acme/more.yaml"), format!("format: 1\n{body}")).unwrap();
        let audit = Audit::of_folder(copy.path()).unwrap();
        assert!(audit.is_broken && audit.faults[0].message.contains(cause), "{:?}", audit.faults);
    }
}
