//! Keeps the documentation in step with the product.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use partcode::Verdict;

use crate::support::{BUILTIN, files_under, run};

fn texts_under(folder: &str) -> Vec<String> {
    files_under(Path::new(folder)).iter().filter_map(|file| fs::read_to_string(file).ok()).collect()
}

/// The cells of each table row that starts with something in backticks.
fn rows(page: &str) -> Vec<Vec<&str>> {
    let rows = page.lines().filter(|line| line.starts_with("| `"));
    rows.map(|row| row.split('|').skip(1).map(|cell| cell.trim().trim_matches('`')).collect()).collect()
}

#[test]
fn each_rule_is_documented_with_a_code_that_breaks_it_and_one_that_does_not() {
    let page = fs::read_to_string("docs/rules.md").unwrap();
    let rows = rows(&page);
    for row in rows.iter().filter(|row| !row[2].is_empty()) {
        let (rule, bad, good) = (row[0], BUILTIN.check(row[2]), BUILTIN.check(row[3]));
        assert!(bad.diagnostics.iter().any(|found| &*found.rule == rule), "{} does not break {rule}", row[2]);
        assert_eq!(good.verdict, Verdict::Valid, "{}", row[3]);
    }
    let documented: BTreeSet<_> = rows.iter().map(|row| row[0]).collect();
    let catalogues = texts_under("catalog");
    let in_data = catalogues.iter().flat_map(|text| text.split(" id: ").skip(1));
    let ids: BTreeSet<_> = in_data.filter_map(|rest| rest.split([',', '\n', ' ']).next()).collect();
    assert!(ids.len() > 20);
    assert_eq!(ids.difference(&documented).collect::<Vec<_>>(), [&""; 0]);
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

#[test]
fn the_readme_shows_what_the_command_prints() {
    let trimmed = |text: &str| text.lines().map(|line| line.trim_end().to_owned() + "\n").collect::<String>();
    let (readme, printed) = (fs::read_to_string("README.md").unwrap(), run("check TCH06007H20A00").stdout);
    assert!(trimmed(&readme).contains(trimmed(&printed).trim_end()), "{printed}");
}
