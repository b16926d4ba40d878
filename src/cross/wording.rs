//! Puts a replacement's differences into words.

use super::record::{Interchange, Replacement};
use crate::check::Difference;
use crate::grammar::{Value, figure_words, rounded, split_unit};
use crate::message::{join_clauses, join_list, labelled, message};
use crate::rules::{Severity, Verdict};

impl Replacement<'_> {
    /// All that a buyer must know, in one line for a sheet: how it fits, and each lower rating and changed option.
    pub fn summary(&self) -> String {
        let fit = match (self.successor, self.r#match) {
            (true, Interchange::DropIn) => message!("the successor, a drop-in replacement"),
            (true, Interchange::Near) => message!("the successor, but no drop-in replacement"),
            (false, Interchange::DropIn) => message!("a drop-in replacement"),
            (false, Interchange::Near) => message!("no drop-in replacement"),
        };
        let points = self.points().into_iter().map(|(label, items)| labelled(label, join_list(&items)));
        let notes = self.notes.iter().map(|note| (*note).to_owned());
        join_clauses([fit].into_iter().chain(points).chain(notes))
    }

    /// What speaks against the replacement, as labelled lists. Those that are empty are left out.
    pub(crate) fn points(&self) -> Vec<(String, Vec<String>)> {
        let among = |names: &[&str], words: fn(&Difference<'_>) -> String| -> Vec<String> {
            self.differences_among(names).into_iter().map(words).collect()
        };
        let unrated = self.differences.iter().filter(|found| found.is_rating() && found.other.is_none());
        let uncompared = self.unknown.iter().copied().chain(unrated.map(|found| found.name));
        let is_consult = self.check.verdict == Verdict::Consult;
        let doubts =
            self.check.diagnostics.iter().filter(|finding| is_consult && finding.severity == Severity::Warning);
        let points = [
            (message!("rework"), among(&self.rework, in_place_of)),
            (message!("weaker"), among(&self.weaker, lower_by)),
            (message!("options"), self.changes.iter().map(changed_option).collect()),
            (message!("not compared"), uncompared.map(figure_words).collect()),
            (message!("to confirm"), doubts.map(|finding| finding.message.clone()).collect()),
        ];
        points.into_iter().filter(|(_, items)| !items.is_empty()).collect()
    }
}

/// Such as "block length 79 mm instead of 77.5 mm".
pub fn in_place_of(found: &Difference<'_>) -> String {
    let (name, was) = (figure_words(found.name), quantity(found.name, &found.this));
    match found.other {
        Some(_) => message!("{name} {now} instead of {was}", name, now = quantity(found.name, &found.other), was),
        None => message!("no {name} ({was} before)", name, was),
    }
}

/// Such as "guide static load 25 % lower".
fn lower_by(found: &Difference<'_>) -> String {
    message!(
        "{name} {percent} % lower",
        name = figure_words(found.name),
        percent = percent(found.share().unwrap_or_default())
    )
}

fn changed_option(found: &Difference<'_>) -> String {
    let (name, was, now) =
        (figure_words(found.name), quantity(found.name, &found.this), quantity(found.name, &found.other));
    match found.other {
        Some(_) => message!("{name} \"{now}\" instead of \"{was}\"", name, now, was),
        None => message!("{name} \"{was}\" is not carried over", name, was),
    }
}

/// The size of a share as a whole percentage, or to one digit where that would be zero.
pub fn percent(share: f64) -> Value {
    let percent = share.abs() * 100.0;
    Value::Number(if percent < 1.0 { rounded(percent, 1) } else { percent.round() })
}

fn quantity(name: &str, value: &Option<Value>) -> String {
    match (value, split_unit(name).1) {
        (Some(Value::Number(number)), Some(unit)) => format!("{} {unit}", Value::Number(rounded(*number, 5))),
        _ => value.as_ref().map(Value::words).unwrap_or_default(),
    }
}
