//! The colours and the width of human output.

use std::fmt::Display;

use anstyle::{AnsiColor, Style};

use crate::rules::Verdict;

/// How human output looks.
#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub colour: bool,
    /// The columns at which sentences wrap.
    pub width: usize,
}

impl Look {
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
        self.paint(colour.on_default().bold(), verdict)
    }
}
