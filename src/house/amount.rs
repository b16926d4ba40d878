//! Reads prices and stock as ERPs write them, without rounding and without guessing at a separator.

use crate::catalog::PRICE_SCALE;

/// No price or stock has more digits before its decimal mark, and with this many no sum can overflow.
const MOST_WHOLE_DIGITS: usize = 12;

/// A figure, split from the currency or the unit that is written beside it.
pub struct Written<'t> {
    digits: &'t str,
    pub unit: &'t str,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Fault {
    NoNumber,
    /// `1.250` is a thousand times more in Germany than in Britain.
    Ambiguous,
}

impl<'t> Written<'t> {
    /// `None` if the text has no digit, or words on both sides of its digits.
    pub fn new(text: &'t str) -> Option<Self> {
        let is_digit = |character: char| character.is_ascii_digit();
        let (first, last) = (text.find(is_digit)?, text.rfind(is_digit)?);
        // `.5` begins with its decimal mark, while the stop in `Fr.5` ends the currency.
        let first = if matches!(&text[..first], "." | ",") { 0 } else { first };
        let after = &text[last + 1..];
        match (text[..first].trim(), after.strip_prefix(",-").or(after.strip_prefix(".-")).unwrap_or(after).trim()) {
            (unit, "") | ("", unit) => Some(Self { digits: &text[first..=last], unit }),
            _ => None,
        }
    }

    /// The decimal mark of the file, if this figure shows it beyond doubt.
    pub fn decimal_mark(&self) -> Option<char> {
        match ['.', ','].map(|mark| self.with_mark(mark)) {
            [Some(_), None] => Some('.'),
            [None, Some(_)] => Some(','),
            _ => None,
        }
    }

    /// The figure in units of [`PRICE_SCALE`]. `mark` is the decimal mark that the file's other figures show.
    pub fn value(&self, mark: Option<char>) -> Result<i128, Fault> {
        match (['.', ','].map(|mark| self.with_mark(mark)), mark) {
            ([None, None], _) => Err(Fault::NoNumber),
            ([Some(value), None] | [None, Some(value)], _) => Ok(value),
            ([Some(one), Some(other)], _) if one == other => Ok(one),
            ([Some(value), _], Some('.')) | ([_, Some(value)], Some(_)) => Ok(value),
            _ => Err(Fault::Ambiguous),
        }
    }

    /// The value if `mark` is the decimal mark, and every other sign groups the digits before it.
    fn with_mark(&self, mark: char) -> Option<i128> {
        let (whole, fraction) = self.digits.split_once(mark).unwrap_or((self.digits, ""));
        let groups: Vec<_> = whole.split(['.', ',', ' ', '\'', '’', '\u{a0}', '\u{202f}']).collect();
        let is_grouped_well = match &groups[..] {
            // India groups by two, after the last three.
            [first, middle @ .., last] => {
                (1..=3).contains(&first.len())
                    && !first.starts_with('0')
                    && middle.iter().all(|group| (2..=3).contains(&group.len()))
                    && last.len() == 3
            }
            _ => true,
        };
        let whole = groups.concat();
        let is_number = whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
        if !(is_grouped_well && is_number && whole.len() <= MOST_WHOLE_DIGITS) {
            return None;
        }
        // One decimal more than is kept rounds off what a spreadsheet's arithmetic leaves, as in 12.299999999999999.
        let decimals = PRICE_SCALE.ilog10() as usize + 1;
        format!("{whole}{fraction:0<decimals$.decimals$}").parse::<i128>().ok().map(|tenths| (tenths + 5) / 10)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cents(text: &str, mark: Option<char>) -> Result<i128, Fault> {
        Written::new(text).ok_or(Fault::NoNumber)?.value(mark).map(|value| value * 100 / PRICE_SCALE)
    }

    #[test]
    fn a_price_is_read_however_its_digits_are_grouped() {
        for text in ["1250.5", "1.250,50", "1,250.50", "1 250,50 €", "CHF 1'250.50", "1250.4999999999998"] {
            assert_eq!(cents(text, None), Ok(125_050), "{text}");
        }
        assert_eq!([cents("0,125", None), cents("12,-", None), cents(".5", None)], [Ok(12), Ok(1200), Ok(50)]);
    }

    #[test]
    fn a_separator_that_could_be_either_is_settled_by_the_file_or_refused() {
        assert_eq!([cents("1.250", Some(',')), cents("1.250", Some('.'))], [Ok(125_000), Ok(125)]);
        assert_eq!(cents("1.250", None), Err(Fault::Ambiguous));
        for text in ["on request", "12-15", "1.2.3", "ca. 5 EUR", "1e99", "9999999999999"] {
            assert_eq!(cents(text, None), Err(Fault::NoNumber), "{text}");
        }
    }
}
