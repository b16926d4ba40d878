//! Reads quantities as people write them.

use super::headings::narrow;
use crate::words::units;

/// A row's quantity.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Quantity {
    /// The list has no quantity column, or the cell is empty.
    Absent,
    /// A number of pieces.
    #[non_exhaustive]
    Count {
        /// As written: the pieces in one of the parent assembly.
        each: f64,
        /// The pieces to order: multiplied by the quantities of all assemblies above it, and none if in brackets.
        total: f64,
    },
    /// There is a quantity, and it cannot be trusted.
    Unclear(Doubt),
}

/// Why a quantity cannot be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Doubt {
    /// Such as `n/a` or `-1`.
    #[error("the quantity is not a number of pieces")]
    NotACount,
    /// Such as `250 mm`.
    #[error("the quantity is a length or another measure, where a number of pieces is needed")]
    Measure,
    /// Such as `1,234`.
    #[error("the quantity's separator may mark thousands or decimals; write it without one")]
    Ambiguous,
    /// A formula without a result.
    #[error("the quantity is a formula that has not been calculated")]
    Uncalculated,
    /// The row has more cells than its header.
    #[error("the row has more cells than its header, so its columns may have shifted")]
    Shifted,
    /// An assembly above it in a multi-level list has an unclear quantity.
    #[error("the quantity of the assembly that this row belongs to is unclear")]
    Parent,
}

impl Quantity {
    /// The number of pieces to order, if it is known.
    #[cfg(test)]
    pub fn total(self) -> Option<f64> {
        match self {
            Self::Count { total, .. } => Some(total),
            _ => None,
        }
    }

    pub(in crate::partlist) fn of(count: f64) -> Self {
        Self::Count { each: count, total: count }
    }
}

pub(in crate::partlist) fn starts_with_digit(text: &str) -> bool {
    text.chars().next().is_some_and(|c| narrow(c).is_ascii_digit())
}

/// Whether a text begins as `2` or `(2)` does.
pub(in crate::partlist) fn starts_as_a_count(text: &str) -> bool {
    starts_with_digit(text.trim_start_matches(['(', '（']))
}

/// `decimal_mark` is the one that the file's column separator implies, if it implies one.
pub(in crate::partlist) fn parse(text: &str, decimal_mark: Option<char>) -> Quantity {
    if let Ok(count) = text.parse::<u32>() {
        return Quantity::of(count.into());
    }
    // A quantity in brackets is for reference: the part comes with another, and is not ordered.
    if let Some(inside) = text.strip_prefix(['(', '（']).and_then(|rest| rest.strip_suffix([')', '）'])) {
        return count(inside, decimal_mark).map_or_else(Quantity::Unclear, |each| Quantity::Count { each, total: 0.0 });
    }
    count(text, decimal_mark).map_or_else(Quantity::Unclear, Quantity::of)
}

/// A number that a spreadsheet holds as a number, so that its point is beyond doubt.
pub(in crate::partlist) fn exact(text: &str) -> Quantity {
    plain(text).map_or_else(Quantity::Unclear, Quantity::of)
}

fn plain(text: &str) -> Result<f64, Doubt> {
    text.parse().ok().filter(|count: &f64| count.is_finite() && count.is_sign_positive()).ok_or(Doubt::NotACount)
}

fn count(text: &str, decimal_mark: Option<char>) -> Result<f64, Doubt> {
    let text: String = text.chars().map(narrow).flat_map(char::to_lowercase).collect();
    let text = text.trim_matches(['*', '`', '_']).trim_start_matches(['x', '×', '\'', ' ']);
    let is_figure = |c: char| c.is_ascii_digit() || c.is_whitespace() || matches!(c, '.' | ',' | '\'' | '’');
    let (figures, unit) = text.split_at(text.find(|c| !is_figure(c)).unwrap_or(text.len()));
    let unit = unit.trim_matches(['.', '(', ')']);
    let measures =
        [&units::MILLIMETRES, &units::CENTIMETRES, &units::METRES, &units::INCHES, &units::FEET, &units::OTHER];
    if unit.is_empty() || unit.starts_with(char::is_alphabetic) && units::PIECES.has(unit) || unit == "×" {
        number(figures.trim(), decimal_mark)
    } else if measures.iter().any(|it| it.has(unit)) && !figures.is_empty() {
        Err(Doubt::Measure)
    } else {
        plain(&text.replace(',', "."))
    }
}

fn number(figures: &str, decimal_mark: Option<char>) -> Result<f64, Doubt> {
    let (whole, fraction) = match figures.rfind(['.', ',']) {
        Some(at) if !figures[..at].contains(&figures[at..=at]) => {
            let (whole, fraction) = (&figures[..at], &figures[at + 1..]);
            let may_be_thousands = fraction.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0');
            // Stock systems write two pieces as `2.000`.
            let is_padded = fraction == "000" && decimal_mark.is_some_and(|mark| figures.contains(mark));
            if may_be_thousands && !is_padded {
                return Err(Doubt::Ambiguous);
            }
            (whole, fraction)
        }
        _ => (figures, ""),
    };
    let groups: Vec<_> = whole.split(|c: char| !c.is_ascii_digit()).collect();
    if groups.iter().skip(1).any(|group| group.len() != 3) {
        return Err(Doubt::NotACount);
    }
    plain(&format!("{}.{fraction}", groups.concat()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_are_read_in_every_ordinary_spelling() {
        for text in ["2", "2 pcs", "2PCS.", "2x", "x2", "× 2", "２", "2个", "2 Stück", "2,0", "2.00", "2e0", "**2**"]
        {
            assert_eq!(parse(text, None).total(), Some(2.0), "{text}");
        }
        for text in ["1.234,5", "1,234.5", "1\u{a0}234,5", "1'234.5", "1234,500"] {
            assert_eq!(parse(text, None).total(), Some(1234.5), "{text}");
        }
        assert_eq!(parse("1,234,567", None).total(), Some(1_234_567.0));
        assert_eq!(parse("2,000", Some(',')).total(), Some(2.0));
    }

    #[test]
    fn what_is_no_count_is_never_guessed() {
        for text in ["n/a", "NaN", "inf", "-1", "#REF!", "1 2", "2-3", "1.2.3", "pcs", "x", "1e999"] {
            assert_eq!(parse(text, None), Quantity::Unclear(Doubt::NotACount), "{text}");
        }
        for text in ["1,234", "1.234", "2,000"] {
            assert_eq!(parse(text, Some('.')), Quantity::Unclear(Doubt::Ambiguous), "{text}");
        }
        assert_eq!(parse("2.5 m", None), Quantity::Unclear(Doubt::Measure));
    }
}
