//! A code as far as it has formed, with a gap for each field that is still open.

use serde::Serialize;

use crate::catalog::Scheme;
use crate::grammar::{FieldSet, Values};

/// A field of a code that is being put together, or the fixed text between two fields.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct DraftPiece {
    /// How it is written. It is empty for a field that is still open.
    pub text: String,
    /// The field's name; `None` for fixed text.
    pub field: Option<String>,
    /// The field's value in plain words, once it has one.
    pub meaning: Option<String>,
}

/// `needed` are the fields that cannot be left out. `completion` stands in for those that are open, so that all the
/// text around them is printed.
pub fn draft(scheme: &Scheme, settled: Values, needed: FieldSet, completion: &Values) -> Vec<DraftPiece> {
    let (open, pattern) = (needed - settled.known(), scheme.order_pattern());
    let settled = scheme.with_absent(settled).without(open);
    let whole = open.iter().fold(settled, |whole, field| whole.with(field, completion.get(field)));
    let mut places = Vec::new();
    let code = pattern.print_until(&scheme.fields, &whole, pattern.items.len(), |field, at| places.push((field, at)));
    let fixed = |text: Option<&str>| {
        Some(DraftPiece { text: text.filter(|text| !text.is_empty())?.to_owned(), field: None, meaning: None })
    };
    let (mut pieces, mut end) = (Vec::new(), 0);
    for (index, place) in places.into_iter().filter(|(field, place)| !place.is_empty() || !settled.has(*field)) {
        let (field, is_settled) = (&scheme.fields[index], settled.has(index));
        pieces.extend(fixed(code.get(end..place.start)));
        end = place.end;
        pieces.push(DraftPiece {
            text: code.get(place).filter(|_| is_settled).unwrap_or_default().to_owned(),
            field: Some(field.name.clone()),
            meaning: is_settled.then(|| field.words(settled.get(index))),
        });
    }
    pieces.extend(fixed(code.get(end..)));
    pieces
}
