//! The headings that people give their columns.

use crate::words::{WordList, headings};

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// The order code or part number.
    Code,
    /// How many.
    Quantity,
    /// The part's name or description.
    Description,
    /// Who makes it.
    Maker,
    /// Who sells it.
    Seller,
    /// The depth in a multi-level list.
    Level,
    /// The item number, which shows the depth too where it reads `1.2.1`.
    Item,
}

/// A heading's meaning. Of two columns with one role, the lower rank is the better.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::partlist) struct Label {
    pub role: Role,
    pub rank: u8,
}

/// A quantity that is already multiplied out.
pub(in crate::partlist) const TOTAL: Label = Label { role: Role::Quantity, rank: 3 };

/// Each list of headings with its role and its rank.
static HEADINGS: [(&WordList, Role, u8); 15] = [
    (&headings::ORDER_CODE, Role::Code, 1),
    (&headings::PART_NUMBER, Role::Code, 2),
    (&headings::PART, Role::Code, 3),
    (&headings::QUANTITY, Role::Quantity, 1),
    (&headings::QUANTITY_TO_ORDER, Role::Quantity, 1),
    (&headings::QUANTITY_EACH, Role::Quantity, 1),
    (&headings::COUNT, Role::Quantity, 2),
    (&headings::AMOUNT, Role::Quantity, 2),
    (&headings::QUANTITY_TOTAL, TOTAL.role, TOTAL.rank),
    (&headings::DESCRIPTION, Role::Description, 1),
    (&headings::NAME, Role::Description, 2),
    (&headings::MAKER, Role::Maker, 1),
    (&headings::SELLER, Role::Seller, 1),
    (&headings::LEVEL, Role::Level, 1),
    (&headings::ITEM, Role::Item, 1),
];

const LONGEST_HEADING: usize = 80;

/// The ASCII character for a full-width one.
pub(in crate::partlist) fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - 0xFEE0) as u8),
        _ => c,
    }
}

/// The meaning of exactly this heading.
pub(in crate::partlist) fn exact(text: &str) -> Option<Label> {
    if text.len() > LONGEST_HEADING || text.bytes().any(|byte| byte.is_ascii_digit()) {
        return None;
    }
    HEADINGS.iter().find(|(words, ..)| words.has(text)).map(|&(_, role, rank)| Label { role, rank })
}

/// The meaning of a heading that may carry a unit, `Qty (pcs)`, or a translation, `Menge / Qty` and `数量 Qty`.
pub(in crate::partlist) fn label(text: &str) -> Option<Label> {
    if text == "#" {
        return exact("no");
    }
    let is_ideograph = |c: char| c >= '\u{3040}' && narrow(c) == c;
    let by_script = || {
        let first = is_ideograph(text.chars().next()?);
        let (one, other) = text.split_at(text.find(|c: char| c.is_alphabetic() && is_ideograph(c) != first)?);
        exact(one).and(exact(other))
    };
    exact(text)
        .or_else(|| exact(text.split_once(['(', '（', '['])?.0))
        .or_else(|| text.contains(['/', '\n']).then(|| text.split(['/', '\n']).find_map(exact))?)
        .or_else(|| if text.is_ascii() { None } else { by_script() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_heading_has_two_roles() {
        for (words, role, _) in &HEADINGS {
            let clashes: Vec<_> =
                words.folded().filter(|word| exact(word).is_some_and(|it| it.role != *role)).collect();
            assert_eq!(clashes, [""; 0], "{role:?}");
        }
    }

    #[test]
    fn headings_are_known_in_any_spelling() {
        for text in ["QTY.", "Q'ty", "Ｑｔｙ", "数 量", "Qty (@ batch 1)", "Menge / Qty", "数量 QTY", "Default/QTY."]
        {
            assert_eq!(label(text).map(|label| label.role), Some(Role::Quantity), "{text}");
        }
        assert_eq!(label("Quantity surveyor"), None);
    }
}
