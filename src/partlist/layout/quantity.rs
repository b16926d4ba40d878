//! Reads quantities as people write them.

use crate::message::message;
use crate::partlist::{Cell, CellKind};
use crate::words::{WordList, headings, kinds, numbers, qualifiers, rows, units};

/// A row's quantity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantity {
    /// The list has no quantity column, or the cell is empty.
    Absent,
    /// A number of pieces.
    Count {
        /// The pieces in one of the parent assembly.
        each: f64,
        /// The pieces to order: multiplied by the quantities of all assemblies above it, and none if in brackets.
        total: f64,
    },
    /// So many millimetres in all, which only the length in a code can turn into pieces.
    Length(f64),
    /// There is a quantity, and it cannot be trusted.
    Unclear(Doubt),
}

/// Why a quantity cannot be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// Such as `n/a` or `-1`.
    NotACount,
    /// Such as `2 kg`.
    Measure,
    /// Such as `1,234`.
    Ambiguous,
    /// A formula without a result.
    Uncalculated,
    /// The row has more cells than its header.
    Shifted,
    /// An assembly above it in a multi-level list has an unclear quantity.
    Parent,
    /// Such as `3 packs`.
    Packs,
}

impl Doubt {
    pub fn message(self) -> String {
        match self {
            Self::NotACount => message!("the quantity is not a number of pieces"),
            Self::Measure => {
                message!("the quantity is a length or another measure, where a number of pieces is needed")
            }
            Self::Ambiguous => {
                message!("the quantity's separator may mark thousands or decimals; write it without one")
            }
            Self::Uncalculated => message!("the quantity is a formula that has not been calculated"),
            Self::Shifted => message!("the row has more cells than its header, so its columns may have shifted"),
            Self::Parent => message!("the quantity of the assembly that this row belongs to is unclear"),
            Self::Packs => message!("the quantity is in packs, and the row does not say how many pieces a pack holds"),
        }
    }
}

impl Quantity {
    /// The number of pieces to order, if it is known.
    pub fn total(self) -> Option<f64> {
        match self {
            Self::Count { total, .. } => Some(total),
            _ => None,
        }
    }

    pub(super) fn of(count: f64) -> Self {
        Self::Count { each: count, total: count }
    }
}

/// What a figure counts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Pieces,
    Pairs,
    Dozens,
    /// With the pieces in one, if that is said.
    Packs(Option<f64>),
    /// With the millimetres in one.
    Length(f64),
    /// A weight, a volume or money.
    Other,
}

/// A figure as its cell states it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stated {
    pub figure: f64,
    pub unit: Option<Unit>,
    /// A quantity in brackets is for reference: the part comes with another, and is not ordered.
    pub is_bracketed: bool,
}

static UNITS: [(&WordList, Unit); 11] = [
    (&units::PIECES, Unit::Pieces),
    (&units::PAIRS, Unit::Pairs),
    (&units::DOZENS, Unit::Dozens),
    (&units::PACKS, Unit::Packs(None)),
    (&units::MILLIMETRES, Unit::Length(1.0)),
    (&units::CENTIMETRES, Unit::Length(10.0)),
    (&units::METRES, Unit::Length(1_000.0)),
    (&units::INCHES, Unit::Length(25.4)),
    (&units::FEET, Unit::Length(304.8)),
    (&units::OTHER, Unit::Other),
    (&units::MONEY, Unit::Other),
];

static NUMBERS: [(&WordList, f64); 23] = [
    (&numbers::ELEVEN, 11.0),
    (&numbers::THIRTEEN, 13.0),
    (&numbers::FOURTEEN, 14.0),
    (&numbers::FIFTEEN, 15.0),
    (&numbers::SEVENTEEN, 17.0),
    (&numbers::EIGHTEEN, 18.0),
    (&numbers::NINETEEN, 19.0),
    (&numbers::THIRTY, 30.0),
    (&numbers::FORTY, 40.0),
    (&numbers::FIFTY, 50.0),
    (&numbers::TWELVE, 12.0),
    (&numbers::SIXTEEN, 16.0),
    (&numbers::TWENTY, 20.0),
    (&numbers::ONE, 1.0),
    (&numbers::TWO, 2.0),
    (&numbers::THREE, 3.0),
    (&numbers::FOUR, 4.0),
    (&numbers::FIVE, 5.0),
    (&numbers::SIX, 6.0),
    (&numbers::SEVEN, 7.0),
    (&numbers::EIGHT, 8.0),
    (&numbers::NINE, 9.0),
    (&numbers::TEN, 10.0),
];

/// The ASCII character for a full-width one.
pub fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - 0xFEE0) as u8),
        _ => c,
    }
}

fn is_digit(character: char) -> bool {
    narrow(character).is_ascii_digit()
}

pub fn starts_with_digit(text: &str) -> bool {
    text.starts_with(is_digit)
}

/// Whether a text begins as `2` or `(2)` does.
pub fn starts_as_a_count(text: &str) -> bool {
    starts_with_digit(text.trim_start_matches(['(', '（']))
}

