//! The one way to put something that partcode says into words.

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
        format!(concat!($template) $(, $name = $crate::message::message!(@value $name $($value)?))*)
    };
}

pub(crate) use message;
