//! The remaining options, for a person.

use super::finding::Finding;
use super::{Look, Report, Table, escaped};
use crate::configure::{Choice, FieldOptions, NumberRange, Options};
use crate::rules::Verdict;

/// More plain numbers than this share lines.
const MOST_LINES: usize = 8;
const ENTRIES_IN_A_LINE: usize = 6;

impl Report for Options {
    fn write_human(&self, out: &mut String, look: Look) {
        let mut table = Table::default();
        for field in &self.fields {
            match &field.value {
                Some(value) => table.add(&[field.name.clone(), format!("= {value}")]),
                None => field.lines().into_iter().enumerate().for_each(|(index, [offer, meaning])| {
                    table.add(&[if index == 0 { &field.name } else { "" }, &offer, &meaning]);
                }),
            }
        }
        table.write(out, 0, look);
        if let Some(code) = &self.code {
            out.push_str(&format!("\n{}: {}\n", look.bold(escaped(code)), look.verdict(self.verdict)));
        } else if !self.diagnostics.is_empty() {
            out.push('\n');
        }
        for diagnostic in &self.diagnostics {
            Finding::plain(diagnostic.heading(), diagnostic).write(out, look);
        }
    }
}

impl FieldOptions {
    /// What is on offer, a line at a time: the values, then what they mean.
    pub(crate) fn lines(&self) -> Vec<[String; 2]> {
        let caveat = |verdict| if verdict == Verdict::Valid { "" } else { "(consult)" };
        let is_bare_number = |choice: &&Choice| {
            choice.meaning.starts_with(&choice.value.to_string()) && choice.value.as_text().is_none()
        };
        let (mut numbers, mut described): (Vec<_>, Vec<_>) = self.choices.iter().partition(is_bare_number);
        if numbers.len() <= MOST_LINES {
            (numbers, described) = (Vec::new(), self.choices.iter().collect());
        }
        let mut lines = Vec::new();
        for choice in described {
            let meaning = if choice.meaning == choice.value.to_string() { "" } else { &choice.meaning };
            lines.push([choice.value.to_string(), format!("{meaning} {}", caveat(choice.verdict)).trim().to_owned()]);
        }
        let figures: Vec<_> = numbers.iter().filter_map(|choice| choice.value.as_number()).collect();
        let step = figures.windows(2).map(|pair| pair[1] - pair[0]).fold(f64::MAX, f64::min);
        for verdict in [Verdict::Valid, Verdict::Consult] {
            let of_verdict = numbers.iter().filter(|choice| choice.verdict == verdict);
            let entries = in_runs(&of_verdict.filter_map(|choice| choice.value.as_number()).collect::<Vec<_>>(), step);
            for (index, line) in entries.chunks(ENTRIES_IN_A_LINE).enumerate() {
                lines.push([if index == 0 { format!("{verdict}:") } else { String::new() }, line.join(", ")]);
            }
        }
        for NumberRange { min, max, step, verdict } in &self.ranges {
            let steps = if step.as_number() == Some(1.0) { String::new() } else { format!("in steps of {step} ") };
            lines
                .push([if min == max { min.to_string() } else { format!("{min} to {max}") }, steps + caveat(*verdict)]);
        }
        lines
    }
}

/// Writes four or more numbers that follow each other by `step` as one entry.
fn in_runs(numbers: &[f64], step: f64) -> Vec<String> {
    let by_step = if step == 1.0 { String::new() } else { format!(" by {step}") };
    let entries = |run: &[f64]| match run {
        [first, _, _, .., last] => vec![format!("{first} to {last}{by_step}")],
        few => few.iter().map(f64::to_string).collect(),
    };
    numbers.chunk_by(|one, next| next - one == step).flat_map(entries).collect()
}
