//! The rules, for a person and for the manual.

use super::{Look, Report, Table, escaped};
use crate::RuleInfo;
use crate::message::{join_list, labelled, message, phrase};

impl Report for RuleInfo {
    fn write_human(&self, out: &mut String, look: Look) {
        let look = Look { width: look.width.min(100), ..look };
        look.write_painted(out, 0, &labelled(look.bold(escaped(&self.id)), self.severity.words()));
        look.write_apart(out, |text| look.write_text(text, 0, &self.explanation));
        if let Some(story) = self.story {
            look.write_apart(out, |text| look.write_text(text, 0, &message!("For example: {story}", story)));
        }
        let examples = [
            (phrase!("For example:"), self.command.as_ref().map(|command| format!("partcode {command}"))),
            (phrase!("where parts.csv holds:"), self.list.map(str::to_owned)),
            (phrase!("A valid code:"), self.valid.clone()),
        ];
        let shown = |(label, example): (&str, Option<String>)| {
            Some(format!("{label}\n{}\n", textwrap::indent(&example?, "    ")))
        };
        look.write_apart(out, |text| text.extend(examples.into_iter().filter_map(shown)));
    }
}

/// The ids of each topic. With `--all`, each has a line with the first sentence of its explanation.
pub fn write_rules(out: &mut String, rules: &[RuleInfo], look: Look) {
    for topic in rules.chunk_by(|one, next| one.topic == next.topic) {
        let mut table = Table::default();
        match look.all {
            true => {
                topic.iter().for_each(|it| table.add(&[&it.id, it.severity.words(), first_sentence(&it.explanation)]))
            }
            false => table.add(&[join_list(&topic.iter().map(|rule| &rule.id).collect::<Vec<_>>())]),
        }
        look.write_headline(out, topic[0].topic);
        table.write(out, 2, look);
    }
    look.write_hint(out, 0, phrase!("`partcode rules ID` explains one, with an example."));
    if !look.all {
        look.write_aside(out, 0, phrase!("--all adds the severity and the meaning of each."));
    }
}

fn first_sentence(text: &str) -> &str {
    let ends = [". ", "。"].into_iter().filter_map(|stop| Some(text.find(stop)? + stop.trim_end().len()));
    &text[..ends.min().unwrap_or(text.len())]
}

/// A table for each topic, as docs/rules.md has them.
pub fn rules_as_markdown(rules: &[RuleInfo]) -> String {
    let row = |rule: &RuleInfo| {
        let example = match (&rule.command, rule.list, &rule.valid) {
            (Some(_), Some(list), _) => format!("`{}`", list.replace('\n', "`<br>`")),
            (Some(command), None, Some(valid)) => {
                message!("`{faulty}`, against `{valid}`", faulty = command.trim_start_matches("check "), valid)
            }
            (Some(command), None, None) => format!("`{command}`"),
            (None, ..) => rule.story.unwrap_or_default().to_owned(),
        };
        let cells = [format!("`{}`", rule.id), rule.severity.words().to_owned(), rule.explanation.clone(), example];
        format!("| {} |\n", cells.map(|cell| escaped(&cell).replace('|', "\\|")).join(" | "))
    };
    let table = |topic: &[RuleInfo]| {
        let rows: String = topic.iter().map(row).collect();
        let heading = [phrase!("Rule"), phrase!("Severity"), phrase!("Means"), phrase!("Example")].join(" | ");
        format!("## {}\n\n| {heading} |\n|---|---|---|---|\n{rows}", topic[0].topic)
    };
    rules.chunk_by(|one, next| one.topic == next.topic).map(table).collect::<Vec<_>>().join("\n")
}
