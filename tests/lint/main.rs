//! `lint`, through the library and through the command.

mod bills;
mod code_scanning;
mod command;
#[path = "../common/mod.rs"]
mod common;
mod corpus;
mod descriptions;
mod diff;
mod finding;
mod habits;
mod house;
mod lists;
mod order;
mod ordered;
mod trade;

use std::sync::LazyLock;

use partcode::{Catalog, Lint, Severity};

static CATALOG: LazyLock<Catalog> = LazyLock::new(Catalog::builtin);

fn lint(text: &str) -> Lint<'static> {
    CATALOG.lint_bytes("parts.csv", text.into()).unwrap()
}

/// A list of these part numbers. `CODE*2` gives a quantity other than one.
fn list(parts: &[&str]) -> Lint<'static> {
    let row = |(item, part): (usize, &&str)| {
        let (code, quantity) = part.rsplit_once('*').filter(|(_, count)| count.len() == 1).unwrap_or((part, "1"));
        format!("{},\"{code}\",{quantity}\n", item + 1)
    };
    lint(&format!("Item,Part number,Qty\n{}", parts.iter().enumerate().map(row).collect::<String>()))
}

fn codes(lint: &Lint<'_>) -> Vec<String> {
    lint.records().filter_map(|record| record.check.code.clone()).collect()
}

/// Each finding that is at least as grave as `least`, as `INPUT severity rule`.
fn findings(lint: &Lint<'_>, least: Severity) -> Vec<String> {
    let mut found = Vec::new();
    for record in lint.records() {
        let grave = record.check.diagnostics.iter().filter(|finding| finding.severity <= least);
        found.extend(grave.map(|finding| format!("{} {} {}", record.check.input, finding.severity, finding.rule)));
    }
    found
}
