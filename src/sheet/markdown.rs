//! A Markdown table.

use super::{Entry, Sheet, on_one_line};

impl Sheet {
    pub fn to_markdown(&self) -> String {
        let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
        let row = |entries: &[Entry]| line(entries.iter().map(|entry| entry.written(escaped_markdown)).collect());
        let holds_numbers =
            |column: usize| self.rows.iter().any(|row| matches!(row.get(column), Some(Entry::Number(_))));
        let rule = (0..self.headings.len()).map(|column| if holds_numbers(column) { "--:" } else { "---" }.to_owned());
        let mut table = row(&self.heading_row()) + &line(rule.collect());
        table.extend(self.rows.iter().map(|entries| row(entries)));
        table
    }
}

/// `text` with nothing that Markdown would take for a mark, a link or HTML.
fn escaped_markdown(text: &str) -> String {
    let text = on_one_line(text);
    // One run of stars marks nothing, and some order codes have one.
    let stars_pair_up = text.trim_matches(|character| character != '*').contains(|character| character != '*');
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if "\\|`_[]<>&~$".contains(character) || character == '*' && stars_pair_up {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_are_escaped_and_a_code_is_left_as_it_is() {
        assert_eq!(escaped_markdown("a|b\n<i>*c*[d](e)"), r"a\|b \<i\>\*c\*\[d\](e)");
        assert_eq!(escaped_markdown("P1U150470RKN-**PCT"), "P1U150470RKN-**PCT");
    }
}
