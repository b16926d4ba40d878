//! Colour, and the escaping that keeps a user's text from steering the terminal.

use std::borrow::Cow;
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

/// `text` with its control characters, and those that turn the writing direction, spelled out.
pub fn escaped(text: &str) -> Cow<'_, str> {
    let steers = |character: char| {
        character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    if !text.contains(steers) {
        return text.into();
    }
    let spelled = |character: char| {
        if steers(character) { character.escape_default().to_string() } else { character.to_string() }
    };
    text.chars().map(spelled).collect::<String>().into()
}
