//! The colours, the width and the length of human output, and the kinds of line that it is made of.

use std::fmt::Display;

use anstyle::{AnsiColor, Style};

use super::wrap::{width, write_wrapped};
use crate::escape::escaped;
use crate::message::{join_list, message, phrase};
use crate::rules::Verdict;

/// How human output looks.
#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub colour: bool,
    /// The columns at which sentences and tables wrap.
    pub width: usize,
    /// Whether the long tails are shown too. No error or warning depends on it.
    pub all: bool,
}

impl Look {
    /// The same look for a file or for standard error.
    pub fn without_colour(self) -> Self {
        Self { colour: false, ..self }
    }

    pub fn paint(self, style: Style, text: impl Display) -> String {
        if self.colour { format!("{style}{text}{style:#}") } else { text.to_string() }
    }

    pub fn bold(self, text: impl Display) -> String {
        self.paint(Style::new().bold(), text)
    }

    pub fn dim(self, text: impl Display) -> String {
        self.paint(Style::new().dimmed(), text)
    }

    pub fn verdict(self, verdict: Verdict) -> String {
        let colour = match verdict {
            Verdict::Valid => AnsiColor::Green,
            Verdict::Invalid => AnsiColor::Red,
            _ => AnsiColor::Yellow,
        };
        self.paint(colour.on_default().bold(), verdict.words())
    }

    /// How many entries of a long list to show.
    pub fn at_most(self, few: usize) -> usize {
        if self.all { usize::MAX } else { few }
    }

    /// Writes a text whose parts have been escaped and painted already.
    pub fn write_painted(self, out: &mut String, indent: usize, text: &str) {
        write_wrapped(out, &" ".repeat(indent), indent, text, self.width);
    }

    pub fn write_text(self, out: &mut String, indent: usize, text: &str) {
        self.write_painted(out, indent, &escaped(text));
    }

    /// Writes one entry of a list. Its further lines are indented, so that the next entry stands out.
    pub fn write_entry(self, out: &mut String, indent: usize, text: &str) {
        write_wrapped(out, &" ".repeat(indent), indent + 2, &escaped(text), self.width);
    }

    /// Writes `text` after a painted label, with its further lines under its first.
    pub fn write_beside(self, out: &mut String, label: &str, text: &str) {
        write_wrapped(out, label, width(label), &escaped(text), self.width);
    }

    /// Writes what the reader has to decide.
    pub fn write_headline(self, out: &mut String, text: &str) {
        self.write_painted(out, 0, &self.bold(escaped(text)));
    }

    /// Begins a section, after a blank line.
    pub fn write_heading(self, out: &mut String, indent: usize, text: &str) {
        out.push('\n');
        self.write_painted(out, indent, &self.bold(escaped(text)));
    }

    /// Writes what few readers need, such as a source or where to find more.
    pub fn write_aside(self, out: &mut String, indent: usize, text: &str) {
        self.write_painted(out, indent, &self.dim(escaped(text)));
    }

    /// The same, after a blank line.
    pub fn write_hint(self, out: &mut String, indent: usize, text: &str) {
        out.push('\n');
        self.write_aside(out, indent, text);
    }

    /// Puts a blank line before what `write` writes, if it writes anything.
    pub fn write_apart(self, out: &mut String, write: impl FnOnce(&mut String)) {
        let mut text = String::new();
        write(&mut text);
        out.extend([if text.is_empty() { "" } else { "\n" }, &text]);
    }
}

/// `text (remark)`, with the brackets of the current language.
pub fn with_remark(text: impl Display, remark: impl Display) -> String {
    message!("{text} ({remark})", text, remark)
}

/// `THK HSR25R`, or `SFU1605 (trade name)` for a name that is no one maker's.
pub fn with_maker(maker: &str, name: &str, is_trade_name: bool) -> String {
    if is_trade_name { with_remark(name, phrase!("trade name")) } else { format!("{maker} {name}") }
}

/// The first `most` of `names`, as in `A, B, C and 5 more`. A single further one is named too.
pub fn first_few(names: &[impl AsRef<str>], most: usize) -> String {
    match names.len().saturating_sub(most) {
        0 | 1 => join_list(names),
        count => message!("{names} and {count} more", names = join_list(&names[..most]), count),
    }
}

/// `text`, or its first `most` characters and an ellipsis.
pub fn shortened(text: &str, most: usize) -> String {
    text.char_indices().nth(most).map_or_else(|| text.to_owned(), |(at, _)| format!("{}…", &text[..at]))
}

/// `name`, or `2 × name`.
pub fn counted(quantity: u32, name: &str) -> String {
    if quantity > 1 { format!("{quantity} × {name}") } else { name.to_owned() }
}

/// The values of each key, in the order in which the keys first occur.
pub fn grouped<K: Clone + Eq + std::hash::Hash, V>(pairs: impl IntoIterator<Item = (K, V)>) -> Vec<(K, Vec<V>)> {
    let (mut groups, mut places) = (Vec::new(), foldhash::HashMap::default());
    for (key, value) in pairs {
        let at = *places.entry(key.clone()).or_insert_with(|| {
            groups.push((key, Vec::new()));
            groups.len() - 1
        });
        groups[at].1.push(value);
    }
    groups
}

/// Each of `texts` once, in their order.
pub fn distinct<'t>(texts: impl IntoIterator<Item = &'t str>) -> Vec<&'t str> {
    grouped(texts.into_iter().map(|text| (text, ()))).into_iter().map(|(text, _)| text).collect()
}
