//! What can be ordered in place of a part, or which parts have some measured dimensions.
//!
//! `candidates` finds the models of about the right size, `order_code` carries the original's length and options over to
//! each, `by_code` and `by_dimensions` say how the results differ from what was asked, and `rank` puts the best first.

mod by_code;
mod by_dimensions;
mod candidates;
mod order_code;
mod rank;
mod record;
mod request;
pub(crate) mod wording;

pub use record::{Interchange, Replacement, Replacements};
pub use request::{CrossError, CrossRequest, Measurement};

use crate::catalog::Catalog;
use crate::message::join_and;

impl Catalog {
    /// Finds what can be ordered in place of a part, best first. It is an error only if the request itself is faulty: an
    /// answer without results says in its `note` why there are none.
    ///
    /// ```
    /// use partcode::{Catalog, CrossRequest, Interchange};
    ///
    /// let catalog = Catalog::builtin();
    /// let found = catalog.cross(&CrossRequest::of_code("LH251000ANC2-01P53"))?;
    /// let best = &found.results[0];
    /// assert_eq!(best.check.code.as_deref(), Some("NH251000ANC2-**P53"));
    /// assert!(best.successor && best.r#match == Interchange::DropIn);
    /// # Ok::<(), partcode::CrossError>(())
    /// ```
    pub fn cross(&self, request: &CrossRequest) -> Result<Replacements<'_>, CrossError> {
        let mut found = match (not_blank(&request.code), request.dimensions.is_empty()) {
            (Some(code), true) => {
                let original = self.of_maker(not_blank(&request.maker).unwrap_or_default()).check(code);
                by_code::replacements(self, original, offering_maker(self, not_blank(&request.to))?)
            }
            (None, false) => {
                let maker = offering_maker(self, not_blank(&request.to).or(not_blank(&request.maker)))?;
                by_dimensions::parts(self, &request.dimensions, maker)?
            }
            (Some(_), false) => return Err(CrossError::CodeAndDimensions),
            (None, true) => return Err(CrossError::NothingAsked),
        };
        rank::best_first(&mut found.results);
        if request.limit > 0 && found.results.len() > request.limit {
            found.results.truncate(request.limit);
            found.has_more = true;
        }
        Ok(found)
    }
}

fn not_blank(text: &Option<String>) -> Option<&str> {
    text.as_deref().filter(|text| !text.trim().is_empty())
}

/// The catalogue's own name for the maker whose parts are wanted.
pub(crate) fn offering_maker<'c>(catalog: &'c Catalog, name: Option<&str>) -> Result<Option<&'c str>, CrossError> {
    let Some(name) = name else { return Ok(None) };
    let is_covered = |maker: &&str| catalog.schemes().any(|info| info.maker == *maker);
    catalog.maker(name).map(|maker| maker.maker.as_str()).filter(is_covered).map(Some).ok_or_else(|| {
        let known: Vec<_> = catalog.makers().map(|maker| maker.maker.as_str()).filter(is_covered).collect();
        CrossError::UnknownMaker { maker: name.to_owned(), known: join_and(&known) }
    })
}
