//! The remaining options, for a person: the code or why there is none, and then each field.

use super::finding::Finding;
use super::text::with_remark;
use super::{Look, Report, Table, escaped};
use crate::Language;
use crate::configure::{Choice, FieldOptions, NumberRange, Options};
use crate::message::{join_list, labelled, message};
use crate::rules::Verdict;

impl Report for Options {
    fn write_human(&self, out: &mut String, look: Look) {
        match (&self.code, self.verdict) {
            (Some(code), verdict) => {
                look.write_painted(out, 0, &labelled(look.bold(escaped(code)), look.verdict(verdict)))
            }
            (None, Verdict::Valid) => look.write_headline(
                out,
                &message!("Choose the open fields as FIELD=VALUE. Each value below leads to an order code."),
            ),
            (None, Verdict::Consult) => {
                look.write_headline(out, &message!("The maker must confirm every code with the chosen values."));
            }
            (None, _) => look.write_headline(out, &message!("No code has the chosen values.")),
        }
        for found in &self.diagnostics {
            Finding { heading: found.heading(), ..Finding::plain(found) }.write(out, look);
        }
        let mut table = Table::default();
        for field in &self.fields {
            let lines = match &field.value {
                Some(value) => vec![vec![format!("= {value}")]],
                None => field.lines(self.verdict),
            };
            // The name is what has to be typed, and only in English does it say what the field is.
            let mut name = match Language::current() == Language::ENGLISH {
                true => field.name.clone(),
                false => with_remark(&field.name, &field.label),
            };
            lines.into_iter().for_each(|line| table.add(&[vec![std::mem::take(&mut name)], line].concat()));
        }
        out.extend((!table.is_empty()).then_some('\n'));
        table.write(out, 0, look);
    }
}

impl FieldOptions {
    /// What is on offer: a line for each value with its meaning, and one for all the values that speak for themselves.
    /// Only those are marked that are worse than the `best` that can be reached.
    pub(crate) fn lines(&self, best: Verdict) -> Vec<Vec<String>> {
        let is_bare = |choice: &&Choice| {
            let rest = choice.meaning.strip_prefix(&choice.value.to_string());
            rest.is_some_and(|rest| rest.is_empty() || Some(rest.trim()) == self.unit)
        };
        let (bare, described): (Vec<_>, Vec<_>) = self.choices.iter().partition(is_bare);
        let numbers: Vec<_> = bare.iter().filter_map(|choice| plain_number(choice)).collect();
        let step = numbers.windows(2).map(|pair| pair[1] - pair[0]).fold(f64::MAX, f64::min);
        let mut lines = Vec::new();
        for verdict in [Verdict::Valid, Verdict::Consult] {
            let choices: Vec<_> = bare.iter().copied().filter(|choice| choice.verdict == verdict).collect();
            let ranges = self.ranges.iter().filter(|range| range.verdict == verdict).map(range_in_words);
            let entries = join_list(&in_runs(&choices, step).into_iter().chain(ranges).collect::<Vec<_>>());
            if !entries.is_empty() {
                lines.push(vec![if verdict > best { labelled(verdict.words(), entries) } else { entries }]);
            }
        }
        for Choice { value, meaning, verdict, .. } in described {
            let meaning = if *verdict > best { with_remark(meaning, verdict.words()) } else { meaning.clone() };
            lines.push(vec![value.to_string(), meaning]);
        }
        lines
    }
}

/// A size such as `06` is a text, although it reads as a number.
fn plain_number(choice: &Choice) -> Option<f64> {
    choice.value.as_number().filter(|_| choice.value.as_text().is_none())
}

fn range_in_words(NumberRange { min, max, step, .. }: &NumberRange) -> String {
    if min == max { min.to_string() } else { run_in_words(min, max, step.as_number().unwrap_or(1.0)) }
}

fn run_in_words(first: impl std::fmt::Display, last: impl std::fmt::Display, step: f64) -> String {
    match step == 1.0 {
        true => message!("{first} to {last}", first, last),
        false => message!("{first} to {last} in steps of {step}", first, last, step),
    }
}

/// Writes six or more numbers that follow each other by `step` as one entry.
fn in_runs(choices: &[&Choice], step: f64) -> Vec<String> {
    let follows = |one: &&Choice, next: &&Choice| {
        plain_number(one).zip(plain_number(next)).is_some_and(|(one, next)| next - one == step)
    };
    let entries = |run: &[&Choice]| match run {
        [first, _, _, _, _, .., last] => vec![run_in_words(&first.value, &last.value, step)],
        few => few.iter().map(|choice| choice.value.to_string()).collect(),
    };
    choices.chunk_by(follows).flat_map(entries).collect()
}
