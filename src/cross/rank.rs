//! The order in which replacements are offered.

use std::collections::HashSet;

use super::record::Replacement;
use crate::catalog::HouseItem;
use crate::check::Difference;
use crate::rules::Verdict;

/// What a difference that is no number, such as another thread, weighs against those that are: as much as 10 %.
const WEIGHT_OF_A_WORD: f64 = 0.1;

/// What a mounting figure weighs that could not be compared. A small known difference is the safer choice.
const WEIGHT_OF_AN_UNKNOWN: f64 = 0.25;

/// Sorts the replacements, and keeps the best of those that have one name.
pub fn best_first(replacements: &mut Vec<Replacement<'_>>) {
    replacements.sort_by_cached_key(rank);
    let mut seen = HashSet::new();
    replacements.retain(|replacement| seen.insert((replacement.check.maker, replacement.check.code.clone())));
}

/// Less is better. Each part of the key decides only between replacements that are equal in the parts before it.
fn rank(replacement: &Replacement<'_>) -> impl Ord + use<> {
    let per_mille = |share: f64| (share * 1000.0).round() as u64;
    let size = |found: &Difference<'_>| found.share().map_or(WEIGHT_OF_A_WORD, f64::abs);
    let rework: f64 = replacement.differences_among(&replacement.rework).into_iter().map(size).sum();
    let unlikeness: f64 = replacement.differences.iter().map(size).sum();
    (
        HouseItem::rank(replacement.check.item),
        !replacement.successor,
        replacement.r#match,
        !replacement.is_equivalent,
        per_mille(rework + WEIGHT_OF_AN_UNKNOWN * replacement.unknown.len() as f64),
        replacement.check.fields.scheme.is_some_and(|scheme| scheme.many_sellers),
        replacement.check.verdict == Verdict::Consult,
        per_mille(replacement.shortfall()),
        replacement.changes.len(),
        per_mille(unlikeness),
    )
}
