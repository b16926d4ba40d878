//! The one way to put something that partcode says into words, in the current language.
//!
//! A test collects the first argument of each of these macros for the translators, so it must be a literal.

use std::fmt::{Display, Write};

use crate::language::{Domain, Language};

/// Makes a message from a template and its named arguments.
///
/// The template is a whole sentence or phrase, because a translator can reorder its holes but cannot reorder pieces
/// that the code joins. Each hole is listed as an argument; `body` is short for `body = body`.
///
/// ```text
/// message!("{code} does not fit {body}", code = part.code(), body)
/// ```
macro_rules! message {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        match ($(&$crate::message::message!(@value $name $($value)?),)*) {
            ($($name,)*) => {
                // This is never run. It makes the compiler check that the holes and the arguments agree.
                if false {
                    let _ = format_args!(concat!($template) $(, $name = $name)*);
                }
                $crate::message::fill($crate::message::translate($template), &[$((stringify!($name), &$name)),*])
            }
        }
    };
}

/// A text without holes, as a `&'static str` in the current language.
macro_rules! phrase {
    ($text:literal $(,)?) => {
        $crate::message::translate($text)
    };
}

/// Marks a text for the translators and leaves it in English, as a constant must be. Show it through [`translate`].
macro_rules! english {
    ($text:literal $(,)?) => {
        $text
    };
}

pub(crate) use {english, message, phrase};

/// One of the program's own texts in the current language. A text without a translation stays as it is.
pub fn translate(english: &str) -> &str {
    Language::current().translate(Domain::Program, english)
}

/// Puts the arguments in the template's holes. As in `format!`, a doubled brace stands for itself.
///
/// A Chinese template has a space on each side of a hole, in case a code or a figure fills it. Where Chinese meets
/// Chinese instead, that space is dropped.
pub fn fill(template: &str, arguments: &[(&str, &dyn Display)]) -> String {
    let mut text = String::with_capacity(template.len() + 16 * arguments.len());
    let mut rest = template;
    while let Some(at) = rest.bytes().position(|byte| matches!(byte, b'{' | b'}')) {
        text.push_str(&rest[..at]);
        let (brace, after) = rest[at..].split_at(1);
        let fills = |(name, value): &(&str, _)| Some((*value, after.strip_prefix(name)?.strip_prefix('}')?));
        rest = match arguments.iter().find_map(fills).filter(|_| brace == "{") {
            Some((value, after_hole)) => {
                let start = text.len();
                let _ = write!(text, "{value}");
                if text[..start].strip_suffix(' ').is_some_and(|before| are_joined(before, &text[start..])) {
                    text.remove(start - 1);
                }
                after_hole.strip_prefix(' ').filter(|after| are_joined(&text, after)).unwrap_or(after_hole)
            }
            None => {
                text.push_str(brace);
                after.strip_prefix(brace).unwrap_or(after)
            }
        };
    }
    text + rest
}

/// Whether no space belongs between two texts: Chinese meets Chinese, or meets a full-width stop or bracket.
fn are_joined(before: &str, after: &str) -> bool {
    let is_punctuation = |character| matches!(character, '\u{3000}'..='\u{303f}' | '\u{ff00}'..='\u{ff20}');
    let is_chinese = |character| matches!(character, '\u{4e00}'..='\u{9fff}');
    let (Some(last), Some(first)) = (before.chars().next_back(), after.chars().next()) else { return false };
    is_chinese(last) && (is_chinese(first) || is_punctuation(first)) || is_punctuation(last) && is_chinese(first)
}

/// A text in every language, for knowing it again in a file that partcode wrote.
pub fn translations(english: &str) -> impl Iterator<Item = &str> {
    Language::all().map(move |language| language.translate(Domain::Program, english))
}

/// `name: text`.
pub fn labelled(name: impl Display, text: impl Display) -> String {
    message!("{name}: {text}", name, text)
}

/// `a; b; c`.
pub fn join_clauses(clauses: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let clauses: Vec<_> = clauses.into_iter().collect();
    clauses.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(phrase!("; "))
}

/// `a, b, c`.
pub fn join_list(words: &[impl AsRef<str>]) -> String {
    words.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(phrase!(", "))
}

/// `a`, `a and b`, `a, b and c`.
pub fn join_and(words: &[impl AsRef<str>]) -> String {
    match words {
        [others @ .., last] if !others.is_empty() => {
            message!("{others} and {last}", others = join_list(others), last = last.as_ref())
        }
        _ => join_list(words),
    }
}

/// `a`, `a or b`, `a, b or c`.
pub fn join_or(words: &[impl AsRef<str>]) -> String {
    match words {
        [others @ .., last] if !others.is_empty() => {
            message!("{others} or {last}", others = join_list(others), last = last.as_ref())
        }
        _ => join_list(words),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn holes_are_filled_in_any_order_and_an_argument_is_never_read_as_a_template() {
        let arguments: [(&str, &dyn Display); 2] = [("code", &"{body}"), ("body", &7)];
        assert_eq!(fill("{body}与{code}，{body}", &arguments), "7与{body}，7");
        assert_eq!(fill("{{code}} {{{body}}} {other} {", &arguments), "{code} {7} {other} {");
    }

    #[test]
    fn a_space_stands_beside_a_code_and_not_between_chinese_words() {
        let filled = |value: &str| fill("缺少 {part} 的型号", &[("part", &value)]);
        assert_eq!(filled("BK12"), "缺少 BK12 的型号");
        assert_eq!(filled("固定 支撑座"), "缺少固定 支撑座的型号");
        assert_eq!(filled("BK12（第 2 行）"), "缺少 BK12（第 2 行）的型号");
        assert_eq!(fill("axis {name} fails", &[("name", &"横梁（左）")]), "axis 横梁（左） fails");
    }
}
