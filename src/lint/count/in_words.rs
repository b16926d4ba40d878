//! Counts that stand beside a code in its own cell.

use super::candidate::Candidate;
use crate::words::units;

/// For each code of a row, the count in `4x AX20`, `4 pcs AX20` or `AX20 x4`. It is empty if all codes are bare.
pub fn counts(candidates: &[Candidate<'_, '_>]) -> Vec<Option<f64>> {
    if candidates.iter().all(|it| it.sighting.is_bare()) {
        return Vec::new();
    }
    let number = |digits: &str| digits.parse().ok().filter(|_| digits.len() <= 2);
    let count = |it: &Candidate<'_, '_>| {
        let before = units::PIECES.strip_end(it.before().trim_end()).map(str::trim_end);
        let after = it.after().trim_start().strip_prefix(['x', 'X', '×', '*']).map(str::trim_start);
        let before = before.and_then(|text| number(text.rsplit(|it: char| !it.is_ascii_digit()).next()?));
        before.or_else(|| number(after?.split(|it: char| !it.is_ascii_digit()).next()?))
    };
    candidates.iter().map(count).collect()
}
