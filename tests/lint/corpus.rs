//! Scores the labelled rows of `fixtures/rows/labelled.tsv`. A new case is a line there.

use std::collections::{BTreeMap, BTreeSet};

use partcode::{Lint, Severity, Standing, Value};

use crate::lint;

/// Each ordered code with the sum of its counts, or `None` if one of them is not known.
pub fn orders(lint: &Lint<'_>) -> BTreeMap<String, Option<f64>> {
    let mut orders = BTreeMap::new();
    for record in lint.records() {
        let quantity = record.quantity.as_ref().and_then(Value::as_number);
        if record.standing == Some(Standing::Ordered) {
            let sum =
                orders.entry(record.check.code.clone().unwrap_or(record.check.input.clone())).or_insert(Some(0.0));
            *sum = sum.zip(quantity).map(|(sum, quantity)| sum + quantity);
        } else {
            assert_eq!(quantity.unwrap_or(0.0), 0.0, "{record:?}");
            assert_eq!(record.reason.is_some(), record.standing.is_some(), "{record:?}");
        }
    }
    orders
}

/// The rules that raise a warning or an error, except that of a code which is only incomplete.
pub fn alarms(lint: &Lint<'_>) -> BTreeSet<String> {
    let findings = lint.records().flat_map(|record| record.check.diagnostics.clone());
    let grave = findings.filter(|finding| finding.severity < Severity::Note && &*finding.rule != "missing-fields");
    grave.map(|finding| finding.rule.to_string()).collect()
}

#[test]
fn every_labelled_row_is_read_as_it_is_labelled() {
    let cases = include_str!("../../fixtures/rows/labelled.tsv").lines().filter(|line| !line.starts_with('#')).skip(1);
    let (mut count, mut misses) = (0, Vec::new());
    for case in cases.filter(|case| !case.is_empty()) {
        let mut columns = case.split('\t');
        let [header, rows, wanted, rules] = std::array::from_fn(|_| columns.next().unwrap_or_default());
        let lint = lint(&format!("{header}\n{rows}\n").replace(" / ", "\n"));
        let wanted = wanted.split_whitespace().map(|it| it.rsplit_once('*').unwrap());
        let wanted: BTreeMap<_, _> = wanted.map(|(code, count)| (code.to_owned(), count.parse().ok())).collect();
        let rules: BTreeSet<_> = rules.split_whitespace().map(str::to_owned).collect();
        if (orders(&lint), alarms(&lint)) != (wanted, rules) {
            misses.push(format!("{case}\n    gave {:?} {:?}", orders(&lint), alarms(&lint)));
        }
        count += 1;
    }
    assert!(count > 25 && misses.is_empty(), "{} of {count} rows are misread:\n{}", misses.len(), misses.join("\n"));
}

#[test]
fn a_kept_record_is_the_record_that_was_lent() {
    let lint = lint("Foo,Bar\nMCM06030H10K00,1\nMC-CV06040-01,1\nfor BK12,1\n");
    let (lent, kept) =
        (serde_json::to_value(lint.records().collect::<Vec<_>>()), lint.owned_records().collect::<Vec<_>>());
    drop(lint);
    assert_eq!((kept.len(), serde_json::to_value(&kept).unwrap()), (5, lent.unwrap()));
}
