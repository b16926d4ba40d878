//! What the structure tree of a tagged PDF says that its content spells (ISO 32000-1, 14.7 and 14.9.4).

use std::collections::{HashMap, HashSet};

use hayro_interpret::hayro_syntax::object::{self, Array, Dict, Object, ObjectIdentifier};

use super::objects::text_of;

/// A longer text is not of a cell, and a larger tree is not followed to its end.
const LONGEST_TEXT: usize = 500;
const MOST_ELEMENTS: usize = 200_000;

/// For each page, the texts of its marked content by their ids.
pub fn spellings(root: &Dict<'_>) -> HashMap<ObjectIdentifier, HashMap<i32, String>> {
    let (mut pages, mut seen) = (HashMap::<_, HashMap<_, _>>::new(), HashSet::new());
    let mut pending: Vec<Dict<'_>> = root.get("StructTreeRoot").into_iter().collect();
    for _ in 0..MOST_ELEMENTS {
        let Some(element) = pending.pop() else { break };
        let kids: Vec<Object<'_>> = match element.get::<Array<'_>>("K") {
            Some(kids) => kids.iter().take(MOST_ELEMENTS.saturating_sub(pending.len())).collect(),
            None => element.get("K").into_iter().collect(),
        };
        let text = element.get::<object::String<'_>>("ActualText").map(|text| text_of(&text));
        // The text of an element of several parts has no one place.
        if let ([Object::Number(id)], Some(text), Some(page)) = (&kids[..], text, element.get_ref("Pg"))
            && (1..LONGEST_TEXT).contains(&text.len())
        {
            pages.entry(page.into()).or_default().insert(id.as_f64() as i32, text);
        }
        pending.extend(kids.into_iter().filter_map(Object::into_dict).filter(|kid| seen.insert(kid.data().as_ptr())));
    }
    pages
}
