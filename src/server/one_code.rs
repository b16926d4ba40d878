//! The routes that take one code in their address, for spreadsheets and for programs that can only send a GET.

use schemars::JsonSchema;
use serde::Deserialize;

use super::Problem;
use super::body::{self, Reply};
use super::questions::of_maker;
use crate::order::sentences;
use crate::{Catalog, Check};

pub const TEXT: &str = "text/plain; charset=utf-8";

/// A query, read in both of the ways that a `+` in it may be meant.
pub struct Readings<Q> {
    /// An encoder writes a space as `+`.
    pub with_spaces: Q,
    /// A formula that only appends a cell to the address leaves the `+` of a code as it is.
    pub with_plus: Q,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CodeQuery {
    /// The code, URL-encoded. A bare `+` is a space, unless the code has fewer faults with a plus sign.
    code: String,
    /// Reads the code as this maker's. Any other code is then unknown.
    maker: Option<String>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CellQuery {
    /// The code, as for `GET /v1/check`.
    code: String,
    /// Reads the code as this maker's. Any other code is then unknown.
    maker: Option<String>,
    /// What the answer holds. The default is the verdict.
    #[serde(default)]
    show: Show,
}

/// One column of the table of checked codes. Where it has nothing, the answer is empty.
#[derive(Clone, Copy, Default, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Show {
    /// The verdict as in JSON, which is the same word in every language.
    #[default]
    Verdict,
    /// The code to order, if it can be ordered.
    Code,
    /// Its maker.
    Maker,
    /// What is wrong or worth noting, in sentences.
    Finding,
    /// The nearest code that is made.
    Suggestion,
}

pub fn record(catalog: &Catalog, query: Readings<CodeQuery>) -> Result<Reply, Problem> {
    let CodeQuery { code, maker } = &query.with_spaces;
    body::json(&better_reading(of_maker(catalog, maker), code, &query.with_plus.code))
}

/// Spreadsheets have no function that reads JSON, so this gives the bare content of one cell.
pub fn cell(catalog: &Catalog, query: Readings<CellQuery>) -> Result<Reply, Problem> {
    let CellQuery { code, maker, show } = &query.with_spaces;
    let check = better_reading(of_maker(catalog, maker), code, &query.with_plus.code);
    let text = match show {
        Show::Verdict => Some(check.verdict.as_str().to_owned()),
        Show::Code => check.code.filter(|_| check.verdict.is_orderable()),
        Show::Maker => check.maker.map(str::to_owned),
        Show::Finding => Some(sentences(&check.diagnostics)),
        Show::Suggestion => check.suggestions.into_iter().next(),
    };
    Reply::file(TEXT, text.unwrap_or_default().into_bytes())
}

fn better_reading<'c>(catalog: &'c Catalog, with_spaces: &str, with_plus: &str) -> Check<'c> {
    let faults = |check: &Check<'_>| (check.verdict, check.diagnostics.len());
    let usual = catalog.check(with_spaces);
    let other = (with_plus != with_spaces).then(|| catalog.check(with_plus));
    other.filter(|other| faults(other) < faults(&usual)).unwrap_or(usual)
}
