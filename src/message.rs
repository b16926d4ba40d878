//! The one way to put something that partcode says into words.

/// Makes a message from a template and its named arguments.
///
/// The template is a whole sentence or phrase, because a translator can reorder its holes but cannot reorder pieces
/// that the code joins. For the same reason a hole cannot capture a variable: each argument is named.
///
/// ```text
/// message!("the code stops before its `{literal}`", literal = written)
/// ```
macro_rules! message {
    ($template:literal $(, $name:ident = $value:expr)* $(,)?) => {
        format!(concat!($template) $(, $name = $value)*)
    };
}

pub(crate) use message;
