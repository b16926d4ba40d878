//! The escaping that keeps a user's text from steering a terminal.

use std::borrow::Cow;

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
