//! Small questions to the objects of a PDF.

use hayro_interpret::hayro_syntax::object::{self, Array, Dict, Name, Object, Stream};

pub fn name_is(dict: &Dict<'_>, key: &str, name: &str) -> bool {
    dict.get::<Name<'_>>(key).is_some_and(|found| &*found == name.as_bytes())
}

/// The dictionaries in an entry that holds an array of them, or just one.
pub fn dicts<'a>(dict: &Dict<'a>, key: &str) -> Vec<Dict<'a>> {
    match dict.get::<Array<'a>>(key) {
        Some(array) => array.iter::<Object<'a>>().filter_map(Object::into_dict).collect(),
        None => dict.get::<Dict<'a>>(key).into_iter().collect(),
    }
}

/// The text of a string of the file, as opposed to one that a page shows in a font.
pub fn text_of(string: &object::String<'_>) -> String {
    // A byte order mark overrides this encoding, which is close to the format's own.
    encoding_rs::WINDOWS_1252.decode(string.as_bytes()).0.into_owned()
}

/// The stream that draws an annotation in its present state.
pub fn appearance<'a>(annotation: &Dict<'a>) -> Option<Stream<'a>> {
    match annotation.get::<Dict<'a>>("AP")?.get::<Object<'a>>("N")? {
        Object::Stream(stream) => Some(stream),
        Object::Dict(states) => states.get(annotation.get::<Name<'_>>("AS")?),
        _ => None,
    }
}