/// The whole number that a text begins with, in figures or as a word, and the rest of the text.
pub fn number_at_start(text: &str) -> Option<(f64, &str)> {
    let rest = text.trim_start_matches(is_digit);
    if rest.len() < text.len() {
        return Some((text[..text.len() - rest.len()].chars().map(narrow).collect::<String>().parse().ok()?, rest));
    }
    let word = |text| NUMBERS.iter().find_map(|(words, number)| Some((*number, words.strip_start(text)?)));
    let (mut number, mut rest) = word(Some(text).filter(|text| text.starts_with(char::is_alphabetic))?)?;
    // As in `twenty-four`, and in `三十五`, which is three tens and five.
    while let Some((next, after)) =
        Some(rest.trim_start_matches(['-', ' '])).filter(|it| it.starts_with(char::is_alphabetic)).and_then(word)
    {
        number = match next {
            10.0 | 12.0 if number < 10.0 => number * next,
            _ if next < 10.0 && number % 10.0 == 0.0 => number + next,
            _ => return None,
        };
        rest = after;
    }
    numbers::LARGER.strip_start(rest).is_none().then_some((number, rest))
}

/// The number of pieces that a cell holds, if it holds nothing else.
pub fn count_in(cell: &Cell<'_>) -> Option<f64> {
    let stated = read(cell, None).ok()?;
    (matches!(stated.unit, None | Some(Unit::Pieces)) && !stated.is_bracketed).then_some(stated.figure)
}

/// The size of a pack in `pack of 4`, `4-pack` or `10 pcs/bag`, wherever that stands in a text.
pub fn pack_size_in(text: &str) -> Option<f64> {
    let is_a_mark = |it: char| matches!(it, ' ' | '-' | '/' | ':');
    let after = |place: std::ops::Range<usize>| {
        let rest = rows::FILLERS.strip_start(&text[place.end..]).filter(|_| text[place.end..].starts_with(' '))?;
        Some(number_at_start(rest.trim_start())?.0)
    };
    let before = |place: std::ops::Range<usize>| {
        let rest = text[..place.start].trim_end_matches(is_a_mark);
        let rest = qualifiers::PER.strip_end(rest).unwrap_or(rest).trim_end_matches(is_a_mark);
        let rest = units::PIECES.strip_end(rest).unwrap_or(rest).trim_end();
        let lead_in = rest.trim_end_matches(is_digit);
        // In `AX20 box` the figure is part of a code.
        let stands_alone = !lead_in.ends_with(|it: char| it.is_ascii_alphanumeric() || matches!(it, '-' | '.'));
        Some(number_at_start(&rest[lead_in.len()..]).filter(|_| stands_alone)?.0)
    };
    let by_heading = || {
        headings::PACK_SIZE
            .places(text)
            .find_map(|it| Some(number_at_start(text[it.end..].trim_start_matches(is_a_mark))?.0))
    };
    let size = units::PACKS.places(text).find_map(|place| after(place.clone()).or_else(|| before(place)));
    size.or_else(|| units::SETS.places(text).find_map(after)).or_else(by_heading).filter(|size| *size > 1.0)
}

/// The unit that a text names, such as `pcs`, `m`, `pack of 10` or `PK10`.
pub fn unit(text: &str) -> Option<Unit> {
    if let Some((_, unit)) = UNITS.iter().find(|(words, _)| words.has(text)) {
        return Some(*unit);
    }
    let start = text.find(is_digit)?;
    let (size, rest) = number_at_start(&text[start..])?;
    let is_pack =
        units::PACKS.occurs_in(text) || units::SETS.occurs_in(&text[..start]) || start == 0 && units::PIECES.has(rest);
    (is_pack && !rest.contains(is_digit)).then_some(if size == 1.0 { Unit::Pieces } else { Unit::Packs(Some(size)) })
}

/// The unit at the end of a heading, as in `Qty (m)` and `Menge in mm`.
pub fn unit_in_heading(heading: &str) -> Option<Unit> {
    let (_, last) = heading.trim_end_matches([')', '）', ']', '.']).rsplit_once(['(', '（', '[', ' ', ','])?;
    unit(last).filter(|unit| *unit != Unit::Other)
}

/// Reads a cell of a quantity column. `decimal_mark` is the one that the file's separator implies, if it implies one.
#[inline]
pub fn read(cell: &Cell<'_>, decimal_mark: Option<char>) -> Result<Stated, Doubt> {
    let text = cell.text();
    if let (Ok(count), None) = (text.parse::<u32>(), cell.shown()) {
        return Ok(Stated { figure: count.into(), unit: None, is_bracketed: false });
    }
    match (cell.kind(), cell.shown()) {
        (CellKind::Uncalculated, _) => Err(Doubt::Uncalculated),
        // The point of a stored number is beyond doubt, and its format may add a unit or brackets.
        (CellKind::Number, _) | (_, Some(_)) => {
            let (shown, is_bracketed) = unbracketed(cell.shown().unwrap_or_default());
            let figure = plain(if is_bracketed { text.trim_start_matches('-') } else { text })?;
            let is_money = units::MONEY.occurs_in(shown);
            let unit = unit(shown.trim_start_matches(is_of_a_figure)).or(is_money.then_some(Unit::Other));
            Ok(Stated { figure, unit, is_bracketed })
        }
        _ => parse(text, decimal_mark),
    }
}

