//! Keeps the documentation in step with the product.

use std::fs;
use std::path::Path;

use partcode::{RuleInfo, Verdict};

use crate::support::{BUILTIN, command, files_under, run};

fn texts_under(folder: &str) -> Vec<String> {
    files_under(Path::new(folder)).iter().filter_map(|file| fs::read_to_string(file).ok()).collect()
}

const GENERATED: &str = "<!-- The rest of this page is the output of `partcode rules --format markdown`. -->\n";

/// `INSTA_UPDATE=always cargo test` rewrites the page, as it does the snapshots.
#[test]
fn the_manual_has_the_rules_as_the_command_lists_them() {
    let page = fs::read_to_string("docs/rules.md").unwrap();
    let current =
        format!("{}{GENERATED}\n{}", page.split(GENERATED).next().unwrap(), run("rules --format markdown").stdout);
    if std::env::var("INSTA_UPDATE").as_deref() == Ok("always") {
        fs::write("docs/rules.md", &current).unwrap();
    }
    assert!(fs::read_to_string("docs/rules.md").unwrap() == current, "docs/rules.md is out of date");
}

#[test]
fn each_rule_has_an_example_that_breaks_it() {
    let folder = tempfile::tempdir().unwrap();
    let is_sound = |rule: &RuleInfo| {
        let Some(line) = &rule.command else { return rule.story.is_some() };
        fs::write(folder.path().join("parts.csv"), format!("{}\n", rule.list.unwrap_or_default())).unwrap();
        let output = command(&line.split(' ').collect::<Vec<_>>()).current_dir(&folder).output().unwrap();
        let json = || command(&line.split(' ').collect::<Vec<_>>()).arg("--format=json").current_dir(&folder).output();
        let names = |bytes: &[u8], mark: String| String::from_utf8_lossy(bytes).contains(&mark);
        (names(&output.stdout, format!("[{}]", rule.id)) || names(&json().unwrap().stdout, format!("\"{}\"", rule.id)))
            && rule.valid.as_ref().is_none_or(|code| BUILTIN.check(code).verdict == Verdict::Valid)
    };
    let unsound: Vec<_> = BUILTIN.rules().into_iter().filter(|rule| !is_sound(rule)).map(|rule| rule.id).collect();
    assert_eq!(unsound, [""; 0], "see src/rules/registry.rs and catalog/rule-ids.toml");
}

#[test]
fn a_rule_is_explained_and_a_misspelt_one_is_refused() {
    let transcripts =
        ["lead-not-made", "fits-no-body", "fits-nobody"].map(|id| run(&format!("rules {id}")).transcript());
    insta::assert_snapshot!(transcripts.join("\n\n"));
}

#[test]
fn each_scheme_is_on_a_coverage_page_and_has_an_invalid_example() {
    let pages = texts_under("docs/coverage").concat();
    for info in BUILTIN.schemes() {
        assert!(pages.contains(&format!("`{}`", info.scheme)), "{}", info.scheme);
    }
    let grammars = texts_under("grammar").concat();
    assert_eq!(grammars.matches("\n    bad: ").count(), BUILTIN.schemes().count());
}
