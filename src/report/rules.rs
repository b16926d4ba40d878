//! The rules, for a person and for the manual.

use super::{Look, Report, Table, escaped};
use crate::RuleInfo;

impl Report for RuleInfo {
    fn write_human(&self, out: &mut String, look: Look) {
        let explanation = textwrap::fill(&escaped(&self.explanation), look.width.min(100));
        out.push_str(&format!("{}: {}\n\n{explanation}\n", look.bold(escaped(&self.id)), self.severity));
        out.extend(self.story.map(|story| format!("\nFor example: {story}\n")));
        out.extend(self.command.iter().map(|command| format!("\nFor example:\n    partcode {command}\n")));
        out.extend(self.list.map(|list| format!("where parts.csv holds:\n{}\n", textwrap::indent(list, "    "))));
        out.extend(self.valid.iter().map(|code| format!("A valid code:\n    {code}\n")));
    }
}

/// A line for each rule, with the first sentence of its explanation.
pub fn write_rules(out: &mut String, rules: &[RuleInfo], look: Look) {
    for topic in rules.chunk_by(|one, next| one.topic == next.topic) {
        let mut table = Table::default();
        for rule in topic {
            let first_sentence = rule.explanation.split_inclusive(". ").next().unwrap_or_default();
            table.add(&[&rule.id, &rule.severity.to_string(), first_sentence]);
        }
        out.push_str(&format!("{}\n", look.bold(topic[0].topic)));
        table.write(out, 2, look);
        out.push('\n');
    }
    out.push_str("`partcode rules ID` explains one, with an example.\n");
}

/// A table for each topic, as docs/rules.md has them.
pub fn rules_as_markdown(rules: &[RuleInfo]) -> String {
    let row = |rule: &RuleInfo| {
        let example = match (&rule.command, rule.list, &rule.valid) {
            (Some(_), Some(list), _) => format!("`{}`", list.replace('\n', "`<br>`")),
            (Some(command), None, Some(valid)) => {
                format!("`{}`, against `{valid}`", command.trim_start_matches("check "))
            }
            (Some(command), None, None) => format!("`{command}`"),
            (None, ..) => rule.story.unwrap_or_default().to_owned(),
        };
        let cells = [format!("`{}`", rule.id), rule.severity.to_string(), rule.explanation.clone(), example];
        format!("| {} |\n", cells.map(|cell| escaped(&cell).replace('|', "\\|")).join(" | "))
    };
    let table = |topic: &[RuleInfo]| {
        let rows: String = topic.iter().map(row).collect();
        format!("## {}\n\n| Rule | Severity | Means | Example |\n|---|---|---|---|\n{rows}", topic[0].topic)
    };
    rules.chunk_by(|one, next| one.topic == next.topic).map(table).collect::<Vec<_>>().join("\n")
}