fn unbracketed(text: &str) -> (&str, bool) {
    let inside = text.strip_prefix(['(', '（']).and_then(|rest| rest.trim_end().strip_suffix([')', '）']));
    (inside.unwrap_or(text), inside.is_some())
}

fn is_of_a_figure(character: char) -> bool {
    character.is_ascii_digit() || character.is_whitespace() || matches!(character, '.' | ',' | '\'' | '’')
}

fn parse(text: &str, decimal_mark: Option<char>) -> Result<Stated, Doubt> {
    let (text, is_bracketed) = unbracketed(text);
    let text: String = text.chars().map(narrow).flat_map(char::to_lowercase).collect();
    let text = text.trim_matches(['*', '`', '_']).trim_start_matches(['x', '×', '\'', ' ']);
    let (figures, rest) = text.split_at(text.find(|c| !is_of_a_figure(c)).unwrap_or(text.len()));
    let (figure, rest) = match number_at_start(text).filter(|_| figures.is_empty()) {
        Some((figure, rest)) => (Ok(figure), rest),
        None => (number(figures.trim(), decimal_mark), rest),
    };
    let rest = rest.trim_matches(['.', '(', ')', ' ']);
    let (figure, unit) = match rest {
        "" => (figure?, None),
        _ if let Some(unit) = unit_after_a_figure(rest) => (figure?, Some(unit)),
        _ => (plain(&text.replace(',', "."))?, None),
    };
    Ok(Stated { figure, unit, is_bracketed })
}

/// What `rest` makes of the figure before it: the `pcs` of `2 pcs`, the `rails` of `2 rails`, the rest of `2 x 600 mm`.
fn unit_after_a_figure(rest: &str) -> Option<Unit> {
    if rest.starts_with(['-', '+', '/', '~', '?']) || rest.ends_with('?') {
        return None;
    }
    let cut_length = rest.strip_prefix(['x', '×', '*']).map(|rest| rest.trim_start_matches(is_of_a_figure));
    let nouns = [&kinds::RAIL, &kinds::BLOCK, &kinds::SCREW, &kinds::NUT, &kinds::BUSHING, &kinds::SHAFT];
    let is_pieces =
        cut_length.is_some_and(|it| matches!(unit(it), Some(Unit::Length(_)))) || nouns.iter().any(|it| it.has(rest));
    if is_pieces { Some(Unit::Pieces) } else { unit(rest) }
}

fn plain(text: &str) -> Result<f64, Doubt> {
    text.parse().ok().filter(|count: &f64| count.is_finite() && count.is_sign_positive()).ok_or(Doubt::NotACount)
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

    fn figure(text: &str, decimal_mark: Option<char>) -> Result<f64, Doubt> {
        parse(text, decimal_mark).map(|stated| stated.figure)
    }

    #[test]
    fn counts_are_read_in_every_ordinary_spelling() {
        let texts = "2|2 pcs|2PCS.|2x|x2|× 2|２|2个|2 Stück|2,0|2.00|2e0|**2**|2 шт.|two|两套|2 rails|2 x 600 mm";
        for text in texts.split('|') {
            let stated = parse(text, None).unwrap();
            assert!(stated.figure == 2.0 && matches!(stated.unit, None | Some(Unit::Pieces)), "{text}");
        }
        for text in ["1.234,5", "1,234.5", "1\u{a0}234,5", "1'234.5", "1234,500"] {
            assert_eq!(figure(text, None), Ok(1234.5), "{text}");
        }
        assert_eq!(figure("1,234,567", None), Ok(1_234_567.0));
        assert_eq!(figure("2,000", Some(',')), Ok(2.0));
    }

    #[test]
    fn what_is_no_count_is_never_guessed() {
        for text in "n/a|NaN|inf|-1|#REF!|1 2|2-3|1.2.3|pcs|x|1e999|2+1|2-3 pcs|2?|3 x 4|2 pcs/axis".split('|') {
            assert_eq!(figure(text, None), Err(Doubt::NotACount), "{text}");
        }
        for text in ["1,234", "1.234", "2,000"] {
            assert_eq!(figure(text, Some('.')), Err(Doubt::Ambiguous), "{text}");
        }
    }

    #[test]
    fn a_unit_is_kept_with_its_figure() {
        let unit = |text| parse(text, None).unwrap().unit.unwrap();
        assert_eq!(
            ["2.5 m", "3 packs of 4", "2 kg"].map(unit),
            [Unit::Length(1_000.0), Unit::Packs(Some(4.0)), Unit::Other]
        );
        for text in ["bushing (pack of 4)", "4-pack", "4 pcs/bag", "VPE 4", "4个/包"] {
            assert_eq!(pack_size_in(text), Some(4.0), "{text}");
        }
        assert_eq!(["AX20 box", "gear box 20", "roller pack"].map(pack_size_in), [None; 3]);
    }
}
