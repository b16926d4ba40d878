//! Offers one maker's parts for the lines that name another's.

use std::collections::HashMap;

use super::record::OrderLine;
use super::wording::{joined, sentence};
use crate::budget;
use crate::catalog::Catalog;
use crate::cross::{CrossError, CrossRequest, Replacement};
use crate::message::message;

/// Gives each covered part that is not `maker`'s its best replacement, or says why there is none.
pub fn offer<'c>(catalog: &'c Catalog, maker: &str, lines: &mut [OrderLine<'c>]) -> Result<(), CrossError> {
    let mut known = HashMap::new();
    for line in lines.iter_mut().take_while(|_| budget::check().is_ok()) {
        for part in line.parts.iter_mut().filter(|part| part.is_checked && part.maker.as_deref() != Some(maker)) {
            let code = part.code.as_ref().unwrap_or(&part.written);
            let asked = (code.clone(), part.maker.clone());
            if !known.contains_key(&asked) {
                known.insert(asked.clone(), best(catalog, code, part.maker.as_deref(), maker)?);
            }
            let (replacement, said) = &known[&asked];
            part.replacement.clone_from(replacement);
            part.message = joined([&part.message, said]);
            line.message = joined([&line.message, said]);
        }
    }
    Ok(())
}

/// The best replacement from the maker `to`, if there is one, with a sentence for the customer.
fn best<'c>(
    catalog: &'c Catalog,
    code: &str,
    maker: Option<&str>,
    to: &str,
) -> Result<(Option<Replacement<'c>>, String), CrossError> {
    let request =
        CrossRequest { to: Some(to.to_owned()), maker: maker.map(str::to_owned), ..CrossRequest::of_code(code) };
    let found = catalog.cross(&request)?.results.into_iter().next();
    let said = match &found {
        Some(found) => {
            let offer = found.check.code.as_deref().unwrap_or(&found.check.input);
            message!("in place of {code}, {to} makes {offer}: {summary}", code, to, offer, summary = found.summary())
        }
        None => message!("no replacement from {to} is known", to),
    };
    Ok((found, sentence(&said)))
}
